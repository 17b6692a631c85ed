"""Counts of tries at signing in. Every process shares them."""

from datetime import datetime, timedelta

from sqlalchemy import Connection, case, delete, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.tables import throttles


def count_try(connection: Connection, key: str, now: datetime, span: timedelta) -> int:
    """Gives the tries so far in the span that is running. If none is, this try begins one."""
    row = insert(throttles).values(key=key, until=now + span, count=1)
    running = throttles.c.until > now
    changes = {
        "count": case((running, throttles.c.count + 1), else_=1),
        "until": case((running, throttles.c.until), else_=row.excluded.until),
    }
    counted = row.on_conflict_do_update(index_elements=["key"], set_=changes).returning(throttles.c.count)
    return int(connection.execute(counted).scalar_one())


def take_back_try(connection: Connection, key: str) -> None:
    connection.execute(update(throttles).where(throttles.c.key == key).values(count=throttles.c.count - 1))


def remove(connection: Connection, key: str) -> None:
    connection.execute(delete(throttles).where(throttles.c.key == key))


def remove_expired(connection: Connection, now: datetime) -> None:
    connection.execute(delete(throttles).where(throttles.c.until < now))
