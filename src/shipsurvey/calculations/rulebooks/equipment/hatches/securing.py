"""Securing devices and stoppers (703)."""

from shipsurvey.calculations.core import Finding, NotApplicable, at_least, at_most, check
from shipsurvey.calculations.rulebooks.equipment.hatches import cover_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import CoverSubject
from shipsurvey.calculations.rulebooks.equipment.parts import strength_factor
from shipsurvey.calculations.shared.common import as_a_rule, only_if, referred
from shipsurvey.text import Text


class Securing(CoverSubject):
    title = Text("舱口盖的压紧和制动装置", "Securing of a hatch cover")

    @check("2-703.3", "m", zh="压紧装置间距", en="Spacing of the securing devices")
    def securing_spacing(self) -> Finding:
        return as_a_rule(at_most(6, self._cleats().spacing_m))

    @check("2-703.5", "cm²", zh="压紧装置横剖面积", en="Cross-section of a securing device")
    def securing_area(self) -> Finding:
        cleats = self._cleats()
        stress = self.compute("σ_y = min(R, 0.7 × σ_t)", R=cleats.yield_mpa, σ_t=cleats.tensile_mpa)
        required = self.compute(
            "A = 1.4 × S_S × K × max(P_L, 5)/5",
            S_S=cleats.spacing_m,
            K=strength_factor(self, stress),
            P_L=cleats.packing_n_mm,
        )
        return at_least(required, self._area_cm2)

    @check("2-703.6", "cm⁴", zh="边缘构件惯性矩", en="Inertia of the cover's edge", covers=["G2-703.6"])
    def edge_inertia(self) -> Finding:
        cleats = self._cleats()
        required = self.compute(
            "I = 6 × max(P_L, 5) × max(S_S, 2.5 × S_c)⁴",
            P_L=cleats.packing_n_mm,
            S_S=cleats.spacing_m,
            S_c=cleats.corner_m,
        )
        return at_least(required, lambda: cleats.edge_inertia_cm4)

    @check("2-703.7", "mm", zh="杆或螺栓直径", en="Diameter of rods or bolts")
    def securing_rod(self) -> Finding:
        rod_mm = self._cleats().rod_mm
        if rod_mm is None:
            raise NotApplicable
        finding = at_least(19, rod_mm)
        if self.compute("l × b", l=self.item.length_m, b=self.item.breadth_m) > 5:
            return finding
        return referred(
            finding,
            "仅当整个舱口（而不只是这块盖板）不大于 5 m² 时才可接受。",
            "Acceptable only if the whole hatchway, and not just this panel, is 5 m² or less.",
        )

    @check("2-703.8", "kN", zh="制动装置的横向设计力", en="Transverse force on the stoppers")
    def stopper_transverse(self) -> Finding:
        required = self.compute("175 × l × h/1000", l=self.item.length_m, h=self.item.depth_mm)
        return at_least(required, lambda: self.item.securing.stopper_transverse_kn)

    @check("2-703.8", "kN", zh="制动装置的纵向设计力", en="Longitudinal force on the stoppers")
    def stopper_longitudinal(self) -> Finding:
        pressure = 230 if self.item.foremost and not self.vessel.forecastle else 175
        required = self.compute("P × b × h/1000", P=pressure, b=self.item.breadth_m, h=self.item.depth_mm)
        return at_least(required, lambda: self.item.securing.stopper_longitudinal_kn)

    @check("2-703.8", "N/mm²", zh="制动装置的应力", en="Stress in the stoppers")
    def stopper_stress(self) -> Finding:
        securing = self.item.securing
        return at_most(self.compute("0.8 × σ_y", σ_y=securing.stopper_yield_mpa), lambda: securing.stopper_stress_mpa)

    def _area_cm2(self) -> float:
        cleats = self._cleats()
        if cleats.has("area_cm2") or cleats.rod_mm is None:
            return cleats.area_cm2
        return self.compute("π × d²/400", d=cleats.rod_mm)

    def _cleats(self) -> inputs.Securing:
        """Only a gasketed cover is held to a packing pressure."""
        only_if(self.item.kind == "weathertight")
        return self.item.securing
