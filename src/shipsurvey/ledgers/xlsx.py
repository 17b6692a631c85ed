"""Excel's xlsx.

Read here because the fast libraries hold a whole sheet in memory and give #N/A as an empty cell, which would turn a
broken lookup into a vessel with no certificate.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from xml.etree.ElementTree import Element

from shipsurvey.ledgers import limits, xlsx_styles
from shipsurvey.ledgers.grid import NO_RESULT, Cell, Grid, Line
from shipsurvey.ledgers.number_formats import shown
from shipsurvey.ledgers.package import Package, is_true, iso_day, local
from shipsurvey.ledgers.sheets import LOWEST_ROW, NARROWEST_COLUMN, PLAIN, STRUCK, Runs, Sheet, Workbook, columns_from
from shipsurvey.ledgers.xlsx_styles import Styles, text_in, unescape
from shipsurvey.text import Text

WORKBOOK = "xl/workbook.xml"
_POINTS_IN_A_CHARACTER = 5.25
_ZEROS = frozenset(["0", "0.0"])
_RANGE = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_STRUCK_BY_RULE = Text(
    "{0} 设有加删除线的条件格式；系统不计算条件格式，请核对其中是否有已划去的船舶",
    "{0} has a conditional format that strikes cells out; such rules are not worked out, so check which it strikes",
)


@dataclass(frozen=True)
class _Book:
    package: Package
    strings: list[str | Runs]
    styles: Styles
    calculated: bool


def read(package: Package, *, true_values: bool = False, most_cells: int | None = None) -> list[Grid]:
    """With `true_values`, a number format adds no words, and hides no part of a date."""
    parts, kinds = {}, {}
    for link, _ in package.elements("xl/_rels/workbook.xml.rels", "Relationship"):
        target = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
        parts[link.attrib["Id"]] = kinds[link.attrib["Type"].rpartition("/")[2]] = target
    since_1904, calculated, sheets = False, False, []
    for element, _ in package.elements(WORKBOOK, "workbookPr", "sheet", "calcPr"):
        if local(element.tag) == "sheet":
            sheets.append({local(name): value for name, value in element.items()})
            if len(sheets) > limits.MAX_SHEETS:
                raise limits.too_many_sheets()
        elif local(element.tag) == "calcPr":
            calculated = _was_calculated(element)
        since_1904 |= is_true(element.get("date1904"))
    shared, styled = kinds.get("sharedStrings", ""), kinds.get("styles", "")
    strings = [text_in(item) for item, _ in package.elements(shared, "si")] if shared in package else []
    styles = xlsx_styles.read(package, styled, since_1904, true_values) if styled in package else Styles()
    book, workbook = _Book(package, strings, styles, calculated), Workbook(since_1904, most_cells)
    for about in sheets:
        sheet = Sheet(about["name"], hidden=about.get("state", "visible") != "visible")
        workbook.add(sheet, _Reader(book, parts.pop(about["id"]), sheet).lines())
    return workbook.grids


def _was_calculated(settings: Element) -> bool:
    """Every spreadsheet saves these settings. A program that only writes omits them, or asks for a calculation."""
    is_asked = is_true(settings.get("fullCalcOnLoad")) or settings.get("calcId") == "0"
    return not is_asked and is_true(settings.get("calcCompleted", "1"))


class _Reader:
    def __init__(self, book: _Book, part: str, sheet: Sheet) -> None:
        self.book, self.part, self.sheet = book, part, sheet
        self.struck_columns: set[int] = set()

    @cached_property
    def calculated(self) -> bool:
        """A sheet can ask for a calculation too, but only after its rows."""
        return self.book.calculated and not self.book.package.mentions(self.part, rb"fullCalcOnLoad=.[1t]")

    def lines(self) -> Iterator[Line]:
        number = 0
        for element, path in self.book.package.elements(self.part, "row", "col", "mergeCell", "cfRule"):
            if element.tag.endswith("row"):
                number = int(element.get("r") or number + 1)
                if cells := self._cells(element, number):
                    if is_true(element.get("hidden")) or float(element.get("ht") or LOWEST_ROW) < LOWEST_ROW:
                        self.sheet.hidden_rows.add(number)
                    yield number, cells
            elif element.tag.endswith("col"):
                self._columns(element)
            elif span := _RANGE.fullmatch(element.get("ref", "")):
                row, column = int(span[2]), _column(span[1])
                self.sheet.merge(row, column, int(span[4]) - row + 1, _column(span[3]) - column + 1)
            elif element.get("dxfId") in self.book.styles.striking_rules:
                self.sheet.notes.add(None, _STRUCK_BY_RULE.format(path[-1].get("sqref", "")[:40]))

    def _columns(self, element: Element) -> None:
        first = int(element.get("min", 1))
        columns = columns_from(first - 1, int(element.get("max", first)) - first + 1)
        width = float(element.get("width") or 1) * _POINTS_IN_A_CHARACTER
        if is_true(element.get("hidden")) or width < NARROWEST_COLUMN:
            self.sheet.hidden_columns.update(columns)
        if self.book.styles.strikes(element.get("style")):
            self.struck_columns.update(columns)

    def _cells(self, row: Element, number: int) -> list[Cell]:
        """Most of the time goes here, so the plainest cells take the shortest way."""
        strings, styles = self.book.strings, self.book.styles.of_cells
        space = row.tag.removesuffix("row")
        value_tag, formula_tag = space + "v", space + "f"
        row_struck = self.book.styles.strikes(row.get("s"))
        inherits = row_struck or bool(self.struck_columns)
        cells: list[Cell] = []
        column, most = -1, limits.MAX_COLUMNS
        for element in row:
            place = element.get("r")
            column = _column(place.rstrip("0123456789")) if place else column + 1
            kind, stored, style = element.get("t"), element.findtext(value_tag), styles.get(element.get("s", "0"))
            value: Cell | Runs
            if (not stored or stored in _ZEROS) and element.find(formula_tag) is not None:
                value = self._result(element, stored)
                if value == "":
                    continue
            elif not stored:
                if not len(element) or not (value := text_in(element[-1])):
                    continue
            elif kind == "s":
                value = strings[int(stored)]
            elif kind is None or kind == "n":
                value = float(stored)
                if style and style.form and not style.struck and (cell := shown(value, style.form)) != "":
                    value, style = cell, None
            else:
                value = self._value(kind, stored)
            if inherits and element.get("s", "0") == "0" and (row_struck or column in self.struck_columns):
                style = STRUCK
            if style or column != len(cells) or column >= most or isinstance(value, tuple):
                self.sheet.put((number, cells), column, value, style or PLAIN)
            else:
                cells.append(value)
        return cells

    def _result(self, formula: Element, stored: str | None) -> Cell | Runs:
        """Of a formula that stores nothing, or what may be a placeholder."""
        kind, inline = formula.get("t"), formula.find("{*}is")
        if inline is not None:
            return text_in(inline) or ("" if self.calculated else NO_RESULT)
        if stored and (kind == "s" or self.calculated):
            return self._value(kind, stored)
        return "" if kind == "str" and stored == "" and self.calculated else NO_RESULT

    def _value(self, kind: str | None, stored: str) -> Cell | Runs:
        match kind:
            case None | "n":
                return float(stored)
            case "s":
                return self.book.strings[int(stored)]
            case "b":
                return "TRUE" if is_true(stored) else "FALSE"
            case "d":
                return iso_day(stored)
        return unescape(stored)


@lru_cache(2**15)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26 ** (len(letters) - 1 - place) for place, letter in enumerate(letters)) - 1
