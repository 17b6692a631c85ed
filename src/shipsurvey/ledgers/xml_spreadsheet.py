"""XML Spreadsheet 2003, which many older systems export under the name .xls."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from xml.etree.ElementTree import Element

from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import NO_RESULT, Cell, Grid, Line
from shipsurvey.ledgers.number_formats import number_format
from shipsurvey.ledgers.package import Found, elements, is_true, iso_day, local
from shipsurvey.ledgers.sheets import LOWEST_ROW, PLAIN, Runs, Sheet, Style, Workbook, columns_from

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_PREFIX = f"{{{NAMESPACE}}}"


def read(chunks: Callable[[], Iterable[str]]) -> list[Grid]:
    """`chunks` gives the text from its start, as often as it is called."""
    book = _Book(chunks)
    found = elements(chunks(), "Date1904", "Style", "Column", "Row", "Visible")
    for worksheet, items in groupby(found, lambda item: _worksheet(item[1])):
        if worksheet is not None:
            sheet = Sheet(_get(worksheet, "Name"))
            book.workbook.add(sheet, _Reader(book, sheet).lines(items))
            continue
        for element, _ in items:
            if local(element.tag) == "Style":
                book.add_style(element)
            book.workbook.since_1904 |= local(element.tag) == "Date1904"
    return book.workbook.grids


def _worksheet(path: Sequence[Element]) -> Element | None:
    return next((element for element in path if local(element.tag) == "Worksheet"), None)


def _get(element: Element, name: str) -> str:
    return element.get(_PREFIX + name) or element.get(name, "")


def _more(element: Element, name: str) -> int:
    """How many rows or columns it takes after its first."""
    return max(0, int(_get(element, name) or 0))


def _position(element: Element, following: int) -> int:
    """Counted from 1. An index may skip forwards, but never back over what has been read."""
    position = int(_get(element, "Index") or following)
    if position < following:
        raise ValueError(position)
    return position


def _is_hidden(element: Element, size: str) -> bool:
    return is_true(_get(element, "Hidden")) or float(_get(element, size) or LOWEST_ROW) < LOWEST_ROW


def _is_placeholder(data: Element | None) -> bool:
    return data is None or "".join(data.itertext()).strip() in ("", "0", "0.0")


class _Book:
    def __init__(self, chunks: Callable[[], Iterable[str]]) -> None:
        self.chunks, self.workbook = chunks, Workbook()
        self.styles: dict[str, Style] = {}

    def add_style(self, element: Element) -> None:
        if len(self.styles) >= limits.MAX_STYLES:
            raise limits.too_many_styles()
        form, struck = self.styles.get(_get(element, "Parent") or "Default", PLAIN)
        if (font := element.find("{*}Font")) is not None:
            struck = is_true(_get(font, "StrikeThrough"))
        if (number := element.find("{*}NumberFormat")) is not None:
            form = number_format(_get(number, "Format"), self.workbook.since_1904)
        self.styles[_get(element, "ID")] = Style(form, struck)

    @cached_property
    def calculated(self) -> bool:
        """The file does not say, so it takes one formula with a real result to show it."""
        cells = (cell for cell, _ in elements(self.chunks(), "Cell") if _get(cell, "Formula"))
        return not all(_is_placeholder(cell.find("{*}Data")) for cell in cells)


class _Reader:
    def __init__(self, book: _Book, sheet: Sheet) -> None:
        self.book, self.sheet = book, sheet
        self.column_styles: dict[int, str] = {}

    def lines(self, items: Iterable[Found]) -> Iterator[Line]:
        number = column = 0
        for element, path in items:
            kind = local(element.tag)
            if kind == "Visible":
                self.sheet.hidden |= "Hidden" in (element.text or "")
            elif local(path[-1].tag) != "Table":  # Page breaks have rows and columns too.
                continue
            elif kind == "Column":
                column = _position(element, column + 1)
                columns = columns_from(column - 1, 1 + _more(element, "Span"))
                self.column_styles |= dict.fromkeys(columns, _get(element, "StyleID"))
                self.sheet.hidden_columns.update(columns if _is_hidden(element, "Width") else ())
                column += _more(element, "Span")
            elif kind == "Row":
                number = _position(element, number + 1)
                if cells := self._cells(element, number, _get(path[-1], "StyleID") or "Default"):
                    if _is_hidden(element, "Height"):
                        self.sheet.hidden_rows.add(number)
                    yield number, cells
                number += _more(element, "Span")

    def _cells(self, row: Element, number: int, table_style: str) -> list[Cell]:
        cells: list[Cell] = []
        after, row_style = 0, _get(row, "StyleID")
        for cell in row:
            column, across = _position(cell, after + 1) - 1, _more(cell, "MergeAcross")
            name = _get(cell, "StyleID") or row_style or self.column_styles.get(column) or table_style
            self.sheet.put((number, cells), column, self._value(cell), self.book.styles.get(name, PLAIN))
            self.sheet.merge(number, column, 1 + _more(cell, "MergeDown"), 1 + across)
            after = column + 1 + across
        return cells

    def _value(self, cell: Element) -> Cell | Runs:
        data = next((child for child in cell if child.tag.endswith("Data")), None)
        if _get(cell, "Formula") and _is_placeholder(data) and (data is None or not self.book.calculated):
            return NO_RESULT
        if data is None:
            return ""
        if len(data):
            return tuple(_runs(data, None))
        kind, text = _get(data, "Type"), data.text or ""
        if kind == "Number":
            return _number(text)
        if kind == "Boolean":
            return "TRUE" if is_true(text.strip()) else "FALSE"
        return iso_day(text) if kind == "DateTime" else text


def _number(text: str) -> Cell:
    """Templates call anything a number, and a long one keeps more digits as text."""
    try:
        return text if text.strip().isdigit() and len(text.strip()) > 15 else float(text)
    except ValueError:
        return text


def _runs(element: Element, struck: bool | None) -> Iterator[tuple[str, bool | None]]:
    """Formatted text is marked up as in a web page, and its pieces have fonts of their own."""
    yield element.text or "", struck
    for child in element:
        yield from _runs(child, bool(struck) or local(child.tag) == "S")
        yield child.tail or "", struck
