"""The daily checkpoints, each as the JSON that was signed."""

from datetime import date

from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.tables import checkpoints


def newest(connection: Connection, limit: int | None) -> list[str]:
    return list(connection.scalars(select(checkpoints.c.signed).order_by(checkpoints.c.day.desc()).limit(limit)))


def any_since(connection: Connection, day: date) -> bool:
    return bool(connection.scalar(select(checkpoints.c.day).where(checkpoints.c.day >= day).limit(1)))


def add(connection: Connection, day: date, position: int, signed: str) -> None:
    """The first of a day is the one that is kept."""
    connection.execute(insert(checkpoints).values(day=day, position=position, signed=signed).on_conflict_do_nothing())
