"""What the test records of all products share."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import cached_property
from typing import Any, Literal

from pydantic import create_model

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    NotApplicable,
    Reading,
    Rulebook,
    Section,
    Subject,
    check,
    given,
    holds,
    optional,
    value,
)
from shipsurvey.calculations.core.formula import settled, shown
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.text import Text

BOOK = EQUIPMENT.id

AnchorKind = Literal["stockless", "stocked", "high_holding", "super_high_holding"]
ANCHOR_KINDS = {
    "stockless": Text("无杆锚", "Stockless"),
    "stocked": Text("有杆锚", "Stocked"),
    "high_holding": Text("大抓力锚", "High holding power"),
    "super_high_holding": Text("超大抓力锚", "Super high holding power"),
}

ON_THE_LIMIT = Reading(
    "8-104.1",
    "译文常以“大于”“小于”表示“以上”“以下”；恰在限值上的结果按合格处理。",
    "The translation often has 'more than' and 'less than' for 'at least' and 'at most'. A result on a limit passes.",
)


def words(zh: str, en: str, max_length: int = 200) -> Any:
    """A text field that a certificate prints, and which a blank cannot satisfy."""
    return given(zh, en, min_length=1, max_length=max_length, pattern=r"\S")


class MakerInputs(Section):
    manufacturer: str = words("制造厂", "Manufacturer")
    purchaser: str | None = optional("订货方", "Purchaser", max_length=200)
    serial_no: str = words("产品编号或批号", "Serial or batch number", 60)
    test_date: date = given("试验日期", "Date of test", ge=date(1950, 1, 1), le=date(2200, 1, 1))
    test_no: str | None = optional(
        "试验编号（不同于产品编号时）", "Test number, if not the serial number", max_length=60
    )
    society_mark: str | None = optional("检验机构标记（非 KR 时）", "Mark of the society, if not KR", max_length=12)
    witnessed: bool = given("试验在交货前进行且验船师在场", "Tested before delivery, with a surveyor present")


def all_stated(subject: Subject) -> Finding:
    """A certificate with a gap in it must not pass."""
    certified = (subject.work(member) for member in subject.members().values() if member.certified)
    missing = dict.fromkeys(field for working in certified for field in working.finding.missing)
    if missing:
        return Finding("missing_input", required=True, missing=tuple(missing))
    return holds(lambda: True)


class Maker(Subject):
    name = "maker"
    title = Text("制造厂与试验", "Maker and test")
    given: MakerInputs

    @value("8-104.1", zh="制造厂", en="Manufacturer", certified=True)
    def manufacturer(self) -> str:
        return self.given.manufacturer

    @value("8-104.1", zh="订货方", en="Purchaser", certified=True)
    def purchaser(self) -> str:
        if not self.given.purchaser:
            raise NotApplicable
        return self.given.purchaser

    @value("8-104.1", zh="产品编号或批号", en="Serial or batch number", certified=True)
    def serial_no(self) -> str:
        return self.given.serial_no

    @value("8-106", zh="试验编号", en="Test number", certified=True)
    def test_no(self) -> str:
        return self.given.test_no or self.given.serial_no

    @value("8-104.1", zh="试验日期", en="Date of test", certified=True)
    def test_date(self) -> str:
        return self.given.test_date.isoformat()

    @check("8-104.1", zh="产品和试验可以识别", en="Product and test are identified")
    def identified(self) -> Finding:
        return all_stated(self)

    @check(
        "8-104.1", zh="交货前试验，验船师在场", en="Tested before delivery with a surveyor present", covers=["8-105.2"]
    )
    def witnessed(self) -> Finding:
        return holds(lambda: self.given.witnessed)

    @property
    def mark(self) -> str:
        return self.given.society_mark or "KR"

    def stamp(self, *parts: str, prefix: str = "") -> str:
        return " ".join(filter(None, (prefix, self.mark, *parts, self.test_no)))

    def offshore_stamp(self, grade: str, diameter_mm: float) -> str:
        """Offshore grades carry the maker's batch number in place of the test number."""
        return f"{self.mark}-{grade} {diameter_mm:g} {self.serial_no}"


class Certificate(Subject):
    """Included by the subject that holds a product's certified values."""

    @check("8-106", zh="证书所载内容齐全", en="Everything that the certificate states is given")
    def particulars(self) -> Finding:
        return all_stated(self.outermost)


class ProductBook(Rulebook):
    """The rules for one kind of product. Its records name the kind in a `product` key."""

    @cached_property
    def model(self) -> type[Section]:
        """A product is tested before it has a ship, so there is no `vessel`."""
        sections = Rulebook(self.id, self.title, self.vessel, self.subjects).model.model_fields
        fields: dict[str, Any] = {name: (f.annotation, f) for name, f in sections.items() if name != "vessel"}
        return create_model("TestRecord", __base__=Section, **fields)

    def parse(self, data: Mapping[str, Any]) -> Section:
        return super().parse({key: item for key, item in data.items() if key != "product"})


def book(title: Text, subjects: Iterable[type[Subject]], readings: Iterable[Reading] = ()) -> ProductBook:
    return ProductBook(BOOK, title, Section, [Maker, *subjects], [ON_THE_LIMIT, *readings])


def between(low: float, high: float, measured: Callable[[], Iterable[float]]) -> Finding:
    """Every measurement lies in a range. Reports the range and the spread of the measurements."""
    required = f"{shown(low)} – {shown(high)}"
    try:
        found = [settled(number) for number in measured()]
    except MissingInput as absent:
        return Finding("missing_input", required=required, missing=absent.fields)
    if not found:
        return Finding("fail", required=required, note=Text("没有测量值", "Nothing was measured"))
    least, most = min(found), max(found)
    actual = shown(least) if least == most else f"{shown(least)} – {shown(most)}"
    return holds(lambda: settled(low) <= least and most <= settled(high), required, actual)


def one_of(allowed: Iterable[str], found: Callable[[], str], wording: Mapping[str, Text] | None = None) -> Finding:
    names = {key: wording[key] if wording else Text.same(key) for key in allowed}
    required = Text.join(names.values(), " / ", " / ")
    try:
        key = found()
    except MissingInput as absent:
        return Finding("missing_input", required=required, missing=absent.fields)
    return holds(lambda: key in names, required, wording[key] if wording else key)
