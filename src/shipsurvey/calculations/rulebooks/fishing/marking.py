"""Load line marks (Part 3, 1.3) and draught marks (Part 3, chapter 4)."""

import math
from typing import Literal, Self

from pydantic import model_validator

from shipsurvey.calculations.core import (
    Drawing,
    Finding,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    deciding,
    figure,
    given,
    holds,
    optional,
    value,
)
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.rulebooks.fishing.assignment import Assignment
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.inland import RING_MM, load_line_sheet
from shipsurvey.calculations.shared.marks import LINE_MM, MarkSheet
from shipsurvey.calculations.shared.stability.upright import Hydrostatics
from shipsurvey.errors import InputError
from shipsurvey.text import Text

LAYOUT = Reading(
    "3-1.3.1.2",
    "原图缺失，标志按条文绘制：Z、Y 分列圆环两侧；急流航段不另加字母；"
    "航区字母缩小到 40 mm 仍放不下时，移至圆环右侧。敞口船同样勘划。",
    "The figure is lost, so the mark is drawn from the text: Z and Y flank the ring, rapids add no letter, and an area "
    "letter that would be under 40 mm high moves to the right of the ring. Open boats are marked too.",
)
SCALE = Reading(
    "3-4.2.1",
    "原图缺失，标线的长度、宽度和数字的间隔仅为示意。吃水标志最低划至龙骨线。",
    "The figure is lost, so the size of the lines and the spacing of the numerals are only indicative. The scale need "
    "not go below the keel line.",
)
READINGS = (LAYOUT, SCALE)

LETTER_MM, LEAST_LETTER_MM, CLEAR_MM = 100, 40, 10
ENDS = {"bow": Text("艏", "Bow"), "stern": Text("艉", "Stern")}
SHADES = {"dark": Text("暗色", "Dark"), "light": Text("浅色", "Light")}
COLOURS = {"white": Text("白色", "White"), "yellow": Text("黄色", "Yellow"), "black": Text("黑色", "Black")}


