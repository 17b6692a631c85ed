"""The fleet as a whole: the desk, the due list and the search."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Generic, TypeVar

from shipsurvey.domain import words
from shipsurvey.domain.dates import DAY, add_months
from shipsurvey.domain.results import Status
from shipsurvey.domain.words import STATUSES
from shipsurvey.persistence import fleet, surveys, tallies
from shipsurvey.persistence.due import DueRow, Party, soonest
from shipsurvey.persistence.fleet import FleetRow, Order
from shipsurvey.persistence.surveys import SurveyRow
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import results
from shipsurvey.services.forms import CodeOrBlank, Form, Line, field
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

ON_THE_DESK = 10
PAGE = 50
MAX_PAGES = 2000
_PARTIES: tuple[Party, ...] = ("office", "owner")
R = TypeVar("R")


class Search(Form):
    q: Line = field("查找内容", "Any part of a name or number; for staff, an owner's name or phone too", "")
    status: Status | None = field("状态", "Status", None, choices=STATUSES)
    rulebook: CodeOrBlank | None = field("规则", "Rulebook", None)
    port: Line | None = field("船籍港", "Home port", None)
    owner_id: int | None = field("所有人编号", "Owner's number", None, ge=1, lt=2**31)
    sort: Order = field("排序", "Order", "number")
    descending: bool = field("倒序", "Descending", False)
    page: int = field("页码", "Page", 1, ge=1, le=MAX_PAGES)


@dataclass(frozen=True)
class Page(Generic[R]):
    rows: list[R]
    more: bool


@dataclass(frozen=True)
class Desk:
    counts: dict[str, int]
    surveys: list[SurveyRow]
    deadlines: list[tuple[DueRow, int]]
    """Each with the working days that are left."""
    due: list[DueRow]
    load: list[tuple[date, int]]
    """Windows that close in each of the next twelve months."""

    def result(self) -> results.Desk:
        load = [results.Month(month=f"{month:%Y-%m}", windows=count) for month, count in self.load]
        return results.Desk.of(self, load=load)


def search(work: Work, wanted: Search, office: str | None = None) -> Page[FleetRow]:
    work.actor.require(*STAFF, "owner")
    owner = work.actor.has("owner")
    narrowed = fleet.Wanted(
        office_id=None if owner else offices.acting_office(work, office).id,
        owner_id=work.actor.owner_id if owner else wanted.owner_id,
        text=wanted.q,
        status=wanted.status,
        rulebook=wanted.rulebook,
        port=wanted.port,
        order=wanted.sort,
        descending=wanted.descending,
        by_owner=work.actor.has(*STAFF),
    )
    rows = fleet.page(work.connection, narrowed, work.today, offset=(wanted.page - 1) * PAGE, limit=PAGE + 1)
    return Page(rows[:PAGE], len(rows) > PAGE)


def due(work: Work, within_days: int, *, office: str | None = None, limit: int | None = None) -> list[DueRow]:
    """Windows and deadlines whose last day is within so many days, or has passed and can still be made good."""
    until = work.today + timedelta(days=within_days)
    if owner_id := work.actor.owner_id:
        lists = [
            soonest(work.connection, office_id, "owner", work.today, until, limit, owner_id=owner_id)
            for office_id in work.offices
        ]
    else:
        lists = [
            soonest(work.connection, office_id, party, work.today, until, limit)
            for office_id in offices.scope(work, office)
            for party in _PARTIES
        ]
    return sorted((row for rows in lists for row in rows), key=lambda row: (row.due, row.party, row.vessel_id))[:limit]


def due_page(work: Work, within_days: int, page: int) -> Page[DueRow]:
    rows = due(work, within_days, limit=page * PAGE + 1)[(page - 1) * PAGE :]
    return Page(rows[:PAGE], len(rows) > PAGE)


def due_text(row: DueRow) -> Text:
    name = words.OBLIGATIONS[row.kind]
    name = Text("{}：{}", "{}: {}").format(name, row.detail) if row.detail else name
    return Text("{}（暂定）", "{} (provisional)").format(name) if row.provisional else name


def due_result(row: DueRow, today: date) -> results.Due:
    return results.Due.of(row, text=due_text(row), days_left=(row.due - today).days)


def counts(work: Work, office: str | None = None) -> dict[str, int]:
    found: Counter[str] = Counter()
    for office_id in offices.scope(work, office):
        found.update(tallies.status_counts(work.connection, office_id, work.today))
    return {status: found[status] for status in words.STATUSES}


def desk(work: Work) -> Desk:
    office, connection, today = offices.acting_office(work), work.connection, work.today
    months = [add_months(today.replace(day=1), number) for number in range(13)]
    load: Counter[date] = Counter()
    for day, count in tallies.windows_closing(connection, office.id, today, months[-1] - DAY).items():
        load[day.replace(day=1)] += count
    deadlines = soonest(connection, office.id, "office", today, date.max, ON_THE_DESK)
    return Desk(
        counts(work),
        surveys.in_hand(connection, office.id, ON_THE_DESK + 1),
        [(row, office.working_days.between(today, row.due)) for row in deadlines],
        soonest(connection, office.id, "owner", today, months[-1], ON_THE_DESK),
        [(month, load[month]) for month in months[:-1]],
    )


def open_surveys_of(work: Work, rows: Sequence[FleetRow | DueRow]) -> list[SurveyRow]:
    """Of vessels that a list has already let the actor see."""
    return surveys.open_of(work.connection, {row.vessel_id for row in rows})


def surveys_in_hand(work: Work, page: int = 1) -> Page[SurveyRow]:
    office = offices.acting_office(work)
    rows = surveys.in_hand(work.connection, office.id, PAGE + 1, (page - 1) * PAGE)
    return Page(rows[:PAGE], len(rows) > PAGE)
