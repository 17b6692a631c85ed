"""One sheet's columns, each with the reader for its cells."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells, limits
from shipsurvey.ledgers.columns import CONTACTS, EXTRA, HEADINGS, IGNORE, fold
from shipsurvey.ledgers.conventions import Evidence
from shipsurvey.ledgers.grid import Cell, Grid, Line, Merge, text_of
from shipsurvey.ledgers.headers import CHOSEN, Header, Heading
from shipsurvey.ledgers.rows import Caution, Column
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.dates import Years
from shipsurvey.reading.numbers import Mark
from shipsurvey.text import Text

Reader = Callable[[Cell], object]

_PLAIN_READERS: dict[str, Reader] = {"imo": cells.imo_number, "rulebook": cells.rulebook, "special": cells.yes_or_no}
_PLAIN_READERS |= dict.fromkeys(("owner_phone", "owner_other_phones"), cells.phone_numbers)
_PLAIN_READERS |= {"owner_address": cells.address, "owner_email": cells.email}
# Headings with a second meaning: 船长 is also the skipper, and 类别 may be any classification.
_JUDGED_BY_CONTENT = ("length_m", "category", "area", "rulebook", "last_survey_kind", "special")


@dataclass(frozen=True)
class Source:
    """A column that is read. With no `field` it is kept as extra."""

    index: int
    label: str
    field: str | None
    read: Reader


class _Merged:
    """A cell merged down several rows, such as the owner of three vessels, belongs to each of them."""

    def __init__(self, merges: Iterable[Merge]) -> None:
        self._starting: dict[int, list[Merge]] = {}
        for merge in merges:
            self._starting.setdefault(merge.first_row, []).append(merge)
        self._running: dict[int, tuple[int, Cell]] = {}

    def fill(self, batch: list[Line]) -> None:
        for number, row in batch if self._starting else ():
            for _, last, column, _ in self._starting.get(number, ()):
                if column < len(row):
                    self._running[column] = last, row[column]
            for column, (last, cell) in self._running.items():
                if number <= last:
                    row.extend([""] * (column + 1 - len(row)))
                    row[column] = cell


class Layout:
    def __init__(
        self, grid: Grid, header: Header, mapping: dict[str, str], day_first: bool | None, years: Years | None = None
    ) -> None:
        self.grid, self.header, self.years = grid, header, years
        self.width = max(grid.width, len(header.headings))
        self.headings = header.headings + [Heading("", "", None)] * (self.width - len(header.headings))
        self.cautions: list[Caution] = []
        self.row_count = 0
        fields = self._assign()
        evidence = self._survey(fields)
        marks = {mark for column in evidence for mark in column.marks}
        self.columns: list[Column] = []
        self.sources: list[Source] = []
        for index, (heading, field, found) in enumerate(zip(self.headings, fields, evidence, strict=True)):
            label = heading.label or f"列{index + 1}"
            ignored = heading.guess.field == IGNORE if heading.guess else mapping.get(fold(label)) == IGNORE
            if not field and heading.guess and heading.guess.field in CONTACTS:
                ignored = True
                self._caution(
                    f"已有同类的联系方式列，“{label}”列未读取",
                    f'another column gives the same contact, so "{label}" was not read',
                )
            if heading.label or found.sample:
                self.columns.append(Column(label, field, found.sample, ignored))
                if not ignored:
                    read = self._reader(heading, found, marks, day_first) if field else cells.remark
                    self.sources.append(Source(index, label if field else self._extra_name(label), field, read))
        if extra := [source.label for source in self.sources if not source.field]:
            self._caution(
                f"未识别的列，作为附加信息随船保存：{'、'.join(extra)}",
                f"unknown columns, kept with each vessel: {', '.join(extra)}",
            )
        if "valid_until" not in fields:
            self._caution(
                "没有证书有效期列，新增船舶将记为未发证", "no expiry column, so new vessels will be uncertified"
            )

    def batches(self) -> Iterator[tuple[tuple[int, ...], tuple[list[Cell], ...], list[tuple[Cell, ...]]]]:
        """The rows below the header: their numbers, their cells by row, and their cells by column."""
        merged = _Merged(merge for merge in self.grid.merges if self.header.last_row < merge[0] < merge[1])
        for batch in self.grid.batches():
            merged.fill(batch)
            if batch[0][0] <= self.header.last_row:
                batch = [line for line in batch if line[0] > self.header.last_row]
            if batch:
                yield self._transposed(batch)

    def _transposed(self, batch: list[Line]) -> tuple[tuple[int, ...], tuple[list[Cell], ...], list[tuple[Cell, ...]]]:
        numbers, rows = zip(*batch, strict=True)
        columns = list(zip_longest(*rows, fillvalue=""))
        return numbers, rows, columns + [("",) * len(rows)] * (self.width - len(columns))

    def _extra_name(self, label: str) -> str:
        """An export may have both the field 类别 and an extra 类别, which must come back under its own name."""
        plain = label.removesuffix(" (2)")
        twins = [source for source in self.sources if source.label == plain]
        return plain if twins and all(source.field for source in twins) else label

    def _assign(self) -> list[str | None]:
        """Each field goes to the column with the surest claim, or to the leftmost of equals."""
        fields: list[str | None] = [None] * self.width
        top = next((columns for _, _, columns in self.batches()), [()] * self.width)
        claims = [(heading.guess, index) for index, heading in enumerate(self.headings) if heading.guess]
        ranks: dict[str, int] = {}
        for guess, index in sorted(claims):
            if guess.field in (EXTRA, IGNORE) or (
                guess.rank != CHOSEN and not _fits(guess.field, guess.unit, top[index])
            ):
                continue
            if guess.field not in ranks:
                fields[index], ranks[guess.field] = guess.field, guess.rank
            elif guess.field in CONTACTS and guess.rank != CHOSEN:
                if guess.field == "owner_phone" and "owner_other_phones" not in fields:
                    fields[index] = "owner_other_phones"
            elif guess.rank == ranks[guess.field]:
                first, second = self.headings[fields.index(guess.field)].label, self.headings[index].label
                if guess.rank == CHOSEN:
                    raise InputError(
                        f"“{first}”和“{second}”不能都对应“{HEADINGS[guess.field].zh}”",
                        f'"{first}" and "{second}" cannot both be {guess.field}',
                    )
                self._caution(
                    f"“{first}”和“{second}”含义相同，已采用前者",
                    f'"{first}" and "{second}" look alike; the first is used',
                )
        return fields

    def _survey(self, fields: list[str | None]) -> list[Evidence]:
        evidence = [Evidence(field) for field in fields]
        for numbers, _, columns in self.batches():
            self.row_count += len(numbers)
            if self.row_count * self.width > limits.MAX_CELLS:
                raise limits.too_many_cells()
            for found, column in zip(evidence, columns, strict=False):
                found.add(numbers, column)
        return evidence

    def _reader(self, heading: Heading, found: Evidence, marks: set[Mark], day_first: bool | None) -> Reader:
        field, label = found.name or "", heading.label
        if field in cells.DATES:
            if found.serials and self.grid.delimiter:
                self._caution(
                    f"“{label}”列的日期序列号按 1900 日期系统读取",
                    f'serial dates in "{label}" are read in the 1900 system',
                )
            return partial(
                cells.day,
                field=field,
                order=found.order(label, day_first),
                since_1904=self.grid.since_1904,
                short_years=day_first is not None and not found.full_years,
                years=self.years,
            )
        if field in cells.MEASURES:
            unit, measure = heading.guess.unit if heading.guess else "", cells.MEASURES[field]
            if measure.factors.get(unit, 1) != 1:
                into = "kW" if measure.unit == "kw" else measure.unit
                self._caution(f"“{label}”列已换算为 {into}", f'"{label}" has been converted to {into}')
            return partial(cells.number, field=field, unit=unit, decimal=found.decimal(marks, self.grid.delimiter))
        if field in cells.CHOICES and field not in _PLAIN_READERS:
            return partial(cells.choice, field=field)
        if field in cells.REFERENCES:
            read = cells.identifier if field in cells.IDENTIFIERS else cells.reference
            return partial(read, zeroed=found.zeroed, lead=found.lead)
        return _PLAIN_READERS.get(field, cells.words)

    def _caution(self, zh: str, en: str) -> None:
        self.cautions.append(Caution(None, self.grid.title, Text(zh, en)))


def _fits(field: str, unit: str, column: Sequence[Cell]) -> bool:
    """Whether a guessed column has the right kind of unit and, where its heading is doubtful, of content."""
    if field in cells.MEASURES and unit and unit not in cells.MEASURES[field].factors:
        return False
    filled = [text for text in map(text_of, column) if not is_blank(text)]
    if field not in _JUDGED_BY_CONTENT or not filled:
        return True
    if field == "length_m":
        return any(character.isdigit() for text in filled for character in text)
    read = partial(cells.choice, field=field) if field in cells.CHOICES else cells.rulebook
    return any(_reads(read, text) for text in filled)


def _reads(read: Reader, cell: Cell) -> bool:
    try:
        read(cell)
    except InputError:
        return False
    return True
