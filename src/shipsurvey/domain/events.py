"""What can happen to a vessel. These models are the stored format: add fields with defaults, and never remove one."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import cache
from typing import Annotated, Any, Literal, get_args

from pydantic import Field

from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.details import Details as Details
from shipsurvey.domain.terms import Reason, Term
from shipsurvey.reading.validation import Strict
from shipsurvey.text import Lang, Text

FORMAT_VERSION = 3

Result = Literal["pass", "fail", "not_applicable"]
Occasion = Literal["casualty", "change", "area", "alteration", "condition", "reinstatement", "other"]
Verdict = Literal["pass", "fail"]
Signing = Literal["signed", "absent", "refused"]
WaiverKind = Literal["equivalent", "exemption", "voyage"]


@dataclass(frozen=True, slots=True)
class Person:
    id: int
    name: str


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    sha256: str
    media_type: str


@dataclass(frozen=True, slots=True)
class Answer:
    result: Result
    note: str = ""
    attachments: tuple[Attachment, ...] = ()


@dataclass(frozen=True, slots=True)
class Figure:
    """One for the certificate's face that was not computed here, and the approved document that gives it."""

    value: float
    document: str


class Paper(Strict):
    """One version of a certificate, as issued. `files` holds the hash of its signed PDF in each language."""

    number: str
    version: int
    kind: Literal["full", "temporary"]
    token: str
    office_id: int
    issuer: Person
    files: dict[Lang, str] = {}
    uncomputed: int | None = None
    """How many checks of the assessment behind it were not computed. None with no assessment, and in format 1."""


class Origin(Strict):
    """The design or the sister from which particulars were started, with the hashes of its own."""

    design: int | None = None
    vessel: int | None = None
    name: str
    reference: str
    """The design's approving document, or the sister's registration number."""
    particulars: str
    files: dict[str, str] = {}


class Event(Strict):
    type: str
    on: date
    """The day on which it takes effect."""
    rulebook: str = ""


class Registered(Event):
    type: Literal["registered"] = "registered"
    details: Details


class Enrolled(Event):
    """The vessel comes under a rulebook, and so has a cycle of surveys under it."""

    type: Literal["enrolled"] = "enrolled"
    edition: str
    facts: dict[str, Any] = {}


class Amended(Event):
    type: Literal["amended"] = "amended"
    reason: str = ""
    details: dict[str, Any] = {}
    facts: dict[str, Any] = {}
    edition: str | None = None


class LedgerRead(Event):
    """A certificate that was issued elsewhere, as a ledger's row or the paper itself gives it."""

    type: Literal["ledger_read"] = "ledger_read"
    as_of: date
    term: Term | None
    """As it was worked out then. The standing works it afresh from these dates and the vessel's present facts."""
    valid_until: date | None = None
    """Format 1 has it in `term` alone."""
    certificate_no: str | None = None
    issued_on: date | None = None
    last_survey_on: date | None = None
    last_survey_kind: SurveyKind | None = None
    assumed_through: date | None = None
    """The ledger showed no surveys, so windows that closed up to this day were taken as met."""
    next_anniversary: date | None = None
    intermediate_on: date | None = None
    special: bool = False
    extended_until: date | None = None
    temporary_until: date | None = None
    document: str = ""
    """The paper that was transcribed, where it was not a ledger."""

    @property
    def expires(self) -> date | None:
        return self.valid_until or (self.term.expires if self.term else None)


class SurveyEvent(Event):
    survey: int


CHANGE_OF_HANDS = frozenset(("owner", "home_port", "office_id"))
"""The changes that need the home office's release."""


class Applied(SurveyEvent):
    type: Literal["survey_applied"] = "survey_applied"
    kind: SurveyKind
    office_id: int = 0
    occasion: Occasion | None = None
    new_build: bool = False
    work_starts_on: date | None = None
    changes: dict[str, Any] = {}
    documents: dict[str, tuple[Attachment, ...]] = {}
    place: str = ""
    note: str = ""
    entrustment: str = ""
    """The reference of the home office's letter, as a visited office was shown it."""

    @property
    def changes_hands(self) -> bool:
        return not CHANGE_OF_HANDS.isdisjoint(self.changes)


class Moved(SurveyEvent):
    """A survey goes from one stage to the next."""

    type: Literal[
        "documents_requested",
        "documents_supplied",
        "survey_accepted",
        "survey_refused",
        "survey_withdrawn",
        "vessel_arrived",
        "survey_started",
        "survey_passed",
        "survey_failed",
        "survey_returned",
        "survey_approved",
        "file_transferred",
    ]
    by: Person
    note: str = ""
    place: str = ""
    documents: dict[str, tuple[Attachment, ...]] = {}
    clears: tuple[int, ...] = ()
    withdraws_certificate: bool = False
    files: dict[Lang, str] = {}
    """The written notice or the signed checklist, as made that day."""


