"""What is due: the windows and deadlines of an office's vessels."""

from datetime import date
from typing import Literal, NamedTuple

from sqlalchemy import Connection, literal_column, select, union_all

from shipsurvey.persistence.querying import every
from shipsurvey.persistence.tables import obligations, vessels
from shipsurvey.persistence.vessels import NAMING

Party = Literal["office", "owner"]


class DueRow(NamedTuple):
    vessel_id: int
    registration_no: str
    name: str
    home_port: str | None
    rulebook: str
    kind: str
    number: int
    """That of the survey or the entry that it belongs to, or 0."""
    party: Party
    opens: date | None
    due: date
    clause: str
    detail: str
    provisional: bool


def soonest(
    connection: Connection,
    office_id: int,
    party: Party,
    today: date,
    until: date,
    limit: int | None,
    *,
    owner_id: int | None = None,
) -> list[DueRow]:
    """What one party must do by a day, beginning with what is late but can still be done."""
    o = obligations.c
    theirs = select(obligations).where(o.office_id == office_id, o.party == party)
    if owner_id is not None:
        theirs = theirs.where(o.vessel_id.in_(select(vessels.c.id).where(vessels.c.owner_id == owner_id)))
    # Each half walks an index of its own. The 1 is written out, to match the condition of `obligations_lingering`.
    late = theirs.where(o.ends > o.due + literal_column("1"), o.ends > today, o.due < today)
    coming = theirs.where(o.due.between(today, until))
    found = union_all(*(half.order_by(o.due, o.vessel_id).limit(limit) for half in (late, coming))).subquery()
    query = select(found, *NAMING).join(vessels, vessels.c.id == found.c.vessel_id)
    return every(DueRow, connection.execute(query.order_by(found.c.due, found.c.vessel_id, found.c.kind).limit(limit)))
