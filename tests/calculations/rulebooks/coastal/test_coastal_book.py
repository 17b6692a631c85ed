"""The examples, the manual, the marks and the checklists."""

import contextlib
import random
import re
import tomllib
from datetime import date
from typing import Literal, get_args, get_origin

import pytest

from shipsurvey import calculations
from shipsurvey.calculations import coverage
from shipsurvey.calculations.core import Section
from shipsurvey.calculations.rulebooks.coastal.book import RULEBOOK
from shipsurvey.calculations.rulebooks.coastal.vessel import ShipType, Vessel
from shipsurvey.domain import editions
from shipsurvey.domain.checklists import SurveyKind, fit
from shipsurvey.domain.outline import within
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.coastal.ship import BOOK, report
from tests.support import EXAMPLES, ROOT, SHARED, needs_shared

REGISTER = {"propeller_shaft": True, "boiler": False, "age_years": 4, "renewal_number": 1}


def text(name):
    return (EXAMPLES / f"coastal-{name}.toml").read_text(encoding="utf-8")


def test_the_passing_example_passes():
    found = calculations.evaluate(tomllib.loads(text("passing")))
    assert {check.outcome for check in found.checks.values()} == {"pass", "not_applicable"}
    assert found.assumed == []
    assert found.values["freeboard.assigned_summer_mm"] == 1420  # 1313.07 + 102.42 − 180.96 + 185.35


def test_the_failing_example_is_complete_and_fails_where_it_says():
    found = calculations.evaluate(tomllib.loads(text("failing")))
    failed = {check.clause for check in found.checks.values() if check.outcome == "fail"}
    assert found.verdict == "fail"
    assert failed == set(re.findall(r"FAILS (\S+):", text("failing")))
    assert not any(check.missing for check in found.checks.values())


def test_nothing_passes_on_no_input():
    found = calculations.evaluate({"rulebook": BOOK})
    assert {check.outcome for check in found.checks.values()} == {"missing_input", "not_applicable"}
    assert found.certified == []


def test_a_passenger_ship_is_not_taken_for_a_cargo_ship():
    with pytest.raises(InputError, match="category"):
        report({"ship_type": "roro_passenger"})


def test_the_manual_lists_every_reading():
    manual = (ROOT / "docs/coastal-load-lines.md").read_text(encoding="utf-8")
    assert [reading.clause for reading in RULEBOOK.readings if reading.en not in manual] == []


def invented(kind, limits, chance):
    if get_origin(kind) is Literal:
        return chance.choice(get_args(kind))
    if get_origin(kind) is list:
        return [invented(get_args(kind)[0], limits, chance) for _ in range(chance.randrange(3))]
    if get_args(kind):
        return invented(get_args(kind)[0], limits, chance)
    if issubclass(kind, Section):
        fields = kind.model_fields.items()
        return {n: invented(f.annotation, f.metadata, chance) for n, f in fields if chance.random() < 0.9}
    most = next((limit.le for limit in limits if hasattr(limit, "le")), 1)
    choices = {
        bool: [True, False],
        int: [1],
        str: ["north"],
        date: ["2026-03-05"],
        float: [1e-9, most / 50, most / 20, 1],
    }
    return chance.choice(choices[kind])


@pytest.mark.parametrize("seed", range(2))
def test_any_particulars_give_a_report_or_a_clear_error(seed):
    chance, reports = random.Random(seed), 0
    for _ in range(40):
        data = invented(RULEBOOK.model, (), chance)
        data.setdefault("freeboard", {}).pop("sheer_ordinates_mm", None)
        data["vessel"] = data.get("vessel", {}) | {"length_m": chance.choice([20, 90, 160, 230]), "high_speed": False}
        data["vessel"] |= {"depth_m": chance.choice([2, 9]), "breadth_m": 15}
        for section in ("dimensions", "combination", "damage"):
            if chance.random() < 0.6:
                data.pop(section, None)
        with contextlib.suppress(InputError):
            RULEBOOK.evaluate(data).model_dump_json()
            reports += 1
    assert reports >= 10


def items(survey, **facts):
    known = tomllib.loads(text("passing"))["vessel"] | {"unmanned": False} | REGISTER | facts
    return {(line.clause, line.id) for line in fit(editions.checklist(BOOK), [survey], known)}


def chapters(survey, **facts):
    return {int(found[1]) for clause, _ in items(survey, **facts) if (found := re.match(r"1-(\d+)", clause))}


def test_each_survey_has_the_chapters_that_apply():
    assert all(items(kind) for kind in get_args(SurveyKind))
    assert chapters("annual") == chapters("intermediate") == {3, 5, 6, 16}
    assert chapters("initial") == {3, 5, 6, 7, 11, 12, 16, 17, 22}
    assert chapters("renewal", category="passenger", ship_type="passenger") == {5, 6, 7, 8, 16}
    assert chapters("annual", high_speed=True, ship_type="other") == {6, 9, 16}
    assert chapters("annual", ship_type="chemical_tanker", noxious_liquids=True) == {3, 5, 6, 15, 16, 18}
    assert (chapters("bottom"), chapters("shaft"), chapters("boiler")) == ({4}, {22}, {23})
    assert items("special") == items("renewal")
    assert {clause for clause, _ in items("intermediate") - items("annual")} == {"1-3.4", "1-6.4", "1-16.4"}
    assert items("bottom", age_years=15) - items("bottom", age_years=14.9) == {("1-4.1.1", "docked_old")}


def test_conditions_name_real_facts_and_no_item_hides_another():
    groups = editions.checklist(BOOK)
    conditions = [part.when for group in groups for part in (group, *group.items)]
    assert {fact for when in conditions for fact in when} <= {*Vessel.model_fields, *REGISTER}
    assert {kind for when in conditions for kind in when.get("ship_type", ())} <= set(get_args(ShipType))
    for kind in get_args(SurveyKind):
        keys = [
            item.id or item.clause for group in groups if {kind, "bottom"} & set(group.surveys) for item in group.items
        ]
        assert len(keys) == len(set(keys))


@needs_shared
def test_every_clause_is_computed_or_confirmed():
    """One level deeper than the outline."""
    source = (SHARED / f"rulebooks/{BOOK}.md").read_text(encoding="utf-8")
    printed = set(re.findall(r"^[#* -]*(\d\.\d\.\d+(?:-1)?\.\d+) ", source, re.MULTILINE))
    cited = {clause for clause, _ in coverage.cited_by_code(BOOK) + coverage.cited_by_checklists(BOOK)}
    assert len(printed) > 140
    assert {one for one in printed if not any(within(one, clause) or within(clause, one) for clause in cited)} == set()
