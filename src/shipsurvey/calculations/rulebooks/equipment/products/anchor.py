"""Anchors (chapter 8, section 3)."""

import math

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    holds,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products.anchor_inputs import (
    EXAMINATIONS,
    PROOF_KN,
    AnchorInputs,
    ProofTest,
)
from shipsurvey.calculations.rulebooks.equipment.products.common import (
    ANCHOR_KINDS,
    Certificate,
    Maker,
    between,
    one_of,
)
from shipsurvey.calculations.rulebooks.equipment.products.mechanical import STEELS, after_part_2, impact_set
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

CLEARANCE_MM = Bands("4.8.2", [0, 3000, 5000, 7000, math.inf], [3, 4, 6, 12], includes="upper")
PIN_PLAY_MM = Bands("4.8.3", [0, 57, math.inf], [0.5, 1.0], includes="upper")
HOLDING_POWER = {"high_holding": 2, "super_high_holding": 4}
PREFIX = {"high_holding": "H", "super_high_holding": "SH"}

PIN = Reading(
    "8-307.2(2)",
    "表 4.8.3 的“锚臂的直径”按卸扣销的直径理解。",
    "Table 4.8.3 is entered with the diameter of the shackle pin, where the text says that of the arm.",
)
DROP = Reading(
    "8-309.1",
    "方案 B 关于坠落试验的附注文意不清；凡有铸钢件的锚，两种方案均做坠落试验。",
    "The note on the drop test in programme B is garbled. Every anchor with cast parts is dropped, in both programmes.",
)
GENERAL_NDT = Reading(
    "8-309.5",
    "(1) 中的“超大抓力锚”为大抓力锚；超大抓力锚见 (2)。",
    "Item (1) is for ordinary and high holding power anchors; super high holding power ones have item (2).",
)


class _Anchor(Subject):
    name = "anchor"
    given: AnchorInputs


