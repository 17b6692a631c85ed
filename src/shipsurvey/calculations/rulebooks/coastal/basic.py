"""The basic freeboard and the correction for fullness (3.1, 3.2.1)."""

from shipsurvey.calculations.core import Subject, value
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.tables import K_A, K_B

REDUCTIONS = {"B-60": ("3.1.3.3", "K = K_B − 0.6 × (K_B − K_A)"), "B-100": ("3.1.3.4", "K = K_B − 1.0 × (K_B − K_A)")}


class Basic(Subject):
    hull: Hull

    @value(
        "3.1.3.2",
        zh="系数 K",
        en="Coefficient K",
        covers=["3.1.2.3", "3.1.3.3", "3.1.3.4", "3.1.7.1", "App1", "App2"],
        readings=[readings.K_TABLES],
    )
    def k(self) -> float:
        kind, length = self.hull.worked_as, self.hull.length
        if kind == "A":
            self.cite("3.1.2.3")
            return self.read(K_A, length)
        type_b = self.read(K_B, length)
        if 160 < length < 162 or 173 < length < 175:
            self.rests_on(readings.K_MISPRINTS)
        if kind == "B":
            return type_b
        if length <= 100:
            self.note("船长不超过 100 m，K 值不得减少。", "K is not reduced for a ship of 100 m or less.")
            return type_b
        clause, formula = REDUCTIONS[kind]
        self.cite(clause)
        return self.compute(formula, K_B=type_b, K_A=self.read(K_A, length))

    @value("3.1.1.1", "mm", zh="基本干舷", en="Basic freeboard")
    def basic_mm(self) -> float:
        return self.compute("F₀ = K × D₁", K=self.k, D1=self.hull.depth)

    @value("3.2.1.1", "mm", zh="方形系数修正", en="Block coefficient correction")
    def block_correction_mm(self) -> float:
        return self.compute("f_block = 0.6 × F₀ × (max(C_b, 0.68) − 0.68)", F0=self.basic_mm, C_b=self.hull.block)
