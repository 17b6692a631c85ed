"""Named parts and sub-clauses, on an invented book about a barge's loading conditions."""

import json

import pytest

from shipsurvey import calculations
from shipsurvey.calculations import coverage
from shipsurvey.calculations.core import (
    BY_BOOK,
    Citation,
    Report,
    Rulebook,
    Section,
    Subject,
    at_least,
    check,
    given,
    included,
    subclause,
    value,
)
from shipsurvey.text import Text


class Barge(Section):
    depth_m: float = given("型深", "Depth")


class Load(Section):
    weight_t: float = given("重量", "Weight")


class Loads(Section):
    conditions: list[Load] = given("工况", "Conditions")


class Loading(Subject):
    item: Load

    @value(BY_BOOK, "m", zh="吃水", en="Draught")
    def draught_m(self):
        return self.sinkage_m(self.item.weight_t)

    @subclause("1.1(2)")
    def sinkage_m(self, weight_t):
        return self.compute("W/100", W=weight_t)


class InFreshWater(Loading):
    @subclause("1.1(3)")
    def sinkage_m(self, weight_t):
        return self.compute("1.025 × d", d=super().sinkage_m(weight_t))


class Reserve(Subject):
    vessel: Barge
    loading: Loading

    @value("1.2", "m", zh="干舷", en="Freeboard")
    def freeboard_m(self):
        return self.compute("D − d − s", D=self.vessel.depth_m, d=self.loading.draught_m, s=self.loading.sinkage_m(10))


class Condition(Subject):
    name = "loads"
    title = Text("工况", "Condition")
    each = "conditions"
    citations = {"draught_m": Citation("1.1")}
    given: Loads
    loading: Loading = included()
    reserve: Reserve = included()

    @check("1.3", "m", zh="干舷", en="Freeboard")
    def freeboard(self):
        return at_least(0.5, lambda: self.reserve.freeboard_m)


class RiverCondition(Condition):
    citations = {"draught_m": Citation("7.1")}
    loading: InFreshWater = included()


class Marks(Subject):
    name = "loads"
    title = Text("水尺", "Marks")
    each = "conditions"
    condition: Condition

    @value("2.1", "m", zh="读数", en="Reading")
    def reading_m(self):
        return self.condition.loading.draught_m


def report_on(*subjects):
    book = Rulebook("barges", Text.same("Barges"), Barge, subjects)
    return book.evaluate({"vessel": {"depth_m": 3}, "loads": {"conditions": [{"weight_t": 100}, {"weight_t": 200}]}})


def test_a_whole_reports_its_parts_in_order_and_then_itself():
    first, _ = report_on(Condition).chapters
    assert [entry.id for entry in first.entries] == [
        "loads.conditions.1.draught_m",
        "loads.conditions.1.freeboard_m",
        "loads.conditions.1.freeboard",
    ]


def test_a_named_subject_is_that_of_the_same_row():
    values = report_on(Condition, Marks).values
    assert values["loads.conditions.1.reading_m"] == 1
    assert values["loads.conditions.2.reading_m"] == 2


def test_a_part_that_a_whole_replaces_is_replaced_for_its_other_parts():
    assert report_on(Condition).values["loads.conditions.2.freeboard_m"] == 0.9  # 3 − 2 − 0.1
    assert report_on(RiverCondition).values["loads.conditions.2.freeboard_m"] == 0.8475  # 3 − 1.025 × (2 + 0.1)


def test_each_book_gives_a_shared_member_its_clause():
    assert next(report_on(Condition).entries()).clause == "1.1"
    assert next(report_on(RiverCondition).entries()).clause == "7.1"


def test_a_step_carries_the_clause_of_the_innermost_helper():
    freeboard = report_on(RiverCondition).chapters[0].entries[1]
    assert [(step.formula.en, step.clause) for step in freeboard.steps] == [
        ("W/100", "1.1(2)"),
        ("1.025 × d", "1.1(3)"),
        ("D − d − s", ""),
    ]


def test_coverage_counts_a_subclause_that_no_result_cites(monkeypatch):
    book = Rulebook("barges", Text.same("Barges"), Barge, [RiverCondition])
    monkeypatch.setattr(calculations, "rulebook", lambda _: book)
    assert coverage.cited_by_code("barges") == [
        ("7.1", "loads.conditions.draught_m"),
        ("1.2", "loads.conditions.freeboard_m"),
        ("1.3", "loads.conditions.freeboard"),
        ("1.1(3)", "loads.conditions"),
    ]


def test_a_fresh_copy_tries_another_value_and_leaves_the_report_alone():
    class Trying(Condition):
        @value("1.4", "m", zh="吃水 2.5 m 时的干舷", en="Freeboard at a draught of 2.5 m")
        def deeper_m(self):
            trial = self.afresh()
            trial.loading.draught_m = 2.5
            return trial.reserve.freeboard_m

    values = report_on(Trying).values
    assert values["loads.conditions.1.deeper_m"] == 0.4  # 3 − 2.5 − 0.1
    assert values["loads.conditions.1.freeboard_m"] == 1.9  # 3 − 1 − 0.1


def test_a_fresh_copy_shares_the_parts_that_it_keeps_and_shows_no_steps():
    class Trying(Condition):
        @value("1.4", zh="共用装载", en="Shares the loading")
        def shares(self):
            trial = self.afresh(keeping=(Loading,))
            return trial.reserve.freeboard_m == 1.9 and trial.loading is self.loading

    *_, shares = report_on(Trying).chapters[0].entries
    assert (shares.value, shares.steps) == (True, [])


def test_two_results_of_one_name_are_a_defect():
    with pytest.raises(TypeError, match="draught_m"):

        class Twice(Condition):
            again: Loading = included()


def test_a_report_stored_before_steps_had_clauses_still_opens():
    stored = report_on(Condition).model_dump(mode="json")
    del stored["chapters"][0]["entries"][0]["steps"][0]["clause"]
    assert next(Report.model_validate_json(json.dumps(stored)).entries()).steps[0].clause == ""
