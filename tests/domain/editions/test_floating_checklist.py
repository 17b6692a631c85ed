import re
import tomllib

import pytest

from shipsurvey.calculations import coverage
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.domain import editions
from shipsurvey.domain.checklists import fit
from shipsurvey.domain.outline import within
from tests.support import EXAMPLES, SHARED, needs_shared

BOOK = "inland-floating-2024"
RESTAURANT = tomllib.loads((EXAMPLES / "floating-passing.toml").read_text(encoding="utf-8"))["vessel"]


def items(survey, **facts):
    known = RESTAURANT | {"variant": "general", "crane": "none", "age_years": 3} | facts
    return {line.id for line in fit(editions.checklist(BOOK), [survey], known)}


def test_an_annual_survey_fits_a_phone():
    assert 15 <= len(items("annual")) <= 22
    assert len(items("annual", category="work", variant="oil", crane="slewing", liferafts=True)) <= 24


def test_each_fuller_survey_has_the_items_of_the_lesser():
    assert items("annual") < items("intermediate") < items("renewal")
    assert items("bottom") < items("renewal")
    assert items("annual") | items("bottom") < items("construction") == items("initial")
    assert items("occasional") == {"cause", "repair", "reassessed"}


@pytest.mark.parametrize(
    ("age", "expected"),
    [(4.99, set()), (5, {"ballast_sample"}), (10, {"ballast_all"}), (20, {"ballast_all", "docked"})],
)
def test_items_that_come_with_age(age, expected):
    assert items("renewal", age_years=age) - items("renewal") == expected


def test_a_bridge_pontoon_has_chapter_12_in_place_of_fire_and_lifesaving():
    bare = {"deckhouse": False, "galleys": 0, "inflatable_lifejackets": False}
    chapters = {
        item.partition(".")[0] for item in items("initial", category="special", variant="bridge_pontoon", **bare)
    }
    assert "12" in chapters
    assert not chapters & {"5", "8", "9", "10"}


def test_conditions_name_real_facts_and_no_item_hides_another():
    groups = editions.checklist(BOOK)
    every = [item for group in groups for item in group.items]
    assert {fact for part in (*groups, *every) for fact in part.when} <= {*Vessel.model_fields, "age_years"}
    keys = [item.id or item.clause for item in every]
    assert len(keys) == len(set(keys))


@needs_shared
def test_every_clause_outside_stability_is_computed_or_confirmed():
    """One level deeper than the outline, less the clauses that only define or say what a chapter applies to."""
    text = (SHARED / f"rulebooks/{BOOK}.md").read_text(encoding="utf-8")
    printed = set(re.findall(r"^(\d+\.\d+\.\d+\.\d+) (?![^\n]*——)", text, re.MULTILINE))
    cited = {clause for clause, _ in coverage.cited_by_code(BOOK) + coverage.cited_by_checklists(BOOK)}
    explained = [heading.clause for heading in editions.outline(BOOK) if heading.explanatory]
    explained += ["7", "12.3.2", "1.1.3", "1.1.4", "1.2.1"]
    explained += ["1.1.7.2", "1.1.7.12", "1.1.7.13", "2.1.1.1", "8.1.1.1", "10.4.1.2", "12.1.1.3", "12.1.1.4"]
    open_clauses = {
        clause
        for clause in printed
        if not any(within(clause, part) for part in explained)
        and not any(within(one, clause) or within(clause, one) for one in cited)
    }
    assert len(printed) > 450
    assert open_clauses == set()
