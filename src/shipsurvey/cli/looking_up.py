"""`look-up` and `link`."""

from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, Vessel
from shipsurvey.domain import words
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.looking_up import patrol, public, sharing
from shipsurvey.services.looking_up.results import Summary
from shipsurvey.text import Text

link = typer.Typer(no_args_is_help=True, help="Links that show a buyer or an insurer where a vessel stands.")


@output.command
def look_up(
    vessel: Vessel,
    as_public: Annotated[bool, typer.Option("--public", help="Show what the public look-up would answer.")] = False,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Say in brief whether a vessel may operate, within what limits, and how sure the record is."""
    with session.work(login, snapshot=True) as work:
        if as_public:
            summary = public.answer(work, filled(public.Question, {"q": vessel}))
        else:
            summary = patrol.summary(work, patrol.find(work, vessel))
    if as_json:
        output.emit(summary)
    else:
        _show(summary)
    return output.NEGATIVE if summary.answer in ("no", "unconfirmed") else output.FINE


def _show(summary: Summary) -> None:
    output.say(f"{summary.name} ({summary.registration_no}):", summary.verdict)
    for each in summary.certificates:
        output.say(each.title, each.number, "·", words.STATUSES[each.status])
        if each.valid_until:
            output.say(" ", Text("有效期至", "Valid until"), each.valid_until)
        for remark in (*each.reasons, *each.restrictions, *each.record):
            output.say("  -", remark.text, f"[{remark.clause}]" if remark.clause else "")
    if summary.details:
        output.facts((detail.label, detail.value) for detail in summary.details)


@link.command()
@output.command
@with_options(sharing.NewLink)
def add(vessel: Vessel, *, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Make a link, for 14 days unless --days says otherwise. Its address is shown once."""
    form = filled(sharing.NewLink, given)
    with session.work(login) as work:
        made = sharing.make(work, vessel_files.find(work, vessel), form)
    if as_json:
        output.emit(made)
    else:
        output.say(made.url)
        output.say(
            Text("第 {} 号链接，有效至 {}", "Link {}, until {}").format(made.id, f"{made.expires_at:%Y-%m-%d %H:%M}")
        )


@link.command("list")
@output.command
def listed(vessel: Vessel, login: As = None, as_json: output.AsJson = False) -> None:
    """List a vessel's links."""
    with session.work(login) as work:
        found = sharing.listed(work, vessel_files.find(work, vessel))
    columns = {"id": "#", "label": Text("给谁", "For"), "expires_at": Text("有效至", "Until")}
    output.records(found, as_json, columns | {"state": Text("状态", "State")})


@link.command()
@output.command
def revoke(
    vessel: Vessel,
    number: Annotated[int, typer.Argument(help="The link's number, as listed.")],
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """End a link now."""
    with session.work(login) as work:
        sharing.revoke(work, vessel_files.find(work, vessel), number)
    output.done(Text("已撤销", "Revoked"), as_json, id=number)
