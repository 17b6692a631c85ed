"""The papers in a vessel's history: what each one says, and whether it is still the one that counts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.surveys import NEW_TERM
from shipsurvey.domain.vessels import Vessel
from shipsurvey.domain.words import OBLIGATIONS, SURVEYS
from shipsurvey.text import Text

ON_A_FULL_CERTIFICATE = ("valid", "due", "overdue")
DOES_NOT_COUNT = "does_not_count"
"""The code of the reason for which a signed survey moves no date, once an earlier date has been mended."""
State = Literal["current", "superseded", "replaced", "void"]
"""Superseded: by a later version of the same certificate. Replaced: by another. Void: its entry was struck out."""

_NO_CALCULATION = Text(
    "本证书未经本系统的技术计算；所载数据来自本机构的记录，所检项目以验船师的确认为准。",
    "No calculation was made here for this certificate. Its figures are from the office's records, "
    "and what was surveyed is the surveyor's confirmation.",
)
_ON_PAPER = Text(
    "有 {} 项校核未经计算，由验船师凭已批准的文件确认。除此以外：",
    "{} of the checks were not computed: the surveyor confirmed them from approved documents. For the rest:",
)
_NOT_COMPUTED = Text("有 {} 项校核未经计算。除此以外：", "{} of the checks were not computed. For the rest:")


@dataclass(frozen=True)
class Endorsement:
    what: Text
    on: date
    survey: int | None
    remarks: str
    signed_by: str
    next_anniversary: date | None = None


@dataclass(frozen=True)
class Booklet:
    """A term's certificate. `basis` is the survey that began the term; a term read from a ledger has none."""

    basis: ev.Certified | None
    endorsements: list[Endorsement]


@dataclass(frozen=True)
class Issued:
    paper: ev.Paper
    rulebook: str
    on: date
    state: State
    public: dict[str, Any]
    """What anyone who holds the paper may be told. It names no person."""

    @property
    def misdated(self) -> bool:
        """It prints a date that has since been corrected."""
        return "misdated" in self.public


def booklet(decisions: Sequence[ev.PaperEvent]) -> Booklet:
    found = Booklet(None, [])
    for decision in decisions:
        if isinstance(decision, ev.Certified) and decision.counts_as in NEW_TERM:
            found = Booklet(decision, [])
        elif isinstance(decision, ev.Certified | ev.Extended):
            found.endorsements.append(_endorsement(decision))
    return found


def _endorsement(decision: ev.Certified | ev.Extended) -> Endorsement:
    issuer = decision.paper.issuer.name if decision.paper else ""
    if isinstance(decision, ev.Extended):
        subject = OBLIGATIONS[decision.recurring or "certificate"]
        what = Text("{}展期至 {}", "{} extended to {}").format(subject, decision.until)
        return Endorsement(what, decision.on, None, decision.reason, issuer)
    what = SURVEYS[decision.kind]
    if any(reason.code == DOES_NOT_COUNT for reason in decision.basis):
        what = Text("{}（日期更正后不予计入）", "{} (does not count, since a date was corrected)").format(what)
    elif decision.counts_as != decision.kind:
        what = Text("{}（补做{}）", "{} (for the missed {})").format(what, SURVEYS[decision.counts_as].lower())
    moved = any(reason.code in ("early", "late") for reason in decision.basis)
    anniversary = decision.term.next_window.anniversary if moved else None
    return Endorsement(what, decision.completed_on, decision.survey, decision.remarks, issuer, anniversary)


def issued(history: Sequence[ev.Recorded], vessel: Vessel) -> list[Issued]:
    """Every paper ever made, those since struck out included."""
    successor = vessel.withdrawn.successor if vessel.withdrawn else None
    passed_on = successor.tokens if successor else ()
    return [
        _issued(event, event.paper, vessel)
        for event in _decisions(history)
        if event.paper and event.paper.token not in passed_on
    ]


def _decisions(history: Sequence[ev.Recorded]) -> Iterator[ev.PaperEvent]:
    """A duplicate's papers are the survivor's until the merge is undone."""
    undone = {entry.event.target for entry in history if isinstance(entry.event, ev.Corrected)}
    for entry in history:
        event = entry.event
        if isinstance(event, ev.PaperEvent):
            yield event
        elif isinstance(event, ev.Carried) and entry.sequence not in undone:
            yield from (each for each in event.decisions if each.paper and each.paper.token in event.tokens)


