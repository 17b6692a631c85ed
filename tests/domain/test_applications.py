"""Which survey may be applied for, with which papers, and what goes on its checklist."""

import pytest

from shipsurvey.domain import applications
from shipsurvey.domain.checklists import Group
from shipsurvey.errors import Refused
from tests.domain.ships import COASTAL, FISHING, OLD_SHIP, Ship, certified, from_ledger, refused, rules

TAKEN = None
BOTTOM = "2-3.2.3.4"


def refused_under(ship, on, kind, **more):
    """The clause that the refusal cites."""
    try:
        applications.require_in_order(ship.cycle(on), ship.application(on, kind, **more))
    except Refused as error:
        return error.clause
    return TAKEN


class TestWhatMayBeAppliedFor:
    @pytest.mark.parametrize(
        ("rulebook", "through", "on", "kind", "clause"),
        [
            (FISHING, 2021, "2022-09-14", "annual", TAKEN),
            (FISHING, 2021, "2022-09-15", "annual", "2-2.4.3"),
            (FISHING, 2021, "2022-09-15", "occasional", TAKEN),
            (FISHING, 2021, "2022-06-01", "renewal", TAKEN),
            (FISHING, 2021, "2022-06-01", "bottom", "2-1.5.2"),
            (FISHING, 2021, "2022-06-01", "initial", "2-1.2.2.1"),
            (FISHING, 2025, "2026-04-01", "annual", "2-1.3.3"),
            (COASTAL, 2021, "2022-06-01", "intermediate", "1-2.1.3"),
            (COASTAL, 2022, "2023-06-01", "intermediate", TAKEN),
            (COASTAL, 2023, "2024-06-01", "intermediate", TAKEN),
            (COASTAL, 2023, "2024-06-01", "annual", "1-2.1.4"),
            (COASTAL, 2024, "2025-06-01", "intermediate", "1-2.1.3"),
            (COASTAL, 2021, "2022-06-01", "special", "1-2.1.3"),
            (COASTAL, 2021, "2027-09-14", "occasional", TAKEN),
            (COASTAL, 2021, "2027-09-15", "occasional", "1-1.5.3.1"),
            (COASTAL, 2021, "2027-09-15", "initial", TAKEN),
        ],
    )
    def test_by_the_calendar(self, rulebook, through, on, kind, clause):
        assert refused_under(certified(rulebook, through=through), on, kind) == clause

    def test_a_vessel_with_no_certificate_begins_with_an_initial_survey(self):
        assert [refused_under(Ship(), "2021-01-01", kind) for kind in ("initial", "annual")] == [TAKEN, "2-1.2.2.1"]

    def test_so_does_a_major_conversion(self):  # Coastal 1-2.1.9
        assert refused_under(certified(COASTAL), "2022-01-01", "construction", new_build=True) is TAKEN

    def test_one_intermediate_survey_is_enough(self):
        ship = certified(COASTAL, through=2022)
        ship.survey("2023-06-01", "intermediate")
        assert refused_under(ship, "2024-06-01", "intermediate") == "1-2.1.3"

    @pytest.mark.parametrize(("ground", "clause"), [("casualty", "2-2.4.2"), ("scrapped", "2-2.4.1.10")])
    def test_after_a_ground(self, ground, clause):
        ship = certified()
        ship.ground("2022-05-01", ground)
        assert refused_under(ship, "2022-06-01", "annual") == clause

    def test_the_refusal_names_the_earliest_lapse(self):
        ship = certified()
        ship.ground("2022-10-01")
        with refused("not in force (annual survey: the window closed on 2022-09-14"):
            applications.require_in_order(ship.cycle(), ship.application("2022-10-02", "annual"))

    def test_a_special_survey_from_three_months_before_its_window(self):  # Coastal 1-2.1.8
        ship = certified(COASTAL, through=2022, **OLD_SHIP)
        assert [refused_under(ship, day, "special") for day in ("2022-07-31", "2022-08-01")] == ["1-2.1.3", TAKEN]
        assert refused_under(from_ledger(COASTAL, "2025-07-01", special=True), "2026-06-01", "special") is TAKEN


