"""A record meets the register: which vessel and survey it is for, and what the phone knew of them."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from shipsurvey.domain import events as ev
from shipsurvey.domain.surveys import BEFORE_DECISION, Survey
from shipsurvey.domain.vessels import Vessel
from shipsurvey.errors import Refused
from shipsurvey.persistence.campaigns import Campaign
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.offline import prospects
from shipsurvey.services.offline.forms import FieldRecord
from shipsurvey.services.offline.prospects import Prospect
from shipsurvey.services.work import Work

CALLED_OFF = ("withdrawn", "refused")


@dataclass(frozen=True)
class Meeting:
    campaign: Campaign
    record: FieldRecord
    file: VesselFile

    @cached_property
    def then(self) -> Vessel:
        """As it was downloaded."""
        return self.file.before(self.record.seen + 1) if self.record.seen else self.file.vessel

    @property
    def since(self) -> list[ev.Event]:
        return [entry.event for entry in self.file.history.entries[self.record.seen :]] if self.record.seen else []

    @cached_property
    def survey(self) -> Survey | None:
        """The one that the phone had, or else one that a colleague has meanwhile begun for the same unlisted boat."""
        surveys = self.file.surveys()
        if self.record.survey:
            return surveys.get(self.record.survey)
        applied = [surveys.get(event.survey) for event in self.since if isinstance(event, ev.Applied)]
        ours = (each for each in applied if each and each.application.office_id == self.campaign.office_id)
        return next((each for each in ours if each.stage not in CALLED_OFF), None)

    @property
    def is_decided(self) -> bool:
        return self.survey is not None and self.survey.stage not in (*BEFORE_DECISION, *CALLED_OFF)

    @cached_property
    def prospect(self) -> Prospect | None:
        """Where the record would be entered. One whose survey was called off needs a new application."""
        if self.survey and self.survey.stage not in CALLED_OFF:
            return prospects.numbered(self.file, self.survey.number, self.record.day)
        try:
            return prospects.unlisted(self.file, self.record.day)
        except Refused:
            return None

    @property
    def earliest_day(self) -> date:
        """A new application cannot come before the end of the one that was called off."""
        surveys = [self.survey, self.prospect.survey if self.prospect and self.prospect.number else None]
        return max((survey.last_day_of_work for survey in surveys if survey), default=date.min)

    def answers_known(self) -> dict[str, ev.Answer]:
        """Those of its survey that the phone showed."""
        known = self.then.surveys().get(self.record.survey or 0)
        return known.answers if known and self.prospect and self.prospect.number == known.number else {}


def arrange(work: Work, campaign: Campaign, record: FieldRecord) -> Meeting | None:
    """Takes the vessel's turn for writing. None if the office has no such vessel."""
    vessel_id = record.vessel_id or vessel_files.registered_as(work, record.registration_no)
    if vessel_id is None:
        return None
    file = vessel_files.unchecked_file(work, vessel_id, writing=True)
    return Meeting(campaign, record, file) if file.access and not file.vessel.withdrawn else None
