"""Duplicates and merges, as commands and the API give them."""

from datetime import date

from pydantic import Field

from shipsurvey.domain.likeness import Match
from shipsurvey.results import Result, Worded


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
