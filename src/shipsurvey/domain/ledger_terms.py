"""The term of a certificate that was issued elsewhere, worked from the dates that a ledger or the paper gives."""

from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from shipsurvey.domain import terms
from shipsurvey.domain.dates import DAY, add_months, term_end
from shipsurvey.domain.events import LedgerRead
from shipsurvey.domain.facts import Facts
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC
from shipsurvey.domain.terms import INTERMEDIATE_FROM, Term, Window
from shipsurvey.text import Text

FURTHEST_YEARS = 10
FURTHEST_MONTHS = 18
"""To the next anniversary: fifteen after an early survey, and a little to spare."""

_FAULTS = {
    "future": Text("{} 晚于台账日期 {}", "{} is after the ledger's own day, {}"),
    "far": Text("{} 在十年以后，疑为误填", "{} is over ten years away, so probably mistyped"),
    "reversed": Text("{} 早于发证日期 {}", "{} is before the day of issue, {}"),
    "no_expiry": Text("须同时给出证书有效期", "it needs the certificate's expiry too"),
    "unknown_here": Text("本规则没有这一项", "these rules have no such thing"),
    "fixed": Text(
        "本规则的周年日不变，应与到期日 {} 同月同日",
        "anniversaries never move here: it must fall as the expiry, {}, does",
    ),
    "range": Text("应在 {} 至 {} 之间", "must be from {} to {}"),
    "latest": Text("不得晚于 {}", "cannot be after {}"),
}


class _Span(NamedTuple):
    starts: date
    expires: date


def ledger_term(regime: Regime, facts: Facts, told: LedgerRead) -> Term | None:
    if told.expires is None:
        return None
    starts, expires = span = _span(regime, facts, told)
    surveyed = _last_survey(told, starts, regime)
    moved = _inferred_anniversary(regime, told, span) or told.next_anniversary
    owed = _windows(regime, starts, expires, _met_until(regime, told, surveyed or starts), moved)
    if told.assumed_through:
        owed = tuple(window for window in owed if window.closes > told.assumed_through)
    if intermediate_on(told):
        owed = terms.without_intermediate(owed)
    return Term(
        starts=starts,
        expires=expires,
        longest=expires,
        dated_on=surveyed or min(starts, told.as_of),
        windows=owed,
        renewal_opens=add_months(expires, -regime.window_months),
        special=told.special,
        extended_until=told.extended_until if expires == told.expires else None,
    )


def latest_expiry(regime: Regime, facts: Facts, told: LedgerRead) -> date:
    return _span(regime, facts, told).expires


def _span(regime: Regime, facts: Facts, told: LedgerRead) -> _Span:
    """It ends on the expiry that was given, less as many whole years as make the term one that the rules allow."""
    assert told.expires
    months = regime.special.term_months if told.special and regime.special else regime.term_months(facts)
    begun_by = told.issued_on or told.last_survey_on or told.as_of
    return _allowed_span(told.expires, begun_by, months, regime.window_months)


@lru_cache(maxsize=2**14)  # Each replay of a vessel asks again.
def _allowed_span(stated: date, begun_by: date, months: int, window_months: int) -> _Span:
    # A renewal may be signed a whole window before its term begins.
    limit = term_end(begun_by, months + window_months) + 3 * DAY
    expires, years = stated, 0
    while expires > limit:
        years += 1
        expires = add_months(stated, -12 * years)
    return _Span(add_months(expires, -months) + DAY, expires)


def inferred_anniversary(regime: Regime, facts: Facts, told: LedgerRead) -> date | None:
    """A survey that lies in no window was early or late. It moves the anniversary where either kind would."""
    return _inferred_anniversary(regime, told, _span(regime, facts, told)) if told.expires else None


def _inferred_anniversary(regime: Regime, told: LedgerRead, span: _Span) -> date | None:
    day, months = told.last_survey_on, regime.window_months
    if not (regime.early_survey_moves and regime.late_survey_moves and day):
        return None
    if told.last_survey_kind not in (None, *PERIODIC) or day <= (told.next_anniversary or date.min):
        return None
    every = terms.windows(told.next_anniversary or span.expires, *span, months, intermediate=False)
    if any(window.opens <= day <= window.closes for window in every):
        return None
    began_the_term = day <= (told.issued_on or add_months(span.starts, months))
    if began_the_term or day >= add_months(span.expires, -months):
        return None
    return term_end(day, regime.late_survey_moves)


def intermediate_on(told: LedgerRead) -> date | None:
    return told.intermediate_on or (told.last_survey_on if told.last_survey_kind == "intermediate" else None)


def assumes_intermediate(regime: Regime, facts: Facts, told: LedgerRead) -> bool:
    """Whether its window is taken as met, although the only survey that was told is an annual one."""
    if told.last_survey_kind != "annual" or told.intermediate_on:
        return False
    both = [ledger_term(regime, facts, each) for each in (told, told.model_copy(update={"last_survey_on": None}))]
    after, before = (bool(term and term.intermediate_owed) for term in both)
    return before and not after


