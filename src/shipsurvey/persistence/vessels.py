"""Finding vessels, and giving new ones their ids."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sqlalchemy import Connection, select, text

from shipsurvey.persistence import search
from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.selections import Selection, condition
from shipsurvey.persistence.tables import former_numbers, vessels

BATCH = 2000
NAMING = (vessels.c.registration_no, vessels.c.name, vessels.c.home_port)
"""The columns by which a list names a vessel."""


class Known(NamedTuple):
    key: str
    id: int
    owner_id: int | None


class Match(NamedTuple):
    id: int
    registration_no: str


class Named(NamedTuple):
    id: int
    registration_no: str
    name: str


def named(connection: Connection, vessel_ids: Iterable[int]) -> dict[int, Named]:
    query = select(vessels.c.id, *NAMING).where(among(vessels.c.id, vessel_ids))
    return {row.id: row for row in every(Named, connection.execute(query))}


def id_of(connection: Connection, key: str, *selections: Selection) -> int | None:
    """`key` is that of its registration number, or of a duplicate's that was merged into it."""
    query = select(vessels.c.id).where(*map(condition, selections))
    found: int | None = connection.scalar(query.where(vessels.c.key == key))
    return found or connection.scalar(query.join(former_numbers).where(former_numbers.c.key == key))


def survivors(connection: Connection, keys: Iterable[str], office_id: int) -> dict[str, Named]:
    """For each key that is a merged duplicate's, the office's vessel to which it leads."""
    former = former_numbers.c.key
    query = select(former, vessels.c.id, vessels.c.registration_no, vessels.c.name).join(vessels)
    query = query.where(among(former, keys), former != vessels.c.key, vessels.c.office_id == office_id)
    return {key: Named(*named) for key, *named in connection.execute(query)}


def is_withdrawn(connection: Connection, vessel_id: int) -> bool:
    return bool(connection.scalar(select(vessels.c.withdrawn).where(vessels.c.id == vessel_id)))


def withdrawn_key(key: str, vessel_id: int) -> str:
    """No registration number has such a key, since theirs hold no spaces."""
    return f"{key} {vessel_id:012}"


def last_withdrawn(connection: Connection, key: str, *selections: Selection) -> int | None:
    """Of the vessels that had this number and are off the register, the one that was registered last."""
    query = select(vessels.c.id).where(vessels.c.key > f"{key} ", vessels.c.key < f"{key}!")
    found: int | None = connection.scalar(query.where(*map(condition, selections)).order_by(vessels.c.key.desc()))
    return found


def with_keys(connection: Connection, keys: Iterable[str]) -> list[Known]:
    """A merged duplicate's key gives the vessel that survived it."""
    keys, former = list(keys), former_numbers.c.key
    own = select(vessels.c.key, vessels.c.id, vessels.c.owner_id).where(among(vessels.c.key, keys))
    merged = select(former, vessels.c.id, vessels.c.owner_id).join(vessels).where(among(former, keys))
    return every(Known, connection.execute(own.union(merged)))


def called(connection: Connection, reference: str, *selections: Selection, limit: int) -> list[Match]:
    """Those that have this as the whole of a name or number."""
    query = select(vessels.c.id, vessels.c.registration_no).where(*map(condition, selections))
    return every(Match, connection.execute(query.where(search.matching_whole(reference)).limit(limit)))


def id_batches(connection: Connection, *selections: Selection, withdrawn_too: bool = False) -> Iterator[list[int]]:
    """Every vessel that fits all the selections, in order of registration number."""
    query = select(vessels.c.id, vessels.c.key).where(*map(condition, selections)).order_by(vessels.c.key).limit(BATCH)
    if not withdrawn_too:
        query = query.where(~vessels.c.withdrawn)
    after = ""
    while batch := connection.execute(query.where(vessels.c.key > after)).all():
        yield [row.id for row in batch]
        after = batch[-1].key


def new_ids(connection: Connection, count: int) -> list[int]:
    query = text("SELECT nextval('vessels_id_seq') FROM generate_series(1, :count)")
    return list(connection.scalars(query, {"count": count}))
