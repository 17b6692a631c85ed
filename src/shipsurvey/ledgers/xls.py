"""Excel 97–2003.

Calamine sets aside memory for every cell between a sheet's corners, and a failure there ends the process. So it runs in
a process of its own, with a ceiling.
"""

import pickle
import subprocess
import sys
from datetime import date, datetime
from pathlib import Path

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits, xls_records
from shipsurvey.ledgers.grid import Cell, Grid, Merge, Workbook
from shipsurvey.ledgers.xls_process import Sheet

SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
"""That of a compound file, the container in which the workbook's records are kept."""
MAX_SECONDS = 120


def read(data: bytes) -> list[Grid]:
    workbook = Workbook()
    sheets = _sheets(data)
    since_1904 = xls_records.counts_from_1904(data)
    errors = xls_records.error_cells(data)
    for index, (title, hidden, rows, merges) in enumerate(sheets):
        for number, cells in rows:
            if len(cells) > limits.MAX_COLUMNS:
                raise limits.too_wide(number)
            for column, error in errors.get((index, number), ()):
                if column < len(cells) and cells[column] == "":
                    cells[column] = error
        lines = ((number, list(map(_cell, cells))) for number, cells in rows)
        workbook.add(title, lines, [Merge(*merge) for merge in merges], since_1904=since_1904, hidden=hidden)
    return workbook.grids


def _sheets(data: bytes) -> list[Sheet]:
    command = [sys.executable, "-P", str(Path(__file__).with_name("xls_process.py"))]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=MAX_SECONDS, check=True)
    except subprocess.SubprocessError:
        raise InputError(
            "无法读取工作簿：文件已损坏、设有密码或超过上限；请取消密码并另存为 xlsx",
            "the workbook is damaged, has a password or is over the limits; save it as xlsx with no password",
        ) from None
    sheets: list[Sheet] = pickle.loads(done.stdout)
    return sheets


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime):
        return value.date()
    if isinstance(value, int | float):
        return float(value)
    return value if isinstance(value, date) else str(value)
