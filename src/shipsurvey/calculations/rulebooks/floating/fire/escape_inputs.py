"""The `escape` section of the particulars (5.5)."""

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.rulebooks.floating.parts import Measurements
from shipsurvey.calculations.shared.common import Named, count, listed, measure


class GroupInputs(Named):
    routes: int = count("相互远离的脱险通道数（升降机不计）", "Escape routes apart from each other; lifts do not count")


class RouteInputs(Named):
    width_mm: float = measure(
        "净宽（含门道、走廊和平台的最窄处）", "Clear width at the narrowest door, corridor or landing", 50_000
    )
    people: int = count("经此撤离的人数", "People who escape by it")
    stairway: bool = given("含梯道", "Includes a stairway")
    slope_deg: float = measure("梯道倾角", "Slope of the stairway", 90)
    rise_m: float = measure("无平台的最大垂向升高", "Greatest rise without a landing", 100)


class DeadEndInputs(Named):
    length_m: float = given("长度", "Length", gt=0, le=500)
    width_m: float = given("宽度", "Width", gt=0, le=100)


class MachinerySpaceInputs(Named):
    major: bool = given("重要机器处所", "Is a major machinery space")
    below_deck: bool = given("位于干舷甲板以下", "Lies below the freeboard deck")
    exits: int = count("出入口数", "Exits")
    width_mm: float = measure("门和梯道的最小净宽", "Least clear width of doors and ladders", 50_000)
    ladder_slopes_deg: Measurements = listed("各斜梯的倾角（直梯不填）", "Slope of each ladder that is not vertical")
    grating: bool = optional("两出入口之间有格栅连通", "A grating joins the two exits", False)


class EscapeInputs(Section):
    groups: list[GroupInputs] = listed(
        "有起居、服务处所或控制站的水密舱室、主竖区或处所群",
        "Compartments, zones or groups with accommodation, service or control spaces",
    )
    routes: list[RouteInputs] = listed("脱险通道", "Escape routes")
    dead_ends: list[DeadEndInputs] = listed("端部封闭的走廊", "Dead-end corridors")
    machinery_spaces: list[MachinerySpaceInputs] = listed("机器处所", "Machinery spaces")
