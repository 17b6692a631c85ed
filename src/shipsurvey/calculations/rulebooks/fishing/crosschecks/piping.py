"""The piping that is listed, against the systems that an inboard vessel must have."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import (
    Denied,
    Usual,
    described_yet_absent,
    met,
    stated,
    stating,
    within_usual,
)
from shipsurvey.calculations.rulebooks.fishing.machinery import MachineryInputs
from shipsurvey.calculations.rulebooks.fishing.piping_inputs import SERVICES, Pipe, PipingInputs
from shipsurvey.calculations.rulebooks.fishing.steering import HYDRAULIC_GEARS, SteeringInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

USUAL: Usual = {
    "pipes.highest_temperature_c": (15, 300),
    "pipes.design_temperature_c": (0, 450),
    "components.highest_temperature_c": (15, 300),
    "tanks.filling_bore_mm": (15, 125),
    "tanks.air_pipe_bores_mm": (0, 150),
    "tanks.overflow_bore_mm": (0, 150),
    "tanks.air_pipe_top_m": (0.2, 5),
    "tanks.test_head_m": (0, 6),
    "sea_chests.valve_area_cm2": (3, 250),
    "sea_chests.grating_gap_mm": (3, 50),
}
PUMP_FILLING = (Denied("pump_filled", [False], ["filling_bore_mm"]),)
CAST_IRONS = ("grey_iron", "nodular_iron")
UNDER_SHOCK = ("fuel", "compressed_air", "hydraulic")
MOST_TEST_TO_DESIGN = 4
"""The rule asks for 1.5."""
ANY_PART_MPA = 1
"""Low-pressure parts are often all tested alike, at up to this."""


class PipingFacts(Subject):
    name = "piping"
    title = Text("管系核对", "The piping, compared")
    vessel: Vessel
    given: PipingInputs

    def applies(self) -> bool:
        return self.vessel.inboard

    @crosscheck("7-2.1.3", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, USUAL)

    @crosscheck("7-2.1.3.1.6", "MPa", zh="试验压力与设计压力相称", en="Test pressures against design pressures")
    def test_pressures(self) -> Finding:
        tests = (("pipes", "shop_test_mpa"), ("pipes", "on_board_test_mpa"), ("components", "shop_test_mpa"))
        return together(
            likely(
                at_most(max(MOST_TEST_TO_DESIGN * row.design_pressure_mpa, ANY_PART_MPA), getattr(row, test)),
                row.path(test),
                row.path("design_pressure_mpa"),
                zh="试验压力很少是设计压力的这么多倍。",
                en="A test is seldom made at so many times the design pressure.",
            )
            for name, test in tests
            for row in stating(stated(self.given, name) or [], test, "design_pressure_mpa")
        )

    @crosscheck("7-2.1.3.1.5", zh="材料与用途相称", en="Materials against their service")
    def materials(self) -> Finding:
        pipes = stating(stated(self.given, "pipes") or [], "material", "service")
        components = stating(stated(self.given, "components") or [], "material", "kind")
        unsuited = [
            *(row for row in pipes if row.material in CAST_IRONS and row.service in UNDER_SHOCK),
            *(row for row in components if row.material == "plastic" and row.kind == "sea_valve"),
        ]
        only_if(pipes or components)
        return likely(
            met(not unsuited),
            *(row.path("material") for row in unsuited),
            zh="燃油、压缩空气和液压管很少用铸铁，海底阀很少用塑料。",
            en="Fuel, air and hydraulic pipes are seldom of cast iron, and sea valves seldom of plastic.",
        )

    @crosscheck("7-2.1.3.2.4", zh="非动力泵灌装的舱柜没有注入管数据", en="What is not fitted has no figures")
    def absent_parts(self) -> Finding:
        return described_yet_absent(self.given.tanks, PUMP_FILLING)

    @crosscheck("7-2.1.3.1.6", zh="已列出应有的管系", en="The systems that she must have are listed")
    def systems_listed(self) -> Finding:
        needed = {"fuel": "vessel.propulsion"}
        if stated(self._steering(), "gear") in HYDRAULIC_GEARS:
            needed["hydraulic"] = "steering.gear"
        for engine in stated(self._machinery(), "engines") or []:
            if stated(engine, "starting") == "air":
                needed["compressed_air"] = engine.path("starting")
        return together(
            likely(
                met(self._pipes(service)),
                "piping.pipes",
                reason,
                zh=f"未列出{SERVICES[service].zh}管系。",
                en=f"No {SERVICES[service].en.lower()} system is listed.",
            )
            for service, reason in needed.items()
        )

    @crosscheck("7-2.1.3.1.1", "MPa", zh="液压管系与舵机压力相符", en="Hydraulic pipes against the steering gear")
    def steering_pipes(self) -> Finding:
        pipes, steering = self._pipes("hydraulic"), self._steering()
        only_if(pipes and steering.gear in HYDRAULIC_GEARS)
        return likely(
            at_least(steering.relief_setting_mpa, max(row.design_pressure_mpa for row in pipes)),
            *(row.path("design_pressure_mpa") for row in pipes),
            "steering.relief_setting_mpa",
            zh="所列液压管系的设计压力均低于舵机安全阀的开启压力。",
            en="No hydraulic pipe listed is designed for the pressure at which the steering gear's relief valve opens.",
        )

    @crosscheck("7-2.1.3.2.1", zh="已列出海底阀", en="Sea valves are listed")
    def sea_valves_listed(self) -> Finding:
        return likely(
            met(any(row.kind == "sea_valve" for row in self.given.components)),
            "piping.components",
            "vessel.propulsion",
            zh="座机的冷却水进口应有海底阀。",
            en="The inlet for an inboard engine's cooling water has a sea valve.",
        )

    @crosscheck("7-2.1.3.2.4", zh="已列出舱柜", en="Tanks are listed")
    def tanks_listed(self) -> Finding:
        return likely(
            met(self.given.tanks),
            "piping.tanks",
            "vessel.propulsion",
            zh="座机船应有燃油柜。",
            en="An inboard engine has a fuel tank.",
        )

    @crosscheck("7-2.1.3.2.1", zh="每个冷却水吸口有海底阀箱", en="A sea chest for each cooling suction")
    def sea_chests_listed(self) -> Finding:
        return likely(
            at_least(self._machinery().cooling_suctions, len(self.given.sea_chests)),
            "piping.sea_chests",
            "machinery.cooling_suctions",
            zh="每个舷外吸口应各有阀箱和格栅。",
            en="Each sea suction should have its own chest and grating.",
        )

    def _pipes(self, service: str) -> list[Pipe]:
        return [row for row in self.given.pipes if row.service == service]

    def _steering(self) -> SteeringInputs:
        return self.inputs_of("steering", SteeringInputs)

    def _machinery(self) -> MachineryInputs:
        return self.inputs_of("machinery", MachineryInputs)
