"""`duplicates`: listing likely duplicates, and merging them."""

from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, Office, Vessel
from shipsurvey.domain.words import STATUSES
from shipsurvey.reading.validation import validate
from shipsurvey.services.duplicates import histories, merges, results, suspects
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.work import Work
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Find vessels that are on the register twice, and merge them.")
Duplicate = Annotated[str, typer.Argument(metavar="DUPLICATE", help="The record that is merged into VESSEL.")]
Keep = Annotated[
    list[str] | None,
    typer.Option(
        metavar="[RULEBOOK=]SIDE", help="Whose certificate is kept where both have one: survivor or duplicate."
    ),
]
Reason = Annotated[str, typer.Option(help="Why. It goes into both histories.")]
_AFTER = Text("合并后", "Afterwards")


@app.command("list")
@output.command
def likely(
    different: Annotated[bool, typer.Option("--different", help="List those marked as different instead.")] = False,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """List the pairs of records that may be one vessel."""
    with session.work(login, snapshot=True) as work:
        found = suspects.listed(work, different=different, office=office)
    if as_json or not found:
        output.records(found, as_json, {})
        return
    rows = ((_named(pair.vessel), _named(pair.other) if pair.other else suspects.ELSEWHERE, pair.why) for pair in found)
    output.table([Text("船舶", "Vessel"), Text("可能重复于", "May repeat"), Text("依据", "What matched")], rows)


@app.command()
@output.command
def different(
    vessel: Vessel,
    other: Annotated[str | None, typer.Argument(help="Leave it out for another office's vessel.")] = None,
    note: Annotated[str, typer.Option(help="How you know.")] = "",
    undo: Annotated[bool, typer.Option("--undo", help="Take the mark off again.")] = False,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Mark two records as different vessels, which takes them off the list."""
    with session.work(login) as work:
        given = {"other": vessel_files.find(work, other) if other else None, "note": note, "undo": undo}
        suspects.tell_apart(work, vessel_files.find(work, vessel), validate(suspects.Difference, given))
    output.done(Text("已记录", "Recorded"), as_json)


@app.command()
@output.command
def compare(
    vessel: Vessel, duplicate: Duplicate, keep: Keep = None, login: As = None, as_json: output.AsJson = False
) -> int:
    """Show two records side by side, and what merging them would leave. Nothing is changed."""
    with session.work(login, snapshot=True) as work:
        choice = validate(merges.Choice, _choice(work, duplicate, keep))
        preview = merges.preview(work, vessel_files.find(work, vessel), choice)
    if as_json:
        output.emit(preview)
    else:
        _show(preview)
    return output.NEGATIVE if preview.obstacles else output.FINE


@app.command()
@output.command
def merge(
    vessel: Vessel,
    duplicate: Duplicate,
    reason: Reason,
    keep: Keep = None,
    owner_checked: Annotated[
        bool, typer.Option("--owner-checked", help="The owners differ, and VESSEL's is the right one.")
    ] = False,
    seen: Annotated[str, typer.Option(help="The version that `compare` gave. Refuse if either has changed.")] = "",
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Merge DUPLICATE into VESSEL."""
    with session.work(login) as work:
        given = _choice(work, duplicate, keep) | {"reason": reason, "owner_checked": owner_checked, "seen": seen}
        done = merges.merge(work, vessel_files.find(work, vessel), validate(merges.Order, given))
    _report(done, Text("{} 已并入 {}", "{} is merged into {}"), as_json)


@app.command()
@output.command
def undo(
    vessel: Vessel, duplicate: Duplicate, reason: Reason, login: As = None, as_json: output.AsJson = False
) -> None:
    """Undo a merge, and put DUPLICATE back on the register."""
    with session.work(login) as work:
        file = vessel_files.open_file(work, vessel_files.find(work, vessel))
        form = validate(merges.Undoing, {"duplicate": merges.merged_as(file, duplicate), "reason": reason})
        done = merges.undo(work, file.id, form)
    _report(done, Text("{} 已与 {} 分开，恢复登记", "{} is back on the register, apart from {}"), as_json)


@app.command()
@output.command
def history(vessel: Vessel, login: As = None, as_json: output.AsJson = False) -> None:
    """List a vessel's history together with those of the records that were merged into it."""
    with session.work(login, snapshot=True) as work:
        entries = histories.together(vessel_files.open_file(work, vessel_files.find(work, vessel)))
    columns = {
        "registration_no": Text("所属记录", "Record"),
        "sequence": "#",
        "on": Text("日期", "Day"),
        "text": Text("记录", "Entry"),
        "author_name": Text("记录人", "By"),
        "struck": Text("已更正", "Struck out"),
    }
    output.records(entries, as_json, columns)


def _choice(work: Work, duplicate: str, keep: list[str] | None) -> dict[str, Any]:
    sides = {rulebook: side for rulebook, _, side in (each.rpartition("=") for each in keep or ())}
    return {"duplicate": vessel_files.find(work, duplicate), "keep": sides.pop("", None), "keep_under": sides}


def _named(record: results.Record) -> str:
    return f"{record.registration_no} {record.name}"


def _show(preview: results.Preview) -> None:
    rows: list[tuple[object, ...]] = [(row.label, row.survivor, row.duplicate, row.after) for row in preview.details]
    for each in preview.certificates:
        rows.append((each.title, *map(_standing, (each.survivor, each.duplicate, each.after))))
    output.table(["", merges.SIDES["survivor"], merges.SIDES["duplicate"], _AFTER], rows)
    for obstacle in preview.obstacles:
        output.say("✗", obstacle)
    for reason in preview.for_an_issuer:
        output.say("!", Text("须由签发人合并：{}", "For an issuer: {}").format(reason))
    output.say(Text("预览的版本：{}", "Version: {}").format(preview.version))


def _standing(held: results.Held | None) -> str:
    if held is None:
        return "—"
    parts = (STATUSES[held.status], held.certificate_no, held.valid_until, *(each.text for each in held.matters))
    return "\n".join(output.words(part) for part in parts if part)


def _report(done: results.Merged, what: Text, as_json: bool) -> None:
    if as_json:
        output.emit(done)
        return
    output.say(what.format(done.duplicate.registration_no, done.vessel.registration_no))
    for warning in done.warnings:
        output.say("!", warning)
