"""What only a whole column can settle: the order of its dates, its decimal mark, and whether it has been rounded."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import filterfalse, islice

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.dates import DateOrder, orders_of
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numbers import Mark, decimal_mark

REMEMBERED = 50_000
_TOP = 100
_YEAR_FIRST = re.compile(r"\d{4}-\d\d-\d\d").fullmatch
_A_DATE = re.compile(
    r"\d{4}[-./ ]\d\d?\b|^(?:\d{8}|\d{5}(?:\.\d+)?)\b|\b\d\d?[-./, ]+\d+[-./]\d|[A-Za-z]{3}[-. ,]+\d|年.+月"
    r"|^1\d\d(?:[-./]\d\d?[-./]\d|[01]\d[0-3]\d\b)"  # Republic-of-China years
)
# One long number in ten ends in 0 by chance.
ZEROED_PROOF = 4
_LETTERED = re.compile(r"\s*(\d+)[A-Za-z]\d+\s*")


class AmbiguousDates(InputError):
    """A column's dates could all be day-first or month-first, so the user must be asked."""


@dataclass
class Evidence:
    """Gathered from one column, a batch at a time."""

    name: str | None
    wanted: bool = False
    """Whether `top` is kept although the column is no field."""
    sample: str = ""
    top: list[Cell] = field(default_factory=list)
    """The first hundred or so different values."""
    orders: set[DateOrder] = field(default_factory=set)
    doubt: tuple[int, str] | None = None
    """The first date that could be read both ways, with its row."""
    full_years: bool = False
    serials: bool = False
    marks: set[Mark] = field(default_factory=set)
    lead: int = 0
    """The most digits before the letter of an identifier such as 14A0005."""
    _zeroed: set[str] = field(default_factory=set)
    _whole: bool = False
    _seen: set[Cell] = field(default_factory=set)

    def add(self, numbers: Sequence[int], column: Sequence[Cell]) -> None:
        if not self.sample and any(column):
            self.sample = next(filter(None, map(text_of, column)), "")[:80]
        if (self.name or self.wanted) and len(self.top) < _TOP:
            unmet = (cell for cell in dict.fromkeys(column) if cell not in self.top)
            self.top += list(islice((cell for cell in unmet if not is_blank(text_of(cell))), _TOP))
        if self.name in cells.DATES or self.name in cells.MEASURES:
            fresh = set(column) - self._seen
            if len(self._seen) < REMEMBERED:
                self._seen |= fresh
            texts = [cell for cell in fresh if isinstance(cell, str)]
            if self.name in cells.MEASURES:
                self.marks.update(filter(None, map(decimal_mark, filterfalse(str.isdecimal, texts))))
            elif (doubtful := self._dates(texts)) and not self.doubt:
                self.doubt = next((n, str(cell)) for n, cell in zip(numbers, column, strict=True) if cell in doubtful)
        elif self.name in cells.REFERENCES:
            self._identifiers([cell for cell in column if type(cell) is str])

    def _identifiers(self, texts: list[str]) -> None:
        # A few from each batch show the column's pattern.
        self.lead = max([self.lead, *(len(found[1]) for found in map(_LETTERED.fullmatch, texts[:20]) if found)])
        if not self._whole:
            long = [text.strip() for text in texts if len(text) > 15]
            long = [text for text in long if len(text) > 15 and text.isdigit()]
            self._whole = not all(map(cells.looks_zeroed, long))
            if len(self._zeroed) < ZEROED_PROOF:
                self._zeroed.update(long)

    def _dates(self, texts: list[str]) -> set[str]:
        doubtful = set()
        for text in texts:
            if _YEAR_FIRST(text):
                self.full_years = True
                continue
            orders = orders_of(cells.last_day(text.strip()))
            if len(orders) == 2:
                doubtful.add(text)
            else:
                self.orders.update(orders)
            self.full_years = self.full_years or bool(re.search(r"\d{4}", text))
            self.serials = self.serials or bool(re.fullmatch(r"\s*\d{5}(?:[.,]\d+)?\s*", text))
        return doubtful

    @property
    def dated(self) -> bool:
        """Whether it holds dates, as against ticks, fees or numbers of years."""
        return any(_A_DATE.search(plain(text_of(cell))) for cell in self.top)

    @property
    def zeroed(self) -> bool:
        return not self._whole and len(self._zeroed) >= ZEROED_PROOF

    def order(self, label: str, day_first: bool | None) -> DateOrder | None:
        """None leaves each date to prove its own order, so that those which cannot are refused."""
        if day_first is not None:
            told: DateOrder = "dmy" if day_first else "mdy"
            return told if told in self.orders or not self.orders else None
        if self.doubt and not self.orders:
            row, text = self.doubt
            raise AmbiguousDates(
                f"“{label}”列的日期（如第 {row} 行的 {text}）无法确定是日在前还是月在前，请指明",
                f'the dates in column "{label}", such as {text} in row {row}, could be day-first or month-first; '
                "say which",
            )
        return next(iter(self.orders)) if len(self.orders) == 1 else None

    def decimal(self, in_sheet: set[Mark], delimiter: str) -> Mark | None:
        """How to read 1,210. Semicolons are what a spreadsheet writes where the comma is the decimal mark."""
        if self.marks:
            return next(iter(self.marks)) if len(self.marks) == 1 else None
        if in_sheet == {","}:
            return "," if delimiter == ";" else None
        return "."
