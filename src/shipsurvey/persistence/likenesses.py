"""Groups of records that share a clue, and the pairs that an office has told apart."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple

from sqlalchemy import Column, Connection, MetaData, Table, delete, select, text, tuple_
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.domain.likeness import FEW, MOST_ALIKE, Clue, Traits
from shipsurvey.persistence import bulk
from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import told_apart, traits

Group = tuple[Clue, list[Traits]]
_MOST: dict[Clue, int] = {"code": FEW, "imo": FEW, "name": MOST_ALIKE, "build": MOST_ALIKE}
_COLUMNS = ", ".join(Traits._fields)
_arriving = Table("arriving", MetaData(), *map(Column, (*Traits._fields, "sheet", "line", "label")))

# The register is probed once for each value that arrives, and no further than shows that too many share it.
_WITH_ARRIVALS = """
    WITH counted AS (SELECT {clue} AS shared, count(*) AS size FROM arriving WHERE {clue} IS NOT NULL GROUP BY 1),
    held AS MATERIALIZED (
        SELECT near.* FROM counted, LATERAL (
            SELECT {columns} FROM traits
            WHERE {clue} = shared AND NOT EXISTS (SELECT FROM arriving WHERE vessel_id = traits.vessel_id)
            LIMIT :most) AS near
        WHERE size <= :most),
    alike AS (
        SELECT *, count(*) OVER (PARTITION BY {clue}) AS size
        FROM (SELECT * FROM held UNION ALL SELECT {columns} FROM arriving WHERE {clue} IS NOT NULL) AS pooled)
    SELECT {columns} FROM alike WHERE size BETWEEN 2 AND :most ORDER BY {clue}, vessel_id"""
_OF_AN_OFFICE = """
    SELECT {columns} FROM traits WHERE {clue} IN (
        SELECT {clue} FROM traits WHERE {clue} IS NOT NULL GROUP BY 1
        HAVING count(*) BETWEEN 2 AND :most AND bool_or(office_id = :office_id))
    ORDER BY {clue}, vessel_id"""


class Arrival(NamedTuple):
    """Where a ledger has a vessel, and its number as it is written there."""

    vessel_id: int
    sheet: str
    line: int
    label: str


class Mark(NamedTuple):
    vessel_id: int
    other_id: int
    marked_on: date
    marked_by: str
    note: str


def around(connection: Connection, record: Traits) -> Iterator[Group]:
    """For one record, whether or not it is on the register yet."""
    for clue, most in _MOST.items():
        if shared := getattr(record, clue):
            query = select(traits).where(traits.c[clue] == shared, traits.c.vessel_id != record.vessel_id)
            if 0 < len(others := every(Traits, connection.execute(query.limit(most)))) < most:
                yield clue, [*others, record]


def of_office(connection: Connection, office_id: int) -> Iterator[Group]:
    """The groups in which the office has a vessel."""
    return _groups(connection, _OF_AN_OFFICE, office_id=office_id)


def expect_arrivals(connection: Connection) -> None:
    """A ledger's records wait in a table of this transaction's own, since a trial run stores none of them."""
    connection.exec_driver_sql(
        "CREATE TEMPORARY TABLE arriving (LIKE traits, sheet text, line integer, label text) ON COMMIT DROP"
    )


def arrive(connection: Connection, rows: Sequence[bulk.Row]) -> None:
    """Each row is a `Traits`, followed by its sheet, line and label."""
    bulk.copy(connection, _arriving, rows)


def with_arrivals(connection: Connection) -> Iterator[Group]:
    """The groups in which a ledger has a record."""
    connection.exec_driver_sql("CREATE INDEX ON arriving (vessel_id); ANALYZE arriving (vessel_id)")
    # An import makes a scan look so dear that PostgreSQL would compile each of these queries first.
    connection.exec_driver_sql("SET LOCAL jit = off")
    return _groups(connection, _WITH_ARRIVALS)


def arrivals(connection: Connection, vessel_ids: Iterable[int]) -> dict[int, Arrival]:
    query = text("SELECT vessel_id, sheet, line, label FROM arriving WHERE vessel_id = ANY (:ids)")
    return {row.vessel_id: row for row in every(Arrival, connection.execute(query, {"ids": list(vessel_ids)}))}


def forget_arrivals(connection: Connection) -> None:
    connection.exec_driver_sql("DROP TABLE arriving")


def _groups(connection: Connection, query: str, **values: Any) -> Iterator[Group]:
    for clue, most in _MOST.items():
        statement = text(query.format(clue=clue, columns=_COLUMNS)).execution_options(yield_per=5000)
        with connection.execute(statement, {"most": most, **values}) as rows:
            for _, group in groupby(map(Traits._make, rows), key=attrgetter(clue)):
                yield clue, list(group)


def marks(connection: Connection, vessel_ids: Iterable[int]) -> dict[tuple[int, int], Mark]:
    found = every(Mark, connection.execute(select(told_apart).where(among(told_apart.c.vessel_id, vessel_ids))))
    return {(mark.vessel_id, mark.other_id): mark for mark in found}


def mark(connection: Connection, new: Sequence[Mark]) -> None:
    connection.execute(insert(told_apart).on_conflict_do_nothing(), [each._asdict() for each in new])


def unmark(connection: Connection, pairs: Sequence[tuple[int, int]]) -> None:
    connection.execute(delete(told_apart).where(tuple_(told_apart.c.vessel_id, told_apart.c.other_id).in_(pairs)))
