"""Pages saved as xlsx, with their colours, drop-down lists and limits."""

import io
import math
from collections.abc import Sequence
from datetime import date
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from shipsurvey import calculations
from shipsurvey.calculations.core.inputs import Input, find
from shipsurvey.ledgers.grid import Cell
from shipsurvey.ledgers.particulars import legend as legends
from shipsurvey.ledgers.particulars.guidance import limits
from shipsurvey.ledgers.particulars.legend import NUMBER, PARENT, ROWS, Entry, Legend
from shipsurvey.ledgers.particulars.pages import Box, Page
from shipsurvey.ledgers.particulars.questions import is_deciding
from shipsurvey.ledgers.writer import writable
from shipsurvey.text import Text

# Widths are in digits, and heights in points.
LABEL_WIDTH, ANSWER_WIDTH, UNIT_WIDTH, COLUMN_WIDTH, PROSE_WIDTH = 46, 24, 9, 18, 110
LINE_HEIGHT, SPACER_HEIGHT = 14, 3
COLUMNS_IN_VIEW = 8
MAX_MESSAGE = 255
"""The longest that Excel shows for a cell that is out of its limits."""

_NAVY, _GREY, _YELLOW, _ORANGE = "1F3A5F", "666666", "FFFBE6", "FFDDB0"
_FORMATS = {"number": "General", "text": "@", "date": "yyyy-mm-dd"}
_WRAPPED = ("prose", "heading", "label", "column hint", "table")
_CHOOSE = Text("请从下拉列表中选择。", "Choose from the drop-down list.")


def write(legend: Legend, pages: Sequence[Page]) -> bytes:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    workbook.properties.creator = "shipsurvey"
    workbook.calculation.fullCalcOnLoad = None  # It would mark a designer's formulas as not yet calculated.
    for style in _styles():
        workbook.add_named_style(style)
    for page in pages:
        _Sheet(workbook.create_sheet(page.tab), legend).fill(page.rows)
    hidden = workbook.create_sheet(legends.TAB)
    hidden.sheet_state = "veryHidden"
    for number, row in enumerate(legend.rows(), 1):
        for column, text in enumerate(row, 1):
            if text:
                _put(hidden.cell(number, column), text)
    out = io.BytesIO()
    workbook.save(out)
    return out.getvalue()


def _styles() -> list[NamedStyle]:
    def style(name: str, fill: str = "", shown: str = "General", size: int = 10, **font: Any) -> NamedStyle:
        made = NamedStyle(name, Font(name="Microsoft YaHei", size=size, **font), number_format=shown)
        made.alignment = Alignment("left", "bottom" if name == "column hint" else "center", wrap_text=name in _WRAPPED)
        if fill:
            line = Side("thin", color="BBBBBB")
            made.fill, made.border = PatternFill("solid", fgColor=fill), Border(line, line, line, line)
        return made

    return [
        style("title", size=14, bold=True, color=_NAVY),
        style("table", size=11, bold=True, color=_NAVY),
        style("heading", _NAVY, bold=True, color="FFFFFF"),
        style("prose", size=11),
        style("label", "F4F6F8"),
        style("hint", size=9, color=_GREY),
        style("column hint", size=9, color=_GREY),
        *(style(f"answer {name}", _YELLOW, shown) for name, shown in _FORMATS.items()),
        *(style(f"deciding {name}", _ORANGE, shown) for name, shown in _FORMATS.items()),
    ]


def _put(cell: Any, value: Cell) -> None:
    if not isinstance(value, str):
        cell.value = value
    elif value:
        cell.value = writable(value)
        cell.data_type = "s"  # Text stays text, even if it begins with an equals sign.


