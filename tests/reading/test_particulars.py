import json
from datetime import date
from typing import Annotated, Literal

import pytest
from pydantic import Field, model_validator

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.errors import InputError
from shipsurvey.reading import structured
from shipsurvey.reading.encodings import decode
from shipsurvey.reading.validation import Invalid, validate
from shipsurvey.text import Text


class Boat(Section):
    name: str | None = optional("船名", "Name")
    depth_m: float = given("型深", "Depth", gt=0, le=50)
    plate_mm: float = given("板厚", "Plate", ge=1, le=200)
    persons: int = given("人数", "Persons")
    area: Literal["A", "B"] = given("航区", "Area")
    rail: Literal["none", "open_rails"] = given("栏杆", "Rail", choices={"open_rails": Text("开式栏杆", "Rails")})
    decked: bool = given("有甲板", "Decked")
    powers_kw: list[Annotated[float, Field(gt=0, le=5000)]] = given("功率", "Powers")
    built_on: date = given("建造日期", "Built")

    @model_validator(mode="after")
    def _not_crowded(self):
        if self.has("persons") and self.persons > 100:
            raise Invalid("人数过多", "too many persons")
        return self


class File(Section):
    boat: Boat = given("船", "Boat")


def boat(**fields):
    return validate(File, {"boat": fields}).boat


@pytest.mark.parametrize(
    ("field", "typed", "meant"),
    [
        *(("depth_m", text, 18.5) for text in ("18.5m", "１８．５", "18,5", " 18.5 米", "18。5")),
        ("persons", "１２人", 12),
        ("powers_kw", ["1,210 kW", 58], [1210, 58]),
        ("area", "ｂ", "B"),
        ("rail", "Open Rails", "open_rails"),
        ("rail", "开式栏杆", "open_rails"),
        ("rail", "None", "none"),
        *(("decked", text, True) for text in ("是", "Yes", "TRUE", "有")),
        *(("decked", text, False) for text in ("否", "no", "Ｆａｌｓｅ", "无")),
        ("built_on", "2024年3月5日", date(2024, 3, 5)),
        ("name", 101, "101"),
        ("name", "-", "-"),
    ],
)
def test_values_as_typed(field, typed, meant):
    assert getattr(boat(**{field: typed}), field) == meant


def test_keys_in_any_case_and_width():
    assert validate(File, {"BOAT": {"Depth-M": 2, "ａｒｅａ": "A"}}).boat.has("depth_m", "area")


@pytest.mark.parametrize("blank", [None, "", " ", "-", "/"])
def test_a_blank_is_absent_and_never_zero(blank):
    read = boat(depth_m=blank, decked=blank, area=blank)
    assert not any(read.has(field) for field in ("depth_m", "decked", "area"))


@pytest.mark.parametrize(
    ("fields", "english", "chinese"),
    [
        ({"depth_m": 1500}, "1500 mm = 1.5 m", "船 › 型深：应不大于 50（现为 1500），本字段的单位是 m"),
        ({"plate_mm": 0.005}, "0.005 m = 5 mm", "是否用错了单位"),
        ({"powers_kw": [58, 58000]}, "58000 W = 58 kW", "船 › 功率（第 2 项）"),
        ({"depth_m": "1500mm"}, "must be in m; did you mean 1.5?", "单位应为 m，是否应为 1.5？"),
        ({"depth_m": "2 t"}, 'boat.depth_m: "2 t" must be in m', "单位应为 m"),
        ({"depth_m": "deep"}, "is not a number", "不是数字"),
        ({"depth_m": "nan"}, "finite", "有限"),
        ({"powers_kw": [True]}, "a number is needed", "应为数字"),
        ({"persons": "2.5"}, "integer", "应为整数"),
        ({"decked": "maybe"}, "boolean", "“是”或“否”"),
        ({"area": "D"}, "'A' or 'B'", "'A' 或 'B'"),
        ({"built_on": "2024.3"}, "not a whole date", "不是完整的日期"),
        ({"depth_m": 1, "DEPTH_M": 2}, "depth_m is given twice", "重复出现"),
        ({"persons": 101}, "boat: too many persons", "船：人数过多"),
        ({"Depht_m": 1}, "did you mean depth_m", "是否应为 depth_m"),
    ],
)
def test_errors_in_both_languages(fields, english, chinese):
    with pytest.raises(InputError) as caught:
        boat(**fields)
    assert english in caught.value.text.en
    assert chinese in caught.value.text.zh


def test_toml_typed_with_a_chinese_keyboard():
    typed = "Rulebook = “x”\r［boat］\r\u3000name ＝ “示例１号”\rdepth_m = 18.5m # 实测\rpersons＝１２\rdecked = True\r"
    typed += "powers_kw = ［58，22.5］\r"
    assert structured.parse(typed.encode("gbk"), "a.toml") == {
        "rulebook": "x",
        "boat": {"name": "示例１号", "depth_m": "18.5m", "persons": 12, "decked": "True", "powers_kw": [58, 22.5]},
    }


def test_broken_toml_still_names_its_line():
    with pytest.raises(InputError, match="line 2"):
        structured.parse(b"a = 18.5m\nb = = 1\n", "a.toml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gbk", "gb18030", "utf-16", "utf-16-le", "utf-16-be"])
def test_encodings(encoding):
    content = {"name": "示例渔堃0001"}
    assert structured.parse(json.dumps(content, ensure_ascii=False).encode(encoding), "a") == content


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("Société Générale,Málaga".encode("cp1252"), "save it as UTF-8"),
        ("漁船名稱,船籍港,總噸位,船舶所有人".encode("big5"), "save it as UTF-8"),
        ("船名,船籍港\n示例渔,".encode() + "岳阳".encode("gbk")[:3], "line 2 is damaged"),
    ],
)
def test_other_encodings_are_refused_rather_than_garbled(data, cause):
    with pytest.raises(InputError, match=cause):
        decode(data)
