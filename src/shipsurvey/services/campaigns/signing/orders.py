"""Ordering that reviewed surveys be signed, and seeing how far the order has got. `running` carries it out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import StringConstraints

from shipsurvey.domain.surveys import AWAITING_SIGNATURE
from shipsurvey.errors import InputError, NotFound
from shipsurvey.persistence import signings
from shipsurvey.persistence.campaigns import Campaign, Member
from shipsurvey.persistence.signings import Choice, Fate, Item, Signing, State
from shipsurvey.services.campaigns import access
from shipsurvey.services.campaigns.signing import review
from shipsurvey.services.forms import Form, field
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_SURVEYS = 5000
Mark = Annotated[str, StringConstraints(pattern=r"^[0-9]{1,9}-[0-9]{1,9}-[0-9a-f]{20}$")]
_UNCHOSEN = Text("未被选中，或在清单显示之后才检验合格", "it was not chosen, or it passed after the list was shown")
_UNUSUAL = Text("有须留意之处，且未被选中：{}", "it is unusual, and was not chosen: {}")


class Order(Form):
    reviewed: list[Mark] = field(
        "要签发的检验", "The surveys to sign, each by its `reviewed` in the review list", [], max_length=MAX_SURVEYS
    )


def mark_of(choice: Choice) -> str:
    """What a page or a program sends back to have a survey signed as it saw it."""
    return f"{choice.vessel_id}-{choice.number}-{choice.reviewed}"


def _choice_of(mark: str) -> Choice:
    vessel_id, number, reviewed = mark.split("-")
    return Choice(int(vessel_id), int(number), reviewed)


@dataclass(frozen=True)
class Progress:
    campaign: Campaign
    signing: Signing
    items: list[Item]
    not_passed: list[Member]

    def at(self, state: State) -> list[Item]:
        return [item for item in self.items if item.fate.state == state]

    @property
    def waiting(self) -> int:
        return len(self.at("waiting"))

    @property
    def chosen(self) -> int:
        """Those that were held back at once have no digest."""
        return sum(bool(item.choice.reviewed) for item in self.items)

    @property
    def done(self) -> int:
        return self.chosen - self.waiting

    @property
    def finished(self) -> bool:
        return not self.waiting


def place(work: Work, number: int, order: Order) -> int:
    """Gives the signing's id. The same order placed again, as by a second press, is the same signing."""
    campaign = review.for_issuer(work, number)
    if not (chosen := {_choice_of(mark) for mark in order.reviewed}):
        raise InputError("请至少选中一艘船", "reviewed: choose at least one vessel")
    signings.take_turn_to_order(work.connection, campaign.id)
    return _placed_before(work, campaign, chosen) or _add(work, campaign, list(chosen))


def place_for_all(work: Work, number: int, *, hold_unusual: bool = False) -> int:
    """Review and order in one, for someone who reads the warnings afterwards."""
    listed = review.of_campaign(work, number)
    return _add(work, listed.campaign, [row.choice for row in (listed.ordinary if hold_unusual else listed.ready)])


def _placed_before(work: Work, campaign: Campaign, chosen: set[Choice]) -> int | None:
    ours = [each for each in signings.of_campaign(work.connection, campaign.id) if each.user_id == work.actor.id]
    if not ours:
        return None
    items = signings.items(work.connection, ours[-1].id)
    going = any(item.fate.state == "waiting" for item in items)
    # Once it has ended, ordering one that it held back is a wish to try that one again.
    covered = {item.choice for item in items if going or item.fate.state != "held_back"}
    return ours[-1].id if chosen <= covered else None


def _add(work: Work, campaign: Campaign, chosen: Sequence[Choice]) -> int:
    """Every passed survey is accounted for: those that were not chosen are held back at once."""
    members = {(member.vessel_id, member.number): member for member in review.members_of(work, campaign)}
    items = []
    for choice in chosen:
        if not members.pop((choice.vessel_id, choice.number), None):
            raise InputError(
                f"要签发的检验 {mark_of(choice)} 不属于本次集中检验，或重复出现",
                f"reviewed: {mark_of(choice)} is not of this campaign, or its survey is named twice",
            )
        items.append((choice, Fate("waiting")))
    for member in members.values():
        if member.stage in AWAITING_SIGNATURE:
            items.append((Choice(member.vessel_id, member.number, ""), _unchosen(work, member)))
    return signings.add(work.connection, campaign.id, work.actor.id, work.now, items)


def _unchosen(work: Work, member: Member) -> Fate:
    row = review.looked_at(work, member)
    if isinstance(row, review.Blocked):
        return Fate("held_back", row.reason)
    return Fate("held_back", _UNUSUAL.format(Text.join(row.notes)) if row.notes else _UNCHOSEN, row.notes)


def get(work: Work, campaign: Campaign, signing_id: int) -> Signing:
    found = signings.get(work.connection, signing_id)
    if not (found and found.campaign_id == campaign.id):
        raise NotFound(f"本次集中检验没有第 {signing_id} 号签发", f"this campaign has no signing {signing_id}")
    return found


def progress(work: Work, number: int, signing_id: int) -> Progress:
    campaign = access.get(work, number)
    signing = get(work, campaign, signing_id)
    items = signings.items(work.connection, signing.id)
    return Progress(campaign, signing, items, review.not_passed(review.members_of(work, campaign)))


def earlier(work: Work, campaign: Campaign) -> list[tuple[Signing, dict[State, int]]]:
    """The campaign's signings, newest first, each with its count of surveys by state."""
    found = signings.of_campaign(work.connection, campaign.id)[::-1]
    return [(each, counts) for each in found if (counts := signings.counts(work.connection, each.id))]
