"""The example test records, to vary in tests."""

import copy
import tomllib
from functools import cache

from shipsurvey.calculations.rulebooks.equipment.products import judge
from tests.support import EXAMPLES


@cache
def _example(kind):
    return tomllib.loads((EXAMPLES / "products" / f"{kind.replace('_', '-')}.toml").read_text(encoding="utf-8"))


def record(kind, /, **changes):
    """The passing example, with fields of its own section changed. None leaves a field out."""
    found = copy.deepcopy(_example(kind))
    section = found["product"]
    found[section] |= changes
    return found


def judged(kind, /, **changes):
    return judge(record(kind, **changes))


def row(kind, rows, /, **changes):
    """The first row of one of the example's lists, changed."""
    return record(kind)[kind][rows][0] | changes


def failures(report):
    return {name.partition(".")[2] for name, check in report.checks.items() if check.outcome == "fail"}


def pull(load_kn, withstood=True, held_s=30):
    return {"load_kn": load_kn, "held_s": held_s, "withstood": withstood}
