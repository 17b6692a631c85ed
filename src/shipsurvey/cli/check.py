"""`check`: evaluate particulars, with no database."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from shipsurvey.cli import output, session, verdict
from shipsurvey.cli.options import InLanguage, Language
from shipsurvey.errors import InputError, ShipsurveyError
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations import Report
    from shipsurvey.calculations.questions import Review

_NO_FILE = Text("请指定文件，或同时使用 --starter 和 --rulebook", "give files, or else --starter with --rulebook")
_WRITTEN = Text("已写入 {}，请填写后再检查", "Wrote {}; fill it in and check it")


@output.command
def check(
    files: Annotated[list[Path] | None, typer.Argument(help="Particulars, as TOML, JSON or a workbook.")] = None,
    working: Annotated[bool, typer.Option("--working", help="Show every value and check, with its formula.")] = False,
    pdf: Annotated[Path | None, typer.Option(help="Save the calculation report of the one file given.")] = None,
    starter: Annotated[
        Path | None, typer.Option(help="Write a commented TOML file, with what is given and all that is still asked.")
    ] = None,
    rulebook: Annotated[str | None, typer.Option(help="The rulebook, where no file names one.")] = None,
    lang: InLanguage = Language.zh,
    as_json: output.AsJson = False,
) -> int:
    """Evaluate vessels' particulars against their rulebooks. For one file, list all that it lacks."""
    files = files or []
    if not files and not (starter and rulebook):
        raise typer.BadParameter(output.words(_NO_FILE))
    if (pdf or starter) and len(files) > 1:
        raise typer.BadParameter(f"--{'pdf' if pdf else 'starter'} takes one file at a time")
    if starter and not files:
        _write_starter({"rulebook": rulebook}, starter, starter, lang)
        output.done(_WRITTEN.format(starter), as_json, starter=starter)
        return output.FINE

    status = output.FINE
    for path in files:
        try:
            particulars = _load(path, rulebook)
            report = _evaluate(particulars, path)
            if pdf:
                _save(report, str((particulars.get("vessel") or {}).get("name") or path.stem), pdf, lang)
            review = _write_starter(particulars, path, starter, lang) if starter else None
        except ShipsurveyError as error:
            status = max(status, output.complain(error, as_json, file=path))
            continue
        if not as_json:
            verdict.show_report(report, path.name, working=working)
        if starter and not as_json:
            output.say(_WRITTEN.format(starter))
        elif len(files) == 1:
            _finish_alone(report, particulars, path, as_json, review)
        elif as_json:
            output.emit(report.result(), file=path)
        else:
            verdict.show_first_missing(report)
        status = max(status, output.FINE if report.verdict == "pass" else output.NEGATIVE)
    return status


def _load(path: Path, rulebook: str | None) -> dict[str, Any]:
    from shipsurvey.domain.rulebooks import RULEBOOKS
    from shipsurvey.ledgers.particulars import load

    particulars = ({"rulebook": rulebook} if rulebook else {}) | load(path)
    if not particulars:
        known = ", ".join(RULEBOOKS)
        raise InputError(
            f"文件是空的。请用 --rulebook 指定规则（{known}），再加 --starter 文件名即可生成待填写的文件",
            f"the file is empty. Name its rulebook with --rulebook ({known}); --starter FILE writes one to fill in",
        )
    return particulars


def _evaluate(particulars: dict[str, Any], path: Path) -> "Report":
    from shipsurvey import calculations

    return calculations.evaluate(particulars, calculations.files_beside(path))


def _review(particulars: dict[str, Any], path: Path) -> "Review":
    from shipsurvey import calculations
    from shipsurvey.calculations.questions import review

    return review(calculations.book_for(particulars), particulars, calculations.files_beside(path))


def _finish_alone(
    report: "Report", particulars: dict[str, Any], path: Path, as_json: bool, review: "Review | None"
) -> None:
    """Looking ahead takes a second or so, which suits one file that is being written, and not a batch."""
    from shipsurvey.calculations.questions import with_all_that_is_missing

    lacks_inputs = any(check.missing for check in report.checks.values())
    review = (review or _review(particulars, path)) if lacks_inputs else None
    if as_json:
        output.emit(with_all_that_is_missing(report, review.missing if review else []), file=path)
    elif review:
        verdict.show_all_missing(review)


def _write_starter(particulars: dict[str, Any], source: Path, path: Path, lang: Language) -> "Review":
    """Gives the review that it was written from, which is too slow to make twice."""
    from shipsurvey import calculations
    from shipsurvey.calculations.questions.starter import starter

    book = calculations.book_for(particulars)
    if path.exists():
        raise InputError(f"{path} 已存在，请另取文件名", f"{path} exists already; choose another name")
    review = _review(particulars, source)
    session.save(path, starter(book, particulars, review, lang.code).encode())
    return review


def _save(report: "Report", subject: str, path: Path, lang: Language) -> None:
    from shipsurvey.documents.typesetting import Letterhead
    from shipsurvey.documents.vessel_papers import calculation_report
    from shipsurvey.persistence.database import default_home

    session.save(path, calculation_report(report, subject).pdf(lang.code, Letterhead(fonts=default_home() / "fonts")))
