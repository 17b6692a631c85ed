"""One vessel in brief: may it operate, why, within what limits, and how sure is the record?"""

from collections.abc import Iterator
from datetime import date

from shipsurvey.documents import vessel_papers
from shipsurvey.domain import certificates, reports, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.certificates import Issued
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.discretion import DOUBTS, Discretion
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.standing import Standing
from shipsurvey.errors import NotFound
from shipsurvey.persistence import blobs
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.looking_up.results import Answer, CertificateInBrief, Detail, HeldFile, Remark, Source, Summary
from shipsurvey.text import Text

VERDICTS: dict[Answer, Text] = {
    "yes": Text("可以营运", "May operate"),
    "restricted": Text("可以营运，但有限制或未了事项", "May operate, with restrictions or open matters"),
    "by_ledger": Text("据台账记载有效，请核对纸本证书", "In force by the ledger; check the paper certificate"),
    "unconfirmed": Text("不能确认：记录不完整", "Not confirmed: the record is incomplete"),
    "no": Text("不得营运", "May not operate"),
}
_NO_PERMIT = Text("不能确认：本证书不是营运许可", "Not confirmed: this certificate is no permit to operate")
_BY_LEDGER_WITH_MATTERS = Text(
    "据台账记载有效，但有限制或未了事项；请核对纸本证书",
    "In force by the ledger, with restrictions or open matters; check the paper certificate",
)
_REPORTED = Text(
    "申报了事故、缺陷或重大变更，尚未检验合格",
    "An accident, defect or major change was reported, and has not passed a survey",
)
_ABOUT_THE_RECORD = (*DOUBTS, "term_cut", "borrowed_regime")
_SIGNED = Text("由检验机构在本登记簿中签发或签署", "Issued or endorsed by the survey office in this register")
_FROM_A_LEDGER = Text(
    "仅据台账或纸本证书转录，本登记簿中没有已签署的检验；此后的变化可能没有记入",
    "Known only from a ledger or a paper certificate. No survey was signed here, and later changes may be missing",
)
_AS_OF = Text("台账截至 {}", "The ledger was true on {}")
_SEE_THE_PAPER = Text("临时证书可能附有限制条件，请查看纸本", "A temporary certificate may set limits; read the paper")
LIMITS = Text("临时证书的限制条件：{}", "Limits of the temporary certificate: {}")


def of(file: VesselFile, discretion: Discretion) -> Summary:
    """Where the terms are not told, neither are the details on the certificate's face."""
    cycles = file.on(file.work.today).cycles
    standings = [discretion.applied(each, cycles[each.rulebook]) for each in file.standings()]
    answer, verdict = _answer(file, standings)
    return Summary(
        registration_no=file.details.registration_no,
        name=file.details.name,
        office=file.work.offices[file.details.office_id].title,
        as_of=file.work.now.replace(microsecond=0),
        answer=answer,
        verdict=verdict,
        certificates=[_certificate(each, cycles[each.rulebook], discretion, file.work.today) for each in standings],
        details=_details(file) if discretion.tells_terms else [],
        documents=[HeldFile.of(each.paper) for each in papers_in_hand(file, discretion)],
    )


def answer_of(file: VesselFile) -> Answer:
    """It is the same for every reader."""
    return _answer(file, file.standings())[0]


def papers_in_hand(file: VesselFile, discretion: Discretion) -> list[Issued]:
    """The current version of each, unless it prints something that the reader is not to be told."""
    if not discretion.tells_terms:
        return []
    current = (each for each in certificates.issued(file.history.entries, file.vessel) if each.state == "current")
    return [each for each in current if not (_has_ended(file, each) or _prints_the_past(file, each, discretion))]


def _has_ended(file: VesselFile, issued: Issued) -> bool:
    """Of a temporary certificate, which may have been cut short."""
    temporaries = file.vessel.cycles[issued.rulebook].temporaries.values()
    return any(each.paper == issued.paper and each.until < file.work.today for each in temporaries)


def paper(file: VesselFile, discretion: Discretion, sha256: str) -> Download:
    for issued in papers_in_hand(file, discretion):
        for lang, digest in issued.paper.files.items():
            if digest == sha256:
                name = f"{issued.paper.number}-v{issued.paper.version}-{lang}.pdf"
                return Download(name, blobs.get(file.work.connection, digest))
    raise NotFound("没有这个文件", "no such document")


def _prints_the_past(file: VesselFile, issued: Issued, discretion: Discretion) -> bool:
    """A full certificate lists its whole term's surveys, and any paper lists what was open when it was signed."""
    if not discretion.sale:
        return False
    cycle = file.vessel.cycles[issued.rulebook]
    decision = next(each for each in cycle.decisions if each.paper == issued.paper)
    first = certificates.booklet(cycle.decisions).basis if issued.paper.kind == "full" else decision
    if first is None or discretion.hides(file.sequence_of(first), first.on):
        return True
    then = file.before(file.sequence_of(decision) + 1).cycles[issued.rulebook]
    printed = [
        *then.grounds,
        *then.conditions,
        *then.waivers.granted,
        *(each.entry for each in then.deficiencies.open()),
    ]
    return any(entry < discretion.sale.entry for entry in printed)


