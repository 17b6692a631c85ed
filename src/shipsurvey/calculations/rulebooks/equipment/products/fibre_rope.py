"""Fibre ropes (chapter 8, section 6)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    given,
    holds,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products.coils import CoilInputs, Diameter
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker, between, one_of
from shipsurvey.calculations.rulebooks.equipment.products.rope_tables import FIBRE_KN
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

Fibre = Literal[
    "manila",
    "vinylon_1",
    "vinylon_2",
    "polyethylene_1",
    "polyethylene_2",
    "polyester",
    "polypropylene_1",
    "polypropylene_2",
    "polyamide",
]
FIBRES = {
    "manila": Text("马尼拉麻", "Manila"),
    "vinylon_1": Text("维尼龙 1 级", "Vinylon, grade 1"),
    "vinylon_2": Text("维尼龙 2 级", "Vinylon, grade 2"),
    "polyethylene_1": Text("聚乙烯 1 级", "Polyethylene, grade 1"),
    "polyethylene_2": Text("聚乙烯 2 级", "Polyethylene, grade 2"),
    "polyester": Text("聚酯", "Polyester"),
    "polypropylene_1": Text("聚丙烯 1 级", "Polypropylene, grade 1"),
    "polypropylene_2": Text("聚丙烯 2 级", "Polypropylene, grade 2"),
    "polyamide": Text("聚酰胺", "Polyamide"),
}
STATES = {"dry": Text("干态", "Dry"), "wet": Text("湿态", "Wet")}

BETWEEN_ROWS = Reading(
    "8-607(4)",
    "表 4.8.18 未规定中间直径；按线性内插。负荷约随直径的平方增长，内插值偏于安全。",
    "Table 4.8.18 is silent on diameters between its rows. They are interpolated, which errs high, "
    "since the load grows about as the square of the diameter.",
)


class Sample(Named):
    diameters_mm: list[Diameter] = given(
        "5% 破断负荷下的实测直径", "Diameters under 5% of the breaking load", min_length=1, max_length=20
    )
    lay_mm: float = given("捻距", "Length of lay", gt=0, le=2000)
    length_mm: float = given("试样长度", "Length of the specimen", gt=0, le=20_000)
    state: Literal["dry", "wet"] = given("试验状态", "Tested", choices=STATES)
    soak_temperature_c: float = given("浸水温度", "Temperature of the water", ge=0, le=100)
    soak_min: float = given("浸水时间", "Time in the water", ge=0, le=10_000)
    breaking_load_kn: float = given("破断负荷", "Breaking load", gt=0, le=20_000)


class FibreRopeInputs(CoilInputs):
    fibre: Fibre = given("种类", "Kind", choices=FIBRES)
    strands: int = given("股数", "Number of strands", ge=1, le=48)
    coil_mass_kg: float = given("每卷质量", "Mass of each coil", gt=0, le=50_000)
    works_approved: bool = given("制造厂及工艺已获认可", "The works and its process are approved")
    pure_new_fibre: bool = given("纯纤维，无再生料", "One fibre throughout, none of it reclaimed")
    heat_set: bool = given("已热定型", "Heat set")
    samples: list[Sample] = given("试样", "Samples", max_length=200)


class _FibreRope(Subject):
    name = "fibre_rope"
    given: FibreRopeInputs


class FibreRope(_FibreRope):
    title = Text("纤维绳", "Fibre rope")
    certificate: Certificate = included()
    maker: Maker

    @value("8-602", zh="种类", en="Kind", covers=["8-601"], certified=True)
    def fibre(self) -> Text:
        return FIBRES[self.given.fibre]

    @value("8-606", "mm", zh="公称直径", en="Nominal diameter", certified=True)
    def diameter_mm(self) -> float:
        return self.given.diameter_mm

    @value("8-609", zh="卷数", en="Coils", certified=True)
    def coils(self) -> int:
        return self.given.coils

    @value("8-609", "m", zh="每卷长度", en="Length of each coil", certified=True)
    def coil_length_m(self) -> float:
        return self.given.coil_length_m

    @value("8-607(4)", "kN", zh="规定破断负荷", en="Breaking test load", certified=True)
    def breaking_load_kn(self) -> float:
        table = FIBRE_KN[self.given.fibre]
        load = self.read(table, self.given.diameter_mm)
        if self.given.diameter_mm in table.arguments:
            return load
        self.rests_on(BETWEEN_ROWS)
        return self.compute("ceil(F, 1)", F=load)

    @value("8-609", zh="铅封和标签上的标记", en="Marking, on the seal and label", certified=True)
    def marking(self) -> Text:
        maker, rope = self.maker, self.given
        size = f"{rope.diameter_mm:g} mm, {rope.coil_length_m:g} m, {rope.coil_mass_kg:g} kg"
        parts = (self.maker.stamp(), self.fibre, size, maker.serial_no, maker.manufacturer)
        return Text.join(part if isinstance(part, Text) else Text.same(part) for part in parts)

    @check("8-603", zh="制造厂及工艺已获认可", en="Works and process approved")
    def works(self) -> Finding:
        if self.given.fibre == "manila":
            raise NotApplicable
        return holds(lambda: self.given.works_approved)

    @check("8-604", zh="材料", en="Material")
    def material(self) -> Finding:
        return holds(lambda: self.given.pure_new_fibre)

    @check("8-605.1", zh="股数", en="Strands")
    def strands(self) -> Finding:
        return one_of(["3"] if self.given.fibre == "manila" else ["3", "8"], lambda: str(self.given.strands))

    @check("8-605.5", zh="热定型", en="Heat setting")
    def heat_setting(self) -> Finding:
        if self.given.fibre != "polyamide":
            raise NotApplicable
        return holds(lambda: self.given.heat_set)

    @check("8-608", zh="外观检查", en="Visual examination")
    def surface(self) -> Finding:
        return holds(lambda: self.given.sound)

    @check("8-607(1)", zh="取样数", en="Samples taken")
    def sampling(self) -> Finding:
        return self.given.sampling(lambda: len(self.given.samples))


class EachSample(_FibreRope):
    title = Text("试样", "Sample")
    each = "samples"
    item: Sample
    rope: FibreRope

    def _wet(self) -> bool:
        return self.given.fibre.startswith(("polyethylene", "polypropylene"))

    @check("8-606", "mm", zh="直径", en="Diameter")
    def diameter(self) -> Finding:
        d = self.given.diameter_mm
        return between(self.compute("0.97 × d", d=d), self.compute("1.03 × d", d=d), lambda: self.item.diameters_mm)

    @check("8-605.4", "mm", zh="捻距", en="Length of lay")
    def lay(self) -> Finding:
        limit = self.compute("k × d", k=3.5 if self.given.strands == 8 else 3.2, d=self.given.diameter_mm)
        return at_most(limit, lambda: self.item.lay_mm)

    @check("8-607(2)", "mm", zh="试样长度", en="Length of the specimen")
    def length(self) -> Finding:
        return at_least(self.compute("min(30 × d, 1000)", d=self.given.diameter_mm), lambda: self.item.length_mm)

    @check("8-607(3)", zh="试验状态", en="Wet or dry")
    def state(self) -> Finding:
        return one_of(["wet" if self._wet() else "dry"], lambda: self.item.state, STATES)

    @check("8-607(3)", "°C", zh="浸水温度", en="Temperature of the water")
    def soak_temperature(self) -> Finding:
        if not self._wet():
            raise NotApplicable
        return between(33, 37, lambda: [self.item.soak_temperature_c])

    @check("8-607(3)", "min", zh="浸水时间", en="Time in the water")
    def soak_time(self) -> Finding:
        if not self._wet():
            raise NotApplicable
        return at_least(30, lambda: self.item.soak_min)

    @check("8-607(4)", "kN", zh="破断负荷", en="Breaking load")
    def breaking_test(self) -> Finding:
        return at_least(self.rope.breaking_load_kn, lambda: self.item.breaking_load_kn)
