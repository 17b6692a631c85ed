"""Dating and standing under each regime. Every expected date is worked from the clause that the test names."""

from datetime import date

import pytest

from shipsurvey.domain.whatif import plan
from shipsurvey.errors import InputError

FISHING, COASTAL = "inland-fishing-2017", "coastal-load-lines-2020"
FLOATING, CLASS = "inland-floating-2024", "kr-hull-equipment-2012"


def passed(on, survey, **more):
    return {"type": "survey_passed", "on": on, "survey": survey, **more}


def event(kind, on, /, **more):
    return {"type": kind, "on": on, **more}


INITIAL = passed("2021-06-15", "initial")
ANNUALS = [INITIAL, *(passed(f"{year}-06-01", "annual") for year in range(2022, 2026))]
CLASS_TERM = [*ANNUALS[:3], passed("2024-06-01", "intermediate"), ANNUALS[4]]
SEA_TERM = [*CLASS_TERM, passed("2024-06-01", "bottom")]
APPLIED = event("survey_applied", "2022-09-14", survey="annual")


def run(on, *events, rulebook=FISHING, **vessel):
    return plan({"rulebook": rulebook, "on": on, "events": list(events), "vessel": vessel})


def brief(*args, **kwargs):
    found = run(*args, **kwargs)
    window = found.next_survey
    return f"{found.status} {found.valid_until} {window.kind} {window.opens} {window.closes}"


def status(*args, **kwargs):
    return run(*args, **kwargs).status


def owed(*args, **kwargs):
    return {item.kind: str(item.due) for item in run(*args, **kwargs).obligations}


class TestFishingWindows:
    def test_nothing_counts_before_it_happens(self):
        assert [status(day, INITIAL) for day in ("2021-06-14", "2021-06-15")] == ["uncertified", "valid"]

    def test_both_ends_of_a_window_count(self):
        days = ("2022-03-13", "2022-03-14", "2022-09-14", "2022-09-15")
        assert [status(day, INITIAL) for day in days] == ["valid", "due", "due", "lapsed"]

    def test_an_anniversary_on_29_february_comes_back_in_leap_years(self):
        events = [passed("2023-03-01", "initial", valid_until="2028-02-28")]
        assert brief("2023-04-01", *events).endswith("2023-11-28 2024-05-28")
        events = [passed("2024-03-01", "initial", valid_until="2028-02-29")]
        assert brief("2024-04-01", *events).endswith("2024-11-28 2025-05-28")

    def test_an_application_holds_only_if_made_in_time(self):
        assert status("2022-09-20", INITIAL, APPLIED) == "overdue"
        assert status("2022-09-20", INITIAL, APPLIED | {"on": "2022-09-15"}) == "lapsed"
        assert status("2022-09-20", INITIAL, APPLIED | {"survey": "occasional"}) == "lapsed"

    @pytest.mark.parametrize("end", ["survey_refused", "survey_withdrawn", "survey_failed"])
    def test_an_overdue_certificate_lapses_when_the_application_ends(self, end):
        events = INITIAL, APPLIED, event(end, "2022-09-25")
        assert [status(day, *events) for day in ("2022-09-24", "2022-09-25")] == ["overdue", "lapsed"]
        assert run("2022-10-01", *events).reasons[0].since == date(2022, 9, 25)

    def test_last_years_application_does_not_hold_this_years_window(self):
        assert status("2023-09-15", INITIAL, APPLIED, passed("2022-09-14", "annual")) == "lapsed"

    def test_a_failed_annual_withdraws_the_certificate_until_one_is_passed(self):
        events = [INITIAL, APPLIED | {"on": "2022-05-01"}, event("survey_failed", "2022-05-05")]
        assert status("2022-05-05", *events) == "lapsed"
        assert status("2022-06-01", *events, passed("2022-06-01", "annual")) == "valid"

    @pytest.mark.parametrize(
        ("completed", "window"),
        [
            ("2022-03-13", "2022-12-12 2023-06-12"),
            ("2022-03-14", "2023-03-14 2023-09-14"),
            ("2022-09-14", "2023-03-14 2023-09-14"),
            ("2022-09-15", "2023-06-14 2023-12-14"),
        ],
    )
    def test_early_and_late_annuals_move_the_anniversary(self, completed, window):
        assert brief(completed, INITIAL, passed(completed, "annual")) == f"valid 2026-06-14 annual {window}"

    @pytest.mark.parametrize(
        ("chosen", "allowed"), [("01-08", False), ("01-09", True), ("04-09", True), ("04-10", False)]
    )
    def test_the_chosen_anniversary_is_12_to_15_months_off(self, chosen, allowed):
        early = passed("2022-01-10", "annual", next_anniversary=f"2023-{chosen}")
        if allowed:
            assert str(run("2022-02-01", INITIAL, early).next_survey.anniversary) == f"2023-{chosen}"
        else:
            with pytest.raises(InputError, match=r"events\[2\].*2023-01-09 to 2023-04-09.*2-2.2.3.2.2"):
                run("2022-02-01", INITIAL, early)

    def test_a_moved_window_that_would_reach_the_expiry_gives_way_to_the_renewal(self):
        # 2025-03-15 gives 2026-03-14, whose window closes on the expiry. A day earlier still fits.
        for completed, kind in (("2025-03-14", "annual"), ("2025-03-15", "renewal")):
            late = passed(completed, "occasional")
            assert run(completed, *ANNUALS[:3], late).next_survey.kind == kind


