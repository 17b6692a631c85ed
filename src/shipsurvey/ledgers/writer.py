"""Tables as xlsx or CSV. Text stays text, whatever it begins with, and dates are dates."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from typing import Any, BinaryIO, Literal

from shipsurvey.ledgers import charts, limits
from shipsurvey.ledgers.columns import FIELDS, HEADINGS
from shipsurvey.ledgers.delimited import protect
from shipsurvey.text import Lang, Text

Format = Literal["xlsx", "csv"]
SHEET_ROWS = 1_048_575
"""All that Excel holds below a header. A longer table goes on in a further sheet."""

_MEASURED_ROWS = 100
# What XML cannot carry, and text that would be mistaken for the escape that carries it.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Sheet:
    title: str
    headings: Sequence[str]
    rows: Iterable[Sequence[object]]
    chart: charts.Bars | None = None
    wraps: bool = False
    """For sentences, which would otherwise run off the screen."""


def write_table(format: Format, sheets: Sequence[Sheet], out: BinaryIO) -> None:
    """In CSV, several sheets follow one another, each under its title."""
    if format == "csv":
        _write_csv(sheets, out)
    else:
        _write_xlsx(sheets, out)


def writable(text: str) -> str:
    """Text as a cell of xlsx can hold it."""
    return _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)[: limits.MAX_CELL_CHARACTERS]


def template(format: Format, lang: Lang) -> bytes:
    """A blank ledger. In xlsx its columns are text, so that a long number typed into one is not rounded."""
    headings = [HEADINGS[field].into(lang) for field in FIELDS if field not in ("rulebook", "assumed_through")]
    return table_bytes(format, [Sheet(Text("船舶台账", "Ledger").into(lang), headings, [])])


def table_bytes(format: Format, sheets: Sequence[Sheet]) -> bytes:
    out = io.BytesIO()
    write_table(format, sheets, out)
    return out.getvalue()


def _write_csv(sheets: Sequence[Sheet], out: BinaryIO) -> None:
    # Without the mark, Chinese Excel takes the file for GBK.
    out.write(codecs.BOM_UTF8)
    writer = csv.writer(codecs.getwriter("utf-8")(out))
    for index, sheet in enumerate(sheets):
        if index:
            writer.writerow([])
        if len(sheets) > 1:
            writer.writerow([protect(sheet.title)])
        writer.writerows(map(_csv_cell, row) for row in chain([sheet.headings], sheet.rows))


def _csv_cell(value: object) -> object:
    if isinstance(value, str):
        return protect(value)
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M:%S}"
    return value if value is None or isinstance(value, int | Decimal | date) else protect(str(value))


def _write_xlsx(sheets: Sequence[Sheet], out: BinaryIO) -> None:
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    for sheet in sheets or [Sheet("", [], [])]:
        rows = iter(sheet.rows)
        top = list(islice(rows, min(_MEASURED_ROWS, SHEET_ROWS)))
        while True:
            page = _Page(workbook, sheet, top)
            for row in chain(top, islice(rows, SHEET_ROWS - len(top))):
                page.append(row)
            if not (top := list(islice(rows, min(_MEASURED_ROWS, SHEET_ROWS)))):
                break
    workbook.save(out)


class _Page:
    """One worksheet. openpyxl writes each cell as it is given, so one styled cell of each kind serves for all."""

    def __init__(self, workbook: Any, sheet: Sheet, top: Sequence[Sequence[object]]) -> None:
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Alignment, Font
        from openpyxl.utils import get_column_letter

        self._sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]\x00-\x1f]", " ", sheet.title)[:28].strip("' ") or None)
        self._sheet.freeze_panes = "A2"
        for index, heading in enumerate(sheet.headings):
            values = [row[index] for row in top if index < len(row) and row[index] is not None]
            column = self._sheet.column_dimensions[get_column_letter(index + 1)]
            # A Chinese character is two bytes in GB18030, and two digits wide.
            widths = (len(str(value).encode("gb18030", "replace")) for value in (heading, *values))
            column.width = min(60, max(10, *widths) + 2)
            if all(isinstance(value, str) for value in values):
                column.number_format = "@"
        self._kinds: dict[str, Any] = {}
        for shown in ("@", "yyyy-mm-dd", "yyyy-mm-dd hh:mm", "heading"):
            self._kinds[shown] = WriteOnlyCell(self._sheet)
            self._kinds[shown].number_format = "@" if shown == "heading" else shown
        self._kinds["heading"].font = Font(bold=True)
        if sheet.wraps:
            self._kinds["@"].alignment = Alignment(wrap_text=True, vertical="top")
            self._kinds["@"].number_format = "General"  # As text, Excel shows a long cell as a row of #.
        if sheet.chart:
            charts.add(self._sheet, sheet.chart, sheet.title, len(sheet.headings))
        self._sheet.append(self._cells(sheet.headings, "heading"))

    def append(self, row: Sequence[object]) -> None:
        self._sheet.append(self._cells(row, "@"))

    def _cells(self, row: Sequence[object], text_kind: str) -> Iterator[Any]:
        for value in row:
            if value is None or value == "":
                yield None
            elif isinstance(value, int | float | Decimal):
                yield value
            elif isinstance(value, date):
                timed = isinstance(value, datetime)
                cell = self._kinds["yyyy-mm-dd hh:mm" if timed else "yyyy-mm-dd"]
                cell.value = value.replace(tzinfo=None) if isinstance(value, datetime) else value
                yield cell
            else:
                cell = self._kinds[text_kind]
                cell.value = writable(str(value))
                cell.data_type = "s"
                yield cell
