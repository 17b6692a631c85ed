"""What the curve of righting levers must reach when moored (7.2.2.2 and 7.2.2.5)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check, subclause
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.curve import RightingCurve

AREA_FACTORS = {"A": 1, "B": 0.9}


class CurveCriteria(Subject):
    vessel: Vessel
    case: FloatingCase
    curve: RightingCurve

    @check("7.2.2.2", "m·rad", zh="复原力臂曲线下的面积", en="Area under the curve")
    def area(self) -> Finding:
        only_if(self.vessel.area != "C" and not self.case.lifting)
        return at_least(self.area_required(self.vessel.area), self._area_to_30_deg())

    @check("7.2.2.2(3)", "°", zh="最大复原力臂对应角", en="Angle of the greatest lever")
    def peak_angle(self) -> Finding:
        only_if(self.vessel.area == "A" and not self.case.lifting)
        return at_least(10, lambda: self.curve.gz_max_angle_deg)

    @check("7.2.2.5(2)", "m·rad", zh="急流航段曲线下的面积", en="Area under the curve in rapids")
    def rapids_area(self) -> Finding:
        self.case.require_rapids()
        return at_least(self.compute("A = 0.05 × C_L", C_L=self._length_factor()), self._area_to_30_deg)

    def area_required(self, area: str) -> float:
        area_factor, length_factor = AREA_FACTORS[area], self._length_factor()
        if self.curve.useful_deg >= 20:
            return self._area_of_long_curve(area_factor, length_factor)
        return self._area_of_short_curve(area_factor, length_factor)

    @subclause("7.2.2.2(1)")
    def _length_factor(self) -> float:
        return self.compute("C_L = min(0.7 + 0.015 × L, 1)", L=self.vessel.length_m)

    @subclause("7.2.2.2(1)")
    def _area_of_long_curve(self, area_factor: float, length_factor: float) -> float:
        return self.compute("A = 0.052 × C_K × C_L", C_K=area_factor, C_L=length_factor)

    @subclause("7.2.2.2(2)")
    def _area_of_short_curve(self, area_factor: float, length_factor: float) -> float:
        return self.compute(
            "A = C_K × [0.052 × C_L + 0.0015 × (20 − θ)]", θ=self.curve.useful_deg, C_K=area_factor, C_L=length_factor
        )

    def _area_to_30_deg(self) -> float:
        return self.curve.area_to(min(self.curve.useful_deg, 30))
