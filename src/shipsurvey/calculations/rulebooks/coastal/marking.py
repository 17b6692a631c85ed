"""The marks, drawn to scale (1.4, 4.1.3, 5.4.1, 6.4.1). The starboard side is shown, so forward is to the right."""

from shipsurvey.calculations.core import Drawing, Subject, figure
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.special import Submersion, Working
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.marks import DECK_LINE_MM, LINE_MM, MarkSheet
from shipsurvey.text import Text

# From Figures 1.4.1, 1.4.6, 4.1.3 and 6.4.1.
RING_MM, BAR_MM, LOAD_LINE_MM, OFFSET_MM = 300, 450, 230, 540
LETTER_MM = (115, 75)
# The rules give no size for the letters beside the lines.
SMALL_LETTER_MM, SMALL_GAP_MM, CLEAR_MM = (50, 32), 10, 15
NAMED_LINE_MM = LINE_MM + SMALL_LETTER_MM[0] + 2 * SMALL_GAP_MM
"""The height that a line takes, with its letters."""
FORWARD, AFT = 1, -1


class Marks(Subject):
    name = "freeboard"
    title = Text("载重线标志", "Load line marks")
    given: FreeboardInputs
    assignment: Assignment
    timber: TimberAssignment
    working_draught: Working
    submersion: Submersion

    @figure(
        "1.4.1",
        zh="甲板线和载重线标志",
        en="Deck line and load line marks",
        covers=["1.4.2", "1.4.3", "1.4.4", "1.4.6", "4.1.3", "6.4.1"],
    )
    def mark(self) -> Drawing:
        assigned, timber = self.assignment, self.timber.marks
        ring = assigned.assigned_summer_mm
        sheet = MarkSheet(text_mm=max(36, ring / 38))
        lines = assigned.marks
        if not assigned.seasonal:
            lines = {"C.1" if assigned.subdivided else "": ring, "Q": lines["Q"]}
        levels = {name: ring - freeboard for name, freeboard in lines.items()}
        timber_levels = {name: ring - freeboard for name, freeboard in timber.items()}
        lowest = min([0, *timber_levels.values()])
        foot = min(lowest - LINE_MM, -RING_MM / 2) - 2.2 * sheet.text_mm

        _ring(sheet, ring, self.given.marked_by, foot, clear_aft=not (timber or self.working_draught.applies()))
        _comb(sheet, levels, FORWARD, foot)
        if timber:
            _comb(sheet, timber_levels, AFT, foot)
        if self.working_draught.applies() and self.working_draught.given.has("draught_m"):
            _working_mark(sheet, round(self.working_draught.draught_mm - 1000 * assigned.assigned_draught_m), foot)

        sheet.caption(
            Text("右舷，船中，船首在右；尺寸单位为 mm", "Starboard side, amidships, bow to the right; dimensions in mm")
        )
        sheet.caption(Text("线宽 25；圆环两侧的字母 115 × 75", "Lines 25 wide; letters by the ring 115 × 75"))
        for group in filter(None, (assigned.marks, timber)):
            listed = ", ".join(f"{name} {mm}" for name, mm in group.items())
            sheet.caption(Text("距甲板线：{}", "Below the deck line: {}").format(listed))
        return sheet.drawing()

    @figure("5.4.1", zh="最大沉深水线标志", en="Mark of the deepest submersion")
    def submersion_mark(self) -> Drawing:
        only_if(self.submersion.applies())
        sheet = MarkSheet(text_mm=20)
        _working_line(sheet, 0, 0)
        sheet.height(CLEAR_MM, CLEAR_MM + LETTER_MM[0], BAR_MM / 2 + 50, start=BAR_MM / 2)
        sheet.caption(
            Text("上缘距基线 {} mm", "Upper edge {} mm above the baseline").format(self.submersion.draught_mm)
        )
        sheet.caption(
            Text("首、尾部两舷；线宽 25，字母 115 × 75", "Both sides, fore and aft; line 25 wide, letters 115 × 75")
        )
        return sheet.drawing()


