"""Temporary certificates, extensions, time-limited items and grounds: what may be granted, and up to which day."""

import pytest

from shipsurvey.domain import concessions
from shipsurvey.domain import events as ev
from tests.domain.ships import CLASS, COASTAL, FLOATING, D, Ship, certified, refused, windows


@pytest.mark.parametrize(
    "step",
    [
        lambda ship: ship.temporary("2021-09-01", "2021-09-30"),
        lambda ship: ship.condition("2021-09-01", "2021-09-30"),
        lambda ship: ship.ground("2021-09-01"),
        lambda ship: concessions.tie(ship.cycle(), 1, 1, ""),
    ],
)
def test_nothing_follows_scrapping(step):
    ship = certified()
    ship.ground("2021-08-01", "scrapped")
    with refused("which is final"):
        step(ship)


class TestTemporaryCertificates:
    """Fishing 2-2.2.4: three months at most."""

    @pytest.mark.parametrize("until", ["2021-08-01", "2021-10-31"])
    def test_from_one_day_to_three_months(self, until):
        paper = concessions.temporary(certified().cycle(), D("2021-08-01"), D(until), None)
        assert (paper.until, paper.purpose, paper.replaces) == (D(until), "outstanding", True)

    @pytest.mark.parametrize("until", ["2021-07-31", "2021-11-01"])
    def test_and_no_other(self, until):
        with refused("must be from 2021-08-01 to 2021-10-31"):
            certified().temporary("2021-08-01", until)

    def test_a_second_on_the_same_survey_does_not_start_the_months_again(self):
        ship = certified()
        survey = ship.apply("2021-08-01", "occasional")
        ship.temporary("2021-08-01", "2021-08-31", survey=survey)
        ship.temporary("2021-09-01", "2021-09-30", survey=survey)
        with refused("must be from 2021-10-31 to 2021-10-31"):
            ship.temporary("2021-10-31", "2021-11-01", survey=survey)
        with refused("could run only until 2021-10-31"):
            ship.temporary("2021-11-01", "2021-11-01", survey=survey)

    @pytest.mark.parametrize(
        ("first", "second", "same_survey", "latest"),
        [
            ("outstanding", "outstanding", False, "2021-10-31"),
            ("outstanding", "pending", True, "2021-10-31"),
            ("outstanding", "pending", False, "2021-11-30"),  # That survey found everything in order.
            ("outstanding", "trial", True, "2021-11-30"),
            ("trial", "outstanding", True, "2021-11-30"),
        ],
    )
    def test_nor_does_one_on_another_survey_while_the_first_is_open(self, first, second, same_survey, latest):
        ship = certified()
        survey, other = ship.apply("2021-08-01", "occasional"), ship.apply("2021-08-01", "occasional")
        ship.temporary("2021-08-01", "2021-08-31", first, survey)
        with refused(f"must be from 2021-09-01 to {latest}"):
            ship.temporary("2021-09-01", "2021-12-01", second, survey if same_survey else other)

    def test_the_rules_must_know_it(self):
        with refused("these rules have no temporary certificate"):
            certified(CLASS).temporary("2021-08-01", "2021-08-31")
        with refused("did you mean trial"):
            certified().temporary("2021-08-01", "2021-08-31", "trail")


