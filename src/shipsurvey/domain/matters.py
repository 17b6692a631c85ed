"""What is open against a certificate. Each matter has a name, a start, and stays open until something closes it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from operator import attrgetter
from typing import Literal

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations, occasions
from shipsurvey.domain.checklists import MATTER_ITEM
from shipsurvey.domain.cycle import FROM_LEDGER, Cycle
from shipsurvey.domain.dates import DAY
from shipsurvey.domain.obligations import Obligation
from shipsurvey.domain.terms import Reason, Window
from shipsurvey.domain.words import OBLIGATIONS, SURVEYS, WAIVERS
from shipsurvey.text import Text

Kind = Literal["ground", "deficiency", "condition", "waiver", "temporary", "window", "recurring", "expiry"]
BY_THE_CALENDAR = ("window", "recurring", "expiry")
"""These arise when a day passes. The others are entries in the history."""

_SAYS = {
    "ground": Text("{day}：{what}", "{day}: {what}"),
    "deficiency": Text("第 {survey} 号检验发现：{what}", "Found at survey {survey}: {what}"),
    "to_do": Text("{what}；须在 {day} 或之前完成", "{what}; to be put right by {day}"),
    "not_done": Text("{what}；未在 {day} 或之前完成", "{what}; not put right by {day}"),
    "temporary": Text("持临时证书（{what}），有效期至 {day}", "A temporary certificate ({what}) runs until {day}"),
    "temporary_expired": Text("临时证书已于 {day} 期满", "The temporary certificate expired after {day}"),
    "expired": Text("证书已于 {day} 期满", "The certificate expired after {day}"),
    "missed": Text("{what}未在 {day} 或之前完成", "{what} was not completed by {day}"),
    "not_applied": Text(
        "{what}窗口已于 {day} 结束，且没有按时提出的在办申报",
        "{what}: the window closed on {day}, and no timely application stands",
    ),
}
_FAILED = Text("检验不合格，证书收回", "the survey was failed and the certificate withdrawn")
_ELSEWHERE = Text("他处签发", "issued elsewhere")
_NOTED = Text("{}（{}）", "{} ({})")
_DETAILED = Text("{}：{}", "{}: {}")


@dataclass(frozen=True, slots=True)
class Matter:
    id: str
    kind: Kind
    code: str
    """As the standing's reasons name it."""
    clause: str
    text: Text
    since: date
    until: date | None = None
    """The last day on which it is allowed to stand."""
    lapses_from: date | None = None
    """The day from which it ends the certificate's validity, if it does."""
    entry: int | None = None
    survey: int | None = None
    """The one at which it arose."""
    occasion: ev.Occasion | None = None
    """An occasional survey that names this occasion is for it."""
    subject: str = ""
    """The ground, the item or check, or the kind of survey that was missed."""

    def lapses_by(self, day: date) -> bool:
        return self.lapses_from is not None and self.lapses_from <= day

    @property
    def item(self) -> str:
        """Its name on a checklist."""
        return MATTER_ITEM + self.id

    @property
    def reason(self) -> Reason:
        return Reason(self.code, self.clause, self.text, self.lapses_from)


def open_on(cycle: Cycle, day: date, dated: list[Obligation]) -> list[Matter]:
    """Oldest first. `dated` are the owner's obligations."""
    found = [
        *_grounds(cycle),
        *_deficiencies(cycle),
        *_time_limited(cycle, day),
        *_temporaries(cycle, day),
        *_of_the_term(cycle, day),
        *_recurring(day, dated),
    ]
    return sorted([matter for matter in found if matter.since <= day], key=attrgetter("since"))


def of_ground(cycle: Cycle, entry: int, event: ev.Invalidated) -> Matter:
    what, clause = Text.same(event.ground), cycle.regime.clauses.failure  # As for one of an earlier edition.
    if rule := cycle.regime.grounds.get(event.ground):
        what, clause = rule.text, rule.clause
    elif event.ground == occasions.FAILED_SURVEY:
        what = _FAILED
    return Matter(
        f"ground-{entry}",
        "ground",
        event.ground,
        clause,
        _SAYS["ground"].format(day=event.on, what=_noted(what, event.note)),
        since=event.on,
        lapses_from=event.on,
        entry=entry,
        occasion=occasions.OF_GROUND.get(event.ground),
        subject=event.ground,
    )


def _grounds(cycle: Cycle) -> Iterator[Matter]:
    return (of_ground(cycle, entry, event) for entry, event in cycle.grounds.items())


