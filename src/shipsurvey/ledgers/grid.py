"""A sheet as rows of cells, whatever the format of its file.

Rows are numbered from 1, as a spreadsheet shows them, and columns are indexed from 0. Empty rows are left out. Hidden
and struck-out cells are given like any others: the grid says which they are, and its reader decides what that means.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from typing import NamedTuple

from shipsurvey.errors import InputError
from shipsurvey.text import Text

Cell = str | float | date
"""What a cell shows. An empty cell is "", and an error is its text, such as #N/A.

A number whose format adds zeros, words, a unit or a percent sign is text: 0000012345, 试验渔00123, 99.96马力, 50%.
It is never rounded. A date whose format hides its day or its year is text too: 2028年6月, 6月14日, 2028年.
"""

Line = tuple[int, list[Cell]]
"""A row's number and its cells."""

BATCH = 500
NO_RESULT = "#FORMULA!"
"""Stands for a formula that was saved without its result, or with a placeholder for one."""


class Merge(NamedTuple):
    """Merged cells, down or across or both. Only the first of them holds the value."""

    first_row: int
    last_row: int
    first_column: int
    last_column: int


class Note(NamedTuple):
    """Something in a row, or (with `row` None) in the sheet, that its cells leave out and the user must be told."""

    row: int | None
    text: Text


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
    hidden_rows: Collection[int] = frozenset()
    """Those that hold something and are hidden by hand, by a filter, in a closed outline, or by having no height."""
    hidden_columns: Collection[int] = frozenset()
    struck: Mapping[int, Collection[int]] = field(default_factory=dict)
    """By row, the columns whose whole content is struck out. A cell struck in part holds the rest, and has a note."""
    notes: Collection[Note] = ()
    """Cells too far out to be read, and words struck out of a cell. Complete once the sheet has been read through."""
    too_large: InputError | None = None
    """For a sheet over the limits. `batches` gives its top, to show whether it is a ledger, and then raises this."""


def batched(lines: Iterable[Line]) -> Iterator[list[Line]]:
    lines = iter(lines)
    while batch := list(islice(lines, BATCH)):
        yield batch


def text_of(cell: Cell) -> str:
    """A cell as text. A number too long for a spreadsheet to hold exactly is written so that the loss shows."""
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, date):
        return cell.isoformat()
    return f"{cell:.15g}".upper()
