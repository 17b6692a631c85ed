"""Many small comparisons, reported as one crosscheck that names every offending row."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import TypeVar

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    NotApplicable,
    OutOfScope,
    Section,
    at_most,
    consistent,
)
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.shared import crosschecking, physics
from shipsurvey.calculations.shared.common import only_if

Row = TypeVar("Row")
Usual = Mapping[str, physics.Range]

TIER_M = (0.3, 8)
"""The usual height of one tier, from the lowest quarterdeck to a vehicle deck."""
ROUNDING_MM = 10
"""Between a height in metres and the same height in millimetres."""


def each(rows: Iterable[Row], *comparisons: Callable[[Row], Finding]) -> Iterator[Finding]:
    """A comparison that lacks an input is passed over, and does not stop the others."""
    for row in rows:
        for compare in comparisons:
            with suppress(MissingInput, NotApplicable, OutOfScope):
                yield compare(row)


def rows_of(read: Callable[[], list[Row]]) -> list[Row]:
    return known(read) or []


def together(*groups: Iterable[Finding]) -> Finding:
    """Every contradiction among them, or else every doubt."""
    return crosschecking.together(finding for group in groups for finding in group if not finding.missing)


def usual_sizes(rows: Iterable[Section], usual: Usual) -> Iterator[Finding]:
    for row in rows:
        for field, limits in usual.items():
            if row.states(field) and row.has(field):
                label = label_of(type(row).model_fields[field])
                yield physics.usually(limits, getattr(row, field), row.path(field), what=label)


def no_more_than(limit: float, section: Section, field: str, *against: str, zh: str, en: str) -> Finding:
    """For a size that something else bounds. `against` are the inputs from which the limit comes."""
    only_if(section.has(field))
    return consistent(at_most(limit, getattr(section, field)), section.path(field), *against, zh=zh, en=en)


def no_broader_than(ship: physics.Dimensions, section: Section, field: str, share: float = 1) -> Finding:
    limit, breadth = share * ship.breadth_m, ship.path("breadth_m")
    return no_more_than(
        limit, section, field, breadth, zh="船宽容纳不下这个尺寸。", en="The ship is too narrow for this."
    )


def no_longer_than(ship: physics.Dimensions, section: Section, field: str) -> Finding:
    only_if(section.has(field))
    return physics.fits_length(ship, getattr(section, field), section.path(field))


def highest_deck_m(length_m: float) -> float:
    """Above the freeboard deck, on all but a few ships: four tiers, or more on a long ship."""
    return max(10, length_m / 4)
