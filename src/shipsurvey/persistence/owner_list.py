"""An office's owners, with their vessels and whether each can sign in."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, case, func, or_, select
from sqlalchemy.dialects.postgresql import aggregate_order_by

from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import campaign_surveys, entry_links, ledger_contacts, owners, users, vessels

Access = Literal["none", "invited", "account", "disabled"]


@dataclass(frozen=True)
class Wanted:
    """What is None or empty does not narrow the list. Only owners with a vessel at the office are on it."""

    office_id: int
    port: str | None = None
    campaign_id: int | None = None
    text: str = ""
    access: Collection[Access] = ()
    ids: Collection[int] | None = None


class Listed(NamedTuple):
    id: int
    access: Access
    vessels: list[str]
    invited_until: datetime | None
    send_error: str | None


def _access(now: datetime) -> ColumnElement[Access]:
    theirs = select(users.c.id).where(users.c.owner_id == owners.c.id)
    active = theirs.where(users.c.active)
    links = select(entry_links.c.id).where(entry_links.c.owner_id == owners.c.id, entry_links.c.expires_at > now)
    return case(
        (active.where(users.c.password_hash.is_not(None)).exists(), "account"),
        (theirs.exists() & ~active.exists(), "disabled"),
        (links.exists(), "invited"),
        else_="none",
    )


def _conditions(wanted: Wanted, now: datetime) -> list[ColumnElement[bool]]:
    held = select(vessels.c.owner_id).where(vessels.c.office_id == wanted.office_id)
    if wanted.port:
        held = held.where(vessels.c.home_port == wanted.port)
    if wanted.campaign_id:
        held = held.join(campaign_surveys).where(campaign_surveys.c.campaign_id == wanted.campaign_id)
    found: list[ColumnElement[bool]] = [owners.c.id.in_(held)]
    if wanted.text:
        searched = (owners.c.key, owners.c.phone, owners.c.other_phones)
        found.append(or_(*(column.contains(wanted.text, autoescape=True) for column in searched)))
    if wanted.access:
        found.append(_access(now).in_(wanted.access))
    if wanted.ids is not None:
        found.append(among(owners.c.id, wanted.ids))
    return found


def page(
    connection: Connection, wanted: Wanted, now: datetime, offset: int = 0, limit: int | None = None
) -> list[Listed]:
    names = select(func.array_agg(aggregate_order_by(vessels.c.name, vessels.c.key)))
    names = names.where(vessels.c.owner_id == owners.c.id, vessels.c.office_id == wanted.office_id)
    live = (entry_links.c.owner_id == owners.c.id, entry_links.c.expires_at > now)
    query = select(
        owners.c.id,
        _access(now).label("access"),
        names.scalar_subquery().label("vessels"),
        select(func.max(entry_links.c.expires_at)).where(*live).scalar_subquery().label("invited_until"),
        select(func.max(entry_links.c.error)).where(*live).scalar_subquery().label("send_error"),
    )
    query = query.where(*_conditions(wanted, now)).order_by(owners.c.key, owners.c.id)
    return every(Listed, connection.execute(query.offset(offset).limit(limit)))


def counts(connection: Connection, wanted: Wanted, now: datetime) -> dict[str, int]:
    each = select(_access(now).label("access")).select_from(owners).where(*_conditions(wanted, now)).subquery()
    query = select(each.c.access, func.count()).group_by(each.c.access)
    return {access: count for access, count in connection.execute(query)}


def access_of(connection: Connection, owner_ids: Collection[int], now: datetime) -> dict[int, Access]:
    query = select(owners.c.id, _access(now)).where(among(owners.c.id, owner_ids))
    return {owner_id: access for owner_id, access in connection.execute(query)}


def with_differing_rows(connection: Connection, wanted: Wanted, now: datetime) -> list[int]:
    """Those whose vessels do not all have the same numbers in the ledger. No others can be in doubt."""
    said = ledger_contacts.c
    differing = select(said.owner_id).group_by(said.owner_id).having(func.count(said.phones.distinct()) > 1)
    return list(connection.scalars(select(owners.c.id).where(owners.c.id.in_(differing), *_conditions(wanted, now))))
