"""Preventing fire: fuels, facings and galleys (5.2)."""

from shipsurvey.calculations.core import Finding, Reading, at_least, at_most, below, check, holds
from shipsurvey.calculations.rulebooks.floating.fire import inputs
from shipsurvey.calculations.rulebooks.floating.fire.inputs import FUELS, FireSubject
from shipsurvey.calculations.rulebooks.floating.parts import all_entered, greatest, least
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

AMBIENT = Reading(
    "5.2.1.2", "环境温度应比闪点低 10 °C 或以上。", "The surroundings must stay at least 10 °C below the flash point."
)
CYLINDERS = Reading(
    "5.2.8.2(4)",
    "两种气体均有存放，且任一种达到 2 瓶时，即应分室存放。",
    "Separate stores are needed once both gases are kept and either runs to two cylinders.",
)
READINGS = (AMBIENT, CYLINDERS)


class Prevention(FireSubject):
    title = Text("火灾的防止", "Preventing fire")
    rooms: Rooms

    @check("5.2.6.1", zh="各厨房均已填写", en="Every galley is entered")
    def galleys_listed(self) -> Finding:
        only_if(self.rooms.galleys)
        return all_entered("fire.galleys", self.given.galleys, self.rooms.galleys)

    @check("5.2.7.5", "kW", zh="厨房以外的单台烹饪设备", en="Any one cooker outside a galley")
    def cookers(self) -> Finding:
        return at_most(5, lambda: greatest(self.given.cookers_outside_kw))

    @check("5.2.8.2(4)", zh="氧气、乙炔分室存放", en="Oxygen and acetylene in separate stores", readings=[CYLINDERS])
    def gas_stores(self) -> Finding:
        cylinders = (self.given.oxygen_cylinders, self.given.acetylene_cylinders)
        only_if(min(cylinders) >= 1 and max(cylinders) >= 2)
        return holds(lambda: self.given.separate_gas_stores)


class Fuel(FireSubject):
    title = Text("燃油", "Fuel oil")
    each = "fuels"
    item: inputs.Fuel

    @check("5.2.1.1", "°C", zh="闪点", en="Flash point", covers=["5.2.1.2", "5.2.1.3"])
    def flash_point(self) -> Finding:
        fuel = self.item
        if not 43 <= fuel.flash_point_c < 60:
            return at_least(60, fuel.flash_point_c)
        if fuel.special_piping:
            self.cite("5.2.1.3")
            return at_least(43, fuel.flash_point_c)
        self.cite("5.2.1.2")
        self.rests_on(AMBIENT)
        return at_least(self.compute("min(60, max(43, t + 10))", t=fuel.ambient_c), fuel.flash_point_c)


class CastIronValve(FireSubject):
    title = Text("普通铸铁阀件", "Grey cast iron valve")
    each = "cast_iron_valves"
    item: inputs.CastIronValve

    @check("5.2.1.4(3)", "MPa", zh="设计压力", en="Design pressure")
    def pressure(self) -> Finding:
        return below(0.7, lambda: self.item.pressure_mpa)

    @check("5.2.1.4(3)", "°C", zh="设计温度", en="Design temperature")
    def temperature(self) -> Finding:
        return below(60, lambda: self.item.temperature_c)


class Veneer(FireSubject):
    title = Text("可燃贴面", "Combustible facings")
    each = "veneers"
    item: inputs.Veneer

    def applies(self) -> bool:
        return self.vessel.service

    @check("5.2.4.2(2)", "MJ/m²", zh="发热值", en="Calorific value")
    def heat(self) -> Finding:
        return at_most(45, lambda: self.item.heat_mj_m2)

    @check("5.2.4.2(2)", "m³", zh="总体积", en="Volume")
    def volume(self) -> Finding:
        return at_most(self.compute("V = A × 2.5/1000", A=self.item.lining_area_m2), lambda: self.item.volume_m3)


