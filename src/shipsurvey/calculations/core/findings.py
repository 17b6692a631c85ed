"""What a check returns, and the three ways in which a rule declines to give a number."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from shipsurvey.calculations.core.formula import settled
from shipsurvey.text import Text

Outcome = Literal["pass", "fail", "missing_input", "not_applicable", "surveyor"]
Scalar = bool | int | float | str | Text


class MissingInput(Exception):
    """Raised by reading a field that the particulars leave out."""

    def __init__(self, *fields: str) -> None:
        super().__init__(*fields)
        self.fields = fields


class NotApplicable(Exception):
    """The clause does not apply to this vessel."""


class OutOfScope(Exception):
    """The rulebook has no answer for this vessel, as beyond the end of a table."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(zh, en)
        self.text = Text(zh, en)


def depends_on(*quantities: object) -> None:
    """Says that a result stands only if these do, though it does not use their values.

    There is nothing to do here: reading a quantity that is missing or out of scope has already raised.
    """


@dataclass(frozen=True)
class Finding:
    outcome: Outcome
    relation: str = ""
    required: Scalar | None = None
    actual: Scalar | None = None
    missing: tuple[str, ...] = ()
    note: Text | None = None
    at_odds: tuple[str, ...] = ()
    """The inputs that contradict each other, or that make each other unlikely."""


Actual = float | Callable[[], float]


def _comparison(relation: str, test: Callable[[float, float], bool]) -> Callable[[float, Actual], Finding]:
    def compare(required: float, actual: Actual) -> Finding:
        # A callable `actual` lets the report state what is required even when what is fitted is unknown.
        try:
            found = actual() if callable(actual) else actual
        except MissingInput as absent:
            return Finding("missing_input", relation, required, missing=absent.fields)
        return Finding("pass" if test(settled(found), settled(required)) else "fail", relation, required, found)

    return compare


at_least = _comparison("≥", operator.ge)
at_most = _comparison("≤", operator.le)
above = _comparison(">", operator.gt)
below = _comparison("<", operator.lt)


def holds(condition: Callable[[], bool], required: Scalar = True, actual: Scalar | None = None) -> Finding:
    """A yes-or-no requirement. `required` and `actual` may put it into words."""
    try:
        met = condition()
    except MissingInput as absent:
        return Finding("missing_input", required=required, missing=absent.fields)
    return Finding("pass" if met else "fail", required=required, actual=met if actual is None else actual)


def for_surveyor(zh: str, en: str) -> Finding:
    """The particulars cannot decide this case; says what a surveyor must confirm."""
    return Finding("surveyor", note=Text(zh, en))


def equal(expected: float, actual: float, *, within: float = 0) -> Finding:
    """For one fact that is given twice. `within` allows for the rounding of the two."""
    agree = settled(abs(actual - expected)) <= settled(within)
    return Finding("pass" if agree else "fail", "=", expected, actual)


def between(least: float, most: float, actual: float) -> Finding:
    """States whichever end is passed, or else the upper one."""
    low = at_least(least, actual)
    return low if low.outcome == "fail" else at_most(most, actual)


def consistent(finding: Finding, *inputs: str, zh: str = "", en: str = "") -> Finding:
    """If this is not met, the inputs cannot all be true. The report names them, and no waiver excuses it."""
    if finding.outcome != "fail":
        return finding
    return replace(finding, at_odds=inputs, note=Text(zh, en) if en else finding.note)


def likely(finding: Finding, *inputs: str, zh: str, en: str) -> Finding:
    """If this is not met, the inputs could be true but seldom are. The surveyor is told why, and must confirm them."""
    if finding.outcome != "fail":
        return finding
    return replace(finding, outcome="surveyor", at_odds=inputs, note=Text(zh, en))
