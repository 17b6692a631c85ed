"""Steel wire ropes (chapter 8, section 5)."""

from collections import defaultdict
from collections.abc import Callable
from statistics import fmean
from typing import Literal

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    OutOfScope,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    deciding,
    given,
    holds,
    included,
    optional,
    value,
)
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.equipment.products.coils import CoilInputs, Diameter
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker, between
from shipsurvey.calculations.rulebooks.equipment.products.rope_tables import CONSTRUCTIONS, WIRE_KN
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

# The first row includes 0.20 mm itself, and the field refuses anything thinner.
SPREAD_MM = Bands("4.8.12", [0, 1.0, 2.24, 3.75, 4.5], [0.06, 0.08, 0.12, 0.14], includes="upper")
TWISTS = Bands("4.8.16", [0, 1.0, 2.24, 3.75, 4.5], [21, 20, 18, 17], includes="upper")

AT_10_MM = Reading(
    "8-504.2",
    "条文未规定直径恰为 10 mm 的偏差；取较严的 +7%。",
    "The clause is silent on a rope of exactly 10 mm. The stricter +7% is used.",
)


class Wire(Section):
    nominal_mm: float = given("公称直径", "Nominal diameter", ge=0.2, le=10)
    diameter_mm: float = given("实测直径", "Measured diameter", gt=0, le=10)
    breaking_n: float = given(
        "破断力（夹持处断裂时填复试值）", "Breaking force; the retest's, if it broke in a grip", gt=0, le=100_000
    )
    twists: int = given(
        "扭转次数（复试时填复试值）", "Twists to failure; the retest's, if there was one", ge=0, le=1000
    )
    twist_gauge_mm: float | None = deciding("扭转夹距（非 100d 时）", "Length twisted, if not 100 d", gt=0, le=2000)
    wrap_withstood: bool = given("缠绕 8 圈再松开未断", "Unbroken after eight turns on and off")

    def gauge_share(self) -> float:
        """The length that was twisted, over the standard 100 diameters. The twists required are in proportion."""
        return self.twist_gauge_mm / (100 * self.nominal_mm) if self.twist_gauge_mm else 1


class Sample(Named):
    diameters_mm: list[Diameter] = given(
        "距绳端 1.5 m 以外的实测直径", "Diameters 1.5 m or more from the ends", min_length=2, max_length=20
    )
    grip_distance_mm: float = given("夹距", "Distance between grips", gt=0, le=20_000)
    breaking_load_kn: float = given("破断负荷", "Breaking load", gt=0, le=50_000)
    broke_at_grip: bool = optional("在夹具处断裂", "It broke at a grip", False)
    retest_kn: float | None = optional("复试的破断负荷", "Breaking load of the retest", gt=0, le=50_000)
    wires: list[Wire] = given("单根钢丝试验", "Individual wires", max_length=60)


class WireRopeInputs(CoilInputs):
    construction: Literal["6x7", "6x12", "6x19", "6x24", "6x30", "6x37", "6xWS36"] = given("结构", "Construction")
    wire_grade_mpa: float = given("钢丝抗拉强度等级", "Tensile grade of the wires", ge=500, le=3000)
    fibre_core: bool = given("纤维芯", "Fibre core")
    specially_approved: bool = optional(
        "其他钢丝等级或钢芯已获特别认可", "Another wire grade or core is approved", False
    )
    made_as_required: bool = given(
        "线材、接头、镀锌、捻向和油脂符合 503", "Wire, joints, zinc, lay and grease are as 503 says"
    )
    samples: list[Sample] = given("试样", "Samples", max_length=200)


class _WireRope(Subject):
    name = "wire_rope"
    given: WireRopeInputs


class WireRope(_WireRope):
    title = Text("钢丝绳", "Steel wire rope")
    certificate: Certificate = included()
    maker: Maker

    @value("8-502", zh="结构", en="Construction", certified=True)
    def construction(self) -> str:
        return self.given.construction

    @value("8-504.2", "mm", zh="公称直径", en="Nominal diameter", certified=True)
    def diameter_mm(self) -> float:
        return self.given.diameter_mm

    @value("8-508", zh="卷数", en="Coils", certified=True)
    def coils(self) -> int:
        return self.given.coils

    @value("8-508", "m", zh="每卷长度", en="Length of each coil", certified=True)
    def coil_length_m(self) -> float:
        return self.given.coil_length_m

    @value("8-506.3", "kN", zh="规定破断负荷", en="Breaking test load", covers=["G8-506"], certified=True)
    def breaking_load_kn(self) -> float:
        d, made = self.given.diameter_mm, CONSTRUCTIONS[self.given.construction]
        if not self.given.specially_approved and self.given.wire_grade_mpa != 1470:
            raise OutOfScope(
                "第 8 章第 5 节只适用于 1470 MPa 的钢丝", "Section 5 of chapter 8 is for wire of 1470 MPa only"
            )
        if self.given.wire_grade_mpa == 1470 and (load := WIRE_KN[self.given.construction].get(d)):
            self.note(f"表 4.8.13，直径 {d:g} mm", f"Table 4.8.13 at {d:g} mm")
            return load
        self.cite("G8-506")
        strength = self.given.wire_grade_mpa
        return self.compute(
            "F = ceil(k × η × σ / 1000 × d², 1)", k=made.section_factor, η=made.lay_efficiency, σ=strength, d=d
        )

    @value("8-509", zh="铅封上的标记", en="Marking, on the lead seal", certified=True)
    def marking(self) -> str:
        return self.maker.stamp(self.given.construction)

    @check("8-501", zh="纤维芯，或经特别认可", en="Fibre core, or specially approved")
    def core(self) -> Finding:
        return holds(lambda: self.given.specially_approved or self.given.fibre_core)

    @check("8-503", zh="制造工艺", en="Manufacture")
    def manufacture(self) -> Finding:
        return holds(lambda: self.given.made_as_required)

    @check("8-508", zh="外观检查", en="Visual examination")
    def surface(self) -> Finding:
        return holds(lambda: self.given.sound)

    @check("8-506.1", zh="取样数", en="Samples taken", covers=["8-506.2", "8-507.1", "8-507.2"])
    def sampling(self) -> Finding:
        return self.given.sampling(lambda: len(self.given.samples))


