"""The history as data: one vessel's entries, or every event in an order that a reader can resume."""

import json
import re

from sqlalchemy import ColumnElement, or_, select

from shipsurvey.errors import InputError
from shipsurvey.persistence import history
from shipsurvey.persistence.tables import events, former_homes, vessels
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import results, vessel_files
from shipsurvey.services.work import Work

START = "0.0.0"


def read(work: Work, after: str, limit: int) -> tuple[list[results.Event], str]:
    """Gives the events and the cursor to resume from. It stops short of any transaction that is still open, so an
    event that commits late is never passed over."""
    work.actor.require(*STAFF)
    if not re.fullmatch(r"\d{1,18}\.\d{1,18}\.\d{1,9}", after, re.ASCII):
        raise InputError("after：不是本接口给出的游标", "after: this is not a cursor that the feed gave")
    position, vessel_id, sequence = map(int, after.split("."))
    query = select(events, vessels.c.registration_no).join(vessels).limit(limit)
    if not work.actor.is_operator:
        query = query.where(or_(*vessel_files.held(work), _before_it_left(work.actor.office_id)))
    query = history.in_feed_order(query, (position, vessel_id, sequence), history.horizon(work.connection))
    found = [
        results.Event.of(
            row,
            cursor=f"{row.position}.{row.vessel_id}.{row.sequence}",
            on=row.effective_on,
            hash=row.hash.hex(),
            data=json.loads(row.data),
        )
        for row in work.connection.execute(query)
    ]
    return found, found[-1].cursor if found else after


def _before_it_left(office_id: int | None) -> ColumnElement[bool]:
    """An office keeps a vessel's events up to the one that moved it away."""
    left = former_homes.c
    held_then = (left.vessel_id == events.c.vessel_id, left.office_id == office_id, left.through >= events.c.sequence)
    return select(former_homes).where(*held_then).exists()
