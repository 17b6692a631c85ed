"""May the vessel operate, why, and what is due next? A pure function of its history, its regime and a day."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from typing import Any

from shipsurvey.domain import ledger_terms, matters, obligations, results
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import DAY
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.obligations import Calendars, Obligation
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.results import Status
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.terms import Reason, Term, Window
from shipsurvey.domain.words import FACTS, OBLIGATIONS, SURVEYS
from shipsurvey.text import Lang, Text

IN_FORCE = ("temporary", "overdue", "due", "valid")

_SAYS = {
    "registration_withdrawn": Text("登记已于 {day} 撤销：{why}", "Its registration was withdrawn on {day}: {why}"),
    "merged": Text(
        "本记录已于 {day} 并入 {into}，请查看该船", "This record was merged into {into} on {day}; see that vessel"
    ),
    "uncertified": Text("登记簿中没有该日适用的证书", "The register holds no certificate for this day"),
    "overdue": Text(
        "{what}已按时申报，但窗口已于 {day} 结束，检验尚未合格",
        "{what} was applied for in time, but the window closed on {day} and it has not been passed",
    ),
    "awaiting_signature": Text("{what}已于 {day} 合格，待签署", "{what} was passed on {day} and awaits signature"),
    "extended": Text("证书已展期至 {day}", "The certificate is extended until {day}"),
    "due": Text("{what}窗口已开启，至 {day} 止", "{what}: the window is open until {day}"),
    "valid": Text("证书有效期至 {day}", "The certificate runs until {day}"),
    "late": Text("{what}应于 {day} 或之前完成", "{what} was due by {day}"),
    "history_incomplete": Text(
        "历史记录不完整：台账没有检验日期，{day} 及之前结束的窗口视为已完成检验",
        "The history is incomplete: the ledger has no survey dates, so windows that closed by {day} are taken as met",
    ),
    "date_unknown": Text(
        "历史记录不完整：上次{what}日期不详", "The history is incomplete: {what} has no known last date"
    ),
    "anniversary_inferred": Text(
        "台账所载 {surveyed} 的检验不在任何窗口内，据此推定周年日已改为 {day}，请与证书核对",
        "The ledger's survey of {surveyed} lies in no window, so the anniversary is inferred to have moved to {day}; "
        "check it against the certificate",
    ),
    "term_cut": Text(
        "证书或台账载明有效期至 {stated}，但规则对该船只允许到 {day}",
        "The certificate or ledger says {stated}, but the rules allow this vessel a term only until {day}",
    ),
    "fact_unknown": Text(
        "{what}不详。它决定有效期，签署前须补填",
        "{what} is not known. It decides the term, and must be entered before anything is signed",
    ),
    "category_inferred": Text(
        "类别系按台账所载有效期的长短推定，请核对",
        "The category is inferred from the length of the ledger's term; check it",
    ),
}


@dataclass(frozen=True, slots=True)
class Standing:
    rulebook: str
    status: Status
    valid_until: date | None
    next_survey: Window | None
    obligations: list[Obligation]
    reasons: list[Reason]
    matters: list[Matter]
    needs: SurveyKind | None
    """The survey to apply for next."""

    @property
    def in_force(self) -> bool:
        return self.status in IN_FORCE

    @property
    def verdict(self) -> Text:
        if RULEBOOKS[self.rulebook].permits_operation:
            return Text("可以营运", "May operate") if self.in_force else Text("不得营运", "May not operate")
        return Text("证书有效", "In force") if self.in_force else Text("证书无效", "Not in force")

    @property
    def other_reasons(self) -> list[Reason]:
        """For showing beside the open matters, which they do not repeat."""
        said = {matter.text for matter in self.matters}
        return [reason for reason in self.reasons if reason.text not in said]

    def summary(self, lang: Lang = "en") -> dict[str, Any]:
        return results.Standing.of(self).into(lang)


def standing(cycle: Cycle, day: date, calendars: Calendars | None = None) -> Standing:
    """`cycle` must hold no event later than `day`. With `calendars`, the office's own deadlines are listed too."""
    owed = Owed(cycle, day)
    found = without_cautions(owed, calendars)
    if found.status == "cancelled":
        return found
    return replace(found, reasons=[*found.reasons, *_cautions(cycle, day, owed.dated)])


def without_cautions(owed: Owed, calendars: Calendars | None) -> Standing:
    cycle, day, term = owed.cycle, owed.day, owed.cycle.term
    status, reasons = status_of(owed)
    if status == "cancelled":
        return Standing(cycle.rulebook, status, _valid_until(owed), None, [], reasons, [], None)

    dated = list(owed.dated)
    dated += [Obligation("temporary", owed.last_day_of(each), each.clause) for each in owed.temporaries[:1]]
    if term and term.next_window.closes < day:
        dated += obligations.after_held_windows(cycle)
    if calendars:
        dated += obligations.of_office(cycle, calendars)
    dated.sort(key=lambda item: item.due)

    window = None
    if term:
        window = term.renewal if day > term.valid_until else term.next_window
    return Standing(cycle.rulebook, status, _valid_until(owed), window, dated, reasons, owed.matters, owed.survey)


