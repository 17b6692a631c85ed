"""Tests of the products that chapter 8 certifies. A record names its kind, as in `product = "chain"`."""

from collections.abc import Mapping
from typing import Any

from shipsurvey.calculations.core import Report
from shipsurvey.calculations.rulebooks.equipment.products.books import PRODUCTS
from shipsurvey.calculations.rulebooks.equipment.products.citations import Citation, cited
from shipsurvey.calculations.rulebooks.equipment.products.common import BOOK, MakerInputs
from shipsurvey.errors import InputError
from shipsurvey.reading.fields import fold
from shipsurvey.reading.validation import nearest

__all__ = ["PRODUCTS", "Citation", "cited", "identity", "judge", "kind_of"]


def kind_of(record: Mapping[str, Any]) -> str:
    """The key of PRODUCTS that a record names."""
    if str(record.get("rulebook") or BOOK).strip().lower() != BOOK:
        raise InputError(f"rulebook：产品试验只按 {BOOK} 判定", f"rulebook: product tests are judged to {BOOK} only")
    kind = fold(str(record.get("product") or ""))
    if kind not in PRODUCTS:
        hint, known = nearest(kind, PRODUCTS), ", ".join(PRODUCTS)
        raise InputError(f"product：应为 {known} 之一{hint.zh}", f"product: must be one of {known}{hint.en}")
    return kind


def judge(record: Mapping[str, Any]) -> Report:
    return PRODUCTS[kind_of(record)].evaluate(record)


def identity(record: Mapping[str, Any]) -> dict[str, str]:
    """What tells one tested product from another. Refuses a record without its maker or serial number."""
    kind = kind_of(record)
    maker: MakerInputs = vars(PRODUCTS[kind].parse(record))["maker"]
    for field in ("manufacturer", "serial_no"):
        if not maker.has(field):
            raise InputError(f"maker.{field}：必须填写", f"maker.{field}: is required")
    serial = maker.serial_no.strip()
    return {"kind": kind, "maker": maker.manufacturer.strip(), "serial": serial, "test_no": maker.test_no or serial}
