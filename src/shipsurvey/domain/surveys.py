"""One survey, from application to the transfer of its file."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain.regime import DeadlineKind, Regime
from shipsurvey.domain.terms import Window
from shipsurvey.domain.words import DEADLINES, REPEATED_DEADLINES, STAGES
from shipsurvey.domain.working_days import WorkingDays
from shipsurvey.errors import Refused
from shipsurvey.text import Text

BEFORE_DECISION = ("applied", "documents_requested", "accepted", "arrived", "started")
AWAITING_SIGNATURE = ("passed", "approved")
OPEN = (*BEFORE_DECISION, *AWAITING_SIGNATURE)

FIRST = ("construction", "initial")
RENEWING = ("renewal", "special")
NEW_TERM = (*FIRST, *RENEWING)
PERIODIC = ("annual", "intermediate")

_STAGE_AFTER = {
    "documents_requested": "documents_requested",
    "documents_supplied": "applied",
    "survey_accepted": "accepted",
    "survey_refused": "refused",
    "survey_withdrawn": "withdrawn",
    "vessel_arrived": "arrived",
    "survey_started": "started",
    "survey_passed": "passed",
    "survey_failed": "failed",
    "survey_returned": "started",
    "survey_approved": "approved",
    "file_transferred": "transferred",
}
_ARRANGEMENTS = ("survey_booked", "vessel_arrived", "survey_entrusted", "vessel_released")
_UNLIKE = {"pass": ("survey_failed", "survey_returned"), "fail": ("survey_passed",)}
# What starts each of the office's deadlines, and what meets it.
_DEADLINES: dict[DeadlineKind, tuple[set[str], set[str]]] = {
    "reply": ({"survey_applied", "documents_supplied"}, {"documents_requested", "survey_accepted", "survey_refused"}),
    "attend": ({"vessel_arrived"}, {"survey_started"}),
    "issue": ({"survey_passed"}, {"certified"}),
    "transfer": ({"certified"}, {"file_transferred"}),
}
_STOPS_THE_CLOCK = ("survey_withdrawn", "survey_returned")
"""After either, what the deadline asked for can no longer be done."""


@dataclass(frozen=True, slots=True)
class Deadline:
    kind: DeadlineKind
    clause: str
    due: date
    provisional: bool
    met_on: date | None
    stopped_on: date | None
    """The day of a withdrawal or a return that came when it had already been missed."""
    is_repeat: bool
    """It runs from documents that the office asked for, or from a second pass."""

    @property
    def is_running(self) -> bool:
        return not (self.met_on or self.stopped_on)

    @property
    def name(self) -> Text:
        return (REPEATED_DEADLINES if self.is_repeat else DEADLINES).get(self.kind, DEADLINES[self.kind])

    def is_missed(self, today: date) -> bool:
        return (self.met_on or self.stopped_on or today) > self.due


def worth_showing(deadlines: list[Deadline], today: date) -> list[Deadline]:
    """The latest of each kind, and any earlier one that was missed."""
    latest = {deadline.kind: deadline for deadline in deadlines}
    return [each for each in deadlines if each is latest[each.kind] or each.is_missed(today)]


@dataclass
class Survey:
    application: ev.Applied
    visiting: bool
    """Carried out by an office other than the home port's."""
    window: Window | None = None
    """The one that it was applied for."""
    stage: str = "applied"
    steps: list[ev.Event] = field(default_factory=list)
    documents: dict[str, tuple[ev.Attachment, ...]] = field(default_factory=dict)
    booking: ev.Booked | None = None
    place: str = ""
    surveyors: dict[int, ev.Person] = field(default_factory=dict)
    answers: dict[str, ev.Answer] = field(default_factory=dict)
    acknowledged: ev.Acknowledged | None = None
    """Only while the answers and the verdict are those that the owner was shown."""
    assessment: int | None = None
    """The entry that holds its own latest assessment."""
    confirmations: dict[str, ev.Confirmed] = field(default_factory=dict)
    copied: dict[str, ev.Figure] = field(default_factory=dict)
    entrustment: str = ""
    released_by: int | None = None
    """The office that has agreed to the change of owner or office."""
    passed: ev.Moved | None = None
    passed_entry: int | None = None
    certified: ev.Certified | None = None

    @property
    def number(self) -> int:
        return self.application.survey

    @property
    def kind(self) -> str:
        return self.application.kind

    @property
    def is_open(self) -> bool:
        return self.stage in OPEN

    @property
    def awaits_transfer(self) -> bool:
        return self.stage == "certified" and self.visiting

    @property
    def last_day(self) -> date:
        return self.steps[-1].on

    @property
    def last_day_of_work(self) -> date:
        """Work that was done offline may be entered before a later booking, note of arrival or consent."""
        return max(step.on for step in self.steps if step.type not in _ARRANGEMENTS)

    def last(self, *types: str) -> ev.Moved | None:
        return next((step for step in reversed(self.steps) if isinstance(step, ev.Moved) and step.type in types), None)

    def apply(self, sequence: int, event: ev.Event) -> None:
        if self._has_overtaken(event):
            return
        self.steps.append(event)
        if isinstance(event, ev.Applied | ev.Moved):
            for name, files in event.documents.items():
                self.documents[name] = self.documents.get(name, ()) + files
        if isinstance(event, ev.Applied | ev.Moved | ev.Booked):
            self.place = event.place or self.place
        match event:
            case ev.Applied():
                self.entrustment = event.entrustment
            case ev.Moved():
                self._move(sequence, event)
            case ev.Assessed():
                self.assessment = sequence
            case ev.Copied():
                numbers = {name: figure for name, figure in event.figures.items() if not isinstance(figure, str)}
                self.copied |= {name: ev.Figure(figure, event.document) for name, figure in numbers.items()}
            case ev.Consented(type="survey_entrusted"):
                self.entrustment = event.reference
            case ev.Consented():
                self.released_by = event.office_id
            case ev.Booked():
                self.booking = event
            case ev.Answered():
                self.answers.update(event.answers)
                self.acknowledged = None
            case ev.Acknowledged():
                self.acknowledged = event
            case ev.Confirmed():
                self.confirmations.update(dict.fromkeys(event.checks, event))
            case ev.Certified():
                self.stage, self.certified = "certified", event
        if isinstance(event, ev.Answered | ev.Assessed | ev.Confirmed | ev.Copied):
            self.surveyors[event.by.id] = event.by

    def _has_overtaken(self, event: ev.Event) -> bool:
        """The office arranged it without knowing that the survey had already been done offline."""
        if event.type == "vessel_arrived":
            return self.last("vessel_arrived", "survey_started") is not None
        return isinstance(event, ev.Booked) and self.stage not in BEFORE_DECISION

    def _move(self, sequence: int, event: ev.Moved) -> None:
        self.stage = _STAGE_AFTER[event.type]
        if self.acknowledged and event.type in _UNLIKE[self.acknowledged.verdict]:
            self.acknowledged = None
        if event.type in ("survey_started", "survey_passed", "survey_failed"):
            self.surveyors[event.by.id] = event.by
        if event.type == "survey_passed":
            self.passed, self.passed_entry = event, sequence
        if event.type == "survey_returned":
            self.passed = self.passed_entry = None

    def require_stage(self, stages: tuple[str, ...], step: Text, clause: str) -> None:
        if self.stage not in stages:
            now, needed = STAGES[self.stage], Text.join((STAGES[stage] for stage in stages), "”或“", '" or "')
            raise Refused(
                f"现在不能{step.zh}：检验处于“{now.zh}”，须为“{needed.zh}”",
                f'"{step.en}" is out of order: the survey is at "{now.en}", and must be at "{needed.en}"',
                clause=clause,
            )

    def deadlines(self, regime: Regime, calendar: WorkingDays) -> list[Deadline]:
        """Each statutory deadline that has begun to run. One that was stopped before it was missed is left out."""
        found = []
        for rule in regime.deadlines:
            if self.kind not in rule.surveys or (rule.kind == "transfer" and not self.visiting):
                continue
            for earlier_runs, (began, end) in enumerate(self._runs(rule.kind)):
                due = calendar.after(began, rule.working_days)
                stopped_on = end.on if end and end.type in _STOPS_THE_CLOCK else None
                if stopped_on and stopped_on <= due:
                    continue
                met_on = end.on if end and not stopped_on else None
                provisional = calendar.is_provisional(began, due)
                found.append(Deadline(rule.kind, rule.clause, due, provisional, met_on, stopped_on, bool(earlier_runs)))
        return found

    def _runs(self, kind: DeadlineKind) -> Iterator[tuple[date, ev.Event | None]]:
        """The day on which each run of a clock began, and the step that ended it. Nothing restarts a running clock."""
        starts, meets = _DEADLINES[kind]
        began = None
        for step in self.steps:
            if began is None:
                began = step.on if step.type in starts else None
            elif step.type in meets or step.type in _STOPS_THE_CLOCK:
                yield began, step
                began = None
        if began:
            yield began, None
