"""The papers that are taken to a landing, each as one PDF. They are made on request, and are not signed."""

from typing import TYPE_CHECKING

from shipsurvey.domain.dates import Day
from shipsurvey.errors import NotFound, Refused
from shipsurvey.persistence import history
from shipsurvey.persistence.campaigns import Campaign, Member
from shipsurvey.services.campaigns import access, board, enlisting
from shipsurvey.services.certificates import signatures
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import Form, Name, field
from shipsurvey.services.surveys import evidence
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

if TYPE_CHECKING:
    from shipsurvey.documents.campaign_papers import Entry

TITLES = {
    "notice": Text("公告", "Notice"),
    "sign-in": Text("签到表", "Sign-in list"),
    "forms": Text("申报书和声明书", "Forms"),
    "checklists": Text("空白项目表", "Blank checklists"),
}


class Part(Form):
    """With neither, the whole campaign."""

    vessel: Name | None = field("船舶", "Only this vessel", None)
    day: Day | None = field("检验日期", "Only the boats of this day", None)


def pdf(work: Work, number: int, handout: str, lang: Lang, part: Part) -> Download:
    campaign = access.get(work, number)
    if handout not in TITLES:
        raise NotFound("没有这种文件", f"there is no such paper; choose from {', '.join(TITLES)}")
    members = _members(work, campaign, part)
    pasts = history.load(work.connection, [member.vessel_id for member in members])
    boats = [(member, VesselFile(work, pasts[member.vessel_id])) for member in members]
    stem = f"{members[0].registration_no}-" if part.vessel else ""
    name = f"campaign-{campaign.id}-{stem}{handout}-{lang}.pdf".replace("/", "_")
    return Download(name, _typeset(work, campaign, handout, boats, lang))


def _members(work: Work, campaign: Campaign, part: Part) -> list[Member]:
    """By day, and then by number, so that every paper is in the same order."""
    boats = board.of(work, campaign).boats
    found = [boat.member for boat in boats if boat.state != "withdrawn" and not boat.member.rolled_to]
    if part.vessel:
        vessel_id = vessel_files.find(work, part.vessel)
        found = [member for member in found if member.vessel_id == vessel_id]
    if part.day:
        found = [member for member in found if member.day == part.day]
    if not found:
        raise Refused("本次集中检验中没有这样的船舶可供打印", "this campaign has no such vessel to print for")
    return sorted(found, key=lambda member: member.day or campaign.first_day)


def _typeset(work: Work, campaign: Campaign, handout: str, boats: list[tuple[Member, VesselFile]], lang: Lang) -> bytes:
    from shipsurvey.documents import campaign_papers as papers

    head = signatures.letterhead(work, work.offices[campaign.office_id])
    days = (campaign.first_day, campaign.last_day, work.today)
    heading = papers.Heading(campaign.id, campaign.name, campaign.place, *days)
    entries = [_entry(campaign, member, file) for member, file in boats]
    if handout == "checklists":
        lines = [evidence.gather(file, *file.survey(member.number), work.today).lines for member, file in boats]
        return papers.checklists(heading, list(zip(entries, lines, strict=True)), lang, head)
    document = {"notice": papers.notice, "sign-in": papers.sign_in, "forms": papers.forms}[handout]
    return document(heading, entries).pdf_with_gaps(lang, head)


def _entry(campaign: Campaign, member: Member, file: VesselFile) -> "Entry":
    from shipsurvey.documents.campaign_papers import Entry

    cycle, survey = file.survey(member.number)
    lacking = list(enlisting.papers_lacking(file, member.number).values())
    day = member.day or campaign.first_day
    return Entry(file.details, cycle, survey, member.owner, member.phone, day, member.surveyor_name, lacking)
