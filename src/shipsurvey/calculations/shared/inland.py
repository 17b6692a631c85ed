"""What the inland fishing and floating rules have in common: the load line mark's deck line, ring and bar."""

from shipsurvey.calculations.shared.marks import DECK_LINE_MM, MarkSheet
from shipsurvey.text import Text

RING_MM = 250
BAR_MM = 400


def load_line_sheet(freeboard_mm: float, *, ring: bool = True) -> MarkSheet:
    """The parts that both books draw alike, dimensioned above, below and to the left. Each adds its own letters."""
    sheet = MarkSheet(text_mm=max(22, freeboard_mm / 30))
    step, radius, half = 2.2 * sheet.text_mm, RING_MM / 2, BAR_MM / 2
    sheet.deck_line(freeboard_mm)
    sheet.bar(-half, half, 0)
    if ring:
        sheet.ring(RING_MM)
        sheet.length(-radius, radius, -radius - step, start=0)
    sheet.length(-half, half, -radius - 2 * step if ring else -2 * step, start=0)
    # Clear of two letters to the left of the ring.
    x = -half - 100 - step
    label = Text("干舷 {mm:g}", "Freeboard {mm:g}").format(mm=freeboard_mm)
    sheet.height(0, freeboard_mm, x, start=-half, label=label)
    sheet.guide((-half, freeboard_mm), (-DECK_LINE_MM / 2, freeboard_mm), dashed=False)
    sheet.caption(Text("右舷，船中；尺寸单位为 mm", "Starboard side, amidships; dimensions in mm"))
    return sheet
