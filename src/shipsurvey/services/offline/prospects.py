"""The survey that a boat would get at the landing on a day: the one in hand, or else the one that it needs next."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from shipsurvey.domain import applications
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.surveys import Survey
from shipsurvey.services.campaigns import eligibility
from shipsurvey.services.campaigns.enlisting import UNACCEPTED
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.surveys import evidence


@dataclass(frozen=True)
class Prospect:
    file: VesselFile
    cycle: Cycle
    survey: Survey
    day: date

    @property
    def number(self) -> int | None:
        """None until it has been applied for."""
        return self.survey.number or None

    @cached_property
    def evidence(self) -> evidence.Evidence:
        return evidence.gather(self.file, self.cycle, self.survey, self.day)

    @property
    def papers_wanted(self) -> list[applications.Wanted]:
        if self.survey.stage not in UNACCEPTED:
            return []
        wanted = applications.documents_wanted(self.cycle, self.survey.application)
        # Once the clerk has asked for more, what is held is not known to be enough.
        held = self.survey.documents if self.survey.stage == "applied" else {}
        return [each for each in wanted if each.required and each.name not in held]


def numbered(file: VesselFile, number: int, day: date) -> Prospect:
    return Prospect(file, *file.survey(number), day)


def unlisted(file: VesselFile, day: date) -> Prospect:
    """Refused where it cannot be known which survey, and so which checklist, the boat would get."""
    cycle, office_id = eligibility.cycle_due(file, day), file.work.actor.office_id or file.details.office_id
    need = eligibility.need(file, cycle, office_id, day)
    if need.survey:
        return numbered(file, need.survey.number, day)
    application = ev.Applied(on=day, rulebook=cycle.rulebook, survey=0, kind=need.kind, office_id=office_id)
    survey = Survey(application, visiting=False, window=cycle.window_for(application), steps=[application])
    return Prospect(file, cycle, survey, day)