class EachSample(_WireRope):
    title = Text("试样", "Sample")
    each = "samples"
    item: Sample
    rope: WireRope

    @check("8-504.2", "mm", zh="平均直径", en="Mean diameter")
    def diameter(self) -> Finding:
        d = self.given.diameter_mm
        if d == 10:
            self.rests_on(AT_10_MM)
        return between(
            d, self.compute("k × d", k=1.1 if d < 10 else 1.07, d=d), lambda: [fmean(self.item.diameters_mm)]
        )

    @check("8-506.3(2)", "mm", zh="夹距", en="Distance between grips")
    def grip_distance(self) -> Finding:
        d = self.given.diameter_mm
        required = 300 if d <= 6 else self.compute("min(max(600, 30 × d), 2000)", d=d)
        return at_least(required, lambda: self.item.grip_distance_mm)

    @check("8-506.3(2)", "kN", zh="破断负荷", en="Breaking load")
    def breaking_test(self) -> Finding:
        required = self.rope.breaking_load_kn
        first = at_least(required, lambda: self.item.breaking_load_kn)
        if first.outcome != "fail" or self.item.retest_kn is None:
            return first
        if not self.item.broke_at_grip:
            self.note("只有在夹具处断裂才可复试", "A retest is allowed only after a break at a grip")
            return first
        self.note("初试在夹具处断裂，按复试判定", "The first sample broke at a grip; judged on the retest")
        return at_least(required, self.item.retest_kn)

    @check("8-507.3", zh="单根钢丝的试样数", en="Wires tested")
    def wires_tested(self) -> Finding:
        return at_least(CONSTRUCTIONS[self.given.construction].wires_tested, lambda: len(self.item.wires))

    def _failures(self, count: Callable[[float, list[Wire]], int]) -> Finding:
        """Wires are compared with those of their own nominal size."""

        def total() -> int:
            sizes = defaultdict(list)
            for wire in self.item.wires:
                sizes[wire.nominal_mm].append(wire)
            return sum(count(nominal, wires) for nominal, wires in sizes.items())

        return at_most(CONSTRUCTIONS[self.given.construction].failures_allowed, total)

    @check("8-504.1", zh="直径超差的钢丝数", en="Wires outside the spread of diameter", covers=["8-507.4"])
    def wire_diameters(self) -> Finding:
        def outside(nominal: float, wires: list[Wire]) -> int:
            spread, sizes = self.read(SPREAD_MM, nominal), [wire.diameter_mm for wire in wires]
            return len(sizes) - max(sum(low <= size <= settled(low + spread) for size in sizes) for low in sizes)

        return self._failures(outside)

    @check("8-507.5(2)", zh="破断力偏离平均值 8% 以上的钢丝数", en="Wires more than 8% from the mean strength")
    def wire_strengths(self) -> Finding:
        def outside(nominal: float, wires: list[Wire]) -> int:
            mean = fmean(wire.breaking_n for wire in wires)
            return sum(settled(abs(wire.breaking_n - mean)) > settled(0.08 * mean) for wire in wires)

        return self._failures(outside)

    @check("8-507.5(3)", zh="扭转次数不足的钢丝数", en="Wires with too few twists")
    def wire_twists(self) -> Finding:
        def short(nominal: float, wires: list[Wire]) -> int:
            twists = self.read(TWISTS, nominal)
            return sum(wire.twists < settled(twists * wire.gauge_share()) for wire in wires)

        return self._failures(short)

    @check("8-507.5(4)", zh="缠绕试验中断裂的钢丝数", en="Wires broken by wrapping")
    def wire_wraps(self) -> Finding:
        return self._failures(lambda nominal, wires: sum(not wire.wrap_withstood for wire in wires))
