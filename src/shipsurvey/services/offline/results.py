"""What a phone is given."""

from datetime import date, datetime

from pydantic import Field

from shipsurvey.domain import events as ev
from shipsurvey.persistence.field_records import State
from shipsurvey.results import Result, Worded
from shipsurvey.services.offline.forms import Choice, FieldRecord


class OfflineItem(Result):
    id: str
    clause: str
    text: Worded
    group: Worded
    if_applicable: bool
    is_matter: bool = Field(description="An open matter. It is answered singly, and n/a only if `if_applicable`.")


class OfflineAnswer(Result):
    result: ev.Result
    note: str


class OfflinePaper(Result):
    name: str
    text: Worded


class OfflineBoat(Result):
    vessel_id: int
    registration_no: str
    name: str
    owner: str | None
    other_numbers: list[str]
    tokens: list[str] = Field(description="How the addresses in its certificates' QR codes end.")
    seen: int = Field(description="How long its history is. A record sends it back.")
    in_force: bool
    standing: Worded
    matters: list[Worded]
    survey: int | None = Field(description="Null if it has none in hand, and would be applied for at the landing.")
    kind: Worded | None
    stage: str | None
    stage_text: Worded | None
    cautions: list[Worded] = Field(description="What the surveyor should know, such as what would stop a pass.")
    papers: list[OfflinePaper] = Field(description="Those still to be seen before it can be accepted.")
    checklist: str | None = Field(description="A key of `checklists`. Null if it is decided, or cannot be known.")
    own_items: list[OfflineItem] = Field(description="They come before those of its checklist.")
    answers: dict[str, OfflineAnswer]


class OfflineBoats(Result):
    boats: list[OfflineBoat]
    checklists: dict[str, list[OfflineItem]]


class OtherVessels(OfflineBoats):
    next: int | None = Field(description="Send it back as `page`. Null after the last page.")
    complete: bool = Field(description="False if the office has more vessels than a phone is given.")


class Conflict(Result):
    kind: str
    about: Worded
    phone: Worded
    office: Worded


class Receipt(Result):
    id: str
    campaign: int
    state: State
    surveyor: str
    text: Worded
    vessel_id: int | None
    survey: int | None
    record: FieldRecord
    conflicts: list[Conflict]
    checked: int
    choices: list[Choice] = Field(description="How the caller may settle it.")
    received_at: datetime
    settled_on: date | None
    settled_by: str
    reason: str


class Received(Receipt):
    now: OfflineBoats = Field(description="The boat as it now stands.")


class OfflineCampaign(OfflineBoats):
    campaign: int
    name: str
    place: str
    first_day: date
    last_day: date
    conflicts: list[Receipt] = Field(description="The caller's own that are not yet settled.")


class StoredPhoto(Result):
    sha256: str
