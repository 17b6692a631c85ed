"""What stands between a survey and its certificate, and the figures on that certificate's face."""

import pytest

from shipsurvey.calculations import gate
from shipsurvey.calculations.core.face import Face
from shipsurvey.calculations.core.report import Chapter, Check, Report, Value
from shipsurvey.domain import applications
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import Group
from shipsurvey.text import Text
from tests.domain.ships import COASTAL, D, Ship, certified

DAY = "2022-06-01"
FACE = Face(stated=("depth_m",), computed={"freeboard_mm": "assigned"}, least_freeboard="least")
NO_FACE = Face(stated=())


def check(name, outcome, **more):
    return Check(id=name, clause="1", label=Text.same(name), outcome=outcome, **more)


def report(*checks, out_of_scope=(), scope_checks=(), **values):
    results = [Value(id=name, clause="1", label=Text.same(name), value=value) for name, value in values.items()]
    chapters = [
        Chapter(id="scope", title=Text.same("Scope"), entries=list(scope_checks)),
        Chapter(id="hull", title=Text.same("Hull"), entries=[*checks, *results]),
    ]
    return Report(rulebook="", chapters=chapters, out_of_scope=[Text.same(why) for why in out_of_scope])


def judged(ship, *, items=(), result=None, face=NO_FACE, on=DAY):
    """The ship's latest survey, with these items on its checklist and this result of calculation."""
    task = ship.remit(on, ship.surveys)
    worded = [{"clause": item, "zh": item, "en": item} for item in items]
    lines = applications.checklist(task, [Group(clause="1", zh="甲", en="A", surveys=[task.kind], items=worded)])
    return gate.judge(task, task.owed.cycle.surveys[ship.surveys], lines, result, face, D(on))


def obstacles(ship, **given):
    return [f"{each.kind} {each.target}" for each in judged(ship, **given).obstacles]


def under_survey(kind="annual", ship=None, **more):
    ship = ship or certified()
    return ship, ship.apply(DAY, kind, **more)


def assessed(kind="annual", ship=None, **more):
    ship, survey = under_survey(kind, ship)
    ship.assess(DAY, survey, **more)
    return ship, survey


class TestFacts:
    def test_a_fact_that_sets_the_term_must_be_entered(self):  # Coastal 1-2.2.2(1)
        assert obstacles(under_survey(ship=certified(COASTAL))[0]) == ["fact category"]
        assert obstacles(under_survey(ship=certified(COASTAL, category="cargo"))[0]) == []


class TestCalculations:
    def test_a_first_survey_needs_its_own_assessment(self):
        assert obstacles(under_survey("initial", Ship())[0]) == ["no_assessment assessment"]
        assert obstacles(assessed("initial", Ship())[0], result=report()) == []

    def test_a_failed_check_is_given_with_its_figures(self):
        result = report(
            check("gm", "fail", relation="≥", required=0.35, actual=0.3, unit="m"),
            check("rail", "fail", required=1.0),
            check("sheer", "pass"),
        )
        found = judged(assessed()[0], result=result).obstacles
        assert [(each.kind, each.text.en) for each in found] == [
            ("failed_check", "Hull: gm, required ≥ 0.35 m, found 0.3 m"),
            ("failed_check", "Hull: rail, not met"),
        ]

    def test_being_out_of_scope_is_one_obstacle_not_one_for_each_limit(self):
        given = {"scope_checks": [check("length", "fail")]}
        outside = report(check("gm", "fail"), out_of_scope=["too short"], **given)
        assert obstacles(assessed()[0], result=outside) == ["out_of_scope scope", "failed_check gm"]
        assert obstacles(assessed()[0], result=report(**given)) == ["failed_check length"]

    def test_what_was_not_computed_must_be_confirmed(self):
        ship, survey = assessed()
        result = report(check("gm", "missing_input"), check("rail", "surveyor"), check("sheer", "not_applicable"))
        assert obstacles(ship, result=result) == ["unconfirmed gm", "unconfirmed rail"]
        ship.confirm(DAY, survey, "gm")
        assert obstacles(ship, result=result) == ["unconfirmed rail"]

    def test_of_an_earlier_assessment_only_the_failures_count(self):
        result = report(check("gm", "fail"), check("rail", "surveyor"))
        assert obstacles(under_survey()[0], result=result) == ["failed_check gm"]

    def test_some_inputs_must_be_entered(self):
        ship, _ = assessed(ship=certified(COASTAL, category="cargo"))
        assert obstacles(ship, result=report(check("damage.complete", "missing_input"))) == ["fact damage.complete"]

    @pytest.mark.parametrize("at_this_survey", [True, False])
    def test_leaving_out_the_inputs_of_a_failed_check_does_not_make_it_confirmable(self, at_this_survey):
        ship, survey = assessed("occasional", verdict="fail", failed=("gm", "rail", "gone"))
        survey = survey if at_this_survey else ship.apply(DAY, "occasional", occasion="change")
        ship.assess(DAY, survey, "incomplete")
        ship.confirm(DAY, survey, "gm", "rail", "sheer")
        lacking = {"outcome": "missing_input", "missing": ["kg_m"]}
        result = report(check("gm", **lacking), check("rail", "surveyor"), check("sheer", **lacking))
        [found] = judged(ship, result=result).obstacles
        assert (found.kind, found.text.en) == ("fact", "Hull: gm: it was failed before, so it must be computed again")

    def test_nor_does_blanking_an_input_that_was_contradicted(self):
        ship, survey = assessed(verdict="fail", at_odds=("marks.scales[2].top_m",))
        ship.assess(DAY, survey, "incomplete")
        ship.confirm(DAY, survey, "scale", "sheer")
        result = report(
            check("scale", "missing_input", missing=["marks.scales[1].top_m"]),
            check("sheer", "missing_input", missing=["sheer_mm"]),
        )
        [found] = judged(ship, result=result).obstacles
        assert (found.kind, found.target) == ("fact", "scale")
        assert "was contradicted before" in found.text.en

    def test_a_contradiction_is_to_be_corrected_even_outside_the_scope(self):
        odd = check("draught", "fail", at_odds=["a", "b"], notes=[Text.same("They differ")])
        _, found = judged(assessed()[0], result=report(odd, out_of_scope=["too short"])).obstacles
        assert (found.kind, found.is_finding, found.text.en) == ("contradiction", False, "Hull: draught: They differ")

    def test_nor_does_renaming_the_row_that_the_certificates_assessment_failed(self):
        ship, survey = assessed(verdict="fail", failed=("stability.laden.gm",))
        ship.sign(DAY, survey)
        assessed("occasional", ship)
        names = ("stability.full.gm", "stability.laden.heel", "damage.laden.gm")
        result = report(*(check(name, "missing_input", missing=["kg_m"]) for name in names))
        assert [each.kind for each in judged(ship, result=result).obstacles] == ["fact", "unconfirmed", "unconfirmed"]