def _deficiencies(cycle: Cycle) -> Iterator[Matter]:
    for found in cycle.deficiencies.open():
        yield Matter(
            found.id,
            "deficiency",
            "deficiency",
            cycle.regime.clauses.findings,
            _SAYS["deficiency"].format(survey=found.survey, what=_noted(found.text, found.note)),
            since=found.on,
            entry=found.entry,
            survey=found.survey,
            occasion=cycle.surveys[found.survey].application.occasion,
            subject=found.target,
        )


def _time_limited(cycle: Cycle, day: date) -> Iterator[Matter]:
    def matter(kind: Kind, entry: int, what: Text, since: date, until: date) -> Matter:
        return Matter(
            f"{kind}-{entry}",
            kind,
            f"{kind}_missed",
            cycle.regime.clauses.condition,
            _SAYS["to_do" if day <= until else "not_done"].format(what=what, day=until),
            since=since,
            until=until,
            lapses_from=until + DAY,
            entry=entry,
            occasion="condition",
        )

    for entry, item in cycle.conditions.items():
        what = _DETAILED.format(OBLIGATIONS["condition"], item.text) if item.text else OBLIGATIONS["condition"]
        yield matter("condition", entry, what, item.on, item.due)
    for entry, waiver in cycle.waivers.dated.items():
        assert waiver.until
        what = _DETAILED.format(WAIVERS[waiver.kind], _NOTED.format(waiver.reason, waiver.clause or waiver.target))
        granted = matter("waiver", entry, what, waiver.on, waiver.until)
        yield replace(granted, survey=waiver.survey, subject=waiver.target)


def _temporaries(cycle: Cycle, day: date) -> Iterator[Matter]:
    """One that replaced the full certificate stays open after its last day. Any other simply ends."""
    clauses = cycle.regime.clauses
    for entry, paper in cycle.temporaries.items():
        if day <= paper.until:
            rule = cycle.regime.temporary.get(paper.purpose)
            unlisted = _ELSEWHERE if paper.purpose == FROM_LEDGER else Text.same(paper.purpose)
            code, clause, what = (
                "temporary",
                rule.clause if rule else clauses.temporary,
                rule.text if rule else unlisted,
            )
        elif paper.replaces:
            code, clause, what = "temporary_expired", clauses.expired, None
        else:
            continue
        yield Matter(
            f"temporary-{entry}",
            "temporary",
            code,
            clause,
            _SAYS[code].format(what=what, day=paper.until),
            since=paper.on,
            until=paper.until,
            lapses_from=paper.until + DAY if paper.replaces else None,
            entry=entry,
            survey=paper.survey,
            subject=paper.purpose,
        )


def _of_the_term(cycle: Cycle, day: date) -> Iterator[Matter]:
    term, clauses = cycle.term, cycle.regime.clauses
    if term is None:
        return
    code = "not_applied" if cycle.regime.application_holds else "missed"
    for window in term.windows:
        if window.closes < day and not cycle.is_held(window):
            yield _missed(window, code, clauses.missed, cycle.missed_from(window))
    if term.valid_until < day:
        yield _expired(term.valid_until, clauses.expired)


# Every vessel's outlook runs on to these two, and a fleet has far fewer dates than vessels.
@lru_cache(maxsize=2**14)
def _missed(window: Window, code: str, clause: str, since: date) -> Matter:
    text = _SAYS[code].format(what=SURVEYS[window.kind], day=window.closes)
    return Matter(
        f"window-{window.closes}", "window", code, clause, text, since, lapses_from=since, subject=window.kind
    )


@lru_cache(maxsize=2**14)
def _expired(last_day: date, clause: str) -> Matter:
    text, since = _SAYS["expired"].format(day=last_day), last_day + DAY
    return Matter(f"expiry-{last_day}", "expiry", "expired", clause, text, since, lapses_from=since)


def _recurring(day: date, dated: list[Obligation]) -> Iterator[Matter]:
    for item in dated:
        if item.lapses and item.due < day and item.kind not in obligations.TIME_LIMITED:
            text, since = _SAYS["missed"].format(what=OBLIGATIONS[item.kind], day=item.due), item.due + DAY
            name, code = f"{item.kind}-{item.due}", f"{item.kind}_missed"
            yield Matter(name, "recurring", code, item.clause, text, since, lapses_from=since, subject=item.kind)


def _noted(what: Text, note: str) -> Text:
    return _NOTED.format(what, note) if note else what
