"""Dating and standing under each regime. Every expected date is worked from the clause that the test names."""

from datetime import date

import pytest

from shipsurvey.domain import editions
from shipsurvey.domain.regime import TermRule
from shipsurvey.domain.whatif import plan
from shipsurvey.errors import InputError

FISHING, COASTAL = "inland-fishing-2017", "coastal-load-lines-2020"
FLOATING, CLASS = "inland-floating-2024", "kr-hull-equipment-2012"


class History:
    """A vessel and what happened to it. An event counts only from its own day, so any day can be asked about."""

    def __init__(self, rulebook, *events, **facts):
        self.rulebook, self.events, self.facts = rulebook, list(events), facts

    def then(self, *events):
        return History(self.rulebook, *self.events, *events, **self.facts)

    def standing(self, on):
        return plan({"rulebook": self.rulebook, "on": on, "events": self.events, "vessel": self.facts})

    def status(self, on):
        return self.standing(on).status

    def certificate(self, on):
        found = self.standing(on)
        return f"{found.status}, last day {found.valid_until}"

    def next_survey(self, on):
        window = self.standing(on).next_survey
        return f"{window.kind}, {window.opens} to {window.closes}"

    def due_dates(self, on):
        return {item.kind: str(item.due) for item in self.standing(on).obligations}


def passed(on, survey, **more):
    return {"type": "survey_passed", "on": on, "survey": survey, **more}


def applied(on, survey):
    return {"type": "survey_applied", "on": on, "survey": survey}


def event(kind, on, /, **more):
    return {"type": kind, "on": on, **more}


# Most histories begin with this survey. Its five-year term ends on 2026-06-14, and each year's window runs from
# 14 March to 14 September.
INITIAL = passed("2021-06-15", "initial")
ANNUAL_2022 = passed("2022-06-01", "annual")
ANNUAL_2023 = passed("2023-06-01", "annual")
ANNUAL_2024 = passed("2024-06-01", "annual")
ANNUAL_2025 = passed("2025-06-01", "annual")

# Every survey of a term, up to its renewal.
FISHING_TERM = [INITIAL, ANNUAL_2022, ANNUAL_2023, ANNUAL_2024, ANNUAL_2025]
CLASS_TERM = [INITIAL, ANNUAL_2022, ANNUAL_2023, passed("2024-06-01", "intermediate"), ANNUAL_2025]
COASTAL_TERM = [*CLASS_TERM, passed("2024-06-01", "bottom")]


