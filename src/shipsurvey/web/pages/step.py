"""The form of every step, on a vessel or on one of its surveys."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass

from starlette.responses import Response

from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.services.forms import CodeOrBlank, Form, field
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.booking import Book
from shipsurvey.services.surveys.steps.issuing import Approve, Issue
from shipsurvey.services.surveys.steps.proposals import Proposal
from shipsurvey.services.surveys.steps.surveying import Fail, Pass
from shipsurvey.services.surveys.steps.temporary import Temporary
from shipsurvey.text import Text
from shipsurvey.web.links import survey_url, vessel_url
from shipsurvey.web.pages.evidence_view import EvidenceCard
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.pages.survey_view import OWN_PAGES
from shipsurvey.web.visit import Pages, Visit
from shipsurvey.web.widgets import Widget

pages = Pages()
_DECIDED_ON_EVIDENCE = (Pass, Fail, Approve, Issue, Temporary)


class Under(Form):
    rulebook: CodeOrBlank | None = field("规则", "Rulebook", None)


@dataclass(frozen=True)
class StepPage:
    step: type[steps.Step]
    case: steps.Case
    widgets: list[Widget]

    @property
    def survey(self) -> Survey | None:
        return self.case.survey if self.case.number else None

    @property
    def evidence(self) -> EvidenceCard | None:
        return EvidenceCard(self.case) if self.step in _DECIDED_ON_EVIDENCE else None

    @property
    def calendar_url(self) -> str | None:
        return f"/calendar?vessel={self.case.file.id}&survey={self.case.number}" if self.step is Book else None

    @property
    def blank_workbook_url(self) -> str | None:
        return f"/workbooks/{self.case.cycle.rulebook}.xlsx" if "workbook" in self.step.model_fields else None

    @property
    def withdraws_certificate(self) -> bool:
        return self.step is Fail and self.case.survey.kind in self.case.cycle.regime.failure_withdraws

    @property
    def signs(self) -> bool:
        return self.step is Issue

    @property
    def takes_paper(self) -> bool:
        """Only the office can say that it has seen a document on paper."""
        return not self.case.work.actor.has("owner")

    @property
    def usual_widgets(self) -> list[Widget]:
        return [widget for widget in self.widgets if widget.name not in self.step.seldom]

    @property
    def seldom_widgets(self) -> list[Widget]:
        return [widget for widget in self.widgets if widget.name in self.step.seldom]

    @property
    def back_url(self) -> str:
        return _url_of(self.case.file.id, self.case.number)


@pages.form("/vessels/{vessel_id:id}/steps/{name}")
@pages.form(f"{SURVEY}/steps/{{name}}")
def step_form(visit: Visit, vessel_id: int, name: str, number: int | None = None) -> Response:
    work, rulebook = visit.work, visit.query(Under).rulebook
    step = _step_named(name, of_a_survey=number is not None)
    case = steps.open_case(work, vessel_id, step, survey=number, rulebook=rulebook, writing=visit.posted is not None)
    proposal = _proposal(visit, case) if step is Issue else None

    def take() -> Response | None:
        form = visit.sent(step, rulebook=rulebook) if issubclass(step, steps.VesselStep) else visit.sent(step)
        # Nothing is signed but the very dates and matters that the issuer has been shown.
        if isinstance(form, Issue) and (visit.action == "preview" or visit.field("seen") != _seen(form.propose(case))):
            return None
        outcome = steps.take(work, vessel_id, form, number)
        done = Text("已办理：{}", "Done: {}").format(step.title.lower())
        return visit.go(_url_of(vessel_id, outcome.survey), done, outcome.warnings)

    initial = step.initial(case) | dict(visit.request.query_params)
    hidden = ["rulebook", "on"] if work.actor.has("owner") else ["rulebook"]
    return visit.attempt(take) or visit.render(
        "step",
        step=step,
        case=case,
        page=StepPage(step, case, visit.widgets(step, initial, step.options(case), hidden)),
        proposal=proposal,
        seen=_seen(proposal),
        held_back=visit.posted is not None and not visit.error,
    )


def _step_named(name: str, *, of_a_survey: bool) -> type[steps.Step]:
    step = steps.STEPS.get(name)
    if step is None or step in OWN_PAGES or issubclass(step, steps.SurveyStep) != of_a_survey:
        raise NotFound("没有这个页面", "there is no such page")
    return step


def _url_of(vessel_id: int, survey: int | None) -> str:
    return survey_url(vessel_id, survey) if survey else vessel_url(vessel_id)


def _proposal(visit: Visit, case: steps.Case) -> Proposal | None:
    with suppress(InputError, Refused):
        choices = visit.sent(Issue) if visit.posted else Issue()
        return choices.propose(case)
    return None


def _seen(proposal: Proposal | None) -> str:
    shown = proposal and (proposal.anew, proposal.decision.term, proposal.closes, proposal.standing.matters)
    return hashlib.sha256(repr(shown).encode()).hexdigest()
