"""The example ships with changes: where the tests of chapters 1 to 7 start from."""

import json
import tomllib

import pytest

from shipsurvey.calculations import evaluate
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK
from tests.support import EXAMPLES

TEXTS = {name: (EXAMPLES / f"equipment-{name}.toml").read_text(encoding="utf-8") for name in ("passing", "failing")}
_SHIPS = {name: json.dumps(tomllib.loads(text)) for name, text in TEXTS.items()}


def particulars(changes, ship="passing"):
    """Keys are dotted paths, with rows counted from 1. None removes a field."""
    data = json.loads(_SHIPS[ship])
    for path, content in changes.items():
        *steps, last = path.split(".")
        table = data
        for step in steps:
            table = table[int(step) - 1] if step.isdigit() else table.setdefault(step, {})
        table[last] = json.loads(json.dumps(content))
    return data


def whole(ship):
    return evaluate(particulars({}, ship))


def worked(section, changes, ship="passing"):
    """One section's report, which is quicker than the book's."""
    data = particulars(changes, ship)
    parsed = RULEBOOK.parse({key: data[key] for key in ("vessel", section)})
    return Evaluation(parsed, no_files).report(RULEBOOK.id, [one for one in RULEBOOK.subjects if one.name == section])


def working(name, changes, ship="passing"):
    """One result, such as rudder.levers or deck.wells.1.area, worked alone on the whole of the particulars."""
    prefix, _, member = name.rpartition(".")
    evaluation = Evaluation(RULEBOOK.parse(particulars(changes, ship)), no_files)
    subjects = (one for one in RULEBOOK.subjects if name.startswith(one.name) and member in one.members())
    (row,) = (row for subject in subjects for row in evaluation.instances(subject) if row.prefix() == prefix)
    return row.reported(row.members()[member])


def finding(name, changes, ship="passing"):
    return working(name, changes, ship).finding


def within(row, **fields):
    return {f"{row}.{field.replace('__', '.')}": content for field, content in fields.items()}


def result(name, changes, ship="passing"):
    """A value, or what a check requires."""
    return finding(name, changes, ship).required


def outcome(name, changes, ship="passing"):
    return finding(name, changes, ship).outcome


def close(number):
    return pytest.approx(number, rel=2e-4)
