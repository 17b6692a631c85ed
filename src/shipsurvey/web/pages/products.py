"""Product tests and their certificates."""

from typing import Any

from starlette.responses import Response

from shipsurvey.services.certificates import products
from shipsurvey.services.drafts import Content
from shipsurvey.services.forms import Form, Line
from shipsurvey.services.people import names
from shipsurvey.text import Text
from shipsurvey.web import links, rendering
from shipsurvey.web.pages.drafting import Drafting
from shipsurvey.web.pages.inbox import Older
from shipsurvey.web.pages.particulars import uploaded
from shipsurvey.web.pages.report_view import Working
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Kind(Form):
    kind: Line = "anchor"


@pages.get("/products")
def listed(visit: Visit) -> Response:
    rows = products.listed(visit.work, visit.query(Older).before)
    return visit.render("products", rows=rows, more=len(rows) == products.PAGE, kinds=products.kinds())


@pages.form("/products/new")
def new_test(visit: Visit) -> Response:
    visit.work.actor.require("surveyor")
    kind = visit.query(Kind).kind
    book = products.kind_named(kind)
    form = Drafting(visit, f"product/{kind}", book, lambda: Content(values={}))

    def record(given: dict[str, Any]) -> Response:
        product_id = products.record(visit.work, products.Test(record={"product": kind} | given))
        return visit.go(f"/products/{product_id}", Text("已记录试验", "The test is recorded"))

    def reset() -> Response:
        form.start_again()
        return visit.go(f"/products/new?kind={kind}")

    if visit.action == "upload":
        response = visit.attempt(lambda: record(uploaded(visit)))
    elif visit.action == "reset":
        response = visit.attempt(reset)
    else:
        response = form.respond(lambda: record(form.content.values))
    tabs = links.query_tabs("kind", {name: each.title for name, each in products.kinds().items()}, kind)
    return response or visit.render("new_product", tabs=tabs, form=form)


@pages.form("/products/{product_id:id}")
def product(visit: Visit, product_id: int) -> Response:
    work = visit.work
    found = products.get(work, product_id)

    def act() -> Response:
        if visit.action == "Withdrawal":
            products.withdraw(work, product_id, visit.sent(products.Withdrawal))
            return visit.go(f"/products/{product_id}", Text("已撤销", "Withdrawn"))
        products.issue(work, product_id, visit.sent(products.Signing))
        return visit.go(f"/products/{product_id}", Text("已签发产品证书", "The product certificate is issued"))

    may_withdraw = work.actor.has("issuer") and not found.row.withdrawn_on
    return visit.attempt(act) or visit.render(
        "product",
        product=found,
        withdrawn_because=names.in_note(work, found.row.withdrawn_because or ""),
        working=Working(found.report),
        may_withdraw=may_withdraw,
        may_issue=may_withdraw and not found.row.number and found.row.verdict == "pass",
        signing=visit.widgets(products.Signing, hide=[] if found.undecided else ["confirmed_by"]),
        withdrawal=visit.widgets(products.Withdrawal),
    )


@pages.get("/products/{product_id:id}/certificate.pdf")
def certificate(visit: Visit, product_id: int) -> Response:
    return rendering.download(*products.certificate(visit.work, product_id, visit.lang))


@pages.get("/products/{product_id:id}/report.pdf")
def report(visit: Visit, product_id: int) -> Response:
    return rendering.download(*products.report_pdf(visit.work, product_id, visit.lang))
