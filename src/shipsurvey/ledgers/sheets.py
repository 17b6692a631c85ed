"""Making grids. Each format finds its cells and their styles, and what follows from those is decided here."""

import pickle
import zlib
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import NO_RESULT, Cell, Grid, Line, Merge, Note, batched, text_of
from shipsurvey.ledgers.number_formats import NumberFormat, shown
from shipsurvey.text import Text

LOWEST_ROW, NARROWEST_COLUMN = 2.0, 2.0
"""In points. Nothing can be read in less, so it counts as hidden."""
MAX_NOTES = 10_000
_QUOTED, _LONG = 40, 500

_AMENDED = Text(
    "单元格 {0} 中的“{1}”已划去，只读取了“{2}”；请核对",
    'in cell {0}, "{1}" is struck out, and only "{2}" was read; check it',
)
_UNSEEN = Text("单元格 {0} 中的“{1}”被设为不显示，未读取", 'in cell {0}, "{1}" is set not to show, and was not read')
_TOO_FAR = Text(
    "只读取前 {0} 列；其后有 {1} 个单元格未读取，第一个是 {2}：“{3}”",
    'only {0} columns are read; {1} cell(s) beyond them were passed over, the first being {2}: "{3}"',
)
_MORE_NOTES = Text(
    "另有 {0} 个单元格的内容有划去或不显示的部分，该部分未读取",
    "{0} more cells have parts that are struck out or do not show, which were not read",
)


class Style(NamedTuple):
    form: NumberFormat | None = None
    struck: bool = False


PLAIN, STRUCK = Style(), Style(struck=True)

Runs = tuple[tuple[str, bool | None], ...]
"""Text in several fonts: each piece, and whether it is struck out. None leaves that to the cell's own font."""


def joined(runs: str | Runs) -> str:
    return runs if isinstance(runs, str) else "".join([text for text, _ in runs])


def address(row: int, column: int) -> str:
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


class Notes:
    """What a sheet's cells leave out."""

    def __init__(self) -> None:
        self._notes: list[Note] = []
        self._unlisted = self._far = 0
        self._first_far = "", ""

    def add(self, row: int | None, text: Text) -> None:
        if len(self._notes) < MAX_NOTES:
            self._notes.append(Note(row, text))
        else:
            self._unlisted += 1

    def unseen(self, row: int, column: int, value: Cell | Runs) -> None:
        if text := _quoted(joined(value) if isinstance(value, tuple) else value):
            self.add(row, _UNSEEN.format(address(row, column), text))

    def too_far(self, row: int, column: int, cell: Cell, count: int = 1) -> None:
        if text_of(cell):
            self._first_far = self._first_far if self._far else (address(row, column), _quoted(cell))
            self._far += count

    def all(self) -> list[Note]:
        notes = [Note(None, _TOO_FAR.format(limits.MAX_COLUMNS, self._far, *self._first_far))] if self._far else []
        return notes + self._notes + ([Note(None, _MORE_NOTES.format(self._unlisted))] if self._unlisted else [])


def _quoted(cell: Cell) -> str:
    return " ".join(text_of(cell)[:_QUOTED].split())


