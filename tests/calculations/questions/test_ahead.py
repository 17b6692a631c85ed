"""Looking ahead, once and again, on the invented book for tugs."""

import pytest

from shipsurvey.calculations.core import Rulebook, Section, Subject, check, given, holds, value
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.questions import ahead, review
from shipsurvey.calculations.questions.watched_run import WatchedRun
from shipsurvey.text import Text
from tests.calculations.questions.tug import BOOK, COMPLETE, PUMP, TOW, Tug, Winch

OF_TOWING = dict.fromkeys(["tow.winch", "tow.winch.pull_kn", "tow.winch.brake_kn", "tow.maker", "tow.lines_m"], True)
OF_THE_PUMP = {
    "pump.rate": True,
    "pump.stroke_mm": False,  # Only beside a bore.
    "pump.by_hand": True,
    "pump.by_power": True,
    "pump.lever_m": False,
    "pump.motor_kw": False,
}


def undecided(book, data):
    run = WatchedRun(book.parse(data), no_files, exhibits=False)
    book.report(run)
    return run.undecided


def outlook(look, data, book=BOOK):
    return look(book, data, no_files, undecided(book, data))


@pytest.fixture
def trials(monkeypatch):
    """The subjects on which each trial is run."""
    made, run = [], ahead._Trial.run
    monkeypatch.setattr(ahead._Trial, "run", lambda trial, rules: made.append(list(rules)) or run(trial, rules))
    ahead._for_the_vessel_alone.cache_clear()
    return made


@pytest.mark.parametrize("repeated", [False, True])
@pytest.mark.parametrize(
    ("data", "wanted"),
    [
        ({}, {"vessel.duty": True, "pump.spares": False} | OF_TOWING | OF_THE_PUMP),
        ({"vessel": {"duty": "sea"}}, {"pump.spares": True} | OF_TOWING | OF_THE_PUMP),
        ({"vessel": {"duty": "harbour_tug"}, "tow": TOW}, OF_THE_PUMP),
        ({"vessel": {"duty": "sea"}, "pump": PUMP}, OF_TOWING),
        (
            {"vessel": {"duty": "harbour_tug"}, "pump": {"bore_mm": 9, "by_power": True}},
            OF_TOWING | {"pump.stroke_mm": True, "pump.motor_kw": True},
        ),
        (COMPLETE | {"tow": TOW | {"winch": {}}}, {"tow.winch.pull_kn": True, "tow.winch.brake_kn": True}),
        (COMPLETE, {}),
    ],
)
def test_every_road_is_tried_whether_or_not_it_is_remembered(data, wanted, repeated):
    assert {each.input.path: each.certain for each in review(BOOK, data, repeated=repeated).missing} == wanted


@pytest.mark.parametrize("look", [ahead.look_ahead, ahead.look_ahead_again])
def test_each_input_is_put_down_to_the_checks_that_lack_it(look):
    found = outlook(look, {"pump": {"rate": 2, "by_hand": True}})
    assert found.asked["tow.winch.brake_kn"] == {"tow.brake"}
    assert found.asked["vessel.duty"] == found.asked["pump.spares"] == {"pump.spares"}
    assert {"tow.credit_kn", "tow.winch.brake_kn", "pump.spares"} <= found.read
    assert not {"pump.motor_kw", "pump.stroke_mm"} & found.read


def test_no_trial_is_made_when_nothing_is_missing(trials):
    assert outlook(ahead.look_ahead, COMPLETE) == ahead.Outlook()
    assert trials == []


def test_trials_stop_once_four_in_a_row_have_found_nothing(trials):
    outlook(ahead.look_ahead, COMPLETE | {"tow": TOW | {"winch": {}}})
    assert len(trials) == 1 + 4


def test_a_trial_that_finds_something_starts_the_count_again(trials):
    outlook(ahead.look_ahead, COMPLETE | {"pump": {"rate": 2, "spares": 1}})
    assert len(trials) == 2 + 4


def test_a_blank_section_is_tried_once_for_each_vessel(trials):
    data = {"vessel": {"duty": "sea"}, "tow": TOW | {"winch": {}}}
    review(BOOK, data, repeated=True)
    trials.clear()
    review(BOOK, data, repeated=True)
    assert {subject.name for trial in trials for subject in trial} == {"tow"}
    review(BOOK, data | {"vessel": {"duty": "harbour_tug"}}, repeated=True)
    assert {subject.name for trial in trials for subject in trial} == {"tow", "pump"}


