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
    public_phone: str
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
    access: str | None = Field(description="none, invited, account or disabled.")
    in_doubt: bool = Field(description="The vessels may be those of two people of one name.")


class EntryLink(Result):
    url: str = Field(description="It works once, and is not shown again.")
    expires_at: datetime
    name: str
    login: str | None = Field(description="Null if the owner has yet to choose one.")
    owner_id: int | None
    phone: str
    sent_by: list[str] = Field(description="The channels by which a link is also being sent.")


class Invitations(Result):
    invited: list[EntryLink]
    in_doubt: list[Owner] = Field(description="Not invited until a clerk has settled whose the vessels are.")
    already_invited: int
    unreachable: int = Field(description="Left out of a round that is only sent, for want of an address.")
    remaining: int = Field(description="Beyond the limit of one request.")


class Revoked(Result):
    revoked: int


class Login(Result):
    login: str


class Added(Login):
    invitation: str | None = Field(description="If no password was given, the link by which they choose one.")


class Person(Login):
    name: str
    roles: list[str]
    owner_id: int | None


class Account(Person):
    active: bool
    office: str | None
    email: str
    phone: str


class HeldToken(Result):
    id: int
    kind: str
    name: str
    created_at: datetime


class Me(Person):
    tokens: list[HeldToken]


class Secret(Result):
    token: str | None
