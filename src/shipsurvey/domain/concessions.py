"""Temporary certificates, extensions, time-limited items and grounds of invalidity."""

from dataclasses import replace
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations, occasions, terms
from shipsurvey.domain.cycle import PENDING, Cycle
from shipsurvey.domain.dates import add_months, term_end
from shipsurvey.domain.dating import require_not_cancelled
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.standing import standing
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.words import OBLIGATIONS, STATUSES, SURVEYS
from shipsurvey.errors import Refused
from shipsurvey.text import Text


def temporary(
    cycle: Cycle, on: date, until: date, purpose: str | None, survey: int | None = None
) -> ev.TemporaryIssued:
    require_not_cancelled(cycle)
    rules = cycle.regime.temporary
    if not rules:
        raise Refused(
            "本规则没有临时证书", "these rules have no temporary certificate", clause=cycle.regime.clauses.term
        )
    purpose = purpose or next(iter(rules))
    if purpose not in rules:
        raise unknown("purpose", purpose, list(rules))
    rule = rules[purpose]
    last_day = term_end(_temporary_since(cycle, survey, purpose, on) if rule.replaces else on, rule.months)
    if last_day < on:
        raise Refused(
            f"临时证书合计最迟到 {last_day}，不能再签发",
            f"temporary certificates could run only until {last_day} in all",
            clause=rule.clause,
        )
    _require_between("until", until, on, last_day, rule.clause)
    return ev.TemporaryIssued(
        on=on, rulebook=cycle.rulebook, survey=survey, purpose=purpose, until=until, replaces=rule.replaces
    )


def _temporary_since(cycle: Cycle, survey: int | None, purpose: str, on: date) -> date:
    """A further one does not start the months again, until a survey has found everything in order."""
    if survey is None:
        return on
    unsettled = {survey} if purpose == PENDING else {survey, *(each.survey for each in cycle.temporaries.values())}
    issued = (each for each in cycle.decisions if isinstance(each, ev.TemporaryIssued) and each.replaces)
    return min((paper.on for paper in issued if paper.survey in unsettled), default=on)


def extension(cycle: Cycle, on: date, until: date, recurring: str | None = None) -> ev.Extended:
    regime, term = cycle.regime, cycle.term
    if regime.extension_months is None:
        raise Refused("本规则不允许展期", "these rules allow no extension", clause=regime.clauses.term)
    now = standing(cycle, on)
    if term is None or now.status not in ("valid", "due"):
        raise Refused(
            f"只有有效的证书才能展期，该证书状态为“{STATUSES[now.status].zh}”",
            f"only a full certificate in force can be extended; this one is {now.status}",
            clause=regime.clauses.extension,
        )
    require_no_deficiency(cycle, on)
    if recurring:
        return _put_off(cycle, on, until, recurring)
    months = regime.extension_months
    if regime.short_term_extends and add_months(term.expires, months) < until <= term.longest:
        return ev.Extended(on=on, rulebook=cycle.rulebook, until=until, term=_lengthened(cycle, term, on, until))
    if cycle.awaiting_signature(("renewal",), term.dated_on, on):
        months = regime.extension_after_renewal_months or months
    _require_between("until", until, term.valid_until, add_months(term.expires, months), regime.clauses.extension)
    return ev.Extended(on=on, rulebook=cycle.rulebook, until=until, term=replace(term, extended_until=until))


def require_no_deficiency(cycle: Cycle, day: date) -> None:
    if found := next((matter for matter in Owed(cycle, day).matters if matter.kind == "deficiency"), None):
        raise Refused(
            f"尚有未消除的缺陷（{found.text.zh}），不能展期",
            f"nothing can be extended while a deficiency is open ({found.text.lower().en})",
            clause=cycle.regime.clauses.extension,
        )


def _lengthened(cycle: Cycle, term: terms.Term, on: date, until: date) -> terms.Term:
    """A term that was issued short is made up, and takes on the windows of the longer one."""
    months = cycle.regime.window_months
    every = terms.windows(until, term.starts, until, months, intermediate="intermediate" in cycle.regime.surveys)
    signed = (each for each in cycle.decisions if isinstance(each, ev.Certified) and each.term.starts == term.starts)
    if any(each.counts_as == "intermediate" for each in signed):
        every = terms.without_intermediate(every)
    owed = tuple(window for window in every if window.opens > term.dated_on or window.kind == "intermediate")
    if owed and owed[0].closes < on:
        name = SURVEYS[owed[0].kind]
        raise Refused(
            f"until：按此有效期，应在 {owed[0].closes} 或之前完成{name.zh}，而该船没有进行",
            f"until: a term to this day needed its {name.en.lower()} by {owed[0].closes}, and there was none",
            clause=cycle.regime.clauses.extension,
        )
    return replace(term, expires=until, windows=owed, renewal_opens=add_months(until, -months), extended_until=None)