class TestASecondOfTheSameKind:
    """Fishing 2-1.4.3: each window needs its own application, and no more than one."""

    @pytest.mark.parametrize(
        ("on", "clause"), [("2022-09-14", "2-1.4.3"), ("2023-03-13", "2-1.4.3"), ("2023-03-14", TAKEN)]
    )
    def test_an_annual_is_taken_once_the_next_window_opens(self, on, clause):
        ship = certified()
        ship.apply("2022-09-01", "annual")
        assert refused_under(ship, on, "annual") == clause

    def test_but_not_a_third_for_the_same_window(self):
        ship = certified()
        for day in ("2022-09-01", "2023-09-01", "2024-09-01"):
            last = ship.apply(day, "annual")
        with refused(f"survey {last} is of this kind") as error:
            applications.require_no_twin(ship.cycle(), ship.application("2024-09-02", "annual"))
        assert f"第 {last} 号" in error.value.text.zh

    @pytest.mark.parametrize(("arose", "clause"), [("2021-08-01", "2-1.4.3"), ("2021-08-02", TAKEN)])
    def test_an_occasional_is_taken_for_a_lapse_that_the_first_is_not_for(self, arose, clause):
        ship = certified()
        ship.ground("2021-07-01", "major_damage")
        ship.apply("2021-08-01", "occasional")
        ship.ground(arose)
        assert refused_under(ship, "2021-08-05", "occasional") == clause

    def test_but_not_for_something_that_has_time_to_run(self):
        ship = certified()
        ship.apply("2021-08-01", "occasional", occasion="change")
        ship.condition("2021-08-02", due="2021-12-31")
        assert refused_under(ship, "2021-08-05", "occasional", occasion="condition") == "2-1.4.3"


class TestPapers:
    """Fishing Table 1.4.4."""

    def wanted(self, on, kind, **more):
        ship = certified()
        found = applications.documents_wanted(ship.cycle(on), ship.application(on, kind, **more))
        return {each.name: each.required for each in found}

    def test_for_an_annual_survey(self):
        assert self.wanted("2022-06-01", "annual") == {
            "application_form": True,
            "safety_declaration": True,
            "existing_certificate": True,
            "authorisation": False,
            "name_approval": False,
            "other": False,
        }

    def test_a_new_name_needs_its_approval(self):
        assert self.wanted("2022-06-01", "occasional", changes={"name": "乙"})["name_approval"]

    def test_a_reinstatement_in_full_needs_the_declaration(self):
        days = ("2022-09-14", "2022-09-15")
        assert [self.wanted(day, "occasional")["safety_declaration"] for day in days] == [False, True]

    def test_an_initial_survey_needs_the_certificate_only_if_there_is_one(self):
        days = ("2021-06-14", "2021-06-15")
        assert [self.wanted(day, "initial")["existing_certificate"] for day in days] == [False, True]


def item_is_asked(ship, on, kind, applied=None, **when):
    """For an item with these conditions: True, False, or "if applicable"."""
    item = {"clause": "9", "zh": "甲", "en": "A", "when": when}
    group = Group(clause="9", zh="甲", en="A", surveys=[kind], items=[item])
    lines = applications.checklist(ship.remit(on, ship.apply(on, kind, **applied or {})), [group])
    return bool(lines) and ("if applicable" if lines[0].if_applicable else True)


def exactly(number):
    return {"at_least": number, "at_most": number}


