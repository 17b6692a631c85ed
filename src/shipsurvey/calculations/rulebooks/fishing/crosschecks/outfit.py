"""The electrical installation (Part 8) and the equipment (Part 9), against each other and against the vessel."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import Usual, met, stated, stating, within_usual
from shipsurvey.calculations.rulebooks.fishing.electrical import LOW_VOLTAGE_V, ElectricalInputs
from shipsurvey.calculations.rulebooks.fishing.fire import FireInputs
from shipsurvey.calculations.rulebooks.fishing.lifesaving import LifesavingInputs
from shipsurvey.calculations.rulebooks.fishing.machinery import MachineryInputs
from shipsurvey.calculations.rulebooks.fishing.pollution import NOX_ABOVE_KW, Diesel, PollutionInputs
from shipsurvey.calculations.rulebooks.fishing.signals import SignalInputs, Signals
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

ELECTRICAL: Usual = {"battery_banks": (0, 8), "highest_voltage_v": (6, 440), "insulation.voltage_v": (6, 440)}
LEAST_LOAD_SHARE = 0.1
"""Of the generators' power. Nobody fits ten times what the load needs."""
LIFESAVING: Usual = {"lifejacket_buoyancy_n": (0, 300), "lifebuoys": (0, 12)}
SPARE_LIFEJACKETS = 10
"""Beyond two for each person: one for work, and one for emergencies."""
FIRE: Usual = {
    "extinguishers.count": (1, 18),
    "pump_m3_h": (0, 90),
    "jet_m": (0, 45),
    "hydrants": (0, 8),
    "hose_m": (0, 40),
    "nozzle_mm": (0, 25),
}
SIGNALS: Usual = {"light_spacing_m": (0, 2.5), "lowest_light_m": (0, 8)}
POLLUTION: Usual = {"filter_m3_h": (0, 3), "round_trip_h": (1, 720), "diesels.nox_g_kwh": (2, 25)}
MOST_TANK_SHARE = 0.05
"""Of L × B × D, for oily water."""
NAMEPLATE_KW = 1
"""A power that is converted from horsepower may be rounded either way."""


class ElectricalFacts(Subject):
    name = "electrical"
    title = Text("电气装置核对", "The electrical installation, compared")
    vessel: Vessel
    given: ElectricalInputs

    @crosscheck("8-2.3", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, ELECTRICAL)

    @crosscheck("8-2.1", "kW", zh="负荷与发电机相称", en="The loads against the generators")
    def loads(self) -> Finding:
        only_if(self.given.generators_kw)
        largest_kw = max(self.given.generators_kw)
        return together(
            likely(
                at_least(LEAST_LOAD_SHARE * largest_kw, getattr(self.given, load)),
                self.given.path(load),
                "electrical.generators_kw",
                zh="负荷不足最大一台发电机功率的十分之一。",
                en="The load is under a tenth of the largest generator's power.",
            )
            for load in ("load_kw", "essential_load_kw")
            if self.given.states(load)
        )

    @crosscheck("8-4.1.1.3", "V", zh="工作电压不高于最高供电电压", en="No circuit is above the highest voltage")
    def voltages(self) -> Finding:
        return together(
            consistent(
                at_most(self.given.highest_voltage_v, row.voltage_v),
                row.path("voltage_v"),
                "electrical.highest_voltage_v",
            )
            for row in stating(self.given.insulation, "voltage_v")
        )

    @crosscheck("8-4.1.1.3", zh="已测量 100 V 以上的电路", en="Circuits over 100 V have been measured")
    def high_voltage_measured(self) -> Finding:
        only_if(self.given.highest_voltage_v > LOW_VOLTAGE_V)
        return likely(
            met(any(row.voltage_v > LOW_VOLTAGE_V for row in self.given.insulation)),
            "electrical.insulation",
            "electrical.highest_voltage_v",
            zh="没有一项测量属于 100 V 以上的电路，而其绝缘要求更高。",
            en="None of the readings is of a circuit over 100 V, which needs the better insulation.",
        )


