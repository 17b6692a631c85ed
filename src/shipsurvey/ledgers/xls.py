"""Excel 97–2003.

xlrd holds a whole sheet in memory, and trusts the sizes that a file declares. So it runs in a process of its own, with
a ceiling.
"""

import pickle
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits, xls_process
from shipsurvey.ledgers.grid import NO_RESULT, Cell, Grid, Line
from shipsurvey.ledgers.number_formats import BUILT_IN, number_format
from shipsurvey.ledgers.sheets import LOWEST_ROW, NARROWEST_COLUMN, PLAIN, Sheet, Style, Workbook
from shipsurvey.reading.encodings import encoding_of

SIGNATURES = (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", b"\x09\x08\x08\x00", b"\x09\x08\x10\x00")
"""That of a compound file, in which a workbook's records are kept, and those of the bare records that scripts write."""
MAX_SECONDS = 120


def read(data: bytes, encoding: str | None = None) -> list[Grid]:
    contents = _contents(data)
    if contents["lacks_code_page"]:
        contents = _contents(data, encoding_of(_text_in(contents), encoding))
    since_1904 = contents["since_1904"]
    workbook = Workbook(since_1904)
    styles = {
        index: Style(number_format(code or BUILT_IN.get(number, ""), since_1904), struck)
        for index, (number, code, struck) in enumerate(contents["styles"])
    }
    for stored in contents["sheets"]:
        sheet = Sheet(stored["title"], stored["hidden"])
        sheet.hidden_columns = {column for column, width in stored["widths"].items() if width < NARROWEST_COLUMN}
        for merge in stored["merges"]:
            sheet.merge(*merge)
        workbook.add(sheet, _lines(stored, sheet, styles))
    return workbook.grids


def _lines(stored: xls_process.Sheet, sheet: Sheet, styles: dict[int, Style]) -> Iterator[Line]:
    for number, values in stored["rows"]:
        cells: list[Cell] = []
        for column, value, index, is_struck in values:
            style = styles.get(index, PLAIN)
            style = Style(style.form, struck=True) if is_struck else style
            sheet.put((number, cells), column, NO_RESULT if value is None else value, style)
        if cells:
            if stored["heights"].get(number, LOWEST_ROW) < LOWEST_ROW:
                sheet.hidden_rows.add(number)
            yield number, cells


def _text_in(contents: xls_process.Contents) -> bytes:
    values = (cell[1] for sheet in contents["sheets"] for _, cells in sheet["rows"] for cell in cells)
    texts = [*(sheet["title"] for sheet in contents["sheets"]), *(value for value in values if isinstance(value, str))]
    return "\n".join(texts).encode("latin-1")


def _contents(data: bytes, encoding: str = "") -> xls_process.Contents:
    script = Path(__file__).with_name("xls_process.py")
    command = [sys.executable, "-P", str(script), str(limits.MAX_CELLS), str(limits.MAX_SHEETS), encoding]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=MAX_SECONDS, check=True)
    except subprocess.SubprocessError:
        raise InputError(
            "无法读取工作簿：文件已损坏、设有密码或超过上限；请取消密码并另存为 xlsx",
            "the workbook is damaged, has a password or is over the limits; save it as xlsx with no password",
        ) from None
    contents: xls_process.Contents = pickle.loads(done.stdout)
    return contents
