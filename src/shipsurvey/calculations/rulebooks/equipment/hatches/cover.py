"""A cover's load, allowable stresses and net scantlings (sections 1 to 4)."""

from shipsurvey.calculations.core import (
    Finding,
    OutOfScope,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    depends_on,
    for_surveyor,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.hatches import cover_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.hatches.inputs import HatchInputs
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

FROM_AFT = Reading(
    "2-107",
    "表 4.2.3 的 x 自尾端量起，因为较大的载荷在首部。首部四分之一的公式对位置 I、II 均适用；"
    "A、B-60 和 B-100 型按减小干舷计。",
    "In Table 4.2.3, x runs from the aft end, since the higher loads are forward. The formulae for the forward quarter "
    "span both positions. Types A, B-60 and B-100 count as reduced freeboards.",
)
READINGS = (FROM_AFT,)


def equal_to_steel(material: inputs.Material) -> Finding:
    if material == "aluminium":
        return for_surveyor(
            "公式适用于钢；验船师应确认其强度和刚度与钢质结构等同。",
            "The formulae are for steel; the surveyor must confirm equal strength and stiffness.",
        )
    return holds(lambda: True, inputs.MATERIALS["steel"], inputs.MATERIALS[material])


class HatchSubject(Subject):
    name = "hatches"
    vessel: Vessel
    given: HatchInputs


class CoverSubject(Subject):
    name = "hatches"
    each = "covers"
    vessel: Vessel
    given: HatchInputs
    item: inputs.Cover

    @property
    def analysed(self) -> bool:
        """A grillage cannot be worked as single beams (501.1)."""
        return self.item.has("analysis") or self.item.grillage


class Cover(CoverSubject):
    title = Text("舱口盖", "Hatch cover")

    @value("2-107", "kN/m²", zh="波浪载荷 P_W", en="Wave load P_W", covers=["2-401.2", "2-402.1"], readings=[FROM_AFT])
    def wave_load_kpa(self) -> float:
        cover = self.item
        length = self.vessel.freeboard_length_m
        station = self.compute("r = x/L_f", x=cover.x_m, L_f=length)
        if station >= 1:
            raise OutOfScope("舱口盖位于干舷船长之外（表 4.2.3）", "The cover lies forward of L_f (Table 4.2.3)")
        if station > 0.75:
            if length < 100:
                return self.compute("12.2 + L_f/9 × (5 × r − 2) + 3.6 × r", L_f=length, r=station)
            slope = 0.0726 if self.vessel.freeboard_type == "B" else 0.356
            return self.compute(
                "34.3 + (14.8 + a × (min(L_f, 340) − 100)) × (4 × r − 3)", a=slope, L_f=length, r=station
            )
        if length >= 100:
            return 34.3 if cover.position == "I" else 25.5
        return self.compute("14.9 + 0.195 × L_f" if cover.position == "I" else "11.3 + 0.142 × L_f", L_f=length)

    @value("2-105.1", "mm", zh="顶板和底板的腐蚀裕量", en="Corrosion addition of the plating", covers=["2-104"])
    def plate_addition_mm(self) -> float:
        if self.item.material != "steel":
            return 0.0
        if self.vessel.is_bulk_carrier:
            return 2.0
        if self.item.for_containers:
            return 1.0
        return 1.5 if self.item.bottom_plate else 2.0

    @value("2-105.1", "mm", zh="内部构件的腐蚀裕量", en="Corrosion addition of stiffeners and girders")
    def internal_addition_mm(self) -> float:
        if self.item.material != "steel" or not self.item.bottom_plate:
            return self.plate_addition_mm
        return 1.5 if self.vessel.is_bulk_carrier else 1.0

    @value("2-106", "N/mm²", zh="许用正应力 σ_a", en="Allowable normal stress σ_a")
    def allowable_normal_mpa(self) -> float:
        return self.compute("c × σ_y", c=0.68 if self.item.kind == "pontoon" else 0.8, σ_y=self.item.yield_mpa)

    @value("2-106", "N/mm²", zh="许用剪应力 τ_a", en="Allowable shear stress τ_a")
    def allowable_shear_mpa(self) -> float:
        return self.compute("c × σ_y", c=0.39 if self.item.kind == "pontoon" else 0.46, σ_y=self.item.yield_mpa)

    @check("2-103", zh="材料", en="Material")
    def material(self) -> Finding:
        return equal_to_steel(self.item.material)

    @check("2-202.7", "mm", zh="支承面宽度", en="Width of the bearing surface", covers=["2-802.2"])
    def bearing(self) -> Finding:
        if self.item.kind == "pontoon":
            self.cite("2-802.2")
            return at_least(75, lambda: self.item.bearing_mm)
        return at_least(65, lambda: self.item.bearing_mm)

    @check("2-802.1", "mm", zh="支承点处高度", en="Depth at the supports")
    def end_depth(self) -> Finding:
        only_if(self.item.kind == "pontoon")
        return at_least(self.compute("max(h/3, 150)", h=self.item.depth_mm), lambda: self.item.end_depth_mm)

    @check("2-201.1", zh="舱口围板已填写", en="Its coamings are entered")
    def coamings_entered(self) -> Finding:
        depends_on(self.item)
        return referred(
            holds(lambda: bool(self.given.coamings)),
            "hatches.coamings 为空：验船师应核对船级社免设围板的认可。",
            "hatches.coamings is empty: the surveyor must sight the society's consent to a flush hatch.",
        )

    @check("2-701", zh="箱型舱口盖的防水布已填写", en="A pontoon's tarpaulins are entered")
    def tarpaulins_entered(self) -> Finding:
        only_if(self.item.kind == "pontoon")
        return referred(
            holds(lambda: bool(self.given.tarpaulins)),
            "hatches.tarpaulins 为空：验船师应确认该舱口如何保持风雨密。",
            "hatches.tarpaulins is empty: the surveyor must confirm what keeps this hatch weathertight.",
        )

    @check("G2-702(1)", zh="非风雨密舱口所在甲板的高度", en="Height of a non-weathertight hatch", covers=["G2-702(2)"])
    def high_deck(self) -> Finding:
        only_if(self.item.kind == "non_weathertight")
        return holds(lambda: self.item.high_deck)

    @check("G2-702(1)", zh="非风雨密舱口盖仅用于集装箱船", en="Non-weathertight only on a container ship")
    def container_ship(self) -> Finding:
        only_if(self.item.kind == "non_weathertight")
        return holds(lambda: self.vessel.ship_type == "container")

    @check("G2-702(3)", "mm", zh="盖板之间的间隙", en="Gap between panels", covers=["2-702.7"])
    def gap(self) -> Finding:
        only_if(self.item.kind == "non_weathertight")
        return at_most(50, lambda: self.item.gap_mm)

    @check("G2-702(4)", "mm", zh="非风雨密舱口的围板高度", en="Coaming under a non-weathertight cover")
    def coaming(self) -> Finding:
        only_if(self.item.kind == "non_weathertight")
        return at_least(600, lambda: self.item.coaming_height_mm)
