"""Numbering, rendering, signing and storing a document."""

import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, TypeVar

from shipsurvey.calculations import Report, gate
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.vessels import replay
from shipsurvey.errors import Refused
from shipsurvey.persistence import blobs, counters
from shipsurvey.persistence.offices import Office
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import owners
from shipsurvey.services.surveys import evidence
from shipsurvey.services.work import Work
from shipsurvey.text import LANGUAGES, Lang

if TYPE_CHECKING:
    from shipsurvey.documents.presses import Job, Pending, Presses
    from shipsurvey.documents.typesetting import Document, Letterhead

E = TypeVar("E", ev.Certified, ev.Reissued, ev.TemporaryIssued, ev.Extended)


@dataclass(frozen=True)
class Prepared:
    """A paper that workers are setting and signing ahead of its step."""

    token: str
    pdfs: Mapping["Job", "Pending"]


_prepared: ContextVar[Prepared | None] = ContextVar("prepared", default=None)


def letterhead(work: Work, office: Office) -> "Letterhead":
    from shipsurvey.documents.typesetting import Letterhead

    return Letterhead(office.title, office.place, bool(work.settings.get("specimen")), work.fonts)


def store(work: Work, office: Office, document: "Document") -> dict[Lang, str]:
    """Signed, in both languages."""
    return {lang: blobs.put(work.connection, _pdf(job)) for lang, job in _jobs(work, office, document).items()}


def store_with_gaps(work: Work, office: Office, document: "Document") -> dict[Lang, str]:
    """For an owner's own paper, since an owner cannot add a font. A character that none has is given by its number."""
    from shipsurvey.documents import typesetting

    def pdf(job: "Job") -> bytes:
        try:
            return _pdf(job)
        except typesetting.NoFont:
            return _pdf(replace(job, source=typesetting.with_gaps(job.source, job.fonts, numbered=True)))

    return {lang: blobs.put(work.connection, pdf(job)) for lang, job in _jobs(work, office, document).items()}


def _jobs(work: Work, office: Office, document: "Document") -> dict[Lang, "Job"]:
    from shipsurvey.documents.presses import Job
    from shipsurvey.services.certificates import keys

    if not office.name:
        raise Refused(
            "机构尚未命名，不能出具文书。请先执行 shipsurvey setup 或 shipsurvey office add",
            "the office has no name to put on its documents yet; run `shipsurvey setup` or `shipsurvey office add`",
        )
    key, head = keys.current(work, office), letterhead(work, office)
    return {
        lang: Job(document.source(lang, head), head.fonts, office.title.into(lang), key.certificates, key.private_key)
        for lang in LANGUAGES
    }


def _pdf(job: "Job") -> bytes:
    """If a worker failed, the job is run here, where a fault of the document's own is raised as usual."""
    prepared = _prepared.get()
    pending = prepared.pdfs.get(job) if prepared else None
    made = pending.result() if pending and pending.done() else None
    return made or job.run()


def next_number(work: Work, office: Office) -> str:
    """The counter moves in the issuing transaction, so no number is used twice or skipped."""
    return _numbered(work, office, counters.next_serial(work.connection, office.id, work.today.year))


def _numbered(work: Work, office: Office, serial: int) -> str:
    return f"{office.code}-{work.today.year}-{serial:06d}"


def new_token() -> str:
    return secrets.token_hex(16)


def address(work: Work, token: str) -> str:
    return f"{work.public_url}/v/{token}"


def sign(
    file: VesselFile, office: Office, decision: E, *, anew: bool, found: evidence.Evidence | None = None
) -> ev.Paper:
    """Append a decision with its paper: a new certificate, or the next version of the one in hand.

    A temporary certificate rests on what its survey has `found` so far, and not on the last that was signed.
    """
    held = None if anew else file.vessel.cycle(decision.rulebook).endorsable
    number = held.number if held else next_number(file.work, office)
    prepared = _prepared.get()
    paper, document = _draft(file, office, decision, number, prepared.token if prepared else new_token(), found)
    paper = paper.model_copy(update={"files": store(file.work, office, document)})
    file.append(decision.model_copy(update={"paper": paper}))
    return paper


def prepare(file: VesselFile, office: Office, decision: E, serial: int | None, presses: "Presses") -> Prepared:
    """Start on the PDFs that `sign` would make: under that serial number, or with none for the certificate in hand."""
    held = file.vessel.cycle(decision.rulebook).endorsable
    number = held.number if held and not serial else _numbered(file.work, office, serial or 0)
    paper, document = _draft(file, office, decision, number, new_token(), None)
    return Prepared(paper.token, {job: presses.start(job) for job in _jobs(file.work, office, document).values()})


@contextmanager
def using(prepared: Prepared | None) -> Iterator[None]:
    """The one paper that is signed within takes the prepared token, and each PDF whose job proves to be the same."""
    before = _prepared.set(prepared)
    try:
        yield
    finally:
        _prepared.reset(before)


def _draft(
    file: VesselFile, office: Office, decision: E, number: str, token: str, found: evidence.Evidence | None
) -> tuple[ev.Paper, "Document"]:
    from shipsurvey.documents import vessel_papers

    work = file.work
    entries: list[ev.Recorded] = file.history.entries
    kind: Literal["full", "temporary"] = "temporary" if isinstance(decision, ev.TemporaryIssued) else "full"
    made = (entry.event.paper for entry in entries if isinstance(entry.event, ev.PaperEvent))
    version = 1 + sum(bool(paper and paper.number == number) for paper in made)
    issuer = work.actor.person
    paper = ev.Paper(number=number, version=version, kind=kind, token=token, office_id=office.id, issuer=issuer)

    assessment = found.assessment if found else _assessment_behind(file, decision)
    report = evidence.report_of(work, assessment)
    paper = paper.model_copy(update={"uncomputed": len(gate.uncomputed(report)) if report else None})

    after = replay([*entries, ev.Recorded(len(entries) + 1, decision.model_copy(update={"paper": paper}))], work.regime)
    cycle = after.cycle(decision.rulebook)
    owner = owners.names_of(work, [after.details.owner_id]).get(after.details.owner_id)
    waivers = [waiver for _, waiver in found.waived] if found else _waivers_relied_on(cycle, report)
    return paper, vessel_papers.certificate(after, cycle, owner, report, waivers, address(work, paper.token))


def _assessment_behind(file: VesselFile, decision: ev.PaperEvent) -> ev.Assessed | None:
    cycle = file.vessel.cycle(decision.rulebook)
    return cycle.assessment(cycle.surveys.get(decision.survey or 0) if isinstance(decision, ev.Certified) else None)


def _waivers_relied_on(cycle: Cycle, report: Report | None) -> list[ev.Waived]:
    """Those that still excuse something: a failed check, or an item that the last survey to look at it failed."""
    failing = {obstacle.target for obstacle in gate.findings(report)} if report else set()
    signed = (survey for survey in cycle.surveys.values() if survey.certified)
    answers = {item: answer for survey in signed for item, answer in survey.answers.items()}
    failing |= {item for item, answer in answers.items() if answer.result == "fail"}
    latest = {waiver.target: waiver for waiver in cycle.waivers.granted.values() if waiver.target in failing}
    lasting = (waiver for waiver in latest.values() if waiver.until is None)
    return [*lasting, *cycle.waivers.dated.values()]
