"""Lists of surveys: those in hand, and those that are booked."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection, select

from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import surveys, users, vessels
from shipsurvey.persistence.vessels import NAMING

_LISTED = select(surveys, *NAMING, users.c.name.label("surveyor")).join(vessels)
_ITS_SURVEYOR = users.c.id == surveys.c.user_id


@dataclass(frozen=True)
class SurveyRow:
    vessel_id: int
    registration_no: str
    name: str
    home_port: str | None
    number: int
    rulebook: str
    office_id: int
    kind: str
    stage: str
    applied_on: date
    place: str
    booked_on: date | None
    user_id: int | None
    surveyor: str | None


@dataclass(frozen=True)
class Booking(SurveyRow):
    booked_on: date
    user_id: int
    surveyor: str


def in_hand(connection: Connection, office_id: int, limit: int, offset: int = 0) -> list[SurveyRow]:
    """The office's own, and those that others are carrying out on its vessels. Oldest first."""
    away = (vessels.c.office_id == office_id) & (surveys.c.stage != "certified")
    query = (
        _LISTED.outerjoin(users, _ITS_SURVEYOR)
        .where((surveys.c.office_id == office_id) | away, surveys.c.pending)
        .order_by(surveys.c.applied_on, surveys.c.vessel_id, surveys.c.number)
    )
    return every(SurveyRow, connection.execute(query.offset(offset).limit(limit)))


def open_of(connection: Connection, vessel_ids: Iterable[int]) -> list[SurveyRow]:
    query = _LISTED.outerjoin(users, _ITS_SURVEYOR).where(among(surveys.c.vessel_id, vessel_ids))
    query = query.where(surveys.c.pending, surveys.c.stage != "certified").order_by(surveys.c.number)
    return every(SurveyRow, connection.execute(query))


def booked(connection: Connection, office_id: int, first: date, last: date) -> list[Booking]:
    query = (
        _LISTED.join(users, _ITS_SURVEYOR)
        .where(surveys.c.office_id == office_id, surveys.c.booked_on.between(first, last))
        .where(surveys.c.stage != "withdrawn")
        .order_by(surveys.c.booked_on, users.c.name, vessels.c.key)
    )
    return every(Booking, connection.execute(query))