def _put_off(cycle: Cycle, on: date, until: date, kind: str) -> ev.Extended:
    owed = {item.kind: item for item in obligations.of_owner(cycle)}
    rule = cycle.regime.recurring_for(cycle.facts).get(kind)
    if rule is None or kind not in owed:
        raise unknown(
            Text("展期对象", "survey"), kind, [name for name in cycle.regime.recurring_for(cycle.facts) if name in owed]
        )
    granted = [earlier.months for earlier in cycle.put_off.get(kind, [])]
    allowed = sorted(run[len(granted)] for run in rule.extensions if run[: len(granted)] == granted and run != granted)
    if not allowed:
        name = OBLIGATIONS[kind]
        raise Refused(f"{name.zh}不能再展期", f"{name.en}: no further extension is allowed", clause=rule.clause)
    due = owed[kind].due
    _require_between("until", until, due, add_months(due, allowed[-1]), rule.clause)
    months = next(months for months in allowed if until <= add_months(due, months))
    return ev.Extended(on=on, rulebook=cycle.rulebook, until=until, recurring=kind, months=months)


def condition(cycle: Cycle, on: date, due: date, text: str) -> ev.ConditionImposed:
    require_not_cancelled(cycle)
    if due < on:
        raise Refused(f"due：期限不得早于 {on}", f"due: cannot be before {on}", clause=cycle.regime.clauses.condition)
    return ev.ConditionImposed(on=on, rulebook=cycle.rulebook, due=due, text=text)


def clearance(cycle: Cycle, on: date, number: int, note: str) -> ev.ConditionCleared:
    """Of a time-limited item or a dated waiver."""
    owed = {item.number: item for item in obligations.of_owner(cycle) if item.kind in obligations.TIME_LIMITED}
    if number not in owed:
        raise unknown("item", str(number), [str(key) for key in owed])
    if on < (imposed := (cycle.conditions.get(number) or cycle.waivers.dated[number]).on):
        raise Refused(f"on：不能早于提出之日 {imposed}", f"on: cannot be before {imposed}, when it was imposed")
    if on > owed[number].due:
        raise Refused(
            "该项目已逾期，证书已失效，须经临时检验消除",
            "the item ran out and the certificate lapsed, so only an occasional survey can clear it",
            clause=cycle.regime.clauses.reinstatement,
        )
    return ev.ConditionCleared(on=on, rulebook=cycle.rulebook, condition=number, note=note)


def invalidation(cycle: Cycle, on: date, ground: str, note: str) -> ev.Invalidated:
    require_not_cancelled(cycle)
    return ev.Invalidated(
        on=on, rulebook=cycle.rulebook, ground=ground, final=cycle.regime.ground(ground).final, note=note
    )


def could_have_dealt_with(cycle: Cycle, entry: int) -> list[Survey]:
    """The signed surveys that began after a ground arose, were passed before it was entered, and were for its kind."""
    ground = cycle.grounds[entry]
    rule = cycle.regime.grounds.get(ground.ground)
    if ground.final or rule is None:
        return []
    outdates_assessment = occasions.OF_GROUND.get(ground.ground) == "alteration" and cycle.certified_assessment

    def could_have(survey: Survey) -> bool:
        started = survey.last("survey_started")
        if not (survey.certified and started and ground.on <= started.on and (survey.passed_entry or 0) < entry):
            return False
        too_narrow = rule.full_survey and survey.certified.counts_as == "occasional"
        unassessed = outdates_assessment and not survey.assessment
        return occasions.is_for_ground(survey.application, ground.ground) and not (too_narrow or unassessed)

    return [survey for survey in cycle.surveys.values() if could_have(survey)]


def tie(cycle: Cycle, entry: int, number: int, note: str) -> ev.Tied:
    require_not_cancelled(cycle)
    if entry not in cycle.grounds:
        raise unknown("ground", str(entry), [str(key) for key in cycle.grounds])
    survey = next((each for each in could_have_dealt_with(cycle, entry) if each.number == number), None)
    if not (survey and survey.certified):
        raise Refused(
            f"by_survey：第 {number} 号检验不能处理该失效原因：须为此类事由申报，在其发生后开始、补录前合格，且已签署",
            f"by_survey: survey {number} cannot have dealt with this ground; "
            "it must be a signed one for that kind of ground, begun after it arose and passed before it was entered",
            clause=cycle.regime.clauses.reinstatement,
        )
    return ev.Tied(on=survey.certified.on, rulebook=cycle.rulebook, ground=entry, survey=number, note=note)


def _require_between(field: str, day: date, first: date, last: date, clause: str) -> None:
    if not first <= day <= last:
        raise Refused(
            f"{field}：应在 {first} 至 {last} 之间", f"{field}: must be from {first} to {last}", clause=clause
        )
