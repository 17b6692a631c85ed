"""Bookings: their warnings, the calendar, and trips that serve many vessels."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.surveys import PERIODIC, RENEWING, Survey
from shipsurvey.persistence import ports as stored_ports
from shipsurvey.persistence import surveys
from shipsurvey.persistence.ports import WindowRow
from shipsurvey.persistence.surveys import Booking
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

_SAYS = {
    "clash": Text("{}当天已安排在{}检验{}", "{} is booked at {} that day, for {}"),
    "early": Text("该日早于窗口开启之日 {}", "The day is before the window opens on {}"),
    "late": Text("该日晚于最迟日期 {}", "The day is after the last one allowed, {}"),
    "attend": Text("该日晚于法定的实施期限 {}（{}）", "The day is after the deadline to attend, {} ({})"),
    "holiday": Text("该日不是工作日", "The day is not a working day"),
}


@dataclass(frozen=True)
class Trip:
    """On any day from `first` to `last`, the window of each of these vessels is open."""

    first: date
    last: date
    vessels: list[WindowRow]


def warnings(file: VesselFile, cycle: Cycle, survey: Survey, booking: ev.Booked) -> list[Text]:
    work, office_id, day = file.work, survey.application.office_id, booking.day
    found = [
        _SAYS["clash"].format(booking.surveyor.name, other.place, other.name)
        for other in surveys.booked(work.connection, office_id, day, day)
        if other.user_id == booking.surveyor.id and other.place != booking.place and other.vessel_id != file.id
    ]
    limits = [(item.opens, item.due) for item in obligations.of_owner(cycle) if item.kind == survey.kind]
    if cycle.term and survey.kind in (*PERIODIC, *RENEWING) and not limits:
        window = cycle.term.next_window if survey.kind in PERIODIC else cycle.term.renewal
        limits = [(window.opens, window.closes)]
    found += [_SAYS["early"].format(opens) for opens, _ in limits if opens and day < opens]
    found += [_SAYS["late"].format(closes) for _, closes in limits if day > closes]
    for deadline in survey.deadlines(cycle.regime, work.calendar(office_id)):
        if deadline.kind == "attend" and deadline.is_running and day > deadline.due:
            found.append(_SAYS["attend"].format(deadline.due, deadline.clause))
    return found + ([] if work.calendar(office_id).is_working(day) else [_SAYS["holiday"]])


def calendar(work: Work, first: date, last: date) -> list[Booking]:
    return surveys.booked(work.connection, offices.acting_office(work).id, first, last)


def clashing(bookings: Sequence[Booking]) -> set[tuple[int, date]]:
    """The surveyors and days that have more than one place."""
    places = defaultdict(set)
    for booking in bookings:
        places[booking.user_id, booking.booked_on].add(booking.place)
    return {key for key, found in places.items() if len(found) > 1}


def ports(work: Work) -> list[str]:
    return stored_ports.of_office(work.connection, offices.acting_office(work).id)


def trips(work: Work, port: str, until: date) -> list[Trip]:
    """The fewest trips that meet every window of a port that opens by a day: take the first to close, and all that
    are open by then."""
    waiting = stored_ports.windows_at(work.connection, offices.acting_office(work).id, port, work.today, until)
    found = []
    while waiting:
        last = waiting[0].closes
        served = [row for row in waiting if row.opens <= last]
        found.append(Trip(max(work.today, *(row.opens for row in served)), last, served))
        waiting = [row for row in waiting if row.opens > last]
    return found
