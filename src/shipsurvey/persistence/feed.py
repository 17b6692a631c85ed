"""Every vessel's events in one order, for the feed and the checkpoints."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, or_, select, tuple_

from shipsurvey.persistence.querying import Query, every
from shipsurvey.persistence.tables import events, former_homes, vessels

_CHUNK = 50_000


class Place(NamedTuple):
    """Where an event stands in that order."""

    position: int
    vessel_id: int
    sequence: int


class FeedEvent(NamedTuple):
    position: int
    vessel_id: int
    sequence: int
    registration_no: str
    type: str
    effective_on: date
    recorded_at: datetime
    author: str
    hash: bytes
    data: str


def read(connection: Connection, after: Place, before: int, limit: int, *, office_id: int | None) -> list[FeedEvent]:
    """An office's events, or with no office everyone's. `before` is a position."""
    query = select(events, vessels.c.registration_no).join(vessels).limit(limit)
    if office_id is not None:
        query = query.where(or_(vessels.c.office_id == office_id, _before_it_left(office_id)))
    return every(FeedEvent, connection.execute(_in_order(query, after, before)))


def hashes(connection: Connection, first: int, before: int) -> Iterator[bytes]:
    """Of the events from one position up to another."""
    query = select(events.c.position, events.c.vessel_id, events.c.sequence, events.c.hash).limit(_CHUNK)
    after = Place(first, 0, 0)
    while rows := connection.execute(_in_order(query, after, before)).all():
        yield from (row.hash for row in rows)
        after = Place(rows[-1].position, rows[-1].vessel_id, rows[-1].sequence)


def _in_order(query: Query, after: Place, before: int) -> Query:
    place = (events.c.position, events.c.vessel_id, events.c.sequence)
    return query.where(tuple_(*place) > tuple(after), events.c.position < before).order_by(*place)


def _before_it_left(office_id: int) -> ColumnElement[bool]:
    """An office keeps a vessel's events up to the one that moved it away."""
    left = former_homes.c
    held_then = (left.vessel_id == events.c.vessel_id, left.office_id == office_id, left.through >= events.c.sequence)
    return select(former_homes).where(*held_then).exists()
