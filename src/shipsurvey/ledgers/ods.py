"""OpenDocument spreadsheets. A few bytes can declare a million repeats of a row, so repeats are counted first."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from xml.etree.ElementTree import Element

from shipsurvey.ledgers import limits, ods_styles
from shipsurvey.ledgers.grid import BATCH, NO_RESULT, Cell, Grid, Line
from shipsurvey.ledgers.ods_styles import OFFICE, TABLE, TEXT, Styles
from shipsurvey.ledgers.package import Found, Package, iso_day
from shipsurvey.ledgers.sheets import PLAIN, STRUCK, Runs, Sheet, Style, Workbook, columns_from, joined

CONTENT, _STYLES, _ABOUT = "content.xml", "styles.xml", "meta.xml"
_PARAGRAPH = TEXT + "p"
_DOWN, _ACROSS = TABLE + "number-rows-spanned", TABLE + "number-columns-spanned"
_SPACES = {TEXT + "s": " ", TEXT + "tab": "\t", TEXT + "line-break": "\n"}
_SPREADSHEETS = rb"generator>[^<]{0,80}(?:Office|WPS|Kingsoft|Gnumeric|Calligra)"
_MORE_THAN_A_FIGURE = re.compile(r"0\d+$|.*[^\W\d_Ee]")


def read(package: Package) -> list[Grid]:
    workbook, styles = Workbook(), Styles()
    calculated = _ABOUT in package and package.mentions(_ABOUT, _SPREADSHEETS)
    for style, _ in package.elements(_STYLES, *ods_styles.TAGS) if _STYLES in package else ():
        styles.add(style)
    found = package.elements(CONTENT, "table-row", "table-column", "null-date", *ods_styles.TAGS)
    for table, items in groupby(found, lambda item: _table(item[1])):
        if table is not None:
            sheet = Sheet(table.get(TABLE + "name", ""), hidden=styles.hides(table.get(TABLE + "style-name")))
            workbook.add(sheet, _Reader(sheet, styles, calculated).lines(items))
            continue
        for setting, _ in items:
            styles.add(setting)
            if setting.get(TABLE + "date-value", "").startswith("1904"):
                workbook.since_1904 = styles.since_1904 = True
    return workbook.grids


def _table(path: Sequence[Element]) -> Element | None:
    return next((element for element in path if element.tag == TABLE + "table"), None)


def _count(element: Element, attribute: str) -> int:
    return max(1, int(element.get(TABLE + attribute, 1)))


class _Reader:
    def __init__(self, sheet: Sheet, styles: Styles, calculated: bool) -> None:
        self.sheet, self.styles, self.calculated = sheet, styles, calculated
        self.column_styles: dict[int, str | None] = {}

    def lines(self, items: Iterable[Found]) -> Iterator[Line]:
        number, column = 1, 0
        for element, path in items:
            if element.tag == TABLE + "table-column":
                repeats = _count(element, "number-columns-repeated")
                columns = columns_from(column, repeats)
                self.column_styles |= dict.fromkeys(columns, element.get(TABLE + "default-cell-style-name"))
                self.sheet.hidden_columns.update(columns if self._is_hidden(element, path) else ())
                column += repeats
            elif element.tag == TABLE + "table-row":
                repeats = _count(element, "number-rows-repeated")
                if cells := self._cells(element, number):
                    yield from self._repeated((number, cells), repeats, self._is_hidden(element, path))
                number += repeats

    def _is_hidden(self, element: Element, path: Sequence[Element]) -> bool:
        return (
            element.get(TABLE + "visibility", "visible") != "visible"
            or self.styles.hides(element.get(TABLE + "style-name"))
            or any(group.get(TABLE + "display") == "false" for group in path)
        )

    def _repeated(self, line: Line, repeats: int, hidden: bool) -> Iterator[Line]:
        first, cells = line
        for number in range(first, first + repeats):
            if number == first + BATCH:  # The top of the sheet has been given, and the rest can be judged unread.
                if first + repeats - 1 > limits.MAX_ROWS:
                    raise limits.too_many_rows()
                if repeats * len(cells) > limits.MAX_CELLS:
                    raise limits.too_many_cells()
            if hidden:
                self.sheet.hidden_rows.add(number)
            if first in self.sheet.struck:
                self.sheet.struck[number] = self.sheet.struck[first]
            yield number, cells.copy()

    def _cells(self, row: Element, number: int) -> list[Cell]:
        cells: list[Cell] = []
        first, row_style = 0, row.get(TABLE + "default-cell-style-name")
        for element in row:
            repeats = _count(element, "number-columns-repeated")
            if len(element) or element.get(OFFICE + "value-type") or element.get(TABLE + "formula"):
                columns, own = columns_from(first, repeats), element.get(TABLE + "style-name") or row_style
                for column in columns:
                    style = self.styles.of_cell(own or self.column_styles.get(column))
                    self.sheet.put((number, cells), column, *self._value(element, style))
                if beyond := repeats - len(columns):
                    self.sheet.notes.too_far(number, first + len(columns), joined(self._runs(element)), beyond)
            if _DOWN in element.attrib or _ACROSS in element.attrib:
                self.sheet.merge(number, first, int(element.get(_DOWN, 1)), int(element.get(_ACROSS, 1)))
            first += repeats
        return cells

    def _value(self, element: Element, style: Style) -> tuple[Cell | Runs, Style]:
        """With the style that is still to be applied. A cell holds both what it stores and what it shows."""
        kind, runs = element.get(OFFICE + "value-type"), self._runs(element)
        text, as_written = joined(runs), STRUCK if style.struck else PLAIN
        if element.get(TABLE + "formula") and not self._has_result(element, text):
            return NO_RESULT, as_written
        if kind == "date":
            return iso_day(element.attrib[OFFICE + "date-value"]), style
        if kind in ("float", "currency", "percentage") and not text.startswith(("#", "Err:")):
            number = float(element.attrib[OFFICE + "value"])
            if style.form or not (_MORE_THAN_A_FIGURE.match(text) or text.endswith("%")):
                return number, style
        if not text:
            return element.get(OFFICE + "string-value", ""), style
        return runs, as_written

    def _has_result(self, element: Element, text: str) -> bool:
        if self.calculated:
            return bool(element.get(OFFICE + "value-type") or len(element))
        if stored := element.get(OFFICE + "value"):
            return float(stored) != 0 or text.startswith("#")
        return bool(text or element.get(OFFICE + "date-value") or element.get(OFFICE + "string-value"))

    def _runs(self, cell: Element) -> str | Runs:
        if len(cell) == 1 and not len(cell[0]) and cell[0].tag == _PARAGRAPH and not cell[0].attrib:
            return cell[0].text or ""
        runs: list[tuple[str, bool | None]] = []
        for paragraph in cell.findall(_PARAGRAPH):
            runs += [("\n", None), *self._pieces(paragraph, None)]
        return tuple(runs[1:])

    def _pieces(self, element: Element, struck: bool | None) -> Iterator[tuple[str, bool | None]]:
        if element.tag in _SPACES:
            yield _SPACES[element.tag] * min(int(element.get(TEXT + "c", 1)), 100), struck
            return
        if (name := element.get(TEXT + "style-name")) and (own := self.styles.strikes(name)) is not None:
            struck = own
        yield element.text or "", struck
        for child in element:
            yield from self._pieces(child, struck)
            yield child.tail or "", struck
