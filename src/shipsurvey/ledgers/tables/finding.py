"""Finding a sheet's tables, however far down they begin, one above another or side by side."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, takewhile

from shipsurvey.ledgers.grid import Cell, Grid, Line, text_of
from shipsurvey.ledgers.tables.furniture import NUMBERED, is_data, title_in
from shipsurvey.ledgers.tables.header_rows import HEADER_ROWS, Found, Headers, Row
from shipsurvey.ledgers.tables.headers import Header
from shipsurvey.ledgers.tables.stacking import IDENTITY, Texts

_TITLE_ROWS = 10
_NUMBER = re.compile(r"\d{3}(?!\d?年)").search
_HINTS = "名|号|號|数|记|name|vessel|ship|no|reg|count|total|#"


@dataclass(frozen=True)
class Span:
    """The columns that one table has, from one header down. With no usable `header`, its rows are not read."""

    header: Header | None = None
    start: int = 0
    stop: int | None = None
    header_rows: range = range(0)
    titles: tuple[str, ...] = ()
    """The sheet's, and then the table's own."""
    section: str = ""


@dataclass(frozen=True)
class Stretch:
    """Rows over which the tables stay the same."""

    first_row: int
    spans: tuple[Span, ...]

    @cached_property
    def landmarks(self) -> tuple[list[int], list[slice]]:
        """The columns of the tables' registration numbers, and those around the tables, where another may begin."""
        numbers, margins = [], []
        for span in self.spans:
            if not (span.header and span.header.usable):
                margins.append(slice(span.start, span.stop))
                continue
            first = next(index for index, heading in enumerate(span.header.headings) if heading.label)
            numbers.append(span.start + span.header.number_at)
            margins += [slice(span.start, span.start + first)] if first else []
            margins.append(slice(span.start + span.header.unbroken_end, span.stop))
        return numbers, margins


def filled(grid: Grid) -> Iterator[list[Line]]:
    for batch in grid.batches():
        yield [line for line in batch if (line[1] and text_of(line[1][0])) or any(map(text_of, line[1]))]


def divided(grid: Grid, stretches: Sequence[Stretch]) -> Iterator[tuple[Stretch, list[Line]]]:
    """The sheet again, as a Finder divided it."""
    at = 0
    for batch in filled(grid):
        while batch and at + 1 < len(stretches) and batch[-1][0] >= stretches[at + 1].first_row:
            before = sum(number < stretches[at + 1].first_row for number, _ in batch)
            yield stretches[at], batch[:before]
            at, batch = at + 1, batch[before:]
        yield stretches[at], batch


