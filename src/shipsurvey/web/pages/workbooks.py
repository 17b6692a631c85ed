"""The designer's workbook, blank or filled from an assessment."""

from starlette.responses import Response

from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.surveys import workbooks
from shipsurvey.web import rendering
from shipsurvey.web.pages.survey import SURVEY
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


@pages.get("/workbooks", "public")
def blank_workbooks(visit: Visit) -> Response:
    """Public, since a designer has no account."""
    return visit.render("workbooks")


@pages.get("/workbooks/{rulebook}.xlsx", "public")
def blank_workbook(visit: Visit, rulebook: str) -> Response:
    return rendering.download(*workbooks.blank(rulebook, visit.lang))


@pages.get(f"{SURVEY}/particulars.xlsx")
def assessment_workbook(visit: Visit, vessel_id: int, number: int) -> Response:
    file = vessel_files.open_file(visit.work, vessel_id)
    return rendering.download(*workbooks.of_assessment(file, number, visit.lang))
