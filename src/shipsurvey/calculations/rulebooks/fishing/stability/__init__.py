"""Intact stability (Part 6)."""

from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks import FishingCrosschecks
from shipsurvey.calculations.rulebooks.fishing.stability.exemption import Exemption
from shipsurvey.calculations.rulebooks.fishing.stability.lightship import Lightship
from shipsurvey.calculations.rulebooks.fishing.stability.readings import READINGS
from shipsurvey.calculations.rulebooks.fishing.stability.report import FishingReport

__all__ = ["READINGS", "SUBJECTS", "FishingReport"]

SUBJECTS = (FishingReport, FishingCrosschecks, Exemption, Lightship, FishingCondition)
