"""The rejected rows under their own headings, with the reasons, to mend and load again."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells
from shipsurvey.ledgers.columns import REASON
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.reader import Ledger
from shipsurvey.ledgers.rows import NO_TABLE, Place, Rejected
from shipsurvey.ledgers.tables.headers import WITHIN
from shipsurvey.ledgers.tables.layout import Layout, Source
from shipsurvey.ledgers.tables.meanings import PLACE
from shipsurvey.ledgers.tables.parts import MARKS, STRUCK
from shipsurvey.ledgers.writer import Sheet, table_bytes
from shipsurvey.text import Lang, Text

_SEPARATED = re.compile(r"[.,]\d{3}(?!\d)")
_REJECTED = Text("未导入", "Rejected")


def rejected_workbook(ledger: Ledger, rejected: Sequence[Rejected], lang: Lang) -> bytes:
    """A sheet for each table. The rows that had been put into a rejected one go with it."""
    by_table: dict[int, list[Rejected]] = {}
    for row in with_cells(ledger, rejected):
        by_table.setdefault(row.table, []).append(row)
    sheets = [_sheet(layout, by_table[layout.index], lang) for layout in ledger.layouts if layout.index in by_table]
    if headless := by_table.get(NO_TABLE):
        sheets.append(
            Sheet(_REJECTED.into(lang), [REASON.into(lang)], [[_reason(row, lang), *row.cells] for row in headless])
        )
    return table_bytes("xlsx", sheets or [_sheet(ledger.layouts[0], [], lang)])


def with_cells(ledger: Ledger, rejected: Sequence[Rejected]) -> list[Rejected]:
    """A row that was read well and then refused no longer has its cells, so they are fetched again."""
    rows = {Place(row.sheet, row.row, row.table): row for row in rejected}
    for row in rejected:
        rows |= {place: replace(row, cells=(), merged=(), **place._asdict()) for place in row.merged}
    fetched = ledger.cells({place for place, row in rows.items() if not row.cells})
    return [replace(row, cells=row.cells or fetched[place], merged=()) for place, row in sorted(rows.items())]


def _sheet(layout: Layout, rejected: list[Rejected], lang: Lang) -> Sheet:
    kept = [at for at, heading in enumerate(layout.headings) if heading.label not in (REASON.zh, REASON.en, PLACE)]
    titles = [_circumstances(row) for row in rejected]
    rows = []
    for row, title in zip(rejected, titles, strict=True):
        own = _standing_alone(layout, row)
        rows.append([*(own[at] for at in kept), *[title] * any(titles), _reason(row, lang), *own[layout.width :]])
    headings = [*(WITHIN.join(layout.headings[at].parts) for at in kept), *[PLACE] * any(titles), REASON.into(lang)]
    return Sheet(layout.grid.title or _REJECTED.into(lang), headings, rows)


def _circumstances(row: Rejected) -> str:
    """What its cells do not show: a title may say that its vessels are scrapped, and the row may have been hidden."""
    marks = {remark: text for text, remark in MARKS.items()}
    texts = [each.text if each.subject in ("title", "section") else marks.get(each) for each in row.remarks]
    return "\n".join(filter(None, texts))


def _reason(row: Rejected, lang: Lang) -> str:
    return Text("第 {0} 行：{1}", "Row {0}: {1}").format(row.row, row.reason).into(lang)


def _standing_alone(layout: Layout, row: Rejected) -> list[Any]:
    """What the rest of the file settled (order of dates, date system, decimal mark, rounding) must survive alone."""
    own: list[Any] = [*row.cells, *[""] * (layout.width - len(row.cells))]
    struck = () if STRUCK in row.remarks else layout.grid.struck.get(row.row, ())
    for source in layout.sources if len(row.cells) <= layout.width else ():
        if source.field in cells.REFERENCES:
            own[source.index] = _visibly_spoilt(source, own[source.index])
        elif source.field in cells.DATES and source.index + layout.start in struck and own[source.index]:
            own[source.index] = f"已划去 struck out: {text_of(own[source.index])}"
        elif source.field in (*cells.DATES, *cells.MEASURES) and source.unit_at is None:
            with suppress(InputError):
                own[source.index] = _settled(source, own[source.index])
    return own


def _visibly_spoilt(source: Source, cell: Cell) -> Cell:
    """Digits that only their column showed to be wrong are written with an exponent, which is always refused."""
    try:
        source.read(cell)
    except InputError:
        if not isinstance(cell, date):
            text = text_of(cell)
            return f"{Decimal(text):E}" if text.isdecimal() else text
    return cell


def _settled(source: Source, cell: Cell) -> object:
    value = source.read(cell)
    if value is None or source.field in cells.DATES:
        return value or cell
    # With its unit, since the heading's may differ, and with four decimals, which cannot be taken for thousands.
    return f"{value:.4f} {cells.MEASURES[source.field or ''].unit or 't'}" if _SEPARATED.search(text_of(cell)) else cell
