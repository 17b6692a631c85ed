"""Opening a campaign: one action takes the applications, books them and tells the owners."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain.regime import unknown
from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import campaigns, history, locks, ports
from shipsurvey.persistence.campaigns import Campaign
from shipsurvey.services.campaigns import board, candidates, enlisting, intake, results
from shipsurvey.services.campaigns.candidates import Candidate
from shipsurvey.services.campaigns.requests import Days, NewCampaign
from shipsurvey.services.campaigns.spreading import Spread
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_NAMED = 3


@dataclass(frozen=True)
class Opened:
    campaign: Campaign
    repeated: bool
    """The same request had opened it already."""

    def result(self, work: Work) -> results.OpenedCampaign:
        return results.OpenedCampaign.of(board.of(work, self.campaign).result(), repeated=self.repeated)


def offered(work: Work, port: str, asked: Days, office: str | None = None) -> list[Candidate]:
    """What opening one would take, and what it would not."""
    work.actor.require("clerk")
    office_id, days = offices.acting_office(work, office).id, candidates.days_of(work, asked)
    if port:
        _require_port(work, office_id, port)
    return candidates.judged(work, office_id, candidates.ids_at(work, office_id, port, days), days)


def open_campaign(work: Work, new: NewCampaign, office: str | None = None) -> Opened:
    work.actor.require("clerk")
    office_id, days = offices.acting_office(work, office).id, candidates.days_of(work, new)
    people = {
        person.login: person for person in (enlisting.surveyor_named(work, office_id, each) for each in new.surveyors)
    }

    locks.wait_for(work.connection, locks.CAMPAIGN)
    asked_as = hashlib.sha256(f"{days[0]} {new.model_dump_json()}".encode()).hexdigest()
    if earlier := campaigns.still_open_as(work.connection, office_id, asked_as):
        return Opened(earlier, repeated=True)

    found = _chosen(work, office_id, new, days)
    intake.require_room(boats := intake.count_vessels(found))
    if not boats:
        raise _nothing_to_take(new.port, days, [(each, each.reason) for each in found])
    intake.require_known(new.documents, {name for each in found for name in each.documents})
    about = {"name": new.name, "port": new.port, "place": new.place or new.port, "office_id": office_id}
    when = {"first_day": days[0], "last_day": days[-1], "opened_on": work.today, "opened_by": work.actor.login}
    campaign = campaigns.add(work.connection, [each.id for each in people.values()], **about, **when, asked_as=asked_as)

    spread = Spread(days if new.rest_days else working(work, office_id, days), list(people), boats)
    verdicts = intake.take(work, campaign, found, spread, new.documents)
    if all(reason for _, reason in verdicts):
        raise _nothing_to_take(new.port, days, verdicts)
    return Opened(campaign, repeated=False)


def working(work: Work, office_id: int, days: Sequence[date]) -> Sequence[date]:
    """All of them, if they are all rest days."""
    return [day for day in days if work.calendar(office_id).is_working(day)] or days


def _require_port(work: Work, office_id: int, port: str) -> None:
    if port not in (known := ports.of_office(work.connection, office_id)):
        raise unknown(Text("船籍港", "port"), port, known)


def _chosen(work: Work, office_id: int, new: NewCampaign, days: list[date]) -> list[Candidate]:
    _require_port(work, office_id, new.port)
    if new.vessels == []:
        raise InputError("船舶：请至少选择一艘", "vessels: choose at least one")
    named = candidates.ids_named(work, new.vessels or ())
    left_out = set(candidates.ids_named(work, new.leave_out))
    at_the_port = candidates.ids_at(work, office_id, new.port, days)
    wanted = [vessel_id for vessel_id in named or at_the_port if vessel_id not in left_out]
    history.lock(work.connection, wanted)
    # Those that could not have been chosen are noted too, so that the board accounts for them.
    others = sorted(set(at_the_port) - set(wanted) - left_out)
    unfit = [each for each in candidates.judged(work, office_id, others, days) if each.reason]
    return [*candidates.judged(work, office_id, wanted, days), *unfit]


def _nothing_to_take(port: str, days: list[date], verdicts: intake.Verdicts) -> Refused:
    parts = [
        Text("{}在 {} 至 {} 没有可以列入的船舶", "no vessel of {} can be taken from {} to {}").format(
            port, days[0], days[-1]
        )
    ]
    parts += [Text("{}：{}", "{}: {}").format(each.registration_no, reason) for each, reason in verdicts[:MAX_NAMED]]
    if (rest := len(verdicts) - MAX_NAMED) > 0:
        parts.append(Text("另有 {} 艘", "and {} more").format(rest))
    said = Text.join(parts, "\n", "\n")
    return Refused(said.zh, said.en)