def _ring(sheet: MarkSheet, freeboard: int, letters: str, foot: float, *, clear_aft: bool) -> None:
    radius, half = RING_MM / 2, BAR_MM / 2
    sheet.deck_line(freeboard)
    sheet.ring(RING_MM, lower_half_filled=True)
    sheet.bar(-half, half, 0)
    sheet.letters(letters[0], (-radius, CLEAR_MM), *LETTER_MM, anchor="end")
    sheet.letters(letters[1], (radius, CLEAR_MM), *LETTER_MM)
    sheet.length(-radius, radius, foot - 2.2 * sheet.text_mm, start=0)
    sheet.length(-half, half, foot - 4.4 * sheet.text_mm, start=0)
    label = Text("夏季干舷 {}", "Summer {}").format(freeboard) if freeboard > 900 else None
    # With other marks abaft the ring, the dimension goes through its centre.
    sheet.height(0, freeboard, -half - 2 * sheet.text_mm if clear_aft else 0, start=-DECK_LINE_MM / 2, label=label)


def _comb(sheet: MarkSheet, levels: dict[str, int], side: int, foot: float) -> None:
    """An upright on one side of the ring, with the fresh water lines pointing at the ring and the others away."""
    near, far = side * OFFSET_MM, side * (OFFSET_MM + LINE_MM)
    sheet.post(min(near, far), min(levels.values()), max(levels.values()))
    inward = {name: level for name, level in levels.items() if "Q" in name}
    # 1.4.6 lets C.1 go forward of the upright only where it could not be told from Q.
    if "C.1" in levels and levels["Q"] - levels["C.1"] >= NAMED_LINE_MM:
        inward = levels
    outward = {name: level for name, level in levels.items() if name and name not in inward}
    _teeth(sheet, inward, near, -side)
    _teeth(sheet, outward, far, side)
    sheet.length(0, near, foot, start=min(levels.values()))
    root, way = (far, side) if outward else (near, -side)
    sheet.length(root, root + way * LOAD_LINE_MM, foot - 2.2 * sheet.text_mm, start=min(levels.values()))


def _teeth(sheet: MarkSheet, levels: dict[str, int], root: float, way: int) -> None:
    """Each line is named above its free end, or beneath it where the next line up leaves no room."""
    tip = root + way * LOAD_LINE_MM
    for name, level in levels.items():
        sheet.bar(root, tip, level)
        crowded = any((level, name) < (over, other) and over - level < NAMED_LINE_MM for other, over in levels.items())
        base = level - NAMED_LINE_MM + SMALL_GAP_MM if crowded else level + SMALL_GAP_MM
        sheet.letters(name, (tip, base), *SMALL_LETTER_MM, anchor="end" if way > 0 else "start", gap=SMALL_GAP_MM)


def _working_mark(sheet: MarkSheet, level: float, foot: float) -> None:
    """The WD line abaft the ring, with its dimensions."""
    _working_line(sheet, -OFFSET_MM - BAR_MM / 2, level)
    sheet.height(0, level, -OFFSET_MM - BAR_MM - 2 * sheet.text_mm, start=-OFFSET_MM - BAR_MM)
    sheet.guide((-OFFSET_MM - BAR_MM, 0), (-BAR_MM / 2, 0))
    sheet.length(-OFFSET_MM, 0, foot, start=0)
    sheet.guide((-OFFSET_MM, 0), (-OFFSET_MM, level), dashed=False)


def _working_line(sheet: MarkSheet, centre: float, level: float) -> None:
    left, right = centre - BAR_MM / 2, centre + BAR_MM / 2
    sheet.bar(left, right, level)
    sheet.letters("W", (left, level + CLEAR_MM), *LETTER_MM)
    sheet.letters("D", (right, level + CLEAR_MM), *LETTER_MM, anchor="end")
    sheet.length(left, right, level - LINE_MM - 2.2 * sheet.text_mm, start=level)
