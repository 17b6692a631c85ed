"""Particulars laid out on sheets: the single fields first, and under them a table for each list."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from shipsurvey.calculations.core.fields import NONE
from shipsurvey.ledgers.grid import Cell
from shipsurvey.ledgers.particulars import values, words
from shipsurvey.ledgers.particulars.legend import BLANK, FILLED, NUMBER, PARENT, Entry, Legend

SPARE_ROWS = 5
"""Blank rows under each table. One that belongs to another table has several times as many."""
SPARE_INNER_ROWS = 15

Look = Literal["title", "prose", "heading", "label", "hint", "column hint", "table", "answer"]


@dataclass(frozen=True)
class Box:
    look: Look
    value: Cell = ""
    entry: Entry | None = None
    """What an answer is to."""


@dataclass
class Page:
    tab: str
    rows: list[list[Box]] = field(default_factory=list)


def lay_out(legend: Legend, particulars: Mapping[str, Any]) -> list[Page]:
    guide = [[Box("title", text)] for text in legend.texts("title")]
    guide += [[], *([Box("prose", text)] for text in legend.texts("guide"))]
    layout = _Layout(legend)
    return [
        Page(words.GUIDE_TAB.into(legend.lang), guide),
        *(Page(sheet.hint, list(layout.sheet(sheet, particulars))) for sheet in legend.of("sheet")),
        Page(words.NOTES_TAB.into(legend.lang), [[Box("hint", words.NOTES.into(legend.lang))]]),
    ]


class _Layout:
    def __init__(self, legend: Legend) -> None:
        self.legend = legend

    def sheet(self, sheet: Entry, particulars: Mapping[str, Any]) -> Iterator[list[Box]]:
        fields, tables = self.legend.within(sheet.key, "field"), self.legend.within(sheet.key, "table")
        answers = self._answers([*fields, *tables], particulars)
        yield [Box("title", sheet.label)]
        if fields:
            yield [Box("heading", text) for text in self.legend.texts("headings")]
        for entry in fields:
            yield [Box("label", entry.label), answers[entry.key], Box("hint", entry.unit), Box("hint", entry.hint)]
        for table in tables:
            yield []
            yield [Box("table", table.label), answers[table.key], Box("hint", table.hint)]
            yield from self._table(table, _rows_of(table, [particulars]))

    def _table(self, table: Entry, rows: Sequence[tuple[int, Mapping[str, Any]]]) -> Iterator[list[Box]]:
        columns = self.legend.within(table.key, "field")
        yield [Box("column hint", column.hint) for column in columns]
        yield []  # It keeps the title out of the range that a spreadsheet chooses to sort.
        yield [Box("heading", column.label) for column in columns]
        for number, (parent, row) in enumerate(rows, 1):
            yield list(self._answers(columns, {**row, NUMBER: number, PARENT: parent}, is_empty=not row).values())
        blank = [Box("answer", "", column) for column in columns]
        for number in range(len(rows) + 1, len(rows) + 1 + (SPARE_INNER_ROWS if table.is_in_table else SPARE_ROWS)):
            yield [
                Box("answer", number, box.entry) if box.entry and box.entry.steps == [NUMBER] else box for box in blank
            ]
        for inner in self.legend.within(table.key, "table"):
            yield []
            yield [Box("table", inner.label)]
            yield from self._table(inner, _rows_of(inner, [row for _, row in rows]))

    def _answers(self, entries: Sequence[Entry], content: Mapping[str, Any], is_empty: bool = False) -> dict[str, Box]:
        """A row or a group that is given with nothing in it says so in its first cell, or it would be lost."""
        boxes, marked = {}, set()
        for entry in entries:
            *group, name = entry.steps
            cell = _cell(entry, _at(content, entry.steps))
            in_empty = _at(content, group) == {} if group else is_empty and name not in (NUMBER, PARENT)
            if in_empty and tuple(group) not in marked:
                marked.add(tuple(group))
                cell = self.legend.texts(BLANK)[0]
            boxes[entry.key] = Box("answer", cell, entry)
        return boxes


def _cell(entry: Entry, value: Any) -> Cell:
    if value is None:
        return ""
    if (below := entry.wording_of(FILLED)) and value not in ([], NONE):
        return below
    return values.cell_of(value, entry)


def _rows_of(table: Entry, holders: Sequence[Mapping[str, Any]]) -> list[tuple[int, Mapping[str, Any]]]:
    """Each row, with the number of the row that holds it."""
    lists = ((number, _at(holder, table.steps)) for number, holder in enumerate(holders, 1))
    return [(number, row) for number, rows in lists if isinstance(rows, list) for row in rows]


def _at(content: Any, steps: Sequence[str]) -> Any:
    for step in steps:
        content = content.get(step) if isinstance(content, Mapping) else None
    return content
