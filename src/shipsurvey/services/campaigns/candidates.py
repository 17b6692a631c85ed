"""The vessels that a campaign might take: the days that would suit each, or why none would."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.terms import Window
from shipsurvey.errors import InputError, Refused, ShipsurveyError
from shipsurvey.persistence import campaigns, history, ports
from shipsurvey.persistence.campaigns import Place
from shipsurvey.services.campaigns import eligibility, results
from shipsurvey.services.campaigns.enlisting import EXPECTED
from shipsurvey.services.campaigns.requests import MAX_DAYS, Days
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.work import Work
from shipsurvey.text import Text

NEARLY_DUE = timedelta(days=30)
"""A vessel whose window opens this soon after the last day is listed, since a later campaign could take it."""


@dataclass(frozen=True)
class Candidate:
    """A vessel under one rulebook."""

    vessel_id: int
    registration_no: str
    name: str
    owner_id: int | None
    rulebook: str
    window: Window | None
    documents: frozenset[str]
    """The names that its regime knows."""
    days: Sequence[date] = ()
    survey: Survey | None = None
    """An open one, which would be used."""
    was_absent: bool = False
    reason: Text | None = None
    """Why it cannot be taken."""

    @property
    def urgency(self) -> tuple[bool, date]:
        """Absentees sort first, and then the windows that close first."""
        return not self.was_absent, self.window.closes if self.window else date.max

    def result(self) -> results.CampaignCandidate:
        return results.CampaignCandidate.of(self, closes=self.window and self.window.closes)


def days_of(work: Work, asked: Days) -> list[date]:
    first = asked.first_day or work.today
    last = asked.last_day or first
    require_soon(work, first)
    if last < first:
        raise InputError(f"末日：不能早于首日 {first}", f"last_day: cannot be before the first day, {first}")
    return span(first, last)


def span(first: date, last: date) -> list[date]:
    if (count := (last - first).days + 1) > MAX_DAYS:
        raise InputError(f"一次集中检验最长 {MAX_DAYS} 天", f"a campaign lasts at most {MAX_DAYS} days")
    return [first + timedelta(days=offset) for offset in range(count)]


def require_soon(work: Work, day: date) -> None:
    latest = work.today + timedelta(days=365)
    if not work.today <= day <= latest:
        raise InputError(
            f"检验日期 {day} 应在今天（{work.today}）至 {latest} 之间",
            f"the day {day} must be from today, {work.today}, to {latest}",
        )


def ids_at(work: Work, office_id: int, port: str, days: Sequence[date]) -> list[int]:
    """The absentees of its earlier campaigns, and its vessels that are due or nearly so."""
    absent = [member.vessel_id for member in campaigns.absentees(work.connection, office_id, EXPECTED, port)]
    due = ports.vessels_due(work.connection, office_id, port, work.today, days[-1] + NEARLY_DUE)
    return list(dict.fromkeys([*absent, *due]))


def ids_named(work: Work, references: Iterable[str]) -> list[int]:
    """One that is mistyped is an error, and nothing is done."""
    return list(dict.fromkeys(vessel_files.find(work, reference) for reference in references))


def judged(
    work: Work, office_id: int, vessel_ids: list[int], days: Sequence[date], campaign_id: int | None = None
) -> list[Candidate]:
    places = defaultdict(list)
    for place in campaigns.places_of(work.connection, vessel_ids):
        places[place.vessel_id].append(place)
    found = []
    for vessel_id, past in history.load(work.connection, vessel_ids).items():
        if not (file := VesselFile(work, past)).access:
            raise vessel_files.no_such_vessel()
        file.vessel.require_registered()
        judge = _Judge(file, office_id, days, places[vessel_id], campaign_id)
        each = [judge.candidate(cycle) for cycle in file.vessel.cycles.values()]
        # Of a vessel under two rulebooks, a certificate that is simply not due needs no explaining.
        found += [one for one in each if not (one.window and one.window.opens > days[-1])] or each
    return sorted(found, key=lambda candidate: (candidate.registration_no, candidate.rulebook))


def reason_of(error: ShipsurveyError) -> Text:
    return Text(error.into("zh"), error.into("en"))


@dataclass(frozen=True)
class _Judge:
    file: VesselFile
    office_id: int
    days: Sequence[date]
    places: list[Place]
    campaign_id: int | None

    def candidate(self, cycle: Cycle) -> Candidate:
        details = self.file.details
        window = None if cycle.cancelled else eligibility.window_of(cycle, self.days[0])
        named = (self.file.id, details.registration_no, details.name, details.owner_id, cycle.rulebook)
        about = (*named, window, frozenset(cycle.regime.documents))
        try:
            days = eligibility.days_for(cycle, self.days)
            if not cycle.cancelled:
                eligibility.require_not_too_late(cycle, self.file.work.today, days[0])
            survey = self._survey(cycle, days[0])
        except Refused as error:
            return Candidate(*about, reason=reason_of(error))
        was_absent = any(place.absent and survey and place.number == survey.number for place in self.places)
        return Candidate(*about, days, survey, was_absent)

    def _survey(self, cycle: Cycle, day: date) -> Survey | None:
        survey = eligibility.need(self.file, cycle, self.office_id, day).survey
        eligibility.require_due(Owed(cycle, day))
        eligibility.require_in_no_other(self.places, self.campaign_id, survey)
        if survey and any(
            (place.campaign_id, place.number) == (self.campaign_id, survey.number) for place in self.places
        ):
            raise Refused("已在本次集中检验中", "it is in this campaign already")
        if survey and self._came_to_another(survey):
            raise Refused(
                "已在上次集中检验到场，其手机记录有冲突，请先处理",
                "it came to an earlier campaign; settle its phone record's conflict first",
            )
        if survey and survey.stage == "started":
            raise Refused("检验已经开始", "its survey has begun already")
        return survey

    def _came_to_another(self, survey: Survey) -> bool:
        missed = {place.campaign_id for place in self.places if place.absent and place.number == survey.number}
        return bool(missed) and any(row.campaign_id in missed for row in self.file.conflicts)
