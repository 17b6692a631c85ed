"""Vessels, their histories and the fleet's lists, as commands and the API give them."""

from datetime import date, datetime
from typing import Any

from pydantic import Field

from shipsurvey.domain.results import Obligation, Standing, Status
from shipsurvey.results import Result, Worded


class Named(Result):
    vessel_id: int
    registration_no: str
    name: str
    rulebook: str


class VesselStanding(Standing):
    """Under the vessel's first rulebook."""

    id: int
    registration_no: str
    name: str
    on: date
    other_certificates: list[Standing] = Field(description="Under its other rulebooks. Each must be in force too.")
    doubt: Worded | None = Field(description="If set, it is not confirmed that it may operate, even if it is in force.")


class FleetRow(Named):
    status: Status
    valid_until: date | None
    next_kind: str | None
    opens: date | None
    closes: date | None
    home_port: str | None
    owner: str | None
    certificate_no: str | None


class FoundOwner(Result):
    id: int
    name: str
    reference: str
    phone: str
    other_phones: str


class Matches(Result):
    owners: list[FoundOwner]
    more_owners: bool = Field(description="Only ten are given; type more of the name or number.")
    vessels: list[FleetRow]
    next: int | None = Field(description="The following `page` of vessels.")


class Due(Obligation, Named):
    days_left: int


class Month(Result):
    month: str = Field(description="Such as 2027-04.")
    windows: int = Field(description="How many close in it.")


class Desk(Result):
    counts: dict[Status, int]
    load: list[Month]


class Entry(Result):
    sequence: int
    type: str
    on: date = Field(description="The day on which it takes effect.")
    recorded_at: datetime
    author: str
    data: dict[str, Any] = Field(description="The event as it is stored. Its fields depend on its type.")


class HistoryEntry(Entry):
    author_name: Worded
    text: Worded
    struck: bool
    mended: Worded | None = Field(description="What it says now, if it has been mended or worked again.")


class Event(Entry):
    cursor: str
    vessel_id: int
    registration_no: str
    hash: str
