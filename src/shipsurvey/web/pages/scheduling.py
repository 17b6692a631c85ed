"""The calendar of bookings, and trips."""

import calendar
from datetime import timedelta

from pydantic import Field
from starlette.responses import Response

from shipsurvey.domain.dates import Day, add_months
from shipsurvey.services.fleet import lists
from shipsurvey.services.forms import Form, Line
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import scheduling
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Month(Form):
    month: Day | None = None
    vessel: int | None = Field(None, ge=1, lt=10**9)
    survey: int | None = Field(None, ge=1, lt=10**9)
    """With these, each day is a link that books that survey."""


class Port(Form):
    port: Line = ""
    within: int = Field(180, ge=0, le=730)


@pages.get("/calendar")
def bookings(visit: Visit) -> Response:
    wanted = visit.query(Month)
    month = (wanted.month or visit.work.today).replace(day=1)
    weeks = calendar.Calendar().monthdatescalendar(month.year, month.month)
    rows = scheduling.calendar(visit.work, weeks[0][0], weeks[-1][-1])
    return visit.render(
        "calendar",
        month=month,
        around=(add_months(month, -1), add_months(month, 1)),
        weeks=weeks,
        rows=rows,
        clashes=scheduling.clashing(rows),
        working=offices.acting_office(visit.work).working_days.is_working,
        booking=wanted.vessel and wanted.survey and f"/vessels/{wanted.vessel}/surveys/{wanted.survey}/steps/book",
    )


@pages.get("/trips")
def trips(visit: Visit) -> Response:
    work, wanted = visit.work, visit.query(Port)
    ports = scheduling.ports(work)
    soonest = (
        row.home_port for row in lists.due(work, wanted.within, limit=20) if row.opens and row.home_port in ports
    )
    port = wanted.port or next(soonest, None) or next(iter(ports), "")
    found = scheduling.trips(work, port, work.today + timedelta(days=wanted.within))
    return visit.render("trips", ports=ports, port=port, within=wanted.within, trips=found)
