"""A vessel's surveys and certificates under one rulebook, as its history leaves them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from shipsurvey.domain import categories, format_1, ledger_terms, terms
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import MATTER_ITEM
from shipsurvey.domain.dates import DAY, add_months, term_end
from shipsurvey.domain.deficiencies import Deficiencies
from shipsurvey.domain.occasions import FAILED_SURVEY
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.surveys import AWAITING_SIGNATURE, NEW_TERM, PERIODIC, RENEWING, Survey
from shipsurvey.domain.terms import Term, Window
from shipsurvey.domain.waivers import Waivers
from shipsurvey.errors import Refused

FROM_LEDGER = "ledger"
"""The purpose of a temporary certificate that was issued elsewhere."""
PENDING, TRIAL = "pending", "trial"
"""Two other purposes: a passed survey awaits its papers, or the vessel is to be tried."""


@dataclass
class Cycle:
    regime: Regime
    own_facts: dict[str, Any]
    vessel_facts: dict[str, Any] = field(default_factory=dict)

    term: Term | None = None
    """What the vessel's present facts leave of the term that was granted."""
    granted: Term | None = None
    """As it was last signed here."""
    granted_under: Regime | None = None
    """A later edition does not shorten a term."""
    begun_on: date | None = None
    """The completion of the survey that began the term."""
    ledger: ev.LedgerRead | None = None
    """Set while the term rests on a ledger, not on a certificate issued here."""
    first_term: Term | None = None
    """The one that a ledger gave, kept after it has been renewed."""
    first_ledger: ev.LedgerRead | None = None
    """The reading that gave it."""
    signed_over: list[tuple[Term | None, ev.Certified]] = field(default_factory=list)
    """Each signature here, with the term as it stood before it, if that had been granted here."""
    category_of_ledger: str | None = None
    renewals: int | None = 0
    withdrawn: ev.Deregistered | None = None
    """Set while the vessel is off the register."""

    # What is open, each by its entry in the history.
    grounds: dict[int, ev.Invalidated] = field(default_factory=dict)
    conditions: dict[int, ev.ConditionImposed] = field(default_factory=dict)
    temporaries: dict[int, ev.TemporaryIssued] = field(default_factory=dict)
    waivers: Waivers = field(default_factory=Waivers)
    deficiencies: Deficiencies = field(default_factory=Deficiencies)

    done: dict[str, set[date]] = field(default_factory=dict)
    """The days of each kind of recurring survey."""
    put_off: dict[str, list[ev.Extended]] = field(default_factory=dict)
    surveys: dict[int, Survey] = field(default_factory=dict)
    assessments: dict[int, ev.Assessed] = field(default_factory=dict)
    certified_assessment: int | None = None
    copied: dict[str, ev.Figure] = field(default_factory=dict)
    decisions: list[ev.PaperEvent] = field(default_factory=list)
    set_aside: tuple[ev.PaperEvent, ...] = ()
    """Decisions that a merge replaced with the duplicate's."""
    carried: tuple[str, ...] = ()
    """The tokens of papers that were issued to a duplicate."""

    @property
    def rulebook(self) -> str:
        return self.regime.rulebook

    @property
    def known_facts(self) -> dict[str, Any]:
        stated = self.vessel_facts | self.own_facts
        return stated | categories.implied(self.regime, stated, self.category_of_ledger)

    @property
    def facts(self) -> dict[str, Any]:
        """With what the regime assumes of the rest."""
        return self.regime.default_facts | self.known_facts

    @property
    def unknown_facts(self) -> list[str]:
        """Those that decide the term."""
        return [name for name in self.regime.deciding_facts if self.known_facts.get(name) is None]

    @property
    def category_is_inferred(self) -> bool:
        """From the length of the ledger's term, and from nothing better."""
        typed = categories.by_type(self.rulebook, self.vessel_facts.get("vessel_type", ""))
        return bool(self.category_of_ledger) and not (typed or self.own_facts.get("category"))

    def own_assessment(self, survey: Survey) -> ev.Assessed | None:
        return self.assessments[survey.assessment] if survey.assessment else None

    def assessment(self, survey: Survey | None = None) -> ev.Assessed | None:
        """A survey's own, or else the one that the certificate rests on."""
        return self.assessments.get((survey and survey.assessment) or self.certified_assessment or 0)

    @property
    def certificate(self) -> ev.Paper | None:
        """The latest version of the full certificate."""
        return next((d.paper for d in reversed(self.decisions) if d.paper and d.paper.kind == "full"), None)

    @property
    def certificate_no(self) -> str | None:
        if self.certificate:
            return self.certificate.number
        return self.ledger.certificate_no if self.ledger else None

    @property
    def endorsable(self) -> ev.Paper | None:
        """A certificate that came from a duplicate bears its number, so the next signature makes a new one."""
        paper = self.certificate
        return paper if paper and paper.token not in self.carried else None

    @property
    def cancelled(self) -> ev.Invalidated | None:
        return next((ground for ground in self.grounds.values() if ground.final), None)

    # ---- Folding the history

    def apply(self, sequence: int, event: ev.Event, home_office_id: int) -> None:
        if isinstance(event, ev.Applied):
            visiting = event.office_id != home_office_id
            self.surveys[event.survey] = Survey(event, visiting, self.window_for(event))
        if isinstance(event, ev.SurveyEvent | ev.Certified) and event.survey is not None:
            self.surveys[event.survey].apply(sequence, event)
        if isinstance(event, ev.SurveyEvent):
            self.deficiencies.apply(sequence, event, self.surveys[event.survey])
            self._end_temporaries(event)
        if isinstance(event, ev.PaperEvent):
            self.decisions.append(event)
        match event:
            case ev.Amended():
                self.own_facts = self.own_facts | event.facts
            case ev.LedgerRead():
                self._read_ledger(sequence, event)
            case ev.Certified():
                self._certify(event)
            case ev.Carried():
                self._take_over(sequence, event)
            case ev.TemporaryIssued():
                self._issue_temporary(sequence, event)
            case ev.Extended(recurring=str(kind)):
                self.put_off.setdefault(kind, []).append(event)
            case ev.Extended():
                self.granted = event.term
                self.fit_term()
            case ev.ConditionImposed():
                self.conditions[sequence] = event
            case ev.ConditionCleared():
                self.conditions.pop(event.condition, None)
                self.waivers.dated.pop(event.condition, None)
            case ev.Invalidated():
                self.grounds[sequence] = event
            case ev.Tied():
                self.grounds.pop(event.ground, None)
            case ev.Moved(withdraws_certificate=True):
                self.grounds[sequence] = ev.Invalidated(on=event.on, ground=FAILED_SURVEY, final=False, note=event.note)
            case ev.Serviced():
                self._record_done(event.kind, event.on)
            case ev.Assessed():
                self.assessments[sequence] = event
            case ev.Waived():
                self.waivers.grant(sequence, event, self.surveys[event.survey])
        if isinstance(event, ev.Answered | ev.Assessed):
            survey = self.surveys[event.survey]
            self.waivers.drop_needless(event, survey, self.own_assessment(survey))

    def _read_ledger(self, sequence: int, event: ev.LedgerRead) -> None:
        self.ledger, self.granted_under = format_1.as_first_assumed(event, self.ledger), self.regime
        self.first_ledger = self.ledger
        self.renewals = None if event.expires else 0
        self.category_of_ledger = None
        if event.expires and not event.special:
            self.category_of_ledger = categories.by_term(
                self.regime, event.issued_on, event.last_survey_on, event.expires
            )
        self.temporaries.clear()  # A ledger is read only while nothing has been signed here.
        if event.temporary_until:
            self.temporaries[sequence] = ev.TemporaryIssued(
                on=event.on, purpose=FROM_LEDGER, until=event.temporary_until, replaces=True
            )
        self.term = self.first_term = event.term

    def _take_over(self, sequence: int, event: ev.Carried) -> None:
        """Only the certificate changes. Whatever is open here stays open."""
        self.set_aside, self.decisions = (*self.set_aside, *self.decisions), list(event.decisions)
        self.carried, self.copied, self.signed_over = event.tokens, event.copied, []
        self.granted, self.granted_under = event.granted, self.regime
        self.begun_on, self.renewals = event.begun_on, event.renewals
        self.put_off = {kind: list(each) for kind, each in event.put_off.items()}
        if not event.rests_on_ledger:
            self.ledger = self.first_ledger = self.first_term = self.category_of_ledger = None
        self.certified_assessment = sequence if event.assessment else None
        if event.assessment:
            self.assessments[sequence] = event.assessment
        self.fit_term()

    def _issue_temporary(self, sequence: int, event: ev.TemporaryIssued) -> None:
        """It takes the place of one on the same survey that it follows without a gap. A trial does not."""
        for entry, earlier in list(self.temporaries.items()):
            alike = (earlier.survey, earlier.replaces) == (event.survey, event.replaces)
            if alike and event.on <= earlier.until + DAY:
                del self.temporaries[entry]
        self.temporaries[sequence] = event

    def _end_temporaries(self, step: ev.SurveyEvent) -> None:
        """None outlives a finding that would have barred it, or the reason for which it was issued."""
        for entry, paper in self.temporaries.items():
            if paper.survey != step.survey or paper.until < step.on:
                continue
            no_trial = step.type == "survey_withdrawn" and not paper.replaces
            not_pending = step.type == "survey_returned" and paper.purpose == PENDING
            if no_trial or not_pending or self._bars_a_temporary(step):
                self.temporaries[entry] = paper.model_copy(update={"until": step.on - DAY})

    def _bars_a_temporary(self, step: ev.SurveyEvent) -> bool:
        if isinstance(step, ev.Assessed):
            return bool(set(step.failed) - {waiver.target for waiver in self.waivers.granted.values()})
        if isinstance(step, ev.Answered):
            grounds = (entry for entry, ground in self.grounds.items() if ground.ground != FAILED_SURVEY)
            answers = (step.answers.get(f"{MATTER_ITEM}ground-{entry}") for entry in grounds)
            return any(answer and answer.result == "fail" for answer in answers)
        return step.type == "survey_failed"

    def _certify(self, event: ev.Certified) -> None:
        self.signed_over.append((self.term if self.granted else None, event))
        survey = self.surveys.get(event.survey or 0)
        closed, relied_on = set(event.closes or ()), event.relies_on
        if event.closes is None and survey:
            closed = format_1.closed_by(event, survey, self.grounds, self.temporaries, self.deficiencies.open())
            own = self.own_assessment(survey)
            closed |= {f"waiver-{n}" for n in self.waivers.dated if self.waivers.is_put_right(n, survey, own)}
            relied_on = format_1.relied_on(event, survey, self.waivers.granted, self.assessment(survey))
        # The survey's own waivers stand only if the signature relies on them.
        closed |= {f"waiver-{entry}" for entry, waiver in self.waivers.granted.items() if waiver.survey == event.survey}
        self._close(closed)
        for entry in relied_on:
            self.waivers.rely_on(entry)

        if event.counts_as in NEW_TERM:
            if event.counts_as not in RENEWING:
                self.renewals = 0
            elif self.renewals is not None:
                self.renewals += 1
            self.ledger, self.granted_under, self.begun_on = None, self.regime, event.completed_on
        if event.assessment:
            self.certified_assessment, self.copied = event.assessment, {}
        self.copied = self.copied | event.copied
        self.own_facts = self.own_facts | event.facts
        self.granted = event.term
        self.fit_term()
        for kind in event.done:
            self._record_done(kind, event.completed_on)

    def _close(self, ids: set[str]) -> None:
        self.deficiencies.close(ids)
        held: dict[str, dict[int, Any]] = {
            "ground": self.grounds,
            "condition": self.conditions,
            "temporary": self.temporaries,
            "waiver": self.waivers.dated,
        }
        for kind, entries in held.items():
            for entry in [entry for entry in entries if f"{kind}-{entry}" in ids]:
                del entries[entry]

    def _record_done(self, kind: str, day: date) -> None:
        days = self.done.setdefault(kind, set())
        days.add(day)
        if day == max(days):
            self.put_off.pop(kind, None)

    # ---- The term

    def fit_term(self) -> None:
        """After the facts or the grant have changed."""
        if self.granted:
            self.term = self.fitted(self.granted)
        elif self.ledger and self.granted_under:
            self.term = self.first_term = ledger_terms.ledger_term(self.granted_under, self.facts, self.ledger)

    def fitted(self, term: Term) -> Term:
        """No longer than the vessel's present facts allow."""
        regime = self.granted_under or self.regime
        months = regime.term_months(self.facts)
        if self.ledger and self.ledger.expires:
            last_day = ledger_terms.latest_expiry(regime, self.facts, self.ledger)
        elif add_months(term.starts, months) < term.longest:
            last_day = term_end(term.starts, months)
        else:
            return term
        if last_day >= term.longest:
            return term
        shorter = terms.cut(term, last_day, regime.window_months)
        return replace(shorter, longest=last_day, windows=terms.without_intermediate(shorter.windows))

    # ---- Windows

    def window_for(self, application: ev.Applied) -> Window | None:
        """An application is for the first window that had not closed when it was made."""
        if self.term is None or application.kind not in (*PERIODIC, "renewal"):
            return None
        return next((window for window in self.term.windows if application.on <= window.closes), None)

    def awaiting_signature(self, kinds: Sequence[str], opens: date, closes: date) -> Survey | None:
        """A survey that was passed in time. The days that the office then takes to sign do not count against it."""
        for survey in self.surveys.values():
            waiting = survey.stage in AWAITING_SIGNATURE and survey.kind in kinds
            if waiting and survey.passed and opens <= survey.passed.on <= closes:
                return survey
        return None

    def applications_in_time(self, window: Window) -> list[Survey]:
        """Made within the window, or earlier and accepted before it closed."""
        if not (self.regime.application_holds and self.surveys):
            return []
        own = [survey for survey in self.surveys.values() if survey.window == window and not survey.certified]
        return [
            survey for survey in own if survey.application.on >= window.opens or _accepted_by(survey, window.closes)
        ]

    def passed_for(self, window: Window) -> Survey | None:
        assert self.term
        may_be_early = self.regime.early_survey_moves and window == self.term.next_window
        opens = self.term.dated_on if may_be_early else window.opens
        return self.awaiting_signature((window.kind, "intermediate", *RENEWING), opens, window.closes)

    def is_held(self, window: Window) -> bool:
        """Whether the certificate stays in force when this window closes."""
        if not self.surveys:
            return False
        return bool(self.passed_for(window)) or any(survey.is_open for survey in self.applications_in_time(window))

    def missed_from(self, window: Window) -> date:
        """For a window that is not held. An application that has ended held it until then."""
        return max([window.closes + DAY, *(survey.last_day for survey in self.applications_in_time(window))])


def off_the_register(withdrawn: ev.Deregistered) -> Refused:
    return Refused(
        f"该船的登记已于 {withdrawn.on} 撤销（{withdrawn.reason}），不能再办理任何事项",
        f"its registration was withdrawn on {withdrawn.on} ({withdrawn.reason}), so nothing more can be done with it",
    )


def _accepted_by(survey: Survey, day: date) -> bool:
    accepted = survey.last("survey_accepted")
    return bool(accepted and accepted.on <= day)
