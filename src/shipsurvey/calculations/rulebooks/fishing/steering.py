"""Rudder and steering gear (Part 5, 2.5 and Part 7, 2.1.5)."""

from typing import Any, Literal

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    given,
    holds,
    optional,
)
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import any_of, count, only_if
from shipsurvey.text import Text

HAND_GEAR = Reading(
    "7-2.1.5.1.2",
    "“水力机械”按“人力机械”理解。座机船的人力舵应同时满足本条和第五篇 2.5.3 的转舵时间。",
    "水力机械 is read as 人力机械, hand-worked mechanical gear. On an inboard vessel, hand gear must meet both this "
    "clause's time and that of Part 5, 2.5.3.",
)
AUXILIARY_TABLE = Reading("7-2.1.5.1.3", "表 2.1.5.1.3 中的“≥”按“≤”理解。", "In Table 2.1.5.1.3, ≥ is read as ≤.")
RUDDER_STOPS = Reading(
    "7-2.1.5.3.2",
    "舵角限制器比最大转角大 1.5°，按不小于 1.5° 理解。",
    "The stops stand at least 1.5° beyond the greatest angle.",
)
READINGS = (HAND_GEAR, AUXILIARY_TABLE, RUDDER_STOPS)

Gear = Literal["electric", "electro_hydraulic", "hydraulic", "hand_hydraulic", "hand_mechanical"]
GEARS = {
    "electric": Text("电动", "Electric"),
    "electro_hydraulic": Text("电动液压", "Electro-hydraulic"),
    "hydraulic": Text("其他动力液压", "Hydraulic, with another drive"),
    "hand_hydraulic": Text("人力液压", "Hand hydraulic"),
    "hand_mechanical": Text("人力机械", "Hand mechanical"),
}
ELECTRIC_GEARS = ("electric", "electro_hydraulic")
HYDRAULIC_GEARS = ("electro_hydraulic", "hydraulic", "hand_hydraulic")
AUXILIARIES = {"hand": Text("人力", "Hand"), "power": Text("动力", "Power"), "none": Text("无", "None")}


def _timed(zh: str, en: str) -> Any:
    return given(zh, en, gt=0, le=600, per_vessel=True)


def _pressure(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, gt=0, le=200, **about)


class SteeringInputs(Section):
    gear: Gear = given("主操舵装置型式", "Main steering gear", choices=GEARS)
    hard_over_s: float = _timed("一舷满舵至另一舷满舵的时间", "Time from hard over to hard over")
    swing_35_to_30_s: float = _timed("一舷 35° 至另一舷 30° 的时间", "Time from 35° on one side to 30° on the other")
    hand_force_n: float = given("人力操舵的手柄力", "Force on the wheel, for hand gear", gt=0, le=5000, per_vessel=True)
    greatest_angle_deg: float = given("最大舵角", "Greatest rudder angle", gt=0, le=90)
    stop_angle_deg: float = given("舵角限制器的位置", "Angle of the rudder stops", gt=0, le=90)
    indicator_error_deg: float = given("舵角指示器误差", "Error of the angle indicator", ge=0, le=90, per_vessel=True)
    power_units: int = count("电动机或电动液压泵组的套数", "Motors or electro-hydraulic pump sets")
    changeover_s: float = _timed("两套动力设备的转换时间", "Time to change between them")
    steers_on_one_unit: bool = optional(
        "任一套失效时仍满足辅助操舵的要求", "With either unit out, it still does an auxiliary gear's duty", False
    )
    auxiliary: Literal["hand", "power", "none"] = given("辅助操舵装置", "Auxiliary steering gear", choices=AUXILIARIES)
    auxiliary_swing_s: float = _timed("辅助操舵一舷 15° 至另一舷 15° 的时间", "Auxiliary gear: time from 15° to 15°")
    auxiliary_force_n: float = given(
        "辅助操舵的手柄总力", "Auxiliary gear: total force on the wheel", gt=0, le=5000, per_vessel=True
    )
    working_pressure_mpa: float = _pressure("液压系统最大工作压力", "Greatest hydraulic working pressure")
    design_pressure_mpa: float = _pressure("液压系统设计压力", "Hydraulic design pressure")
    relief_setting_mpa: float = _pressure("安全阀开启压力", "Setting of the relief valve", per_vessel=True)
    relief_peak_mpa: float = _pressure("安全阀全排量时的压力", "Pressure with the relief valve at full flow")
    pump_flow_l_min: float = given("各泵总排量", "Total flow of the pumps", gt=0, le=10_000)
    relief_flow_l_min: float = given("安全阀排出量", "Flow of the relief valve", gt=0, le=10_000)


class _Steering(Subject):
    name = "steering"
    title = Text("操舵装置", "Steering")
    vessel: Vessel
    given: SteeringInputs

    def _by_hand(self) -> bool:
        return self.given.gear in ("hand_hydraulic", "hand_mechanical")

    def _electric(self) -> bool:
        return self.given.gear in ELECTRIC_GEARS


class Rudder(_Steering):
    def applies(self) -> bool:
        return self.vessel.powered

    @check("5-2.5.3", "s", zh="满舵至满舵的转舵时间", en="Time from hard over to hard over")
    def hard_over(self) -> Finding:
        if self._by_hand():
            limit_s = 30
        elif self.vessel.rapids:
            limit_s = 15
        else:
            limit_s = 20
        return at_most(limit_s, lambda: self.given.hard_over_s)


