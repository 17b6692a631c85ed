"""The idempotency keys that each account has used, and what it was answered."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.tables import requests


class Answered(NamedTuple):
    fingerprint: str
    response: str


def claim(connection: Connection, account_id: int, key: str, fingerprint: str, now: datetime) -> bool:
    """False if the key has been used. If an open transaction has claimed it, this waits for that to end."""
    row = insert(requests).values(user_id=account_id, key=key, fingerprint=fingerprint, created_at=now)
    return bool(connection.scalar(row.on_conflict_do_nothing().returning(requests.c.key)))


def keep_response(connection: Connection, account_id: int, key: str, response: str) -> None:
    connection.execute(update(requests).filter_by(user_id=account_id, key=key).values(response=response))


def answered(connection: Connection, account_id: int, key: str) -> Answered:
    """For a key that could not be claimed."""
    row = connection.execute(select(requests).filter_by(user_id=account_id, key=key)).one()
    return Answered(row.fingerprint, row.response)


def remove_before(connection: Connection, instant: datetime) -> None:
    connection.execute(delete(requests).where(requests.c.created_at < instant))
