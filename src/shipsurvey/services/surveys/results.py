"""Surveys and the steps taken in them, as commands and the API give them."""

from datetime import date
from typing import Any

from pydantic import Field

from shipsurvey.calculations import gate
from shipsurvey.calculations.core.results import Assessment
from shipsurvey.domain import events as ev
from shipsurvey.domain.results import Matter, Standing
from shipsurvey.results import Result, Worded
from shipsurvey.services.certificates.results import Files, HeldPaper, Paper
from shipsurvey.services.designs.results import Origin
from shipsurvey.services.fleet.results import VesselStanding
from shipsurvey.services.mending.results import Correction


class Survey(Result):
    vessel_id: int
    number: int
    rulebook: str
    kind: str
    stage: str
    place: str
    applied_on: date


class SurveyInHand(Survey):
    registration_no: str
    name: str
    booked_on: date | None
    surveyor: str | None


class Job(SurveyInHand):
    """A line of a person's queue. Where it stands for a campaign, the survey that it names is the most urgent."""

    task: str
    text: Worded
    step: str = Field(description="The step, or joint form, to take next.")
    due: date | None = Field(description="The first of the office's deadline, the booked day and the window's close.")
    overdue: bool
    campaign: int | None
    campaign_name: str | None
    surveys: int = Field(description="More than 1 where it stands for a campaign.")
    tasks: dict[str, int] = Field(description="How many of those surveys have each task.")


class BookedSurvey(SurveyInHand):
    clash: bool = Field(description="The surveyor is booked at another place that day.")


class VesselSurvey(Survey):
    office: str = Field(description="The code of the office that carries it out.")


class Vessel(VesselStanding):
    details: dict[str, Any]
    owner: str | None
    office: str = Field(description="The code of its home office.")
    surveys: list[VesselSurvey]
    certificates: list[HeldPaper]


class NewlyRegistered(Vessel):
    warnings: list[Worded] = Field(description="That it may be a duplicate, or outside its rulebook's scope.")


class Booking(Result):
    surveyor: str
    day: date
    place: str


class Deadline(Result):
    kind: str
    clause: str
    due: date
    provisional: bool
    met_on: date | None
    stopped_on: date | None = Field(description="A withdrawal or a return ended it, after it had been missed.")


class Document(Result):
    name: str
    text: Worded
    required: bool
    held: bool
    files: list[ev.Attachment]


class Answered(Result):
    result: ev.Result
    note: str
    attachments: list[ev.Attachment]


class Item(Result):
    id: str
    clause: str
    text: Worded
    answer: Answered | None


class Obstacle(Result):
    kind: gate.Kind
    target: str = Field(description="As a waiver or a confirmation names it.")
    clause: str
    text: Worded


class Basis(Result):
    clause: str
    text: Worded


class Proposal(Result):
    """What signing would do."""

    new_certificate: bool
    counts_as: str = Field(description="The kind of survey that it is dated as.")
    basis: list[Basis] = Field(description="Why the dates are what they are.")
    standing: Standing
    closes: list[Matter]
    leaves_open: list[Matter]
    confirmed_on_paper: int | None = Field(description="How many checks were not computed. Null with no assessment.")
    warnings: list[Worded]


class SurveyInFull(VesselSurvey):
    booking: Booking | None
    deadlines: list[Deadline]
    documents: list[Document]
    sent_particulars: list[ev.Attachment] = Field(description="The applicant's workbook, then the files that it names.")
    checklist: list[Item]
    assessment: Assessment | None
    origin: Origin | None = Field(description="The design or sister that the assessment was started from.")
    obstacles: list[Obstacle]
    entrustment: str | None = Field(description="The reference of the home office's letter.")
    proposal: Proposal | None
    warnings: list[Worded]
    steps: list[str] = Field(description="What the caller could do next.")
    joint_steps: list[str] = Field(description="The forms that take two of them at once.")


class Outcome(Result):
    vessel_id: int
    registration_no: str
    survey: int | None
    stage: str | None
    certificate: Paper | None
    files: Files
    warnings: list[Worded]
    standing: Standing
    correction: Correction | None = Field(description="What a correction did, or with `dry_run` would do.")


class Visit(Result):
    vessel_id: int
    registration_no: str
    name: str
    next_kind: str
    opens: date
    closes: date


class Trip(Result):
    """On any day from `first` to `last`, the window of each of these vessels is open."""

    first: date
    last: date
    vessels: list[Visit]
