"""The list of imports, with the entries and the contacts that each wrote."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, cast, func, insert, literal, select, text, update

from shipsurvey.persistence import history
from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import imports

_NOTE_CONTACTS = text("""
    INSERT INTO replaced_contacts
    SELECT :position, events.vessel_id, to_jsonb(said)
    FROM events LEFT JOIN ledger_contacts AS said USING (vessel_id)
    WHERE events.vessel_id = ANY (:vessel_ids) AND sequence = 1 AND position <> :position
    ON CONFLICT DO NOTHING""")
_LAST_REPLACED = text("""
    SELECT vessel_id FROM replaced_contacts AS own WHERE position = :position AND NOT EXISTS (
        SELECT FROM replaced_contacts WHERE vessel_id = own.vessel_id AND position > own.position)
    ORDER BY vessel_id""")
_PUT_BACK = text("""
    WITH taken AS (
        DELETE FROM replaced_contacts WHERE position = :position AND vessel_id = ANY (:vessel_ids) RETURNING earlier)
    INSERT INTO ledger_contacts
    SELECT said.* FROM taken, jsonb_populate_record(CAST(NULL AS ledger_contacts), earlier) AS said
    WHERE earlier IS NOT NULL AND EXISTS (SELECT FROM owners WHERE id = said.owner_id)
    RETURNING owner_id""")
_DROP_CONTACTS = text("DELETE FROM ledger_contacts WHERE vessel_id = ANY (:vessel_ids) RETURNING owner_id")


class Import(NamedTuple):
    id: int
    office_id: int
    position: int
    file: str
    imported_at: datetime
    author: str
    added: int
    updated: int
    unchanged: int | None
    rejected: int | None
    withdrawn_at: datetime | None
    withdrawn_by: str
    reason: str


class Span(NamedTuple):
    """The entries of one vessel that an import wrote."""

    first: int
    last: int


_LISTED = select(*(imports.c[name] for name in Import._fields))


def add(connection: Connection, written: Sequence[int], **about: object) -> int:
    """`written` is as `Writer.written` has it."""
    arrays = {}
    for place, column in enumerate((imports.c.vessel_ids, imports.c.firsts, imports.c.lasts)):
        arrays[column.name] = cast(literal("{" + ",".join(map(str, written[place::3])) + "}"), column.type)
    row = insert(imports).values(position=history.position(connection), **about, **arrays)
    return int(connection.execute(row.returning(imports.c.id)).scalar_one())


def of_offices(connection: Connection, office_ids: list[int], before: int | None, limit: int) -> list[Import]:
    """The newest first."""
    query = _LISTED.where(imports.c.office_id.in_(office_ids), *([imports.c.id < before] if before else []))
    return every(Import, connection.execute(query.order_by(imports.c.id.desc()).limit(limit)))


def get(connection: Connection, import_id: int) -> Import | None:
    return first(Import, connection.execute(_LISTED.where(imports.c.id == import_id)))


def count_later(connection: Connection, made: Import) -> int:
    later = (imports.c.office_id == made.office_id, imports.c.id > made.id, imports.c.withdrawn_at.is_(None))
    return connection.execute(select(func.count()).where(*later)).scalar_one()


def spans(connection: Connection, import_id: int) -> dict[int, Span]:
    query = select(imports.c.vessel_ids, imports.c.firsts, imports.c.lasts).where(imports.c.id == import_id)
    found: dict[int, Span] = {}
    for vessel_id, begins, ends in zip(*connection.execute(query).one(), strict=True):
        found[vessel_id] = Span(found[vessel_id].first if vessel_id in found else begins, ends)
    return found


def mark_withdrawn(connection: Connection, import_id: int, at: datetime, by: str, reason: str) -> None:
    marked = update(imports).where(imports.c.id == import_id)
    connection.execute(marked.values(withdrawn_at=at, withdrawn_by=by, reason=reason))


# ---- Contacts, which are no part of a history


def note_contacts(connection: Connection, vessel_ids: list[int]) -> None:
    """Before they are replaced. A vessel that this transaction registered has nothing to go back to."""
    connection.execute(_NOTE_CONTACTS, {"position": history.position(connection), "vessel_ids": vessel_ids})


def contacts_replaced(connection: Connection, position: int) -> list[int]:
    """The vessels whose contacts are still as that transaction left them."""
    return list(connection.scalars(_LAST_REPLACED, {"position": position}))


def put_contacts_back(connection: Connection, position: int, vessel_ids: list[int]) -> set[int]:
    """Gives the owners who are concerned."""
    values = {"position": position, "vessel_ids": vessel_ids}
    return {*connection.scalars(_DROP_CONTACTS, values), *connection.scalars(_PUT_BACK, values)}
