"""The `openings` section of the particulars."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.coastal.parts import extent
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

Position = Literal["1", "2", "higher"]
POSITIONS = {
    "1": Text("位置 1", "Position 1"),
    "2": Text("位置 2", "Position 2"),
    "higher": Text("高于位置 2", "Above position 2"),
}
HATCHES = {"cargo": Text("货舱口", "Cargo hatch"), "small": Text("其他小舱口", "Small hatch")}
COVERS = {
    "wood": Text("木质活动舱盖加舱盖布", "Wooden boards and tarpaulins"),
    "portable_steel": Text("钢质活动舱盖加舱盖布", "Portable steel covers and tarpaulins"),
    "pontoon": Text("箱形舱盖加舱盖布", "Pontoon covers and tarpaulins"),
    "weathertight": Text("有衬垫和夹扣的风雨密舱盖", "Weathertight, with gaskets and clamps"),
    "watertight": Text("水密舱盖", "Watertight"),
}
DOORS = {
    "superstructure": Text("封闭上层建筑端壁", "End of an enclosed superstructure"),
    "deckhouse": Text("保护下层开口的甲板室", "Deckhouse over an opening"),
    "companionway": Text("升降口", "Companionway"),
    "casing": Text("机舱棚", "Machinery casing"),
}
DECKS = {"freeboard": Text("干舷甲板", "Freeboard deck"), "superstructure": Text("上层建筑甲板", "Superstructure deck")}
CLOSINGS = {
    "none": Text("无", "None"),
    "stowed": Text("存放在附近", "Stowed near by"),
    "attached": Text("永久附装", "Permanently attached"),
}


class Placed(Named):
    position: Position = given(
        "位置",
        "Position",
        choices=POSITIONS,
        instead=("deck_height_m", "from_bow_m"),
    )
    deck_height_m: float = measure(
        "所在甲板高出干舷甲板（后升高甲板填 0）", "Its deck above the freeboard deck (0 for a raised quarterdeck)", 100
    )
    from_bow_m: float = given("距首垂线", "Distance abaft the forward perpendicular", ge=-50, le=550)


class Door(Placed):
    kind: Literal["superstructure", "deckhouse", "companionway", "casing"] = given("所在处", "In", choices=DOORS)
    sill_mm: float = measure("门槛高度", "Sill height", 10_000, per_vessel=True)
    opens_outwards: bool = given("向外开启", "Opens outwards")
    access_from_above: bool = optional("上层甲板另有出入口", "There is also access from the deck above", False)
    protected: bool = optional("机舱棚有其他结构保护", "The casing is protected by other structure", False)
    inner_door: bool = given("机舱棚设有内门", "The casing has an inner door", instead=("inner_sill_mm",))
    inner_sill_mm: float = measure("内门门槛高度", "Inner sill height", 10_000, per_vessel=True)


class Hatch(Placed):
    kind: Literal["cargo", "small"] = given("种类", "Kind", choices=HATCHES)
    cover: Literal["wood", "portable_steel", "pontoon", "weathertight", "watertight"] = given(
        "舱盖", "Cover", choices=COVERS
    )
    coaming_mm: float = measure("围板高度", "Coaming height", 10_000, per_vessel=True)
    low_coaming_agreed: bool = optional("按 2.2.5.1 同意降低围板", "A lower coaming is agreed under 2.2.5.1", False)
    power_operated: bool = given("机械动力启闭", "Opened and closed by power")
    approved_equivalent: bool = optional(
        "经认可的其他材料舱盖或标准小舱盖", "An approved cover of another material, or a standard small one", False
    )
    design_load_kpa: float = measure("计算负荷", "Load assumed in the design", 1000)
    tensile_strength_mpa: float = extent("材料的最小极限强度", "Least ultimate strength of the steel", 3000)
    span_m: float = extent("舱盖跨距", "Span of the cover", 100)
    stress_mpa: float = extent("舱盖的最大计算应力", "Greatest stress in the cover", 3000)
    deflection_mm: float = measure("舱盖挠度", "Deflection of the cover", 5000)
    thickness_mm: float = extent("顶板或木板厚度", "Thickness of the top plate or boards", 500)
    stiffener_spacing_mm: float = extent("加强筋间距", "Stiffener spacing", 10_000)
    bearing_mm: float = measure("支承面宽度", "Width of each bearing surface", 2000)
    portable_beams: bool = given("设有活动梁", "Has portable beams")
    beam_span_m: float = extent("活动梁跨距", "Span of the beams", 100)
    beam_stress_mpa: float = extent("活动梁的最大计算应力", "Greatest stress in the beams", 3000)
    beam_deflection_mm: float = measure("活动梁挠度", "Deflection of the beams", 5000)
    cleat_width_mm: float = measure("楔耳宽度", "Cleat width", 2000)
    cleat_spacing_mm: float = extent("楔耳中心间距", "Cleat spacing", 20_000)
    cleat_corner_mm: float = measure("端部楔耳距舱口转角", "End cleats from the corners", 20_000)
    wedge_taper: float = extent("楔子斜度 1:n 的 n", "Wedge taper, as the n of 1 in n", 100)
    wedge_toe_mm: float = measure("楔子尖头厚度", "Wedge thickness at the toe", 500)
    tarpaulins: int = given("舱盖布层数", "Layers of tarpaulin", ge=0, le=20)
    section_length_m: float = extent("每段舱盖的长度", "Length of each section of cover", 100)
    securing_bars: int = given("每段的紧固装置套数", "Securing bars on each section", ge=0, le=100)


class Ventilator(Placed):
    coaming_mm: float = measure("围板高度", "Coaming height", 50_000, per_vessel=True)
    closing: Literal["none", "stowed", "attached"] = given("风雨密关闭装置", "Weathertight closure", choices=CLOSINGS)
    supported: bool = given("围板有专门支撑", "The coaming is specially supported")
    machinery: bool = deciding(
        "须向机舱或应急发电机舱连续供风", "Must feed the engine or emergency generator room", False
    )
    above_next_deck_mm: float | None = optional(
        "高出上一层甲板（遮蔽航区）", "Height over the next deck up (sheltered)", ge=0, le=50_000
    )


class AirPipe(Placed):
    deck: Literal["freeboard", "superstructure"] = given("所在甲板", "Deck", choices=DECKS)
    height_mm: float = measure("甲板至可能进水点的高度", "Height to where water may enter", 50_000, per_vessel=True)
    automatic_closing: bool = given(
        "有自动关闭装置（液货船可为 PV 阀）", "Closes automatically (or a tanker's PV valve)"
    )


class OpeningsInputs(Section):
    harbour_only: bool = optional(
        "仅在港内航行作业的工程船，经批准降低高度", "A harbour works vessel, approved for lower heights", False
    )
    doors: list[Door] = listed("门", "Doors")
    hatches: list[Hatch] = listed("露天舱口", "Exposed hatches")
    ventilators: list[Ventilator] = listed("通风筒", "Ventilators")
    air_pipes: list[AirPipe] = listed("空气管", "Air pipes")
