"""Intact stability (Part 6)."""

from shipsurvey.calculations.rulebooks.fishing.stability.condition import Condition
from shipsurvey.calculations.rulebooks.fishing.stability.exemption import Exemption
from shipsurvey.calculations.rulebooks.fishing.stability.lightship import Lightship
from shipsurvey.calculations.rulebooks.fishing.stability.readings import READINGS
from shipsurvey.calculations.rulebooks.fishing.stability.report import StabilityReport

__all__ = ["READINGS", "SUBJECTS", "StabilityReport"]

SUBJECTS = (StabilityReport, Exemption, Lightship, Condition)
