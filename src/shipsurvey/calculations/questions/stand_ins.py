"""Invented answers, on which the rules can be run further to see what else they will ask."""

import math
import re
from datetime import date
from random import Random
from typing import Any

from pydantic.fields import FieldInfo

from shipsurvey.calculations.core import Section, inputs
from shipsurvey.reading.fields import Kind

_USUAL_SHARE = 0.05
"""Of a field's upper limit. The limits are wide, so that this gives a vessel 25 m long and 5 m broad."""
_FACTORS = ((1, 1), (0.3, 3), (30, 30), (0.03, 0.03), (0.03, 30), (0.3, 3), (0.03, 30))
"""By trial, the range of a number against its usual size. Two go to extremes, since a rule may stop at a shortfall."""
_DIMENSIONS = ("vessel.length_m", "vessel.breadth_m", "vessel.depth_m")
_OF_DIMENSIONS = (0.85, 1.18)
"""Which keeps the length between 20 and 30 m, within the tables of every book."""
_BELOW_THE_DECK = re.compile(r"draught|kg_m|rise|rake|z_m|bottom_m")
"""A vessel must float on these, or stability would stop before it has asked for everything."""


def supply(particulars: Section, path: str, trial: int) -> bool:
    """Give a field that is left out a value, the same for the same trial. False if there is no such field."""
    owner_path, _, name = path.rpartition(".")
    owner, found = _section_at(particulars, owner_path), inputs.find(type(particulars), path)
    if owner is None or found is None or vars(owner).get(name) is not None or name != found.name:
        return False
    value = _draw(found.kind, found.field, path, trial)
    if found.kind.inner:
        value = [value] if isinstance(value, Section) else [value] * max(2, _limit(found.field, "min_length") or 0)
    vars(owner)[name] = value
    owner.model_fields_set.add(name)
    owner.locate(owner_path)
    return True


def _section_at(section: Section, path: str) -> Section | None:
    for step in filter(None, path.split(".")):
        inner = dict(section.inner()).get(step)
        if inner is None:
            return None
        section = inner
    return section


def _draw(kind: Kind, field: FieldInfo, path: str, trial: int) -> Any:
    if model := inputs.rows_model(kind):
        return model.model_construct(set())
    kind, random = kind.inner or kind, Random(f"{trial} {path}")
    if kind.members:
        return kind.members[(trial + Random(path).randrange(len(kind.members))) % len(kind.members)]
    if bool in kind.types:
        return trial == 0 if trial < 2 else random.random() < 0.5
    if date in kind.types:
        return date(2000 + trial * 3, 1, 1)
    if str in kind.types:
        return "?"
    least, most = _OF_DIMENSIONS if path in _DIMENSIONS else _FACTORS[trial % len(_FACTORS)]
    number = _number(field, least * (most / least) ** random.random(), path)
    return number if float in kind.types else math.ceil(min(number, 1 + 3 * trial**2))


def _number(field: FieldInfo, factor: float, path: str) -> float:
    least = _limit(field, "ge") or _limit(field, "gt") or 0
    most = _limit(field, "le") or _limit(field, "lt") or 200
    usual = 0.8 if _BELOW_THE_DECK.search(path.rpartition(".")[2]) else min(_USUAL_SHARE * most, 200)
    return float(min(max(usual * factor, least + 0.001), 0.999 * most))


def _limit(field: FieldInfo, name: str) -> Any:
    return next((getattr(rule, name) for rule in field.metadata if getattr(rule, name, None) is not None), None)