class Booked(SurveyEvent):
    type: Literal["survey_booked"] = "survey_booked"
    surveyor: Person
    place: str
    day: date


class Answered(SurveyEvent):
    type: Literal["items_answered"] = "items_answered"
    by: Person
    answers: dict[str, Answer]
    wording: dict[str, Text] = {}
    """Of the items that were failed."""


class Acknowledged(SurveyEvent):
    """The owner was shown the answers and the surveyor's verdict, and signed on a screen; or why they did not."""

    type: Literal["owner_acknowledged"] = "owner_acknowledged"
    by: Person
    outcome: Signing
    verdict: Verdict
    name: str = ""
    strokes: tuple[tuple[int, ...], ...] = ()
    """As `handwriting` draws them."""


class Assessed(SurveyEvent):
    """Particulars were evaluated. They, their files and the report are stored under these hashes."""

    type: Literal["assessed"] = "assessed"
    by: Person
    verdict: str
    particulars: str
    report: str
    files: dict[str, str] = {}
    facts: dict[str, Any] = {}
    failed: tuple[str, ...] = ()
    """The checks that were failed."""
    origin: Origin | None = None
    at_odds: tuple[str, ...] = ()
    """The inputs that contradicted each other."""


class Copied(SurveyEvent):
    """A surveyor copies figures for the certificate's face from an approved document."""

    type: Literal["figures_copied"] = "figures_copied"
    by: Person
    figures: dict[str, float | str]
    document: str


class Consented(SurveyEvent):
    """The home office entrusts a survey to another, or releases the vessel to a new owner or office."""

    type: Literal["survey_entrusted", "vessel_released"]
    by: Person
    office_id: int
    reference: str = ""


class Confirmed(SurveyEvent):
    """A surveyor vouches for checks that the particulars could not decide."""

    type: Literal["checks_confirmed"] = "checks_confirmed"
    by: Person
    checks: tuple[str, ...]
    document: str


class Waived(SurveyEvent):
    type: Literal["waived"] = "waived"
    kind: WaiverKind
    target: str
    clause: str
    shortfall: str = ""
    """The figures that were excused. The waiver does not stretch to different ones."""
    authority: str
    reference: str
    reason: str
    until: date | None = None


class Certified(Event):
    """A survey's outcome is signed: a certificate is issued, or the one in hand is endorsed."""

    type: Literal["certified"] = "certified"
    survey: int | None = None
    kind: SurveyKind
    counts_as: SurveyKind
    completed_on: date
    term: Term
    basis: tuple[Reason, ...] = ()
    done: tuple[str, ...] = ()
    """The recurring surveys that this one included."""
    closes: tuple[str, ...] | None = None
    """The matters that it examined. Format 1 has only `restores` and `clears`: its grounds and time-limited items."""
    restores: tuple[int, ...] = ()
    clears: tuple[int, ...] = ()
    relies_on: tuple[int, ...] = ()
    """The waivers without which it could not have been signed."""
    copied: dict[str, Figure] = {}
    details: dict[str, Any] = {}
    facts: dict[str, Any] = {}
    assessment: int | None = None
    remarks: str = ""
    supplements: tuple[str, ...] = ()
    paper: Paper | None = None


class Reissued(Event):
    """A replacement for a lost or miswritten certificate, with the same dates."""

    type: Literal["reissued"] = "reissued"
    reason: str
    paper: Paper | None = None


class TemporaryIssued(Event):
    type: Literal["temporary_certificate_issued"] = "temporary_certificate_issued"
    survey: int | None = None
    purpose: str
    until: date
    replaces: bool
    restrictions: str = ""
    paper: Paper | None = None


class Extended(Event):
    type: Literal["extended"] = "extended"
    until: date
    term: Term | None = None
    recurring: str | None = None
    """Set in place of `term` when a shaft or other recurring survey is put off."""
    months: int = 0
    reason: str = ""
    paper: Paper | None = None


class ConditionImposed(Event):
    type: Literal["condition_imposed"] = "condition_imposed"
    due: date
    text: str = ""


class ConditionCleared(Event):
    type: Literal["condition_cleared"] = "condition_cleared"
    condition: int
    note: str = ""


