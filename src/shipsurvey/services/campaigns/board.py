"""Who is done, failed, absent or waiting."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain.words import STAGES
from shipsurvey.persistence import campaigns
from shipsurvey.persistence.campaigns import Campaign, Member, Refusal
from shipsurvey.services.campaigns import access, results
from shipsurvey.services.campaigns.enlisting import EXPECTED
from shipsurvey.services.campaigns.results import State
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

SOON_DAYS = 30
STATES: dict[State, Text] = {
    "lacking": Text("待交材料", "Papers lacking"),
    "waiting": Text("待检", "Waiting"),
    "under_way": Text("检验中", "Under way"),
    "passed": Text("合格待签", "Passed"),
    "done": Text("已完成", "Done"),
    "failed": Text("不合格", "Failed"),
    "absent": Text("缺席", "Absent"),
    "withdrawn": Text("已撤回", "Withdrawn"),
}
_STATE_AT: dict[str, State] = {
    "applied": "lacking",
    "documents_requested": "lacking",
    "accepted": "waiting",
    "arrived": "under_way",
    "started": "under_way",
    "passed": "passed",
    "approved": "passed",
    "certified": "done",
    "transferred": "done",
    "failed": "failed",
    "refused": "withdrawn",
    "withdrawn": "withdrawn",
}
_JOINED = {"rolled": Text("上次缺席", "Absent last time"), "unlisted": Text("现场增加", "Came unlisted")}


@dataclass(frozen=True)
class Boat:
    member: Member
    state: State
    warning: Text | None

    @property
    def is_movable(self) -> bool:
        """Its survey has not begun."""
        return self.member.stage in (*EXPECTED, "arrived") or self.state == "withdrawn"

    @property
    def remark(self) -> Text | None:
        member = self.member
        if self.state == "absent" and member.stage not in EXPECTED:
            return Text("此后：{}", "Since then: {}").format(STAGES[member.stage].lower())
        return _JOINED.get(member.joined)

    def result(self) -> results.CampaignBoat:
        member = self.member
        shown = {"state": self.state, "warning": self.warning, "surveyor": member.surveyor_name}
        return results.CampaignBoat.of(member, survey=member.number, **shown)


@dataclass(frozen=True)
class Board:
    campaign: Campaign
    surveyors: list[str]
    boats: list[Boat]
    not_taken: list[Refusal]

    @property
    def counts(self) -> dict[State, int]:
        counted = Counter(boat.state for boat in self.boats)
        return {state: counted[state] for state in STATES}

    @property
    def vessels(self) -> int:
        return len({boat.member.vessel_id for boat in self.boats})

    @property
    def not_come(self) -> int:
        return sum(boat.member.stage in EXPECTED and not boat.member.in_conflict for boat in self.boats)

    @property
    def urgent(self) -> list[Boat]:
        return [boat for boat in self.boats if boat.warning]

    def summary(self) -> results.CampaignSummary:
        return results.CampaignSummary.of(
            self.campaign, campaign=self.campaign.id, vessels=self.vessels, counts=self.counts
        )

    def result(self) -> results.CampaignBoard:
        return results.CampaignBoard.of(
            self.summary(),
            surveyors=self.surveyors,
            boats=[boat.result() for boat in self.boats],
            not_taken=[results.VesselAndReason.of(each) for each in self.not_taken],
        )


def get(work: Work, number: int) -> Board:
    return of(work, access.get(work, number))


def of(work: Work, campaign: Campaign) -> Board:
    # A boat that failed and came back shows its latest survey.
    latest = {(each.vessel_id, each.rulebook): each for each in campaigns.members(work.connection, campaign.id)}
    boats = [Boat(each, _state(work, campaign, each), _warning(each, work.today)) for each in latest.values()]
    surveyors = campaigns.surveyor_names(work.connection, campaign.id)
    return Board(campaign, surveyors, boats, campaigns.refusals(work.connection, campaign.id))


def absentees(work: Work) -> list[Boat]:
    """Those that wait for a campaign to take them over, the most urgent first."""
    found = campaigns.absentees(work.connection, offices.acting_office(work).id, EXPECTED)
    return [Boat(member, "absent", _warning(member, work.today)) for member in found if not _is_gone(work, member)]


def _is_gone(work: Work, member: Member) -> bool:
    """Scrapped or lost. Such a vessel has no window, so no other's file need be read."""
    if member.closes:
        return False
    file = vessel_files.unchecked_file(work, member.vessel_id, writing=False)
    return any(standing.status == "cancelled" for standing in file.standings())


def _state(work: Work, campaign: Campaign, member: Member) -> State:
    if member.in_conflict and member.stage in EXPECTED:
        return "under_way"
    if _has_missed(member, work.today) or (member.absent and not _came_after_all(work, campaign, member)):
        return "absent"
    return _STATE_AT[member.stage]


def _has_missed(member: Member, today: date) -> bool:
    """Until the campaign is closed, it may still come on a later day."""
    return member.stage in EXPECTED and (member.absent or (member.day is not None and member.day < today))


def _came_after_all(work: Work, campaign: Campaign, member: Member) -> bool:
    """A phone may send its day's work after the office has closed the campaign."""
    if member.rolled_to or member.stage in EXPECTED or not campaign.closed_on:
        return False
    survey = vessel_files.open_file(work, member.vessel_id).vessel.surveys()[member.number]
    return any(
        step.type in ("vessel_arrived", "survey_started") and step.on <= campaign.closed_on for step in survey.steps
    )


def _warning(member: Member, today: date) -> Text | None:
    """Of a boat that has missed its day."""
    if not _has_missed(member, today) or member.rolled_to or member.in_conflict:
        return None
    if member.closes and member.closes < today:
        return Text("窗口已于 {} 结束，尚未检验", "Its window closed on {}, and it is not surveyed").format(
            member.closes
        )
    if member.closes and (member.closes - today).days <= SOON_DAYS:
        return Text("未到场，窗口将于 {} 结束", "It has not come, and its window closes on {}").format(member.closes)
    return None
