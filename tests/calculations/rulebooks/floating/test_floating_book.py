"""The book as a whole: its examples, its certificate and what a facility must carry."""

import random

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.carriage import must_carry
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.floating.facility import BRIDGE, ICE, example, report


def certified(found):
    return {entry.id: entry.value for entry in found.certified}


def test_the_restaurant_passes_and_its_certificate_has_its_capacity_and_remarks():
    found = calculations.evaluate(example("passing"))
    assert found.verdict == "pass"
    assert found.assumed == []
    assert [name for name, check in found.checks.items() if check.outcome == "surveyor"] == []
    stated = certified(found)
    assert (stated["passengers.capacity"], stated["lifesaving.people"]) == (209, 233)
    # 590 + 0.2 × 30 by the table, but the deepest condition that stability shows may govern.
    assert 596 <= stated["freeboard.assigned_mm"] <= found.values["freeboard.actual_mm"]
    assert "120 mm" in stated["freeboard.below_baseline_remark"].zh
    assert "freeboard.marks_omitted_remark" not in stated


def test_the_oil_pontoon_fails_where_its_comments_say():
    found = calculations.evaluate(example("failing"))
    assert found.verdict == "fail"
    assert {name for name, check in found.checks.items() if check.outcome in ("fail", "missing_input")} == {
        "freeboard.minimum",
        "freeboard.sills.1.height",
        "lifesaving.lifebuoys_with_light",
        "fire.divisions.2.integrity",
        "machinery.pump_rooms.1.extraction",
    }
    assert "甲板线" in certified(found)["freeboard.marks_omitted_remark"].zh


@pytest.mark.parametrize("kind", [BRIDGE, ICE])
def test_chapter_12_stands_in_for_chapters_5_and_8_to_11(kind):
    checks = report(kind).checks
    sections = {name.partition(".")[0] for name, check in checks.items() if check.outcome != "not_applicable"}
    assert not sections & {"fire", "escape", "passengers", "radio", "signals", "pollution"}
    assert checks["pontoon.extinguishers"].required == 2


def test_the_main_particulars_say_what_a_restaurant_must_carry():
    vessel = example("passing")["vessel"] | {"max_passengers": 200}
    rows = must_carry({"rulebook": "inland-floating-2024", "vessel": vessel}).rows
    expected = {
        "lifesaving.lifejackets_required": 224,
        "lifesaving.child_lifejackets_required": 20,
        "lifesaving.lifebuoys_required": 3,
        "fire.extinguishers": 16,
        "fire.pumps": 2,
        "fire.escape_sets": 4,
        "passengers.toilets": 5,
        "arrangement.gangway_count": 2,
        "electrical.emergency_battery": True,
    }
    assert {name: rows[name].requirement for name in expected} == expected
    assert [name for name, row in rows.items() if row.needs] == []


def scrambled(data, chance):
    """Some inputs left out, some lists emptied, and some numbers at their extremes."""
    if isinstance(data, dict):
        return {key: scrambled(item, chance) for key, item in data.items() if chance.random() > 0.08}
    if isinstance(data, list):
        return [scrambled(item, chance) for item in data if chance.random() > 0.2]
    if isinstance(data, bool):
        return chance.random() < 0.5
    return chance.choice((0, 1, 1, 5)) if isinstance(data, int | float) and chance.random() < 0.02 else data


@pytest.mark.parametrize("name", ["passing", "failing"])
def test_partial_or_odd_particulars_never_crash(name):
    chance, evaluated = random.Random(5), 0
    particulars = {key: item for key, item in example(name).items() if key != "stability"}
    for _ in range(60):
        try:
            calculations.evaluate(scrambled(particulars, chance) | {"rulebook": "inland-floating-2024"})
        except InputError:
            continue
        evaluated += 1
    assert evaluated > 20


def test_without_a_passenger_count_the_answer_is_the_rule_by_the_head():
    vessel = example("passing")["vessel"] | {"max_passengers": None}
    answer = must_carry({"rulebook": "inland-floating-2024", "vessel": vessel})
    assert answer.needs == ["vessel.max_passengers"]
    assert [name for name, row in answer.rows.items() if row.needs and not row.notes] == ["lifesaving.people"]
    assert "each person" in answer.rows["lifesaving.lifejackets_required"].notes[0].en
