"""The tables of a web page. As in a browser, a new cell, row or table closes whatever was left open."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from html import unescape
from html.parser import HTMLParser
from typing import NamedTuple

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.sheets import PLAIN, Runs, Style, columns_from
from shipsurvey.ledgers.web_cells import NOT_TEXT, SPACE, Words
from shipsurvey.ledgers.web_styles import Look, Stylesheet

_CHUNK = 2**18
_MOST_SPANNED = 65_534
_TITLES_KEPT = 5
_BREAKING = frozenset(["br", "p", "div", "li", "hr", "center", "h1", "h2", "h3", "h4", "h5", "h6"])
_VOID = frozenset(["br", "hr", "img", "input", "meta", "link", "base", "area", "wbr", "frame", "embed", "param"])
_GROUPS = ("thead", "tbody", "tfoot")


class Placed(NamedTuple):
    column: int
    value: Cell | Runs
    style: Style
    rows: int = 1
    columns: int = 1
    hidden: bool = False
    unseen: str = ""
    """Words within it that do not show."""


class Row(NamedTuple):
    cells: list[Placed]
    hidden: bool = False


@dataclass
class Table:
    """Or the lines of text between two tables, each as a row."""

    rows: list[Row] = field(default_factory=list)
    hidden_columns: set[int] = field(default_factory=set)
    is_text: bool = False


class _OpenTable:
    def __init__(self, look: Look) -> None:
        self.table = Table()
        self.look = self.group_look = look
        self.row_look: Look | None = None
        self.cell: Words | None = None
        self.column = self.declared_columns = 0
        self.column_looks: dict[int, Look] = {}
        self.taken_until: dict[int, int] = {}
        """For each column, the last row of a cell that spans down it."""

    def add_columns(self, count: int, look: Look) -> None:
        for column in columns_from(self.declared_columns, count):
            self.column_looks[column] = look
            if look.hidden:
                self.table.hidden_columns.add(column)
        self.declared_columns += count

    def start_row(self, look: Look) -> None:
        self.end_row()
        self.row_look, self.column = _within(self.group_look, look), 0
        self.table.rows.append(Row([], self.row_look.hidden))

    def end_row(self) -> None:
        self.end_cell()
        self.row_look = None

    def start_cell(self, attributes: Mapping[str, str], look: Look) -> None:
        self.end_cell()
        if self.row_look is None:
            self.start_row(Look())
        while self.taken_until.get(self.column, 0) >= len(self.table.rows):
            self.column += 1
        for outer in (self.row_look, self.column_looks.get(self.column)):
            if outer and (outer.struck or outer.code):
                look = look._replace(struck=look.struck or outer.struck, code=look.code or outer.code)
        self.cell = Words(attributes, look)

    def end_cell(self) -> None:
        if (cell := self.cell) is None:
            return
        rows, columns = _span(cell.attributes, "rowspan"), _span(cell.attributes, "colspan")
        if rows > 1:
            last = len(self.table.rows) + rows - 1
            self.taken_until |= dict.fromkeys(columns_from(self.column, columns), last)
        (value, style), unseen = cell.value(), "".join(cell.unseen).strip()
        merged = 1 if cell.look.overflows else columns
        if value != "" or unseen or rows * merged > 1:
            self.table.rows[-1].cells.append(Placed(self.column, value, style, rows, merged, cell.look.hidden, unseen))
        self.column += columns
        self.cell = None


def _within(outer: Look, inner: Look) -> Look:
    return Look(outer.hidden or inner.hidden, outer.struck or inner.struck, inner.code or outer.code)


def _span(attributes: Mapping[str, str], name: str) -> int:
    found = re.match(r"\s*(\d{1,9})", attributes[name]) if name in attributes else None
    return min(max(1, int(found[1])), _MOST_SPANNED) if found else 1


class _Parser(HTMLParser):
    def __init__(self, stylesheet: Stylesheet) -> None:
        super().__init__()
        self.stylesheet = stylesheet
        self.tables: list[Table] = []
        self.open: list[_OpenTable] = []
        self.loose = Words()
        self.css: list[str] | None = None
        self.by_excel = False

    @property
    def words(self) -> Words:
        return (self.open[-1].cell if self.open else None) or self.loose

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        look = self.stylesheet.look(tag, attributes)
        table = self.open[-1] if self.open else None
        if tag == "table":
            self._start_table(look)
        elif table and tag in ("td", "th"):
            table.start_cell(attributes, look)
        elif table and tag == "tr":
            table.start_row(look)
        elif table and tag in _GROUPS:
            table.end_row()
            table.group_look = _within(table.look, look)
        elif table and (tag == "col" or (tag == "colgroup" and "span" in attributes)):
            table.add_columns(_span(attributes, "span"), look)
        elif tag == "style":
            self.css = []
        elif tag == "meta":
            self.by_excel |= bool(re.match(r"Excel\.Sheet|Microsoft Excel", attributes.get("content", "")))
        else:
            self._start_inline(tag, attributes, look)

    def _start_inline(self, tag: str, attributes: Mapping[str, str], look: Look) -> None:
        if tag in _BREAKING:
            self.words.add("\n")
        if tag == "input" and attributes.get("type", "text").lower() in ("text", "date", "number"):
            self.words.add(attributes.get("value", ""))
        if tag in NOT_TEXT or (tag == "option" and "selected" not in attributes):
            look = Look(hidden=True)
        elif tag == "span" and self.by_excel:  # It hides the end of a text that is too long for its column.
            look = look._replace(hidden=False)
        if tag not in _VOID and tag != "colgroup":
            self.words.open(tag, look)

    def handle_endtag(self, tag: str) -> None:
        table = self.open[-1] if self.open else None
        if table and tag in ("td", "th"):
            table.end_cell()
        elif table and (tag == "tr" or tag in _GROUPS):
            table.end_row()
            table.group_look = table.group_look if tag == "tr" else table.look
        elif table and tag == "table":
            self.end_table()
        elif tag == "style" and self.css is not None:
            self.stylesheet.add("".join(self.css))
            self.css = None
        else:
            self.words.close(tag)
            if tag in _BREAKING or tag == "caption":
                self.words.add("\n")
            if tag == "caption" and table and not table.table.rows:
                self.tables.insert(len(self.tables) - 1, self.take_loose_text())

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if tag not in _VOID:
            self.handle_endtag(tag)

    def handle_data(self, data: str) -> None:
        if self.css is not None:
            self.css.append(data)
        else:
            self.words.add(SPACE.sub(" ", data))

    def parse_marked_section(self, i: int, report: int = 1) -> int:
        """Excel's <![if …]> is a comment to a browser, and so is any other that the standard parser would fail on."""
        end = self.rawdata.find(">", i)
        return end + 1 if end >= 0 else -1

    def _start_table(self, look: Look) -> None:
        if self.open and self.open[-1].cell is None:
            self.end_table()
        if len(self.open) == limits.MAX_NESTING:
            raise limits.too_deep()
        around = _within(self.words.look, self.words.inner)
        if self.open:
            around = _within(self.open[-1].row_look or Look(), around)
        self.open.append(_OpenTable(_within(around, look)))
        self.tables += [self.take_loose_text(), self.open[-1].table]

    def end_table(self) -> None:
        ended = self.open.pop()
        ended.end_row()
        cells = [cell for row in ended.table.rows for cell in row.cells] if self.open else []
        # A table that only arranges a few words within a cell is that cell's text.
        if self.open and len(cells) <= 2:
            for cell in cells:
                runs = cell.value if isinstance(cell.value, tuple) else ((text_of(cell.value), cell.style.struck),)
                self.words.runs += [("\n", False), *((text, bool(struck)) for text, struck in runs)]
            ended.table.rows.clear()

    def take_loose_text(self) -> Table:
        """The lines nearest to the next table, which may be its titles."""
        lines = self.loose.text.splitlines()[-_TITLES_KEPT:]
        self.loose.runs.clear()
        return Table([Row([Placed(0, line, PLAIN)]) for line in lines], is_text=True)


def tables_in(page: str, stylesheet: Stylesheet) -> list[Table]:
    """In the order in which they begin, with the text between them."""
    if page.count("<") > limits.MAX_PAGE_TAGS:
        raise limits.over(limits.MAX_PAGE_TAGS, "网页中的标记数", "tags in a web page")
    parser = _Parser(stylesheet)
    for start in range(0, len(page), _CHUNK):
        parser.feed(page[start : start + _CHUNK])
        if len(parser.rawdata) > limits.MAX_ROW_BYTES:
            raise limits.over(limits.MAX_ROW_BYTES, "网页中一个标记的字符数", "characters in a tag")
    # The parser is not closed, since it would then take what it could not finish for text, and very slowly.
    if re.search("<t[dr]", parser.rawdata[1:], re.IGNORECASE):
        raise InputError(
            f"网页第 {parser.getpos()[0]} 行的引号、注释或脚本没有结束，其后的内容无法读取",
            f"line {parser.getpos()[0]} of the page has a quote, comment or script that is never closed",
        )
    if not parser.rawdata.startswith("<"):
        parser.handle_data(unescape(parser.rawdata))
    while parser.open:
        parser.end_table()
    return [table for table in (*parser.tables, parser.take_loose_text()) if table.rows]
