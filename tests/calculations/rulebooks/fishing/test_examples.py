import contextlib
import random
import re
import tomllib

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.carriage import must_carry
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.fishing.boat import BOOK, particulars
from tests.support import EXAMPLES, ROOT


def report(name):
    path = EXAMPLES / f"fishing-{name}.toml"
    return calculations.evaluate(tomllib.loads(path.read_text(encoding="utf-8")), calculations.files_beside(path))


def test_the_passing_example_passes():
    found = report("passing")
    assert (found.verdict, found.assumed) == ("pass", [])
    assert {check.outcome for check in found.checks.values()} == {"pass", "not_applicable"}


def test_the_failing_example_is_complete_and_fails_where_it_says():
    found = report("failing")
    said = re.findall(r"FAILS ([\d.-]+):", (EXAMPLES / "fishing-failing.toml").read_text(encoding="utf-8"))
    assert found.verdict == "fail"
    assert {check.clause for check in found.checks.values() if check.outcome == "fail"} == set(said)
    assert not any(check.missing or check.at_odds for check in found.checks.values())


def test_a_new_vessel_cannot_take_the_length_rule_for_existing_ones():
    found = calculations.evaluate(
        particulars({"length": {"upper_deck_m": 20.555}, "tonnage.upper_deck_length_m": None})
    )
    assert [check.id for check in found.checks.values() if check.outcome == "fail"] == ["length.method"]


def test_nothing_passes_on_no_input():
    checks = calculations.evaluate({"rulebook": BOOK}).checks.values()
    assert {check.outcome for check in checks} == {"missing_input", "not_applicable"}


def test_the_manual_lists_every_reading():
    manual = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "docs").glob("*.md"))
    ours = [reading for reading in calculations.rulebook(BOOK).readings if not reading.clause.startswith("6-")]
    assert [reading.clause for reading in ours if reading.en not in manual] == []


def fields(table):
    for key, item in table.items():
        yield table, key
        for inner in item if isinstance(item, list) else [item]:
            if isinstance(inner, dict):
                yield from fields(inner)


@pytest.mark.parametrize("seed", range(2))
def test_damaged_particulars_give_a_report_or_a_clear_error(seed):
    chance, reports = random.Random(seed), 0
    for _ in range(25):
        data = particulars({})
        for table, key in chance.sample([field for field in fields(data) if field[1] != "rulebook"], 30):
            odd = {bool: [True, False], list: [[], None], int: [1, None], float: [1e-9, None]}
            table[key] = chance.choice(odd.get(type(table[key]), [None]))
        with contextlib.suppress(InputError):
            calculations.evaluate(data).model_dump_json()
            must_carry(data).result().into("en")
            reports += 1
    assert reports >= 10
