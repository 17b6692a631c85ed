"""Shackles, swivels and special links, for ships' chain (8-413) and offshore chain (Guidance, 8-401.2)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Subject,
    at_least,
    check,
    deciding,
    for_surveyor,
    given,
    holds,
    included,
    optional,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products import chain_loads, links, mechanical
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker, between, one_of, words
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

Grade = Literal["1", "2", "3", "R3", "R3S", "R4", "R4S", "R5"]
Kind = Literal["end_shackle", "joining_shackle", "kenter_shackle", "swivel", "enlarged_link", "end_link"]
KINDS = {
    "end_shackle": Text("末端卸扣", "End shackle"),
    "joining_shackle": Text("连接卸扣", "Joining shackle"),
    "kenter_shackle": Text("肯特卸扣", "Kenter shackle"),
    "swivel": Text("转环", "Swivel"),
    "enlarged_link": Text("加大链环", "Enlarged link"),
    "end_link": Text("末端链环", "End link"),
}
STEELS = {"1": ["2"], "2": ["2", "3"]}  # Table 4.8.5. Every other grade takes its own steel.


class Dimension(Named):
    is_diameter: bool = given("为直径", "It is a diameter")
    nominal_mm: float = given("公称值", "Nominal", gt=0, le=5000)
    measured_mm: float = given("拉力试验后的实测值", "Measured after the proof test", gt=0, le=5000)


class BreakingTest(links.Pull):
    retests: list[links.Pull] = optional("同批另取的两件", "Two further pieces of the batch", [], max_length=2)
    delivered: bool = deciding("试验件仍交付使用", "The tested piece is delivered for use", False)


class AccessoryInputs(links.SteelInputs):
    kind: Kind = given("种类", "Kind", choices=KINDS)
    grade: Grade = given("所配锚链的等级", "Grade of its chain")
    chain_diameter_mm: float = given("所配锚链的公称直径", "Nominal diameter of its chain", ge=5, le=210)
    steel_grade: Grade = given("铸钢或锻钢的等级", "Grade of the cast or forged steel")
    heat_no: str = words("炉号", "Heat number", 60)
    count: int = given("件数（同炉、同热处理）", "Pieces, of one heat and heat treatment", ge=1, le=1000)
    mass_kg: float = given("每件质量", "Mass of each", gt=0, le=20_000)
    proof_load_kn: float = given("拉力试验负荷", "Proof load applied", gt=0, le=100_000)
    proof_withstood: int = given("拉力试验合格的件数", "Pieces that withstood it", ge=0, le=1000)
    breaking_tests: list[BreakingTest] = given("破断试验", "Breaking tests", max_length=50)
    made_with_chain: bool = optional("与锚链一同制造和热处理", "Made and heat treated with the chain", False)
    breaking_test_waiver: str | None = optional(
        "免除破断试验的认可文号", "Approval to waive breaking tests", max_length=100
    )
    proven_strength_kn: float | None = deciding(
        "加大尺寸后经验证的破断强度", "Proven breaking strength of an oversized design", gt=0, le=200_000
    )
    crack_tested: bool = given("每件无损检测合格", "Every piece passed non-destructive testing")
    pieces_gauged: int = given("已测量的件数", "Pieces gauged", ge=0, le=1000)
    dimensions: list[Dimension] = given("尺寸", "Dimensions", min_length=1, max_length=200)
    mechanical_tests: list[mechanical.Specimens] = given("力学性能试验", "Mechanical tests", max_length=50)


class _Accessory(Subject):
    name = "accessory"
    given: AccessoryInputs

    @property
    def offshore(self) -> bool:
        return self.given.grade.startswith("R")

    def cite_if_offshore(self, clause: str) -> None:
        """The Guidance governs the offshore grades."""
        if self.offshore:
            self.cite(clause)

    def load(self, test: chain_loads.Test) -> float:
        self.cite_if_offshore("G8-401.2(10)")
        if self.offshore:
            return chain_loads.offshore_load_kn(self, test, self.given.grade, self.given.chain_diameter_mm)
        return chain_loads.load_kn(self, test, int(self.given.grade), self.given.chain_diameter_mm)

    def batches(self) -> int:
        size = 50 if self.given.kind == "kenter_shackle" and not self.offshore else 25
        return int(self.compute("ceil(n / s)", n=self.given.count, s=size))

    def exempt(self) -> bool:
        link = self.given.kind in ("enlarged_link", "end_link") and self.given.made_with_chain
        return not self.offshore and (link or bool(self.given.breaking_test_waiver))


class Accessory(_Accessory):
    title = Text("锚链附件", "Chain accessory")
    certificate: Certificate = included()
    maker: Maker

    @value("8-414.2", zh="种类", en="Kind", certified=True)
    def kind(self) -> Text:
        return KINDS[self.given.kind]

    @value("8-414.2", zh="等级", en="Grade", certified=True)
    def grade(self) -> str:
        return self.given.grade

    @value("8-414.2", "mm", zh="所配锚链的公称直径", en="Nominal diameter of its chain", certified=True)
    def chain_diameter_mm(self) -> float:
        return self.given.chain_diameter_mm

    @value("8-414.2", zh="件数", en="Pieces", certified=True)
    def count(self) -> int:
        return self.given.count

    @value("8-414.2", "kg", zh="每件质量", en="Mass of each", certified=True)
    def mass_kg(self) -> float:
        return self.given.mass_kg

    @value("8-414.2", zh="炉号", en="Heat number", certified=True)
    def heat_no(self) -> str:
        return self.given.heat_no

    @value("8-414.2", zh="化学成分", en="Chemical composition", certified=True)
    def chemical_composition(self) -> str:
        return self.given.chemical_composition

    @value("8-406", zh="热处理", en="Heat treatment", certified=True)
    def heat_treatment(self) -> Text:
        return links.HEAT_TREATMENTS[self.given.heat_treatment]

    @value("8-413.1", "kN", zh="拉力试验负荷", en="Proof test load", certified=True)
    def proof_load_kn(self) -> float:
        return self.load("proof")

    @value("8-413.2", "kN", zh="破断试验负荷", en="Breaking test load", certified=True)
    def breaking_load_kn(self) -> float:
        return self.load("breaking")

    @value("8-414.1", zh="标记（每件）", en="Marking, on each piece", certified=True)
    def marking(self) -> str:
        self.cite_if_offshore("G8-401.2(16)")
        if self.offshore:
            return self.maker.offshore_stamp(self.given.grade, self.given.chain_diameter_mm)
        return self.maker.stamp(f"G{self.given.grade}", f"{self.given.chain_diameter_mm:g}")

    @check("8-405.4", zh="制造厂及工艺已获认可", en="Works and process approved")
    def works(self) -> Finding:
        return holds(lambda: self.given.works_approved)

    @check("8-403.1", zh="钢材等级", en="Grade of steel")
    def steel(self) -> Finding:
        self.cite_if_offshore("G8-401.2(4)")
        return one_of(STEELS.get(self.given.grade, [self.given.grade]), lambda: self.given.steel_grade)

    @check("8-406.1", zh="热处理", en="Heat treatment")
    def heat_treated(self) -> Finding:
        self.cite_if_offshore("G8-401.2(7)")
        allowed = ["normalised"] if self.given.steel_grade == "2" else links.FULLY_TREATED
        return one_of(allowed, lambda: self.given.heat_treatment, links.HEAT_TREATMENTS)

    @check("8-407.1", zh="表面检查", en="Visual examination")
    def surface(self) -> Finding:
        return holds(lambda: self.given.surface_sound)

    @check("8-407.2", "mm", zh="打磨深度", en="Depth of grinding")
    def grinding(self) -> Finding:
        return links.grinding(self, self.given.chain_diameter_mm, self.given)

    @check("8-413.1", "kN", zh="拉力试验负荷", en="Proof load")
    def proof_test(self) -> Finding:
        return at_least(self.proof_load_kn, lambda: self.given.proof_load_kn)

    @check("8-413.1", zh="拉力试验合格的件数", en="Pieces that withstood the proof load")
    def proof_count(self) -> Finding:
        return at_least(self.given.count, lambda: self.given.proof_withstood)

    @check("8-413.2", zh="破断试验的取样数", en="Breaking samples taken")
    def breaking_samples(self) -> Finding:
        if not self.exempt():
            self.cite_if_offshore("G8-401.2(11)")
            return at_least(self.batches(), lambda: len(self.given.breaking_tests))
        if not (waiver := self.given.breaking_test_waiver):
            raise NotApplicable
        return for_surveyor(
            f"验船师须确认 {waiver}，以及同一设计已在认可试验中通过破断试验",
            f"A surveyor must confirm {waiver}, and that this design passed a breaking test when it was approved",
        )

    @check("8-413.2(4)", zh="无损检测", en="Non-destructive testing")
    def crack_test(self) -> Finding:
        self.cite_if_offshore("G8-401.2(14)")
        if not (self.offshore or self.given.breaking_test_waiver):
            raise NotApplicable
        return holds(lambda: self.given.crack_tested)

    @check("8-413.3", zh="力学性能试样组数", en="Sets of mechanical specimens")
    def mechanical_samples(self) -> Finding:
        self.cite_if_offshore("G8-401.2(13)")
        required = self.batches() if self.offshore else 1
        return at_least(required, lambda: len(self.given.mechanical_tests))

    @check("G8-401.2(9)", zh="测量的件数", en="Pieces gauged")
    def pieces_gauged(self) -> Finding:
        if not self.offshore:
            raise NotApplicable
        return at_least(self.batches(), lambda: self.given.pieces_gauged)


class EachBreakingTest(_Accessory):
    title = Text("破断试验", "Breaking test")
    each = "breaking_tests"
    item: BreakingTest
    accessory: Accessory

    def applies(self) -> bool:
        return bool(self.number) or not self.exempt()

    def _oversized(self) -> bool:
        """Whether a tested piece is so much stronger than its chain that it may still be used."""
        stronger_steel = (self.given.grade, self.given.steel_grade) == ("2", "3")
        needed = self.compute("1.4 × F", F=self.accessory.breaking_load_kn)
        return stronger_steel or at_least(needed, self.given.proven_strength_kn or 0).outcome == "pass"

    @check("8-413.2", "kN", zh="承受破断负荷", en="Holds the breaking load")
    def withstood(self) -> Finding:
        required = self.accessory.breaking_load_kn
        self.cite_if_offshore("G8-401.2(11)")
        result = self.item.result(required, timed=self.offshore)
        if result is None:
            self.note("负荷或保持时间不足", "The load or the time fell short")
        elif not result and self.offshore and self._oversized():
            self.note("加大尺寸的海上设施附件不得复试", "An oversized offshore accessory may not be retested")
        elif not result:
            self.note("试样不合格；同批另取的两件须均合格", "It failed; two further pieces must both pass")
            result = [pull.result(required, timed=self.offshore) for pull in self.item.retests] == [True, True]
        return holds(lambda: bool(result), required, self.item.load_kn)

    @check("8-413.2(3)", zh="试验件可交付使用", en="The tested piece may be used")
    def reuse(self) -> Finding:
        if not self.item.delivered:
            raise NotApplicable
        self.cite_if_offshore("G8-401.2(11)")
        return holds(lambda: self.item.withstood and self._oversized())


class EachDimension(_Accessory):
    title = Text("尺寸", "Dimension")
    each = "dimensions"
    item: Dimension

    @check("8-410.2", "mm", zh="尺寸公差", en="Tolerance")
    def tolerance(self) -> Finding:
        low, high = (1, 1.05) if self.item.is_diameter else (0.975, 1.025)
        limits = (self.compute("k × x", k=k, x=self.item.nominal_mm) for k in (low, high))
        return between(next(limits), next(limits), lambda: [self.item.measured_mm])


class Mechanical(_Accessory, mechanical.MechanicalTest):
    retest_specimens = 6

    @property
    def grade(self) -> str:
        return self.given.steel_grade

    def places(self) -> tuple[mechanical.Place, ...]:
        return ("base",)
