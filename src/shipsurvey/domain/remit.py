"""What one survey has to look at, and so what signing it can close."""

from dataclasses import dataclass
from datetime import date

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.deficiencies import CALCULATION
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.surveys import FIRST, NEW_TERM, PERIODIC, RENEWING, Survey
from shipsurvey.domain.words import SURVEYS
from shipsurvey.errors import Refused
from shipsurvey.text import Text

_OVERTAKEN = Text(
    "证书已失效（{why}），本次{kind}不能恢复它；请结束本次检验，另行申报{needed}",
    "the certificate is out of force ({why}), and this {kind} cannot restore it; end it, and apply for an {needed}",
)


@dataclass(frozen=True)
class Remit:
    application: ev.Applied
    owed: Owed
    """As of the day on which it is completed."""
    matters: list[Matter]

    @property
    def kind(self) -> SurveyKind:
        return self.application.kind

    @property
    def day(self) -> date:
        return self.owed.day

    @property
    def listed(self) -> list[Matter]:
        """Each is an item on its checklist. Those that arose at this very survey are on it already."""
        return [matter for matter in self.matters if matter.survey != self.application.survey]

    @property
    def left_open(self) -> list[Matter]:
        return [matter for matter in self.owed.matters if matter not in self.matters]

    def may_leave(self, matter: Matter) -> bool:
        """Something that has time to run need not be put right at this survey."""
        return matter.kind in ("condition", "waiver") and not matter.lapses_by(self.day)

    @property
    def counts_as(self) -> SurveyKind:
        """The survey that reinstates is dated as the one that was missed."""
        cycle, term = self.owed.cycle, self.owed.cycle.term
        if term is None or self.kind in FIRST:
            return self.kind
        made_good = {matter.kind for matter in self.matters}
        if self.kind in RENEWING or "expiry" in made_good:
            first = obligations.first_special_window(cycle)
            return (
                "special"
                if term.special or self.kind == "special" or (first and self.day >= first.opens)
                else "renewal"
            )
        if any(matter.code == "special_missed" for matter in self.matters):
            return "special"
        closed = self.day > term.next_window.closes and bool(term.windows)
        if "window" in made_good or (closed and self._after_a_temporary_one_expired):
            opened = {window.kind for window in term.windows if window.opens <= self.day}
            return "intermediate" if "intermediate" in opened else "annual"
        return self.kind

    @property
    def recurring(self) -> tuple[str, ...]:
        """The recurring surveys that it includes."""
        cycle, counted = self.owed.cycle, self.counts_as
        missed = {matter.subject for matter in self.matters if matter.kind == "recurring"}
        included: list[str] = [self.kind] if self.kind in ("bottom", "shaft", "boiler") else []
        for name, rule in cycle.regime.recurring_for(cycle.facts).items():
            # A new term does not begin with one that the old term still owes, or whose last date nobody knows.
            owing = rule.lapses and (name not in cycle.done or obligations.lacks_second(cycle, rule))
            if counted in rule.included_in or name in missed or (counted in NEW_TERM and owing):
                included.append(name)
        return tuple(dict.fromkeys(included))

    @property
    def in_full(self) -> bool:
        """Whether it reinstates after something that calls for the renewal's items."""
        grounds = self.owed.cycle.regime.grounds
        rules = (grounds.get(matter.subject) for matter in self.matters if matter.kind == "ground")
        for_a_ground = any(rule and rule.full_survey for rule in rules)
        return self.kind == "occasional" and (
            self.counts_as != "occasional" or self._after_a_temporary_one_expired or for_a_ground
        )

    @property
    def scope(self) -> list[str]:
        """The kinds of survey whose items it must include."""
        kinds = [self.kind, self.counts_as, *self.recurring]
        if self.in_full and self.owed.cycle.regime.reinstatement_takes_renewal_items:
            kinds.append("renewal")
        return list(dict.fromkeys(kinds))

    @property
    def measures_anew(self) -> bool:
        """Whether the figures on the certificate's face may have changed, or there are none yet."""
        return self.kind in FIRST or self.application.occasion in ("area", "alteration") or self.application.new_build

    @property
    def needs_assessment(self) -> bool:
        """Other surveys reuse the last one, so that a vessel known only from a ledger can be surveyed."""
        altered = any(matter.kind == "ground" and matter.occasion == "alteration" for matter in self.matters)
        outdated = altered and self.owed.cycle.certified_assessment is not None
        return self.measures_anew or outdated or any(matter.subject == CALCULATION for matter in self.listed)

    @property
    def _after_a_temporary_one_expired(self) -> bool:
        return any(matter.code == "temporary_expired" for matter in self.matters)

    @property
    def overtaken_by(self) -> Matter | None:
        """A lapse since the application, which a pass would undo although this kind of survey cannot."""
        if self.kind in FIRST:
            return None
        if self.owed.lapsed_too_long:
            return self.owed.lapses[0]
        return next(
            (matter for matter in self.owed.lapses if matter not in self.matters and self._undoes(matter)), None
        )

    def _undoes(self, matter: Matter) -> bool:
        match matter.kind:
            case "window" | "expiry":
                return self.counts_as in (*PERIODIC, *RENEWING)
            case "recurring":
                return matter.subject in (*self.recurring, self.counts_as)
            case "temporary":
                return self.kind in PERIODIC or matter.survey == self.application.survey
            case "waiver":
                return matter.survey == self.application.survey
        return False

    @property
    def refusal(self) -> Text | None:
        if not (matter := self.overtaken_by):
            return None
        kind, needed = SURVEYS[self.kind].lower(), SURVEYS[self.owed.survey].lower()
        return _OVERTAKEN.format(kind=kind, why=matter.text.lower(), needed=needed)

    def require_not_overtaken(self) -> None:
        if why := self.refusal:
            raise Refused(why.zh, why.en, clause=self.owed.cycle.regime.clauses.reinstatement)


def of_application(cycle: Cycle, application: ev.Applied, day: date, before_entry: int | None = None) -> Remit:
    owed = Owed(cycle, day)
    known = [matter for matter in owed.matters if before_entry is None or (matter.entry or 0) < before_entry]
    return Remit(application, owed, [matter for matter in known if owed.is_for(application, matter)])


def of_survey(cycle: Cycle, survey: Survey, day: date) -> Remit:
    """What happens or is entered after the surveyor has passed the vessel is no part of that survey."""
    return of_application(cycle, survey.application, survey.passed.on if survey.passed else day, survey.passed_entry)
