"""Links for buyers and insurers, each kept as the digest of its secret."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, and_, func, insert, select, update

from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import vessel_links as links


class StoredLink(NamedTuple):
    id: int
    vessel_id: int
    entry: int
    """The length of the vessel's history when the link was made."""
    label: str
    created_at: datetime
    expires_at: datetime
    revoked_at: datetime | None


def add(
    connection: Connection,
    vessel_id: int,
    digest: str,
    *,
    entry: int,
    label: str,
    created_by: str,
    created_at: datetime,
    expires_at: datetime,
) -> StoredLink:
    made = {"entry": entry, "created_by": created_by, "created_at": created_at}
    row = insert(links).values(vessel_id=vessel_id, digest=digest, label=label, expires_at=expires_at, **made)
    return every(StoredLink, connection.execute(row.returning(links)))[0]


def with_digest(connection: Connection, digest: str) -> StoredLink | None:
    return first(StoredLink, connection.execute(select(links).where(links.c.digest == digest)))


def of_vessel(connection: Connection, vessel_id: int, since_entry: int, now: datetime, limit: int) -> list[StoredLink]:
    query = select(links).where(links.c.vessel_id == vessel_id, links.c.entry >= since_entry)
    return every(StoredLink, connection.execute(query.order_by(_runs(now).desc(), links.c.id.desc()).limit(limit)))


def count_running(connection: Connection, vessel_id: int, since_entry: int, now: datetime) -> int:
    query = select(func.count()).where(links.c.vessel_id == vessel_id, links.c.entry >= since_entry, _runs(now))
    return connection.execute(query).scalar_one()


def revoke(connection: Connection, link_id: int, now: datetime) -> None:
    connection.execute(update(links).where(links.c.id == link_id, links.c.revoked_at.is_(None)).values(revoked_at=now))


def _runs(now: datetime) -> ColumnElement[bool]:
    return and_(links.c.revoked_at.is_(None), links.c.expires_at > now)
