"""Small parts that the rulebooks share."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from shipsurvey.calculations.core import Finding, MissingInput, NotApplicable, Section, given, optional
from shipsurvey.text import Text

MAX_ROWS = 300


class Named(Section):
    """A row of a list."""

    name: str | None = optional("名称", "Name", min_length=1, max_length=100)

    def called(self, number: int) -> str:
        return self.name or str(number)


def count(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, ge=0, le=100_000, **about)


def only_if(condition: object) -> None:
    if not condition:
        raise NotApplicable


def any_of(*conditions: Callable[[], object]) -> bool:
    """One condition that holds decides the matter, whatever the others lack."""
    missing: list[str] = []
    for condition in conditions:
        try:
            if condition():
                return True
        except MissingInput as absent:
            missing += absent.fields
    if missing:
        raise MissingInput(*dict.fromkeys(missing))
    return False


def referred(finding: Finding, zh: str, en: str) -> Finding:
    """A shortfall that the text does not condemn outright goes to the surveyor, with its figures."""
    return replace(finding, outcome="surveyor", note=Text(zh, en)) if finding.outcome == "fail" else finding


def measure(zh: str, en: str, most: float, **about: Any) -> Any:
    return given(zh, en, ge=0, le=most, **about)


def listed(zh: str, en: str, **about: Any) -> Any:
    return given(zh, en, max_length=MAX_ROWS, **about)


def as_a_rule(finding: Finding) -> Finding:
    """For a figure that the text qualifies with 一般."""
    return referred(
        finding,
        "不符合条文的“一般”要求，由验船师判断能否接受。",
        "This departs from what the clause asks as a rule; the surveyor decides whether to accept it.",
    )
