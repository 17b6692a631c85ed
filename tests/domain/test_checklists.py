"""Conditions on a vessel, and the items that they leave on a checklist."""

import pytest

from shipsurvey.domain.checklists import Group, fit
from shipsurvey.domain.facts import Range, meets
from shipsurvey.domain.outline import within


@pytest.mark.parametrize(
    ("limit", "at_19_20_21"),
    [
        ("at_least", [False, True, True]),
        ("above", [False, False, True]),
        ("at_most", [True, True, False]),
        ("below", [True, False, False]),
    ],
)
def test_a_limit_of_20_metres(limit, at_19_20_21):
    assert [meets({"length_m": Range(**{limit: 20})}, {"length_m": length}) for length in (19, 20, 21)] == at_19_20_21


@pytest.mark.parametrize(
    ("facts", "answer"),
    [
        ({"area": "A", "decked": True, "length_m": 20}, True),
        ({"area": "C", "decked": True, "length_m": 20}, False),
        ({"decked": False}, False),
        ({"area": "A", "length_m": 20}, None),
        ({"area": "A", "decked": True, "length_m": "none"}, None),
    ],
)
def test_an_unknown_fact_leaves_it_open_unless_another_decides(facts, answer):
    assert meets({"area": ["A", "B"], "decked": True, "length_m": Range(above=12)}, facts) is answer


def group(survey, *items, **more):
    worded = [{"zh": "甲", "en": "A"} | item for item in items]
    return Group(clause="1", zh="甲", en="A", surveys=[survey], items=worded, **more)


def test_items_are_fitted_to_the_survey_and_the_vessel():
    groups = [
        group("annual", {"clause": "1.1"}, {"clause": "1.1", "id": "1.1b", "when": {"boiler": True}}),
        group("annual", {"clause": "2.1"}, when={"decked": False}),
        group("initial", {"clause": "3.1"}),
        group("renewal", {"clause": "1.1"}, {"clause": "4.1"}, report=True),
    ]
    lines = fit(groups, ["annual", "renewal"], {"decked": True})
    assert [(line.id, line.report, line.if_applicable) for line in lines] == [
        ("1.1", False, False),
        ("1.1b", False, True),
        ("4.1", True, False),
    ]


@pytest.mark.parametrize(
    ("clause", "inside"), [("2.1", True), ("2.1.3", True), ("2.1(2)", True), ("2.10", False), ("3.1.1", False)]
)
def test_a_clause_is_within_section_2_1(clause, inside):
    assert within(clause, "2.1") is inside
