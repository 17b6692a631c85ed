"""The editions that were added to this register, as the text of their files."""

from collections.abc import Mapping

from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.tables import editions


def names(connection: Connection) -> list[str]:
    return list(connection.scalars(select(editions.c.name).order_by(editions.c.name)))


def files_by_name(connection: Connection) -> dict[str, dict[str, str]]:
    return {name: files for name, files in connection.execute(select(editions))}


def add(connection: Connection, name: str, files: Mapping[str, str]) -> bool:
    """False if the name is taken."""
    row = insert(editions).values(name=name, files=files).on_conflict_do_nothing()
    return bool(connection.scalar(row.returning(editions.c.name)))
