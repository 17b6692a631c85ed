"""The issuer's part: waivers, review, and signing."""

from shipsurvey.calculations.gate import Obstacle
from shipsurvey.domain import dating, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.dates import Day
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.surveys import AWAITING_SIGNATURE
from shipsurvey.errors import InputError, Refused
from shipsurvey.reading.labels import labelling
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import Code, Name, Prose, Reasons, field
from shipsurvey.services.offline import holds
from shipsurvey.services.people import owners
from shipsurvey.services.surveys import evidence
from shipsurvey.services.surveys.steps import consenting, horizons, proposals
from shipsurvey.services.surveys.steps.base import Case, Options, SurveyStep
from shipsurvey.text import Text


class ByIssuer(SurveyStep):
    roles, cites = ("issuer",), "review"


class Waive(ByIssuer):
    """Record an exemption or an equivalent for a failed check or item."""

    command, title = "waive", Text("记录等效或免除", "Exemption or equivalent")
    stages, cites = ("started", *AWAITING_SIGNATURE), "waiver"

    target: Name = field("不合格项", "The failed check or item")
    kind: ev.WaiverKind = field("种类", "Kind", choices=words.WAIVERS)
    authority: Name = field("批准机关", "Authority that granted it")
    reference: Name = field("批文编号", "Its reference")
    reason: Reasons = field("内容和理由", "What is allowed, and why")
    until: Day | None = field("有效期至", "Last day", None)

    @classmethod
    def fits(cls, case: Case) -> bool:
        return bool(cls.options(case)["target"])

    @classmethod
    def options(cls, case: Case) -> Options:
        return {"target": {finding.target: finding.text for finding in _excusable(case) if finding.waivable}}

    def perform(self, case: Case) -> None:
        case.require_independent()
        findings = {finding.target: finding for finding in _excusable(case)}
        if self.target not in findings:
            contradicted = [obstacle.target for obstacle in case.evidence.of("contradiction")]
            if self.target in contradicted or (contradicted and not findings):
                raise Refused(
                    "资料矛盾不能免除，也不能以等效代替；须由验船师更正船舶资料并重新计算",
                    "a contradiction cannot be waived: the surveyor must correct the particulars and assess them again",
                    clause=case.cycle.regime.clauses.waiver,
                )
            raise unknown("target", self.target, list(findings))
        if (self.kind == "voyage" and not self.until) or (self.until and self.until < case.on):
            raise InputError(
                f"until：不能早于 {case.on}；单航次免除必须填写",
                f"until: cannot be before {case.on}, and a single-voyage exemption needs one",
                clause=case.cycle.regime.clauses.waiver,
            )
        horizons.require_within(case, horizons.OUTLASTS_ANY_TERM_YEARS, "until", self.until)
        finding = findings[self.target]
        if not finding.waivable:
            raise Refused(
                "target：失效原因、漏检和临时证书的事由只能经检验消除，不能免除",
                "target: a ground, a missed survey or the cause of a temporary certificate cannot be waived",
                clause=case.cycle.regime.clauses.waiver,
            )
        case.record(ev.Waived, clause=finding.clause, shortfall=finding.shortfall, **self.model_dump(exclude={"on"}))


def _excusable(case: Case) -> list[Obstacle]:
    """A waiver for one voyage may still give way to another kind."""
    return [*case.evidence.findings, *(found for found, waiver in case.evidence.waived if waiver.kind == "voyage")]


class Approve(ByIssuer):
    """Review the surveyor's evidence and accept it."""

    command, title, stages = "approve", Text("审核通过", "Approve"), ("passed",)

    note: Prose = field("审核意见", "Note", "")

    def perform(self, case: Case) -> None:
        case.require_independent()
        holds.require_no_conflict(case.file)
        case.evidence.remit.require_not_overtaken()
        evidence.require_none(case.evidence.obstacles)
        case.record(ev.Moved, type="survey_approved", note=self.note)


class Return(ByIssuer):
    """Send the survey back to the surveyor."""

    command, title, stages = "return", Text("退回", "Return to the surveyor"), AWAITING_SIGNATURE

    reasons: Reasons = field("退回原因", "What must be put right")

    def perform(self, case: Case) -> None:
        case.record(ev.Moved, type="survey_returned", note=self.reasons)


class Issue(ByIssuer):
    """Issue the certificate, or endorse the one in hand."""

    command, title, stages = "issue", Text("签发或签署", "Issue or endorse"), ("approved",)

    valid_until: Day | None = field("缩短有效期至", "An earlier expiry than the rules allow", None)
    next_anniversary: Day | None = field("下次周年日（仅限提前检验）", "Next anniversary, after an early survey", None)
    laid_up: bool = field("按停航等特殊情况，自检验完成之日起算", "Laid up: date the new term from completion", False)
    supplements: list[Code] = field("随附的附页", "Supplements that go with it", [], max_length=20)
    remarks: Prose = field("记事（印在证书上）", "Remarks to print on it", "")

    @classmethod
    def options(cls, case: Case) -> Options:
        return {"supplements": case.cycle.regime.paper.supplements}

    def checked(self, case: Case) -> proposals.Proposal:
        """What would be signed, if nothing stands in the way. It records nothing."""
        case.require_independent()
        case.require_after_last_decision()
        consenting.require_release(case)
        holds.require_no_conflict(case.file)
        proposal = self.propose(case)
        evidence.require_none(case.evidence.obstacles)
        return proposal

    def perform(self, case: Case) -> None:
        proposal, changes = self.checked(case), case.survey.application.changes
        decision = proposal.decision
        if name := changes.get("owner"):
            office_id = changes.get("office_id", case.file.details.office_id)
            owner_id = owners.ids_for(case.work, office_id, [name], changes.get("owner_reference", ""))[name]
            decision = decision.model_copy(update={"details": decision.details | {"owner_id": owner_id}})
        case.warnings += proposal.warnings
        case.paper = signatures.sign(case.file, case.office, decision, anew=proposal.anew)

    def propose(self, case: Case) -> proposals.Proposal:
        known = case.cycle.regime.paper.supplements
        with labelling(Issue, lambda: known):
            if strays := [name for name in self.supplements if name not in known]:
                raise unknown("supplements", strays[0], list(known))
            choices = dating.Choices(self.valid_until, self.next_anniversary, self.laid_up)
            return proposals.propose(case, choices, remarks=self.remarks, supplements=tuple(self.supplements))


class Transfer(SurveyStep):
    """Send a visiting vessel's file to its home port's office."""

    command, title, roles = "transfer", Text("移交资料", "Send the file to the home port"), ("clerk",)
    stages, cites = ("certified",), "transfer"

    note: Prose = field("说明", "Note", "")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return case.survey.visiting

    def perform(self, case: Case) -> None:
        if not case.survey.visiting:
            clause = case.cycle.regime.clauses.transfer
            raise Refused(
                "本次检验由船籍港机构实施，无须移交", "the home port's own office did this survey", clause=clause
            )
        case.record(ev.Moved, type="file_transferred", note=self.note)
