"""The main answers, described for OpenAPI. A test holds the real ones to these."""

from datetime import date, datetime
from typing import Any, Generic, Literal, TypeVar

from pydantic import BaseModel, Field

from shipsurvey.domain.certificates import State
from shipsurvey.domain.matters import Kind
from shipsurvey.domain.standing import Status

T = TypeVar("T")


class Failure(BaseModel):
    error: str
    clause: str | None


class Listed(BaseModel, Generic[T]):
    items: list[T]
    next: int | str | None


class Window(BaseModel):
    kind: str
    opens: date
    closes: date


class Obligation(BaseModel):
    kind: str
    opens: date | None
    due: date
    party: Literal["owner", "office"]
    number: int | None = Field(description="The time-limited item or the survey that it belongs to.")
    clause: str
    text: str
    provisional: bool = Field(description="The year's make-up working days are not known yet.")


class Reason(BaseModel):
    code: str
    clause: str
    text: str
    since: date | None


class Matter(BaseModel):
    id: str
    kind: Kind
    clause: str
    text: str
    since: date
    until: date | None = Field(description="The last day on which it may stand.")
    lapses_from: date | None = Field(description="The day from which it puts the certificate out of force.")
    entry: int | None = Field(description="Its number in the history.")
    survey: int | None = Field(description="The survey at which it arose.")


class Standing(BaseModel):
    rulebook: str
    status: Status
    in_force: bool
    valid_until: date | None
    next_survey: Window | None
    obligations: list[Obligation]
    reasons: list[Reason]
    matters: list[Matter]
    needs: str | None = Field(description="The kind of survey to apply for next.")


class Named(BaseModel):
    vessel_id: int
    registration_no: str
    name: str
    rulebook: str


class FleetRow(Named):
    status: Status
    valid_until: date | None
    next_kind: str | None
    opens: date | None
    closes: date | None
    home_port: str | None
    owner: str | None
    certificate_no: str | None


class Due(Named, Obligation):
    days_left: int


class Notice(Named):
    id: int
    subject: str
    stage: str
    day: date
    raised_on: date
    text: str
    read: bool


class Finding(Named):
    id: int
    kind: Literal["standing", "certificate"]
    found_on: date
    text: str
    about: dict[str, Any] = Field(description="A standing's `was` and `now`, or a certificate's number and version.")
    reasons: list[str]
    settled_on: date | None
    settled_by: str
    note: str


class Survey(BaseModel):
    vessel_id: int
    number: int
    rulebook: str
    kind: str
    stage: str
    place: str
    applied_on: date


class SurveyInFull(Survey):
    booking: dict[str, Any] | None
    deadlines: list[dict[str, Any]]
    documents: list[dict[str, Any]]
    checklist: list[dict[str, Any]]
    assessment: dict[str, Any] | None
    obstacles: list[dict[str, str]]
    entrustment: str | None
    proposal: dict[str, Any] | None = Field(description="The dates that signing would give, and what it would close.")
    warnings: list[str]
    steps: list[str] = Field(description="What the caller could do next.")


class Paper(BaseModel):
    number: str
    version: int
    token: str


class HeldPaper(Paper):
    kind: Literal["full", "temporary"]
    rulebook: str
    issued_on: date
    state: State
    files: dict[str, str] = Field(description="For each language, the SHA-256 under which the PDF is fetched.")


class Vessel(Standing):
    id: int
    registration_no: str
    name: str
    on: date
    other_certificates: list[Standing]
    details: dict[str, Any]
    owner: str | None
    office: str
    surveys: list[Survey]
    certificates: list[HeldPaper]


class Outcome(BaseModel):
    vessel_id: int
    registration_no: str
    survey: int | None
    stage: str | None
    certificate: Paper | None
    files: dict[str, str]
    warnings: list[str]
    standing: Standing


class Event(BaseModel):
    cursor: str
    vessel_id: int
    registration_no: str
    sequence: int
    type: str
    on: date
    recorded_at: datetime
    author: str
    hash: str
    data: dict[str, Any]


class Certificate(BaseModel):
    number: str
    version: int
    latest_version: int
    kind: Literal["full", "temporary", "product"]
    state: State
    status: Status
    in_force: bool
    title: str
    name: str
    registration_no: str | None
    office: str
    issued_on: date
    valid_until: date | None
    endorsements: list[dict[str, str]]
    rests_on: str | None = Field(description="How much of what it certifies was computed.")
    as_of: datetime
    from_replica: bool


class Verdict(BaseModel):
    unaltered: bool
    issued_by_office: bool
    in_force: bool
    superseded: bool
    certificate: Certificate | None