class TestFishingWindows:
    def test_nothing_counts_before_it_happens(self):
        boat = History(FISHING, INITIAL)
        assert boat.status("2021-06-14") == "uncertified"
        assert boat.status("2021-06-15") == "valid"

    def test_both_ends_of_a_window_count(self):
        boat = History(FISHING, INITIAL)
        assert boat.status("2022-03-13") == "valid"
        assert boat.status("2022-03-14") == "due"
        assert boat.status("2022-09-14") == "due"
        assert boat.status("2022-09-15") == "lapsed"

    def test_an_anniversary_on_29_february_comes_back_in_leap_years(self):
        boat = History(FISHING, passed("2023-03-01", "initial", valid_until="2028-02-28"))
        assert boat.next_survey("2023-04-01") == "annual, 2023-11-28 to 2024-05-28"

        boat = History(FISHING, passed("2024-03-01", "initial", valid_until="2028-02-29"))
        assert boat.next_survey("2024-04-01") == "annual, 2024-11-28 to 2025-05-28"

    def test_an_application_holds_only_if_made_in_time(self):
        boat = History(FISHING, INITIAL)
        assert boat.then(applied("2022-09-14", "annual")).status("2022-09-20") == "overdue"
        assert boat.then(applied("2022-09-15", "annual")).status("2022-09-20") == "lapsed"
        assert boat.then(applied("2022-09-14", "occasional")).status("2022-09-20") == "lapsed"

    @pytest.mark.parametrize("end", ["survey_refused", "survey_withdrawn", "survey_failed"])
    def test_an_overdue_certificate_lapses_when_the_application_ends(self, end):
        boat = History(FISHING, INITIAL, applied("2022-09-14", "annual"), event(end, "2022-09-25"))
        assert boat.status("2022-09-24") == "overdue"
        assert boat.status("2022-09-25") == "lapsed"
        assert boat.standing("2022-10-01").reasons[0].since == date(2022, 9, 25)

    def test_last_years_application_does_not_hold_this_years_window(self):
        boat = History(FISHING, INITIAL, applied("2022-09-14", "annual"), passed("2022-09-14", "annual"))
        assert boat.status("2023-09-15") == "lapsed"

    def test_a_failed_annual_withdraws_the_certificate_until_one_is_passed(self):
        boat = History(FISHING, INITIAL, applied("2022-05-01", "annual"), event("survey_failed", "2022-05-05"))
        assert boat.status("2022-05-05") == "lapsed"
        assert boat.then(passed("2022-06-01", "annual")).status("2022-06-01") == "valid"

    @pytest.mark.parametrize(
        ("completed", "next_survey"),
        [
            pytest.param("2022-03-13", "annual, 2022-12-12 to 2023-06-12", id="a day early"),
            pytest.param("2022-03-14", "annual, 2023-03-14 to 2023-09-14", id="first day of the window"),
            pytest.param("2022-09-14", "annual, 2023-03-14 to 2023-09-14", id="last day of the window"),
            pytest.param("2022-09-15", "annual, 2023-06-14 to 2023-12-14", id="a day late"),
        ],
    )
    def test_early_and_late_annuals_move_the_anniversary(self, completed, next_survey):
        boat = History(FISHING, INITIAL, passed(completed, "annual"))
        assert boat.certificate(completed) == "valid, last day 2026-06-14"
        assert boat.next_survey(completed) == next_survey

    @pytest.mark.parametrize("chosen", ["2023-01-09", "2023-04-09"])
    def test_the_chosen_anniversary_may_be_12_to_15_months_off(self, chosen):
        boat = History(FISHING, INITIAL, passed("2022-01-10", "annual", next_anniversary=chosen))
        assert str(boat.standing("2022-02-01").next_survey.anniversary) == chosen

    @pytest.mark.parametrize("chosen", ["2023-01-08", "2023-04-10"])
    def test_an_anniversary_a_day_outside_those_months_is_refused(self, chosen):
        boat = History(FISHING, INITIAL, passed("2022-01-10", "annual", next_anniversary=chosen))
        with pytest.raises(InputError, match=r"events\[2\].*2023-01-09 to 2023-04-09.*2-2.2.3.2.2"):
            boat.standing("2022-02-01")

    def test_a_moved_window_that_would_reach_the_expiry_gives_way_to_the_renewal(self):
        # 2025-03-15 gives 2026-03-14, whose window closes on the expiry. A day earlier still fits.
        boat = History(FISHING, INITIAL, ANNUAL_2022, ANNUAL_2023)
        assert boat.then(passed("2025-03-14", "occasional")).standing("2025-03-14").next_survey.kind == "annual"
        assert boat.then(passed("2025-03-15", "occasional")).standing("2025-03-15").next_survey.kind == "renewal"


