"""Steering, deck machinery and bilges, against each other and against what the vessel must have."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.bilge import BilgeInputs
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import (
    Denied,
    Usual,
    described_yet_absent,
    met,
    stated,
    stating,
    within_usual,
)
from shipsurvey.calculations.rulebooks.fishing.deck_machinery import AnchoringInputs, FishingGearInputs
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.steering import ELECTRIC_GEARS, SteeringInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

STEERING: Usual = {
    "hard_over_s": (4, 100),
    "swing_35_to_30_s": (4, 100),
    "hand_force_n": (25, 600),
    "stop_angle_deg": (30, 50),
    "auxiliary_swing_s": (7, 200),
    "auxiliary_force_n": (35, 1000),
    "working_pressure_mpa": (1, 32),
    "design_pressure_mpa": (1, 40),
    "pump_flow_l_min": (0.5, 150),
}
STEERING_PARTS = (
    Denied("gear", ["electric", "hand_mechanical"], ["working_pressure_mpa", "relief_setting_mpa"]),
    Denied("gear", ["electric", "electro_hydraulic", "hydraulic"], ["hand_force_n"]),
)
STOPWATCH_S = 1
ANCHORING: Usual = {
    "anchors": (0, 4),
    "anchor_mass_kg": (5, 600),
    "hoisting_m_min": (0, 40),
    "chain_breaking_kn": (10, 450),
}
WINDLASS = (
    Denied("windlass", ["none"], ["brake_holding_kn"]),
    Denied("windlass", ["none", "hand"], ["hoisting_m_min"]),
)
WINCH_PUMP = (Denied("shaft_driven_pump", [False], ["clutch_torque_nm"]),)
MOST_BRAKE_TO_LOAD = 8
"""The rule asks for 1.5."""
BY_HAND_T = 0.1
"""What two people lift without a winch."""
GRAVITY = 9.81
BILGE: Usual = {
    "power_pumps": (0, 6),
    "hand_pumps": (0, 6),
    "fixed_hand_pump_m3_h": (0, 8),
    "engine_room_suctions": (0, 8),
    "main_bore_mm": (0, 125),
    "direct_suction_mm": (0, 125),
    "branch_bores_mm": (0, 125),
}


class SteeringFacts(Subject):
    name = "steering"
    title = Text("操舵装置核对", "The steering, compared")
    vessel: Vessel
    given: SteeringInputs

    def applies(self) -> bool:
        """An outboard unit's tiller goes over at once, and its other figures are not checked."""
        return self.vessel.inboard

    @crosscheck("7-2.1.5", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, STEERING)

    @crosscheck("7-2.1.5.1", zh="数据与操舵装置型式相符", en="The figures suit the kind of gear")
    def absent_parts(self) -> Finding:
        return described_yet_absent([self.given], STEERING_PARTS)

    @crosscheck("5-2.5.3", "s", zh="两种转舵时间相符", en="The two steering times")
    def times(self) -> Finding:
        return likely(
            at_least(self.given.swing_35_to_30_s - STOPWATCH_S, self.given.hard_over_s),
            "steering.hard_over_s",
            "steering.swing_35_to_30_s",
            zh="满舵至满舵的转角更大，用时不应更短。",
            en="Hard over to hard over is the longer swing, so it should not be the quicker.",
        )

    @crosscheck("7-2.1.5.2.1", "MPa", zh="安全阀全排量时已开启", en="The relief valve is open at full flow")
    def relief_pressures(self) -> Finding:
        only_if(self.given.states("relief_peak_mpa"))
        found = at_least(self.given.relief_setting_mpa, self.given.relief_peak_mpa)
        return consistent(found, "steering.relief_setting_mpa", "steering.relief_peak_mpa")

    @crosscheck("8-2.3", zh="电动舵机的电源", en="What feeds electric steering gear")
    def drive(self) -> Finding:
        only_if(self.given.gear in ELECTRIC_GEARS)
        services, paths = self.vessel.essential_services, ("steering.gear", "vessel.essential_services")
        if services == "none":
            return consistent(met(False), *paths)
        return likely(
            met(services != "engine_driven"),
            *paths,
            zh="只有舵机油泵由主机带动时，才可只设一台发电机组。",
            en="One generator is enough only if the main engine drives the steering pump.",
        )


