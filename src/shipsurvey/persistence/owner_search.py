"""Finding an owner by any part of a name, or by a phone number, each through a trigram index."""

import re

from sqlalchemy import ColumnElement, Connection, Text, false, literal_column, select

from shipsurvey.persistence.owners import Owner, is_managed_by
from shipsurvey.persistence.querying import every
from shipsurvey.persistence.tables import owners
from shipsurvey.persistence.tables.people import OWNERS_DIGITS, OWNERS_LETTERS
from shipsurvey.reading import identifiers

FEWEST_DIGITS = 4
SHORTEST_NUMBER = 7
_PHONE = re.compile(r"[-+().\d]+", re.ASCII)
_COUNTRY = re.compile(r"^(\+86|0086|86(?=1\d{10}$))")


def matching(query: str) -> ColumnElement[bool]:
    key = identifiers.key(query.replace("\0", ""))
    if not key:
        return false()
    if _PHONE.fullmatch(key):
        return _by_phone(key)
    letters = literal_column(f"({OWNERS_LETTERS})", Text)
    return letters.contains(f" {' '.join(key)} ", autoescape=True)


def _by_phone(typed: str) -> ColumnElement[bool]:
    """A few digits must end a number, or every vessel's number would find some phone too."""
    digits = _COUNTRY.sub("", re.sub(r"[-().]", "", typed)).replace("+", "")
    stored = literal_column(f"({OWNERS_DIGITS})", Text)
    if len(digits.removeprefix("0")) >= SHORTEST_NUMBER:
        # An area code is written with its 0 at home, and without it after +86.
        return stored.contains(digits.removeprefix("0") if len(digits) > SHORTEST_NUMBER + 1 else digits)
    if len(digits) >= FEWEST_DIGITS:
        return stored.contains(digits) & stored.regexp_match(rf"{digits}(\D|$)")
    return false()


def found(connection: Connection, query: str, office_id: int, limit: int) -> list[Owner]:
    """One whose whole name it is comes first."""
    connection.exec_driver_sql("SET LOCAL plan_cache_mode = force_custom_plan")
    theirs = select(owners).where(is_managed_by(office_id)).limit(limit)
    exact = theirs.where(owners.c.key == identifiers.key(query.replace("\0", "")))
    rows = {}
    for statement in (exact, theirs.where(matching(query))):
        for owner in sorted(every(Owner, connection.execute(statement)), key=lambda owner: (owner.key, owner.id)):
            rows[owner.id] = owner
    return list(rows.values())[:limit]
