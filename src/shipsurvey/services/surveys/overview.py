"""A vessel or a survey, gathered for a page, the API or the terminal."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from shipsurvey.calculations.sisters import Comparison
from shipsurvey.domain import applications, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.corrections import as_corrected
from shipsurvey.domain.surveys import AWAITING_SIGNATURE, Deadline, Survey, worth_showing
from shipsurvey.errors import Refused
from shipsurvey.services.certificates import downloads
from shipsurvey.services.certificates.results import HeldPaper
from shipsurvey.services.designs import origins
from shipsurvey.services.fleet import vessel_history
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import names
from shipsurvey.services.surveys import results, scheduling, steps, workbooks
from shipsurvey.services.surveys.evidence import Evidence
from shipsurvey.services.surveys.steps import consenting
from shipsurvey.services.surveys.steps.issuing import Issue
from shipsurvey.services.surveys.steps.proposals import Proposal
from shipsurvey.text import Text


@dataclass(frozen=True)
class SurveyView:
    case: steps.Case
    deadlines: list[Deadline]
    documents: list[applications.Wanted]
    trail: list[tuple[date, Text, Text, Text]]
    """Each step's day, name, detail and author."""
    warnings: list[Text]
    proposal: Proposal | None
    offered: list[type[steps.Step]]

    @property
    def survey(self) -> Survey:
        return self.case.survey

    @property
    def evidence(self) -> Evidence:
        return self.case.evidence

    @property
    def sent_particulars(self) -> tuple[ev.Attachment, ...]:
        return workbooks.attached(self.survey)

    @property
    def comparison(self) -> Comparison | None:
        return origins.comparison(self.case.work, self.evidence.assessment)

    def result(self) -> results.SurveyInFull:
        survey, found, booking = self.survey, self.evidence, self.survey.booking
        documents = [
            results.Document.of(
                each, text=each.rule.text, held=each.name in survey.documents, files=survey.documents.get(each.name, ())
            )
            for each in self.documents
        ]
        return results.SurveyInFull.of(
            _survey_result(self.case.file, survey),
            booking=booking and results.Booking.of(booking, surveyor=booking.surveyor.name),
            deadlines=self.deadlines,
            documents=documents,
            sent_particulars=self.sent_particulars,
            checklist=[results.Item.of(line, answer=survey.answers.get(line.id)) for line in found.lines],
            assessment=found.report and found.report.result(),
            origin=self.comparison,
            obstacles=found.obstacles,
            entrustment=survey.entrustment or None,
            proposal=self.proposal and self.proposal.result(),
            warnings=self.warnings,
            steps=[step.command for step in self.offered],
            joint_steps=[form.command for form in steps.offered_together(self.case)],
        )


def survey(file: VesselFile, number: int | None) -> SurveyView:
    work, (cycle, found) = file.work, file.survey(number)
    case, proposal = steps.Case(file, cycle, work.today, found.number), None
    staff = not work.actor.has("owner")
    if staff and found.stage in AWAITING_SIGNATURE:
        with suppress(Refused):  # The issuer's own form gives the reason.
            proposal = Issue().propose(case)
    named = names.of_logins(work, (entry.author for entry in file.history.entries))
    authors = {id(entry.event): named[entry.author] for entry in as_corrected(file.history.entries)}
    trail = [
        (
            step.on,
            words.EVENTS[step.type],
            vessel_history.detail(file, step),
            names.worded(step.by.name) if hasattr(step, "by") else authors[id(step)],
        )
        for step in found.steps
        if step.type != "items_answered" and (staff or step.type not in ("survey_returned", "survey_approved"))
    ]
    booked = found.booking if staff and found.stage in ("accepted", "arrived") else None
    return SurveyView(
        case,
        worth_showing(found.deadlines(cycle.regime, work.calendar(found.application.office_id)), work.today),
        applications.documents_wanted(case.evidence.cycle, found.application),
        trail,
        [*consenting.warnings(case), *(scheduling.warnings(file, cycle, found, booked) if booked else ())],
        proposal,
        steps.offered(case),
    )


def _survey_result(file: VesselFile, found: Survey) -> results.VesselSurvey:
    application = found.application
    return results.VesselSurvey.of(
        found,
        vessel_id=file.id,
        rulebook=application.rulebook,
        office=file.work.offices[application.office_id].code,
        applied_on=application.on,
    )


def vessel(file: VesselFile, day: date | None = None) -> results.Vessel:
    day = day or file.work.today
    hidden = {"office_id"} if file.access == "home" else {"office_id", "owner_id", "extra"}
    return results.Vessel.of(
        file.result(day),
        details=file.on(day).details.model_dump(exclude=hidden),
        owner=file.owner_name(day),
        office=file.work.offices[file.details.office_id].code,
        surveys=[_survey_result(file, each) for each in file.surveys().values()],
        certificates=[
            HeldPaper.of(each.paper, rulebook=each.rulebook, issued_on=each.on, state=each.state)
            for each in downloads.certificates_of(file)
        ],
    )