def _last_survey(told: LedgerRead, starts: date, regime: Regime) -> date | None:
    """A certificate that was issued in mid-term, long after the last survey, is a copy and shows no survey."""
    day = told.last_survey_on
    copy = day and told.issued_on and add_months(starts, -regime.window_months) <= day < add_months(told.issued_on, -1)
    days = (day, told.intermediate_on, None if copy else told.issued_on)
    return max(filter(None, days), default=None)


def _met_until(regime: Regime, told: LedgerRead, surveyed: date) -> date:
    """Windows that had opened by this day were met."""
    if told.last_survey_on != surveyed or told.last_survey_kind in (None, *PERIODIC, *NEW_TERM):
        return surveyed
    # Any other survey shows that the certificate stood that day, but meets no window that was still open.
    closed = add_months(surveyed, -2 * regime.window_months) - DAY
    return max(filter(None, (closed, told.intermediate_on)))


def _windows(regime: Regime, starts: date, expires: date, met_until: date, moved: date | None) -> tuple[Window, ...]:
    months, intermediate = regime.window_months, "intermediate" in regime.surveys
    if moved is None or falls_as(moved, expires):
        every = terms.windows(expires, starts, expires, months, intermediate=intermediate)
        return tuple(window for window in every if window.opens > met_until)
    after = max(met_until, add_months(starts, -months))
    first = next(terms.anniversaries(moved, after, months))
    ordinal = max(1, round((first - starts).days / 365))
    return terms.windows(moved, after, expires, months, intermediate=intermediate, first_ordinal=ordinal)


def falls_as(day: date, expiry: date) -> bool:
    return day == add_months(expiry, 12 * (day.year - expiry.year))


def unused(regime: Regime) -> list[str]:
    """The fields that these rules have no use for."""
    used = {
        "next_anniversary": regime.early_survey_moves or regime.late_survey_moves,
        "intermediate_on": "intermediate" in regime.surveys,
        "special": regime.special,
        "extended_until": regime.extension_months,
        "temporary_until": any(rule.replaces for rule in regime.temporary.values()),
    }
    return [name for name, has in used.items() if not has]


def faults(regime: Regime, facts: Facts, told: LedgerRead) -> Iterator[tuple[str, Text]]:
    """Each field that cannot be right, and why."""
    for name in ("issued_on", "last_survey_on", "assumed_through", "intermediate_on"):
        if (day := getattr(told, name)) and day > told.as_of:
            yield name, _FAULTS["future"].format(day, told.as_of)
    if told.temporary_until:
        yield from _of_temporary(regime, told.temporary_until, told.as_of)
    if told.expires is None:
        given = ("next_anniversary", "intermediate_on", "special", "extended_until")
        yield from ((name, _FAULTS["no_expiry"]) for name in given if getattr(told, name))
    elif told.expires > add_months(told.as_of, 12 * FURTHEST_YEARS):
        yield "valid_until", _FAULTS["far"].format(told.expires)
    elif told.issued_on and told.expires < told.issued_on:
        yield "valid_until", _FAULTS["reversed"].format(told.expires, told.issued_on)
    else:
        yield from _of_cycle(regime, facts, told, told.expires)


def _of_temporary(regime: Regime, until: date, as_of: date) -> Iterator[tuple[str, Text]]:
    months = [rule.months for rule in regime.temporary.values() if rule.replaces]
    if not months:
        yield "temporary_until", _FAULTS["unknown_here"]
    elif until > (latest := term_end(as_of, max(months))):
        yield "temporary_until", _FAULTS["latest"].format(latest)


def _of_cycle(regime: Regime, facts: Facts, told: LedgerRead, expires: date) -> Iterator[tuple[str, Text]]:
    if told.special and not regime.special:
        yield "special", _FAULTS["unknown_here"]
    moves = regime.early_survey_moves or regime.late_survey_moves
    if told.next_anniversary and not moves and not falls_as(told.next_anniversary, expires):
        yield "next_anniversary", _FAULTS["fixed"].format(expires)
    if told.next_anniversary and moves and told.next_anniversary > (latest := add_months(told.as_of, FURTHEST_MONTHS)):
        yield "next_anniversary", _FAULTS["latest"].format(latest)
    if told.extended_until:
        months = max(regime.extension_months or 0, regime.extension_after_renewal_months or 0)
        if not months:
            yield "extended_until", _FAULTS["unknown_here"]
        elif not expires < told.extended_until <= add_months(expires, months):
            yield "extended_until", _FAULTS["range"].format(expires + DAY, add_months(expires, months))
    if day := intermediate_on(told):
        name = "intermediate_on" if told.intermediate_on else "last_survey_kind"
        # Early surveys can bring the second anniversary forward, but not into the first year.
        earliest = term_end(
            _span(regime, facts, told).starts, 12 if moves else 12 * INTERMEDIATE_FROM - regime.window_months
        )
        if "intermediate" not in regime.surveys:
            yield name, _FAULTS["unknown_here"]
        elif not earliest <= day <= expires:
            yield name, _FAULTS["range"].format(earliest, expires)
