"""Ledgers that wait between their preview and their import, one for each account."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select

from shipsurvey.persistence.querying import first
from shipsurvey.persistence.tables import uploads


class HeldUpload(NamedTuple):
    name: str
    content: bytes
    sha256: str


def add(connection: Connection, account_id: int, upload: HeldUpload, now: datetime) -> None:
    connection.execute(insert(uploads).values(user_id=account_id, created_at=now, **upload._asdict()))


def of_account(connection: Connection, account_id: int) -> HeldUpload | None:
    query = select(uploads.c.name, uploads.c.content, uploads.c.sha256).where(uploads.c.user_id == account_id)
    return first(HeldUpload, connection.execute(query))


def remove(connection: Connection, account_id: int) -> None:
    connection.execute(delete(uploads).where(uploads.c.user_id == account_id))


def remove_before(connection: Connection, instant: datetime) -> None:
    connection.execute(delete(uploads).where(uploads.c.created_at < instant))
