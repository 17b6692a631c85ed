"""The `deck` section of the particulars: what keeps the crew aboard and frees the deck of water."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.parts import size
from shipsurvey.calculations.rulebooks.equipment.vessel import FROM_DEPTH
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

DECKS = {
    "freeboard": Text("干舷甲板或升高甲板", "Freeboard or raised quarter deck"),
    "superstructure": Text("上层建筑甲板", "Superstructure deck"),
    "deckhouse": Text("甲板室顶", "Top of a deckhouse"),
}
Deck = Literal["freeboard", "superstructure", "deckhouse"]
ROUTES = {
    "midship": Text("至船中部", "To the midship quarters"),
    "bow": Text("至首部", "To the bow"),
    "stern": Text("至尾部", "To the stern"),
}
ARRANGEMENTS = {
    "a": Text("a 甲板下通道", "a: under-deck passage"),
    "b": Text("b 天桥", "b: gangway"),
    "c": Text("c 甲板步道", "c: walkway on deck"),
    "d": Text("d 钢丝扶索或单根扶手", "d: wire lifeline or single handrail"),
    "e": Text("e 液货船天桥", "e: tanker's gangway"),
    "f": Text("f 液货船甲板步道", "f: tanker's walkway on deck"),
}
PLACES = {
    "centreline": Text("(1) 中心线或其附近", "(1) On or near the centreline"),
    "each_side": Text("(2) 每一舷", "(2) On each side"),
    "either_side": Text("(3) 一舷，可改装于任一舷", "(3) On one side, and can be rigged on either"),
    "one_side": Text("(4) 仅一舷", "(4) On one side only"),
    "beside_centreline": Text("(5) 尽量靠近中心线的两侧", "(5) On each side, as near the centreline as may be"),
}


class Guard(Named):
    deck: Deck = given("所在甲板", "Deck", choices=DECKS)
    height_mm: float = measure("距甲板高度", "Height above the deck", 10_000)
    lower_approved: bool = optional("经认可降低高度", "A lower height is approved", False)


class Bulwark(Guard):
    plate_mm: float = size("板厚", "Thickness of the plating", 100)
    stay_spacing_m: float = size("撑板间距", "Spacing of the stays", 30)
    timber: bool = given("该甲板装载木材", "The deck carries timber")


class FlatStanchions(Section):
    every: Literal[1, 2, 3] = given("每几根支柱中有一根加宽", "One stanchion is widened in every")
    breadth_mm: float = size("加宽支柱的宽度", "Breadth of a widened stanchion", 1000)
    standard_mm: float = size("一般支柱的设计宽度 b_s", "Design breadth of an ordinary stanchion b_s", 1000)


class Rail(Guard):
    courses: int = given("横档数", "Courses", ge=0, le=30)
    lowest_gap_mm: float = measure("最低横档以下的开口", "Opening below the lowest course", 5000)
    gap_mm: float = measure("其他横档的最大间距", "Greatest opening between the other courses", 5000)
    stanchion_spacing_m: float = size("支柱间距", "Spacing of the stanchions", 30)
    stayed_every: int = given("每几根支柱中有一根设肘板或撑材", "One stanchion is stayed in every", ge=1, le=1000)
    flat_stanchions: FlatStanchions | None = optional("以加宽的扁钢支柱代替撑材", "Widened flat stanchions for stays")


class Drained(Named):
    sheer_mm: float = given("实际舷弧的平均值 S", "Mean actual sheer S", ge=-5000, le=10_000)
    standard_sheer_mm: float = size(
        "标准舷弧的平均值 S₀", "Mean standard sheer S₀", 10_000, instead=("vessel.freeboard_length_m",)
    )
    length_m: float = size("阱内舷墙长度（一舷）", "Length of the well's bulwark, one side", 500)
    height_m: float = size("舷墙平均高度", "Mean height of the bulwark", 10)
    port_area_m2: float = measure(
        "阱的排水舷口净面积（一舷）", "Clear area of the well's freeing ports, one side", 1000
    )


class Trunk(Section):
    breadth_m: float = size("围阱或舱口的宽度", "Breadth of the trunk or hatches", 100)
    flow_area_m2: float = measure("横向过水的有效面积 F₀", "Area through which water can cross the deck, F₀", 5000)


class Well(Drained):
    deck: Deck = given("所在甲板", "Deck", choices=DECKS)
    beside_trunk: bool = deciding(
        "阱内有围阱或大体连续的舱口围板", "Has a trunk, or nearly continuous hatch coamings", False
    )
    trunk: Trunk = given("围阱或舱口围板", "Trunk or hatch coamings")
    rails_over_half: bool = optional("露天甲板一半以上的长度设栏杆", "Rails run along half the exposed deck", False)
    lowest_half_m2: float = measure(
        "靠近舷弧最低点的半个阱长内的面积", "Of that, in the half nearest the lowest sheer", 1000
    )
    port_height_mm: float = size("最大舷口的短边", "Shorter side of the largest port", 5000)
    bar_spacing_mm: float = size("护条间距", "Spacing of its bars", 5000)


class OpenSuperstructure(Drained):
    open_length_m: float = size("敞开式上层建筑的长度 l_s", "Length of the open superstructure l_s", 500)
    opening_m: float = size("端壁开口的宽度 b₀", "Breadth of the openings in its end b₀", 100)
    standard_height_m: float = given("上层建筑标准高度 h_s", "Standard height of a superstructure h_s", ge=1.2, le=2.3)
    above_freeboard_deck_m: float = size("阱甲板距干舷甲板的高度 h_w", "Well deck above the freeboard deck h_w", 50)
    open_port_area_m2: float = measure("上层建筑的排水舷口净面积（一舷）", "Its own freeing ports, one side", 1000)


class Gangway(Named):
    route: Literal["midship", "bow", "stern"] = given("通往", "Route", choices=ROUTES)
    arrangement: Literal["a", "b", "c", "d", "e", "f"] = given("设施", "Arrangement", choices=ARRANGEMENTS)
    place: Literal["centreline", "each_side", "either_side", "one_side", "beside_centreline"] = given(
        "横向位置", "Place", choices=PLACES
    )
    width_m: float = size("净宽", "Clear width", 10)
    headroom_m: float = size("净高（a）", "Clear height (a)", 10)
    rail_height_mm: float = size("栏杆高度", "Height of the rails", 5000)
    stanchion_spacing_m: float = size("支柱间距", "Spacing of the stanchions", 100)
    wire_mm: float | None = deciding("钢丝扶索直径（d）", "Diameter of a wire lifeline (d)", gt=0, le=100)
    length_m: float = size("所跨露天甲板的长度（e、f）", "Length of exposed deck that it crosses (e, f)", 500)
    exit_spacing_m: float = size("通至甲板的开口间距（e、f）", "Spacing of the ways down to the deck (e, f)", 500)
    shelter_spacing_m: float = size("遮蔽处间距（e、f）", "Spacing of the shelters (e, f)", 500)


class DeckInputs(Section):
    summer_freeboard_mm: float = size("勘定的夏季干舷", "Assigned summer freeboard", 50_000, instead=FROM_DEPTH)
    tanker_threshold_mm: float = size(
        "A 型最小夏季干舷加上层建筑标准高度（液货船）",
        "Type A freeboard plus a standard superstructure (tankers)",
        50_000,
    )
    bulwarks: list[Bulwark] = listed("舷墙", "Bulwarks")
    rails: list[Rail] = listed("栏杆", "Guard rails")
    wells: list[Well] = listed("舷墙形成的阱", "Wells formed by bulwarks")
    open_superstructures: list[OpenSuperstructure] = listed("端部敞开的上层建筑", "Open-ended superstructures")
    gangways: list[Gangway] = listed("船员通道", "Gangways and other ways for the crew")
