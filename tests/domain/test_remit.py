"""What one survey must look at, what it counts as, and when a lapse has overtaken it."""

import pytest

from tests.domain.ships import CLASS, COASTAL, FISHING, FLOATING, OLD_SHIP, Ship, certified, from_ledger, refused


def asked(ship, on, kind, **more):
    return ship.remit(on, ship.apply(on, kind, **more))


def codes(matters):
    return [matter.code for matter in matters]


class TestMatters:
    def test_its_own_findings_are_not_listed_again_and_what_it_is_not_for_is_left_open(self):
        ship = certified()
        ship.ground("2021-08-01", "casualty")
        ship.ground("2021-08-01", "unauthorised_change")
        survey = ship.apply("2021-08-02", "occasional", occasion="casualty")
        ship.answer("2021-08-02", survey, {"hull": "fail"})
        task = ship.remit("2021-08-02", survey)
        assert (codes(task.listed), codes(task.left_open)) == (["casualty"], ["unauthorised_change"])

    def test_what_is_entered_after_the_pass_is_no_part_of_it(self):
        ship = certified()
        survey = ship.apply("2022-10-01", "occasional")
        ship.ground("2022-09-20", "major_damage")
        ship.move("2022-10-01", survey, "survey_passed")
        ship.ground("2022-09-21", "casualty")
        task = ship.remit("2022-10-09", survey)
        assert (codes(task.matters), str(task.day)) == (["not_applied", "major_damage"], "2022-10-01")

    @pytest.mark.parametrize(("on", "may"), [("2021-10-31", [True, False]), ("2021-11-01", [False, False])])
    def test_only_an_item_with_time_to_run_may_be_left(self, on, may):
        ship = certified()
        ship.condition("2021-08-01", due="2021-10-31")
        ship.finds("2021-08-02", "occasional", occasion="condition")
        task = asked(ship, on, "occasional", occasion="condition")
        assert [task.may_leave(matter) for matter in task.listed] == may


class TestCountsAs:
    """Fishing 2-2.4.3 and coastal 1-2.2.2(10): a reinstatement is dated as the survey that was missed."""

    @pytest.mark.parametrize(
        ("rulebook", "through", "on", "counted", "scope"),
        [
            (FISHING, 2021, "2022-09-14", "occasional", ["occasional"]),
            (FISHING, 2021, "2022-09-15", "annual", ["occasional", "annual", "renewal"]),
            (FISHING, 2025, "2026-06-15", "renewal", ["occasional", "renewal"]),
            (CLASS, 2022, "2024-03-13", "annual", ["occasional", "annual"]),
            (CLASS, 2022, "2024-03-14", "intermediate", ["occasional", "intermediate"]),
            (COASTAL, 2025, "2026-06-15", "renewal", ["occasional", "renewal", "bottom"]),
            (COASTAL, 2023, "2024-06-15", "occasional", ["occasional", "bottom"]),
        ],
    )
    def test_an_occasional_survey(self, rulebook, through, on, counted, scope):
        task = asked(certified(rulebook, through=through), on, "occasional")
        assert (task.counts_as, task.scope) == (counted, scope)

    def test_a_first_survey_is_itself_whatever_was_missed(self):
        assert asked(certified(), "2027-01-01", "initial").counts_as == "initial"
        assert asked(Ship(), "2021-01-01", "occasional").counts_as == "occasional"

    @pytest.mark.parametrize(
        ("on", "kind", "counted"),
        [
            ("2022-10-31", "renewal", "renewal"),
            ("2022-10-31", "special", "special"),
            ("2022-11-01", "renewal", "special"),
            ("2023-11-02", "occasional", "special"),
        ],
    )
    def test_an_old_ships_renewal_is_a_special_survey(self, on, kind, counted):  # Coastal 1-2.1.8
        assert asked(certified(COASTAL, through=2022, **OLD_SHIP), on, kind).counts_as == counted

    def test_so_is_that_of_a_ship_which_holds_a_special_survey_certificate(self):
        ship = from_ledger(COASTAL, "2025-07-01", special=True)
        assert asked(ship, "2026-06-01", "renewal").counts_as == "special"

    @pytest.mark.parametrize(("on", "counted"), [("2022-09-14", "occasional"), ("2022-09-15", "annual")])
    def test_after_a_temporary_certificate_has_expired_it_meets_a_window_that_was_held(self, on, counted):
        ship = certified()
        ship.temporary("2022-06-01", "2022-08-31", survey=ship.apply("2022-06-01", "annual"))
        task = asked(ship, on, "occasional")
        assert (task.counts_as, task.in_full) == (counted, True)

    def test_otherwise_it_leaves_a_held_window_to_the_annual_survey(self):
        ship = certified()
        ship.apply("2022-06-01", "annual")
        assert asked(ship, "2022-09-15", "occasional").counts_as == "occasional"


