"""The list of a campaign's passed surveys: what signing each would do, and what is unusual about it."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from shipsurvey.domain.surveys import AWAITING_SIGNATURE
from shipsurvey.errors import Refused, ShipsurveyError
from shipsurvey.persistence.campaigns import Campaign, Member
from shipsurvey.persistence.signings import Choice
from shipsurvey.services.campaigns import access
from shipsurvey.services.campaigns.signing import unusual
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps import Case, issuing, wording
from shipsurvey.services.surveys.steps.proposals import Proposal
from shipsurvey.services.work import Work
from shipsurvey.text import Text

SIGNED = ("certified", "transferred")
_NEW_GROUND = Text(
    "检验合格后又记录了失效原因（{}），本次检验未涉及它；请到该船的检验页面单独处理",
    "a ground was recorded after the pass ({}), and this survey did not examine it; deal with it on its own page",
)


@dataclass(frozen=True)
class Ready:
    """A survey that can be signed."""

    member: Member
    case: Case
    proposal: Proposal
    notes: list[Text]
    """What is unusual."""

    @property
    def surveyors(self) -> list[str]:
        return [person.name for person in self.case.survey.surveyors.values()]

    @cached_property
    def choice(self) -> Choice:
        """Its digest changes with anything recorded of this certificate, and with anything that the list shows."""
        case, decision = self.case, self.proposal.decision
        ours = (each for each in case.file.history.entries if each.event.rulebook in ("", case.cycle.rulebook))
        last = max(each.sequence for each in ours if each.event.type != "survey_approved")
        shown = (case.file.details, self.proposal.kind, decision.counts_as, decision.term, self.notes)
        digest = hashlib.sha256(repr((last, shown)).encode()).hexdigest()
        return Choice(self.member.vessel_id, self.member.number, digest[:20])


@dataclass(frozen=True)
class Blocked:
    """A passed survey that this issuer cannot sign as it stands."""

    member: Member
    reason: Text


@dataclass(frozen=True)
class Review:
    campaign: Campaign
    ready: list[Ready]
    blocked: list[Blocked]
    not_passed: list[Member]
    signed: list[Member]

    @property
    def ordinary(self) -> list[Ready]:
        return [row for row in self.ready if not row.notes]

    @property
    def unusual(self) -> list[Ready]:
        return [row for row in self.ready if row.notes]

    @property
    def alike(self) -> list[tuple[tuple[Text, ...], list[Ready]]]:
        """The unusual, by what is said of them. The rarest come first, so that a remark on many cannot bury them."""
        groups: dict[tuple[Text, ...], list[Ready]] = {}
        for row in self.unusual:
            groups.setdefault(tuple(row.notes), []).append(row)
        return sorted(groups.items(), key=lambda group: len(group[1]))

    @property
    def routine(self) -> Counter[Text]:
        """Each with the number of boats for which it holds."""
        return Counter(text for row in self.ready for text in unusual.routine(row.case, row.proposal))


def of_campaign(work: Work, number: int) -> Review:
    campaign = for_issuer(work, number)
    members = members_of(work, campaign)
    rows = [looked_at(work, member) for member in members if member.stage in AWAITING_SIGNATURE]
    return Review(
        campaign,
        ready=[row for row in rows if isinstance(row, Ready)],
        blocked=[row for row in rows if isinstance(row, Blocked)],
        not_passed=not_passed(members),
        signed=[member for member in members if member.stage in SIGNED],
    )


def for_issuer(work: Work, number: int) -> Campaign:
    work.actor.require("issuer")
    return access.get(work, number)


def members_of(work: Work, campaign: Campaign) -> list[Member]:
    """An absentee's survey goes on elsewhere, and is signed and printed there."""
    return [member for member in access.members(work, campaign) if not member.absent]


def not_passed(members: list[Member]) -> list[Member]:
    return [member for member in members if member.stage not in (*AWAITING_SIGNATURE, *SIGNED)]


def looked_at(work: Work, member: Member) -> Ready | Blocked:
    try:
        return examine(vessel_files.open_file(work, member.vessel_id), member)
    except ShipsurveyError as error:
        return Blocked(member, reason_of(error))


def examine(file: VesselFile, member: Member) -> Ready:
    """Raises what approving and issuing would. It writes nothing, and the steps make their own checks again."""
    # Of an issuer's steps, returning is the one that is open both before and after approval.
    case = steps.case_for(file, issuing.Return, member.number)
    with wording.in_its_words(case, issuing.Issue):
        proposal = issuing.Issue().checked(case)
    _require_no_new_ground(case, proposal)
    return Ready(member, case, proposal, unusual.notes(case, proposal, member))


def _require_no_new_ground(case: Case, proposal: Proposal) -> None:
    """A fresh paper for a boat that has since been stopped is not to be handed out in a pile with the rest."""
    passed = case.survey.passed_entry or 0
    for matter in proposal.standing.matters:
        if matter.kind == "ground" and (matter.entry or 0) > passed:
            why = _NEW_GROUND.format(matter.text)
            raise Refused(why.zh, why.en, clause=matter.clause)


def reason_of(error: ShipsurveyError) -> Text:
    return Text(error.into("zh"), error.into("en"))
