"""The `freeboard` section of the particulars (Part 3)."""

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.shared.common import Named


class Coaming(Named):
    length_m: float = given("舱口围板长度", "Length of the coaming", gt=0, le=100)
    height_mm: float = given("高度", "Height", ge=0, le=5000)


class Sill(Named):
    length_m: float = given("上层建筑或甲板室长度", "Length of the superstructure or deckhouse", gt=0, le=100)
    height_mm: float = given("门槛高度", "Height of the sill", ge=0, le=5000)


class InnerHatch(Named):
    height_mm: float = given("围板高度", "Height of the coaming", ge=0, le=5000)


class Pipe(Named):
    height_mm: float = given("距甲板高度", "Height above the deck", ge=0, le=10_000)
    closing_appliance: bool = given("有关闭装置", "Has a closing appliance")


class SideScuttle(Named):
    below_deck: bool = given("位于干舷甲板以下", "Below the freeboard deck")
    above_waterline_mm: float = given("下缘距最深水线", "Lower edge above the deepest waterline", ge=-5000, le=20_000)
    fixed: bool = given("固定式", "Non-opening")
    metal_frame: bool = given("金属框架", "Metal frame")


class Discharge(Named):
    above_waterline_mm: float = given("下缘距最深水线", "Lower edge above the deepest waterline", ge=-5000, le=20_000)


class Bulwark(Named):
    length_m: float = given("连续舷墙长度（一舷）", "Continuous length, one side", gt=0, le=100)
    height_m: float = given("高度", "Height", gt=0, le=5)
    freeing_port_area_m2: float = given("排水舷口总面积", "Total area of its freeing ports", ge=0, le=500)


class Skylight(Named):
    bar_spacing_mm: float = given("护条间距", "Spacing of the guard bars", gt=0, le=10_000)


class FreeboardInputs(Section):
    draught_m: float = given(
        "最大作业吃水", "Deepest operating draught", gt=0, le=30, instead=("stability.conditions",)
    )
    deck_line_m: float | None = deciding(
        "甲板线上边缘高度 D′（与 D₁ 不同时）", "Height of the deck line D′, if not D₁", gt=0, le=50
    )
    strength_draught_m: float | None = deciding(
        "强度限制的吃水", "Draught to which strength limits the vessel", gt=0, le=30
    )
    previously_assigned_mm: int | None = optional(
        "现有船原核定干舷",
        "Freeboard assigned to an existing vessel under earlier rules",
        gt=0,
        le=10_000,
        per_vessel=True,
    )
    coamings: list[Coaming] = given("露天舱口围板", "Exposed hatch coamings", max_length=100)
    sills: list[Sill] = given("舱室门槛", "Door sills", max_length=100)
    inner_hatches: list[InnerHatch] = given("甲板室内的舱口", "Hatches inside deckhouses", max_length=100)
    ventilators: list[Pipe] = given("通风筒", "Ventilators", max_length=100)
    air_pipes: list[Pipe] = given("空气管", "Air pipes", max_length=100)
    side_scuttles: list[SideScuttle] = given("舷窗", "Side scuttles", max_length=100)
    discharges: list[Discharge] = given("舷侧排水管", "Discharges through the side", max_length=100)
    bulwarks: list[Bulwark] = given("连续舷墙", "Continuous bulwarks", max_length=100)
    skylights: list[Skylight] = given("天窗", "Skylights", max_length=100)
    stability_information: bool = given("船上备有稳性资料", "Stability information on board")
