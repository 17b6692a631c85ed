"""Completing and correcting what the register holds of a vessel."""

from datetime import date
from typing import Any

from shipsurvey.calculations.core.face import DIMENSIONS
from shipsurvey.domain import categories, dating, ledger_terms, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import Day
from shipsurvey.domain.standing import standing
from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.fleet import registering, scope
from shipsurvey.services.fleet.registering import Description, RegimeFacts, detail
from shipsurvey.services.forms import Code, CodeOrBlank, Form, Name, Reasons, field
from shipsurvey.services.mending import enrolments
from shipsurvey.services.people import offices, owners
from shipsurvey.services.spreadsheets import ledger_dates
from shipsurvey.services.surveys.steps.base import Case, Options, VesselStep
from shipsurvey.text import Text

# Changing one of these takes an occasional survey.
_SURVEYED = {"name", "owner_id", "home_port", "area", "category"}


class _Renaming(VesselStep):
    reason: Reasons = field("修改原因", "Why")
    mistake: bool = field("原记录有误（而非船舶发生变更）", "The entry was wrong; the vessel has not changed", False)
    registration_no: Code | None = detail("registration_no")
    name: Name | None = detail("name")


class Amend(RegimeFacts, Description, _Renaming):
    """Complete or correct a vessel's details."""

    command, title, roles = "amend", Text("修改资料", "Amend the details"), ("clerk", "issuer")

    edition: CodeOrBlank | None = field("改用规则版本", "Edition to apply from now on", None)

    @classmethod
    def options(cls, case: Case) -> Options:
        same = [regime for regime in offices.regimes(case.work) if regime.rulebook == case.cycle.rulebook]
        editions = {regime.edition: regime.title for regime in same} if len(same) > 1 else {}
        return {**registering.fact_options(case.cycle.regime), "edition": editions}

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        owner = owners.row(case.work, case.file.details.owner_id)
        named = {"owner": owner.name, "owner_reference": owner.reference} if owner else {}
        return case.cycle.own_facts | case.file.details.model_dump() | named

    def perform(self, case: Case) -> None:
        held, cycle = case.file.details, case.cycle
        given = self.model_dump(include=set(ev.Details.model_fields), exclude_none=True)
        if self.owner:
            given["owner_id"] = owner_named(case, self.owner, self.owner_reference)
        details = {name: None if item == "" else item for name, item in given.items()}
        details = {name: item for name, item in details.items() if item != getattr(held, name)}
        stated = self.facts_for(cycle.regime)
        # To state a category that was only inferred is to confirm it.
        facts = {name: item for name, item in stated.items() if item != cycle.own_facts.get(name)}
        edition = self.edition if self.edition != cycle.regime.edition else None
        if not (details or facts or edition):
            raise InputError("没有任何改动", "nothing would change")
        if self.registration_no:
            registering.require_unused(case.work, self.registration_no, case.file.id)
        if edition and case.work.edition(edition).regime.rulebook != cycle.rulebook:
            raise InputError(f"edition：不是 {cycle.rulebook} 的版本", f"edition: it is not one of {cycle.rulebook}")
        vessel_type = details.get("vessel_type", held.vessel_type)
        if "category" in facts:
            registering.require_category_fits(cycle.regime, facts["category"], vessel_type)
        require_as_assessed(case, details | facts)

        case.record(ev.Amended, reason=self.reason, details=details, facts=facts, edition=edition or None)
        after = case.file.vessel.cycle(cycle.rulebook)
        overwritten = _overwritten(cycle, held, after, case.file.details)
        if overwritten and any(each.term for each in case.file.vessel.cycles.values()) and not self.mistake:
            raise Refused(
                "变更船名、所有人、船籍港、航区或类别须申报临时检验；若只是原记录有误，请注明“原记录有误”",
                "a change of name, owner, port, area or category takes an occasional survey; "
                "if the entry was simply wrong, say so (mistake)",
                clause=cycle.regime.clauses.occasional,
            )
        _require_issuer_to_revive(case)
        if cycle.term and after.term and after.term.expires != cycle.term.expires:
            case.warnings.append(Text("有效期现至 {}", "The term now runs until {}").format(after.term.expires))
        if (details or overwritten) and cycle.certificate:
            case.warnings.append(
                Text("已发证书仍载原资料，必要时请补发", "The certificate shows the old details; reissue it")
            )


def owner_named(case: Case, name: str, reference: str) -> int:
    held = owners.row(case.work, case.file.details.owner_id)
    if held and (held.name, held.reference) == (name, reference):
        return held.id
    return owners.ids_for(case.work, case.file.details.office_id, [name], reference)[name]


def require_as_assessed(case: Case, changes: dict[str, Any]) -> None:
    """The next paper would otherwise state one size or area beside results that were worked for another."""
    assessed = case.cycle.assessment()
    # Rulebooks measure differently, and the register's sizes are those of the first.
    names = ("area", *DIMENSIONS) if case.cycle is case.file.vessel.cycle() else ("area",)
    for name in names:
        if assessed and name in changes and assessed.facts.get(name) not in (None, changes[name]):
            raise Refused(
                f"{name}：证书依据的计算书记为 {assessed.facts[name]}；如有误，须申报临时检验并重新计算",
                f"{name}: the certificate rests on an assessment that has {assessed.facts[name]}; "
                "to change it takes an occasional survey with a new one",
                clause=case.cycle.regime.clauses.occasional,
            )


