"""Owners. Within an office, one is known by the key of their name and a reference."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, or_, select, text, update

from shipsurvey.persistence.querying import among, every, first
from shipsurvey.persistence.tables import former_homes, owners, vessels
from shipsurvey.text import Lang

_ADD = text("""
    INSERT INTO owners (office_id, reference, key, name)
    SELECT :office, :reference, * FROM unnest(CAST(:keys AS text[]), CAST(:names AS text[])) ON CONFLICT DO NOTHING""")
_STORE_CONTACTS = text("""
    UPDATE owners SET phone = new.phone, other_phones = new.other_phones, address = new.address, email = new.email,
        from_ledger = new.from_ledger
    FROM jsonb_populate_recordset(CAST(NULL AS owners), CAST(:rows AS jsonb)) AS new WHERE owners.id = new.id""")


class Owner(NamedTuple):
    id: int
    office_id: int
    name: str
    key: str
    reference: str
    email: str
    phone: str
    lang: Lang
    other_phones: str
    address: str
    from_ledger: dict[str, str]
    """The contact as an import last wrote it. Whatever differs from this, a person has set."""


def is_managed_by(office_id: int) -> ColumnElement[bool]:
    """An office manages its own owners, and those of any vessel that has moved to it."""
    holds_a_vessel = select(vessels.c.id).where(vessels.c.owner_id == owners.c.id, vessels.c.office_id == office_id)
    return or_(owners.c.office_id == office_id, holds_a_vessel.exists())


def get(connection: Connection, owner_id: int | None) -> Owner | None:
    return first(Owner, connection.execute(select(owners).where(owners.c.id == owner_id)))


def get_if_managed(connection: Connection, owner_id: int, office_id: int) -> Owner | None:
    return first(Owner, connection.execute(select(owners).where(owners.c.id == owner_id, is_managed_by(office_id))))


def managed_by(connection: Connection, office_id: int, after: int, limit: int) -> list[Owner]:
    query = select(owners).where(is_managed_by(office_id), owners.c.id > after)
    return every(Owner, connection.execute(query.order_by(owners.c.id).limit(limit)))


def managed_id(connection: Connection, office_id: int, key: str, reference: str) -> int | None:
    """The office's own owner of that name comes before one who has moved in."""
    query = select(owners.c.id).where(owners.c.key == key, owners.c.reference == reference, is_managed_by(office_id))
    found: int | None = connection.scalar(query.order_by(owners.c.office_id != office_id, owners.c.id))
    return found


def ids_by_key(connection: Connection, office_id: int, keys: Iterable[str], reference: str) -> dict[str, int]:
    query = select(owners.c.key, owners.c.id).where(
        owners.c.office_id == office_id, owners.c.reference == reference, among(owners.c.key, keys)
    )
    return {key: owner_id for key, owner_id in connection.execute(query)}


def name_of(connection: Connection, owner_id: int | None) -> str | None:
    found: str | None = connection.scalar(select(owners.c.name).where(owners.c.id == owner_id))
    return found


def names_by_id(connection: Connection, owner_ids: Iterable[int]) -> dict[int | None, str]:
    query = select(owners.c.id, owners.c.name).where(among(owners.c.id, owner_ids))
    return {owner_id: name for owner_id, name in connection.execute(query)}


def references_of_namesakes(connection: Connection, office_id: int, key: str) -> set[str]:
    query = select(owners.c.reference).where(owners.c.office_id == office_id, owners.c.key == key)
    return set(connection.scalars(query))


def offices_holding_vessels_of(connection: Connection, owner_id: int | None) -> list[int]:
    query = select(vessels.c.office_id).where(vessels.c.owner_id == owner_id).distinct()
    return list(connection.scalars(query.order_by(vessels.c.office_id)))


def of_vessels_that_moved(connection: Connection) -> list[int | None]:
    return list(connection.scalars(select(vessels.c.owner_id).join(former_homes).distinct()))


def add_missing(connection: Connection, office_id: int, names_by_key: Mapping[str, str], reference: str) -> None:
    """In order of key, so that two writers who add the same owners cannot deadlock."""
    keys = sorted(names_by_key)
    names = [names_by_key[key] for key in keys]
    connection.execute(_ADD, {"office": office_id, "reference": reference, "keys": keys, "names": names})


def move(connection: Connection, owner_id: int, office_id: int, reference: str) -> None:
    connection.execute(update(owners).where(owners.c.id == owner_id).values(office_id=office_id, reference=reference))


def change_contact(connection: Connection, owner_id: int, changes: Mapping[str, str]) -> None:
    connection.execute(update(owners).where(owners.c.id == owner_id).values(dict(changes)))


def store_contacts(connection: Connection, changed: Sequence[Owner]) -> None:
    if changed:
        connection.execute(_STORE_CONTACTS, {"rows": json.dumps([owner._asdict() for owner in changed])})


def with_ids(connection: Connection, owner_ids: Iterable[int], *, locking: bool = False) -> list[Owner]:
    query = select(owners).where(among(owners.c.id, owner_ids)).order_by(owners.c.id)
    return every(Owner, connection.execute(query.with_for_update(key_share=True) if locking else query))


def having_namesakes(connection: Connection, owner_ids: Iterable[int]) -> set[int]:
    other = owners.alias()
    same = select(other).where(other.c.key == owners.c.key, other.c.office_id == owners.c.office_id)
    query = select(owners.c.id).where(among(owners.c.id, owner_ids), same.where(other.c.id != owners.c.id).exists())
    return set(connection.scalars(query))


def holding_vessels_by_id(connection: Connection, office_id: int, keys: Iterable[str]) -> dict[int, bool]:
    """Every owner of these names, and whether each has a vessel."""
    holds = select(vessels.c.id).where(vessels.c.owner_id == owners.c.id).limit(1).scalar_subquery().is_not(None)
    query = select(owners.c.id, holds).where(owners.c.office_id == office_id, among(owners.c.key, keys))
    return {owner_id: holding for owner_id, holding in connection.execute(query)}
