"""Electrical installations (chapter 4)."""

import math

from shipsurvey.calculations.core import Bands, Finding, Reading, Subject, at_least, at_most, check, holds
from shipsurvey.calculations.rulebooks.floating import electrical_inputs as inputs
from shipsurvey.calculations.rulebooks.floating.parts import carried, greatest, least
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

MARKING = Reading(
    "4.4.1.5",
    "条文为距甲板“大于或等于 0.3 m”，而低位标志通常不高于 0.3 m。按原文核查；更低的标志交验船师判断。",
    "The text says 0.3 m or more above the deck, though low-location marking is usually no higher than that. "
    "It is checked as printed, and a lower strip goes to the surveyor.",
)
READINGS = (MARKING,)

_LARGE = "Q = max(S/2, 16)"
EARTH_MM2 = {
    "flexible": Bands("4.6.1.2", (0, 16, math.inf), ("Q = S", _LARGE), "upper"),
    "fixed": Bands("4.6.1.2", (0, 16, math.inf), ("Q = max(S, 1.5)", _LARGE), "upper"),
    "separate": Bands("4.6.1.2", (0, 2.5, 120, math.inf), ("Q = max(S, 1.5)", "Q = max(S/2, 4)", "Q = 70"), "upper"),
}
ROD_MM = {"copper": 12, "steel": 25, "aluminium": 16}
DOWN_LEAD_MM2 = {"copper": 70, "steel": 100, "aluminium": 84}
PLUGS = ((400, 63), (400, 125), (400, 250), (7200, 350), (12_000, 500))


class _Electrical(Subject):
    name = "electrical"
    vessel: Vessel
    given: inputs.ElectricalInputs


class Supplies(_Electrical):
    title = Text("电气装置", "Electrical installations")

    @carried("4.3.1.1", zh="临时应急蓄电池组（供电 0.5 h）", en="Emergency battery, for half an hour")
    def emergency_battery(self) -> bool:
        only_if(self.vessel.service and not self._lamps_will_do())
        return True

    @carried(
        "4.3.1.3", zh="自带蓄电池的应急照明和广播", en="Emergency lamps and public address with their own batteries"
    )
    def emergency_lamps(self) -> bool:
        only_if(self.vessel.service and self._lamps_will_do() and not self.battery_fitted())
        return True

    @carried(
        "4.6.3.1",
        zh="对地绝缘配电及连续绝缘监测",
        en="Insulated distribution, continuously monitored",
        covers=["4.6.3.2"],
    )
    def insulated_system(self) -> bool:
        only_if(self.vessel.dangerous_cargo and self.vessel.main_power != "none")
        return True

    @check("4.7.1.1", zh="对外岸电供电设施", en="Shore power outlets for berthed ships")
    def shore_outlet_count(self) -> Finding:
        only_if(not self.vessel.dangerous_cargo and self.vessel.ships_berth and self.vessel.main_power == "shore")
        return at_least(1, lambda: len(self.given.shore_outlets))

    def battery_fitted(self) -> bool:
        return self.given.has("emergency_battery") and self.given.emergency_battery

    def on_battery(self) -> bool:
        return self.vessel.service and (self.battery_fitted() or not self._lamps_will_do())

    def _lamps_will_do(self) -> bool:
        return self.vessel.mooring == "shore" and self.vessel.length_m < 50


class _Powered(Subject):
    name = "electrical"
    vessel: Vessel
    given: inputs.ElectricalInputs

    def applies(self) -> bool:
        return self.vessel.service or self.vessel.main_power != "none"


class Installation(_Powered):
    title = Text("应急供电与安装", "Emergency supply and installation")
    supplies: Supplies

    @check("4.3.1.2", "Wh", zh="临时应急电源容量", en="Capacity of the emergency battery")
    def battery_capacity(self) -> Finding:
        only_if(self.supplies.on_battery())
        energy_wh = self.compute("E = 0.5 × P", P=self.total("P", self.given.emergency_loads_w))
        return at_least(energy_wh, lambda: self.given.battery_wh)

    @check("4.3.1.4", "%", zh="临时应急电源电压变化", en="Voltage swing of the emergency battery")
    def battery_voltage(self) -> Finding:
        only_if(self.supplies.on_battery())
        return at_most(12, lambda: self.given.battery_voltage_swing_percent)

    @check("4.4.1.5", "m", zh="脱险通道条形标志高度", en="Height of the escape route strip", readings=[MARKING])
    def escape_marking(self) -> Finding:
        only_if(self.vessel.service)
        found = at_least(0.3, lambda: self.given.escape_marking_height_m)
        return referred(found, "请对照正式文本确认。", "Confirm against the official print.")

    @check("4.6.2.6", "mm", zh="电气设备与油舱壁的距离", en="Gap between equipment and oil tanks")
    def tank_clearance(self) -> Finding:
        return at_least(50, lambda: least(self.given.tank_clearances_mm))

    @check("4.6.2.8", "°C", zh="无隔热防护的外壳温度", en="Temperature of unguarded casings")
    def hot_casings(self) -> Finding:
        return at_most(80, lambda: greatest(self.given.unguarded_casings_c))

    @check("4.6.3.2", "W", zh="绝缘指示灯功率", en="Power of earth indicator lamps")
    def earth_lamps(self) -> Finding:
        return at_most(15, lambda: greatest(self.given.earth_lamps_w))

    @check("4.6.5.8", "mm", zh="电取暖器与舱壁的距离", en="Gap behind electric heaters")
    def heater_clearance(self) -> Finding:
        return at_least(25, lambda: least(self.given.heater_clearances_mm))


