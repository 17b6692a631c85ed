"""What an issuer must know before signing, as a survey's page and the forms of its decisions show it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from shipsurvey.calculations import gate
from shipsurvey.calculations.core.report import Check
from shipsurvey.domain import words
from shipsurvey.domain.surveys import Survey
from shipsurvey.services.designs import origins
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.evidence import Evidence
from shipsurvey.services.surveys.steps import Case
from shipsurvey.services.surveys.steps.assessing import Assess
from shipsurvey.text import Text
from shipsurvey.web.badges import Badge
from shipsurvey.web.links import survey_url
from shipsurvey.web.pages.report_view import Working

MAX_UNFOLDED = 6
"""More checks than this would push the form for signing off the screen."""


@dataclass(frozen=True)
class Point:
    """An obstacle, or one that has been waived."""

    badge: Badge
    text: Text
    clause: str = ""
    waiver: str = ""


@dataclass(frozen=True)
class OnPaper:
    """The checks that were confirmed from one document, each with the title of its chapter."""

    document: str
    checks: list[tuple[Text, Check]]

    @property
    def is_open(self) -> bool:
        return len(self.checks) <= MAX_UNFOLDED

    @property
    def vessel_lacks(self) -> list[Text]:
        """Facts of the vessel itself, which a surveyor could hardly have been unable to give."""
        missing = (each for _, check in self.checks for each in zip(check.missing, check.missing_labels, strict=True))
        return list(dict.fromkeys(label for path, label in missing if path.startswith("vessel.")))


@dataclass(frozen=True)
class EvidenceCard:
    case: Case

    @property
    def survey(self) -> Survey:
        return self.case.survey

    @property
    def found(self) -> Evidence:
        return self.case.evidence

    @property
    def url(self) -> str:
        return survey_url(self.case.file.id, self.survey.number)

    @cached_property
    def working(self) -> Working | None:
        if not self.found.report:
            return None
        form_url = f"{self.url}/particulars" if Assess in steps.offered(self.case) else None
        return Working(self.found.report, origins.comparison(self.case.work, self.found.assessment), form_url)

    @property
    def items(self) -> int:
        return len(self.found.lines)

    @property
    def answered(self) -> int:
        return sum(line.id in self.survey.answers for line in self.found.lines)

    @property
    def when_assessed(self) -> Text:
        assert self.found.assessment
        if self.survey.assessment:
            return Text("{} 计算", "assessed {}").format(self.found.assessment.on)
        return Text("沿用 {} 的计算", "reused from {}").format(self.found.assessment.on)

    @property
    def surveyors(self) -> str:
        return ", ".join(person.name for person in self.survey.surveyors.values())

    @property
    def confirmations(self) -> list[OnPaper]:
        """Without those that a later assessment has decided, or that paper can no longer settle."""
        if not (report := self.found.report):
            return []
        confirmed = self.survey.confirmations.keys() & gate.uncomputed(report)
        confirmed -= {obstacle.target for obstacle in self.found.obstacles}
        by_document = defaultdict(list)
        for chapter in report.chapters:
            for check in chapter.entries:
                if isinstance(check, Check) and check.id in confirmed:
                    by_document[self.survey.confirmations[check.id].document].append((chapter.title, check))
        return [OnPaper(document, by_document[document]) for document in sorted(by_document, key=str.lower)]

    @property
    def is_overtaken(self) -> bool:
        return self.survey.is_open and bool(self.found.remit.overtaken_by)

    @cached_property
    def points(self) -> list[Point]:
        return [*self._obstacles(), *self._waived()]

    def _obstacles(self) -> Iterator[Point]:
        # Unanswered items and unconfirmed checks run to dozens, so they are only counted.
        # A contradiction has a box of its own.
        for obstacle in self.found.obstacles:
            if obstacle.kind not in ("unanswered", "unconfirmed", "contradiction"):
                badge = Badge("bad" if obstacle.is_finding else "soon", gate.KINDS[obstacle.kind])
                yield Point(badge, obstacle.text, obstacle.clause)
        if waiting := len(self.found.of("unconfirmed")):
            yield Point(Badge("soon", gate.KINDS["unconfirmed"]), Text("{} 项计算", "{} checks").format(waiting))

    def _waived(self) -> Iterator[Point]:
        for obstacle, waiver in self.found.waived:
            granted = f"{waiver.authority} {waiver.reference}: {waiver.reason}"
            yield Point(Badge("soon", words.WAIVERS[waiver.kind]), obstacle.text, waiver=granted)
