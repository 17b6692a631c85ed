"""Finding a workbook's answers by their labels, wherever its rows and columns have been moved."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from shipsurvey.ledgers.grid import Cell, Grid, Line, text_of
from shipsurvey.ledgers.particulars import words
from shipsurvey.ledgers.particulars.legend import Entry, Legend, by_label, matchable
from shipsurvey.ledgers.particulars.places import Faults, Place
from shipsurvey.reading.identifiers import plain
from shipsurvey.text import Text

MAX_QUOTED = 30
_NOTES = (words.NOTES_TAB.zh, words.NOTES_TAB.en.lower())
_STRAY = Text(
    "“{}”不在任何项目的填写格内；请移到应填之处或“备注”工作表，改动过的名称和单位请改回",
    '"{}" is not in the cell of any field; move it there or to the Notes sheet, and put back any label or unit '
    "that was changed",
)
_UNKNOWN_SHEET = Text(
    "不是本工作簿原有的工作表；如是草稿，请把名称改为以“备注”开头",
    "this is not one of the workbook's own sheets; if it is your working, begin its name with Notes",
)
_NO_HEADINGS = Text("此表的表头已被删除或改动，请恢复", "this table's headings were deleted or changed; put them back")
_TWICE = Text("与 {} 重复，只能保留一处", "this repeats {}; keep only one")


@dataclass(frozen=True)
class Answer:
    entry: Entry
    cell: Cell
    place: Place


@dataclass
class Answers:
    single: dict[str, Answer] = field(default_factory=dict)
    """By the field's key. Blank ones are among them, so that an error can point at one."""
    rows: dict[str, list[list[Answer]]] = field(default_factory=dict)
    """By the table's key."""


def scan(grids: Sequence[Grid], legend: Legend, faults: Faults) -> Answers:
    answers, sheets = Answers(), legend.of("sheet")
    by_title, by_tab = by_label(sheets), {matchable(sheet.hint): sheet for sheet in sheets}
    seen: dict[Entry, str] = {}
    for order, grid in enumerate(grids):
        lines = list(_lines(grid))
        if not lines or grid.title.strip().lower().startswith(_NOTES):
            continue
        scanner = _Scanner(grid, order, legend, answers, faults)
        title = _label(lines[0][1])[1]
        if sheet := by_title.get(title) or by_tab.get(matchable(grid.title)):
            if seen.setdefault(sheet, grid.title) == grid.title:
                scanner.sheet(sheet, lines)
                for note in grid.notes:
                    faults.add(Place(order, grid.title), note.text)
            else:
                faults.add(Place(order, grid.title), _TWICE.format(Place(order, seen[sheet]).wording))
        elif title in scanner.printed or grid.title == words.GUIDE_TAB.into(legend.lang):
            for line in lines:
                scanner.require_only(line, scanner.printed)
        else:
            faults.add(Place(order, grid.title), _UNKNOWN_SHEET)
    return answers


def _lines(grid: Grid) -> Iterator[Line]:
    """Those that hold anything. Cells merged down a column each hold what the first does."""
    starting: dict[int, list[tuple[int, int]]] = {}
    for first, last, column, _ in grid.merges:
        starting.setdefault(first, []).append((last, column))
    merged: dict[int, tuple[int, Cell]] = {}
    for number, cells in chain.from_iterable(grid.batches()):
        cells = ["" if isinstance(cell, str) and not plain(cell) else cell for cell in cells]
        if all(cell == "" for cell in cells):
            continue
        for column, (last, cell) in merged.items():
            if number <= last:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = cells[column] if cells[column] != "" else cell
        merged |= {column: (last, cells[column]) for last, column in starting.get(number, ()) if column < len(cells)}
        yield number, cells


def _label(cells: Sequence[Cell]) -> tuple[int, str]:
    return next((column, matchable(text_of(cell))) for column, cell in enumerate(cells) if cell != "")


class _Scanner:
    def __init__(self, grid: Grid, order: int, legend: Legend, answers: Answers, faults: Faults) -> None:
        self.grid, self.order, self.legend, self.answers, self.faults = grid, order, legend, answers, faults
        self.printed = {matchable(entry.label) for entry in (*legend.of("text"), *legend.of("sheet"))}

    def sheet(self, sheet: Entry, lines: Iterable[Line]) -> None:
        labels = by_label([*self.legend.within(sheet.key, "field"), *self.legend.tables_on(sheet)])
        tables: list[tuple[Entry, list[Line]]] = []
        for line in lines:
            column, label = _label(line[1])
            entry = labels.get(label)
            if entry and entry.role == "table":
                tables.append((entry, []))
                self._single(entry, line, column)
            elif tables:
                tables[-1][1].append(line)
            elif entry:
                self._single(entry, line, column)
            else:
                self.require_only(line, self.printed)
        for table, body in tables:
            self._table(table, body)

    def _single(self, entry: Entry, line: Line, column: int) -> None:
        """A label, its answer to the right of it, and then its unit and guidance."""
        number, cells = line
        own = {matchable(entry.unit), matchable(entry.hint)}
        if entry.is_in_table:  # The title of a table that belongs to another has no answer.
            self.require_only(line, own, but=(column,))
            return
        self.require_only(line, own, but=(column, column + 1), label=entry.label)
        answer = Answer(entry, [*cells, ""][column + 1], self._place(number, column + 1, entry.label))
        earlier = self.answers.single.get(entry.key)
        if earlier is None or earlier.cell == "":
            self.answers.single[entry.key] = answer
        elif answer.cell != "":
            self.faults.add(answer.place, _TWICE.format(earlier.place.cell))

    def _table(self, table: Entry, lines: list[Line]) -> None:
        entries = self.legend.within(table.key, "field")
        labels, hints = by_label(entries), {matchable(entry.hint) for entry in entries}
        columns: dict[int, Entry] = {}
        for number, cells in lines:
            if columns:
                self._row(table, columns, number, cells)
                continue
            found = {column: labels.get(matchable(text_of(cell))) for column, cell in enumerate(cells)}
            columns = self._columns(number, {column: entry for column, entry in found.items() if entry})
            if not columns and any(cell != "" and matchable(text_of(cell)) not in hints for cell in cells):
                self.faults.add(self._place(number, _label(cells)[0], table.label), _NO_HEADINGS)

    def _columns(self, number: int, found: dict[int, Entry]) -> dict[int, Entry]:
        first: dict[Entry, int] = {}
        for column, entry in found.items():
            if first.setdefault(entry, column) != column:
                twice = _TWICE.format(self._place(number, first[entry]).cell)
                self.faults.add(self._place(number, column, entry.label), twice)
        return found

    def _row(self, table: Entry, columns: dict[int, Entry], number: int, cells: list[Cell]) -> None:
        self.require_only((number, cells), set(), but=columns, label=table.label)
        cells = cells + [""] * (max(columns) + 1 - len(cells))
        row = [Answer(e, cells[at], self._place(number, at, f"{table.label} › {e.label}")) for at, e in columns.items()]
        self.answers.rows.setdefault(table.key, []).append(row)

    def require_only(self, line: Line, printed: set[str], but: Container[int] = (), label: str = "") -> None:
        """Nothing that was typed is passed over."""
        number, cells = line
        for column, cell in enumerate(cells):
            if cell != "" and column not in but and matchable(text_of(cell)) not in printed:
                self.faults.add(self._place(number, column, label), _STRAY.format(text_of(cell)[:MAX_QUOTED]))

    def _place(self, row: int, column: int, label: str = "") -> Place:
        return Place(self.order, self.grid.title, row, column, label.removeprefix(f"{words.TABLE_MARK} "))
