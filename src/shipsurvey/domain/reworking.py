"""Working each later decision again, once an earlier entry has its right values.

A survey counts for what it would have met, but never for more than its surveyor looked at.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from shipsurvey.domain import applications, concessions, dating, remit
from shipsurvey.domain import events as ev
from shipsurvey.domain.certificates import DOES_NOT_COUNT
from shipsurvey.domain.corrections import History, as_corrected
from shipsurvey.domain.cycle import FROM_LEDGER, Cycle
from shipsurvey.domain.dates import add_months
from shipsurvey.domain.matters import BY_THE_CALENDAR, Matter
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.remit import Remit
from shipsurvey.domain.surveys import FIRST, NEW_TERM, PERIODIC
from shipsurvey.domain.terms import Reason
from shipsurvey.domain.vessels import Regimes, replay
from shipsurvey.domain.words import EVENTS, SURVEYS
from shipsurvey.errors import Refused, ShipsurveyError
from shipsurvey.text import Text

_SAYS = {
    "lapsed": Text(
        "按正确的日期，当时证书已失效（{why}），本次检验不能恢复它，故不予计入",
        "By the right dates the certificate was already out of force ({why}), and this survey could not restore it, "
        "so it does not count",
    ),
    "narrow": Text(
        "按正确的日期，当时应做{what}的项目，而本次检验没有包括，故不予计入",
        "By the right dates the items of the {what} were owed, and this survey did not include them, "
        "so it does not count",
    ),
    "refused": Text("按正确的日期不能这样签署（{why}），故不予计入", "By the right dates it does not count: {why}"),
    "made_good": Text(
        "按正确的日期，证书自 {day} 起曾失效，至本次检验恢复",
        "By the right dates the certificate was out of force from {day} until this survey",
    ),
    "survey": Text("第 {number} 号检验（{kind}，{day}）：{what}", "Survey {number} ({kind}, {day}): {what}"),
    "extension": Text("第 {entry} 条的展期现至 {day}", "The extension of entry {entry} now runs until {day}"),
    "falls": Text(
        "第 {entry} 条（{what}，{day}）按正确的日期不能成立，不再计入",
        "Entry {entry} ({what}, {day}) could not have been made by the right dates, and no longer counts",
    ),
    "stands": Text("第 {entry} 条（{what}，{day}）重新计入", "Entry {entry} ({what}, {day}) counts again"),
}
_RECORDED = ("ground", "deficiency", "condition", "waiver", "temporary")
_WHAT_IS_DATED = ("term", "counts_as", "basis", "done", "closes")


def mend(
    history: History, regimes: Regimes, right: Mapping[int, ev.Mendable], reason: str, undoes: int | None = None
) -> ev.Mended:
    """`right` has each entry as it should have been. Several are one thing recorded under several rulebooks."""
    target = min(right)
    day = min(history[target - 1].event.on, right[target].on)
    alone = ev.Mended(on=day, target=target, reason=reason, right=dict(right), undoes=undoes)
    settled: list[ev.Recorded] = []
    reworked, misdated = {}, []
    for entry in as_corrected([*history, ev.Recorded(len(history) + 1, alone)]):
        recorded = entry.event
        pasts = _Pasts(settled, history[: entry.sequence - 1], regimes, recorded.rulebook)
        if (event := _again(recorded, pasts)) != recorded:
            reworked[entry.sequence] = event
        if event:
            settled.append(replace(entry, event=event))
        if isinstance(event, ev.PaperEvent) and event.paper:
            printed = replace(pasts, right=settled, recorded=history[: entry.sequence])
            if _dates_on_paper(printed.cycle(printed.right)) != _dates_on_paper(printed.cycle(printed.recorded)):
                misdated.append(event.paper.token)
    return alone.model_copy(update={"reworked": reworked, "misdated": tuple(misdated)})


@dataclass(frozen=True)
class _Pasts:
    """What came before one entry: as it should have been, and as it was known when the entry was made."""

    right: History
    recorded: History
    regimes: Regimes
    rulebook: str

    def cycle(self, past: History, day: date = date.max) -> Cycle:
        return replay(past, self.regimes, day).cycle(self.rulebook)


def _dates_on_paper(cycle: Cycle) -> tuple[object, ...]:
    term = cycle.term
    due = {entry: item.due for entry, item in cycle.conditions.items()}
    return term and (term.valid_until, term.windows), due


def _again(event: ev.Event, pasts: _Pasts) -> ev.Event | None:
    match event:
        case ev.Certified(survey=int()):
            return _certified(event, pasts)
        case ev.Extended():
            now, then = (_extension(event, pasts.cycle(past, event.on)) for past in (pasts.right, pasts.recorded))
            return event if now == then else now
        case ev.ConditionCleared():
            item = pasts.cycle(pasts.right).conditions.get(event.condition)
            return None if item and not item.on <= event.on <= item.due else event
        case ev.Tied():
            cycle = pasts.cycle(pasts.right)
            ground, started = cycle.grounds.get(event.ground), cycle.surveys[event.survey].last("survey_started")
            return None if ground and started and ground.on > started.on else event
    return event


def _extension(signed: ev.Extended, cycle: Cycle) -> ev.Extended | None:
    """One that would now be too long is cut to what the rules allow."""
    last_days = [signed.until]
    if cycle.term and not signed.recurring:
        last_days.append(min(signed.until, add_months(cycle.term.expires, cycle.regime.extension_months or 0)))
    for until in last_days:
        try:
            granted = concessions.extension(cycle, signed.on, until, signed.recurring)
        except ShipsurveyError:
            continue
        return granted.model_copy(update={"reason": signed.reason, "paper": signed.paper})
    return None


# ---- A signed survey


class _Task(NamedTuple):
    remit: Remit
    barred_by: Matter | None
    """A day that had passed when it was applied for, and for which the application would have been refused."""


def _certified(signed: ev.Certified, pasts: _Pasts) -> ev.Certified:
    """Where the right dates make no difference to it, it stays just as it was signed."""
    now, then = (_task(signed, past, pasts) for past in (pasts.right, pasts.recorded))
    again, as_then = (_decided(signed, task, examined=then.remit.scope) for task in (now, then))
    same = all(getattr(again, name) == getattr(as_then, name) for name in _WHAT_IS_DATED)
    return signed if same and again.restores == as_then.restores else again


def _task(signed: ev.Certified, past: History, pasts: _Pasts) -> _Task:
    cycle = pasts.cycle(past)
    survey = cycle.surveys[signed.survey or 0]
    application = survey.application
    applied = next(place for place, entry in enumerate(past) if entry.event is application)
    owed = Owed(pasts.cycle(past[:applied], application.on), application.on)
    refused = owed.lapsed_too_long or (survey.kind != "occasional" and owed.needs_reinstating(application.kind))
    passed_days = filter(_is_a_day_that_passed, owed.lapses)
    barred_by = next(passed_days, None) if refused and survey.kind not in FIRST else None
    return _Task(remit.of_survey(applications.as_assessed(cycle, survey), survey, signed.on), barred_by)


def _is_a_day_that_passed(matter: Matter) -> bool:
    return matter.kind in BY_THE_CALENDAR or matter.subject == FROM_LEDGER


def _decided(signed: ev.Certified, task: _Task, examined: list[str]) -> ev.Certified:
    found = task.remit
    if lapse := task.barred_by or found.overtaken_by:
        return _uncounted(signed, found, _SAYS["lapsed"].format(why=lapse.text.lower()), lapse.clause)
    if lacking := _unexamined(found, examined):
        why = _SAYS["narrow"].format(what=SURVEYS[lacking].lower())
        return _uncounted(signed, found, why, found.owed.cycle.regime.clauses.reinstatement)
    try:
        dated = _with_the_issuers_choices(signed, found)
    except Refused as refusal:
        return _uncounted(signed, found, _SAYS["refused"].format(why=refusal.text), refusal.clause)
    passed_days = [matter for matter in found.matters if matter.kind in BY_THE_CALENDAR]
    made_good = [
        Reason("made_good", each.clause, _SAYS["made_good"].format(day=each.since)) for each in passed_days[:1]
    ]
    not_its_own = [matter for matter in found.left_open if matter.kind in ("ground", "temporary")]
    dates = {
        "term": dated.term,
        "counts_as": dated.counts_as,
        "basis": (*made_good, *dated.basis),
        "done": tuple(kind for kind in dated.done if kind in signed.done),
    }
    return signed.model_copy(update=dates | _closing(signed, not_its_own, passed_days))


def _unexamined(found: Remit, examined: list[str]) -> str | None:
    """A kind of survey that it would have had to include, and did not."""
    covered = {"occasional", *examined}
    if not covered.isdisjoint(NEW_TERM):
        covered |= {"renewal", *PERIODIC}
    if "intermediate" in covered:
        covered.add("annual")
    return next((kind for kind in found.scope if kind not in (*covered, *found.recurring)), None)


def _with_the_issuers_choices(signed: ev.Certified, found: Remit) -> ev.Certified:
    """A choice that the right dates no longer allow gives way to the rule."""
    codes = {reason.code for reason in signed.basis}
    choices = dating.Choices(laid_up="laid_up" in codes)
    dated = dating.certify(found, choices, on=signed.on)
    anniversary = signed.term.next_window.anniversary
    wishes = {
        "next_anniversary": anniversary if "early" in codes else None,
        "valid_until": signed.term.expires if "shortened" in codes else None,
    }
    for name, day in wishes.items():
        try:
            wished = replace(choices, **{name: day})  # type: ignore[arg-type]
            dated, choices = dating.certify(found, wished, on=signed.on), wished
        except Refused:
            continue
    return dated


def _uncounted(signed: ev.Certified, found: Remit, why: Text, clause: str) -> ev.Certified:
    """It moves no date, but what it saw put right stays closed."""
    term = found.owed.cycle.term
    assert term, "a survey with no certificate before it is a first one, which always counts"
    stays_open = [matter for matter in found.owed.lapses if matter.kind == "temporary"]
    stays_open += [matter for matter in found.left_open if matter.kind == "ground"]
    dates = {"term": term, "counts_as": "occasional", "basis": (Reason(DOES_NOT_COUNT, clause, why),), "done": ()}
    return signed.model_copy(update=dates | _closing(signed, stays_open, []))


def _closing(signed: ev.Certified, stays_open: list[Matter], passed_days: list[Matter]) -> dict[str, object]:
    """It closes no recorded matter that it did not close before."""
    entries, ids = {matter.entry for matter in stays_open}, {matter.id for matter in stays_open}
    restores = tuple(entry for entry in signed.restores if entry not in entries)
    if signed.closes is None:
        return {"restores": restores}
    recorded = (name for name in signed.closes if name.split("-")[0] in _RECORDED and name not in ids)
    return {"restores": restores, "closes": (*recorded, *(matter.id for matter in passed_days))}


# ---- In words


def findings(before: History, after: History) -> Iterator[Text]:
    """What has become of each decision that a correction changes."""
    was, now = ({entry.sequence: entry.event for entry in as_corrected(each)} for each in (before, after))
    for entry in before:
        event, recorded = now.get(entry.sequence), entry.event
        if not isinstance(recorded, ev.Reworkable) or event == was.get(entry.sequence):
            continue
        named = {"entry": entry.sequence, "what": EVENTS[recorded.type].lower(), "day": recorded.on}
        if isinstance(event, ev.Certified):
            yield _of_survey(event)
        elif isinstance(event, ev.Extended):
            yield _SAYS["extension"].format(entry=entry.sequence, day=event.until)
        elif event is None:
            yield _SAYS["falls"].format(**named)
        elif entry.sequence not in was:
            yield _SAYS["stands"].format(**named)


def _of_survey(signed: ev.Certified) -> Text:
    what = Text.join((reason.text for reason in signed.basis), "；", ". ")
    kind = SURVEYS[signed.kind].lower()
    return _SAYS["survey"].format(number=signed.survey, kind=kind, day=signed.completed_on, what=what)
