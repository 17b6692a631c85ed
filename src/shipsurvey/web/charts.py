"""The geometry of the timeline and the load chart. The templates draw it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations, words
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC, RENEWING
from shipsurvey.domain.terms import Term, Window
from shipsurvey.domain.vessels import Vessel
from shipsurvey.text import Text

WIDTH, MARGIN = 960, 16
LANE, ABOVE_LANES, BELOW_LANES = 104, 18, 26
LABEL_WIDTH, HALF_A_DATE = 100, 36
YEARS_BACK = 8
BAR_PITCH, BAR_HEIGHT, BASELINE = 40, 130, 154

Kind = Literal["term", "temporary", "met", "owed", "survey", "due", "ground"]
_BLANK = Text.same("")


@dataclass(frozen=True)
class Mark:
    kind: Kind
    first: date
    last: date
    title: Text
    label: Text = _BLANK


@dataclass(frozen=True)
class Placed:
    """A mark, with where it begins and ends across the timeline."""

    mark: Mark
    left: float
    right: float

    @property
    def width(self) -> float:
        span = self.right - self.left
        if self.mark.kind == "term":
            return max(span - 1, 1)  # A gap parts it from the next term.
        if self.mark.kind == "temporary":
            return max(span, 3)  # A few days must still show.
        return span

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def holds_label(self) -> bool:
        return self.right - self.left > LABEL_WIDTH

    @property
    def days(self) -> str:
        first, last = self.mark.first, self.mark.last
        return str(first) if first == last else f"{first} – {last}"


@dataclass(frozen=True)
class Lane:
    title: Text
    top: int
    marks: list[Placed]


@dataclass(frozen=True)
class Timeline:
    first: date
    last: date
    certificates: list[tuple[Text, list[Mark]]]

    @property
    def height(self) -> int:
        return ABOVE_LANES + LANE * len(self.certificates) + BELOW_LANES

    @property
    def years(self) -> list[date]:
        return [date(year, 1, 1) for year in range(self.first.year, self.last.year + 1)]

    @property
    def lanes(self) -> Iterator[Lane]:
        for index, (title, marks) in enumerate(self.certificates):
            placed = [Placed(mark, self.x(mark.first), self.x(mark.last)) for mark in marks if mark.last >= self.first]
            yield Lane(title, ABOVE_LANES + LANE * index, placed)

    def x(self, day: date) -> float:
        within = min(max(day, self.first), self.last)
        share = (within - self.first) / (self.last - self.first)
        return round(MARGIN + share * (WIDTH - 2 * MARGIN), 1)

    def caption_x(self, day: date) -> float:
        """Far enough from either edge for a date to be read."""
        return min(max(self.x(day), HALF_A_DATE), WIDTH - HALF_A_DATE)


def timeline(vessel: Vessel, day: date) -> Timeline | None:
    certificates = [(cycle.regime.certificate, list(_marks(cycle))) for cycle in vessel.cycles.values()]
    marks = [mark for _, each in certificates for mark in each]
    if not marks:
        return None
    earliest = min(day, *(mark.first for mark in marks))
    latest = max(day, *(mark.last for mark in marks))
    first_year = max(earliest.year, day.year - YEARS_BACK)
    return Timeline(date(first_year, 1, 1), date(latest.year, 12, 31), certificates)


def _marks(cycle: Cycle) -> Iterator[Mark]:
    """In the order in which they are drawn, one over another."""
    terms, windows_met = _terms_and_windows_met(cycle)
    for term, following in zip(terms, [*terms[1:], None], strict=False):
        last = min(term.valid_until, following.starts) if following else term.valid_until
        label = Text("至 {}", "to {}").format(term.valid_until)
        yield Mark("term", term.starts, last, Text("证书有效期", "Term"), label)
    if cycle.term and not cycle.cancelled:
        for window in (*cycle.term.windows, cycle.term.renewal):
            yield _window("owed", window)
        for item in obligations.of_owner(cycle):
            yield _day("due", item.due, item.text)
    if cycle.ledger and cycle.ledger.last_survey_on:
        yield _day("survey", cycle.ledger.last_survey_on, Text("台账所载的检验", "Survey in the ledger"))
    for window in reversed(windows_met):
        yield _window("met", window)
    for decision in cycle.decisions:
        if isinstance(decision, ev.TemporaryIssued):
            yield Mark("temporary", decision.on, decision.until, cycle.regime.temporary_certificate)
        elif isinstance(decision, ev.Certified):
            yield _day("survey", decision.completed_on, words.SURVEYS[decision.kind])
    for ground in cycle.grounds.values():
        yield _day("ground", ground.on, words.EVENTS["invalidated"])


def _terms_and_windows_met(cycle: Cycle) -> tuple[list[Term], list[Window]]:
    """Each term as it last stood, and the window that each passed survey answered."""
    terms = [cycle.first_term] if cycle.first_term else []
    met = []
    for decision in cycle.decisions:
        if not isinstance(decision, ev.Certified | ev.Extended):
            continue
        counts_as = decision.counts_as if isinstance(decision, ev.Certified) else None
        if terms and counts_as in PERIODIC:
            met.append(terms[-1].next_window)
        elif terms and counts_as in RENEWING:
            met.append(terms[-1].renewal)
        if decision.term and counts_as in NEW_TERM:
            terms.append(decision.term)
        elif decision.term:
            terms[-1:] = [decision.term]
    if cycle.term:
        terms[-1:] = [cycle.term]  # It may since have been cut.
    return terms, met


def _day(kind: Kind, day: date, title: Text) -> Mark:
    return Mark(kind, day, day, title)


def _window(kind: Kind, window: Window) -> Mark:
    name = words.SURVEYS[window.kind]
    first_word = Text(name.zh[:2], name.en.split()[0])
    return Mark(kind, window.opens, window.closes, name, first_word)


@dataclass(frozen=True)
class Bar:
    month: date
    count: int
    middle: int
    height: float
    shows_year: bool

    @property
    def top(self) -> float:
        return BASELINE - self.height

    @property
    def name(self) -> Text:
        return Text(f"{self.month.month}月", f"{self.month:%b}")


@dataclass(frozen=True)
class LoadChart:
    load: Sequence[tuple[date, int]]

    @property
    def bars(self) -> Iterator[Bar]:
        most = max([1, *(count for _, count in self.load)])
        for index, (month, count) in enumerate(self.load):
            yield Bar(
                month,
                count,
                middle=BAR_PITCH * index + BAR_PITCH // 2,
                height=round(BAR_HEIGHT * count / most, 1),
                shows_year=index == 0 or month.month == 1,
            )

    @property
    def description(self) -> str:
        """For those who cannot see it."""
        return " ".join(f"{month:%Y-%m}: {count};" for month, count in self.load)
