"""Every step of the lifecycle, and the one way in which any of them is taken."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain.standing import Standing
from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.persistence.database import savepoint
from shipsurvey.reading.labels import labelling
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.mending.previews import Preview
from shipsurvey.services.people import owners
from shipsurvey.services.reminders import news
from shipsurvey.services.surveys import results
from shipsurvey.services.surveys.steps import (
    accepting,
    amending,
    application,
    assessing,
    booking,
    consenting,
    correcting,
    issuing,
    joint,
    mending,
    surveying,
    temporary,
    upkeep,
    withdrawing,
    wording,
)
from shipsurvey.services.surveys.steps.base import Case, Step, SurveyStep, VesselStep
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

__all__ = [
    "FORMS",
    "STEPS",
    "Case",
    "Outcome",
    "Step",
    "SurveyStep",
    "VesselStep",
    "offered",
    "offered_together",
    "open_case",
    "receive",
    "take",
]

# In the order in which a page offers them.
_OF_A_SURVEY = (
    *(application.Apply, accepting.Accept, accepting.RequestDocuments, accepting.Supply, accepting.Refuse),
    *(booking.Book, booking.Arrive, surveying.Start, assessing.Assess, surveying.Answer),
    *(assessing.Confirm, assessing.Copy, surveying.Pass, surveying.Fail),
    *(issuing.Approve, issuing.Issue, issuing.Return, issuing.Waive, temporary.Temporary, issuing.Transfer),
    *(accepting.Withdraw, consenting.Entrust, consenting.Release),
)
_BETWEEN_SURVEYS = (
    *(upkeep.Impose, upkeep.Clear, upkeep.Serviced, upkeep.Extend, upkeep.Reissue, upkeep.Invalidate, upkeep.Tie),
    *(amending.Amend, amending.Transcribe, amending.Enrol),
    *(mending.Mend, correcting.Correct, correcting.Undo, withdrawing.Unenrol, withdrawing.Deregister),
)
STEPS: dict[str, type[Step]] = {step.command: step for step in (*_OF_A_SURVEY, *_BETWEEN_SURVEYS)}
_JOINT = (joint.ApplyAndAccept, joint.ArriveAndStart, joint.ApproveAndSign)
FORMS: dict[str, type[Step]] = STEPS | {form.command: form for form in _JOINT}
"""Each has a page, a command and a route."""


@dataclass(frozen=True)
class Outcome:
    vessel_id: int
    registration_no: str
    survey: int | None
    stage: str | None
    standing: Standing
    warnings: list[Text]
    paper: ev.Paper | None
    files: dict[Lang, str]
    """The document that the step made, if it made one."""
    correction: Preview | None = None
    doubt: Text | None = None

    def result(self) -> results.Outcome:
        return results.Outcome.of(self, certificate=self.paper, correction=self.correction and self.correction.result())


def take(work: Work, vessel_id: int, step: Step, survey: int | None = None) -> Outcome:
    rulebook = step.rulebook if isinstance(step, VesselStep) else None
    case = open_case(work, vessel_id, type(step), survey=survey, rulebook=rulebook, on=step.on, writing=True)
    return _perform(case, wording.with_codes(case, step))


def _perform(case: Case, step: Step) -> Outcome:
    if isinstance(step, joint.Joint):
        return _perform_together(case, step)
    if isinstance(step, correcting.Correcting) and step.dry_run:
        with savepoint(case.work.connection, keep=False), wording.in_its_words(case, type(step)):
            step.perform(case)
        return _outcome(case)
    file, known, before = case.file, len(case.file.history.entries), case.file.details
    with wording.in_its_words(case, type(step)):
        step.perform(case)
    file.save()
    if (before.office_id, before.owner_id) != (file.details.office_id, file.details.owner_id):
        for owner_id in {before.owner_id, file.details.owner_id}:
            owners.follow_vessel(file.work, owner_id)
    news.tell_of(file, [entry.event for entry in file.history.entries[known:]], before.office_id)
    if isinstance(step, application.Apply | accepting.Accept):
        case.warnings += consenting.warnings(Case(file, file.vessel.cycle(case.cycle.rulebook), case.on, case.number))
    return _outcome(case)


def _outcome(case: Case) -> Outcome:
    file = case.file
    standings = file.standings()
    return Outcome(
        file.id,
        file.details.registration_no,
        case.number,
        file.vessel.surveys()[case.number].stage if case.number else None,
        next((each for each in standings if each.rulebook == case.cycle.rulebook), standings[-1]),
        case.warnings,
        case.paper,
        dict(case.paper.files if case.paper else case.files),
        case.preview,
        file.doubt(),
    )


def _perform_together(case: Case, form: joint.Joint) -> Outcome:
    first, *rest = form.parts()
    with savepoint(case.work.connection):
        outcome = _perform(case, first)
        for part in rest:
            following = take(case.work, outcome.vessel_id, part, outcome.survey)
            outcome = replace(following, warnings=list(dict.fromkeys([*outcome.warnings, *following.warnings])))
    return outcome


@labelling(Step)
def open_case(
    work: Work,
    vessel_id: int,
    step: type[Step],
    *,
    survey: int | None = None,
    rulebook: str | None = None,
    on: date | None = None,
    writing: bool = False,
) -> Case:
    """Checks everything that does not depend on what the form holds."""
    return _case_on(vessel_files.open_file(work, vessel_id, writing=writing), step, survey, rulebook, on)


@labelling(Step)
def take_unsaved(file: vessel_files.VesselFile, step: Step, survey: int | None = None) -> Case:
    """One of several steps on a file that is open for writing. The caller saves it once, and tells the owner once."""
    rulebook = step.rulebook if isinstance(step, VesselStep) else None
    case = _case_on(file, type(step), survey, rulebook, step.on)
    with wording.in_its_words(case, type(step)):
        step.perform(case)
    return case


@labelling(Step)
def take_on(file: vessel_files.VesselFile, step: SurveyStep, survey: int) -> Outcome:
    """As `take`, on a file that is open for writing. It also saves any steps that were taken unsaved."""
    return _perform(_case_on(file, type(step), survey, None, step.on), step)


def case_for(file: vessel_files.VesselFile, step: type[SurveyStep], survey: int) -> Case:
    """As `open_case`, for today, on a file that is open already."""
    return _case_on(file, step, survey, None, None)


def _case_on(
    file: vessel_files.VesselFile, step: type[Step], survey: int | None, rulebook: str | None, on: date | None
) -> Case:
    file.work.actor.require(*step.roles)
    day = _day(file.work, on)
    if issubclass(step, SurveyStep):
        file.vessel.require_registered()
        cycle, found = file.survey(survey)
        case = Case(file, cycle, day, found.number)
    else:
        case = Case(file, file.vessel.cycle(rulebook), day)
    _require_allowed(case, step)
    return case


@labelling(Step)
def receive(work: Work, registration_no: str, step: application.Apply) -> Outcome:
    """Take an application at the counter. Another office's vessel is found only by its whole registration number."""
    work.actor.require("clerk")
    if not (vessel_id := vessel_files.registered_as(work, registration_no)):
        raise vessel_files.no_such_vessel(registration_no)
    file = vessel_files.unchecked_file(work, vessel_id, writing=True)
    return _perform(Case(file, file.vessel.cycle(step.rulebook), _day(work, step.on)), step)


