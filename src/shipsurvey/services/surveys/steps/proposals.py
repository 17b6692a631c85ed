"""What signing a passed survey would do, worked out for the issuer to see first."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from shipsurvey import calculations
from shipsurvey.calculations import Report
from shipsurvey.domain import certificates, dating, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import add_months
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.standing import Standing, standing
from shipsurvey.domain.surveys import NEW_TERM
from shipsurvey.domain.vessels import Vessel, replay
from shipsurvey.errors import Refused
from shipsurvey.services.offline import holds
from shipsurvey.services.surveys import evidence, results
from shipsurvey.services.surveys.steps import consenting, unsaid
from shipsurvey.services.surveys.steps.base import Case
from shipsurvey.text import Text

Kind = Literal["certificate", "transcript", "endorsement"]

STALE_MONTHS = 3
_MEASURED = ("length_m", "breadth_m", "depth_m", "gross_tonnage", "net_tonnage", "engine_kw")
_TONNAGES = {"tonnage.gross": "gross_tonnage", "tonnage.net": "net_tonnage"}
_ON_THE_FACE = ("area", "rapids", "category")
_SAYS = {
    "still": Text("船舶仍不得营运：{}", "The vessel still may not operate: {}"),
    "others": Text("该船的其他证书仍载原资料，请补发", "Its other certificates show the old details; reissue them"),
    "in_hand": Text(
        "第 {} 号检验（{}）仍在办理；如已无需要，请撤回",
        "Survey {} ({}) is still open; withdraw it if it is not needed",
    ),
    "blank": Text(
        "证书上将缺少：{}。验船师可从已批准的文件抄录",
        "The certificate will not state: {}. The surveyor can copy them from an approved document",
    ),
    "skipped": Text("{1} 个检验项目中有 {0} 项判为不适用", "{} of the {} items were answered not applicable"),
    "stale": Text(
        "检验项目最后填写于 {}，距检验合格已超过 {} 个月",
        "The checklist was last answered on {}, over {} months before the pass",
    ),
    "remeasured": Text("登记簿的数据将改为本次检验所得：{}", "The register will take this survey's figures: {}"),
    "on_paper": Text("有 {} 项校核未经计算，系凭文件确认", "{} check(s) were confirmed on paper, and not computed"),
}


@dataclass(frozen=True)
class Proposal:
    decision: ev.Certified
    kind: Kind
    """A transcript is the first paper for a term that came from a ledger."""
    standing: Standing
    """Once it is signed. Its matters are what is left open."""
    closes: list[Matter]
    uncomputed: int | None
    extent: Text
    """What the certificate will say was computed."""
    warnings: list[Text]
    lacking: Text | None
    """The one among them that names the figures which the certificate will lack."""

    @property
    def anew(self) -> bool:
        return self.kind != "endorsement"

    def result(self) -> results.Proposal:
        return results.Proposal.of(
            self,
            new_certificate=self.anew,
            counts_as=self.decision.counts_as,
            basis=self.decision.basis,
            leaves_open=self.standing.matters,
            confirmed_on_paper=self.uncomputed,
        )


def propose(case: Case, choices: dating.Choices, **wording: Any) -> Proposal:
    survey, found, entries = case.survey, case.evidence, case.file.history.entries
    assert survey.passed
    if case.cycle.term and survey.passed.on < case.cycle.term.dated_on:
        raise Refused(
            "本次检验合格之后证书已另有签署，请退回验船师重新作出结论",
            "a later survey has been signed since this one passed; return it to the surveyor",
            clause=case.cycle.regime.clauses.review,
        )
    found.remit.require_not_overtaken()
    own = case.cycle.own_assessment(survey)
    face = calculations.rulebook(case.cycle.rulebook).face
    copied = face.still_copied(survey.copied, face.assessed(own.facts, found.report) if own else {})
    recorded = {
        "survey": survey.number,
        "relies_on": found.relies_on,
        "copied": copied,
        "details": _new_details(case, own, copied),
        "facts": own.facts if own else {},
        "assessment": survey.assessment,
    }
    dated = dating.certify(found.remit, choices, on=case.on, left=found.left)
    decision = dated.model_copy(update=recorded | wording)

    after = replay([*entries, ev.Recorded(len(entries) + 1, decision)], case.work.regime)
    then = standing(after.cycle(decision.rulebook), case.on)
    lacking = _lacking(case, decision, after)
    return Proposal(
        decision,
        _kind(case, decision, own),
        then,
        closes=[matter for matter in found.remit.matters if matter.id in (decision.closes or ())],
        uncomputed=found.uncomputed,
        extent=certificates.extent(case.cycle.regime, found.uncomputed),
        warnings=_warnings(case, decision, after, then, lacking),
        lacking=lacking,
    )


def _new_details(case: Case, own: ev.Assessed | None, copied: dict[str, ev.Figure]) -> dict[str, Any]:
    details = {name: item for name, item in case.survey.application.changes.items() if name in ev.Details.model_fields}
    if "name" in details:
        details["name_en"] = None
    # Rulebooks measure differently, so the register follows the one that the vessel was registered under.
    if case.cycle.rulebook == case.file.vessel.cycle().rulebook:
        details |= {name: figure.value for name, figure in copied.items() if name in _MEASURED}
        if own and (report := case.evidence.report):
            details |= {name: own.facts[name] for name in _MEASURED if own.facts.get(name) is not None}
            details |= {name: report.values[result] for result, name in _TONNAGES.items() if result in report.values}
    return {name: item for name, item in details.items() if item != getattr(case.file.details, name)}


def _kind(case: Case, decision: ev.Certified, own: ev.Assessed | None) -> Kind:
    if decision.counts_as in NEW_TERM:
        return "certificate"
    if not case.cycle.certificate:
        return "transcript"
    new_figures = not decision.copied.items() <= case.cycle.copied.items()
    changed = decision.details or case.survey.application.changes or new_figures or (own and _restated(case, own))
    return "certificate" if changed or not case.cycle.endorsable else "endorsement"


def _restated(case: Case, own: ev.Assessed) -> bool:
    """Whether the certificate's face changes, so that an endorsement would not do."""

    def stated(report: Report | None) -> dict[str, object]:
        return {value.id: value.value for value in report.certified} if report else {}

    moved = any(own.facts.get(name, fact) != fact for name, fact in case.cycle.facts.items() if name in _ON_THE_FACE)
    return moved or stated(case.evidence.report) != stated(evidence.report_of(case.work, case.cycle.assessment()))


