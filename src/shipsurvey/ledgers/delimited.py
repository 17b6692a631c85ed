"""Delimited text, and the marks that keep text as text when a spreadsheet opens it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import compress, islice
from typing import cast

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.columns import recognise
from shipsurvey.ledgers.grid import Grid, Line, Note, batched
from shipsurvey.ledgers.sheets import Notes

DELIMITERS = ",\t;|，"
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 2**16, 40

_DECLARED = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_FORMULA = re.compile(r"'*\s*[-=+@]")
_CONVERTED = re.compile(r"[(.¥$]?\d[-\d.,:/e+%年月日时分 )]*|true|false|[a-z]{3,4}[- ]\d+|\d+-[a-z]{3}.*", re.I)
_FIGURES = re.compile(r"\d{4}")
_QUOTED = re.compile(r'="([^"]*)"')


def protect(text: str) -> str:
    """An apostrophe disarms a formula. A tab, which does not show, stops digits becoming a number or a date."""
    if _FORMULA.match(text):
        return "'" + text
    return "\t" + text if _CONVERTED.fullmatch(text) else text


def unprotect(text: str) -> str:
    if text.startswith("'"):
        return text[1:] if _FORMULA.match(text) else text
    return quoted[1] if (quoted := _QUOTED.fullmatch(text)) else text


def read(data: bytes, encoding: str) -> list[Grid]:
    sample = _open(data, encoding).read(_SAMPLE_CHARACTERS).lstrip("\ufeff")
    declared = _DECLARED.match(sample)
    marks = declared[1] if declared and declared[1] in DELIMITERS else DELIMITERS
    delimiter = max(marks, key=lambda mark: _fit(sample, mark))
    # Line ends inside quotes are not rows, so a file with quotes is counted as it is read.
    if b'"' not in data and max(data.count(b"\n"), data.count(b"\r")) > limits.MAX_ROWS and "16" not in encoding:
        raise limits.too_many_rows()
    protected = b"'" in data or b"=" in data
    notes: list[Note] = []

    def batches() -> Iterator[list[Line]]:
        found = Notes()
        yield from batched(_lines(_open(data, encoding), delimiter, protected, found))
        notes[:] = found.all()

    return [Grid("", batches, delimiter=delimiter, notes=notes)]


def _open(data: bytes, encoding: str) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BytesIO(data), encoding)


def _fit(sample: str, delimiter: str) -> tuple[int, int]:
    """How well a delimiter suits: by the headings that it reveals, then by how evenly it splits the rows."""
    rows = list(islice(csv.reader(io.StringIO(sample), delimiter=delimiter), _SAMPLE_ROWS))
    headings = max((sum(recognise(cell) is not None for cell in row[: limits.MAX_COLUMNS]) for row in rows), default=0)
    widths = Counter(len(row) for row in rows if row)
    return headings, max(((width - 1) * count for width, count in widths.items()), default=0)


def _lines(file: io.TextIOWrapper, delimiter: str, protected: bool, notes: Notes) -> Iterator[Line]:
    for number, cells in enumerate(_rows(file, delimiter), 1):
        if number > limits.MAX_ROWS:
            raise limits.too_many_rows()
        if len(cells) > limits.MAX_COLUMNS:
            _cut(cells, number, notes)
        if protected:
            cells = [unprotect(cell) if cell and cell[0] in "'=" else cell for cell in cells]
        if any(cells):
            yield cast("Line", (number, cells))


def _rows(file: io.TextIOWrapper, delimiter: str) -> Iterator[list[str]]:
    lines: list[str] = []

    def source() -> Iterator[str]:
        while line := file.readline(limits.MAX_ROW_BYTES):
            if len(line) == limits.MAX_ROW_BYTES:
                raise limits.over(limits.MAX_ROW_BYTES, "一行的字符数", "characters in a row")
            lines.append(line)
            yield line

    # Strict, because a quote left open would otherwise swallow the rows after it without a word.
    reader = csv.reader(source(), delimiter=delimiter, skipinitialspace=True, strict=True)
    count = width = 0
    while True:
        lines.clear()
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            cells = _leniently(lines[0] if len(lines) == 1 else "", delimiter, count + 1)
        if (len(lines) > 1 or len(cells) < width) and (apart := _despite_quotes(lines, delimiter, width)):
            count += len(apart)
            yield from apart
        else:
            count, width = count + 1, len(cells) or width
            yield cells


def _despite_quotes(lines: list[str], delimiter: str, width: int) -> list[list[str]]:
    """Two bare ditto or inch marks look like quotes around all that is between them.

    They are not, if each line is by itself a row as wide as the one above.
    """
    rows = [line.rstrip("\r\n").split(delimiter) for line in lines]
    if width < 3 or any(len(row) != width for row in rows):
        return []
    if len(rows) == 1:
        return rows if rows[0].count('"') == lines[0].count('"') > 0 else []
    return rows if all(_FIGURES.search(line) for line in lines) else []


def _cut(cells: list[str], number: int, notes: Notes) -> None:
    """One stray cell makes a spreadsheet pad every row out to it."""
    beyond = cells[limits.MAX_COLUMNS :]
    for column, cell in compress(enumerate(beyond, limits.MAX_COLUMNS), beyond) if any(beyond) else ():
        notes.too_far(number, column, cell)
    del cells[limits.MAX_COLUMNS :]
    while cells and not cells[-1]:
        cells.pop()


def _leniently(line: str, delimiter: str, number: int) -> list[str]:
    """Text after a closing quote does no harm while the row stays on its one line."""
    try:
        if line and line.count('"') % 2 == 0:
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        pass
    raise InputError(
        f"第 {number} 行的引号没有闭合，或单元格过长",
        f"row {number} has a quote that is not closed, or a cell too long",
    )
