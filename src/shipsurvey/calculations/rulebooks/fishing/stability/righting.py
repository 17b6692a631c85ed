"""How this book corrects GM and the curve of levers, and bounds her heel (Part 6, 2.2 and 2.3.1.7)."""

from functools import cached_property

from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.gear import Gear
from shipsurvey.calculations.rulebooks.fishing.stability.small_tanks import SmallTanks
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import InitialStability


class FishingInitialStability(InitialStability):
    case: FishingCase
    gear: Gear

    def suspended_m(self) -> float:
        return self.gear.hanging_catch_m if self.case.fishing else 0.0


class FishingAngles(Angles):
    vessel: Vessel

    def heel_limit_deg(self) -> float:
        return 12 if self.vessel.purpose == "official" else 14


class FishingCurve(RightingCurve):
    close_step_deg = 5

    case: FishingCase
    loading: Loading
    gear: Gear
    small_tanks: SmallTanks

    def kg_m(self) -> float:
        """The free surface of small tanks is left out, and a hanging catch is counted."""
        spared_tm = self.small_tanks.spared_tm()
        return self.initial.corrected_kg_m - spared_tm / self.loading.displacement_t + self.initial.suspended_m()

    @cached_property
    def levers(self) -> Levers:
        kg_m = self.kg_m()
        gear_m = self.gear.gear_correction_m if self.case.fishing else 0
        return self.levers_at(kg_m, gear_m)
