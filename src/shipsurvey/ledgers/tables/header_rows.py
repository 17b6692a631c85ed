"""The headers that begin at a row: one, or several side by side, each of its own depth."""

import re
from collections.abc import Mapping
from itertools import pairwise, takewhile
from typing import NamedTuple

from shipsurvey.ledgers.columns import fold, recognise
from shipsurvey.ledgers.tables import stacking
from shipsurvey.ledgers.tables.furniture import is_data
from shipsurvey.ledgers.tables.headers import WITHIN, Header, header_of
from shipsurvey.ledgers.tables.stacking import IDENTITY, Reach, Texts

HEADER_ROWS = 3
# With these, a row that names no vessel is still a header, of a summary or a list of people.
_OTHER_HEADING = re.compile(
    "姓名|性别|职务|乡镇|地区|辖区|区域|村|单位|项目|月份|金额|.{0,4}(?:数量|[艘船人]数|总数|占比|比例)|合计"
    "|小计|count|total|district"
)


class Row(NamedTuple):
    texts: Texts
    reach: Reach

    def cut(self, start: int, stop: int | None) -> "Row":
        return Row(self.texts[start:stop], {first - start: last - start for first, last in self.reach.items()})


Rows = dict[int, Row]
"""Neighbouring rows, by their places among those that are not empty."""


class Found(NamedTuple):
    header: Header
    start: int
    stop: int | None
    top: int
    bottom: int


class Headers:
    def __init__(self, mapping: Mapping[str, str]) -> None:
        self._mapping = mapping
        self._made: dict[tuple[tuple[str, ...], ...], Header] = {}
        self.nearest: Header | None = None
        """The most like a header of vessels, of those that could not be used."""

    def field(self, text: str) -> str:
        if not text or is_data(text):
            return ""
        guess = recognise(text.rpartition(WITHIN)[2])
        return self._mapping.get(fold(text)) or (guess.field if guess else "")

    def might_begin(self, texts: Texts) -> bool:
        fields = [field for field in map(self.field, texts) if field]
        figures = sum(map(is_data, texts))
        if set(fields).isdisjoint(IDENTITY):
            return self._known(texts) > 1 and not figures
        return figures < len(fields) and sum(map(bool, texts)) > 1

    def at(self, rows: Rows, at: int) -> list[Found]:
        found = []
        for start, stop, first in self._panels(rows, at):
            panel = {index: row.cut(start, stop) for index, row in rows.items()}
            if not (lower := self._downwards(panel, first)):
                return []
            edges = [start + each for each in stacking.starts(self._header(lower))]
            found += [self._upwards(rows, list(lower), left or 0, right) for left, right in pairwise([*edges, stop])]
        return found

    def _panels(self, rows: Rows, at: int) -> list[tuple[int, int | None, int]]:
        """Tables with an empty column between them, each with its columns and the row that names its vessels."""
        window = {index: rows[index].texts for index in range(at, at + HEADER_ROWS) if index in rows}
        width = max(map(len, window.values()))
        gaps = [
            column for column in range(width) if not any(any(texts[column : column + 1]) for texts in window.values())
        ]
        whole = []
        for gap, stop in pairwise([-1, *gaps, width]):
            firsts = [index for index, texts in window.items() if self._is_whole(texts[gap + 1 : stop])]
            whole += [(gap + 1, index) for index in firsts[:1]]
        if len(whole) < 2:
            return [(0, None, at)]
        edges = [start for start, _ in whole[1:]]
        return list(zip([0, *edges], [*edges, None], [first for _, first in whole], strict=True))

    def _downwards(self, rows: Rows, at: int) -> Rows:
        """The row and those that go on with it, or none if it proves to be no header."""
        taken = {at: rows[at]}
        header = self._header(taken)
        ahead = [index for index in range(at + 1, at + HEADER_ROWS) if index in rows]
        wordy = takewhile(lambda texts: not any(map(is_data, texts)), (rows[index].texts for index in ahead))
        if not header.usable and any(map(self._is_whole, wordy)):
            return {}
        for index in ahead:
            if not stacking.continues(header, rows[index - 1].texts, rows[index].texts):
                break
            taken[index] = rows[index]
            header = self._header(taken)
        if header.usable:
            return taken
        if self.nearest is None or len(header.fields) > len(self.nearest.fields):
            self.nearest = header
        texts = rows[at].texts
        is_labelled = any(is_data(text) or text.endswith((":", "：")) for text in texts)
        return taken if self._known(texts) > 1 and not is_labelled else {}

    def _upwards(self, rows: Rows, lower: list[int], start: int, stop: int | None) -> Found:
        """One table's header, with any groups above it."""
        taken = {index: rows[index].cut(start, stop) for index in lower}
        header, top = self._header(taken), lower[0]
        while top - 1 in rows and len(taken) <= HEADER_ROWS:
            upper = rows[top - 1].cut(start, stop)
            if not stacking.is_grouping(upper.texts, taken[top].texts, header):
                break
            top -= 1
            taken[top] = upper
            header = self._header(taken)
        return Found(header, start, stop, top, lower[-1])

    def _header(self, rows: Rows) -> Header:
        ordered = [rows[index] for index in sorted(rows)]
        columns = tuple(stacking.stacked([row.texts for row in ordered], [row.reach for row in ordered]))
        if columns not in self._made:
            self._made[columns] = header_of(columns, self._mapping)
        return self._made[columns]

    def _is_whole(self, texts: Texts) -> bool:
        fields = set(map(self.field, texts))
        return "registration_no" in fields and len(fields.intersection(IDENTITY)) > 1

    def _known(self, texts: Texts) -> int:
        return sum(bool(self.field(text) or _OTHER_HEADING.fullmatch(fold(text))) for text in texts if text)
