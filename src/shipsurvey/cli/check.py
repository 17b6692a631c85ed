"""`check`: evaluate particulars, with no database."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import InLanguage, Language
from shipsurvey.domain.words import OUTCOMES
from shipsurvey.errors import ShipsurveyError
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations import Report
    from shipsurvey.calculations.core.report import Step

MAX_MISSING = 12
_CLAUSE = Text("条款", "Clause")


@output.command
def check(
    files: Annotated[list[Path], typer.Argument(help="Particulars, as TOML or JSON.")],
    working: Annotated[bool, typer.Option("--working", help="Show every value and check, with its formula.")] = False,
    pdf: Annotated[Path | None, typer.Option(help="Save the calculation report of the one file given.")] = None,
    lang: InLanguage = Language.zh,
    as_json: output.AsJson = False,
) -> int:
    """Evaluate vessels' particulars against their rulebooks."""
    from shipsurvey import calculations
    from shipsurvey.reading import structured

    if pdf and len(files) > 1:
        raise typer.BadParameter("--pdf takes one file at a time")
    status = output.FINE
    for path in files:
        try:
            particulars = structured.load(path)
            report = calculations.evaluate(particulars, calculations.files_beside(path))
            if pdf:
                _save(report, str((particulars.get("vessel") or {}).get("name") or path.stem), pdf, lang)
        except ShipsurveyError as error:
            status = max(status, output.complain(error, as_json, file=path))
            continue
        if as_json:
            output.emit(report.result(), file=path)
        else:
            show_report(report, path.name, working=working)
        status = max(status, output.FINE if report.verdict == "pass" else output.NEGATIVE)
    return status


def _save(report: "Report", subject: str, path: Path, lang: Language) -> None:
    from shipsurvey.documents.typesetting import Letterhead
    from shipsurvey.documents.vessel_papers import calculation_report
    from shipsurvey.persistence.database import default_home

    session.save(path, calculation_report(report, subject).pdf(lang.code, Letterhead(fonts=default_home() / "fonts")))


def show_report(report: "Report", title: str, *, working: bool = False) -> None:
    """The verdict, and whatever stands in the way of a pass."""
    checks = report.checks.values()
    if working:
        _show_working(report)
    counts = Counter(check.outcome for check in checks if check.outcome != "not_applicable")
    tally = Text.join((Text("{} {}", "{1} {0}").format(OUTCOMES[n].lower(), c) for n, c in counts.items()), "，", ", ")
    output.say(Text("{}：{}（{}）", "{}: {} ({})").format(title, OUTCOMES[report.verdict].lower(), tally))
    output.facts((value.label, value.wording, value.clause) for value in report.certified)
    for reason in report.out_of_scope:
        output.say("!", reason)
    if failed := [check for check in checks if check.outcome == "fail"]:
        headings = [OUTCOMES["fail"], Text("要求", "Required"), Text("实际", "Found"), _CLAUSE, Text("名称", "Id")]
        output.table(headings, ((c.label, c.requirement, c.found, c.clause, c.id) for c in failed))
    if judged := [check for check in checks if check.outcome == "surveyor"]:
        output.table(
            [OUTCOMES["surveyor"], _CLAUSE], ((Text.join([c.label, *c.notes], "：", ": "), c.clause) for c in judged)
        )
    if missing := list(dict.fromkeys(name for check in checks for name in check.missing)):
        more = f" … (+{len(missing) - MAX_MISSING})" if len(missing) > MAX_MISSING else ""
        output.say(Text("缺少：{}{}", "Missing: {}{}").format(", ".join(missing[:MAX_MISSING]), more))


def _show_working(report: "Report") -> None:
    for chapter in (chapter for chapter in report.chapters if chapter.rows):
        rows: list[tuple[object, ...]] = []
        for entry in chapter.rows:
            worked = Text.join([entry.label, *map(_with_clause, entry.steps), *entry.remarks], "\n  ", "\n  ")
            if entry.kind == "value":
                rows.append((entry.clause, worked, entry.wording, None, None))
            else:
                rows.append((entry.clause, worked, entry.found, entry.requirement, OUTCOMES[entry.outcome]))
        headings = [_CLAUSE, Text("项目", "Item"), Text("结果", "Result"), Text("要求", "Required"), ""]
        output.table(headings, rows, chapter.title)


def _with_clause(step: "Step") -> Text:
    return Text.same("{}  [{}]").format(step.worked, step.clause) if step.clause else step.worked