class Sheet:
    """What is learnt of a sheet while its rows are read."""

    def __init__(self, title: str, hidden: bool = False) -> None:
        self.title, self.hidden = title, hidden
        self.merges: list[Merge] = []
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.struck: dict[int, bytearray] = {}
        self.notes = Notes()
        self._long_text = 0

    def put(self, line: Line, column: int, value: Cell | Runs, style: Style = PLAIN) -> None:
        """Adds a stored value to its row, as its style shows it."""
        (row, cells), (form, struck) = line, style
        if isinstance(value, tuple):
            self._count(len(value) + sum(len(text) for text, _ in value))
            value, struck = self._standing(row, column, value, struck)
        elif form and form.changes_text and isinstance(value, str):
            self._count(len(value))
        cell = _formatted(value, form) if form else value
        if cell == "":
            if value:
                self.notes.unseen(row, column, value)
        elif column >= limits.MAX_COLUMNS:
            self.notes.too_far(row, column, cell)
        elif column <= len(cells) or text_of(cell):
            cells += [""] * (column + 1 - len(cells))
            cells[column] = cell
            if struck and text_of(cell):
                self.struck.setdefault(row, bytearray()).append(column)

    def _count(self, characters: int) -> None:
        """A file may store a long text once, and have it copied into every cell."""
        self._long_text += characters if characters > _LONG else 0
        if self._long_text > limits.MAX_LONG_TEXT:
            raise limits.over(limits.MAX_LONG_TEXT, "带格式长文本的总字符数", "characters of long formatted text")

    def _standing(self, row: int, column: int, runs: Runs, cell_struck: bool) -> tuple[str, bool]:
        """The text that is not struck out, or else all of it; and whether that is struck out."""
        marked = [(text, cell_struck if struck is None else struck) for text, struck in runs]
        gone = "".join(text for text, struck in marked if struck)
        kept = "".join(text for text, struck in marked if not struck)
        if not gone.strip() or not any(map(str.isalnum, kept)):
            return joined(runs), bool(gone.strip())
        self.notes.add(row, _AMENDED.format(address(row, column), _quoted(gone), _quoted(kept)))
        return kept.strip(), False

    def merge(self, row: int, column: int, rows: int, columns: int) -> None:
        if (rows > 1 or columns > 1) and column < limits.MAX_COLUMNS:
            if len(self.merges) == limits.MAX_MERGES:
                raise limits.over(limits.MAX_MERGES, "合并单元格数", "merged cells")
            last_column = min(column + max(columns, 1), limits.MAX_COLUMNS) - 1
            self.merges.append(Merge(row, row + max(rows, 1) - 1, column, last_column))


def columns_from(first: int, count: int) -> Sequence[int]:
    """Those of them that are read."""
    return range(max(first, 0), min(first + count, limits.MAX_COLUMNS))


def _formatted(value: Cell, form: NumberFormat) -> Cell:
    if isinstance(value, str):
        return form.text(value) if form.changes_text and value.strip() and not _is_error(value) else value
    return form.day(value) if isinstance(value, date) else shown(value, form)


def _is_error(text: str) -> bool:
    return text in (NO_RESULT, "#N/A") or (text.startswith("#") and text.endswith(("!", "?")))


class Workbook:
    """Gathers sheets within the limits. They are kept packed, so that each is parsed once and takes little memory.

    One sheet may be over the limits, since it may have nothing to do with the ledger. Only its top is kept.
    """

    def __init__(self, since_1904: bool = False, most_cells: int | None = None) -> None:
        self.grids: list[Grid] = []
        self.since_1904 = since_1904
        self._most_cells = most_cells or limits.MAX_CELLS
        self._rows = self._cells = 0

    def add(self, sheet: Sheet, lines: Iterable[Line]) -> None:
        """`sheet` need not be complete until `lines` is exhausted."""
        if len(self.grids) == limits.MAX_SHEETS:
            raise limits.too_many_sheets()
        packed: list[bytes] = []
        width, too_large = 0, None
        try:
            for batch in self._counted(lines):
                width = max(width, *(len(cells) for _, cells in batch))
                packed.append(zlib.compress(pickle.dumps(batch), 1))
        except limits.SheetTooLarge as error:
            if not packed or any(grid.too_large for grid in self.grids):
                raise
            too_large = InputError(error.text.zh, error.text.en)
            del packed[1:]

        def batches() -> Iterator[list[Line]]:
            yield from (pickle.loads(zlib.decompress(batch)) for batch in packed)
            if too_large:
                raise too_large

        self.grids.append(
            Grid(
                sheet.title,
                batches,
                width,
                since_1904=self.since_1904,
                hidden=sheet.hidden,
                merges=sheet.merges,
                hidden_rows=sheet.hidden_rows,
                hidden_columns=sheet.hidden_columns,
                struck=_shared(sheet.struck),
                notes=sheet.notes.all(),
                too_large=too_large,
            )
        )

    def _counted(self, lines: Iterable[Line]) -> Iterator[list[Line]]:
        rows, cells = self._rows, self._cells
        for batch in batched(lines):
            yield batch
            rows += len(batch)
            cells += sum(len(row) for _, row in batch)
            if max(rows, batch[-1][0]) > limits.MAX_ROWS:
                raise limits.too_many_rows()
            if cells > self._most_cells:
                raise limits.too_many_cells(self._most_cells)
        self._rows, self._cells = rows, cells


def _shared(struck: dict[int, bytearray]) -> dict[int, frozenset[int]]:
    """Struck rows are mostly alike, so they share their sets."""
    sets = {columns: frozenset(columns) for columns in set(map(bytes, struck.values()))}
    return {row: sets[bytes(columns)] for row, columns in struck.items()}
