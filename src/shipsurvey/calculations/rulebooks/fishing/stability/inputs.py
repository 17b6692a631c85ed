"""The `stability` section of the particulars (Part 6)."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.calculations.shared.stability import inputs
from shipsurvey.text import Text

Kind = Literal["full_departure", "full_arrival", "light_arrival", "fishing", "midway", "other"]
KINDS = {
    "full_departure": Text("满载出港", "Full, leaving port"),
    "full_arrival": Text("满载到港", "Full, arriving"),
    "light_arrival": Text("空载到港", "Empty, arriving"),
    "fishing": Text("捕鱼中", "Fishing"),
    "midway": Text("航行途中", "Midway"),
    "other": Text("其他", "Other"),
}
METHODS = {
    "curve": Text("按稳性曲线", "From the curves"),
    "gm": Text("C 级航区简易核算（2.1.1.2）", "From GM, in area C (2.1.1.2)"),
    "small_craft": Text("小型船舶简易衡准（2.4）", "Simple method for small craft (2.4)"),
}
DECKHOUSES = {
    "none": Text("无上层建筑或甲板室", "No superstructure or deckhouse"),
    "deckhouse": Text("有甲板室", "Deckhouse"),
    "roof": Text("有顶棚无侧围壁", "Roof with no walls"),
}
TESTS = {
    "inclining": Text("倾斜试验", "Inclining test"),
    "rolling": Text("摇摆试验", "Rolling test"),
    "sister": Text("姐妹船的倾斜试验", "A sister's inclining test"),
    "similar": Text("类似船舶的数据", "Data from similar vessels"),
    "none": Text("未做试验", "No test"),
}


class ConditionInputs(inputs.ConditionInputs):
    kind: Kind | None = optional("装载情况", "Kind of condition", choices=KINDS)
    ballasted: bool = deciding("到港时加了压载", "Ballast is taken on before arriving", False)
    catch_t: float = given("起吊渔获物重量", "Catch lifted", ge=0, le=1000)
    suspension_m: float = given("悬挂长度", "Length by which it hangs", ge=0, le=100)
    outreach_m: float = given("吊点距中线", "Its distance from the centreline", ge=0, le=100)
    gear_moment_knm: float = given("渔具操作横倾力矩", "Heeling moment of the gear", ge=0, le=1e6)
    measured_period_s: float | None = optional(
        "实测横摇周期", "Roll period, as measured", ge=0.1, le=100, per_vessel=True
    )


class Space(Named):
    length_m: float = inputs.size("乘员纵向移动的最大距离", "How far people can move fore and aft")
    breadth_m: float = inputs.size("乘员横向移动的最大距离", "How far people can move across")


class TestInputs(Section):
    method: Literal["inclining", "rolling", "sister", "similar", "none"] = given(
        "方法", "Method", choices=TESTS, per_vessel=True
    )
    weight_t: float = inputs.tonnes("实测空船排水量", "Lightship, as measured", per_vessel=True)
    kg_m: float = inputs.size("试验所得空船重心高度", "Lightship KG from the test", per_vessel=True)
    gm_m: float = inputs.size("试验所得空船初重稳距", "Lightship GM from the test", per_vessel=True)
    roll_period_s: float = given(
        "实测空船横摇周期", "Lightship roll period, as measured", ge=0.1, le=100, per_vessel=True
    )
    lead_weight_t: float = inputs.tonnes("首制船空船重量", "Lightship of the lead vessel")
    sister_tolerance_percent: float = optional(
        "稳性资料规定的允许偏差", "Deviation that the stability information allows", 2.0, gt=0, le=2
    )
    materially_altered: bool = deciding("经过对稳性有实质影响的改建", "Altered so as to affect stability", False)


class StabilityInputs(inputs.StabilityInputs):
    conditions: list[ConditionInputs] = given("装载情况", "Loading conditions", max_length=inputs.MAX_CONDITIONS)
    method: Literal["curve", "gm", "small_craft"] = optional("核算方法", "Method", "curve", choices=METHODS)
    deckhouse: Literal["none", "deckhouse", "roof"] = given("甲板室", "Deckhouse", choices=DECKHOUSES)
    tug_or_tanker: bool = given("拖船或液货船", "Tug or tanker")
    max_speed_m_s: float = given("最大航速", "Top speed", gt=0, le=50)
    turning_limit: str | None = optional(
        "由回转试验确定的航速、舵角或转速限制",
        "Limit on speed, helm or revolutions, from a turning trial",
        min_length=1,
        max_length=500,
    )
    passengers: int = given("乘员人数（公务船）", "People who may crowd, on an official vessel", ge=0, le=1000)
    crowding_spaces: list[Space] = inputs.rows("乘员活动处所", "Spaces open to them")
    least_freeboard_m: float = given(
        "满载时沿船长的最小干舷（免于核算时）", "Least freeboard at full load, to claim the exemption", ge=0, le=50
    )
    test: TestInputs = given("倾斜或摇摆试验", "Inclining or rolling test")
