"""The result of an evaluation, with all its working. It is stored as JSON beside the certificate that rests on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from shipsurvey.calculations.core import formula, results
from shipsurvey.calculations.core.findings import Outcome, Scalar
from shipsurvey.reading.validation import Strict
from shipsurvey.text import Lang, Text


def shown(item: object) -> Text:
    """A result as documents, pages and the terminal print it."""
    if isinstance(item, Text):
        return item
    if isinstance(item, bool):
        return Text("是", "yes") if item else Text("否", "no")
    if isinstance(item, float):
        return Text.same(formula.shown(item))
    return Text.same("" if item is None else str(item))


def with_unit(item: Scalar | None, relation: str, unit: str) -> Text | None:
    """Such as "≥ 190 mm". A truth value says nothing that the outcome does not."""
    if item is None or isinstance(item, bool):
        return None
    if isinstance(item, Text | str):
        return shown(item)
    return Text.same(f"{relation} {shown(item)} {unit}".strip())


@dataclass(frozen=True)
class Reading:
    """How an unclear or misprinted clause is read. It is printed beside each result that rests on it."""

    clause: str
    zh: str
    en: str


@dataclass(frozen=True)
class Grid:
    """A table of results for the report."""

    headings: Sequence[Text]
    rows: Sequence[Sequence[Scalar | None]]

    def __post_init__(self) -> None:
        # As they come back from storage.
        vars(self).update(headings=list(self.headings), rows=[list(row) for row in self.rows])


class Step(Strict):
    formula: Text
    numbers: str = ""
    inputs: dict[str, float] = {}
    result: float | None = None
    clause: str = ""
    """The sub-clause that this step carries out, where a helper names one."""

    @property
    def worked(self) -> Text:
        """The formula, then with its numbers filled in, then its result."""
        parts = [self.formula, Text.same(self.numbers), shown(self.result)]
        return Text.join(dict.fromkeys(part for part in parts if part.en), " = ", " = ")


class Entry(Strict):
    id: str
    clause: str
    label: Text
    unit: str = ""
    steps: list[Step] = []
    notes: list[Text] = []
    readings: list[Reading] = []

    @property
    def remarks(self) -> list[Text]:
        read = Text("条款 {} 的理解：{}", "Reading of {}: {}")
        return [*self.notes, *(read.format(reading.clause, Text(reading.zh, reading.en)) for reading in self.readings)]


class Value(Entry):
    kind: Literal["value"] = "value"
    value: Scalar
    certified: bool = False
    worded: Text | None = None
    """What people read, where the value is a code for programs."""

    @property
    def wording(self) -> Text:
        if self.worded:
            return self.worded
        return Text("{} {}", "{} {}").format(shown(self.value), self.unit) if self.unit else shown(self.value)


class Check(Entry):
    kind: Literal["check"] = "check"
    outcome: Outcome
    relation: str = ""
    required: Scalar | None = None
    actual: Scalar | None = None
    missing: list[str] = []
    missing_labels: list[Text] = []
    is_crosscheck: bool = False
    """It compares inputs, so its figure is not one that the clause requires."""
    at_odds: list[str] = []
    """The inputs that contradict each other, if it failed, or that make each other unlikely."""

    @property
    def is_contradiction(self) -> bool:
        return self.outcome == "fail" and bool(self.at_odds)

    @property
    def requirement(self) -> Text | None:
        return with_unit(self.required, self.relation, self.unit)

    @property
    def found(self) -> Text | None:
        return with_unit(self.actual, "", self.unit)

    @property
    def remarks(self) -> list[Text]:
        lacking = Text("缺少：{}", "Missing: {}").format(Text.join(self.missing_labels))
        return [*super().remarks, lacking] if self.missing_labels else super().remarks


class Figure(Entry):
    kind: Literal["figure"] = "figure"
    svg: Text


class Listing(Entry):
    kind: Literal["listing"] = "listing"
    grid: Grid


AnyEntry = Value | Check | Figure | Listing


class Chapter(Strict):
    id: str
    title: Text
    entries: list[AnyEntry]

    @property
    def shown(self) -> list[AnyEntry]:
        return [entry for entry in self.entries if not (isinstance(entry, Check) and entry.outcome == "not_applicable")]

    @property
    def rows(self) -> list[Value | Check]:
        return [entry for entry in self.shown if isinstance(entry, Value | Check)]


class Assumption(Strict):
    """A deciding fact that the particulars leave out, and what was taken in its place."""

    name: str
    label: Text
    taken_as: Text


class Report(Strict):
    rulebook: str
    chapters: list[Chapter]
    out_of_scope: list[Text] = []
    assumed: list[Assumption] = []

    def entries(self) -> Iterator[AnyEntry]:
        return (entry for chapter in self.chapters for entry in chapter.entries)

    @property
    def values(self) -> dict[str, Scalar]:
        return {entry.id: entry.value for entry in self.entries() if isinstance(entry, Value)}

    @property
    def checks(self) -> dict[str, Check]:
        return {entry.id: entry for entry in self.entries() if isinstance(entry, Check)}

    @property
    def certified(self) -> list[Value]:
        """The values that the certificate states."""
        return [entry for entry in self.entries() if isinstance(entry, Value) and entry.certified]

    @property
    def verdict(self) -> results.Verdict:
        outcomes = {check.outcome for check in self.checks.values()}
        if self.out_of_scope:
            return "out_of_scope"
        if "fail" in outcomes:
            return "fail"
        return "incomplete" if "missing_input" in outcomes else "pass"

    def result(self) -> results.Assessment:
        checks = [
            results.Check.of(check, notes=[*check.notes, *(Text(each.zh, each.en) for each in check.readings)])
            for check in self.checks.values()
        ]
        return results.Assessment.of(self, checks=checks, assumed=[each.name for each in self.assumed])

    def summary(self, lang: Lang = "en") -> dict[str, Any]:
        return self.result().into(lang)
