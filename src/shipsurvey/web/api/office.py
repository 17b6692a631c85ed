"""The desk, scheduling, ledgers and products."""

import io
from datetime import timedelta
from typing import Annotated, Literal

from fastapi import Query, Response
from pydantic import Field

from shipsurvey.domain.dates import Day
from shipsurvey.services.certificates import products
from shipsurvey.services.fleet import lists
from shipsurvey.services.forms import Form, Line, Name, Upload
from shipsurvey.services.reminders import notices
from shipsurvey.services.spreadsheets import exporting, importing
from shipsurvey.services.surveys import scheduling
from shipsurvey.services.work import Work
from shipsurvey.web.api import shapes
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for, whole_list

router = router_for("office")
PageNumber = Annotated[int, Query(ge=1, le=lists.MAX_PAGES)]
Before = Annotated[int | None, Query(ge=1, lt=2**63, description="The `next` of the page before.")]
Within = Annotated[int, Query(ge=0, le=3650, description="Days ahead.")]


class Ledger(Form):
    file: Upload
    rulebook: Name | None = None
    as_of: Day | None = None
    dry_run: bool = False
    mapping: dict[Line, Line] = {}
    save_mapping: bool = False
    day_first: bool | None = None


class Read(Form):
    through: Annotated[int, Field(ge=1, lt=2**63)]


@router.get("/desk")
def desk(caller: Reader) -> Response:
    """Certificates by status, and windows closing by month."""

    def answer(work: Work) -> object:
        found = lists.desk(work)
        return {"counts": found.counts, "load": [{"month": f"{month:%Y-%m}", "windows": n} for month, n in found.load]}

    return caller.read(answer)


@router.get("/due", **giving(shapes.Listed[shapes.Due]))
def due(caller: Reader, within: Within = 90, page: PageNumber = 1) -> Response:
    """Windows and deadlines, soonest first."""

    def answer(work: Work) -> object:
        found = lists.due_page(work, within, page)
        items = [lists.due_summary(row, work.today, caller.lang) for row in found.rows]
        return {"items": items, "next": page + 1 if found.more else None}

    return caller.read(answer)


@router.get("/surveys", **giving(shapes.Listed[shapes.Survey]))
def surveys(caller: Reader, page: PageNumber = 1) -> Response:
    """The surveys that the office has in hand, oldest first."""

    def answer(work: Work) -> object:
        found = lists.surveys_in_hand(work, page)
        return {"items": [lists.survey_summary(row) for row in found.rows], "next": page + 1 if found.more else None}

    return caller.read(answer)


@router.get("/bookings", **giving(shapes.Listed[shapes.Survey]))
def bookings(caller: Reader, first: Day | None = None, days: Annotated[int, Query(ge=1, le=92)] = 31) -> Response:
    def answer(work: Work) -> object:
        rows = scheduling.calendar(work, first or work.today, (first or work.today) + timedelta(days=days - 1))
        clashes = scheduling.clashing(rows)
        return whole_list(
            [lists.survey_summary(row) | {"clash": (row.user_id, row.booked_on) in clashes} for row in rows]
        )

    return caller.read(answer)


@router.get("/trips")
def trips(caller: Reader, port: Name, within: Within = 180) -> Response:
    """A port's vessels, grouped so that the windows of each group overlap."""
    fields = ("vessel_id", "registration_no", "name", "next_kind", "opens", "closes")

    def answer(work: Work) -> object:
        found = scheduling.trips(work, port, work.today + timedelta(days=within))
        return whole_list(
            [vars(trip) | {"vessels": [{n: getattr(row, n) for n in fields} for row in trip.vessels]} for trip in found]
        )

    return caller.read(answer)


@router.get("/inbox", **giving(shapes.Listed[shapes.Notice]))
def inbox(caller: Reader, before: Before = None) -> Response:
    def answer(work: Work) -> object:
        rows = notices.listed(work, before, lists.PAGE)
        items = [notices.summary(row, caller.lang) | {"read": row.read} for row in rows]
        return {"items": items, "next": rows[-1].id if len(rows) == lists.PAGE else None}

    return caller.read(answer)


@router.post("/inbox/read")
def mark_read(caller: Writer, form: Read) -> Response:
    return caller.write(lambda work: notices.mark_read(work, form.through))


@router.post("/imports")
def import_ledger(caller: Writer, form: Ledger) -> Response:
    """Load a ledger, all or nothing. With `dry_run`, only say what would happen."""
    options = importing.Options(**form.model_dump(exclude={"file"}))
    return caller.write(
        lambda work: importing.run(work, form.file.content, form.file.name, options).summary(caller.lang)
    )


@router.get("/exports/{what}.{kind}", response_class=Response)
def export(
    caller: Reader,
    what: exporting.What,
    kind: Literal["xlsx", "csv"],
    year: Annotated[int | None, Query(ge=1900, le=2200)] = None,
) -> Response:
    def written(work: Work) -> tuple[str, bytes, str]:
        exporting.write(work, what, kind, caller.lang, out := io.BytesIO(), year=year)
        return f"{what}.{kind}", out.getvalue(), "application/octet-stream"

    return caller.download(written)


@router.get("/products")
def product_list(caller: Reader, before: Before = None) -> Response:
    def answer(work: Work) -> object:
        rows = products.listed(work, before)
        return {
            "items": [products.summary(row) for row in rows],
            "next": rows[-1].id if len(rows) == products.PAGE else None,
        }

    return caller.read(answer)


@router.post("/products")
def record_test(caller: Writer, form: products.Test) -> Response:
    """Record and judge the test of an anchor, chain, rope or other product."""
    return caller.write(lambda work: products.get(work, products.record(work, form)).summary(caller.lang))


@router.get("/products/{product_id}")
def product(caller: Reader, product_id: Id) -> Response:
    return caller.read(lambda work: products.get(work, product_id).summary(caller.lang))


@router.post("/products/{product_id}/issue", **giving(shapes.Paper))
def issue_product(caller: Writer, product_id: Id, form: products.Signing) -> Response:
    return caller.write(
        lambda work: products.issue(work, product_id, form).model_dump(include=set(shapes.Paper.model_fields))
    )


@router.post("/products/{product_id}/withdraw")
def withdraw_product(caller: Writer, product_id: Id, form: products.Withdrawal) -> Response:
    return caller.write(lambda work: products.withdraw(work, product_id, form))


@router.get("/products/{product_id}/certificate.pdf", response_class=Response)
def product_certificate(caller: Reader, product_id: Id) -> Response:
    return caller.download(lambda work: products.certificate(work, product_id, caller.lang))
