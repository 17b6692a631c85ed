"""`campaign`: surveying a landing's boats together."""

from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import campaign_signing, output, session
from shipsurvey.cli.options import As, InLanguage, Language, Office, day_option
from shipsurvey.reading.validation import M, validate
from shipsurvey.services.campaigns import access, board, changing, handouts, opening, requests, results
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Survey a landing's boats together.")
Number = Annotated[int, typer.Argument(min=1, max=2**31 - 1, metavar="NUMBER", help="The campaign's number.")]
Vessels = Annotated[list[str], typer.Argument(metavar="VESSEL...", help="Registration numbers, or names.")]
Day = Annotated[date | None, day_option(help="The day of the survey.")]
Port = Annotated[str, typer.Option(help="The home port whose vessels it takes.")]
FirstDay = Annotated[date | None, day_option("--first-day", "--day", help="By default today.")]
LastDay = Annotated[date | None, day_option(help="By default the first day.")]
Surveyor = Annotated[str | None, typer.Option(metavar="LOGIN", help="Who surveys.")]
Documents = Annotated[
    list[str] | None,
    typer.Option("--document", metavar="NAME", help="A paper that each has handed in; `all` for every required one."),
]
Handout = StrEnum("Handout", {name: name for name in handouts.TITLES})  # type: ignore[misc]
State = StrEnum("State", {name: name for name in board.STATES})  # type: ignore[misc]


def _asked(form: type[M], **given: Any) -> M:
    return validate(form, {name: item for name, item in given.items() if item is not None})


