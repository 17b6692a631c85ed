"""Cells that stand for the one above: merged cells, ditto marks, and the blank number of a continuation row."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from shipsurvey.ledgers.cells import CERTIFICATE_DATES
from shipsurvey.ledgers.columns import CONTACTS, FIELDS, IGNORE
from shipsurvey.ledgers.grid import Cell, Grid, Line, Merge, text_of
from shipsurvey.ledgers.tables.furniture import PLAINLY_A_NUMBER, furniture
from shipsurvey.ledgers.tables.headers import Header
from shipsurvey.reading.blanks import is_blank

DITTO = frozenset(
    [
        *'〃々"″＂“”„↑仝',
        "''",
        '""',
        "“”",
        "’’",
        ",,",
        '-"-',
        "-〃-",
        "同上",
        "同 上",
        "同前",
        "仝上",
        "同上。",
        "（同上）",
        "(同上)",
    ]
    + [
        case(word)
        for word in ("ditto", "do.", "-do-", "as above", "same as above")
        for case in (str, str.upper, str.capitalize)
    ]
)
_PADDING = ("", " ", "  ", "\t", "\n", "\xa0", "\u3000")
_AS_TYPED = frozenset(before + mark + after for mark in DITTO for before in _PADDING for after in _PADDING)
# What may differ between the rows of one vessel.
_OF_A_ROW = (*CERTIFICATE_DATES, "certificate_no", "last_survey_kind", "engine_kw", *CONTACTS)


@dataclass
class Block:
    """Some rows of one table, by row and by column."""

    numbers: Sequence[int]
    rows: list[list[Cell]]
    columns: list[Sequence[Cell]] = field(default_factory=list)
    continuing: set[int] = field(default_factory=set)
    """The rows that have no registration number of their own."""
    shared: dict[int, set[int]] = field(default_factory=dict)
    """By row, the columns that are merged with a cell above."""
    repeated: dict[int, set[int]] = field(default_factory=dict)
    """By row, the columns that had a ditto mark."""
    struck: dict[int, set[int]] = field(default_factory=dict)
    stranded: dict[int, set[int]] = field(default_factory=dict)
    """By row, the columns whose ditto mark has nothing above it."""


class Filler:
    """Fills one table's rows in order. It goes by the header alone, so that each pass fills them alike."""

    def __init__(self, grid: Grid, header: Header, start: int, width: int, merges: dict[int, list[Merge]]) -> None:
        self._grid, self._header, self._start, self._width, self._merges = grid, header, start, width, merges
        self._running: dict[int, tuple[int, Cell, bool]] = {}
        self._above: tuple[int, list[Cell], set[int]] | None = None
        self.may_have_dittos = not header.is_export
        self.had_dittos = False

    def fill(self, lines: list[Line]) -> Block:
        block = Block([number for number, _ in lines], [cells for _, cells in lines])
        if struck := self._grid.struck:
            for number in filter(struck.__contains__, block.numbers):
                block.struck[number] = {column - self._start for column in struck[number]}
        if self._merges:
            for number, cells in lines:
                self._unmerge(block, number, cells)
        self._transpose(block)
        dittoed = _dittoed(block) if self.may_have_dittos else []
        self.had_dittos |= bool(dittoed)
        if dittoed or not all(map(text_of, block.columns[self._header.number_at])):
            for number, cells in lines:
                self._follow(block, number, cells, dittoed)
            self._transpose(block)
        else:
            self._follow(block, *lines[-1], [])
        return block

    def _transpose(self, block: Block) -> None:
        block.columns = list(zip_longest(*block.rows, fillvalue=""))
        block.columns += [("",) * len(block.rows)] * (self._width - len(block.columns))

    def _unmerge(self, block: Block, number: int, cells: list[Cell]) -> None:
        """A cell merged down several rows, such as the owner of three vessels, belongs to each of them."""
        for column, (last, cell, struck) in list(self._running.items()):
            if number > last:
                del self._running[column]
                continue
            cells.extend([""] * (column + 1 - len(cells)))
            cells[column] = cell
            block.shared.setdefault(number, set()).add(column)
            if struck:
                block.struck.setdefault(number, set()).add(column)
            if column == self._header.number_at:
                block.continuing.add(number)
        for merge in self._merges.get(number, ()):
            if 0 <= (column := merge.first_column - self._start) < len(cells):
                self._running[column] = merge.last_row, cells[column], column in block.struck.get(number, ())

    def _follow(self, block: Block, number: int, cells: list[Cell], dittoed: list[int]) -> None:
        header = self._header
        cells.extend([""] * (self._width - len(cells)))
        marks = [index for index in dittoed if index < len(cells) and text_of(cells[index]) in DITTO]
        for index in marks:
            self._repeat(block, number, cells, index)
        if not text_of(cells[header.number_at]) and self._above and self._continues(number, cells, *self._above[:2]):
            cells[header.number_at], cells[header.name_at] = (
                self._above[1][header.number_at],
                self._above[1][header.name_at],
            )
            block.continuing.add(number)
            if header.number_at in self._above[2]:
                block.struck.setdefault(number, set()).add(header.number_at)
            # The next row is compared with the vessel as a whole.
            cells = [
                cell if text_of(cell) else above for cell, above in zip_longest(cells, self._above[1], fillvalue="")
            ]
        elif header.number_at in marks:
            block.continuing.add(number)
        own = text_of(cells[header.number_at])
        if (own.isupper() and PLAINLY_A_NUMBER(own)) or not furniture(cells, header):
            self._above = number, cells, block.struck.get(number, set())

    def _repeat(self, block: Block, number: int, cells: list[Cell], index: int) -> None:
        _, above, struck = self._above or (0, [], set())
        if index >= len(above) or text_of(above[index]) in DITTO:
            block.stranded.setdefault(number, set()).add(index)
            return
        cells[index] = above[index]
        block.repeated.setdefault(number, set()).add(index)
        if index in struck:
            block.struck.setdefault(number, set()).add(index)

    def _continues(self, number: int, cells: list[Cell], last: int, above: list[Cell]) -> bool:
        """Whether a row straight below a vessel adds a survey, a certificate, an engine or a remark, and no more."""
        header = self._header
        if number != last + 1 or is_blank(text_of(above[header.number_at])):
            return False
        pairs = enumerate(zip(cells, above, strict=False))
        new = [index for index, (cell, upper) in pairs if not is_blank(text_of(cell)) and cell != upper]
        own = [index for index, cell in enumerate(cells) if not is_blank(text_of(cell))]
        if not own or own[-1] >= len(header.headings) or not all(map(self._may_differ, new)):
            return False
        if not any(self._adds(index) for index in own):
            return False
        kind = furniture(cells, header)
        is_indented = any(heading.label for heading in header.headings[: own[0]])
        return kind is None or (kind in ("title", "note") and is_indented and self._adds(own[0]))

    def _may_differ(self, index: int) -> bool:
        heading = self._header.headings[index]
        return heading.field not in (*FIELDS, IGNORE) or self._adds(index)

    def _adds(self, index: int) -> bool:
        heading = self._header.headings[index]
        return heading.field in _OF_A_ROW or bool(heading.meaning.role)


def _dittoed(block: Block) -> list[int]:
    return [index for index, column in enumerate(block.columns) if not _AS_TYPED.isdisjoint(column)]