class TestFishingRenewal:
    @pytest.mark.parametrize(
        ("completed", "survey", "result"),
        [
            ("2026-03-13", "renewal", "2031-03-12 annual 2026-12-12 2027-06-12"),
            ("2026-03-14", "renewal", "2031-06-14 annual 2027-03-14 2027-09-14"),
            ("2026-06-14", "renewal", "2031-06-14 annual 2027-03-14 2027-09-14"),
            ("2026-08-20", "renewal", "2031-06-14 annual 2027-05-19 2027-11-19"),
            ("2026-08-20", "occasional", "2031-06-14 annual 2027-05-19 2027-11-19"),
        ],
    )
    def test_early_timely_and_late(self, completed, survey, result):
        assert brief(completed, *ANNUALS, passed(completed, survey)) == f"valid {result}"

    def test_an_annual_survey_does_not_renew_an_expired_certificate(self):
        assert brief("2026-06-15", *ANNUALS, passed("2026-06-15", "annual")).startswith("expired 2026-06-14")

    def test_an_application_for_renewal_ends_with_the_survey_that_reinstates(self):
        events = [*ANNUALS, event("survey_applied", "2026-07-01", survey="renewal"), passed("2026-07-01", "occasional")]
        assert [status(day, *events) for day in ("2027-09-30", "2027-10-01")] == ["due", "lapsed"]

    def test_laying_up_matters_only_when_late(self):
        assert brief("2026-06-01", *ANNUALS, passed("2026-06-01", "renewal", laid_up=True)).startswith(
            "valid 2031-06-14"
        )

    def test_a_term_can_be_shortened_but_not_lengthened(self):
        short = passed("2021-06-15", "initial", valid_until="2024-01-31")
        assert brief("2021-07-01", short) == "valid 2024-01-31 annual 2021-10-31 2022-04-30"
        with pytest.raises(InputError, match="never lengthened"):
            run("2021-07-01", passed("2021-06-15", "initial", valid_until="2026-06-15"))

    def test_a_whole_term_after_expiry_needs_the_laid_up_dating(self):
        with pytest.raises(InputError, match="more than a whole term"):
            run("2031-07-01", *ANNUALS, passed("2031-06-15", "occasional"))