class AnchorFacts(Subject):
    name = "anchoring"
    title = Text("锚设备核对", "The anchor gear, compared")
    vessel: Vessel
    given: AnchoringInputs

    @crosscheck("7-2.1.6", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, ANCHORING)

    @crosscheck("7-2.1.6", zh="未设的锚机没有数据", en="What is not fitted has no figures")
    def absent_parts(self) -> Finding:
        return described_yet_absent([self.given], WINDLASS)

    @crosscheck("7-2.1.6.2.1", "kN", zh="刹车与锚链相称", en="The brake against the chain")
    def brake_and_chain(self) -> Finding:
        only_if(self.given.states("brake_holding_kn"))
        return likely(
            at_most(self.given.chain_breaking_kn, self.given.brake_holding_kn),
            "anchoring.brake_holding_kn",
            "anchoring.chain_breaking_kn",
            zh="刹车很少比锚链还强。",
            en="A brake is seldom stronger than its chain.",
        )

    @crosscheck("5-2.6.3", zh="免设锚泊设备与航区相称", en="The waiver against the area")
    def waiver(self) -> Finding:
        only_if(self.given.waived)
        return likely(
            met(self.vessel.area != "A"),
            "anchoring.waived",
            "vessel.area",
            zh="免设适用于小河支流和港内，A 级航区是开阔水域。",
            en="The waiver is for small rivers and harbours, and area A is open water.",
        )


class WinchFacts(Subject):
    name = "fishing_gear"
    title = Text("渔捞机械核对", "The winches, compared")
    given: FishingGearInputs

    @crosscheck("7-2.1.7.4.4", "kN", zh="绞机负荷与起吊的渔获物相符", en="A winch lifts the catch")
    def lift(self) -> Finding:
        conditions = stating(stated(self.inputs_of("stability", StabilityInputs), "conditions") or [], "catch_t")
        heaviest = max(conditions, key=lambda row: row.catch_t, default=None)
        if heaviest is None or heaviest.catch_t <= BY_HAND_T:
            return Finding("not_applicable")
        winches = self.given.winches
        return likely(
            at_least(GRAVITY * heaviest.catch_t, sum(row.load_kn for row in winches)),
            *([row.path("load_kn") for row in winches] or ["fishing_gear.winches"]),
            heaviest.path("catch_t"),
            zh="所列绞机吊不起稳性计算中的渔获物。",
            en="The winches listed cannot lift the catch with which her stability is worked.",
        )

    @crosscheck("7-2.1.7.4.4", "kN", zh="制动力与负荷相称", en="Each brake against its load")
    def brakes_and_loads(self) -> Finding:
        return together(
            likely(
                at_most(MOST_BRAKE_TO_LOAD * row.load_kn, row.brake_holding_kn),
                row.path("brake_holding_kn"),
                row.path("load_kn"),
                zh="制动力很少是负荷的这么多倍。",
                en="A brake seldom holds so many times its load.",
            )
            for row in stating(self.given.winches, "load_kn", "brake_holding_kn")
        )

    @crosscheck("7-2.1.7.1.5", zh="未设的离合器没有数据", en="What is not fitted has no figures")
    def absent_parts(self) -> Finding:
        return described_yet_absent(self.given.winches, WINCH_PUMP)


class BilgeFacts(Subject):
    name = "bilge"
    title = Text("舱底排水核对", "The bilge pumping, compared")
    given: BilgeInputs

    @crosscheck("7-2.1.3.2.2", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, BILGE)
