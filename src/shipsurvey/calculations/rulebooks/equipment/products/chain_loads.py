"""Test loads of chain: Table 4.8.8 for ships' grades, and the Guidance's Table 4.8.4 for offshore grades."""

from typing import Literal, NamedTuple

from shipsurvey.calculations.core import OutOfScope, Reading, Subject
from shipsurvey.calculations.core.formula import shown

Test = Literal["breaking", "proof"]
OffshoreGrade = Literal["R3", "R3S", "R4", "R4S", "R5"]

# Diameter: breaking and proof load in kN for grades 1, 2 and 3 in turn, then kg a metre.
TABLE: dict[float, tuple[float, ...]] = {
    12.5: (66, 46, 92, 66, 132, 92, 3.422),
    14: (82, 58, 115, 82, 165, 115, 4.292),
    16: (107, 75, 150, 107, 215, 150, 5.606),
    17.5: (128, 89, 179, 128, 256, 179, 6.707),
    19: (150, 105, 211, 150, 301, 211, 7.906),
    20.5: (175, 123, 244, 175, 349, 244, 9.203),
    22: (200, 140, 280, 200, 401, 280, 10.60),
    24: (237, 167, 332, 237, 476, 332, 12.61),
    26: (278, 194, 389, 278, 556, 389, 14.80),
    28: (321, 225, 449, 321, 642, 449, 17.17),
    30: (368, 257, 514, 368, 735, 514, 19.71),
    32: (417, 291, 583, 417, 833, 583, 22.43),
    34: (468, 328, 655, 468, 937, 655, 25.32),
    36: (523, 366, 732, 523, 1050, 732, 28.38),
    38: (581, 406, 812, 580, 1160, 812, 31.62),
    40: (640, 448, 896, 640, 1280, 896, 35.04),
    42: (703, 492, 981, 703, 1400, 981, 38.63),
    44: (769, 538, 1080, 769, 1540, 1080, 42.40),
    46: (837, 585, 1170, 837, 1680, 1170, 46.34),
    48: (908, 635, 1270, 908, 1810, 1270, 50.46),
    50: (981, 686, 1370, 981, 1961, 1370, 54.75),
    52: (1060, 739, 1480, 1060, 2113, 1480, 59.22),
    54: (1140, 794, 1590, 1140, 2269, 1590, 63.86),
    56: (1220, 851, 1710, 1220, 2430, 1710, 68.68),
    58: (1290, 909, 1810, 1290, 2597, 1810, 73.67),
    60: (1380, 969, 1940, 1380, 2770, 1940, 78.84),
    62: (1470, 1030, 2060, 1470, 2940, 2060, 84.18),
    64: (1560, 1100, 2190, 1560, 3130, 2190, 89.70),
    66: (1660, 1160, 2310, 1660, 3300, 2310, 95.40),
    68: (1750, 1230, 2450, 1750, 3500, 2450, 101.3),
    70: (1840, 1290, 2580, 1840, 3690, 2580, 107.3),
    73: (1990, 1390, 2790, 1990, 3990, 2790, 116.7),
    76: (2150, 1500, 3010, 2150, 4300, 3010, 126.5),
    78: (2260, 1580, 3160, 2260, 4500, 3160, 133.2),
    81: (2410, 1690, 3380, 2410, 4820, 3380, 143.7),
    84: (2580, 1800, 3610, 2580, 5160, 3610, 154.5),
    87: (2750, 1920, 3850, 2750, 5500, 3850, 165.8),
    90: (2920, 2050, 4090, 2920, 5840, 4090, 177.4),
    92: (3040, 2130, 4260, 3040, 6080, 4260, 185.4),
    95: (3230, 2260, 4510, 3230, 6440, 4510, 197.6),
    97: (3340, 2340, 4680, 3340, 6690, 4680, 206.1),
    98: (3407, 2382, 4768, 3407, 6810, 4768, 210.3),
    100: (3530, 2470, 4940, 3530, 7060, 4940, 219.0),
    102: (3660, 2560, 5120, 3660, 7320, 5120, 227.8),
    105: (3850, 2700, 5390, 3850, 7700, 5390, 241.4),
    107: (3980, 2790, 5570, 3980, 7960, 5570, 250.7),
    108: (4046, 2829, 5663, 4046, 8088, 5663, 255.4),
    111: (4250, 2970, 5940, 4250, 8480, 5940, 269.8),
    114: (4440, 3110, 6230, 4440, 8890, 6230, 284.6),
    117: (4650, 3260, 6510, 4650, 9300, 6510, 299.8),
    120: (4850, 3400, 6810, 4850, 9720, 6810, 315.4),
    122: (5000, 3500, 7000, 5000, 9990, 7000, 326.0),
    124: (5140, 3600, 7200, 5140, 10280, 7200, 336.7),
    127: (5350, 3750, 7490, 5350, 10710, 7490, 353.2),
    130: (5570, 3900, 7800, 5570, 11140, 7800, 370.1),
    132: (5720, 4000, 8000, 5720, 11420, 8000, 381.6),
    137: (6080, 4260, 8510, 6080, 12160, 8510, 411.0),
    142: (6450, 4520, 9030, 6450, 12910, 9030, 441.6),
    147: (6840, 4790, 9560, 6840, 13660, 9560, 473.2),
    152: (7220, 5050, 10100, 7220, 14430, 10100, 506.0),
    157: (7600, 5320, 10640, 7600, 15200, 10640, 539.8),
    162: (7990, 5590, 11170, 7990, 15970, 11170, 574.7),
}
STUD_LINK_KG_M = 0.0219
"""For each mm² of the diameter's square."""
FACTORS: dict[Test, tuple[float, float, float]] = {
    "breaking": (0.00981, 0.01373, 0.01961),
    "proof": (0.00686, 0.00981, 0.01373),
}


