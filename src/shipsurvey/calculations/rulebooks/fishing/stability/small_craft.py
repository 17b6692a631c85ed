"""The simple criterion for small craft (Part 6, 2.4.2)."""

from shipsurvey.calculations.core import Finding, Subject, at_most, check, subclause, value
from shipsurvey.calculations.rulebooks.fishing.stability import readings
from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.tables import FULL_ESTIMATE, LIGHT_ESTIMATE
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics, InitialStability
from shipsurvey.calculations.shared.stability.wind import WindLoad


class SmallCraft(Subject):
    vessel: Vessel
    given: StabilityInputs
    item: ConditionInputs
    case: FishingCase
    loading: Loading
    hydrostatics: Hydrostatics
    initial: InitialStability
    wind_load: WindLoad

    @value("6-2.4.2.2", "t·m", zh="简易衡准的 Δ·GM", en="Δ·GM for the simple method")
    def stiffness_tm(self) -> float:
        only_if(self.case.small_craft)
        if self.case.gm_known:
            return self.compute("Δ × GM₀", Δ=self.loading.displacement_t, GM0=self.initial.solid_gm_m)
        if period_s := self.item.measured_period_s:
            return self._from_roll_period_tm(period_s)
        return self._from_dimensions_tm()

    @check("6-2.4.2.1", "kN·m", zh="小型船舶简易衡准", en="Simple criterion", readings=[readings.SMALL_CRAFT])
    def simple(self) -> Finding:
        """The three inequalities, multiplied out so that they hold for no GM of zero or less."""
        most_knm = self.compute(
            "ΔGM × min(1.226, 9.81 × F/B, 9.81 × d/B)",
            ΔGM=self.stiffness_tm,
            **proportions(self.vessel, self.loading, self.hydrostatics),
        )
        return at_most(most_knm, lambda: self.wind_load.wind_moment_knm)

    @subclause("6-2.4.2.2.1")
    def _from_roll_period_tm(self, period_s: float) -> float:
        return self.compute("Δ × (0.75 × B/T)²", Δ=self.loading.displacement_t, B=self.vessel.breadth_m, T=period_s)

    @subclause("6-2.4.2.2.2")
    def _from_dimensions_tm(self) -> float:
        deckhouse = self.given.deckhouse
        last_terms = LIGHT_ESTIMATE if self.case.kind == "light_arrival" else FULL_ESTIMATE
        figures = self.hydrostatics.figures
        waterline = {"L": figures.waterline_length_m, "B": figures.waterline_breadth_m, "d": self.loading.draught_m}
        formula = f"0.6 × L × B × d × (0.09 × B²/d + 0.55 × d − {last_terms[deckhouse]})"
        return self.compute(formula, D=self.vessel.depth_m, **waterline)


def proportions(vessel: Vessel, loading: Loading, hydrostatics: Hydrostatics) -> dict[str, float]:
    """F, d and B, whose ratios stand in for the curve of levers in both of the book's simple methods."""
    return {"F": hydrostatics.figures.least_freeboard_m, "d": loading.draught_m, "B": vessel.breadth_m}
