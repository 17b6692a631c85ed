"""The `stability` section of the particulars (chapter 7 and 12.3.2)."""

from typing import Literal

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.calculations.shared.stability import inputs
from shipsurvey.calculations.shared.stability.inputs import height, rows, size, tonnes
from shipsurvey.text import Text

KINDS = {
    "full": Text("满载", "Full"),
    "light": Text("空载（或加压载）", "Empty or in ballast"),
    "partial": Text("液货部分装载", "Part cargo of liquid"),
    "lifting": Text("起重作业", "Lifting"),
    "other": Text("其他", "Other"),
}
SPACES = {
    "outside": Text("观光处所或外走道", "Viewing space or outside passage"),
    "cabin": Text("客舱", "Passenger room"),
    "inside": Text("内走道、梯口等", "Inside passage or landing"),
}
TESTS = {
    "inclining": Text("倾斜试验", "Inclining test"),
    "derived": Text("由姊妹设施或改装前的倾斜试验换算", "Derived from a sister's test, or one before alteration"),
    "weighing": Text("空船重量测定及重心计算", "Lightweight survey, with a calculated KG"),
}
_ROOMS = ("passengers.berths", "passengers.hall_areas_m2", "passengers.room_areas_m2")


class Lift(Section):
    load_t: float = tonnes("起吊荷重", "Load lifted")
    hook_x_m: float = given("悬挂点纵向位置", "Position of the point of suspension, x", ge=-600, le=600)
    hook_z_m: float = height("悬挂点距基线高度", "Height of the point of suspension")
    slewed_t: float = tonnes("吊臂架、吊钩和荷重的总重量 W_x", "Jib, hook and load together, W_x")
    outreach_m: float = given("其重心距中线 b_x", "Their distance from the centreline, b_x", ge=0, le=300)
    balance_knm: float = given("平衡力矩 M_i", "Balancing moment M_i", ge=0, le=1e7)
    winch_pull_kn: float = given("横移绞车拉力", "Pull of the warping winch", ge=0, le=1e5)
    winch_z_m: float = height("横移绞索作用点距基线高度", "Height at which its rope acts")


class ConditionInputs(inputs.ConditionInputs):
    kind: Literal["full", "light", "partial", "lifting", "other"] | None = optional(
        "装载情况", "Kind of condition", choices=KINDS
    )
    passengers: int | None = optional("乘客人数（不同于定额时）", "Passengers, if not the capacity", ge=0, le=10_000)
    bulk_wedge_t: float = given("散货楔形部分的重量（无散货填 0）", "Bulk cargo in the wedge; 0 for none", ge=0, le=1e6)
    lift: Lift = given("起吊", "The lift")


class Space(Named):
    """The part of a space that lies on one side of the centreline."""

    kind: Literal["outside", "cabin", "inside"] = given("类型", "Kind", choices=SPACES)
    deck_m: float = height("甲板距基线高度", "Height of its deck")
    area_m2: float = given("一舷的面积", "Area on one side", gt=0, le=1e4)
    y_m: float = given("面积中心距中线", "Its centre, from the centreline", ge=0, le=100)
    narrow: bool = optional("宽度小于 0.7 m", "Under 0.7 m wide", False)
    places: int | None = optional("固定座位或铺位数", "Fixed seats or berths, if it is laid out so", ge=1, le=10_000)


class Axle(Section):
    load_t: float = tonnes("轴重", "Axle load")
    distance_m: float = given("距车辆重心", "Distance from the vehicle's centre of gravity", ge=0, le=50)


class LaneInputs(Named):
    vehicle_t: float = tonnes("设计车型整车质量", "Mass of the design vehicle")
    vehicle_length_m: float = size("车长", "Its length")
    vehicle_centre_m: float = size("车辆重心距甲板高度", "Height of its centre of gravity above the deck")
    lorry: bool = optional("载货汽车", "A lorry", True)
    axles: list[Axle] = given("车轴", "Axles", min_length=1, max_length=20)
    design_vehicles: float = optional("按设计通过流量的车辆数", "Vehicles at the design flow", 0.0, ge=0, le=1000)
    width_m: float = size("车道宽度", "Width of the lane")
    offset_m: float = given(
        "车道中心距主通道中心（两侧异号）", "Offset from the middle of the road, + or −", ge=-300, le=300
    )
    deck_m: float = height("路面距基线高度", "Height of the road")


class Footway(Named):
    area_m2: float = given("面积", "Area", gt=0, le=1e4)
    design_people: int | None = optional("按设计通过流量的人数", "People at the design flow", ge=0, le=10_000)
    offset_m: float = given(
        "通道中心距主通道中心（两侧异号）", "Offset from the middle of the road, + or −", ge=-300, le=300
    )
    deck_m: float = height("路面距基线高度", "Height of the footway")


class SimpleInputs(Section):
    unloaded_roof_only: bool = given(
        "仅有干舷甲板和不承受负荷的顶篷甲板", "Has only a freeboard deck, and a roof that bears no load"
    )
    draught_m: float = given("满载型吃水", "Full-load draught", ge=0.001, le=50)
    least_freeboard_m: float = given("满载时沿设施长的最小干舷", "Least freeboard at full load", ge=0, le=50)


class TestInputs(Section):
    method: Literal["inclining", "derived", "weighing"] = given("方法", "Method", choices=TESTS, per_vessel=True)
    weight_t: float = tonnes(
        "试验、换算或测定所得空船排水量", "Lightship as tested, derived or weighed", per_vessel=True
    )
    kg_m: float = size(
        "试验、换算或估算的空船重心高度", "Lightship KG as tested, derived or estimated", per_vessel=True
    )
    reference_weight_t: float = tonnes("原倾斜试验或估算的空船排水量", "Lightship of the earlier test, or as estimated")
    top_m: float = size("设施顶部距基线高度", "Height of the top of the facility")


class StabilityInputs(inputs.StabilityInputs):
    conditions: list[ConditionInputs] = given("装载情况", "Loading conditions", max_length=inputs.MAX_CONDITIONS)
    simple: SimpleInputs = given("简易衡准（7.1.5）", "To claim the simple criterion (7.1.5)")
    test: TestInputs = given("空船排水量和重心的确定", "How the lightship was found")
    luggage_kg: float = given("每人允许携带的行李重量", "Luggage allowed for each person", ge=0, le=1000)
    crowding_spaces: list[Space] = rows("乘客可集中的处所", "Spaces in which passengers can crowd", instead=_ROOMS)
    passenger_deck_m: float | None = optional(
        "乘客正常所在甲板的平均高度（不填取最低者）",
        "Mean height of the decks where they normally are; else the lowest",
        ge=0,
        le=200,
    )
    lanes: list[LaneInputs] = given(
        "车道（含通车的边通道）", "Lanes, side and emergency ones included", min_length=1, max_length=20
    )
    footways: list[Footway] = given("行人通道", "Footways", max_length=20)