def _warnings(case: Case, decision: ev.Certified, after: Vessel, then: Standing, lacking: Text | None) -> list[Text]:
    cycle, found = after.cycle(decision.rulebook), consenting.warnings(case)
    if not then.in_force:
        found.append(_SAYS["still"].format(then.reasons[0].text))
    if case.survey.application.changes and len(after.cycles) > 1:
        found.append(_SAYS["others"])
    if case.survey.assessment and case.evidence.uncomputed:
        found.append(_SAYS["on_paper"].format(case.evidence.uncomputed))
    if changes := _remeasured(case.file.details, decision):
        found.append(_SAYS["remeasured"].format(Text.join(changes, "，", ", ")))
    found += holds.warnings(case.file, case.survey)
    found += unsaid.warnings(case)
    found += _of_the_checklist(case, decision.completed_on)
    if lacking:
        found.append(lacking)
    for other in cycle.surveys.values():
        if other.is_open and other.number in case.file.surveys():
            found.append(_SAYS["in_hand"].format(other.number, words.SURVEYS[other.kind].lower()))
    return found


def _remeasured(held: ev.Details, decision: ev.Certified) -> list[Text]:
    """So that the issuer notices particulars which are another vessel's."""
    return [
        Text.same("{} {:g} → {:g}").format(words.DETAILS[name], getattr(held, name), figure)
        for name, figure in decision.details.items()
        if name in _MEASURED and getattr(held, name) is not None
    ]


def _of_the_checklist(case: Case, passed_on: date) -> Iterator[Text]:
    lines, answers = case.evidence.lines, case.survey.answers
    skipped = [line for line in lines if line.id in answers and answers[line.id].result == "not_applicable"]
    if any(not line.if_applicable for line in skipped):
        yield _SAYS["skipped"].format(len(skipped), len(lines))
    answered_on = max((step.on for step in case.survey.steps if isinstance(step, ev.Answered)), default=passed_on)
    if add_months(answered_on, STALE_MONTHS) < passed_on:
        yield _SAYS["stale"].format(answered_on, STALE_MONTHS)


def _lacking(case: Case, decision: ev.Certified, after: Vessel) -> Text | None:
    if decision.counts_as not in NEW_TERM:
        return None
    blank = _blank_figures(after, after.cycle(decision.rulebook), case.evidence.report)
    return _SAYS["blank"].format(Text.join((words.FIGURES[name] for name in blank), "、", ", ")) if blank else None


def _blank_figures(vessel: Vessel, cycle: Cycle, report: Report | None) -> list[str]:
    """Only a vessel that came from a ledger can get this far without them."""
    face = calculations.rulebook(cycle.rulebook).face
    held = vars(vessel.details) | cycle.known_facts | cycle.copied | face.assessed({}, report)
    return [name for name in face.names if held.get(name) is None]
