"""Events of format 1 did not say what a survey closed or which waivers it relied on. That is read from the rest."""

import pytest

from shipsurvey.domain import events as ev
from tests.domain.ships import COASTAL, D, Ship, certified, from_ledger

DAY = "2022-06-01"


def sign_as_then(ship, survey, **said):
    ship.move(DAY, survey, "survey_passed")
    ship.sign(DAY, survey, recorded={"closes": None, "restores": (), "clears": ()} | said)


@pytest.mark.parametrize(
    ("kind", "occasion", "restored", "left"),
    [
        ("occasional", None, True, []),
        ("occasional", "casualty", True, []),
        ("annual", None, True, []),  # What was signed stands,
        ("occasional", "change", True, ["casualty"]),  # unless it was plainly for something else.
        ("occasional", None, False, ["casualty"]),
    ],
)
def test_a_ground(kind, occasion, restored, left):
    ship = certified()
    ground = ship.ground("2022-05-01")
    sign_as_then(ship, ship.apply(DAY, kind, occasion=occasion), restores=(ground,) * restored)
    assert ship.open_on(DAY) == left


def test_a_time_limited_item():
    ship = certified()
    cleared, kept = ship.condition("2022-05-01", "2022-12-31"), ship.condition("2022-05-01", "2022-12-31")
    sign_as_then(ship, ship.apply(DAY, "occasional"), clears=(cleared,))
    assert list(ship.cycle().conditions) == [kept]


@pytest.mark.parametrize(
    ("kind", "occasion", "left"),
    [("annual", None, []), ("occasional", None, []), ("occasional", "change", ["deficiency", "temporary"])],
)
def test_findings_and_temporary_certificates_end_with_a_survey_that_saw_the_whole_vessel(kind, occasion, left):
    ship = certified()
    ship.temporary("2022-05-01", "2022-06-30", survey=ship.finds("2022-05-01", "annual"))
    sign_as_then(ship, ship.apply(DAY, kind, occasion=occasion))
    assert ship.open_on(DAY) == left


def test_or_with_their_own():
    ship = certified()
    survey = ship.apply("2022-05-01", "occasional", occasion="change")
    ship.answer("2022-05-01", survey, {"hull": "fail"})
    ship.temporary("2022-05-01", "2022-06-30", survey=survey)
    sign_as_then(ship, survey)
    assert ship.open_on(DAY) == []


@pytest.mark.parametrize(("assessed", "left"), [(True, []), (False, ["deficiency"])])
def test_a_failed_calculation_ends_only_with_another_calculation(assessed, left):
    ship = certified()
    ship.assess("2022-05-01", ship.apply("2022-05-01", "occasional"), "fail")
    survey = ship.apply(DAY, "annual")
    if assessed:
        ship.assess(DAY, survey)
    sign_as_then(ship, survey)
    assert ship.open_on(DAY) == left


@pytest.mark.parametrize(
    ("result", "until", "relied_on"),
    [("fail", DAY, True), ("fail", "2022-05-31", False), ("fail", "2022-12-31", True), ("pass", DAY, False)],
)
def test_a_waiver_was_relied_on_if_it_was_in_time_for_a_failed_item(result, until, relied_on):
    ship = certified()
    survey = ship.apply("2022-05-01", "annual")
    ship.answer("2022-05-01", survey, {"radio": result})
    entry = ship.waive("2022-05-01", survey, "radio", until=until)
    sign_as_then(ship, survey)
    assert (entry in ship.cycle().waivers.dated) is relied_on


@pytest.mark.parametrize(("verdict", "relied_on"), [("fail", True), ("pass", False), (None, False)])
def test_or_was_given_at_that_survey_for_a_failed_calculation(verdict, relied_on):
    ship = certified()
    survey = ship.apply(DAY, "annual")
    if verdict:
        ship.assess(DAY, survey, verdict)
    entry = ship.waive(DAY, survey, "freeboard", until="2022-12-31")
    sign_as_then(ship, survey)
    assert (entry in ship.cycle().waivers.dated) is relied_on


@pytest.mark.parametrize(("answers", "status"), [({"radio": "pass"}, "valid"), ({"hull": "pass"}, "lapsed")])
def test_an_earlier_waiver_ended_when_a_signed_survey_passed_its_item(answers, status):
    ship = certified()
    earlier = ship.apply("2021-08-01", "occasional")
    ship.answer("2021-08-01", earlier, {"radio": "fail"})
    ship.waive("2021-08-01", earlier, "radio", until="2021-12-31")
    survey = ship.apply(DAY, "annual")
    ship.answer(DAY, survey, answers)
    sign_as_then(ship, survey)
    assert ship.statuses(DAY) == [status]


@pytest.mark.parametrize(("result", "left"), [("pass", []), ("not_applicable", ["waiver_missed"])])
def test_an_earlier_waiver_ends_with_a_survey_that_passed_its_item(result, left):
    ship = certified()
    first = ship.passes("2022-05-01", "occasional")
    ship.answer("2022-05-01", first, {"radio": "fail"})
    ship.sign("2022-05-01", first, recorded={"relies_on": (ship.waive("2022-05-01", first, "radio", until=DAY),)})
    survey = ship.apply(DAY, "annual")
    ship.answer(DAY, survey, {"radio": result})
    sign_as_then(ship, survey)
    assert ship.open_on(DAY) == left


@pytest.mark.parametrize(
    ("first", "again", "assumed"),
    [
        ({}, {}, "2022-01-01"),
        ({}, {"last_survey_on": "2022-06-01"}, "2023-01-01"),
        ({}, {"valid_until": "2026-06-14"}, "2023-01-01"),  # Format 2, which is taken at its word.
        ({"assumed_through": None}, {}, "2023-01-01"),
        ({}, {"assumed_through": None}, None),
    ],
)
def test_loading_the_same_ledger_again_assumes_no_more_than_the_first_time(first, again, assumed):
    ship, term = Ship(COASTAL), from_ledger(COASTAL).cycle().term
    for day, more in (("2022-01-01", first), ("2023-01-01", again)):
        ship.enter(ev.LedgerRead, day, **{"as_of": day, "term": term, "assumed_through": day} | more)
    assert ship.cycle().ledger.assumed_through == (assumed and D(assumed))
