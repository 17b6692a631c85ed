"""Holds figures to the bounds and ratios of `limits.toml`."""

import math
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from shipsurvey.calculations.core import Finding, Section, between, consistent, likely
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.reading.numbers import symbol, unit_of
from shipsurvey.text import Text

_IN_MM = {"m": 1000, "cm": 10, "mm": 1}
_RELATIONS = {"≥": Text("小于", "less than"), "≤": Text("大于", "more than")}
_NEVER = Text("“{}”不可能{}{}。", '"{}" cannot be {} {}.')
_SELDOM = Text("“{}”很少{}{}。", '"{}" is seldom {} {}.')


@dataclass(frozen=True)
class Limit:
    figures: list[str]
    of: str = ""
    """The figure that they are held against. Without it, the bounds are in their own unit."""
    possible: tuple[float, float] = (-math.inf, math.inf)
    usual: tuple[float, float] = (-math.inf, math.inf)


class Figure(NamedTuple):
    """One number of the particulars, and where it stands."""

    owner: Section
    field: str
    number: float

    @property
    def path(self) -> str:
        return self.owner.path(self.field)

    @property
    def label(self) -> Text:
        return label_of(type(self.owner).model_fields[self.field])

    def over(self, other: "Figure") -> float:
        """Lengths are brought to one unit first."""
        own, its = (_IN_MM.get(unit_of(each.field)) for each in (self, other))
        return self.number / other.number * (own / its if own and its else 1)


@cache
def table() -> dict[str, list[Limit]]:
    """By the table or list in which the figures stand."""
    text = Path(__file__).with_suffix(".toml").read_text(encoding="utf-8")
    return {place: [Limit(**row) for row in rows] for place, rows in tomllib.loads(text).items()}


def comparisons(name: str, section: Section, vessel: Section) -> Iterator[Callable[[], Finding]]:
    """One for each limit on each figure that this section gives."""
    for place, limits in table().items():
        first, *steps = place.split(".")
        for row in _tables(section, steps) if first == name else ():
            for limit in limits:
                yield from _comparisons(limit, row, vessel)


def _comparisons(limit: Limit, row: Section, vessel: Section) -> Iterator[Callable[[], Finding]]:
    figures = [figure for path in limit.figures for figure in _figures(row, path)]
    if not limit.of:
        return (partial(_compare, limit, figure, None) for figure in figures)
    of_vessel = limit.of.removeprefix("vessel.")
    bases = [base for base in _figures(row if of_vessel == limit.of else vessel, of_vessel) if base.number]
    return (partial(_compare, limit, figure, base) for figure in figures for base in bases)


def _tables(section: Section, steps: list[str]) -> list[Section]:
    found = [section]
    for step in steps:
        found = [inner for outer in found for inner in _items(outer, step) if isinstance(inner, Section)]
    return found


def _figures(row: Section, path: str) -> Iterator[Figure]:
    *steps, field = path.split(".")
    for owner in _tables(row, steps):
        yield from (Figure(owner, field, item) for item in _items(owner, field) if isinstance(item, int | float))


def _items(section: Section, field: str) -> list[object]:
    """Not read as an attribute, since a limit neither asks for a figure nor assumes one."""
    content = vars(section).get(field)
    return content if isinstance(content, list) else [content]


def _compare(limit: Limit, figure: Figure, base: Figure | None) -> Finding:
    actual = figure.over(base) if base else figure.number
    for bounds, sentence, judge in ((limit.possible, _NEVER, consistent), (limit.usual, _SELDOM, likely)):
        found = between(*bounds, actual)
        if found.outcome == "fail":
            reason = sentence.format(figure.label, _RELATIONS[found.relation], _bound(found, figure, base))
            return judge(found, figure.path, *([base.path] if base else []), zh=reason.zh, en=reason.en)
    return found


def _bound(found: Finding, figure: Figure, base: Figure | None) -> Text:
    if not base:
        amount = f"{found.required:g} {symbol(unit_of(figure.field))}".strip()
        return Text(f" {amount}", amount)
    if found.required == 1:
        return Text("“{}”", '"{}"').format(base.label)
    return Text("“{0}”的 {1:g} 倍", '{1:g} times "{0}"').format(base.label, found.required)
