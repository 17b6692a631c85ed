"""Corrections and imports, as commands and the API give them."""

from datetime import date, datetime

from pydantic import Field

from shipsurvey.domain.results import Standing
from shipsurvey.results import Result, Worded


class Changed(Result):
    label: Worded
    was: Worded
    now: Worded


class Effect(Result):
    before: Standing | None = Field(description="Null where the vessel was not under the rulebook.")
    after: Standing | None
    in_words_before: Worded
    in_words_after: Worded


class Correction(Result):
    saved: bool = Field(description="False after a dry run.")
    seen: str = Field(description="Send it back as `seen`, and nothing is saved unless it is what was previewed.")
    entry: Worded | None = Field(description="The entry that is corrected.")
    changes: list[Changed]
    could_operate: bool
    may_operate: bool
    alarm: Worded | None = Field(description="Set if the vessel stops or starts being allowed to operate.")
    effects: list[Effect] = Field(description="One for each rulebook.")
    notes: list[Worded] = Field(description="What becomes of later surveys, and of signed papers.")
    needs_issuer: bool


class Import(Result):
    id: int
    file: str = Field(description="Blank for an import by a release that kept no list of them.")
    on: date
    imported_at: datetime
    author: str
    author_name: Worded
    added: int
    updated: int
    unchanged: int | None
    rejected: int | None
    withdrawn_at: datetime | None
    withdrawn_by: str
    reason: str


class Affected(Result):
    vessel_id: int
    registration_no: str
    name: str
    text: Worded


class ImportWithdrawal(Result):
    id: int
    saved: bool = Field(description="False after a dry run.")
    seen: str = Field(description="Send it back as `seen`, and nothing is saved unless it is what was previewed.")
    taken_off: int = Field(description="Vessels that it had added.")
    reverted: int = Field(description="Other vessels, whose changes are undone.")
    contacts: int = Field(description="Other vessels, whose owners' contacts go back to what they were.")
    owners_removed: int
    stopping: int = Field(description="Of the reverted, those that may no longer operate.")
    starting: int = Field(description="Of the reverted, those that may operate again.")
    needs_issuer: bool
    kept: list[Affected] = Field(description="Those that stay as they are, each with the reason.")
    changes: list[Affected] = Field(description="The first 100 reverted; those that stop or start come first.")
    removals: list[Affected] = Field(description="The first 100 taken off.")
    notes: list[Worded]
