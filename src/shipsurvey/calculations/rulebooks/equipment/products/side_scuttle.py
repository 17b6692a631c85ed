"""Side scuttles (chapter 8, section 8)."""

from typing import Literal

from shipsurvey.calculations.core import Finding, OutOfScope, at_least, at_most, check, given, value
from shipsurvey.calculations.rulebooks.equipment.products import glazed
from shipsurvey.calculations.rulebooks.equipment.products.common import one_of
from shipsurvey.calculations.rulebooks.equipment.products.glazed import Size
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

# Tables 4.8.19 to 4.8.21, by nominal diameter in mm.
SIZES: dict[str, dict[float, Size]] = {
    "A": {
        200: Size(328, 10, 15, 2, 2),
        250: Size(302, 12, 19, 3, 2),
        300: Size(328, 15, None, 3, 3),
        350: Size(241, 15, None, 3, 3),
        400: Size(297, 19, None, 3, 3),
    },
    "B": {
        200: Size(210, 8, 12, 2, 2),
        250: Size(134, 8, 12, 3, 2),
        300: Size(146, 10, 15, 3, 3),
        350: Size(154, 12, 19, 3, 3),
        400: Size(118, 12, 19, 3, 3),
        450: Size(146, 15, None, 4, 3),
    },
    "C": {
        200: Size(118, 6, 10, 2),
        250: Size(75, 6, 10, 2),
        300: Size(93, 8, 12, 3),
        350: Size(68, 8, 12, 3),
        400: Size(82, 10, 15, 3),
        450: Size(65, 10, 15, 3),
    },
}
WATER_KPA = {"A": 150, "B": 75, "C": 35}  # Table 4.8.25
DEADLIGHT_WATER_KPA = {"A": 100, "B": 50}
STRENGTH_KPA = {"A": 240, "B": 120}  # Table 4.8.26


class SideScuttleInputs(glazed.GlazedInputs):
    type: Literal["A", "B", "C"] = given("类型", "Type")
    diameter_mm: float = given("公称直径", "Nominal diameter", ge=50, le=2000)
    deadlight: glazed.Metal = given("风暴盖材料", "Deadlight", choices=glazed.METALS)
    deadlight_fasteners: int = given("风暴盖紧固件数", "Fasteners of the deadlight", ge=0, le=40)
    deadlight_water_test_kpa: float = given(
        "水密试验压力（无玻璃，关风暴盖）", "Water test pressure, deadlight alone", ge=0, le=2000
    )
    deadlight_set_mm: float = given(
        "强度试验后风暴盖的永久变形", "Permanent set of the deadlight after the strength test", ge=0, le=200
    )


class SideScuttle(glazed.Glazed):
    name = "side_scuttle"
    title = Text("舷窗", "Side scuttle")
    given: SideScuttleInputs

    def size(self) -> Size:
        sizes, letter = SIZES[self.given.type], self.given.type
        if self.given.diameter_mm not in sizes:
            listed = ", ".join(map(str, sizes))
            raise OutOfScope(f"{letter} 型舷窗的公称直径只有 {listed} mm", f"Type {letter} is made only in {listed} mm")
        return sizes[self.given.diameter_mm]

    def has_closing_devices(self) -> bool:
        return self.given.type != "C" or self.given.hinged

    def _only_with_a_deadlight(self) -> None:
        only_if(self.given.type != "C")

    @value("8-803", "mm", zh="公称直径", en="Nominal diameter", certified=True)
    def diameter_mm(self) -> float:
        return self.given.diameter_mm

    @value("8-803(1)", "kPa", zh="最大许用压力", en="Greatest allowable pressure", certified=True)
    def allowable_pressure_kpa(self) -> float:
        return self.size().pressure_kpa

    @check("8-803", "m²", zh="开孔面积", en="Area of the opening")
    def area(self) -> Finding:
        return at_most(0.16, lambda: self.compute("π/4 × (d / 1000)²", d=self.given.diameter_mm))

    @check("8-803", "mm", zh="玻璃厚度", en="Thickness of the glass")
    def glass(self) -> Finding:
        return self.glass_finding()

    @check("8-803(3)", zh="风暴盖紧固件数", en="Fasteners of the deadlight")
    def deadlight_fasteners(self) -> Finding:
        self._only_with_a_deadlight()
        return at_least(self.size().deadlight_fasteners, lambda: self.given.deadlight_fasteners)

    @check("8-804.1", zh="风暴盖材料", en="Material of the deadlight")
    def deadlight(self) -> Finding:
        self._only_with_a_deadlight()
        light_alloy = self.given.type == "B" and self.given.glass_holder == "aluminium"
        return one_of(["aluminium" if light_alloy else "steel"], lambda: self.given.deadlight, glazed.METALS)

    @check("8-805.1", "kPa", zh="水密试验压力（装玻璃）", en="Water test pressure, glazed")
    def water_pressure(self) -> Finding:
        return at_least(WATER_KPA[self.given.type], lambda: self.given.water_test_kpa)

    @check("8-805.1", "kPa", zh="水密试验压力（风暴盖）", en="Water test pressure, deadlight alone")
    def deadlight_water_pressure(self) -> Finding:
        self._only_with_a_deadlight()
        return at_least(DEADLIGHT_WATER_KPA[self.given.type], lambda: self.given.deadlight_water_test_kpa)

    @check("8-805.2", "kPa", zh="强度试验压力", en="Strength test pressure")
    def strength_pressure(self) -> Finding:
        self._only_with_a_deadlight()
        return at_least(STRENGTH_KPA[self.given.type], lambda: self.given.strength_test_kpa)

    @check("8-805.2(3)", "mm", zh="风暴盖的永久变形", en="Permanent set of the deadlight")
    def deadlight_set(self) -> Finding:
        self._only_with_a_deadlight()
        return at_most(self.compute("0.01 × d", d=self.given.diameter_mm), lambda: self.given.deadlight_set_mm)


class Specimens(glazed.TensileTest):
    name = "side_scuttle"
    given: SideScuttleInputs
