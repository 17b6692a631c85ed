"""Reading an edition from its files, and the limits on what it may say."""

import pytest

from shipsurvey.domain import editions
from shipsurvey.domain.editions import Edition
from shipsurvey.domain.regime import DeadlineRule, Regime, TermRule
from shipsurvey.reading.validation import validate
from tests.domain.ships import CLASS, COASTAL, FISHING, refused, rules

GROUP = '[[group]]\nclause = "{}"\nzh = "甲"\nen = "A"\nsurveys = ["annual"]\nitems = []'


def regime_file():
    return editions.shipped(CLASS).files["regime.toml"]


def test_an_edition_has_its_own_checklists_in_order_or_else_its_rulebooks():
    own = {"checklist-hull.toml": GROUP.format("2"), "checklist.toml": GROUP.format("1")}
    assert [group.clause for group in Edition({"regime.toml": regime_file()} | own).checklist] == ["1", "2"]
    assert Edition({"regime.toml": regime_file()}).checklist == editions.shipped(CLASS).checklist != []


def test_a_fault_names_its_file():
    with refused("regime.toml: terms: Field required"):
        _ = Edition({"regime.toml": regime_file().replace("terms =", "# terms =")}).regime


def test_it_must_be_of_a_known_rulebook():
    with refused("regime.toml: rulebook: 'other' is not one of"):
        _ = Edition({"regime.toml": regime_file().replace(CLASS, "other")}).regime


def test_a_rulebooks_name_is_read_loosely_but_not_guessed():
    assert editions.rulebook_named(" Inland-Fishing-2017 ") == FISHING
    with refused(f"did you mean {FISHING}"):
        editions.rulebook_named("inland-fishing")


@pytest.mark.parametrize(
    ("model", "rest", "field", "least", "most"),
    [
        (TermRule, dict, "months", 1, 120),
        (DeadlineRule, lambda: {"kind": "reply", "surveys": [], "clause": "1"}, "working_days", 1, 250),
        (Regime, lambda: dict(rules(CLASS)), "window_months", 1, 5),  # With six, windows would overlap.
    ],
)
def test_limits(model, rest, field, least, most):
    for number in (least, most):
        assert getattr(validate(model, rest() | {field: number}), field) == number
    for number in (least - 1, most + 1):
        with refused(field):
            validate(model, rest() | {field: number})


def test_where_no_term_fits_the_last_applies():
    terms = [TermRule(months=months, when={"category": [name]}) for name, months in (("service", 24), ("work", 60))]
    assert rules(CLASS, terms=terms).term_months({}) == 60


def test_a_regime_needs_a_term():
    with refused("terms"):
        validate(Regime, dict(rules(CLASS)) | {"terms": []})


def test_every_clause_that_a_regime_cites_is_listed():
    assert {"2-2.4.1.8", "2-1.5.1.2", "2-2.2.1", "2-1.1.2"} <= rules(FISHING).citations()
    assert {"1-23.2"} == {"1-23.2", ""} & rules(COASTAL).citations()


def test_an_outline_marks_only_some_sections_as_explanatory():
    assert {heading.explanatory for heading in editions.outline(COASTAL)} == {True, False}
