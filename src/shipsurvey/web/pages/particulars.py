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
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


def entered(visit: Visit, model: type[BaseModel]) -> dict[str, Any] | None:
    """What was uploaded or typed; None while rows are still being added and removed."""
    assert visit.posted is not None
    if visit.action == "upload":
        if not (sent := visit.posted.files.get("particulars")):
            raise InputError("请选择一个 TOML 或 JSON 文件", "choose a TOML or JSON file")
        return structured.parse(sent[0]["content"], sent[0]["name"])
    return None if visit.field("$add") or visit.field("$remove") else visit.posted.values(model)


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
        return visit.go(f"/vessels/{vessel_id}/surveys/{number}/report", Text("已计算", "Assessed"), outcome.warnings)

    return visit.attempt(assess) or visit.render(
        "particulars",
        case=case,
        file=case.file,
        widgets=visit.widgets(model, evidence.particulars_so_far(case.file, case.cycle, case.survey)),
        touched=(visit.field("$add") or visit.field("$remove")).partition(".")[0],
    )
