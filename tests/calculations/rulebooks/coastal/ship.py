"""A ship of round numbers, from which the expected values are worked by hand.

L 120, B 20, D₁ 10, C_b 0.68, flush decked, with standard sheer. K is 202.5 (172.7 as type A), the standard height 2.25,
A 75 and 80 + 4 L is 560. So the summer freeboard is 2025 + 56 = 2081 mm, and the draught 7.919 m.
"""

from shipsurvey.calculations import evaluate

BOOK = "coastal-load-lines-2020"
VESSEL = {
    "length_m": 120,
    "breadth_m": 20,
    "depth_m": 10,
    "deck_plate_mm": 0,
    "block_coefficient": 0.68,
    "area": "unrestricted",
    "freeboard_type": "B",
    "ship_type": "general_cargo",
}
FREEBOARD = {"superstructures": [], "sheer_area_fore_m2": 50, "sheer_area_aft_m2": 25}


def report(vessel=(), freeboard=(), **sections):
    """None removes a field."""
    return evaluate(
        {"rulebook": BOOK, "vessel": VESSEL | dict(vessel), "freeboard": FREEBOARD | dict(freeboard), **sections}
    )


def values(vessel=(), freeboard=(), **sections):
    found = report(vessel, freeboard, **sections).values
    return {name.removeprefix("freeboard."): item for name, item in found.items()}


def erection(kind, length, height=2.25, **more):
    return {"kind": kind, "length_m": length, "height_m": height, "enclosed": True, **more}


def row(path, item, vessel=(), freeboard=(), **sections):
    """The checks of a list with one row, by their last names."""
    section, name = path.split(".")
    sections[section] = {**sections.get(section, {}), name: [item]}
    checks = report(vessel, freeboard, **sections).checks
    return {key.rpartition(".")[2]: check for key, check in checks.items() if key.startswith(f"{path}.1.")}


def failures(checks):
    return {name.rpartition(".")[2] for name, check in checks.items() if check.outcome == "fail"}
