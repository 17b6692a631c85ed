"""What became of each window. `certified()` has windows closing on 14 September of 2022 to 2025, and 2026-06-14."""

import pytest

from shipsurvey.domain import events as ev
from shipsurvey.domain import punctuality
from shipsurvey.domain.deficiencies import ever_found
from shipsurvey.domain.homes import Home, Homes
from tests.domain.ships import AWAY, COASTAL, HOME, D, Ship, certified, from_ledger


def fates(ship, through="2022-12-31"):
    found = punctuality.fates(ship.cycle())
    return [f"{fate.closes} {fate.outcome}" for fate in found if fate.closes <= D(through)]


def test_with_nothing_more_recorded_every_window_of_the_term_goes_unmet():
    closes = ["2022-09-14", "2023-09-14", "2024-09-14", "2025-09-14", "2026-06-14"]
    assert fates(certified(), "2099-01-01") == [f"{day} unmet" for day in closes]
    assert fates(Ship()) == fates(from_ledger(valid_until=None)) == []


@pytest.mark.parametrize(
    ("on", "outcome", "settled_on"),
    [
        ("2022-03-14", "in_time", "2022-03-14"),
        ("2022-09-14", "in_time", "2022-09-14"),
        ("2022-09-15", "late", "2022-09-14"),
    ],
)
def test_a_timely_application_is_not_a_timely_survey(on, outcome, settled_on):
    ship = certified()
    number = ship.apply("2022-03-14", "annual")
    assert fates(ship) == ["2022-09-14 unmet"]
    ship.move(on, number, "survey_passed")
    ship.sign("2022-09-20", number)
    assert next(punctuality.fates(ship.cycle())) == punctuality.Fate(D("2022-09-14"), outcome, D(settled_on))
    assert len(fates(ship)) == 1


def test_a_pass_counts_while_it_waits_for_its_signature_and_not_once_it_is_returned():
    ship = certified()
    number = ship.passes("2022-09-14", "annual")
    assert fates(ship) == ["2022-09-14 in_time"]
    ship.move("2022-09-16", number, "survey_returned")
    assert fates(ship) == ["2022-09-14 unmet"]


def test_reinstatement_leaves_each_missed_window_late():
    ship = certified()
    ship.survey("2023-10-10", "occasional", "reinstatement")
    assert fates(ship, "2023-12-31") == ["2022-09-14 late", "2023-09-14 late"]


def test_a_late_survey_on_the_day_that_the_next_window_opens_meets_that_one_in_time():
    ship = certified()
    ship.survey("2023-03-14", "occasional", "reinstatement")
    assert fates(ship, "2023-12-31") == ["2022-09-14 late", "2023-09-14 in_time"]


@pytest.mark.parametrize(("on", "kind"), [("2022-02-01", "annual"), ("2021-06-15", "occasional")])
def test_a_window_that_a_shortened_term_leaves_out_was_not_met(on, kind):
    ship = certified(COASTAL)
    ship.survey(on, kind, "change" if kind == "occasional" else None, valid_until="2022-08-31")
    assert fates(ship) == ["2022-08-31 unmet"]


def test_an_annual_survey_that_runs_on_into_the_renewals_window_does_not_meet_that():
    ship = certified(through=2024)
    number = ship.apply("2025-06-01", "annual")
    ship.move("2026-03-20", number, "survey_passed")
    ship.sign("2026-03-20", number)
    assert fates(ship, "2026-12-31")[3:] == ["2025-09-14 late", "2026-06-14 unmet"]


def test_an_occasional_survey_meets_no_window():
    ship = certified()
    ship.survey("2022-06-01", "occasional", "change")
    assert fates(ship) == ["2022-09-14 unmet"]


@pytest.mark.parametrize(("on", "outcome"), [("2022-03-13", "unmet"), ("2022-03-14", "in_time")])
def test_an_early_survey_counts_only_where_the_rules_let_it(on, outcome):
    ship = certified(COASTAL)
    ship.survey(on, "annual")
    assert fates(ship) == [f"2022-09-14 {outcome}"]


def test_an_early_survey_that_moves_the_anniversary_meets_the_window_that_it_was_for():
    ship = certified()
    ship.survey("2022-02-01", "annual", next_anniversary="2023-01-31")
    assert fates(ship, "2023-12-31") == ["2022-09-14 in_time", "2023-04-30 unmet"]


def test_an_annual_survey_leaves_the_intermediate_window_unmet():
    ship = certified(COASTAL, through=2023)
    ship.survey("2024-06-01", "annual")
    assert fates(ship, "2024-12-31")[2:] == ["2024-09-14 unmet"]