class TestFishingGrounds:
    @pytest.mark.parametrize(
        ("ground", "clause"),
        [
            ("not_applied", "2"),
            ("unauthorised_alteration", "3"),
            ("operation_mismatch", "4"),
            ("major_damage", "5"),
            ("unauthorised_change", "6"),
            ("equipment_mismatch", "7"),
            ("casualty", "8"),
        ],
    )
    def test_an_occasional_survey_restores_with_the_dates_unchanged(self, ground, clause):
        events = [INITIAL, event("invalidated", "2021-11-02", ground=ground)]
        assert [reason.clause for reason in run("2021-11-02", *events).reasons] == [f"2-2.4.1.{clause}"]
        restored = brief("2021-12-01", *events, passed("2021-12-01", "occasional"))
        assert restored == "valid 2026-06-14 annual 2022-03-14 2022-09-14"

    def test_an_annual_survey_does_not_undo_a_casualty(self):
        assert status("2022-07-01", *ANNUALS[:2], event("invalidated", "2022-05-01", ground="casualty")) == "lapsed"

    def test_scrapping_is_final(self):
        events = [INITIAL, event("invalidated", "2021-11-02", ground="scrapped")]
        assert status("2030-01-01", *events) == "cancelled"
        with pytest.raises(InputError, match="final"):
            run("2030-01-01", *events, passed("2022-01-01", "occasional"))

    def test_a_time_limited_item(self):
        events = [INITIAL, event("condition_imposed", "2021-06-15", due="2021-08-31")]
        assert [status(day, *events) for day in ("2021-08-31", "2021-09-01")] == ["valid", "lapsed"]
        assert status("2021-09-01", *events, event("condition_cleared", "2021-08-31")) == "valid"
        assert status("2021-09-10", *events, passed("2021-09-10", "occasional")) == "valid"
        with pytest.raises(InputError, match="only an occasional survey"):
            run("2021-09-01", *events, event("condition_cleared", "2021-09-01"))


class TestTemporaryCertificates:
    TEMPORARY = event("temporary_certificate_issued", "2022-07-01", until="2022-09-30")

    def test_it_outlasts_the_window_and_then_expires(self):
        assert status("2022-09-30", INITIAL, self.TEMPORARY) == "temporary"
        assert brief("2022-10-01", INITIAL, self.TEMPORARY).startswith("expired 2022-09-30")

    def test_three_months_at_most(self):
        with pytest.raises(InputError, match="2022-07-01 to 2022-09-30"):
            run("2022-10-01", INITIAL, self.TEMPORARY | {"until": "2022-10-01"})

    def test_a_passed_survey_brings_the_full_certificate_back(self):
        assert brief("2022-08-01", INITIAL, self.TEMPORARY, passed("2022-08-01", "annual")).startswith(
            "valid 2026-06-14"
        )

    def test_only_a_later_ground_voids_it(self):
        for day, expected in (("2022-06-30", "temporary"), ("2022-07-02", "lapsed")):
            assert (
                status("2022-07-02", INITIAL, self.TEMPORARY, event("invalidated", day, ground="casualty")) == expected
            )

    def test_a_trial_certificate_replaces_nothing(self):
        trial = event("temporary_certificate_issued", "2021-06-01", until="2021-06-03", purpose="trial")
        assert [status(day, trial) for day in ("2021-06-03", "2021-06-04")] == ["temporary", "uncertified"]


