"""A vessel's documents: those stored as issued, and those made on request."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from shipsurvey.domain import certificates
from shipsurvey.domain import events as ev
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import NotFound
from shipsurvey.persistence import blobs
from shipsurvey.services.certificates import signatures
from shipsurvey.services.designs import origins
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.surveys import evidence
from shipsurvey.text import LANGUAGES, Lang

PDF = "application/pdf"


class Download(NamedTuple):
    name: str
    content: bytes
    media_type: str = PDF


def certificates_of(file: VesselFile) -> list[certificates.Issued]:
    """Newest first. An owner's begin with their ownership; a visited office has its own and the one in hand."""
    since = file.sold_at() if file.access == "owner" else 0
    found = certificates.issued(file.history.entries[max(since - 1, 0) :], file.vessel)
    if file.access == "visiting":
        ours = file.work.actor.office_id
        found = [each for each in found if each.paper.office_id == ours or (file.in_hand and each.state == "current")]
    return found[::-1]


def stored(file: VesselFile, sha256: str) -> Download:
    for digest, name, media_type in _visible(file):
        if digest == sha256:
            return Download(name, blobs.get(file.work.connection, digest), media_type)
    raise NotFound("没有这个文件", "no such document")


def _visible(file: VesselFile) -> Iterator[tuple[str, str, str]]:
    for issued in certificates_of(file):
        paper = issued.paper
        yield from ((paper.files[lang], f"{paper.number}-v{paper.version}-{lang}.pdf", PDF) for lang in LANGUAGES)
    for survey in file.surveys().values():
        for step in survey.steps:
            yield from _of_step(file, survey, step)
        if assessment := file.vessel.cycle(survey.application.rulebook).assessment(survey) if survey.is_open else None:
            yield from _of_step(file, survey, assessment)


def _of_step(file: VesselFile, survey: Survey, step: ev.Event) -> Iterator[tuple[str, str, str]]:
    stem = f"{file.details.registration_no}-{survey.number}"
    attachments: list[ev.Attachment] = []
    if isinstance(step, ev.Applied | ev.Moved):
        attachments = [attachment for each in step.documents.values() for attachment in each]
    if isinstance(step, ev.Answered):
        attachments = [attachment for answer in step.answers.values() for attachment in answer.attachments]
    yield from ((attachment.sha256, attachment.name, attachment.media_type) for attachment in attachments)
    if isinstance(step, ev.Moved):
        yield from ((digest, f"{stem}-{step.type}-{lang}.pdf", PDF) for lang, digest in step.files.items())
    if isinstance(step, ev.Assessed):
        yield step.particulars, f"{stem}-particulars.json", "application/json"
        yield from ((digest, name, "application/octet-stream") for name, digest in step.files.items())


def certificate(file: VesselFile, lang: Lang, rulebook: str | None = None, *, temporary: bool = False) -> Download:
    """The latest version."""
    wanted = (file.vessel.cycle(rulebook).rulebook, "temporary" if temporary else "full")
    for issued in certificates_of(file):
        if (issued.rulebook, issued.paper.kind) == wanted and issued.state != "void":
            return stored(file, issued.paper.files[lang])
    raise NotFound("本系统尚未为该船签发这种证书", "no such certificate has been issued to this vessel here")


def notice(file: VesselFile, number: int | None, lang: Lang) -> Download:
    if not (step := file.survey(number)[1].last("survey_failed", "survey_refused", "documents_requested")):
        raise NotFound("本次检验没有通知书", "this survey has no notice")
    return stored(file, step.files[lang])


def checklist(file: VesselFile, number: int | None, lang: Lang, *, blank: bool = False) -> Download:
    from shipsurvey.documents import vessel_papers

    cycle, survey = file.survey(number)
    if survey.passed and not blank:
        return stored(file, survey.passed.files[lang])
    found = evidence.gather(file, cycle, survey, file.work.today)
    document = vessel_papers.checklist(file.vessel, cycle, survey, found.lines, found.report, filled=not blank)
    head = signatures.letterhead(file.work, file.work.offices[survey.application.office_id])
    return Download(f"{file.details.registration_no}-{survey.number}-checklist-{lang}.pdf", document.pdf(lang, head))


def report(file: VesselFile, number: int | None, lang: Lang) -> Download:
    from shipsurvey.documents import vessel_papers

    cycle, survey = file.survey(number)
    found, details = evidence.gather(file, cycle, survey, file.work.today), file.details
    if not (found.report and found.assessment):
        raise NotFound("本次检验没有计算书", "this survey has no assessment")
    subject = f"{details.name} {details.registration_no}"
    origin = origins.comparison(file.work, found.assessment)
    document = vessel_papers.calculation_report(found.report, subject, found.assessment.on, origin=origin)
    head = signatures.letterhead(file.work, file.work.offices[survey.application.office_id])
    return Download(f"{details.registration_no}-{survey.number}-report-{lang}.pdf", document.pdf(lang, head))


def status_report(file: VesselFile, lang: Lang, day: date | None = None) -> Download:
    from shipsurvey.documents import vessel_papers

    day = day or file.work.today
    vessel, visible = file.on(day), set(file.surveys())
    owner, standings = file.owner_name(day), file.standings(day)
    document = vessel_papers.status_report(vessel, owner, standings, visible, day, file.doubt(day))
    head = signatures.letterhead(file.work, file.work.offices[file.details.office_id])
    return Download(f"{file.details.registration_no}-status-{day}-{lang}.pdf", document.pdf(lang, head))
