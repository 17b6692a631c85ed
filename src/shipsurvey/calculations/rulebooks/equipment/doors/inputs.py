"""The `doors` section of the particulars."""

from typing import Any, Literal

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.rulebooks.equipment.parts import Grade, grade, size, strength, stress
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

BOW_KINDS = {"visor": Text("罩壳式", "Visor"), "side_opening": Text("边铰链式", "Side-opening")}


def angle(zh: str, en: str, most: float) -> Any:
    return given(zh, en, ge=0, le=most)


def arm(zh: str, en: str) -> Any:
    return given(zh, en, ge=-50, le=50)


class Primary(Section):
    """Give the stresses of a direct calculation, or the beam that is to be worked as simply supported."""

    bending_mpa: float = stress("弯曲应力（直接计算）", "Bending stress, by direct calculation")
    shear_mpa: float = stress("剪应力（直接计算）", "Shear stress, by direct calculation")
    span_m: float = size("跨距", "Span", 50)
    spacing_m: float = size("承载宽度", "Breadth that it carries", 50)
    modulus_cm3: float = size("剖面模数", "Section modulus", 1e7)
    web_area_cm2: float = size("腹板面积", "Web area", 1e5)


class Devices(Section):
    """The worst of the securing and supporting devices, under the design loads."""

    grade: Grade = grade()
    bending_mpa: float = stress("弯曲或正应力", "Bending or normal stress")
    shear_mpa: float = stress("剪应力", "Shear stress")
    bending_one_lost_mpa: float = stress("任一装置失效时的弯曲或正应力", "The same normal stress, with any one lost")
    shear_one_lost_mpa: float = stress("任一装置失效时的剪应力", "The same shear stress, with any one lost")
    bearing_force_kn: float = measure("钢对钢支承的设计力", "Design force on a steel-to-steel bearing", 1e6)
    bearing_area_mm2: float = size("其投影面积", "Its projected area", 1e8)
    bearing_yield_mpa: float = strength("其屈服应力", "Its yield stress")
    bolt_tension_mpa: float = stress("螺栓的最大拉应力（无螺栓填 0）", "Greatest tension in bolts, 0 for none")
    clearance_mm: float = measure(
        "扣紧与支撑装置之间的间隙", "Clearance between securing and supporting devices", 100, per_vessel=True
    )


class Door(Named):
    grade: Grade = grade("门的钢级", "Grade of the door's steel")
    primary: Primary = given("起控制作用的主要构件", "Governing primary member")
    devices: Devices = given("扣紧及支撑装置", "Securing and supporting devices")


class ShellDoor(Door):
    mass_t: float = size("门的质量 W", "Mass of the door W", 2000)
    plate_mm: float = size("门板厚度", "Thickness of the plating", 200)
    shell_rule_mm: float = size(
        "规范对该处外板（或车辆甲板）要求的厚度", "Rule thickness of the shell or vehicle deck", 200
    )
    stiffener_modulus_cm3: float = size("扶强材剖面模数", "Section modulus of the stiffeners", 1e6)
    frame_rule_cm3: float = size("规范对该处肋骨（或车辆甲板）要求的剖面模数", "Rule modulus of the frames there", 1e6)


