"""Which vessels the rules cover (Part 1, 1.3.2)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, below, check
from shipsurvey.calculations.rulebooks.fishing.electrical import ElectricalInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.text import Text

MOST_GENERATOR_KW = 15


class Scope(Subject):
    name = "scope"
    title = Text("适用范围", "Scope")
    decides_scope = True
    vessel: Vessel

    @check("1-1.3.2", "m", zh="船长下限", en="Least length")
    def least_length(self) -> Finding:
        return at_least(12, lambda: self.vessel.length_m)

    @check("1-1.3.2", "m", zh="船长上限", en="Greatest length")
    def greatest_length(self) -> Finding:
        return below(30, lambda: self.vessel.length_m)

    @check("1-1.3.2", "kW", zh="主机单机额定功率", en="Power of the largest main engine")
    def engine_power(self) -> Finding:
        return at_most(220, lambda: max(self.vessel.engine_powers_kw) if self.vessel.powered else 0)

    @check("1-1.3.2", "kW", zh="电站容量", en="Generating capacity")
    def generator(self) -> Finding:
        electrical = self.inputs_of("electrical", ElectricalInputs)
        if not self.vessel.has("generator_kw") and electrical.has("generators_kw"):
            return at_most(MOST_GENERATOR_KW, self.total("ΣP", electrical.generators_kw))
        return at_most(MOST_GENERATOR_KW, lambda: self.vessel.generator_kw)
