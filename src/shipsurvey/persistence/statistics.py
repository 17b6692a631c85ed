"""Sums of what `counted.py` has stored, for some offices, a period and perhaps a port."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, Date, DateTime, Table, and_, case, cast, func, select, true

from shipsurvey.persistence.counted import Measure
from shipsurvey.persistence.querying import Query, every
from shipsurvey.persistence.tables import cycles, spells, survey_facts, users, vessels, window_fates


@dataclass(frozen=True)
class Scope:
    office_ids: list[int]
    first: date
    last: date
    port: str | None
    today: date


class WindowCount(NamedTuple):
    port: str
    month: date
    outcome: str
    """`open` for any whose last day has not passed."""
    total: int


class WorkCount(NamedTuple):
    port: str
    month: date
    surveyor_id: int | None
    surveyor: str | None
    outcome: str
    total: int


class DeficiencyCount(NamedTuple):
    rulebook: str
    item: str
    zh: str
    en: str
    total: int


class DeadlineCount(NamedTuple):
    kind: str
    outcome: str
    total: int


_TOTAL = func.count().label("total")


def windows(connection: Connection, scope: Scope) -> list[WindowCount]:
    each = func.unnest(window_fates.c.closes).table_valued("day").render_derived()
    outcome = case((each.c.day >= scope.today, "open"), else_=window_fates.c.outcome).label("outcome")
    query = select(window_fates.c.port, _month(each.c.day), outcome).select_from(window_fates.join(each, true()))
    return every(WindowCount, connection.execute(_counted(query.where(_within(window_fates, each.c.day, scope)))))


def long_expired(connection: Connection, scope: Scope) -> int:
    """Certificates whose term ended before the period, of vessels that are still on the register without a new one."""
    now = and_(spells.c.starts <= scope.today, scope.today < spells.c.ends)
    same = and_(spells.c.vessel_id == cycles.c.vessel_id, spells.c.rulebook == cycles.c.rulebook)
    query = select(_TOTAL).select_from(cycles.join(vessels).join(spells, and_(same, now)))
    query = query.where(cycles.c.office_id.in_(scope.office_ids), spells.c.status != "cancelled")
    query = query.where(cycles.c.valid_until < min(scope.first, scope.today))
    if scope.port is not None:
        query = query.where(vessels.c.home_port == scope.port)
    return connection.execute(query).scalar_one()


def work(connection: Connection, scope: Scope) -> list[WorkCount]:
    facts = survey_facts.c
    groups = (facts.port, _month(facts.day), facts.surveyor_id, users.c.name.label("surveyor"), facts.outcome)
    query = select(*groups).select_from(survey_facts.outerjoin(users, users.c.id == facts.surveyor_id))
    return every(WorkCount, connection.execute(_counted(query.where(_facts("work", scope)))))


def deficiencies(connection: Connection, scope: Scope) -> list[DeficiencyCount]:
    """The commonest first. Editions may word an item differently, and one wording is given."""
    facts = survey_facts.c
    wording = (func.max(facts.zh).label("zh"), func.max(facts.en).label("en"))
    query = select(facts.rulebook, facts.subject.label("item"), *wording, _TOTAL).where(_facts("deficiency", scope))
    query = query.group_by(facts.rulebook, facts.subject).order_by(_TOTAL.desc(), facts.rulebook, facts.subject)
    return every(DeficiencyCount, connection.execute(query))


def deadlines(connection: Connection, scope: Scope) -> list[DeadlineCount]:
    facts = survey_facts.c
    # One that is met early waits for its last day like the rest, or the share would flatter.
    outcome = case((facts.day >= scope.today, "running"), (facts.outcome == "running", "missed"), else_=facts.outcome)
    groups = (facts.subject.label("kind"), outcome.label("outcome"))
    return every(DeadlineCount, connection.execute(_counted(select(*groups).where(_facts("deadline", scope)))))


def _counted(query: Query) -> Query:
    """Each distinct row, and how many there are of it."""
    rows = query.subquery()
    return select(rows, _TOTAL).group_by(*rows.c)


def _month(day: ColumnElement[date]) -> ColumnElement[date]:
    return cast(func.date_trunc("month", cast(day, DateTime)), Date).label("month")


def _facts(measure: Measure, scope: Scope) -> ColumnElement[bool]:
    return and_(survey_facts.c.measure == measure, _within(survey_facts, survey_facts.c.day, scope))


def _within(table: Table, day: ColumnElement[date], scope: Scope) -> ColumnElement[bool]:
    at_port = true() if scope.port is None else table.c.port == scope.port
    return and_(table.c.office_id.in_(scope.office_ids), day.between(scope.first, scope.last), at_port)
