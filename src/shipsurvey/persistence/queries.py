"""Reading current state. Each query's cost follows what it returns, not the size of the fleet."""

from collections.abc import Sequence
from datetime import date
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, and_, func, literal_column, select, text, union_all

from shipsurvey.persistence import search
from shipsurvey.persistence.history import among
from shipsurvey.persistence.projection import WINDOW_CLOSES
from shipsurvey.persistence.tables import (
    Record,
    cycles,
    obligations,
    owners,
    papers,
    spells,
    surveys,
    tallies,
    users,
    vessels,
)

Rows = Sequence[Record]
Order = Literal["number", "name", "expiry", "next"]
MAX_PLANNED = 2000
_VESSEL = (vessels.c.registration_no, vessels.c.name, vessels.c.home_port)
_SURVEYOR = users.c.id == surveys.c.user_id
_ORDERS = {"number": vessels.c.key, "name": vessels.c.name, "expiry": cycles.c.valid_until, "next": cycles.c.closes}


def status_counts(connection: Connection, office_id: int, day: date) -> dict[str, int]:
    query = select(tallies.c.measure, func.sum(tallies.c.change)).group_by(tallies.c.measure)
    where = (tallies.c.office_id == office_id, tallies.c.day <= day, tallies.c.measure != WINDOW_CLOSES)
    return {status: int(count) for status, count in connection.execute(query.where(*where))}


def windows_closing(connection: Connection, office_id: int, first: date, last: date) -> dict[date, int]:
    query = select(tallies.c.day, func.sum(tallies.c.change)).group_by(tallies.c.day)
    where = (tallies.c.office_id == office_id, tallies.c.day.between(first, last), tallies.c.measure == WINDOW_CLOSES)
    return {day: int(count) for day, count in connection.execute(query.where(*where))}


def due(
    connection: Connection,
    office_id: int,
    party: str,
    today: date,
    until: date,
    limit: int | None,
    *where: ColumnElement[bool],
) -> Rows:
    """Soonest first, beginning with what is late but can still be done."""
    o = obligations.c
    mine = select(obligations).where(o.office_id == office_id, o.party == party, *where)
    order = (o.due, o.vessel_id)
    late = mine.where(o.ends > o.due + literal_column("1"), o.ends > today, o.due < today)
    parts = (late.order_by(*order).limit(limit), mine.where(o.due.between(today, until)).order_by(*order).limit(limit))
    found = union_all(*parts).subquery()
    query = select(found, *_VESSEL).join(vessels, vessels.c.id == found.c.vessel_id)
    return connection.execute(query.order_by(found.c.due, found.c.vessel_id, found.c.kind).limit(limit)).all()


def fleet(
    connection: Connection,
    today: date,
    *,
    office_id: int | None,
    owner_id: int | None,
    text_: str,
    status: str | None,
    rulebook: str | None,
    port: str | None,
    order: Order,
    descending: bool,
    offset: int,
    limit: int,
) -> Rows:
    """One row for each certificate cycle."""
    now = and_(
        spells.c.vessel_id == cycles.c.vessel_id,
        spells.c.rulebook == cycles.c.rulebook,
        spells.c.starts <= today,
        spells.c.ends > today,
    )
    query = select(cycles, *_VESSEL, vessels.c.vessel_type, vessels.c.owner_id, spells.c.status)
    query = query.select_from(cycles.join(vessels).join(spells, now))
    filters: dict[Any, object] = {spells.c.status: status, cycles.c.rulebook: rulebook, vessels.c.home_port: port}
    filters |= {vessels.c.owner_id: owner_id, vessels.c.office_id: office_id, cycles.c.office_id: office_id}
    filters |= {spells.c.office_id: office_id if status else None}
    query = query.where(*(column == wanted for column, wanted in filters.items() if wanted))
    if text_:
        fits = search.among_matches(connection, text_, office_id)
        if order in ("number", "name") and not (status or rulebook):
            # Every vessel has a row, so the page lies among the first of them, and only those need be joined.
            own = (column == wanted for column, wanted in filters.items() if wanted and column.table is vessels)
            key: ColumnElement[Any] = _ORDERS[order]
            # Numbers that share a part lie together, so a walk in their order may pass most of the fleet first.
            key = key.concat("") if order == "number" and text_.isascii() and len(text_) > 2 else key
            ranked = (key.desc(), vessels.c.id.desc()) if descending else (key, vessels.c.id)
            first = select(vessels.c.id).where(fits, *own).order_by(*ranked).limit(offset + limit)
            fits = among(vessels.c.id, connection.scalars(first))
        query = query.where(fits)
    columns = (_ORDERS[order], cycles.c.vessel_id, cycles.c.rulebook)
    query = query.order_by(*(column.desc() if descending else column for column in columns))
    page = query.offset(offset).limit(limit).add_columns(_ORDERS[order].label("place")).subquery()
    ordered = (page.c.place, page.c.vessel_id, page.c.rulebook)
    named = select(page, owners.c.name.label("owner")).outerjoin(owners, owners.c.id == page.c.owner_id)
    return connection.execute(named.order_by(*(column.desc() if descending else column for column in ordered))).all()


def pending_surveys(connection: Connection, office_id: int, limit: int, offset: int = 0) -> Rows:
    """The office's own, and those that others are carrying out on its vessels."""
    query = select(surveys, *_VESSEL, users.c.name.label("surveyor")).join(vessels).outerjoin(users, _SURVEYOR)
    away = (vessels.c.office_id == office_id) & (surveys.c.stage != "certified")
    query = query.where((surveys.c.office_id == office_id) | away, surveys.c.pending)
    query = query.order_by(surveys.c.applied_on, surveys.c.vessel_id, surveys.c.number)
    return connection.execute(query.offset(offset).limit(limit)).all()


def bookings(connection: Connection, office_id: int, first: date, last: date) -> Rows:
    query = select(surveys, *_VESSEL, users.c.name.label("surveyor")).join(vessels).join(users, _SURVEYOR)
    query = query.where(surveys.c.office_id == office_id, surveys.c.booked_on.between(first, last))
    query = query.where(surveys.c.stage != "withdrawn").order_by(surveys.c.booked_on, users.c.name, vessels.c.key)
    return connection.execute(query).all()


def ports(connection: Connection, office_id: int) -> list[str]:
    """Steps through the index from one port to the next, instead of reading every vessel."""
    following = "SELECT min(home_port) FROM vessels WHERE office_id = :office"
    query = f"""
        WITH RECURSIVE found (port) AS (
            ({following}) UNION ALL SELECT ({following} AND home_port > port) FROM found WHERE port IS NOT NULL)
        SELECT port FROM found WHERE port IS NOT NULL LIMIT 1000"""
    return list(connection.scalars(text(query), {"office": office_id}))


def windows_at(connection: Connection, office_id: int, port: str, today: date, until: date) -> Rows:
    query = select(cycles, *_VESSEL).join(vessels).where(vessels.c.office_id == office_id, vessels.c.home_port == port)
    query = query.where(cycles.c.office_id == office_id, cycles.c.closes >= today, cycles.c.opens <= until)
    return connection.execute(query.order_by(cycles.c.closes, vessels.c.key).limit(MAX_PLANNED)).all()


def product_papers(connection: Connection, office_ids: list[int], first: date, last: date) -> int:
    where = (
        papers.c.product_id.is_not(None),
        papers.c.office_id.in_(office_ids),
        papers.c.issued_on.between(first, last),
    )
    return connection.execute(select(func.count()).select_from(papers).where(*where)).scalar_one()
