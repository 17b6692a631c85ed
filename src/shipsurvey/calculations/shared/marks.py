"""Load line and draught marks, drawn to scale with their dimensions."""

import math
import unicodedata
from collections.abc import Callable, Sequence
from typing import Literal

from shipsurvey.calculations.core.drawing import INK, Drawing, Point
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.shared.lettering import strokes
from shipsurvey.text import Text

Anchor = Literal["start", "middle", "end"]
Place = Callable[[Point], Point]

LINE_MM = 25
"""The breadth of every line of a mark, in all the rulebooks."""
DECK_LINE_MM = 300
THIN = "#2f6690"
_LEAD = {"start": 0, "middle": 0.5, "end": 1}


class MarkSheet:
    """A ship's side in millimetres, with x to the right and y up. The sheet grows to hold what is put on it.

    Put the origin at the ring's centre. A level is always the upper edge of its line, as in the rules.
    `text_mm` is the size of dimensions and captions: about a fortieth of the sheet's width reads well.
    """

    def __init__(self, text_mm: float = 26) -> None:
        self.text_mm = text_mm
        self._shapes: list[Callable[[Drawing, Place], None]] = []
        self._extent: list[Point] = []
        self._captions: list[Text] = []

    def bar(self, left: float, right: float, level: float) -> None:
        self._block(min(left, right), level, abs(right - left), LINE_MM)

    def post(self, left: float, low: float, high: float) -> None:
        """An upright line that joins the bars at two levels."""
        self._block(left, max(low, high), LINE_MM, abs(high - low) + LINE_MM)

    def deck_line(self, level: float) -> None:
        """The deck line, centred over the origin, with its length and breadth."""
        half = DECK_LINE_MM / 2
        self.bar(-half, half, level)
        self.length(-half, half, level + 2 * self.text_mm, start=level)
        self.height(level - LINE_MM, level, half + 3 * self.text_mm, start=half)

    def ring(self, outer_mm: float, *, lower_half_filled: bool = False) -> None:
        radius = outer_mm / 2
        self._extent += [(-radius, -radius), (radius, radius)]
        self._shapes.append(lambda drawing, place: drawing.circle(place((0, 0)), radius - LINE_MM / 2, LINE_MM))
        if lower_half_filled:
            angles = (math.radians(degrees) for degrees in range(180, 361, 5))
            self._line([((radius - 1) * math.cos(a), (radius - 1) * math.sin(a)) for a in angles], 1, INK, fill=INK)

    def letters(
        self, words: str, at: Point, height: float = 100, width: float = 60, anchor: Anchor = "start", gap: float = 25
    ) -> None:
        """Block letters standing on `at`. A subscript digit is half the size, with its top at half height."""
        widths = [width / 2 if letter in ".₁₂" else width for letter in words]
        x = at[0] - _LEAD[anchor] * (sum(widths) + gap * (len(words) - 1))
        for letter, wide in zip(words, widths, strict=True):
            high = height / 2 if letter in "₁₂" else height
            pen = high / 8
            corner = (x + pen / 2, at[1] + pen / 2)
            for stroke in strokes(unicodedata.normalize("NFKC", letter), corner, wide - pen, high - pen):
                self._line(stroke, pen, INK)
            x += wide + gap

    def length(self, left: float, right: float, y: float, *, start: float, label: Text | str | None = None) -> None:
        """A horizontal dimension at `y`, with extension lines from the level `start`."""
        self._dimension((left, y), (right, y), (left, start), (right, start))
        self.label(((left + right) / 2, y + 0.3 * self.text_mm), label or shown(abs(right - left)), "middle")

    def height(self, low: float, high: float, x: float, *, start: float, label: Text | str | None = None) -> None:
        """A vertical dimension at `x`, with extension lines from `start`. A short one is labelled beside it."""
        self._dimension((x, low), (x, high), (start, low), (start, high))
        words, middle, size = _text(label or shown(abs(high - low))), (low + high) / 2, self.text_mm
        if self._breadth(words) + size < abs(high - low):
            at = (x - 0.3 * size, middle)
            self._extent.append((x - 1.5 * size, middle))
            self._shapes.append(lambda d, place: d.text(place(at), words, size, "middle", THIN, upright=True))
        elif x > start:
            self.label((x + 0.5 * size, middle - 0.35 * size), words)
        else:
            self.label((x - 0.5 * size, middle - 0.35 * size), words, "end")

    def guide(self, *points: Point, dashed: bool = True) -> None:
        """A thin line that is not painted on the ship: a centre line, a waterline or a leader."""
        self._line(points, self.text_mm / 18, THIN, dashed=dashed)

    def label(self, at: Point, words: Text | str, anchor: Anchor = "start") -> None:
        """Words that are not painted on the ship. `at` is on their baseline."""
        text, size = _text(words), self.text_mm
        left = at[0] - _LEAD[anchor] * self._breadth(text)
        self._extent += [(left, at[1] - 0.3 * size), (left + self._breadth(text), at[1] + size)]
        self._shapes.append(lambda drawing, place: drawing.text(place(at), text, size, anchor, THIN))

    def caption(self, words: Text) -> None:
        """A line under the drawing."""
        self._captions.append(words)

    def drawing(self) -> Drawing:
        xs, ys = zip(*self._extent, strict=True)
        size, top = self.text_mm, max(ys) + self.text_mm
        foot = top - min(ys) + size
        height = foot + 1.5 * size * len(self._captions) + size / 2
        # Never taller than wide, so that a page which fits the width also fits the height.
        width = max(height, max([max(xs) - min(xs), *map(self._breadth, self._captions)]) + 2 * size)
        left = (min(xs) + max(xs) - width) / 2
        drawing = Drawing(width, height)
        for shape in self._shapes:
            shape(drawing, lambda point: (point[0] - left, top - point[1]))
        for row, words in enumerate(self._captions):
            drawing.text((width / 2, foot + size + 1.5 * size * row), words, size, "middle", THIN)
        return drawing

    def _block(self, left: float, top: float, width: float, height: float) -> None:
        self._extent += [(left, top), (left + width, top - height)]
        self._shapes.append(lambda drawing, place: drawing.bar(*place((left, top)), width, height))

    def _line(
        self, points: Sequence[Point], width: float, colour: str, *, dashed: bool = False, fill: str = "none"
    ) -> None:
        self._extent += points
        self._shapes.append(lambda d, place: d.line(map(place, points), width, colour, dashed=dashed, fill=fill))

    def _dimension(self, one: Point, other: Point, one_from: Point, other_from: Point) -> None:
        self.guide(one_from, one, other, other_from, dashed=False)
        tick = self.text_mm / 4
        for x, y in (one, other):
            self._line([(x - tick, y - tick), (x + tick, y + tick)], self.text_mm / 10, THIN)

    def _breadth(self, words: Text) -> float:
        return self.text_mm * max(_ems(words.zh), _ems(words.en))


def _ems(words: str) -> float:
    """Estimated: a Chinese character is square, and a Latin one a little over half as wide."""
    return sum(1 if ord(letter) > 0x2E00 else 0.56 for letter in words)


def _text(words: Text | str) -> Text:
    return Text.same(words) if isinstance(words, str) else words
