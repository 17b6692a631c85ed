"""`findings`."""

from typing import Annotated

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, Office
from shipsurvey.reading.validation import validate
from shipsurvey.services.safekeeping import findings as upgrade
from shipsurvey.services.safekeeping import results
from shipsurvey.text import Text


@output.command
def findings(
    settle: Annotated[str | None, typer.Option(metavar="NUMBER", help="Take this one off the list.")] = None,
    note: Annotated[str | None, typer.Option(help="What was done about it.")] = None,
    settled: Annotated[bool, typer.Option("--all", help="List those that are settled too.")] = False,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List the standings that an upgrade changed, and the certificates that would not be issued now."""
    if settle is not None:
        with session.work(login) as work:
            upgrade.settle(work, validate(upgrade.Settlement, {"finding": settle, "note": note or ""}))
        output.done(Text("已记录", "Recorded"), as_json, finding=int(settle))
        return
    with session.work(login, snapshot=True) as work:
        after = 0
        while page := upgrade.listed(work, after, settled=settled, office=office):
            for finding in page:
                _show(finding, as_json)
            after = page[-1].id
    if not (after or as_json):
        output.say(Text("没有待核对的事项", "Nothing is waiting to be looked into"))


def _show(finding: results.Finding, as_json: bool) -> None:
    if as_json:
        output.emit(finding)
        return
    output.say(f"#{finding.id}", finding.registration_no, finding.name, "·", finding.text)
    for reason in finding.reasons:
        output.say("  -", reason)
    if finding.settled_on:
        output.say("  ✓", finding.settled_on, finding.settled_by_name, finding.note)
