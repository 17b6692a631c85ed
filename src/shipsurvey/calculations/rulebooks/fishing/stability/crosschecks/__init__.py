"""This book's crosschecks of the `stability` section."""

import re

from shipsurvey.calculations.core import included
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.piping_inputs import PipingInputs
from shipsurvey.calculations.rulebooks.fishing.stability import clauses
from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.exempted import Exempted
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.service import Service
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.trials import Trials
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.crosschecks import Crosschecks
from shipsurvey.calculations.shared.stability.crosschecks.loads import Light, Loads
from shipsurvey.calculations.shared.stability.crosschecks.proportions import Load, Proportions
from shipsurvey.calculations.shared.stability.crosschecks.tanks import TankFit
from shipsurvey.calculations.shared.stability.loading import PERSON_T


class FishingLoads(Loads):
    given: StabilityInputs

    def as_tested(self) -> Light:
        test = self.given.test
        only_if(test.method == "inclining")
        return Light(test.weight_t, test.kg_m, paths(test, "weight_t", "kg_m"))


class FishingProportions(Proportions):
    vessel: Vessel
    given: StabilityInputs

    def claimed_draught(self) -> tuple[float, str]:
        only_if(self.given.has("least_freeboard_m"))
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        return freeboard.draught_m, freeboard.path("draught_m")

    def as_weighed(self) -> Load:
        return Load(self.given.test.weight_t, paths(self.given.test, "weight_t"))

    def people(self) -> Load:
        return Load(PERSON_T * self.vessel.persons, paths(self.vessel, "persons"))


class FishingTankFit(TankFit):
    not_stores = re.compile("压载|污|ballast|sewage|sludge|bilge|oily", re.IGNORECASE)

    def known_liquids(self) -> list[str]:
        piping = self.inputs_of("piping", PipingInputs)
        return [piping.path("tanks")] if piping.tanks else []


class FishingCrosschecks(Crosschecks):
    citations = clauses.CROSSCHECKS
    condition = FishingCondition

    loads: FishingLoads = included()
    proportions: FishingProportions = included()
    tanks: FishingTankFit = included()
    trials: Trials = included()
    service: Service = included()
    exempted: Exempted = included()
