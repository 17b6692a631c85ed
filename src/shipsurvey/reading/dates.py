"""Dates as they are typed. Only listed forms are read, because a misread date is worse than a refusal."""

import re
from datetime import date, datetime, time, timedelta
from typing import Literal

from shipsurvey.errors import InputError
from shipsurvey.reading import numerals
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain

DateOrder = Literal["dmy", "mdy"]
Years = Literal["western", "roc"]
MAX_LENGTH = 60
# A bare year in a cell formatted as a date shows as a day in 1905, or in 1909 under the 1904 system.
FIRST_YEAR, LAST_YEAR = 1910, 2199
# Smaller numbers are years or years and months (2024.3), not counts of days.
SERIALS = (10_000, 100_000)

_NAMES = "january february march april may june july august september october november december"
_MONTHS = {name[:size]: month for month, name in enumerate(_NAMES.split(), 1) for size in (3, 9)} | {"sept": 9}
# What databases and spreadsheets show for a date that is not there.
_ZERO_DAYS = {
    *((0, 0, 0), (1, 1, 1), (100, 1, 1), (1601, 1, 1), (1753, 1, 1), (1899, 12, 29), (1899, 12, 30), (1899, 12, 31)),
    *((1900, 0, 1), (1900, 1, 0), (1900, 1, 1), (1901, 1, 1), (1904, 1, 1)),
}
_BEFORE_THE_REPUBLIC = 1911

_HALF_DAY = r"[上下中]午|早上|晚上|凌晨|傍晚|午[前後]|오[전후]|[ap]\.? ?m\.?"
_AFTERNOON = re.compile(r"[下中]午|晚|午後|오후|p")
_TIME = re.compile(
    rf"(?:,? (?:at )?|(?<=\d)t|(?<=[日号號])|(?<=\d)(?=[上下中]午))(?:(?P<before>{_HALF_DAY}) ?)?"
    r"(?P<hour>[01]?\d|2[0-4])"
    r"(?:[:时時点點](?P<minute>[0-5]?\d)分?(?::?[0-5]?\d(?:\.\d+)?秒?)?|[时時点點][整半]?"
    r"|(?:\.[0-5]\d){0,2}(?:\.\d+)?(?= ?[ap]\.? ?m))"
    rf"(?: ?(?P<after>{_HALF_DAY}))? ?(?P<zone>z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$"
)
_WEEKDAY = re.compile(
    r"\(?(?:星期|[周週]|[礼禮]拜)[一二三四五六日天]\)?"
    r"|\b(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\b,?"
)
_ORACLE = re.compile(r"^(\d\d?)-(\d\d?)月 ?-(\d{4})")
"""How Oracle writes a day in a Chinese locale: 14-6月 -2028."""
_REPUBLIC = re.compile(r"(?:(?:中[华華])?民[国國]?|r\.?o\.?c\.?) ?")
_REPUBLICAN = re.compile(r"(0?1[0-4]\d|0?[1-9]\d) ?[-./年 ] ?(\d\d?) ?[-./月 ] ?(\d\d?) ?[日号號]?")
_REPUBLICAN_COMPACT = re.compile(r"(1[0-4]\d|0\d\d)(0[1-9]|1[0-2])([0-3]\d)")
_YEAR_FIRST = re.compile(r"(\d{4}) ?[-./年 ] ?(\d\d?) ?[-./月 ] ?(\d\d?) ?[日号號.]?")
_SHORT_CHINESE = re.compile(r"(\d\d) ?年 ?(\d\d?) ?月 ?(\d\d?) ?[日号]?")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:\.0+| ?(?:[01]\d|2[0-3])[0-5]\d[0-5]\d)?")
_YEAR_LAST = re.compile(r"(\d\d?) ?[-./ ] ?(\d\d?) ?[-./ ] ?(\d{4}|\d\d)")
_NAMED = [
    re.compile(r"(?P<d>\d\d?)(?:st|nd|rd|th)?(?: of)?[-./ ]*(?P<m>[a-z]+)[-./, ]*(?P<y>\d{4}|\d\d)"),
    re.compile(r"(?P<m>[a-z]+)[-./ ]*(?P<d>\d\d?)(?:st|nd|rd|th)?[-./, ]+(?P<y>\d{4})"),
    re.compile(r"(?P<y>\d{4})[-./ ]*(?P<m>[a-z]+)[-./ ]*(?P<d>\d\d?)"),
]
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?|[01](?:\.0+)?")
_NO_DAY = re.compile(r"\d{4} ?(?:年|[-./年]? ?\d\d? ?月?)?|\d\d?[-./]\d{4}|[a-z]{3,9}[-. ]*\d{2,4}")
_FOR_EVER = re.compile(
    r"[长長]期|永久|[无無]限期|无固定"
    r"|permanent|indefinite|unlimited|no expiry|long.?term|^9999\D?12"
)


