"""The fields of the `stability` section that both books read.

x runs forward from the hull's origin (the stern of a box), y to port, and heights are above the baseline.
"""

import math
from itertools import pairwise
from typing import Annotated, Any, Literal, Protocol, Self

from pydantic import Field, model_validator

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.common import Named
from shipsurvey.errors import InputError
from shipsurvey.text import Text

MAX_CONDITIONS = 20
MAX_ROWS = 200
_WEIGHED = ("weights", "people", "stability.lightship")
_SIDE_VIEW = ("stability.profile",)

SHAPES = {"box": Text("箱形", "Box"), "pontoon": Text("首尾带斜坡的箱形", "Raked pontoon")}
TANK_USES = {
    "consumable": Text("消耗液体、污水或变换压载", "Consumed, sewage or changing ballast"),
    "fixed": Text("装载量不变", "Constant level"),
    "cargo": Text("液货", "Liquid cargo"),
}
ProfileKind = Literal[
    "solid", "round", "passenger_deck", "netted_rail", "rail", "lattice", "overlapping_lattices", "rigging"
]
PROFILE_KINDS = {
    "solid": Text("满实", "Solid"),
    "round": Text("独立圆剖面", "Free-standing and round"),
    "passenger_deck": Text("载客开敞处所", "Open passenger space"),
    "netted_rail": Text("加网栏杆", "Rail with netting"),
    "rail": Text("无网栏杆", "Open rail"),
    "lattice": Text("桁架", "Lattice"),
    "overlapping_lattices": Text("重叠的桁架", "Overlapping lattices"),
    "rigging": Text("横桁和索具", "Spars and rigging"),
}


class InlandVessel(Protocol):
    """What the shared parts read of either book's `vessel` section."""

    @property
    def length_m(self) -> float: ...
    @property
    def breadth_m(self) -> float: ...
    @property
    def depth_m(self) -> float: ...
    @property
    def deck_plate_mm(self) -> float: ...
    @property
    def area(self) -> str: ...
    @property
    def rapids(self) -> str | None: ...
    def path(self, field: str) -> str: ...


def rows(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, max_length=MAX_ROWS, **about)


def size(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, ge=0.001, le=600, **about)


def height(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, ge=-10, le=200, **about)


def tonnes(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, ge=0.001, le=1e6, **about)


def angle(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, ge=0, le=90, **about)


class Placed(Named):
    x_m: float = given("纵向位置 x", "Position forward, x", ge=-600, le=600)
    y_m: float = optional("横向位置 y（左舷为正）", "Position to port, y", 0.0, ge=-100, le=100)


class HullInputs(Section):
    shape: Literal["box", "pontoon"] = given(
        "按主尺度生成的船型", "Shape, from the main dimensions", choices=SHAPES, instead=["file"]
    )
    file: str | None = optional("船体文件（STL 或型值表）", "Hull file (STL or offsets)", min_length=1, max_length=500)
    stern_rake_m: float = given("尾部斜坡长度", "Length of the stern rake", ge=0, le=500)
    bow_rake_m: float = given("首部斜坡长度", "Length of the bow rake", ge=0, le=500)
    rake_rise_m: float = given("斜坡升高", "Rise of the rakes", ge=0, le=50)
    demihull_breadth_m: float | None = optional("片体宽度（双体）", "Breadth of each twin hull", ge=0.1, le=50)
    twin_spacing_m: float | None = optional(
        "片体中心距（文件只含一个片体时）", "Spacing of twin hulls, if the file holds one", ge=0.1, le=100
    )
    midship_x_m: float | None = optional(
        "船中的 x（不在船体正中时）", "x of amidships, if not halfway", ge=-600, le=600
    )

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        rakes = ["stern_rake_m", "bow_rake_m", "rake_rise_m"]
        if self.file:
            unused = ["shape", "demihull_breadth_m", *rakes]
        elif self.has("shape") and self.shape == "box":
            unused = ["twin_spacing_m", *rakes]
        else:
            unused = ["twin_spacing_m"]
        if stray := [name for name in unused if self.has(name)]:
            raise InputError(
                f"stability.hull.{stray[0]}：不适用于这种船体输入",
                f"stability.hull.{stray[0]}: not for this kind of hull",
            )
        return self


