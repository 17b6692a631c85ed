"""The worked cases in cases/*.toml.

Their answers are model-derived, from a separate implementation of the rule texts. They are no authority's results.
"""

import json
from datetime import date

import pytest

from shipsurvey import calculations
from shipsurvey.domain import whatif
from tests.support import CASES, cases_in

EVERY_CASE = [
    pytest.param(case, id=f"{path.stem}: {case['name']}")
    for path in sorted(CASES.glob("*.toml"))
    for case in cases_in(path.name)
]


def answer(case):
    """What the command would print with --json, and each check's outcome by its name."""
    run = whatif.plan if case["command"] == "plan" else calculations.evaluate
    found = json.loads(json.dumps(run(case["input"]).summary(), default=str))
    return found | {"outcomes": {check["id"]: check["outcome"] for check in found.get("checks", [])}}


def assert_matches(expected, actual, path=""):
    if isinstance(expected, dict):
        for key, item in expected.items():
            assert_matches(item, actual.get(key), f"{path} {key}")
    elif isinstance(expected, list):
        figure, tolerance = expected
        assert actual == pytest.approx(figure, abs=tolerance), path
    elif isinstance(expected, date):
        assert actual == expected.isoformat(), path
    else:
        assert actual == expected, path


@pytest.mark.parametrize("case", EVERY_CASE)
def test_case(case):
    assert_matches(case["expect"], answer(case))