def status_of(owed: Owed) -> tuple[Status, list[Reason]]:
    """The first status that fits wins. The first reason is the one that decides it."""
    cycle = owed.cycle
    if gone := cycle.withdrawn:
        if gone.successor:
            return "cancelled", [_reason("merged", "", None, day=gone.on, into=gone.successor.registration_no)]
        return "cancelled", [_reason("registration_withdrawn", "", None, day=gone.on, why=gone.reason)]
    if cycle.cancelled:
        return "cancelled", [matters.of_ground(cycle, 0, cycle.cancelled).reason]
    if running := owed.temporaries:
        return "temporary", [Reason(each.code, each.clause, each.text, each.since) for each in running]
    replaced = [matter for matter in owed.matters if matter.kind == "temporary" and matter.lapses_from]
    if cycle.term is None and not replaced:
        return "uncertified", [_reason("uncertified", cycle.regime.clauses.initial, None)]
    if ended := [matter for matter in replaced if matter in owed.lapses]:
        return "expired", [max(ended, key=lambda matter: matter.until or owed.day).reason]
    if expiry := [matter for matter in owed.lapses if matter.kind == "expiry"]:
        return "expired", [expiry[0].reason]
    if owed.lapses:
        return "lapsed", [matter.reason for matter in owed.lapses]
    assert cycle.term, "a temporary certificate that is neither running nor expired has been voided"
    return _in_force(cycle, cycle.term, owed.day)


def _valid_until(owed: Owed) -> date | None:
    cycle = owed.cycle
    if cycle.withdrawn:
        return None
    if running := owed.temporaries:
        return owed.last_day_of(running[0])
    if replaced := [paper.until for paper in cycle.temporaries.values() if paper.replaces]:
        return max((until for until in replaced if until < owed.day), default=replaced[-1])
    return cycle.term.valid_until if cycle.term else None


def _in_force(cycle: Cycle, term: Term, day: date) -> tuple[Status, list[Reason]]:
    clauses, window = cycle.regime.clauses, term.next_window
    what = SURVEYS[window.kind]
    if day < window.opens:
        return "valid", [_reason("valid", clauses.term, None, day=term.valid_until)]
    waiting = [survey for survey in cycle.applications_in_time(window) if survey.is_open and survey.passed]
    if (survey := cycle.passed_for(window) or next(iter(waiting), None)) and survey.passed:
        passed_on = survey.passed.on
        return "due", [_reason("awaiting_signature", clauses.review, passed_on, what=what, day=passed_on)]
    if day > window.closes:
        return "overdue", [_reason("overdue", clauses.missed, window.closes + DAY, what=what, day=window.closes)]
    reasons = [_reason("due", obligations.of_window(cycle, window).clause, window.opens, what=what, day=window.closes)]
    if term.extended_until:
        reasons.append(_reason("extended", clauses.extension, None, day=term.extended_until))
    return "due", reasons


def _cautions(cycle: Cycle, day: date, dated: list[Obligation]) -> Iterator[Reason]:
    for item in dated:
        if not item.lapses and item.due < day:
            yield _reason("late", item.clause, item.due + DAY, what=item.text, day=item.due)
    if cycle.term:
        yield from _doubts(cycle, cycle.term)
    if cycle.regime.borrowed:
        yield Reason("borrowed_regime", "", cycle.regime.borrowed)


def _doubts(cycle: Cycle, term: Term) -> Iterator[Reason]:
    """Whatever the dates rest on that nobody has recorded."""
    regime, ledger, facts = cycle.regime, cycle.ledger, cycle.facts
    stated = cycle.granted.expires if cycle.granted else ledger and ledger.expires
    if stated != term.expires:
        yield _reason("term_cut", regime.clauses.term, None, stated=stated, day=term.expires)
    for name in cycle.unknown_facts:
        yield _reason("fact_unknown", regime.clauses.term, None, what=FACTS.get(name, name))
    if ledger and cycle.category_is_inferred:
        yield _reason("category_inferred", regime.clauses.term, None)
    if ledger and not cycle.granted and (moved := ledger_terms.inferred_anniversary(regime, facts, ledger)):
        clause = regime.clauses.annual_late
        yield _reason("anniversary_inferred", clause, None, surveyed=ledger.last_survey_on, day=moved)
    if ledger and ledger_terms.assumes_intermediate(regime, facts, ledger):
        yield _reason("date_unknown", regime.clauses.intermediate, None, what=SURVEYS["intermediate"])
    if ledger and ledger.assumed_through:
        yield _reason("history_incomplete", "", None, day=ledger.assumed_through)
    for kind, rule in regime.recurring_for(facts).items():
        if kind not in cycle.done:
            yield _reason("date_unknown", rule.clause, None, what=OBLIGATIONS[kind])


@lru_cache(maxsize=2**14)  # A fleet has far fewer dates than vessels.
def _reason(code: str, clause: str, since: date | None, **values: object) -> Reason:
    return Reason(code, clause, _SAYS[code].format(**values), since)
