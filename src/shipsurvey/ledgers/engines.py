"""The power of several engines in one cell: 2×58, 58kW*2台, 58+58, or 116(2×58)."""

import re
from collections.abc import Callable

from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numerals import in_a_quantity

MOST_ENGINES = 8
"""A larger factor is something else, such as a speed or a bore."""

_SEVERAL = re.compile(r"[×✕✖x*台臺部]|(?<!\de)\+")
_TIMES = re.compile(r" ?[×✕✖x*] ?|(?<=[台臺部])[ ,]*(?:各|每台)?(?=\d)")
_COUNT = re.compile(r"(\d+)(?:\.0+)? ?[台臺部]?")
_WITH_TOTAL = re.compile(r"([^=()]+?) ?(?:= ?([^=()]+)|\(([^=()]+)\))")
_UNIT = re.compile(r"(?<=\d) ?([^\d.,+×✕✖x* 台臺部]+)$")


def are_several(text: str) -> bool:
    return _SEVERAL.search(plain(text).lower()) is not None


def total(text: str, power: Callable[[str], float]) -> float:
    """`power` reads one engine's figure, with its unit if it has one."""
    written = plain(text).lower()
    both = _WITH_TOTAL.fullmatch(written)
    parts = [part for part in both.groups() if part] if both else [written]
    units = [found[1] for found in map(_UNIT.search, parts) if found]
    sums = [_sum(text, part, units[0] if units else "", power) for part in parts]
    if max(sums) - min(sums) > 0.5:
        raise InputError(f"“{text}”的合计与各台之和不符", f'the total in "{text}" is not the sum of its engines')
    return round(sums[0], 3)


def _sum(text: str, written: str, last_unit: str, power: Callable[[str], float]) -> float:
    """A unit at the end is that of every engine which has none."""
    terms = [_engines(text, term.strip()) for term in written.split("+")]
    unit = found[1] if (found := _UNIT.search(terms[-1][1])) else last_unit
    return sum(count * power(each if _UNIT.search(each) else each + unit) for count, each in terms)


def _engines(text: str, term: str) -> tuple[int, str]:
    """How many, and the power of each."""
    factors = [in_a_quantity(factor) for factor in _TIMES.split(term) if factor]
    if len(factors) == 1 and not _SEVERAL.search(term) and term[0].isalnum():
        return 1, factors[0]
    for count, each in (factors, factors[::-1]) if len(factors) == 2 else ():
        found = _COUNT.fullmatch(count)
        if found and 1 <= int(found[1]) <= MOST_ENGINES and not _SEVERAL.search(each):
            return int(found[1]), each
    raise InputError(
        f"“{text}”无法确定台数和单机功率；请填写总功率，或写成 2×58",
        f'"{text}" does not show how many engines there are and the power of each; give the total, or write 2×58',
    )