class TestExtensions:
    """Coastal 1-2.2.2(5) and (6); floating OS-2.2.2.5 and 6."""

    def test_three_months_from_the_expiry(self):
        ship = certified(COASTAL, through=2025)
        for until in ("2026-06-13", "2026-09-15"):
            with refused("must be from 2026-06-14 to 2026-09-14"):
                ship.extend("2026-06-01", until)
        ship.extend("2026-06-01", "2026-09-14")
        assert ship.statuses("2026-09-14", "2026-09-15") == ["due", "expired"]

    @pytest.mark.parametrize(("rulebook", "latest"), [(FLOATING, "2026-11-14"), (COASTAL, "2026-09-14")])
    def test_five_for_a_facility_whose_renewal_has_been_passed(self, rulebook, latest):
        ship = certified(rulebook, through=2025)
        with refused("to 2026-09-14"):
            ship.extend("2026-06-01", "2026-11-15")
        ship.passes("2026-06-01", "renewal")
        with refused(f"to {latest}"):
            ship.extend("2026-06-01", "2026-11-15")

    def test_only_of_a_certificate_in_force(self):
        with refused("this one is expired"):
            certified(COASTAL, through=2025).extend("2026-06-15", "2026-09-14")
        with refused("this one is uncertified"):
            Ship(COASTAL).extend("2026-06-15", "2026-09-14")

    def test_not_while_a_deficiency_is_open(self):
        ship = certified(COASTAL, through=2025)
        ship.finds("2026-06-01", "renewal")
        with refused("while a deficiency is open (found at survey"):
            ship.extend("2026-06-02", "2026-09-14")

    def issued_short(self, rulebook=COASTAL):
        ship = Ship(rulebook)
        ship.survey("2021-06-15", "initial", valid_until="2022-06-14")
        return ship

    @pytest.mark.parametrize(("until", "expires"), [("2022-09-14", "2022-06-14"), ("2022-09-15", "2022-09-15")])
    def test_beyond_three_months_a_short_term_is_made_up(self, until, expires):
        ship = self.issued_short()
        ship.extend("2022-04-01", until)
        assert (ship.cycle().term.expires, ship.cycle().term.valid_until) == (D(expires), D(until))

    def test_it_takes_on_the_longer_terms_windows(self):
        ship = self.issued_short()
        ship.extend("2022-04-01", "2026-06-14")
        assert windows(ship.cycle().term) == windows(certified(COASTAL).cycle().term)
        assert ship.cycle().term.renewal_opens == D("2026-03-14")

    def test_it_is_refused_once_one_of_them_has_closed_unmet(self):
        ship = self.issued_short()
        with refused("needed its annual survey by 2022-04-30"):
            ship.extend("2022-05-01", "2026-01-31")
        ship.extend("2022-04-30", "2026-01-31")
        assert windows(ship.cycle().term)[0] == "annual 2021-10-31 2022-04-30"

    def test_it_does_not_bring_back_one_that_was_met_on_its_first_day(self):
        ship = Ship(COASTAL)
        ship.survey("2021-06-15", "initial", valid_until="2023-06-14")
        ship.survey("2022-03-14", "annual")
        ship.extend("2022-04-01", "2026-06-14")
        assert ship.cycle().term.next_window.opens == D("2023-03-14")

    @pytest.mark.parametrize(("kind", "third"), [("annual", "intermediate"), ("intermediate", "annual")])
    def test_it_owes_the_intermediate_survey_unless_this_term_has_had_one(self, kind, third):
        ship = Ship(COASTAL)
        ship.survey("2021-06-15", "initial", valid_until="2025-06-14")
        ship.survey("2022-06-01", "annual")
        ship.survey("2023-06-01", kind)
        ship.extend("2023-07-01", "2026-06-14")
        assert windows(ship.cycle().term) == [f"{third} 2024-03-14 2024-09-14", "annual 2025-03-14 2025-09-14"]

    def test_that_of_the_term_before_does_not_count(self):
        ship = certified(COASTAL, through=2025)
        ship.survey("2026-06-01", "renewal", valid_until="2027-06-14")
        ship.extend("2026-07-01", "2031-06-14")
        assert "intermediate 2029-03-14 2029-09-14" in windows(ship.cycle().term)

    def test_nor_do_annual_surveys(self):
        ship = Ship(COASTAL)
        ship.survey("2021-06-15", "initial", valid_until="2024-06-14")
        for day in ("2022-06-01", "2023-06-01"):
            ship.survey(day, "annual")
        with refused("needed its intermediate survey by 2024-04-30") as error:
            ship.extend("2024-05-01", "2026-01-31")
        assert "2024-04-30" in error.value.text.zh

    @pytest.mark.parametrize(("rulebook", "until"), [(COASTAL, "2026-06-15"), (CLASS, "2026-06-14")])
    def test_never_past_the_full_term_and_only_where_the_rules_allow(self, rulebook, until):
        with refused("to 2022-09-14"):
            self.issued_short(rulebook).extend("2022-04-01", until)


