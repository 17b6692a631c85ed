"""How far ahead a step may look. A day beyond that is a slip of the keyboard, such as 2062 for 2026."""

from datetime import date

from shipsurvey.domain.dates import add_months
from shipsurvey.errors import InputError
from shipsurvey.services.surveys.steps.base import Case

BOOKING_YEARS = 1
"""Surveys come round each year, so a later day belongs to the next one."""
OUTLASTS_ANY_TERM_YEARS = 6
"""The longest term is five years, and the longest extension five months."""


def require_within(case: Case, years: int, name: str, day: date | None) -> None:
    latest = add_months(case.work.today, 12 * years)
    if day and day > latest:
        raise InputError(
            f"{name}：{day} 距今超过 {years} 年，最晚可填 {latest}；请核对年份",
            f"{name}: {day} is too far ahead, as the latest day allowed is {latest}; check the year",
        )
