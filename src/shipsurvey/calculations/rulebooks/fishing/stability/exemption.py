"""Small vessels whose proportions exempt them from the calculation (Part 6, 2.4.3)."""

from shipsurvey.calculations.core import NotApplicable, Subject, subclause, value
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.readings import SMALL_CRAFT
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.text import Text

# Part 7, 2.2.1.1
OUTBOARD_UNITS, OUTBOARD_KW = 4, 74


def small(vessel: Vessel) -> bool:
    return vessel.area == "C" and vessel.length_m < 24 and not vessel.rapids


class Exemption(Subject):
    name = "stability"
    title = Text("免于核算稳性", "Exemption from the stability calculation")
    vessel: Vessel
    given: StabilityInputs

    @value("6-2.4.3", zh="免于核算稳性", en="Exempt from the calculation", covers=["6-2.4.1.1"], readings=[SMALL_CRAFT])
    def exempt(self) -> bool:
        vessel = self.vessel
        if not self.given.has("least_freeboard_m"):
            raise NotApplicable
        if not small(vessel) or (vessel.powered and not self._light_outboard()):
            self.note("不属于可免于核算的船舶。", "She is not of a kind that can be exempt.")
            return False
        return self._outboard_proportions() if vessel.powered else self._unpowered_proportions()

    def granted(self) -> bool:
        return self.given.has("least_freeboard_m") and self.exempt

    @subclause("6-2.4.3.1")
    def _unpowered_proportions(self) -> bool:
        return self._proportioned(least_freeboard=0.06, least_breadth=3.5)

    @subclause("6-2.4.3.2")
    def _outboard_proportions(self) -> bool:
        return self._proportioned(least_freeboard=0.07, least_breadth=3.0)

    def _proportioned(self, least_freeboard: float, least_breadth: float) -> bool:
        limits = f"F/B ≥ {least_freeboard}, B/D ≥ {least_breadth}"
        self.note(f"要求 {limits}。", f"The exemption needs {limits}.")
        freeboard = self.compute("F/B", F=self.given.least_freeboard_m, B=self.vessel.breadth_m)
        breadth = self.compute("B/D", B=self.vessel.breadth_m, D=self.vessel.depth_m)
        return freeboard >= least_freeboard and breadth >= least_breadth

    @subclause("7-2.2.1.2")
    def _light_outboard(self) -> bool:
        vessel = self.vessel
        if not (vessel.outboard and len(vessel.engine_powers_kw) <= OUTBOARD_UNITS):
            return False
        # The power that 7-2.2.1.2 advises is above 74 kW from 17.4 m² of L × B, so it binds only on a very narrow hull.
        advised_kw = self.compute("2.2 + 5.2 × (L × B − 3.5)", L=vessel.length_m, B=vessel.breadth_m)
        return vessel.total_power_kw <= min(OUTBOARD_KW, advised_kw)
