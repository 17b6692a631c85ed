"""Which rows make up a header, which group stands over which heading, and where one table ends and the next begins."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise, zip_longest

from shipsurvey.ledgers.columns import FIELDS, IGNORE, fold, recognise
from shipsurvey.ledgers.tables.furniture import counts_columns, is_data
from shipsurvey.ledgers.tables.headers import NAMES, OTHER_THING, WITHIN, Header, is_units, stated_unit
from shipsurvey.ledgers.tables.meanings import ASPECTS, meaning
from shipsurvey.ledgers.tables.wording import certificate_named, year_in
from shipsurvey.reading.blanks import is_blank

Texts = list[str]
Reach = Mapping[int, int]
"""For the cells of a row that are merged across, the last column of each."""
IDENTITY = ("registration_no", *NAMES)

_A_TITLE = re.compile(r"[:：]|(?:台[账帐]|表|册|名单|清单|register|ledger|list)\W*$|.{30}", re.I)
_TELLING = re.compile("主机|所有人|船[东主]|年检|年审|下次|计划|owner|engine", re.I)


def stacked(rows: Sequence[Texts], reaches: Sequence[Reach]) -> list[tuple[str, ...]]:
    """Each column's headings from the top down. A group reaches right until something shows its end."""
    columns: list[tuple[str, ...]] = []
    groups = [("", 0)] * len(rows)
    for index, cells in enumerate(zip_longest(*rows, fillvalue="")):
        texts = ["" if is_blank(text) else text for text in cells]
        parts: list[str] = []
        for depth, text in enumerate(texts):
            below = [each for each in texts[depth + 1 :] if each and each != text and not is_units([each])]
            group, last = groups[depth]
            if text:
                reach = reaches[depth].get(index, index if reaches[depth] else len(rows[-1]) + len(rows[0]))
                groups[depth:] = [(text if below else "", reach), *[("", 0)] * (len(rows) - depth - 1)]
            elif group and below and index <= last and (reaches[depth] or not _ends(group, below[0], columns[-1])):
                text = group
            else:
                groups[depth] = ("", 0)
            if text and text not in parts:
                parts += text.split(WITHIN)
        columns.append(tuple(parts))
    return columns


def _ends(group: str, heading: str, before: tuple[str, ...]) -> bool:
    """Without merged cells to show it, a certificate's group ends at what is plainly not that certificate's."""
    if certificate_named(group) not in ("other", "kin", "survey", "temporary"):
        return False
    guess, meant = recognise(heading), meaning(heading)
    if meant.role in (*ASPECTS, "detail"):
        return meant.whose not in ("", "unknown")
    if meant.role == "last_survey_on" or (guess and guess.field.startswith("last_")) or meant.role == "result":
        return certificate_named(group) != "survey" and meaning(before[-1]).role == "valid_until"
    return bool(guess and guess.field in FIELDS) or meant.role not in ("", "status")


def continues(header: Header, upper: Texts, lower: Texts) -> bool:
    """Whether `lower` is a further row of a header: words that divide its groups, translate it, or give units."""
    if any(map(is_data, lower)) or not any(lower) or counts_columns(lower):
        return False
    if is_units(lower):
        return True
    for heading, top, text in zip(header.headings, upper, lower, strict=False):
        if heading.field in IDENTITY and text not in ("", top) and not recognise(text):
            return False
    filled = [text for text in lower if text]
    known = sum(bool(recognise(text) or meaning(text).role) for text in filled)
    divides = any(text and not top for top, text in zip_longest(upper, lower, fillvalue=""))
    return len(filled) > 1 and (divides or known > 1)


def is_grouping(upper: Texts, lower: Texts, header: Header) -> bool:
    """Whether a row above a whole header says something of its columns, as 国籍证书 does above 有效期."""
    filled = {index: text for index, text in enumerate(upper) if text}
    if not filled or any(is_data(text) or _A_TITLE.search(text) for text in filled.values()):
        return False
    if len(filled) == 1 and header.usable and min(filled) <= min(header.number_at, header.name_at):
        return False
    heads = any(recognise(text) for index, text in filled.items() if not any(lower[index : index + 1]))
    return heads or any(map(_tells, filled.values()))


def _tells(group: str) -> bool:
    told = certificate_named(group) or stated_unit(group) or year_in(group)
    return bool(told or OTHER_THING.search(group) or _TELLING.search(group))


def starts(header: Header) -> list[int]:
    """The first column of each table in a header, where several stand side by side."""
    found = [0]
    while not header.is_export and (start := _next_start(header, found[-1])) is not None:
        found.append(start)
    return found


def _next_start(header: Header, start: int) -> int | None:
    headings = header.headings
    names = [fold(" ".join(heading.parts)) for heading in headings]
    marks = [index for index in range(start, len(headings)) if headings[index].field in IDENTITY]
    for last, first in pairwise(marks):
        left, right = Header(headings[start : last + 1]), Header(headings[first:])
        if not (left.usable and right.usable) or (left.fields & right.fields).isdisjoint(NAMES):
            continue
        between = range(last + 1, first + 1)
        gaps = [index + 1 for index in between if not names[index]]
        repeats = [index for index in between if names[index] in names[start:index]]
        both_dated = all("valid_until" in Header(side).fields for side in (headings[start:first], headings[first:]))
        if gaps:
            return gaps[-1]
        if names[first] in names[start:first] or both_dated:
            leftmost = next(filter(None, names[start:]))
            alike = [index for index in repeats if names[index] == leftmost]
            serial = first - (headings[first - 1].field == IGNORE and first - 1 > last)
            return min(alike or [*repeats, serial])
    return None
