"""`design`: the office's approved designs. `survey assess --design` starts a vessel from one."""

from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, Office
from shipsurvey.cli.survey import particulars_in
from shipsurvey.services.designs import designs, results
from shipsurvey.services.people import names
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Keep the approved designs that sister vessels are started from.")
Design = Annotated[int, typer.Argument(min=1, max=2**31 - 1, metavar="DESIGN", help="The design's number.")]


@app.command()
@output.command
@with_options(designs.NewDesign, ["particulars", "files"])
def add(
    file: Annotated[Path | None, typer.Argument(help="Particulars, unless --vessel is given.")] = None,
    *,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Add a design, from a file or from a vessel's assessment."""
    new = filled(designs.NewDesign, given, **(particulars_in(file) if file else {}))
    with session.work(login) as work:
        added = designs.get(work, designs.add(work, new, office))
    _show(added, as_json)


@app.command()
@output.command
def show(design: Design, login: As = None, as_json: output.AsJson = False) -> None:
    """Show a design, and what each vessel must give for itself."""
    with session.work(login) as work:
        found = designs.get(work, design)
    _show(found, as_json)


def _show(design: designs.Opened, as_json: bool) -> None:
    if as_json:
        output.emit(design.result())
        return
    row = design.row
    output.say(Text("第 {} 号船型：{}（{}）", "Design {}: {} ({})").format(row.id, row.name, row.approval))
    if row.withdrawn_on:
        with session.work() as work:
            because = names.in_note(work, row.withdrawn_because or "")
        output.say("!", Text("已于 {} 撤销：{}", "Withdrawn on {}: {}").format(row.withdrawn_on, because))
    for warning in design.warnings:
        output.say("!", warning)
    headings = [Text("每艘船各自填写", "Each vessel gives"), Text("文件中的名称", "Name in a file")]
    output.table(headings, ((label, path) for path, label in design.per_vessel.items()))


@app.command()
@output.command
@with_options(designs.DesignWithdrawal)
def withdraw(design: Design, *, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Withdraw a design, so that no more vessels are started from it."""
    with session.work(login) as work:
        designs.withdraw(work, design, filled(designs.DesignWithdrawal, given))
    output.done(Text("已撤销", "Withdrawn"), as_json)


@app.command("list")
@output.command
def listed(login: As = None, as_json: output.AsJson = False) -> None:
    """List the designs, those in force first."""
    with session.work(login) as work:
        records = [results.Design.of(row) for row in designs.listed(work)]
    columns = {
        "id": "#",
        "name": Text("船型", "Design"),
        "approval": Text("批准文件", "Approved by"),
        "rulebook": Text("规则", "Rulebook"),
        "withdrawn_on": Text("撤销", "Withdrawn"),
    }
    output.records(records, as_json, columns)
