"""A temporary or trial certificate, and what it may stand in for."""

from datetime import date

from shipsurvey.calculations.gate import Obstacle
from shipsurvey.domain import concessions, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import PENDING, TRIAL
from shipsurvey.domain.dates import Day
from shipsurvey.domain.matters import BY_THE_CALENDAR
from shipsurvey.domain.occasions import FAILED_SURVEY
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.standing import standing
from shipsurvey.domain.surveys import AWAITING_SIGNATURE
from shipsurvey.errors import Refused
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import CodeOrBlank, Reasons, field
from shipsurvey.services.offline import holds
from shipsurvey.services.surveys import evidence
from shipsurvey.services.surveys.steps import consenting
from shipsurvey.services.surveys.steps.base import Case, Options
from shipsurvey.services.surveys.steps.issuing import ByIssuer
from shipsurvey.text import Text


class Temporary(ByIssuer):
    """Issue a temporary or trial certificate."""

    command, title = "temporary", Text("签发临时证书", "Temporary certificate")
    stages, cites = ("started", *AWAITING_SIGNATURE), "temporary"

    purpose: CodeOrBlank | None = field("事由", "Purpose", None)
    until: Day = field("有效期至", "Last day")
    restrictions: Reasons = field("保证安全的限制条件", "Restrictions under which it is safe")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return bool(cls.options(case)["purpose"])

    @classmethod
    def options(cls, case: Case) -> Options:
        rules = case.cycle.regime.temporary.items()
        return {"purpose": {name: rule.text for name, rule in rules if case.survey.kind in rule.surveys}}

    def perform(self, case: Case) -> None:
        case.require_independent()
        case.require_after_last_decision()
        holds.require_no_conflict(case.file)
        decision = decide(case, self.purpose, self.until).model_copy(update={"restrictions": self.restrictions})
        case.warnings += consenting.warnings(case)
        case.paper = signatures.sign(case.file, case.office, decision, anew=True, found=case.evidence)


def decide(case: Case, purpose: str | None, until: date) -> ev.TemporaryIssued:
    allowed = list(Temporary.options(case)["purpose"])
    decision = concessions.temporary(case.cycle, case.on, until, purpose or next(iter(allowed), None), case.number)
    if decision.purpose not in allowed:
        clause, kind = case.cycle.regime.temporary[decision.purpose].clause, words.SURVEYS[case.survey.kind].lower()
        raise Refused(f"{kind.zh}不能以此事由签发", f"this purpose does not go with the {kind.en}", clause=clause)
    consenting.require_release(case)
    _require_nothing_else_stands(case)
    evidence.require_none(_against_a_temporary(case, decision.purpose))
    last_day = min((waiver.until for _, waiver in case.evidence.waived if waiver.until), default=until)
    if last_day < until:
        raise Refused(
            f"until：所依据的免除只到 {last_day}",
            f"until: a waiver that it rests on ends on {last_day}",
            clause=case.cycle.regime.clauses.waiver,
        )
    return decision


def _require_nothing_else_stands(case: Case) -> None:
    """It can stand in only for what its own survey is for."""
    examined = {matter.id for matter in case.evidence.remit.matters}
    for matter in Owed(case.cycle, case.on).lapses:
        # A survey that was passed in time covers the days that have gone by since.
        covered = case.survey.passed and matter.kind in BY_THE_CALENDAR and matter.since > case.survey.passed.on
        if matter.id not in examined and not covered:
            raise Refused(
                f"证书因本次检验未处理的事项而失效（{matter.text.zh}），不能签发临时证书",
                f"the certificate has ceased for something that this survey is not for ({matter.text.lower().en}), "
                "so it cannot yield a temporary one",
                clause=case.cycle.regime.clauses.reinstatement,
            )


def _against_a_temporary(case: Case, purpose: str) -> list[Obstacle]:
    """Items may be outstanding, which is what the certificate is for. A ground or a failed calculation may not."""
    found = case.evidence
    if purpose == PENDING:
        return [obstacle for obstacle in found.obstacles if obstacle.kind != "one_voyage"]
    # Whatever stopped the vessel must be seen to be put right first. A failed survey is only its items over again.
    grounds = {each.item for each in found.remit.listed if each.kind == "ground" and each.subject != FAILED_SURVEY}
    blocking = [obstacle for obstacle in found.obstacles if obstacle.target in grounds]
    blocking += found.of("no_assessment", "out_of_scope", "contradiction", "failed_check")
    if purpose != TRIAL:
        blocking += found.of("unanswered", "unexamined", "figure")
    elif not standing(case.cycle, case.on).in_force:
        # Some items can wait until after a trial, but only if something else vouches for the vessel.
        blocking += found.of("failed_item")
        if not case.survey.assessment:
            blocking += found.of("unanswered", "unexamined")
    return list(dict.fromkeys(blocking))
