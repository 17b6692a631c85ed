"""Bow arrangements for single-point mooring (Guidance, 10-101). Its loads are in tonnes."""

import math

from shipsurvey.calculations.core import Bands, Finding, Reading, at_least, at_most, check, value
from shipsurvey.calculations.rulebooks.equipment.outfit.towing import Towing
from shipsurvey.calculations.rulebooks.equipment.outfit.towing_inputs import BowMooring
from shipsurvey.calculations.rulebooks.equipment.products.common import between
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

STOPPERS = Bands("G4.10.1", [0, 100_000, 150_000, math.inf], [(1, 200), (1, 250), (2, 350)], includes="upper")
CHAFING_CHAIN_MM = 76

SPACING = Reading(
    "G10-101.2(2)",
    "两导缆孔中心距“不得低于 2 m，超出 3 m”按 2 至 3 m 理解；制链器 2.7 至 3.7 m 的距离自导缆孔量起。",
    "Two fairleads stand 2 to 3 m apart, and a stopper's 2.7 to 3.7 m run from its fairlead, not from the hawse pipe.",
)
READINGS = (SPACING,)


class SinglePoint(Towing):
    title = Text("单点系泊装置", "Single-point mooring")
    each = "single_point"
    item: BowMooring

    def applies(self) -> bool:
        """Checked whenever it is listed, whatever the ship's age or size."""
        return True

    def row_key(self) -> str:
        return self.each

    @value("G10-101.2(1)", zh="规定的制链器数", en="Stoppers required", covers=["10-101.3"], certified=True)
    def stoppers_required(self) -> int:
        return self.read(STOPPERS, self.vessel.deadweight_t)[0]

    @value("G10-101.2(1)", "t", zh="制链器的规定安全工作载荷", en="Their required safe working load", certified=True)
    def swl_t(self) -> int:
        return self.read(STOPPERS, self.vessel.deadweight_t)[1]

    @check("G10-101.2(1)", zh="制链器数", en="Stoppers")
    def stoppers(self) -> Finding:
        return at_least(self.stoppers_required, lambda: self.item.stoppers)

    @check("G10-101.2(1)", "t", zh="制链器的安全工作载荷", en="Safe working load of a stopper")
    def stopper_swl(self) -> Finding:
        return at_least(self.swl_t, lambda: self.item.stopper_swl_t)

    @check("G10-101.2(1)", "m", zh="制链器距导缆孔", en="Stopper to fairlead", readings=[SPACING])
    def stopper_position(self) -> Finding:
        return between(2.7, 3.7, lambda: [self.item.stopper_to_fairlead_m])

    @check("G10-101.2(1)", zh="螺栓性能等级", en="Property class of the bolts")
    def bolts(self) -> Finding:
        only_if(self.item.bolted)
        return at_least(8.8, lambda: self.item.bolt_grade)

    @check("G10-101.2(1)", "t", zh="止推块", en="Thrust blocks")
    def thrust_blocks(self) -> Finding:
        only_if(self.item.bolted)
        return at_least(self.compute("2 × SWL", SWL=self.swl_t), lambda: self.item.thrust_block_t)

    @check("G10-101.2(1)", "MPa", zh="等效应力", en="Equivalent stress")
    def stress(self) -> Finding:
        limit = self.compute("min(0.67 × R_eH, 0.4 × R_m)", R_eH=self.item.yield_mpa, R_m=self.item.tensile_mpa)
        return at_most(limit, lambda: self.item.stress_mpa)

    @check("G10-101.2(2)", zh="导缆孔数", en="Fairleads")
    def fairleads(self) -> Finding:
        return at_least(max(self.stoppers_required, self.item.stoppers), lambda: self.item.fairleads)

    @check("G10-101.2(2)", "m", zh="导缆孔中心距", en="Between fairleads", readings=[SPACING])
    def fairlead_spacing(self) -> Finding:
        only_if(self.item.fairleads > 1)
        return between(2, 3, lambda: [self.item.fairlead_spacing_m])

    @check("G10-101.2(2)", "mm", zh="导缆孔内宽", en="Width inside a fairlead")
    def fairlead_width(self) -> Finding:
        return at_least(600, lambda: self.item.fairlead_width_mm)

    @check("G10-101.2(2)", "mm", zh="导缆孔内高", en="Height inside a fairlead")
    def fairlead_height(self) -> Finding:
        return at_least(450, lambda: self.item.fairlead_height_mm)

    @check("G10-101.2(2)", "mm", zh="导缆孔承压面直径", en="Diameter of a fairlead's bearing surface")
    def fairlead_bend(self) -> Finding:
        return at_least(self.compute("7 × d", d=CHAFING_CHAIN_MM), lambda: self.item.fairlead_bend_mm)

    @check("G10-101.2(3)", "m", zh="台式滚轮距制链器", en="Pedestal roller abaft the stopper")
    def roller_position(self) -> Finding:
        only_if(self.item.pedestal_roller)
        return at_least(3, lambda: self.item.roller_to_stopper_m)

    @check("G10-101.2(3)", "t", zh="台式滚轮的水平力", en="Horizontal force on the roller")
    def roller_load(self) -> Finding:
        only_if(self.item.pedestal_roller)
        required = self.compute("22.5 × max(1, 2 × sin(θ / 2))", θ=self.item.roller_turn_deg)
        return at_least(required, lambda: self.item.roller_load_t)

    @check("G10-101.2(3)", "mm", zh="滚轮直径", en="Diameter of the roller")
    def roller_diameter(self) -> Finding:
        only_if(self.item.pedestal_roller)
        required = self.compute("7 × d", d=self.item.rope_mm) if self.item.rope_mm else 400
        return at_least(required, lambda: self.item.roller_mm)

    @check("G10-101.2(4)", "t", zh="绞车的连续拉力", en="Continuous pull of the winch")
    def winch_pull(self) -> Finding:
        return at_least(15, lambda: self.item.winch_pull_t)

    @check("G10-101.2(4)", "t", zh="绞车的刹车力", en="Braking force of the winch")
    def winch_brake(self) -> Finding:
        return at_least(22.5, lambda: self.item.winch_brake_t)

    @check("G10-101.2(4)", "m", zh="卷筒容绳量", en="Rope that the drum holds")
    def drum(self) -> Finding:
        only_if(self.item.drum_stows_rope)
        return at_least(150, lambda: self.item.drum_capacity_m)

    @check("G10-101.6(3)", "t", zh="甲板结构的设计水平力", en="Design force on the deck")
    def deck_load(self) -> Finding:
        return at_least(self.compute("2 × SWL", SWL=self.swl_t), lambda: self.item.deck_design_load_t)

    @check("G10-101.6(3)", "mm", zh="甲板厚度", en="Deck thickness")
    def deck_thickness(self) -> Finding:
        return at_least(15, lambda: self.item.deck_mm)

    @check("G10-101.6(4)", "t", zh="装船后的试验载荷", en="Test load after installation")
    def test_load(self) -> Finding:
        only_if(not self.item.test_waived)
        return at_least(self.swl_t, lambda: self.item.test_load_t)

    @check("G10-101.6(4)", "s", zh="试验载荷的保持时间", en="Time that it is held")
    def test_time(self) -> Finding:
        only_if(not self.item.test_waived)
        return at_least(60, lambda: self.item.test_held_s)
