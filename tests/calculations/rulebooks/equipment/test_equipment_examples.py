import contextlib
import random
import re
from collections import Counter

from shipsurvey import calculations
from shipsurvey.calculations.rulebooks.equipment import outfit
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK
from shipsurvey.domain import editions
from shipsurvey.domain.checklists import fit
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.equipment.ship import TEXTS, particulars, whole
from tests.calculations.rulebooks.fishing.test_examples import fields
from tests.support import ROOT


def test_the_passing_example_passes():
    assert {check.outcome for check in whole("passing").checks.values()} == {"pass", "not_applicable"}


def test_the_failing_example_is_complete_and_fails_where_it_says():
    checks = whole("failing").checks.values()
    said = re.findall(r"FAILS ([\d.-]+):", TEXTS["failing"])
    assert [check.clause for check in checks if check.outcome == "fail"] == said
    assert [check.id for check in checks if check.outcome == "surveyor"] == ["hatches.covers.2.top_plate_gauged"]
    assert not any(check.missing for check in checks)


def test_nothing_passes_on_no_input():
    checks = calculations.evaluate({"rulebook": RULEBOOK.id}).checks.values()
    assert {check.outcome for check in checks} <= {"missing_input", "not_applicable"}


def test_the_manual_lists_every_reading():
    manual = (ROOT / "docs" / "hull-equipment.md").read_text(encoding="utf-8")
    assert [one.clause for one in RULEBOOK.readings if one not in outfit.READINGS and one.en not in manual] == []


def test_damaged_particulars_give_a_report_or_a_clear_error():
    chance, reports = random.Random(7), 0
    for _ in range(30):
        data = particulars({}, chance.choice(list(TEXTS)))
        for table, key in chance.sample([field for field in fields(data) if field[1] != "rulebook"], 10):
            odd = {bool: [True, False], list: [[], None], int: [1, None], float: [0.001, None]}
            table[key] = chance.choice(odd.get(type(table[key]), [None]))
        with contextlib.suppress(InputError):
            calculations.evaluate(data).model_dump_json()
            reports += 1
    assert reports >= 10


def test_no_checklist_item_hides_another():
    ids = Counter(item.id or item.clause for group in editions.checklist(RULEBOOK.id) for item in group.items)
    assert [name for name, times in ids.items() if times > 1] == []


def test_the_checklists_fit_the_survey_and_the_ship():
    def items(survey, **facts):
        return {line.id for line in fit(editions.checklist(RULEBOOK.id), [survey], particulars({})["vessel"] | facts)}

    assert items("annual") < items("intermediate") < items("renewal")
    assert "1-606" in items("initial") - items("renewal")
    assert "1-401" in items("occasional")
    assert items("annual") - items("annual", shell_doors=False) == {"3-206", "3-207"}
