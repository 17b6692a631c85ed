"""An application for a survey."""

from typing import Any, ClassVar

from shipsurvey.domain import applications, remit, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.dates import Day
from shipsurvey.domain.owed import Owed
from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.services.actors import Role
from shipsurvey.services.forms import Line, Name, Prose, Upload, Uploads, field
from shipsurvey.services.surveys import workbooks
from shipsurvey.services.surveys.steps import declaring, horizons, paperwork
from shipsurvey.services.surveys.steps.base import Case, Options, VesselStep
from shipsurvey.services.surveys.steps.paperwork import Documents
from shipsurvey.text import Text


class Apply(declaring.Declaring, VesselStep):
    """Apply for a survey."""

    command, title = "apply", Text("申报检验", "Apply for a survey")
    roles: ClassVar[tuple[Role, ...]] = ("owner", "clerk")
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
    documents: Documents = field(*paperwork.LABEL, {})
    workbook: Upload | None = field(*paperwork.WORKBOOK, None)
    files: Uploads = field(*paperwork.NAMED_FILES, [])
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
        spared = declaring.spared(case, likely)
        offices = every if len(every) > 1 else {}
        return {
            "kind": {kind: words.SURVEYS[kind] for kind in regime.surveys},
            "documents": documents | dict(paperwork.options(case, likely, {})["documents"]) | spared,
            "office": offices if case.work.actor.has("owner") else {},
            "new_office": offices,
            **declaring.options(case),
            **({} if case.file.access == "visiting" else {"entrustment": {}}),
        }

    def perform(self, case: Case) -> None:
        case.require_after_last_decision()
        horizons.require_within(case, horizons.OUTLASTS_ANY_TERM_YEARS, "work_starts_on", self.work_starts_on)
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
        documents = self.declared(case, application, paperwork.taken_in(case, application, self.documents))
        documents |= workbooks.taken_in(case, self.workbook, self.files)
        case.file.append(application.model_copy(update={"documents": documents, "note": self.noted(self.note)}))
        case.number = application.survey
        if lacking := paperwork.lacking(case, application, documents):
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