def _overwritten(cycle: Cycle, details: ev.Details, after: Cycle, new_details: ev.Details) -> list[str]:
    """What was known, and is now something else."""
    before, now = cycle.known_facts | vars(details), after.known_facts | vars(new_details)
    changed = [name for name in _SURVEYED if before.get(name) not in (None, now.get(name))]
    # A category that was only inferred was not known, and a type that shortens the term is always taken.
    shortened = categories.shortens(cycle.regime, now.get("category"), before.get("category"))
    by_type = cycle.own_facts.get("category") == after.own_facts.get("category")
    if cycle.category_is_inferred or (shortened and by_type):
        return [name for name in changed if name != "category"]
    return changed


class Enrol(VesselStep):
    """Put the vessel under a further rulebook, with a certificate and windows of its own."""

    command, title, roles = "enrol", Text("增加适用规则", "Add a rulebook"), ("clerk",)

    edition: Code = field("规则", "Rulebook or edition")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not case.cycle.cancelled and bool(cls.options(case)["edition"])

    @classmethod
    def options(cls, case: Case) -> Options:
        others = (regime for regime in offices.regimes(case.work) if regime.rulebook not in case.file.vessel.cycles)
        return {"edition": {regime.edition: regime.title for regime in others}}

    def perform(self, case: Case) -> None:
        dating.require_not_cancelled(case.cycle)
        regime = case.work.edition(self.edition.lower()).regime
        if regime.rulebook in case.file.vessel.cycles:
            raise Refused(f"该船已适用 {regime.rulebook}", f"the vessel is under {regime.rulebook} already")
        case.file.append(ev.Enrolled(on=case.on, rulebook=regime.rulebook, edition=regime.edition))
        case.warnings += enrolments.share_mishaps(case.file)
        case.warnings += scope.warnings(case.file.details, case.file.vessel.cycle(regime.rulebook))


def _stated(name: str, default: Any = None, **more: Any) -> Any:
    return field(words.CERTIFICATE_DATES[name].zh, words.CERTIFICATE_DATES[name].en, default, **more)


class CertificateDates(Form):
    """What a certificate that was issued elsewhere states."""

    certificate_no: CodeOrBlank | None = field("证书编号", "Certificate number", None)
    issued_on: Day | None = _stated("issued_on")
    valid_until: Day | None = _stated("valid_until")
    last_survey_on: Day | None = _stated("last_survey_on")
    last_survey_kind: SurveyKind | None = _stated("last_survey_kind", choices=words.SURVEYS)
    next_anniversary: Day | None = _stated("next_anniversary")
    intermediate_on: Day | None = _stated("intermediate_on")
    special: bool | None = _stated("special")
    extended_until: Day | None = _stated("extended_until")
    temporary_until: Day | None = _stated("temporary_until")


class _FromAPaper(VesselStep):
    document: Name = field("所依据的证书或文件", "The certificate or other paper that this is taken from")


class Transcribe(CertificateDates, _FromAPaper):
    """Enter a certificate that was issued elsewhere, as it stands. What is left out stays as the register has it."""

    command, title, roles = "transcribe", Text("转录现有证书", "Enter its present certificate"), ("clerk", "issuer")
    explanation = Text(
        "按他处签发的证书如实填写。未填的项目保持不变；有效期属于另一周期时，须全部重新填写。",
        "Copy a certificate that was issued elsewhere. A blank stays as it was, unless the expiry is another term's.",
    )

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not (case.cycle.cancelled or ledger_dates.is_settled(case.cycle))

    @classmethod
    def options(cls, case: Case) -> Options:
        regime = case.cycle.regime
        hidden: Options = {name: {} for name in ledger_terms.unused(regime)}
        return {"last_survey_kind": {kind: words.SURVEYS[kind] for kind in regime.surveys}, **hidden}

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        return ledger_dates.told(case.cycle)

    def perform(self, case: Case) -> None:
        cycle = case.cycle
        dating.require_not_cancelled(cycle)
        if not self.fits(case):
            raise Refused(
                "该船已在本系统签署过证书或有检验在办，其日期不能再转录；如日期有误，请在历史记录中更正该条记录",
                "something has been signed or surveyed here, so its dates cannot be transcribed; "
                "if a date is wrong, mend its entry in the history",
            )
        given = self.model_dump(include=set(ledger_dates.DATED), exclude_none=True)
        dates = ledger_dates.merged(cycle, given)
        if self.last_survey_on:
            dates["assumed_through"] = None
        if not (dates["valid_until"] or dates["temporary_until"]):
            raise InputError("valid_until：必须填写", "valid_until: is needed")
        if dates["valid_until"] and not (dates["issued_on"] or dates["last_survey_on"] or dates["assumed_through"]):
            raise InputError(
                "issued_on：请填写发证日期或最近检验日期", "issued_on: give the day of issue, or of the last survey"
            )
        if dates == ledger_dates.told(cycle):
            raise InputError("没有任何改动", "nothing would change")
        facts, not_before = cycle.vessel_facts | cycle.own_facts, cycle.ledger.on if cycle.ledger else date.min
        case.file.append(
            ledger_dates.read(
                cycle.regime, facts, dates, as_of=case.on, today=case.on, not_before=not_before, document=self.document
            )
        )
        _require_issuer_to_revive(case)


def _require_issuer_to_revive(case: Case) -> None:
    """`case.cycle` is as it stood before the step."""
    after, today = case.file.vessel.cycle(case.cycle.rulebook), case.work.today
    stopped = standing(case.cycle, today).status in ("lapsed", "expired")
    if stopped and standing(after, today).in_force and not case.work.actor.has("issuer"):
        raise Forbidden(
            "这会使已失效的证书恢复有效，须由签发人办理",
            "this would put a certificate that has ceased back in force, so an issuer must do it",
        )
