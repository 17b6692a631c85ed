"""One loading condition under this book (chapter 7 and 12.3.2)."""

from shipsurvey.calculations.core import included
from shipsurvey.calculations.rulebooks.floating.stability import clauses
from shipsurvey.calculations.rulebooks.floating.stability.cargo import BulkCargo, LiquidCargo
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.crane import Crane, CraneWind
from shipsurvey.calculations.rulebooks.floating.stability.criteria import CurveCriteria
from shipsurvey.calculations.rulebooks.floating.stability.crowding import Crowding
from shipsurvey.calculations.rulebooks.floating.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.lightship import SimpleCriterion
from shipsurvey.calculations.rulebooks.floating.stability.loading import FloatingLoading
from shipsurvey.calculations.rulebooks.floating.stability.righting import FloatingAngles, FloatingCurve
from shipsurvey.calculations.rulebooks.floating.stability.roll import FloatingRoll
from shipsurvey.calculations.rulebooks.floating.stability.shelter import Shelter
from shipsurvey.calculations.rulebooks.floating.stability.steady_heel import SteadyHeel
from shipsurvey.calculations.rulebooks.floating.stability.topsides import FloatingTopsides
from shipsurvey.calculations.rulebooks.floating.stability.traffic import Traffic
from shipsurvey.calculations.rulebooks.floating.stability.weather import (
    FloatingRapids,
    FloatingWeather,
    FloatingWindage,
    FloatingWindLoad,
)
from shipsurvey.calculations.shared.stability.condition import Condition


class FloatingCondition(Condition):
    citations = clauses.CONDITION
    given: StabilityInputs
    simple_criterion: SimpleCriterion

    # Shared parts, as this book words them.
    case: FloatingCase = included()
    loading: FloatingLoading = included()
    topsides: FloatingTopsides = included()
    angles: FloatingAngles = included()
    curve: FloatingCurve = included()
    windage: FloatingWindage = included()
    roll: FloatingRoll = included()
    wind_load: FloatingWindLoad = included()
    weather: FloatingWeather = included()
    rapids: FloatingRapids = included()

    # Its own parts.
    criteria: CurveCriteria = included()
    steady_heel: SteadyHeel = included()
    shelter: Shelter = included()
    crowding: Crowding = included()
    bulk: BulkCargo = included()
    liquid_cargo: LiquidCargo = included()
    crane_wind: CraneWind = included()
    crane: Crane = included()
    traffic: Traffic = included()

    def applies(self) -> bool:
        """A facility that meets the simple criterion need list no condition, but one that it lists is still worked."""
        return bool(self.number) or not self.simple_criterion.met()
