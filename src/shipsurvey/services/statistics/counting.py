"""An office's figures for a period."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from datetime import date
from typing import Any, TypeVar

from shipsurvey.domain.dates import Day, add_months
from shipsurvey.domain.words import DEADLINES
from shipsurvey.errors import InputError
from shipsurvey.persistence import ports, statistics
from shipsurvey.persistence.statistics import DeadlineCount, Scope, WindowCount, WorkCount
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import Form, Line, field
from shipsurvey.services.people import offices
from shipsurvey.services.statistics import results
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_YEARS = 10
Count = TypeVar("Count", WindowCount, WorkCount, DeadlineCount)
Key = TypeVar("Key", bound=Hashable)


class Period(Form):
    first: Day | None = field("起始日期", "First day; by default 1 January", None)
    last: Day | None = field("截止日期", "Last day; by default 31 December", None)
    port: Line | None = field("船籍港", "Home port; by default all", None)


def count(work: Work, period: Period, office: str | None = None) -> results.Statistics:
    work.actor.require(*STAFF)
    scope = Scope(offices.scope(work, office), *_days(period, work.today), period.port or None, work.today)
    windows, done = statistics.windows(work.connection, scope), statistics.work(work.connection, scope)
    deadlines, months = statistics.deadlines(work.connection, scope), _months(scope)
    windows_at, windows_in = _by(windows, lambda row: row.port), _by(windows, lambda row: row.month)
    done_at, done_in = _by(done, lambda row: row.port), _by(done, lambda row: row.month)
    done_by = _by(done, lambda row: (row.surveyor_id, row.surveyor or ""))
    of_kind = _by(deadlines, lambda row: row.kind)
    return results.Statistics(
        offices=[work.offices[office_id].title for office_id in scope.office_ids],
        first=scope.first,
        last=scope.last,
        port=scope.port,
        on=scope.today,
        windows=results.Windows(**_windows(_outcomes(windows))),
        windows_by_port=[
            results.WindowsAtPort(port=port, **_windows(found)) for port, found in _most_first(windows_at)
        ],
        windows_by_month=[results.WindowsInMonth(month=f"{m:%Y-%m}", **_windows(windows_in[m])) for m in months],
        expired_before=statistics.long_expired(work.connection, scope),
        work=results.WorkDone(**_work(_outcomes(done))),
        work_by_port=[results.WorkAtPort(port=port, **_work(found)) for port, found in _most_first(done_at)],
        work_by_month=[results.WorkInMonth(month=f"{m:%Y-%m}", **_work(done_in[m])) for m in months],
        work_by_surveyor=[
            results.WorkOfSurveyor(surveyor_id=number, surveyor=name, **_work(found))
            for (number, name), found in _most_first(done_by)
        ],
        deficiencies=[
            results.CommonDeficiency.of(row, text=Text(row.zh, row.en), surveys=row.total)
            for row in statistics.deficiencies(work.connection, scope)
        ],
        deadlines=results.Deadlines(**_deadlines(_outcomes(deadlines))),
        deadlines_by_kind=[results.DeadlinesOfKind(kind=kind, **_deadlines(of_kind[kind])) for kind in DEADLINES],
    )


def ports_to_choose(work: Work) -> list[str]:
    return [port for port in ports.of_office(work.connection, offices.acting_office(work).id) if port]


def percent(part: int, whole: int) -> float | None:
    """Rounded down, so that one miss in ten thousand is not 100."""
    return 1000 * part // whole / 10 if whole else None


def _days(period: Period, today: date) -> tuple[date, date]:
    first = period.first or date((period.last or today).year, 1, 1)
    last = period.last or date(max(first, today).year, 12, 31)
    if last < first:
        raise InputError(f"截止日期：不能早于起始日期 {first}", f"last: cannot be before the first day, {first}")
    if last >= add_months(first, 12 * MAX_YEARS):
        raise InputError(f"截止日期：统计期至多 {MAX_YEARS} 年", f"last: a period is at most {MAX_YEARS} years")
    return first, last


def _months(scope: Scope) -> list[date]:
    """All of them, so that one in which nothing was done shows as such."""
    every = (add_months(scope.first.replace(day=1), later) for later in range(12 * MAX_YEARS + 1))
    return [month for month in every if month <= scope.last]


def _by(rows: Iterable[Count], key: Callable[[Count], Key]) -> defaultdict[Key, Counter[str]]:
    groups: defaultdict[Key, Counter[str]] = defaultdict(Counter)
    for row in rows:
        groups[key(row)][row.outcome] += row.total
    return groups


def _outcomes(rows: Sequence[Count]) -> Counter[str]:
    return _by(rows, lambda _: "all")["all"]


def _most_first(groups: dict[Key, Counter[str]]) -> list[tuple[Key, Counter[str]]]:
    return sorted(groups.items(), key=lambda group: (-group[1].total(), str(group[0])))


def _windows(found: Counter[str]) -> dict[str, Any]:
    counts = {name: found[name] for name in ("in_time", "late", "unmet", "assumed", "open")}
    return counts | {"percent_in_time": percent(found["in_time"], found["in_time"] + found["late"] + found["unmet"])}


def _work(found: Counter[str]) -> dict[str, Any]:
    return {name: found[name] for name in ("passed", "failed", "signed")}


def _deadlines(found: Counter[str]) -> dict[str, Any]:
    counts = {name: found[name] for name in ("met", "missed", "running")}
    return counts | {"percent_met": percent(found["met"], found["met"] + found["missed"])}
