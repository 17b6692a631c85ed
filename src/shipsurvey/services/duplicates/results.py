"""Duplicates and merges, as commands and the API give them."""

from datetime import date

from pydantic import Field

from shipsurvey.domain.likeness import Match
from shipsurvey.domain.merging import Side
from shipsurvey.domain.results import Standing
from shipsurvey.results import Result, Worded
from shipsurvey.services.fleet.results import HistoryEntry, VesselStanding


class Record(Result):
    id: int
    registration_no: str
    name: str


class Marked(Result):
    marked_on: date
    marked_by: str
    note: str


class LikelyDuplicate(Result):
    vessel: Record = Field(description="The one that was registered later.")
    other: Record | None = Field(description="Null for another office's vessel.")
    matches: list[Match]
    why: Worded
    marked: Marked | None = Field(description="Set if the two were marked as different vessels.")


class ComparedDetail(Result):
    field: str
    label: Worded
    survivor: str | None
    duplicate: str | None
    after: str | None
    differs: bool


class Held(Standing):
    certificate_no: str | None
    verdict: Worded


class ComparedCertificates(Result):
    rulebook: str
    title: Worded
    survivor: Held | None = Field(description="Null if it is not under this rulebook.")
    duplicate: Held | None
    after: Held | None = Field(description="Null until `kept` is chosen.")
    is_contested: bool = Field(description="Both hold a certificate, so one must be chosen.")
    kept: Side | None


class Preview(Result):
    survivor: Record
    duplicate: Record
    details: list[ComparedDetail]
    certificates: list[ComparedCertificates]
    obstacles: list[Worded] = Field(description="Why the merge would be refused, each with the way forward.")
    for_an_issuer: list[Worded] = Field(description="Why a clerk may not make it.")
    owners_differ: bool
    version: str = Field(description="Send it as `seen`, and the merge is refused if either record has changed.")


class Merged(Result):
    vessel: VesselStanding = Field(description="The survivor.")
    duplicate: Record
    warnings: list[Worded]


class JointEntry(HistoryEntry):
    vessel_id: int = Field(description="The record whose entry it is.")
    registration_no: str