def test_a_single_review_remembers_nothing():
    ahead._for_the_vessel_alone.cache_clear()
    review(BOOK, {})
    review(BOOK, COMPLETE, repeated=True)
    assert ahead._for_the_vessel_alone.cache_info().currsize == 0


class Answers(Section):
    first: bool = given("一", "First")
    second: bool = given("二", "Second")
    third: bool = given("三", "Third")


class Brittle(Subject):
    name, title = "answers", Text.same("Answers")
    given: Answers

    @check("1", zh="出错", en="Breaks")
    def breaks(self):
        return holds(lambda: self.given.first / 0)

    @check("2", zh="正常", en="Works")
    def works(self):
        return holds(lambda: all([self.given.second, self.given.third]))


def test_a_rule_that_breaks_on_a_stand_in_does_not_stop_the_others():
    found = outlook(ahead.look_ahead, {}, Rulebook("brittle", Text.same(""), Tug, [Brittle]))
    assert found.certain == {"answers.first", "answers.second", "answers.third"}


class TestBesideTheQuestions:
    def test_what_is_optional_is_offered_only_where_something_is_missing(self):
        def offered(data):
            return [each.path for each in review(BOOK, data).optional]

        assert offered(COMPLETE) == []
        assert offered({"vessel": {"duty": "sea"}, "pump": PUMP}) == ["tow.fenders", "tow.credit_kn"]
        assert offered(COMPLETE | {"tow": {"credit_kn": 1}}) == ["tow.fenders"]
        assert offered({"vessel": {"duty": "sea"}, "tow": TOW}) == ["pump.bore_mm"]

    def test_a_deciding_fact_of_a_section_is_asked_only_if_a_rule_reads_it(self):
        assert review(BOOK, {}).unanswered == ["tow.iced"]

    def test_a_name_always_applies_and_so_do_the_alternatives(self):
        found = review(BOOK, {})
        paths = ["vessel.name", "tow.fenders[1].name", "vessel.length_m", "tow.unread", "vessel.built_on"]
        assert [found.applies(path) for path in paths] == [True, True, True, False, False]

    def test_a_requirement_stands_beside_the_input_that_was_measured_against_it(self):
        assert {path: text.en for path, text in review(BOOK, COMPLETE).requirements.items()} == {
            "tow.winch.brake_kn": "Brake: ≥ 50 kN (1)",
            "tow.lines_m": "Line: ≥ 100 m (2)",
            "tow.maker": "Maker: required (3)",
            "pump.rate": "Rate: ≥ 1 (5)",
            "pump.spares": "Spares: ≥ 1 (6)",
            "pump.lever_m": "Drive: ≥ 1 (7)",
        }

    def test_a_requirement_on_a_product_stands_beside_neither_factor(self):
        found = review(BOOK, COMPLETE | {"pump": {"bore_mm": 2, "stroke_mm": 3}})
        assert not {"pump.bore_mm", "pump.stroke_mm"} & found.requirements.keys()


class Gear(Section):
    winch: Winch = given("拖缆机", "Winch")
    rope_kn: float = given("缆", "Rope")


class Remembering(Subject):
    name, title = "gear", Text.same("Gear")
    given: Gear

    @value("1", zh="有拖缆机", en="Has a winch")
    def has_winch(self):
        return self.given.has("winch")

    @check("2", zh="拖缆机", en="Winch")
    def winch(self):
        had_winch = self.has_winch
        return holds(lambda: self.given.winch and had_winch and self.given.rope_kn)


def test_a_new_table_undoes_what_was_worked_without_it():
    found = outlook(ahead.look_ahead, {}, Rulebook("gear", Text.same(""), Tug, [Remembering]))
    assert found.certain == {"gear.winch", "gear.rope_kn"}


def test_a_rule_that_has_its_answer_is_not_run_again(monkeypatch):
    tried, missing = [], ahead._missing
    monkeypatch.setattr(ahead, "_missing", lambda *rule: tried.append(rule[1].label.en) or missing(*rule))
    monkeypatch.setattr(ahead, "MOST_TRIALS", 1)
    outlook(ahead.look_ahead, COMPLETE | {"tow": TOW | {"winch": {}, "maker": None}})
    assert (tried.count("Maker"), tried.count("Brake")) == (2, 3)
