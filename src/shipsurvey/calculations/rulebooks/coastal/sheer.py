"""Sheer (3.2.3)."""

from collections.abc import Sequence
from itertools import pairwise

from shipsurvey.calculations.core import value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.erections import Erections
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import Kind
from shipsurvey.calculations.rulebooks.coastal.tables import STANDARD_SHEER_AREA


def simpson(intervals: int) -> str:
    """The formula of a half length's area: Simpson's second rule where three intervals fit, and his first elsewhere."""
    threes = intervals // 3 if intervals % 3 == 0 else intervals % 2
    edges = [*range(0, 3 * threes, 3), *range(3 * threes, intervals + 1, 2)]
    panels = (
        f"3/8 × (y{a} + 3 × y{a + 1} + 3 × y{a + 2} + y{b})" if b - a == 3 else f"1/3 × (y{a} + 4 × y{a + 1} + y{b})"
        for a, b in pairwise(edges)
    )
    return f"a = L/{2 * intervals} × [{' + '.join(panels)}] / 1000"


class Sheer(Erections):
    @value("3.2.3.2(4)", "m²", zh="标准舷弧面积 A", en="Standard sheer area A")
    def standard_sheer_area_m2(self) -> float:
        return self.read(STANDARD_SHEER_AREA, self.length)

    @value("3.2.3.2(1)", "m²", zh="甲板的首舷弧面积", en="The deck's sheer area, forward", covers=["3.2.3.1"])
    def deck_sheer_fore_m2(self) -> float:
        return self._deck_sheer(forward=True)

    @value("3.2.3.2(1)", "m²", zh="甲板的尾舷弧面积", en="The deck's sheer area, aft")
    def deck_sheer_aft_m2(self) -> float:
        return self._deck_sheer(forward=False)

    def _deck_sheer(self, *, forward: bool) -> float:
        if not self.inputs.has("sheer_ordinates_mm"):
            return self.inputs.sheer_area_fore_m2 if forward else self.inputs.sheer_area_aft_m2
        ordinates = self.inputs.sheer_ordinates_mm
        middle = len(ordinates) // 2
        return self._area(ordinates[middle:] if forward else ordinates[middle::-1])

    def _area(self, from_amidships: Sequence[float]) -> float:
        heights = {f"y{station}": settled(y - from_amidships[0]) for station, y in enumerate(from_amidships)}
        return self.compute(simpson(len(heights) - 1), L=self.length, **heights)

    @value("3.2.3.2(3)", "m²", zh="计入的首舷弧面积", en="Sheer area counted, forward", covers=["3.2.3.2(2)"])
    def sheer_fore_m2(self) -> float:
        return self._with_credit(self.deck_sheer_fore_m2, "forecastle")

    @value("3.2.3.2(3)", "m²", zh="计入的尾舷弧面积", en="Sheer area counted, aft")
    def sheer_aft_m2(self) -> float:
        return self._with_credit(self.deck_sheer_aft_m2, "poop")

    def _with_credit(self, area: float, end: Kind) -> float:
        standard = self.standard_height_m
        for part in self.of_kind("full"):
            if part.height > standard:
                self.cite("3.2.3.2(2)")
                return self.compute(
                    "a = a′ + L × (h − h_s)/6", a_prime=area, L=self.length, h=part.height, h_s=standard
                )
        for part in self.of_kind(end)[:1]:
            if part.end_height > standard:
                return self.compute(
                    "a = a′ + (h − h_s) × min(L₁, 0.5 × L)/3",
                    a_prime=area,
                    h=part.end_height,
                    h_s=standard,
                    L1=part.length,
                    L=self.length,
                )
        return area

    @value(
        "3.2.3.3(1)",
        "m²",
        zh="舷弧面积不足（多余为负）",
        en="Sheer deficiency (negative for excess)",
        covers=["3.2.3.3(2)", "3.2.3.3(3)"],
    )
    def sheer_deficiency_m2(self) -> float:
        standard, fore, aft = self.standard_sheer_area_m2, self.sheer_fore_m2, self.sheer_aft_m2
        if aft > standard / 3 and fore < 2 * standard / 3:
            self.cite("3.2.3.3(2)")
            self.note("首舷弧不足，尾舷弧的多余不计。", "The sheer is short forward, so the excess aft does not count.")
            return self.compute("δ = 2 × A/3 − a_f", A=standard, a_f=fore)
        if fore > 2 * standard / 3 and aft < standard / 4:
            self.cite("3.2.3.3(3)")
            self.note(
                "尾舷弧小于 A/4：首舷弧的多余按比例计入，至 A/6 时不计。",
                "The sheer aft is under A/4: the excess forward counts in part, and not at all from A/6 down.",
            )
            share = self.compute("s = max(a_a − A/6, 0) / (A/4 − A/6)", a_a=aft, A=standard)
            return self.compute("δ = s × (2 × A/3 − a_f) + (A/3 − a_a)", s=share, A=standard, a_f=fore, a_a=aft)
        return self.compute("δ = A − (a_f + a_a)", A=standard, a_f=fore, a_a=aft)

    @value("3.2.3.3(4)", "mm", zh="舷弧修正", en="Sheer correction", covers=["3.2.3.3(5)"])
    def sheer_correction_mm(self) -> float:
        enclosed = min(self.length, settled(sum(part.length for part in self.of_kind())))
        full = self.compute("f_sheer = 500 × δ/L × (1.5 − S/L)", δ=self.sheer_deficiency_m2, L=self.length, S=enclosed)
        if full >= 0:
            return full
        self.cite("3.2.3.3(5)")
        self.rests_on(readings.EXCESS_SHEER)
        covered = self._covered_amidships()
        if not covered:
            self.note(
                "船中无封闭上层建筑，干舷不减少。", "No enclosed superstructure amidships, so nothing is deducted."
            )
            return 0.0
        return self.compute("f_sheer = max(f × S_mid / (0.2 × L), −1.25 × L)", f=full, S_mid=covered, L=self.length)

    def _covered_amidships(self) -> float:
        """The enclosed length within 0.1 L of amidships, provided that amidships itself is covered."""
        spans = sorted((p.from_bow, p.from_bow + p.length) for p in self.of_kind() if p.from_bow is not None)
        if not any(settled(start) <= settled(self.length / 2) <= settled(end) for start, end in spans):
            return 0
        covered, reached, limit = 0.0, 0.4 * self.length, 0.6 * self.length
        for start, end in spans:
            covered += max(0, min(end, limit) - max(start, reached))
            reached = max(reached, end)
        return settled(covered)
