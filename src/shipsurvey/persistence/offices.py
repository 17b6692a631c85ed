"""Offices, and what each has set for itself."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from sqlalchemy import Connection, func, insert, select, update

from shipsurvey.domain.working_days import WorkingDays
from shipsurvey.persistence.querying import every
from shipsurvey.persistence.tables import offices
from shipsurvey.text import Lang, Text


@dataclass(frozen=True)
class Office:
    id: int
    code: str
    name: str
    name_en: str
    place: str
    email: str
    phone: str
    lang: Lang
    confirmed: list[str]
    """The editions whose borrowed regime it has adopted."""
    calendar: dict[str, bool]
    mapping: dict[str, str]
    public_phone: str
    public_lookup: bool

    @property
    def title(self) -> Text:
        return Text(self.name or self.code, self.name_en or self.name or self.code)

    @cached_property
    def working_days(self) -> WorkingDays:
        return WorkingDays({date.fromisoformat(day): worked for day, worked in self.calendar.items()})


def by_id(connection: Connection) -> dict[int, Office]:
    return {office.id: office for office in every(Office, connection.execute(select(offices).order_by(offices.c.id)))}


def add(connection: Connection, details: Mapping[str, str]) -> None:
    connection.execute(insert(offices).values(dict(details)))


def change_details(connection: Connection, office_id: int, details: Mapping[str, str]) -> None:
    _set(connection, office_id, **details)


def set_confirmed(connection: Connection, office_id: int, editions: list[str]) -> None:
    _set(connection, office_id, confirmed=editions)


def set_mapping(connection: Connection, office_id: int, mapping: dict[str, str]) -> None:
    _set(connection, office_id, mapping=mapping)


def set_public_lookup(connection: Connection, office_id: int, is_open: bool) -> None:
    _set(connection, office_id, public_lookup=is_open)


def set_working_day(connection: Connection, office_id: int, day: date, working: bool | None) -> None:
    """None takes the day out. The calendar is edited in place, so that another day set at the same moment stays."""
    others = offices.c.calendar.op("-")(day.isoformat())
    own = func.jsonb_build_object(day.isoformat(), working)
    _set(connection, office_id, calendar=others if working is None else others.op("||")(own))


def _set(connection: Connection, office_id: int, **values: object) -> None:
    connection.execute(update(offices).where(offices.c.id == office_id).values(values))
