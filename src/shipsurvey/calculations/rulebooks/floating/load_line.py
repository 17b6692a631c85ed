"""The load line mark (6.2), and the remarks on marks that the certificate must carry."""

import math

from shipsurvey.calculations.core import Drawing, Reading, Subject, figure, value
from shipsurvey.calculations.rulebooks.floating.assignment import Assignment
from shipsurvey.calculations.rulebooks.floating.freeboard import RAPIDS
from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.inland import BAR_MM, RING_MM, load_line_sheet
from shipsurvey.calculations.shared.marks import LINE_MM, MarkSheet
from shipsurvey.text import Text

LOST_FIGURES = Reading(
    "6.2.1.1", "原图缺失，标志按条文绘制。", "The figures are lost, so the mark is drawn from the text."
)
READINGS = (LOST_FIGURES,)

CLEAR_MM = 25
RAPIDS_LINE_MM = 150
RAPIDS_LETTERS = {"J1": "J₁", "J2": "J₂"}


class LoadLine(Subject):
    name = "freeboard"
    title = Text("载重线标志", "Load line mark")
    vessel: Vessel
    given: FreeboardInputs
    assignment: Assignment

    @figure("6.2.1", zh="载重线标志", en="Load line mark", covers=["12.3.1.2"])
    def mark(self) -> Drawing:
        self.rests_on(LOST_FIGURES)
        sheet = load_line_sheet(self.assignment.assigned_mm)
        sheet.letters(self.given.marked_by, (-RING_MM / 2 - CLEAR_MM, CLEAR_MM), anchor="end")
        sheet.letters(self.vessel.area, (BAR_MM / 2 + CLEAR_MM, 0))
        sheet.caption(Text("线宽 25；字母 100 × 60，间距 25", "Lines 25 wide; letters 100 × 60, with gaps of 25"))
        if self.vessel.rapids:
            self._add_rapids(sheet, RAPIDS_LETTERS[self.vessel.rapids])
        if self.vessel.special:
            sheet.caption(Text("固冰浮箱和浮桥承压舟可不勘划", "An ice or bridge pontoon need not be marked"))
        return sheet.drawing()

    def _add_rapids(self, sheet: MarkSheet, letters: str) -> None:
        """One freeboard is assigned, so the upright of 6.2.1.4 has no height and the line carries straight on."""
        self.rests_on(RAPIDS)
        left = BAR_MM / 2 + LINE_MM
        right = left + RAPIDS_LINE_MM
        sheet.bar(BAR_MM / 2, right, 0)
        sheet.length(left, right, -3.5 * sheet.text_mm, start=0)
        sheet.letters(letters, (right + CLEAR_MM, 0))
        sheet.caption(Text("脚标 50 × 30", "Subscript 50 × 30"))

    @value("6.1.2.4", zh="低于水尺基准线的构件", en="Parts below the draught marks' datum", certified=True)
    def below_baseline_remark(self) -> Text:
        depth_mm = self.given.below_baseline_mm or 0
        only_if(depth_mm)
        remark = Text(
            "构件低于水尺基准线 {:g} mm。", "The structure reaches {:g} mm below the datum of the draught marks."
        )
        return remark.format(math.ceil(depth_mm))

    @value("6.2.3.1", zh="免划的标志", en="Marks left off", certified=True)
    def marks_omitted_remark(self) -> Text:
        only_if(self.given.marks_omitted)
        return Text("因护舷材等影响免划：{}", "Not marked, because of fenders or the like: {}").format(
            self.given.marks_omitted
        )
