"""A calculation report as a page shows it, for a survey or for a product."""

from collections import Counter
from dataclasses import dataclass

from shipsurvey.calculations.core.findings import Outcome
from shipsurvey.calculations.core.report import Chapter, Check, Figure, Listing, Report
from shipsurvey.calculations.sisters import Comparison
from shipsurvey.web.links import control_name

_WORST_FIRST: tuple[Outcome, ...] = ("fail", "missing_input", "surveyor", "pass")


@dataclass(frozen=True)
class Fold:
    """A chapter, folded away under its worst outcome."""

    chapter: Chapter

    @property
    def worst(self) -> Outcome | None:
        outcomes = {entry.outcome for entry in self.chapter.entries if isinstance(entry, Check)}
        return next((outcome for outcome in _WORST_FIRST if outcome in outcomes), None)

    @property
    def is_open(self) -> bool:
        return self.worst == "fail"

    @property
    def exhibits(self) -> list[Figure | Listing]:
        return [entry for entry in self.chapter.entries if isinstance(entry, Figure | Listing)]


@dataclass(frozen=True)
class Contradiction:
    check: Check
    url: str | None
    """Of its first field in the form, for someone who may put it right."""


@dataclass(frozen=True)
class Working:
    report: Report
    origin: Comparison | None = None
    form_url: str | None = None

    @property
    def contradictions(self) -> list[Contradiction]:
        found = (check for check in self.report.checks.values() if check.is_contradiction)
        return [Contradiction(check, self.url_of(check.at_odds[0])) for check in found]

    def url_of(self, path: str) -> str | None:
        return self.form_url and f"{self.form_url}#{control_name(path)}"

    @property
    def tally(self) -> list[tuple[Outcome, int]]:
        return sorted(Counter(check.outcome for check in self.report.checks.values()).items())

    @property
    def folds(self) -> list[Fold]:
        return [Fold(chapter) for chapter in self.report.chapters if chapter.shown]
