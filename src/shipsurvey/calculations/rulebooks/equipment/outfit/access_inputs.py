"""The `access` section of the particulars (chapter 11)."""

from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

Depth = Annotated[float, Field(ge=0, le=50)]
SpaceKind = Literal["tank", "double_side", "hopper", "topside", "fore_peak", "hold"]
SPACES = {
    "tank": Text("货油舱或压载舱", "Cargo or ballast tank"),
    "double_side": Text("宽度小于 5 m 的双壳边舱", "Double side, under 5 m wide"),
    "hopper": Text("底边舱", "Hopper tank"),
    "topside": Text("顶边舱", "Topside tank"),
    "fore_peak": Text("首尖舱", "Fore peak tank"),
    "hold": Text("货舱", "Cargo hold"),
}
PLANES = {"horizontal": Text("水平", "Horizontal"), "vertical": Text("垂直", "Vertical")}
LADDERS = {
    "inclined": Text("斜梯", "Inclined"),
    "vertical": Text("直梯", "Vertical"),
    "hold_frame": Text("检查货舱肋骨的直梯", "Vertical, for inspecting hold frames"),
    "portable": Text("便携式梯", "Portable"),
}


class Compartment(Named):
    kind: SpaceKind = given("种类", "Kind", choices=SPACES)
    length_m: float = given("长度", "Length", gt=0, le=200)
    height_m: float = given("高度（货舱量至横跨甲板）", "Height; of a hold, to the cross deck", gt=0, le=50)
    obstructed: bool = given("被制荡舱壁等分隔", "Divided by a swash bulkhead or the like")
    accesses: int = given("带梯的出入口数", "Access hatches with ladders", ge=0, le=20)
    internal_structure: bool = optional("舱内有构件", "Has internal structure", True)
    transverse_walkways_m: list[Depth] = given(
        "横向永久通道距顶部的距离", "Athwartship walkways: depth below the deckhead", max_length=40
    )
    longitudinal_walkways_m: list[Depth] = given(
        "纵向永久通道距顶部的距离", "Fore-and-aft walkways: depth below the deckhead", max_length=40
    )
    below_ring_opening_m: float | None = optional(
        "底边舱通道在强框架开口顶端以下", "A hopper's walkway below the top of the web ring's opening", ge=0, le=20
    )
    top_stringer_m: float = given("最上层水平桁距甲板", "Uppermost stringer below the deck", gt=0, le=50)
    stringer_spacing_m: float = given(
        "水平桁、通道和舱底的最大间距", "Greatest height between stringers, walkways and bottom", gt=0, le=50
    )
    walkways_integral: bool = optional("通道与结构成一体", "The walkways are part of the structure", False)
    alternative_means: bool = given("备有 202.9 的替代或便携装置", "Has alternative or portable means, as in 202.9")
    full_upper_stools: bool = optional("横舱壁有可进入的完整顶凳", "Full upper stools that can be entered", False)
    double_skin: bool = given("货舱为双舷侧", "The hold has double sides")
    frames: int = given("每舷肋骨数", "Frames on each side", ge=1, le=200)
    frame_ladders: int = given("每舷位于两肋骨间的直梯数", "Ladders between frames, on each side", ge=0, le=100)


class Manhole(Named):
    plane: Literal["horizontal", "vertical"] = given("所在平面", "Plane", choices=PLANES)
    width_mm: float = given("净宽", "Clear width", ge=100, le=5000)
    length_mm: float = given("净长或净高", "Clear length or height", ge=100, le=5000)
    corner_radius_mm: float = given("角隅半径", "Corner radius", ge=0, le=2500)
    sill_mm: float = given("围板高度，或下缘距底板", "Height of its coaming or sill", ge=0, le=10_000)
    steps: bool = given("设有踏步和扶手", "Has steps and handholds")
    rescue_shown: bool = optional("已证明可通行并可救出伤员", "Passage and rescue have been demonstrated", False)