class Galley(FireSubject):
    title = Text("厨房", "Galley")
    each = "galleys"
    item: inputs.Galley
    rooms: Rooms

    def applies(self) -> bool:
        return not self.vessel.special and (self.number > 0 or self.rooms.galleys > 0)

    @check("5.2.6.1", zh="炉灶燃料", en="Fuel for the stoves", covers=["5.2.6.2"])
    def fuel(self) -> Finding:
        fuel = self.item.fuel
        barred = fuel == "other" or (fuel == "natural_gas" and self.vessel.dangerous_cargo)
        return holds(lambda: not barred, actual=FUELS[fuel])

    @check("5.2.4.3", "mm", zh="家具可燃装饰板厚度", en="Combustible veneer on furniture")
    def furniture_veneer(self) -> Finding:
        return at_most(2, lambda: self.item.furniture_veneer_mm)

    @check("5.4.4.2", zh="另配的干粉灭火器", en="Further dry powder extinguishers", covers=["5.2.6.2(9)"])
    def powder_extinguishers(self) -> Finding:
        required = 2
        if self.item.fuel != "lpg":
            only_if(self.item.fuel == "natural_gas")
            self.cite("5.2.6.2(9)")
            self.note("每具炉灶 2 具，不必超过 8 具。", "Two for each stove, up to eight.")
            required = int(self.compute("n = min(2 × n_s, 8)", n_s=self.item.stoves))
        return at_least(required, lambda: self.item.powder_extinguishers)

    @check("5.2.6.2(4)", "m", zh="天然气软管长度", en="Length of the gas hose")
    def hose(self) -> Finding:
        only_if(self.item.fuel == "natural_gas")
        return at_most(1, lambda: self.item.hose_m)

    @check("5.2.6.2(5)", "MPa", zh="天然气压力", en="Pressure of the gas")
    def gas_pressure(self) -> Finding:
        only_if(self.item.fuel == "natural_gas")
        return at_most(0.4, lambda: self.item.gas_pressure_mpa)

    @check("5.2.6.2(8)", "%", zh="报警值占爆炸下限", en="Alarm, as a share of the lower explosive limit")
    def gas_alarm(self) -> Finding:
        only_if(self.item.fuel == "natural_gas")
        return at_most(10, lambda: self.item.alarm_percent)

    @check("5.2.7.4(2)", zh="备用气瓶", en="Spare cylinders")
    def spare_cylinders(self) -> Finding:
        only_if(self.item.fuel == "lpg")
        return at_most(1, lambda: self.item.spare_cylinders)

    @check("5.2.7.4(2)", "m", zh="气瓶至炉灶的距离", en="From a cylinder to a stove")
    def cylinder_distance(self) -> Finding:
        only_if(self.item.fuel == "lpg")
        return at_least(2, lambda: least(self.item.cylinder_distances_m))

    @check("5.2.7.4(8)", "MPa", zh="钢瓶至减压阀：强度试验", en="Cylinder to regulator: strength test")
    def high_side_strength(self) -> Finding:
        only_if(self.item.fuel == "lpg")
        return at_least(2.4, lambda: self.item.high_side_strength_mpa)

    @check("5.2.7.4(8)", "MPa", zh="钢瓶至减压阀：密性试验", en="Cylinder to regulator: tightness test")
    def high_side_tightness(self) -> Finding:
        only_if(self.item.fuel == "lpg")
        return at_least(2.0, lambda: self.item.high_side_tightness_mpa)

    @check("5.2.7.4(8)", "MPa", zh="减压阀至燃具：强度试验", en="Regulator to stove: strength test")
    def low_side_strength(self) -> Finding:
        only_if(self.item.fuel == "lpg")
        return at_least(0.2, lambda: self.item.low_side_strength_mpa)

    @check("5.2.7.4(8)", "MPa", zh="减压阀至燃具：密性试验", en="Regulator to stove: tightness test")
    def low_side_tightness(self) -> Finding:
        only_if(self.item.fuel == "lpg")
        return at_least(0.1, lambda: self.item.low_side_tightness_mpa)


SUBJECTS = (Prevention, Fuel, CastIronValve, Veneer, Galley)
