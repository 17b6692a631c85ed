"""What will happen to a cycle if nothing more is recorded: its statuses, and the alarms to raise on the way."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import pairwise

from shipsurvey.domain import obligations
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import DAY
from shipsurvey.domain.obligations import Calendars, Obligation
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.results import Status
from shipsurvey.domain.standing import Standing, status_of, without_cautions
from shipsurvey.domain.working_days import WorkingDays

FOREVER = date(9999, 1, 1)
DAYS_LEFT = (90, 30, 7)


@dataclass(frozen=True, slots=True)
class Spell:
    """A status from `starts` up to, but not including, `ends`."""

    status: Status
    starts: date
    ends: date
    since: date | None


@dataclass(frozen=True, slots=True)
class Alarm:
    """Raised by a sweep that runs from `starts` and before `ends`. A later sweep finds the next one current."""

    subject: str
    number: int
    stage: str
    day: date
    """The date that it is about; with the three fields above, what makes it happen once."""
    starts: date
    ends: date
    office_id: int | None = None
    """Set for an office's own deadline, which the owner is not told of."""


@dataclass(frozen=True, slots=True)
class Outlook:
    now: Standing
    spells: list[Spell]
    obligations: list[Obligation]
    alarms: list[Alarm]


def outlook(cycle: Cycle, start: date, calendars: Calendars) -> Outlook:
    """`start` is the day of the cycle's last event, or any later one."""
    first = Owed(cycle, start)
    found, now = _spells(first), without_cautions(first, calendars)
    owed = list(now.obligations)
    if now.next_survey:
        owed.insert(0, obligations.of_window(cycle, now.next_survey))
    dead = next((spell.starts for spell in found if spell.status == "expired"), FOREVER)
    alarms = [
        Alarm("certificate", 0, spell.status, spell.since, spell.starts, spell.ends)
        for spell in found
        if spell.status in ("overdue", "lapsed", "expired") and spell.since
    ]
    following = [item for item in obligations.after_held_windows(cycle) if item not in owed]
    for item in (*owed, *following) if now.next_survey else owed:
        alarms += _offices_alarms(item, calendars(item.office_id)) if item.office_id else _owners_alarms(item, dead)
    return Outlook(now, found, owed, alarms)


def spells_from(cycle: Cycle, start: date) -> list[Spell]:
    return _spells(Owed(cycle, start))


def _spells(first: Owed) -> list[Spell]:
    cycle, start, dated = first.cycle, first.day, first.dated
    last_days = {item.due for item in (*dated, *obligations.after_held_windows(cycle))}
    last_days |= {paper.until for paper in cycle.temporaries.values()}
    turns = {day + DAY for day in last_days}
    if cycle.term:
        turns |= {cycle.term.next_window.opens, cycle.term.next_window.closes + DAY, cycle.term.valid_until + DAY}
    changes: list[tuple[date, Status, date | None]] = []
    for owed in (first, *(Owed(cycle, turn, dated) for turn in sorted(turns) if turn > start)):
        status, reasons = status_of(owed)
        if not changes or changes[-1][1] != status:
            changes.append((owed.day, status, reasons[0].since))
    ends = [day for day, _, _ in changes[1:]] + [FOREVER]
    return [Spell(status, day, end, since) for (day, status, since), end in zip(changes, ends, strict=True)]


@lru_cache(maxsize=2**14)  # Many vessels share a window.
def _owners_alarms(item: Obligation, until: date) -> tuple[Alarm, ...]:
    # A temporary certificate never has much more than 90 days to run.
    warnings = {item.due - DAY * left: f"days_{left}" for left in DAYS_LEFT[item.kind == "temporary" :]}
    return tuple(_alarms(item, warnings, until))


def _offices_alarms(item: Obligation, calendar: WorkingDays) -> Iterator[Alarm]:
    return _alarms(item, {calendar.after(item.due, -1): "deadline_near"}, FOREVER)


def _alarms(item: Obligation, warnings: dict[date, str], until: date) -> Iterator[Alarm]:
    stages = dict(warnings)
    if item.opens:
        stages[item.opens] = "window_opens"
    # Where missing it ends the certificate, the certificate's own alarm takes over.
    stages[item.due + DAY] = "" if item.lapses else "overdue"
    for (starts, stage), (ends, _) in pairwise([*sorted(stages.items()), (FOREVER, "")]):
        if stage and starts < until:
            yield Alarm(item.kind, item.number, stage, item.due, starts, min(ends, until), item.office_id)
