"""What a survey's page shows: how far it has come, what to press next, and what is still to be done."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from shipsurvey.calculations.gate import Obstacle
from shipsurvey.domain import events as ev
from shipsurvey.domain.surveys import Deadline, Survey
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.surveys.overview import SurveyView
from shipsurvey.services.surveys.steps import Step, offered_together
from shipsurvey.services.surveys.steps.accepting import Accept, Supply
from shipsurvey.services.surveys.steps.assessing import Assess, Confirm, Copy
from shipsurvey.services.surveys.steps.booking import Arrive, Book
from shipsurvey.services.surveys.steps.issuing import Issue, Transfer
from shipsurvey.services.surveys.steps.joint import ApproveAndSign, ArriveAndStart
from shipsurvey.services.surveys.steps.surveying import Answer, Pass, Start
from shipsurvey.text import Text
from shipsurvey.web.badges import Badge
from shipsurvey.web.links import Button, survey_url

OWN_PAGES: dict[type[Step], str] = {Answer: "checklist", Assess: "particulars"}
_MILESTONES = {
    "applied": Text("申报", "Applied"),
    "accepted": Text("受理", "Accepted"),
    "arrived": Text("到达", "Arrived"),
    "started": Text("检验", "Survey"),
    "passed": Text("合格", "Passed"),
    "approved": Text("审核", "Reviewed"),
    "certified": Text("签发", "Signed"),
}
_COUNTS_AS_MILESTONE = {"documents_requested": "applied", "transferred": "certified"}
_NEXT_STEP: dict[str, type[Step]] = {
    "applied": Accept,
    "documents_requested": Supply,
    "arrived": Start,
    "passed": ApproveAndSign,
    "approved": Issue,
    "certified": Transfer,
}
_CHANGES = {
    "name": Text("新船名", "New name"),
    "owner": Text("新所有人", "New owner"),
    "home_port": Text("新船籍港", "New port"),
    "office_id": Text("转入机构", "New office"),
}


@dataclass(frozen=True)
class Milestone:
    name: Text
    reached: bool
    current: bool


@dataclass(frozen=True)
class DocumentRow:
    badge: Badge
    name: Text
    files: tuple[ev.Attachment, ...]


def step_page(step: type[Step]) -> str:
    return OWN_PAGES.get(step, f"steps/{step.command}")


def step_url(file: VesselFile, survey: Survey, step: type[Step]) -> str:
    return f"{survey_url(file.id, survey.number)}/{step_page(step)}"


@dataclass(frozen=True)
class SurveyPage:
    view: SurveyView

    @property
    def file(self) -> VesselFile:
        return self.view.case.file

    @property
    def survey(self) -> Survey:
        return self.view.survey

    @property
    def office(self) -> Text:
        return self.file.work.offices[self.survey.application.office_id].title

    @cached_property
    def milestones(self) -> list[Milestone]:
        """There are none for a survey that failed, or was refused or withdrawn."""
        stage = _COUNTS_AS_MILESTONE.get(self.survey.stage, self.survey.stage)
        if stage not in _MILESTONES:
            return []
        now = list(_MILESTONES).index(stage)
        return [Milestone(name, index <= now, index == now) for index, name in enumerate(_MILESTONES.values())]

    @cached_property
    def notice(self) -> ev.Moved | None:
        """The last step that gave the owner a written notice."""
        return self.survey.last("survey_failed", "survey_refused", "documents_requested")

    @property
    def notice_stands(self) -> bool:
        return self.notice is not None and self.survey.stage in ("failed", "refused", "documents_requested")

    @property
    def returned(self) -> ev.Moved | None:
        """What the issuer wants put right, for the office's eyes."""
        is_back = self.survey.stage == "started" and not self.file.work.actor.has("owner")
        return self.survey.last("survey_returned") if is_back else None

    @property
    def is_out_of_my_hands(self) -> bool:
        return self.leading_step not in (*offered_together(self.view.case), *self.view.offered)

    @property
    def warnings(self) -> list[Text]:
        """Without those that the proposal shows."""
        proposed = self.view.proposal.warnings if self.view.proposal else []
        return [warning for warning in self.view.warnings if warning not in proposed]

    @property
    def changes(self) -> Iterator[tuple[Text, object]]:
        for name, new in self.survey.application.changes.items():
            if name == "office_id":
                yield _CHANGES[name], self.file.work.offices[new].title
            elif name in _CHANGES:
                yield _CHANGES[name], new

    @property
    def deadlines(self) -> Iterator[tuple[Deadline, Badge | None]]:
        for deadline in self.view.deadlines:
            if deadline.is_missed(self.file.work.today):
                yield deadline, Badge("bad", Text("超期", "Missed"))
            elif deadline.met_on:
                yield deadline, Badge("good", Text("按时", "Met"))
            else:
                yield deadline, None

    @property
    def shows_remit(self) -> bool:
        """Once there is a proposal, that says which matters are closed."""
        return self.survey.is_open and not self.view.proposal

    @property
    def buttons(self) -> list[Button]:
        return [
            Button(step_url(self.file, self.survey, step), step.title, primary=step is self.leading_step)
            for step in (*offered_together(self.view.case), *self.view.offered)
        ]

    @property
    def onward_url(self) -> str:
        """Where someone who has just begun the survey goes to work."""
        leading = self.leading_step
        if leading in OWN_PAGES:
            return step_url(self.file, self.survey, leading)
        return survey_url(self.file.id, self.survey.number)

    @property
    def paper(self) -> ev.Paper | None:
        return self.survey.certified.paper if self.survey.certified else None

    @property
    def needs_another_issuer(self) -> bool:
        actor, survey = self.file.work.actor, self.survey
        awaits_signature = survey.passed is not None and survey.is_open
        return awaits_signature and actor.has("issuer") and actor.id in survey.surveyors

    @property
    def documents(self) -> Iterator[DocumentRow]:
        held = self.survey.documents
        for wanted in self.view.documents:
            if wanted.name in held:
                yield DocumentRow(Badge("good", Text("已收", "Held")), wanted.rule.text, held[wanted.name])
            elif wanted.required:
                yield DocumentRow(Badge("soon", Text("未收", "Wanted")), wanted.rule.text, ())

    @cached_property
    def leading_step(self) -> type[Step] | None:
        if self.survey.stage == "accepted":
            return self._step_once_accepted()
        if self.survey.stage == "started":
            obstacles = self.view.evidence.obstacles
            if obstacles:
                return self._step_that_removes(obstacles[0])
            return Answer if self.survey.steps[-1].type == "survey_returned" else Pass
        return _NEXT_STEP.get(self.survey.stage)

    def _step_once_accepted(self) -> type[Step]:
        actor = self.file.work.actor
        if actor.has("clerk") and not self.survey.booking:
            return Book
        return ArriveAndStart if actor.has("surveyor") else Arrive

    def _step_that_removes(self, obstacle: Obstacle) -> type[Step]:
        match obstacle.kind:
            case "unanswered" | "unexamined" | "failed_item":
                return Answer
            case "one_voyage" if obstacle.target in self.survey.answers:
                return Answer
            case "unconfirmed":
                return Confirm
            case "figure" if Copy in self.view.offered:
                return Copy
        return Assess
