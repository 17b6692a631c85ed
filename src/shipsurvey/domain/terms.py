"""A certificate's term, and the survey windows still to be met in it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from itertools import count

from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.dates import add_months
from shipsurvey.text import Text

INTERMEDIATE_FROM, INTERMEDIATE_BY = 2, 3


@dataclass(frozen=True, slots=True)
class Reason:
    code: str
    clause: str
    text: Text
    since: date | None = None


@dataclass(frozen=True, slots=True)
class Window:
    kind: SurveyKind
    opens: date
    closes: date
    anniversary: date | None = None
    ordinal: int = 0
    """Which anniversary of the term this is."""


@dataclass(frozen=True, slots=True)
class Term:
    """Stored whole in the event that decides it, so that a later change of regime cannot rewrite a certificate."""

    starts: date
    expires: date
    longest: date
    """The expiry that the rules allowed, before any shortening."""
    dated_on: date
    """The completion of the survey that last set or met a window."""
    windows: tuple[Window, ...]
    renewal_opens: date
    special: bool = False
    extended_until: date | None = None

    @property
    def valid_until(self) -> date:
        return self.extended_until or self.expires

    @property
    def renewal(self) -> Window:
        return Window("special" if self.special else "renewal", self.renewal_opens, self.valid_until)

    @property
    def next_window(self) -> Window:
        return self.windows[0] if self.windows else self.renewal

    @property
    def intermediate_owed(self) -> bool:
        return any(window.kind == "intermediate" for window in self.windows)


def cut(term: Term, last_day: date, window_months: int) -> Term:
    """The same term, ending sooner. Its anniversaries stay."""
    if last_day >= term.expires:
        return term
    return replace(
        term,
        expires=last_day,
        windows=tuple(window for window in term.windows if window.closes < last_day),
        renewal_opens=add_months(last_day, -window_months),
        extended_until=None,
    )


def without_intermediate(windows: tuple[Window, ...]) -> tuple[Window, ...]:
    return tuple(replace(window, kind="annual") for window in windows)


def anniversaries(base: date, after: date, months: int) -> Iterator[date]:
    """Those of `base` whose windows open after a day. Each is counted from the base, so 29 February comes back."""
    days = (add_months(base, 12 * years) for years in count(after.year - base.year - 1))
    return (day for day in days if add_months(day, -months) > after)


@lru_cache(maxsize=2**14)  # A ledger of a million rows has a few thousand expiries.
def windows(
    base: date, after: date, expires: date, months: int, *, intermediate: bool, first_ordinal: int = 1
) -> tuple[Window, ...]:
    """An anniversary needs a survey when its window opens after `after` and closes before the expiry."""
    found: list[Window] = []
    for ordinal, day in enumerate(anniversaries(base, after, months), first_ordinal):
        if (closes := add_months(day, months)) >= expires:
            break
        kind: SurveyKind = "intermediate" if intermediate and ordinal == INTERMEDIATE_BY else "annual"
        found.append(Window(kind, add_months(day, -months), closes, day, ordinal))
    return tuple(found)