def _day(work: Work, on: date | None) -> date:
    day = on or work.today
    if day > work.today:
        raise InputError(f"on：不能晚于今天（{work.today}）", f"on: cannot be after today, {work.today}")
    if day != work.today and work.actor.has("owner"):
        raise Forbidden("on：所有人不能倒填日期", "on: an owner cannot backdate")
    return day


def _require_allowed(case: Case, step: type[Step]) -> None:
    file, actor = case.file, case.work.actor
    if not step.when_off_the_register:
        file.vessel.require_registered()
    if not issubclass(step, SurveyStep):
        visited = issubclass(step, VesselStep) and step.by_visited_office and file.in_hand
        if file.access == "visiting" and not visited:
            file.require_home()
        return
    survey, clauses = case.survey, case.cycle.regime.clauses
    in_hand = actor.has("owner") or actor.works_for(survey.application.office_id)
    if step.by_office == "home":
        file.require_home()
    elif not (in_hand or (step.by_office == "either" and file.access == "home")):
        raise Forbidden("该检验由其他机构办理", "another office has this survey in hand")
    survey.require_stage(step.stages, step.title, getattr(clauses, step.cites) or clauses.survey)
    if case.on < (earliest := step.earliest_day(survey)):
        raise Refused(
            f"on：不能早于上一步的日期 {earliest}",
            f"on: cannot be before the last step, on {earliest}",
            clause=clauses.survey,
        )


def offered(case: Case) -> list[type[Step]]:
    """The steps that the actor could take next, on the case's survey or else on its vessel."""
    return _fitting(case, STEPS.values())


def offered_together(case: Case) -> list[type[Step]]:
    """The forms by which the actor could take the next two steps at once."""
    return _fitting(case, _JOINT)


def _fitting(case: Case, among: Iterable[type[Step]]) -> list[type[Step]]:
    found = []
    for step in among:
        if issubclass(step, SurveyStep) == bool(case.number) and case.work.actor.has(*step.roles):
            try:
                _require_allowed(case, step)
            except (Forbidden, Refused):
                continue
            found += [step] if step.fits(case) else []
    return found
