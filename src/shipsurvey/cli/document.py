"""`document`: save one of a vessel's documents."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, InLanguage, Language, On, Rulebook, Survey, Vessel
from shipsurvey.text import Text


class Kind(StrEnum):
    certificate = "certificate"
    temporary = "temporary"
    checklist = "checklist"
    blank_checklist = "blank-checklist"
    notice = "notice"
    report = "report"
    status = "status"


@output.command
def document(
    kind: Annotated[Kind, typer.Argument(help="Which document.")],
    vessel: Vessel,
    path: Annotated[Path | None, typer.Option("--output", "-o", help="Where to save it.")] = None,
    lang: InLanguage = Language.zh,
    survey: Survey = None,
    rulebook: Rulebook = None,
    on: On = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Save a certificate, checklist, notice, calculation report or status report as PDF."""
    from shipsurvey.services.certificates import downloads
    from shipsurvey.services.fleet import vessel_files

    with session.work(login) as work:
        file = vessel_files.open_file(work, vessel_files.find(work, vessel))
        match kind:
            case Kind.certificate | Kind.temporary:
                found = downloads.certificate(file, lang.code, rulebook, temporary=kind == Kind.temporary)
            case Kind.checklist | Kind.blank_checklist:
                found = downloads.checklist(file, survey, lang.code, blank=kind == Kind.blank_checklist)
            case Kind.notice:
                found = downloads.notice(file, survey, lang.code)
            case Kind.report:
                found = downloads.report(file, survey, lang.code)
            case Kind.status:
                found = downloads.status_report(file, lang.code, on)
    path = path or Path(found.name.replace("/", "_"))
    session.save(path, found.content)
    output.done(Text("已保存 {}", "Saved {}").format(path), as_json, file=path)
