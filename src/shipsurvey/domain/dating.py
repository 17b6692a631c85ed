"""The dates that follow from a passed survey, and why."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date
from itertools import count

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations, terms
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import Cycle, off_the_register
from shipsurvey.domain.dates import DAY, add_months, term_end
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.remit import Remit
from shipsurvey.domain.surveys import FIRST, NEW_TERM, PERIODIC
from shipsurvey.domain.terms import INTERMEDIATE_FROM, Reason, Term, Window
from shipsurvey.domain.words import SURVEYS
from shipsurvey.errors import Refused
from shipsurvey.text import Text

_SAYS = {
    "first_term": Text("有效期自检验完成之日起 {months} 个月", "The term is {months} months from completion"),
    "renewal_in_window": Text(
        "在窗口内完成换证，有效期自原证书到期日 {day} 起 {months} 个月",
        "Renewed within the window, so the term is {months} months from the old expiry, {day}",
    ),
    "renewal_early": Text(
        "在窗口开启（{day}）前完成换证，有效期自检验完成之日起 {months} 个月",
        "Renewed before the window opened on {day}, so the term is {months} months from completion",
    ),
    "renewal_late": Text(
        "在到期后完成换证，有效期仍自原证书到期日 {day} 起 {months} 个月",
        "Renewed after expiry; the term is still {months} months from the old expiry, {day}",
    ),
    "laid_up": Text(
        "因停航等特殊情况，有效期自检验完成之日起 {months} 个月",
        "The vessel was laid up or is a special case, so the term is {months} months from completion",
    ),
    "cycle_kept": Text(
        "检验周期按原证书（{day} 到期）计算", "The cycle of the old certificate, which ended on {day}, is kept"
    ),
    "special": Text(
        "特别定期检验，有效期自周年日 {day} 起 {months} 个月",
        "A special periodic survey, so the term is {months} months from the anniversary, {day}",
    ),
    "shortened": Text("签发人将有效期由 {day} 缩短", "The issuer has shortened the term from {day}"),
    "cut": Text(
        "按船舶现在的情况，有效期不得超过 {day}", "The vessel's present facts allow the term to run only until {day}"
    ),
    "in_window": Text("在窗口内完成，周年日不变", "Completed within the window, so the anniversary stays"),
    "early": Text(
        "提前完成，下次周年日改为 {day}，到期日不变",
        "Completed early: the next anniversary becomes {day}, and the expiry stays",
    ),
    "late": Text(
        "逾期完成，下次周年日改为 {day}，到期日不变",
        "Completed late: the next anniversary becomes {day}, and the expiry stays",
    ),
    "late_kept": Text("补做逾期的检验，检验周期不变", "The missed surveys are made good, and the cycle stays"),
    "not_counted": Text(
        "本次检验不能代替 {day} 起的{what}", "This survey does not stand for the one due from {day} ({what})"
    ),
    "unchanged": Text("证书各日期不变", "The certificate's dates stay as they are"),
}


@dataclass(frozen=True)
class Choices:
    """What the issuer may decide."""

    valid_until: date | None = None
    next_anniversary: date | None = None
    laid_up: bool = False


def certify(remit: Remit, choices: Choices, *, on: date, left: Collection[Matter] = ()) -> ev.Certified:
    """The decision that a passed survey leads to. `left` are matters that it listed, and left to run."""
    cycle, kind = remit.owed.cycle, remit.kind
    regime = cycle.regime
    require_not_cancelled(cycle)
    if kind not in regime.surveys:
        name = SURVEYS[kind]
        raise Refused(f"本规则没有{name.zh}", f"these rules have no {name.en.lower()}", clause=regime.clauses.survey)
    if cycle.term is None and kind not in FIRST:
        raise Refused(
            "该船尚无证书，应先进行初次检验",
            "the vessel has no certificate yet, so an initial survey comes first",
            clause=regime.clauses.initial,
        )
    counted, dating = remit.counts_as, _Dating(remit, choices)
    term = dating.new_term(counted) if counted in NEW_TERM else dating.same_term(counted)
    closed = [matter for matter in remit.matters if matter not in left]
    return ev.Certified(
        on=on,
        rulebook=cycle.rulebook,
        kind=kind,
        counts_as=counted,
        completed_on=remit.day,
        term=term,
        basis=tuple(dating.basis),
        done=remit.recurring,
        closes=tuple(matter.id for matter in closed),
        restores=tuple(matter.entry for matter in closed if matter.kind == "ground" and matter.entry),
        clears=tuple(matter.entry for matter in closed if matter.kind == "condition" and matter.entry),
    )


def require_not_cancelled(cycle: Cycle) -> None:
    if cycle.withdrawn:
        raise off_the_register(cycle.withdrawn)
    if ground := cycle.cancelled:
        rule = cycle.regime.grounds.get(ground.ground)
        raise Refused(
            f"该船已于 {ground.on} 报废或灭失，证书不能恢复",
            f"the vessel was scrapped or lost on {ground.on}, which is final",
            clause=rule.clause if rule else "",
        )


class _Dating:
    def __init__(self, remit: Remit, choices: Choices) -> None:
        self.remit, self.cycle, self.day, self.choices = remit, remit.owed.cycle, remit.day, choices
        self.regime, self.clauses = self.cycle.regime, self.cycle.regime.clauses
        self.basis: list[Reason] = []

    def new_term(self, kind: SurveyKind) -> Term:
        old, regime = self.cycle.term, self.regime
        first_special = obligations.first_special_window(self.cycle)
        old_enough = bool(first_special and self.day >= first_special.opens) or bool(old and old.special)
        special = kind == "special" or (old_enough and regime.special is not None)
        if special:
            starts, longest = self._special_span(old)
        elif kind == "renewal" and old:
            starts, longest = self._renewed_span(old)
        else:
            starts, longest = self._first_span(old)
        expires = self._shortened(longest)
        moved = None
        if kind == "renewal" and old and self.day > old.expires and regime.late_survey_moves:
            moved = term_end(self.day, regime.late_survey_moves)
        self._require_no_other_anniversary(moved)
        if moved:
            found = self._windows(moved, self.day, expires, intermediate="intermediate" in regime.surveys)
        else:
            # Ordinals count from the start of the term, so a late renewal does not put the intermediate survey off.
            every = self._windows(expires, starts, expires, intermediate="intermediate" in regime.surveys)
            found = tuple(window for window in every if window.opens > self.day)
        return Term(starts, expires, longest, self.day, found, add_months(expires, -regime.window_months), special)

    def same_term(self, kind: SurveyKind) -> Term:
        assert self.cycle.term
        term, moved = self.cycle.term, None
        if kind in PERIODIC and term.windows:
            term, moved = self._periodic(term, kind)
        else:
            self._because("unchanged", self.clauses.reinstatement if self.remit.owed.lapses else "")
        self._require_no_other_anniversary(moved)
        term = self._fitted(term)
        if self.choices.valid_until in (None, term.valid_until):
            return term
        return terms.cut(replace(term, extended_until=None), self._shortened(term.expires), self.regime.window_months)

    def _fitted(self, term: Term) -> Term:
        """The survey may have found that the vessel is of a kind whose term is shorter."""
        fitted = self.cycle.fitted(term)
        if fitted.expires == term.expires:
            return fitted
        if fitted.expires < self.day:
            raise Refused(
                f"按本次查明的情况，现有证书的有效期应于 {fitted.expires} 届满；应改做换证检验",
                f"on what this survey found, the present term would have ended on {fitted.expires}; "
                "a renewal survey is needed instead",
                clause=self.clauses.term,
            )
        self._because("cut", self.clauses.term, day=fitted.expires)
        return fitted

    def _first_span(self, old: Term | None) -> tuple[date, date]:
        months = self.regime.term_months(self.cycle.facts)
        owed = self.remit.owed
        if old and self.regime.long_lapse_keeps_cycle and (owed.lapsed_too_long or owed.expired_for_a_term):
            cycles = next(n for n in count() if add_months(old.expires, months * n) >= self.day)
            self._because("cycle_kept", self.clauses.long_lapse, day=old.expires)
            return add_months(old.expires, months * (cycles - 1)) + DAY, add_months(old.expires, months * cycles)
        self._because("first_term", self.clauses.term, months=months)
        return self.day, term_end(self.day, months)

    def _renewed_span(self, old: Term) -> tuple[date, date]:
        months, late = self.regime.term_months(self.cycle.facts), self.day > old.expires
        if self.day < old.renewal_opens:
            self._because("renewal_early", self.clauses.renewal_early, day=old.renewal_opens, months=months)
            return self.day, term_end(self.day, months)
        if self.choices.laid_up and (late or not self.regime.laid_up_only_when_late):
            self._because("laid_up", self.clauses.laid_up, months=months)
            return self.day, term_end(self.day, months)
        if (expires := add_months(old.expires, months)) < self.day:
            raise Refused(
                f"证书过期已超过一个周期（{old.expires} 到期），应申报初次检验，或按停航处理",
                f"the certificate expired on {old.expires}, more than a whole term ago: "
                "an initial survey is needed, unless the vessel is dated as laid up",
                clause=self.clauses.long_lapse or self.clauses.laid_up,
            )
        code = "renewal_late" if late else "renewal_in_window"
        self._because(code, getattr(self.clauses, code), day=old.expires, months=months)
        return old.expires + DAY, expires

    def _special_span(self, old: Term | None) -> tuple[date, date]:
        rule = self.regime.special
        assert rule, "only a regime with special surveys lists them"
        if old is None:
            self._because("first_term", rule.clause, months=rule.term_months)
            return self.day, term_end(self.day, rule.term_months)
        # The term runs from the last anniversary whose window has opened.
        following = next(terms.anniversaries(old.expires, self.day, self.regime.window_months))
        anniversary = add_months(old.expires, 12 * (following.year - old.expires.year - 1))
        self._because("special", rule.clause, day=anniversary, months=rule.term_months)
        return anniversary + DAY, add_months(anniversary, rule.term_months)

    def _periodic(self, term: Term, kind: SurveyKind) -> tuple[Term, date | None]:
        """The term after an annual or intermediate survey, and the new anniversary if it moves."""
        window, regime = term.windows[0], self.regime
        # However many early surveys have gone before, the first year is no middle of a term.
        too_soon = window.kind == "intermediate" and self.day < term_end(term.starts, 12)
        if kind == window.kind == "intermediate" and not too_soon and self._in_the_window_before(window):
            self._because("in_window", self.clauses.intermediate)
            return replace(term, windows=terms.without_intermediate(term.windows)), None
        early, late = self.day < window.opens, self.day > window.closes
        met = [window] if early else [opened for opened in term.windows if opened.opens <= self.day]
        if kind == "annual":  # An annual survey never stands for the intermediate one.
            met = met[: next((n for n, each in enumerate(met) if each.kind == "intermediate"), len(met))]
        if not met or too_soon or (early and not regime.early_survey_moves):
            clause = self.clauses.intermediate if window.kind == "intermediate" else self.clauses.annual_window
            self._because("not_counted", clause, day=window.opens, what=SURVEYS[window.kind])
            return term, None
        owed = term.intermediate_owed and not (kind == "intermediate" and met[-1].ordinal >= INTERMEDIATE_FROM)
        moved = self._moved_anniversary(early, late)
        if moved:
            after = add_months(moved, -regime.window_months) - DAY
            rest = self._windows(moved, after, term.expires, intermediate=owed, first_ordinal=met[-1].ordinal + 1)
        else:
            rest = term.windows[len(met) :] if owed else terms.without_intermediate(term.windows[len(met) :])
        return replace(term, windows=rest, dated_on=self.day), moved

    def _in_the_window_before(self, window: Window) -> bool:
        """The second anniversary's window stays open to the intermediate survey after its annual has been passed."""
        if window.anniversary is None or self.choices.next_anniversary:
            return False
        return self.day <= add_months(add_months(window.anniversary, -12), self.regime.window_months)

    def _moved_anniversary(self, early: bool, late: bool) -> date | None:
        if early and self.regime.early_survey_moves:
            first, last = (term_end(self.day, months) for months in self.regime.early_survey_moves)
            moved = self.choices.next_anniversary or first
            if not first <= moved <= last:
                raise Refused(
                    f"next_anniversary：下次周年日应在 {first} 至 {last} 之间",
                    f"next_anniversary: must be from {first} to {last}",
                    clause=self.clauses.annual_early,
                )
            self._because("early", self.clauses.annual_early, day=moved)
            return moved
        if late and self.regime.late_survey_moves:
            moved = term_end(self.day, self.regime.late_survey_moves)
            self._because("late", self.clauses.annual_late, day=moved)
            return moved
        self._because(
            *(("late_kept", self.clauses.annual_late) if late else ("in_window", self.clauses.annual_in_window))
        )
        return None

    def _windows(
        self, base: date, after: date, expires: date, *, intermediate: bool, first_ordinal: int = 1
    ) -> tuple[Window, ...]:
        months = self.regime.window_months
        return terms.windows(base, after, expires, months, intermediate=intermediate, first_ordinal=first_ordinal)

    def _shortened(self, longest: date) -> date:
        chosen = self.choices.valid_until or longest
        if not self.day <= chosen <= longest:
            raise Refused(
                f"valid_until：有效期只能缩短，应在 {self.day} 至 {longest} 之间",
                f"valid_until: a term may be shortened but never lengthened; it must be from {self.day} to {longest}",
                clause=self.clauses.term,
            )
        if chosen < longest:
            self._because("shortened", self.clauses.term, day=longest)
        return chosen

    def _require_no_other_anniversary(self, moved: date | None) -> None:
        if self.choices.next_anniversary not in (None, moved):
            raise Refused(
                "next_anniversary：只有提前完成的检验才可选择下次周年日",
                "next_anniversary: it can be chosen only after an early survey, and only where the rules let it move",
                clause=self.clauses.annual_early,
            )

    def _because(self, code: str, clause: str, **values: object) -> None:
        self.basis.append(Reason(code, clause, _SAYS[code].format(**values)))
