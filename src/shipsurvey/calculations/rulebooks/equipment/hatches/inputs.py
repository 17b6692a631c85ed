"""The `hatches` section of the particulars."""

from typing import Literal

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.rulebooks.equipment.hatches.cover_inputs import MATERIALS, Cover, Material
from shipsurvey.calculations.rulebooks.equipment.parts import Position, position, size, strength, stress
from shipsurvey.calculations.rulebooks.equipment.products.citations import Certified
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

SIDES = {
    "foremost": Text("第 1 货舱前端", "Forward end of No. 1 hatch"),
    "forward": Text("其他舱口前端", "Forward end of another hatch"),
    "side": Text("舷侧", "Side"),
    "aft": Text("后端", "Aft end"),
}
PROOFINGS = {
    "tar": Text("沥青", "Tar"),
    "chemical": Text("化学处理", "Chemical"),
    "oil": Text("油", "Oil"),
    "synthetic": Text("合成纤维或塑料", "Synthetic fibre or plastic"),
}


class StayAnalysis(Section):
    normal_mpa: float = stress("正应力", "Normal stress")
    shear_mpa: float = stress("剪应力", "Shear stress")


class Stay(Section):
    spacing_m: float = size("间距", "Spacing", 30)
    height_m: float = size("高度（不填则取围板高度）", "Height, if not the coaming's", 10)
    depth_mm: float = size("与甲板连接处的深度", "Depth at the deck", 5000)
    web_mm: float = size("腹板建造厚度", "Web thickness as built", 200)
    modulus_cm3: float = size("与甲板连接处的净剖面模数", "Net section modulus at the deck", 1e7)
    throat_mm: float = size("与甲板连接的焊喉厚度", "Throat of the welds to the deck", 100)
    toe_weld_mm: float = measure("趾端深熔焊长度", "Length of deep-penetration weld at the toe", 5000)
    analysis: StayAnalysis | None = optional(
        "撑柱及甲板下结构的直接计算结果", "Direct results for the stay and the structure under it"
    )


class Coaming(Named):
    position: Position = position()
    side: Literal["foremost", "forward", "side", "aft"] = given("部位", "Part", choices=SIDES)
    height_mm: float = measure("距甲板高度", "Height above the deck", 10_000)
    lower_approved: bool = optional("钢质风雨密盖，经认可降低高度", "Approved lower, under a weathertight cover", False)
    high_deck: bool = optional(
        "高出干舷甲板 2 个（首部 0.25L_f 内 3 个）标准上层建筑高度",
        "Two standard superstructure heights above the freeboard deck; three in the forward quarter",
        False,
    )
    material: Material = given("材料", "Material", choices=MATERIALS)
    yield_mpa: float = strength()
    plate_mm: float = size("围板建造厚度", "Plating as built", 200)
    stiffener_spacing_m: float = size("次要构件间距", "Spacing of the stiffeners", 10)
    stiffener_span_m: float = size("次要构件跨距", "Span of the stiffeners", 30)
    stiffener_sniped: bool = given("次要构件在角隅处削斜", "The stiffeners are sniped at the corners")
    stiffener_modulus_cm3: float = size("次要构件的净剖面模数", "Net section modulus of a stiffener", 1e7)
    plastic_ratio: float = optional("塑性与弹性剖面模数之比 c_p", "Plastic over elastic modulus, c_p", 1.16, ge=1, le=2)
    stay: Stay = given("撑柱", "Stays")


class SmallHatch(Named):
    position: Position = position()
    length_m: float = size("长度", "Length", 5)
    breadth_m: float = size("宽度", "Breadth", 5)
    weathertight_steel: bool = given("钢质风雨密盖", "Has a weathertight steel cover")
    hinged_both_sides: bool = optional("铰链式，可内外操作", "Hinged, and worked from both sides", False)
    cover_mm: float = size("盖板厚度", "Thickness of the cover", 200)
    cover_stiffened: bool = given("盖板已加强或加厚", "The cover is stiffened or thickened")
    coaming_height_mm: float = measure("围板高度", "Height of the coaming", 5000)
    coaming_mm: float = size("围板厚度", "Thickness of the coaming", 200)
    coaming_stiffened: bool = given(
        "围板已加强，或其形状足以保证强度", "The coaming is stiffened, or stiff by its shape"
    )
    deck_rule_mm: float = size(
        "第 3 篇要求的开口线内甲板厚度", "Deck plating that Part 3 asks inside the openings", 200
    )


