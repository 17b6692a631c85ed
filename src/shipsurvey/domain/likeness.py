"""Whether two records are likely to be of one vessel.

Records are only ever compared within a small group that shares a clue, so the work grows with the fleet and not with
its square.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import Literal, NamedTuple

from shipsurvey.domain.details import Details
from shipsurvey.reading import identifiers

Clue = Literal["code", "imo", "name", "build"]
Match = Literal["vessel_code", "imo", "name_and_port", "slip_and_name", "slip_and_build"]
FEW = 4
"""What more vessels than this have in common is a placeholder, a common name or a series."""
MOST_NAMESAKES = 20
MOST_ALIKE = 200
"""No larger group is looked into."""

_PUNCTUATION = re.compile(r"[\W_]+")
_LEADING_ZEROS = re.compile(r"(?<!\d)0+(?=\d)")
_DIGITS = re.compile(r"\d")
_SERIAL = re.compile(r"\d+|[〇零一二三四五六七八九十壹贰叁肆伍陆柒捌玖拾]+|[甲乙丙丁]$|[IVX]+$|[A-Z]$")
_NO_NAME = re.compile(r"(暂?无|未知|未命|不详|待定?)(船?名)?|NA|NIL|NONE|UNKNOWN|UNNAMED|TB[ADN]")
_NO_CODE = re.compile(r"\D*(\d)\1*\D*|\D*|0?1234567?8?9?0?")
_LOOKALIKES = str.maketrans("OIL", "011")


class Traits(NamedTuple):
    """What a record is compared by, in the form in which it is compared. The last four are its clues."""

    vessel_id: int
    office_id: int
    number: str
    port: str | None
    breadth_m: float | None
    depth_m: float | None
    gross_tonnage: float | None
    code: str | None
    imo: str | None
    name: str | None
    build: str | None
    """Its owner and its length."""


Pair = tuple[Traits, Traits, Match]


def traits(vessel_id: int, details: Details) -> Traits:
    owner_id, length_m = details.owner_id, details.length_m
    return Traits(
        vessel_id,
        details.office_id,
        identifiers.key(details.registration_no),
        _port(details.home_port),
        details.breadth_m,
        details.depth_m,
        details.gross_tonnage,
        _code(details.vessel_code),
        _code(details.imo and identifiers.key(details.imo).removeprefix("IMO")),
        _name(details.name),
        f"{owner_id} {length_m:.2f}" if owner_id and length_m else None,
    )


def _bare(text: str) -> str:
    return _PUNCTUATION.sub("", identifiers.key(text))


@lru_cache(maxsize=1024)
def _port(port: str | None) -> str | None:
    return _bare(port or "").removesuffix("港") or None


def _code(code: str | None) -> str | None:
    if not code:
        return None
    bare = _bare(code)
    return None if _NO_CODE.fullmatch(bare) else bare


def _name(name: str) -> str | None:
    bare = _bare(name).removesuffix("号")
    return None if not bare or _NO_NAME.fullmatch(bare) else bare


def is_slip(first: str, second: str) -> bool:
    """One character changed, dropped or added, or two neighbours swapped. O for 0, and I or L for 1, come free."""
    first, second = (_PUNCTUATION.sub("", each).translate(_LOOKALIKES) for each in (first, second))
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    swapped = first[:2] == second[1::-1] and first[2:] == second[2:]
    return swapped or first[1:] in (second[1:], second) or first == second[1:]


def pairs(clue: Clue, group: Sequence[Traits]) -> Iterator[Pair]:
    """The likely duplicates among records that share a clue."""
    if clue == "name":
        yield from _of_one_name(group)
    elif clue == "build":
        yield from _of_one_build(group)
    elif len(group) <= FEW:
        match: Match = "imo" if clue == "imo" else "vessel_code"
        yield from ((first, second, match) for first, second in combinations(group, 2))


def _of_one_name(group: Sequence[Traits]) -> Iterator[Pair]:
    by_port = defaultdict(list)
    for each in group:
        by_port[each.port].append(each)
    uncommon = {port: namesakes for port, namesakes in by_port.items() if len(namesakes) <= FEW}
    for port, namesakes in uncommon.items():
        for first, second in combinations(namesakes, 2):
            if port and not _are_two_hulls(first, second):
                yield first, second, "name_and_port"
    if len(group) <= MOST_NAMESAKES:
        for first, second in combinations([each for each in group if each.port in uncommon], 2):
            if is_slip(first.number, second.number) and not _are_two_hulls(first, second):
                yield first, second, "slip_and_name"


def _of_one_build(group: Sequence[Traits]) -> Iterator[Pair]:
    compared = set()
    for odd in _out_of_series(group):
        compared.add(odd.vessel_id)
        for other in group:
            if other.vessel_id not in compared and is_slip(odd.number, other.number) and not _differ(odd, other):
                yield odd, other, "slip_and_build"


def _out_of_series(group: Sequence[Traits]) -> Sequence[Traits]:
    """In a long run of sisters each is one slip from several others, so only the few that break its pattern count."""
    if len(group) <= FEW:
        return group
    patterns: tuple[Callable[[Traits], object], ...] = (lambda each: (_shape(each), _stem(each)), _shape, _letters)
    for pattern in patterns:
        found = [pattern(each) for each in group]
        [(usual, count)] = Counter(found).most_common(1)
        if len(group) - count <= FEW:
            return [each for each, its in zip(group, found, strict=True) if its != usual]
    return []


def _shape(record: Traits) -> str:
    return _DIGITS.sub("9", record.number)


def _letters(record: Traits) -> str:
    return _DIGITS.sub("", record.number)


def _stem(record: Traits) -> str:
    return _SERIAL.sub("", record.name or "")


def _are_two_hulls(first: Traits, second: Traits) -> bool:
    """An IMO number checks itself, so two that differ are no slip."""
    return first.imo != second.imo and all(identifiers.is_imo_number(each.imo or "") for each in (first, second))


def _differ(first: Traits, second: Traits) -> bool:
    """Of two with one owner and one length."""
    facts = ("code", "breadth_m", "depth_m", "gross_tonnage")
    stated = ((getattr(first, name), getattr(second, name)) for name in facts)
    at_odds = any(ours and theirs and ours != theirs for ours, theirs in stated)
    return at_odds or _are_two_hulls(first, second) or _are_sisters(first, second)


def _are_sisters(first: Traits, second: Traits) -> bool:
    """Their names differ in a serial alone. No sequence runs from 0 to O, so such numbers are not sisters'."""
    same_number = first.number.translate(_LOOKALIKES) == second.number.translate(_LOOKALIKES)
    same_serial = _LEADING_ZEROS.sub("", first.name or "") == _LEADING_ZEROS.sub("", second.name or "")
    return _stem(first) == _stem(second) and not (same_serial or same_number)