class MainGear(_Steering):
    title = Text("主操舵装置", "Main steering gear")

    def applies(self) -> bool:
        return self.vessel.inboard

    @check("5-2.5.2", "°", zh="最大舵角下限", en="Greatest rudder angle: lower limit")
    def angle_least(self) -> Finding:
        return at_least(35, lambda: self.given.greatest_angle_deg)

    @check("5-2.5.2", "°", zh="最大舵角上限", en="Greatest rudder angle: upper limit")
    def angle_greatest(self) -> Finding:
        return at_most(40, lambda: self.given.greatest_angle_deg)

    @check("7-2.1.5.1.2", "s", zh="35° 至 30° 的转舵时间", en="Time from 35° to 30°")
    def swing(self) -> Finding:
        if self.given.has("gear") and self._by_hand():
            self.rests_on(HAND_GEAR)
        return at_most(15 if self.vessel.rapids else 20, lambda: self.given.swing_35_to_30_s)

    @check("7-2.1.5.1.2", "N", zh="舵轮手柄力", en="Force on the wheel")
    def hand_force(self) -> Finding:
        only_if(self._by_hand())
        self.rests_on(HAND_GEAR)
        return at_most(160, lambda: self.given.hand_force_n)

    @check("7-2.1.5.3.2", "°", zh="舵角限制器的位置", en="Rudder stops", readings=[RUDDER_STOPS])
    def stops(self) -> Finding:
        return at_least(self.compute("α + 1.5", α=self.given.greatest_angle_deg), lambda: self.given.stop_angle_deg)

    @check("7-2.1.5.3.3", "°", zh="舵角指示器误差", en="Error of the angle indicator")
    def indicator(self) -> Finding:
        return at_most(1.5, lambda: self.given.indicator_error_deg)


class Redundancy(_Steering):
    def applies(self) -> bool:
        """Under 24 m one gear is enough (2.1.5.1.4)."""
        return not any_of(lambda: self.vessel.length_m < 24, lambda: not self.vessel.inboard)

    @check("7-2.1.5.1.1", zh="辅助操舵装置", en="Auxiliary steering gear", covers=["7-2.1.5.1.4"])
    def auxiliary(self) -> Finding:
        only_if(not self.twinned())
        self.note(
            "电动或电动液压舵机应设两套动力设备；任一套失效仍能操舵时，可免设辅助操舵装置。",
            "Electric or electro-hydraulic gear needs two power units; "
            "if it steers on either, no auxiliary gear is needed.",
        )
        return holds(lambda: self.given.auxiliary != "none")

    def twinned(self) -> bool:
        return self.given.steers_on_one_unit and self._electric() and self.given.power_units >= 2


class Standby(_Steering):
    title = Text("备用操舵", "Standby steering")
    redundancy: Redundancy

    def applies(self) -> bool:
        return self.redundancy.applies()

    @check("7-2.1.5.1.1", zh="动力设备套数", en="Power units")
    def power_units(self) -> Finding:
        only_if(self._electric())
        return at_least(2, lambda: self.given.power_units)

    @check("7-2.1.5.1.1", "s", zh="动力设备转换时间", en="Time to change power units")
    def changeover(self) -> Finding:
        only_if(self._electric())
        return at_most(10, lambda: self.given.changeover_s)

    @check("7-2.1.5.1.3", "s", zh="辅助操舵时间", en="Auxiliary gear: time from 15° to 15°", readings=[AUXILIARY_TABLE])
    def auxiliary_swing(self) -> Finding:
        only_if(self.redundancy.twinned() or self.given.auxiliary == "hand")
        return at_most(40 if self.vessel.rapids else 60, lambda: self.given.auxiliary_swing_s)

    @check(
        "7-2.1.5.1.3", "N", zh="辅助操舵手柄总力", en="Auxiliary gear: force on the wheel", readings=[AUXILIARY_TABLE]
    )
    def auxiliary_force(self) -> Finding:
        only_if(not self.redundancy.twinned() and self.given.auxiliary == "hand")
        return at_most(294, lambda: self.given.auxiliary_force_n)


class Hydraulics(_Steering):
    title = Text("液压操舵装置", "Hydraulic steering")

    def applies(self) -> bool:
        return self.vessel.inboard and self.given.gear in HYDRAULIC_GEARS

    @check("7-2.1.5.1.1", "MPa", zh="设计压力", en="Design pressure")
    def design_pressure(self) -> Finding:
        return at_least(
            self.compute("1.25 × p", p=self.given.working_pressure_mpa), lambda: self.given.design_pressure_mpa
        )

    @check("7-2.1.5.2.1", "MPa", zh="安全阀开启压力下限", en="Relief valve: least setting")
    def relief_least(self) -> Finding:
        return at_least(
            self.compute("1.25 × p", p=self.given.working_pressure_mpa), lambda: self.given.relief_setting_mpa
        )

    @check("7-2.1.5.2.1", "MPa", zh="安全阀开启压力上限", en="Relief valve: greatest setting")
    def relief_greatest(self) -> Finding:
        return at_most(self.given.design_pressure_mpa, lambda: self.given.relief_setting_mpa)

    @check("7-2.1.5.2.1", "L/min", zh="安全阀排出量", en="Relief valve: flow")
    def relief_flow(self) -> Finding:
        return at_least(self.compute("1.1 × Q", Q=self.given.pump_flow_l_min), lambda: self.given.relief_flow_l_min)

    @check("7-2.1.5.2.1", "MPa", zh="安全阀全排量时的压力", en="Relief valve: pressure at full flow")
    def relief_peak(self) -> Finding:
        return at_most(self.compute("1.1 × p", p=self.given.relief_setting_mpa), lambda: self.given.relief_peak_mpa)


SUBJECTS = (Rudder, MainGear, Redundancy, Standby, Hydraulics)
