import re

import pytest

from shipsurvey.calculations import evaluate
from shipsurvey.calculations.rulebooks.fishing import waters
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.fishing.boat import RAPIDS, checks, particulars
from tests.support import SHARED, needs_shared


@pytest.mark.parametrize(
    ("words", "grades"),
    [
        ("达赉湖", ["A"]),
        ("呼伦湖", ["A"]),
        ("太湖", ["B"]),
        (" dongting  LAKE ", ["B"]),
        ("微山湖", ["B"]),
        ("滇池", ["B"]),
        ("长江", ["A", "B", "C"]),
        ("江阴", ["A", "B"]),
        ("大宁河", ["BJ", "CJ"]),
        ("闽江", ["B", "CJ", "C"]),
        ("乌江", ["CJ"]),
        ("青海湖", []),
    ],
)
def test_look_up(words, grades):
    assert [water.area + "J" * water.rapids for water in waters.find(words)] == grades


def test_a_near_name_is_suggested_and_never_taken():
    assert waters.find("东洞庭湖") == []
    assert waters.suggestions("东洞庭湖")[0] == "洞庭湖"
    assert waters.suggestions("Yangzte")[0] == "Yangtze"


@needs_shared
def test_the_gazetteer_agrees_with_the_text():
    text = (SHARED / "rulebooks/inland-fishing-2017.md").read_text(encoding="utf-8")
    text = text[text.index("### 3.2 水系") : text.index("**3.2.8** 其他")].replace("*", "")
    _, *parts = re.split(r"^(3\.2\.\d\.\d)", text, flags=re.MULTILINE)
    for number, body in zip(parts[::2], parts[1::2], strict=True):
        grade = re.search(r"([ABCJ]) 级", body)[1]
        cited = [water for water in waters.all_waters() if water.clause.startswith(f"1-{number}")]
        assert cited
        assert all(water.rapids if grade == "J" else water.area == grade for water in cited), number
        if grade != "C":
            names = {name for water in cited for name in (*water.names, water.reach.zh)}
            for lake in re.findall(r"\w{1,4}?(?:湖|水库)(?=[、及为(。])", body):
                assert any(lake[-2:] in name for name in names), lake
            assert all(
                any(name in body for name in w.names) or w.name.zh in ("钱塘江", "长江", "黄河", "闽江") for w in cited
            )


def worked(area, changes=None, **row):
    found = checks({"vessel.area": area, "waters.worked": [row]} | (changes or {}))
    return found["waters.worked.1.area"].outcome, found["waters.worked.1.rapids"].outcome


@pytest.mark.parametrize(("area", "expected"), [("A", "pass"), ("B", "pass"), ("C", "fail")])
def test_a_lower_area_may_not_enter_a_higher_water(area, expected):
    assert worked(area, name="洪泽湖") == (expected, "not_applicable")


def test_a_river_needs_its_reach_only_when_that_matters():
    assert worked("A", name="长江")[0] == "pass"
    assert worked("B", name="长江")[0] == "missing_input"
    assert worked("B", name="长江", clause="1-3.2.4.1")[0] == "fail"
    assert worked("B", name="长江", clause="3.2.4.2.1")[0] == "pass"
    assert worked("B", name="闽江")[1] == "missing_input"
    assert worked("B", RAPIDS, name="闽江")[1] == "pass"
    assert worked("B", name="乌江")[1] == "fail"
    with pytest.raises(InputError, match=r"worked\[1\].clause: must be one of 1-3.2.4.1"):
        worked("B", name="长江", clause="3.2.6.1")


@pytest.mark.parametrize(("wave", "grade"), [(0.5, "C"), (0.51, "B"), (1.5, "B"), (1.51, "A"), (2.5, "A")])
def test_an_unnamed_lake_goes_by_its_waves(wave, grade):
    assert (
        checks({"waters.worked": [{"name": "示例湖", "wave_height_m": wave}]})["waters.worked.1.area"].required == grade
    )


def test_waves_over_the_table_are_out_of_scope():
    assert (
        evaluate(particulars({"waters.worked": [{"name": "示例湖", "wave_height_m": 2.51}]})).verdict == "out_of_scope"
    )


def test_an_unnamed_water_is_never_assumed_calm():
    assert worked("C", name="示例湖") == ("missing_input", "missing_input")
    assert worked("C", name="示例河", unnamed_river=True, current_m_s=3.5) == ("pass", "not_applicable")
    assert worked("C", name="示例河", unnamed_river=True, current_m_s=3.51) == ("pass", "fail")
    assert worked("B", name="长江", clause="3.2.4.3", current_m_s=3.51) == ("pass", "fail")
