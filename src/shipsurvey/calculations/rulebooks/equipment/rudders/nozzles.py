"""Propeller nozzles (section 11)."""

from shipsurvey.calculations.core import Finding, Reading, at_least, below, check, subclause, value
from shipsurvey.calculations.rulebooks.equipment.parts import ROLLED_FACTOR
from shipsurvey.calculations.rulebooks.equipment.rudders import fitting_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import Loads, RudderSubject
from shipsurvey.calculations.shared.common import referred
from shipsurvey.text import Text

UNIT = Reading("1-1104", "W 的单位为 cm³。", "W is in cm³.")
READINGS = (UNIT,)
ZONE_FACTOR = {1: 0.5, 2: 1.0, 3: 0.5, 4: 0.35}


class Nozzle(RudderSubject):
    title = Text("螺旋桨导流罩", "Propeller nozzle")
    each = "nozzles"
    item: inputs.Nozzle
    loads: Loads

    def applies(self) -> bool:
        return True

    @check("1-1101", "m", zh="内径", en="Inside diameter")
    def bore(self) -> Finding:
        return referred(
            below(5, lambda: self.item.bore_m),
            "内径 5 m 及以上的导流罩须经船级社另行认可。",
            "A nozzle of 5 m or more needs the society's own approval.",
        )

    @value("1-1102", "kN/m²", zh="螺旋桨区域的设计压力", en="Design pressure round the propeller")
    def pressure_kpa(self) -> float:
        loading = self.compute("q = N/(π × D²/4)", N=self.item.power_kw, D=self.item.propeller_m)
        return self.compute("P_d0 = max(0.21 − 0.0002 × q, 0.1) × q", q=loading)

    @check("1-1103(1)", "mm", zh="区域 1 板厚", en="Plating in zone 1")
    def zone_1(self) -> Finding:
        return at_least(self._plate(1), lambda: self.item.zone_1_mm)

    @check("1-1103(1)", "mm", zh="区域 2 板厚", en="Plating in zone 2")
    def zone_2(self) -> Finding:
        return at_least(self._plate(2), lambda: self.item.zone_2_mm)

    @check("1-1103(1)", "mm", zh="区域 3 板厚", en="Plating in zone 3")
    def zone_3(self) -> Finding:
        return at_least(self._plate(3), lambda: self.item.zone_3_mm)

    @check("1-1103(1)", "mm", zh="区域 4 板厚", en="Plating in zone 4")
    def zone_4(self) -> Finding:
        return at_least(self._plate(4), lambda: self.item.zone_4_mm)

    @check("1-1103(2)", "mm", zh="环形加强材厚度", en="Thickness of the ring webs")
    def webs(self) -> Finding:
        return at_least(self._plate(3), lambda: self.item.web_mm)

    @check("1-1104", "cm³", zh="剖面模数", en="Section modulus", readings=[UNIT])
    def modulus(self) -> Finding:
        required = self.compute(
            "W = n × d² × b × V²",
            n=1 if self.item.steering else 0.7,
            d=self.item.bore_m,
            b=self.item.length_m,
            V=self.loads.speed_ahead_kn,
        )
        return at_least(required, lambda: self.item.modulus_cm3)

    @subclause("1-1103(1)")
    def _plate(self, zone: int) -> float:
        net = self.compute(
            "t₀ = 5 × a × √(c × P_d0)", a=self.item.web_spacing_m, c=ZONE_FACTOR[zone], P_d0=self.pressure_kpa
        )
        allowance = 1.5
        if net > 10:
            allowance = self.compute("t_k = min(0.1 × (t₀/√(k) + 5), 3)", t0=net, k=ROLLED_FACTOR[self.item.grade])
        return self.compute("t = max(t₀ + t_k, 7.5)", t0=net, t_k=allowance)
