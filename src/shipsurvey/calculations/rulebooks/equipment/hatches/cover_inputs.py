"""One panel of a hatch cover. Thicknesses are as built; the rules take the corrosion addition off."""

from typing import Any, Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.rulebooks.equipment.parts import Position, position, size, strength, stress
from shipsurvey.calculations.shared.common import Named, measure
from shipsurvey.text import Text

KINDS = {
    "weathertight": Text("风雨密舱口盖", "Weathertight"),
    "pontoon": Text("箱型舱口盖", "Pontoon"),
    "non_weathertight": Text("集装箱船的非风雨密舱口盖", "Non-weathertight, on a container ship"),
}
Material = Literal["steel", "stainless", "aluminium"]
MATERIALS = {
    "steel": Text("钢", "Steel"),
    "stainless": Text("不锈钢", "Stainless steel"),
    "aluminium": Text("铝合金", "Aluminium alloy"),
}
PROFILES = {
    "flat": Text("扁钢", "Flat bar"),
    "bulb": Text("球扁钢（按等效角钢填写）", "Bulb, entered as its equivalent angle"),
    "angle": Text("角钢", "Angle"),
    "tee": Text("T 型材", "Tee"),
}


def gauged(zh: str = "测厚值", en: str = "Gauged thickness") -> Any:
    return optional(zh, en, ge=0, le=200, per_vessel=True)


class Plate(Section):
    thickness_mm: float = size("建造厚度", "Thickness as built", 200)
    gauged_mm: float | None = gauged()


class Beam(Section):
    spacing_m: float = size("间距", "Spacing", 30)
    span_m: float = size("跨距", "Span", 60)
    fixed_ends: bool = given("两端固定", "Both ends are fixed")
    web_height_mm: float = size("腹板高度", "Height of the web", 5000)
    web_mm: float = size("腹板建造厚度", "Web thickness as built", 200)
    web_gauged_mm: float | None = gauged("腹板测厚值", "Web thickness as gauged")
    flange_breadth_mm: float = size("面板宽度", "Breadth of the flange", 3000)
    flange_mm: float = size("面板建造厚度", "Flange thickness as built", 200)
    flange_gauged_mm: float | None = gauged("面板测厚值", "Flange thickness as gauged")


class Stiffener(Beam):
    profile: Literal["flat", "bulb", "angle", "tee"] = given("型材", "Profile", choices=PROFILES)
    bracket_arm_m: float = optional("两端肘板的短边臂长", "Shorter arm of the brackets at both ends", 0, ge=0, le=5)


class Taper(Section):
    length_m: float = size("一端的变截面长度", "Tapered length at one end", 30)
    end_height_mm: float = size("端部腹板高度", "Height of the web at the ends", 5000)


class WebStiffener(Section):
    height_mm: float = size("高度", "Height", 1000)
    thickness_mm: float = size("建造厚度", "Thickness as built", 200)


class Girder(Beam):
    along_stiffeners: bool = given("与次要构件平行", "Runs parallel to the stiffeners")
    athwartships: bool = given("沿船宽方向", "Runs athwartships")
    at_edge: bool = given("附连板仅在一侧", "Has plating on one side only")
    web_panel_m: float = size("腹板板格长度", "Length of a web panel", 60)
    unsupported_flange_m: float = size("面板侧向支承的间距", "Spacing of the flange's lateral supports", 60)
    tapered: bool = deciding("端部高度减小", "Is shallower at its ends", False)
    taper: Taper = given("变截面", "Taper towards the ends")
    web_stiffened: bool = deciding("腹板设有防屈曲扶强材", "Has buckling stiffeners on its web", False)
    web_stiffener: WebStiffener = given("腹板的防屈曲扶强材", "Buckling stiffener on the web")

    @property
    def is_tapered(self) -> bool:
        return self.has("taper") or self.tapered


class Analysis(Section):
    """The greatest results under the wave load, on net scantlings."""

    normal_mpa: float = stress("主要构件的正应力", "Normal stress in the girders")
    shear_mpa: float = stress("主要构件的剪应力", "Shear stress in the girders")
    deflection_mm: float = measure("挠度", "Deflection", 5000)
    plate_along_mpa: float = stress("顶板沿次要构件方向的压应力", "Compression of the top plate along the stiffeners")
    plate_across_mpa: float = stress("顶板垂直于次要构件的压应力", "Compression of the top plate across them")
    stress_ratio: float = optional("最小与最大压应力之比 Ψ", "Least compression over the greatest, Ψ", 1, ge=0, le=1)


class LadenAnalysis(Section):
    """The greatest results under cargo, containers, wheels or liquid, on gross scantlings."""

    wheels_in_port: bool = optional("仅为港内装卸车辆的轮载", "The load is only that of wheels in port", False)
    bending_mpa: float = stress("弯曲应力", "Bending stress")
    shear_mpa: float = stress("剪应力", "Shear stress")
    plate_mpa: float = stress("顶板压应力", "Compression of the top plate")
    deflection_mm: float = measure("挠度", "Deflection", 5000)


