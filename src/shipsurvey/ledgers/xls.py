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

SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
"""That of a compound file, the container in which the workbook's records are kept."""
MAX_SECONDS = 120

_Contents = tuple[bool, list[xls_process.Style], list[xls_process.Sheet]]


def read(data: bytes) -> list[Grid]:
    since_1904, stored_styles, sheets = _contents(data)
    workbook = Workbook(since_1904)
    styles = {
        index: Style(number_format(code or BUILT_IN.get(number, ""), since_1904), struck)
        for index, (number, code, struck) in enumerate(stored_styles)
    }
    for stored in sheets:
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


def _contents(data: bytes) -> _Contents:
    script = Path(__file__).with_name("xls_process.py")
    command = [sys.executable, "-P", str(script), str(limits.MAX_CELLS), str(limits.MAX_SHEETS)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=MAX_SECONDS, check=True)
    except subprocess.SubprocessError:
        raise InputError(
            "无法读取工作簿：文件已损坏、设有密码或超过上限；请取消密码并另存为 xlsx",
            "the workbook is damaged, has a password or is over the limits; save it as xlsx with no password",
        ) from None
    contents: _Contents = pickle.loads(done.stdout)
    return contents