def _answer(file: VesselFile, standings: list[Standing]) -> tuple[Answer, Text]:
    """The least sure of its certificates decides."""
    cycles = file.on(file.work.today).cycles
    reported = [report for cycle in cycles.values() for report in reports.unexamined(cycle, file.work.today)]
    if lapsed := [each for each in standings if not each.in_force]:
        return "no", VERDICTS["no"] if _any_permit(standings) else lapsed[0].verdict
    if doubt := file.doubt():
        return "unconfirmed", doubt
    if not _any_permit(standings):
        return "unconfirmed", _NO_PERMIT
    if any(reason.code in DOUBTS for each in standings for reason in each.reasons):
        return "unconfirmed", VERDICTS["unconfirmed"]
    is_restricted = reported or any(each.matters or each.status == "overdue" or _is_late(each) for each in standings)
    if any(_source(each, cycles[each.rulebook]) != "signed" for each in standings):
        return "by_ledger", _BY_LEDGER_WITH_MATTERS if is_restricted else VERDICTS["by_ledger"]
    answer: Answer = "restricted" if is_restricted else "yes"
    return answer, VERDICTS[answer]


def _any_permit(standings: list[Standing]) -> bool:
    return any(RULEBOOKS[each.rulebook].permits_operation for each in standings)


def _is_late(standing: Standing) -> bool:
    return any(reason.code == "late" for reason in standing.reasons)


def _source(standing: Standing, cycle: Cycle) -> Source:
    """To replace or extend a ledger's certificate examines nothing, and so makes it no surer."""
    surveyed = any(isinstance(decision, ev.Certified) for decision in cycle.decisions)
    if surveyed or (standing.status == "temporary" and _temporary(standing, cycle)):
        return "signed"
    if cycle.ledger:
        return "ledger"
    return "signed" if cycle.decisions else "none"


def _temporary(standing: Standing, cycle: Cycle) -> ev.Paper | None:
    """The one on which it operates. None if a ledger told of it."""
    entry = next(matter.entry for matter in standing.matters if matter.text == standing.reasons[0].text)
    return cycle.temporaries[entry or 0].paper


def _certificate(standing: Standing, cycle: Cycle, discretion: Discretion, day: date) -> CertificateInBrief:
    reasons = [reason for reason in standing.reasons if reason.code not in _ABOUT_THE_RECORD]
    said = {reason.text for reason in reasons}
    unsaid = [Remark.of(matter) for matter in standing.matters if matter.text not in said]
    reported = [Remark(text=_REPORTED)] if reports.unexamined(cycle, day) else []
    doubts = [Remark.of(reason) for reason in standing.reasons if reason.code in _ABOUT_THE_RECORD]
    is_temporary, source = standing.status == "temporary", _source(standing, cycle)
    return CertificateInBrief.of(
        standing,
        title=cycle.regime.temporary_certificate if is_temporary else cycle.regime.certificate,
        number=_number(standing, cycle),
        source=source,
        reasons=[Remark.of(reason) for reason in reasons],
        restrictions=[*_limits(standing, cycle, discretion), *unsaid, *reported],
        record=[*_basis(source, cycle, discretion), *doubts],
    )


def _number(standing: Standing, cycle: Cycle) -> str | None:
    """Of the paper that should be on board."""
    if standing.status == "temporary":
        paper = _temporary(standing, cycle)
        return paper.number if paper else None
    if cycle.certificate:
        return cycle.certificate.number
    return cycle.ledger.certificate_no if cycle.ledger else None


def _limits(standing: Standing, cycle: Cycle, discretion: Discretion) -> Iterator[Remark]:
    if area := vessel_papers.area(cycle):
        yield Remark(text=Text("{}：{}", "{}: {}").format(words.FACTS["area"], area))
    for matter in standing.matters:
        if matter.code == "temporary":
            limits = cycle.temporaries[matter.entry or 0].restrictions
            is_told = limits and discretion.tells_terms and not discretion.hides(matter.entry, matter.since)
            yield Remark(text=LIMITS.format(limits) if is_told else _SEE_THE_PAPER)


def _basis(source: Source, cycle: Cycle, discretion: Discretion) -> Iterator[Remark]:
    if source == "signed":
        yield Remark(text=_SIGNED)
    elif cycle.ledger:
        yield Remark(text=_FROM_A_LEDGER)
        if not discretion.hides(None, cycle.ledger.as_of):
            yield Remark(text=_AS_OF.format(cycle.ledger.as_of))


def _details(file: VesselFile) -> list[Detail]:
    rows = vessel_papers.particulars(file.details, file.vessel.cycle(), file.owner_name())
    in_the_heading = (words.DETAILS["name"], words.DETAILS["registration_no"])
    return [
        Detail(label=label, value=item if isinstance(item, Text) else Text.same(_plain(item)))
        for label, item in rows
        if item is not None and label not in in_the_heading
    ]


def _plain(item: object) -> str:
    return f"{item:g}" if isinstance(item, float) else str(item)