def _issued(event: ev.PaperEvent, paper: ev.Paper, vessel: Vessel) -> Issued:
    cycle = vessel.ever_under(event.rulebook)
    made = cycle.set_aside if event in cycle.set_aside else cycle.decisions
    versions = {n: d.paper for n, d in enumerate(made) if d.paper and d.paper.number == paper.number}
    decisions = made[: max(versions, default=-1) + 1]
    full = paper.kind == "full"
    title = cycle.regime.certificate if full else cycle.regime.temporary_certificate
    rests_on = basis_of_checks(cycle, event)
    public: dict[str, Any] = {
        "title": [title.zh, title.en],
        "name": vessel.details.name,
        "registration_no": vessel.details.registration_no,
        "valid_until": _last_day(decisions or [event]) or (cycle.term and cycle.term.valid_until),
        "rests_on": [rests_on.zh, rests_on.en],
        "latest_version": max((version.version for version in versions.values()), default=paper.version),
        "endorsements": [[e.what.zh, e.what.en, e.on] for e in booklet(decisions).endorsements] if full else [],
    }
    if isinstance(event, ev.TemporaryIssued) and (rule := cycle.regime.temporary.get(event.purpose)):
        public["stated"] = [["事由", "Issued for", rule.zh, rule.en]]
    if vessel.is_misdated(paper):
        public["misdated"] = True
    state = _state(cycle, paper, list(versions.values()))
    if full and state in ("current", "superseded") and cycle.term:
        public["valid_until"] = cycle.term.valid_until  # It may since have been cut.
    public |= _after_a_merge(vessel, cycle, event, state)
    return Issued(paper, event.rulebook, event.on, state, public)


def _after_a_merge(vessel: Vessel, cycle: Cycle, event: ev.PaperEvent, state: State) -> dict[str, Any]:
    """What took a paper's place, or why it bears another number than its vessel."""
    successor = cycle.withdrawn.successor if cycle.withdrawn else None
    if state == "replaced" and successor:
        return {"replaced_by": [successor.registration_no, successor.certificates.get(cycle.rulebook)]}
    if state == "replaced" and event in cycle.set_aside:
        return {"replaced_by": [vessel.details.registration_no, cycle.certificate_no]}
    if event.paper and event.paper.token in cycle.carried:
        numbers = ", ".join(vessel.former_numbers)
        return {"stated": [["合并前的登记号", "Registered before a merge as", numbers, numbers]]}
    return {}


def basis_of_checks(cycle: Cycle, decision: ev.PaperEvent) -> Text:
    """How much of what a paper certifies was computed. It must not imply more."""
    uncomputed = decision.paper.uncomputed if decision.paper else None
    if uncomputed is None:
        uncomputed = _confirmed_by(cycle, decision)
    return extent(cycle.regime, uncomputed, temporary=isinstance(decision, ev.TemporaryIssued))


def extent(regime: Regime, uncomputed: int | None, *, temporary: bool = False) -> Text:
    """`uncomputed` is None where there is no assessment. Behind a temporary certificate they may be unconfirmed."""
    if uncomputed is None:
        return _NO_CALCULATION
    if not uncomputed:
        return regime.extent
    return Text("{}{}", "{} {}").format((_NOT_COMPUTED if temporary else _ON_PAPER).format(uncomputed), regime.extent)


def _confirmed_by(cycle: Cycle, decision: ev.PaperEvent) -> int | None:
    """A paper of format 1 does not say, but the last survey that was assessed before it does."""
    if isinstance(decision, ev.TemporaryIssued) and (own := cycle.surveys.get(decision.survey or 0)) and own.assessment:
        return len(own.confirmations)
    signed = [each for each in cycle.decisions if isinstance(each, ev.Certified) and each.on <= decision.on]
    assessed = [cycle.surveys[each.survey] for each in signed if each.assessment and each.survey]
    return len(assessed[-1].confirmations) if assessed else None


def _last_day(decisions: Sequence[ev.PaperEvent]) -> date | None:
    if isinstance(decisions[-1], ev.TemporaryIssued):
        return decisions[-1].until
    terms = (decision.term for decision in reversed(decisions) if isinstance(decision, ev.Certified | ev.Extended))
    return next((term.valid_until for term in terms if term), None)


def _state(cycle: Cycle, paper: ev.Paper, versions: list[ev.Paper]) -> State:
    if all(version.token != paper.token for version in versions):
        return "void"
    if cycle.withdrawn:
        return "replaced" if cycle.withdrawn.merged_into else "void"
    if paper.kind == "temporary":
        return "current" if any(each.paper == paper for each in cycle.temporaries.values()) else "replaced"
    current = cycle.certificate
    if not current or current.number != paper.number:
        return "replaced"
    return "current" if current.token == paper.token else "superseded"


def in_force(kind: str, state: str, status: str) -> bool:
    """Whether the certificate that a paper is a version of holds, given the vessel's status."""
    holds = ("temporary",) if kind == "temporary" else ON_A_FULL_CERTIFICATE
    return state in ("current", "superseded") and status in holds
