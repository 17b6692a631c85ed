"""What is recorded between surveys."""

from shipsurvey.domain import concessions, matters, mishaps, obligations, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.certificates import ON_A_FULL_CERTIFICATE
from shipsurvey.domain.dates import Day
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.standing import standing
from shipsurvey.errors import Refused
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import Code, CodeOrBlank, Number, Prose, Reasons, field
from shipsurvey.services.surveys.steps import horizons
from shipsurvey.services.surveys.steps.base import Case, Options, VesselStep
from shipsurvey.services.surveys.steps.surveying import condition_options
from shipsurvey.text import Text


class _OnCertificate(VesselStep):
    @classmethod
    def fits(cls, case: Case) -> bool:
        return bool(case.cycle.term or case.cycle.temporaries) and not case.cycle.cancelled


class Extend(_OnCertificate):
    """Extend the certificate, or put off a recurring survey, as far as the rules allow."""

    command, title, roles = "extend", Text("展期", "Extend"), ("issuer",)

    until: Day = field("展期至", "New last day")
    recurring: CodeOrBlank | None = field(
        "展期对象（不选则为证书）", "A recurring survey to put off, instead of the certificate", None
    )
    reason: Reasons = field("理由", "Why")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return super().fits(case) and bool(case.cycle.regime.extension_months)

    @classmethod
    def options(cls, case: Case) -> Options:
        rules = case.cycle.regime.recurring_for(case.cycle.facts).items()
        return {"recurring": {kind: words.OBLIGATIONS[kind] for kind, rule in rules if rule.extensions}}

    def perform(self, case: Case) -> None:
        case.require_after_last_decision()
        concessions.require_no_deficiency(case.cycle, case.work.today)  # Even one found since the day that is given.
        cycle = case.file.on(case.on).cycle(case.cycle.rulebook)
        decision = concessions.extension(cycle, case.on, self.until, self.recurring)
        case.paper = signatures.sign(
            case.file, case.office, decision.model_copy(update={"reason": self.reason}), anew=False
        )


class Reissue(_OnCertificate):
    """Replace a lost or miswritten certificate. The dates stay, and the old number is no longer in force."""

    command, title, roles = "reissue", Text("补发证书", "Reissue"), ("issuer",)

    reason: Reasons = field("理由", "Why")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return standing(case.cycle, case.on).status in ON_A_FULL_CERTIFICATE

    def perform(self, case: Case) -> None:
        case.require_after_last_decision()
        if (status := standing(case.cycle, case.on).status) not in ON_A_FULL_CERTIFICATE:
            raise Refused(
                f"只能补发有效的全期证书，该证书状态为“{words.STATUSES[status].zh}”",
                f"only a full certificate in force can be reissued; this one is {status}",
            )
        case.paper = signatures.sign(case.file, case.office, case.event(ev.Reissued, reason=self.reason), anew=True)


class Impose(VesselStep):
    """Impose a time-limited item. The certificate lapses if it is not cleared by its day."""

    command, title, roles = "impose", Text("提出限期项目", "Impose a time-limited item"), ("surveyor", "issuer")
    by_visited_office = True

    text: Reasons = field("应完成的事项", "What must be done")
    due: Day = field("期限", "Last day")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not case.cycle.cancelled

    def perform(self, case: Case) -> None:
        horizons.require_within(case, horizons.OUTLASTS_ANY_TERM_YEARS, "due", self.due)
        case.file.append(concessions.condition(case.cycle, case.on, self.due, self.text))


class Clear(VesselStep):
    """Clear a time-limited item or a dated waiver that is still in time."""

    command, title, roles = "clear", Text("消除限期项目", "Clear a time-limited item"), ("surveyor",)
    by_visited_office = True

    item: Number = field("限期项目", "The item's number")
    note: Prose = field("核实情况", "What was seen", "")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return bool(cls.options(case)["item"])

    @classmethod
    def options(cls, case: Case) -> Options:
        waivers = {
            str(number): Text("{}：{}（{}）", "{}: {} ({})").format(words.WAIVERS[each.kind], each.reason, each.until)
            for number, each in case.cycle.waivers.dated.items()
            if case.on <= (each.until or case.on) and number not in case.cycle.waivers.of_checks
        }
        return {"item": condition_options(case) | waivers}

    def perform(self, case: Case) -> None:
        decision = concessions.clearance(case.cycle, case.on, self.item, self.note)
        if self.item in case.cycle.waivers.of_checks:
            raise Refused(
                "该免除针对的是不合格的计算，须经检验重新计算合格方可消除",
                "this waiver is for a failed calculation, so it takes a survey with a new assessment to clear it",
                clause=case.cycle.regime.clauses.waiver,
            )
        case.file.append(decision)