class Tank(Section):
    length_m: float = size("舱口长度 a", "Length of the hatchway a", 100)
    breadth_m: float = size("舱口宽度 b", "Breadth of the hatchway b", 100)
    head_m: float = given("倾斜时舱顶高出舱口盖的距离 h′", "Tank top above the cover when inclined, h′", ge=-20, le=20)


class Securing(Section):
    spacing_m: float = size("压紧装置的最大间距", "Greatest spacing of the securing devices", 30)
    corner_m: float = measure("角隅至相邻压紧装置的较大距离 S_c", "Greater distance from a corner to a device, S_c", 30)
    area_cm2: float = size("每个压紧装置的横剖面积", "Cross-section of each device", 1000, instead=("rod_mm",))
    rod_mm: float | None = deciding("杆或螺栓的直径（如有）", "Diameter of rods or bolts, if any", gt=0, le=300)
    yield_mpa: float = strength("压紧装置的屈服应力", "Yield stress of the devices")
    tensile_mpa: float = strength("压紧装置的抗拉强度", "Tensile strength of the devices")
    packing_n_mm: float = measure("密封线压力（N/mm）", "Packing line pressure (N/mm)", 200)
    edge_inertia_cm4: float = size("舱口盖边缘构件的惯性矩", "Inertia of the cover's edge", 1e9)
    stopper_transverse_kn: float = measure("制动装置的横向设计力", "Transverse design force of the stoppers", 1e6)
    stopper_longitudinal_kn: float = measure("制动装置的纵向设计力", "Longitudinal design force of the stoppers", 1e6)
    stopper_stress_mpa: float = stress("制动装置、支撑和焊缝的应力", "Stress in the stoppers, their supports and welds")
    stopper_yield_mpa: float = strength("制动装置的屈服应力", "Yield stress of the stoppers")


class Cover(Named):
    kind: Literal["weathertight", "pontoon", "non_weathertight"] = given("类型", "Kind", choices=KINDS)
    position: Position = position()
    x_m: float = measure("盖长中点距干舷船长尾端的距离 x", "Middle of the cover from the aft end of L_f, x", 500)
    foremost: bool = given("第 1 号舱口盖", "Belongs to No. 1 hatch")
    length_m: float = size("长度", "Length", 100)
    breadth_m: float = size("宽度", "Breadth", 100)
    depth_mm: float = size("跨中高度", "Depth at mid-span", 5000)
    end_depth_mm: float = size("支承点处高度（箱型）", "Depth at the supports (pontoon)", 5000)
    bearing_mm: float = size("支承面宽度", "Width of the bearing surface", 2000)
    material: Material = given("材料", "Material", choices=MATERIALS)
    yield_mpa: float = strength()
    modulus_mpa: float = given("弹性模量（钢以外）", "Young's modulus, unless of steel", ge=10_000, le=250_000)
    for_containers: bool = optional("集装箱专用舱口", "The hatch is for containers only", False)
    extra_mm: float = optional("经认可的自愿增厚", "Approved voluntary addition to every thickness", 0, ge=0, le=20)
    top_plate: Plate = given("顶板", "Top plate")
    bottom_plate: Plate | None = optional("底板（双板型）", "Bottom plate of a double-skin cover")
    stiffener: Stiffener = given("起控制作用的次要构件", "Governing stiffener")
    girder: Girder = given("起控制作用的主要构件", "Governing girder")
    grillage: bool = given("主要构件纵横交叉成板架", "The girders cross as a grillage")
    analysis: Analysis = given("板架或有限元分析结果（波浪载荷）", "Grillage or finite-element results under waves")
    cargo_load_kpa: float = measure("盖上设计货物载荷（无则填 0）", "Design cargo load on the cover, 0 for none", 1000)
    cargo_with_waves: bool = given("货物载荷与波浪载荷同时作用", "Cargo and waves can act together")
    point_loads: bool = given("承受集装箱、车轮等集中载荷", "Carries containers, wheels or other point loads")
    ballast_hold: bool = deciding("货舱兼作深压载舱", "The hold is also a deep ballast tank", False)
    tank: Tank = given("深压载舱", "Deep ballast tank")
    laden_analysis: LadenAnalysis = given("直接计算结果（货物或液体载荷）", "Direct results under cargo or liquid")
    securing: Securing = given("压紧装置和制动装置", "Securing devices and stoppers")
    high_deck: bool = given(
        "高出实际或假定干舷甲板 2 个（首部 0.25L_f 内 3 个）标准上层建筑高度（非风雨密）",
        "Two standard superstructure heights above the actual or assumed freeboard deck; three in the forward quarter "
        "(non-weathertight)",
    )
    gap_mm: float = measure("盖板之间的间隙（非风雨密）", "Gap between panels (non-weathertight)", 1000)
    coaming_height_mm: float = measure("围板高度（非风雨密）", "Height of the coaming (non-weathertight)", 10_000)

    @property
    def closes_a_tank(self) -> bool:
        return self.has("tank") or self.ballast_hold