class TestTheFace:
    def test_a_first_certificate_needs_each_figure_computed_or_copied(self):
        ship, survey = assessed("initial", Ship(), facts={"depth_m": 1.5})
        assert obstacles(ship, result=report(), face=FACE) == ["figure freeboard_mm"]
        assert obstacles(ship, result=report(assigned=300), face=FACE) == []
        ship.copy(DAY, survey, freeboard_mm=300.0)
        assert obstacles(ship, result=report(), face=FACE) == []

    def test_a_later_assessment_needs_them_only_if_it_replaces_one(self):
        ship, survey = assessed()
        assert obstacles(ship, result=report(), face=FACE) == []
        ship.sign(DAY, survey)
        assessed("occasional", ship)
        assert obstacles(ship, result=report(), face=FACE) == ["figure depth_m", "figure freeboard_mm"]

    def test_a_copied_figure_must_agree_with_the_rest_unless_it_was_then_computed(self):
        ship, survey = assessed(facts={"depth_m": 1.5})
        ship.copy(DAY, survey, freeboard_mm=200.0)
        assert obstacles(ship, result=report(least=250), face=FACE) == ["figure freeboard_mm"]
        assert obstacles(ship, result=report(least=250, assigned=240), face=FACE) == []

    @pytest.mark.parametrize(
        ("figures", "faults"),
        [
            ({"freeboard_mm": 250}, []),
            ({"freeboard_mm": 249}, ["249 mm is less than the 250 mm that was computed as the least"]),
            ({"freeboard_mm": 1499, "depth_m": 1.5}, []),
            ({"freeboard_mm": 1500, "depth_m": 1.5}, ["1500 mm is not less than the depth, 1.5 m"]),
            ({"net_tonnage": 20, "gross_tonnage": 20}, []),
            ({"net_tonnage": 21, "gross_tonnage": 20}, ["21 is more than the gross tonnage, 20"]),
            ({"net_tonnage": 21}, []),
            ({"gross_tonnage": 20, "depth_m": 1.5}, []),
        ],
    )
    def test_figures_that_cannot_be_right_together(self, figures, faults):
        assert [why.en for _, why in FACE.contradictions(figures, report(least=250))] == faults

    def test_without_a_report_only_the_stated_figures_are_known(self):
        assert FACE.assessed({"depth_m": 1.5, "freeboard_mm": 1}, None) == {"depth_m": 1.5}
        assert list(FACE.contradictions({"freeboard_mm": 1}, None)) == []

    @pytest.mark.parametrize(
        ("found", "still_copied"),
        [
            ({}, ["depth_m", "freeboard_mm"]),
            ({"depth_m": 1.5, "freeboard_mm": 300}, ["depth_m"]),
            ({"depth_m": 1.6}, ["freeboard_mm"]),
        ],
    )
    def test_a_copy_gives_way_to_a_computed_or_different_figure(self, found, still_copied):
        copied = {"depth_m": ev.Figure(1.5, "Plan 1"), "freeboard_mm": ev.Figure(300, "Plan 1")}
        assert list(FACE.still_copied(copied, found)) == still_copied


