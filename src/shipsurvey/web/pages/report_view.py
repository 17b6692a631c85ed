"""A calculation report as a page shows it, for a survey or for a product."""

from collections import Counter
from dataclasses import dataclass

from shipsurvey.calculations.core.findings import Outcome
from shipsurvey.calculations.core.report import Chapter, Check, Figure, Listing, Report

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
class Working:
    report: Report

    @property
    def tally(self) -> list[tuple[Outcome, int]]:
        return sorted(Counter(check.outcome for check in self.report.checks.values()).items())

    @property
    def folds(self) -> list[Fold]:
        return [Fold(chapter) for chapter in self.report.chapters if chapter.shown]
