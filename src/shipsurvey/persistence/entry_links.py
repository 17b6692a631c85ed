"""Invitations and reset links, each kept as its digest."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, delete, insert, or_, select, update

from shipsurvey.persistence.querying import among, first
from shipsurvey.persistence.tables import entry_links

BY_HAND = "hand"
_links = entry_links.c


class Link(NamedTuple):
    """With no account, it invites the owner to make one."""

    id: int
    owner_id: int | None
    user_id: int | None
    made_by: int | None
    expires_at: datetime
    attempts: int


class NewLink(NamedTuple):
    owner_id: int | None
    user_id: int | None
    made_by: int | None
    expires_at: datetime
    channel: str
    digest: str | None
    send_at: datetime | None


def add(connection: Connection, links: Sequence[NewLink]) -> None:
    if links:
        connection.execute(insert(entry_links), [link._asdict() for link in links])


def live(connection: Connection, digest: str, now: datetime) -> Link | None:
    return first(Link, connection.execute(select(entry_links).where(_links.digest == digest, _links.expires_at > now)))


def spend(connection: Connection, link: Link) -> bool:
    """Removes it with every other for the same person. False if one of those has just been used."""
    same = _links.user_id == link.user_id if link.user_id else _links.owner_id == link.owner_id
    return link.id in connection.scalars(delete(entry_links).where(same).returning(_links.id)).all()


def remove_of_owners(connection: Connection, owner_ids: Iterable[int]) -> int:
    """Gives how many owners had any."""
    removed = delete(entry_links).where(among(_links.owner_id, owner_ids)).returning(_links.owner_id)
    return len(set(connection.scalars(removed)))


def remove_invitations(connection: Connection, owner_id: int) -> None:
    _remove(connection, _links.owner_id == owner_id, _links.user_id.is_(None))


def remove_of_account(connection: Connection, account_id: int) -> None:
    _remove(connection, _links.user_id == account_id)


def remove_made_by(connection: Connection, account_id: int) -> None:
    _remove(connection, _links.made_by == account_id)


def remove_sent(connection: Connection, *, owner_ids: Iterable[int] = (), account_ids: Iterable[int] = ()) -> None:
    """Those that have gone to an address."""
    theirs = or_(among(_links.owner_id, owner_ids), among(_links.user_id, account_ids))
    _remove(connection, theirs, _links.channel != BY_HAND, _links.digest.is_not(None))


def remove(connection: Connection, link_id: int) -> None:
    _remove(connection, _links.id == link_id)


def remove_expired(connection: Connection, now: datetime) -> None:
    _remove(connection, _links.expires_at < now)


def claim_unsent(connection: Connection, channel: str, now: datetime) -> Link | None:
    """Locked until the transaction ends. A reset expires soonest, so it does not wait behind a port's invitations."""
    query = select(entry_links).where(_links.channel == channel, _links.send_at <= now, _links.expires_at > now)
    return first(Link, connection.execute(query.order_by(_links.expires_at).limit(1).with_for_update(skip_locked=True)))


def record_sent(connection: Connection, link_id: int, digest: str) -> None:
    connection.execute(update(entry_links).where(_links.id == link_id).values(digest=digest, send_at=None, error=""))


def record_failure(connection: Connection, link: Link, error: str, again: datetime | None) -> None:
    changes = {"attempts": link.attempts + 1, "error": error, "send_at": again}
    connection.execute(update(entry_links).where(_links.id == link.id).values(changes))


def _remove(connection: Connection, *conditions: ColumnElement[bool]) -> None:
    connection.execute(delete(entry_links).where(*conditions))
