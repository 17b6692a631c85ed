"""Which ships Part 3 covers (1.1.1.1)."""

from shipsurvey.calculations.core import Finding, Subject, check, holds
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.text import Text


class Scope(Subject):
    name = "scope"
    title = Text("适用范围", "Scope")
    decides_scope = True
    vessel: Vessel

    @check("1.1.1.1", zh="非高速船", en="Not a high-speed craft")
    def not_high_speed(self) -> Finding:
        return holds(lambda: not self.vessel.high_speed)
