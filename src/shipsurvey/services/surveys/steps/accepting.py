"""The office's answer to an application, and its withdrawal."""

from typing import Any

from shipsurvey.domain import applications
from shipsurvey.domain import events as ev
from shipsurvey.domain.surveys import BEFORE_DECISION
from shipsurvey.errors import InputError, Refused
from shipsurvey.services.forms import Prose, Reasons, Upload, Uploads, field
from shipsurvey.services.surveys import workbooks
from shipsurvey.services.surveys.steps import declaring, paperwork
from shipsurvey.services.surveys.steps.base import Case, Options, SurveyStep
from shipsurvey.services.surveys.steps.paperwork import Documents
from shipsurvey.text import Text

_WAITING = ("applied", "documents_requested")


class _WithDocuments(SurveyStep):
    documents: Documents = field(*paperwork.LABEL, {})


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
        paperwork.give_notice(case, case.event(ev.Moved, type="documents_requested", note=self.reasons))


class Supply(declaring.Declaring, _WithDocuments):
    """Hand in further documents."""

    command, title, roles = "supply", Text("补交材料", "Supply documents"), ("owner", "clerk")
    stages, cites = _WAITING, "acceptance"

    workbook: Upload | None = field(*paperwork.WORKBOOK, None)
    files: Uploads = field(*paperwork.NAMED_FILES, [])
    note: Prose = field("说明", "Note", "")

    @classmethod
    def options(cls, case: Case) -> Options:
        return {**paperwork.options(case, case.survey.application, {}), **declaring.options(case)}

    def perform(self, case: Case) -> None:
        documents = paperwork.taken_in(case, case.survey.application, self.documents)
        documents = self.declared(case, case.survey.application, documents)
        documents |= workbooks.taken_in(case, self.workbook, self.files)
        if not documents:
            raise InputError("documents：至少应有一份材料", "documents: give at least one")
        case.record(ev.Moved, type="documents_supplied", documents=documents, note=self.noted(self.note))


class Accept(_WithDocuments):
    """Accept an application whose documents are complete."""

    command, title, roles = "accept", Text("受理", "Accept"), ("clerk",)
    stages, cites = _WAITING, "acceptance"

    @classmethod
    def options(cls, case: Case) -> Options:
        return paperwork.options(case, case.survey.application, case.survey.documents)

    def perform(self, case: Case) -> None:
        survey = case.survey
        documents = paperwork.taken_in(case, survey.application, self.documents)
        if lacking := paperwork.lacking(case, survey.application, survey.documents | documents):
            clause = next(iter(case.cycle.regime.documents.values())).clause
            raise Refused(f"材料不齐：{lacking.zh}", f"documents are missing: {lacking.en}", clause=clause)
        case.record(ev.Moved, type="survey_accepted", documents=documents)


class Refuse(SurveyStep):
    """Refuse an application, with written reasons."""

    command, title, roles = "refuse", Text("不予受理", "Refuse"), ("clerk",)
    stages, cites = _WAITING, "acceptance"

    reasons: Reasons = field("理由", "Reasons")

    def perform(self, case: Case) -> None:
        paperwork.give_notice(case, case.event(ev.Moved, type="survey_refused", note=self.reasons))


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
