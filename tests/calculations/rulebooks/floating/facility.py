"""A facility to vary in tests."""

import tomllib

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


def part(section, vessel=None, **sections):
    """The results of one section only, which is quicker."""
    particulars = RULEBOOK.parse({"vessel": PONTOON | (vessel or {}), **sections})
    subjects = [subject for subject in RULEBOOK.subjects if subject.name == section]
    return Evaluation(particulars, no_files).report(RULEBOOK.id, subjects)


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
    return part(section, vessel, **{section: {rows: [row]}}).checks[f"{section}.{rows}.1.{member}"]


def _for(name, vessel, given):
    section = name.partition(".")[0]
    return part(section, vessel, **({section: given} if given else {}))


def crosschecked(name, changes):
    """One crosscheck of the plain pontoon, as the report has it. `changes` gives inputs by their section and field."""
    section, _, member = name.partition(".")
    (subject,) = (each for each in CROSSCHECKS if each.name == section and member in each.members())
    return changed(changes).report(RULEBOOK.id, [subject]).checks[name]


def changed(changes):
    particulars = {"vessel": dict(PONTOON)}
    for path, item in changes.items():
        section, _, field = path.partition(".")
        particulars.setdefault(section, {})[field] = item
    return Evaluation(RULEBOOK.parse(particulars), no_files)


def example(name):
    return tomllib.loads((EXAMPLES / f"floating-{name}.toml").read_text(encoding="utf-8"))
