"""Offices, owners and accounts, as commands and the API give them."""

from datetime import datetime

from pydantic import Field

from shipsurvey.results import Result
from shipsurvey.text import Lang


class Office(Result):
    name: str
    code: str
    name_en: str
    place: str
    email: str
    phone: str
    lang: Lang
    public_lookup: bool
    confirmed: list[str] = Field(description="The editions whose borrowed regime it has adopted.")
    calendar: dict[str, bool] = Field(description="The days that it works, or does not, against the national calendar.")


class Owner(Result):
    id: int
    name: str
    reference: str
    email: str
    phone: str
    other_phones: str
    address: str
    lang: Lang


class Login(Result):
    login: str


class Person(Login):
    name: str
    roles: list[str]
    owner_id: int | None


class Account(Person):
    active: bool
    office: str | None


class HeldToken(Result):
    id: int
    kind: str
    name: str
    created_at: datetime


class Me(Person):
    tokens: list[HeldToken]


class Secret(Result):
    token: str | None
