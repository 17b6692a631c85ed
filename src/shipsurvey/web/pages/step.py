"""The form of every step, on a vessel or on one of its surveys."""

import hashlib
from dataclasses import dataclass

from starlette.responses import Response

from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import CodeOrBlank, Form, field
from shipsurvey.services.offline import receipts
from shipsurvey.services.surveys import overview, steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.services.surveys.steps.booking import Book
from shipsurvey.services.surveys.steps.correcting import Correcting
from shipsurvey.services.surveys.steps.issuing import Approve, Issue, Return
from shipsurvey.services.surveys.steps.joint import ApplyAndAccept, ApproveAndSign, ArriveAndStart
from shipsurvey.services.surveys.steps.proposals import Proposal
from shipsurvey.services.surveys.steps.surveying import Fail, Pass
from shipsurvey.services.surveys.steps.temporary import Temporary
from shipsurvey.text import Text
from shipsurvey.web.links import survey_url, vessel_url
from shipsurvey.web.pages import declaring_view, mending
from shipsurvey.web.pages.evidence_view import EvidenceCard
from shipsurvey.web.pages.review_view import Review
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.pages.survey_view import OWN_PAGES, SurveyPage, step_url
from shipsurvey.web.visit import Pages, Visit
from shipsurvey.web.widgets import Widget

pages = Pages()
_DECIDED_ON_EVIDENCE = (Pass, Fail, Approve, Issue, Temporary)
_REVIEWS = (Approve, ApproveAndSign)
_BEGIN_TOO = Text("受理，船已到，开始检验", "Accept, and begin now: the vessel is here")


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
        return EvidenceCard(self.case) if issubclass(self.step, _DECIDED_ON_EVIDENCE) else None

    @property
    def review(self) -> Review | None:
        return Review(self.case) if self.step in _REVIEWS else None

    @property
    def return_url(self) -> str | None:
        return step_url(self.case.file, self.case.survey, Return) if self.review else None

    @property
    def other_buttons(self) -> dict[str, Text]:
        """By their `action`: to go further than this form, or less far."""
        if self.step is not ApplyAndAccept:
            return {}
        further = {"begin": _BEGIN_TOO} if self.case.work.actor.has("surveyor") else {}
        return further | {"apply": Text("仅申报", "Only apply")}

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
        return issubclass(self.step, Issue)

    @property
    def takes_paper(self) -> bool:
        """Only the office can say that it has seen a document on paper."""
        return not self.case.work.actor.has("owner")

    @property
    def signing(self) -> declaring_view.Signing | None:
        return declaring_view.signing(self.case, self.widgets)

    @property
    def upload_widgets(self) -> list[Widget]:
        return [widget for widget in self.widgets if widget.name in declaring_view.UPLOADS]

    @property
    def usual_widgets(self) -> list[Widget]:
        apart = declaring_view.FIELDS | declaring_view.UPLOADS if self.signing else frozenset()
        return [widget for widget in self.widgets if widget.name not in {*self.step.seldom, *apart}]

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
    if issubclass(step, Correcting):
        return mending.page(visit, case, step)
    proposal, refusal = _proposal(visit, case) if issubclass(step, Issue) else (None, None)

    def take() -> Response | None:
        asked = Apply if step is ApplyAndAccept and visit.action == "apply" else step
        form = visit.sent(asked, rulebook=rulebook) if issubclass(asked, steps.VesselStep) else visit.sent(asked)
        if isinstance(form, Issue) and not _was_shown(visit, case, form):
            return None
        outcome = steps.take(work, vessel_id, form, number)
        if isinstance(form, ApplyAndAccept) and visit.action == "begin":
            steps.take(work, vessel_id, ArriveAndStart(on=form.on), outcome.survey)
        return visit.go(_onward(visit, form, outcome), done(asked), outcome.warnings)

    # No link can tick or sign for an owner.
    asked = {name: item for name, item in visit.request.query_params.items() if name not in declaring_view.FIELDS}
    initial = step.initial(case) | asked
    hidden = ["rulebook", "on"] if work.actor.has("owner") else ["rulebook"]
    return visit.attempt(take) or visit.render(
        "step",
        step=step,
        case=case,
        page=StepPage(step, case, visit.widgets(step, initial, step.options(case), hidden)),
        proposal=proposal,
        refusal=refusal,
        receipts=receipts.of_survey(case.file, number) if number and step in _REVIEWS else [],
        seen=_seen(case, proposal),
        held_back=visit.posted is not None and not visit.error,
    )


def done(step: type[steps.Step]) -> Text:
    return Text("已办理：{}", "Done: {}").format(step.title.lower())


def _onward(visit: Visit, form: steps.Step, outcome: steps.Outcome) -> str:
    """Whoever asked to begin is led straight to the work."""
    if outcome.survey and (isinstance(form, ArriveAndStart) or visit.action == "begin"):
        file = vessel_files.open_file(visit.work, outcome.vessel_id)
        return SurveyPage(overview.survey(file, outcome.survey)).onward_url
    return _url_of(outcome.vessel_id, outcome.survey)


def _step_named(name: str, *, of_a_survey: bool) -> type[steps.Step]:
    step = steps.FORMS.get(name)
    if step is None or step in OWN_PAGES or issubclass(step, steps.SurveyStep) != of_a_survey:
        raise NotFound("没有这个页面", "there is no such page")
    return step


def _url_of(vessel_id: int, survey: int | None) -> str:
    return survey_url(vessel_id, survey) if survey else vessel_url(vessel_id)


def _proposal(visit: Visit, case: steps.Case) -> tuple[Proposal | None, InputError | Refused | None]:
    """What signing would do, or else why it would be refused."""
    try:
        choices = visit.sent(Issue) if visit.posted else Issue()
        return choices.propose(case), None
    except (InputError, Refused) as refusal:
        return None, refusal


def _was_shown(visit: Visit, case: steps.Case, form: Issue) -> bool:
    """Nothing is signed but the very evidence, dates, matters and warnings that the issuer has been shown."""
    return visit.action != "preview" and visit.field("seen") == _seen(case, form.propose(case))


def _seen(case: steps.Case, proposal: Proposal | None) -> str:
    if not proposal:
        return ""
    dates = (proposal.anew, proposal.decision.term, proposal.closes, proposal.standing.matters)
    return hashlib.sha256(repr((len(case.survey.steps), dates, proposal.warnings)).encode()).hexdigest()
