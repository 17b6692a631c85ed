"""Web pages, which many older systems export under the name .xls, alone or in an archive (MHTML).

A page is one sheet, with its tables and titles one below another, as a spreadsheet opens it. Nothing is ever fetched.
"""

import email
import re
from collections.abc import Iterator, Sequence
from html import unescape

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import Cell, Grid, Line
from shipsurvey.ledgers.sheets import Sheet, Workbook
from shipsurvey.ledgers.web_styles import Stylesheet
from shipsurvey.ledgers.web_tables import Row, Table, tables_in
from shipsurvey.reading.encodings import encoding_of
from shipsurvey.reading.structured import too_large

_HEAD = 2**16
_DECLARED = re.compile(r"""<(?:meta|\?xml)[^<>]{0,200}?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_FRAMES = re.compile(r"<i?frame|<x:WorksheetSource", re.IGNORECASE)
_SHEET_NAME = re.compile(r"<x:Name>([^<]*)<")
_SHEET_SOURCE = re.compile(r'<x:WorksheetSource HRef="(?:[^"/]*/)*([^"/]*)"')
_HIDDEN_SHEET = re.compile(r"<x:Visible>Sheet(?:Very)?Hidden")


def declared_encoding(head: str) -> str:
    found = _DECLARED.search(head)
    return found[1] if found else ""


def read(data: bytes, name: str, encoding: str) -> list[Grid]:
    _require_small(data, name)
    page, workbook = data.decode(encoding).lstrip("\ufeff"), Workbook()
    titles = _titles(page)
    # A page that lists several sheets does not say which of its tables is on which.
    _add(workbook, page, next(iter(titles.values())) if len(titles) == 1 else "", Stylesheet())
    return _found(workbook, name, has_frames=bool(_FRAMES.search(page)))


def read_archive(data: bytes, name: str, chosen: str | None) -> list[Grid]:
    _require_small(data, name)
    workbook, stylesheet, pages = Workbook(), Stylesheet(), []
    for kind, file, text in _parts(data, chosen):
        if kind == "css":
            stylesheet.add(text)
        else:
            pages.append((file, text))
    titles = _titles(pages[0][1]) if pages else {}
    for file, page in pages:
        _add(workbook, page, titles.get(file) or (file if len(pages) > 1 else titles.get("", "")), stylesheet)
    return _found(workbook, name, has_frames=any(_FRAMES.search(page) for _, page in pages))


def _parts(data: bytes, chosen: str | None) -> Iterator[tuple[str, str, str]]:
    """The kind, file name and text of each page and stylesheet."""
    if len(re.findall(rb"(?im)^content-type:[ \t]*(?:multipart|message)", data)) > limits.MAX_NESTING:
        raise limits.too_deep()
    if data.count(b"\n--") > 10 * limits.MAX_SHEETS:
        raise limits.too_many_sheets()
    for part in email.message_from_bytes(data).walk():
        content = part.get_payload(decode=True)
        if part.get_content_type() in ("text/html", "text/css") and isinstance(content, bytes):
            declared = declared_encoding(content[:_HEAD].decode("latin-1")) or part.get_content_charset("")
            file = re.split(r"[/\\]", str(part.get("Content-Location", "")))[-1].strip()
            yield part.get_content_subtype(), file, content.decode(encoding_of(content, chosen, declared))


def _require_small(data: bytes, name: str) -> None:
    if len(data) > limits.MAX_PAGE_BYTES:
        raise too_large(name, limits.MAX_PAGE_BYTES)


def _titles(page: str) -> dict[str, str]:
    """The names that Excel gives to sheets, by their files. A sheet in the page itself has no file."""
    titles: dict[str, str] = {}
    for about in page[:_HEAD].split("<x:ExcelWorksheet>")[1:]:
        if title := _SHEET_NAME.search(about):
            source = _SHEET_SOURCE.search(about)
            titles[source[1] if source else " " * len(titles)] = unescape(title[1]).strip()
    return titles


def _found(workbook: Workbook, name: str, has_frames: bool) -> list[Grid]:
    if workbook.grids:
        return workbook.grids
    if has_frames:
        raise InputError(
            f"{name} 只是网页的框架，表格在随附文件夹（.files）的其他文件中；请导入其中的 sheet001.htm，或另存为 xlsx",
            f"{name} is only the frame of a web page, whose tables are other files in the folder saved beside it; "
            "import sheet001.htm from there, or save it as xlsx",
        )
    raise InputError(
        f"{name} 是网页或 XML，其中没有表格；请重新导出，或另存为 xlsx",
        f"{name} is a web page or XML with no table in it; export it again, or save it as xlsx",
    )


def _add(workbook: Workbook, page: str, title: str, stylesheet: Stylesheet) -> None:
    is_hidden = len(_titles(page)) < 2 and bool(_HIDDEN_SHEET.search(page[:_HEAD]))
    for count, (hidden_columns, tables) in enumerate(_sheets(tables_in(page, stylesheet)), 1):
        sheet = Sheet(title if count == 1 else f"{title} ({count})".strip(), is_hidden)
        sheet.hidden_columns = hidden_columns
        workbook.add(sheet, _lines(tables, sheet))


def _sheets(tables: Sequence[Table]) -> list[tuple[set[int], list[Table]]]:
    """Tables that hide different columns cannot share a sheet. Text goes with the table below it."""
    sheets: list[tuple[set[int], list[Table]]] = []
    waiting: list[Table] = []
    for table in tables:
        waiting.append(table)
        if not table.is_text:
            hidden = _hidden_columns(table)
            if not sheets or sheets[-1][0] != hidden:
                sheets.append((hidden, []))
            sheets[-1][1].extend(waiting)
            waiting.clear()
    if sheets:
        sheets[-1][1].extend(waiting)
    return sheets


def _hidden_columns(table: Table) -> set[int]:
    """Pages mostly hide a column cell by cell."""
    hidden, shown = set[int](), set[int]()
    for row in table.rows:
        for cell in () if _is_hidden_throughout(row) else row.cells:
            if cell.columns == 1:
                (hidden if cell.hidden else shown).add(cell.column)
    return table.hidden_columns | (hidden - shown)


def _is_hidden_throughout(row: Row) -> bool:
    return row.hidden or all(cell.hidden for cell in row.cells)


def _lines(tables: Sequence[Table], sheet: Sheet) -> Iterator[Line]:
    number = 0
    for table in tables:
        last = number + len(table.rows)
        for row in table.rows:
            number += 1
            cells: list[Cell] = []
            is_hidden = _is_hidden_throughout(row)
            for cell in row.cells:
                sheet.merge(number, cell.column, min(cell.rows, last - number + 1), cell.columns)
                if cell.hidden and not is_hidden and cell.column not in sheet.hidden_columns:
                    sheet.notes.unseen(number, cell.column, cell.value)
                    continue
                if cell.unseen:
                    sheet.notes.unseen(number, cell.column, cell.unseen)
                sheet.put((number, cells), cell.column, cell.value, cell.style)
            if cells:
                if is_hidden:
                    sheet.hidden_rows.add(number)
                yield number, cells
