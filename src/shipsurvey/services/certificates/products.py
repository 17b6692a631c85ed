"""Tests of anchors, chains, ropes and the like, and their certificates. A test is never changed, only done again."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from shipsurvey.calculations import Report, gate
from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.inputs import with_labels
from shipsurvey.domain import events as ev
from shipsurvey.domain.dates import Day
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.errors import Forbidden, InputError, NotFound, Refused
from shipsurvey.persistence import blobs, products
from shipsurvey.persistence.products import ProductTest
from shipsurvey.reading import structured
from shipsurvey.services.actors import STAFF
from shipsurvey.services.certificates import results, signatures
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.forms import Form, Line, Prose, Reasons, field
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import evidence
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

PAGE = 50


class Test(Form):
    record: dict[str, Any] = field("试验记录", "The test record")
    on: Day | None = field("日期（默认为今天）", "Day; today if left out", None)


class Signing(Form):
    confirmed_by: Line = field(
        "待确认项目所依据的文件", "The document that settles the checks left to the surveyor", ""
    )
    remarks: Prose = field("记事（印在证书上）", "Remarks to print on it", "")


class Withdrawal(Form):
    reason: Reasons = field("撤销理由", "Why it is withdrawn")


@dataclass(frozen=True)
class Product:
    row: ProductTest
    report: Report

    @property
    def title(self) -> Text:
        return kind_named(self.row.kind).title

    @property
    def undecided(self) -> list[str]:
        return [name for name, check in self.report.checks.items() if check.outcome == "surveyor"]

    def result(self) -> results.ProductInFull:
        return results.ProductInFull.of(self.row, **self.row.about, report=self.report.result())


def kinds() -> Mapping[str, Rulebook]:
    from shipsurvey.calculations.rulebooks.equipment.products import PRODUCTS

    return PRODUCTS


def kind_named(kind: str) -> Rulebook:
    if kind not in kinds():
        raise unknown(Text("产品种类", "product"), kind, list(kinds()))
    return kinds()[kind]


def result(row: ProductTest) -> results.Product:
    return results.Product.of(row, **row.about)


def record(work: Work, test: Test) -> int:
    """A failed test is kept too."""
    from shipsurvey.calculations.rulebooks.equipment.products import identity, judge, kind_of

    work.actor.require("surveyor")
    if (day := test.on or work.today) > work.today:
        raise InputError(f"日期：不能晚于今天（{work.today}）", f"on: cannot be after today, {work.today}")
    stored = json.dumps(test.record, default=str).encode()
    given = structured.parse(stored, "record.json")
    report, kind = judge(given), kind_of(given)
    try:
        about = identity(given)
    except InputError as error:
        error.text = with_labels(error.text, kind_named(kind).model)
        raise
    tested = vars(vars(kind_named(kind).parse(given))["maker"]).get("test_date")
    if tested and tested > day:
        raise InputError(f"试验日期：不能晚于 {day}", f"maker.test_date: cannot be after {day}")
    return products.add(
        work.connection,
        office_id=offices.acting_office(work).id,
        kind=kind,
        tested_on=day,
        surveyor=work.actor.person,
        about={name: words.replace("\0", "") for name, words in about.items()},
        verdict=report.verdict,
        record=blobs.put(work.connection, stored),
        report=blobs.put(work.connection, report.model_dump_json().encode()),
    )


def listed(work: Work, before: int | None = None) -> list[ProductTest]:
    """Newest first."""
    return products.newest(work.connection, offices.scope(work), before, PAGE)


def get(work: Work, product_id: int, *, writing: bool = False) -> Product:
    if writing:
        products.lock(work.connection, product_id)
    row = products.get(work.connection, product_id)
    if not (row and work.actor.has(*STAFF) and work.actor.works_for(row.office_id)):
        raise NotFound("没有这项产品试验", "there is no such product test")
    return Product(row, Report.model_validate_json(blobs.get(work.connection, row.report)))


def issue(work: Work, product_id: int, signing: Signing) -> ev.Paper:
    from shipsurvey.documents import product_papers

    product = get(work, product_id, writing=True)
    row, office = product.row, work.offices[product.row.office_id]
    work.actor.require("issuer")
    if row.surveyor["id"] == work.actor.id:
        raise Forbidden(
            "见证试验的验船师不能签发其证书", "the surveyor who witnessed the test cannot sign its certificate"
        )
    if row.number or row.withdrawn_on:
        raise Refused("该试验已签发证书或已撤销", "this test has its certificate already, or has been withdrawn")
    # A figure that the test did not record cannot be vouched for from a document.
    confirmed = product.undecided if signing.confirmed_by else ()
    evidence.require_none([*gate.findings(product.report), *gate.unconfirmed(product.report, confirmed)])
    paper = ev.Paper(
        number=signatures.next_number(work, office),
        version=1,
        kind="full",
        token=signatures.new_token(),
        office_id=office.id,
        issuer=work.actor.person,
    )
    title = Text("船用产品证书（{}）", "Product Certificate: {}").format(product.title)
    document = product_papers.certificate(
        title,
        paper,
        product.report,
        row._asdict() | signing.model_dump(),
        work.today,
        signatures.address(work, paper.token),
    )
    paper = paper.model_copy(update={"files": signatures.store(work, office, document)})
    public = {"title": [title.zh, title.en], "name": row.about["serial"], "record": row.record, "latest_version": 1}
    public |= {"registration_no": None, "valid_until": None, "endorsements": [], "stated": _stated(product.report)}
    products.add_certificate(work.connection, row.id, paper, work.today, public)
    return paper


def _stated(report: Report) -> list[list[str]]:
    return [[value.label.zh, value.label.en, value.wording.zh, value.wording.en] for value in report.certified]


def withdraw(work: Work, product_id: int, withdrawal: Withdrawal) -> None:
    product = get(work, product_id, writing=True)
    work.actor.require("issuer")
    if product.row.withdrawn_on:
        raise Refused("已经撤销", "it has been withdrawn already")
    products.withdraw(work.connection, product_id, work.today, f"{withdrawal.reason} ({work.actor.login})")


def certificate(work: Work, product_id: int, lang: Lang) -> Download:
    if not (row := get(work, product_id).row).number:
        raise NotFound("尚未签发证书", "no certificate has been issued for this test")
    return Download(f"{row.number}-{lang}.pdf", blobs.get(work.connection, getattr(row, f"file_{lang}")))


def report_pdf(work: Work, product_id: int, lang: Lang) -> Download:
    from shipsurvey.documents import vessel_papers

    product = get(work, product_id)
    subject = f"{product.title.into(lang)} {product.row.about['serial']}"
    document = vessel_papers.calculation_report(product.report, subject, product.row.tested_on, EQUIPMENT.id)
    return Download(
        f"product-{product_id}-{lang}.pdf",
        document.pdf(lang, signatures.letterhead(work, work.offices[product.row.office_id])),
    )
