"""Links that show a buyer or an insurer where a vessel stands, for some days."""

import secrets
from datetime import timedelta

from shipsurvey.domain import events as ev
from shipsurvey.domain import occasions
from shipsurvey.domain.discretion import Discretion, Sale
from shipsurvey.errors import NotFound, Refused
from shipsurvey.persistence import vessel_links
from shipsurvey.persistence.vessel_links import StoredLink
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import Form, Line, field
from shipsurvey.services.looking_up import summaries
from shipsurvey.services.looking_up.results import Link, LinkState, MadeLink, SharedSummary
from shipsurvey.services.people import tokens
from shipsurvey.services.work import Work

MOST_DAYS, MOST_LIVE, MOST_LISTED = 90, 20, 100


class NewLink(Form):
    label: Line = field("给谁（仅供自己辨认，对方看不到）", "Whom it is for; they do not see this", "")
    days: int = field(f"有效天数（至多 {MOST_DAYS} 天）", f"Days, up to {MOST_DAYS}", 14, ge=1, le=MOST_DAYS)


def may_share(file: VesselFile) -> bool:
    if file.vessel.withdrawn:
        return False
    return file.access == "owner" or (file.access == "home" and file.work.actor.has("clerk"))


def open_file(work: Work, vessel_id: int, *, writing: bool = False) -> VesselFile:
    file = vessel_files.open_file(work, vessel_id, writing=writing)
    work.actor.require("owner", "clerk")
    file.vessel.require_registered()
    if file.access != "owner":
        file.require_home()
    return file


def make(work: Work, vessel_id: int, wanted: NewLink) -> MadeLink:
    file = open_file(work, vessel_id, writing=True)
    if _change_is_unsettled(file):
        raise Refused(
            "该船的船名、所有人或船籍港已有变更而未经检验，了结后才能生成链接",
            "its name, owner or port has changed without a survey; no link can be made until that is settled",
        )
    if vessel_links.count_running(work.connection, vessel_id, file.sold_at(), work.now) >= MOST_LIVE:
        raise Refused(
            f"每艘船至多 {MOST_LIVE} 个有效链接，请先撤销一个", f"a vessel may have {MOST_LIVE} live links; revoke one"
        )
    secret = secrets.token_urlsafe(24)
    stored = vessel_links.add(
        work.connection,
        vessel_id,
        tokens.digest(secret),
        entry=len(file.history.entries),
        label=wanted.label,
        created_by=work.actor.login,
        created_at=work.now,
        expires_at=work.now + timedelta(days=wanted.days),
    )
    return MadeLink.of(_result(file, stored), url=f"{work.public_url}/s/{secret}")


def listed(work: Work, vessel_id: int) -> list[Link]:
    """Those that still run come first, and then the newest."""
    file = open_file(work, vessel_id)
    found = vessel_links.of_vessel(work.connection, vessel_id, _since(file), work.now, MOST_LISTED)
    return [_result(file, each) for each in found if file.access == "home" or _has_same_owner(file, each)]


def revoke(work: Work, vessel_id: int, link_id: int) -> None:
    if all(each.id != link_id for each in listed(work, vessel_id)):
        raise NotFound("没有这个链接", "no such link")
    vessel_links.revoke(work.connection, link_id, work.now)


def shown(work: Work, secret: str) -> SharedSummary:
    file, link = _followed(work, secret)
    expires_at = link.expires_at.astimezone(work.register.zone)
    return SharedSummary.of(summaries.of(file, _discretion(file)), expires_at=expires_at)


def paper(work: Work, secret: str, sha256: str) -> Download:
    file, _ = _followed(work, secret)
    return summaries.paper(file, _discretion(file), sha256)


def _followed(work: Work, secret: str) -> tuple[VesselFile, StoredLink]:
    """A dead link does not say why, since that would tell of a sale."""
    if link := vessel_links.with_digest(work.connection, tokens.digest(secret)):
        file = vessel_files.unchecked_file(work, link.vessel_id, writing=False)
        if _state(file, link) == "live" and not file.vessel.withdrawn:
            return file, link
    raise NotFound(
        "链接不存在或已失效，请向船舶所有人索取新的链接",
        "this link is unknown or has ended; ask the owner for a new one",
    )


def _since(file: VesselFile) -> int:
    """The entry before which a link is a former owner's. The office may still see those."""
    return file.sold_at() if file.access == "owner" else 0


def _discretion(file: VesselFile) -> Discretion:
    entry = file.sold_at()
    return Discretion(tells_terms=True, sale=Sale(entry, file.history.entries[entry - 1].event.on) if entry else None)


def _result(file: VesselFile, link: StoredLink) -> Link:
    zone = file.work.register.zone
    instants = {"created_at": link.created_at.astimezone(zone), "expires_at": link.expires_at.astimezone(zone)}
    return Link.of(link, state=_state(file, link), **instants)


def _state(file: VesselFile, link: StoredLink) -> LinkState:
    if link.revoked_at:
        return "revoked"
    if link.expires_at <= file.work.now:
        return "expired"
    reported = any(_reports_a_change(entry.event) for entry in file.history.entries[link.entry :])
    return "sold" if reported or not _has_same_owner(file, link) else "live"


def _has_same_owner(file: VesselFile, link: StoredLink) -> bool:
    """A vessel that is sold and bought back has had another owner meanwhile."""
    return file.sold_at() <= link.entry and file.before(link.entry + 1).details.owner_id == file.details.owner_id


def _change_is_unsettled(file: VesselFile) -> bool:
    return any(_reports_a_change(ground) for cycle in file.vessel.cycles.values() for ground in cycle.grounds.values())


def _reports_a_change(event: ev.Event) -> bool:
    """The office may learn of a sale before it has the new owner's name."""
    return isinstance(event, ev.Invalidated) and occasions.OF_GROUND.get(event.ground) == "change"