class Anchor(_Anchor):
    title = Text("锚", "Anchor")
    certificate: Certificate = included()
    maker: Maker

    @value("8-302", zh="种类代码", en="Code of its kind")
    def kind(self) -> str:
        return self.given.kind

    @value("8-302", zh="种类", en="Kind", certified=True)
    def designation(self) -> Text:
        return ANCHOR_KINDS[self.given.kind]

    @value("8-308.5", "kg", zh="质量（不含横杆）", en="Mass, without any stock", certified=True)
    def mass_kg(self) -> float:
        return self.given.mass_kg

    @value("8-308.5", "kg", zh="横杆质量", en="Mass of the stock", certified=True)
    def stock_mass_kg(self) -> float:
        only_if(self.given.kind == "stocked")
        return self.given.stock_mass_kg

    @value("8-309.3", "kN", zh="拉力试验负荷", en="Proof test load", certified=True)
    def proof_load_kn(self) -> float:
        mass = self.given.mass_kg
        if self.given.kind == "high_holding":
            mass = self.compute("4 × m / 3", m=mass)
        elif self.given.kind == "super_high_holding":
            mass = self.compute("2 × m", m=mass)
        return self.compute("ceil(F, 1)", F=self.read(PROOF_KN, mass))

    @value("8-309.1", zh="试验方案", en="Test programme", certified=True)
    def programme(self) -> str:
        return self.given.programme

    @value("8-311", zh="标记（锚杆和锚臂）", en="Marking, on shank and arm", certified=True)
    def marking(self) -> str:
        return f"{self.given.mass_kg:g} kg " + self.maker.stamp(prefix=PREFIX.get(self.given.kind, ""))

    @value("8-311.1", zh="横杆上的标记", en="Marking on the stock", certified=True)
    def stock_marking(self) -> str:
        return f"{self.stock_mass_kg:g} kg {self.maker.stamp()}"

    @check("8-304.1", zh="结构和形状", en="Design", covers=["8-301", "8-304.3", "8-304.4"])
    def design(self) -> Finding:
        return holds(lambda: self.given.design_approved)

    @check("8-303.1", zh="材料和热处理", en="Materials and heat treatment", covers=["8-305"])
    def materials(self) -> Finding:
        return holds(lambda: self.given.materials_certified)

    @check("G8-304", zh="抓力倍数", en="Holding power ratio", covers=["8-304.2"])
    def holding_power(self) -> Finding:
        only_if(self.given.kind in HOLDING_POWER)
        return at_least(HOLDING_POWER[self.given.kind], lambda: self.given.holding_power_ratio)

    @check("8-302(3)", "kg", zh="超大抓力锚的质量上限", en="Greatest mass of a super high holding power anchor")
    def mass_limit(self) -> Finding:
        only_if(self.given.kind == "super_high_holding")
        return at_most(1500, lambda: self.given.mass_kg)

    @check("8-308.1", "kg", zh="横杆质量", en="Mass of the stock")
    def stock_mass(self) -> Finding:
        only_if(self.given.kind == "stocked")
        return at_least(self.compute("m / 4", m=self.given.mass_kg), lambda: self.given.stock_mass_kg)

    @check("8-308.2", "kg", zh="锚头质量", en="Mass of the head")
    def head_mass(self) -> Finding:
        only_if(self.given.kind != "stocked")
        mass = self.given.mass_kg
        return at_least(
            self.compute("3 × m / 5", m=mass), lambda: self.compute("m − s", m=mass, s=self.given.shank_mass_kg)
        )

    @check("8-307.2(1)", "mm", zh="锚杆与卸扣的间隙", en="Clearance between shank and shackle")
    def shackle_clearance(self) -> Finding:
        return at_most(self.read(CLEARANCE_MM, self.given.mass_kg), lambda: self.given.shackle_clearance_mm)

    @check("8-307.2(2)", "mm", zh="卸扣销与销孔的直径差", en="Play of the shackle pin", readings=[PIN])
    def shackle_pin(self) -> Finding:
        pin = self.given.shackle_pin_mm
        return between(
            0, self.read(PIN_PLAY_MM, pin), lambda: [self.compute("D − d", D=self.given.shackle_hole_mm, d=pin)]
        )

    @check("8-307.2(3)", "mm", zh="锚冠销与销孔的长度差", en="End play of the trunnion pin")
    def head_pin(self) -> Finding:
        only_if(self.given.kind != "stocked")
        chamber = self.given.head_chamber_mm
        limit = self.compute("0.01 × L", L=chamber)
        return between(0, limit, lambda: [self.compute("L − l", L=chamber, l=self.given.head_pin_mm)])

    @check("8-307.2(4)", "°", zh="锚杆侧向倾角", en="Sideways movement of the shank")
    def shank_tilt(self) -> Finding:
        only_if(self.given.kind != "stocked")
        return at_most(3, lambda: self.given.shank_tilt_deg)


