"""Engines, shafts and outboard units, against the vessel's main engines and against each other."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import (
    Denied,
    Usual,
    described_yet_absent,
    met,
    stating,
    within_usual,
)
from shipsurvey.calculations.rulebooks.fishing.electrical import ElectricalInputs
from shipsurvey.calculations.rulebooks.fishing.machinery import MachineryInputs, OutboardInputs
from shipsurvey.calculations.rulebooks.fishing.shafting import ShaftingInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

MACHINERY: Usual = {
    "fuel_flash_point_c": (0, 150),
    "exits": (0, 4),
    "ladder_angle_deg": (30, 90),
    "lagging_surface_c": (20, 300),
    "cooling_suctions": (0, 6),
    "charging_time_min": (7, 300),
    "auxiliary_starts": (0, 45),
    "engines.rated_rpm": (400, 4500),
    "engines.bolts": (4, 36),
    "engines.starts": (0, 45),
}
SHAFTING: Usual = {
    "lines.tensile_mpa": (300, 1500),
    "lines.gearbox_fitted_bolts": (0, 18),
    "lines.engine_rpm": (400, 4500),
    "lines.clutch_rpm": (100, 4500),
    "lines.clutch_force_n": (25, 500),
    "lines.cone_diameter_mm": (20, 180),
    "lines.keyway_distance_mm": (0, 100),
    "lines.keyway_radius_mm": (0, 4),
    "lines.liner_test_mpa": (0, 0.9),
    "lines.stern_tube_test_mpa": (0, 0.9),
}
OUTBOARD: Usual = {"propeller_diameter_m": (0.15, 1), "shaft_immersion_m": (0, 1.2)}
SHAFT_PARTS = (
    Denied("gearbox", [False], ["gearbox_fitted_bolts"]),
    Denied("clutch", ["none"], ["clutch_rpm"]),
    Denied("clutch", ["none", "power"], ["clutch_force_n"]),
    Denied("keyed", [False], ["keyway_distance_mm", "keyway_radius_mm"]),
    Denied("liner", [False], ["liner_test_mpa"]),
)
MOST_HAND_STARTED_KW = 30
SHELL_M = 0.1
"""The moulded breadth leaves out the shell and is taken amidships, so the waterline may be a little broader."""
OVERALL_TO_LENGTH = (1, 1.35)


class Propulsion(Subject):
    name = "machinery"
    title = Text("主机核对", "The main engines, compared")
    vessel: Vessel
    given: MachineryInputs

    @crosscheck("7-2.1.1.1.7", zh="主机资料不多于主机台数", en="No more engines are described than she has")
    def engine_rows(self) -> Finding:
        only_if(self.given.states("engines"))
        engines = len(self.vessel.engine_powers_kw) if self.vessel.powered else 0
        return consistent(at_most(engines, len(self.given.engines)), "vessel.engine_powers_kw", "machinery.engines")

    @crosscheck("7-2.1.4.1", zh="轴系数与座机台数相符", en="A shaft line for each inboard engine")
    def shaft_lines(self) -> Finding:
        shafting = self.inputs_of("shafting", ShaftingInputs)
        only_if(shafting.states("lines"))
        return likely(
            equal(len(self.vessel.engine_powers_kw) if self.vessel.inboard else 0, len(shafting.lines)),
            "vessel.engine_powers_kw" if self.vessel.inboard else "vessel.propulsion",
            "shafting.lines",
            zh="每台座机通常各带一根轴系；只有座机船的轴系予以校核。",
            en="Each inboard engine usually drives one line, and only an inboard vessel's lines are checked.",
        )


class EngineFacts(Subject):
    name = "machinery"
    title = Text("轮机核对", "The machinery, compared")
    vessel: Vessel
    given: MachineryInputs

    def applies(self) -> bool:
        return self.vessel.inboard

    @crosscheck("7-2.1.1", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, MACHINERY)

    @crosscheck("7-2.1.1.1.7", "r/min", zh="调速器容许标定转速", en="The governor allows the rated speed")
    def speeds(self) -> Finding:
        return together(
            consistent(at_least(row.rated_rpm, row.governed_rpm), row.path("rated_rpm"), row.path("governed_rpm"))
            for row in stating(self.given.engines, "rated_rpm", "governed_rpm")
        )

    @crosscheck("7-2.1.1.2.1", zh="紧配螺栓不多于螺栓总数", en="Fitted bolts are among the bolts")
    def bolt_counts(self) -> Finding:
        return together(
            consistent(at_most(row.bolts, row.fitted_bolts), row.path("bolts"), row.path("fitted_bolts"))
            for row in stating(self.given.engines, "bolts", "fitted_bolts")
        )

    @crosscheck("7-2.1.1.3.2", zh="独立充气设备不多于总套数", en="Independent compressors are among the compressors")
    def compressor_counts(self) -> Finding:
        only_if(self.given.states("compressors") and self.given.states("independent_compressors"))
        found = at_most(self.given.compressors, self.given.independent_compressors)
        return consistent(found, "machinery.compressors", "machinery.independent_compressors")

    @crosscheck("7-2.1.1.3", "kW", zh="人力起动与主机功率相称", en="Hand starting against the power")
    def hand_starting(self) -> Finding:
        by_hand = [row.path("starting") for row in stating(self.given.engines, "starting") if row.starting == "hand"]
        powers_kw = sorted(self.vessel.engine_powers_kw)
        only_if(by_hand)
        return likely(
            at_most(MOST_HAND_STARTED_KW, max(powers_kw[: len(by_hand)])),
            *by_hand,
            "vessel.engine_powers_kw",
            zh="这样大的柴油机很少能人力起动。",
            en="So large an engine is seldom started by hand.",
        )

    @crosscheck("7-2.1.1.3.3", zh="电起动的主机有蓄电池", en="An engine that starts from a battery has one")
    def starting_battery(self) -> Finding:
        banks = self.inputs_of("electrical", ElectricalInputs).battery_banks
        return together(
            consistent(at_least(1, banks), row.path("starting"), "electrical.battery_banks")
            for row in stating(self.given.engines, "starting")
            if row.starting == "battery"
        )

    @crosscheck("7-2.1.1.3.4", zh="已列出电起动的辅机", en="Auxiliaries are listed")
    def auxiliaries_listed(self) -> Finding:
        only_if(not self.given.auxiliary_starts)
        return likely(
            met(self.vessel.essential_services != "electric"),
            "machinery.auxiliary_starts",
            "vessel.essential_services",
            zh="依靠电力的船，其发电机组通常为电起动。",
            en="Where the machinery depends on electricity, the generating sets usually start from a battery.",
        )


class ShaftFacts(Subject):
    name = "shafting"
    title = Text("轴系核对", "The shafting, compared")
    vessel: Vessel
    given: ShaftingInputs

    def applies(self) -> bool:
        return self.vessel.inboard

    @crosscheck("7-2.1.4", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, SHAFTING)

    @crosscheck("7-2.1.4", zh="未设的部件没有数据", en="What is not fitted has no figures")
    def absent_parts(self) -> Finding:
        return described_yet_absent(self.given.lines, SHAFT_PARTS)

    @crosscheck("7-2.1.4.2.3", zh="两处所填主机转速一致", en="One rated speed for each engine")
    def engine_speeds(self) -> Finding:
        engines = self.inputs_of("machinery", MachineryInputs).engines
        only_if(engines)
        return together(
            consistent(
                met(row.engine_rpm in [engine.rated_rpm for engine in engines]),
                row.path("engine_rpm"),
                *(engine.path("rated_rpm") for engine in engines),
            )
            for row in stating(self.given.lines, "engine_rpm")
        )


class OutboardFacts(Subject):
    name = "outboard"
    title = Text("挂桨（机）核对", "The outboard units, compared")
    vessel: Vessel
    given: OutboardInputs

    def applies(self) -> bool:
        return self.vessel.outboard

    @crosscheck("7-2.2.2.6.2", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, OUTBOARD)

    @crosscheck("7-2.2.1.2", zh="总长与船长相称", en="Length overall against the length")
    def overall_length(self) -> Finding:
        ratio, what = (
            self.given.overall_length_m / self.vessel.length_m,
            Text("总长与船长之比", "The length overall over L"),
        )
        paths = ("outboard.overall_length_m", "vessel.length_m")
        if ratio < 1:
            return consistent(at_least(1, ratio), *paths)
        return physics.usually(OVERALL_TO_LENGTH, ratio, *paths, what=what)

    @crosscheck("7-2.2.1.2", "m", zh="水线宽不超过型宽", en="The waterline is no broader than the hull")
    def waterline_breadth(self) -> Finding:
        found = at_most(self.vessel.breadth_m + SHELL_M, self.given.waterline_breadth_m)
        return consistent(found, "outboard.waterline_breadth_m", "vessel.breadth_m")