class Opening(Placed):
    y_m: float = given("距中线 y（左舷为正）", "Position to port, y", ge=-100, le=100)
    z_m: float = height("下缘距基线高度", "Height of its lower edge")
    door_sill_m: float = optional(
        "门槛高度（干舷甲板上的门）", "Height of the sill, for a door on the freeboard deck", 0.0, ge=0, le=5
    )


class Weight(Placed):
    weight_t: float = tonnes("重量", "Weight")
    z_m: float = height("重心距基线高度", "Height of its centre of gravity")


class People(Placed):
    count: int = given("人数或座位数", "People, or seats", ge=0, le=10_000)
    area_m2: float = optional("公共处所面积（每平方米至少 2 人）", "Public space, at 2 or more a m²", 0.0, ge=0, le=1e4)
    deck_m: float = height("所在甲板距基线高度", "Height of their deck")

    @property
    def heads(self) -> int:
        return max(self.count, math.ceil(settled(2 * self.area_m2)))


class Tank(Placed):
    name: str = given("名称", "Name", min_length=1, max_length=100)
    use: Literal["consumable", "fixed", "cargo"] = given("用途", "Use", choices=TANK_USES)
    liquid: str = optional("液体种类", "Liquid", "", max_length=100)
    density_t_m3: float = given("液体密度", "Density of the liquid", ge=0.1, le=3)
    length_m: float = size("最大长度", "Greatest length")
    breadth_m: float = size("最大宽度", "Greatest breadth")
    height_m: float = size("最大高度", "Greatest height")
    bottom_m: float = height("舱底距基线高度", "Height of its bottom")
    capacity_m3: float | None = optional("舱容（非长方体时）", "Capacity, if not a box", ge=0.001, le=1e6)
    inertia_m4: float | None = optional(
        "最不利液面的惯性矩（非长方形时）", "Second moment of its worst surface, if not a rectangle", gt=0, le=1e8
    )
    connected: str | None = optional("连通管名称", "Cross-connection that it shares", min_length=1, max_length=100)


class Filling(Section):
    tank: str = given("舱柜名称", "Tank", min_length=1, max_length=100)
    filled_percent: float = given("装载率", "Filling", ge=0, le=100)
    z_m: float | None = optional(
        "液体重心高度（非长方体时）", "Height of the liquid's centre, if not a box", ge=-10, le=200
    )


class Profile(Named):
    """A rectangle of the side view. Where two overlap, the overlap is entered once."""

    kind: ProfileKind = optional("类型", "Kind", "solid", choices=PROFILE_KINDS)
    length_m: float = size("平均长度", "Mean length")
    bottom_m: float = height("下缘距基线高度", "Height of its lower edge")
    height_m: float = size("高度（无顶篷载客处所可不填）", "Its own height; none for passenger space with no roof")


class Booklet(Section):
    """An approved booklet's figures for one condition, which stand in for the hull."""

    heel_deg: list[Annotated[float, Field(ge=0, le=90)]] = given(
        "横倾角", "Angles of heel", min_length=2, max_length=400
    )
    gz_m: list[Annotated[float, Field(ge=-100, le=100)]] = given(
        "复原力臂（已计自由液面）", "Righting levers, free surface included", min_length=2, max_length=400
    )
    gm_m: float = given("初稳性高度（已计自由液面）", "GM, free surface included", ge=-100, le=1e4)
    gm_longitudinal_m: float = given("纵稳性高度", "Longitudinal GM", ge=-100, le=1e6)
    waterline_length_m: float = size("水线长", "Waterline length")
    waterline_breadth_m: float = size("最大水线宽", "Greatest waterline breadth")
    hull_gap_m: float = size("片体水线处内舷间距", "Gap between twin hulls at the waterline")
    least_freeboard_m: float = given("沿船长的最小干舷", "Least freeboard along the length", ge=0, le=50)
    deck_edge_deg: float = angle("甲板边缘入水角", "Heel at which the deck edge goes under")
    bilge_deg: float = angle("舭部中点出水角", "Heel at which the bilge comes out")

    @model_validator(mode="after")
    def _a_curve(self) -> Self:
        if self.has("heel_deg", "gz_m") and (
            len(self.heel_deg) != len(self.gz_m)
            or self.heel_deg[0] != 0
            or any(later - earlier < 0.001 for earlier, later in pairwise(self.heel_deg))
        ):
            raise InputError(
                "稳性资料的横倾角应从 0 开始递增，且与复原力臂一一对应",
                "booklet.heel_deg: must rise from 0, with one angle for each of gz_m",
            )
        return self


