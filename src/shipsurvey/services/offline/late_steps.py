"""The usual steps, as taken for work that was done offline, and the owner's signature, which only a phone takes."""

from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.surveys import Survey
from shipsurvey.services.forms import field
from shipsurvey.services.offline.forms import VERDICTS, OwnersWord
from shipsurvey.services.surveys.steps import booking, surveying
from shipsurvey.services.surveys.steps.base import Case, SurveyStep


class _Late(SurveyStep):
    @classmethod
    def earliest_day(cls, survey: Survey) -> date:
        return survey.last_day_of_work


class Arrive(_Late, booking.Arrive):
    pass


class Start(_Late, surveying.Start):
    pass


class Answer(_Late, surveying.Answer):
    pass


class Pass(_Late, surveying.Pass):
    pass


class Fail(_Late, surveying.Fail):
    pass


class Acknowledge(_Late, surveying.BySurveyor):
    command, title = "acknowledge", words.EVENTS["owner_acknowledged"]

    owner: OwnersWord = field("船方签字", "The owner's signature")
    verdict: ev.Verdict = field("结论", "The verdict that they were shown", choices=VERDICTS)

    def perform(self, case: Case) -> None:
        case.record(ev.Acknowledged, verdict=self.verdict, **self.owner.model_dump())
