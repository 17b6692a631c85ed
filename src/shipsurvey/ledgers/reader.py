"""Opening a ledger. The whole file is looked over first, so that one which cannot be used is refused before any row."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date
from tempfile import SpooledTemporaryFile

from shipsurvey.errors import InputError
from shipsurvey.ledgers.columns import EXTRA, FIELDS, HEADINGS, IGNORE, fold
from shipsurvey.ledgers.doubts import MissingColumn, WhichColumn
from shipsurvey.ledgers.formats import grids_in
from shipsurvey.ledgers.grid import Cell
from shipsurvey.ledgers.rows import Caution, Column, Item, Place, Worksheet
from shipsurvey.ledgers.tables.conventions import AmbiguousDates
from shipsurvey.ledgers.tables.gathering import Census, Gathering
from shipsurvey.ledgers.tables.headers import Header
from shipsurvey.ledgers.tables.layout import Choices, Layout
from shipsurvey.ledgers.tables.sheets import Sheet
from shipsurvey.reading.dates import Years
from shipsurvey.reading.validation import nearest
from shipsurvey.text import Text

__all__ = ["AmbiguousDates", "Ledger", "MissingColumn", "WhichColumn", "open_ledger"]

_SPOOLED_BYTES = 16 * 2**20
_HIDDEN = Text("工作表“{0}”是隐藏的，未读取", 'sheet "{0}" is hidden, and was not read')
_NOT_CHOSEN = Text("工作表“{0}”未被选中，未读取", 'sheet "{0}" was not chosen')
_NO_HEADER = Text(
    "工作表“{0}”缺少登记号列或船名列，未读取",
    'sheet "{0}" lacks a registration number or name column, and was not read',
)


class Ledger:
    def __init__(
        self, sheets: list[Sheet], layouts: list[Layout], recurring: set[int], cautions: list[Caution]
    ) -> None:
        self._sheets, self.layouts, self._recurring, self._cautions = sheets, layouts, recurring, cautions
        self.sheets = [Worksheet(each.grid.title, each.row_count, each.left_out, each.has_vessels) for each in sheets]
        by_heading: dict[str, Column] = {}
        for layout in layouts:
            for column in layout.columns:
                by_heading.setdefault(column.heading, column)
        self.columns = list(by_heading.values())
        self.estimated_rows = sum(layout.row_count for layout in layouts)

    def rows(self) -> Iterator[Item]:
        """Everything in the file, in order but that vessels with several rows come last. Each call reads it afresh."""
        yield from self._cautions
        with SpooledTemporaryFile(_SPOOLED_BYTES) as spool:
            gathering = Gathering(self._recurring, spool)
            for sheet in self._sheets:
                yield from sheet.items(gathering)
            yield from gathering.vessels()

    def cells(self, places: Collection[Place]) -> dict[Place, tuple[Cell, ...]]:
        """These rows as their tables have them, with merged cells and ditto marks filled in."""
        titles = {place.sheet for place in places}
        return {
            place: tuple(cells)
            for sheet in self._sheets
            if sheet.grid.title in titles and not sheet.left_out
            for _, layout, block, _ in sheet.blocks()
            if layout and block
            for number, cells in zip(block.numbers, block.rows, strict=True)
            if (place := Place(sheet.grid.title, number, layout.index)) in places
        }


def open_ledger(
    data: bytes,
    name: str,
    *,
    mapping: Mapping[str, str] | None = None,
    day_first: bool | None = None,
    years: Years | None = None,
    encoding: str | None = None,
    sheets: Collection[str] | None = None,
    as_of: date | None = None,
) -> Ledger:
    """`mapping` takes a heading to a field, "extra" or "ignore". Headings that the file lacks are passed over.

    `sheets` names those to read, hidden or not. Without it, every visible sheet of vessels is read. Among a vessel's
    several surveys, those after `as_of` are only planned.
    """
    choices = Choices(_checked(mapping or {}), day_first, years, as_of)
    found = [Sheet(grid, choices, len(data)) for grid in grids_in(data, name, encoding)]
    chosen = _chosen(found, sheets or ())
    layouts: list[Layout] = []
    census, cautions = Census(), []
    for sheet in found:
        title = sheet.grid.title
        sheet.survey(layouts, census if sheet in chosen else None)
        if sheet not in chosen:
            sheet.left_out = (_NOT_CHOSEN if sheets else _HIDDEN).format(title)
        elif not sheet.has_vessels:
            sheet.left_out = _NO_HEADER.format(title)
        if sheet.left_out and (sheet.row_count or sheet.grid.too_large) and (sheet in chosen or not sheets):
            cautions.append(Caution(None, title, sheet.left_out))
    for layout in layouts:
        layout.settle()
    if layouts:
        return Ledger(
            [sheet for sheet in found if sheet.row_count or sheet.grid.too_large], layouts, census.recurring, cautions
        )
    if too_large := next(filter(None, (sheet.grid.too_large for sheet in chosen)), None):
        raise too_large
    if unusable := [sheet.nearest_header for sheet in chosen if sheet.row_count]:
        raise _missing_column(name, max(unusable, key=lambda header: len(header.fields)))
    empty = Text.join([Text(f"{name} 没有内容", f"{name} is empty"), *(caution.text for caution in cautions)])
    raise InputError(empty.zh, empty.en)


def _chosen(sheets: list[Sheet], names: Collection[str]) -> list[Sheet]:
    titles = [sheet.grid.title for sheet in sheets]
    wanted = set()
    for name in names:
        alike = [title for title in titles if title.strip().casefold() == name.strip().casefold()]
        if not alike:
            listed = [title for title in titles if title]
            raise InputError(
                f"没有名为“{name}”的工作表。现有的工作表：{'、'.join(listed) or '无'}",
                f'there is no sheet "{name}". The sheets are: {", ".join(listed) or "none"}',
            )
        wanted.add(name if name in alike else alike[0])
    return [sheet for sheet in sheets if (sheet.grid.title in wanted if names else not sheet.grid.hidden)]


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
