"""The category sets the term (coastal 1-2.2.2(1), floating OS-2.2.2.1), so it is never assumed in silence."""

import pytest

from shipsurvey.domain import categories
from shipsurvey.domain.regime import TermRule
from tests.domain.ships import COASTAL, FISHING, FLOATING, D, Ship, from_ledger, rules


@pytest.mark.parametrize(
    ("rulebook", "category", "types"),
    [
        (COASTAL, "passenger", ["客船", "客滚船", "渡船", "客货船", "Ro-Pax", "Car Ferry"]),
        (COASTAL, "cargo", ["散货船", "货渡", "非客船", "拖轮", "Non-passenger ship", "Oil Tanker"]),
        (COASTAL, None, ["交通船", "游艇", ""]),
        (FLOATING, "service", ["餐饮趸船"]),
        (FLOATING, "special", ["浮桥"]),
        (FLOATING, "work", ["油趸船"]),
        (FISHING, None, ["客船"]),
    ],
)
def test_by_type(rulebook, category, types):
    assert {name: categories.by_type(rulebook, name) for name in types} == dict.fromkeys(types, category)


@pytest.mark.parametrize(
    ("rulebook", "issued", "surveyed", "category"),
    [
        # Two years, give or take the three months in which a renewal is signed.
        (COASTAL, "2024-03-13", None, "cargo"),
        (COASTAL, "2024-03-14", None, "passenger"),
        (COASTAL, "2024-09-14", None, "passenger"),
        (COASTAL, "2024-09-15", None, None),
        (COASTAL, None, "2024-03-13", "cargo"),
        (COASTAL, None, "2024-06-14", None),
        (FLOATING, "2024-06-15", None, "service"),
        (FLOATING, "2021-06-15", None, None),  # Work or special.
        (FISHING, "2024-06-15", None, None),
    ],
)
def test_by_a_term_that_ends_on_2026_06_14(rulebook, issued, surveyed, category):
    days = issued and D(issued), surveyed and D(surveyed), D("2026-06-14")
    assert categories.by_term(rules(rulebook), *days) == category


def test_an_edition_whose_term_names_no_categories_shows_none():
    regime = rules(COASTAL, terms=[TermRule(months=24, when={"category": True})])
    assert categories.by_term(regime, D("2024-06-15"), None, D("2026-06-14")) is None


@pytest.mark.parametrize(
    ("rulebook", "stated", "last_term", "implied"),
    [
        (COASTAL, {"vessel_type": "货船"}, "passenger", {"category": "cargo"}),
        (COASTAL, {"vessel_type": "客船", "category": "cargo"}, None, {"category": "passenger"}),
        (COASTAL, {"vessel_type": "货船", "category": "passenger"}, None, {}),
        (FLOATING, {"vessel_type": "浮桥", "category": "work"}, None, {}),
        (COASTAL, {}, "passenger", {"category": "passenger"}),
        (COASTAL, {"category": "cargo"}, "passenger", {}),
        (COASTAL, {}, None, {}),
        (COASTAL, {"vessel_type": "高速艇"}, None, {"high_speed": True}),
        (COASTAL, {"vessel_type": "高速艇", "high_speed": False}, None, {}),
        (FISHING, {"vessel_type": "高速艇"}, None, {}),
    ],
)
def test_what_is_added_to_the_stated_facts(rulebook, stated, last_term, implied):
    assert categories.implied(rules(rulebook), stated, last_term) == implied


def test_a_default_is_not_knowledge():
    cycle = Ship(COASTAL).cycle()
    assert (cycle.facts["category"], cycle.unknown_facts) == ("cargo", ["category"])
    assert Ship(COASTAL, vessel_type="货船").cycle().unknown_facts == []


@pytest.mark.parametrize(
    ("facts", "special", "inferred"),
    [
        ({}, False, True),
        ({"vessel_type": "客船"}, False, False),
        ({"category": "cargo"}, False, False),
        ({}, True, False),
    ],
)
def test_the_standing_says_when_it_rests_on_the_ledgers_term_alone(facts, special, inferred):
    ship = from_ledger(COASTAL, "2024-07-01", facts, issued_on="2024-06-15", special=special)
    assert ("category_inferred" in ship.reasons("2024-07-01")) is inferred


def test_a_later_ledger_does_not_keep_the_inference():
    ship = from_ledger(COASTAL, "2024-07-01", issued_on="2024-06-15")
    ship.ledger("2024-08-01")
    assert ship.cycle().unknown_facts == ["category"]
