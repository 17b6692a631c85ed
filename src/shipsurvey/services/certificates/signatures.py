"""Numbering, rendering, signing and storing a document."""

import secrets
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
    from shipsurvey.documents.typesetting import Document, Letterhead

E = TypeVar("E", ev.Certified, ev.Reissued, ev.TemporaryIssued, ev.Extended)


def letterhead(work: Work, office: Office) -> "Letterhead":
    from shipsurvey.documents.typesetting import Letterhead

    return Letterhead(office.title, office.place, bool(work.settings.get("specimen")), work.fonts)


def store(work: Work, office: Office, document: "Document") -> dict[Lang, str]:
    """Signed, in both languages."""
    from shipsurvey.services.certificates import keys

    if not office.name:
        raise Refused(
            "机构尚未命名，不能出具文书。请先执行 shipsurvey setup 或 shipsurvey office add",
            "the office has no name to put on its documents yet; run `shipsurvey setup` or `shipsurvey office add`",
        )
    key, head = keys.current(work, office), letterhead(work, office)
    return {
        lang: blobs.put(work.connection, key.sign_pdf(document.pdf(lang, head), office.title.into(lang)))
        for lang in LANGUAGES
    }


def next_number(work: Work, office: Office) -> str:
    """The counter moves in the issuing transaction, so no number is used twice or skipped."""
    serial = counters.next_serial(work.connection, office.id, work.today.year)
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
    from shipsurvey.documents import vessel_papers

    work = file.work
    entries: list[ev.Recorded] = file.history.entries
    kind: Literal["full", "temporary"] = "temporary" if isinstance(decision, ev.TemporaryIssued) else "full"
    held = None if anew else file.vessel.cycle(decision.rulebook).certificate
    number = held.number if held else next_number(work, office)
    made = (entry.event.paper for entry in entries if isinstance(entry.event, ev.PaperEvent))
    version = 1 + sum(bool(paper and paper.number == number) for paper in made)
    issuer = work.actor.person
    paper = ev.Paper(number=number, version=version, kind=kind, token=new_token(), office_id=office.id, issuer=issuer)

    assessment = found.assessment if found else _assessment_behind(file, decision)
    report = evidence.report_of(work, assessment)
    paper = paper.model_copy(update={"uncomputed": len(gate.uncomputed(report)) if report else None})

    after = replay([*entries, ev.Recorded(len(entries) + 1, decision.model_copy(update={"paper": paper}))], work.regime)
    cycle = after.cycle(decision.rulebook)
    owner = owners.names_of(work, [after.details.owner_id]).get(after.details.owner_id)
    waivers = [waiver for _, waiver in found.waived] if found else _waivers_relied_on(cycle, report)
    document = vessel_papers.certificate(after, cycle, owner, report, waivers, address(work, paper.token))
    paper = paper.model_copy(update={"files": store(work, office, document)})
    file.append(decision.model_copy(update={"paper": paper}))
    return paper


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
