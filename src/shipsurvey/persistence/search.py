"""Finding a vessel by any part of a name or number, through a trigram index.

A trigram needs three characters, and Chinese names are searched by one or two. So each Chinese character is also
stored as a word of its own, which the index pads out to trigrams.
"""

from collections.abc import Iterable

from sqlalchemy import ColumnElement, Connection, select

from shipsurvey.persistence import owner_search
from shipsurvey.persistence.querying import among
from shipsurvey.persistence.tables import cycles, owners, vessels
from shipsurvey.reading import identifiers

FEW = 500


def document(words: Iterable[str | None]) -> str:
    keys = [identifiers.key(word) for word in words if word]
    return "|".join(["", *keys, *(_spaced(key) for key in keys if not key.isascii()), ""])


def matching(query: str) -> ColumnElement[bool]:
    key = _key(query)
    short = len(key) < 3 and not any(character.isascii() for character in key)
    return vessels.c.search.contains(_spaced(key) if short else key, autoescape=True)


def matching_whole(query: str) -> ColumnElement[bool]:
    return vessels.c.search.contains(f"|{_key(query)}|", autoescape=True)


def among_matches(connection: Connection, query: str, office_id: int | None) -> ColumnElement[bool]:
    """A vessel's names and numbers, or a whole certificate number."""
    ours = select(vessels.c.id).where(*([vessels.c.office_id == office_id] if office_id else []))
    # A plan made for one pattern may be very poor for the next.
    connection.exec_driver_sql("SET LOCAL plan_cache_mode = force_custom_plan")
    found = list(connection.scalars(ours.where(matching(query)).limit(FEW)))
    if len(found) == FEW:
        return matching(query)
    numbers = {_key(query), query.strip().replace("\0", "")}
    found += connection.scalars(select(cycles.c.vessel_id).where(cycles.c.certificate_no.in_(numbers)).limit(FEW))
    return among(vessels.c.id, found)


def or_by_owner(connection: Connection, fits: ColumnElement[bool], query: str) -> ColumnElement[bool]:
    """Those that fit already, and those whose owner has this name or phone number."""
    named = select(owners.c.id).where(owner_search.matching(query))
    owner_ids = list(connection.scalars(named.limit(FEW)))
    if len(owner_ids) == FEW:  # So common that a walk along the page's own order soon fills it.
        return fits | named.where(owners.c.id == vessels.c.owner_id).exists()
    return fits | among(vessels.c.owner_id, owner_ids) if owner_ids else fits


def _key(query: str) -> str:
    return identifiers.key(query.replace("\0", ""))


def _spaced(key: str) -> str:
    return f" {' '.join('.' if character.isascii() else character for character in key.rstrip('0123456789'))} "
