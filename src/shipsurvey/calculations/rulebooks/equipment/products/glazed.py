"""What side scuttles (section 8) and windows (section 9) share. Their clauses run in parallel, 8xx beside 9xx."""

import math
from typing import Annotated, ClassVar, Literal, NamedTuple

from pydantic import Field

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    Section,
    Subject,
    at_least,
    check,
    deciding,
    given,
    holds,
    included,
    optional,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.products.common import Certificate, Maker, one_of
from shipsurvey.calculations.shared.common import Named, only_if
from shipsurvey.text import Text

Metal = Literal["copper_alloy", "steel", "aluminium"]
METALS = {
    "copper_alloy": Text("铜合金", "Copper alloy"),
    "steel": Text("钢或球墨铸铁", "Steel or nodular iron"),
    "aluminium": Text("铝合金", "Aluminium alloy"),
}
MOUNTINGS = {"bolted": Text("螺栓式", "Bolted"), "welded": Text("焊接式", "Welded")}
PARTS = {
    "main": Text("主要部件", "Main part"),
    "bolt": Text("活节螺栓或销", "Swing bolt or pin"),
    "nut": Text("螺母", "Nut"),
}

# Tensile strength in MPa and elongation in %: Tables 4.8.23, 4.8.24, 4.8.30 and 4.8.31.
_HEAVY = {"main": (180, 10), "bolt": (350, 15), "nut": (250, 14)}
_LIGHT = {"main": (140, 3), "bolt": (250, 14), "nut": (180, 8)}
STRENGTHS = {
    "A": {"main": (300, 15), "bolt": (350, 20), "nut": (250, 14)},
    "B": _HEAVY,
    "C": _LIGHT,
    "E": _HEAVY,
    "F": _LIGHT,
}

MATERIALS = Reading(
    "8-804.1",
    "表 4.8.22 和 4.8.29 的合并单元格已错乱。按可确定者判定：螺栓式窗框用铜合金或铝合金，焊接式用钢或铝合金，"
    "铝合金窗框只配铝合金窗扇框，A 型不用铝合金。",
    "The merged cells of Tables 4.8.22 and 4.8.29 are scrambled. What is certain is applied: a bolted frame is of "
    "copper alloy or aluminium and its glass holder the same, a welded one of steel or aluminium; an aluminium frame "
    "takes aluminium parts; and type A has no aluminium.",
)


class Size(NamedTuple):
    pressure_kpa: float
    glass_mm: float
    obscured_mm: float | None
    fasteners: int
    deadlight_fasteners: int = 0


class Specimen(Named):
    part: Literal["main", "bolt", "nut"] = given("取自", "Taken from", choices=PARTS)
    tensile_mpa: float = given("抗拉强度", "Tensile strength", ge=10, le=3000)
    elongation_pct: float = given("伸长率", "Elongation", ge=0, le=100)


class GlazedInputs(Section):
    count: int = given("本批件数", "Pieces in the delivery", ge=1, le=10_000)
    hinged: bool = given("铰链式（可开）", "Hinged, not fixed")
    fire_resistant: bool = deciding("耐火型", "Fire resistant", False)
    mounting: Literal["bolted", "welded"] = given("安装方式", "Mounting", choices=MOUNTINGS)
    frame: Metal = given("主窗框材料", "Main frame", choices=METALS)
    glass_holder: Metal = given("窗扇框或压环材料", "Glass holder or retaining ring", choices=METALS)
    galvanised: bool = given("钢铁件已镀锌", "Iron and steel parts are galvanised")
    glass_mm: float = given("玻璃厚度", "Thickness of the glass", ge=2, le=100)
    obscured_inward: bool = given("磨砂面朝内", "Obscured glass, with that face inward")
    toughened: bool = given("钢化安全玻璃（ISO 21005 或等效）", "Toughened safety glass, to ISO 21005 or equal")
    glazing_sound: bool = given("玻璃对中，填料和垫料合格", "Glass is centred, with proper glazing and gaskets")
    fasteners: int = given(
        "窗扇框紧固件数（不计椭圆孔铰链）", "Fasteners of the glass holder, without slotted hinges", ge=0, le=40
    )
    castings_per_cast: list[Annotated[int, Field(ge=1, le=10_000)]] = given(
        "主要部件每炉（批）的件数", "Main parts in each cast or lot", min_length=1, max_length=100
    )
    specimens: list[Specimen] = given("拉伸试样", "Tensile specimens", max_length=300)
    material_certificate: str | None = optional(
        "免除拉伸试验所凭的证书", "Accepted certificate in place of tensile tests", max_length=100
    )
    pieces_water_tested: int = given("水密试验的件数", "Pieces tested for watertightness", ge=0, le=10_000)
    water_test_kpa: float = given("水密试验压力（装玻璃）", "Water test pressure, glazed", ge=0, le=2000)
    watertight: bool = given("水密试验无渗漏", "None of them leaked")
    strength_test_kpa: float = given("样品强度试验压力", "Strength test pressure of the prototype", ge=0, le=2000)
    fire_test_passed: bool = given(
        "耐火原型试验合格（ISO 5797）或持有认可的证书", "Fire tested to ISO 5797, or so certified"
    )

    @property
    def letter(self) -> str:
        return str(getattr(self, "type"))  # noqa: B009  Each kind declares its own letters.