class OffshoreFactors(NamedTuple):
    breaking: float
    proof_stud: float
    proof_studless: float


OFFSHORE = {
    "R3": OffshoreFactors(0.0223, 0.0148, 0.0148),
    "R3S": OffshoreFactors(0.0249, 0.0180, 0.0174),
    "R4": OffshoreFactors(0.0274, 0.0216, 0.0192),
    "R4S": OffshoreFactors(0.0304, 0.0240, 0.0213),
    "R5": OffshoreFactors(0.0320, 0.0251, 0.0223),
}

WHOLE_KN = Reading(
    "G8-401.2(10)",
    "海上设施锚链的试验负荷四舍五入至整数 kN，与指南 401.3 所列 76 mm 锚链的数值一致。",
    "Test loads of offshore chain are rounded to a whole kN, as the Guidance, 401.3, does for 76 mm chain.",
)


def load_kn(subject: Subject, test: Test, grade: int, diameter_mm: float) -> float:
    """The printed load where the table has the diameter; the formula of its footnote below and between rows."""
    if row := _row(subject, diameter_mm):
        return row[2 * (grade - 1) + (test == "proof")]
    return subject.compute("F = ceil(k × d² × (44 − 0.08 × d), 1)", k=FACTORS[test][grade - 1], d=diameter_mm)


def mass_kg_m(subject: Subject, diameter_mm: float) -> float:
    row = _row(subject, diameter_mm)
    return row[-1] if row else subject.compute(f"m = {STUD_LINK_KG_M} × d²", d=diameter_mm)


def offshore_load_kn(subject: Subject, test: Test, grade: str, diameter_mm: float, studless: bool = False) -> float:
    factors = OFFSHORE[grade]
    proof = factors.proof_studless if studless else factors.proof_stud
    factor = factors.breaking if test == "breaking" else proof
    subject.rests_on(WHOLE_KN)
    return subject.compute("F = round(k × d² × (44 − 0.08 × d))", k=factor, d=diameter_mm)


def _row(subject: Subject, diameter_mm: float) -> tuple[float, ...] | None:
    size, largest = shown(diameter_mm), max(TABLE)
    if diameter_mm > largest:
        raise OutOfScope(
            f"链径 {size} mm 超出表 4.8.8（至 {largest} mm）", f"{size} mm is beyond Table 4.8.8 ({largest} mm)"
        )
    if diameter_mm in TABLE:
        subject.note(f"表 4.8.8，链径 {size} mm", f"Table 4.8.8 at {size} mm")
    return TABLE.get(diameter_mm)