class BowDoor(ShellDoor):
    kind: Literal["visor", "side_opening"] = given("类型", "Kind", choices=BOW_KINDS)
    above_freeboard_deck: bool = given("位于干舷甲板以上", "Lies above the freeboard deck")
    flare_deg: float = angle("计算点的外飘角 α", "Flare angle at the member, α", 85)
    entry_deg: float = angle("计算点的进流角 β", "Entry angle at the member, β", 90)
    mean_flare_deg: float = angle("外飘角 α_m", "Flare angle α_m", 85)
    mean_entry_deg: float = angle("进流角 β_m", "Entry angle β_m", 90)
    front_area_m2: float = size("横向垂直投影面积 A_x", "Transverse projected area A_x", 2000)
    side_area_m2: float = size("纵向垂直投影面积 A_y", "Longitudinal projected area A_y", 2000)
    plan_area_m2: float = size("水平投影面积 A_z", "Horizontal projected area A_z", 2000)
    arm_a_m: float = arm("枢轴至 A_x 形心的垂直距离 a", "Pivot to the centroid of A_x, vertically, a")
    arm_b_m: float = arm("枢轴至 A_z 形心的水平距离 b", "Pivot to the centroid of A_z, horizontally, b")
    arm_c_m: float = arm("枢轴至重心的水平距离 c", "Pivot to the centre of gravity, horizontally, c")
    arm_d_m: float = arm("枢轴至门中心的垂直距离 d", "Pivot to the door's centre, vertically, d")
    stiffener_span_m: float = size("扶强材跨距", "Span of the stiffeners", 30)
    stiffener_spacing_m: float = size("扶强材间距", "Spacing of the stiffeners", 10)
    stiffener_web_cm2: float = size("扶强材腹板净面积", "Net web area of a stiffener", 1e4)
    lower_devices: int = given("下端扣紧装置数", "Securing devices at the foot", ge=0, le=50)
    holding_moment_knm: float = measure("每个下端装置能平衡的开门力矩", "Opening moment that each can hold alone", 1e8)
    vertical_capacity_kn: float = measure("铰链以外各装置能承受的垂向力", "Vertical force held without the hinges", 1e7)


class InnerDoor(Door):
    head_m: float = measure("载荷点至装货处所顶部的距离 h", "Load point to the top of the cargo space, h", 50)
    securing_pressure_kpa: float = measure(
        "扣紧装置的设计内压", "Internal design pressure of the securing devices", 1e4
    )


class SideDoor(ShellDoor):
    stern: bool = given("尾门", "A stern door")
    opens_outward: bool = given("向外开启", "Opens outward")
    area_m2: float = size("开口面积 A", "Area of the opening A", 2000)
    perimeter_m: float = size("密封周长", "Length of the packing", 300)
    centre_height_m: float = measure("面积中心距基线高度 Z_G", "Centre of the area above base Z_G", 80)
    sill_height_m: float = measure("下边缘距基线高度", "Lower edge above base", 80)
    below_freeboard_deck: bool = given(
        "部分或全部低于干舷甲板",
        "Partly or wholly below the freeboard deck",
        instead=("sill_height_m", "vessel.depth_m"),
    )
    ro_ro_space: bool = given("通向滚装处所或特种处所", "Bounds a ro-ro or special category space")
    packing_n_mm: float = measure("密封线压力（N/mm）", "Packing line pressure (N/mm)", 200)
    cargo_force_kn: float = optional("货物松动的意外力 F_c", "Accidental force of loose cargo F_c", 300, ge=0, le=1e5)
    cleat_spacing_m: float = size("夹扣间距", "Spacing of the cleats", 30)
    edge_inertia_cm4: float = size("边缘构件惯性矩", "Inertia of the edge members", 1e9)
    external_capacity_kn: float = measure("各装置的设计外力", "External force for which the devices are worked", 1e7)
    internal_capacity_kn: float = measure("各装置的设计内力", "Internal force for which the devices are worked", 1e7)
    inner_door: bool = given("另设水密内门、漏水探测和排水", "Backed by a watertight door, leak detection and a drain")
    remote_control: bool = given("可在干舷甲板以上遥控", "Worked remotely from above the freeboard deck")
    monitored: bool = given("驾驶室有指示、报警和漏水探测", "Indicators, alarms and leak detection on the bridge")


class DoorInputs(Section):
    deepest_draught_m: float = size(
        "最高载重线处的吃水（有门低于干舷甲板时）", "Draught at the uppermost load line, for doors below the deck", 50
    )
    bow_doors: list[BowDoor] = listed("首门", "Bow doors")
    inner_doors: list[InnerDoor] = listed("内门", "Inner doors")
    side_doors: list[SideDoor] = listed("舷门和尾门", "Side and stern doors")
