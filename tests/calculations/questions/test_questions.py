"""What is asked, on an invented book whose every question can be worked out by eye."""

import tomllib
from typing import Literal

import pytest
from pydantic import model_validator

from shipsurvey.calculations.core import (
    Rulebook,
    Section,
    Subject,
    at_least,
    check,
    deciding,
    given,
    holds,
    optional,
    value,
)
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.calculations.questions import review, with_all_that_is_missing
from shipsurvey.calculations.questions.starter import starter
from shipsurvey.calculations.shared.common import Named, only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

USES = {"work": Text("作业", "Work"), "ferry": Text("渡运", "Carrying people")}


class Vessel(Section):
    name: str | None = optional("船名", "Name")
    use: Literal["work", "ferry"] = given("用途", "Use", choices=USES)
    crane: Literal["fixed"] | None = deciding("起重设备", "Crane", choices={"fixed": Text("固定式", "Fixed")})
    length_m: float = given("船长", "Length", gt=0, le=500)


class Sill(Named):
    height_mm: float = given("高度", "Height", ge=0, le=2000)
    exposed: bool = given("露天", "Exposed")
    spare_mm: float = given("无规则读取", "Read by no rule")


class DeckInputs(Section):
    seats: int = given("座位", "Seats", ge=0, le=500)
    lifejackets: int = given("救生衣", "Lifejackets", ge=0, le=500)
    jib_m: float = given("吊臂", "Jib", gt=0, le=50)
    area_m2: float = given("面积", "Area", gt=0, le=1000, instead=["breadth_m"])
    breadth_m: float | None = optional("宽度", "Breadth", gt=0, le=100)
    paint_l: float = given("油漆", "Paint", le=100)
    sills: list[Sill] = given("门槛", "Sills")

    @model_validator(mode="after")
    def _one_source(self):
        if self.has("area_m2", "breadth_m"):
            raise InputError("deck.breadth_m：不能与 deck.area_m2 同填", "deck.breadth_m: not with deck.area_m2")
        return self


class Deck(Subject):
    name = "deck"
    title = Text("甲板", "Deck")
    vessel: Vessel
    given: DeckInputs

    @value("0", zh="油漆", en="Paint")
    def paint(self):
        return self.given.paint_l

    @check("1", zh="救生衣", en="Lifejackets")
    def lifejackets(self):
        only_if(self.vessel.use == "ferry")
        return at_least(self.given.seats, lambda: self.given.lifejackets)

    @check("2", zh="吊臂", en="Jib")
    def jib(self):
        only_if(self.vessel.crane)
        if self.given.jib_m > self.vessel.length_m:
            raise InputError("deck.jib_m：过长", "deck.jib_m: too long")
        return holds(lambda: True)

    @check("3", "m²", zh="面积", en="Area")
    def area(self):
        length = self.vessel.length_m
        return at_least(
            10, lambda: length * self.given.breadth_m if self.given.has("breadth_m") else self.given.area_m2
        )


class Sills(Subject):
    name, each = "deck", "sills"
    title = Text("门槛", "Sill")
    given: DeckInputs
    item: Sill

    @check("4", "mm", zh="门槛高度", en="Sill")
    def height(self):
        only_if(self.item.exposed)
        return at_least(150, lambda: self.item.height_mm)


BOOK = Rulebook("invented", Text.same("Invented"), Vessel, [Deck, Sills])
WORKBOAT = {"use": "work", "crane": "none", "length_m": 20}


def asked(particulars):
    return {each.input.path: each.certain for each in review(BOOK, particulars).missing}


class TestWhatIsMissing:
    def test_an_empty_file_is_asked_for_everything_in_the_order_of_the_form(self):
        assert list(asked({}).items()) == [
            ("vessel.use", True),
            ("vessel.length_m", True),
            ("deck.seats", False),
            ("deck.lifejackets", False),
            ("deck.area_m2", True),
            ("deck.sills", True),
            ("deck.sills[1].height_mm", False),
            ("deck.sills[1].exposed", True),
            ("deck.sills[1].spare_mm", False),
        ]

    def test_an_answer_settles_what_depends_on_it(self):
        assert asked({"vessel": WORKBOAT, "deck": {"sills": []}}) == {"deck.area_m2": True}
        ferry = {"vessel": WORKBOAT | {"use": "ferry"}, "deck": {"sills": [], "breadth_m": 4}}
        assert asked(ferry) == {"deck.seats": True, "deck.lifejackets": True}

    def test_each_row_is_asked_for_its_own(self):
        deck = {"area_m2": 12, "sills": [{"exposed": False}, {"exposed": True}]}
        assert asked({"vessel": WORKBOAT, "deck": deck}) == {"deck.sills[2].height_mm": True}

    def test_the_json_has_choices_and_alternatives_and_each_check_has_all_it_needs(self):
        found = with_all_that_is_missing(BOOK.evaluate({}), review(BOOK, {}).missing).into("zh")
        wanted, checks = {each["name"]: each for each in found["missing"]}, {c["id"]: c for c in found["checks"]}
        assert wanted["vessel.use"]["label"] == "船舶要素 › 用途"
        assert {each["code"]: each["label"] for each in wanted["vessel.use"]["choices"]} == {
            "work": "作业",
            "ferry": "渡运",
        }
        assert (wanted["deck.area_m2"]["instead"], wanted["deck.area_m2"]["unit"]) == (["deck.breadth_m"], "m²")
        assert checks["deck.lifejackets"]["missing"] == ["vessel.use", "deck.seats", "deck.lifejackets"]
        assert checks["deck.sills.height"]["missing"] == ["deck.sills"]


