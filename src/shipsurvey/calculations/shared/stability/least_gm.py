"""The criterion of initial stability."""

from shipsurvey.calculations.core import BY_BOOK, Finding, Subject, at_least, check
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.upright import InitialStability

LEAST_GM_M = 0.2


class LeastGM(Subject):
    case: Case
    initial: InitialStability

    @check(BY_BOOK, "m", zh="初稳性高度", en="Metacentric height")
    def gm(self) -> Finding:
        self.case.require_basic()
        return at_least(LEAST_GM_M, lambda: self.initial.gm_m)
