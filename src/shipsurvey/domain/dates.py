"""Month arithmetic, the same in every regime."""

import re
from calendar import monthrange
from datetime import date, timedelta
from functools import lru_cache
from typing import Annotated

from pydantic import BeforeValidator, Field

from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import half_width
from shipsurvey.reading.validation import Invalid

DAY = timedelta(days=1)
EARLIEST, LATEST = date(1900, 1, 1), date(2200, 12, 31)
_ISO, _YEAR_FIRST = re.compile(r"\d{4}-\d\d-\d\d"), re.compile(r"\s*\d{4}\s*[-/.年]\s*\d+\s*[-/.月]")


def _as_typed(item: object) -> object:
    item = half_width(item)
    # Pydantic would read 20260305 as seconds since 1970.
    if isinstance(item, int | float) or (isinstance(item, str) and item.strip().isdigit()):
        raise Invalid("日期应写作 2026-03-05", "write a date as 2026-03-05")
    if not isinstance(item, str) or _ISO.match(item):
        return item
    from shipsurvey.reading.dates import parse_date

    try:
        # Only with its year first, since a form has no neighbouring rows to say which way 03/04 is meant.
        return (_YEAR_FIRST.match(item) and parse_date(item)) or item
    except InputError as error:
        raise Invalid(error.text.zh, error.text.en, quoted=True) from None


Day = Annotated[date, Field(ge=EARLIEST, le=LATEST), BeforeValidator(_as_typed)]


@lru_cache(maxsize=2**16)  # An import asks dozens of times for each vessel, of a few thousand days.
def add_months(day: date, months: int) -> date:
    """The same day of the month, or the month's last if it has no such day."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, day.day if day.day <= 28 else min(day.day, monthrange(year, month + 1)[1]))


def term_end(first_day: date, months: int) -> date:
    """The last day of a term. Both ends count."""
    return add_months(first_day - DAY, months)


def age_years(born: date, day: date) -> float:
    """Whole on each anniversary, so that "over 15 years" begins on the day after the fifteenth."""
    years = day.year - born.year - (day < add_months(born, 12 * (day.year - born.year)))
    last, following = add_months(born, 12 * years), add_months(born, 12 * years + 12)
    return years + (day - last) / (following - last)
