"""The `towing` section of the particulars (chapter 10)."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

Use = Literal["harbour_towing", "other_towing", "all_towing", "mooring", "winch", "capstan"]
USES = {
    "harbour_towing": Text("常规（港内）拖曳", "Normal towing, in harbour"),
    "other_towing": Text("其他拖曳（如护航）", "Other towing, such as escort"),
    "all_towing": Text("常规及其他拖曳", "Both kinds of towing"),
    "mooring": Text("系泊", "Mooring"),
    "winch": Text("绞缆机", "Mooring winch"),
    "capstan": Text("绞盘", "Capstan"),
}


class DeckFitting(Named):
    use: Use = given("用途（兼用的分行填写）", "Use; list it again for another", choices=USES)
    intended_load_kn: float = given(
        "计划的最大拖力、刹车力或收缆力", "Greatest intended tow, brake holding or hauling load", gt=0, le=20_000
    )
    design_load_kn: float = given("所采用的设计载荷", "Load that it is designed for", gt=0, le=40_000)
    turn_deg: float | None = optional("缆索在其上的转角", "Angle through which the line turns on it", ge=0, le=360)
    swl_kn: float = given("安全工作载荷", "Safe working load", gt=0, le=40_000)
    swl_marked: bool = given("以焊道或等效方法标出", "It is marked, by weld bead or its equal")
    yield_mpa: float = given("支撑结构的屈服强度", "Yield stress of the supporting structure", ge=100, le=1000)
    bending_stress_mpa: float = given("净尺寸下的弯曲应力", "Its bending stress, on net scantlings", ge=0, le=5000)
    shear_stress_mpa: float = given("净尺寸下的剪应力", "Its shear stress, on net scantlings", ge=0, le=5000)
    corrosion_addition_mm: float = given("腐蚀增量", "Its corrosion addition", ge=0, le=20)


class BowMooring(Section):
    stoppers: int = given("船首制链器数", "Bow chain stoppers", ge=0, le=4)
    stopper_swl_t: float = given("制链器的安全工作载荷", "Their safe working load", gt=0, le=2000)
    stopper_to_fairlead_m: float = given("制链器距导缆孔", "Stopper to fairlead", gt=0, le=30)
    bolted: bool = given("制链器以螺栓固定", "The stoppers are bolted down")
    bolt_grade: float = given("螺栓性能等级（如 8.8）", "Property class of the bolts, such as 8.8", ge=3, le=15)
    thrust_block_t: float = given("止推块可承受的水平力", "Horizontal force that thrust blocks take", ge=0, le=5000)
    deck_design_load_t: float = given("制链器处甲板的设计水平力", "Design force on the deck under it", gt=0, le=5000)
    deck_mm: float = given("该处甲板的总厚度", "Gross thickness of that deck", gt=0, le=100)
    stress_mpa: float = given("最不利构件的等效应力", "Equivalent stress in the worst part", ge=0, le=5000)
    yield_mpa: float = given("其屈服强度", "Its yield stress", ge=100, le=1500)
    tensile_mpa: float = given("其抗拉强度", "Its tensile strength", ge=200, le=2000)
    fairleads: int = given("导缆孔数", "Bow fairleads", ge=0, le=4)
    fairlead_spacing_m: float = given("两导缆孔的中心距", "Between the centres of two fairleads", gt=0, le=30)
    fairlead_width_mm: float = given("导缆孔内宽", "Width inside a fairlead", gt=0, le=3000)
    fairlead_height_mm: float = given("导缆孔内高", "Height inside a fairlead", gt=0, le=3000)
    fairlead_bend_mm: float = given("导缆孔承压面直径", "Diameter of its bearing surface", gt=0, le=5000)
    pedestal_roller: bool = given("设有台式滚轮", "Has a pedestal roller")
    roller_to_stopper_m: float = given("滚轮在制链器之后的距离", "Roller abaft the stopper", gt=0, le=100)
    roller_turn_deg: float = given("引缆在滚轮上的转角", "Angle through which the rope turns on it", ge=0, le=180)
    roller_load_t: float = given("滚轮可承受的水平力", "Horizontal force that it takes", gt=0, le=500)
    roller_mm: float = given("滚轮直径", "Diameter of the roller", gt=0, le=3000)
    rope_mm: float | None = optional("引缆直径（已知时）", "Diameter of the pick-up rope, if known", gt=0, le=250)
    winch_pull_t: float = given("绞车的连续拉力", "Continuous pull of the winch", gt=0, le=500)
    winch_brake_t: float = given("绞车的刹车力", "Its braking force", gt=0, le=1000)
    drum_stows_rope: bool = given("卷筒用于收存引缆", "Its drum stows the pick-up rope")
    drum_capacity_m: float = given("卷筒可容 80 mm 缆绳的长度", "Length of 80 mm rope that it holds", gt=0, le=2000)
    test_waived: bool = optional("构件持证，免做装船试验", "The parts are certified in place of a test aboard", False)
    test_load_t: float = given("装船后的试验载荷", "Test load after installation", ge=0, le=2000, per_vessel=True)
    test_held_s: float = given(
        "无永久变形的保持时间", "Time held without permanent deformation", ge=0, le=3600, per_vessel=True
    )


class TowingInputs(Section):
    keel_laid_before_2007: bool = deciding("2007 年以前安放龙骨", "Keel laid before 2007", False, per_vessel=True)
    special_craft: bool = deciding(
        "高速船、特种用途船或海洋结构物", "A high-speed or special purpose ship, or an offshore unit", False
    )
    common_structural_rules: bool = optional("按第 11 或 12 篇建造", "Built to Part 11 or 12", False)
    deck_cargo_area_m2: float = given("甲板货最大侧投影面积", "Greatest side area of deck cargo", ge=0, le=30_000)
    towline_break_kn: float = given(
        "拖索破断负荷（表 4.8.1 未列时）",
        "Breaking load of the towline, where Table 4.8.1 has none",
        ge=1471,
        le=20_000,
    )
    more_weaker_lines: bool = optional("按 8-204.3 增加根数、降低强度", "More and weaker lines, by 8-204.3", False)
    fittings: list[DeckFitting] = given("拖曳和系泊设备", "Towing and mooring fittings", max_length=200)
    single_point: list[BowMooring] = deciding("单点系泊装置", "Single-point mooring arrangement", [], max_length=1)
