"""Breaking loads of wire rope (Table 4.8.13) and fibre rope (Table 4.8.18), in kN by diameter in mm."""

from typing import NamedTuple

from shipsurvey.calculations.core import Curve


class Construction(NamedTuple):
    section_factor: float
    lay_efficiency: float
    """With the section factor, from the Guidance, 506."""
    wires_tested: int
    """Table 4.8.14."""
    failures_allowed: int
    """Table 4.8.15."""
    wires: int
    """In all six strands."""


CONSTRUCTIONS = {
    "6x7": Construction(0.399, 0.90, 3, 0, 6 * 7),
    "6x12": Construction(0.252, 0.88, 6, 1, 6 * 12),
    "6x19": Construction(0.397, 0.86, 6, 1, 6 * 19),
    "6x24": Construction(0.358, 0.87, 8, 1, 6 * 24),
    "6x30": Construction(0.317, 0.88, 10, 1, 6 * 30),
    "6x37": Construction(0.395, 0.85, 12, 1, 6 * 37),
    "6xWS36": Construction(0.429, 0.80, 19, 2, 6 * 36),
}
_WIRE: dict[float, tuple[float | None, ...]] = {
    3.15: (5.24, None, None, None, None, None, None),
    4: (8.45, 5.22, 8.03, None, None, None, None),
    5: (13.2, 8.15, 12.5, None, None, None, None),
    6.3: (21.0, 12.9, 19.9, None, None, 19.6, None),
    8: (33.8, 20.9, 32.1, 29.3, None, 31.6, 32.3),
    9: (42.8, 26.4, 40.7, 37.1, None, 40.0, 40.9),
    10: (52.8, 32.6, 50.2, 45.8, None, 49.4, 50.4),
    11.2: (66.2, 40.9, 63.0, 57.4, None, 61.9, 63.3),
    12: (None, None, 72.3, 65.9, None, 71.1, None),
    12.5: (82.5, 50.9, 78.4, 71.5, None, 77.1, 78.8),
    14: (103, 63.9, 98.4, 89.7, None, 96.7, 98.9),
    16: (135, 83.5, 128, 117, None, 126, 129),
    18: (171, 106, 163, 148, None, 160, 163),
    20: (211, 130, 201, 183, None, 197, 202),
    22.4: (265, 164, 252, 230, None, 248, 253),
    24: (None, None, None, 264, None, 284, None),
    25: (330, None, 314, 286, 256, 308, 315),
    28: (414, None, 393, 359, 322, 387, 396),
    30: (475, None, 452, 412, 369, 444, 454),
    31.5: (524, None, None, 454, 407, 490, 501),
    33.5: (592, None, None, 514, 460, 554, 566),
    35.5: (665, None, None, 577, 517, 622, 636),
    37.5: (742, None, None, 644, 577, 694, 709),
    40: (845, None, None, 732, 656, 790, 807),
    42.5: (None, None, None, 827, None, 892, 911),
    45: (None, None, None, 927, None, 1000, 1020),
    47.5: (None, None, None, 1030, None, 1110, 1140),
    50: (None, None, None, 1140, None, 1230, 1260),
    53: (None, None, None, None, None, 1390, 1420),
    56: (None, None, None, None, None, 1550, 1580),
    60: (None, None, None, None, None, 1780, 1820),
    63: (None, None, None, None, None, 1960, None),
}
WIRE_KN = {
    name: {diameter: load for diameter, row in _WIRE.items() if (load := row[column])}
    for column, name in enumerate(CONSTRUCTIONS)
}

_FIBRES = (
    "manila",
    "vinylon_1",
    "vinylon_2",
    "polyethylene_1",
    "polyethylene_2",
    "polyester",
    "polypropylene_1",
    "polypropylene_2",
    "polyamide",
)
_FIBRE: dict[float, tuple[float, ...]] = {
    10: (7.06, 9.32, 15.7, 9.71, 12.7, 15.6, 10.8, 12.7, 18.1),
    12: (9.90, 13.4, 21.8, 13.9, 17.7, 22.0, 15.7, 17.7, 27.5),
    14: (13.1, 17.9, 28.4, 18.6, 23.5, 29.2, 20.6, 23.5, 36.6),
    16: (16.9, 22.9, 36.3, 23.8, 29.4, 37.5, 26.5, 29.4, 46.9),
    18: (21.0, 28.6, 45.1, 29.7, 37.3, 46.7, 32.4, 37.3, 58.3),
    20: (25.6, 34.8, 54.9, 36.1, 44.1, 56.8, 39.2, 44.1, 70.9),
    22: (30.5, 41.6, 65.7, 43.1, 54.9, 67.8, 47.1, 54.9, 84.6),
    24: (35.9, 48.8, 77.5, 50.7, 63.7, 79.6, 54.9, 63.7, 100),
    26: (41.6, 56.7, 89.2, 58.8, 73.5, 92.4, 63.7, 73.5, 116),
    28: (47.8, 65.1, 103, 67.5, 83.4, 106, 73.5, 83.4, 132),
    30: (54.3, 74.0, 117, 76.8, 97.1, 121, 83.4, 97.1, 151),
    32: (61.2, 83.5, 131, 86.5, 108, 136, 94.1, 108, 170),
    35: (72.3, 99.0, 155, 102, 127, 161, 111, 127, 201),
    40: (95.4, 127, 198, 131, 164, 206, 142, 164, 258),
    45: (119, 157, 247, 163, 203, 260, 177, 203, 321),
    50: (144, 191, 300, 198, 250, 312, 214, 250, 390),
    55: (173, 228, 358, 237, 294, 373, 255, 294, 466),
    60: (203, 269, 421, 279, 348, 438, 300, 348, 547),
    65: (235, 312, 487, 324, 402, 508, 348, 402, 635),
    70: (271, 358, 559, 371, 461, 583, 399, 461, 729),
    75: (307, 407, 635, 422, 525, 663, 453, 525, 829),
    80: (346, 459, 716, 476, 593, 747, 511, 593, 935),
    85: (387, 514, 801, 533, 667, 837, 572, 667, 1050),
    90: (431, 571, 895, 592, 735, 931, 635, 735, 1170),
    95: (477, 632, 981, 655, 814, 1030, 702, 814, 1280),
    100: (525, 694, 1080, 721, 897, 1140, 772, 897, 1410),
}
FIBRE_KN = {
    name: Curve("4.8.18", list(_FIBRE), [row[column] for row in _FIBRE.values()]) for column, name in enumerate(_FIBRES)
}
