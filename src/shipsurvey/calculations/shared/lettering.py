"""Block letters as strokes: the rules fix both the height and the width of a mark's letters, and no font does."""

from shipsurvey.calculations.core.drawing import Point

# Commas part the strokes, and each pair of digits is a point (x from 0 to 6, y from 0 up to 8).
_ROUND = "30 50 61 67 58 18 07 01 10 30"
_STROKES = {
    "A": "00 38 60, 12 52",
    "B": "04 54 63 61 50 00 08 58 67 65 54",
    "C": "66 67 58 18 07 01 10 50 61 62",
    "D": "04 08 48 66 62 40 00 04",
    "J": "68 61 50 10 01 02",
    "M": "00 08 33 68 60",
    "Q": f"{_ROUND}, 33 60",
    "R": "00 08 58 67 65 54 04, 34 60",
    "S": "67 58 18 07 05 14 54 63 61 50 10 01",
    "W": "08 10 35 50 68",
    "X": "00 68, 08 60",
    "Y": "08 34 68, 34 30",
    "Z": "08 68 67 01 00 60",
    "0": _ROUND,
    "1": "16 38 30, 10 50",
    "2": "07 18 58 67 65 01 00 60",
    "3": "07 18 58 67 65 54 24, 54 63 61 50 10 01",
    "4": "50 58 48 03 02 62",
    "5": "68 08 05 55 64 61 50 10 01",
    "6": "67 58 18 07 01 10 50 61 64 55 05",
    "7": "08 68 67 20",
    "8": "34 14 05 07 18 58 67 65 54 34, 34 54 63 61 50 10 01 03 14 34",
    "9": "01 10 50 61 67 58 18 07 04 13 63",
    ".": "10 50",
    "+": "04 64, 32 36",
    "(": "48 26 22 40",
    ")": "28 46 42 20",
    "m": "00 05 55 64 60, 35 30",
}


def strokes(letter: str, corner: Point, width: float, height: float) -> list[list[Point]]:
    """The lines of a letter in a box whose lower left corner is given, with y running up."""
    x, y = corner
    return [
        [(x + int(point[0]) * width / 6, y + int(point[1]) * height / 8) for point in stroke.split()]
        for stroke in _STROKES[letter].split(",")
    ]
