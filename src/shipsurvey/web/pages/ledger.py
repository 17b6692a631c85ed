"""Uploading a ledger, with a preview; and the spreadsheets that go out."""

import hashlib
import io
from collections.abc import Sequence
from typing import Literal
from urllib.parse import urlencode

from pydantic import Field
from starlette.responses import Response

from shipsurvey.domain.dates import Day
from shipsurvey.errors import InputError
from shipsurvey.ledgers.columns import EXTRA, FIELDS, HEADINGS, IGNORE
from shipsurvey.ledgers.reader import AmbiguousDates, MissingColumn
from shipsurvey.ledgers.rows import Column
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import Form, Name, Upload, field
from shipsurvey.services.people import offices
from shipsurvey.services.spreadsheets import exporting, importing, uploads
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
TARGETS = {name: HEADINGS[name] for name in FIELDS}
TARGETS |= {EXTRA: Text("随船保留", "Keep with the vessel"), IGNORE: Text("忽略", "Ignore")}


class _Reading(Form):
    rulebook: Name = field("台账适用的规则", "Rulebook of its vessels")
    as_of: Day | None = field("台账截至日期（默认为今天）", "Day on which it was true; today if left out", None)


class NewLedger(_Reading):
    file: Upload = field("台账文件（xlsx、xls、ods 或 CSV）", "The ledger: xlsx, xls, ods or CSV")


class Reading(_Reading):
    day_first: bool | None = field(
        "03/04/2026 这样的日期是日在前", "In a date such as 03/04/2026, the day is first", None
    )
    save_mapping: bool = field("记住各列的对应关系", "Remember these columns for next time", False)


class Export(Form):
    what: exporting.What = "register"
    format: Literal["xlsx", "csv"] = "xlsx"
    year: int | None = Field(None, ge=1900, le=2200)


def _rulebooks(visit: Visit) -> dict[str, dict[str, Text]]:
    return {"rulebook": {regime.edition: regime.title for regime in offices.regimes(visit.work)}}


@pages.form("/ledger")
def ledger(visit: Visit) -> Response:
    visit.work.actor.require(*(STAFF if visit.posted is None else ("clerk",)))

    def hold() -> Response:
        sent = visit.sent(NewLedger)
        asked = urlencode(sent.model_dump(include={"rulebook", "as_of"}, exclude_none=True))
        return visit.go(f"/ledger/{uploads.hold(visit.work, sent.file)}?{asked}")

    return visit.attempt(hold) or visit.render("ledger", widgets=visit.widgets(NewLedger, options=_rulebooks(visit)))


@pages.form("/ledger/{sha256}")
def preview(visit: Visit, sha256: str) -> Response:
    work, posted = visit.work, visit.posted
    upload, reading = uploads.held(work, sha256), visit.sent(Reading) if posted else visit.query(Reading)
    # Only what the clerk has changed, so that a saved mapping does not freeze every guess.
    columns = (
        zip(*(posted.fields.get(name, []) for name in ("heading", "target", "guess")), strict=False) if posted else ()
    )
    mapping = {heading: target for heading, target, guess in columns if target != guess}
    choices = (reading.rulebook, reading.as_of, reading.day_first, sorted(mapping.items()))
    seen = hashlib.sha256(repr(choices).encode()).hexdigest()
    real = visit.action == "import" and visit.field("seen") == seen
    options = importing.Options(
        reading.rulebook, reading.as_of, not real, mapping, reading.save_mapping, reading.day_first
    )
    found: Sequence[Column] = ()
    try:
        result = importing.run(work, upload.content, upload.name, options)
        found = result.ledger.columns
    except InputError as error:
        result, visit.error = None, error
        found = error.columns if isinstance(error, MissingColumn) else ()
    if result and visit.action == "rejected":
        return rendering.download(
            f"rejected-{upload.name.rpartition('.')[0]}.xlsx", result.rejected_workbook(visit.lang)
        )
    asks = isinstance(visit.error, AmbiguousDates) or reading.day_first is not None
    return visit.render(
        "preview",
        name=upload.name,
        result=result,
        imported=real and result,
        columns=found,
        mapping=mapping,
        seen=seen,
        targets=TARGETS,
        widgets=visit.widgets(Reading, reading.model_dump(), _rulebooks(visit), [] if asks else ["day_first"]),
    )


@pages.get("/export")
def export(visit: Visit) -> Response:
    wanted, out = visit.query(Export), io.BytesIO()
    exporting.write(visit.work, wanted.what, wanted.format, visit.lang, out, year=wanted.year)
    return rendering.download(f"{wanted.what}-{visit.work.today}.{wanted.format}", out.getvalue())
