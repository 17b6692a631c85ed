"""What a vessel's type, or the length of its last term, shows of the facts that its term turns on."""

import re
from datetime import date
from functools import lru_cache

from shipsurvey.domain.dates import add_months
from shipsurvey.domain.facts import Facts
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.rulebooks import RULEBOOKS

_HIGH_SPEED = re.compile(r"(?<!非)高速|high[- ]speed|\bhsc\b", re.IGNORECASE)


@lru_cache(maxsize=4096)
def by_type(rulebook: str, vessel_type: str) -> str | None:
    patterns = RULEBOOKS[rulebook].categories
    return next((name for name, words in patterns.items() if re.search(words, vessel_type, re.IGNORECASE)), None)


@lru_cache(maxsize=4096)
def is_high_speed(vessel_type: str) -> bool:
    return _HIGH_SPEED.search(vessel_type) is not None


def by_term(regime: Regime, issued_on: date | None, surveyed_on: date | None, expires: date) -> str | None:
    """A short term is one of just that length. A long one is any that the short category could not have had."""
    short = next((rule for rule in regime.terms if "category" in rule.when), None)
    if short is None or not isinstance(named := short.when["category"], list):
        return None
    # A renewal is signed up to a window before or after its term begins.
    slack = regime.window_months
    if any(day and add_months(day, short.months + slack) < expires for day in (issued_on, surveyed_on)):
        others = RULEBOOKS[regime.rulebook].categories.keys() - set(named)
        return others.pop() if len(others) == 1 else None
    if issued_on and add_months(issued_on, short.months - slack) <= expires:
        return named[0]
    return None


def implied(regime: Regime, stated: Facts, of_last_term: str | None) -> dict[str, object]:
    """What is to be added to the stated facts. Where the type and the category disagree, the shorter term holds."""
    vessel_type, category = str(stated.get("vessel_type") or ""), stated.get("category")
    found: dict[str, object] = {}
    if typed := by_type(regime.rulebook, vessel_type):
        if category is None or shortens(regime, typed, category):
            found["category"] = typed
    elif category is None and of_last_term:
        found["category"] = of_last_term
    if "high_speed" in regime.default_facts and stated.get("high_speed") is None and is_high_speed(vessel_type):
        found["high_speed"] = True
    return found


def shortens(regime: Regime, category: object, other: object) -> bool:
    """Whether the first category has the shorter term."""
    return regime.term_months({"category": category}) < regime.term_months({"category": other})