class TestFishingRenewal:
    @pytest.mark.parametrize(
        ("completed", "survey", "last_day", "next_window"),
        [
            pytest.param("2026-03-13", "renewal", "2031-03-12", "2026-12-12 to 2027-06-12", id="a day early"),
            pytest.param("2026-03-14", "renewal", "2031-06-14", "2027-03-14 to 2027-09-14", id="window's first day"),
            pytest.param("2026-06-14", "renewal", "2031-06-14", "2027-03-14 to 2027-09-14", id="window's last day"),
            pytest.param("2026-08-20", "renewal", "2031-06-14", "2027-05-19 to 2027-11-19", id="late"),
            pytest.param("2026-08-20", "occasional", "2031-06-14", "2027-05-19 to 2027-11-19", id="reinstated"),
        ],
    )
    def test_early_timely_and_late(self, completed, survey, last_day, next_window):
        boat = History(FISHING, *FISHING_TERM, passed(completed, survey))
        assert boat.certificate(completed) == f"valid, last day {last_day}"
        assert boat.next_survey(completed) == f"annual, {next_window}"

    def test_an_annual_survey_does_not_renew_an_expired_certificate(self):
        boat = History(FISHING, *FISHING_TERM, passed("2026-06-15", "annual"))
        assert boat.certificate("2026-06-15") == "expired, last day 2026-06-14"

    def test_an_application_for_renewal_ends_with_the_survey_that_reinstates(self):
        boat = History(FISHING, *FISHING_TERM, applied("2026-07-01", "renewal"), passed("2026-07-01", "occasional"))
        assert boat.status("2027-09-30") == "due"
        assert boat.status("2027-10-01") == "lapsed"

    def test_laying_up_matters_only_when_late(self):
        boat = History(FISHING, *FISHING_TERM, passed("2026-06-01", "renewal", laid_up=True))
        assert boat.certificate("2026-06-01") == "valid, last day 2031-06-14"

    def test_a_term_can_be_shortened_but_not_lengthened(self):
        shortened = History(FISHING, passed("2021-06-15", "initial", valid_until="2024-01-31"))
        assert shortened.certificate("2021-07-01") == "valid, last day 2024-01-31"
        assert shortened.next_survey("2021-07-01") == "annual, 2021-10-31 to 2022-04-30"

        lengthened = History(FISHING, passed("2021-06-15", "initial", valid_until="2026-06-15"))
        with pytest.raises(InputError, match="never lengthened"):
            lengthened.standing("2021-07-01")

    def test_a_whole_term_after_expiry_needs_the_laid_up_dating(self):
        boat = History(FISHING, *FISHING_TERM, passed("2031-06-15", "occasional"))
        with pytest.raises(InputError, match="more than a whole term"):
            boat.standing("2031-07-01")


class TestFishingGrounds:
    @pytest.mark.parametrize(
        ("ground", "clause"),
        [
            ("not_applied", "2-2.4.1.2"),
            ("unauthorised_alteration", "2-2.4.1.3"),
            ("operation_mismatch", "2-2.4.1.4"),
            ("major_damage", "2-2.4.1.5"),
            ("unauthorised_change", "2-2.4.1.6"),
            ("equipment_mismatch", "2-2.4.1.7"),
            ("casualty", "2-2.4.1.8"),
        ],
    )
    def test_an_occasional_survey_restores_with_the_dates_unchanged(self, ground, clause):
        boat = History(FISHING, INITIAL, event("invalidated", "2021-11-02", ground=ground))
        assert [reason.clause for reason in boat.standing("2021-11-02").reasons] == [clause]

        restored = boat.then(passed("2021-12-01", "occasional"))
        assert restored.certificate("2021-12-01") == "valid, last day 2026-06-14"
        assert restored.next_survey("2021-12-01") == "annual, 2022-03-14 to 2022-09-14"

    def test_an_annual_survey_does_not_undo_a_casualty(self):
        boat = History(FISHING, INITIAL, ANNUAL_2022, event("invalidated", "2022-05-01", ground="casualty"))
        assert boat.status("2022-07-01") == "lapsed"

    def test_scrapping_is_final(self):
        boat = History(FISHING, INITIAL, event("invalidated", "2021-11-02", ground="scrapped"))
        assert boat.status("2030-01-01") == "cancelled"
        with pytest.raises(InputError, match="final"):
            boat.then(passed("2022-01-01", "occasional")).standing("2030-01-01")

    def test_a_time_limited_item(self):
        boat = History(FISHING, INITIAL, event("condition_imposed", "2021-06-15", due="2021-08-31"))
        assert boat.status("2021-08-31") == "valid"
        assert boat.status("2021-09-01") == "lapsed"

        cleared_in_time = boat.then(event("condition_cleared", "2021-08-31"))
        assert cleared_in_time.status("2021-09-01") == "valid"

        surveyed_afterwards = boat.then(passed("2021-09-10", "occasional"))
        assert surveyed_afterwards.status("2021-09-10") == "valid"

        cleared_late = boat.then(event("condition_cleared", "2021-09-01"))
        with pytest.raises(InputError, match="only an occasional survey"):
            cleared_late.standing("2021-09-01")


