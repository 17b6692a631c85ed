"""Product tests and their certificates."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple, TypedDict

from sqlalchemy import Connection, func, insert, select, update

from shipsurvey.domain.events import Paper, Person
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import papers, products

_LARGEST_ID = 2**31 - 1
_WITH_PAPER = select(products, papers.c.number, papers.c.token, papers.c.file_zh, papers.c.file_en).outerjoin(papers)


class Witness(TypedDict):
    id: int
    name: str


class ProductTest(NamedTuple):
    """`record`, `report` and the files are digests of blobs. The last four are None until it has a certificate."""

    id: int
    office_id: int
    kind: str
    tested_on: date
    surveyor: Witness
    about: dict[str, str]
    verdict: str
    record: str
    report: str
    withdrawn_on: date | None
    withdrawn_because: str
    number: str | None
    token: str | None
    file_zh: str | None
    file_en: str | None


def get(connection: Connection, product_id: int) -> ProductTest | None:
    return first(ProductTest, connection.execute(_WITH_PAPER.where(products.c.id == product_id)))


def certified_as(connection: Connection, number: str) -> ProductTest | None:
    return first(ProductTest, connection.execute(_WITH_PAPER.where(papers.c.number == number)))


def newest(connection: Connection, office_ids: list[int], before: int | None, limit: int) -> list[ProductTest]:
    below = min(before or _LARGEST_ID, _LARGEST_ID)
    query = _WITH_PAPER.where(products.c.office_id.in_(office_ids), products.c.id < below)
    return every(ProductTest, connection.execute(query.order_by(products.c.id.desc()).limit(limit)))


def count_certificates(connection: Connection, office_ids: list[int], first_day: date, last_day: date) -> int:
    issued = (
        papers.c.product_id.is_not(None),
        papers.c.office_id.in_(office_ids),
        papers.c.issued_on.between(first_day, last_day),
    )
    return connection.execute(select(func.count()).select_from(papers).where(*issued)).scalar_one()


def lock(connection: Connection, product_id: int) -> None:
    connection.execute(select(products.c.id).filter_by(id=product_id).with_for_update())


def add(
    connection: Connection,
    *,
    office_id: int,
    kind: str,
    tested_on: date,
    surveyor: Person,
    about: Mapping[str, str],
    verdict: str,
    record: str,
    report: str,
) -> int:
    row = insert(products).values(
        office_id=office_id,
        kind=kind,
        tested_on=tested_on,
        surveyor=Witness(id=surveyor.id, name=surveyor.name),
        about=about,
        verdict=verdict,
        record=record,
        report=report,
    )
    return int(connection.execute(row.returning(products.c.id)).scalar_one())


def add_certificate(
    connection: Connection, product_id: int, paper: Paper, issued_on: date, public: Mapping[str, Any]
) -> None:
    """`public` is what its verification page may show."""
    row = insert(papers).values(
        token=paper.token,
        number=paper.number,
        version=paper.version,
        kind="product",
        product_id=product_id,
        rulebook=EQUIPMENT.id,
        office_id=paper.office_id,
        issued_on=issued_on,
        state="current",
        public=public,
        file_zh=paper.files["zh"],
        file_en=paper.files["en"],
    )
    connection.execute(row)


def withdraw(connection: Connection, product_id: int, on: date, because: str) -> None:
    """Its certificate, if it has one, becomes void."""
    connection.execute(update(products).filter_by(id=product_id).values(withdrawn_on=on, withdrawn_because=because))
    connection.execute(update(papers).filter_by(product_id=product_id).values(state="void"))
