"""One loading condition under this book (Part 6, chapter 2)."""

from shipsurvey.calculations.core import included
from shipsurvey.calculations.rulebooks.fishing.stability import clauses
from shipsurvey.calculations.rulebooks.fishing.stability.case import FishingCase
from shipsurvey.calculations.rulebooks.fishing.stability.criteria import CurveCriteria
from shipsurvey.calculations.rulebooks.fishing.stability.exemption import Exemption
from shipsurvey.calculations.rulebooks.fishing.stability.gear import Gear
from shipsurvey.calculations.rulebooks.fishing.stability.heeling import Crowding, Turning
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.righting import (
    FishingAngles,
    FishingCurve,
    FishingInitialStability,
)
from shipsurvey.calculations.rulebooks.fishing.stability.small_craft import SmallCraft
from shipsurvey.calculations.rulebooks.fishing.stability.small_tanks import SmallTanks
from shipsurvey.calculations.rulebooks.fishing.stability.topsides import FishingTopsides
from shipsurvey.calculations.rulebooks.fishing.stability.weather import (
    FishingRapids,
    FishingRoll,
    FishingWeather,
    FishingWindage,
    FishingWindLoad,
)
from shipsurvey.calculations.shared.stability.condition import Condition


class FishingCondition(Condition):
    citations = clauses.CONDITION
    given: StabilityInputs
    exemption: Exemption

    # Shared parts, as this book words them.
    case: FishingCase = included()
    initial: FishingInitialStability = included()
    topsides: FishingTopsides = included()
    angles: FishingAngles = included()
    curve: FishingCurve = included()
    windage: FishingWindage = included()
    roll: FishingRoll = included()
    wind_load: FishingWindLoad = included()
    weather: FishingWeather = included()
    rapids: FishingRapids = included()

    # Its own parts.
    turning: Turning = included()
    crowding: Crowding = included()
    gear: Gear = included()
    small_tanks: SmallTanks = included()
    criteria: CurveCriteria = included()
    small_craft: SmallCraft = included()

    def applies(self) -> bool:
        """An exempt vessel need list no condition, but one that she lists is still worked."""
        return bool(self.number) or not self.exemption.granted()
