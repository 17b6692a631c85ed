"""Reading events of format 1, which did not say which matters a survey closed or which waivers it relied on."""

from collections.abc import Mapping, Sequence

from shipsurvey.domain import events as ev
from shipsurvey.domain import occasions
from shipsurvey.domain.deficiencies import CALCULATION, Deficiency
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC, Survey


def closed_by(
    decision: ev.Certified,
    survey: Survey,
    grounds: Mapping[int, ev.Invalidated],
    temporaries: Mapping[int, ev.TemporaryIssued],
    deficiencies: Sequence[Deficiency],
) -> set[str]:
    """What was signed stands, except where the application shows that the survey was for something else."""
    application = survey.application
    for_something_else = survey.kind == "occasional" and not occasions.is_general(application)
    saw_the_vessel = decision.counts_as in (*NEW_TERM, *PERIODIC) or occasions.is_general(application)

    closed = {f"condition-{entry}" for entry in decision.clears}
    for entry, ground in grounds.items():
        if entry in decision.restores and (
            not for_something_else or occasions.is_for_ground(application, ground.ground)
        ):
            closed.add(f"ground-{entry}")
    for entry, temporary in temporaries.items():
        if saw_the_vessel or temporary.survey == survey.number:
            closed.add(f"temporary-{entry}")
    for found in deficiencies:
        looked_again = saw_the_vessel and (found.target != CALCULATION or decision.assessment)
        if looked_again or found.survey == survey.number:
            closed.add(found.id)
    return closed


def relied_on(
    decision: ev.Certified, survey: Survey, waivers: Mapping[int, ev.Waived], assessment: ev.Assessed | None
) -> tuple[int, ...]:
    """The waivers in time for an item that the survey failed, or for a check of an assessment that it failed."""
    failed_checks = bool(assessment and assessment.verdict in ("fail", "out_of_scope"))

    def excused_something(waiver: ev.Waived) -> bool:
        if answer := survey.answers.get(waiver.target):
            return answer.result == "fail"
        return failed_checks and waiver.survey == survey.number

    in_time = {entry: waiver for entry, waiver in waivers.items() if decision.on <= (waiver.until or decision.on)}
    return tuple(entry for entry, waiver in in_time.items() if excused_something(waiver))


def as_first_assumed(told: ev.LedgerRead, earlier: ev.LedgerRead | None) -> ev.LedgerRead:
    """Loading the same ledger again used to take the windows that had closed meanwhile as met."""
    if told.valid_until or not (earlier and earlier.assumed_through and told.assumed_through):
        return told
    same = (told.expires, told.last_survey_on) == (earlier.expires, earlier.last_survey_on)
    return told.model_copy(update={"assumed_through": earlier.assumed_through}) if same else told