class _Sheet:
    def __init__(self, sheet: Any, legend: Legend) -> None:
        self.sheet, self.legend = sheet, legend
        self.model = calculations.rulebook(legend.rulebook).model
        self.spans: dict[Entry, tuple[str, int, int]] = {}
        """The column, and the first and last rows, in which each field is answered."""

    def fill(self, rows: Sequence[Sequence[Box]]) -> None:
        sheet = self.sheet
        widths = _widths(rows)
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        for number, row in enumerate(rows, 1):
            is_spacer = not row and rows[number - 2][0].look == "column hint"
            sheet.row_dimensions[number].height = SPACER_HEIGHT if is_spacer else _height(row, widths)
            for column, box in enumerate(row, 1):
                self._place(box, number, column)
        for entry, (letter, first, last) in self.spans.items():
            self._finish(entry, letter, first, last)
        sheet.sheet_view.showGridLines = False
        sheet.freeze_panes = "B1" if sheet.max_column > COLUMNS_IN_VIEW else None
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
        sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = not sheet.freeze_panes, 0

    def _place(self, box: Box, row: int, column: int) -> None:
        if box.entry:
            letter, first, _ = self.spans.get(box.entry) or (get_column_letter(column), row, row)
            self.spans[box.entry] = letter, first, row
        elif box.value:
            self.sheet.cell(row, column).style = box.look
        if box.value != "":
            _put(self.sheet.cell(row, column), box.value)

    def _finish(self, entry: Entry, letter: str, first: int, last: int) -> None:
        asked = find(self.model, entry.key)
        style = f"{'deciding' if asked and is_deciding(asked) else 'answer'} {_format_of(asked)}"
        for row in range(first, last + 1):
            self.sheet[f"{letter}{row}"].style = style
        if rule := self._rule(entry, asked):
            rule.add(f"{letter}{first}:{letter}{last}")
            self.sheet.add_data_validation(rule)

    def _rule(self, entry: Entry, asked: Input | None) -> DataValidation | None:
        """A rule only warns, since the reader takes more than a spreadsheet does: 18.5 m, or a row's name."""
        warning: dict[str, Any] = {"allow_blank": True, "errorStyle": "warning", "showErrorMessage": True}
        if entry.steps == [PARENT]:
            numbers = f"{entry.scope.rpartition(ROWS)[0]}{ROWS}.{NUMBER}"
            letter, first, last = next(span for each, span in self.spans.items() if each.key == numbers)
            return DataValidation("list", f"${letter}${first}:${letter}${last}", allow_blank=True)
        if not asked:
            return None
        if entry.choices:
            first, column = self.legend.choice_rows[entry.choices], legends.WORDING_COLUMN
            source = f"{legends.TAB}!${column}${first}:${column}${first + len(entry.choices) - 1}"
            warning["showErrorMessage"] = not asked.kind.inner and asked.kind.types <= {bool}
            return DataValidation("list", source, error=_CHOOSE.into(self.legend.lang), **warning)
        bounds = limits(asked.field, "gt", "ge", "lt", "le")
        least, most = bounds.get("gt", bounds.get("ge")), bounds.get("lt", bounds.get("le"))
        if least is None or most is None or _format_of(asked) != "number":
            return None
        kind: Any = "whole" if asked.kind.types == {int} else "decimal"
        return DataValidation(kind, least, most, operator="between", error=entry.hint[:MAX_MESSAGE], **warning)


def _format_of(asked: Input | None) -> str:
    """Whatever is not one number or date is text, or a spreadsheet would turn 100,200 or 1-2 into something else."""
    if asked is None or (not asked.kind.inner and {int, float} & asked.kind.types):
        return "number"
    return "date" if date in asked.kind.types else "text"


def _widths(rows: Sequence[Sequence[Box]]) -> list[int]:
    looks = {box.look for row in rows for box in row}
    if "table" in looks:  # Guidance then runs on over the tables' columns.
        return [LABEL_WIDTH, ANSWER_WIDTH, *[COLUMN_WIDTH] * max(map(len, rows))]
    return [LABEL_WIDTH, ANSWER_WIDTH, UNIT_WIDTH, PROSE_WIDTH] if "label" in looks else [PROSE_WIDTH]


def _height(row: Sequence[Box], widths: Sequence[int]) -> float:
    # A Chinese character is two bytes in GB18030, and two digits wide.
    lines = [
        math.ceil(len(str(box.value).encode("gb18030")) / (width - 2))
        for box, width in zip(row, widths, strict=False)
        if box.look in _WRAPPED
    ]
    padding = LINE_HEIGHT if row and row[0].look in ("title", "prose") else LINE_HEIGHT / 2
    return max([1, *lines]) * LINE_HEIGHT + padding
