"""Tests of anchors, chains, ropes and the like, and their certificates. A test is never changed, only done again."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from sqlalchemy import insert, select, update

from shipsurvey.calculations import Report, gate
from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.report import shown
from shipsurvey.domain import events as ev
from shipsurvey.domain.dates import Day
from shipsurvey.domain.regime import unknown
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.errors import Forbidden, InputError, NotFound, Refused
from shipsurvey.persistence import blobs
from shipsurvey.persistence import tables as t
from shipsurvey.persistence.tables import Record
from shipsurvey.reading import identifiers, structured
from shipsurvey.services.actors import STAFF
from shipsurvey.services.certificates import results, signatures
from shipsurvey.services.certificates.downloads import Download
from shipsurvey.services.forms import Form, Line, Prose, Reasons, field
from shipsurvey.services.people import offices
from shipsurvey.services.surveys import evidence
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

if TYPE_CHECKING:
    from shipsurvey.calculations.rulebooks.equipment.products import Citation

PAGE = 50
_PAPER = (t.papers.c.number, t.papers.c.token, t.papers.c.file_zh, t.papers.c.file_en)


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
    row: Record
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
        raise unknown("product", kind, list(kinds()))
    return kinds()[kind]


def result(row: Record) -> results.Product:
    return results.Product.of(row, **row.about)


def record(work: Work, test: Test) -> int:
    """A failed test is kept too."""
    from shipsurvey.calculations.rulebooks.equipment import products

    work.actor.require("surveyor")
    if (day := test.on or work.today) > work.today:
        raise InputError(f"on：不能晚于今天（{work.today}）", f"on: cannot be after today, {work.today}")
    stored = json.dumps(test.record, default=str).encode()
    given = structured.parse(stored, "record.json")
    report, kind = products.judge(given), products.kind_of(given)
    tested = vars(vars(kind_named(kind).parse(given))["maker"]).get("test_date")
    if tested and tested > day:
        raise InputError(f"maker.test_date：不能晚于 {day}", f"maker.test_date: cannot be after {day}")
    row = insert(t.products).values(
        office_id=offices.acting_office(work).id,
        kind=kind,
        tested_on=day,
        surveyor={"id": work.actor.id, "name": work.actor.name},
        about={name: words.replace("\0", "") for name, words in products.identity(given).items()},
        verdict=report.verdict,
        record=blobs.put(work.connection, stored),
        report=blobs.put(work.connection, report.model_dump_json().encode()),
    )
    return int(work.connection.execute(row.returning(t.products.c.id)).scalar_one())


def listed(work: Work, before: int | None = None) -> Sequence[Record]:
    """Newest first."""
    query = select(t.products, *_PAPER).outerjoin(t.papers).where(t.products.c.office_id.in_(offices.scope(work)))
    query = query.where(t.products.c.id < min(before or 2**31 - 1, 2**31 - 1))
    return work.connection.execute(query.order_by(t.products.c.id.desc()).limit(PAGE)).all()


def get(work: Work, product_id: int, *, writing: bool = False) -> Product:
    if writing:
        work.connection.execute(select(t.products.c.id).filter_by(id=product_id).with_for_update())
    row = work.connection.execute(
        select(t.products, *_PAPER).outerjoin(t.papers).where(t.products.c.id == product_id)
    ).first()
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
    numbered = {"number": signatures.next_number(work, office), "version": 1, "token": signatures.new_token()}
    paper = ev.Paper.model_validate({**numbered, "kind": "full", "office_id": office.id, "issuer": work.actor.person})
    title = Text("船用产品证书（{}）", "Product Certificate: {}").format(product.title)
    document = product_papers.certificate(
        title,
        paper,
        product.report,
        row._asdict() | signing.model_dump(),
        work.today,
        signatures.address(work, paper.token),
    )
    files = signatures.store(work, office, document)
    public = {"title": [title.zh, title.en], "name": row.about["serial"], "record": row.record, "latest_version": 1}
    public |= {"registration_no": None, "valid_until": None, "endorsements": [], "stated": _stated(product.report)}
    stored = {
        "kind": "product",
        "product_id": row.id,
        "rulebook": EQUIPMENT.id,
        "office_id": office.id,
        "state": "current",
    }
    work.connection.execute(
        insert(t.papers).values(
            **numbered, **stored, issued_on=work.today, public=public, file_zh=files["zh"], file_en=files["en"]
        )
    )
    return paper.model_copy(update={"files": files})


def _stated(report: Report) -> list[list[str]]:
    return [[value.label.zh, value.label.en, value.wording.zh, value.wording.en] for value in report.certified]


def withdraw(work: Work, product_id: int, withdrawal: Withdrawal) -> None:
    product = get(work, product_id, writing=True)
    work.actor.require("issuer")
    if product.row.withdrawn_on:
        raise Refused("已经撤销", "it has been withdrawn already")
    because = f"{withdrawal.reason} ({work.actor.login})"
    work.connection.execute(
        update(t.products).filter_by(id=product_id).values(withdrawn_on=work.today, withdrawn_because=because)
    )
    work.connection.execute(update(t.papers).filter_by(product_id=product_id).values(state="void"))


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


def require_citations(work: Work, rulebook: str, particulars: Mapping[str, Any]) -> None:
    """A certificate of this register that a vessel's equipment cites must be in force, and be for what is fitted."""
    if rulebook != EQUIPMENT.id:
        return
    from shipsurvey.calculations.rulebooks.equipment.products import cited

    for citation in (each for each in cited(particulars) if not each.outside):
        query = select(t.products).join(t.papers).where(t.papers.c.number == identifiers.key(citation.number))
        if fault := _fault(work, work.connection.execute(query).first(), citation):
            raise InputError(
                f"{citation.field}：证书 {citation.number} {fault.zh}",
                f"{citation.field}: certificate {citation.number} {fault.en}",
            )


def _fault(work: Work, row: Record | None, citation: "Citation") -> Text | None:
    if row is None:
        return Text(
            "不在本登记簿中；其他机构的证书请注明为外来证书", "is not in this register; mark another body's as outside"
        )
    if row.withdrawn_on:
        return Text("已被撤销", "has been withdrawn")
    if row.kind not in citation.kinds:
        return Text("是{}的证书", "is for another kind of product: {}").format(kind_named(row.kind).title.lower())
    values = Report.model_validate_json(blobs.get(work.connection, row.report)).values
    for name, claim in citation.claims.items():
        stated = values.get(name)
        if stated != claim:
            return Text("载明 {} 为 {}，不是 {}", "gives {} as {}, not {}").format(name, shown(stated), shown(claim))
    return None
