"""Whether what the register knows of a vessel puts it outside a rulebook. That is questioned, and never refused."""

import operator
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.domain import categories
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.details import Details
from shipsurvey.domain.rulebooks import COASTAL, FISHING, FLOATING, RULEBOOKS, Listing
from shipsurvey.text import Text

_RELATIONS = {"≥": operator.ge, "≤": operator.le, "<": operator.lt}
_CHINESE_FLAG = re.compile(r"中[国國华華]|china|chinese|^(cn|chn|prc)$", re.IGNORECASE)
_NOT_COASTAL = r"军用|军舰|公安|运动[船艇]|游艇|渔船|yacht|fishing (vessel|boat)|police"
_OUTSIDE = Text("可能不在“{}”规则的适用范围内：{}（条款 {}）", "may be outside the scope of {}: {} (clause {})")
_LENGTH = Text("船长应 {} {:g} m", "the length must be {} {:g} m")
_POWER = Text(
    "主机单机功率应 {} {:g} kW，而总功率已超过此数，请核对主机台数",
    "each main engine must be {} {:g} kW and the total is more, so check how many there are",
)


@dataclass(frozen=True, eq=False)
class Limit:
    book: Listing
    clause: str
    says: Text
    fact: str
    excludes: Callable[[Any], object]

    @property
    def text(self) -> Text:
        return _OUTSIDE.format(Text(self.book.name.zh, self.book.id), self.says, self.clause)


def passed(rulebook: str, details: Details, high_speed: bool | None = None) -> Iterator[Limit]:
    """The limits that the vessel is beyond. A fact that is not known passes none."""
    if high_speed is None:
        high_speed = categories.is_high_speed(details.vessel_type or "")
    for limit in _limits(rulebook):
        fact = high_speed if limit.fact == "high_speed" else getattr(details, limit.fact)
        if fact and limit.excludes(fact):
            yield limit


def warnings(details: Details, cycle: Cycle) -> list[Text]:
    found = passed(cycle.rulebook, details, cycle.own_facts.get("high_speed"))
    return [Text("该船{}", "this vessel {}").format(limit.text) for limit in found]


@cache
def _limits(rulebook: str) -> list[Limit]:
    book = RULEBOOKS[rulebook]
    if book is FISHING:
        return [
            _as_calculated(book, "least_length", "length_m", _LENGTH),
            _as_calculated(book, "greatest_length", "length_m", _LENGTH),
            _as_calculated(book, "engine_power", "engine_kw", _POWER),
        ]
    if book is FLOATING:
        return [
            _as_calculated(book, "least_length", "length_m", _LENGTH),
            _of_type(book, "1.1.2.1", Text("不适用于船型浮标", "it leaves out boat-shaped buoys"), "船[型形]浮标"),
            _of_flag(book, "1.1.2.1"),
        ]
    if book is COASTAL:
        # The calculations cover Part 3 alone, so the limits of the general provisions (总则) are stated here.
        left_out = Text(
            "不适用于军用舰艇、公安船艇、体育运动船艇、游艇和渔船",
            "it leaves out naval, police and sports craft, yachts and fishing vessels",
        )
        return [
            Limit(book, "总则 2.1", _LENGTH.format("≥", 20), "length_m", lambda length_m: length_m < 20),
            _of_flag(book, "总则 2.1"),
            _of_type(book, "总则 2.2", left_out, _NOT_COASTAL),
            Limit(book, "1.1.1.1", Text("不适用于高速船", "it leaves out high-speed craft"), "high_speed", bool),
        ]
    return []


def _of_type(book: Listing, clause: str, says: Text, pattern: str) -> Limit:
    return Limit(book, clause, says, "vessel_type", re.compile(pattern, re.IGNORECASE).search)


def _of_flag(book: Listing, clause: str) -> Limit:
    says = Text("只适用于中国籍", "it covers the Chinese flag alone")
    return Limit(book, clause, says, "flag", lambda flag: not _CHINESE_FLAG.search(flag))


def _as_calculated(book: Listing, check: str, fact: str, says: Text) -> Limit:
    """The figure and the clause are read off the book's own check, by working it once for any vessel."""
    module = import_module(f"shipsurvey.calculations.rulebooks.{book.package}.scope")
    alone = Rulebook(book.id, book.name, module.Vessel, [module.Scope])
    sample = {"length_m": 20, "engine_powers_kw": [20]}
    particulars = alone.parse({"vessel": {name: sample[name] for name in sample.keys() & module.Vessel.model_fields}})
    [subject] = Evaluation(particulars, no_files).instances(module.Scope)
    working = subject.reported(subject.members()[check])
    relation, figure = working.finding.relation, working.finding.required
    within = _RELATIONS[relation]
    return Limit(book, working.clause, says.format(relation, figure), fact, lambda given: not within(given, figure))
