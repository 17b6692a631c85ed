"""The GM that keeps a steady moment within a heel, as sheltering, lifting and traffic all ask."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.floating.stability import readings
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics

_LEAST_HEEL_DEG = 0.01


class SteadyHeel(Subject):
    loading: Loading
    hydrostatics: Hydrostatics
    angles: Angles

    def gm_within(self, heel_deg: float, moment_knm: float) -> float:
        """With the deck already awash, no GM is enough."""
        return self.compute(
            "M/(0.172 × θ × Δ)", M=moment_knm, θ=max(heel_deg, _LEAST_HEEL_DEG), Δ=self.loading.displacement_t
        )

    def gm_within_limiting_heel(self, moment_knm: float) -> float:
        """A list uses up part of that heel, so its moment is added."""
        if offset_m := self.hydrostatics.offset_m:
            self.rests_on(readings.LIST)
            moment_knm = self.compute("M + 9.81 × Δ × y_G", M=moment_knm, Δ=self.loading.displacement_t, y_G=offset_m)
        return self.gm_within(self.angles.limiting_heel_deg, moment_knm)
