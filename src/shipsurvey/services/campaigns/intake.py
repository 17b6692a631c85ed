"""Taking many vessels into a campaign. One that cannot be taken is noted with its reason, and stops no other."""

from collections.abc import Callable, Collection, Sequence
from datetime import date
from functools import partial

from shipsurvey.domain.regime import unknown
from shipsurvey.errors import Forbidden, InputError, Refused, TooLarge
from shipsurvey.persistence import campaigns
from shipsurvey.persistence.campaigns import Campaign
from shipsurvey.persistence.database import savepoint
from shipsurvey.services.campaigns import enlisting
from shipsurvey.services.campaigns.candidates import Candidate, reason_of
from shipsurvey.services.campaigns.requests import MAX_VESSELS
from shipsurvey.services.campaigns.spreading import Slot, Spread
from shipsurvey.services.surveys.steps.paperwork import Documents
from shipsurvey.services.work import Work
from shipsurvey.text import Text

Verdicts = list[tuple[Candidate, Text | None]]
"""Each with the reason why it was not taken, if it was not."""


def take(work: Work, campaign: Campaign, found: Sequence[Candidate], spread: Spread, papers: Sequence[str]) -> Verdicts:
    verdicts: Verdicts = [(candidate, candidate.reason) for candidate in found if candidate.reason]
    slots: dict[int, Slot] = {}
    for candidate in sorted((each for each in found if not each.reason), key=_turn):
        slot = slots.get(candidate.vessel_id)  # One visit serves both of a vessel's certificates.
        if not (slot and slot.day in candidate.days):
            slot = slots[candidate.vessel_id] = spread.slot(candidate.days)
        verdicts.append((candidate, alone(work, partial(_enlist, work, campaign, candidate, slot, papers))))
    for candidate, reason in verdicts:
        if reason:
            campaigns.add_refusal(work.connection, campaign.id, candidate.vessel_id, candidate.rulebook, reason)
    return verdicts


def alone(work: Work, action: Callable[[], object]) -> Text | None:
    """Does it whole or not at all. Gives the reason, if it was refused."""
    try:
        with savepoint(work.connection):
            action()
    except (InputError, Refused, Forbidden) as error:
        return reason_of(error)
    return None


def count_vessels(found: Sequence[Candidate]) -> int:
    return len({candidate.vessel_id for candidate in found if not candidate.reason})


def require_room(vessels: int) -> None:
    if vessels > MAX_VESSELS:
        raise TooLarge(
            f"一次集中检验最多 {MAX_VESSELS} 艘船，现有 {vessels} 艘；请选出一部分",
            f"a campaign takes at most {MAX_VESSELS} vessels, and there are {vessels}; choose some of them",
        )


def require_known(papers: Sequence[str], known: set[str]) -> None:
    for name in papers:
        if name != "all" and name not in known:
            raise unknown(Text("申报材料", "document"), name, ["all", *sorted(known)])


def on_paper(papers: Sequence[str], known: Collection[str]) -> Documents:
    """Those that this vessel's regime has."""
    return {name: [] for name in papers if name == "all" or name in known}


def _turn(candidate: Candidate) -> tuple[int, tuple[bool, date], int]:
    """Those with the least choice of days go first, then the most urgent, and then by owner."""
    return len(candidate.days), candidate.urgency, candidate.owner_id or 0


def _enlist(work: Work, campaign: Campaign, candidate: Candidate, slot: Slot, papers: Sequence[str]) -> None:
    enlisting.enlist(
        work,
        campaign,
        candidate.vessel_id,
        joined="rolled" if candidate.was_absent else "listed",
        surveyor=slot.surveyor,
        day=slot.day,
        documents=on_paper(papers, candidate.documents),
        rulebook=candidate.rulebook,
    )