class TestTheChecklist:
    @pytest.mark.parametrize(
        ("answers", "found"),
        [
            ({"hull": "pass", "mast": "not_applicable"}, []),
            ({"hull": "not_applicable"}, ["unanswered mast"]),
            ({"hull": "fail", "mast": "pass"}, ["failed_item hull"]),
            ({"hull": "not_applicable", "mast": "not_applicable"}, ["unexamined checklist"]),
        ],
    )
    def test_the_rules_own_items(self, answers, found):
        ship, survey = under_survey()
        ship.answer(DAY, survey, answers)
        assert obstacles(ship, items=["hull", "mast"]) == found

    @pytest.mark.parametrize(
        ("result", "found"), [("pass", []), ("fail", ["failed_item"]), ("not_applicable", ["unexamined"])]
    )
    def test_a_ground_must_be_examined_and_passed_and_cannot_be_waived(self, result, found):
        ship = certified()
        item = f"open.ground-{ship.ground('2022-05-01')}"
        survey = ship.apply(DAY, "occasional")
        ship.answer(DAY, survey, {item: result})
        ship.waive(DAY, survey, item)
        assert obstacles(ship) == [f"{kind} {item}" for kind in found]

    @pytest.mark.parametrize(("result", "left"), [("pass", False), ("fail", True), ("not_applicable", True)])
    def test_an_item_with_time_to_run_may_be_left(self, result, left):
        ship = certified()
        entry = ship.condition("2022-05-01", due=DAY)
        survey = ship.apply(DAY, "occasional", occasion="condition")
        assert obstacles(ship) == [f"unanswered open.condition-{entry}"]
        ship.answer(DAY, survey, {f"open.condition-{entry}": result})
        assert obstacles(ship, items=["hull"]) == ["unanswered hull"]
        assert [matter.entry for matter in judged(ship).left] == [entry] * left

    def test_one_that_has_run_out_must_be_passed_or_waived(self):
        ship = certified()
        item = f"open.condition-{ship.condition('2022-05-01', due='2022-05-31')}"
        survey = ship.apply(DAY, "occasional")
        ship.answer(DAY, survey, {item: "fail"})
        assert (obstacles(ship), judged(ship).left) == ([f"failed_item {item}"], [])
        ship.waive(DAY, survey, item)
        assert obstacles(ship) == []


class TestWaivers:
    """Fishing 1-1.4."""

    def short_of_lifebuoys(self, ship=None):
        ship, survey = under_survey(ship=ship)
        ship.answer(DAY, survey, {"lifebuoys": "fail"}, "one short")
        return ship, survey

    @pytest.mark.parametrize(
        ("waiver", "excused"),
        [
            ({}, True),
            ({"until": DAY}, True),
            ({"until": "2022-05-31"}, False),
            ({"shortfall": "two short"}, False),
            ({"target": "radio"}, False),
        ],
    )
    def test_one_excuses_those_very_figures_up_to_and_including_its_last_day(self, waiver, excused):
        ship, survey = self.short_of_lifebuoys()
        entry = ship.waive(DAY, survey, **{"target": "lifebuoys", "shortfall": "one short"} | waiver)
        found = judged(ship, items=["lifebuoys"])
        assert (len(found.obstacles), len(found.waived), found.relies_on) == (
            (0, 1, (entry,)) if excused else (1, 0, ())
        )

    def test_only_the_latest_counts(self):
        ship, survey = self.short_of_lifebuoys()
        ship.waive(DAY, survey, "lifebuoys", shortfall="one short")
        ship.waive(DAY, survey, "lifebuoys", shortfall="two short")
        assert obstacles(ship, items=["lifebuoys"]) == ["failed_item lifebuoys"]

    def test_a_failed_check_can_be_waived_but_not_work_left_undone(self):
        ship, survey = assessed()
        ship.waive(DAY, survey, "gm", shortfall="not met")
        ship.waive(DAY, survey, "hull")
        assert obstacles(ship, items=["hull", "mast"], result=report(check("gm", "fail"))) == [
            "unanswered hull",
            "unanswered mast",
        ]

    def test_one_for_a_single_voyage_earns_no_full_certificate_and_serves_no_other_survey(self):  # 1-1.4.3
        ship, survey = self.short_of_lifebuoys()
        ship.waive(DAY, survey, "lifebuoys", "voyage", shortfall="one short")
        assert obstacles(ship, items=["lifebuoys"]) == ["one_voyage lifebuoys"]
        self.short_of_lifebuoys(ship)
        assert obstacles(ship, items=["lifebuoys"])[-1] == "failed_item lifebuoys"

    def test_a_dated_one_that_is_still_relied_on_stays_open_though_it_was_ticked(self):
        ship = certified()
        entry = ship.waiver("2022-05-01", "2022-12-31", shortfall="one short")
        _, survey = self.short_of_lifebuoys(ship)
        ship.answer(DAY, survey, {f"open.waiver-{entry}": "pass"})
        found = judged(ship, items=["lifebuoys"])
        assert (found.obstacles, [matter.entry for matter in found.left]) == ([], [entry])


def test_a_figure_for_the_face_must_have_a_label():
    with pytest.raises(ValueError, match="no label in FIGURES for max_persons"):
        Face(computed={"max_persons": "freeboard.persons"})
