"""What a clerk asks of a campaign."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from shipsurvey.domain.dates import Day
from shipsurvey.services.forms import Code, Form, Line, Name, field

MAX_VESSELS, MAX_DAYS, MAX_SURVEYORS = 500, 60, 50


def _names(given: object) -> object:
    """A step's way of saying it, {"all": []}, is understood too. No file can stand for many vessels."""
    return list(given) if isinstance(given, dict) and not any(given.values()) else given


Vessels = Annotated[list[Name], Field(max_length=MAX_VESSELS)]
"""Each by its registration number, or a name that only it has."""
Papers = Annotated[list[Code], Field(max_length=40), BeforeValidator(_names)]
"""Handed in on paper, by their names in the regime. `all` stands for each required one."""
_PAPERS = ("已收到的纸质材料", "Papers that have been handed in")


class Days(Form):
    first_day: Day | None = field("首日", "First day; by default today", None)
    last_day: Day | None = field("末日", "Last day; by default the first", None)


class Landing(Days):
    port: Name = field("船籍港", "Home port")


class NewCampaign(Landing):
    name: Name = field("名称", "Name")
    surveyors: list[Code] = field("验船师", "Surveyors", min_length=1, max_length=MAX_SURVEYORS)
    place: Line = field("检验地点", "Place; by default the port", "")
    rest_days: bool = field("休息日也安排检验", "Use rest days too", False)
    documents: Papers = field(*_PAPERS, [])
    vessels: Vessels | None = field("船舶", "Only these vessels; by default all that are due", None)
    leave_out: Vessels = field("不列入的船舶", "Vessels to leave out", [])


class Chosen(Form):
    vessels: Vessels = field("船舶", "Vessels", min_length=1)


class Move(Chosen):
    day: Day | None = field("检验日期", "Day", None)
    surveyor: Code | None = field("验船师", "Surveyor", None)


class Addition(Move):
    documents: Papers = field(*_PAPERS, [])


class PapersIn(Chosen):
    documents: Papers = field(*_PAPERS, min_length=1)
