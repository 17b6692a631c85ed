"""`plan` against the model, with no database."""

from collections import Counter
from random import Random

import pytest

from tests.simulation.histories import planned, questions
from tests.simulation.model import Ship
from tests.support import cases_in

CASES = [*cases_in("lifecycle.toml"), *cases_in("regimes.toml")]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_the_model_gives_the_worked_cases(case):
    given, expected = case["input"], case["expect"]
    ship = Ship(given["rulebook"], **given.get("vessel", {}))
    for event in given["events"]:
        ship.take(event)
    found = ship.standing(given["on"])
    found["next_survey"] = dict(zip(("kind", "opens", "closes"), found["next_survey"], strict=True))
    assert {name: found[name] for name in expected} == expected


def test_plan_agrees_with_the_model(request):
    histories, seen = 5000 if request.config.getoption("--long") else 200, Counter()
    for seed in range(histories):
        for ship, events, day in questions(Random(seed)):
            expected = ship.standing(day)
            assert planned(ship, events, day) == expected, (seed, ship.rulebook, ship.category, day, events)
            seen[expected["status"]] += 1
    print(f"\nplan: {histories} histories, {seen.total()} answers: {dict(seen.most_common())}")
    assert set(seen) == {"cancelled", "temporary", "expired", "lapsed", "overdue", "due", "valid"}
