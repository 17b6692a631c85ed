"""`workbook`: the designer's workbook, blank or filled."""

from pathlib import Path
from typing import Annotated

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, InLanguage, Language, Rulebook
from shipsurvey.errors import InputError
from shipsurvey.text import Text


@output.command
def workbook(
    out: Annotated[Path, typer.Argument(help="The xlsx file to write.")],
    rulebook: Rulebook = None,
    source: Annotated[Path | None, typer.Option("--from", metavar="FILE", help="Fill it from particulars.")] = None,
    vessel: Annotated[str | None, typer.Option(help="Fill it from this vessel's assessment.")] = None,
    survey: Annotated[int | None, typer.Option(min=1, help="Its survey; by default the last one assessed.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    lang: InLanguage = Language.zh,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Write an Excel workbook of particulars: blank for a rulebook, or filled from a file or an assessment."""
    from shipsurvey.ledgers import particulars

    if [rulebook, source, vessel].count(None) != 2 or (survey and not vessel):
        raise InputError(
            "--rulebook、--from 和 --vessel 应给出其中一个；--survey 只与 --vessel 同用",
            "give one of --rulebook, --from and --vessel; --survey goes with --vessel",
        )
    if out.exists() and not force:  # It may be one that someone has spent a day filling in.
        raise InputError(f"{out} 已存在；如要覆盖，请加 --force", f"{out} exists; add --force to replace it")
    if vessel:
        content = _of_assessment(vessel, survey, lang, login)
    else:
        content = particulars.workbook_of(particulars.load(source) if source else {"rulebook": rulebook}, lang.code)
    session.save(out, content)
    output.done(Text("已写入 {}", "Wrote {}").format(out), as_json, file=out)


def _of_assessment(vessel: str, survey: int | None, lang: Language, login: str | None) -> bytes:
    from shipsurvey.services.fleet import vessel_files
    from shipsurvey.services.surveys import workbooks

    with session.work(login) as work:
        file = vessel_files.open_file(work, vessel_files.find(work, vessel))
        return workbooks.of_assessment(file, survey, lang.code).content