class Tests(_Anchor):
    title = Text("试验和检查", "Tests and examinations")

    def _cast(self) -> bool:
        return "cast" in self.given.parts

    def _impact_tested(self) -> bool:
        return self._cast() and (self.given.kind == "super_high_holding" or self.given.programme == "B")

    @check("8-309.1(2)", zh="试验方案适用于所用部件", en="The programme suits the parts")
    def programme_allowed(self) -> Finding:
        return one_of(["A", "B"] if set(self.given.parts) == {"cast"} else ["B"], lambda: self.given.programme)

    @check("8-309.2(1)", "m", zh="坠落高度", en="Height of the drop", readings=[DROP])
    def drop_height(self) -> Finding:
        only_if(self._cast())
        return at_least(4, lambda: self.given.drop_height_m)

    @check("8-309.2(1)", zh="坠落试验", en="Drop test")
    def drop_test(self) -> Finding:
        only_if(self._cast())
        return holds(lambda: self.given.drop_withstood)

    @check("8-309.2(2)", "kg", zh="锤重", en="Mass of the hammer")
    def hammer(self) -> Finding:
        only_if(self._cast() and self.given.programme == "A")
        return at_least(3, lambda: self.given.hammer_kg)

    @check("8-309.2(2)", zh="锤击试验", en="Hammering test")
    def hammering_test(self) -> Finding:
        only_if(self._cast() and self.given.programme == "A")
        return holds(lambda: self.given.hammering_withstood)

    @check("8-309.3(1)", zh="拉力试验的次数", en="Proof tests made")
    def proof_positions(self) -> Finding:
        if self.given.kind == "stocked":
            return at_least(1, lambda: len(self.given.proof_tests))
        self.note("锚头的每个位置各一次", "One for each position of the head")
        return at_least(2, lambda: len(self.given.proof_tests))

    @check("8-309.4", zh="外观检查", en="Visual examination", covers=["8-306", "8-312"])
    def surface(self) -> Finding:
        return holds(lambda: self.given.surface_sound)

    @check("8-309.5", zh="无损检测", en="Non-destructive examination", covers=["8-309.6"], readings=[GENERAL_NDT])
    def examination(self) -> Finding:
        extended = self.given.programme == "B"
        if extended:
            self.cite("8-309.6")
        thorough = self._cast() and (extended or self.given.kind == "super_high_holding")
        needed = {
            "feeders": self._cast(),
            "feeders_ultrasonic": thorough,
            "all_surfaces": thorough,
            "random_ultrasonic": self._cast() and extended,
            "weld_repairs": self.given.weld_repaired,
            "welds": "welded" in self.given.parts,
        }
        required = [name for name, wanted in needed.items() if wanted]
        only_if(bool(required))
        if lacking := [EXAMINATIONS[name] for name in required if name not in self.given.examinations]:
            self.note(f"缺少：{Text.join(lacking).zh}", f"Lacking: {Text.join(lacking).en}")
        return at_least(len(required), len(required) - len(lacking))

    @check("8-303.5(2)", "°C", zh="冲击试验温度", en="Impact test temperature")
    def impact_temperature(self) -> Finding:
        only_if(self._impact_tested())
        return at_most(0, lambda: self.given.impact_temperature_c)

    @check("8-303.5(2)", "J", zh="铸钢平均冲击功", en="Mean impact energy of the cast steel", covers=["8-310"])
    def impact(self) -> Finding:
        only_if(self._impact_tested())
        return after_part_2(impact_set(27, lambda: self.given.impacts_j, least_j=19), self.given.part_2_retest_report)

    @check("8-303.5(3)", "J", zh="锚卸扣平均冲击功", en="Mean impact energy of the shackle")
    def shackle_impact(self) -> Finding:
        only_if(self._cast() and self.given.kind == "super_high_holding")
        found = impact_set(STEELS["3"].impact.base_j, lambda: self.given.shackle_impacts_j)
        return after_part_2(found, self.given.part_2_retest_report)


class EachProofTest(_Anchor):
    title = Text("拉力试验", "Proof test")
    each = "proof_tests"
    item: ProofTest
    anchor: Anchor

    @check("8-309.3", "kN", zh="试验负荷", en="Load")
    def load(self) -> Finding:
        return at_least(self.anchor.proof_load_kn, lambda: self.item.load_kn)

    @check("8-309.3(1)", "mm", zh="标距的变化", en="Change of gauge length")
    def permanent_set(self) -> Finding:
        before = self.item.gauge_before_mm
        limit = self.compute("0.01 × l₀", l0=before)
        return at_most(limit, lambda: self.compute("abs(l − l₀)", l=self.item.gauge_after_mm, l0=before))

    @check("8-309.3(1)", zh="无缺陷", en="No defect")
    def sound(self) -> Finding:
        return holds(lambda: self.item.withstood)