_MAY_BE_TIED = Text(
    "其后已签署第 {} 号检验。如该检验已处理此事，签发人可将失效原因 #{} 与之关联",
    "Survey {} has been signed since. If it dealt with this, the issuer can tie ground #{} to it",
)


class Invalidate(VesselStep):
    """Record a ground on which the certificate ceases to be valid."""

    command, title, roles = "invalidate", Text("记录证书失效", "Invalidate"), ("surveyor", "issuer")
    by_visited_office = True

    ground: Code = field("失效原因", "Ground")
    note: Reasons = field("情况", "What happened")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not case.cycle.cancelled

    @classmethod
    def options(cls, case: Case) -> Options:
        return {"ground": {name: rule.text for name, rule in case.cycle.regime.grounds.items()}}

    def perform(self, case: Case) -> None:
        decision = concessions.invalidation(case.cycle, case.on, self.ground, self.note)
        if decision.final:
            case.file.require_home()
        others = [cycle for cycle in case.file.vessel.cycles.values() if cycle is not case.cycle]
        entry = case.file.append(decision)
        if later := concessions.could_have_dealt_with(case.file.vessel.cycle(case.cycle.rulebook), entry):
            case.warnings.append(_MAY_BE_TIED.format(later[0].number, entry))
        for cycle in others if mishaps.befalls_the_vessel(decision) else ():
            if self.ground in cycle.regime.grounds and not cycle.cancelled:
                case.file.append(concessions.invalidation(cycle, case.on, self.ground, self.note))


class Tie(VesselStep):
    """Tie a ground that was entered late to the signed survey that had already dealt with it."""

    command, title, roles = "tie", Text("关联已处理的失效原因", "Tie a ground to its survey"), ("issuer",)
    explanation = Text(
        "仅适用于补录的失效原因：其后签署的检验当时确已查验并消除此事。",
        "Only for a ground that was entered late: a survey signed since must really have seen it put right.",
    )

    ground: Number = field("失效原因（记录序号）", "The ground, by its entry's number")
    by_survey: Number = field("已处理此事的检验", "The survey that dealt with it")
    note: Reasons = field("依据：该检验查验了什么", "What that survey saw of it")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not case.cycle.cancelled and bool(cls.options(case)["ground"])

    @classmethod
    def options(cls, case: Case) -> Options:
        cycle, grounds, surveys = case.cycle, {}, {}
        for entry, ground in cycle.grounds.items():
            for survey in concessions.could_have_dealt_with(cycle, entry):
                grounds[str(entry)] = matters.of_ground(cycle, entry, ground).text
                name = Text("{} #{}（{}）", "{} #{} ({})")
                surveys[str(survey.number)] = name.format(words.SURVEYS[survey.kind], survey.number, survey.last_day)
        return {"ground": grounds, "by_survey": surveys}

    def perform(self, case: Case) -> None:
        decision = concessions.tie(case.cycle, self.ground, self.by_survey, self.note)
        Case(case.file, case.cycle, case.on, self.by_survey).require_independent()
        case.file.append(decision)


class Serviced(VesselStep):
    """Record a servicing, or the last day of a recurring survey that the register does not show."""

    command, title, roles = "serviced", Text("记录检修或上次检验", "Record a servicing"), ("clerk", "surveyor")

    kind: Code = field("项目", "What was done")
    note: Reasons = field("凭据（检修站和证明编号）", "Evidence, such as the station's certificate")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not case.cycle.cancelled and bool(cls.options(case)["kind"])

    @classmethod
    def options(cls, case: Case) -> Options:
        """Once a survey's date is known, only one before it can be told: a later one must be carried out."""
        rules = case.cycle.regime.recurring_for(case.cycle.facts)
        kinds = (
            kind
            for kind, rule in rules.items()
            if kind in words.SERVICES or kind not in case.cycle.done or obligations.lacks_second(case.cycle, rule)
        )
        return {"kind": {kind: words.OBLIGATIONS[kind] for kind in kinds}}

    def perform(self, case: Case) -> None:
        if self.kind not in (kinds := self.options(case)["kind"]):
            raise unknown("kind", self.kind, list(kinds))
        known = None if self.kind in words.SERVICES else case.cycle.done.get(self.kind)
        if known and case.on >= max(known):
            raise Refused(
                f"on：只能补记 {max(known)} 之前的检验；此后的检验须申报办理",
                f"on: only one before {max(known)} can be told; a later one must be applied for",
                clause=case.cycle.regime.recurring_for(case.cycle.facts)[self.kind].clause,
            )
        case.record(ev.Serviced, kind=self.kind, note=self.note)
