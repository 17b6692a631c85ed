"""Intact stability (chapter 7 and 12.3.2)."""

from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.crosschecks import FloatingCrosschecks
from shipsurvey.calculations.rulebooks.floating.stability.lanes import Lane
from shipsurvey.calculations.rulebooks.floating.stability.lightship import Lightship, SimpleCriterion
from shipsurvey.calculations.rulebooks.floating.stability.readings import READINGS
from shipsurvey.calculations.rulebooks.floating.stability.report import FloatingReport

__all__ = ["READINGS", "SUBJECTS", "FloatingReport"]

SUBJECTS = (FloatingReport, FloatingCrosschecks, SimpleCriterion, Lightship, Lane, FloatingCondition)
