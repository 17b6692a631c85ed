"""What a reviewer would otherwise gather from the survey's page and its checklist, beside the form that approves it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.checklists import Line
from shipsurvey.services.surveys import overview
from shipsurvey.services.surveys.steps import Case
from shipsurvey.text import Text
from shipsurvey.web.pages.survey_view import SurveyPage


@dataclass(frozen=True)
class Remarked:
    """An item that is more than a plain pass."""

    line: Line
    answer: ev.Answer
    once_failed: list[str]
    """The notes of earlier answers that failed it."""


@dataclass(frozen=True)
class Review:
    case: Case

    @cached_property
    def page(self) -> SurveyPage:
        return SurveyPage(overview.survey(self.case.file, self.case.number))

    @property
    def notes(self) -> Iterator[tuple[ev.Event, Text, str]]:
        """Each step that someone wrote a note on, with its name: the application, a return, the pass."""
        for step in self.case.survey.steps:
            if isinstance(step, ev.Applied | ev.Moved) and step.note:
                yield step, words.EVENTS[step.type], step.note

    @cached_property
    def items(self) -> list[Remarked]:
        """Failures come first, even those that were put right."""
        answers = self.case.survey.answers
        answered = [
            Remarked(line, answers[line.id], self._earlier_failures(line.id))
            for line in self.case.evidence.lines
            if line.id in answers
        ]
        remarked = [each for each in answered if each.once_failed or each.answer != ev.Answer("pass", "", ())]
        return sorted(remarked, key=lambda each: each.answer.result != "fail" and not each.once_failed)

    def _earlier_failures(self, item: str) -> list[str]:
        survey = self.case.survey
        given = [step.answers[item] for step in survey.steps if isinstance(step, ev.Answered) and item in step.answers]
        return list(dict.fromkeys(answer.note for answer in given[:-1] if answer.result == "fail"))