class TestWhatApplies:
    @pytest.mark.parametrize(
        ("vessel", "path", "applies"),
        [
            ({}, "deck.seats", True),
            (WORKBOAT, "deck.seats", False),
            (WORKBOAT, "deck.jib_m", False),
            (WORKBOAT | {"crane": "fixed"}, "deck.jib_m", True),
            (WORKBOAT, "deck.breadth_m", True),
            (WORKBOAT, "deck.paint_l", True),  # Only a value reads it, so it is offered and not demanded.
            (WORKBOAT, "deck", True),
        ],
    )
    def test_a_field_applies_if_a_rule_may_read_it(self, vessel, path, applies):
        assert review(BOOK, {"vessel": vessel}).applies(path) == applies

    def test_a_deciding_fact_is_asked_until_it_is_answered(self):
        assert review(BOOK, {}).unanswered == ["vessel.crane"]
        assert review(BOOK, {"vessel": WORKBOAT}).unanswered == []

    @pytest.mark.parametrize("typed", [{}, {"height_mm": 100}])
    def test_the_requirement_stands_beside_the_field_before_and_after_it_is_typed(self, typed):
        found = review(BOOK, {"vessel": WORKBOAT, "deck": {"sills": [{"exposed": True, **typed}]}})
        assert found.requirements["deck.sills[1].height_mm"].zh == "门槛高度：≥ 150 mm（4）"


class TestWhatIsWrong:
    def test_every_error_is_found_at_once_and_the_rest_is_still_judged(self):
        sills = [{"height_mm": "tall", "exposed": True}, 7, {"height_mm": 100, "exposed": True}]
        found = review(BOOK, {"vessel": {"use": "yacht", "length_m": 20}, "deck": {"sills": sills, "colour": 1}})
        assert set(found.problems) == {"vessel.use", "deck.sills[1].height_mm", "deck.sills[2]", "deck.colour"}
        assert found.problems["vessel.use"].zh.startswith("应为以下之一：作业、渡运")
        assert found.report.checks["deck.sills.3.height"].outcome == "fail"
        assert "vessel.use" not in [each.input.path for each in found.missing]

    def test_a_tables_own_refusal_stands_beside_its_field_with_the_others(self):
        found = review(BOOK, {"vessel": {"length_m": -1}, "deck": {"area_m2": 12, "breadth_m": 4}})
        assert set(found.problems) == {"vessel.length_m", "deck.breadth_m"}
        assert found.problems["deck.breadth_m"].zh == "甲板 › 宽度：不能与 甲板 › 面积 同填"

    def test_a_rules_refusal_leaves_no_report(self):
        particulars = {"vessel": WORKBOAT | {"crane": "fixed"}, "deck": {"jib_m": 21}}
        found = review(BOOK, particulars)
        assert (found.report, found.problems["deck.jib_m"].zh) == (None, "甲板 › 吊臂：过长")
        with pytest.raises(InputError) as refused:
            BOOK.evaluate(particulars)
        assert refused.value.text == Text("甲板 › 吊臂：过长", "deck.jib_m: too long")


class TestStarter:
    def written(self, particulars, lang="en"):
        return starter(BOOK, particulars, review(BOOK, particulars), lang)

    @pytest.mark.parametrize("lang", ["zh", "en"])
    def test_left_blank_it_says_nothing_about_the_vessel(self, lang):
        assert as_given(BOOK.parse(tomllib.loads(self.written({}, lang)))) == {"vessel": {}, "deck": {}}

    def test_it_keeps_what_was_given(self):
        sills = [{"name": 'a "b"\n[vessel]\x7f', "exposed": True}, {"height_mm": 150.5}]
        particulars = {"vessel": WORKBOAT, "deck": {"sills": sills}}
        assert as_given(BOOK.parse(tomllib.loads(self.written(particulars)))) == particulars

    def test_it_explains_each_line_and_leaves_out_what_does_not_apply(self):
        lines = self.written({"vessel": {"use": "work"}}).splitlines()
        assert 'crane = ""  # Crane; none / fixed; please answer, or it is assumed to be none' in lines
        assert 'area_m2 = ""  # Area (m²); or give deck.breadth_m' in lines
        assert "# [[deck.sills]]  # Sills" in lines
        assert not any("seats" in line for line in lines)
