"""Opening a ledger. The whole file is looked over first, so that one which cannot be used is refused before any row."""

from collections.abc import Collection, Iterator, Mapping

from shipsurvey.errors import InputError
from shipsurvey.ledgers.columns import EXTRA, FIELDS, HEADINGS, IGNORE, fold
from shipsurvey.ledgers.conventions import AmbiguousDates
from shipsurvey.ledgers.doubts import MissingColumn, WhichColumn
from shipsurvey.ledgers.formats import grids_in
from shipsurvey.ledgers.headers import Header, find_header
from shipsurvey.ledgers.layout import Layout
from shipsurvey.ledgers.records import Repeats, records
from shipsurvey.ledgers.rows import Caution, Column, LedgerRow, PassedOver, Rejected, Worksheet
from shipsurvey.reading.dates import Years
from shipsurvey.reading.validation import nearest
from shipsurvey.text import Text

__all__ = ["AmbiguousDates", "Ledger", "MissingColumn", "WhichColumn", "open_ledger"]


class Ledger:
    def __init__(self, layouts: list[Layout], cautions: list[Caution], sheets: list[Worksheet]) -> None:
        self.sheets = sheets
        self.layouts = layouts
        self._cautions = cautions
        by_heading: dict[str, Column] = {}
        for layout in layouts:
            for column in layout.columns:
                by_heading.setdefault(column.heading, column)
        self.columns = list(by_heading.values())
        self.estimated_rows = sum(layout.row_count for layout in layouts)

    def rows(self) -> Iterator[LedgerRow | Rejected | PassedOver | Caution]:
        """Everything in the file, in order. Each call reads it afresh."""
        yield from self._cautions
        repeats = Repeats([layout.grid.title for layout in self.layouts])
        for sheet, layout in enumerate(self.layouts):
            yield from layout.cautions
            yield from (Caution(note.row, layout.grid.title, note.text) for note in layout.grid.notes)
            yield from records(layout, sheet, repeats)


def open_ledger(
    data: bytes,
    name: str,
    *,
    mapping: Mapping[str, str] | None = None,
    day_first: bool | None = None,
    years: Years | None = None,
    encoding: str | None = None,
    sheets: Collection[str] | None = None,
) -> Ledger:
    """`mapping` takes a heading to a field, "extra" or "ignore". Headings that the file lacks are passed over.

    `sheets` names those to read, hidden or not. Without it, every visible sheet of vessels is read.
    """
    chosen = _checked(mapping or {})
    layouts, cautions, unusable, found = [], [], [], []
    for grid in grids_in(data, name, encoding):
        header = find_header(next(grid.batches(), []), chosen)
        if header is None:
            continue
        read = header.usable and (grid.title in sheets if sheets else not grid.hidden)
        left_out = None if read else Text("未读取", "not read")
        rows = sum(map(len, grid.batches())) if grid.title and not grid.too_large else 0
        found.append(Worksheet(grid.title, rows, left_out, header.usable))
        if sheets and grid.title not in sheets:
            continue
        if grid.hidden and not sheets:
            cautions.append(Caution(None, grid.title, _HIDDEN.format(grid.title)))
        elif header.usable:
            layouts.append(Layout(grid, header, chosen, day_first, years))
        else:
            unusable.append(header)
            cautions.append(Caution(None, grid.title, _NO_HEADER.format(grid.title)))
    if layouts:
        return Ledger(layouts, cautions, found)
    if unusable:
        raise _missing_column(name, max(unusable, key=lambda header: len(header.fields)))
    empty = Text.join([Text(f"{name} 没有内容", f"{name} is empty"), *(caution.text for caution in cautions)])
    raise InputError(empty.zh, empty.en)


_HIDDEN = Text("工作表“{0}”是隐藏的，未读取", 'sheet "{0}" is hidden, and was not read')
_NO_HEADER = Text(
    "工作表“{0}”缺少登记号列或船名列，未读取",
    'sheet "{0}" lacks a registration number or name column, and was not read',
)


def _checked(mapping: Mapping[str, str]) -> dict[str, str]:
    """Each heading as given and as folded, so that the exact one is found first."""
    targets = {fold(target): target for target in (*FIELDS, EXTRA, IGNORE)}
    targets |= {fold(words): field for field in FIELDS for words in (HEADINGS[field].zh, HEADINGS[field].en)}
    chosen = {}
    for heading, target in mapping.items():
        if fold(target) not in targets:
            hint = nearest(target, targets.values())
            raise InputError(
                f"“{heading}”列不能对应 {target}：没有这个字段{hint.zh}",
                f'"{heading}" cannot be mapped to {target}: there is no such field{hint.en}',
            )
        chosen[heading] = targets[fold(target)]
    return {fold(heading): target for heading, target in chosen.items()} | chosen


def _missing_column(name: str, header: Header) -> MissingColumn:
    field = "name" if "registration_no" in header.fields else "registration_no"
    headings = [heading for heading in header.headings if heading.label]
    found = [heading.label for heading in headings[:20]]
    error = MissingColumn(
        f"{name} 中找不到“{HEADINGS[field].zh}”列；请指定它是哪一列。现有的列：{'、'.join(found)}",
        f'{name} has no "{HEADINGS[field].en}" column; map one to {field}. Its columns are: {", ".join(found)}',
    )
    guesses = [heading.guess.field if heading.guess else EXTRA for heading in headings]
    error.columns = [
        Column(heading.label, guess if guess in FIELDS else None, ignored=guess == IGNORE)
        for heading, guess in zip(headings, guesses, strict=True)
    ]
    return error
