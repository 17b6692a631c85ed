"""A vessel in brief, and the links to one, as commands and the API give them."""

from datetime import date, datetime
from typing import Literal

from pydantic import Field

from shipsurvey.domain.results import Status, Window
from shipsurvey.results import Result, Worded

Answer = Literal["yes", "restricted", "by_ledger", "unconfirmed", "no"]
Source = Literal["signed", "ledger", "none"]
LinkState = Literal["live", "expired", "revoked", "sold"]


class Remark(Result):
    text: Worded
    clause: str = ""


class CertificateInBrief(Result):
    rulebook: str
    title: Worded
    number: str | None
    status: Status
    in_force: bool
    valid_until: date | None
    next_survey: Window | None
    source: Source = Field(description="Signed in this register, or read from a ledger.")
    reasons: list[Remark] = Field(description="The first decides the status.")
    restrictions: list[Remark] = Field(description="The area, a temporary certificate's limits, and open matters.")
    record: list[Remark] = Field(description="What the dates rest on, and what is not known.")


class Detail(Result):
    label: Worded
    value: Worded


class HeldFile(Result):
    number: str
    files: dict[str, str] = Field(description="For each language, the SHA-256 under which the PDF is fetched.")


class Summary(Result):
    registration_no: str
    name: str
    office: Worded
    as_of: datetime
    answer: Answer = Field(description="May it operate? Only `yes` is without a reservation.")
    verdict: Worded
    certificates: list[CertificateInBrief]
    details: list[Detail] = Field(description="As on the certificate's face. The public is given none.")
    documents: list[HeldFile] = Field(description="The signed certificates in hand. The public is given none.")


class SharedSummary(Summary):
    expires_at: datetime


class Switch(Result):
    open: bool


class Link(Result):
    id: int
    label: str
    created_at: datetime
    expires_at: datetime
    state: LinkState


class MadeLink(Link):
    url: str | None = Field(description="Given once. It is not stored, so a repeated request gives null.")
