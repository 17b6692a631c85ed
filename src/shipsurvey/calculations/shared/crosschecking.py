"""What the crosschecks of several books are written in."""

from collections.abc import Iterable

from shipsurvey.calculations.core import Finding, Section, consistent, holds, likely
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text


def together(findings: Iterable[Finding | None]) -> Finding:
    """One row of the report for many comparisons. It gives every reason and every input of the worst outcome."""
    found = [each for each in findings if each]
    only_if(found)
    for outcome in ("fail", "surveyor"):
        amiss = [each for each in found if each.outcome == outcome]
        if len(amiss) == 1:
            return amiss[0]
        if amiss:
            notes = dict.fromkeys(each.note for each in amiss if each.note)
            inputs = dict.fromkeys(path for each in amiss for path in each.at_odds)
            return Finding(amiss[0].outcome, note=Text.join(notes, "", " ") if notes else None, at_odds=tuple(inputs))
    return found[0] if len(found) == 1 else Finding("pass")


def worst(*findings: Finding | None) -> Finding:
    """`together`, for comparisons that are written out one by one."""
    return together(findings)


def mentions(name: str | None, words: Iterable[str]) -> bool:
    """A row's name is free text, so what it suggests may go to the surveyor, but never fails."""
    return any(word in (name or "").lower() for word in words)


def certainly(condition: object, *inputs: str, zh: str, en: str) -> Finding:
    """Unless it holds, the inputs cannot all be true."""
    return consistent(holds(lambda: bool(condition)), *inputs, zh=zh, en=en)


def probably(condition: object, *inputs: str, zh: str, en: str) -> Finding:
    """Unless it holds, the surveyor is asked."""
    return likely(holds(lambda: bool(condition)), *inputs, zh=zh, en=en)


def paths(section: Section, *fields: str) -> list[str]:
    return [section.path(field) for field in fields]
