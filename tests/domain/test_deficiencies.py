"""A finding outlives its survey, until one that lists it is signed."""

import pytest

from shipsurvey.text import Text
from tests.domain.ships import certified

DAY = "2022-05-01"


def under_survey(kind="annual", **more):
    ship = certified()
    return ship, ship.apply(DAY, kind, **more)


def found(ship):
    return [(each.survey, each.target) for each in ship.cycle().deficiencies.open()]


def test_only_a_failed_item_is_one_and_it_keeps_its_wording():
    ship, survey = under_survey()
    results = {"hull": "fail", "pump": "pass", "mast": "not_applicable"}
    entry = ship.answer(DAY, survey, results, "holed", wording={"hull": Text("船体", "The hull")})
    [matter] = ship.owed(DAY).matters
    assert (matter.id, matter.text.en) == (f"deficiency-{entry}-hull", "Found at survey 2: The hull (holed)")


def test_a_later_answer_takes_its_place_only_within_the_same_survey():
    ship, survey = under_survey()
    ship.answer(DAY, survey, {"hull": "fail"})
    ship.answer(DAY, ship.apply(DAY, "occasional"), {"hull": "pass"})
    assert found(ship) == [(survey, "hull")]
    ship.answer(DAY, survey, {"hull": "pass"})
    assert found(ship) == []


def test_an_open_matter_that_is_failed_again_is_not_counted_twice():
    ship, survey = under_survey()
    ship.answer(DAY, survey, {"open.ground-1": "fail"})
    assert found(ship) == []


@pytest.mark.parametrize(
    ("occasion", "verdict", "is_one"),
    [
        ("alteration", "fail", True),
        ("alteration", "out_of_scope", True),
        ("alteration", "incomplete", False),
        ("area", "fail", False),  # Unfit for wider waters is not unfit for its own.
    ],
)
def test_a_calculation(occasion, verdict, is_one):
    ship, survey = under_survey("occasional", occasion=occasion)
    ship.assess(DAY, survey, verdict)
    assert found(ship) == [(survey, "calculation")] * is_one


def test_a_calculation_that_then_passes_is_none():
    ship, survey = under_survey()
    ship.assess(DAY, survey, "fail")
    ship.assess(DAY, survey, "pass")
    assert found(ship) == []


def test_a_survey_failed_on_no_item_leaves_its_conclusion():
    ship = certified()
    first, second = ship.finds(DAY, "occasional"), ship.apply(DAY, "occasional")
    ship.move(DAY, second, "survey_failed")
    assert found(ship) == [(first, "hull"), (second, "conclusion")]


def test_signing_closes_those_that_were_listed_and_no_other():
    ship = certified()
    ship.finds(DAY, "occasional", "hull", occasion="casualty")
    other = ship.finds(DAY, "occasional", "pump", occasion="alteration")
    ship.survey(DAY, "occasional", "casualty")
    assert found(ship) == [(other, "pump")]
