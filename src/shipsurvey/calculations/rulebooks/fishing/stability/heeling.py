"""Heel in a turn, and with people on one side (Part 6, 2.3)."""

from shipsurvey.calculations.core import Finding, Subject, at_most, check, value
from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import Space, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import referred
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics


class Turning(Subject):
    vessel: Vessel
    given: StabilityInputs
    case: FishingCase
    loading: Loading
    hydrostatics: Hydrostatics
    angles: Angles
    curve: RightingCurve

    @value("6-2.3.1.8", "m", zh="全速回转倾斜力臂", en="Heeling lever in a turn")
    def turning_lever_m(self) -> float:
        self.case.require_basic_and(self.vessel.powered)
        speed_m_s, length_m = self.given.max_speed_m_s, self.hydrostatics.figures.waterline_length_m
        return self.compute(
            "l_r = 0.02 × V²/L × (KG − d/2)", KG=self.loading.kg_m, d=self.loading.draught_m, V=speed_m_s, L=length_m
        )

    @check("6-2.3.1.8", "°", zh="全速回转静倾角", en="Heel in a turn", covers=["6-2.3.2.5"])
    def turning(self) -> Finding:
        self.case.require_basic_and(self.vessel.powered)
        found = at_most(
            self.angles.limiting_heel_deg,
            lambda: self.curve.static_heel_deg(abs(self.turning_lever_m), self.curve.levers),
        )
        if not self.given.turning_limit:
            return found
        return referred(
            found,
            "已按回转试验限速（2.3.2.5）；验船师应核对试验记录和驾驶位置的警示。",
            "A turning trial limits her (2.3.2.5); the surveyor must sight its record, and the notice at the helm.",
        )


class Crowding(Subject):
    vessel: Vessel
    given: StabilityInputs
    case: FishingCase
    loading: Loading
    angles: Angles
    curve: RightingCurve

    @value("6-2.3.2.3", "m", zh="乘员集中一舷倾斜力臂", en="Heeling lever of people on one side")
    def crowding_lever_m(self) -> float:
        self.case.require_basic_and(self.vessel.purpose == "official")
        spaces, people = self.given.crowding_spaces, self.given.passengers
        if people and not spaces:
            raise self.case.refusal("crowding_spaces 至少应有一项", "crowding_spaces needs at least one space")
        total_m2 = self.total("s", (round(space.length_m * space.breadth_m, 9) for space in spaces))
        moments = []
        for space in spaces:
            count = self.compute("n = floor(N/s × b × l)", N=people, s=total_m2, l=space.length_m, b=space.breadth_m)
            if count:
                moments.append(self._moment_tm(space, count))
        return self.compute("l_h = M/Δ", M=self.total("M", moments), Δ=self.loading.displacement_t)

    @check("6-2.3.2.3", "m", zh="乘员集中一舷", en="People on one side")
    def crowding(self) -> Finding:
        self.case.require_basic_and(self.vessel.purpose == "official")
        righting_m = self.curve.lever_m(self.curve.levers, self.angles.limiting_heel_deg)
        return at_most(righting_m, lambda: self.crowding_lever_m)

    def _moment_tm(self, space: Space, count: float) -> float:
        size = {"l": space.length_m, "b": space.breadth_m}
        factor = self.compute("C = min(max(0.013 × l × b/n, 0.013), 0.0325)", n=count, **size)
        return self.compute("C × b × n × max(1 − n/(5 × l × b), 0.5)", C=factor, n=count, **size)