class Earth(_Powered):
    title = Text("接地导体", "Earthing conductor")
    each = "earths"
    item: inputs.Earth

    @check("4.6.1.2", "mm²", zh="截面积", en="Section", covers=["4.6.1.3", "4.6.1.4"])
    def section(self) -> Finding:
        return at_least(self._least_mm2(), lambda: self.item.earth_mm2)

    def _least_mm2(self) -> float:
        if self.item.kind == "bonding":
            self.cite("4.6.1.4")
            return 10
        live_mm2 = self.item.live_mm2
        if self.item.kind == "sheath":
            self.cite("4.6.1.3")
            return 1.5 if live_mm2 <= 25 else 4
        formula = self.read(EARTH_MM2[self.item.kind], live_mm2)
        return self.compute(formula, S=live_mm2) if "S" in formula else self.compute(formula)


class Portable(_Powered):
    title = Text("可携电气设备", "Portable equipment")
    each = "portables"
    item: inputs.Portable

    @check("4.6.2.4", "V", zh="工作电压", en="Working voltage")
    def voltage(self) -> Finding:
        if self.item.confined_or_damp:
            limit_v = 24
        elif self.item.protection == "none":
            limit_v = 50
        else:
            limit_v = 250
        return at_most(limit_v, lambda: self.item.voltage_v)


class Mast(_Electrical):
    title = Text("避雷装置", "Lightning conductor")
    each = "masts"
    item: inputs.Mast

    @check("4.6.4.3", "mm", zh="接闪器直径", en="Diameter of the rod", covers=["4.6.4.1"])
    def rod(self) -> Finding:
        return at_least(ROD_MM[self.item.rod], lambda: self.item.rod_diameter_mm)

    @check("4.6.4.4", "mm", zh="接闪器高出桅顶", en="Rod above the masthead")
    def rod_height(self) -> Finding:
        return at_least(300, lambda: self.item.rod_above_top_mm)

    @check("4.6.4.5", "mm²", zh="引下线截面积", en="Section of the down lead", covers=["4.6.4.6", "4.6.4.7"])
    def down_lead(self) -> Finding:
        only_if(not self.item.welded_metal_mast)
        return at_least(DOWN_LEAD_MM2[self.item.down_lead], lambda: self.item.down_lead_mm2)


class Outlet(_Electrical):
    title = Text("对外岸电", "Shore power outlet")
    each = "shore_outlets"
    item: inputs.Outlet

    def applies(self) -> bool:
        return self.number > 0 or self.vessel.ships_berth

    @check("4.7.1.4", "%", zh="稳态电压升高", en="Steady voltage: rise")
    def voltage_rise(self) -> Finding:
        return at_most(6, lambda: self.item.voltage_rise_percent)

    @check("4.7.1.4", "%", zh="稳态电压降低", en="Steady voltage: drop")
    def voltage_drop(self) -> Finding:
        return at_most(10, lambda: self.item.voltage_drop_percent)

    @check("4.7.1.4", "%", zh="瞬态电压波动", en="Transient voltage swing")
    def voltage_transient(self) -> Finding:
        return at_most(20, lambda: self.item.voltage_transient_percent)

    @check("4.7.1.4", "s", zh="电压恢复时间", en="Voltage recovery time")
    def voltage_recovery(self) -> Finding:
        return at_most(1.5, lambda: self.item.voltage_recovery_s)

    @check("4.7.1.4", "%", zh="稳态频率波动", en="Steady frequency swing")
    def frequency_steady(self) -> Finding:
        return at_most(5, lambda: self.item.frequency_steady_percent)

    @check("4.7.1.4", "%", zh="瞬态频率波动", en="Transient frequency swing")
    def frequency_transient(self) -> Finding:
        return at_most(10, lambda: self.item.frequency_transient_percent)

    @check("4.7.1.4", "s", zh="频率恢复时间", en="Frequency recovery time")
    def frequency_recovery(self) -> Finding:
        return at_most(5, lambda: self.item.frequency_recovery_s)

    @check("4.7.1.6", "mm²", zh="低压电缆每芯截面积", en="Section of a low-voltage cable's cores")
    def cable(self) -> Finding:
        only_if(self.item.plug_v <= 1000)
        return at_most(95, lambda: self.item.core_mm2)

    @check("4.7.1.8", zh="插头插座规格", en="Rating of the plug")
    def plug(self) -> Finding:
        plug = (self.item.plug_v, self.item.plug_a)
        allowed = "; ".join(_rating(*rated) for rated in PLUGS)
        return holds(lambda: plug in PLUGS, allowed, _rating(*plug))


def _rating(volts: float, amperes: float) -> str:
    return f"{volts:g} V {amperes:g} A"


SUBJECTS = (Supplies, Installation, Earth, Portable, Mast, Outlet)
