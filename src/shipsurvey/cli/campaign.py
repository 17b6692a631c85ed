"""`campaign`: surveying a landing's boats together."""

from typing import Annotated

import typer

from shipsurvey.cli import campaign_signing, output, session
from shipsurvey.cli.options import As
from shipsurvey.services.campaigns import access
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Survey a landing's boats together.")
Number = Annotated[int, typer.Argument(min=1, max=2**31 - 1, metavar="NUMBER", help="The campaign's number.")]


@app.command("list")
@output.command
def listed(login: As = None) -> None:
    """List the campaigns, those that are open first."""
    with session.work(login) as work:
        found = access.listed(work)
    output.table(["#", Text("名称", "Name")], ((each.id, each.name) for each in found))


app.command("review")(campaign_signing.review)
app.command("sign")(campaign_signing.sign)
