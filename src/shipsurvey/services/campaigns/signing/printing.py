"""A campaign's signed certificates as one file to print."""

from dataclasses import dataclass

from shipsurvey.domain import events as ev
from shipsurvey.errors import NotFound, Refused
from shipsurvey.persistence import blobs, signings
from shipsurvey.persistence.campaigns import Campaign, Member
from shipsurvey.services.campaigns import access
from shipsurvey.services.campaigns.signing import orders, review
from shipsurvey.services.certificates import downloads, signatures
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.offline import holds
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

TITLE = Text("集中检验证书打印件", "Certificates for Printing")
PRINT_COPY = Text(
    "打印文件只是副本；带数字签名的是各船档案中存档的 PDF。",
    "The file is a print copy. The PDFs stored in each vessel's file carry the signatures.",
)
_LEFT_OUT = {
    "outdated": Text("此后已被更新、取代或作废", "since superseded, replaced or struck out"),
    "not_in_force": Text("证书现已无效", "not in force today"),
    "disputed": Text("有一条不合格的手机记录尚未处理", "a phone's record of a fault is unsettled"),
}


class NothingToPrint(Refused):
    """Nothing has been signed, or all of it is left out."""


@dataclass(frozen=True)
class _Sheet:
    registration_no: str
    name: str
    paper: ev.Paper
    why_left_out: Text | None


def certificates(work: Work, number: int, lang: Lang, signing_id: int | None = None) -> downloads.Download:
    """In list order: all that have been signed in the campaign, or those of one signing."""
    from shipsurvey.documents import print_file
    from shipsurvey.documents.typesetting import Document

    campaign = access.get(work, number)
    sheets = [sheet for member in _signed(work, campaign, signing_id) if (sheet := _sheet_of(work, member))]
    printed = [sheet for sheet in sheets if not sheet.why_left_out]
    left_out = [sheet for sheet in sheets if sheet.why_left_out]
    if not printed:
        reasons = dict.fromkeys(sheet.why_left_out for sheet in left_out if sheet.why_left_out)
        why = Text.join([Text("没有可打印的证书", "there is no signed certificate to print"), *reasons])
        raise NothingToPrint(why.zh, why.en)
    about = {"title": TITLE, "campaign": campaign.id, "day": work.today, "printed": printed, "left_out": left_out}
    cover = Document("print_cover", about).pdf(lang, signatures.letterhead(work, work.offices[campaign.office_id]))
    stored = [blobs.get(work.connection, sheet.paper.files[lang]) for sheet in printed]
    name = f"campaign-{campaign.id}-certificates-{lang}.pdf"
    return downloads.Download(name, print_file.joined(TITLE.into(lang), [cover, *stored]))


def _signed(work: Work, campaign: Campaign, signing_id: int | None) -> list[Member]:
    signed = [member for member in review.members_of(work, campaign) if member.stage in review.SIGNED]
    if signing_id is None:
        return signed
    items = signings.items(work.connection, orders.get(work, campaign, signing_id).id)
    wanted = {(item.choice.vessel_id, item.choice.number) for item in items if item.fate.state == "signed"}
    return [member for member in signed if (member.vessel_id, member.number) in wanted]


def _sheet_of(work: Work, member: Member) -> _Sheet | None:
    try:
        file = vessel_files.open_file(work, member.vessel_id)
        certified = file.survey(member.number)[1].certified
    except NotFound:  # The vessel has passed out of this office's sight.
        return None
    if not (certified and certified.paper):
        return None
    as_signed = file.before(file.sequence_of(certified) + 1).details
    why = _why_left_out(file, member.rulebook, certified.paper)
    return _Sheet(as_signed.registration_no, as_signed.name, certified.paper, why)


def _why_left_out(file: VesselFile, rulebook: str, paper: ev.Paper) -> Text | None:
    """The sheets are handed out unread, so none may say more than the register does today."""
    if paper.token not in (each.paper.token for each in downloads.certificates_of(file) if each.state == "current"):
        return _LEFT_OUT["outdated"]
    if not any(each.in_force for each in file.standings() if each.rulebook == rulebook):
        return _LEFT_OUT["not_in_force"]
    return _LEFT_OUT["disputed"] if holds.has_unsettled_fault(file) else None
