"""What the crosschecks of several products share."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from statistics import median
from typing import TypeVar

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    NotApplicable,
    Section,
    Subject,
    at_most,
    consistent,
    crosscheck,
    likely,
)
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import Specimens, Tensile
from shipsurvey.text import Text

T = TypeVar("T")
Reference = tuple[Section, str]
"""A section or a row, and the name of one of its fields."""

MOST_OVERLOAD = 3
"""A sound product seldom bears even twice its test load, so three times is more likely a slip."""
MOST_IMPACT_SCATTER = 3
"""Of a set's best specimen over its middle one. A misplaced point would lift a failing mean."""
MOST_IMPACT_J = 400
"""Beyond the toughest steels for chain, and most Charpy machines."""


class Crosschecks(Subject):
    title = Text("记录的核对", "Consistency of the record")


def first_doubt(rows: Iterable[T], rule: Callable[[T], Finding]) -> Finding:
    """One finding for a whole list. A row that lacks an input is passed over."""
    found = []
    for row in rows:
        with suppress(MissingInput):
            found.append(rule(row))
    if not found:
        raise NotApplicable
    return next((each for each in found if each.outcome != "pass"), found[0])


def stated(rows: Iterable[Section], *fields: str) -> list[Reference]:
    return [(row, field) for row in rows for field in fields if row.states(field) and row.has(field)]


def not_far_above(required: float, figures: Iterable[Reference], times: float = MOST_OVERLOAD) -> Finding:
    def rule(figure: Reference) -> Finding:
        row, field = figure
        return likely(
            at_most(times * required, getattr(row, field)),
            row.path(field),
            zh=f"超过规定值的 {times} 倍，可能是单位或小数点有误。",
            en=f"This is more than {times} times what is required; a unit or a decimal point may have slipped.",
        )

    return first_doubt(figures, rule)


def among(section: Section, part: str, whole: str) -> Finding:
    """For two counts, of which the first is taken from the second."""
    return consistent(at_most(getattr(section, whole), getattr(section, part)), *map(section.path, (part, whole)))


def even_impacts(sets: Iterable[Reference]) -> Finding:
    def rule(energies: Reference) -> Finding:
        row, field = energies
        joules: list[float] = getattr(row, field)
        return likely(
            at_most(min(MOST_IMPACT_SCATTER * median(joules), MOST_IMPACT_J), max(joules)),
            row.path(field),
            zh="有冲击功远高于同组其他试样或此类钢材所能达到的数值。",
            en="An impact energy is far above the others of its set, or above what such steel gives.",
        )

    return first_doubt(sets, rule)


class SteelCrosschecks(Crosschecks):
    """For the products whose records list mechanical tests."""

    def specimens(self) -> list[Specimens]:
        raise NotImplementedError

    @crosscheck("8-412.5", "MPa", zh="屈服强度不高于抗拉强度", en="Yield stress is not above tensile strength")
    def yield_below_tensile(self) -> Finding:
        def rule(test: Tensile) -> Finding:
            return consistent(at_most(test.tensile_mpa, test.yield_mpa), *map(test.path, ("yield_mpa", "tensile_mpa")))

        return first_doubt((test for first in self.specimens() for test in (first, *first.tensile_retests)), rule)

    @crosscheck("8-412.5", "J", zh="冲击功可信", en="Impact energies are credible")
    def impacts_credible(self) -> Finding:
        fields = [f"{place}_{test}_j" for place in ("base", "weld", "crown") for test in ("impacts", "retests")]
        return even_impacts(stated(self.specimens(), *fields))