class TestCoastal:
    def test_the_intermediate_may_come_at_the_second_anniversary(self):
        events = [*ANNUALS[:2], passed("2023-06-01", "intermediate")]
        assert brief("2024-04-01", *events, rulebook=COASTAL) == "due 2026-06-14 annual 2024-03-14 2024-09-14"

    @pytest.mark.parametrize("rulebook", [COASTAL, FLOATING, CLASS])
    def test_an_annual_does_not_stand_for_the_intermediate(self, rulebook):
        assert brief("2024-06-02", *ANNUALS[:4], rulebook=rulebook).startswith("due 2026-06-14 intermediate")

    @pytest.mark.parametrize("rulebook", [COASTAL, FLOATING, CLASS])
    def test_the_intermediate_may_follow_the_annual_in_the_second_window(self, rulebook):
        found = brief("2023-10-01", *ANNUALS[:3], passed("2023-09-14", "intermediate"), rulebook=rulebook)
        assert found == "valid 2026-06-14 annual 2024-03-14 2024-09-14"

    def test_an_intermediate_between_the_windows_does_not_count(self):
        found = brief("2023-10-01", *ANNUALS[:3], passed("2023-09-15", "intermediate"), rulebook=COASTAL)
        assert found == "valid 2026-06-14 intermediate 2024-03-14 2024-09-14"

    def test_an_intermediate_at_the_first_anniversary_is_only_an_annual(self):
        events = [INITIAL, passed("2022-06-01", "intermediate"), ANNUALS[2]]
        assert run("2024-01-01", *events, rulebook=COASTAL).next_survey.kind == "intermediate"

    def test_anniversaries_never_move(self):
        early = brief("2022-02-01", INITIAL, passed("2022-01-10", "annual"), rulebook=COASTAL)
        late = brief("2022-11-01", INITIAL, passed("2022-11-01", "occasional"), rulebook=COASTAL)
        assert (early[-21:], late[-21:]) == ("2022-03-14 2022-09-14", "2023-03-14 2023-09-14")

    def test_reinstatement_makes_good_every_missed_survey(self):
        found = run("2024-10-01", INITIAL, passed("2024-10-01", "occasional"), rulebook=COASTAL)
        assert (found.status, found.next_survey.kind, found.next_survey.ordinal) == ("valid", "annual", 4)

    def test_a_missed_bottom_inspection_lapses_the_certificate(self):
        days = ("2024-06-14", "2024-06-15")
        assert [status(day, *CLASS_TERM, rulebook=COASTAL) for day in days] == ["valid", "lapsed"]

    def test_a_late_renewal_keeps_the_cycle(self):
        events = [*SEA_TERM, passed("2026-08-20", "occasional")]
        assert brief("2026-08-20", *events, rulebook=COASTAL) == "valid 2031-06-14 annual 2027-03-14 2027-09-14"

    def test_an_extension_of_three_months_at_most_does_not_move_the_next_term(self):
        extended = event("extended", "2026-06-10", until="2026-09-14")
        assert status("2026-09-15", *SEA_TERM, extended, rulebook=COASTAL) == "expired"
        renewed = brief("2026-09-01", *SEA_TERM, extended, passed("2026-09-01", "renewal"), rulebook=COASTAL)
        assert renewed.startswith("valid 2031-06-14")
        with pytest.raises(InputError, match=r"2.2.2\(5\)"):
            run("2026-09-01", *SEA_TERM, extended | {"until": "2026-09-15"}, rulebook=COASTAL)
        with pytest.raises(InputError, match="no extension"):
            run("2026-09-01", *ANNUALS, extended)

    def test_a_short_term_can_be_made_up_to_the_full_one(self):
        events = [INITIAL | {"valid_until": "2022-06-14"}, event("extended", "2022-04-01", until="2026-06-14")]
        assert brief("2022-04-01", *events, rulebook=COASTAL) == "due 2026-06-14 annual 2022-03-14 2022-09-14"

    def test_an_initial_survey_after_a_long_lapse_keeps_the_old_cycle(self):
        assert brief("2032-01-10", INITIAL, passed("2032-01-10", "initial"), rulebook=COASTAL).startswith(
            "valid 2036-06-14"
        )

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
        assert owed("2021-07-01", INITIAL, rulebook=COASTAL, propeller_shaft=True, **facts)["shaft"] == due

    def test_a_water_lubricated_shaft_is_put_off_once(self):
        events = [*ANNUALS[:3], event("extended", "2024-01-01", until="2025-06-14", survey="shaft")]
        assert owed("2024-01-01", *events, rulebook=COASTAL, propeller_shaft=True)["shaft"] == "2025-06-14"
        with pytest.raises(InputError, match="no further extension"):
            run("2024-02-01", *events, events[-1] | {"until": "2025-07-01"}, rulebook=COASTAL, propeller_shaft=True)

    def test_special_surveys_of_an_old_ship(self):
        old = {"rulebook": COASTAL, "built_on": "1994-05-01", "special_survey_age_years": 29}
        assert owed("2022-07-01", *ANNUALS[:2], **old)["special"] == "2023-11-01"
        assert [status(day, *ANNUALS[:3], **old) for day in ("2023-11-01", "2023-11-02")] == ["valid", "lapsed"]
        first = [*ANNUALS[:2], passed("2023-06-01", "special")]
        assert brief("2023-06-01", *first, **old) == "valid 2024-06-14 special 2024-03-14 2024-06-14"
        assert brief("2024-08-01", *first, passed("2024-08-01", "special"), **old).startswith("valid 2025-06-14")


