"""The passing example, with changes and without its stability: the vessel that these tests start from."""

import json
import tomllib

from shipsurvey.calculations import evaluate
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
    for path, content in changes.items():
        *steps, last = path.split(".")
        table = data
        for step in steps:
            table = table[int(step) - 1] if step.isdigit() else table.setdefault(step, {})
        table[last] = content
    return data


def checks(changes):
    return evaluate(particulars(changes)).checks


def outcome(name, changes):
    return checks(changes)[name].outcome


def power(*kilowatts):
    return {"vessel.engine_powers_kw": list(kilowatts)}
