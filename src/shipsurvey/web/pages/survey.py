"""A survey's page, and its calculation report."""

from starlette.responses import Response

from shipsurvey.errors import NotFound
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.offline import receipts
from shipsurvey.services.surveys import overview, queue
from shipsurvey.services.surveys.steps.assessing import Assess, Confirm
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.links import Button, survey_url
from shipsurvey.web.pages.evidence_view import EvidenceCard
from shipsurvey.web.pages.queue_view import QueueLine
from shipsurvey.web.pages.survey_view import SurveyPage, step_url
from shipsurvey.web.visit import FLASH_COOKIE, Pages, Visit

pages = Pages()
SURVEY = "/vessels/{vessel_id:id}/surveys/{number:id}"
_OFFERED_BESIDE_A_REPORT = {Assess: Text("修改资料", "Change the particulars"), Confirm: Confirm.title}


@pages.get(SURVEY)
def survey(visit: Visit, vessel_id: int, number: int) -> Response:
    view = overview.survey(vessel_files.open_file(visit.work, vessel_id), number)
    page = SurveyPage(view)
    return visit.render(
        "survey",
        file=view.case.file,
        survey=view.survey,
        case=view.case,
        proposal=view.proposal,
        page=page,
        up_next=_up_next(visit) if page.is_out_of_my_hands else [],
        receipts=receipts.of_survey(view.case.file, number),
        evidence=EvidenceCard(view.case),
    )


def _up_next(visit: Visit) -> list[QueueLine]:
    """The head of the queue, for someone who has just done their part of this survey."""
    if not (visit.work.actor.has(*queue.WORKERS) and FLASH_COOKIE in visit.request.cookies):
        return []
    wanted = queue.Filters()
    return [QueueLine(job, wanted) for job in queue.of_actor(visit.work, wanted, size=1).jobs]


@pages.get(f"{SURVEY}/report")
def report(visit: Visit, vessel_id: int, number: int) -> Response:
    view = overview.survey(vessel_files.open_file(visit.work, vessel_id), number)
    file, found = view.case.file, view.evidence
    if not found.report:
        raise NotFound("本次检验没有计算书", "this survey has no assessment")
    url = survey_url(vessel_id, number)
    buttons = [Button(f"{url}/report.pdf", Text.same("PDF")), Button(f"{url}/particulars.xlsx", Text.same("Excel"))]
    for step, name in _OFFERED_BESIDE_A_REPORT.items():
        if step in view.offered:
            buttons.append(Button(step_url(file, view.survey, step), name))
    buttons.append(Button(url, Text("返回检验", "Back to the survey"), primary=True))
    return visit.render(
        "report",
        file=file,
        survey=view.survey,
        assessment=found.assessment,
        buttons=buttons,
        working=EvidenceCard(view.case).working,
    )


@pages.get(f"{SURVEY}/report.pdf")
def report_pdf(visit: Visit, vessel_id: int, number: int) -> Response:
    return rendering.download(*downloads.report(vessel_files.open_file(visit.work, vessel_id), number, visit.lang))
