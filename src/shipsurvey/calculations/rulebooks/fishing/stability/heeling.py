"""Turning, crowding and work with the gear (Part 6, 2.2.6 and 2.3)."""

from shipsurvey.calculations.core import Finding, NotApplicable, at_most, below, check, value
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.readings import HANGING
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import referred
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.margins import Criteria


class Heeling(Criteria):
    vessel: Vessel
    given: StabilityInputs
    item: ConditionInputs

    def curve_kg_m(self) -> float:
        """KG as the curve of levers takes it, a hanging catch included."""
        raise NotImplementedError

    @property
    def kind(self) -> str:
        kind, item = super().kind, self.item
        if kind != "fishing" and any(item.has(name) and getattr(item, name) for name in ("catch_t", "gear_moment_knm")):
            raise self.refusal(
                '填写 catch_t 或 gear_moment_knm 时 kind 应为 "fishing"',
                'with catch_t or gear_moment_knm, kind must be "fishing"',
            )
        return kind

    def suspended_m(self) -> float:
        return self.hanging_catch_m if self.kind == "fishing" else 0.0

    def corrected(self) -> Levers:
        return self.levers_at(self.curve_kg_m(), self.gear_correction_m if self.kind == "fishing" else 0)

    @value("6-2.3.1.8", "m", zh="全速回转倾斜力臂", en="Heeling lever in a turn")
    def turning_lever_m(self) -> float:
        self._only_if(self.vessel.powered)
        symbols = {"V": self.given.max_speed_m_s, "L": self.figures.waterline_length_m}
        return self.compute("l_r = 0.02 × V²/L × (KG − d/2)", KG=self.kg_m, d=self.draught_m, **symbols)

    @check("6-2.3.1.8", "°", zh="全速回转静倾角", en="Heel in a turn", covers=["6-2.3.2.5"])
    def turning(self) -> Finding:
        self._only_if(self.vessel.powered)
        found = at_most(self.limiting_heel_deg, lambda: self.static_heel_deg(abs(self.turning_lever_m)))
        if not self.given.turning_limit:
            return found
        return referred(
            found,
            "已按回转试验限速（2.3.2.5）；验船师应核对试验记录和驾驶位置的警示。",
            "A turning trial limits her (2.3.2.5); the surveyor must sight its record, and the notice at the helm.",
        )

    @value("6-2.3.2.3", "m", zh="乘员集中一舷倾斜力臂", en="Heeling lever of people on one side")
    def crowding_lever_m(self) -> float:
        self._only_if(self.vessel.purpose == "official")
        spaces, people = self.given.crowding_spaces, self.given.passengers
        if people and not spaces:
            raise self.refusal("crowding_spaces 至少应有一项", "crowding_spaces needs at least one space")
        total_m2 = self.total("s", (round(space.length_m * space.breadth_m, 9) for space in spaces))
        moments = []
        for space in spaces:
            size = {"l": space.length_m, "b": space.breadth_m}
            if count := self.compute("n = floor(N/s × b × l)", N=people, s=total_m2, **size):
                c = self.compute("C = min(max(0.013 × l × b/n, 0.013), 0.0325)", n=count, **size)
                moments.append(self.compute("C × b × n × max(1 − n/(5 × l × b), 0.5)", C=c, n=count, **size))
        return self.compute("l_h = M/Δ", M=self.total("M", moments), Δ=self.displacement_t)

    @check("6-2.3.2.3", "m", zh="乘员集中一舷", en="People on one side")
    def crowding(self) -> Finding:
        self._only_if(self.vessel.purpose == "official")
        return at_most(self._lever_at(self.levers, self.limiting_heel_deg), lambda: self.crowding_lever_m)

    @value("6-2.2.6.3", "m", zh="悬挂载荷修正", en="Correction for the hanging catch", readings=[HANGING])
    def hanging_catch_m(self) -> float:
        if self.kind != "fishing":
            raise NotApplicable
        hanging_m = self.item.suspension_m if self.item.catch_t else 0
        return self.compute("δ = p × l/Δ", p=self.item.catch_t, l=hanging_m, Δ=self.displacement_t)

    @value("6-2.2.6.4", "m", zh="渔具力矩对复原力臂的修正（正浮时）", en="Gear's correction to the levers, upright")
    def gear_correction_m(self) -> float:
        if self.kind != "fishing":
            raise NotApplicable
        symbols = {"M": self.item.gear_moment_knm, "Δ": self.displacement_t}
        if self.compute("M/(9.81 × Δ) × cos(30)", **symbols) < 0.01:
            self.note("横倾 30° 时影响小于 0.01 m，免除修正。", "At 30° it is under 0.01 m, so no correction is made.")
            return 0.0
        return self.compute("M/(9.81 × Δ)", **symbols)

    @check(
        "6-2.2.6.2", "kN·m", zh="起吊或渔具操作的横倾力矩", en="Moment of the lift or the gear", covers=["6-2.2.6.1"]
    )
    def fishing_moment(self) -> Finding:
        self._only_if(self.kind == "fishing")
        heel_deg = self.compute("φ = min(12, φ_d)", φ_d=self.deck_edge_deg)
        lever_m = self._lever_at(self.levers_at(self.curve_kg_m()), heel_deg)
        righting = self.compute("9.81 × Δ × GZ", Δ=self.displacement_t, GZ=lever_m)
        lift = {"p": self.item.catch_t, "y": self.item.outreach_m if self.item.catch_t else 0}
        return below(righting, self.compute("max(9.81 × p × y, M)", M=self.item.gear_moment_knm, **lift))

    @check("6-2.3.2.4", "°", zh="渔具操作引起的横倾角", en="Heel under the gear")
    def gear_heel(self) -> Finding:
        self._only_if(self.kind == "fishing")
        lever_m = self.compute("M/(9.81 × Δ)", M=self.item.gear_moment_knm, Δ=self.displacement_t)
        return at_most(self.limiting_heel_deg, self.static_heel_deg(0, self.levers_at(self.curve_kg_m(), lever_m)))

    def _lever_at(self, levers: Levers, heel_deg: float) -> float:
        """No lever counts beyond the flooding angle."""
        return round(levers.at(min(heel_deg, self.end_deg)), 9)

    def _only_if(self, applies: bool) -> None:
        self.require_basic()
        if not applies:
            raise NotApplicable
