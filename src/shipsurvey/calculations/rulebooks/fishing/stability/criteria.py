"""What the curve of righting levers must reach (Part 6, 2.2.1)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check
from shipsurvey.calculations.rulebooks.fishing.stability import readings
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.curve import RightingCurve


class CurveCriteria(Subject):
    vessel: Vessel
    case: Case
    curve: RightingCurve

    @check("6-2.2.1.3", "m", zh="复原力臂", en="Righting lever", covers=["6-2.2.1.4"])
    def lever(self) -> Finding:
        self._require_area_a_or_b()
        required_m, heel_deg = 0.25 if self.vessel.area == "A" else 0.2, self.curve.useful_deg
        if heel_deg >= 20:
            return at_least(required_m, self.curve.levers.at(heel_deg))
        only_if(self.curve.gz_max_angle_deg >= 20)
        unflooded = at_least(required_m, self.curve.levers.at(20))
        only_if(unflooded.outcome == "fail" and self.area.outcome == "pass")
        self.rests_on(readings.EARLY_FLOODING)
        return referred(
            unflooded,
            "仅因进水角小于 20° 才不必满足此力臂。",
            "She escapes this lever only because she floods before 20°.",
        )

    @check("6-2.2.1.3", "m·rad", zh="复原力臂曲线下的面积", en="Area under the curve", covers=["6-2.2.1.4"])
    def area(self) -> Finding:
        self._require_area_a_or_b()
        heel_deg = self.curve.useful_deg
        only_if(heel_deg < 20)
        if self.vessel.area == "A":
            required = self.compute("A = 0.055 + 0.001 × (20 − φ)", φ=heel_deg)
        else:
            required = self.compute("l_d = 0.07 − 0.001 × φ", φ=heel_deg)
        return at_least(required, self.curve.area_to(heel_deg))

    @check("6-2.2.1.3", "°", zh="最大复原力臂对应角", en="Angle of the greatest lever")
    def peak_angle(self) -> Finding:
        only_if(self.vessel.area == "A")
        return at_least(15, lambda: self.curve.gz_max_angle_deg)

    @check("6-2.2.1.6.2", "m·rad", zh="急流航段曲线下的面积", en="Area under the curve in rapids")
    def rapids_area(self) -> Finding:
        self.case.require_rapids()
        self.rests_on(readings.RAPIDS_AREA)
        required = self.compute("A = 0.05 × min(0.7 + 0.15 × L, 1)", L=self.vessel.length_m)
        return at_least(required, lambda: self.curve.area_to(min(self.curve.useful_deg, 30)))

    def _require_area_a_or_b(self) -> None:
        only_if(self.vessel.area != "C")
        if self.vessel.area == "B":
            self.cite("6-2.2.1.4")
