"""Excel's xlsx.

Read here because the fast libraries hold a whole sheet in memory and give #N/A as an empty cell, which would turn a
broken lookup into a vessel with no certificate.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import date, timedelta
from functools import lru_cache
from xml.etree.ElementTree import Element

from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import NO_RESULT, Cell, Grid, Line, Merge, Workbook
from shipsurvey.ledgers.package import Package, local

WORKBOOK = "xl/workbook.xml"
# Built-in formats that show a day; those from 27 are the East Asian ones, such as 2024年3月5日.
_DATE_FORMATS = {14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_ESCAPE = re.compile("_x((?!D[89A-F])[0-9A-F]{4})_", re.IGNORECASE)
_PERCENT_FORMATS, _TIME_FORMATS = {9, 10}, {18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56}
_AS_DATE, _AS_PERCENT, _AS_TIME = -1, -2, -3


def read(package: Package, *, as_shown: bool = False, most_cells: int | None = None) -> list[Grid]:
    """With `as_shown`, 50% and 1:12 are given as that text, and not as the fractions that a spreadsheet stores.

    A formula's zero then counts as no result if the workbook asks to be calculated, as those that programs write do.
    """
    parts, kinds = {}, {}
    for link, _ in package.elements("xl/_rels/workbook.xml.rels", "Relationship"):
        target = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
        parts[link.attrib["Id"]] = kinds[link.attrib["Type"].rpartition("/")[2]] = target
    since_1904, uncalculated, sheets = False, False, []
    for element, _ in package.elements(WORKBOOK, "workbookPr", "sheet", "calcPr"):
        if local(element.tag) == "sheet":
            sheets.append({local(name): value for name, value in element.items()})
            if len(sheets) > limits.MAX_SHEETS:
                raise limits.too_many_sheets()
        since_1904 |= element.get("date1904") in ("1", "true")
        uncalculated |= as_shown and element.get("fullCalcOnLoad") in ("1", "true")
    shared, styles = kinds.get("sharedStrings", ""), kinds.get("styles", "")
    strings = [_text(item) for item, _ in package.elements(shared, "si")] if shared in package else []
    formats = _formats(package, styles, as_shown) if styles in package else {}
    workbook = Workbook(most_cells)
    for sheet in sheets:
        merges: list[Merge] = []
        lines = _lines(_rows(package, parts.pop(sheet["id"]), merges), strings, formats, since_1904, uncalculated)
        workbook.add(
            sheet["name"], lines, merges, since_1904=since_1904, hidden=sheet.get("state", "visible") != "visible"
        )
    return workbook.grids


def _formats(package: Package, part: str, as_shown: bool) -> dict[str | None, int]:
    """The styles that change what a number means: to a date, or to an identifier padded to so many digits."""
    codes, styles = {}, []
    for element, path in package.elements(part, "numFmt", "xf"):
        if local(path[-1].tag) == "numFmts":
            codes[int(element.attrib["numFmtId"])] = element.get("formatCode", "")
        elif local(path[-1].tag) == "cellXfs":
            styles.append(int(element.get("numFmtId", 0)))
    formats: dict[str | None, int] = {}
    for index, number in enumerate(styles):
        code = codes.get(number, "")
        signs = _LITERALS.sub("", code).lower()
        if re.search("[yd]", signs) if code else number in _DATE_FORMATS:
            formats[str(index)] = _AS_DATE
        elif as_shown and ("%" in signs if code else number in _PERCENT_FORMATS):
            formats[str(index)] = _AS_PERCENT
        elif as_shown and (":" in signs if code else number in _TIME_FORMATS):
            formats[str(index)] = _AS_TIME
        elif re.fullmatch("0{2,30}", code):
            formats[str(index)] = len(code)
    return formats


def _rows(package: Package, part: str, merges: list[Merge]) -> Iterator[Element]:
    for element, _ in package.elements(part, "row", "mergeCell"):
        if element.tag.endswith("row"):
            yield element
        elif span := re.fullmatch(r"([A-Z]+)(\d+):([A-Z]+)(\d+)", element.get("ref", "")):
            merges.append(Merge(int(span[2]), int(span[4]), _column(span[1]), _column(span[3])))


def _lines(
    rows: Iterator[Element], strings: list[str], formats: dict[str | None, int], since_1904: bool, uncalculated: bool
) -> Iterator[Line]:
    number = 0
    for row in rows:
        number = int(row.get("r") or number + 1)
        if number > limits.MAX_ROWS:
            raise limits.too_many_rows()
        space = row.tag.removesuffix("row")
        value_tag = space + "v"
        cells: list[Cell] = []
        column = -1
        for element in row:
            place = element.get("r")
            column = _column(place.rstrip("0123456789")) if place else column + 1
            kind, value = element.get("t"), element.findtext(value_tag)
            cell: Cell
            if not value:
                unsolved = kind != "str" and element.find(space + "f") is not None
                cell = NO_RESULT if unsolved else "".join(map(_text, element))
                if not cell:
                    continue
            elif uncalculated and value == "0" and element.find(space + "f") is not None:
                cell = NO_RESULT
            elif kind == "s":
                cell = strings[int(value)]
            elif kind is None or kind == "n":
                shown = formats.get(element.get("s"))
                cell = _formatted(value, shown, since_1904) if shown else float(value)
            else:
                cell = ("FALSE", "TRUE")[value == "1"] if kind == "b" else _unescape(value)
            if column >= limits.MAX_COLUMNS:
                raise limits.too_wide(number)
            if column == len(cells):
                cells.append(cell)
            else:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = cell
        if cells:
            yield number, cells


@lru_cache(2**15)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26 ** (len(letters) - 1 - place) for place, letter in enumerate(letters)) - 1


@lru_cache(2**15)
def _formatted(value: str, shown: int, since_1904: bool) -> Cell:
    number = float(value)
    if shown == _AS_PERCENT:
        return f"{number * 100:.13g}%"
    if shown == _AS_TIME:
        return "{}:{:02}".format(*divmod(round(number * 24 * 60), 60))
    if shown != _AS_DATE:
        return f"{number:0{shown}.0f}" if number.is_integer() and 0 <= number < 1e15 else number
    # Left as numbers: the zeros that stand for a blank, and 20240305 typed into a date column.
    if not 61 <= number <= 2_957_003:
        return "9999-12-31" if 2_957_003 < number < 2_958_466 else number
    return (date(1904, 1, 1) if since_1904 else date(1899, 12, 30)) + timedelta(int(number + 1e-8))


def _text(item: Element) -> str:
    """Plain or formatted text, without its phonetic guide."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _unescape(item[0].text or "")
    runs = (run for child in item if local(child.tag) in ("t", "r") for run in child.iter())
    return _unescape("".join(run.text or "" for run in runs if local(run.tag) == "t"))


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