class Walkway(Named):
    width_mm: float = given("净宽", "Clear width", gt=0, le=5000)
    width_at_webs_mm: float | None = deciding("绕过强框架处的净宽", "Clear width round web frames", gt=0, le=5000)
    rail_height_mm: float = given("栏杆高度", "Height of the guard rail", ge=0, le=3000)
    rail_gap_mm: float = given("横杆的最大竖向间距", "Greatest height between its bars", gt=0, le=3000)
    stanchion_spacing_m: float = given("支柱间距", "Spacing of the stanchions", gt=0, le=20)
    break_mm: float | None = deciding("顶部扶手的最大断口", "Widest break in the top rail", ge=0, le=3000)
    rails_joined: bool = optional("断口处顶部与中间横杆相连", "Top and middle bars are joined at breaks", False)
    stanchions_at_break_mm: float | None = deciding("断口两侧支柱的间距", "Stanchions across a break", ge=0, le=3000)
    stanchion_to_structure_mm: float | None = deciding("端部支柱距结构", "End stanchion to structure", ge=0, le=3000)


class Steps(Named):
    kind: Literal["inclined", "vertical", "hold_frame", "portable"] = given("种类", "Kind", choices=LADDERS)
    in_hold: bool = given("通往货舱", "Leads into a cargo hold")
    angle_deg: float = given("与水平面的夹角", "Angle to the horizontal", gt=0, le=90)
    skew_deg: float = given("侧向倾斜", "Sideways skew", ge=0, le=45)
    width_mm: float = given("梯架间宽度", "Width between stringers", gt=0, le=3000)
    step_spacing_mm: float = given("踏步的竖向间距", "Height between treads or rungs", gt=0, le=1000)
    bar_mm: float | None = deciding("钢质踏步的方钢边长", "Side of the square bar of steel steps", gt=0, le=100)
    flight_length_m: float = given("最长梯段的长度", "Length of the longest flight", gt=0, le=50)
    clearance_mm: float = given(
        "斜梯面前方或直梯两侧间的净空", "Clearance off its face; if vertical, in width", gt=0, le=9000
    )
    clearance_at_opening_mm: float | None = deciding("开口处的净空", "Clearance at an opening", gt=0, le=9000)
    handrail_mm: float = given("扶手距踏步中心的高度", "Handrail above the centre of a tread", ge=0, le=3000)
    standoff_mm: float = given("横档中心距壁面", "Centre of a rung from the wall", ge=0, le=3000)
    support_spacing_m: float = given("固定点间距", "Spacing of its supports", gt=0, le=50)
    entrance_m: float | None = deciding(
        "自甲板进入处的垂直段（量自顶部障碍物）", "Vertical part at a deck entrance, below obstructions", gt=0, le=50
    )
    lands_on_walkway: bool = optional("该垂直段通至永久通道", "That part lands on a permanent walkway", False)
    secured_at_top: bool = optional("便携式梯上端有机械固定", "A portable ladder is secured at its top", False)


class AccessInputs(Section):
    built_before_2005: bool = deciding("2005 年以前建造", "Built before 2005", False, per_vessel=True)
    spaces: list[Compartment] = given(
        "货物区域及其前方的处所", "Spaces in and forward of the cargo area", max_length=150
    )
    openings: list[Manhole] = given("出入开口（每种一行）", "Access openings, one row for each design", max_length=150)
    passageways: list[Walkway] = given("高架通道（每种一行）", "Elevated passageways, likewise", max_length=150)
    ladders: list[Steps] = given("梯子（每种一行）", "Ladders, likewise", max_length=150)
    galvanised: bool = given(
        "压载舱和空舱内非结构性的通道已热浸镀锌", "Access fittings in ballast and void spaces are galvanised"
    )
    coating_um: float = given(
        "未镀锌时的总干膜厚度（μm）", "If not, their dry film thickness in μm", ge=0, le=3000, per_vessel=True
    )
