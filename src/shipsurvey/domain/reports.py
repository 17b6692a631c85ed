"""Accidents, defects and changes that an application tells of, and that no surveyor has yet passed.

A report is no ground, which only the office records. But nobody is told a plain yes while one is unexamined.
"""

from dataclasses import dataclass
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import occasions
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.declarations import EXCEPTIONS
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC, Survey

_HEADING = f"{EXCEPTIONS.zh}："
_NOTHING = frozenset(("", "无", "暂无", "均无", "没有", "都没有", "正常", "一切正常", "no", "none", "nil", "na"))


@dataclass(frozen=True)
class Report:
    survey: int
    on: date
    is_casualty: bool
    """The survey was asked for because of an accident."""
    note: str


def as_note(excepted: str) -> str:
    """How what an owner excepted from their declaration is kept in a step's note."""
    return _HEADING + excepted if excepted else ""


def _states_something(note: str) -> bool:
    """Many people write "none" in a box that they could leave empty."""
    excepted = note.partition(_HEADING)[2]
    return "".join(filter(str.isalnum, excepted)).lower() not in _NOTHING


def of(survey: Survey) -> list[Report]:
    found = []
    for step in survey.steps:
        if isinstance(step, ev.Applied | ev.Moved):
            is_casualty = isinstance(step, ev.Applied) and step.occasion == "casualty"
            if is_casualty or _states_something(step.note):
                found.append(Report(survey.number, step.on, is_casualty, step.note))
    return found


def unexamined(cycle: Cycle, day: date) -> list[Report]:
    """Withdrawing the application does not undo the accident."""
    reports = (report for survey in cycle.surveys.values() for report in of(survey))
    return [report for report in reports if not _is_examined(report, cycle, day)]


def _is_examined(report: Report, cycle: Cycle, day: date) -> bool:
    running = {paper.survey for paper in cycle.temporaries.values() if day <= paper.until}
    judged = (survey for survey in cycle.surveys.values() if survey.passed or survey.number in running)
    return any(_covers(survey, report) for survey in judged)


def _covers(survey: Survey, report: Report) -> bool:
    """Its own survey, or a later one of the whole vessel or of an accident. One for a new name is neither."""
    if survey.number <= report.survey:
        return survey.number == report.survey
    if (survey.passed.on if survey.passed else survey.last_day_of_work) < report.on:
        return False  # An earlier application was still open, and its papers came in afterwards.
    return survey.kind in (*PERIODIC, *NEW_TERM) or occasions.is_for_ground(survey.application, "casualty")