class AmbiguousDate(InputError):
    """The day and the month could be either way round."""


def parse_date(
    value: object,
    order: DateOrder | None = None,
    *,
    since_1904: bool = False,
    short_years: bool = False,
    years: Years | None = None,
) -> date | None:
    """The day that a cell or a typed text stands for, or None for a blank.

    `order` says how to read 05/03/2024, and `short_years` lets it read 05/03/24 too. `since_1904` is the date system of
    a serial number. With `years` as "roc", 113/06/14 is in the Republic of China's year 113, which is 2024.
    """
    if value is None or value == time(0):
        return None
    if isinstance(value, date):
        return _day(f"{value.year:04}-{value.month:02}-{value.day:02}", value.year, value.month, value.day)
    typed = str(value).strip()
    if is_blank(typed) or typed in ("00:00:00", "0:00:00"):
        return None
    shown = typed[:MAX_LENGTH]
    text, clock = _without_time(shown)
    if len(typed) > MAX_LENGTH:
        raise _no_date(shown, text)
    if _SERIAL.fullmatch(text):
        return _serial(shown, float(text.replace(",", ".")), since_1904)
    day = _day(shown, *(_republican(text, years) or _parts(shown, text, order, short_years)))
    if day and clock and clock["zone"]:
        _same_day_in_china(shown, day, clock)
    return day


def orders_of(text: str) -> tuple[DateOrder, ...]:
    """How a date with its year last can be read: one order if it proves that one, both if it needs to be told."""
    match = _YEAR_LAST.fullmatch(_without_time(text)[0]) if len(text) <= MAX_LENGTH else None
    if not match or len(match[3]) < 4:
        return ()
    first, second, year = map(int, match.groups())
    readings: dict[DateOrder, tuple[int, int]] = {"dmy": (second, first), "mdy": (first, second)}
    return tuple(order for order, parts in readings.items() if first != second and _exists(year, *parts))


def looks_like_a_date(typed: str) -> bool:
    """Whether it has a year, a month and a day, be they right or wrong."""
    text = _without_time(typed[:MAX_LENGTH])[0]
    forms = (_YEAR_FIRST, _COMPACT, _SHORT_CHINESE, _YEAR_LAST, *_NAMED)
    return any(form.fullmatch(text) for form in forms) or bool(_republican(text, "roc") or _FOR_EVER.match(text))


def may_be_republican(typed: str) -> bool:
    """Whether it has a year such as 113, and does not say whose."""
    text = _without_time(typed[:MAX_LENGTH])[0]
    match = _REPUBLICAN.fullmatch(text) or _REPUBLICAN_COMPACT.fullmatch(text)
    return match is not None and len(match[1]) > 2


def _republican(text: str, years: Years | None) -> tuple[int, int, int] | None:
    if named := _REPUBLIC.match(text):
        text = text[named.end() :]
    elif years != "roc":
        return None
    match = _REPUBLICAN.fullmatch(text) or _REPUBLICAN_COMPACT.fullmatch(text)
    # 14/06/24 is no date of 1925: no vessel in a ledger is older than the year 32, which no day can be taken for.
    if not match or (int(match[1]) < 32 and not named):
        return None
    return int(match[1]) + _BEFORE_THE_REPUBLIC, int(match[2]), int(match[3])


def _without_time(typed: str) -> tuple[str, re.Match[str] | None]:
    text = _WEEKDAY.sub("", plain(typed).lower().lstrip("'"))
    if not text.isascii():
        text = numerals.in_a_date(text).replace("。", ".").replace("元月", "1月")
        text = text.removeprefix("公元").removeprefix("西元").replace("、", ".")
        text = _ORACLE.sub(r"\3-\2-\1", text)
    text = text.strip()
    clock = _TIME.search(text)
    return (text[: clock.start()] if clock else text).strip(), clock


