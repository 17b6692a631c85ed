"""What became of each window that a vessel has had, and what will if nothing more is recorded."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Literal, NamedTuple

from shipsurvey.domain import events as ev
from shipsurvey.domain import ledger_terms, terms
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC, RENEWING
from shipsurvey.domain.terms import Term, Window

Outcome = Literal["in_time", "late", "unmet", "assumed"]


class Fate(NamedTuple):
    closes: date
    outcome: Outcome
    settled_on: date
    """The day of its survey or its own last day, whichever came first."""


def fates(cycle: Cycle) -> Iterator[Fate]:
    """`cycle` is as its whole history leaves it."""
    told, told_term = cycle.first_ledger, cycle.first_term
    if told and cycle.granted:  # It is then no longer kept in step with the vessel's facts.
        told_term = ledger_terms.ledger_term(cycle.regime, cycle.facts, told)
    if told and told_term:
        yield from _before_the_ledger(told, told_term, cycle.regime.window_months)
    for granted, signed in cycle.signed_over:
        if before := granted or told_term:
            yield from (_met(window, signed.completed_on) for window in _answered(before, signed))
    if cycle.term:
        yield from _still_owed(cycle, cycle.term)


def _met(window: Window, day: date) -> Fate:
    return Fate(window.closes, "in_time" if day <= window.closes else "late", min(day, window.closes))


def _before_the_ledger(told: ev.LedgerRead, term: Term, window_months: int) -> Iterator[Fate]:
    """Those of its term that it does not leave owed. Its one date speaks for one of them at most."""
    every = terms.windows(term.expires, term.starts, term.expires, window_months, intermediate=False)
    assumed_through = told.assumed_through or date.min
    past = [window for window in every if window.opens <= term.dated_on or window.closes <= assumed_through]
    past = [window for window in past if window.closes < term.next_window.closes]
    moved = told.next_anniversary and not ledger_terms.falls_as(told.next_anniversary, term.expires)
    surveyed = None if moved or told.last_survey_kind not in (None, *PERIODIC) else told.last_survey_on
    dated = next((window for window in reversed(past) if surveyed and window.opens <= surveyed), None)
    for window in past:
        yield _met(window, surveyed) if surveyed and window is dated else Fate(window.closes, "assumed", window.closes)


def _answered(before: Term, signed: ev.Certified) -> Sequence[Window]:
    """The windows that a signature took off the term: each that had opened, or the next if the survey was early."""
    owed = (*before.windows, before.renewal)
    reached = [window for window in owed if window.opens <= signed.completed_on] or owed[:1]
    if signed.counts_as in NEW_TERM:
        return reached
    if signed.counts_as not in PERIODIC or signed.term.dated_on != signed.completed_on:
        return []
    left = {window.closes for window in signed.term.windows}
    return [window for window in reached if window.kind in PERIODIC and window.closes not in left]


def _still_owed(cycle: Cycle, term: Term) -> Iterator[Fate]:
    """A pass that waits for its signature has met its window. An application has not, even where it holds the term."""
    passes = [(window, cycle.passed_for(window) if cycle.surveys else None) for window in term.windows]
    passes.append((term.renewal, cycle.awaiting_signature(RENEWING, term.dated_on, term.valid_until)))
    gone = cycle.cancelled
    for window, survey in passes:
        if survey and survey.passed:
            yield _met(window, survey.passed.on)
        elif not gone or window.closes < gone.on:
            yield Fate(window.closes, "unmet", window.closes)
