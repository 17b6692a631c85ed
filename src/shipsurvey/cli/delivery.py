"""`delivery`."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.services.reminders import channels, trials
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Test mail and the webhook, or open their settings page.")


class Channel(StrEnum):
    mail = "mail"
    webhook = "webhook"


@app.command("test")
@output.command
@with_options(trials.Recipient)
def send_test(
    channel: Annotated[Channel, typer.Argument(help="Which to try.")], *, as_json: output.AsJson = False, **given: Any
) -> int:
    """Send a test message, and say what went wrong if it is not taken."""
    with session.work() as work:
        tried = trials.send(work, channel.value, filled(trials.Recipient, given), output.language())
    if as_json:
        output.emit(tried)
    else:
        output.say(tried.text, f"({tried.cause})" if tried.cause else "")
    return output.FINE if tried.sent else output.NEGATIVE


@app.command()
@output.command
def link(as_json: output.AsJson = False) -> None:
    """Print an address that lets an administrator set mail and the webhook for 30 minutes."""
    with session.work() as work:
        url = channels.new_link(work)
    said = Text("请以管理员登录，在 30 分钟内打开 {}", "Sign in as an administrator, and within 30 minutes open {}")
    output.done(said.format(url), as_json, url=url)
