"""A term as it is written in one cell: 2023.6.15-2028.6.14, 自…起至…止, or until 14 June 2028."""

import re

from shipsurvey.errors import InputError
from shipsurvey.reading.dates import MAX_LENGTH, looks_like_a_date
from shipsurvey.reading.identifiers import plain

_ONE_DAY = re.compile(r"\d{4}[-./]\d\d?[-./]\d\d?|\d+")
_OPENING = re.compile(
    r"(?:本?[证證][书書])?(?:有效期[限间間]?[为為]?|valid(?:ity)?)?[: ]*(?P<from>[自从從由]|from)?[: ]*", re.I
)
_CLOSING = re.compile(r" ?(?:[为為截]?止|到期|[届屆期][满滿])?(?:有效)?。?$")
_UNTIL = r"(?:起,? ?)?(?:有效期?)?(?:截?至|到|截止[至到]?|迄)|\b(?:to|until|till|through|thru|expires(?: on)?)\b"
_WORD = re.compile(rf" ?(?:{_UNTIL}|[~〜]+|→)[: ]*", re.I)
# The last is the numeral one, which is often typed for a dash.
_DASH = re.compile(r" ?(?:[-─]+|起,?|(?<=[\d日])一(?=\d)) ?")
_LENGTH = re.compile(r"(?:起|\bfor\b).*(?:[\d一二两三四五六十] ?(?:周?年|个月)|years?|months?)[内內]?$", re.I)


def ends_of(text: str) -> tuple[str, str]:
    """The first day and the last, as written. The first is empty if only one day is given."""
    if _ONE_DAY.fullmatch(text) or len(text) > 2 * MAX_LENGTH:
        return "", text
    term = plain(text)
    if opening := _OPENING.match(term):
        term = term[opening.end() :]
    term = _CLOSING.sub("", term, count=1)
    if word := _WORD.search(term):
        return term[: word.start()], term[word.end() :] or text
    # A hyphen may also stand within each date, so it divides only where it leaves a whole one on either side.
    for dash in _DASH.finditer(term):
        first, last = term[: dash.start()], term[dash.end() :]
        if looks_like_a_date(first) and looks_like_a_date(last):
            return first, last
    says_from = opening and opening["from"]
    return "", text if says_from or not term else term


def refuse_a_length(text: str) -> None:
    """Five years from 15 June end on the 14th or the 15th, as the first day is counted or not."""
    if _LENGTH.search(text):
        raise InputError(
            f"“{text}”只有期限的长短，届满日可能相差一天；请填写证书上的届满日",
            f'"{text}" gives only the length of the term, which could end on either of two days; give its last day',
        )
