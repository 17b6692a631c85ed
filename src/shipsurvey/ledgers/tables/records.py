"""A table's rows as vessels. Cells are read a column at a time, and only a row with something amiss is looked into."""

from collections.abc import Iterator, Sequence
from itertools import compress, repeat
from typing import Any

from shipsurvey.errors import InputError
from shipsurvey.ledgers import verdicts
from shipsurvey.ledgers.cells import Placeholder, untouched
from shipsurvey.ledgers.columns import FIELDS
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.rows import Caution, Item, LedgerRow, Rejected, Remark
from shipsurvey.ledgers.tables import combining, interpreting, surveys, wording
from shipsurvey.ledgers.tables.conventions import REMEMBERED
from shipsurvey.ledgers.tables.filling import Block
from shipsurvey.ledgers.tables.finding import Span
from shipsurvey.ledgers.tables.furniture import (
    NUMBERED,
    PLAINLY_A_NUMBER,
    furniture,
    passed_over,
    title_in,
    units_noted,
)
from shipsurvey.ledgers.tables.gathering import Gathering
from shipsurvey.ledgers.tables.headers import unit_named
from shipsurvey.ledgers.tables.layout import Dated, Layout, Source
from shipsurvey.ledgers.tables.parts import HIDDEN, STRUCK, Fault, Part
from shipsurvey.reading.blanks import is_blank
from shipsurvey.text import Text

_BLANK = Text("不能为空", "must not be blank")
_NOT_A_NUMBER = Text("“{0}”不是登记号", '"{0}" is not a registration number')
_STRUCK_OUT = Text("“{0}”已被划去", '"{0}" is struck out')
_STRANDED = Text("“{0}”的上方没有可沿用的内容", '"{0}" has nothing above it to repeat')
_REVERSED = Text("{0} 早于发证日期 {1}", "{0} is before the date of issue, {1}")
_LONE = Text("“{0}”不像船舶记录，已略过", '"{0}" does not look like a vessel; skipped')
_NOT_APPLIED = Text("附注“{0}”未用于任何船舶；请核对", 'the note "{0}" was not applied to any vessel; check it')
_OVERFLOW = Text(
    "该行有 {0} 格，表头只有 {1} 列；含分隔符的内容应加引号",
    "the row has {0} cells but the header has {1}; quote any that holds a separator",
)


class _Memo(dict[Any, Any]):
    """A column's cells as read. Dates, ports and sizes recur, so each is read once."""

    def __init__(self, source: Source, has_unit: bool) -> None:
        self.source, self._has_unit = source, has_unit
        self.faulty = False

    def read(self, columns: Sequence[Sequence[Any]]) -> list[Any]:
        column = columns[self.source.index]
        if self.source.unit_at is not None:
            column = list(zip(column, columns[self.source.unit_at], strict=True))
        elif self.source.field and untouched(self.source.read, column):
            return [cell.strip() or None for cell in column]
        return list(map(self.__getitem__, column))

    def __missing__(self, key: Any) -> object:
        source = self.source
        try:
            value = source.read(key) if source.unit_at is None else self._in_unit(*key)
        except InputError as error:
            value, self.faulty = Fault(source.label, source.field, error.text, isinstance(error, Placeholder)), True
        if len(self) < REMEMBERED:
            self[key] = value
        return value

    def _in_unit(self, cell: Cell, unit: Cell) -> object:
        written = "" if is_blank(text_of(unit)) else text_of(unit)
        if written or self._has_unit:
            return self.source.read(cell, unit=unit_named(written) or written) if written else self.source.read(cell)
        if self.source.read(cell) is not None and text_of(cell)[-1].isdigit():
            raise InputError(f"“{text_of(cell)}”没有写单位", f'"{text_of(cell)}" has no unit beside it')
        return self.source.read(cell)


