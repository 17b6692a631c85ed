"""The product certificates that a vessel's equipment cites, checked against the register."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from shipsurvey import calculations
from shipsurvey.calculations import Report
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.errors import InputError
from shipsurvey.persistence import blobs, products
from shipsurvey.persistence.products import ProductTest
from shipsurvey.reading import identifiers
from shipsurvey.services.certificates.products import kind_named
from shipsurvey.services.work import Work
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations.rulebooks.equipment.products import Citation


def require_sound(work: Work, rulebook: str, particulars: Mapping[str, Any]) -> None:
    """A certificate of this register that a vessel's equipment cites must be in force, and be for what is fitted."""
    if rulebook != EQUIPMENT.id:
        return
    from shipsurvey.calculations.rulebooks.equipment.products import cited

    parsed = calculations.rulebook(rulebook).parse(particulars)
    for citation in (each for each in cited(parsed) if not each.outside):
        test = products.certified_as(work.connection, identifiers.key(citation.number))
        if fault := _fault(work, test, citation):
            raise InputError(
                f"{citation.field}：证书 {citation.number} {fault.zh}",
                f"{citation.field}: certificate {citation.number} {fault.en}",
            )


def _fault(work: Work, row: ProductTest | None, citation: "Citation") -> Text | None:
    if row is None:
        return Text(
            "不在本登记簿中；其他机构的证书请注明为外来证书", "is not in this register; mark another body's as outside"
        )
    if row.withdrawn_on:
        return Text("已被撤销", "has been withdrawn")
    if row.kind not in citation.kinds:
        return Text("是{}的证书", "is for another kind of product: {}").format(kind_named(row.kind).title.lower())
    return citation.mismatch(row.kind, Report.model_validate_json(blobs.get(work.connection, row.report)))
