"""A survey's page, the form of every step, and the checklist."""

import hashlib
from contextlib import suppress
from itertools import groupby

from starlette.responses import JSONResponse, Response

from shipsurvey.calculations import gate
from shipsurvey.domain.words import RESULTS
from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import Form, Line
from shipsurvey.services.surveys import overview, steps
from shipsurvey.services.surveys.steps.assessing import Assess
from shipsurvey.services.surveys.steps.issuing import Issue
from shipsurvey.services.surveys.steps.proposals import Proposal
from shipsurvey.services.surveys.steps.surveying import Answer, ItemAnswer
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
SURVEY = "/vessels/{vessel_id:id}/surveys/{number:id}"
OWN_PAGES = {Answer: "checklist", Assess: "particulars"}


class Blank(Form):
    blank: bool = False


class Under(Form):
    rulebook: Line | None = None


@pages.get(SURVEY)
def survey(visit: Visit, vessel_id: int, number: int) -> Response:
    view = overview.survey(vessel_files.open_file(visit.work, vessel_id), number)
    office = visit.work.offices[view.survey.application.office_id]
    return visit.render("survey", view=view, file=view.case.file, by=office, own_pages=OWN_PAGES, kinds=gate.KINDS)


@pages.form("/vessels/{vessel_id:id}/steps/{name}")
@pages.form(f"{SURVEY}/steps/{{name}}")
def step_form(visit: Visit, vessel_id: int, name: str, number: int | None = None) -> Response:
    work, step, rulebook = visit.work, steps.STEPS.get(name), visit.query(Under).rulebook
    if step is None or step in OWN_PAGES or issubclass(step, steps.SurveyStep) != (number is not None):
        raise NotFound("没有这个页面", "there is no such page")
    case = steps.open_case(work, vessel_id, step, survey=number, rulebook=rulebook, writing=visit.posted is not None)
    proposal = _proposal(visit, case) if step is Issue else None

    def take() -> Response | None:
        form = visit.sent(step, **({"rulebook": rulebook} if issubclass(step, steps.VesselStep) else {}))
        # Nothing is signed but the very dates and matters that the issuer has been shown.
        if isinstance(form, Issue) and (visit.action == "preview" or visit.field("seen") != _seen(form.propose(case))):
            return None
        outcome = steps.take(work, vessel_id, form, number)
        back = f"/vessels/{vessel_id}" + (f"/surveys/{outcome.survey}" if outcome.survey else "")
        return visit.go(back, Text("已办理：{}", "Done: {}").format(step.title.lower()), outcome.warnings)

    initial = step.initial(case) | dict(visit.request.query_params)
    hidden = ["rulebook", *(["on"] if work.actor.has("owner") else [])]
    return visit.attempt(take) or visit.render(
        "step",
        step=step,
        case=case,
        file=case.file,
        widgets=visit.widgets(step, initial, step.options(case), hidden),
        proposal=proposal,
        seen=_seen(proposal),
        held_back=visit.posted is not None and not visit.error,
        kinds=gate.KINDS,
    )


def _proposal(visit: Visit, case: steps.Case) -> Proposal | None:
    with suppress(InputError, Refused):
        return (visit.sent(Issue) if visit.posted else Issue()).propose(case)
    return None


def _seen(proposal: Proposal | None) -> str:
    shown = proposal and (proposal.anew, proposal.decision.term, proposal.closes, proposal.standing.matters)
    return hashlib.sha256(repr(shown).encode()).hexdigest()


@pages.form(f"{SURVEY}/checklist")
def checklist(visit: Visit, vessel_id: int, number: int) -> Response:
    work = visit.work
    if visit.posted is not None:
        return _save_item(visit, vessel_id, number)
    view = overview.survey(vessel_files.open_file(work, vessel_id), number)
    groups = [(title, list(lines)) for title, lines in groupby(view.evidence.lines, lambda line: line.group)]
    return visit.render("checklist", view=view, file=view.case.file, groups=groups, editable=Answer in view.offered)


def _save_item(visit: Visit, vessel_id: int, number: int) -> Response:
    assert visit.posted is not None
    item = visit.field("item")
    steps.open_case(visit.work, vessel_id, Answer, survey=number)
    given = {"items": {item: visit.posted.values(ItemAnswer)}} if item else {"rest": visit.field("rest")}
    steps.take(visit.work, vessel_id, validate(Answer, given), number)
    if visit.request.headers.get("accept") != "application/json" or not item:
        return visit.go(f"/vessels/{vessel_id}/surveys/{number}/checklist#{visit.field('anchor')[:20]}")
    answers = vessel_files.open_file(visit.work, vessel_id).survey(number)[1].answers
    attached = [
        {"name": each.name, "url": f"/vessels/{vessel_id}/files/{each.sha256}"} for each in answers[item].attachments
    ]
    saved = Text("已保存：{}", "Saved: {}").format(RESULTS[answers[item].result].lower())
    return JSONResponse({"saved": saved.into(visit.lang), "answered": len(answers), "files": attached})


@pages.get(f"{SURVEY}/checklist.pdf")
def checklist_pdf(visit: Visit, vessel_id: int, number: int) -> Response:
    file = vessel_files.open_file(visit.work, vessel_id)
    return rendering.download(*downloads.checklist(file, number, visit.lang, blank=visit.query(Blank).blank))


@pages.get(f"{SURVEY}/report")
def report(visit: Visit, vessel_id: int, number: int) -> Response:
    view = overview.survey(vessel_files.open_file(visit.work, vessel_id), number)
    if not view.evidence.report:
        raise NotFound("本次检验没有计算书", "this survey has no assessment")
    return visit.render("report", view=view, file=view.case.file, report=view.evidence.report)


@pages.get(f"{SURVEY}/report.pdf")
def report_pdf(visit: Visit, vessel_id: int, number: int) -> Response:
    return rendering.download(*downloads.report(vessel_files.open_file(visit.work, vessel_id), number, visit.lang))