class TestBorrowedRegimes:
    @pytest.mark.parametrize(("category", "expiry"), [("work", 2026), ("special", 2026), ("service", 2023)])
    def test_floating_terms(self, category, expiry):
        assert run("2021-07-01", INITIAL, rulebook=FLOATING, category=category).valid_until == date(expiry, 6, 14)

    @pytest.mark.parametrize(("rulebook", "borrowed"), [(FLOATING, True), (CLASS, True), (COASTAL, False)])
    def test_a_borrowed_regime_says_so(self, rulebook, borrowed):
        assert (
            "borrowed_regime" in {r.code for r in run("2021-07-01", INITIAL, rulebook=rulebook).reasons}
        ) is borrowed

    def test_a_bottom_inspection_changes_nothing_in_the_class_cycle(self):
        assert brief("2026-04-01", *SEA_TERM, rulebook=CLASS) == "due 2026-06-14 renewal 2026-03-14 2026-06-14"

    def test_late_servicing_is_flagged_but_does_not_stop_the_facility(self):
        events = [*ANNUALS[:2], event("serviced", "2021-12-01", kind="liferaft_service")]
        found = run("2022-12-01", *events, rulebook=FLOATING, liferafts=True)
        assert (found.status, found.reasons[1].code, str(found.obligations[0].due)) == ("valid", "late", "2022-11-30")

    def test_an_early_survey_still_leaves_the_intermediate_third(self):
        events = [INITIAL, passed("2022-01-10", "annual"), passed("2023-01-10", "annual")]
        assert brief("2023-02-01", *events, rulebook=CLASS) == "valid 2026-06-14 intermediate 2023-10-09 2024-04-09"


@pytest.mark.parametrize(
    ("events", "message"),
    [
        ([passed("2021-06-15", "annual")], "initial survey comes first"),
        ([INITIAL, passed("2023-06-01", "intermediate")], "no intermediate survey"),
        ([event("invalidated", "2021-06-15", ground="casulty")], "did you mean casualty"),
        ([INITIAL | {"on": 20210615}], "write a date as"),
        ([INITIAL | {"laidup": True}], "did you mean laid_up"),
    ],
)
def test_a_history_that_cannot_be_is_refused(events, message):
    with pytest.raises(InputError, match=message):
        run("2026-01-01", *events)


def test_early_surveys_cannot_use_up_the_intermediate_one_in_the_first_year():
    days = {"2021-06-15": "initial", "2022-06-01": "annual", "2022-06-02": "annual", "2022-06-03": "intermediate"}
    events = [{"type": "survey_passed", "on": on, "survey": kind} for on, kind in days.items()]
    history = {"rulebook": "kr-hull-equipment-2012", "on": "2022-06-04", "events": events}
    assert plan(history).next_survey.kind == "intermediate"