class Records:
    """Reads one table."""

    def __init__(self, layout: Layout, gathering: Gathering) -> None:
        self._layout, self._gathering = layout, gathering
        self._memos = [_Memo(source, bool(layout.headings[source.index].unit)) for source in layout.sources]
        self._labels = [source.label for source in layout.sources if not source.field]
        self._absent = frozenset(FIELDS) - {source.field for source in layout.sources}
        self._titles: tuple[str, ...] = ()
        self._header_rows = range(0)
        self._head(())

    def read(self, span: Span, block: Block) -> Iterator[Item]:
        if span.header_rows != self._header_rows:
            kept = self._sections if span.titles == self._titles else ()
            self._header_rows, self._titles = span.header_rows, span.titles
            self._head((span.section,) if span.section else kept)
        layout, helpers, hidden = self._layout, self._layout.helpers, self._layout.grid.hidden_rows
        faults: dict[int, list[Fault]] = {}
        dated: dict[int, Dated] = {}
        vessels = self._vessels(block, faults, dated)
        marked = {*faults, *dated, *block.struck, *block.stranded, *block.continuing}
        has_remarks = bool(helpers.said) or helpers.place is not None
        all_marked = len(block.columns) > layout.width or helpers.certificate is not None
        for row, cells in zip(vessels, block.rows, strict=True):
            said = interpreting.said(layout, cells) if has_remarks else ()
            row.remarks = (*self._headed, *said, HIDDEN) if row.row in hidden else self._headed + said
            row.name = row.name or row.name_en or ""
            if (
                all_marked
                or (said and surveys.is_in_doubt(said))
                or self._headed_in_doubt
                or row.row in marked
                or not _is_plainly_a_vessel(row)
                or (row.issued_on and row.valid_until and row.issued_on > row.valid_until)
                or helpers.engine is not None
                or wording.numbers_another(row.certificate_no)
                or self._gathering.recurs(row.registration_no)
            ):
                yield from self._look_into(Part(row, faults.get(row.row, [])), cells, dated.get(row.row, []), block)
            else:
                yield row

    def _begin_section(self, title: str) -> None:
        """A line such as 甲港片区 divides a numbered section such as 二、已注销, and does not end it."""
        outer = [] if NUMBERED.match(title) else [each for each in self._sections if NUMBERED.match(each)]
        self._head((*outer, title))

    def _head(self, sections: tuple[str, ...]) -> None:
        """Notes what the rows that follow stand under."""
        self._sections = sections
        headed = [Remark("sheet", "", self._layout.grid.title), *(Remark("title", "", each) for each in self._titles)]
        headed += [Remark("section", "", each) for each in sections]
        self._headed = tuple(remark for remark in headed if remark.text)
        self._headed_in_doubt = any(
            wording.titles_another(each.text) or wording.titles_a_plan(each.text) for each in self._headed
        )

    def _vessels(self, block: Block, faults: dict[int, list[Fault]], dated: dict[int, Dated]) -> Iterator[LedgerRow]:
        numbers = block.numbers
        fields: dict[str, Any] = {}
        extras, powers = [], []
        for memo in self._memos:
            source, values = memo.source, memo.read(block.columns)
            spoilt = self._spoilt(source, block) if source.field and (block.struck or block.stranded) else {}
            if memo.faulty:
                spoilt = {at: value for at, value in enumerate(values) if type(value) is Fault} | spoilt
            for at, fault in spoilt.items():
                faults.setdefault(numbers[at], []).append(fault)
                values[at] = None
            for number, day in compress(zip(numbers, values, strict=True), values) if source.series else ():
                dated.setdefault(number, []).append((source, day))
            if not source.field:
                extras.append(values)
            elif source.index in self._layout.helpers.engines:
                powers.append(values)
            elif not source.series or source.field == "intermediate_on":
                fields[source.field] = values
        if powers:
            fields["engine_kw"] = [
                None if any(fault.field == "engine_kw" for fault in faults.get(number, ())) else _sum(each)
                for number, *each in zip(numbers, *powers, strict=True)
            ]
        others = zip(*extras, strict=True) if extras else repeat((), len(numbers))
        fields["extra"] = [
            dict(compress(zip(self._labels, texts, strict=True), texts)) if texts else {} for texts in others
        ]
        fields |= {"row": numbers, "sheet": repeat(self._layout.grid.title), "absent": repeat(self._absent)}
        fields |= {"table": repeat(self._layout.index), "merged": repeat(())}
        return map(LedgerRow, *(fields.get(name) or repeat(None) for name in LedgerRow.__dataclass_fields__))

    def _spoilt(self, source: Source, block: Block) -> dict[int, Fault]:
        """By place in the block, the cells that are struck out of a row which is not, or are stranded ditto marks."""
        found = {}
        for at, (number, cell) in enumerate(zip(block.numbers, block.columns[source.index], strict=True)):
            if source.index in block.stranded.get(number, ()):
                found[at] = Fault(source.label, source.field, _STRANDED.format(text_of(cell)))
            elif source.index in block.struck.get(number, ()) and text_of(cell) and not self._is_struck(number, block):
                found[at] = Fault(source.label, source.field, _STRUCK_OUT.format(text_of(cell)))
        return found

    def _is_struck(self, number: int, block: Block) -> bool:
        """A row is struck out if its number or name is. A continuation row has neither, so all of its own must be."""
        struck, header = block.struck.get(number, set()), self._layout.header
        if not struck or {header.number_at, header.name_at} & struck:
            return bool(struck)
        cells = block.rows[block.numbers.index(number)]
        own = {at for at, cell in enumerate(cells) if text_of(cell)} - block.shared.get(number, set())
        return number in block.continuing and own - {header.number_at, header.name_at} <= struck

    def _look_into(self, part: Part, cells: list[Cell], dated: Dated, block: Block) -> Iterator[Item]:
        layout, row = self._layout, part.row
        if not _is_plainly_a_vessel(row) and (why := furniture(cells, layout.header)):
            yield passed_over(why, row.row, row.sheet, cells)
            yield from units_noted(row.row, row.sheet, cells)
            if why == "title":
                self._begin_section(title := title_in(cells))
                yield Caution(row.row, row.sheet, _LONE.format(title[:80]))
            elif why == "note" and verdicts.of_prose(note := " ".join(filter(None, map(text_of, cells)))):
                yield Caution(row.row, row.sheet, _NOT_APPLIED.format(note[:80]))
            return
        if self._is_struck(row.row, block):
            row.remarks += (STRUCK,)
        interpreting.interpret(part, layout, cells, dated, block)
        if any(map(text_of, cells[layout.width :])):
            part.reasons, part.faults = [_OVERFLOW.format(len(cells), layout.width)], []
        else:
            part.faults += self._faults(part)
        if row.registration_no and self._gathering.recurs(row.registration_no):
            self._gathering.add(part)
        elif reasons := part.objections:
            yield Rejected(row.row, row.sheet, Text.join(reasons), tuple(cells), row.table, remarks=row.remarks)
        else:
            yield from combining.alone(part)

    def _faults(self, part: Part) -> Iterator[Fault]:
        row, faulty, layout = part.row, {fault.field for fault in part.faults}, self._layout
        number_label, name_label = (
            layout.headings[at].label for at in (layout.header.number_at, layout.header.name_at)
        )
        if not row.registration_no and "registration_no" not in faulty:
            yield Fault(number_label, "registration_no", _BLANK)
        elif row.registration_no and _is_no_number(row.registration_no):
            yield Fault(number_label, "registration_no", _NOT_A_NUMBER.format(row.registration_no))
        if not row.name and "name" not in faulty:
            yield Fault(name_label, "name", _BLANK, is_blank=True)
        if row.issued_on and row.valid_until and row.issued_on > row.valid_until:
            label = layout.sources_of("valid_until")[0].label
            yield Fault(label, "valid_until", _REVERSED.format(row.valid_until, row.issued_on))


def _is_plainly_a_vessel(row: LedgerRow) -> bool:
    """Digits alone, with no expiry, may be the date or the telephone of a signature."""
    number = row.registration_no
    return bool(row.name and number and PLAINLY_A_NUMBER(number) and (row.valid_until or number.isupper()))


def _is_no_number(text: str) -> bool:
    """Words alone, or a form's own example."""
    is_example = text.startswith(("例:", "例如", "示例:", "如:"))
    return is_example or not any(each.isascii() and each.isalnum() for each in text)


def _sum(powers: Sequence[float | None]) -> float | None:
    return round(sum(filter(None, powers)), 3) or None
