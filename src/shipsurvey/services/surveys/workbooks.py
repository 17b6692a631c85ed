"""The designer's workbook: a blank one, an assessment as one, and the one that came with an application."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from shipsurvey import calculations
from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.surveys import Survey
from shipsurvey.errors import InputError, NotFound
from shipsurvey.ledgers.particulars import MEDIA_TYPE, is_workbook, read_particulars, workbook_of
from shipsurvey.persistence import blobs
from shipsurvey.reading.structured import too_large
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import MAX_ATTACHMENT_BYTES, Upload, file_name
from shipsurvey.text import Lang, Text

if TYPE_CHECKING:
    from shipsurvey.services.surveys.steps.base import Case

__all__ = ["Sent", "attached", "blank", "of_assessment", "read_particulars", "sent_with_application", "taken_in"]

DOCUMENT = "particulars"
"""Their name among an application's documents. The first file is the particulars, and the rest are those they name."""
MAX_NAMED = 5


@dataclass(frozen=True)
class Sent:
    name: str
    particulars: dict[str, Any]
    files: list[Upload]
    """Those that the particulars name, such as a hull."""


def blank(rulebook: str, lang: Lang) -> Download:
    return _blank(calculations.rulebook(rulebook).id, lang)


@cache
def _blank(rulebook: str, lang: Lang) -> Download:
    return Download(f"{rulebook}-{lang}.xlsx", workbook_of({"rulebook": rulebook}, lang), MEDIA_TYPE)


def of_assessment(file: VesselFile, number: int | None, lang: Lang) -> Download:
    """The particulars that a survey's assessment was worked from. With no number, the latest that has one."""
    if number is None:
        assessed = (n for n, each in file.surveys().items() if each.assessment)
        number = max(assessed, default=None)
    cycle, survey = file.survey(number)
    if not (assessment := cycle.assessment(survey)):
        raise NotFound("本次检验没有计算书", "this survey has no assessment")
    particulars = json.loads(blobs.get(file.work.connection, assessment.particulars))
    name = f"{file.details.registration_no}-{survey.number}-particulars-{lang}.xlsx"
    return Download(name, workbook_of(particulars, lang), MEDIA_TYPE)


def attached(survey: Survey) -> tuple[ev.Attachment, ...]:
    """The particulars that the applicant sent last, followed by the files that they name."""
    sendings = (step.documents for step in reversed(survey.steps) if isinstance(step, ev.Applied | ev.Moved))
    return next((documents[DOCUMENT] for documents in sendings if DOCUMENT in documents), ())


def sent_with_application(case: "Case") -> Sent | None:
    """For the surveyor to start from. They count for nothing until the surveyor assesses them."""
    uploads = [Upload(name=a.name, content=blobs.get(case.work.connection, a.sha256)) for a in attached(case.survey)]
    if not uploads:
        return None
    workbook, *files = uploads
    return Sent(workbook.name, read_particulars(workbook.content, workbook.name), files)


def taken_in(case: "Case", workbook: Upload | None, files: Sequence[Upload]) -> dict[str, tuple[ev.Attachment, ...]]:
    """Checked as they arrive, so that it is the applicant who sees what is wrong with them."""
    if workbook is None:
        if files:
            raise InputError("workbook：请与所附文件一并提交", "workbook: send it too, with the files that it names")
        return {}
    report = _evaluated(case.cycle.rulebook, read_particulars(workbook.content, workbook.name), files)
    case.warnings += _forewarnings(report)
    kinds = [MEDIA_TYPE if is_workbook(workbook.content) else "text/plain", *["application/octet-stream"] * len(files)]
    sent = zip((workbook, *files), kinds, strict=True)
    return {DOCUMENT: tuple(ev.Attachment(u.name, blobs.put(case.work.connection, u.content), k) for u, k in sent)}


def _evaluated(rulebook: str, particulars: dict[str, Any], files: Sequence[Upload]) -> calculations.Report:
    contents = {each.name: each.content for each in files}
    if (theirs := calculations.rulebook(particulars.get("rulebook", rulebook)).id) != rulebook:
        raise InputError(
            f"workbook：这是{RULEBOOKS[theirs].name.zh}的资料，本次检验适用{RULEBOOKS[rulebook].name.zh}的规则",
            f"workbook: it is for {theirs}, and this survey is under {rulebook}",
        )

    def read_file(path: str) -> bytes:
        if (name := file_name(path)) not in contents:
            raise InputError(f"files：请一并提供 {name}", f"files: supply {name} too")
        return contents[name]

    for name, content in contents.items():
        if len(content) > MAX_ATTACHMENT_BYTES:
            raise too_large(name, MAX_ATTACHMENT_BYTES)
        if name not in _names_in(particulars):
            raise InputError(f"files：资料中没有写明 {name}", f"files: the particulars do not name {name}")
    return calculations.rulebook(rulebook).evaluate(particulars, read_file)


def _names_in(content: object) -> set[str]:
    """Every text, as the name of a file."""
    if isinstance(content, dict | list):
        return set().union(*map(_names_in, content.values() if isinstance(content, dict) else content))
    return {file_name(content)} if isinstance(content, str) else set()


def _forewarnings(report: calculations.Report) -> list[Text]:
    checks = report.checks.values()
    failed = [check.label for check in checks if check.outcome == "fail"]
    missing = [label for check in checks for label in check.missing_labels]
    verdict = Text("所附船舶资料的试算结论：{}", "A trial of the particulars that were sent gives: {}")
    found = [verdict.format(words.OUTCOMES[report.verdict].lower())] if report.verdict != "pass" else []
    lists = {
        Text("不合格：{}", "Failed: {}"): failed,
        Text("尚缺：{}", "Missing: {}"): missing,
        Text("必答而未答，已按假定计算：{}", "Not answered, and so assumed: {}"): [
            each.label for each in report.assumed
        ],
    }
    for heading, labels in lists.items():
        found += [heading.format(_first_few(list(dict.fromkeys(labels))))] if labels else []
    return [*found, *report.out_of_scope]


def _first_few(labels: list[Text]) -> Text:
    rest = len(labels) - MAX_NAMED
    more = [Text("另有 {} 项", "and {} more").format(rest)] if rest > 0 else []
    return Text.join([*labels[:MAX_NAMED], *more])