class PortableBeam(Named):
    depth_mm: float = size("跨中高度", "Depth at mid-span", 5000)
    end_depth_mm: float = size("端部高度", "Depth at the ends", 5000)
    web_mm: float = size("跨中腹板厚度", "Web thickness at mid-span", 200)
    end_web_mm: float = size("端部腹板厚度（含覆板）", "Web thickness at the ends, with doublers", 400)
    end_length_mm: float = measure("端部加厚长度", "Length so thickened", 5000)
    bearing_mm: float = size("支承面长度", "Length of the bearing surface", 2000)
    hole_mm: float = measure("减轻孔尺寸（无则填 0）", "Size of lightening holes, 0 for none", 5000)
    wooden_covers: bool = given("支持木质舱盖板", "Carries wooden covers")
    top_flange_mm: float = size("上面板宽度", "Breadth of the top flange", 2000)


class Tarpaulins(Certified):
    layers: int = given("防水布层数", "Layers", ge=0, le=20)
    proofing: Literal["tar", "chemical", "oil", "synthetic"] = given("防水处理", "Proofing", choices=PROOFINGS)
    mass_kg_m2: float = size("处理前的单位面积质量（kg/m²）", "Mass before proofing (kg/m²)", 10)
    batten_breadth_mm: float = size("压条宽度", "Breadth of the battens", 500)
    batten_mm: float = size("压条厚度", "Thickness of the battens", 100)
    cleat_breadth_mm: float = size("楔耳宽度", "Breadth of the cleats", 500)
    cleat_spacing_mm: float = size("楔耳间距", "Spacing of the cleats", 5000)
    cleat_corner_mm: float = measure("楔耳至角隅的距离", "Cleat to the corner", 5000)
    wedge_taper: float = size("楔子斜度 1∶n 的 n", "Taper of the wedges, n of 1 in n", 100)
    wedge_toe_mm: float = size("楔子薄端厚度", "Thickness of a wedge's toe", 100)
    cover_length_m: float = size("每段舱口盖的长度", "Length of each section of cover", 30)
    locking_bars: int = given("每段的固定杆数", "Locking bars on each section", ge=0, le=50)
    hatch_length_m: float = size("舱口长度", "Length of the hatchway", 100)
    coaming_height_mm: float = measure("围板高度", "Height of the coaming", 10_000)
    coaming_flange_mm: float = measure("围板水平扶强材宽度", "Breadth of the coaming's horizontal stiffener", 2000)
    stay_spacing_m: float = size("围板撑柱间距", "Spacing of the coaming's stays", 100)

    def kinds(self) -> tuple[str, ...]:
        return ("tarpaulin",)


class Doorway(Named):
    position: Position = position()
    machinery_casing: bool = given(
        "无保护的机舱棚（否则为升降口）", "In an exposed machinery casing, not a companionway"
    )
    sill_mm: float = measure("门槛高度", "Height of the sill", 5000)


class OpenHold(Named):
    self_propelled: bool = given("自航船", "The ship is self-propelled")
    hopper_doors: bool = given("船底设有泥门", "The hold has hopper doors")
    flooded_gm_m: float = given("最不利进水状态的 G₀M", "G₀M with the hold flooded at its worst", ge=-20, le=100)
    deck_edge_dry: bool = given("该状态下上甲板边线不浸水", "The deck edge then stays above water")


class HatchInputs(Section):
    covers: list[Cover] = listed("舱口盖（每种盖板一行）", "Hatch covers, a row for each different panel")
    coamings: list[Coaming] = listed("舱口围板", "Hatch coamings")
    small_hatches: list[SmallHatch] = listed("小舱口", "Small hatches")
    portable_beams: list[PortableBeam] = listed("活动横梁", "Portable beams")
    tarpaulins: list[Tarpaulins] = listed("用防水布封闭的舱口", "Hatches closed by tarpaulins")
    doorways: list[Doorway] = listed("升降口和机舱棚的门", "Doorways of companionways and machinery casings")
    open_holds: list[OpenHold] = listed(
        "国内沿海砂船免设舱口盖的货舱", "Holds without covers, on a domestic coastal sand carrier"
    )