class Invalidated(Event):
    type: Literal["invalidated"] = "invalidated"
    ground: str
    final: bool
    note: str = ""


class Tied(Event):
    """A ground was entered after the survey that dealt with it. It ends on the day that survey was signed."""

    type: Literal["ground_tied"] = "ground_tied"
    ground: int
    survey: int
    note: str


class Serviced(Event):
    """The last day on which something recurring was done, where no survey in the register shows it."""

    type: Literal["serviced"] = "serviced"
    kind: str
    note: str = ""


class Corrected(Event):
    """Strikes out an earlier entry. It takes effect on that entry's day, and both stay in the history."""

    type: Literal["corrected"] = "corrected"
    target: int
    reason: str


class Restored(Event):
    """Undoes a striking out: the entry counts again, as if it had never been struck."""

    type: Literal["restored"] = "restored"
    target: int
    reason: str


Mendable = LedgerRead | Amended | Invalidated | ConditionImposed | ConditionCleared | Serviced
"""What a person can give the right values for."""
Reworkable = Certified | Extended | ConditionCleared | Tied
"""Decisions that follow from earlier dates."""


class Mended(Event):
    """Gives an earlier entry its right values. That entry stays in the history as it was written."""

    type: Literal["mended"] = "mended"
    target: int
    reason: str
    right: dict[int, Annotated[Mendable, Field(discriminator="type")]]
    """The target as it should have been, and any entry that recorded the same thing under another rulebook."""
    reworked: dict[int, Annotated[Reworkable, Field(discriminator="type")] | None] = {}
    """Every decision that now differs from what was recorded; None if it cannot stand. The last mend's are complete."""
    misdated: tuple[str, ...] = ()
    """The tokens of all the papers that print a date which is now known to be wrong."""
    undoes: int | None = None
    """The mend whose values this one takes back."""


class Unenrolled(Event):
    """The vessel was put under this rulebook in error. Nothing that was recorded under it until now counts."""

    type: Literal["enrolment_withdrawn"] = "enrolment_withdrawn"
    reason: str
    instead: str = ""
    """The rulebook that took its place."""


class Successor(Strict):
    """The vessel into which a duplicate was merged, as it stood then."""

    registration_no: str
    certificates: dict[str, str | None]
    """The number of the one that was kept under each rulebook, where it has a number."""
    tokens: tuple[str, ...] = ()
    """The duplicate's papers that went with it."""


class Deregistered(Event):
    """The registration was made in error. The vessel is off the register for all days, but keeps its history."""

    type: Literal["registration_withdrawn"] = "registration_withdrawn"
    reason: str
    merged_into: int | None = None
    """The vessel of which this one was a duplicate."""
    of_import: int | None = None
    """The import that added it, and was withdrawn."""
    successor: Successor | None = None


PaperEvent = Certified | Reissued | TemporaryIssued | Extended
Correction = Corrected | Restored | Mended | Unenrolled


class Carried(Event):
    """In a merge, the duplicate's certificate takes the place of the survivor's. It comes with all that it rests on."""

    type: Literal["certificate_carried"] = "certificate_carried"
    certificate_no: str | None
    tokens: tuple[str, ...]
    """Of its versions. Earlier certificates stay with the duplicate."""
    decisions: tuple[PaperEvent, ...]
    granted: Term | None
    rests_on_ledger: bool
    """The reading is then the entry before this one."""
    begun_on: date | None
    renewals: int | None
    put_off: dict[str, list[Extended]]
    assessment: Assessed | None
    copied: dict[str, Figure]


class Merged(Event):
    """A duplicate is merged into this vessel. The entries from `first_entry` up to this one are what it brought."""

    type: Literal["merged"] = "merged"
    duplicate: int
    numbers: tuple[str, ...]
    """The duplicate's registration number, and then those of any that had been merged into it."""
    reason: str
    first_entry: int
    taken: tuple[str, ...] = ()
    """The rulebooks under which the duplicate's certificate was kept."""
    misdated: tuple[str, ...] = ()
    """The tokens of the duplicate's papers that print a wrong date."""


@dataclass(frozen=True, slots=True)
class Recorded:
    sequence: int
    event: Event
    author: str = ""
    recorded_at: datetime | None = None


@cache
def _models() -> dict[str, type[Event]]:
    models = [*Event.__subclasses__(), *SurveyEvent.__subclasses__()]
    return {name: model for model in models for name in get_args(model.model_fields["type"].annotation)}


def load(kind: str, data: str) -> Event:
    return _models()[kind].model_validate_json(data)


def dump(event: Event) -> str:
    return event.model_dump_json()
