"""The fleet list: one row for each certificate cycle. Its cost follows the page, not the size of the fleet."""

from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, and_, select

from shipsurvey.domain.results import Status
from shipsurvey.persistence import search
from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import cycles, owners, spells, vessels
from shipsurvey.persistence.vessels import NAMING

Order = Literal["number", "name", "expiry", "next"]
_ORDERS = {"number": vessels.c.key, "name": vessels.c.name, "expiry": cycles.c.valid_until, "next": cycles.c.closes}


@dataclass(frozen=True)
class Wanted:
    """What is None or empty does not narrow the list."""

    office_id: int | None
    owner_id: int | None
    text: str
    status: Status | None
    rulebook: str | None
    port: str | None
    order: Order
    descending: bool
    by_owner: bool = False
    """The text may also be an owner's name or phone number."""


class FleetRow(NamedTuple):
    vessel_id: int
    registration_no: str
    name: str
    home_port: str | None
    vessel_type: str | None
    office_id: int
    owner_id: int | None
    owner: str | None
    rulebook: str
    edition: str
    status: Status
    certificate_no: str | None
    valid_until: date | None
    next_kind: str | None
    opens: date | None
    closes: date | None


def page(connection: Connection, wanted: Wanted, today: date, offset: int, limit: int) -> list[FleetRow]:
    todays_spell = and_(
        spells.c.vessel_id == cycles.c.vessel_id,
        spells.c.rulebook == cycles.c.rulebook,
        spells.c.starts <= today,
        spells.c.ends > today,
    )
    key = _ORDERS[wanted.order]
    query = (
        select(cycles, *NAMING, vessels.c.vessel_type, vessels.c.owner_id, spells.c.status, key.label("place"))
        .select_from(cycles.join(vessels).join(spells, todays_spell))
        .where(*(column == value for column, value in _filters(wanted).items()))
    )
    if wanted.text:
        query = query.where(_fits_the_text(connection, wanted, offset + limit))
    query = query.order_by(*_directed(wanted, key, cycles.c.vessel_id, cycles.c.rulebook))
    # Owners are joined to the page alone.
    found = query.offset(offset).limit(limit).subquery()
    named = select(found, owners.c.name.label("owner")).outerjoin(owners, owners.c.id == found.c.owner_id)
    named = named.order_by(*_directed(wanted, found.c.place, found.c.vessel_id, found.c.rulebook))
    return every(FleetRow, connection.execute(named))


def _filters(wanted: Wanted) -> dict[Any, object]:
    """The office is asked of each table, so that the planner may begin from the index of any."""
    filters = {
        spells.c.status: wanted.status,
        cycles.c.rulebook: wanted.rulebook,
        vessels.c.home_port: wanted.port,
        vessels.c.owner_id: wanted.owner_id,
        vessels.c.office_id: wanted.office_id,
        cycles.c.office_id: wanted.office_id,
        spells.c.office_id: wanted.office_id if wanted.status else None,
    }
    return {column: value for column, value in filters.items() if value}


def _fits_the_text(connection: Connection, wanted: Wanted, rows_needed: int) -> ColumnElement[bool]:
    fits = search.among_matches(connection, wanted.text, wanted.office_id)
    if wanted.by_owner:
        fits = search.or_by_owner(connection, fits, wanted.text)
    if wanted.order not in ("number", "name") or wanted.status or wanted.rulebook:
        return fits
    # Every vessel has a row, so the page lies among the first of them, and only those need be joined.
    own = (column == value for column, value in _filters(wanted).items() if column.table is vessels)
    key: ColumnElement[Any] = _ORDERS[wanted.order]
    if wanted.order == "number" and wanted.text.isascii() and len(wanted.text) > 2:
        # Numbers that share a part lie together, so a walk along their index may pass most of the fleet first.
        key = key.concat("")
    leading = select(vessels.c.id).where(fits, *own).order_by(*_directed(wanted, key, vessels.c.id))
    return among(vessels.c.id, connection.scalars(leading.limit(rows_needed)))


def _directed(wanted: Wanted, *columns: ColumnElement[Any]) -> list[ColumnElement[Any]]:
    return [column.desc() if wanted.descending else column for column in columns]
