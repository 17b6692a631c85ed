"""What a clerk does on the board. Each vessel is dealt with alone, and none can be passed from here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import partial

from shipsurvey.domain.words import STAGES
from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import campaigns, history
from shipsurvey.persistence.campaigns import Campaign, Member
from shipsurvey.services.actors import Actor
from shipsurvey.services.campaigns import access, board, candidates, eligibility, enlisting, intake, opening, results
from shipsurvey.services.campaigns.candidates import Candidate
from shipsurvey.services.campaigns.enlisting import EXPECTED, UNACCEPTED
from shipsurvey.services.campaigns.requests import Addition, Chosen, Move, PapersIn
from shipsurvey.services.campaigns.spreading import Slot, Spread
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import accounts
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.accepting import Withdraw
from shipsurvey.services.work import Work
from shipsurvey.text import Text


@dataclass
class Change:
    changed: list[str] = field(default_factory=list)
    unchanged: list[results.VesselAndReason] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def note(self, vessel: Member | Candidate, reason: Text | None) -> None:
        if reason:
            self.unchanged.append(results.VesselAndReason.of(vessel, reason=reason))
        elif vessel.registration_no not in self.changed:
            self.changed.append(vessel.registration_no)

    @property
    def summary(self) -> Text:
        if not self.unchanged:
            return Text("已办理 {} 艘", "Done for {}").format(len(self.changed))
        return Text("已办理 {} 艘，{} 艘未能办理", "Done for {}, and not for {}").format(
            len(self.changed), len(self.unchanged)
        )

    @property
    def remarks(self) -> list[Text]:
        return [*(Text("{}：{}", "{}: {}").format(each.name, each.reason) for each in self.unchanged), *self.warnings]

    def result(self) -> results.CampaignChange:
        return results.CampaignChange.of(self)


def to_change(work: Work, number: int) -> Campaign:
    """Checks everything that does not depend on what is asked."""
    campaign = access.get(work, number)
    work.actor.require("clerk")
    campaign = campaigns.hold(work.connection, campaign.id)
    enlisting.require_open(campaign)
    return campaign


def add(work: Work, number: int, asked: Addition) -> Change:
    """With no day or surveyor, each goes where there is most room."""
    campaign = to_change(work, number)
    days = [asked.day] if asked.day else _days_left(work, campaign)
    _require_near(work, campaign, days[0])
    present, vessel_ids = access.members(work, campaign), candidates.ids_named(work, asked.vessels)
    intake.require_room(len({member.vessel_id for member in present}.union(vessel_ids)))
    history.lock(work.connection, vessel_ids)
    found = candidates.judged(work, campaign.office_id, vessel_ids, days, campaign.id)
    intake.require_known(asked.documents, {name for each in found for name in each.documents})

    logins = {person.id: person.login for person in _surveyors(work, campaign, asked.surveyor)}
    taken = [Slot(each.day, logins.get(each.surveyor_id or 0, "")) for each in present if each.day]
    spread = Spread(opening.working(work, campaign.office_id, days), list(logins.values()), len(vessel_ids), taken)
    change = Change()
    for candidate, reason in intake.take(work, campaign, found, spread, asked.documents):
        change.note(candidate, reason)
    if change.changed:
        _take_in(work, campaign, days[0], list(logins))
    return change


def move(work: Work, number: int, asked: Move) -> Change:
    """A day or a surveyor that is new to the campaign becomes one of its own."""
    campaign = to_change(work, number)
    if not (asked.day or asked.surveyor):
        raise InputError("请给出新的日期或验船师", "give a new day, a new surveyor, or both")
    if asked.day:
        _require_near(work, campaign, asked.day)
    named = enlisting.surveyor_named(work, campaign.office_id, asked.surveyor) if asked.surveyor else None
    active = {person.id: person for person in accounts.surveyors(work, campaign.office_id).values()}

    def move_one(member: Member) -> None:
        _require_stage(member, (*EXPECTED, "arrived"))
        day = asked.day or max(member.day or work.today, work.today)
        if not (person := named or active.get(member.surveyor_id or 0)):
            raise Refused("原定的验船师已不在岗，请另选一位", "its surveyor has left; name another")
        _require_suits(work, member, day)
        enlisting.rebook(work, campaign, member, person, day)

    change = _each(work, _members(work, campaign, asked), move_one)
    if change.changed:
        _take_in(work, campaign, asked.day, [named.id] if named else [])
    return change


def record_papers(work: Work, number: int, asked: PapersIn) -> Change:
    """Accepts and books each vessel whose papers are then complete."""
    campaign = to_change(work, number)
    chosen = _members(work, campaign, asked)
    known = {member: _documents_known(work, member) for member in chosen}
    intake.require_known(asked.documents, set().union(*known.values()))
    warnings = []

    def record(member: Member) -> None:
        if member.stage not in UNACCEPTED:
            raise Refused("该船不在待交材料之列", "it is not waiting for papers")
        if lacking := enlisting.hand_in(work, campaign, member, intake.on_paper(asked.documents, known[member])):
            warnings.append(Text("{}：还缺{}", "{}: still needs {}").format(member.name, Text.join(lacking)))

    change = _each(work, chosen, record)
    change.warnings += warnings
    return change


def remove(work: Work, number: int, asked: Chosen) -> Change:
    """An application that a campaign made is withdrawn, unless a certificate now rests on its being in time."""
    campaign = to_change(work, number)
    warnings = []

    def remove_one(member: Member) -> None:
        _require_stage(member, (*EXPECTED, "refused", "withdrawn"))
        campaigns.remove_member(work.connection, campaign.id, member.vessel_id, member.number)
        if member.stage not in EXPECTED:
            return
        if member.applied_here and member.closes and member.closes >= work.today:
            taken_off = Text("移出第 {} 号集中检验", "Taken off campaign {}").format(campaign.id)
            note = taken_off.into(work.offices[campaign.office_id].lang)
            steps.take(work, member.vessel_id, Withdraw(note=note), member.number)
        else:
            kept = Text("{}：申报仍然有效，请单独安排检验", "{}: its application stands; book it by itself")
            warnings.append(kept.format(member.name))

    change = _each(work, _members(work, campaign, asked), remove_one)
    change.warnings += warnings
    return change


def close(work: Work, number: int) -> board.Board:
    """Those that never came are absent. Their applications stay open, for the port's next campaign.

    One whose phone record is in conflict is marked too. That counts only if the record is then set aside.
    """
    campaign = to_change(work, number)
    for member in access.members(work, campaign):
        if member.stage in EXPECTED:
            missed = {"absent": True, "planned_on": member.day, "user_id": member.surveyor_id}
            campaigns.change_member(work.connection, campaign.id, member.vessel_id, member.number, **missed)
    campaigns.change(work.connection, campaign.id, closed_on=work.today)
    return board.get(work, number)


def _members(work: Work, campaign: Campaign, asked: Chosen) -> list[Member]:
    listed, chosen = [boat.member for boat in board.of(work, campaign).boats], {}
    for reference in asked.vessels:
        vessel_id = vessel_files.find(work, reference)
        if not (found := [member for member in listed if member.vessel_id == vessel_id]):
            raise InputError(f"船舶：{reference} 不在本次集中检验中", f"vessels: {reference} is not in this campaign")
        chosen[vessel_id] = found
    history.lock(work.connection, list(chosen))
    # Read again, since a surveyor may have moved one on before its lock was had.
    keys = {(member.vessel_id, member.number) for found in chosen.values() for member in found}
    return [member for member in access.members(work, campaign) if (member.vessel_id, member.number) in keys]


def _each(work: Work, members: Sequence[Member], action: Callable[[Member], None]) -> Change:
    change = Change()
    for member in members:
        change.note(member, intake.alone(work, partial(action, member)))
    return change


def _require_stage(member: Member, stages: Sequence[str]) -> None:
    if member.stage not in stages:
        now = STAGES[member.stage]
        raise Refused(f"检验已处于“{now.zh}”", f'its survey is already at "{now.en}"')


def _require_suits(work: Work, member: Member, day: date) -> None:
    cycle, _ = vessel_files.open_file(work, member.vessel_id).survey(member.number)
    window = eligibility.window_of(cycle, work.today)
    eligibility.require_not_too_late(cycle, work.today, day)
    if window and day < window.opens:
        raise Refused(f"其窗口 {window.opens} 才开启", f"its window does not open until {window.opens}")


def _documents_known(work: Work, member: Member) -> set[str]:
    return set(vessel_files.open_file(work, member.vessel_id).vessel.cycle(member.rulebook).regime.documents)


def _days_left(work: Work, campaign: Campaign) -> list[date]:
    return candidates.span(max(campaign.first_day, work.today), max(campaign.last_day, work.today))


def _require_near(work: Work, campaign: Campaign, day: date) -> None:
    candidates.require_soon(work, day)
    candidates.span(min(campaign.first_day, day), max(campaign.last_day, day))


def _surveyors(work: Work, campaign: Campaign, login: str | None) -> list[Actor]:
    if login:
        return [enlisting.surveyor_named(work, campaign.office_id, login)]
    own = campaigns.surveyor_ids(work.connection, campaign.id)
    if found := [person for person in accounts.surveyors(work, campaign.office_id).values() if person.id in own]:
        return found
    raise InputError("验船师：原定的都已不在岗，请另选一位", "surveyor: the campaign's own have all left; name another")


def _take_in(work: Work, campaign: Campaign, day: date | None, surveyor_ids: list[int]) -> None:
    for surveyor_id in surveyor_ids:
        campaigns.add_surveyor(work.connection, campaign.id, surveyor_id)
    if day:
        days = {"first_day": min(campaign.first_day, day), "last_day": max(campaign.last_day, day)}
        campaigns.change(work.connection, campaign.id, **days)
