"""How this book bounds the heel and corrects the curve of levers (7.2.1.3, 7.2.8, 7.3.2.1 and 7.3.4.5)."""

from functools import cached_property

from shipsurvey.calculations.rulebooks.floating.stability.cargo import BulkCargo
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.floatation import NEVER_DEG
from shipsurvey.calculations.shared.stability.levers import Levers

HIGHEST_SILL_M = 0.2
BULK_FLOODING_DEG = 20.0


class FloatingAngles(Angles):
    vessel: Vessel
    case: FloatingCase
    bulk: BulkCargo

    def heel_limit_deg(self) -> float:
        if not self.case.lifting:
            return 10
        self.cite("7.3.4.5")
        return 5 if self.vessel.crane == "slewing" else 3

    def flooding_limit_deg(self) -> float:
        return BULK_FLOODING_DEG if self.bulk.carried else NEVER_DEG

    def sill_counted_m(self, sill_m: float) -> float:
        return min(sill_m, HIGHEST_SILL_M)


class FloatingCurve(RightingCurve):
    close_step_deg = 2

    bulk: BulkCargo

    @cached_property
    def levers(self) -> Levers:
        return self.bulk.after_shifting(self.plain_levers)
