"""How each section of a rulebook is covered, read from the code, the regime and the checklist data."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from shipsurvey import calculations
from shipsurvey.calculations.core import Subject
from shipsurvey.domain import editions
from shipsurvey.domain.outline import Heading, within
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import InputError
from shipsurvey.text import Text

Cover = Literal["computed", "checklist", "explanatory", "uncovered"]

COVERS: dict[Cover, Text] = {
    "computed": Text("系统计算", "computed"),
    "checklist": Text("验船师确认", "checklist"),
    "explanatory": Text("说明性条文", "explanatory"),
    "uncovered": Text("未覆盖", "uncovered"),
}
PARTLY = Text("部分计算", "partly computed")


@dataclass(frozen=True)
class Covered:
    """`cover` is the first of COVERS that fits."""

    clause: str
    title: Text
    cover: Cover
    partly: bool
    """It is computed, and checklist items that cite it, or a part of it, hold the rest."""
    results: list[str]
    items: list[str]
    lifecycle: list[str]
    """The clauses here that the survey and certificate lifecycle carries out."""

    @property
    def wording(self) -> Text:
        return PARTLY if self.partly else COVERS[self.cover]


def outlined() -> list[str]:
    """The rulebooks that have an outline, and so a coverage."""
    return [name for name in RULEBOOKS if (editions.SHIPPED / name / "outline.toml").is_file()]


def coverage(rulebook: str) -> list[Covered]:
    rulebook = editions.rulebook_named(rulebook)
    if rulebook not in outlined():
        raise InputError(f"{rulebook} 没有条文目录", f"{rulebook} has no outline")
    on_checklists = cited_by_checklists(rulebook)
    sources = cited_by_code(rulebook), on_checklists, cited_by_lifecycle(rulebook)
    rows = []
    for heading in editions.outline(rulebook):
        results, items, lifecycle = (_citing(citations, heading) for citations in sources)
        otherwise: Cover = "explanatory" if heading.explanatory else "uncovered"
        cover: Cover = "computed" if results or lifecycle else "checklist" if items else otherwise
        partly = cover == "computed" and any(within(clause, heading.clause) for clause, _ in on_checklists)
        rows.append(Covered(heading.clause, Text(heading.zh, heading.en), cover, partly, results, items, lifecycle))
    return rows


def tally(rows: Iterable[Covered]) -> dict[Text, int]:
    counts = Counter(row.wording for row in rows)
    computed, *others = COVERS.values()
    return {wording: counts[wording] for wording in (computed, PARTLY, *others)}


def cited_by_code(rulebook: str) -> list[tuple[str, str]]:
    """Pairs of a clause and the result that implements it, in a vessel's report or a product's."""
    from shipsurvey.calculations.rulebooks.equipment.products import PRODUCTS

    books = [calculations.rulebook(rulebook), *(book for book in PRODUCTS.values() if book.id == rulebook)]
    subjects = [subject for book in books for subject in book.subjects]
    by_results = [pair for subject in subjects for pair in _cited_by_members(subject)]
    # A helper has no result of its own, so its subject stands for it where no result cites the clause.
    by_helpers = [
        (subclause, _prefix(subject))
        for subject in subjects
        for subclause in subject.subclauses()
        if not any(within(subclause, clause) for clause, _ in by_results)
    ]
    return by_results + by_helpers


def _cited_by_members(subject: type[Subject]) -> Iterator[tuple[str, str]]:
    for name, member in subject.members().items():
        if member.is_crosscheck:
            continue
        cited = subject.citation(member)
        for clause in (cited.clause, *cited.covers):
            yield clause, f"{_prefix(subject)}.{name}"


def _prefix(subject: type[Subject]) -> str:
    return f"{subject.name}.{subject.each}" if subject.each else subject.name


def cited_by_checklists(rulebook: str) -> list[tuple[str, str]]:
    return [
        (clause, item.id or item.clause)
        for group in editions.checklist(rulebook)
        for item in group.items
        for clause in (item.clause, *item.covers)
    ]


def cited_by_lifecycle(rulebook: str) -> list[tuple[str, str]]:
    """A regime that comes from another book cites that one under a prefix of its own, outside the outline."""
    return [(clause, clause) for clause in sorted(editions.shipped(rulebook).regime.citations())]


def _citing(citations: list[tuple[str, str]], heading: Heading) -> list[str]:
    """A definition does not become computed because the chapter around it is."""
    section = heading.clause
    names = (
        name
        for clause, name in citations
        if within(clause, section) or (within(section, clause) and not heading.explanatory)
    )
    return list(dict.fromkeys(names))
