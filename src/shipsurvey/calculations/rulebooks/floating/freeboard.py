"""Minimum freeboard (chapter 6, section 4)."""

from shipsurvey.calculations.core import Curve, Finding, Reading, Subject, at_least, check, value
from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Grade, Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.draught import Laden, deepest_draught_m
from shipsurvey.text import Text

RAPIDS = Reading(
    "6.4.2.1",
    "急流航段的设施同时满足所在航区和航段的要求，取大者；航区与航段的载重线勘划在同一高度。",
    "In rapids, both the area and the grade of the rapids apply and the greater figure governs; "
    "their load lines are marked at one level.",
)
CRANE = Reading(
    "6.4.3.1",
    "设有起重设备时按公式计算，但不小于表 6.4.2.1 之值；仅对很短或很长的设施有影响。",
    "With a crane the formula applies, but never below Table 6.4.2.1; "
    "this matters only for a very short or very long facility.",
)
READINGS = (RAPIDS, CRANE)

_LENGTHS_M = (5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140)
_COLUMNS_MM = {
    "A": (295, 330, 355, 390, 490, 580, 660, 735, 795, 840, 880, 900, 920, 925, 925, 925),
    "B": (280, 315, 345, 375, 445, 505, 550, 590, 620, 640, 660, 665, 675, 680, 685, 690),
    "C": (160, 175, 185, 200, 240, 280, 330, 340, 350, 350, 355, 360, 360, 360, 360, 360),
    "J1": (325, 355, 385, 420, 485, 570, 655, 665, 675, 680, 685, 685, 690, 690, 690, 690),
    "J2": (275, 305, 335, 370, 435, 500, 555, 615, 625, 630, 635, 635, 640, 640, 640, 640),
}
MINIMUM_MM = {grade: Curve("6.4.2.1", _LENGTHS_M, column, flat_above=True) for grade, column in _COLUMNS_MM.items()}


class Freeboard(Laden):
    name = "freeboard"
    title = Text("干舷", "Freeboard")
    condition = FloatingCondition
    vessel: Vessel
    given: FreeboardInputs

    @value("6.1.3.1", "m", zh="计算型深", en="Freeboard depth")
    def depth_m(self) -> float:
        return self.compute("D₁ = D + t/1000", D=self.vessel.depth_m, t=self.vessel.deck_plate_mm)

    @value("6.4.2.1", zh="计算所按航区（段）", en="Governing grade")
    def grade(self) -> Grade:
        if not self.vessel.rapids:
            return self.vessel.area
        self.rests_on(RAPIDS)
        return max(self.vessel.grades, key=lambda grade: self.read(MINIMUM_MM[grade], self.vessel.length_m))

    @value("6.4.2.1", "mm", zh="表列干舷", en="Tabular freeboard")
    def tabular_mm(self) -> float:
        return self.read(MINIMUM_MM[self.grade], self.vessel.length_m)

    @value("6.4.3.1(1)", "mm", zh="起重设施停泊、避风状态干舷", en="Freeboard with a crane, moored or sheltering")
    def crane_mm(self) -> float:
        only_if(self.vessel.crane)
        return self.compute("F = −0.068 × L² + 16.65 × L + 220", L=self.vessel.length_m)

    @value("6.4.2.1", "mm", zh="最小干舷", en="Minimum freeboard", covers=["6.4.3.1(1)", "12.3.1.1"])
    def minimum_mm(self) -> int:
        if not self.vessel.crane:
            return int(self.compute("ceil(F)", F=self.tabular_mm))
        self.cite("6.4.3.1(1)")
        if self.tabular_mm > self.crane_mm:
            self.rests_on(CRANE)
        return int(self.compute("ceil(max(F_c, F))", F_c=self.crane_mm, F=self.tabular_mm))

    @value("6.4.1.2", "m", zh="满载吃水", en="Full-load draught")
    def draught_m(self) -> float:
        stability = self.inputs_of("stability", StabilityInputs)
        if self.conditions() or not (stability.has("simple") and stability.simple.has("draught_m")):
            return self.deepest_m()
        return max(stability.simple.draught_m, self.given.draught_m if self.given.has("draught_m") else 0)

    @value("6.4.1.2", "mm", zh="实际干舷", en="Freeboard at the full-load draught")
    def actual_mm(self) -> float:
        return self.at_draught(self.draught_m)

    @check("6.4.1.1", "mm", zh="最小干舷", en="Minimum freeboard", covers=["6.1.1.2"])
    def minimum(self) -> Finding:
        return at_least(self.least_allowed_mm(), lambda: self.actual_mm)

    @value("6.4.3.1(2)", "mm", zh="起重作业状态最小干舷", en="Minimum freeboard while lifting", certified=True)
    def minimum_lifting_mm(self) -> int:
        return int(self.compute("ceil(max(F/3, 200))", F=self.crane_mm))

    @value("6.4.3.1(2)", "mm", zh="起重作业状态实际干舷", en="Least freeboard while lifting")
    def lifting_mm(self) -> float:
        """A typed figure may rightly be the less, as when it allows for heel."""
        only_if(self.vessel.crane)
        draught_m = deepest_draught_m(one for one in self.conditions() if one.case.at_work)
        if draught_m is None:
            return self.given.lifting_freeboard_mm
        worked_mm = self.at_draught(draught_m)
        if not self.given.has("lifting_freeboard_mm"):
            return worked_mm
        return self.compute("min(F, F_stated)", F=worked_mm, F_stated=self.given.lifting_freeboard_mm)

    @check("6.4.3.1(2)", "mm", zh="起重作业状态干舷", en="Freeboard while lifting")
    def lifting(self) -> Finding:
        return at_least(self.minimum_lifting_mm, lambda: self.lifting_mm)

    def least_allowed_mm(self) -> int:
        """The geometric freeboard: the minimum, or the smaller one that an existing facility keeps."""
        earlier = self.given.previously_assigned_mm
        if earlier is None or earlier >= self.minimum_mm:
            return self.minimum_mm
        self.note(
            "现有设施保持原核定干舷（6.1.1.2）；验船师应核对原证书。",
            "An existing facility keeps its earlier freeboard (6.1.1.2); the surveyor must sight the old certificate.",
        )
        return earlier

    def at_draught(self, draught_m: float, subject: Subject | None = None) -> float:
        """The freeboard at a draught, shown in the working of `subject`."""
        return (subject or self).compute("1000 × (D₁ − d)", D1=self.depth_m, d=draught_m)
