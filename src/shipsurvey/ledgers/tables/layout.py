"""One table's columns, each with the reader for its cells."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from itertools import takewhile

from shipsurvey.ledgers import cells, limits
from shipsurvey.ledgers.columns import CONTACTS, IGNORE, fold
from shipsurvey.ledgers.doubts import WhichColumn
from shipsurvey.ledgers.grid import Cell, Grid, text_of
from shipsurvey.ledgers.rows import Caution, Column
from shipsurvey.ledgers.tables.assigning import Assignment
from shipsurvey.ledgers.tables.conventions import Evidence
from shipsurvey.ledgers.tables.filling import Block
from shipsurvey.ledgers.tables.finding import Span
from shipsurvey.ledgers.tables.furniture import furniture
from shipsurvey.ledgers.tables.headers import Header, Heading
from shipsurvey.ledgers.tables.helpers import Helpers, might_give_units, might_name_certificates
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.dates import Years
from shipsurvey.reading.numbers import Mark
from shipsurvey.reading.personal import is_personal_heading
from shipsurvey.text import Text

Reader = Callable[..., object]

_PLAIN_READERS: dict[str, Reader] = {"imo": cells.imo_number, "rulebook": cells.rulebook, "special": cells.yes_or_no}
_PLAIN_READERS |= dict.fromkeys(("owner_phone", "owner_other_phones"), cells.phone_numbers)
_PLAIN_READERS |= {"owner_address": cells.address, "owner_email": cells.email}
_ENGINE_COUNT = re.compile("主机(?:台数|数量?)|(?:no|number) ?of engines", re.I)
_OF_THE_LAST = re.compile("上次|最近|最后|末次|last", re.I)


@dataclass(frozen=True)
class Choices:
    """What the user has said of how to read a ledger."""

    mapping: Mapping[str, str] = field(default_factory=dict)
    day_first: bool | None = None
    years: Years | None = None
    as_of: date | None = None


@dataclass(frozen=True)
class Source:
    """A column that is read. With no `field` it is kept as extra."""

    index: int
    label: str
    field: str | None
    read: Reader
    series: str = ""
    """The kind of survey, or "year", if the field is the latest of several columns."""
    unit_at: int | None = None
    """The column that gives each row's unit."""


Dated = list[tuple[Source, date]]
"""A row's dates from the columns of which the latest counts."""


