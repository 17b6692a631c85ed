"""Many rows at once."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

import psycopg
from psycopg import sql
from sqlalchemy import Connection, Table

Row = tuple[Any, ...]


def driver(connection: Connection) -> psycopg.Connection[Any]:
    """The same connection as psycopg has it."""
    found = connection.connection.driver_connection
    assert isinstance(found, psycopg.Connection)
    return found


def copy_statement(table: str, columns: Iterable[str], direction: str) -> sql.Composed:
    names = sql.SQL(", ").join(map(sql.Identifier, columns))
    way = sql.SQL("FROM STDIN") if direction == "in" else sql.SQL("TO STDOUT")
    return sql.SQL("COPY {} ({}) {}").format(sql.Identifier(table), names, way)


def copy(connection: Connection, table: Table, rows: Sequence[Row]) -> None:
    """Each row has every column of the table, in order."""
    if rows:
        with (
            driver(connection).cursor() as cursor,
            cursor.copy(copy_statement(table.name, table.c.keys(), "in")) as into,
        ):
            for row in rows:
                into.write_row(row)


def array(days: Iterable[date]) -> str:
    """As COPY takes it. psycopg would look into each list for its type, which an import would feel."""
    return "{" + ",".join(map(date.isoformat, days)) + "}"
