"""What ledgers have said of each vessel's owner. It is no part of a vessel's history, and is replaced in place."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, select, update

from shipsurvey.persistence import bulk, imports
from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import ledger_contacts, vessels


class Said(NamedTuple):
    vessel_id: int
    owner_id: int
    phones: list[str]
    address: str
    email: str
    as_of: date
    settled: bool
    """A clerk has confirmed that the vessel is this owner's."""


def of_owners(connection: Connection, owner_ids: Iterable[int]) -> dict[int, list[Said]]:
    """Newest first, and without the vessels that have since passed to someone else."""
    said = ledger_contacts.c
    query = (
        select(ledger_contacts)
        .outerjoin(vessels, vessels.c.id == said.vessel_id)
        .where(among(said.owner_id, owner_ids), func.coalesce(vessels.c.owner_id, said.owner_id) == said.owner_id)
    )
    found = defaultdict(list)
    for row in every(Said, connection.execute(query.order_by(said.as_of.desc(), said.vessel_id))):
        found[row.owner_id].append(row)
    return found


def put(connection: Connection, rows: Sequence[Said]) -> None:
    imports.note_contacts(connection, [row.vessel_id for row in rows])
    replaced = among(ledger_contacts.c.vessel_id, (row.vessel_id for row in rows))
    connection.execute(delete(ledger_contacts).where(replaced))
    bulk.copy(connection, ledger_contacts, rows)


def settle(connection: Connection, owner_id: int) -> None:
    connection.execute(update(ledger_contacts).where(ledger_contacts.c.owner_id == owner_id).values(settled=True))


def owners_told_of(connection: Connection, vessel_ids: Iterable[int]) -> set[int]:
    query = select(ledger_contacts.c.owner_id).where(among(ledger_contacts.c.vessel_id, vessel_ids))
    return set(connection.scalars(query))
