"""The dates of a certificate that was issued elsewhere, whether a ledger gives them or a person copies them."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any

from shipsurvey.domain import events as ev
from shipsurvey.domain import ledger_terms, words
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import add_months
from shipsurvey.domain.regime import Regime
from shipsurvey.errors import InputError
from shipsurvey.text import Text

DATED = (
    *("valid_until", "issued_on", "last_survey_on", "certificate_no", "assumed_through"),
    *("last_survey_kind", "next_anniversary", "intermediate_on", "special", "extended_until", "temporary_until"),
)
Dates = dict[str, Any]
"""One value, or None, for each of DATED."""


def is_settled(cycle: Cycle) -> bool:
    """Once a survey here rests on the dates, no paper from elsewhere overrides them."""
    return bool(cycle.decisions) or any(each.stage not in ("withdrawn", "refused") for each in cycle.surveys.values())


def told(cycle: Cycle) -> Dates:
    ledger = cycle.ledger
    return {name: getattr(ledger, name, None) or None for name in DATED} | {"valid_until": ledger and ledger.expires}


def stated(cycle: Cycle) -> Dates:
    """A cycle's dates today, as a ledger would give them."""
    dates, term, ledger = told(cycle), cycle.term, cycle.ledger
    dates["temporary_until"] = max((each.until for each in cycle.temporaries.values() if each.replaces), default=None)
    if cycle.certificate:
        dates["certificate_no"] = cycle.certificate.number
    if term is None:
        return dates
    dates |= {"valid_until": term.expires, "extended_until": term.extended_until, "special": term.special or None}
    signed = [each for each in cycle.decisions if isinstance(each, ev.Certified) and each.term.starts == term.starts]
    if ledger is None:
        dates["issued_on"] = min((each.on for each in signed), default=None)
    if signed and (ledger is None or term.dated_on > ledger.on):
        anniversary = term.next_window.anniversary
        moved = anniversary and not ledger_terms.falls_as(anniversary, term.expires)
        dates |= {"last_survey_on": term.dated_on, "last_survey_kind": None}
        dates["next_anniversary"] = anniversary if moved else None
        intermediate = (each.completed_on for each in signed if each.counts_as == "intermediate")
        dates["intermediate_on"] = max(intermediate, default=ledger and ledger_terms.intermediate_on(ledger))
    return dates


def merged(cycle: Cycle, given: Mapping[str, Any]) -> Dates:
    """What is not given stays as it was told before, unless the expiry shows that this is another certificate."""
    held, given = told(cycle), {name: item or None for name, item in given.items()}
    for name in ("valid_until", "extended_until"):
        if name in given and given[name] == stated(cycle)[name]:
            given[name] = held[name]  # An export gives the term as it was cut.
    if not is_same_term(held["valid_until"], given.get("valid_until", held["valid_until"])):
        return dict.fromkeys(DATED) | given
    if given.get("last_survey_on", held["last_survey_on"]) != held["last_survey_on"]:
        held |= {
            "last_survey_kind": None,
            "intermediate_on": cycle.ledger and ledger_terms.intermediate_on(cycle.ledger),
        }
    return held | given


def is_same_term(expiry: date | None, other: date | None) -> bool:
    """No term is shorter than a year, so an expiry that moves by much less has only been corrected."""
    if expiry is None or other is None:
        return expiry == other
    return add_months(min(expiry, other), 9) > max(expiry, other)


def _field(name: str) -> Text:
    return Text(words.CERTIFICATE_DATES[name].zh, name)


def read(
    regime: Regime,
    facts: dict[str, Any],
    dates: Dates,
    *,
    as_of: date,
    today: date,
    not_before: date = date.min,
    document: str = "",
    label: Callable[[str], Text] = _field,
) -> ev.LedgerRead:
    """`facts` are those stated of the vessel. `label` names a field in an error."""
    known_from = max(filter(None, (dates["issued_on"], dates["last_survey_on"])), default=as_of)
    event = ev.LedgerRead(
        on=max(min(known_from, today), not_before),
        rulebook=regime.rulebook,
        as_of=as_of,
        term=None,
        document=document,
        **{name: item for name, item in dates.items() if item},
    )
    cycle = Cycle(regime, facts)
    cycle.apply(0, event, 0)
    if faults := list(ledger_terms.faults(regime, cycle.facts, event)):
        said = Text.join(Text("{}：{}", "{}: {}").format(label(name), fault) for name, fault in faults)
        raise InputError(said.zh, said.en)
    cycle.fit_term()
    return event.model_copy(update={"term": cycle.term})
