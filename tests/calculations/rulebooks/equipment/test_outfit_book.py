"""Chapters 8 to 11 as a whole: their checklist, their manual, and inputs that make no sense."""

import random

import pytest

from shipsurvey.calculations import coverage
from shipsurvey.calculations.core import Section
from shipsurvey.calculations.rulebooks.equipment import outfit
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK
from shipsurvey.calculations.rulebooks.equipment.products import PRODUCTS, judge
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.domain import editions
from shipsurvey.domain.checklists import Checklist, fit
from shipsurvey.errors import InputError
from shipsurvey.reading import structured
from shipsurvey.reading.fields import kind_of
from tests.calculations.rulebooks.equipment.outfitted import BULKER, SHIP, TANKER, worked
from tests.support import ROOT

GROUPS = Checklist(**structured.load(editions.SHIPPED / RULEBOOK.id / "checklist-outfit.toml")).group


def items(survey, **facts):
    return {line.id for line in fit(GROUPS, [survey], SHIP | facts)}


def test_each_fuller_survey_has_the_items_of_the_lesser():
    assert items("annual") < items("intermediate") < items("renewal") < items("initial")
    assert (len(items("annual")), len(items("occasional"))) == (6, 1)


def test_items_follow_the_ship():
    assert items("annual", **TANKER) - items("annual") == {"8-205.2", "G11-102.3"}
    assert items("annual", **BULKER) - items("annual") == {"G11-102.3-bulk"}
    assert items("initial", **BULKER | {"gross_tonnage": 19_999}) == items("initial")
    assert not any(item.startswith("9-") for item in items("initial", length_m=79))


def test_conditions_name_real_facts_and_no_item_hides_another():
    every = [item for group in GROUPS for item in group.items]
    assert {fact for item in every for fact in item.when} <= set(Vessel.model_fields)
    assert len({item.id or item.clause for item in every}) == len(every)


def test_products_count_towards_coverage():
    assert ("8-705", "tarpaulin.mass") in coverage.cited_by_code(RULEBOOK.id)


def test_the_manual_lists_every_reading():
    manual = (ROOT / "docs/anchoring-and-products.md").read_text(encoding="utf-8")
    readings = [*outfit.READINGS, *(reading for book in PRODUCTS.values() for reading in book.readings)]
    assert [reading.clause for reading in readings if f"| {reading.clause} |" not in manual] == []


def invented(model, chance):
    """Every field filled, at or between its limits, with no thought for the others."""

    def one(kind, limits):
        if kind.members:
            return chance.choice(kind.members)
        (wanted,) = kind.types
        if issubclass(wanted, Section):
            return invented(wanted, chance)
        if wanted in (int, float):
            low = limits.get("ge", limits.get("gt", 0) + 0.001) if limits else 1
            high = limits.get("le", 5)
            return wanted(chance.choice([low, high, low + (high - low) * chance.random() ** 3]))
        return {bool: chance.random() < 0.4, str: None}.get(wanted)

    found = {}
    for name, field in model.model_fields.items():
        limits = {key: getattr(rule, key) for rule in field.metadata for key in dir(rule) if key[0] != "_"}
        kind = kind_of(model, name)
        if kind.inner:
            count = min(limits.get("min_length", 0) + chance.randrange(3), limits.get("max_length", 3))
            found[name] = [one(kind.inner, {}) for _ in range(count)]
        else:
            found[name] = one(kind, limits)
    return found


@pytest.mark.parametrize("section", ["anchoring", "foredeck", "towing", "access", *PRODUCTS])
def test_senseless_inputs_give_a_report_or_a_clear_error(section):
    chance, reports = random.Random(11), 0
    model = PRODUCTS.get(section, RULEBOOK).model.model_fields[section].annotation
    for _ in range(25):
        given = invented(model, chance)
        try:
            report = (
                judge({"product": section, section: given}) if section in PRODUCTS else worked(section, TANKER, **given)
            )
        except InputError:
            continue
        reports += bool(report.model_dump_json())
    assert reports > 5
