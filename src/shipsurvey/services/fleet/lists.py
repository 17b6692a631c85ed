"""The fleet as a whole: the desk, the due list and the search."""

from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta

from pydantic import Field
from sqlalchemy import select

from shipsurvey.domain import words
from shipsurvey.domain.dates import DAY, add_months
from shipsurvey.domain.results import Status
from shipsurvey.persistence import queries
from shipsurvey.persistence.queries import Order, Rows
from shipsurvey.persistence.tables import Record, obligations, vessels
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import results
from shipsurvey.services.forms import Form, Line
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

ON_THE_DESK = 10
PAGE = 50
MAX_PAGES = 2000


class Search(Form):
    q: Line = ""
    status: Status | None = None
    rulebook: Line | None = None
    port: Line | None = None
    owner_id: int | None = Field(default=None, ge=1, lt=2**31)
    sort: Order = "number"
    descending: bool = False
    page: int = Field(default=1, ge=1, le=MAX_PAGES)


@dataclass(frozen=True)
class Page:
    rows: Rows
    more: bool


@dataclass(frozen=True)
class Desk:
    counts: dict[str, int]
    surveys: Rows
    deadlines: list[tuple[Record, int]]
    """Each with the working days that are left."""
    due: Rows
    load: list[tuple[date, int]]
    """Windows that close in each of the next twelve months."""

    def result(self) -> results.Desk:
        load = [results.Month(month=f"{month:%Y-%m}", windows=count) for month, count in self.load]
        return results.Desk.of(self, load=load)


def search(work: Work, wanted: Search) -> Page:
    work.actor.require(*STAFF, "owner")
    owner = work.actor.has("owner")
    rows = queries.fleet(
        work.connection,
        work.today,
        office_id=None if owner else offices.acting_office(work).id,
        owner_id=work.actor.owner_id if owner else wanted.owner_id,
        text_=wanted.q,
        order=wanted.sort,
        offset=(wanted.page - 1) * PAGE,
        limit=PAGE + 1,
        **wanted.model_dump(include={"status", "rulebook", "port", "descending"}),
    )
    return Page(rows[:PAGE], len(rows) > PAGE)


def due(work: Work, within_days: int, *, office: str | None = None, limit: int | None = None) -> list[Record]:
    """Windows and deadlines whose last day is within so many days, or has passed and can still be made good."""
    until = work.today + timedelta(days=within_days)
    if work.actor.has("owner"):
        theirs = obligations.c.vessel_id.in_(select(vessels.c.id).where(vessels.c.owner_id == work.actor.owner_id))
        lists = [queries.due(work.connection, each, "owner", work.today, until, limit, theirs) for each in work.offices]
    else:
        lists = [
            queries.due(work.connection, office_id, party, work.today, until, limit)
            for office_id in offices.scope(work, office)
            for party in ("office", "owner")
        ]
    return sorted((row for rows in lists for row in rows), key=lambda row: (row.due, row.party, row.vessel_id))[:limit]


def due_page(work: Work, within_days: int, page: int) -> Page:
    rows = due(work, within_days, limit=page * PAGE + 1)[(page - 1) * PAGE :]
    return Page(rows[:PAGE], len(rows) > PAGE)


def due_text(row: Record) -> Text:
    name = words.OBLIGATIONS[row.kind]
    name = Text("{}：{}", "{}: {}").format(name, row.detail) if row.detail else name
    return Text("{}（暂定）", "{} (provisional)").format(name) if row.provisional else name


def due_result(row: Record, today: date) -> results.Due:
    return results.Due.of(row, text=due_text(row), days_left=(row.due - today).days)


def counts(work: Work, office: str | None = None) -> dict[str, int]:
    found: Counter[str] = Counter()
    for office_id in offices.scope(work, office):
        found.update(queries.status_counts(work.connection, office_id, work.today))
    return {status: found[status] for status in words.STATUSES}


def desk(work: Work) -> Desk:
    office, connection, today = offices.acting_office(work), work.connection, work.today
    months = [add_months(today.replace(day=1), number) for number in range(13)]
    load: Counter[date] = Counter()
    for day, count in queries.windows_closing(connection, office.id, today, months[-1] - DAY).items():
        load[day.replace(day=1)] += count
    deadlines = queries.due(connection, office.id, "office", today, date.max, ON_THE_DESK)
    return Desk(
        counts(work),
        queries.pending_surveys(connection, office.id, ON_THE_DESK + 1),
        [(row, office.working_days.between(today, row.due)) for row in deadlines],
        queries.due(connection, office.id, "owner", today, months[-1], ON_THE_DESK),
        [(month, load[month]) for month in months[:-1]],
    )


def surveys_in_hand(work: Work, page: int = 1) -> Page:
    office = offices.acting_office(work)
    rows = queries.pending_surveys(work.connection, office.id, PAGE + 1, (page - 1) * PAGE)
    return Page(rows[:PAGE], len(rows) > PAGE)