def _parts(shown: str, text: str, order: DateOrder | None, short_years: bool) -> tuple[int, int, int]:
    if match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text) or _SHORT_CHINESE.fullmatch(text):
        return _year(match[1]), int(match[2]), int(match[3])
    for form in _NAMED:
        if (match := form.fullmatch(text)) and match["m"] in _MONTHS:
            return _year(match["y"]), _MONTHS[match["m"]], int(match["d"])
    if not (match := _YEAR_LAST.fullmatch(text)):
        raise _no_date(shown, text)
    if len(match[3]) == 2 and not (order and short_years):
        raise _short_year(shown)
    possible = (order,) if order else orders_of(text)
    if len(possible) > 1:
        raise AmbiguousDate(
            f"“{shown}”无法确定是日在前还是月在前；请写成 2024-03-05 的形式",
            f'"{shown}" could be day-first or month-first; write it like 2024-03-05',
        )
    first, second, year = int(match[1]), int(match[2]), _year(match[3])
    return (year, first, second) if possible == ("mdy",) else (year, second, first)


def _year(digits: str) -> int:
    year = int(digits)
    if len(digits) == 4:
        return year
    return year + (2000 if year < 50 else 1900)


def _exists(year: int, month: int, day: int) -> bool:
    try:
        date(year, month, day)
    except ValueError:
        return False
    return True


def _day(shown: str, year: int, month: int, day: int) -> date | None:
    if (year, month, day) in _ZERO_DAYS:
        return None
    if year == 9999:
        raise _for_ever(shown)
    if not _exists(year, month, day):
        raise InputError(f"“{shown}”这一天不存在", f'"{shown}" is not a day in the calendar')
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise InputError(
            f"“{shown}”的年份不在 {FIRST_YEAR} 至 {LAST_YEAR} 之间",
            f'"{shown}" is not between the years {FIRST_YEAR} and {LAST_YEAR}',
        )
    return date(year, month, day)


def _serial(shown: str, days: float, since_1904: bool) -> date | None:
    if days <= 1:
        return None
    if not SERIALS[0] <= days < SERIALS[1]:
        raise _no_date(shown, "")
    return (date(1904, 1, 1) if since_1904 else date(1899, 12, 30)) + timedelta(int(days))


def _same_day_in_china(shown: str, day: date, clock: re.Match[str]) -> None:
    """A database writes Beijing's midnight as 16:00Z of the day before, so such a time leaves the day in doubt."""
    zone = clock["zone"].replace(":", "")
    offset = int(zone[:3]) * 60 + int(zone[0] + (zone[3:] or "0")) if zone[0] in "+-" else 0
    hour = int(clock["hour"])
    if half := clock["before"] or clock["after"]:
        hour = hour % 12 + (12 if _AFTERNOON.search(half) else 0)
    minutes = hour * 60 + int(clock["minute"] or 0) - offset + 8 * 60
    there = (datetime.combine(day, time()) + timedelta(minutes=minutes)).date()
    if there != day:
        raise InputError(
            f"“{shown}”按北京时间是 {there}；请只写日期", f'"{shown}" falls on {there} in China; write the day alone'
        )


def _no_date(shown: str, text: str) -> InputError:
    if _FOR_EVER.search(text):
        return _for_ever(shown)
    if may_be_republican(text):
        return InputError(
            f"“{shown}”像是民国纪年；如果是，请选择民国纪年（命令行用 --years roc），否则请写四位年份",
            f'"{shown}" looks like a Republic-of-China year; if it is, say so (--years roc), or else write it in full',
        )
    if re.fullmatch(r"\d\d[-./]\d\d?[-./]\d", text):
        return _short_year(shown)
    if _NO_DAY.fullmatch(text):
        return InputError(
            f"“{shown}”不是完整的日期；请写全年、月、日", f'"{shown}" is not a whole date; give the year, month and day'
        )
    return InputError(
        f"“{shown}”不是可识别的日期；请写成 2024-03-05 的形式", f'"{shown}" is not a date; write it like 2024-03-05'
    )


def _short_year(shown: str) -> InputError:
    return InputError(
        f"“{shown}”的年份只有两位，无法确定年月日的顺序；请写四位年份",
        f'"{shown}" has a two-digit year, so its order is not certain; write the year in full',
    )


def _for_ever(shown: str) -> InputError:
    return InputError(
        f"“{shown}”不是日期：检验证书都有届满日，请填写证书上的日期；尚无证书则留空",
        f'"{shown}" means no end, but every survey certificate has a last day; '
        "give the date on the certificate, or leave it blank if there is none",
    )
