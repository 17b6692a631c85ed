"""Heel in a turn, and with people on one side (Part 6, 2.3)."""

import math

from shipsurvey.calculations.core import Finding, Subject, at_most, check, value
from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import Space, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.readings import FEWER_PEOPLE
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import referred
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics

PEAK_PER_M2 = 0.013 / 0.0325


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
        return self._lever_m([self._moment_tm(space, count) for space, count in self._crowds()])

    @check("6-2.3.2.3", "m", zh="乘员集中一舷", en="People on one side")
    def crowding(self) -> Finding:
        self.case.require_basic_and(self.vessel.purpose == "official")
        righting_m = self.curve.lever_m(self.curve.levers, self.angles.limiting_heel_deg)
        return at_most(righting_m, self._worst_lever_m)

    def _crowds(self) -> list[tuple[Space, float]]:
        """The people in each space that has any."""
        self.case.require_basic_and(self.vessel.purpose == "official")
        spaces, people = self.given.crowding_spaces, self.given.passengers
        if people and not spaces:
            raise self.case.refusal(
                "stability.crowding_spaces 至少应有一项", "crowding_spaces needs at least one space"
            )
        total_m2 = self.total("s", (round(space.length_m * space.breadth_m, 9) for space in spaces))
        counts = (
            self.compute("n = floor(N/s × b × l)", N=people, s=total_m2, l=space.length_m, b=space.breadth_m)
            for space in spaces
        )
        return [(space, count) for space, count in zip(spaces, counts, strict=True) if count]

    def _worst_lever_m(self) -> float:
        """The formula's moment has one peak short of a full space, at the density where C begins to fall."""
        moments = []
        for space, count in self._crowds():
            at_peak = PEAK_PER_M2 * space.length_m * space.breadth_m
            fewer = [each for each in sorted({math.floor(at_peak), math.ceil(at_peak)}) if 0 < each < count]
            moments.append(max(self._moment_tm(space, each) for each in (*fewer, count)))
        lever_m = self._lever_m(moments)
        if lever_m > self.crowding_lever_m:
            self.rests_on(FEWER_PEOPLE)
        return lever_m

    def _lever_m(self, moments_tm: list[float]) -> float:
        return self.compute("l_h = M/Δ", M=self.total("M", moments_tm), Δ=self.loading.displacement_t)

    def _moment_tm(self, space: Space, count: float) -> float:
        size = {"l": space.length_m, "b": space.breadth_m}
        factor = self.compute("C = min(max(0.013 × l × b/n, 0.013), 0.0325)", n=count, **size)
        return self.compute("C × b × n × max(1 − n/(5 × l × b), 0.5)", C=factor, n=count, **size)
