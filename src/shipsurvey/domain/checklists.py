"""Checklists are data: groups of items, each fitted to the survey and the vessel."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from shipsurvey.domain.facts import Facts, When, meets
from shipsurvey.reading.validation import Strict
from shipsurvey.text import Text

SurveyKind = Literal[
    "construction",
    "initial",
    "annual",
    "intermediate",
    "renewal",
    "special",
    "occasional",
    "bottom",
    "shaft",
    "boiler",
]


MATTER_ITEM = "open."
"""What the item for an open matter begins with, in front of the matter's own name."""


class _Worded(Strict):
    clause: str
    zh: str
    en: str
    when: When = {}


class Item(_Worded):
    id: str = ""
    """Needed only where two items cite one clause."""
    covers: list[str] = []
    """Further clauses that the surveyor confirms by this item."""


class Group(_Worded):
    surveys: list[SurveyKind]
    report: bool = False
    """The yard or owner must hand in a written report on these items."""
    items: list[Item]


class Checklist(Strict):
    group: list[Group]


@dataclass(frozen=True)
class Line:
    """An item as it stands on one survey's checklist."""

    id: str
    clause: str
    text: Text
    group: Text
    report: bool
    if_applicable: bool
    """The register lacks a fact that decides it, so the item is kept and the surveyor decides."""


def fit(groups: Iterable[Group], surveys: Iterable[str], facts: Facts) -> list[Line]:
    kinds = set(surveys)
    lines: dict[str, Line] = {}
    for group in groups:
        for item in group.items if kinds & set(group.surveys) else ():
            applies = (meets(group.when, facts), meets(item.when, facts))
            if False not in applies:
                key, title = item.id or item.clause, Text(group.zh, group.en)
                line = Line(key, item.clause, Text(item.zh, item.en), title, group.report, None in applies)
                lines.setdefault(key, line)
    return list(lines.values())
