"""Copies of a loading condition with one thing changed, to which the book's own checks can be put."""

from contextlib import suppress
from typing import TypeVar

from shipsurvey.calculations.core import MissingInput, Subject
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.tanks import Tanks
from shipsurvey.calculations.shared.stability.upright import Hydrostatics
from shipsurvey.calculations.shared.stability.wind import WindLoad
from shipsurvey.calculations.shared.stability.windage import Windage

C = TypeVar("C", bound=Subject)

UNMOVED_BY_KG = (Tanks, Hydrostatics, Angles, Windage, WindLoad)
"""A trial of another KG shares these with the actual condition, so nothing in them may depend on the height of G."""


def with_kg(condition: C, kg_m: float) -> C:
    """The same weight at another height, at the same waterline."""
    trial = condition.afresh(keeping=UNMOVED_BY_KG)
    actual, tried = condition.other(Loading), trial.other(Loading)
    tried.kg_m = kg_m
    tried.displacement_t = actual.displacement_t
    with suppress(MissingInput):  # A booklet's condition may fail without ever stating its draught.
        tried.draught_m = actual.draught_m
    return trial


def at_draught(condition: C, draught_m: float) -> C:
    """The same load made lighter, at the same trim and KG.

    A stated flooding angle is kept, which errs on the safe side, and a stated windage gains the side that emerges.
    """
    trial = condition.afresh()
    actual, tried = condition.other(Loading), trial.other(Loading)
    trim_m, form = actual.floatation.trim_m, actual.body.form
    _, tcg_m, _ = actual.gravity_m
    tried.draught_m = draught_m
    tried.displacement_t = form.volume_m3(draught_m, trim_m)
    tried.kg_m = actual.kg_m
    tried.gravity_m = form.balancing_lcg_m(draught_m, trim_m, actual.kg_m), tcg_m, actual.kg_m
    trial.other(Windage).stated_draught_m = actual.draught_m
    return trial
