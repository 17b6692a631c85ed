"""Roll, with this book's tables for one hull (7.2.4) and its formulae for two (7.2.5)."""

from shipsurvey.calculations.core import subclause
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.stability import tables
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.stability.roll import Factors, Roll


class FloatingRoll(Roll):
    c1_tables = tables.C1
    f_table = tables.F
    c3_formula = "C₃ = f + 0.0025 × min(B/d, 10)"
    c4_table = tables.C4

    vessel: Vessel

    def period_s(self) -> float:
        if not self._twin():
            return super().period_s()
        self.cite("7.2.5.2")
        return self.compute("T = 1.05 × B/√(GM₀)", B=self.vessel.breadth_m, GM0=self.initial.solid_gm_m)

    def factors(self, period_s: float) -> Factors:
        if not self._twin():
            return super().factors(period_s)
        self.cite("7.2.5")
        figures = self.hydrostatics.figures
        gap_m = figures.hull_gap_m
        demihull_m = self.compute("b = (B_s − W)/2", B_s=figures.waterline_breadth_m, W=gap_m)
        if demihull_m <= 0:
            raise self.case.refusal("片体内舷间距应小于水线宽", "hull_gap_m must be less than the waterline breadth")
        c2 = self._twin_c2(period_s)
        f3, f4 = self._twin_f3_f4(demihull_m, gap_m)
        c4 = self._twin_c4(demihull_m)
        return Factors(c2, self._twin_c3(f3, f4), c4)

    def _twin(self) -> bool:
        """A hull that is in two at the waterline is a twin, whatever the particulars call it."""
        if not self.case.from_hull:
            return self.vessel.catamaran
        in_two = self.hydrostatics.figures.hull_gap_m > 0
        if self.vessel.catamaran and not in_two:
            raise self.case.refusal(
                "双体设施的船体在水线处没有分开", "the hull of this catamaran is all one at the waterline"
            )
        return in_two

    @subclause("7.2.5.3")
    def _twin_c2(self, period_s: float) -> float:
        return self.compute(
            "C₂ = (0.21 + 0.26 × min(KG/d, 3.04)) × (1 − 0.363 × min(B/T², 1.2)²)",
            KG=self.loading.kg_m,
            d=self.loading.draught_m,
            B=self.vessel.breadth_m,
            T=period_s,
        )

    @subclause("7.2.5.4")
    def _twin_f3_f4(self, demihull_m: float, gap_m: float) -> tuple[float, float]:
        f3 = self.read(tables.TWIN_F3, self.compute("∛(V)/b", V=self.loading.displacement_t, b=demihull_m))
        f4 = self.read(tables.TWIN_F4, self.compute("W/b", W=gap_m, b=demihull_m))
        return f3, f4

    @subclause("7.2.5.4")
    def _twin_c3(self, f3: float, f4: float) -> float:
        return self.compute("C₃ = 0.024 × f₃ × f₄", f3=f3, f4=f4)

    @subclause("7.2.5.5")
    def _twin_c4(self, demihull_m: float) -> float:
        keels = self.compute("A_b/(L × b)", A_b=self.given.bilge_keel_area_m2, L=self.keel_length_m, b=demihull_m)
        return 0.9 if settled(keels) >= 0.03 else 1