class TestTemporaryCertificates:
    BOAT = History(FISHING, INITIAL, event("temporary_certificate_issued", "2022-07-01", until="2022-09-30"))

    def test_it_outlasts_the_window_and_then_expires(self):
        assert self.BOAT.status("2022-09-30") == "temporary"
        assert self.BOAT.certificate("2022-10-01") == "expired, last day 2022-09-30"

    def test_three_months_at_most(self):
        boat = History(FISHING, INITIAL, event("temporary_certificate_issued", "2022-07-01", until="2022-10-01"))
        with pytest.raises(InputError, match="2022-07-01 to 2022-09-30"):
            boat.standing("2022-10-01")

    def test_a_passed_survey_brings_the_full_certificate_back(self):
        boat = self.BOAT.then(passed("2022-08-01", "annual"))
        assert boat.certificate("2022-08-01") == "valid, last day 2026-06-14"

    def test_only_a_later_ground_voids_it(self):
        casualty_before = self.BOAT.then(event("invalidated", "2022-06-30", ground="casualty"))
        assert casualty_before.status("2022-07-02") == "temporary"

        casualty_after = self.BOAT.then(event("invalidated", "2022-07-02", ground="casualty"))
        assert casualty_after.status("2022-07-02") == "lapsed"

    def test_a_trial_certificate_replaces_nothing(self):
        trial = event("temporary_certificate_issued", "2021-06-01", until="2021-06-03", purpose="trial")
        boat = History(FISHING, trial)
        assert boat.status("2021-06-03") == "temporary"
        assert boat.status("2021-06-04") == "uncertified"


