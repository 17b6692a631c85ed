"""`imports`: the ledgers that have been loaded, and withdrawing one."""

from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As
from shipsurvey.services.mending import imports, previews, withdrawing_imports
from shipsurvey.services.mending.results import ImportWithdrawal
from shipsurvey.services.mending.withdrawing_imports import Withdrawal
from shipsurvey.text import Text

MAX_LISTED = 20
app = typer.Typer(no_args_is_help=True, help="List the ledgers that were imported, or withdraw one.")
Number = Annotated[int, typer.Argument(min=1, max=2**31 - 1, metavar="IMPORT", help="The import's number.")]


@app.command("list")
@output.command
def list_imports(
    before: Annotated[int | None, typer.Option(min=1, max=2**31 - 1, help="Only those before this number.")] = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List the last 50 imports."""
    with session.work(login) as work:
        found = imports.listed(work, before)
    columns = {
        "id": "#",
        "file": Text("文件", "File"),
        "on": Text("日期", "Day"),
        "author_name": Text("导入人", "By"),
        "added": Text("新增", "Added"),
        "updated": Text("更新", "Updated"),
        "reason": Text("撤销理由", "Withdrawn because"),
    }
    output.records(found, as_json, columns)


@app.command()
@output.command
@with_options(Withdrawal)
def withdraw(number: Number, *, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Take off the vessels that an import added, and undo its changes to others."""
    form = filled(Withdrawal, given)
    with session.work(login) as work:
        outcome = withdrawing_imports.withdraw(work, number, form)
    if as_json:
        output.emit(outcome)
    else:
        _show(outcome)


def _show(outcome: ImportWithdrawal) -> None:
    lists = {Text("恢复原样", "Reverted"): outcome.changes[:MAX_LISTED], Text("保留", "Kept"): outcome.kept}
    for title, rows in lists.items():
        if rows:
            output.table([Text("登记号", "Vessel"), title], ((row.registration_no, row.text) for row in rows))
    output.facts(withdrawing_imports.totals(outcome))
    for alarm in withdrawing_imports.alarms(outcome):
        output.say("!!!", alarm)
    for note in outcome.notes:
        output.say("!", note)
    if outcome.saved:
        output.say(Text("第 {} 号导入已撤销", "Import {} is withdrawn").format(outcome.id))
        return
    if outcome.needs_issuer:
        output.say(previews.AN_ISSUER_SAVES)
    output.say(previews.DRY_RUN.format(outcome.seen))
