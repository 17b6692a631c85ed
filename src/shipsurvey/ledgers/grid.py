"""A sheet as rows of cells, whatever the format of its file."""

import pickle
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import islice

from shipsurvey.ledgers import limits

Cell = str | float | date
"""An empty cell is "". An error is its text, such as #N/A."""

Line = tuple[int, list[Cell]]
"""A row's number and its cells."""

Merge = tuple[int, int, int]
"""Cells merged down a column: the first and last rows' numbers, and the column's index."""

BATCH = 500
NO_RESULT = "#FORMULA!"
"""Stands for a formula that was saved without its result."""


@dataclass(frozen=True)
class Grid:
    title: str
    batches: Callable[[], Iterator[list[Line]]]
    """Reads the sheet from the top, as often as it is called."""
    width: int = 0
    """The longest row of a workbook's sheet. Delimited text is as wide as its header."""
    delimiter: str = ""
    since_1904: bool = False
    hidden: bool = False
    merges: Sequence[Merge] = ()


def batched(lines: Iterable[Line]) -> Iterator[list[Line]]:
    lines = iter(lines)
    while batch := list(islice(lines, BATCH)):
        yield batch


class Workbook:
    """Gathers sheets within the limits. They are kept packed, so that each is parsed once and takes little memory."""

    def __init__(self, most_cells: int | None = None) -> None:
        self.grids: list[Grid] = []
        self._most_cells = most_cells or limits.MAX_CELLS
        self._rows = self._cells = 0

    def add(self, title: str, lines: Iterable[Line], merges: list[Merge], *, since_1904: bool, hidden: bool) -> None:
        """`merges` need not be complete until `lines` is exhausted."""
        if len(self.grids) == limits.MAX_SHEETS:
            raise limits.too_many_sheets()
        packed, width = [], 0
        for batch in batched(lines):
            width = max(width, *(len(cells) for _, cells in batch))
            self._rows += len(batch)
            self._cells += len(batch) * width
            if self._rows > limits.MAX_ROWS:
                raise limits.too_many_rows()
            if self._cells > self._most_cells:
                raise limits.too_many_cells(self._most_cells)
            packed.append(zlib.compress(pickle.dumps(batch), 1))

        def batches() -> Iterator[list[Line]]:
            return (pickle.loads(zlib.decompress(batch)) for batch in packed)

        self.grids.append(Grid(title, batches, width, since_1904=since_1904, hidden=hidden, merges=merges))


def text_of(cell: Cell) -> str:
    """A cell as text. A number too long for a spreadsheet to hold exactly is written so that the loss shows."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, date):
        return cell.isoformat()
    return f"{cell:.15g}".upper()
