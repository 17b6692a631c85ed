"""One sheet, read twice: to find its tables and settle their columns, and then for its rows."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter

from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers.grid import Cell, Grid, Line, Merge, text_of
from shipsurvey.ledgers.rows import NO_TABLE, Caution, Item, PassedOver, Rejected, Why
from shipsurvey.ledgers.tables.filling import Block, Filler
from shipsurvey.ledgers.tables.finding import Finder, Span, Stretch, divided, filled
from shipsurvey.ledgers.tables.furniture import marked, might_be_a_vessel, passed_over, units_noted
from shipsurvey.ledgers.tables.gathering import Census, Gathering
from shipsurvey.ledgers.tables.headers import Header, header_of
from shipsurvey.ledgers.tables.layout import Choices, Layout
from shipsurvey.ledgers.tables.records import Records
from shipsurvey.text import Text

Piece = tuple[Span, Layout | None, Block | None, list[Line]]
"""Some rows of a table, and the lines above them that are not in its body."""

# Text of up to so many bytes and cells is parsed only once. Lines outside a table are counted as _WIDE.
_KEPT_BYTES, _KEPT_CELLS, _WIDE = 8 * 2**20, 500_000, 50
_HEADLESS = Text(
    "该行像是船舶记录，但其上方没有含登记号和船名的表头",
    "the row may be a vessel, but no header above it has a registration number and a name",
)


class Sheet:
    def __init__(self, grid: Grid, choices: Choices, file_bytes: int) -> None:
        self.grid, self._choices = grid, choices
        self._is_small = bool(grid.delimiter) and file_bytes <= _KEPT_BYTES
        self._finder = Finder(grid, choices.mapping)
        self._layouts: dict[tuple[int, Header], Layout] = {}
        self._merges: dict[int, list[Merge]] = {}
        for merge in grid.merges:
            if merge.first_row < merge.last_row:
                self._merges.setdefault(merge.first_row, []).append(merge)
        self._dittoed: set[int] | None = None
        """Once the sheet has been surveyed, the tables that have ditto marks."""
        self._kept: list[Piece] | None = None
        self.row_count = 0
        self.left_out: Text | None = None

    @property
    def has_vessels(self) -> bool:
        return any(span.header and span.header.usable for each in self._finder.stretches for span in each.spans)

    @property
    def nearest_header(self) -> Header:
        """For a sheet with no table of vessels: the row that names most fields, or else the first of the widest."""
        if self._finder.nearest:
            return self._finder.nearest
        top = [[text_of(cell) for cell in cells] for _, cells in next(filled(self.grid), [])[:40]]
        headers = [header_of([(text,) if text else () for text in row], self._choices.mapping) for row in top]
        widest = max(
            headers, key=lambda each: (len(each.fields), sum(bool(one.label) for one in each.headings)), default=None
        )
        return widest or Header(())

    def survey(self, layouts: list[Layout], census: Census | None) -> None:
        """Adds its tables to `layouts`. With no `census` the sheet is only looked over, and will not be read."""

        def layout_of(span: Span, header: Header) -> Layout:
            if (span.start, header) not in self._layouts:
                if len(layouts) == limits.MAX_TABLES:
                    raise limits.too_many_tables()
                layouts.append(Layout(len(layouts), self.grid, span, header, self._choices))
                self._layouts[span.start, header] = layouts[-1]
            return self._layouts[span.start, header]

        divisions = self._counted(self._finder.divide())
        kept: list[Piece] | None = [] if self._is_small else None
        try:
            for piece in self._blocks(divisions, layout_of if census else None):
                _, layout, block, _ = piece
                if kept is not None:
                    kept.append(piece)
                    kept = kept if self.row_count * (layout.width if layout else _WIDE) <= _KEPT_CELLS else None
                if layout and block and census:
                    layout.survey(block)
                    census.add(block.columns[layout.header.number_at])
        except InputError as error:
            if error is not self.grid.too_large or (census and self.has_vessels):
                raise
        self._kept = kept

    def _counted(self, divisions: Iterable[tuple[Stretch, list[Line]]]) -> Iterator[tuple[Stretch, list[Line]]]:
        for stretch, lines in divisions:
            self.row_count += len(lines)
            yield stretch, lines

    def blocks(self) -> Iterator[Piece]:
        if self._kept is not None:
            return iter(self._kept)
        divisions = divided(self.grid, self._finder.stretches)
        return self._blocks(divisions, lambda span, header: self._layouts[span.start, header])

    def _blocks(
        self, divisions: Iterable[tuple[Stretch, list[Line]]], layout_of: Callable[[Span, Header], Layout] | None
    ) -> Iterator[Piece]:
        fillers: dict[int, Filler] = {}
        for stretch, whole in divisions:
            for span in stretch.spans:
                lines = _within(span, whole) if len(stretch.spans) > 1 else whole
                if not (layout_of and span.header and span.header.usable):
                    yield span, None, None, lines
                    continue
                layout = layout_of(span, span.header)
                if layout.index not in fillers:
                    fillers[layout.index] = Filler(self.grid, span.header, span.start, layout.width, self._merges)
                    fillers[layout.index].may_have_dittos &= self._dittoed is None or layout.index in self._dittoed
                first = bisect_left(lines, span.header_rows.stop, key=itemgetter(0))
                above, body = lines[:first], lines[first:]
                yield span, layout, fillers[layout.index].fill(body) if body else None, above
        self._dittoed = {index for index, filler in fillers.items() if filler.had_dittos}

    def items(self, gathering: Gathering) -> Iterator[Item]:
        title = self.grid.title
        if self.left_out:
            for batch in () if self.grid.too_large else filled(self.grid):
                yield from (PassedOver(number, title, self.left_out, "sheet") for number, _ in batch)
            return
        for table in self._layouts.values():
            yield from table.cautions
        yield from (Caution(note.row, title, note.text) for note in self.grid.notes)
        readers = {layout.index: Records(layout, gathering) for layout in self._layouts.values()}
        for span, layout, block, lines in self.blocks():
            for number, cells in lines:
                yield self._outside(span, number, cells)
                if number not in span.header_rows:
                    yield from units_noted(number, title, cells)
            if layout and block:
                yield from readers[layout.index].read(span, block)

    def _outside(self, span: Span, number: int, cells: list[Cell]) -> Rejected | PassedOver:
        """A row that is in the body of no table of vessels."""
        header, title = span.header, self.grid.title
        if number < span.header_rows.stop:
            return passed_over("header" if number in span.header_rows else "title", number, title, cells)
        mark: Why | None = marked(next(filter(None, map(text_of, cells))))
        of_vessels = header and not header.fields.isdisjoint(("registration_no", "name", "name_en"))
        if might_be_a_vessel(cells) or (of_vessels and not mark and sum(map(bool, cells)) > 1):
            return Rejected(number, title, _HEADLESS, tuple(cells), NO_TABLE)
        return passed_over(mark or ("sheet" if header else "title"), number, title, cells)


def _within(span: Span, lines: list[Line]) -> list[Line]:
    cut = ((number, cells[span.start : span.stop]) for number, cells in lines)
    return [line for line in cut if any(map(text_of, line[1]))]
