"""Which survey may be applied for, with which papers, and what it must look at."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from shipsurvey.domain import dating, obligations, remit
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import Group, Line, SurveyKind, fit
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import add_months, age_years
from shipsurvey.domain.facts import meets
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.regime import DocumentRule
from shipsurvey.domain.remit import Remit
from shipsurvey.domain.surveys import FIRST, NEW_TERM, PERIODIC, Survey
from shipsurvey.domain.terms import INTERMEDIATE_BY, INTERMEDIATE_FROM
from shipsurvey.domain.words import SURVEYS
from shipsurvey.errors import Refused
from shipsurvey.text import Text

OPEN_MATTERS = Text("本次检验处理的未了事项", "Open matters that this survey is for")
_PUT_RIGHT = Text("已查验并消除——{}", "Examined and put right — {}")
_MADE_GOOD = Text("已补做应检项目——{}", "What was owed has now been surveyed — {}")
_NO_LONGER_NEEDED = Text("据以签发的事由已消除——{}", "What it was issued for is put right — {}")


def require_in_order(cycle: Cycle, application: ev.Applied) -> None:
    regime, kind, owed = cycle.regime, application.kind, Owed(cycle, application.on)
    clauses, name = regime.clauses, SURVEYS[kind]
    dating.require_not_cancelled(cycle)
    if kind not in regime.surveys:
        raise Refused(f"本规则没有{name.zh}", f"these rules have no {name.en.lower()}", clause=clauses.survey)
    require_no_twin(cycle, application)
    if kind in FIRST:
        if not (owed.survey == "initial" or application.new_build):
            raise Refused(
                "该船已有证书；只有重大改建才再次申报初次或建造检验",
                "the vessel has a certificate; only a major conversion (new_build) takes this survey again",
                clause=clauses.initial,
            )
    elif cycle.term is None or owed.lapsed_too_long:
        clause = clauses.initial if cycle.term is None else clauses.long_lapse
        raise Refused("该船应先申报初次检验", "the vessel needs an initial survey first", clause=clause)
    elif kind != "occasional" and owed.needs_reinstating(kind):
        instead = remit.of_application(cycle, application.model_copy(update={"kind": "occasional"}), application.on)
        why = owed.lapses[0].text
        raise Refused(
            f"证书已失效（{why.zh}），应申报临时检验予以恢复",
            f"the certificate is not in force ({why.lower().en}), so an occasional survey is needed to reinstate it",
            clause=clauses.full_reinstatement if instead.in_full else clauses.reinstatement,
        )
    else:
        _require_due(cycle, kind, application.on)


def require_no_twin(cycle: Cycle, application: ev.Applied) -> None:
    """A second survey of one kind is taken only for something that those in hand are not for."""
    twins = [other for other in cycle.surveys.values() if other.is_open and other.kind == application.kind]
    if twins and not _adds_something(cycle, application, twins):
        raise Refused(
            f"已有在办的{SURVEYS[application.kind].zh}（第 {twins[-1].number} 号）",
            f"survey {twins[-1].number} is of this kind and is still open",
            clause=cycle.regime.clauses.application,
        )


def _adds_something(cycle: Cycle, application: ev.Applied, twins: list[Survey]) -> bool:
    day, window = application.on, cycle.window_for(application)
    if application.kind in PERIODIC:
        return bool(window and window.opens <= day and all(twin.window != window for twin in twins))
    in_hand = {matter.id for twin in twins for matter in remit.of_survey(cycle, twin, day).matters}
    wanted = remit.of_application(cycle, application, day).matters
    return any(matter.lapses_by(day) and matter.id not in in_hand for matter in wanted)


def _require_due(cycle: Cycle, kind: SurveyKind, day: date) -> None:
    assert cycle.term
    window, clauses = cycle.term.next_window, cycle.regime.clauses
    if kind == "special":
        first = obligations.first_special_window(cycle)
        fits = cycle.term.special or bool(first and day >= add_months(first.opens, -cycle.regime.window_months))
    elif kind == "intermediate":
        fits = cycle.term.intermediate_owed and INTERMEDIATE_FROM <= window.ordinal <= INTERMEDIATE_BY
    else:
        fits = kind != "annual" or window.kind == "annual"
    if not fits:
        name = SURVEYS[window.kind]
        raise Refused(
            f"下一次应为{name.zh}（{window.opens} 至 {window.closes}）",
            f"the next survey is the {name.en.lower()}, from {window.opens} to {window.closes}",
            clause=obligations.of_window(cycle, window).clause or clauses.survey,
        )


@dataclass(frozen=True)
class Wanted:
    name: str
    rule: DocumentRule
    required: bool


def documents_wanted(cycle: Cycle, application: ev.Applied) -> list[Wanted]:
    facts = {
        "renaming": "name" in application.changes,
        "existing_vessel": cycle.term is not None,
        "full_reinstatement": remit.of_application(cycle, application, application.on).in_full,
    }
    return [
        Wanted(
            name,
            rule,
            application.kind in rule.required or bool(rule.required_when and meets(rule.required_when, facts)),
        )
        for name, rule in cycle.regime.documents.items()
        if application.kind not in rule.never
    ]


def as_assessed(cycle: Cycle, survey: Survey) -> Cycle:
    """The cycle with the facts that this survey has found, which may change its items and its term."""
    own = cycle.own_assessment(survey)
    return replace(cycle, own_facts=cycle.own_facts | own.facts) if own else cycle


def checklist(task: Remit, groups: list[Group]) -> list[Line]:
    """The open matters that it is for, and then the rules' own items."""
    cycle = task.owed.cycle
    facts: dict[str, Any] = {name: "none" if fact is None else fact for name, fact in cycle.facts.items()}
    facts["new_build"] = task.application.new_build
    if built_on := cycle.facts.get("built_on"):
        facts["age_years"] = age_years(built_on, task.day)
    facts["renewal_number"] = _renewal_number(cycle)
    facts["bottom_owed"] = task.counts_as not in NEW_TERM and _bottom_owed(cycle)
    return [*(_line(task, matter) for matter in task.listed), *fit(groups, task.scope, facts)]


def _line(task: Remit, matter: Matter) -> Line:
    wording = _PUT_RIGHT if matter.entry else _MADE_GOOD
    text = (_NO_LONGER_NEEDED if matter.kind == "temporary" else wording).format(matter.text)
    return Line(matter.item, matter.clause, text, OPEN_MATTERS, report=False, if_applicable=task.may_leave(matter))


def _renewal_number(cycle: Cycle) -> int | None:
    if cycle.renewals is not None:
        return cycle.renewals + 1
    # A ledger does not say, but no term is longer than the regime's, so the vessel's age gives the least it can be.
    if cycle.term and (built_on := cycle.facts.get("built_on")):
        return max(1, round(12 * age_years(built_on, cycle.term.expires) / cycle.regime.term_months(cycle.facts)))
    return None


def _bottom_owed(cycle: Cycle) -> bool:
    """From the second anniversary on, until an annual survey of this term has recorded the bottom as seen."""
    term = cycle.term
    if term is None:
        return False
    seen = any(
        other.certified
        and other.certified.counts_as in PERIODIC
        and other.certified.completed_on >= term.starts
        and any(item in other.answers and other.answers[item].result == "pass" for item in cycle.regime.bottom_items)
        for other in cycle.surveys.values()
    )
    return not seen and term.next_window.ordinal >= INTERMEDIATE_FROM