class LifesavingFacts(Subject):
    name = "lifesaving"
    title = Text("救生设备核对", "The lifesaving appliances, compared")
    vessel: Vessel
    given: LifesavingInputs

    @crosscheck("9-1.2", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, LIFESAVING)

    @crosscheck("9-1.2.1.1", zh="救生衣与人数相称", en="Lifejackets against the persons")
    def spare_lifejackets(self) -> Finding:
        return likely(
            at_most(2 * self.vessel.persons + SPARE_LIFEJACKETS, self.given.lifejackets),
            "lifesaving.lifejackets",
            "vessel.persons",
            zh="救生衣远多于核定人数，实际载人可能更多。",
            en="There are far more lifejackets than persons, so she may carry more than is stated.",
        )

    @crosscheck("9-1.2.2.1", zh="带浮索的救生圈不多于总数", en="Lifebuoys with a line are among the lifebuoys")
    def lifebuoy_counts(self) -> Finding:
        found = at_most(self.given.lifebuoys, self.given.lifebuoys_with_line)
        return consistent(found, "lifesaving.lifebuoys", "lifesaving.lifebuoys_with_line")


class FireFacts(Subject):
    name = "fire"
    title = Text("消防设备核对", "The fire equipment, compared")
    given: FireInputs

    @crosscheck("9-2.2.1", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, FIRE)

    @crosscheck("9-2.2.1.5", "kg", zh="灭火器不轻于所装灭火剂", en="An extinguisher outweighs its charge")
    def masses(self) -> Finding:
        """A litre of foam solution weighs a kilogram."""
        return together(
            consistent(at_least(getattr(row, charge), row.gross_mass_kg), row.path("gross_mass_kg"), row.path(charge))
            for charge in ("charge_kg", "charge_l")
            for row in stating(self.given.extinguishers, "gross_mass_kg", charge)
        )


class SignalFacts(Subject):
    name = "signals"
    title = Text("信号设备核对", "The signals, compared")
    given: SignalInputs
    signals: Signals

    def applies(self) -> bool:
        return self.signals.applies() and self.signals.shows_lights()

    @crosscheck("9-3.3.2", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, SIGNALS)


class PollutionFacts(Subject):
    name = "pollution"
    title = Text("防污染设备核对", "The pollution equipment, compared")
    vessel: Vessel
    given: PollutionInputs

    @crosscheck("9-4", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, POLLUTION)

    @crosscheck("9-4.2.7", "L", zh="污油水舱柜与船体相称", en="The oily-water tank against the hull")
    def tank_size(self) -> Finding:
        vessel = self.vessel
        only_if(self.given.states("oily_water_tank_l"))
        hull_l = 1000 * vessel.length_m * vessel.breadth_m * vessel.depth_m
        return likely(
            at_most(MOST_TANK_SHARE * hull_l, self.given.oily_water_tank_l),
            "pollution.oily_water_tank_l",
            zh="对这样的船体而言，舱柜过大。",
            en="That is a very large tank for this hull.",
        )

    @crosscheck("9-4.5.2.1", zh="柴油机功率与主机一致", en="Each diesel's power is a main engine's")
    def diesel_powers(self) -> Finding:
        """Within this book's scope, no generator is driven by so large an engine."""
        unmatched_kw = list(self.vessel.engine_powers_kw) if self.vessel.powered else []
        findings = []
        for row in self._large_diesels():
            same = [power for power in unmatched_kw if abs(power - row.power_kw) <= NAMEPLATE_KW]
            findings.append(consistent(met(same), row.path("power_kw"), "vessel.engine_powers_kw"))
            if same:
                unmatched_kw.remove(same[0])
        return together(findings)

    @crosscheck("9-4.5.2.1", zh="柴油机转速与主机一致", en="Each diesel's speed is a main engine's")
    def diesel_speeds(self) -> Finding:
        engines = stated(self.inputs_of("machinery", MachineryInputs), "engines")
        only_if(engines)
        return together(
            consistent(
                met(row.rated_rpm in [engine.rated_rpm for engine in engines]),
                row.path("rated_rpm"),
                *(engine.path("rated_rpm") for engine in engines),
            )
            for row in stating(self._large_diesels(), "rated_rpm")
        )

    def _large_diesels(self) -> list[Diesel]:
        return [row for row in stating(stated(self.given, "diesels") or [], "power_kw") if row.power_kw > NOX_ABOVE_KW]
