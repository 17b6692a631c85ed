"""A vessel's particulars: typed into a form that the rulebook's own models make, uploaded, or started from a sister."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from starlette.responses import Response

from shipsurvey import calculations
from shipsurvey.calculations import sisters
from shipsurvey.calculations.core.evaluation import ReadFile
from shipsurvey.errors import InputError, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.designs import designs, origins
from shipsurvey.services.drafts import Content
from shipsurvey.services.forms import Form, Line, Number, field
from shipsurvey.services.surveys import evidence, steps, workbooks
from shipsurvey.services.surveys.steps.assessing import Assess, files_for, origin_so_far
from shipsurvey.text import Text
from shipsurvey.web.links import survey_url
from shipsurvey.web.pages.drafting import Drafting
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.visit import Pages, Visit
from shipsurvey.web.widgets import Widget

pages = Pages()


class Start(Form):
    design: Number | None = field("标准船型", "An approved design", None)
    sister_of: Line | None = field("姐妹船（登记号或船名）", "A sister, by registration number or name", None)


def uploaded(visit: Visit) -> dict[str, Any]:
    assert visit.posted is not None
    if not (sent := visit.posted.files.get("particulars")):
        raise InputError("请选择一个文件", "choose a file")
    return workbooks.read_particulars(sent[0]["content"], sent[0]["name"])


@pages.form(f"{SURVEY}/particulars")
def particulars(visit: Visit, vessel_id: int, number: int) -> Response:
    page = ParticularsPage(visit, steps.open_case(visit.work, vessel_id, Assess, survey=number))
    if visit.action == "upload":
        response = visit.attempt(page.upload)
    elif start := {"start": page.from_sister, "application": page.from_application, "reset": page.reset}.get(
        visit.action
    ):
        response = visit.attempt(start)
    else:
        response = page.form.respond(page.finish)
    return response or visit.render("particulars", case=page.case, page=page, form=page.form)


@dataclass
class ParticularsPage:
    visit: Visit
    case: steps.Case

    @cached_property
    def form(self) -> Drafting:
        subject, book = (
            f"vessel/{self.case.file.id}/{self.case.number}",
            calculations.rulebook(self.case.cycle.rulebook),
        )
        return Drafting(self.visit, subject, book, self._on_record, self._reader, lambda _: bool(self.origin))

    @property
    def url(self) -> str:
        return survey_url(self.case.file.id, self.case.survey.number)

    @property
    def basis(self) -> int:
        return self.case.survey.assessment or 0

    def _on_record(self) -> Content:
        case = self.case
        return Content(values=evidence.particulars_so_far(case.file, case.cycle, case.survey), basis=self.basis)

    def _reader(self, form: Drafting) -> ReadFile:
        return files_for(self.case, form.files, self._begun).read

    # ---- Where to start

    @cached_property
    def _begun(self) -> origins.Start | None:
        content = self.form.content
        with suppress(InputError, Refused):  # A design may have been withdrawn since. Assessing will say so.
            return origins.start(self.case.file, self.case.cycle.rulebook, content.design, content.sister_of)
        return None

    @property
    def origin(self) -> Text | None:
        content = self.form.content
        origin = self._begun.origin if self._begun else origin_so_far(self.case)
        if (content.design or content.sister_of) and not self._begun:
            return Text("一个已不能使用的船型或姐妹船", "a design or sister that can no longer be used")
        return origins.title(origin) if origin else None

    @property
    def start_widgets(self) -> list[Widget]:
        offered = designs.in_force(self.visit.work, self.case.cycle.rulebook)
        names = {str(each.id): Text("{}（{}）", "{} ({})").format(each.name, each.approval) for each in offered}
        return self.visit.widgets(Start, options={"design": names})

    @property
    def application_workbook(self) -> str | None:
        return next((each.name for each in workbooks.attached(self.case.survey)), None)

    def from_sister(self) -> Response:
        case, chosen = self.case, self.visit.sent(Start)
        if not (begun := origins.start(case.file, case.cycle.rulebook, chosen.design, chosen.sister_of)):
            raise InputError("请选择标准船型，或填写姐妹船", "choose a design, or name a sister")
        self.form.start_again(Content(values=begun.particulars, basis=self.basis, **chosen.model_dump()))
        warnings = origins.unlike_the_register(case.cycle, begun.origin, begun.particulars)
        return self.visit.go(f"{self.url}/particulars", None, warnings)

    def from_application(self) -> Response:
        if not (sent := workbooks.sent_with_application(self.case)):
            raise InputError("申报时没有附船舶资料", "no particulars were sent with the application")
        content = Content(values=sisters.spelt_out(self.form.book, sent.particulars), basis=self.basis)
        self.form.start_again(content, {each.name: each.content for each in sent.files})
        return self.visit.go(f"{self.url}/particulars")

    def reset(self) -> Response:
        self.form.start_again()
        return self.visit.go(f"{self.url}/particulars")

    # ---- Assessing

    @property
    def assessed_since(self) -> Text | None:
        """That the survey was assessed after this draft was begun."""
        newer = self.case.cycle.own_assessment(self.case.survey)
        if not newer or self.form.content.basis == self.basis:
            return None
        said = Text(
            "开始填写本页之后，{} 已于 {} 另行计算过。再计算将以本页的资料取代它。",
            "Since this form was begun, {} has assessed other particulars, on {}. Evaluating these would replace them.",
        )
        return said.format(newer.by.name, newer.on)

    def upload(self) -> Response:
        assert self.visit.posted
        return self._assess({"particulars": uploaded(self.visit), "files": self.visit.posted.files.get("files", [])})

    def finish(self) -> Response:
        content, files = self.form.content, self.form.files
        origin = {"design": content.design, "sister_of": content.sister_of, "whole": True}
        if self.visit.field("$no_origin"):
            came_along = self._begun.origin.files if self._begun else {}
            files = {name: self._reader(self.form)(name) for name in came_along} | files
            origin = {"no_origin": True}
        uploads = [{"name": name, "content": each} for name, each in files.items()]
        return self._assess({"particulars": content.values, "files": uploads} | origin)

    def _assess(self, fields: dict[str, Any]) -> Response:
        visit, vessel_id, number = self.visit, self.case.file.id, self.case.number
        self.case = steps.open_case(visit.work, vessel_id, Assess, survey=number, writing=True)
        known = visit.field("$replace") or visit.field("$basis")
        if known and known != str(self.basis):
            raise Refused(
                "尚未计算：其间已有更新的计算书。请先查看，确要取代再提交。",
                "Not evaluated: there is a newer assessment. Look at it first, and go on only if it is to be replaced.",
            )
        outcome = steps.take(visit.work, vessel_id, validate(Assess, fields), number)
        return visit.go(f"{self.url}/report", Text("已计算", "Assessed"), outcome.warnings)