class TestCoastal:
    def test_the_intermediate_may_come_at_the_second_anniversary(self):
        ship = History(COASTAL, INITIAL, ANNUAL_2022, passed("2023-06-01", "intermediate"))
        assert ship.certificate("2024-04-01") == "due, last day 2026-06-14"
        assert ship.next_survey("2024-04-01") == "annual, 2024-03-14 to 2024-09-14"

    @pytest.mark.parametrize("rulebook", [COASTAL, FLOATING, CLASS])
    def test_an_annual_does_not_stand_for_the_intermediate(self, rulebook):
        ship = History(rulebook, INITIAL, ANNUAL_2022, ANNUAL_2023, ANNUAL_2024)
        assert ship.certificate("2024-06-02") == "due, last day 2026-06-14"
        assert ship.standing("2024-06-02").next_survey.kind == "intermediate"

    @pytest.mark.parametrize("rulebook", [COASTAL, FLOATING, CLASS])
    def test_the_intermediate_may_follow_the_annual_in_the_second_window(self, rulebook):
        ship = History(rulebook, INITIAL, ANNUAL_2022, ANNUAL_2023, passed("2023-09-14", "intermediate"))
        assert ship.certificate("2023-10-01") == "valid, last day 2026-06-14"
        assert ship.next_survey("2023-10-01") == "annual, 2024-03-14 to 2024-09-14"

    def test_an_intermediate_between_the_windows_does_not_count(self):
        ship = History(COASTAL, INITIAL, ANNUAL_2022, ANNUAL_2023, passed("2023-09-15", "intermediate"))
        assert ship.certificate("2023-10-01") == "valid, last day 2026-06-14"
        assert ship.next_survey("2023-10-01") == "intermediate, 2024-03-14 to 2024-09-14"

    def test_an_intermediate_at_the_first_anniversary_is_only_an_annual(self):
        ship = History(COASTAL, INITIAL, passed("2022-06-01", "intermediate"), ANNUAL_2023)
        assert ship.standing("2024-01-01").next_survey.kind == "intermediate"

    def test_anniversaries_never_move(self):
        surveyed_early = History(COASTAL, INITIAL, passed("2022-01-10", "annual"))
        assert surveyed_early.next_survey("2022-02-01") == "annual, 2022-03-14 to 2022-09-14"

        surveyed_late = History(COASTAL, INITIAL, passed("2022-11-01", "occasional"))
        assert surveyed_late.next_survey("2022-11-01") == "annual, 2023-03-14 to 2023-09-14"

    def test_reinstatement_makes_good_every_missed_survey(self):
        found = History(COASTAL, INITIAL, passed("2024-10-01", "occasional")).standing("2024-10-01")
        assert found.status == "valid"
        assert found.next_survey.kind == "annual"
        assert found.next_survey.ordinal == 4

    def test_a_missed_bottom_inspection_lapses_the_certificate(self):
        ship = History(COASTAL, *CLASS_TERM)  # It has every survey but the bottom's.
        assert ship.status("2024-06-14") == "valid"
        assert ship.status("2024-06-15") == "lapsed"

    def test_a_late_renewal_keeps_the_cycle(self):
        ship = History(COASTAL, *COASTAL_TERM, passed("2026-08-20", "occasional"))
        assert ship.certificate("2026-08-20") == "valid, last day 2031-06-14"
        assert ship.next_survey("2026-08-20") == "annual, 2027-03-14 to 2027-09-14"

    def test_an_extension_does_not_move_the_next_term(self):
        ship = History(COASTAL, *COASTAL_TERM, event("extended", "2026-06-10", until="2026-09-14"))
        assert ship.status("2026-09-15") == "expired"

        renewed = ship.then(passed("2026-09-01", "renewal"))
        assert renewed.certificate("2026-09-01") == "valid, last day 2031-06-14"

    def test_an_extension_is_of_three_months_at_most(self):
        ship = History(COASTAL, *COASTAL_TERM, event("extended", "2026-06-10", until="2026-09-15"))
        with pytest.raises(InputError, match=r"2.2.2\(5\)"):
            ship.standing("2026-09-01")

    def test_a_fishing_vessel_gets_no_such_extension(self):
        boat = History(FISHING, *FISHING_TERM, event("extended", "2026-06-10", until="2026-09-14"))
        with pytest.raises(InputError, match="no extension"):
            boat.standing("2026-09-01")

    def test_a_short_term_can_be_made_up_to_the_full_one(self):
        ship = History(
            COASTAL,
            passed("2021-06-15", "initial", valid_until="2022-06-14"),
            event("extended", "2022-04-01", until="2026-06-14"),
        )
        assert ship.certificate("2022-04-01") == "due, last day 2026-06-14"
        assert ship.next_survey("2022-04-01") == "annual, 2022-03-14 to 2022-09-14"

    def test_an_initial_survey_after_a_long_lapse_keeps_the_old_cycle(self):
        ship = History(COASTAL, INITIAL, passed("2032-01-10", "initial"))
        assert ship.certificate("2032-01-10") == "valid, last day 2036-06-14"

    @pytest.mark.parametrize(
        ("facts", "due"),
        [
            ({"shaft_bearing": "oil"}, "2026-06-14"),
            ({"shaft_bearing": "oil", "category": "passenger"}, "2025-06-14"),
            ({"shaft_bearing": "water_unprotected_single"}, "2024-06-14"),
            ({}, "2024-06-14"),
        ],
    )
    def test_shaft_intervals(self, facts, due):
        ship = History(COASTAL, INITIAL, propeller_shaft=True, **facts)
        assert ship.due_dates("2021-07-01")["shaft"] == due

    def test_a_water_lubricated_shaft_is_put_off_once(self):
        ship = History(COASTAL, INITIAL, ANNUAL_2022, ANNUAL_2023, propeller_shaft=True)
        once = ship.then(event("extended", "2024-01-01", until="2025-06-14", survey="shaft"))
        assert once.due_dates("2024-01-01")["shaft"] == "2025-06-14"

        twice = once.then(event("extended", "2024-01-01", until="2025-07-01", survey="shaft"))
        with pytest.raises(InputError, match="no further extension"):
            twice.standing("2024-02-01")

    def test_special_surveys_of_an_old_ship(self):
        # The ship turns 29 on 2023-05-01, and has six months more for its first special survey.
        ship = History(COASTAL, INITIAL, ANNUAL_2022, built_on="1994-05-01", special_survey_age_years=29)
        assert ship.due_dates("2022-07-01")["special"] == "2023-11-01"

        only_an_annual = ship.then(ANNUAL_2023)
        assert only_an_annual.status("2023-11-01") == "valid"
        assert only_an_annual.status("2023-11-02") == "lapsed"

        first_special = ship.then(passed("2023-06-01", "special"))
        assert first_special.certificate("2023-06-01") == "valid, last day 2024-06-14"
        assert first_special.next_survey("2023-06-01") == "special, 2024-03-14 to 2024-06-14"

        second_special = first_special.then(passed("2024-08-01", "special"))
        assert second_special.certificate("2024-08-01") == "valid, last day 2025-06-14"


