"""OpenDocument spreadsheets. A few bytes can declare a million repeats of a row, so repeats are counted first."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby
from xml.etree.ElementTree import Element

from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import NO_RESULT, Cell, Grid, Line, Merge, Workbook
from shipsurvey.ledgers.package import Package

CONTENT = "content.xml"
_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}


def read(package: Package) -> list[Grid]:
    workbook, since_1904, hidden_styles = Workbook(), False, set()
    found = package.elements(CONTENT, "table-row", "null-date", "table-properties")
    for table, items in groupby(found, lambda item: _table(item[1])):
        if table is not None:
            hidden = table.get(_TABLE + "style-name", "") in hidden_styles
            merges: list[Merge] = []
            lines = _lines((row for row, _ in items), merges)
            workbook.add(table.get(_TABLE + "name", ""), lines, merges, since_1904=since_1904, hidden=hidden)
            continue
        for setting, path in items:
            since_1904 |= setting.get(_TABLE + "date-value", "").startswith("1904")
            if setting.get(_TABLE + "display") == "false":
                hidden_styles.add(path[-1].get(_STYLE + "name"))
    return workbook.grids


def _table(path: Sequence[Element]) -> Element | None:
    return next((element for element in path if element.tag == _TABLE + "table"), None)


def _lines(rows: Iterable[Element], merges: list[Merge]) -> Iterator[Line]:
    number = 1
    for row in rows:
        repeats = max(1, int(row.get(_TABLE + "number-rows-repeated", 1)))
        if cells := _cells(row, number, merges):
            if number + repeats - 1 > limits.MAX_ROWS:
                raise limits.too_many_rows()
            if repeats * len(cells) > limits.MAX_CELLS:
                raise limits.too_many_cells()
            yield from ((number + repeat, cells) for repeat in range(repeats))
        number += repeats


def _cells(row: Element, number: int, merges: list[Merge]) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for element in row:
        repeats = max(1, int(element.get(_TABLE + "number-columns-repeated", 1)))
        if (cell := _cell(element)) != "":
            if column + repeats > limits.MAX_COLUMNS:
                raise limits.too_wide(number)
            cells += [""] * (column - len(cells))
            cells += [cell] * repeats
            down, across = (int(element.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if down > 1 or across > 1:
                merges.append(Merge(number, number + down - 1, column, column + across - 1))
        column += repeats
    return cells


def _cell(element: Element) -> Cell:
    kind = element.get(_OFFICE + "value-type")
    if kind == "date":
        return date.fromisoformat(element.attrib[_OFFICE + "date-value"][:10])
    shown = "\n".join([_text(paragraph) for paragraph in element.findall(_TEXT + "p")])
    padded = len(shown) > 1 and shown[0] == "0" and shown.isdigit()
    if kind in ("float", "currency", "percentage") and not (padded or shown.startswith("#")):
        return float(element.attrib[_OFFICE + "value"])
    if kind is None and not shown and element.get(_TABLE + "formula"):
        return NO_RESULT
    return shown or element.get(_OFFICE + "string-value", "")


def _text(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag] * min(int(element.get(_TEXT + "c", 1)), 100)
    return (element.text or "") + "".join([_text(child) + (child.tail or "") for child in element])
