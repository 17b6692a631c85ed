"""The geometry of the timeline and the load chart. The templates draw it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations, words
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC
from shipsurvey.domain.terms import Term, Window
from shipsurvey.domain.vessels import Vessel
from shipsurvey.text import Text

WIDTH, MARGIN, LANE = 960, 16, 104
YEARS_BACK = 8


@dataclass(frozen=True)
class Mark:
    kind: str
    first: date
    last: date
    title: Text
    label: Text = field(default_factory=lambda: Text.same(""))


@dataclass(frozen=True)
class Timeline:
    first: date
    last: date
    lanes: list[tuple[Text, list[Mark]]]

    @property
    def height(self) -> int:
        return LANE * len(self.lanes) + 44

    @property
    def years(self) -> list[date]:
        return [date(year, 1, 1) for year in range(self.first.year, self.last.year + 1)]

    def x(self, day: date) -> float:
        share = (min(max(day, self.first), self.last) - self.first) / (self.last - self.first)
        return round(MARGIN + share * (WIDTH - 2 * MARGIN), 1)


def timeline(vessel: Vessel, day: date) -> Timeline | None:
    lanes = [(cycle.regime.certificate, list(_marks(cycle))) for cycle in vessel.cycles.values()]
    if not (marks := [mark for _, each in lanes for mark in each]):
        return None
    last = max(day, *(mark.last for mark in marks))
    first = max(min(day, *(mark.first for mark in marks)).year, min(day.year, last.year) - YEARS_BACK)
    begins = date(first, 1, 1)
    return Timeline(begins, date(last.year, 12, 31), [(n, [m for m in each if m.last >= begins]) for n, each in lanes])


def _marks(cycle: Cycle) -> Iterator[Mark]:
    terms: list[Term] = [cycle.first_term] if cycle.first_term else []
    spots = []
    for decision in cycle.decisions:
        if isinstance(decision, ev.TemporaryIssued):
            spots.append(Mark("temporary", decision.on, decision.until, cycle.regime.temporary_certificate))
        if isinstance(decision, ev.Certified):
            spots.append(Mark("survey", decision.completed_on, decision.completed_on, words.SURVEYS[decision.kind]))
            if terms and decision.counts_as in (*PERIODIC, "renewal", "special"):
                window = terms[-1].next_window if decision.counts_as in PERIODIC else terms[-1].renewal
                spots.insert(0, _window("met", window))
        if isinstance(decision, ev.Certified | ev.Extended) and decision.term:
            renewed = isinstance(decision, ev.Certified) and decision.counts_as in NEW_TERM
            terms = [*(terms if renewed else terms[:-1]), decision.term]
    if cycle.term:
        terms[-1:] = [cycle.term]  # It may since have been cut.
    for term, following in zip(terms, [*terms[1:], None], strict=False):
        last = min(term.valid_until, following.starts) if following else term.valid_until
        yield Mark(
            "term", term.starts, last, Text("证书有效期", "Term"), Text("至 {}", "to {}").format(term.valid_until)
        )
    if cycle.term and not cycle.cancelled:
        yield from (_window("owed", window) for window in (*cycle.term.windows, cycle.term.renewal))
        yield from (Mark("due", item.due, item.due, item.text) for item in obligations.of_owner(cycle))
    if cycle.ledger and (surveyed := cycle.ledger.last_survey_on):
        yield Mark("survey", surveyed, surveyed, Text("台账所载的检验", "Survey in the ledger"))
    yield from spots
    yield from (Mark("ground", each.on, each.on, words.EVENTS["invalidated"]) for each in cycle.grounds.values())


def _window(kind: str, window: Window) -> Mark:
    name = words.SURVEYS[window.kind]
    return Mark(kind, window.opens, window.closes, name, Text(name.zh[:2], name.en.split()[0]))


def bars(load: Sequence[tuple[date, int]], height: int = 130) -> list[tuple[date, int, float]]:
    """Each month with its count and the height of its bar."""
    most = max([1, *(count for _, count in load)])
    return [(month, count, round(height * count / most, 1)) for month, count in load]
