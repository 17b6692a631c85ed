"""Which facilities the rules cover (1.1.2)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check, holds
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.text import Text


class Scope(Subject):
    name = "scope"
    title = Text("适用范围", "Scope")
    decides_scope = True
    vessel: Vessel

    @check("1.1.2.1", "m", zh="设施长下限", en="Least length")
    def least_length(self) -> Finding:
        return at_least(5, lambda: self.vessel.length_m)

    @check("1.1.2.1", zh="钢质", en="Built of steel")
    def steel(self) -> Finding:
        return holds(lambda: self.vessel.steel)
