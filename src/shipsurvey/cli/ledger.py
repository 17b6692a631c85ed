"""`import` and `export`."""

from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, InLanguage, Language, Office, Rulebook, day_option
from shipsurvey.errors import InputError
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.services.spreadsheets.report import Result

MAX_LISTED = 20


class Years(StrEnum):
    western = "western"
    roc = "roc"


@output.command
def import_ledger(
    file: Annotated[Path, typer.Argument(help="A ledger: xlsx, xls, ods, a web page, or delimited text.")],
    rulebook: Rulebook = None,
    as_of: Annotated[date | None, day_option(help="The day on which it was true; by default today.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Say what would happen, and change nothing.")] = False,
    mapping: Annotated[list[str] | None, typer.Option("--map", metavar="HEADING=FIELD", help="Set a column.")] = None,
    save_mapping: Annotated[bool, typer.Option("--save-mapping", help="Keep the --map for next time.")] = False,
    day_first: Annotated[bool | None, typer.Option("--day-first/--month-first", help="How to read 03/04/2026.")] = None,
    encoding: Annotated[
        str | None, typer.Option(help="A text file's code page, such as big5, cp949, shift-jis or cp1252.")
    ] = None,
    years: Annotated[Years | None, typer.Option(help="With roc, 113/06/14 is in 2024.")] = None,
    sheets: Annotated[list[str] | None, typer.Option("--sheet", help="Read only this sheet. May be repeated.")] = None,
    take_flagged: Annotated[
        bool,
        typer.Option("--take-flagged", help="Take rows marked cancelled, stopped or failed, hidden or struck out."),
    ] = False,
    rejected: Annotated[Path | None, typer.Option(help="Save the rejected rows as a workbook.")] = None,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Load a ledger into the register."""
    from shipsurvey.reading.structured import read_bytes
    from shipsurvey.services.spreadsheets import importing

    chosen = {heading: field for heading, _, field in (item.rpartition("=") for item in mapping or ())}
    if "" in chosen:
        raise InputError("--map：应写作 表头=字段", "--map: write it as HEADING=FIELD")
    data = read_bytes(file, importing.MAX_BYTES)
    options = importing.Options(
        rulebook,
        as_of,
        dry_run,
        chosen,
        save_mapping,
        day_first,
        office,
        encoding=encoding,
        years=years.value if years else None,
        sheets=sheets or (),
        take_flagged=take_flagged,
    )
    with session.work(login) as work, output.progress(Text("导入", "Importing"), None, quiet=as_json) as advance:
        result = importing.run(work, data, file.name, options, advance)
        if rejected and result.rejected:
            session.save(rejected, result.rejected_workbook(output.language()))
    if as_json:
        output.emit(result.result())
    else:
        _show(result, dry_run)
    return output.NEGATIVE if result.rejected else output.FINE


def _show(result: "Result", dry_run: bool) -> None:
    from shipsurvey.services.spreadsheets.listings import listings

    if dry_run:
        columns = ((c.heading, c.field or ("ignore" if c.ignored else "extra"), c.sample[:40]) for c in result.columns)
        output.table([Text("列", "Column"), Text("读作", "Read as"), Text("示例", "Sample")], columns)
        _show_changes(result)
    _show_sheets(result)
    for listing in listings(result, MAX_LISTED):
        shown = ((f"{line.sheet} {line.row or ''}".strip(), line.text) for line in listing.lines)
        output.table([Text("行", "Row"), listing.title], shown)
        if more := listing.total - len(listing.lines):
            output.say(Text("另有 {} 条，详见 --json", "and {} more; see --json").format(more))
    for sentence in (*result.privacy.notes(), *result.summary):
        output.say(sentence)
    if result.held_back:
        output.say(
            Text("如仍要导入这些行，请加 --take-flagged", "To take the rows that were held back, add --take-flagged")
        )
    totals = Text("新增 {}，更新 {}，未变 {}，未导入 {}", "{} added, {} updated, {} unchanged, {} rejected")
    output.say(totals.format(result.added, result.updated, result.unchanged, len(result.rejected)))
    if dry_run:
        output.say(Text("这是试运行，没有作任何更改", "This was a dry run: nothing was changed"))


def _show_sheets(result: "Result") -> None:
    if len(result.ledger.sheets) > 1:
        sheets = ((each.name, each.rows, each.left_out or Text("已读取", "read")) for each in result.ledger.sheets)
        output.table([Text("工作表", "Sheet"), Text("行数", "Rows"), ""], sheets)


def _show_changes(result: "Result") -> None:
    changes = [
        (change.row.registration_no, name, *("—" if value is None else str(value) for value in values))
        for change in result.changes[:MAX_LISTED]
        for name, values in change.fields.items()
    ]
    if changes:
        output.table(
            [Text("登记号", "Vessel"), Text("字段", "Field"), Text("现为", "Is"), Text("将改为", "Would be")], changes
        )
    if result.updated > MAX_LISTED:
        output.say(Text("另有 {} 艘将更新", "and {} more would change").format(result.updated - MAX_LISTED))


class What(StrEnum):
    register = "register"
    due = "due"
    yearly_return = "return"
    template = "template"


@output.command
def export(
    file: Annotated[Path, typer.Argument(help="An .xlsx or .csv file to write.")],
    what: Annotated[What, typer.Option(help="What to write.")] = What.register,
    year: Annotated[
        int | None, typer.Option(min=1900, max=2200, help="The return's year; by default this one.")
    ] = None,
    lang: InLanguage = Language.zh,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> None:
    """Write the register, the due list, a yearly return or a blank ledger as a spreadsheet."""
    from shipsurvey.services.spreadsheets import exporting

    if file.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(f"{file.name}：扩展名应为 .xlsx 或 .csv", f"{file.name}: the name must end in .xlsx or .csv")
    with session.work(login, snapshot=True) as work, session.writing(file) as out:
        kind: Literal["csv", "xlsx"] = "csv" if file.suffix.lower() == ".csv" else "xlsx"
        exporting.write(work, what.value, kind, lang.code, out, year=year, office=office)
    output.done(Text("已保存 {}", "Saved {}").format(file), as_json, file=file)
