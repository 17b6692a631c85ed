"""An issuer's orders to sign a campaign's surveys, and what became of each survey."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, func, insert, select, update

from shipsurvey.persistence.accounts import Account
from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import campaigns, signing_items, signings, users, vessels
from shipsurvey.text import Text

State = Literal["waiting", "signed", "held_back", "already_signed"]


@dataclass(frozen=True)
class Signing:
    id: int
    campaign_id: int
    office_id: int
    user_id: int
    issuer: str
    ordered_at: datetime


@dataclass(frozen=True)
class Choice:
    """A survey, as it was when it was reviewed."""

    vessel_id: int
    number: int
    reviewed: str


@dataclass(frozen=True)
class Fate:
    state: State
    reason: Text | None = None
    warnings: Sequence[Text] = ()
    certificate_no: str | None = None


@dataclass(frozen=True)
class Item:
    choice: Choice
    registration_no: str
    name: str
    fate: Fate


_SIGNINGS = (
    select(signings, campaigns.c.office_id, users.c.name.label("issuer"))
    .select_from(signings)
    .join(campaigns)
    .join(users, users.c.id == signings.c.user_id)
    .order_by(signings.c.id)
)
_WAITING = signing_items.c.state == "waiting"


def add(
    connection: Connection, campaign_id: int, user_id: int, at: datetime, items: Iterable[tuple[Choice, Fate]]
) -> int:
    row = insert(signings).values(campaign_id=campaign_id, user_id=user_id, ordered_at=at)
    signing_id = int(connection.execute(row.returning(signings.c.id)).scalar_one())
    if rows := [{"signing_id": signing_id, **vars(choice), **_columns(fate)} for choice, fate in items]:
        connection.execute(insert(signing_items), rows)
    return signing_id


def take_turn_to_order(connection: Connection, campaign_id: int) -> None:
    connection.execute(select(campaigns.c.id).where(campaigns.c.id == campaign_id).with_for_update(key_share=True))


def get(connection: Connection, signing_id: int) -> Signing | None:
    return first(Signing, connection.execute(_SIGNINGS.where(signings.c.id == signing_id)))


def of_campaign(connection: Connection, campaign_id: int) -> list[Signing]:
    """Oldest first."""
    return every(Signing, connection.execute(_SIGNINGS.where(signings.c.campaign_id == campaign_id)))


def unfinished(connection: Connection) -> list[Signing]:
    """Of every office, oldest first."""
    waiting = select(signing_items.c.signing_id).where(_WAITING)
    return every(Signing, connection.execute(_SIGNINGS.where(signings.c.id.in_(waiting))))


def counts(connection: Connection, signing_id: int) -> dict[State, int]:
    query = select(signing_items.c.state, func.count()).where(signing_items.c.signing_id == signing_id)
    return {state: count for state, count in connection.execute(query.group_by(signing_items.c.state))}


def items(connection: Connection, signing_id: int) -> list[Item]:
    """In the order of the campaign's list."""
    query = (
        select(signing_items, vessels.c.registration_no, vessels.c.name)
        .join(vessels)
        .where(signing_items.c.signing_id == signing_id)
        .order_by(vessels.c.key, signing_items.c.number)
    )
    return [
        Item(Choice(row.vessel_id, row.number, row.reviewed), row.registration_no, row.name, _fate(row))
        for row in connection.execute(query)
    ]


def claim(connection: Connection, signing_id: int, choice: Choice) -> bool:
    """Whether it still waits. If so, it is this transaction's alone."""
    query = select(signing_items.c.number).where(*_of(signing_id, choice), _WAITING)
    return connection.scalar(query.with_for_update()) is not None


def settle(connection: Connection, signing_id: int, choice: Choice, fate: Fate) -> None:
    connection.execute(update(signing_items).where(*_of(signing_id, choice), _WAITING).values(_columns(fate)))


def issuer(connection: Connection, signing: Signing) -> Account:
    """The account cannot be changed until the transaction ends."""
    query = select(users).where(users.c.id == signing.user_id).with_for_update(read=True)
    found = first(Account, connection.execute(query))
    assert found
    return found


def _of(signing_id: int, choice: Choice) -> tuple[ColumnElement[bool], ...]:
    item = signing_items.c
    return item.signing_id == signing_id, item.vessel_id == choice.vessel_id, item.number == choice.number


def _columns(fate: Fate) -> dict[str, Any]:
    return {
        "state": fate.state,
        "reason": [fate.reason.zh, fate.reason.en] if fate.reason else None,
        "warnings": [[warning.zh, warning.en] for warning in fate.warnings],
        "certificate_no": fate.certificate_no,
    }


def _fate(row: Any) -> Fate:
    reason = Text(*row.reason) if row.reason else None
    return Fate(row.state, reason, [Text(*warning) for warning in row.warnings], row.certificate_no)
