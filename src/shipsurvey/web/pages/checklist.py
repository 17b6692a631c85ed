"""A survey's checklist, which is saved item by item."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from starlette.responses import JSONResponse, Response

from shipsurvey.domain import events as ev
from shipsurvey.domain import reports
from shipsurvey.domain.checklists import Line
from shipsurvey.domain.words import RESULTS
from shipsurvey.errors import Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import Form, field
from shipsurvey.services.surveys import overview, steps
from shipsurvey.services.surveys.steps.surveying import Answer, Fail, ItemAnswer, Pass
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.links import Button, file_url, survey_url
from shipsurvey.web.pages.evidence_view import EvidenceCard
from shipsurvey.web.pages.step import done
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.pages.survey_view import SurveyPage, step_url
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
# Shorter than the words of a saved answer, so that all three fit across a phone.
_CHOICES = {"pass": Text("合格", "Pass"), "fail": Text("不合格", "Fail"), "not_applicable": Text("不适用", "N/A")}


class Blank(Form):
    blank: bool = field("空白表", "Blank", False)


@dataclass(frozen=True)
class Item:
    line: Line
    anchor: str
    result: str | None = None
    note: str = ""
    attachments: tuple[ev.Attachment, ...] = ()


@dataclass(frozen=True)
class Group:
    title: Text
    items: list[Item]

    @property
    def needs_report(self) -> bool:
        return self.items[0].line.report


@pages.form(f"{SURVEY}/checklist")
def checklist(visit: Visit, vessel_id: int, number: int) -> Response:
    if visit.posted is not None and visit.field("form") != Pass.__name__:
        return _save(visit, vessel_id, number)
    if concluded := visit.attempt(lambda: _conclude(visit, vessel_id, number)):
        return concluded
    view = overview.survey(vessel_files.open_file(visit.work, vessel_id), number)
    return visit.render(
        "checklist",
        file=view.case.file,
        survey=view.survey,
        evidence=EvidenceCard(view.case),
        reported=_reported(view),
        groups=list(_groups(view)),
        choices=_CHOICES,
        seen=_fingerprint(view.evidence.lines),
        editable=Answer in view.offered,
        verdict=visit.widgets(Pass, options=Pass.options(view.case)) if Pass in view.offered else None,
        other_steps=list(_other_steps(view)),
    )


@pages.get(f"{SURVEY}/checklist.pdf")
def checklist_pdf(visit: Visit, vessel_id: int, number: int) -> Response:
    file = vessel_files.open_file(visit.work, vessel_id)
    return rendering.download(*downloads.checklist(file, number, visit.lang, blank=visit.query(Blank).blank))


def _other_steps(view: overview.SurveyView) -> Iterator[Button]:
    """What must come before a pass, if that is not on this page, and the other verdict."""
    leading = SurveyPage(view).leading_step
    for step in view.offered:
        if step is Fail or (step is leading and step not in (Answer, Pass)):
            yield Button(step_url(view.case.file, view.survey, step), step.title)


def _reported(view: overview.SurveyView) -> list[reports.Report]:
    """A surveyor comes here straight from the queue. Only surveys that the reader may open are quoted."""
    case = view.case
    readable = case.file.surveys()
    return [each for each in reports.unexamined(case.cycle, case.work.today) if each.survey in readable]


def _groups(view: overview.SurveyView) -> Iterator[Group]:
    grouped = groupby(view.evidence.lines, lambda line: line.group)
    for group_number, (title, lines) in enumerate(grouped, 1):
        items = [
            _item(line, f"i{group_number}-{number}", view.survey.answers.get(line.id))
            for number, line in enumerate(lines, 1)
        ]
        yield Group(title, items)


def _item(line: Line, anchor: str, answer: ev.Answer | None) -> Item:
    return Item(line, anchor, answer.result, answer.note, answer.attachments) if answer else Item(line, anchor)


def _fingerprint(lines: list[Line]) -> str:
    """So that one press cannot pass an item which was never on the screen."""
    return hashlib.sha256("\n".join(line.id for line in lines).encode()).hexdigest()


def _save(visit: Visit, vessel_id: int, number: int) -> Response:
    """One item, or else all that are left."""
    assert visit.posted is not None
    item = visit.field("item")
    case = steps.open_case(visit.work, vessel_id, Answer, survey=number)
    if not item and visit.field("seen"):
        _require_same_items(visit, case)
    given = {"items": {item: visit.posted.values(ItemAnswer)}} if item else {"rest": visit.field("rest")}
    steps.take(visit.work, vessel_id, validate(Answer, given), number)
    if item and visit.request.headers.get("accept") == "application/json":
        return _reply_to_script(visit, vessel_id, number, item)
    return visit.go(f"{survey_url(vessel_id, number)}/checklist#{visit.field('anchor')[:20]}")


def _conclude(visit: Visit, vessel_id: int, number: int) -> Response:
    """Passes the vessel, and first every item that is left if that was asked for."""
    case = steps.open_case(visit.work, vessel_id, Pass, survey=number, writing=True)
    verdict = visit.sent(Pass)
    _require_same_items(visit, case)
    if visit.action == "pass_the_rest":
        steps.take(visit.work, vessel_id, Answer(rest="pass", on=verdict.on), number)
    outcome = steps.take(visit.work, vessel_id, verdict, number)
    return visit.go(survey_url(vessel_id, number), done(Pass), outcome.warnings)


def _require_same_items(visit: Visit, case: steps.Case) -> None:
    if visit.field("seen") != _fingerprint(case.evidence.lines):
        raise Refused(
            "检验项目表在本页打开之后有了变化；请重新打开，核对后再录入",
            "the checklist has changed since this page was opened; open it again, and see what is new",
        )


def _reply_to_script(visit: Visit, vessel_id: int, number: int, item: str) -> Response:
    _, survey = vessel_files.open_file(visit.work, vessel_id).survey(number)
    answer = survey.answers[item]
    saved = Text("已保存：{}", "Saved: {}").format(RESULTS[answer.result].lower())
    files = [{"name": each.name, "url": file_url(vessel_id, each.sha256)} for each in answer.attachments]
    return JSONResponse({"saved": saved.into(visit.lang), "answered": len(survey.answers), "files": files})
