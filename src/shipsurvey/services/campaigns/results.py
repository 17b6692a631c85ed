"""What commands print and routes return about campaigns."""

from datetime import date
from typing import Literal

from pydantic import Field

from shipsurvey.results import Result, Worded

State = Literal["lacking", "waiting", "under_way", "passed", "done", "failed", "absent", "withdrawn"]


class CampaignSummary(Result):
    campaign: int = Field(description="Its number.")
    name: str
    port: str
    place: str
    first_day: date
    last_day: date
    closed_on: date | None
    vessels: int = Field(description="How many it has taken.")
    counts: dict[State, int] = Field(description="Of surveys. A vessel under two rulebooks may have two.")


class CampaignBoat(Result):
    vessel_id: int
    registration_no: str
    name: str
    rulebook: str
    survey: int
    kind: str
    stage: str
    state: State
    joined: Literal["listed", "rolled", "unlisted"]
    day: date | None
    surveyor: str | None
    rolled_to: int | None = Field(description="The campaign that has taken over an absentee.")
    warning: Worded | None


class VesselAndReason(Result):
    vessel_id: int
    registration_no: str
    name: str
    reason: Worded


class CampaignCandidate(Result):
    vessel_id: int
    registration_no: str
    name: str
    rulebook: str
    closes: date | None = Field(description="The last day of its window.")
    was_absent: bool
    reason: Worded | None = Field(description="Why it cannot be taken. Null if it can.")


class CampaignBoard(CampaignSummary):
    surveyors: list[str]
    boats: list[CampaignBoat]
    not_taken: list[VesselAndReason]


class OpenedCampaign(CampaignBoard):
    repeated: bool = Field(description="The same request had opened it already, and nothing more was done.")


class CampaignChange(Result):
    changed: list[str] = Field(description="Registration numbers.")
    unchanged: list[VesselAndReason]
    warnings: list[Worded]
