"""An application, and the office's answer to it."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from shipsurvey.domain import applications, remit, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.dates import Day
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.surveys import BEFORE_DECISION
from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import Line, Name, Prose, Reasons, Uploads, field
from shipsurvey.services.surveys.steps.base import Case, Options, SurveyStep, VesselStep
from shipsurvey.text import Text

Documents = Annotated[dict[str, Uploads], Field(max_length=40)]
"""Papers by their names in the regime. One with no file was handed in on paper; `all` stands for each required one."""
_DOCUMENTS = ("申报材料", "Documents")
_WAITING = ("applied", "documents_requested")


def _documents(case: Case, application: ev.Applied, given: Documents) -> dict[str, tuple[ev.Attachment, ...]]:
    wanted = {each.name: each for each in applications.documents_wanted(case.cycle, application)}
    if "all" in given:
        given = {name: [] for name, each in wanted.items() if each.required} | given
    for name, files in given.items():
        if name not in (*case.cycle.regime.documents, "all") or (name == "all" and files):
            raise unknown("documents", name, list(wanted))
        if not files and case.work.actor.has("owner"):
            raise InputError(f"documents.{name}：请附上文件", f"documents.{name}: attach a file")
    return {name: case.attach(files) for name, files in given.items() if name != "all"}


def _lacking(case: Case, application: ev.Applied, held: Mapping[str, object]) -> Text | None:
    wanted = applications.documents_wanted(case.cycle, application)
    names = [
        Text("{}（{}）", "{} ({})").format(w.rule.text, w.name) for w in wanted if w.required and w.name not in held
    ]
    return Text.join(names) if names else None


def _document_options(case: Case, application: ev.Applied, held: Mapping[str, object]) -> Options:
    def worded(each: applications.Wanted) -> Text:
        return Text("{}（必需）", "{} (required)").format(each.rule.text) if each.required else each.rule.text

    wanted = applications.documents_wanted(case.cycle, application)
    return {"documents": {each.name: worded(each) for each in wanted if each.name not in held}}


def give_notice(case: Case, step: ev.Moved) -> None:
    """Record a step that the rules want put in writing, with the notice as it was made that day."""
    from shipsurvey.documents import vessel_papers

    findings = case.evidence.findings if step.type == "survey_failed" else []
    notice = vessel_papers.notice(case.file.vessel, case.cycle, case.file.owner_name(), step, findings)
    case.files = signatures.store(case.work, case.office, notice)
    case.file.append(step.model_copy(update={"files": case.files}))


class Apply(VesselStep):
    """Apply for a survey."""

    command, title, roles = "apply", Text("申报检验", "Apply for a survey"), ("owner", "clerk")
    by_visited_office = True
    seldom = (
        "occasion",
        "new_build",
        "work_starts_on",
        "new_name",
        "new_owner",
        "new_owner_reference",
        "new_port",
        "new_office",
        "entrustment",
    )

    kind: SurveyKind | None = field(
        "检验种类", "Kind of survey; by default the one needed next", None, choices=words.SURVEYS
    )
    office: Line | None = field("实施检验的机构", "Office that will survey, if not the home port's", None)
    place: Line = field("希望的检验地点", "Where the vessel will lie", "")
    documents: Documents = field(*_DOCUMENTS, {})
    note: Prose = field("说明", "Note", "")
    occasion: ev.Occasion | None = field(
        "临时检验的事由", "Reason for an occasional survey", None, choices=words.OCCASIONS
    )
    new_build: bool = field("新建或重大改建", "Newly built or converted", False)
    work_starts_on: Day | None = field("开工日期", "Day on which building starts", None)
    new_name: Name | None = field("新船名", "New name", None)
    new_owner: Name | None = field("新所有人", "New owner", None)
    new_owner_reference: Line = field(
        "新所有人区分号（有同名者时）", "New owner's reference, if two share the name", ""
    )
    new_port: Name | None = field("新船籍港", "New home port", None)
    new_office: Line | None = field("新船籍港的检验机构", "Office of the new home port", None)
    entrustment: Line = field(
        "船籍港机构的委托书编号（外港船舶）",
        "For a visiting vessel, the reference of its home office's entrustment",
        "",
    )

    @classmethod
    def fits(cls, case: Case) -> bool:
        return not case.cycle.cancelled

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        office = case.work.offices[case.work.actor.office_id or case.file.details.office_id]
        return {"kind": Owed(case.cycle, case.on).survey, "office": office.code}

    @classmethod
    def options(cls, case: Case) -> Options:
        regime, every = case.cycle.regime, {office.code: office.title for office in case.work.offices.values()}
        likely = case.event(ev.Applied, survey=0, kind=Owed(case.cycle, case.on).survey)
        documents = {name: rule.text for name, rule in regime.documents.items()}
        offices = every if len(every) > 1 else {}
        return {
            "kind": {kind: words.SURVEYS[kind] for kind in regime.surveys},
            "documents": documents | dict(_document_options(case, likely, {})["documents"]),
            "office": offices if case.work.actor.has("owner") else {},
            "new_office": offices,
            **({} if case.file.access == "visiting" else {"entrustment": {}}),
        }

    def perform(self, case: Case) -> None:
        case.require_after_last_decision()
        cycle = case.cycle = case.file.on(case.on).cycle(case.cycle.rulebook)
        changes = self._changes(case)
        kind = self.kind or ("occasional" if changes or self.occasion else Owed(cycle, case.on).survey)
        if (changes or self.occasion) and kind != "occasional":
            raise Refused(
                "变更船名、所有人或船籍港以及其他事由，应申报临时检验",
                "a change of name, owner or port, like any other occasion, takes an occasional survey",
                clause=cycle.regime.clauses.occasional,
            )
        numbers = (entry.event.survey for entry in case.file.history.entries if isinstance(entry.event, ev.Applied))
        application = case.event(
            ev.Applied,
            survey=max(numbers, default=0) + 1,
            kind=kind,
            office_id=self._office_id(case),
            occasion=self.occasion or ("change" if changes else None),
            new_build=self.new_build or kind == "construction",
            changes=changes,
            **self.model_dump(include={"work_starts_on", "place", "note"}),
            entrustment=self._entrustment(case),
        )
        applications.require_in_order(cycle, application)
        applications.require_no_twin(case.file.vessel.cycle(cycle.rulebook), application)
        documents = _documents(case, application, self.documents)
        case.file.append(application.model_copy(update={"documents": documents}))
        case.number = application.survey
        if lacking := _lacking(case, application, documents):
            case.warnings.append(Text("受理前还需要：{}", "Needed before it can be accepted: {}").format(lacking))
        self._warn_of_short_notice(case, application.office_id)
        case.warnings += [
            Text("本次检验不处理：{}", "This survey will not deal with: {}").format(matter.text)
            for matter in remit.of_application(cycle, application, case.on).left_open
            if matter.lapses_by(case.on)
        ]

    def _entrustment(self, case: Case) -> str:
        if self.entrustment and case.work.actor.has("owner"):
            raise Forbidden("entrustment：委托由检验机构记录", "entrustment: only an office records one")
        if self.entrustment and self._office_id(case) == case.file.details.office_id:
            raise InputError(
                "entrustment：船籍港机构自己实施的检验无须委托", "entrustment: the home office's own survey needs none"
            )
        return self.entrustment

    def _office_id(self, case: Case) -> int:
        actor = case.work.actor
        chosen = (
            case.work.office_coded(self.office).id if self.office else actor.office_id or case.file.details.office_id
        )
        if not (actor.has("owner") or actor.works_for(chosen)):
            raise Forbidden("不能替其他机构收件", "you cannot take an application for another office")
        return chosen

    def _changes(self, case: Case) -> dict[str, Any]:
        office_id = case.work.office_coded(self.new_office).id if self.new_office else None
        changes = {"name": self.new_name, "home_port": self.new_port, "office_id": office_id, "owner": self.new_owner}
        changes["owner_reference"] = self.new_owner and self.new_owner_reference
        return {name: item for name, item in changes.items() if item}

    def _warn_of_short_notice(self, case: Case, office_id: int) -> None:
        regime = case.cycle.regime
        if self.work_starts_on and (days := regime.notice_before_building):
            latest = case.work.calendar(office_id).after(self.work_starts_on, -days)
            if case.on > latest:
                late = Text(
                    "应在开工 {} 个工作日之前（{}）申报（{}）", "It was due {} working days before building, by {} ({})"
                )
                case.warnings.append(late.format(days, latest, regime.clauses.application))


class _WithDocuments(SurveyStep):
    documents: Documents = field(*_DOCUMENTS, {})


class RequestDocuments(SurveyStep):
    """Tell the applicant, once and in full, what is missing."""

    command, title, roles = "request", Text("要求补正", "Ask for more documents"), ("clerk",)
    stages, cites = ("applied",), "acceptance"

    reasons: Reasons = field("须补正的全部内容", "Everything that is needed")

    @classmethod
    def initial(cls, case: Case) -> dict[str, Any]:
        wanted = applications.documents_wanted(case.cycle, case.survey.application)
        lacking = [w.rule.text for w in wanted if w.required and w.name not in case.survey.documents]
        return {"reasons": Text.join(lacking, "\n", "\n")}

    def perform(self, case: Case) -> None:
        give_notice(case, case.event(ev.Moved, type="documents_requested", note=self.reasons))


class Supply(_WithDocuments):
    """Hand in further documents."""

    command, title, roles = "supply", Text("补交材料", "Supply documents"), ("owner", "clerk")
    stages, cites = _WAITING, "acceptance"

    note: Prose = field("说明", "Note", "")

    @classmethod
    def options(cls, case: Case) -> Options:
        return _document_options(case, case.survey.application, {})

    def perform(self, case: Case) -> None:
        if not (documents := _documents(case, case.survey.application, self.documents)):
            raise InputError("documents：至少应有一份材料", "documents: give at least one")
        case.record(ev.Moved, type="documents_supplied", documents=documents, note=self.note)


class Accept(_WithDocuments):
    """Accept an application whose documents are complete."""

    command, title, roles = "accept", Text("受理", "Accept"), ("clerk",)
    stages, cites = _WAITING, "acceptance"

    @classmethod
    def options(cls, case: Case) -> Options:
        return _document_options(case, case.survey.application, case.survey.documents)

    def perform(self, case: Case) -> None:
        survey = case.survey
        documents = _documents(case, survey.application, self.documents)
        if lacking := _lacking(case, survey.application, survey.documents | documents):
            clause = next(iter(case.cycle.regime.documents.values())).clause
            raise Refused(f"材料不齐：{lacking.zh}", f"documents are missing: {lacking.en}", clause=clause)
        case.record(ev.Moved, type="survey_accepted", documents=documents)


class Refuse(SurveyStep):
    """Refuse an application, with written reasons."""

    command, title, roles = "refuse", Text("不予受理", "Refuse"), ("clerk",)
    stages, cites = _WAITING, "acceptance"

    reasons: Reasons = field("理由", "Reasons")

    def perform(self, case: Case) -> None:
        give_notice(case, case.event(ev.Moved, type="survey_refused", note=self.reasons))


class Withdraw(SurveyStep):
    """Withdraw an application before the survey is decided."""

    command, title, roles = "withdraw", Text("撤回申报", "Withdraw"), ("owner", "clerk")
    stages, cites, by_office = BEFORE_DECISION, "application", "either"

    note: Prose = field("原因", "Why", "")

    def perform(self, case: Case) -> None:
        if case.survey.stage == "started" and case.evidence.findings:
            raise Refused(
                "检验已发现不合格项，不能撤回，应由验船师作出结论",
                "the survey has found deficiencies, so the surveyor must conclude it; it cannot be withdrawn",
                clause=case.cycle.regime.clauses.findings,
            )
        case.record(ev.Moved, type="survey_withdrawn", note=self.note)
