"""Certificates and product tests, as commands and the API give them."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.calculations.core import results as calculations
from shipsurvey.domain.certificates import State
from shipsurvey.domain.results import Status
from shipsurvey.results import Result, Worded

Files = Annotated[dict[str, str], Field(description="For each language, the SHA-256 under which the PDF is fetched.")]


class Paper(Result):
    number: str
    version: int
    token: str = Field(description="Its verification code.")


class HeldPaper(Paper):
    kind: Literal["full", "temporary"]
    files: Files
    rulebook: str
    issued_on: date
    state: State


class Endorsement(Result):
    what: Worded
    on: date


class Successor(Result):
    registration_no: str
    certificate_no: str | None


class Certificate(Result):
    """What anyone who holds the paper may be told."""

    number: str
    version: int
    latest_version: int
    kind: Literal["full", "temporary", "product"]
    state: State
    replaced_by: Successor | None = Field(description="Set where a merge of two records replaced it.")
    status: Status
    in_force: bool
    doubt: Worded | None = Field(description="If set, it is in force, but the vessel is not confirmed to operate.")
    title: Worded
    name: str
    registration_no: str | None
    office: Worded
    issued_on: date
    valid_until: date | None
    endorsements: list[Endorsement]
    rests_on: Worded | None = Field(description="How much of what it certifies was computed.")
    misdated: Worded | None = Field(description="Set if the paper prints a date that has since been corrected.")
    borrowed_regime: Worded | None
    as_of: str = Field(json_schema_extra={"format": "date-time"})
    from_replica: bool


class Verdict(Result):
    unaltered: bool
    issued_by_office: bool
    in_force: bool
    superseded: bool
    certificate: Certificate | None


class Product(Result):
    id: int
    kind: str
    tested_on: date
    verdict: calculations.Verdict
    number: str | None = Field(description="Of its certificate, once that is issued.")
    token: str | None
    withdrawn_on: date | None
    maker: str
    serial: str
    test_no: str


class ProductInFull(Product):
    report: calculations.Assessment


class Key(Result):
    fingerprint: str
