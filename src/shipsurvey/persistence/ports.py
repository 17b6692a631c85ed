"""An office's home ports, and the windows of the vessels at each."""

from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, select, text

from shipsurvey.persistence.querying import every
from shipsurvey.persistence.tables import cycles, vessels
from shipsurvey.persistence.vessels import NAMING

MAX_PLANNED = 2000


class WindowRow(NamedTuple):
    vessel_id: int
    registration_no: str
    name: str
    home_port: str
    rulebook: str
    next_kind: str
    opens: date
    closes: date


def of_office(connection: Connection, office_id: int) -> list[str]:
    """Steps through the index from one port to the next, instead of reading every vessel."""
    following = "SELECT min(home_port) FROM vessels WHERE office_id = :office"
    query = f"""
        WITH RECURSIVE found (port) AS (
            ({following}) UNION ALL SELECT ({following} AND home_port > port) FROM found WHERE port IS NOT NULL)
        SELECT port FROM found WHERE port IS NOT NULL LIMIT 1000"""
    return list(connection.scalars(text(query), {"office": office_id}))


def windows_at(connection: Connection, office_id: int, port: str, today: date, until: date) -> list[WindowRow]:
    """Those that have not closed and will have opened by `until`, the first to close first."""
    query = (
        select(cycles, *NAMING)
        .join(vessels)
        .where(vessels.c.office_id == office_id, vessels.c.home_port == port)
        .where(cycles.c.office_id == office_id, cycles.c.closes >= today, cycles.c.opens <= until)
        .order_by(cycles.c.closes, vessels.c.key)
    )
    return every(WindowRow, connection.execute(query.limit(MAX_PLANNED)))


def vessels_due(connection: Connection, office_id: int, port: str, today: date, until: date) -> list[int]:
    """Those with a window that opens by `until`, or with none at all. Windows that are yet to close come first."""
    query = (
        select(vessels.c.id)
        .join(cycles)
        .where(vessels.c.office_id == office_id, vessels.c.home_port == port)
        .where((cycles.c.opens <= until) | cycles.c.opens.is_(None))
        .order_by((cycles.c.closes < today).nulls_last(), cycles.c.closes, vessels.c.key)
    )
    return list(dict.fromkeys(connection.scalars(query.limit(MAX_PLANNED))))