@pytest.mark.parametrize(
    ("on", "unsigned", "signed"),
    [("2026-01-05", "in_time", "in_time"), ("2026-06-14", "in_time", "in_time"), ("2026-06-15", "unmet", "late")],
)
def test_a_renewal(on, unsigned, signed):
    ship = certified(through=2025)
    number = ship.apply("2026-01-05", "renewal")
    ship.move(on, number, "survey_passed")
    assert fates(ship, "2026-12-31")[4:] == [f"2026-06-14 {unsigned}"]
    ship.sign(on, number)
    assert fates(ship, "2026-12-31")[4:] == [f"2026-06-14 {signed}"]


@pytest.mark.parametrize(("on", "left"), [("2022-09-14", []), ("2022-09-15", ["2022-09-14 unmet"])])
def test_a_scrapped_vessel_owes_only_what_it_had_missed(on, left):
    ship = certified()
    ship.enter(ev.Invalidated, on, ground="scrapped", final=True)
    assert fates(ship, "2099-01-01") == left


@pytest.mark.parametrize(
    ("told", "outcomes"),
    [
        ({"last_survey_on": "2023-03-14"}, "assumed in_time"),
        ({"last_survey_on": "2023-09-14", "last_survey_kind": "annual"}, "assumed in_time"),
        ({"last_survey_on": "2023-09-15"}, "assumed late"),
        ({"last_survey_on": "2022-06-01"}, "in_time unmet"),
        ({"last_survey_on": "2021-06-15"}, "unmet unmet"),
        ({"assumed_through": "2023-09-14"}, "assumed assumed"),
        ({"assumed_through": "2023-09-13"}, "assumed unmet"),
        ({"last_survey_on": "2023-06-01", "last_survey_kind": "occasional"}, "assumed unmet"),
        ({"last_survey_on": "2023-06-01", "next_anniversary": "2024-06-14"}, "assumed in_time"),
        ({"last_survey_on": "2023-06-01", "next_anniversary": "2024-05-31"}, "assumed assumed"),
    ],
)
def test_a_ledgers_one_date_speaks_for_one_window(told, outcomes):
    first, second = outcomes.split()
    ship = from_ledger(as_of="2023-12-01", **told)
    assert fates(ship, "2023-09-14") == [f"2022-09-14 {first}", f"2023-09-14 {second}"]


def test_what_a_ledger_showed_outlasts_the_next_term():
    ship = from_ledger(as_of="2026-01-10", last_survey_on="2025-06-01")
    ship.survey("2026-06-01", "renewal")
    assert [line.split()[1] for line in fates(ship, "2026-12-31")] == ["assumed"] * 3 + ["in_time"] * 2


def test_a_deficiency_counts_once_as_first_found_even_if_it_is_put_right():
    ship = certified()
    number = ship.apply("2022-06-01", "annual")
    for on, result in (("2022-06-01", "fail"), ("2022-06-02", "fail"), ("2022-06-03", "pass")):
        ship.answer(on, number, {"hull": result, "lights": "pass"})
    ship.move("2022-06-03", number, "survey_passed")
    ship.sign("2022-06-03", number)
    assert [(found.target, found.on) for found in ever_found(ship.cycle().surveys[number])] == [
        ("hull", D("2022-06-01"))
    ]


def test_a_move_counts_from_the_next_day_and_an_amended_port_from_the_start():
    ship = certified(home_port="甲巷")
    ship.record(ev.Amended(on="2022-01-01", details={"home_port": "甲港"}))
    moving = ship.passes("2022-02-01", "occasional", occasion="change")
    ship.sign("2022-02-01", moving, recorded={"details": {"home_port": "乙港"}})
    ship.survey("2022-02-15", "occasional", "change")
    ship.record(ev.Amended(on="2022-02-20", details={"home_port": "丙港"}))
    ship.record(ev.Amended(on="2022-03-01", details={"office_id": AWAY}))
    days = ("2021-01-01", "2022-02-01", "2022-02-02", "2022-03-01", "2022-03-02")
    homes = [Home(HOME, "甲港")] * 2 + [Home(HOME, "丙港")] * 2 + [Home(AWAY, "丙港")]
    assert [Homes(ship.history).on(D(day)) for day in days] == homes


def test_a_port_that_is_not_known_is_blank():
    assert Homes(Ship(home_port="甲港").history).on(D("2022-01-01")) == Home(HOME, "甲港")
    ship = certified()
    assert Homes(ship.history).on(D("2022-01-01")) == Home(HOME, "")
    ship.record(ev.Amended(on="2022-01-01", details={"home_port": None}))
    assert Homes(ship.history).on(D("2022-01-01")) == Home(HOME, "")
