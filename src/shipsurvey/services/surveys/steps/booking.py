"""Bringing the surveyor and the vessel together."""

from typing import Any, ClassVar

from shipsurvey.domain import events as ev
from shipsurvey.domain.dates import Day
from shipsurvey.domain.regime import unknown
from shipsurvey.errors import InputError
from shipsurvey.services.actors import Role
from shipsurvey.services.forms import Code, Line, Name, field
from shipsurvey.services.people import accounts
from shipsurvey.services.surveys import scheduling
from shipsurvey.services.surveys.steps import horizons
from shipsurvey.services.surveys.steps.base import Case, Options, SurveyStep
from shipsurvey.text import Text


class Book(SurveyStep):
    """Book a surveyor, a place and a day."""

    command, title, roles = "book", Text("安排检验", "Book"), ("clerk", "surveyor")
    stages, cites = ("accepted", "arrived", "started"), "survey"

    surveyor: Code = field("验船师", "Surveyor")
    day: Day = field("检验日期", "Day of the survey")
    place: Name = field("检验地点", "Place")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return case.survey.stage != "started"

    @classmethod
    def options(cls, case: Case) -> Options:
        found = accounts.surveyors(case.work, case.office.id)
        return {"surveyor": {login: Text.same(person.name) for login, person in found.items()}}

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        return {"place": case.survey.place or case.file.details.home_port, "day": case.on}

    def perform(self, case: Case) -> None:
        found = accounts.surveyors(case.work, case.office.id)
        if self.surveyor.lower() not in found:
            raise unknown("surveyor", self.surveyor, list(found))
        if self.day < case.on:
            raise InputError(f"day：不能早于 {case.on}", f"day: cannot be before {case.on}")
        horizons.require_within(case, horizons.BOOKING_YEARS, "day", self.day)
        booking = case.event(ev.Booked, surveyor=found[self.surveyor.lower()].person, place=self.place, day=self.day)
        case.warnings += scheduling.warnings(case.file, case.cycle, case.survey, booking)
        case.file.append(booking)


class Arrive(SurveyStep):
    """The vessel is at the place of survey, which starts the time to attend."""

    command, title = "arrive", Text("船舶已到达", "Vessel has arrived")
    roles: ClassVar[tuple[Role, ...]] = ("clerk", "surveyor")
    stages, cites = ("accepted",), "survey"

    place: Line = field("受检地", "Place", "")

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        return {"place": case.survey.place or case.file.details.home_port}

    def perform(self, case: Case) -> None:
        place = self.place or case.survey.place or case.file.details.home_port or ""
        case.record(ev.Moved, type="vessel_arrived", place=place)