@app.command("open")
@output.command
def open_campaign(
    *,
    name: Annotated[str, typer.Option(help="What the campaign is called.")],
    port: Port,
    surveyors: Annotated[list[str], typer.Option("--surveyor", metavar="LOGIN", help="May be repeated.")],
    first_day: FirstDay = None,
    last_day: LastDay = None,
    rest_days: Annotated[bool, typer.Option("--rest-days", help="Use rest days too.")] = False,
    place: Annotated[str | None, typer.Option(help="Where the boats are to lie; by default the port.")] = None,
    documents: Documents = None,
    vessels: Annotated[list[str] | None, typer.Option("--vessel", help="Take only this. May be repeated.")] = None,
    leave_out: Annotated[list[str] | None, typer.Option(metavar="VESSEL", help="May be repeated.")] = None,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Take the applications of a port's vessels whose window is open, book them, and tell their owners."""
    about = {"name": name, "port": port, "place": place, "surveyors": surveyors, "documents": documents}
    days = {"first_day": first_day, "last_day": last_day, "rest_days": rest_days}
    new = _asked(requests.NewCampaign, **about, **days, vessels=vessels or None, leave_out=leave_out)
    with session.work(login) as work:
        opened = opening.open_campaign(work, new, office).result(work)
    if opened.repeated and not as_json:
        output.say("!", Text("此前已经建立，未再重复", "It was open already, and nothing more was done"))
    _show(opened, as_json)


@app.command()
@output.command
def preview(
    *,
    port: Port,
    first_day: FirstDay = None,
    last_day: LastDay = None,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List the vessels that `open` would take, and those that it would not, with why."""
    days = _asked(requests.Days, first_day=first_day, last_day=last_day)
    with session.work(login) as work:
        records = [each.result() for each in opening.offered(work, port, days, office)]
    columns = {
        "registration_no": Text("登记号", "Number"),
        "name": Text("船名", "Name"),
        "closes": Text("窗口结束", "Window closes"),
        "was_absent": Text("上次缺席", "Was absent"),
        "reason": Text("不能列入的原因", "Why not"),
    }
    output.records(records, as_json, columns)


@app.command("list")
@output.command
def listed(
    page: Annotated[int, typer.Option(min=1, max=10**6, help=f"Each has {access.PAGE} campaigns.")] = 1,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List the campaigns, those that are open first."""
    with session.work(login) as work:
        records = [board.of(work, campaign).summary() for campaign in access.page_of(work, page).rows]
    columns = {
        "campaign": "#",
        "name": Text("名称", "Name"),
        "port": Text("船籍港", "Port"),
        "first_day": Text("首日", "From"),
        "last_day": Text("末日", "To"),
        "vessels": Text("船数", "Vessels"),
        "closed_on": Text("结束", "Closed"),
    }
    output.records(records, as_json, columns)


@app.command()
@output.command
def show(
    number: Number,
    state: Annotated[State | None, typer.Option(help="List only these boats.")] = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Show who is done, failed, absent or waiting."""
    with session.work(login) as work:
        found = board.get(work, number).result()
    boats = [boat for boat in found.boats if state in (None, boat.state)]
    _show(found.model_copy(update={"boats": boats}), as_json)


@app.command("print")
@output.command
def print_handout(
    number: Number,
    handout: Annotated[Handout, typer.Argument(metavar="PAPER", help=f"One of {', '.join(handouts.TITLES)}.")],
    *,
    path: Annotated[Path | None, typer.Option("--output", "-o", help="Where to save it.")] = None,
    vessel: Annotated[str | None, typer.Option(help="For this vessel alone.")] = None,
    day: Annotated[date | None, day_option(help="For the boats of this day alone.")] = None,
    lang: InLanguage = Language.zh,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Save the notice, the sign-in list, the forms or the blank checklists as one PDF."""
    with session.work(login) as work:
        found = handouts.pdf(work, number, str(handout), lang.code, _asked(handouts.Part, vessel=vessel, day=day))
    path = path or Path(found.name)
    session.save(path, found.content)
    output.done(Text("已保存 {}", "Saved {}").format(path), as_json, file=path)


@app.command()
@output.command
def add(
    number: Number,
    vessels: Vessels,
    day: Day = None,
    surveyor: Surveyor = None,
    documents: Documents = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Add vessels. With no day or surveyor, each goes where there is most room."""
    asked = _asked(requests.Addition, vessels=vessels, day=day, surveyor=surveyor, documents=documents)
    with session.work(login) as work:
        change = changing.add(work, number, asked)
    return _report(change, as_json)


@app.command()
@output.command
def move(
    number: Number,
    vessels: Vessels,
    day: Day = None,
    surveyor: Surveyor = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Move vessels to another day or surveyor."""
    with session.work(login) as work:
        change = changing.move(work, number, _asked(requests.Move, vessels=vessels, day=day, surveyor=surveyor))
    return _report(change, as_json)


@app.command()
@output.command
def accept(
    number: Number, vessels: Vessels, documents: Documents = None, login: As = None, as_json: output.AsJson = False
) -> int:
    """Record papers that vessels have handed in, and accept and book those that then lack none."""
    with session.work(login) as work:
        change = changing.record_papers(work, number, _asked(requests.PapersIn, vessels=vessels, documents=documents))
    return _report(change, as_json)


@app.command()
@output.command
def remove(number: Number, vessels: Vessels, login: As = None, as_json: output.AsJson = False) -> int:
    """Take off vessels that have not come, and withdraw the applications that the campaign made for them."""
    with session.work(login) as work:
        change = changing.remove(work, number, _asked(requests.Chosen, vessels=vessels))
    return _report(change, as_json)


@app.command()
@output.command
def close(number: Number, login: As = None, as_json: output.AsJson = False) -> None:
    """Close a campaign. Those that never came are absent, and roll into the port's next one."""
    with session.work(login) as work:
        closed = changing.close(work, number).result()
    _show(closed, as_json)


app.command("review")(campaign_signing.review)
app.command("sign")(campaign_signing.sign)


def _show(found: results.CampaignBoard, as_json: bool) -> None:
    if as_json:
        output.emit(found)
        return
    heading = Text("第 {} 号集中检验：{}（{}，{} 至 {}），{} 艘", "Campaign {}: {} ({}, {} to {}). Vessels: {}")
    output.say(heading.format(found.campaign, found.name, found.place, found.first_day, found.last_day, found.vessels))
    if found.closed_on:
        output.say(Text("已于 {} 结束", "Closed on {}").format(found.closed_on))
    output.facts([(board.STATES[state], count) for state, count in found.counts.items() if count] or [("", "")])
    headings = [Text("登记号", "Number"), Text("船名", "Name"), Text("日期", "Day"), Text("验船师", "Surveyor")]
    rows = (
        (boat.registration_no, boat.name, boat.day, boat.surveyor, board.STATES[boat.state], boat.warning)
        for boat in found.boats
    )
    output.table([*headings, Text("状态", "State"), ""], rows)
    for vessel in found.not_taken:
        output.say("!", Text("未列入 {}：{}", "Not taken, {}: {}").format(vessel.registration_no, vessel.reason))


def _report(change: changing.Change, as_json: bool) -> int:
    if as_json:
        output.emit(change.result())
    else:
        output.say(change.summary)
        for remark in change.remarks:
            output.say("!", remark)
    return output.NEGATIVE if change.unchanged else output.FINE