class ConditionInputs(Named):
    """Either totals (`kg_m`, with a draught or a displacement), or `weights` to add to the lightship."""

    kind: str | None = None  # Each book lists its own.
    draught_m: float = given("船中型吃水", "Moulded draught amidships", ge=0.001, le=50, instead=_WEIGHED)
    trim_m: float = optional("纵倾（首倾为正）", "Trim, positive by the head", 0.0, ge=-10, le=10)
    displacement_t: float = tonnes("排水量", "Displacement")
    lcg_m: float | None = optional("重心纵向位置（不填则平浮）", "LCG; level trim without it", ge=-600, le=600)
    tcg_m: float = optional("重心横向位置（左舷为正）", "TCG, to port", 0.0, ge=-100, le=100)
    kg_m: float = given("重心高度 KG（未计自由液面）", "KG, before free surface", ge=0, le=200, instead=_WEIGHED)
    weights: list[Weight] = rows("空船以外的重量", "Weights besides the lightship")
    people: list[People] = rows("人员", "People")
    fillings: list[Filling] = optional("舱柜装载", "Tank fillings", [], max_length=MAX_ROWS)
    free_surface_tm: float = given("自由液面惯性力矩", "Free surface moment", ge=0, le=1e7, instead=["stability.tanks"])
    flooding_angle_deg: float = angle("进水角", "Flooding angle", instead=["stability.hull", "stability.openings"])
    windage_area_m2: float = given(
        "受风总面积（含非满实面积）", "Total windage, allowances included", ge=0.01, le=1e5, instead=_SIDE_VIEW
    )
    windage_centre_m: float = height("受风面积中心距基线高度", "Height of the centre of windage", instead=_SIDE_VIEW)
    profile: list[Profile] = optional("本工况另有的受风面积", "Windage of this load alone", [], max_length=MAX_ROWS)
    booklet: Booklet = given("经批准的稳性资料数据", "Figures from the approved booklet", instead=["stability.hull"])

    @model_validator(mode="after")
    def _totals_or_weights(self) -> Self:
        totals = [name for name in ("kg_m", "displacement_t", "lcg_m") if self.has(name)]
        if totals and (self.has("weights") or self.has("people")):
            raise InputError(
                f"装载情况 {self.name or ''}：排水量、重心的总数与逐项的重量、人员只能填写一种",
                f"stability.conditions ({self.name or ''}): give {totals[0]}, or weights and people, but not both",
            )
        return self


class Lightship(Weight):
    gm_m: float = given("计算书中的空船初稳性高度", "Lightship GM in the calculation", ge=-100, le=1e4)


class StabilityInputs(Section):
    hull: HullInputs = given("船体", "Hull")
    hard_chine: bool = optional("折角线型", "Hard chine", False)
    bilge_keel_area_m2: float = optional("舭龙骨及方龙骨总面积", "Area of bilge and bar keels", 0.0, ge=0, le=1e4)
    perpendiculars_m: float | None = optional("垂线间长（与 L 不同时）", "Length between perpendiculars", ge=1, le=600)
    lightship: Lightship = given("空船", "Lightship")
    tanks: list[Tank] = rows("液体舱柜", "Tanks")
    openings: list[Opening] = rows("进水角开口", "Openings that flood")
    profile: list[Profile] = rows("侧投影（给出船体时不含船体）", "Side view, less the hull if that is given")
    windage_itemised: bool = optional("非满实面积已逐件列出", "Rails, rigging and the like are all listed", False)
    permanent_ballast: str | None = optional("固定压载说明", "Permanent ballast", min_length=1, max_length=500)
    instructions: str | None = optional("使用说明", "Instructions for use", min_length=1, max_length=2000)
