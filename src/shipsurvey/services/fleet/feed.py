"""The history as data: one vessel's entries, or every event in an order that a reader can resume."""

import json
import re

from shipsurvey.errors import InputError
from shipsurvey.persistence import feed, history
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import results
from shipsurvey.services.work import Work

START = "0.0.0"


def read(work: Work, after: str, limit: int) -> tuple[list[results.Event], str]:
    """Gives the events and the cursor to resume from. It stops short of any transaction that is still open, so an
    event that commits late is never passed over."""
    work.actor.require(*STAFF)
    if not re.fullmatch(r"\d{1,18}\.\d{1,18}\.\d{1,9}", after, re.ASCII):
        raise InputError("续读位置：不是本接口给出的游标", "after: this is not a cursor that the feed gave")
    place, horizon = feed.Place(*map(int, after.split("."))), history.horizon(work.connection)
    rows = feed.read(work.connection, place, horizon, limit, office_id=work.actor.confined_to)
    found = [
        results.Event.of(
            row,
            cursor=f"{row.position}.{row.vessel_id}.{row.sequence}",
            on=row.effective_on,
            hash=row.hash.hex(),
            data=json.loads(row.data),
        )
        for row in rows
    ]
    return found, found[-1].cursor if found else after
