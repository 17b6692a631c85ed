"""Hatch coamings and their stays (201 and section 6)."""

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    at_least,
    at_most,
    check,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.hatches import inputs
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import HatchSubject, equal_to_steel
from shipsurvey.calculations.rulebooks.equipment.hatches.scantlings import Net
from shipsurvey.calculations.rulebooks.equipment.parts import unless_approved
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

FOREMOST = Reading(
    "2-602.1",
    "“1 类部位货舱”按第 1 货舱理解，与 703.8 一致。",
    'The "class 1" hold is No. 1 hold, as in 703.8.',
)
STAY_WEB = Reading("2-603.3", "t_w 的单位为 mm。", "t_w is in mm.")
READINGS = (FOREMOST, STAY_WEB)
HEIGHT_MM = {"I": 600, "II": 450}


class Coaming(HatchSubject):
    title = Text("舱口围板", "Hatch coaming")
    each = "coamings"
    item: inputs.Coaming
    net: Net = included()

    @check("2-201.1", "mm", zh="围板高度", en="Height", covers=["2-201.2"])
    def height(self) -> Finding:
        finding = at_least(HEIGHT_MM[self.item.position], lambda: self.item.height_mm)
        return unless_approved(finding, self.item.lower_approved)

    @check("2-103", zh="材料", en="Material")
    def material(self) -> Finding:
        return equal_to_steel(self.item.material)

    @value("2-602.1", "kN/m²", zh="波浪载荷 P_c", en="Wave load P_c", covers=["2-602.2", "G2-602"], readings=[FOREMOST])
    def load_kpa(self) -> float:
        load = 290.0 if self.item.side == "foremost" and not self.vessel.forecastle else 220.0
        if self.item.high_deck and not self.vessel.is_bulk_carrier:
            return self.compute("0.75 × P_c", P_c=load)
        return load

    @check("2-603.1", "mm", zh="围板净厚度", en="Net thickness of the plating")
    def plate(self) -> Finding:
        if self.item.side == "aft":
            required = self.compute("t = 4.5 + 0.05 × min(L, 100)", L=self.vessel.length_m)
        else:
            required = self.compute(
                "t = max(15.98 × S × √(P_c/(0.95 × σ_y)), 9.5)",
                S=self.item.stiffener_spacing_m,
                P_c=self.load_kpa,
                σ_y=self.item.yield_mpa,
            )
        return at_least(required, lambda: self._net(self.item.plate_mm))

    @check("2-603.2", "cm³", zh="次要构件净剖面模数", en="Net modulus of the stiffeners")
    def stiffener(self) -> Finding:
        required = self.compute(
            "Z = 1.21 × P_c × S × l² × 10³/(m × c_p × σ_y)",
            P_c=self.load_kpa,
            S=self.item.stiffener_spacing_m,
            l=self.item.stiffener_span_m,
            m=12 if self.item.stiffener_sniped else 16,
            c_p=self.item.plastic_ratio,
            σ_y=self.item.yield_mpa,
        )
        return at_least(required, lambda: self.item.stiffener_modulus_cm3)

    @check("2-603.3", "cm³", zh="撑柱净剖面模数", en="Net modulus of the stays")
    def stay_modulus(self) -> Finding:
        required = self.compute("Z = S_c × P_c × H_c² × 10³/(2 × 0.95 × σ_y)", **self._stay_load())
        return at_least(required, lambda: self.item.stay.modulus_cm3)

    @check("2-603.3", "mm", zh="撑柱腹板净厚度", en="Net thickness of a stay's web", readings=[STAY_WEB])
    def stay_web(self) -> Finding:
        load = self._stay_load()
        required = self.compute("t_w = S_c × P_c × H_c × 10³/(h × 0.5 × σ_y)", h=self.item.stay.depth_mm, **load)
        return at_least(required, lambda: self._net(self.item.stay.web_mm))

    @check("2-603.3", "N/mm²", zh="直接计算的正应力", en="Normal stress by direct calculation")
    def stay_normal(self) -> Finding:
        results = self._results()
        return at_most(self.compute("0.95 × σ_y", σ_y=self.item.yield_mpa), lambda: results.normal_mpa)

    @check("2-603.3", "N/mm²", zh="直接计算的剪应力", en="Shear stress by direct calculation")
    def stay_shear(self) -> Finding:
        results = self._results()
        return at_most(self.compute("0.5 × σ_y", σ_y=self.item.yield_mpa), lambda: results.shear_mpa)

    @check("2-603.4(5)", "mm", zh="撑柱焊喉厚度", en="Throat of a stay's welds")
    def stay_throat(self) -> Finding:
        return at_least(self.compute("0.44 × t_w", t_w=self.item.stay.web_mm), lambda: self.item.stay.throat_mm)

    @check("2-603.4(6)", "mm", zh="撑柱趾端深熔焊长度", en="Deep-penetration weld at a stay's toe")
    def stay_toe(self) -> Finding:
        return at_least(self.compute("0.15 × h", h=self.item.stay.depth_mm), lambda: self.item.stay.toe_weld_mm)

    def _net(self, built_mm: float) -> float:
        return self.net.of(built_mm, 1.5 if self.item.material == "steel" else 0)

    def _stay_load(self) -> dict[str, float]:
        stay = self.item.stay
        only_if(not stay.analysis)
        height = stay.height_m if stay.has("height_m") else self.compute("H_c = h/1000", h=self.item.height_mm)
        return {"S_c": stay.spacing_m, "P_c": self.load_kpa, "H_c": height, "σ_y": self.item.yield_mpa}

    def _results(self) -> inputs.StayAnalysis:
        if not self.item.stay.analysis:
            raise NotApplicable
        return self.item.stay.analysis
