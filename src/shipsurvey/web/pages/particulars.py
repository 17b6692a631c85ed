"""Particulars, typed into a form that the rulebook's own models make, or uploaded."""

from typing import Any

from pydantic import BaseModel
from starlette.responses import Response

from shipsurvey import calculations
from shipsurvey.errors import InputError
from shipsurvey.reading import structured
from shipsurvey.reading.validation import validate
from shipsurvey.services.surveys import evidence, steps
from shipsurvey.services.surveys.steps.assessing import Assess
from shipsurvey.text import Text
from shipsurvey.web.links import survey_url
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.visit import Pages, Visit
from shipsurvey.web.widgets import Widget

pages = Pages()


def entered(visit: Visit, model: type[BaseModel]) -> dict[str, Any] | None:
    """What was uploaded or typed; None while rows are still being added and removed."""
    assert visit.posted is not None
    if visit.action == "upload":
        if not (sent := visit.posted.files.get("particulars")):
            raise InputError("请选择一个 TOML 或 JSON 文件", "choose a TOML or JSON file")
        return structured.parse(sent[0]["content"], sent[0]["name"])
    return None if _rows_changed(visit) else visit.posted.values(model)


def open_section(visit: Visit, widgets: list[Widget]) -> str:
    """The section in which a row was just added or removed, or else the first."""
    if path := _rows_changed(visit):
        return path.partition(".")[0]
    return next(widget.name for widget in widgets if widget.kind != "hidden")


def _rows_changed(visit: Visit) -> str:
    return visit.field("$add") or visit.field("$remove")


@pages.form(f"{SURVEY}/particulars")
def particulars(visit: Visit, vessel_id: int, number: int) -> Response:
    work = visit.work
    case = steps.open_case(work, vessel_id, Assess, survey=number)
    model = calculations.rulebook(case.cycle.rulebook).model

    def assess() -> Response | None:
        assert visit.posted is not None
        if (given := entered(visit, model)) is None:
            return None
        step = validate(Assess, {"particulars": given, "files": visit.posted.files.get("files", [])})
        outcome = steps.take(work, vessel_id, step, number)
        return visit.go(f"{survey_url(vessel_id, number)}/report", Text("已计算", "Assessed"), outcome.warnings)

    if response := visit.attempt(assess):
        return response
    widgets = visit.widgets(model, evidence.particulars_so_far(case.file, case.cycle, case.survey))
    return visit.render("particulars", case=case, widgets=widgets, open_section=open_section(visit, widgets))
