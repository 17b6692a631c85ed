"""Towing and mooring fittings, and the hull structure under them (chapter 10)."""

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    for_surveyor,
    holds,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.outfit.equipment_table import Row
from shipsurvey.calculations.rulebooks.equipment.outfit.number import EquipmentNumber, Reckoning
from shipsurvey.calculations.rulebooks.equipment.outfit.ropes import FEWEST_TRADED, TRADE_ABOVE_KN, Lines
from shipsurvey.calculations.rulebooks.equipment.outfit.towing_inputs import DeckFitting, TowingInputs
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

TONNAGE = Reading(
    "10-101.1",
    "“500 Ton 以上排水量型”按总吨位 500 及以上的排水型船理解，与 11-101.1 一致。",
    "The 500 tons of a displacement ship are read as a gross tonnage of 500, as in 11-101.1.",
)
SWL = Reading(
    "10-201.7(1)",
    "所引的 3-(1)、3-(2) 指 3(1)(A)、(B)。兼作两种拖曳的设备，其设计载荷和安全工作载荷的限值均取较大者。",
    "The references to 3-(1) and 3-(2) mean 3(1)(A) and (B). A fitting for both kinds of towing is designed for the "
    "greater load, and its safe working load is within the greater of the two limits.",
)
READINGS = (TONNAGE, SWL)


class Towing(Subject):
    name = "towing"
    vessel: Vessel
    given: TowingInputs

    def applies(self) -> bool:
        return not (self.given.keel_laid_before_2007 or self.given.special_craft) and self.vessel.gross_tonnage >= 500


class Loads(Towing):
    title = Text("拖曳和系泊载荷", "Towing and mooring loads")
    reckoning: Reckoning = included()
    equipment: EquipmentNumber
    lines: Lines

    @value("10-202.3(1)", zh="计入甲板货的舾装数", en="Equipment number with deck cargo", readings=[TONNAGE])
    def equipment_number(self) -> int:
        area_m2 = self.total("A", [self.equipment.profile_area_m2, self.given.deck_cargo_area_m2])
        return self.reckoning.number_with(area_m2)

    def _row(self) -> Row:
        return self.reckoning.row_for(self.equipment_number)

    @value("10-201.3(1)", "kN", zh="其他拖曳的设计载荷", en="Design load for other towing", covers=["10-101.1"])
    def towline_load_kn(self) -> float:
        return self._row().towline_kn or self.given.towline_break_kn

    @value("10-202.3(1)", "kN", zh="系泊设备的设计载荷", en="Design load for mooring", covers=["10-202.3(2)"])
    def mooring_load_kn(self) -> float:
        row = self._row()
        strength: float = row.mooring_kn
        if self.given.more_weaker_lines and strength > TRADE_ABOVE_KN and len(self.lines.strengths()) >= FEWEST_TRADED:
            self.cite("10-202.3(2)")
            strength = self.compute(
                "F = min(F₀, max(490, n × F₀ / N, F_max))",
                F0=strength,
                n=row.mooring_lines + self.lines.extra_mooring_lines,
                N=len(self.lines.strengths()),
                F_max=max(self.lines.strengths()),
            )
        return self.compute("1.25 × F", F=strength)

    @check("10-202.1", zh="已列出系泊设备", en="Mooring fittings are listed")
    def mooring_fittings(self) -> Finding:
        return at_least(1, lambda: sum(fitting.use == "mooring" for fitting in self.given.fittings))


class Fitting(Towing):
    title = Text("拖曳或系泊设备", "Towing or mooring fitting")
    each = "fittings"
    item: DeckFitting
    loads: Loads

    def _cite_paragraph(self, paragraph: str) -> None:
        """201 and 202 run in parallel."""
        self.cite(f"10-{201 if self.item.use.endswith('towing') else 202}.{paragraph}")

    def _only_with_a_safe_working_load(self) -> None:
        only_if(self.item.use not in ("winch", "capstan"))

    @value("10-201.3", "kN", zh="最小设计载荷", en="Least design load", covers=["10-202.3"])
    def least_design_load_kn(self) -> float:
        self._cite_paragraph("3")
        use = self.item.use
        if use == "mooring":
            return self.loads.mooring_load_kn
        if use == "other_towing":
            return self.loads.towline_load_kn
        if use == "all_towing":
            return self.compute("max(1.25 × T, F)", T=self.item.intended_load_kn, F=self.loads.towline_load_kn)
        return self.compute("1.25 × T", T=self.item.intended_load_kn)

    @value("10-201.3(2)", "kN", zh="缆索两端的合力", en="Resultant of both parts of the line")
    def resultant_kn(self) -> float:
        only_if(self.item.turn_deg)
        self._cite_paragraph("3")
        stated = self.item.design_load_kn if self.item.has("design_load_kn") else 0
        load = max(self.least_design_load_kn, stated)
        return self.compute("2 × F × sin(min(θ, 180) / 2)", F=load, θ=self.item.turn_deg or 0)

    @check("10-201.3", "kN", zh="设计载荷", en="Design load", covers=["10-201.1", "10-202.1"])
    def design_load(self) -> Finding:
        self._cite_paragraph("3")
        return at_least(self.least_design_load_kn, lambda: self.item.design_load_kn)

    @check("10-201.7(1)", "kN", zh="安全工作载荷", en="Safe working load", covers=["10-202.7(1)"])
    def safe_working_load(self) -> Finding:
        self._only_with_a_safe_working_load()
        self._cite_paragraph("7(1)")
        design, use = self.item.design_load_kn, self.item.use
        if use != "mooring":
            self.rests_on(SWL)
        if use == "all_towing":
            limit = self.compute("max(0.8 × F, min(F, F_t))", F=design, F_t=self.loads.towline_load_kn)
        else:
            limit = self.compute("k × F", k=1 if use == "other_towing" else 0.8, F=design)
        return at_most(limit, lambda: self.item.swl_kn)

    @check("10-201.7(2)", zh="标出安全工作载荷", en="Safe working load is marked", covers=["10-202.7(2)"])
    def marking(self) -> Finding:
        self._only_with_a_safe_working_load()
        self._cite_paragraph("7(2)")
        return holds(lambda: self.item.swl_marked)

    @check("10-201.5(3)", "MPa", zh="支撑结构的弯曲应力", en="Bending stress in the support", covers=["10-202.5(3)"])
    def bending_stress(self) -> Finding:
        self._cite_paragraph("5(3)")
        return at_most(self.item.yield_mpa, lambda: self.item.bending_stress_mpa)

    @check("10-201.5(3)", "MPa", zh="支撑结构的剪应力", en="Shear stress in the support")
    def shear_stress(self) -> Finding:
        self._cite_paragraph("5(3)")
        return at_most(self.compute("0.6 × σ_y", σ_y=self.item.yield_mpa), lambda: self.item.shear_stress_mpa)

    @check("10-201.6", "mm", zh="腐蚀增量", en="Corrosion addition", covers=["10-202.6"])
    def corrosion_addition(self) -> Finding:
        if self.given.common_structural_rules:
            return for_surveyor("验船师须按第 11 或 12 篇确认", "A surveyor must confirm it against Part 11 or 12")
        return at_least(2, lambda: self.item.corrosion_addition_mm)
