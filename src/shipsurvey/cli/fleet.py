"""`status`, `due` and `inbox`."""

from collections import Counter
from typing import TYPE_CHECKING, Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, Office, On
from shipsurvey.cli.standing import show_standing
from shipsurvey.domain import words
from shipsurvey.text import Text

if TYPE_CHECKING:
    from collections.abc import Iterator
    from datetime import date

    from shipsurvey.services.work import Work

_VESSEL = {"registration_no": words.DETAILS["registration_no"], "name": words.DETAILS["name"]}


@output.command
def status(
    vessel: Annotated[str | None, typer.Argument(help="Its registration number, or its name.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Every vessel, which is the default.")] = False,
    on: On = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Say whether a vessel may operate, why, and what is due next."""
    from shipsurvey.services.looking_up import patrol

    if vessel and every:
        raise typer.BadParameter("give a vessel or --all, not both")
    with session.work(login, snapshot=True) as work:
        if not vessel:
            _show_fleet(work, on, as_json)
            return output.FINE
        file = patrol.open_file(work, patrol.find(work, vessel))
        standings = file.standings(on)
        if as_json:
            output.emit(file.result(on))
        else:
            details = file.on(on or work.today).details
            for standing in standings:
                show_standing(f"{details.name} ({details.registration_no})", standing, file.doubt(on))
    return output.FINE if all(standing.in_force for standing in standings) else output.NEGATIVE


def _show_fleet(work: "Work", on: "date | None", as_json: bool) -> None:
    from shipsurvey.services.looking_up import patrol

    vessels = (file.result(on) for file in patrol.fleet_files(work))
    if as_json:
        for vessel in vessels:
            output.emit(vessel)
        return
    counts: Counter[str] = Counter()

    def rows() -> "Iterator[tuple[Any, ...]]":
        for vessel in vessels:
            for each in (vessel, *vessel.other_certificates):
                counts[each.status] += 1
                window = each.next_survey
                following = (words.SURVEYS[window.kind], window.closes) if window else ("", "")
                yield (vessel.registration_no, vessel.name, words.STATUSES[each.status], each.valid_until, *following)

    headings = [Text("状态", "Status"), Text("有效期至", "Valid until"), Text("下次检验", "Next"), Text("最迟", "By")]
    output.table([*_VESSEL.values(), *headings], rows())
    totals = (Text("{} {}", "{} {}").format(name, counts[key]) for key, name in words.STATUSES.items() if counts[key])
    output.say(
        Text.join(totals, "，", ", ") if counts else Text("登记簿中还没有船舶", "The register has no vessels yet")
    )


@output.command
def due(
    within: Annotated[int, typer.Option(min=0, max=36_500, metavar="DAYS", help="How far ahead to look.")] = 90,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List windows and deadlines, soonest first."""
    with session.work(login, snapshot=True) as work:
        show_due(work, within, office, as_json)


def show_due(work: "Work", within: int, office: str | None = None, as_json: bool = False) -> None:
    from shipsurvey.services.fleet import lists

    records = [lists.due_result(row, work.today) for row in lists.due(work, within, office=office)]
    columns = {
        "due": Text("最迟", "By"),
        "days_left": Text("剩余天数", "Days"),
        "text": Text("事项", "What"),
        **_VESSEL,
    }
    output.records(records, as_json, columns | {"opens": Text("窗口开启", "Opens"), "clause": Text("条款", "Clause")})


@output.command
def inbox(
    limit: Annotated[int, typer.Option(min=1, max=1_000_000)] = 50,
    folded: Annotated[
        bool, typer.Option("--folded", help="Show a day's many notices of one kind as one line.")
    ] = False,
    line: Annotated[int | None, typer.Option(min=1, max=2**62, help="List the notices of this folded line.")] = None,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List the newest notices to the office, or with --as to an owner."""
    from shipsurvey.services.reminders import folding, notices

    columns = {"raised_on": Text("日期", "Raised"), **_VESSEL, "text": Text("内容", "Notice")}
    with session.work(login) as work:
        if line:
            _, found = folding.opened(work, line, None, limit, office)
            output.records([notices.result(row) for row in found.rows], as_json, columns)
        elif folded:
            lines = [folding.result(each) for each in folding.lines(work, None, limit, office).rows]
            output.records(lines, as_json, {"id": "#", "notices": Text("条数", "Notices"), **columns})
        else:
            output.records([notices.result(row) for row in notices.listed(work, None, limit, office)], as_json, columns)
