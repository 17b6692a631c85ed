"""Everything with a date, other than the next annual, intermediate or renewal survey."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal

from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import DAY, add_months, term_end
from shipsurvey.domain.regime import Recurring
from shipsurvey.domain.surveys import RENEWING
from shipsurvey.domain.terms import Window
from shipsurvey.domain.words import OBLIGATIONS
from shipsurvey.domain.working_days import WorkingDays
from shipsurvey.text import Text

Calendars = Callable[[int], WorkingDays]
TIME_LIMITED = ("condition", "waiver")


@dataclass(frozen=True, slots=True)
class Obligation:
    kind: str
    due: date
    clause: str
    opens: date | None = None
    party: Literal["owner", "office"] = "owner"
    lapses: bool = True
    """Missing it ends the certificate's validity."""
    number: int = 0
    """The time-limited item, the waiver or the survey that it belongs to."""
    detail: str = ""
    provisional: bool = False
    office_id: int | None = None

    @property
    def text(self) -> Text:
        name = OBLIGATIONS[self.kind]
        return Text(f"{name.zh}：{self.detail}", f"{name.en}: {self.detail}") if self.detail else name


def of_window(cycle: Cycle, window: Window) -> Obligation:
    clauses = cycle.regime.clauses
    by_kind = {"annual": clauses.annual_window, "intermediate": clauses.intermediate}
    return Obligation(window.kind, window.closes, by_kind.get(window.kind, clauses.renewal_window), window.opens)


def after_held_windows(cycle: Cycle) -> list[Obligation]:
    """An application holds its own window alone, so the one after it is owed meanwhile."""
    if cycle.term is None or not cycle.surveys:
        return []
    following = next((window for window in cycle.term.windows if not cycle.is_held(window)), cycle.term.renewal)
    return [] if following == cycle.term.next_window else [of_window(cycle, following)]


def first_special_window(cycle: Cycle) -> Window | None:
    """Around the day on which the vessel reaches the age that the office has entered."""
    if not (rule := cycle.regime.special):
        return None
    facts = cycle.facts
    if not (facts.get("built_on") and facts.get("special_survey_age_years")):
        return None
    reached = add_months(facts["built_on"], 12 * int(facts["special_survey_age_years"]))
    return Window("special", add_months(reached, -rule.window_months), add_months(reached, rule.window_months))


def of_owner(cycle: Cycle) -> Iterator[Obligation]:
    regime = cycle.regime
    for number, item in cycle.conditions.items():
        yield Obligation("condition", item.due, regime.clauses.condition, number=number, detail=item.text)
    for number, waiver in cycle.waivers.dated.items():
        assert waiver.until
        yield Obligation("waiver", waiver.until, regime.clauses.condition, number=number, detail=waiver.reason)
    if cycle.term is None:
        return
    recurring = regime.recurring_for(cycle.facts) if cycle.done else {}
    for kind, rule in recurring.items():
        if kind in cycle.done:
            last, put_off = max(cycle.done[kind]), cycle.put_off.get(kind)
            due = put_off[-1].until if put_off else term_end(last, rule.months)
            within = [kind, *rule.included_in]
            if lacks_second(cycle, rule):
                due, within = min(due, cycle.term.valid_until), [*within, *RENEWING]
            waiting = cycle.awaiting_signature(within, last, due)
            yield Obligation(kind, due, rule.clause, lapses=rule.lapses and not waiting)
    window = first_special_window(cycle)
    if window and regime.special and not cycle.term.special:
        waiting = cycle.awaiting_signature(("special", "renewal"), window.opens, window.closes)
        yield Obligation("special", window.closes, regime.special.clause, window.opens, lapses=not waiting)


def lacks_second(cycle: Cycle, rule: Recurring) -> bool:
    """Whether something that is needed twice in each term has yet to be done twice in this one."""
    term, days = cycle.term, cycle.done.get(rule.kind)
    if not (rule.twice_in_months and term and days):
        return False
    counted_after = add_months(term.expires, -rule.twice_in_months)
    if add_months(term.longest, -rule.twice_in_months) + DAY < term.starts - DAY:
        # A shorter term is counted with those before it, once the ship has been known for that long.
        return min(days) <= counted_after and sum(day > counted_after for day in days) < 2
    # One that was part of the survey which began the term belongs to the term before.
    counted_after = cycle.begun_on or counted_after
    return sum(day > counted_after for day in days) < 2


def of_office(cycle: Cycle, calendars: Calendars) -> Iterator[Obligation]:
    for survey in cycle.surveys.values():
        if survey.is_open or survey.awaits_transfer:
            office_id = survey.application.office_id
            for deadline in survey.deadlines(cycle.regime, calendars(office_id)):
                if deadline.is_running:
                    yield Obligation(
                        deadline.kind,
                        deadline.due,
                        deadline.clause,
                        party="office",
                        lapses=False,
                        number=survey.number,
                        provisional=deadline.provisional,
                        office_id=office_id,
                    )
