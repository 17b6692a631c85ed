"""The `freeboard` section of the particulars (chapter 6)."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.floating.parts import Measurements
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

AUTHORITIES = {"ZC": Text("船舶检验机构 ZC", "Inspection office, ZC"), "CS": Text("中国船级社 CS", "CCS, marked CS")}
_FROM_CONDITIONS = ("stability.conditions",)


class Opening(Named):
    height_mm: float = measure("围板或门槛高度", "Height of the coaming or sill", 5000)


class Pipe(Named):
    height_mm: float = measure("距甲板高度", "Height above the deck", 10_000)
    closing_appliance: bool = given("有关闭装置", "Has a closing appliance")


class Discharge(Named):
    from_below_deck: bool = given("排出干舷甲板以下处所的水", "Drains a space below the freeboard deck")
    above_waterline_mm: float = given("孔口下缘距满载水线", "Lower edge above the load waterline", ge=-5000, le=20_000)
    non_return_valve: bool = given("设有自动止回阀", "Has an automatic non-return valve")


class FreeboardInputs(Section):
    draught_m: float = given("满载吃水 d", "Full-load draught d", gt=0, le=50, instead=_FROM_CONDITIONS)
    lifting_freeboard_mm: float = given(
        "起重作业时的最小实际干舷", "Least freeboard while lifting", ge=-5000, le=50_000, instead=_FROM_CONDITIONS
    )
    strength_draught_m: float | None = deciding(
        "强度限制的吃水（强度不限制吃水时填“无”）",
        "Draught to which strength limits the facility; none if it does not",
        gt=0,
        le=50,
    )
    previously_assigned_mm: int | None = optional(
        "现有设施原核定干舷（航区、装载未变）",
        "Freeboard of an existing facility under earlier rules, if its waters and loading are unchanged",
        gt=0,
        le=50_000,
        per_vessel=True,
    )
    marked_by: Literal["ZC", "CS"] = optional("勘划机构", "Marked by", "ZC", choices=AUTHORITIES)
    below_baseline_mm: float | None = optional(
        "构件低于水尺基准线的尺寸", "Depth of any part below the draught marks' datum", gt=0, le=20_000
    )
    marks_omitted: str | None = optional(
        "因护舷材等免划的标志", "Marks left off because of fenders or the like", min_length=1, max_length=200
    )
    coamings: list[Opening] = listed("干舷甲板上的舱口围板", "Hatch coamings on the freeboard deck")
    sills: list[Opening] = listed("干舷甲板上的舱室门槛", "Door sills on the freeboard deck")
    upper_coamings_mm: Measurements = listed("甲板室露天顶部各舱口围板高度", "Coaming heights on deckhouse tops")
    shelter_walls_mm: Measurements = listed(
        "保护开口的非封闭甲板室：围壁风雨密高度", "Weathertight heights of unenclosed deckhouses that protect openings"
    )
    ventilators: list[Pipe] = listed("干舷甲板露天通风筒", "Exposed ventilators on the freeboard deck")
    air_pipes: list[Pipe] = listed("空气管", "Air pipes")
    discharges: list[Discharge] = listed("舷外端在干舷甲板以下的排水管", "Discharges that end below the freeboard deck")
    rail_heights_m: Measurements = listed("各处栏杆高度", "Heights of the guard rails")
    toe_plate_heights_m: Measurements = listed("各处防滑板高度", "Heights of the toe plates")
