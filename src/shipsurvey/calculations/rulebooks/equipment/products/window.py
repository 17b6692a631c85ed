"""Rectangular windows (chapter 8, section 9)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    at_least,
    check,
    deciding,
    for_surveyor,
    given,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products import glazed
from shipsurvey.calculations.rulebooks.equipment.products.glazed import Size
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

# Tables 4.8.27 and 4.8.28, by the shorter and the longer side in mm.
SIZES: dict[str, dict[tuple[float, float], Size]] = {
    "E": {
        (300, 425): Size(99, 10, 15, 4),
        (355, 500): Size(71, 10, 15, 4),
        (400, 560): Size(80, 12, 19, 4),
        (450, 630): Size(63, 12, 19, 4),
        (500, 710): Size(80, 15, None, 6),
        (560, 800): Size(64, 15, None, 6),
        (630, 900): Size(81, 19, None, 6),
        (710, 1000): Size(64, 19, None, 8),
    },
    "F": {
        (300, 425): Size(63, 8, 12, 4),
        (355, 500): Size(45, 8, 12, 4),
        (400, 560): Size(36, 8, 12, 4),
        (450, 630): Size(28, 8, 12, 4),
        (500, 710): Size(36, 10, 15, 6),
        (560, 800): Size(28, 10, 15, 6),
        (630, 900): Size(32, 12, 19, 6),
        (710, 1000): Size(25, 12, 19, 8),
        (800, 1100): Size(31, 15, None, 8),
    },
}
WATER_KPA = 25
STRENGTH_KPA = {"E": 75, "F": 35}  # Table 4.8.32

BETA = Reading(
    "8-903(1)",
    "图 4.8.8 缺失，系数 β 由用户输入。非标准尺寸的紧固件数按能容纳它的最小标准尺寸。",
    "Figure 4.8.8 is lost, so β is an input. A window of another size takes the fasteners of the smallest standard "
    "size that contains it.",
)


class WindowInputs(glazed.GlazedInputs):
    type: Literal["E", "F"] = given("类型", "Type")
    heated: bool = deciding("电热玻璃", "Heated glass", False)
    width_mm: float = given("公称宽度", "Nominal width", ge=50, le=5000)
    height_mm: float = given("公称高度", "Nominal height", ge=50, le=5000)
    beta: float = given(
        "系数 β（非标准尺寸，图 4.8.8）", "β from Figure 4.8.8, for a size not tabled", ge=0.28, le=0.76
    )
    holdback: bool = given("侧开窗有固定装置，或非侧开", "Has a hook to hold it open, or does not open sideways")
    strength_test_withstood: bool = given("样品通过强度试验", "The prototype withstood the strength test")
    heating_test_passed: bool = given("电热试验合格（ISO 3434）", "Passed the electrical tests of ISO 3434")


class Window(glazed.Glazed):
    name = "window"
    title = Text("方窗", "Window")
    section = 9
    given: WindowInputs

    def _sides(self) -> tuple[float, float]:
        return min(self.given.width_mm, self.given.height_mm), max(self.given.width_mm, self.given.height_mm)

    def _standard(self) -> bool:
        return self._sides() in SIZES[self.given.type]

    def size(self) -> Size:
        """Beyond the table it is the largest size, and `oversize` sends the window to a surveyor."""
        short, long = self._sides()
        sizes = SIZES[self.given.type]
        return sizes[next((sides for sides in sizes if short <= sides[0] and long <= sides[1]), max(sizes))]

    @value("8-903", "mm", zh="公称宽度", en="Nominal width", certified=True)
    def width_mm(self) -> float:
        return self.given.width_mm

    @value("8-903", "mm", zh="公称高度", en="Nominal height", certified=True)
    def height_mm(self) -> float:
        return self.given.height_mm

    @value("8-903(1)", "kPa", zh="最大许用压力", en="Greatest allowable pressure", certified=True)
    def allowable_pressure_kpa(self) -> float:
        if self._standard():
            return self.size().pressure_kpa
        self.rests_on(BETA)
        glass, beta, short = self.given.glass_mm, self.given.beta, self._sides()[0]
        return self.compute("p = floor(40000 × t² / (β × b²), 1)", t=glass, β=beta, b=short)

    @check("8-903", "mm", zh="玻璃厚度", en="Thickness of the glass")
    def glass(self) -> Finding:
        if self._standard():
            return self.glass_finding()
        if not self.given.obscured_inward:
            raise NotApplicable  # The certificate states the pressure that this glass allows.
        return for_surveyor(
            "公式不适用于磨砂面朝内的玻璃；验船师须确认其厚度和许用压力",
            "The formula is not for obscured glass facing in; a surveyor must confirm its thickness and pressure",
        )

    @check("8-903(3)", zh="大于标准尺寸的窗", en="A window larger than the standard sizes")
    def oversize(self) -> Finding:
        (short, long), largest = self._sides(), max(SIZES[self.given.type])
        if short <= largest[0] and long <= largest[1]:
            raise NotApplicable
        return for_surveyor("验船师须确认窗框和紧固件足够", "A surveyor must confirm that frame and fasteners suffice")

    @check("8-903(5)", zh="侧开窗的固定装置", en="Hook for a side-opening window")
    def holdback(self) -> Finding:
        only_if(self.given.hinged)
        return holds(lambda: self.given.holdback)

    @check("8-905.1", "kPa", zh="水密试验压力", en="Water test pressure")
    def water_pressure(self) -> Finding:
        return at_least(WATER_KPA, lambda: self.given.water_test_kpa)

    @check("8-905.2", "kPa", zh="强度试验压力", en="Strength test pressure")
    def strength_pressure(self) -> Finding:
        return at_least(STRENGTH_KPA[self.given.type], lambda: self.given.strength_test_kpa)

    @check("8-905.2", zh="强度试验", en="Strength test")
    def strength_test(self) -> Finding:
        return holds(lambda: self.given.strength_test_withstood)

    @check("8-905.4", zh="电热试验", en="Heating test")
    def heating_test(self) -> Finding:
        only_if(self.given.heated)
        return holds(lambda: self.given.heating_test_passed)


class Specimens(glazed.TensileTest):
    name = "window"
    section = 9
    given: WindowInputs
