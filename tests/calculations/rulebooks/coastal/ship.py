"""A ship of round numbers, from which the expected values are worked by hand.

L 120, B 20, D₁ 10, C_b 0.68, flush decked, with standard sheer. K is 202.5 (172.7 as type A), the standard height 2.25,
A 75 and 80 + 4 L is 560. So the summer freeboard is 2025 + 56 = 2081 mm, and the draught 7.919 m.
"""

import copy
from functools import cache

from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.coastal.book import RULEBOOK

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


RULES = [subject for subject in RULEBOOK.subjects if ".crosschecks." not in subject.__module__]


def particulars(vessel=(), freeboard=(), **sections):
    """None removes a field."""
    return {"vessel": VESSEL | dict(vessel), "freeboard": FREEBOARD | dict(freeboard), **sections}


def worked(subjects, content, *, exhibits=False):
    """A report of these subjects alone, which is far quicker than the whole."""
    return Evaluation(RULEBOOK.parse(content), no_files, exhibits=exhibits).report(BOOK, subjects)


def report(vessel=(), freeboard=(), *, exhibits=False, **sections):
    """Without the crosschecks, since a test of one rule seldom describes a likely ship."""
    return worked(RULES, particulars(vessel, freeboard, **sections), exhibits=exhibits)


def values(vessel=(), freeboard=(), **sections):
    subjects = [subject for subject in RULES if subject.name in {"dimensions", "freeboard", *sections}]
    found = worked(subjects, particulars(vessel, freeboard, **sections)).values
    return {name.removeprefix("freeboard."): item for name, item in found.items()}


def changed(content, changes):
    """Each change has a path such as openings.doors.0.sill_mm. What lies on the way is made if it is not there."""
    content = copy.deepcopy(content)
    for path, value in changes.items():
        steps = [int(step) if step.isdigit() else step for step in path.split(".")]
        table = content
        for step, following in zip(steps, [*steps[1:], None], strict=True):
            if isinstance(step, int):
                table += [{} for _ in range(step + 1 - len(table))]
            if following is None:
                table[step] = copy.deepcopy(value)
            else:
                table = (
                    table[step]
                    if isinstance(step, int)
                    else table.setdefault(step, [] if isinstance(following, int) else {})
                )
    return content


@cache
def _owner(name):
    section, _, member = name.partition(".")
    return next(
        each for each in RULEBOOK.subjects if each.name == section and not each.each and member in each.members()
    )


def check(name, changes):
    """One check of the round ship with these changes."""
    return worked([_owner(name)], changed(particulars(), changes)).checks[name]


def erection(kind, length, height=2.25, **more):
    return {"kind": kind, "length_m": length, "height_m": height, "enclosed": True, **more}


def row(path, item, vessel=(), freeboard=(), **sections):
    """The checks of a list with one row, by their last names."""
    section, name = path.split(".")
    sections[section] = {**sections.get(section, {}), name: [item]}
    subjects = [subject for subject in RULES if (subject.name, subject.each) == (section, name)]
    checks = worked(subjects, particulars(vessel, freeboard, **sections)).checks
    return {key.rpartition(".")[2]: check for key, check in checks.items() if key.startswith(f"{path}.1.")}


def failures(checks):
    return {name.rpartition(".")[2] for name, check in checks.items() if check.outcome == "fail"}
