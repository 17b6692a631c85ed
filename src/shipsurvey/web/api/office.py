"""The desk, scheduling, ledgers and products."""

import io
from datetime import timedelta
from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.domain.dates import Day
from shipsurvey.reading.dates import Years
from shipsurvey.results import Done, Listed, Result, whole
from shipsurvey.services.certificates import products
from shipsurvey.services.certificates.results import Paper, Product, ProductInFull
from shipsurvey.services.fleet import lists
from shipsurvey.services.fleet.results import Desk, Due
from shipsurvey.services.forms import HALF_WIDTH, Code, Form, Line, Name, Upload, field
from shipsurvey.services.reminders import notices
from shipsurvey.services.reminders.results import Notice
from shipsurvey.services.spreadsheets import exporting, importing
from shipsurvey.services.spreadsheets.results import Imported
from shipsurvey.services.surveys import scheduling
from shipsurvey.services.surveys.results import BookedSurvey, SurveyInHand, Trip
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("office")
PageNumber = Annotated[int, Query(ge=1, le=lists.MAX_PAGES), HALF_WIDTH]
Before = Annotated[int | None, Query(ge=1, lt=2**63, description="The `next` of the page before."), HALF_WIDTH]
Within = Annotated[int, Query(ge=0, le=3650, description="Days ahead."), HALF_WIDTH]


class Ledger(Form):
    file: Upload = field("台账文件", "The ledger")
    rulebook: Code | None = field("台账适用的规则", "Rulebook of its vessels", None)
    as_of: Day | None = field("台账截至日期", "Day on which it was true", None)
    dry_run: bool = field("只预览", "Only say what would happen", False)
    mapping: dict[Line, Line] = field("各列的对应关系", "Fields, by the headings of their columns", {})
    save_mapping: bool = field("记住各列的对应关系", "Remember these columns", False)
    day_first: bool | None = field("日期是日在前", "In a date, the day is first", None)
    encoding: Code | None = field("文字编码", "A text file's code page, such as big5, cp949 or cp1252", None)
    years: Years | None = field("纪年", "With roc, 113/06/14 is in 2024", None)
    sheets: list[str] = field("要读取的工作表", "The sheets to read; by default every visible one", [])
    take_flagged: bool = field(
        "仍导入标为注销、失效、不合格或被隐藏、划去的行",
        "Take rows marked cancelled, stopped or failed, or hidden",
        False,
    )


class Read(Form):
    through: int = field("最后一条已读消息", "The last notice that was read", ge=1, lt=2**63)


@router.get("/desk", **giving(Desk))
def desk(caller: Reader) -> Response:
    """Certificates by status, and windows closing by month."""
    return caller.read(lambda work: lists.desk(work).result())


@router.get("/due", **giving(Listed[Due]))
def due(caller: Reader, within: Within = 90, page: PageNumber = 1) -> Response:
    """Windows and deadlines, soonest first."""

    def answer(work: Work) -> Result:
        found = lists.due_page(work, within, page)
        items = [lists.due_result(row, work.today) for row in found.rows]
        return Listed(items=items, next=page + 1 if found.more else None)

    return caller.read(answer)


@router.get("/surveys", **giving(Listed[SurveyInHand]))
def surveys(caller: Reader, page: PageNumber = 1) -> Response:
    """The surveys that the office has in hand, oldest first."""

    def answer(work: Work) -> Result:
        found = lists.surveys_in_hand(work, page)
        return Listed(items=[SurveyInHand.of(row) for row in found.rows], next=page + 1 if found.more else None)

    return caller.read(answer)


@router.get("/bookings", **giving(Listed[BookedSurvey]))
def bookings(
    caller: Reader, first: Day | None = None, days: Annotated[int, Query(ge=1, le=92), HALF_WIDTH] = 31
) -> Response:
    def answer(work: Work) -> Result:
        rows = scheduling.calendar(work, first or work.today, (first or work.today) + timedelta(days=days - 1))
        clashes = scheduling.clashing(rows)
        return whole([BookedSurvey.of(row, clash=(row.user_id, row.booked_on) in clashes) for row in rows])

    return caller.read(answer)


@router.get("/trips", **giving(Listed[Trip]))
def trips(caller: Reader, port: Name, within: Within = 180) -> Response:
    """A port's vessels, grouped so that the windows of each group overlap."""

    def answer(work: Work) -> Result:
        found = scheduling.trips(work, port, work.today + timedelta(days=within))
        return whole([Trip.of(trip) for trip in found])

    return caller.read(answer)


@router.get("/inbox", **giving(Listed[Notice]))
def inbox(caller: Reader, before: Before = None) -> Response:
    def answer(work: Work) -> Result:
        rows = notices.listed(work, before, lists.PAGE)
        items = [notices.result(row) for row in rows]
        return Listed(items=items, next=rows[-1].id if len(rows) == lists.PAGE else None)

    return caller.read(answer)


@router.post("/inbox/read", **giving(Done))
def mark_read(caller: Writer, form: Read) -> Response:
    return caller.write(lambda work: notices.mark_read(work, form.through))


@router.post("/imports", **giving(Imported))
def import_ledger(caller: Writer, form: Ledger) -> Response:
    """Load a ledger, all or nothing. With `dry_run`, only say what would happen."""
    options = importing.Options(**form.model_dump(exclude={"file"}))
    return caller.write(lambda work: importing.run(work, form.file.content, form.file.name, options).result())


@router.get("/exports/{what}.{kind}", response_class=Response)
def export(
    caller: Reader,
    what: exporting.What,
    kind: Literal["xlsx", "csv"],
    year: Annotated[int | None, Query(ge=1900, le=2200), HALF_WIDTH] = None,
) -> Response:
    def written(work: Work) -> tuple[str, bytes, str]:
        exporting.write(work, what, kind, caller.lang, out := io.BytesIO(), year=year)
        return f"{what}.{kind}", out.getvalue(), "application/octet-stream"

    return caller.download(written)


@router.get("/products", **giving(Listed[Product]))
def product_list(caller: Reader, before: Before = None) -> Response:
    def answer(work: Work) -> Result:
        rows = products.listed(work, before)
        following = rows[-1].id if len(rows) == products.PAGE else None
        return Listed(items=[products.result(row) for row in rows], next=following)

    return caller.read(answer)


@router.post("/products", **giving(ProductInFull))
def record_test(caller: Writer, form: products.Test) -> Response:
    """Record and judge the test of an anchor, chain, rope or other product."""
    return caller.write(lambda work: products.get(work, products.record(work, form)).result())


@router.get("/products/{product_id}", **giving(ProductInFull))
def product(caller: Reader, product_id: Id) -> Response:
    return caller.read(lambda work: products.get(work, product_id).result())


@router.post("/products/{product_id}/issue", **giving(Paper))
def issue_product(caller: Writer, product_id: Id, form: products.Signing) -> Response:
    return caller.write(lambda work: Paper.of(products.issue(work, product_id, form)))


@router.post("/products/{product_id}/withdraw", **giving(Done))
def withdraw_product(caller: Writer, product_id: Id, form: products.Withdrawal) -> Response:
    return caller.write(lambda work: products.withdraw(work, product_id, form))


@router.get("/products/{product_id}/certificate.pdf", response_class=Response)
def product_certificate(caller: Reader, product_id: Id) -> Response:
    return caller.download(lambda work: products.certificate(work, product_id, caller.lang))
