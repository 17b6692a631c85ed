"""Small parts that the chapters of this book share."""

from collections.abc import Callable, Sequence, Sized
from functools import partial
from typing import Annotated, Any

from pydantic import Field

from shipsurvey.calculations.core import (
    Finding,
    Member,
    MissingInput,
    Reading,
    at_least,
    check,
    holds,
)
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

Measurements = list[Annotated[float, Field(ge=0, le=100_000)]]


def least(measurements: Sequence[float]) -> float:
    """The worst of several like fittings; a facility with none has nothing to check."""
    only_if(measurements)
    return min(measurements)


def greatest(measurements: Sequence[float]) -> float:
    only_if(measurements)
    return max(measurements)


def all_entered(field: str, rows: Sized, expected: int) -> Finding:
    """A list shorter than the main particulars imply would let what is left out pass unseen."""
    if len(rows) < expected:
        return Finding("missing_input", "≥", expected, len(rows), missing=(field,))
    return at_least(expected, len(rows))


def one_each(each: Text, number: Callable[[], int], fitted: Callable[[], int]) -> Finding:
    """One for each of something that is not among the main particulars. Until it is counted, say so in words."""
    try:
        return at_least(number(), fitted)
    except MissingInput as absent:
        return Finding("missing_input", required=each, missing=absent.fields)


def carried(
    clause: str, unit: str = "", *, zh: str, en: str, covers: Sequence[str] = (), readings: Sequence[Reading] = ()
) -> Callable[[Callable[[Any], float]], Member[Finding]]:
    """A check written as its requirement alone: a least number, or True for a thing that must be there.

    What is fitted is the field of the same name in the subject's section.
    """

    def declare(requirement: Callable[[Any], float]) -> Member[Finding]:
        def rule(subject: Any) -> Finding:
            needed, fitted = requirement(subject), partial(getattr, subject.given, requirement.__name__)
            return holds(fitted) if needed is True else at_least(needed, fitted)

        return check(clause, unit, zh=zh, en=en, covers=covers, readings=readings)(rule)

    return declare
