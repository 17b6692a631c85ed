"""The passing example, with changes and without its stability: the vessel that these tests start from."""

import json
import tomllib

from shipsurvey.calculations import evaluate, rulebook
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from tests.support import EXAMPLES

BOOK = "inland-fishing-2017"
EXAMPLE = json.dumps(tomllib.loads((EXAMPLES / "fishing-passing.toml").read_text(encoding="utf-8")))
UNPOWERED = {"vessel.propulsion": "none", "vessel.engine_powers_kw": []}
OUTBOARD = {"vessel.propulsion": "outboard"}
LONG = {"vessel.length_m": 24}
RAPIDS = {"vessel.rapids": "J"}


def particulars(changes):
    """Keys are dotted paths, with rows counted from 1. None removes a field."""
    data = json.loads(EXAMPLE)
    del data["stability"]
    changes = json.loads(json.dumps(changes))  # So that one change may alter what another has put in.
    for path, content in changes.items():
        *steps, last = path.split(".")
        table = data
        for step in steps:
            table = table[int(step) - 1] if step.isdigit() else table.setdefault(step, {})
        table[last] = content
    return data


def checks(changes):
    return evaluate(particulars(changes)).checks


def worked(data, *sections):
    """The report on these sections alone, which is much quicker than the whole."""
    book = rulebook(BOOK)
    subjects = [subject for subject in book.subjects if subject.name in sections]
    return Evaluation(book.parse(data), no_files, exhibits=False).report(BOOK, subjects)


def section(name, changes):
    """The report on the section that a result belongs to."""
    return worked(particulars(changes), name.partition(".")[0])


def check(name, changes):
    return section(name, changes).checks[name]


def outcome(name, changes):
    return check(name, changes).outcome


def power(*kilowatts):
    return {"vessel.engine_powers_kw": list(kilowatts)}
