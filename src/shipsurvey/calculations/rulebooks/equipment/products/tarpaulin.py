"""Hatch tarpaulins (chapter 8, section 7)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    OutOfScope,
    Reading,
    Section,
    Subject,
    at_least,
    check,
    given,
    holds,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker
from shipsurvey.text import Text

MASS_G_M2 = {"A": 650, "B": 490}
STRENGTH_KGF = {"A": 80, "B": 60}
CLOTHS = {"flax": Text("亚麻", "Flax"), "cotton": Text("棉", "Cotton"), "synthetic": Text("合成纤维", "Synthetic")}
PROOFINGS = {"tar": Text("沥青", "Tar"), "other": Text("油脂或化学品", "Grease or chemicals")}

STRENGTH = Reading(
    "8-706",
    "706 末句照抄 705 而称“质量”；85% 的折减按抗拉强度理解。",
    "The last sentence of 706 repeats 705 and speaks of mass. Its 85% is applied to the tensile strength.",
)


class TarpaulinInputs(Section):
    grade: Literal["A", "B"] = given("等级", "Grade")
    cloth: Literal["flax", "cotton", "synthetic"] = given("布料", "Cloth", choices=CLOTHS)
    proofing: Literal["tar", "other"] = given("防水剂", "Waterproofing", choices=PROOFINGS)
    count: int = given("件数", "Pieces", ge=1, le=10_000)
    mass_g_m2: float = given("防水处理前的单位面积质量", "Mass before proofing", ge=10, le=5000)
    warp_kgf: float = given("经向强度（30 × 200 mm 试样）", "Warp strength of a 30 × 200 mm strip", gt=0, le=500)
    weft_kgf: float = given("纬向强度（30 × 200 mm 试样）", "Weft strength of a 30 × 200 mm strip", gt=0, le=500)
    seams_accepted: bool = given("搭接、缝线和缝法经验船师同意", "The surveyor accepts the laps, thread and stitching")
    waterproof: bool = given("防水试验合格", "Passed the waterproofing test")
    folds_cleanly: bool = given("折叠后不粘连、不开裂", "Neither sticks nor cracks when folded")


class Tarpaulin(Subject):
    name = "tarpaulin"
    title = Text("舱口防水布", "Hatch tarpaulin")
    given: TarpaulinInputs
    certificate: Certificate = included()
    maker: Maker

    def _required(self, table: dict[str, int]) -> float:
        if self.given.cloth == "synthetic":
            raise OutOfScope(
                "合成纤维防水布按型式认可标准试验（指南 8-701），不在本规范之内",
                "A synthetic tarpaulin is tested to the type approval standard (Guidance, 8-701), not to these rules",
            )
        return self.compute("k × x", k=1 if self.given.proofing == "tar" else 0.85, x=table[self.given.grade])

    @value("8-702", zh="等级", en="Grade", certified=True)
    def grade(self) -> str:
        return self.given.grade

    @value("8-703", zh="布料", en="Cloth", covers=["8-701", "G8-701"], certified=True)
    def cloth(self) -> Text:
        return CLOTHS[self.given.cloth]

    @value("8-708", zh="件数", en="Pieces", certified=True)
    def count(self) -> int:
        return self.given.count

    @value("8-708", zh="标记", en="Marking", certified=True)
    def marking(self) -> str:
        return self.maker.stamp(self.maker.manufacturer, f"T{self.given.grade}")

    @check("8-705", "g/m²", zh="单位面积质量", en="Mass of the cloth")
    def mass(self) -> Finding:
        return at_least(self._required(MASS_G_M2), lambda: self.given.mass_g_m2)

    @check("8-706", "kgf", zh="经向强度", en="Warp strength", readings=[STRENGTH])
    def warp(self) -> Finding:
        return at_least(self._required(STRENGTH_KGF), lambda: self.given.warp_kgf)

    @check("8-706", "kgf", zh="纬向强度", en="Weft strength", readings=[STRENGTH])
    def weft(self) -> Finding:
        return at_least(self._required(STRENGTH_KGF), lambda: self.given.weft_kgf)

    @check("8-704", zh="缝制", en="Seams")
    def seams(self) -> Finding:
        return holds(lambda: self.given.seams_accepted)

    @check("8-707.2", zh="防水试验", en="Waterproofing test")
    def waterproofing(self) -> Finding:
        return holds(lambda: self.given.waterproof)

    @check("8-707.3", zh="折叠试验", en="Folding test")
    def folding(self) -> Finding:
        return holds(lambda: self.given.folds_cleanly)
