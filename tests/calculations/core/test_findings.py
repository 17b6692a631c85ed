"""What a check can return, and how several comparisons make one finding."""

import pytest

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    NotApplicable,
    above,
    at_least,
    at_most,
    below,
    between,
    consistent,
    equal,
    holds,
    likely,
)
from shipsurvey.calculations.shared.common import any_of
from shipsurvey.calculations.shared.crosschecking import mentions, together, worst
from shipsurvey.text import Text

MET, UNMET = at_least(1, 2), at_least(2, 1)


def lacking(*paths):
    def read():
        raise MissingInput(*paths)

    return read


def impossible(reason, *paths):
    return consistent(UNMET, *paths, zh=reason, en=reason)


def unlikely(reason, *paths):
    return likely(UNMET, *paths, zh=reason, en=reason)


@pytest.mark.parametrize(
    ("compare", "passing"),
    [(at_least, [2, 2.01]), (at_most, [1.99, 2]), (above, [2.01]), (below, [1.99]), (equal, [2])],
)
def test_each_comparison_knows_whether_the_limit_itself_passes(compare, passing):
    assert [actual for actual in (1.99, 2, 2.01) if compare(2, actual).outcome == "pass"] == passing


def test_a_range_states_the_end_that_is_passed_or_else_the_upper():
    found = [between(1, 3, actual) for actual in (0.9, 1, 3.1)]
    assert [(each.outcome, each.required) for each in found] == [("fail", 1), ("pass", 3), ("fail", 3)]


def test_a_yes_or_no_requirement_may_be_put_into_words():
    assert holds(lambda: False) == Finding("fail", required=True, actual=False)
    assert holds(lambda: True, "steel", "iron") == Finding("pass", required="steel", actual="iron")
    assert holds(lacking("a"), "steel") == Finding("missing_input", required="steel", missing=("a",))


def test_only_a_shortfall_puts_inputs_at_odds():
    assert consistent(MET, "a") == likely(MET, "a", zh="因", en="Why") == MET
    assert consistent(UNMET, "a", zh="因", en="Why") == Finding(
        "fail", "≥", 2, 1, note=Text("因", "Why"), at_odds=("a",)
    )
    assert consistent(impossible("Why", "a"), "b").note.en == "Why"


def test_one_condition_that_holds_needs_no_other():
    assert (any_of(lacking("a"), lambda: True), any_of(lambda: False)) == (True, False)
    with pytest.raises(MissingInput) as absent:
        any_of(lacking("a"), lambda: False, lacking("b", "a"))
    assert absent.value.fields == ("a", "b")


class TestTogether:
    def test_nothing_to_compare_does_not_apply(self):
        with pytest.raises(NotApplicable):
            together([None])

    def test_a_single_comparison_keeps_its_figures(self):
        assert worst(None, MET) == MET
        assert worst(MET, MET) == Finding("pass")
        assert worst(MET, unlikely("A", "a")) == unlikely("A", "a")

    def test_the_impossible_outweighs_the_unlikely(self):
        assert worst(unlikely("A", "a"), impossible("B", "b"), unlikely("C", "c")) == impossible("B", "b")

    def test_each_reason_and_each_input_is_given_once(self):
        found = worst(MET, unlikely("A.", "a", "b"), unlikely("B.", "b"), unlikely("A.", "c"))
        assert found == Finding("surveyor", note=Text("A.B.", "A. B."), at_odds=("a", "b", "c"))
        assert worst(consistent(UNMET, "a"), consistent(UNMET, "b")) == Finding("fail", at_odds=("a", "b"))


@pytest.mark.parametrize(("name", "found"), [("Fuel TANK", True), ("主机", True), ("mast", False), (None, False)])
def test_a_name_is_searched_for_any_of_the_words(name, found):
    assert mentions(name, ["tank", "机"]) is found
