"""The records and photos that were made offline, and the vessels that a phone takes along."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.querying import among, every, first
from shipsurvey.persistence.tables import campaigns, field_photos, field_records, owners, users, vessels

State = Literal["entered", "already_known", "conflict", "overruled", "answers_only", "set_aside"]
"""The last three are a conflict's ends: the record was entered whole, without its verdict, or not at all."""


class Row(NamedTuple):
    id: str
    campaign_id: int
    user_id: int
    surveyor: str
    content: dict[str, Any]
    received_at: datetime
    state: State
    vessel_id: int | None
    number: int | None
    conflicts: list[dict[str, Any]]
    checked: int
    """How long the vessel's history was when the conflicts were found."""
    settled_on: date | None
    settled_by: str
    reason: str


_ROWS = (
    select(field_records, users.c.name.label("surveyor"))
    .join(users, users.c.id == field_records.c.user_id)
    .order_by(field_records.c.received_at, field_records.c.id)
)


def claim(connection: Connection, record_id: str, **details: object) -> bool:
    """False if it has been received before. A second request waits here until the first has ended."""
    added = insert(field_records).values(id=record_id, state="conflict", **details).on_conflict_do_nothing()
    return connection.scalar(added.returning(field_records.c.id)) is not None


def get(connection: Connection, record_id: str, *, writing: bool = False) -> Row | None:
    query = _ROWS.where(field_records.c.id == record_id)
    return first(Row, connection.execute(query.with_for_update(of=field_records) if writing else query))


def change(connection: Connection, record_id: str, **changes: object) -> None:
    connection.execute(update(field_records).filter_by(id=record_id).values(changes))


def of_campaign(connection: Connection, campaign_id: int) -> list[Row]:
    return every(Row, connection.execute(_ROWS.where(field_records.c.campaign_id == campaign_id)))


def conflicts_of_campaign(connection: Connection, campaign_id: int) -> list[Row]:
    query = _ROWS.where(field_records.c.campaign_id == campaign_id, field_records.c.state == "conflict")
    return every(Row, connection.execute(query))


def conflicts_of_office(connection: Connection, office_id: int, limit: int) -> list[Row]:
    query = _ROWS.join(campaigns, campaigns.c.id == field_records.c.campaign_id)
    query = query.where(campaigns.c.office_id == office_id, field_records.c.state == "conflict")
    return every(Row, connection.execute(query.limit(limit)))


def conflicts_of_vessels(connection: Connection, vessel_ids: Iterable[int]) -> list[Row]:
    query = _ROWS.where(among(field_records.c.vessel_id, vessel_ids), field_records.c.state == "conflict")
    return every(Row, connection.execute(query))


def of_vessel(connection: Connection, vessel_id: int) -> list[Row]:
    return every(Row, connection.execute(_ROWS.where(field_records.c.vessel_id == vessel_id)))


def add_photo(connection: Connection, user_id: int, sha256: str, media_type: str) -> None:
    row = insert(field_photos).values(user_id=user_id, sha256=sha256, media_type=media_type)
    connection.execute(row.on_conflict_do_nothing())


def photo_types(connection: Connection, user_id: int, digests: Iterable[str]) -> dict[str, str]:
    """Of those among them that this surveyor has sent."""
    photo = field_photos.c
    query = select(photo.sha256, photo.media_type).where(photo.user_id == user_id, among(photo.sha256, digests))
    return {sha256: media_type for sha256, media_type in connection.execute(query)}


def vessels_nearest(connection: Connection, office_id: int, port: str, *, skip: int, limit: int) -> list[int]:
    """An office's vessels, with those of one port first."""
    query = select(vessels.c.id).where(vessels.c.office_id == office_id, ~vessels.c.withdrawn)
    ordered = query.order_by(vessels.c.home_port.is_distinct_from(port), vessels.c.id)
    return list(connection.scalars(ordered.offset(skip).limit(limit)))


def owner_names(connection: Connection, vessel_ids: Iterable[int]) -> dict[int, str]:
    query = select(vessels.c.id, owners.c.name).join(owners, owners.c.id == vessels.c.owner_id)
    return {vessel_id: name for vessel_id, name in connection.execute(query.where(among(vessels.c.id, vessel_ids)))}
