"""Minimum freeboard (Part 3, chapter 3)."""

from collections.abc import Iterable
from functools import cached_property

from shipsurvey.calculations.core import Curve, Finding, Reading, Subject, at_least, check, subclause, value
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import Coaming, FreeboardInputs, Sill
from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.vessel import Grade, Vessel
from shipsurvey.calculations.shared.stability.draught import Laden
from shipsurvey.text import Text

STANDARD_HEIGHTS = Reading(
    "3-3.2.2.2",
    "条文中的“表 3.2.1”按表 2.2.1.1 理解；高于规定的围板或门槛不抵减干舷。",
    '"Table 3.2.1" is read as Table 2.2.1.1. A coaming or sill above the standard earns no credit.',
)
RAPIDS = Reading(
    "3-3.2.2.2",
    "急流航段船舶按所在航区和 J 级航段分别计算干舷，取大者。",
    "With rapids, the freeboard is worked for the area and for J, and the greater governs.",
)
READINGS = (STANDARD_HEIGHTS, RAPIDS)

_LENGTHS_M = (12, 20, 30)
DECKED_BASIC_MM = {
    "A": Curve("3-3.2.1", _LENGTHS_M, (240, 270, 330)),
    "B": Curve("3-3.2.1", _LENGTHS_M, (220, 250, 300)),
    "C": Curve("3-3.2.1", _LENGTHS_M, (150, 160, 200)),
    "J": Curve("3-3.2.1", _LENGTHS_M, (260, 300, 350)),
}
OPEN_BASIC_MM = {
    "A": Curve("3-3.2.1", _LENGTHS_M, (320, 400, 450)),
    "B": Curve("3-3.2.1", _LENGTHS_M, (260, 300, 350)),
    "C": Curve("3-3.2.1", _LENGTHS_M, (210, 250, 300)),
    "J": Curve("3-3.2.1", _LENGTHS_M, (310, 350, 380)),
}
# Table 2.2.1.1
OPEN_COAMING_MM = {"A": 450, "B": 350, "J": 350, "C": 230}
DECKED_COAMING_MM = {"A": 250, "B": 190, "J": 190, "C": 130}
SILL_MM = {"A": 190, "B": 150, "J": 150, "C": 80}


class Freeboard(Laden):
    name = "freeboard"
    title = Text("干舷", "Freeboard")
    condition = FishingCondition
    vessel: Vessel
    given: FreeboardInputs

    @value("3-1.2.1", "m", zh="计算型深", en="Freeboard depth")
    def depth_m(self) -> float:
        return self.compute("D₁ = D + t/1000", D=self.vessel.depth_m, t=self.vessel.deck_plate_mm)

    @value("3-3.2.1", zh="计算所按航区", en="Governing grade")
    def grade(self) -> Grade:
        if self.vessel.rapids:
            self.rests_on(RAPIDS)
            return max(self.vessel.grades, key=self._trial)
        return self.vessel.area

    @value("3-3.2.1", "mm", zh="基本干舷 F₀", en="Basic freeboard F₀")
    def basic_mm(self) -> float:
        return self._basic(self.grade)

    @value("3-3.2.2.1", "mm", zh="型深修正", en="Depth correction")
    def depth_correction_mm(self) -> float:
        return self.compute("f₁ = max(0, 60 × (D₁ − L/15))", D1=self.depth_m, L=self.vessel.length_m)

    @value(
        "3-3.2.2.2",
        "mm",
        zh="舱口围板及门槛高度修正",
        en="Coaming and sill correction",
        covers=["3-2.2.1.1"],
        readings=[STANDARD_HEIGHTS],
    )
    def coaming_correction_mm(self) -> float:
        return self._coaming_correction(self.grade)

    @value("3-3.2.2.3", "mm", zh="甲板线位置修正", en="Deck line correction")
    def deck_line_correction_mm(self) -> float:
        return self.compute("f₃ = 1000 × (D′ − D₁)", D_prime=self.deck_line_m, D1=self.depth_m)

    @value("3-3.1.1.1", "mm", zh="最小干舷", en="Minimum freeboard")
    def minimum_mm(self) -> int:
        return int(self.compute("ceil(F)", F=self._corrected(self.basic_mm, self.coaming_correction_mm)))

    @value("3-1.2.2", "m", zh="最大作业吃水", en="Deepest operating draught")
    def draught_m(self) -> float:
        return self.deepest_m()

    @value("3-1.2.2", "mm", zh="实际干舷", en="Freeboard at the deepest draught")
    def actual_mm(self) -> float:
        return self.at_draught(self.draught_m)

    @check("3-3.1.1.1", "mm", zh="最小干舷", en="Minimum freeboard", covers=["3-1.1.2.2"])
    def minimum(self) -> Finding:
        return at_least(self.least_allowed_mm(), lambda: self.actual_mm)

    def least_allowed_mm(self) -> int:
        earlier = self.given.previously_assigned_mm
        if earlier is None or earlier >= self.minimum_mm:
            return self.minimum_mm
        if self.vessel.new_vessel:
            self.note("新船不得沿用原核定干舷。", "A new vessel cannot keep an earlier freeboard.")
            return self.minimum_mm
        self.note(
            "现有船保持原核定干舷（3-1.1.2.2）；验船师应核对原证书。",
            "An existing vessel keeps its earlier freeboard (3-1.1.2.2); the surveyor must sight the old certificate.",
        )
        return earlier

    def at_draught(self, draught_m: float, subject: Subject | None = None) -> float:
        """The freeboard from the deck line at a draught, shown in the working of `subject`."""
        return (subject or self).compute("1000 × (D′ − d)", D_prime=self.deck_line_m, d=draught_m)

    @cached_property
    def deck_line_m(self) -> float:
        return self.given.deck_line_m or self.depth_m

    def _trial(self, grade: Grade) -> float:
        return self._corrected(self._basic(grade), self._coaming_correction(grade))

    @subclause("3-3.2.1")
    def _basic(self, grade: Grade) -> float:
        tables = OPEN_BASIC_MM if self.vessel.open_boat else DECKED_BASIC_MM
        return self.read(tables[grade], self.vessel.length_m)

    @subclause("3-3.2.2.2")
    def _coaming_correction(self, grade: Grade) -> float:
        coaming_mm = OPEN_COAMING_MM if self.vessel.open_boat else DECKED_COAMING_MM
        coamings = self._shortfalls(self.given.coamings, coaming_mm[grade])
        sills = self._shortfalls(self.given.sills, SILL_MM[grade])
        return self.total("f₂", coamings + sills)

    def _shortfalls(self, openings: Iterable[Coaming | Sill], standard_mm: float) -> list[float]:
        length_m = self.vessel.length_m
        return [
            self.compute("0.5 × s × (h_b − h_s)/L", s=low.length_m, h_b=standard_mm, h_s=low.height_mm, L=length_m)
            for low in openings
            if low.height_mm < standard_mm
        ]

    @subclause("3-3.1.1.1")
    def _corrected(self, basic_mm: float, coaming_correction_mm: float) -> float:
        return self.compute(
            "F = max(F₀ + f₁ + f₂ + f₃, F₀)",
            F0=basic_mm,
            f1=self.depth_correction_mm,
            f2=coaming_correction_mm,
            f3=self.deck_line_correction_mm,
        )
