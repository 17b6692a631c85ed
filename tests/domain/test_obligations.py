"""The other things with a date: bottom, shaft and boiler, special surveys, and the office's deadlines."""

import pytest

from shipsurvey.domain import obligations
from shipsurvey.domain.standing import standing
from shipsurvey.domain.working_days import WorkingDays
from tests.domain.ships import AWAY, COASTAL, FISHING, OLD_SHIP, D, Ship, certified, from_ledger


class TestRecurringSurveys:
    @pytest.mark.parametrize(("facts", "due"), [({}, "2024-06-14"), ({"vessel_type": "高速客船"}, "2022-06-14")])
    def test_the_bottom_is_due_in_three_years_or_in_one(self, facts, due):  # Coastal 1-2.1.6
        assert certified(COASTAL, **facts).due("2021-07-01") == {"bottom": due}

    @pytest.mark.parametrize(
        ("kind", "passed", "status"),
        [
            ("bottom", "2024-06-14", "valid"),
            ("bottom", "2024-06-15", "lapsed"),
            ("renewal", "2024-06-14", "valid"),
            ("shaft", "2024-06-14", "lapsed"),
        ],
    )
    def test_one_that_was_passed_in_time_may_await_its_signature(self, kind, passed, status):
        ship = certified(COASTAL, through=2023)
        ship.survey("2024-06-01", "intermediate")
        ship.passes(passed, kind)
        assert ship.statuses("2024-06-20") == [status]


class TestBoilers:
    """Coastal 1-23.2: twice in each five years, and at most 36 months apart."""

    def seen(self, *days, ship=None):
        ship = ship or certified(COASTAL, boiler=True)
        for day in days:
            ship.serviced(day, "boiler")
        return ship

    @pytest.mark.parametrize(
        ("days", "due"),
        [
            ([], "2024-06-14"),
            (["2024-06-01"], "2026-06-14"),  # That of the initial survey is not one of the two.
            (["2021-06-16", "2024-06-01"], "2027-05-31"),
        ],
    )
    def test_the_second_is_due_by_the_expiry(self, days, due):
        assert self.seen(*days).due("2024-06-10")["boiler"] == due

    @pytest.mark.parametrize(("first", "due"), [("2021-06-14", "2026-06-14"), ("2021-06-15", "2027-05-31")])
    def test_for_a_ledgers_term_they_count_from_its_first_day(self, first, due):
        ship = self.seen(first, "2024-06-01", ship=from_ledger(COASTAL, facts={"boiler": True}))
        assert ship.due("2024-06-10")["boiler"] == due

    def test_a_term_that_the_issuer_shortened_still_needs_both(self):
        ship = Ship(COASTAL, boiler=True)
        ship.survey("2021-06-15", "initial", valid_until="2026-06-12")
        assert self.seen("2024-06-01", ship=ship).due("2024-06-01")["boiler"] == "2026-06-12"

    def test_a_term_that_follows_29_february_is_a_full_one(self):
        ship = Ship(COASTAL, boiler=True)
        ship.survey("2021-06-15", "initial", valid_until="2024-02-29")
        ship.survey("2024-02-01", "renewal")
        assert self.seen("2024-02-15", "2026-06-01", ship=ship).due("2026-06-01")["boiler"] == "2029-05-31"

    def test_a_renewal_that_awaits_signature_includes_the_second(self):
        ship = self.seen("2024-06-01", ship=certified(COASTAL, through=2025, boiler=True))
        ship.extend("2026-06-01", "2026-07-31")
        ship.passes("2026-07-31", "renewal")
        assert ship.open_on("2026-08-01") == ["expired"]

    @pytest.mark.parametrize(
        ("days", "due"),
        [
            (["2024-07-01"], "2027-06-30"),  # It has not been known for five years.
            (["2021-06-14", "2024-07-01"], "2026-06-14"),
            (["2021-06-14", "2021-06-15", "2024-07-01"], "2027-06-30"),
        ],
    )
    def test_a_passenger_ships_short_terms_are_counted_together(self, days, due):
        ship = from_ledger(COASTAL, "2024-07-01", {"boiler": True, "category": "passenger"})
        assert self.seen(*days, ship=ship).due("2024-07-01")["boiler"] == due


class TestTheFirstSpecialSurvey:
    """Coastal 1-2.1.8: within six months either side of the age that the office enters."""

    def test_its_window(self):
        window = obligations.first_special_window(Ship(COASTAL, **OLD_SHIP).cycle())
        assert (window.opens, window.closes) == (D("2022-11-01"), D("2023-11-01"))

    @pytest.mark.parametrize(
        ("rulebook", "facts"),
        [(FISHING, OLD_SHIP), (COASTAL, {"built_on": "1994-05-01"}), (COASTAL, {"special_survey_age_years": 29})],
    )
    def test_it_needs_the_rule_the_age_and_the_day_of_building(self, rulebook, facts):
        assert obligations.first_special_window(Ship(rulebook, **facts).cycle()) is None

    def test_passed_on_its_last_day_it_may_await_its_signature(self):
        ship = certified(COASTAL, through=2023, **OLD_SHIP)
        survey = ship.passes("2023-11-01", "special")
        assert ship.statuses("2023-11-02") == ["valid"]
        ship.sign("2023-11-03", survey)
        assert "special" not in ship.due("2023-11-03")


class TestAfterAHeldWindow:
    """Fishing 2-1.4.3: an application holds its own window alone."""

    def test_the_next_is_owed_once_that_one_has_closed(self):
        ship = certified()
        ship.apply("2022-09-01", "annual")
        assert (ship.due("2022-09-14"), ship.due("2022-09-15")) == ({}, {"annual": "2023-09-14"})

    def test_after_the_last_comes_the_renewal(self):
        ship = certified(through=2024)
        assert ship.due("2025-09-15") == {}
        ship.apply("2025-09-01", "annual")
        assert ship.due("2025-09-15") == {"renewal": "2026-06-14"}


def test_an_item_is_named_with_what_it_is_about():
    ship = certified(COASTAL)
    ship.condition("2021-08-01", "2021-08-31", "new pump")
    ship.waiver("2021-08-01", "2021-09-30")
    said = [item.text.en for item in ship.standing("2021-08-01").obligations]
    assert said == ["Time-limited item: new pump", "Dated waiver: on order", "Bottom inspection"]


def test_the_office_owes_what_it_has_not_done_for_surveys_in_hand():  # Fishing 2-1.5
    ship = certified()
    ship.move("2022-07-04", ship.apply("2022-07-04", "occasional"), "survey_failed")
    visit = ship.passes("2022-07-04", "annual", office_id=AWAY)
    ship.move("2022-07-04", visit, "survey_accepted")
    ship.sign("2022-07-05", visit)
    waiting = ship.apply("2022-07-05", "occasional")
    found = standing(ship.cycle(), D("2022-07-05"), lambda _: WorkingDays()).obligations
    assert [(item.kind, str(item.due), item.number, item.party, item.lapses) for item in found] == [
        ("reply", "2022-07-08", waiting, "office", False),
        ("transfer", "2022-07-12", visit, "office", False),
    ]
