"""This book's crosschecks of the `stability` section."""

import re

from shipsurvey.calculations.core import (
    included,
)
from shipsurvey.calculations.rulebooks.fishing.piping_inputs import PipingInputs
from shipsurvey.calculations.rulebooks.fishing.stability import clauses
from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.service import Service
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.trials import Trials
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.crosschecks import Crosschecks
from shipsurvey.calculations.shared.stability.crosschecks.common import paths
from shipsurvey.calculations.shared.stability.crosschecks.loads import Light, Loads
from shipsurvey.calculations.shared.stability.crosschecks.tanks import TankFit


class FishingLoads(Loads):
    given: StabilityInputs

    def as_tested(self) -> Light:
        test = self.given.test
        only_if(test.method == "inclining")
        return Light(test.weight_t, test.kg_m, paths(test, "weight_t", "kg_m"))


class FishingTankFit(TankFit):
    not_stores = re.compile("压载|污|ballast|sewage|sludge|bilge|oily", re.IGNORECASE)

    def known_liquids(self) -> list[str]:
        piping = self.inputs_of("piping", PipingInputs)
        return [piping.path("tanks")] if piping.tanks else []


class FishingCrosschecks(Crosschecks):
    citations = clauses.CROSSCHECKS
    condition = FishingCondition

    loads: FishingLoads = included()
    tanks: FishingTankFit = included()
    trials: Trials = included()
    service: Service = included()