class TestPuttingOffAShaft:
    """Coastal 1-22.1.2: an oil-lubricated shaft, due on 2026-06-14, may be put off by a year twice, or five once."""

    def ship(self):
        return certified(COASTAL, through=2022, propeller_shaft=True, shaft_bearing="oil")

    def test_five_years_at_most(self):
        with refused("must be from 2026-06-14 to 2031-06-14"):
            self.ship().extend("2022-07-01", "2031-06-15", "shaft")

    def test_a_year_twice(self):
        ship = self.ship()
        ship.extend("2022-07-01", "2027-06-14", "shaft")
        with refused("must be from 2027-06-14 to 2028-06-14"):
            ship.extend("2022-07-02", "2028-06-15", "shaft")
        ship.extend("2022-07-02", "2028-06-14", "shaft")
        assert ship.due("2022-07-02")["shaft"] == "2028-06-14"

    def test_a_day_over_the_year_uses_up_the_five(self):
        ship = self.ship()
        ship.extend("2022-07-01", "2027-06-15", "shaft")
        with refused("no further extension"):
            ship.extend("2022-07-02", "2027-07-01", "shaft")

    def test_the_next_shaft_survey_starts_afresh(self):
        ship = self.ship()
        ship.extend("2022-07-01", "2027-06-14", "shaft")
        ship.survey("2022-08-01", "shaft")
        assert ship.due("2022-08-01")["shaft"] == "2027-07-31"

    def test_the_date_of_an_earlier_one_changes_nothing(self):
        ship = self.ship()
        survey = ship.passes("2022-06-10", "shaft")
        ship.serviced("2022-06-15", "shaft")
        ship.extend("2022-07-01", "2028-01-31", "shaft")
        ship.sign("2022-07-02", survey)
        assert ship.due("2022-07-02")["shaft"] == "2028-01-31"

    def test_what_has_no_date_cannot_be_put_off(self):
        ship = certified(COASTAL)
        ship.enter(ev.Amended, "2021-07-01", facts={"propeller_shaft": True})
        with refused("'shaft' is not one of bottom"):
            ship.extend("2021-08-01", "2027-06-14", "shaft")


class TestTimeLimitedItems:
    """Fishing 2-2.4.1.9."""

    def test_the_date_may_be_today_but_not_yesterday(self):
        ship = certified()
        ship.condition("2021-08-01", due="2021-08-01")
        assert ship.due("2021-08-01") == {"condition": "2021-08-01"}
        with refused("cannot be before 2021-08-01"):
            ship.condition("2021-08-01", due="2021-07-31")

    @pytest.mark.parametrize("kind", ["condition", "waiver"])
    @pytest.mark.parametrize("on", ["2021-08-01", "2021-10-31"])
    def test_it_is_cleared_from_its_first_day_to_its_last(self, kind, on):
        ship = certified()
        entry = getattr(ship, kind)("2021-08-01", "2021-10-31")
        ship.record(concessions.clearance(ship.cycle(), D(on), entry, ""))
        assert ship.statuses("2021-11-01") == ["valid"]

    @pytest.mark.parametrize("kind", ["condition", "waiver"])
    @pytest.mark.parametrize(("on", "why"), [("2021-07-31", "before 2021-08-01"), ("2021-11-01", "occasional survey")])
    def test_and_on_no_other(self, kind, on, why):
        ship = certified()
        entry = getattr(ship, kind)("2021-08-01", "2021-10-31")
        with refused(why):
            concessions.clearance(ship.cycle(), D(on), entry, "")

    def test_nothing_else_can_be_cleared(self):
        with refused("item: there is none to choose from"):
            concessions.clearance(certified(COASTAL).cycle(), D("2021-08-01"), 0, "")


class TestTyingAGroundToItsSurvey:
    @pytest.mark.parametrize(
        ("ground", "arose", "occasion", "could"),
        [
            ("casualty", "2021-08-05", "casualty", True),
            ("casualty", "2021-08-05", None, True),
            ("casualty", "2021-08-06", "casualty", False),
            ("casualty", "2021-08-05", "change", False),
            ("not_applied", "2021-08-05", None, False),  # It takes the renewal's items.
            ("lost", "2021-08-05", None, False),
        ],
    )
    def test_which_could_have_dealt_with_it(self, ground, arose, occasion, could):
        ship = certified()
        survey = ship.survey("2021-08-05", "occasional", occasion).survey
        ship.passes("2021-08-09", "occasional")
        entry = ship.ground(arose, ground)
        assert [each.number for each in concessions.could_have_dealt_with(ship.cycle(), entry)] == [survey] * could

    def test_not_one_that_was_passed_while_the_ground_was_on_record(self):
        ship = certified()
        survey = ship.apply("2021-08-01", "occasional")
        entry = ship.ground("2021-08-02")
        for step in ("survey_started", "survey_passed"):
            ship.move("2021-08-05", survey, step)
        ship.sign("2021-08-05", survey)
        assert concessions.could_have_dealt_with(ship.cycle(), entry) == []

    def test_one_with_the_renewals_items_could_deal_with_any(self):
        ship = certified()
        survey = ship.survey("2022-10-01", "occasional").survey
        entry = ship.ground("2022-09-20", "not_applied")
        assert concessions.tie(ship.cycle(), entry, survey, "").survey == survey

    def test_it_ends_on_the_day_that_survey_was_signed(self):
        ship = certified()
        survey = ship.passes("2021-08-05", "occasional")
        ship.sign("2021-08-09", survey)
        entry = ship.ground("2021-08-01")
        with refused("survey 1 cannot have dealt with this ground"):
            concessions.tie(ship.cycle(), entry, 1, "")
        with refused("ground: '1' is not one of"):
            concessions.tie(ship.cycle(), 1, survey, "")
        ship.record(concessions.tie(ship.cycle(), entry, survey, ""))
        assert ship.statuses("2021-08-08", "2021-08-09") == ["lapsed", "valid"]


