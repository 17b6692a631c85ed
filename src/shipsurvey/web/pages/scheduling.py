"""The calendar of bookings, and trips."""

import calendar
from dataclasses import dataclass
from datetime import date, timedelta

from starlette.responses import Response

from shipsurvey.domain.dates import Day, add_months
from shipsurvey.persistence.surveys import Booking
from shipsurvey.services.fleet import lists
from shipsurvey.services.forms import Form, Line, field
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import scheduling
from shipsurvey.text import Text
from shipsurvey.web import links
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
_SECTIONS = {"/calendar": Text("检验日程", "Bookings"), "/trips": Text("按窗口分组", "One trip for many")}
_WEEKDAYS = (
    Text("周一", "Mon"),
    Text("周二", "Tue"),
    Text("周三", "Wed"),
    Text("周四", "Thu"),
    Text("周五", "Fri"),
    Text("周六", "Sat"),
    Text("周日", "Sun"),
)


class Month(Form):
    month: Day | None = field("月份", "Month", None)
    vessel: int | None = field("船舶编号", "Vessel", None, ge=1, lt=10**9)
    survey: int | None = field("检验编号", "Survey", None, ge=1, lt=10**9)
    """With these, each day is a link that books that survey."""

    def booking_url(self, day: date) -> str | None:
        if not (self.vessel and self.survey):
            return None
        return f"{links.survey_url(self.vessel, self.survey)}/steps/book?day={day}"


class Port(Form):
    port: Line = field("船籍港", "Home port", "")
    within: int = field("天数", "Days ahead", 180, ge=0, le=730)


@dataclass(frozen=True)
class Square:
    """One day of the month's grid."""

    day: date
    is_today: bool
    is_off: bool
    is_outside: bool
    """It belongs to the month before or after."""
    bookings: list[Booking]
    booking_url: str | None

    @property
    def caption(self) -> Text:
        parts = [_WEEKDAYS[self.day.weekday()]]
        if self.is_off:
            parts.append(Text("休", "off"))
        if self.is_today:
            parts.append(Text("今天", "today"))
        return Text.join(parts, " ", " · ")

    @property
    def classes(self) -> str:
        is_idle = not (self.bookings or self.is_today or self.booking_url)  # A phone leaves such a day out.
        applies = {"off": self.is_off, "outside": self.is_outside, "idle": is_idle}
        return " ".join(name for name in applies if applies[name])


@pages.get("/calendar")
def bookings(visit: Visit) -> Response:
    work, wanted = visit.work, visit.query(Month)
    month = (wanted.month or work.today).replace(day=1)
    days = list(calendar.Calendar().itermonthdates(month.year, month.month))
    rows = scheduling.calendar(work, days[0], days[-1])
    working_days = offices.acting_office(work).working_days
    squares = [
        Square(
            day,
            is_today=day == work.today,
            is_off=not working_days.is_working(day),
            is_outside=day.month != month.month,
            bookings=[row for row in rows if row.booked_on == day],
            booking_url=wanted.booking_url(day) if day >= work.today else None,
        )
        for day in days
    ]
    return visit.render(
        "calendar",
        sections=links.tabs(_SECTIONS, "/calendar"),
        month=Text(f"{month.year}年{month.month}月", f"{month:%B %Y}"),
        month_before=add_months(month, -1),
        month_after=add_months(month, 1),
        squares=squares,
        clashes=scheduling.clashing(rows),
        is_booking=bool(wanted.vessel and wanted.survey),
    )


@pages.get("/trips")
def trips(visit: Visit) -> Response:
    work, wanted = visit.work, visit.query(Port)
    ports = scheduling.ports(work)
    port = wanted.port or _likeliest_port(visit, ports, wanted.within)
    return visit.render(
        "trips",
        sections=links.tabs(_SECTIONS, "/trips"),
        ports=ports,
        port=port,
        within=wanted.within,
        trips=scheduling.trips(work, port, work.today + timedelta(days=wanted.within)),
    )


def _likeliest_port(visit: Visit, ports: list[str], within: int) -> str:
    """The one whose window closes soonest, or else the first."""
    for row in lists.due(visit.work, within, limit=20):
        if row.opens and row.home_port in ports:
            return row.home_port
    return ports[0] if ports else ""