class Finder:
    def __init__(self, grid: Grid, mapping: Mapping[str, str]) -> None:
        self.grid = grid
        self.stretches = [Stretch(0, (Span(),))]
        self._headers = Headers(mapping)
        mapped = (re.escape(heading[0]) for heading, field in mapping.items() if heading and field in IDENTITY)
        self._hinted = re.compile("|".join([_HINTS, *mapped]), re.I).search
        self._reaches: dict[int, dict[int, int]] = {}
        for merge in grid.merges:
            if merge.first_column < merge.last_column:
                self._reaches.setdefault(merge.first_row, {})[merge.first_column] = merge.last_column

    @property
    def nearest(self) -> Header | None:
        return self._headers.nearest

    def divide(self) -> Iterator[tuple[Stretch, list[Line]]]:
        """A few rows are held back, since a header is told by the rows on both sides of it."""
        held: list[Line] = []
        at = floor = 0
        for batch in chain(filled(self.grid), [None]):
            held += batch or []
            given = 0
            while at < len(held) - (0 if batch is None else 2 * HEADER_ROWS):
                if self._is_body(held[at][1]) or not (found := self._stretch_at(held, at, floor)):
                    at += 1
                    continue
                top, floor, stretch = found
                yield self.stretches[-1], held[given:top]
                self.stretches.append(stretch)
                given, at = top, floor
            done = len(held) if batch is None else max(given, at - _TITLE_ROWS)
            yield self.stretches[-1], held[given:done]
            del held[:done]
            at, floor = at - done, max(0, floor - done)

    def _is_body(self, cells: list[Cell]) -> bool:
        """The quick test, which nearly every row passes: each table has a number, and there is nothing beside them."""
        numbers, margins = self.stretches[-1].landmarks
        for at in numbers:
            if at >= len(cells) or (type(cell := cells[at]) is str and not _NUMBER(cell)):
                break
        else:
            if numbers and not any(map(any, map(cells.__getitem__, margins))):
                return True
        return not self._hinted("".join([cell for cell in cells if type(cell) is str]))

    def _stretch_at(self, lines: list[Line], at: int, floor: int) -> tuple[int, int, Stretch] | None:
        """If a header begins here, the first line of its titles, the first of its body, and its tables."""
        kept = self._going_on(lines[at][1])
        if not self._headers.might_begin(_texts(lines[at][1], kept)):
            return None
        near = range(max(floor, at - _TITLE_ROWS), min(len(lines), at + 2 * HEADER_ROWS - 1))
        rows = {index: Row(_texts(lines[index][1], kept), self._reaches.get(lines[index][0], {})) for index in near}
        found = self._headers.at(rows, at)
        if not found:
            return None
        placed = [self._span(lines, rows, each) for each in found]
        top = at if kept else min(top for top, _ in placed)
        spans = [span for _, span in placed]
        bottom = max(each.bottom for each in found)
        return top, bottom + 1, Stretch(lines[top][0], _beside(kept, spans) if kept else tuple(spans))

    def _going_on(self, cells: list[Cell]) -> list[Span]:
        """The tables that have a vessel in this row, and so go on beside any header that it has."""
        going = []
        for span in self.stretches[-1].spans:
            if span.header and span.header.usable:
                own = [text_of(cell) for cell in cells[span.start : span.start + span.header.unbroken_end]]
                if any(map(is_data, own)) and not any(self._headers.field(text) in IDENTITY for text in own):
                    going.append(span)
        return going

    def _span(self, lines: list[Line], rows: dict[int, Row], found: Found) -> tuple[int, Span]:
        """One table, and the line at which its titles begin. Above the first table, other lines may come between."""
        header_rows = range(lines[found.top][0], lines[found.bottom][0] + 1)
        span = Span(self._repeated(found.header, found.start), found.start, found.stop, header_rows)
        above = [title_in(rows[index].texts[found.start : found.stop]) for index in rows if index < found.top]
        if len(self.stretches) == 1:
            return found.top, self._titled(span, list(filter(None, above)))
        titles = list(takewhile(bool, reversed(above)))[::-1]
        return found.top - len(titles), self._titled(span, titles)

    def _repeated(self, header: Header, start: int) -> Header:
        """A printed page may repeat only the lowest row of a header, whose groups then still hold."""
        for span in self.stretches[-1].spans:
            lowest = span.header and [heading.parts[-1:] for heading in span.header.headings]
            if span.header and span.start == start and lowest == [heading.parts for heading in header.headings]:
                return span.header
        return header

    def _titled(self, span: Span, lines: list[str]) -> Span:
        """A title replaces that of the table above, but not one above it, nor does a numbered section replace it."""
        before = next((each for each in self.stretches[-1].spans if each.start == span.start), Span())
        own = tuple(title for title in lines if not NUMBERED.match(title))
        section = next((title for title in reversed(lines) if NUMBERED.match(title)), "")
        titles = before.titles[:-1] + own if own else before.titles
        return replace(span, titles=tuple(dict.fromkeys(titles))[-_TITLE_ROWS:], section=section)


def _texts(cells: list[Cell], without: list[Span]) -> Texts:
    texts = list(map(text_of, cells))
    for span in without:
        own = slice(span.start, span.start + (span.header.unbroken_end if span.header else 0))
        texts[own] = [""] * len(texts[own])
    return texts


def _beside(kept: list[Span], new: list[Span]) -> tuple[Span, ...]:
    """New tables beside those that go on. Each begins at its first heading, and ends where the next begins."""
    spans = list(kept)
    for span in new:
        headings = span.header.headings[: span.header.end] if span.header else ()
        first = next((index for index, heading in enumerate(headings) if heading.label), 0)
        spans.append(replace(span, header=Header(headings[first:]), start=span.start + first))
    spans.sort(key=lambda span: span.start)
    stops = [*(span.start for span in spans[1:]), None]
    placed = [replace(span, stop=stop) for span, stop in zip(spans, stops, strict=True)]
    return tuple([Span(stop=placed[0].start), *placed] if placed[0].start else placed)