class Scale(Section):
    end: Literal["bow", "stern"] = given("位置", "Where", choices=ENDS)
    least_draught_m: float = given(
        "该处最小吃水", "Least draught there", ge=0, le=10, instead=("stability.conditions",)
    )
    greatest_draught_m: float = given(
        "该处最大吃水", "Greatest draught there", gt=0, le=10, instead=("stability.conditions",)
    )
    lowest_mark_m: float = given("最低标线", "Lowest mark", ge=0, le=15)
    highest_mark_m: float = given("最高标线", "Highest mark", gt=0, le=15)
    spacing_mm: float = given("横标线间距", "Spacing of the marks", gt=0, le=5000)
    projection_m: float = deciding(
        "构件低于龙骨线的尺寸", "How far any part projects below the keel line", 0, ge=0, le=5
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.has("least_draught_m", "greatest_draught_m") and self.least_draught_m > self.greatest_draught_m:
            raise InputError(
                "marks.draught_scales：该处最小吃水不得大于该处最大吃水",
                "marks.draught_scales: least_draught_m must not exceed greatest_draught_m",
            )
        return self


class MarksInputs(Section):
    freeboard_mm: float = given("实船勘划的干舷", "Freeboard as marked on the side", gt=0, le=20_000, per_vessel=True)
    ring: bool = given("勘划圆环", "The ring is marked")
    side: Literal["dark", "light"] = given("船舷底色", "Shade of the side", choices=SHADES)
    colour: Literal["white", "yellow", "black"] = given("标志颜色", "Colour of the marks", choices=COLOURS)
    draught_marks_impracticable: bool = optional(
        "木质船勘划吃水标志有困难", "Draught marks are impracticable on this wooden hull", False, per_vessel=True
    )
    draught_scales: list[Scale] = given("吃水标志", "Draught marks", max_length=4)


class LoadLine(Subject):
    name = "marks"
    title = Text("载重线与吃水标志", "Load line and draught marks")
    vessel: Vessel
    given: MarksInputs
    assignment: Assignment

    def applies(self) -> bool:
        return not self.vessel.known_wooden

    @check("3-1.1.2.1", "mm", zh="勘划的干舷", en="Freeboard as marked", covers=["3-1.3.7.2"])
    def freeboard(self) -> Finding:
        return at_least(self.assignment.assigned_mm, lambda: self.given.freeboard_mm)

    @check("3-1.3.3.1", zh="勘划圆环", en="Ring marked", covers=["3-1.3.7.1"])
    def ring(self) -> Finding:
        only_if(self.vessel.length_m >= 24)
        return holds(lambda: self.given.ring)

    @figure("3-1.3.1", zh="载重线标志", en="Load line mark", covers=["3-1.3.2", "3-1.3.3", "3-1.3.4", "3-1.3.5"])
    def load_line(self) -> Drawing:
        self.rests_on(LAYOUT)
        optional_ring = self.vessel.length_m < 24
        left_out = self.given.has("ring") and not self.given.ring
        ring = not (optional_ring and left_out)
        freeboard_mm, radius = self.assignment.assigned_mm, RING_MM / 2
        sheet = load_line_sheet(freeboard_mm, ring=ring)
        sheet.letters("Z", (-radius - CLEAR_MM, CLEAR_MM), anchor="end")
        sheet.letters("Y", (radius + CLEAR_MM, CLEAR_MM))
        floor = radius if ring else 0
        room = freeboard_mm - LINE_MM - floor
        height = min(LETTER_MM, (room - 2 * CLEAR_MM) // 5 * 5)
        if height < LEAST_LETTER_MM:
            height = LETTER_MM
            sheet.letters(self.vessel.area, (radius + 100, -LINE_MM - CLEAR_MM - height))
        else:
            foot = floor + min((room - height) / 2, LINE_MM)
            sheet.letters(self.vessel.area, (0, foot), height, 0.6 * height, "middle")
        sizes = Text(
            "线宽 25；Z、Y 为 100 × 60；{0} 为 {1:g} × {2:g}", "Lines 25 wide; Z and Y 100 × 60; {0} {1:g} × {2:g}"
        )
        sheet.caption(sizes.format(self.vessel.area, height, 0.6 * height))
        if ring and optional_ring:
            sheet.caption(Text("船长小于 24 m，圆环可免划", "Under 24 m the ring may be left out"))
        return sheet.drawing()


class _Draught(Subject):
    name = "marks"
    vessel: Vessel
    given: MarksInputs

    def applies(self) -> bool:
        return not (self.vessel.known_wooden and self.given.draught_marks_impracticable)


class Marking(_Draught):
    title = Text("标志的勘划", "Marking")

    @check("3-1.3.6.2", zh="标志颜色", en="Colour of the marks", covers=["3-4.1.5"])
    def colour(self) -> Finding:
        if self.given.side == "dark":
            return holds(lambda: self.given.colour != "black", Text("白色或黄色", "white or yellow"))
        return holds(lambda: self.given.colour == "black", Text("黑色", "black"))

    @check("3-4.1.1", zh="艏、艉均有吃水标志", en="Draught marks at bow and stern", covers=["3-4.1.6"])
    def both_ends(self) -> Finding:
        return holds(lambda: {scale.end for scale in self.given.draught_scales} == ENDS.keys())


class DraughtScale(_Draught):
    title = Text("吃水标志", "Draught marks")
    each = "draught_scales"
    item: Scale
    freeboard: Freeboard

    @value("3-4.1.3", "m", zh="至少向下勘划至", en="Mark down to")
    def from_m(self) -> float:
        derived = [] if self.item.has("least_draught_m") else self._draughts_here()
        return self.compute("max(d − 0.2, 0)", d=min(derived) if derived else self.item.least_draught_m)

    @value("3-4.1.3", "m", zh="至少向上勘划至", en="Mark up to")
    def to_m(self) -> float:
        derived = [] if self.item.has("greatest_draught_m") else self._draughts_here()
        return self.compute("d + 0.2", d=max(derived) if derived else self.item.greatest_draught_m)

    @value("3-4.2.3", zh="标志上方的加注", en="Note above the marks")
    def projection(self) -> str:
        only_if(self.item.projection_m)
        return f"(+{shown(self.item.projection_m)}m)"

    @check("3-4.1.3", "m", zh="最低标线", en="Lowest mark")
    def lowest(self) -> Finding:
        return at_most(self.from_m, lambda: self.item.lowest_mark_m)

    @check("3-4.1.3", "m", zh="最高标线", en="Highest mark")
    def highest(self) -> Finding:
        return at_least(self.to_m, lambda: self.item.highest_mark_m)

    @check("3-4.2.4", "mm", zh="横标线间距", en="Spacing of the marks")
    def spacing(self) -> Finding:
        return at_most(100, lambda: self.item.spacing_mm)

    @figure("3-4.2.1", zh="吃水标志", en="Draught marks", covers=["3-4.2.2"])
    def scale(self) -> Drawing:
        """Seen from starboard, so the bow is to the right. The perpendicular is at x = 0."""
        self.rests_on(SCALE)
        low = math.floor(round(self.from_m * 1000) / 100) * 100
        high = math.ceil(round(self.to_m * 1000) / 100) * 100
        outward = 1 if self.item.end == "bow" else -1
        sheet = MarkSheet(text_mm=max(22, (high - low) / 30))
        sheet.post(min(0, outward * LINE_MM), low, high)
        for level in range(low, high + 1, 100):
            numbered = level % 200 == 0
            sheet.bar(0, -outward * (260 if numbered else 60), level)
            if numbered:
                sheet.letters(f"{level / 1000:.1f}", (-outward * 170, level), anchor="middle", gap=15)
        sheet.height(low, low + 100, outward * (LINE_MM + 2 * sheet.text_mm), start=outward * LINE_MM)
        if self.item.projection_m:
            sheet.letters(self.projection, (-outward * 130, high + 140), anchor="middle", gap=15)
        sheet.caption(
            Text("右舷，{}垂线处；数字 100 × 60 mm", "{}, starboard side; numerals 100 × 60 mm").format(
                ENDS[self.item.end]
            )
        )
        return sheet.drawing()

    def _draughts_here(self) -> list[float]:
        """At this end, to the millimetre: in each loading condition with its trim, and level at the deepest."""
        conditions = self.freeboard.conditions()
        if not conditions:
            return []
        self.note(
            "该处吃水按各装载情况的吃水和纵倾求得。",
            "The draught here comes from the loading conditions and their trim.",
        )
        share = 0.5 if self.item.end == "bow" else -0.5
        trimmed = [one.loading.draught_m + share * one.other(Hydrostatics).trim_m for one in conditions]
        return [round(draught_m, 3) for draught_m in (*trimmed, self.freeboard.draught_m)]


SUBJECTS = (LoadLine, Marking, DraughtScale)
