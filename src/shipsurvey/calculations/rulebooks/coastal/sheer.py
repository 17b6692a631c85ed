"""Sheer (3.2.3)."""

from collections.abc import Sequence

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.erections import Erections
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import (
    FreeboardInputs,
    Kind,
)
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.superstructures import Superstructures
from shipsurvey.calculations.rulebooks.coastal.tables import (
    STANDARD_SHEER_AREA,
)


def simpson(intervals: int) -> str:
    """The formula of a half length's area: Simpson's second rule where three intervals fit, and his first elsewhere."""
    by_second_rule = intervals if intervals % 3 == 0 else 3 * (intervals % 2)
    panels = [f"3/8 × (y{a} + 3 × y{a + 1} + 3 × y{a + 2} + y{a + 3})" for a in range(0, by_second_rule, 3)]
    panels += [f"1/3 × (y{a} + 4 × y{a + 1} + y{a + 2})" for a in range(by_second_rule, intervals - 1, 2)]
    return f"a = L/{2 * intervals} × [{' + '.join(panels)}] / 1000"


class Sheer(Subject):
    name = "freeboard"
    given: FreeboardInputs
    hull: Hull
    superstructures: Superstructures
    erections: Erections

    @value("3.2.3.2(4)", "m²", zh="标准舷弧面积 A", en="Standard sheer area A")
    def standard_sheer_area_m2(self) -> float:
        return self.read(STANDARD_SHEER_AREA, self.hull.length)

    @value("3.2.3.2(1)", "m²", zh="甲板的首舷弧面积", en="The deck's sheer area, forward", covers=["3.2.3.1"])
    def deck_sheer_fore_m2(self) -> float:
        return self.deck_area(forward=True)

    @value("3.2.3.2(1)", "m²", zh="甲板的尾舷弧面积", en="The deck's sheer area, aft")
    def deck_sheer_aft_m2(self) -> float:
        return self.deck_area(forward=False)

    def deck_area(self, *, forward: bool) -> float:
        if not self.given.has("sheer_ordinates_mm"):
            return self.given.sheer_area_fore_m2 if forward else self.given.sheer_area_aft_m2
        ordinates = self.given.sheer_ordinates_mm
        middle = len(ordinates) // 2
        return self._area(ordinates[middle:] if forward else ordinates[middle::-1])

    def _area(self, from_amidships: Sequence[float]) -> float:
        heights = {f"y{station}": settled(y - from_amidships[0]) for station, y in enumerate(from_amidships)}
        return self.compute(simpson(len(heights) - 1), L=self.hull.length, **heights)

    @value("3.2.3.2(3)", "m²", zh="计入的首舷弧面积", en="Sheer area counted, forward", covers=["3.2.3.2(2)"])
    def sheer_fore_m2(self) -> float:
        return self._with_credit(self.deck_sheer_fore_m2, "forecastle")

    @value("3.2.3.2(3)", "m²", zh="计入的尾舷弧面积", en="Sheer area counted, aft")
    def sheer_aft_m2(self) -> float:
        return self._with_credit(self.deck_sheer_aft_m2, "poop")

    def _with_credit(self, area: float, end: Kind) -> float:
        """A superstructure that is higher than the standard counts as sheer."""
        standard = self.superstructures.standard_height_m
        for full in self.erections.of_kind("full"):
            if full.height > standard:
                self.cite("3.2.3.2(2)")
                return self.compute(
                    "a = a′ + L × (h − h_s)/6", a_prime=area, L=self.hull.length, h=full.height, h_s=standard
                )
        at_end = self.erections.of_kind(end)
        if not at_end or at_end[0].end_height <= standard:
            return area
        return self.compute(
            "a = a′ + (h − h_s) × min(L₁, 0.5 × L)/3",
            a_prime=area,
            h=at_end[0].end_height,
            h_s=standard,
            L1=at_end[0].length,
            L=self.hull.length,
        )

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
        full = self._full_correction()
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
        return self.compute(
            "f_sheer = max(f × S_mid / (0.2 × L), −1.25 × L)", f=full, S_mid=covered, L=self.hull.length
        )

    @subclause("3.2.3.3(1)")
    def _full_correction(self) -> float:
        length = self.hull.length
        enclosed = min(length, settled(sum(erection.length for erection in self.erections.enclosed)))
        deficiency = self.sheer_deficiency_m2
        symbol = "f_sheer" if deficiency >= 0 else "f"  # For an excess, 3.2.3.3(5) has yet to reduce it.
        return self.compute(f"{symbol} = 500 × δ/L × (1.5 − S/L)", δ=deficiency, L=length, S=enclosed)

    def _covered_amidships(self) -> float:
        """The enclosed length within 0.1 L of amidships, provided that amidships itself is covered."""
        spans = sorted(
            (erection.from_bow, erection.from_bow + erection.length)
            for erection in self.erections.enclosed
            if erection.from_bow is not None
        )
        if not any(settled(start) <= settled(self.hull.length / 2) <= settled(end) for start, end in spans):
            return 0
        covered, reached, limit = 0.0, 0.4 * self.hull.length, 0.6 * self.hull.length
        for start, end in spans:
            covered += max(0, min(end, limit) - max(start, reached))
            reached = max(reached, end)
        return settled(covered)
