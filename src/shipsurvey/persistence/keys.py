"""Signing keys. An office's current key is the one that still has its private part."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import keys


class KeyPair(NamedTuple):
    certificates: bytes
    private_key: bytes


class ListedKey(NamedTuple):
    fingerprint: str
    created_at: datetime
    current: bool


def current(connection: Connection, office_id: int) -> KeyPair | None:
    query = select(keys.c.certificates, keys.c.private_key)
    query = query.where(keys.c.office_id == office_id, keys.c.private_key.is_not(None))
    return first(KeyPair, connection.execute(query))


def of_office(connection: Connection, office_id: int) -> list[ListedKey]:
    query = select(keys.c.fingerprint, keys.c.created_at, keys.c.private_key.is_not(None).label("current"))
    return every(ListedKey, connection.execute(query.where(keys.c.office_id == office_id).order_by(keys.c.id)))


def offices_with(connection: Connection, fingerprint: str | None) -> set[int]:
    return set(connection.scalars(select(keys.c.office_id).where(keys.c.fingerprint == fingerprint)))


def all_certificates(connection: Connection) -> list[bytes]:
    return list(connection.scalars(select(keys.c.certificates)))


def add(connection: Connection, office_id: int, pair: KeyPair, fingerprint: str, now: datetime) -> None:
    """Does nothing if the office has a current key, as when another process has just made one."""
    row = insert(keys).values(office_id=office_id, fingerprint=fingerprint, created_at=now, **pair._asdict())
    connection.execute(row.on_conflict_do_nothing())


def erase_private_keys(connection: Connection, office_id: int) -> None:
    connection.execute(update(keys).where(keys.c.office_id == office_id).values(private_key=None))