class TestTheChecklist:
    def test_each_open_matter_is_an_item(self):
        ship = certified()
        ground, temporary = ship.ground("2022-08-01"), ship.temporary("2022-10-01", "2022-10-31")
        lines = applications.checklist(ship.remit("2022-10-02", ship.apply("2022-10-02", "occasional")), [])
        assert [(line.id, line.text.en.split(" — ")[0], line.report, line.if_applicable) for line in lines] == [
            (f"open.ground-{ground}", "Examined and put right", False, False),
            ("open.window-2022-09-14", "What was owed has now been surveyed", False, False),
            (f"open.temporary-{temporary}", "What it was issued for is put right", False, False),
        ]

    @pytest.mark.parametrize(
        ("facts", "asked"),
        [({"rapids": "J1"}, True), ({"rapids": None}, False), ({}, "if applicable")],
    )
    def test_a_fact_recorded_as_none_is_known(self, facts, asked):
        assert item_is_asked(certified(**facts), "2022-06-01", "annual", rapids=["J1"]) == asked

    def test_age_is_taken_on_the_day(self):
        ship = certified(built_on="2007-06-01")
        days = ("2022-06-01", "2022-06-02")
        assert [item_is_asked(ship, day, "annual", age_years={"above": 15}) for day in days] == [False, True]

    def test_some_items_are_for_new_building(self):
        assert item_is_asked(Ship(), "2021-06-01", "initial", {"new_build": True}, new_build=True) is True
        assert not item_is_asked(Ship(), "2021-06-01", "initial", new_build=True)

    def test_renewals_are_numbered(self):
        assert item_is_asked(certified(), "2022-06-01", "renewal", renewal_number=exactly(1)) is True

    @pytest.mark.parametrize(("built_on", "number"), [("2025-01-01", 1), ("1986-06-14", 8), ("2011-06-14", 3)])
    def test_from_a_ledger_by_the_vessels_age_at_expiry(self, built_on, number):
        ship = from_ledger(facts={"built_on": built_on}, last_survey_on="2022-06-01")
        assert item_is_asked(ship, "2023-02-01", "renewal", renewal_number=exactly(number)) is True

    def test_and_without_that_not_at_all(self):
        ship = from_ledger(last_survey_on="2022-06-01")
        assert item_is_asked(ship, "2023-02-01", "renewal", renewal_number=exactly(1)) == "if applicable"

    def test_the_facts_that_this_survey_found_count(self):
        ship = certified(area="A")
        survey = ship.apply("2022-06-01", "occasional")
        ship.assess("2022-06-01", survey, facts={"area": "B"})
        cycle = ship.cycle()
        assert applications.as_assessed(cycle, cycle.surveys[survey]).facts["area"] == "B"


class TestTheBottom:
    """Fishing 2-3.2.3.4: it is seen at an annual survey of each term, from the second anniversary on."""

    def test_it_is_first_owed_at_the_second_anniversary(self):
        assert not item_is_asked(certified(), "2022-06-01", "annual", bottom_owed=True)
        assert item_is_asked(certified(through=2022), "2023-06-01", "annual", bottom_owed=True) is True

    def test_it_is_not_owed_by_a_survey_that_begins_a_term_or_precedes_one(self):
        assert not item_is_asked(certified(through=2022), "2023-06-01", "renewal", bottom_owed=True)
        assert not item_is_asked(Ship(), "2023-06-01", "occasional", bottom_owed=True)

    @pytest.mark.parametrize(
        ("kind", "answers", "signed", "owed"),
        [
            ("annual", {BOTTOM: "pass"}, True, False),
            ("annual", {BOTTOM: "not_applicable"}, True, True),
            ("annual", {BOTTOM: "pass"}, False, True),
            ("occasional", {BOTTOM: "pass"}, True, True),
        ],
    )
    def test_until_a_signed_annual_survey_has_passed_it(self, kind, answers, signed, owed):
        ship = certified(through=2022)
        survey = ship.passes("2023-06-01", kind)
        ship.answer("2023-06-01", survey, answers)
        if signed:
            ship.sign("2023-06-01", survey)
        assert item_is_asked(ship, "2023-07-01", "annual", bottom_owed=True) is owed

    def test_any_one_of_an_editions_items_shows_it(self):
        ship = certified(rules(FISHING, bottom_items=[BOTTOM, "in-water"]))
        survey = ship.passes("2022-06-01", "annual")
        ship.answer("2022-06-01", survey, {"in-water": "pass"})
        ship.sign("2022-06-01", survey)
        assert not item_is_asked(ship, "2023-06-01", "annual", bottom_owed=True)

    @pytest.mark.parametrize(("renewed", "owed"), [("2022-06-01", False), ("2022-06-02", True)])
    def test_within_this_term(self, renewed, owed):
        ship = certified()
        survey = ship.passes("2022-06-01", "annual")
        ship.answer("2022-06-01", survey, {BOTTOM: "pass"})
        ship.sign("2022-06-01", survey)
        ship.survey(renewed, "renewal")
        ship.survey("2023-06-01", "annual")
        assert item_is_asked(ship, "2024-06-01", "annual", bottom_owed=True) is owed