class Glazed(Subject):
    """Members are declared with the side scuttles' clauses, and cite the windows' when they are worked for one."""

    section: ClassVar[int] = 8
    given: GlazedInputs
    certificate: Certificate = included()
    maker: Maker

    def size(self) -> Size:
        raise NotImplementedError

    def glass_finding(self) -> Finding:
        size = self.size()
        if not self.given.obscured_inward:
            return at_least(size.glass_mm, lambda: self.given.glass_mm)
        if size.obscured_mm is None:
            return Finding(
                "fail", note=Text("该尺寸不得采用磨砂面朝内的玻璃", "This size may not have obscured glass facing in")
            )
        return at_least(size.obscured_mm, lambda: self.given.glass_mm)

    @value("8-802", zh="类型", en="Type", covers=["8-801", "8-901", "8-902"], certified=True)
    def type(self) -> str:
        self.cite(f"8-{self.section}02")
        return self.given.letter

    @value("8-803", "mm", zh="玻璃厚度", en="Thickness of the glass", certified=True)
    def glass_mm(self) -> float:
        self.cite(f"8-{self.section}03")
        return self.given.glass_mm

    @value("8-805.1", zh="件数", en="Pieces", certified=True)
    def count(self) -> int:
        self.cite(f"8-{self.section}05.1")
        return self.given.count

    @value("8-807", zh="标记", en="Marking", covers=["8-907"], certified=True)
    def marking(self) -> str:
        self.cite(f"8-{self.section}07")
        return self.maker.stamp(f"RP{self.given.letter}")

    @check("8-803(2)", zh="玻璃安装和垫料", en="Glazing and gaskets")
    def glazing(self) -> Finding:
        self.cite(f"8-{self.section}03(2)")
        return holds(lambda: self.given.glazing_sound)

    @check("8-803(3)", zh="窗扇框紧固件数", en="Fasteners of the glass holder")
    def fasteners(self) -> Finding:
        self.cite(f"8-{self.section}03(3)")
        only_if(self.given.hinged)
        return at_least(self.size().fasteners, lambda: self.given.fasteners)

    def _metals(self, metals: list[str]) -> list[str]:
        self.cite(f"8-{self.section}04.1")
        return [metal for metal in metals if metal != "aluminium" or self.given.letter != "A"]

    @check("8-804.1", zh="主窗框材料", en="Material of the main frame", covers=["8-904.1"], readings=[MATERIALS])
    def frame(self) -> Finding:
        allowed = self._metals(["copper_alloy" if self.given.mounting == "bolted" else "steel", "aluminium"])
        return one_of(allowed, lambda: self.given.frame, METALS)

    @check("8-804.1", zh="窗扇框或压环材料", en="Material of the glass holder or ring")
    def glass_holder(self) -> Finding:
        allowed = self._metals(list(METALS) if self.given.frame == "steel" else [self.given.frame])
        return one_of(allowed, lambda: self.given.glass_holder, METALS)

    @check("8-804.3", zh="钢化安全玻璃", en="Toughened safety glass")
    def safety_glass(self) -> Finding:
        self.cite(f"8-{self.section}04.3")
        return holds(lambda: self.given.toughened)

    @check("8-804.4", zh="镀锌", en="Galvanising")
    def galvanising(self) -> Finding:
        self.cite(f"8-{self.section}04.4")
        if "steel" not in (self.given.frame, self.given.glass_holder):
            raise NotApplicable
        return holds(lambda: self.given.galvanised)

    def _specimens(self, part: str) -> int:
        return sum(specimen.part == part for specimen in self.given.specimens)

    @check("8-804.1", zh="主要部件的拉伸试样数", en="Tensile specimens of main parts", covers=["8-806", "8-906"])
    def main_specimens(self) -> Finding:
        self.cite(f"8-{self.section}04.1")
        if self.given.material_certificate:
            raise NotApplicable
        required = self.total("Σ ceil(n / 50)", (math.ceil(count / 50) for count in self.given.castings_per_cast))
        return at_least(required, lambda: self._specimens("main"))

    def has_closing_devices(self) -> bool:
        return self.given.hinged

    @check("8-804.2", zh="螺栓和螺母均有拉伸试样", en="Tensile specimens of both bolts and nuts")
    def closing_specimens(self) -> Finding:
        self.cite(f"8-{self.section}04.2")
        if self.given.material_certificate or not self.has_closing_devices():
            raise NotApplicable
        return at_least(1, lambda: min(self._specimens("bolt"), self._specimens("nut")))

    @check("8-805.1", zh="水密试验的件数", en="Pieces tested for watertightness")
    def water_sample(self) -> Finding:
        self.cite(f"8-{self.section}05.1")
        return at_least(self.compute("ceil(0.1 × n)", n=self.given.count), lambda: self.given.pieces_water_tested)

    @check("8-805.1", zh="无渗漏", en="No leak")
    def watertight(self) -> Finding:
        self.cite(f"8-{self.section}05.1")
        return holds(lambda: self.given.watertight)

    @check("8-805.3", zh="耐火试验", en="Fire test")
    def fire_test(self) -> Finding:
        self.cite(f"8-{self.section}05.3")
        only_if(self.given.fire_resistant)
        return holds(lambda: self.given.fire_test_passed)


class TensileTest(Subject):
    title = Text("拉伸试样", "Tensile specimen")
    each = "specimens"
    section: ClassVar[int] = 8
    given: GlazedInputs
    item: Specimen

    def applies(self) -> bool:
        return bool(self.number) or not self.given.material_certificate

    def _required(self) -> tuple[int, int]:
        self.cite(f"8-{self.section}04.1" if self.item.part == "main" else f"8-{self.section}04.2")
        return STRENGTHS[self.given.letter][self.item.part]

    @check("8-804.1", "MPa", zh="抗拉强度", en="Tensile strength")
    def tensile_strength(self) -> Finding:
        return at_least(self._required()[0], lambda: self.item.tensile_mpa)

    @check("8-804.1", "%", zh="伸长率", en="Elongation")
    def elongation(self) -> Finding:
        return at_least(self._required()[1], lambda: self.item.elongation_pct)
