"""The documents that go with an application, and the written notices that answer it."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import Field

from shipsurvey.domain import applications
from shipsurvey.domain import events as ev
from shipsurvey.domain.regime import unknown
from shipsurvey.errors import InputError
from shipsurvey.services.certificates import signatures
from shipsurvey.services.forms import Uploads
from shipsurvey.services.surveys.steps.base import Case, Options
from shipsurvey.text import Text

Documents = Annotated[dict[str, Uploads], Field(max_length=40)]
"""Papers by their names in the regime. One with no file was handed in on paper; `all` stands for each required one."""
LABEL = ("申报材料", "Documents")
WORKBOOK = ("设计单位填写的船舶资料工作簿", "The designer's workbook of particulars")
NAMED_FILES = ("工作簿写明的船体文件", "Hull files that the workbook names")


def taken_in(case: Case, application: ev.Applied, given: Documents) -> dict[str, tuple[ev.Attachment, ...]]:
    wanted = {each.name: each for each in applications.documents_wanted(case.cycle, application)}
    if "all" in given:
        given = {name: [] for name, each in wanted.items() if each.required} | given
    for name, files in given.items():
        if name not in (*case.cycle.regime.documents, "all") or (name == "all" and files):
            raise unknown("documents", name, list(wanted))
        if not files and case.work.actor.has("owner"):
            raise InputError(f"documents.{name}：请附上文件", f"documents.{name}: attach a file")
    return {name: case.attach(files) for name, files in given.items() if name != "all"}


def lacking(case: Case, application: ev.Applied, held: Mapping[str, object]) -> Text | None:
    wanted = applications.documents_wanted(case.cycle, application)
    names = [Text("{}", "{} ({})").format(w.rule.text, w.name) for w in wanted if w.required and w.name not in held]
    return Text.join(names) if names else None


def options(case: Case, application: ev.Applied, held: Mapping[str, object]) -> Options:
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