class TestWhatEndsATemporaryCertificateEarly:
    """It was issued on 2021-09-01, until 2021-10-31, at the survey that deals with a ground."""

    @staticmethod
    def issued(ground="casualty"):
        ship = certified()
        entry = ship.enter(ev.Invalidated, "2021-08-01", ground=ground, final=False)
        survey = ship.apply("2021-09-01", "occasional")
        ship.temporary("2021-09-01", "2021-10-31", survey=survey)
        return ship, survey, f"open.ground-{entry}"

    @pytest.mark.parametrize(
        ("ground", "result", "status"),
        [("casualty", "fail", "expired"), ("casualty", "pass", "temporary"), ("survey_failed", "fail", "temporary")],
    )
    def test_its_ground_is_found_still_to_stand(self, ground, result, status):
        ship, survey, item = self.issued(ground)
        ship.answer("2021-10-31", survey, {item: result, "hull": "fail"})
        assert ship.statuses("2021-10-30", "2021-10-31") == ["temporary", status]

    @pytest.mark.parametrize(
        ("purpose", "step", "status"),
        [
            ("pending", "survey_returned", "expired"),
            ("pending", "survey_approved", "temporary"),
            ("sale", "survey_returned", "temporary"),
        ],
    )
    def test_the_pass_whose_papers_it_awaits_is_sent_back(self, purpose, step, status):
        ship = certified()
        survey = ship.passes("2021-09-01", "occasional")
        ship.temporary("2021-09-01", "2021-10-31", purpose, survey)
        ship.move("2021-09-10", survey, step)
        assert ship.statuses("2021-09-10") == [status]

    @pytest.mark.parametrize(("waived", "status"), [("radio.range", "expired"), ("freeboard.minimum", "temporary")])
    def test_a_check_is_failed_that_no_waiver_names(self, waived, status):
        ship, survey, _ = self.issued()
        ship.waive("2021-09-01", survey, waived)
        ship.assess("2021-09-10", survey, "fail", failed=("freeboard.minimum",))
        assert ship.statuses("2021-09-10") == [status]


@pytest.mark.parametrize(
    ("ground", "rests_on_one", "assessed", "may_be_tied"),
    [
        ("unauthorised_alteration", True, False, False),
        ("unauthorised_alteration", True, True, True),
        ("unauthorised_alteration", False, False, True),
        ("casualty", True, False, True),
    ],
)
def test_an_alteration_is_tied_only_to_a_survey_that_assessed_the_vessel_anew(
    ground, rests_on_one, assessed, may_be_tied
):
    ship = certified()
    for on, has_assessment in (("2021-07-01", rests_on_one), ("2021-09-01", assessed)):
        survey = ship.apply(on, "occasional")
        entry = ship.assess(on, survey) if has_assessment else None
        ship.move(on, survey, "survey_started")
        ship.move(on, survey, "survey_passed")
        ship.sign(on, survey, recorded={"assessment": entry})
    entry = ship.ground("2021-08-01", ground)
    assert bool(concessions.could_have_dealt_with(ship.cycle(), entry)) == may_be_tied


@pytest.mark.parametrize(("kind", "overtaken"), [("annual", True), ("renewal", False), ("occasional", False)])
def test_an_annual_survey_cannot_restore_what_its_own_waiver_let_lapse(kind, overtaken):
    ship = certified()
    survey = ship.apply("2022-06-01", kind)
    ship.waive("2022-06-01", survey, "lifebuoys", until="2022-06-10")
    assert ship.remit("2022-06-10", survey).overtaken_by is None
    assert bool(ship.remit("2022-06-11", survey).overtaken_by) == overtaken


def test_a_failed_survey_ends_its_own_temporary_certificate_and_no_other():
    ship = certified()
    first, second = ship.apply("2021-09-01", "occasional"), ship.apply("2021-09-01", "renewal")
    for survey in (first, second):
        ship.temporary("2021-09-01", "2021-10-31", survey=survey)
    ship.move("2021-09-10", second, "survey_failed")
    assert [str(paper.until) for paper in ship.cycle().temporaries.values()] == ["2021-10-31", "2021-09-09"]
