"""The geometry of a statistics chart. Lengths are percentages, so its words keep their size on any screen or paper."""

from collections.abc import Iterator
from dataclasses import dataclass
from unicodedata import east_asian_width

from shipsurvey.services.statistics.tables import Row, Table
from shipsurvey.text import Text

PITCH = 36
MAX_BARS = 24
LABEL_WIDTH = 34
"""In Latin letters, of which a Chinese character takes two. It leaves room for the figure on a phone."""


@dataclass(frozen=True)
class Part:
    name: str
    title: Text
    left: float
    width: float


@dataclass(frozen=True)
class Bar:
    top: int
    label: Text
    figure: str
    parts: list[Part]


@dataclass(frozen=True)
class BarChart:
    table: Table

    @property
    def rows(self) -> list[Row]:
        return self.table.rows[:MAX_BARS]

    @property
    def further_rows(self) -> list[Row]:
        return self.table.rows[MAX_BARS:]

    @property
    def is_empty(self) -> bool:
        return not any(map(self._length, self.rows))

    @property
    def height(self) -> int:
        return PITCH * len(self.rows)

    @property
    def bars(self) -> Iterator[Bar]:
        """Shares each fill the width. Counts are drawn against the largest."""
        longest = max(map(self._length, self.rows))
        for index, row in enumerate(self.rows):
            label = Text(_shortened(row.label.zh), _shortened(row.label.en))
            yield Bar(
                PITCH * index,
                label,
                self._figure(row),
                list(self._parts(row, self._length(row) if self.table.share else longest)),
            )

    def _length(self, row: Row) -> float:
        return sum(row.cells[name] or 0 for name in self.table.drawn)

    def _figure(self, row: Row) -> str:
        if not self.table.share:
            return str(self._length(row))
        share = row.cells[self.table.share]
        return "—" if share is None else f"{share:g}%"

    def _parts(self, row: Row, full: float) -> Iterator[Part]:
        left = 0.0
        for name in self.table.drawn:
            if count := row.cells[name]:
                title = Text("{}，{}：{}", "{}, {}: {}").format(row.label, self.table.columns[name], count)
                width = 100 * count / full
                yield Part(name, title, round(left, 2), round(width, 2))
                left += width


def _shortened(label: str) -> str:
    width = 0
    for place, character in enumerate(label):
        width += 2 if east_asian_width(character) in "WF" else 1
        if width > LABEL_WIDTH:
            return f"{label[:place]}…"
    return label