class Layout:
    """It is shown all of its rows, and then settled."""

    def __init__(self, index: int, grid: Grid, span: Span, header: Header, choices: Choices) -> None:
        self.index, self.grid, self.start, self.header, self.choices = index, grid, span.start, header, choices
        self.width = max((span.stop or grid.width) - span.start, len(header.headings))
        self.headings = [*header.headings, *[Heading()] * (self.width - len(header.headings))]
        self.cautions: list[Caution] = []
        self.columns: list[Column] = []
        self.sources: list[Source] = []
        self.row_count = 0
        struck = [grid.struck.get(row, ()) for row in span.header_rows]
        unseen = {column - span.start for columns in (grid.hidden_columns, *struck) for column in columns}
        self._assignment = Assignment(header, unseen)
        claims = [*self._assignment.claims, *[""] * (self.width - len(header.headings))]
        self._evidence = [
            Evidence("engine_kw" if heading.meaning.role == "engine_power" and not claim else claim or None)
            for heading, claim in zip(self.headings, claims, strict=True)
        ]
        for at in (*header.with_role("certificate_name"), *might_give_units(header), *might_name_certificates(header)):
            self._evidence[at].wanted = True

    def survey(self, block: Block) -> None:
        # Lines between the header and the first vessel would give a column a false sample.
        first = 0 if self.row_count else len(list(takewhile(lambda row: furniture(row, self.header), block.rows)))
        numbers, columns = block.numbers[first:], [column[first:] for column in block.columns]
        self.row_count += len(block.numbers)
        if self.row_count * self.width > limits.MAX_CELLS:
            raise limits.too_many_cells()
        for found, column in zip(self._evidence, columns, strict=False):
            found.add(numbers, column)
        self._assignment.compare(columns)

    def settle(self) -> None:
        try:
            self._assignment.settle(self._evidence)
        except WhichColumn as question:
            question.sheet = self.grid.title
            raise
        self.cautions += [Caution(None, self.grid.title, text) for text in self._assignment.cautions]
        fields = self._assignment.fields
        self.helpers = Helpers.of(self.header, fields, [found.top for found in self._evidence])
        fields = {at: name for at, name in fields.items() if at != self.helpers.certificate or name == "name"}
        fields |= dict.fromkeys(self.helpers.engines, "engine_kw")
        marks = {mark for column in self._evidence for mark in column.marks}
        for index in range(self.width):
            self._add(index, fields.get(index), marks)
        if extra := [source.label for source in self.sources if not source.field]:
            self._caution(
                f"未识别的列，作为附加信息随船保存：{'、'.join(extra)}",
                f"unknown columns, kept with each vessel: {', '.join(extra)}",
            )
        if "valid_until" not in fields.values():
            self._caution(
                "没有证书有效期列，新增船舶将记为未发证", "no expiry column, so new vessels will be uncertified"
            )
        self._mind_engine_count()
        self.of_the_last = any(_OF_THE_LAST.search(each.label) for each in self.sources_of("last_survey_on"))
        del self._evidence, self._assignment

    def _mind_engine_count(self) -> None:
        """Beside a count of engines, 主机功率 may be that of each or of all."""
        powers = [source.label for source in self.sources_of("engine_kw")]
        counts = [source.label for source in self.sources if _ENGINE_COUNT.match(source.label)]
        if counts and len(powers) == 1 and not (re.search("总|合计|total", powers[0], re.I) or self.header.is_export):
            self._caution(
                f"“{powers[0]}”列按总功率读取，未乘以“{counts[0]}”；如为单机功率，请写成 2×58 的形式",
                f'"{powers[0]}" is read as the total, and not multiplied by "{counts[0]}"; '
                "if it is each engine's, write it like 2×58",
            )

    def sources_of(self, field: str) -> list[Source]:
        return [source for source in self.sources if source.field == field]

    def _add(self, index: int, field: str | None, marks: set[Mark]) -> None:
        heading, found = self.headings[index], self._evidence[index]
        label = heading.label or f"列{index + 1}"
        ignored = heading.field == IGNORE if heading.guess else self.choices.mapping.get(fold(label)) == IGNORE
        ignored = ignored or index in self.helpers.units.values() or index == self.helpers.place
        ignored = ignored or (not field and is_personal_heading(label))
        if not field and heading.field in CONTACTS:
            ignored = True
            self._caution(
                f"已有同类的联系方式列，“{label}”列未读取",
                f'another column gives the same contact, so "{label}" was not read',
            )
        if not (heading.label or found.sample):
            return
        self.columns.append(Column(label, field, found.sample, ignored))
        if field:
            series = (heading.meaning.series or "intermediate") if index in self._assignment.series else ""
            read = self._reader(field, heading, found, marks)
            self.sources.append(Source(index, label, field, read, series, self.helpers.units.get(index)))
        elif not ignored:
            self.sources.append(Source(index, self._extra_name(label), None, cells.remark))

    def _extra_name(self, label: str) -> str:
        """An export may have both the field 类别 and an extra 类别, which must come back under its own name."""
        plain = label.removesuffix(" (2)")
        twins = [source for source in self.sources if source.label == plain]
        return plain if twins and all(source.field for source in twins) else label

    def _reader(self, field: str, heading: Heading, found: Evidence, marks: set[Mark]) -> Reader:
        label, day_first = heading.label, self.choices.day_first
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
                years=self.choices.years,
            )
        if field in cells.MEASURES:
            unit, measure = heading.unit, cells.MEASURES[field]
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


def text_at(row: Sequence[Cell], index: int | None) -> str:
    text = text_of(row[index]) if index is not None and index < len(row) else ""
    return "" if not text or is_blank(text) else text
