"""Intact stability (chapter 7 and 12.3.2)."""

from shipsurvey.calculations.rulebooks.floating.stability.condition import Condition
from shipsurvey.calculations.rulebooks.floating.stability.lightship import Lightship, SimpleCriterion
from shipsurvey.calculations.rulebooks.floating.stability.readings import READINGS
from shipsurvey.calculations.rulebooks.floating.stability.report import StabilityReport
from shipsurvey.calculations.rulebooks.floating.stability.traffic import Lane

__all__ = ["READINGS", "SUBJECTS", "StabilityReport"]

SUBJECTS = (StabilityReport, SimpleCriterion, Lightship, Lane, Condition)