class TestItems:
    @pytest.mark.parametrize(("ground", "in_full"), [("not_applied", True), ("casualty", False)])
    def test_some_grounds_call_for_the_renewals_items(self, ground, in_full):  # Fishing 2-2.4.3
        ship = certified()
        ship.ground("2021-08-01", ground)
        assert asked(ship, "2021-08-02", "occasional").in_full is in_full

    def test_an_annual_survey_does_not(self):
        assert asked(certified(), "2022-06-01", "annual").scope == ["annual"]

    @pytest.mark.parametrize(("kind", "included"), [("annual", ()), ("shaft", ("shaft",)), ("renewal", ("bottom",))])
    def test_recurring_surveys(self, kind, included):  # Coastal 1-2.1.6, 1-22.1
        assert asked(certified(COASTAL, propeller_shaft=True), "2022-06-01", kind).recurring == included

    def test_a_renewal_includes_one_whose_last_date_is_unknown_if_missing_it_lapses(self):
        coastal = from_ledger(COASTAL, facts={"propeller_shaft": True}, last_survey_on="2022-06-01")
        assert asked(coastal, "2023-06-01", "annual").recurring == ()
        assert set(asked(coastal, "2023-06-01", "renewal").recurring) == {"bottom", "shaft"}
        floating = from_ledger(FLOATING, facts={"liferafts": True}, last_survey_on="2022-06-01")
        assert asked(floating, "2023-06-01", "renewal").recurring == ("bottom",)

    def test_a_renewal_includes_the_boilers_second_inspection(self):  # Coastal 1-23.2
        ship = certified(COASTAL, through=2025, boiler=True)
        ship.serviced("2024-06-01", "boiler")
        assert "boiler" in asked(ship, "2026-06-01", "renewal").recurring
        ship.serviced("2026-01-01", "boiler")
        assert "boiler" not in asked(ship, "2026-06-01", "renewal").recurring

    @pytest.mark.parametrize(
        ("kind", "more", "needed"),
        [
            ("initial", {}, True),
            ("occasional", {"occasion": "area"}, True),
            ("occasional", {"occasion": "alteration"}, True),
            ("occasional", {"new_build": True}, True),
            ("occasional", {"occasion": "casualty"}, False),
            ("renewal", {}, False),
        ],
    )
    def test_an_assessment_is_needed_where_the_figures_may_change(self, kind, more, needed):
        assert asked(certified(), "2022-06-01", kind, **more).needs_assessment is needed

    @pytest.mark.parametrize(
        ("ground", "was_assessed", "needed"),
        [("unauthorised_alteration", True, True), ("unauthorised_alteration", False, False), ("casualty", True, False)],
    )
    def test_and_where_an_alteration_has_outdated_the_last_one(self, ground, was_assessed, needed):
        ship = Ship()
        initial = ship.passes("2021-06-15", "initial")
        if was_assessed:
            ship.assess("2021-06-15", initial)
        ship.sign("2021-06-15", initial)
        ship.ground("2021-08-01", ground)
        ship.ground("2021-08-01", "major_damage")
        assert asked(ship, "2021-08-02", "occasional").needs_assessment is needed

    @pytest.mark.parametrize(("verdict", "needed"), [("fail", True), ("pass", False)])
    def test_and_after_one_was_failed(self, verdict, needed):
        ship = certified()
        ship.assess("2022-05-01", ship.finds("2022-05-01", "occasional"), verdict)
        assert asked(ship, "2022-06-01", "annual").needs_assessment is needed


def overtaken(ship, survey, on):
    matter = ship.remit(on, survey).overtaken_by
    return matter and matter.code


class TestLeftOpenAcrossALapse:
    def test_an_annual_survey_cannot_restore_a_missed_window(self):  # Coastal 1-1.4.4.1
        ship = certified(COASTAL)
        survey = ship.apply("2022-09-01", "annual")
        assert ship.remit("2022-09-14", survey).refusal is None
        with refused("this annual survey cannot restore it; end it, and apply for an occasional survey"):
            ship.remit("2022-09-15", survey).require_not_overtaken()

    @pytest.mark.parametrize(("kind", "by"), [("annual", "expired"), ("renewal", None)])
    def test_nor_an_expiry(self, kind, by):
        ship = certified(through=2024)
        assert overtaken(ship, ship.apply("2025-09-01", kind), "2026-06-15") == by

    def test_a_survey_that_would_leave_the_lapse_standing_may_go_on(self):
        ship = certified(COASTAL)
        change, annual = ship.apply("2022-05-01", "occasional", occasion="change"), ship.apply("2022-05-01", "annual")
        ship.ground("2022-05-02")
        assert (overtaken(ship, change, "2022-09-15"), overtaken(ship, annual, "2022-05-03")) == (None, None)

    @pytest.mark.parametrize(("kind", "by"), [("bottom", "bottom_missed"), ("intermediate", None)])
    def test_a_bottom_inspection_cannot_restore_its_own_missed_date(self, kind, by):
        ship = certified(COASTAL, through=2023)
        assert overtaken(ship, ship.apply("2024-06-01", kind), "2024-06-15") == by

    def test_after_a_temporary_certificate_has_expired(self):
        ship = certified()
        own, other = (ship.apply("2022-04-01", "occasional", occasion=each) for each in ("casualty", "change"))
        annual = ship.apply("2022-04-01", "annual")
        ship.temporary("2022-04-01", "2022-04-30", survey=own)
        found = [overtaken(ship, survey, "2022-05-01") for survey in (own, annual, other)]
        assert found == ["temporary_expired", "temporary_expired", None]

    @pytest.mark.parametrize(("kind", "by"), [("occasional", "missed"), ("initial", None)])
    def test_after_more_than_a_term_only_an_initial_survey_goes_on(self, kind, by):  # Coastal 1-1.5.3.1(3)
        ship = certified(COASTAL)
        survey = ship.apply("2022-10-01", kind)
        assert (overtaken(ship, survey, "2027-09-14"), overtaken(ship, survey, "2027-09-15")) == (None, by)

    def test_the_refusal_then_names_the_first_lapse(self):
        ship = certified(COASTAL)
        with refused("not completed by 2022-09-14), and this occasional survey cannot restore it"):
            ship.remit("2027-09-15", ship.apply("2022-10-01", "occasional")).require_not_overtaken()
