"""The `freeboard` section of the particulars."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.coastal.parts import extent, table
from shipsurvey.calculations.shared.common import Named, measure
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

Kind = Literal["forecastle", "bridge", "poop", "raised_quarterdeck", "full"]
KINDS = {
    "forecastle": Text("首楼", "Forecastle"),
    "bridge": Text("桥楼", "Bridge"),
    "poop": Text("尾楼", "Poop"),
    "raised_quarterdeck": Text("后升高甲板", "Raised quarterdeck"),
    "full": Text("全上层建筑", "Full superstructure"),
}
MARKERS = {
    "ZC": Text("其他船舶检验机构", "Another survey body"),
    "CS": Text("中国船级社", "China Classification Society"),
}


def _size(zh: str, en: str, most: float) -> Any:
    return optional(zh, en, gt=0, le=most)


class Superstructure(Named):
    kind: Kind = given("种类", "Kind", choices=KINDS)
    length_m: float = extent("船长以内的平均长度", "Mean length within L", 500)
    height_m: float = extent("船侧最小高度", "Least height at the side", 30)
    enclosed: bool = given("封闭", "Enclosed")
    end_height_m: float | None = _size("垂线处的高度（如较高）", "Height at the perpendicular, if greater", 30)
    aft_end_m: float | None = optional(
        "桥楼后端距尾垂线", "A bridge's aft end, from the aft perpendicular", ge=0, le=500
    )
    breadth_m: float | None = deciding("内缩时长度中央的宽度 b", "Breadth b at mid-length, if set in", gt=0, le=100)
    ship_breadth_m: float | None = _size("该处的船宽 B_s（不填取 B）", "Ship's breadth B_s there (default B)", 100)
    set_in_length_m: float | None = _size("内缩部分的长度（不填取全长）", "Length that is set in (default all)", 500)
    curved_end_m: float | None = _size("端壁平顺外凸的距离", "Reach of a convex end bulkhead", 50)
    front_openings: bool = deciding(
        "后升高甲板前端壁设有门或通道", "A raised quarterdeck has a door in its front", False
    )


class Trunk(Named):
    length_m: float = extent("长度", "Length", 500)
    breadth_m: float = extent("平均宽度", "Mean breadth", 100)
    height_m: float = extent("高度", "Height", 30)
    efficient: bool = given("构造符合 3.2.2.4(1)～(6)", "Built as 3.2.2.4(1) to (6) require")
    cargo_hatches: bool = given("其上设有小舱口以外的舱口", "Carries hatches other than small ones")
    coaming_mm: float = measure("这些舱口的最小围板高度", "Least coaming of those hatches", 10_000)
    continuous_hatch: bool = deciding(
        "连续舱口，边板设在侧壁外", "A continuous hatch with its stringer outboard", False
    )
    stringer_drop_mm: float = measure("顶端至边板的距离", "Top of the trunk down to that stringer", 30_000)
    walkway_mm: float = measure("边板的净走道宽度", "Clear walkway on that stringer", 10_000)


class Recess(Named):
    length_m: float = extent("长度", "Length", 500)
    breadth_m: float = extent("宽度", "Breadth", 100)
    depth_m: float = extent("深度", "Depth", 50)


class BowDeckhouses(Section):
    eligible: bool = given(
        "仅一层车辆甲板、设首跳板门、甲板室封闭；客滚船为 III 级",
        "One vehicle deck, a bow ramp and enclosed deckhouses; class III if a passenger ship",
    )
    breadth_m: float = extent("每舷甲板室的平均宽度", "Mean breadth of each deckhouse", 50)
    length_m: float = extent("自首垂线向后的长度", "Length abaft the forward perpendicular", 500)
    height_m: float = extent("高度", "Height", 30)


class Bow(Section):
    sheer_mm: float = given(
        "首垂线处干舷甲板的舷弧",
        "Sheer at the forward perpendicular",
        ge=-20_000,
        le=20_000,
        instead=("freeboard.sheer_ordinates_mm",),
    )
    sheer_length_m: float = measure("舷弧自首垂线向后的范围", "Reach of the sheer abaft that perpendicular", 500)
    trim_m: float = given("设计纵倾（尾倾为正）", "Design trim, positive by the stern", ge=-20, le=20)
    waived: bool = optional("按 3.2.5.6 申请免除", "Waiver claimed under 3.2.5.6", False)
    deckhouses: BowDeckhouses = table("滚装船的首部甲板室", "A ro-ro ship's bow deckhouses", BowDeckhouses)


class FreeboardInputs(Section):
    timber: bool = optional("勘划木材载重线", "Timber load lines", False)
    pushed: bool = deciding("与顶推船组成组合体的驳船", "A barge that forms a combination with a pusher", False)
    superstructures: list[Superstructure] = given("上层建筑", "Superstructures", max_length=20)
    trunks: list[Trunk] = deciding("凸形甲板", "Trunks", [], max_length=20)
    recesses: list[Recess] = deciding(
        "未延伸到两舷的甲板凹槽", "Deck recesses that stop short of the sides", [], max_length=20
    )
    waterplane_area_m2: float = extent(
        "85% 最小型深处的水线面面积", "Waterplane area at 85% of the least depth", 50_000
    )
    sheer_area_fore_m2: float = given(
        "甲板本身的首舷弧面积", "The deck's own sheer area, forward", ge=-2000, le=2000, instead=("sheer_ordinates_mm",)
    )
    sheer_area_aft_m2: float = given(
        "甲板本身的尾舷弧面积", "The deck's own sheer area, aft", ge=-2000, le=2000, instead=("sheer_ordinates_mm",)
    )
    sheer_ordinates_mm: list[Annotated[float, Field(ge=-50_000, le=50_000)]] = given(
        "舷弧坐标（尾垂线至首垂线等距，代替面积）",
        "Sheer ordinates at equal steps from aft to forward, in place of the areas",
        min_length=5,
        max_length=41,
    )
    bow: Bow = table("船首高度", "Bow height", Bow)
    deck_line_offset_mm: float = deciding(
        "甲板线上缘高出干舷甲板上表面（低于为负）",
        "Deck line above the deck at side (negative below)",
        0,
        ge=-10_000,
        le=10_000,
        per_vessel=True,
    )
    small_openings_only: bool = optional(
        "干舷甲板上仅有水密钢盖的小型出入口", "Only small access openings, with watertight steel covers", False
    )
    displacement_t: float = extent("夏季载重水线的海水排水量 Δ", "Displacement Δ at the summer waterline", 2_000_000)
    tonnes_per_cm: float = extent("该水线的每厘米吃水吨数 T", "Tonnes per centimetre T there", 1000)
    summer_draught_m: float | None = _size(
        "申请的夏季吃水（不填取允许的最大值）", "Summer draught sought (default: the deepest)", 50
    )
    strength_draught_m: float = extent("强度批准的吃水", "Draught approved for strength", 50)
    stability_draught_m: float = extent(
        "完整和破损稳性批准的吃水", "Draught approved for intact and damage stability", 50, per_vessel=True
    )
    subdivision_draught_m: float = extent("客船的分舱吃水", "A passenger ship's subdivision draught", 50)
    all_seasons: bool = optional("按 1.4.5 仅勘划淡水载重线", "Mark only the fresh water line, under 1.4.5", False)
    marked_by: Literal["ZC", "CS"] = optional("勘划机构", "Marked by", "ZC", choices=MARKERS)
    bridge_draught_m: float | None = _size("压载过桥的最大吃水", "Deepest draught when ballasted to pass a bridge", 50)
    bridge_limits: str = given("过桥作业的风浪限制", "Wind and wave limits for passing a bridge", max_length=200)

    @model_validator(mode="after")
    def _one_account_of_the_sheer(self) -> Self:
        if self.has("sheer_ordinates_mm"):
            if self.has("sheer_area_fore_m2") or self.has("sheer_area_aft_m2"):
                raise Invalid("舷弧坐标与舷弧面积只能给出一种", "give sheer_ordinates_mm or the sheer areas, not both")
            if len(self.sheer_ordinates_mm) % 2 == 0:
                raise Invalid(
                    "舷弧坐标应为奇数个，中间一个在船中",
                    "sheer_ordinates_mm needs an odd number, so that one is amidships",
                )
        return self