class TestBorrowedRegimes:
    @pytest.mark.parametrize(
        ("category", "last_day"),
        [
            ("work", date(2026, 6, 14)),
            ("special", date(2026, 6, 14)),
            ("service", date(2023, 6, 14)),
        ],
    )
    def test_floating_terms(self, category, last_day):
        facility = History(FLOATING, INITIAL, category=category)
        assert facility.standing("2021-07-01").valid_until == last_day

    @pytest.mark.parametrize(("rulebook", "borrowed"), [(FLOATING, True), (CLASS, True), (COASTAL, False)])
    def test_a_borrowed_regime_says_so(self, rulebook, borrowed):
        reasons = History(rulebook, INITIAL).standing("2021-07-01").reasons
        assert any(reason.code == "borrowed_regime" for reason in reasons) is borrowed

    def test_a_bottom_inspection_changes_nothing_in_the_class_cycle(self):
        ship = History(CLASS, *CLASS_TERM, passed("2024-06-01", "bottom"))
        assert ship.certificate("2026-04-01") == "due, last day 2026-06-14"
        assert ship.next_survey("2026-04-01") == "renewal, 2026-03-14 to 2026-06-14"

    def test_late_servicing_is_flagged_but_does_not_stop_the_facility(self):
        serviced = event("serviced", "2021-12-01", kind="liferaft_service")
        found = History(FLOATING, INITIAL, ANNUAL_2022, serviced, liferafts=True).standing("2022-12-01")
        assert found.status == "valid"
        assert found.reasons[1].code == "late"
        assert found.obligations[0].due == date(2022, 11, 30)

    def test_an_early_survey_still_leaves_the_intermediate_third(self):
        ship = History(CLASS, INITIAL, passed("2022-01-10", "annual"), passed("2023-01-10", "annual"))
        assert ship.certificate("2023-02-01") == "valid, last day 2026-06-14"
        assert ship.next_survey("2023-02-01") == "intermediate, 2023-10-09 to 2024-04-09"

    def test_early_surveys_cannot_use_up_the_intermediate_one_in_the_first_year(self):
        ship = History(
            CLASS,
            INITIAL,
            passed("2022-06-01", "annual"),
            passed("2022-06-02", "annual"),
            passed("2022-06-03", "intermediate"),
        )
        assert ship.standing("2022-06-04").next_survey.kind == "intermediate"


@pytest.mark.parametrize(
    ("events", "message"),
    [
        ([passed("2021-06-15", "annual")], "initial survey comes first"),
        ([INITIAL, passed("2023-06-01", "intermediate")], "no intermediate survey"),
        ([event("invalidated", "2021-06-15", ground="casulty")], "did you mean casualty"),
        ([passed(20210615, "initial")], "write a date as"),
        ([passed("2021-06-15", "initial", laidup=True)], "did you mean laid_up"),
    ],
)
def test_a_history_that_cannot_be_is_refused(events, message):
    with pytest.raises(InputError, match=message):
        History(FISHING, *events).standing("2026-01-01")


@pytest.mark.parametrize(("category", "months"), [("service", 24), ("special", 36), ("work", 60)])
def test_the_first_term_that_fits_is_taken(category, months):
    terms = [TermRule(months=24, when={"category": ["service"]}), TermRule(months=36, when={"category": ["special"]})]
    regime = editions.shipped("inland-floating-2024").regime.model_copy(update={"terms": [*terms, TermRule(months=60)]})
    assert regime.term_months({"category": category}) == months
