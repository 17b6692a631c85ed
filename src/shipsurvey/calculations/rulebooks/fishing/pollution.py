"""Prevention of pollution (Part 9, chapter 4)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    for_surveyor,
    given,
    holds,
    optional,
)
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.rulebooks.fishing.common import TOTAL_POWER
from shipsurvey.calculations.rulebooks.fishing.machinery import rated_rpm
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, any_of, count, only_if
from shipsurvey.text import Text

CONTAINER = Reading(
    "9-4.2.3",
    "挂桨机船不论功率均按本条；“容量足够”的容器按 4.2.7 计算。",
    'An outboard vessel of any power comes under this clause, and a container "large enough" is one that meets 4.2.7.',
)
FIFTEEN = Reading(
    "9-4.3.1",
    "“15 人以上”包括 15 人；4.3.3.1 的“所有渔业船舶”仅指本条范围内的船舶。",
    'The section applies from 15 persons, 15 included; "all vessels" in 4.3.3.1 means all of those.',
)
READINGS = (CONTAINER, FIFTEEN)

NOX_ABOVE_KW = 130
SEWAGE = {
    "holding_tank": Text("生活污水贮存舱（柜）", "Holding tank"),
    "treatment_plant": Text("生活污水处理装置", "Treatment plant"),
    "none": Text("无", "None"),
}


class Diesel(Named):
    power_kw: float = given("额定功率", "Rated power", gt=0, le=100_000)
    rated_rpm: float = given("额定转速", "Rated speed", gt=0, le=20_000, instead=("machinery.engines",))
    nox_g_kwh: float = given("氮氧化物加权排放量", "Weighted NOx emission", ge=0, le=100)


class PollutionInputs(Section):
    oily_water_retained: bool = optional(
        "污油水留存船上，不设滤油设备", "Oily water is kept on board, in place of a filter", False
    )
    filter_m3_h: float = given(
        "滤油设备额定处理量（未设填 0）", "Rated capacity of the oil filter; 0 if none", ge=0, le=100
    )
    effluent_ppm: float = given("处理水含油量", "Oil content of the effluent", ge=0, le=1_000_000)
    sludge_tank: bool = given("设有污油柜或容器", "Has a tank or container for sludge")
    port_reception: bool = given("停靠港口设有污油水接收设备", "Its port can receive oily water")
    oily_water_tank_l: float = given(
        "污油水舱柜或容器的容积", "Volume of the oily-water tank or container", ge=0, le=100_000
    )
    discharge_interval_h: float = given("计划排放污油水的时间间隔", "Planned time between discharges", gt=0, le=10_000)
    round_trip_h: float = given(
        "最远往返航程及作业的总时间", "Longest round trip from that port, work included", gt=0, le=10_000
    )
    sewage: Literal["holding_tank", "treatment_plant", "none"] = given(
        "生活污水设备", "Sewage equipment", choices=SEWAGE
    )
    sewage_pump: bool = given("设有排往接收设备的泵和管路", "Has a pump and piping to land sewage")
    garbage_bins: int = count("固定的垃圾贮集器个数", "Secured garbage bins")
    diesels: list[Diesel] = given("额定功率超过 130 kW 的柴油机", "Diesel engines over 130 kW", max_length=20)


class _Pollution(Subject):
    name = "pollution"
    title = Text("防污染设备", "Pollution prevention")
    vessel: Vessel
    given: PollutionInputs


class Oil(_Pollution):
    def applies(self) -> bool:
        return self.vessel.powered

    @check("9-4.2.2", "m³/h", zh="滤油设备额定处理量", en="Oil filter, rated capacity", covers=["9-4.2.3"])
    def oil_filter(self) -> Finding:
        only_if(not self.given.oily_water_retained)
        small = self._small()
        if small:
            self.cite("9-4.2.3")
        elif len(self.vessel.engine_powers_kw) > 1:
            self.rests_on(TOTAL_POWER)
        if self.vessel.has("engine_powers_kw"):
            hourly = shown(self.compute("V/t = 0.05 × P + 3", P=self.vessel.total_power_kw))
            where = Text.same("") if small else Text("停靠港口设有接收设备时，", " where the port can receive it")
            self.note(
                f"{where.zh}可改为留存污油水：排放间隔每小时需舱柜容积 {hourly} L（9-4.2.7）。",
                f"Oily water may be kept on board instead{where.en}: "
                f"{hourly} L of tank for each hour between discharges (9-4.2.7).",
            )
        return at_least(0.01 if small else 0.04, lambda: self.given.filter_m3_h)

    @check("9-4.2.4", "ppm", zh="处理水含油量", en="Oil content of the effluent")
    def effluent(self) -> Finding:
        only_if(not self.given.oily_water_retained)
        return at_most(15, lambda: self.given.effluent_ppm)

    @check("9-4.2.5", zh="污油柜或容器", en="Tank or container for sludge")
    def sludge_tank(self) -> Finding:
        only_if(not self.given.oily_water_retained)
        return holds(lambda: self.given.sludge_tank)

    @check("9-4.2.6", zh="停靠港口的接收设备", en="Reception facility in port")
    def port_reception(self) -> Finding:
        only_if(self.given.oily_water_retained and not self._small())
        return holds(lambda: self.given.port_reception)

    @check("9-4.2.7", "L", zh="污油水舱柜容积", en="Oily-water tank")
    def oily_water_tank(self) -> Finding:
        only_if(self.given.oily_water_retained)
        hours = self.compute("t = max(t₁, t₂)", t1=self.given.discharge_interval_h, t2=self.given.round_trip_h)
        required = self.compute("V = 0.05 × t × P + 3 × t", t=hours, P=self.vessel.total_power_kw)
        if self.vessel.total_power_kw < 22 or (self.vessel.has("propulsion") and self.vessel.outboard):
            self.rests_on(CONTAINER)
        return at_least(required, lambda: self.given.oily_water_tank_l)

    def _small(self) -> bool:
        return any_of(lambda: self.vessel.total_power_kw < 22, lambda: self.vessel.outboard)


class Waste(_Pollution):
    @check("9-4.3.3.1", zh="生活污水设备", en="Sewage equipment", covers=["9-4.3.1"])
    def sewage(self) -> Finding:
        only_if(self._sewage_rules_apply())
        self.rests_on(FIFTEEN)
        either = Text("贮存舱（柜）或处理装置", "a holding tank or a treatment plant")
        return holds(lambda: self.given.sewage != "none", either)

    @check("9-4.3.3.2", zh="贮存舱（柜）的排岸泵和管路", en="Pump and piping to land a holding tank's sewage")
    def sewage_pump(self) -> Finding:
        only_if(self._sewage_rules_apply() and (not self.given.has("sewage") or self.given.sewage == "holding_tank"))
        return holds(
            lambda: self.given.sewage == "holding_tank" and self.given.sewage_pump,
            Text("设贮存舱（柜）时需要", "required with a holding tank"),
        )

    @check("9-4.4.2", zh="固定的垃圾贮集器", en="Secured garbage bins")
    def garbage_bins(self) -> Finding:
        return at_least(1, lambda: self.given.garbage_bins)

    def _sewage_rules_apply(self) -> bool:
        return not any_of(lambda: self.vessel.persons < 15, lambda: not self.vessel.new_vessel)


class Emissions(_Pollution):
    @check("9-4.5.2.1", zh="应有氮氧化物排放数据的主机", en="Main engines that need NOx figures")
    def nox_engines(self) -> Finding:
        large = _large_engines(self.vessel)
        only_if(large)
        return at_least(large, lambda: sum(row.power_kw > NOX_ABOVE_KW for row in self.given.diesels))


class Nox(_Pollution):
    title = Text("柴油机排放", "Engine emission")
    each = "diesels"
    item: Diesel

    def applies(self) -> bool:
        return self.item.power_kw > NOX_ABOVE_KW if self.number else _large_engines(self.vessel) > 0

    @check("9-4.5.2.1", "g/kWh", zh="氮氧化物排放量", en="NOx emission")
    def nox(self) -> Finding:
        speed = rated_rpm(self, self.item, "rated_rpm")
        if speed < 130:
            return for_surveyor("本规则未规定 130 r/min 以下的限值。", "The book sets no limit below 130 r/min.")
        limit = 9.8 if speed >= 2000 else self.compute("45 × n^(−0.2)", n=speed)
        return at_most(limit, lambda: self.item.nox_g_kwh)


def _large_engines(vessel: Vessel) -> int:
    return sum(power > NOX_ABOVE_KW for power in vessel.engine_powers_kw) if vessel.powered else 0
