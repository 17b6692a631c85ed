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
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

TITLE = Text("集中检验证书打印件", "Certificates for Printing")
PRINT_COPY = Text(
    "打印文件只是副本；带数字签名的是各船档案中存档的 PDF。",
    "The file is a print copy. The PDFs stored in each vessel's file carry the signatures.",
)


class NothingToPrint(Refused):
    """Nothing has been signed, or all of it is out of date."""


@dataclass(frozen=True)
class _Sheet:
    registration_no: str
    paper: ev.Paper


def certificates(work: Work, number: int, lang: Lang, signing_id: int | None = None) -> downloads.Download:
    """In list order: all that have been signed in the campaign, or those of one signing."""
    from shipsurvey.documents import print_file
    from shipsurvey.documents.typesetting import Document

    campaign = access.get(work, number)
    printed, outdated = [], []
    for member in _signed(work, campaign, signing_id):
        if found := _paper_of(work, member):
            paper, is_current = found
            if is_current:
                printed.append(_Sheet(member.registration_no, paper))
            else:
                outdated.append(paper)
    if not printed:
        raise NothingToPrint("没有可打印的证书", "there is no signed certificate to print")
    about = {"title": TITLE, "campaign": campaign.id, "day": work.today, "printed": printed, "outdated": outdated}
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


def _paper_of(work: Work, member: Member) -> tuple[ev.Paper, bool] | None:
    """With whether it is still the vessel's current one."""
    try:
        file = vessel_files.open_file(work, member.vessel_id)
        certified = file.survey(member.number)[1].certified
    except NotFound:  # The vessel has passed out of this office's sight.
        return None
    if not (certified and certified.paper):
        return None
    current = (each.paper.token for each in downloads.certificates_of(file) if each.state == "current")
    return certified.paper, certified.paper.token in current
