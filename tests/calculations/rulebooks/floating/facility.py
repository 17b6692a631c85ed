"""A facility to vary in tests."""

import tomllib
from functools import cache

from shipsurvey.calculations import evaluate
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.floating.book import RULEBOOK
from shipsurvey.calculations.rulebooks.floating.crosschecks import SUBJECTS as CROSSCHECKS
from tests.support import EXAMPLES

PONTOON = {
    "length_m": 45,
    "breadth_m": 10,
    "depth_m": 2,
    "deck_plate_mm": 6,
    "area": "B",
    "category": "work",
    "mooring": "shore",
}
SERVICE = {"category": "service"}
OIL = {"variant": "oil", "cargo_flash_point_c": 60}
BRIDGE = {"category": "special", "variant": "bridge_pontoon"}
ICE = {"category": "special", "variant": "ice_pontoon"}


def report(vessel=None, **sections):
    return evaluate({"rulebook": "inland-floating-2024", "vessel": PONTOON | (vessel or {}), **sections})


def worked(particulars, subjects):
    return Evaluation(RULEBOOK.parse(particulars), no_files).report(RULEBOOK.id, subjects)


def rules_of(*sections):
    return [subject for subject in RULEBOOK.subjects if subject.name in sections and subject not in CROSSCHECKS]


def part(section, vessel=None, **sections):
    """The results of one section's rules only, which is quicker."""
    return worked({"vessel": PONTOON | (vessel or {}), **sections}, rules_of(section))


def around(name, vessel=None, **sections):
    """The results of just the subject that has this one, which is quicker still."""
    return worked({"vessel": PONTOON | (vessel or {}), **sections}, _subjects_with(name))


def value(name, vessel=None, **given):
    """One value, or None, with `given` as the section that the name begins with."""
    return _for(name, vessel, given).values.get(name)


def check(name, vessel=None, **given):
    return _for(name, vessel, given).checks[name]


def outcome(name, vessel=None, **given):
    return check(name, vessel, **given).outcome


def row_check(name, vessel=None, **row):
    """The check `section.list.check` of a list with this one row."""
    section, rows, member = name.split(".")
    return check(f"{section}.{rows}.1.{member}", vessel, **{rows: [row]})


def crosschecked(name, changes):
    """One check of the plain pontoon. `changes` gives inputs by their section and field."""
    return worked(changed(changes), _subjects_with(name)).checks[name]


def changed(changes):
    particulars = {"vessel": dict(PONTOON)}
    for path, item in changes.items():
        section, _, field = path.partition(".")
        particulars.setdefault(section, {})[field] = item
    return particulars


def example(name):
    return tomllib.loads((EXAMPLES / f"floating-{name}.toml").read_text(encoding="utf-8"))


def _for(name, vessel, given):
    return around(name, vessel, **({name.partition(".")[0]: given} if given else {}))


@cache
def _subjects_with(name):
    section, *rows, member = name.split(".")
    each = rows[0] if rows else ""
    subjects = [one for one in RULEBOOK.subjects if (one.name, one.each) == (section, each) and member in one.members()]
    assert subjects, name
    return subjects
