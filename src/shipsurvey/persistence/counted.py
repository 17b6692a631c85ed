"""The rows that a vessel's history adds to the statistics. `statistics.py` sums them."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Literal, NamedTuple

from shipsurvey.domain import deficiencies, punctuality
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.homes import Homes
from shipsurvey.domain.obligations import Calendars
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.vessels import Vessel
from shipsurvey.persistence import bulk

Measure = Literal["work", "deficiency", "deadline"]


class _Fact(NamedTuple):
    measure: Measure
    day: date
    subject: str
    outcome: str = ""
    surveyor_id: int | None = None
    zh: str = ""
    en: str = ""


def window_rows(key: int, vessel: Vessel, homes: Homes) -> Iterator[bulk.Row]:
    days: defaultdict[tuple[int, str, str], list[date]] = defaultdict(list)
    for cycle in vessel.cycles.values():
        for fate in punctuality.fates(cycle):
            home = homes.on(fate.settled_on)
            days[home.office_id, home.port, fate.outcome].append(fate.closes)
    return ((key, *group, bulk.array(closes)) for group, closes in days.items())


def survey_rows(key: int, vessel: Vessel, homes: Homes, calendars: Calendars) -> Iterator[bulk.Row]:
    for cycle in vessel.cycles.values():
        for survey in cycle.surveys.values():
            about = (key, survey.application.office_id, homes.on(survey.last_day).port, cycle.rulebook)
            facts = (*_work(survey), *_deficiencies(survey), *_deadlines(cycle, survey, calendars))
            yield from ((*about, *fact) for fact in facts)


def _work(survey: Survey) -> Iterator[_Fact]:
    if conclusion := survey.passed or survey.last("survey_failed"):
        yield _Fact("work", conclusion.on, survey.kind, "passed" if survey.passed else "failed", conclusion.by.id)
    if survey.certified:
        yield _Fact("work", survey.certified.on, survey.kind, "signed", conclusion.by.id if conclusion else None)


def _deficiencies(survey: Survey) -> Iterator[_Fact]:
    for found in deficiencies.ever_found(survey):
        yield _Fact("deficiency", found.on, found.target, zh=found.text.zh, en=found.text.en)


def _deadlines(cycle: Cycle, survey: Survey, calendars: Calendars) -> Iterator[_Fact]:
    """Whether one that is still running has been missed depends on the day on which that is asked."""
    for deadline in survey.deadlines(cycle.regime, calendars(survey.application.office_id)):
        ended = "missed" if deadline.is_missed(deadline.due) else "met"
        yield _Fact("deadline", deadline.due, deadline.kind, "running" if deadline.is_running else ended)
