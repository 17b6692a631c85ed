"""Lifting a catch, and working the gear (Part 6, 2.2.6 and 2.3.2.4)."""

from shipsurvey.calculations.core import Finding, Subject, at_most, below, check, value
from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import ConditionInputs
from shipsurvey.calculations.rulebooks.fishing.stability.readings import HANGING
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.loading import Loading


class Gear(Subject):
    item: ConditionInputs
    case: FishingCase
    loading: Loading
    angles: Angles
    curve: RightingCurve

    @value("6-2.2.6.3", "m", zh="悬挂载荷修正", en="Correction for the hanging catch", readings=[HANGING])
    def hanging_catch_m(self) -> float:
        only_if(self.case.fishing)
        hanging_m = self.item.suspension_m if self.item.catch_t else 0
        return self.compute("δ = p × l/Δ", p=self.item.catch_t, l=hanging_m, Δ=self.loading.displacement_t)

    @value("6-2.2.6.4", "m", zh="渔具力矩对复原力臂的修正（正浮时）", en="Gear's correction to the levers, upright")
    def gear_correction_m(self) -> float:
        only_if(self.case.fishing)
        at_30_m = self.compute("M/(9.81 × Δ) × cos(30)", M=self.item.gear_moment_knm, Δ=self.loading.displacement_t)
        if at_30_m < 0.01:
            self.note("横倾 30° 时影响小于 0.01 m，免除修正。", "At 30° it is under 0.01 m, so no correction is made.")
            return 0.0
        return self._heeling_lever_m()

    @check(
        "6-2.2.6.2", "kN·m", zh="起吊或渔具操作的横倾力矩", en="Moment of the lift or the gear", covers=["6-2.2.6.1"]
    )
    def fishing_moment(self) -> Finding:
        self.case.require_basic_and(self.case.fishing)
        heel_deg = self.compute("φ = min(12, φ_d)", φ_d=self.angles.deck_edge_deg)
        without_gear = self.curve.levers_at(self.curve.kg_m())
        lever_m = self.curve.lever_m(without_gear, heel_deg)
        righting_knm = self.compute("9.81 × Δ × GZ", Δ=self.loading.displacement_t, GZ=lever_m)
        catch_t = self.item.catch_t
        outreach_m = self.item.outreach_m if catch_t else 0
        heeling_knm = self.compute("max(9.81 × p × y, M)", M=self.item.gear_moment_knm, p=catch_t, y=outreach_m)
        return below(righting_knm, heeling_knm)

    @check("6-2.3.2.4", "°", zh="渔具操作引起的横倾角", en="Heel under the gear")
    def gear_heel(self) -> Finding:
        self.case.require_basic_and(self.case.fishing)
        lever_m = self._heeling_lever_m()
        limit_deg = self.angles.limiting_heel_deg
        with_gear = self.curve.levers_at(self.curve.kg_m(), lever_m)
        return at_most(limit_deg, self.curve.static_heel_deg(0, with_gear))

    def _heeling_lever_m(self) -> float:
        return self.compute("M/(9.81 × Δ)", M=self.item.gear_moment_knm, Δ=self.loading.displacement_t)
