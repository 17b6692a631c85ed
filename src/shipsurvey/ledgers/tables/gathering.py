"""The rows of vessels that have several. They wait in a temporary file, so that a large ledger needs little memory."""

import pickle
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import fields
from itertools import islice
from operator import attrgetter
from typing import IO, cast

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells
from shipsurvey.ledgers.grid import Cell
from shipsurvey.ledgers.rows import Item, LedgerRow
from shipsurvey.ledgers.tables import combining
from shipsurvey.ledgers.tables.parts import Part
from shipsurvey.text import Text

MOST_ROWS = 200
"""Of one vessel."""

_TOO_MANY = Text("登记号 {0} 出现超过 {1:,} 次", "registration number {0} is on more than {1:,} rows")
_OF_A_ROW = attrgetter(*(each.name for each in fields(LedgerRow)))
_OF_A_PART = attrgetter(*(each.name for each in fields(Part)[1:]))
_ABSENT = [each.name for each in fields(LedgerRow)].index("absent")


class Census:
    """Which registration numbers occur more than once. Only their hashes are kept: a clash merely delays two rows."""

    def __init__(self) -> None:
        self._seen: set[int] = set()
        self.recurring: set[int] = set()

    def add(self, column: Sequence[Cell]) -> None:
        tidy = cells.untouched(cells.identifier, column)
        numbers = map(str.strip, cast("Sequence[str]", column)) if tidy else map(_number, column)
        digests = list(map(hash, filter(None, numbers)))
        if len(fresh := set(digests)) < len(digests):
            self.recurring.update(digest for digest, count in Counter(digests).items() if count > 1)
        self.recurring |= fresh & self._seen
        self._seen |= fresh


def _number(cell: Cell) -> str | None:
    try:
        return cells.identifier(cell)
    except InputError:
        return None


class Gathering:
    def __init__(self, recurring: set[int], spool: IO[bytes]) -> None:
        self._recurring, self._spool = recurring, spool
        self._last: dict[str, int] = {}
        """For each number, where its last row is. Each row there says where the one before it is."""
        self._absences: dict[frozenset[str], int] = {}

    def recurs(self, number: str) -> bool:
        return hash(number) in self._recurring

    def add(self, part: Part) -> None:
        number, values = part.row.registration_no, list(_OF_A_ROW(part.row))
        values[_ABSENT] = self._absences.setdefault(part.row.absent, len(self._absences))
        before, self._last[number] = self._last.get(number), self._spool.tell()
        self._spool.write(pickle.dumps((before, values, _OF_A_PART(part))))

    def vessels(self) -> Iterator[Item]:
        absences = list(self._absences)
        for number, last in self._last.items():
            parts = self._parts(last, absences)
            some = list(islice(parts, MOST_ROWS + 1))
            if len(some) <= MOST_ROWS:
                yield from combining.together(some[::-1])
                continue
            reason = _TOO_MANY.format(number, MOST_ROWS)
            for group in (some, parts):
                yield from (part.row.rejected(reason) for part in group)

    def _parts(self, at: int | None, absences: list[frozenset[str]]) -> Iterator[Part]:
        while at is not None:
            self._spool.seek(at)
            at, values, rest = pickle.load(self._spool)
            values[_ABSENT] = absences[values[_ABSENT]]
            yield Part(LedgerRow(*values), *rest)
