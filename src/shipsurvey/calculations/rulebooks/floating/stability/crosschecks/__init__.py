"""This book's crosschecks of the `stability` section."""

from shipsurvey.calculations.core import included
from shipsurvey.calculations.rulebooks.floating.machinery_inputs import MachineryInputs
from shipsurvey.calculations.rulebooks.floating.passengers import public_on_board
from shipsurvey.calculations.rulebooks.floating.stability import clauses
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.crosschecks.between import BetweenConditions
from shipsurvey.calculations.rulebooks.floating.stability.crosschecks.declared import Declared
from shipsurvey.calculations.rulebooks.floating.stability.crosschecks.people import People
from shipsurvey.calculations.rulebooks.floating.stability.crosschecks.working import Lanes, Lifts
from shipsurvey.calculations.rulebooks.floating.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.topsides import FloatingTopsides
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.crosschecks import Crosschecks
from shipsurvey.calculations.shared.stability.crosschecks.loads import Light, Loads
from shipsurvey.calculations.shared.stability.crosschecks.proportions import Load, Proportions
from shipsurvey.calculations.shared.stability.crosschecks.tanks import TankFit
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.loading import PERSON_T


class FloatingLoads(Loads):
    given: StabilityInputs

    def as_tested(self) -> Light:
        test = self.given.test
        return Light(test.weight_t, test.kg_m, paths(test, "weight_t", "kg_m"))


class FloatingProportions(Proportions):
    vessel: Vessel
    given: StabilityInputs

    def claimed_draught(self) -> tuple[float, str]:
        return self.given.simple.draught_m, self.given.simple.path("draught_m")

    def as_weighed(self) -> Load:
        return Load(self.given.test.weight_t, paths(self.given.test, "weight_t"))

    def people(self) -> Load:
        vessel = self.vessel
        public = public_on_board(self, vessel)
        luggage_kg = if_known(lambda: public * self.given.luggage_kg) or 0
        staff = if_known(lambda: vessel.staff) or 0
        stated = [vessel.path(name) for name in ("staff", "visitors", "max_passengers") if vessel.states(name)]
        return Load(PERSON_T * (staff + public) + luggage_kg / 1000, stated)


class FloatingTankFit(TankFit):
    vessel: Vessel

    def known_liquids(self) -> list[str]:
        if self.vessel.liquid_cargo:
            return [self.vessel.path("liquid_cargo")]
        if self.vessel.variant in ("bunkering", "lng_bunkering"):
            return [self.vessel.path("variant")]
        machinery = self.inputs_of("machinery", MachineryInputs)
        return [machinery.path("ballast_tanks")] if machinery.ballast_tanks else []


class FloatingCrosschecks(Crosschecks):
    citations = clauses.CROSSCHECKS
    condition = FloatingCondition

    topsides: FloatingTopsides = included()
    loads: FloatingLoads = included()
    proportions: FloatingProportions = included()
    tanks: FloatingTankFit = included()
    declared: Declared = included()
    between: BetweenConditions = included()
    people: People = included()
    lifts: Lifts = included()
    lanes: Lanes = included()
