"""Deciding facts and crosschecks, on an invented book."""

from typing import Literal

import pytest

from shipsurvey.calculations import gate
from shipsurvey.calculations.core import (
    Rulebook,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    consistent,
    crosscheck,
    deciding,
    equal,
    given,
    likely,
)
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.calculations.shared.common import Named, only_if
from shipsurvey.text import Text


class Vessel(Section):
    depth_m: float = given("型深", "Depth", gt=0)
    rapids: Literal["J"] | None = deciding("急流航段", "Rapids")


class Hatch(Named):
    height_mm: float = given("高度", "Height")
    exposed: bool = deciding("露天", "Exposed", True)


class DeckInputs(Section):
    depth_m: float = given("计算型深", "Depth used")
    hatches: list[Hatch] = given("舱口", "Hatches")
    strengthened: bool = deciding("加强", "Strengthened", False)


class Deck(Subject):
    name = "deck"
    title = Text("甲板", "Deck")
    vessel: Vessel
    given: DeckInputs

    @crosscheck("1", "m", zh="型深一致", en="One depth")
    def one_depth(self):
        same = equal(self.vessel.depth_m, self.given.depth_m, within=0.01)
        return consistent(same, self.vessel.path("depth_m"), self.given.path("depth_m"))

    @crosscheck("1", zh="舱口数", en="Hatches")
    def few_hatches(self):
        return likely(at_most(1, len(self.given.hatches)), "deck.hatches", zh="舱口过多。", en="That is many.")


class Hatches(Subject):
    name, each = "deck", "hatches"
    title = Text("舱口", "Hatch")
    given: DeckInputs
    item: Hatch

    @check("2", "mm", zh="高度", en="Height")
    def height(self):
        only_if(self.item.exposed)
        return at_least(100, lambda: self.item.height_mm)


BOOK = Rulebook("invented", Text.same("Invented"), Vessel, [Deck, Hatches])


def report(vessel=None, **deck):
    return BOOK.evaluate({"vessel": {"depth_m": 2, **(vessel or {})}, "deck": {"hatches": [], **deck}})


class TestAssumptions:
    def test_a_vessels_fact_is_assumed_even_if_no_rule_read_it(self):
        (assumed,) = report().assumed
        assert (assumed.name, assumed.label.zh, assumed.taken_as.zh) == ("vessel.rapids", "船舶要素 › 急流航段", "无")
        assert report().summary()["assumed"] == ["vessel.rapids"]

    @pytest.mark.parametrize("answer", ["J", "none", "None", "无", False])
    def test_any_answer_ends_the_assumption(self, answer):
        assert report({"rapids": answer}).assumed == []

    def test_none_survives_being_written_out(self):
        assert as_given(BOOK.parse({"vessel": {"rapids": "无"}})) == {"vessel": {"rapids": "none"}}

    def test_another_fact_is_assumed_only_where_a_rule_read_it(self):
        found = report({"rapids": "J"}, hatches=[{"height_mm": 90, "exposed": False}, {"name": "后", "height_mm": 90}])
        assert [(each.name, each.label.zh) for each in found.assumed] == [
            ("deck.hatches[2].exposed", "甲板 › 舱口（后） › 露天")
        ]
        assert found.checks["deck.hatches.2.height"].outcome == "fail"


class TestCrosschecks:
    @pytest.mark.parametrize(("depth", "outcome"), [(2.01, "pass"), (1.99, "pass"), (2.011, "fail"), (1.989, "fail")])
    def test_a_fact_given_twice_is_compared(self, depth, outcome):
        assert report(depth_m=depth).checks["deck.one_depth"].outcome == outcome

    def test_it_asks_for_nothing(self):
        assert report().checks["deck.one_depth"].outcome == "not_applicable"
        assert report().verdict == "pass"

    def test_both_fields_are_named(self):
        found = report(depth_m=3).checks["deck.one_depth"]
        assert found.at_odds == ["vessel.depth_m", "deck.depth_m"]
        assert found.notes[-1].zh == "以下资料不能同时成立——船舶要素 › 型深：2 m；甲板 › 计算型深：3 m"
        assert "[vessel.depth_m]: 2 m" in found.notes[-1].en

    def test_a_contradiction_is_to_be_corrected_and_is_no_finding_to_waive(self):
        (obstacle,) = gate.findings(report(depth_m=3))
        assert (obstacle.kind, obstacle.is_finding) == ("contradiction", False)

    def test_the_unlikely_goes_to_the_surveyor_with_the_reason(self):
        found = report(hatches=[{"height_mm": 100}] * 2).checks["deck.few_hatches"]
        assert (found.outcome, found.notes[0].en) == ("surveyor", "That is many.")
        assert found.notes[1].zh == "请核实——甲板 › 舱口：2 项"
