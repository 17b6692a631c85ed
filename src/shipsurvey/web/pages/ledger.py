"""Uploading a ledger, with a preview; and the spreadsheets that go out."""

import hashlib
import io
from collections.abc import Sequence
from typing import Literal
from urllib.parse import urlencode

from starlette.responses import Response

from shipsurvey.domain.dates import Day
from shipsurvey.errors import InputError
from shipsurvey.ledgers.reader import MissingColumn
from shipsurvey.ledgers.rows import Column
from shipsurvey.reading import encodings
from shipsurvey.reading.dates import Years
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import Code, Form, Upload, field
from shipsurvey.services.people import offices
from shipsurvey.services.spreadsheets import exporting, importing, privacy, uploads
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.pages import ledger_questions, ledger_view
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class _Reading(Form):
    rulebook: Code = field("台账适用的规则", "Rulebook of its vessels")
    as_of: Day | None = field("台账截至日期（默认为今天）", "Day on which it was true; today if left out", None)
    encoding: Code | None = field("文字编码（通常不必选择）", "Encoding of a text file; seldom needed", None)


class NewLedger(_Reading):
    file: Upload = field("台账文件（xlsx、xls、ods 或 CSV）", "The ledger: xlsx, xls, ods or CSV")


class Reading(_Reading):
    day_first: bool | None = field(
        "03/04/2026 这样的日期是日在前", "In a date such as 03/04/2026, the day is first", None
    )
    years: Years | None = field(
        "纪年（通常不必选择）", "Years such as 113; seldom needed", None, choices=ledger_questions.YEARS
    )
    take_flagged: bool = field("仍导入这些行", "Take these rows all the same", False)
    save_mapping: bool = field("记住各列的对应关系", "Remember these columns for next time", False)


class Export(Form):
    what: exporting.What = field("导出内容", "What to export", "register")
    format: Literal["xlsx", "csv"] = field("文件格式", "Format", "xlsx")
    year: int | None = field("年份", "Year", None, ge=1900, le=2200)


def _choices(visit: Visit) -> dict[str, dict[str, Text]]:
    rulebooks = {regime.edition: regime.title for regime in offices.regimes(visit.work)}
    return {"rulebook": rulebooks, "encoding": encodings.CHOICES}


@pages.form("/ledger")
def ledger(visit: Visit) -> Response:
    visit.work.actor.require(*(STAFF if visit.posted is None else ("clerk",)))

    def hold() -> Response:
        sent = visit.sent(NewLedger)
        asked = urlencode(sent.model_dump(include={"rulebook", "as_of", "encoding"}, exclude_none=True))
        return visit.go(f"/ledger/{uploads.hold(visit.work, sent.file)}?{asked}")

    widgets = visit.widgets(NewLedger, options=_choices(visit))
    return visit.attempt(hold) or visit.render("ledger", widgets=widgets, exports=_exports(visit.work.today.year))


def _exports(year: int) -> dict[str, Text]:
    annual_return = Text("{} 年度报表", "Return for {}")
    return {
        "/export?what=register": Text("船舶台账（可再导入）", "The register, which imports again"),
        "/export?what=due": Text("一年内的到期清单", "What is due within a year"),
        "/export?what=return": annual_return.format(year),
        f"/export?what=return&year={year - 1}": annual_return.format(year - 1),
        "/export?what=template": Text("空白台账模板", "A blank ledger"),
    }


@pages.form("/ledger/{sha256}")
def preview(visit: Visit, sha256: str) -> Response:
    upload = uploads.held(visit.work, sha256)
    reading = visit.sent(Reading) if visit.posted else visit.query(Reading)
    sent = visit.posted.fields if visit.posted else {}
    mapping, sheets = ledger_questions.mapping_in(sent), ledger_questions.sheets_in(sent)
    # Nothing is imported but under the very choices that the clerk has seen previewed.
    choices = (reading.model_dump(exclude={"save_mapping"}), sorted(mapping.items()), sheets)
    seen = hashlib.sha256(repr(choices).encode()).hexdigest()
    confirmed = visit.action == "import" and visit.field("seen") == seen
    options = importing.Options(**reading.model_dump(), dry_run=not confirmed, mapping=mapping, sheets=sheets or ())
    columns: Sequence[Column]
    question = None
    try:
        if sheets is None:
            raise InputError("请至少选择一个工作表", "choose at least one sheet")
        result = importing.run(visit.work, upload.content, upload.name, options)
        columns = result.columns
    except InputError as error:
        result, visit.error, question = None, error, ledger_questions.asked_by(error)
        columns = privacy.shown(error.columns) if isinstance(error, MissingColumn) else ()
    if result and visit.action == "rejected":
        stem = upload.name.rpartition(".")[0]
        return rendering.download(f"rejected-{stem}.xlsx", result.rejected_workbook(visit.lang))
    discarded = bool(confirmed and result and result.privacy.found_any)
    if discarded:
        uploads.discard(visit.work)
    hidden = [
        "take_flagged",
        *(["day_first"] if reading.day_first is None else []),
        *([question.name] if question else []),
    ]
    return visit.render(
        "preview",
        name=upload.name,
        result=result,
        error=None if question else visit.error,
        question=question,
        imported=confirmed and result is not None,
        discarded=discarded,
        choices_changed=visit.action == "import" and not confirmed,
        tiles=ledger_view.tiles(result) if result else [],
        listings=ledger_view.listings(result) if result else [],
        columns=[ledger_view.ColumnChoice(column, mapping) for column in columns],
        mapping=mapping,
        sheets=sheets or [],
        take_flagged=reading.take_flagged,
        seen=seen,
        targets=ledger_view.TARGETS,
        widgets=visit.widgets(Reading, reading.model_dump(), _choices(visit), hidden),
    )


@pages.get("/export")
def export(visit: Visit) -> Response:
    wanted, out = visit.query(Export), io.BytesIO()
    exporting.write(visit.work, wanted.what, wanted.format, visit.lang, out, year=wanted.year)
    return rendering.download(f"{wanted.what}-{visit.work.today}.{wanted.format}", out.getvalue())
