"""Telephone numbers as people write them, brought to one form: 19900000001, 0999-8000001 or +85290000001."""

import re
from collections.abc import Iterable

from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import is_rounded, plain

MAX_NUMBERS = 6
_MOBILE = re.compile(r"(?:\+86|0086|86|0)?(1[3-9]\d{9})", re.ASCII)
# A spreadsheet drops the area code's 0 from a number that is saved as a figure.
_LANDLINE = re.compile(r"(?:\+86|0086)?0?(10|2\d|[3-9]\d\d)([2-9]\d{6,7})", re.ASCII)
_LOCAL = re.compile(r"[2-9]\d{6,7}|[48]00\d{7}", re.ASCII)
_ABROAD = re.compile(r"(?:\+|00)((?!86)[1-9]\d{7,14})", re.ASCII)
_EXTENSION = re.compile(r"(.{7,}?)\s*(?:转|分机|ext\.?|x)\s*(\d{1,6})|(.*\d{7})-(\d{1,4})", re.IGNORECASE)
_SEPARATOR = re.compile(r"[,;/、|\\\n\r，；／]|或|和|\bor\b")
_DIGITS = re.compile(r"[+(]*\d[-+\d ().*]*(?:(?:转|分机|ext\.?|x)\s*\d+)?", re.IGNORECASE)


def read(text: str) -> list[str]:
    """Every number in the text, mobiles first. Words such as 手机 or (妻) are passed over, but no digit is."""
    if len(text) == 11 and _MOBILE.fullmatch(text):  # Nearly every cell.
        return [text]
    found: list[str] = []
    for part in _SEPARATOR.split(_unformatted(text)):
        part = re.sub(r"(?<=\d{7})\.0+$", "", plain(part))
        if is_rounded(part):
            raise InputError(
                f"“{text}”已被表格软件舍入，末尾数字丢失；请把该列设为文本后重新录入",
                f'"{text}" has been rounded by a spreadsheet; format the column as text and enter it again',
            )
        for run in _DIGITS.findall(part):
            found += _numbers_in(run.split()) or [""]
    if not found or "" in found or len(found) > MAX_NUMBERS:
        raise InputError(f"“{text}”不是可用的电话号码", f'"{text}" cannot be read as telephone numbers')
    return mobiles_first(found)


def readable(text: str) -> list[str]:
    """For what a person typed into a form, which takes anything."""
    try:
        return read(text)
    except InputError:
        return []


def mobile(text: str) -> str:
    """The first mobile number in the text, if there is one."""
    return next(filter(_MOBILE.fullmatch, readable(text)), "")


def mobiles_first(numbers: Iterable[str]) -> list[str]:
    return sorted(dict.fromkeys(numbers), key=lambda number: not _MOBILE.fullmatch(number))


def _unformatted(text: str) -> str:
    """One number that a spreadsheet has shown as a figure, if no digit was lost."""
    if re.fullmatch(r"\d{1,3}(?:,\d{3}){2,}", text):
        return text.replace(",", "")
    found = re.fullmatch(r"(\d)\.(\d+)[Ee]\+?(\d{1,2})", text)
    return found[1] + found[2] if found and len(found[2]) == int(found[3]) else text


def _numbers_in(groups: list[str]) -> list[str] | None:
    """A space may stand within a number or between two."""
    if not groups:
        return []
    if len(groups) > 4 * MAX_NUMBERS:
        return None
    for end in range(min(len(groups), 6), 0, -1):
        if (number := _number("".join(groups[:end]))) and (rest := _numbers_in(groups[end:])) is not None:
            return [number, *rest]
    return None


def _number(written: str) -> str | None:
    if extended := _EXTENSION.fullmatch(written):
        main, extension = filter(None, extended.groups())
        number = _number(main)
        return number and f"{number}-{extension}"
    digits = re.sub(r"[-().]", "", written)
    if found := _MOBILE.fullmatch(digits):
        return found[1]
    if _LOCAL.fullmatch(digits):
        return digits
    if found := _LANDLINE.fullmatch(digits):
        return f"0{found[1]}-{found[2]}"
    found = _ABROAD.fullmatch(digits)
    return f"+{found[1]}" if found else None
