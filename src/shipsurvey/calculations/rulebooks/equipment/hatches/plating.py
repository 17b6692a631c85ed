"""A cover's top plate (502)."""

from shipsurvey.calculations.core import Finding, at_least, at_most, check, included, value
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import Cover, CoverSubject
from shipsurvey.calculations.rulebooks.equipment.hatches.girders import Girder
from shipsurvey.calculations.rulebooks.equipment.hatches.scantlings import Scantlings
from shipsurvey.text import Text

EDGE_FACTOR = {"angle": 1.21, "tee": 1.21, "bulb": 1.1, "flat": 1.05}


class Plating(CoverSubject):
    title = Text("舱口盖顶板", "Top plate of a hatch cover")
    cover: Cover
    scantlings: Scantlings = included()
    girders: Girder

    @value("2-104", "mm", zh="顶板净厚度", en="Net thickness of the top plate")
    def plate_net_mm(self) -> float:
        return self.scantlings.net_skin(self.item.top_plate.thickness_mm)

    @check("2-502.1", "mm", zh="顶板净厚度", en="Net thickness of the top plate")
    def plate(self) -> Finding:
        used = self.compute("σ/σ_a", σ=self.girders.plate_stress_mpa, σ_a=self.cover.allowable_normal_mpa)
        required = self.compute(
            "t = 15.8 × F_p × S × √(P_W/(0.95 × σ_y))",
            F_p=1.5 if used < 0.8 else self.compute("F_p = 1.9 × r", r=used),
            S=self.item.stiffener.spacing_m,
            P_W=self.cover.wave_load_kpa,
            σ_y=self.item.yield_mpa,
        )
        return at_least(required, lambda: self.plate_net_mm)

    @check("2-502.2", "mm", zh="顶板最小净厚度", en="Least net thickness of the top plate")
    def plate_minimum(self) -> Finding:
        return at_least(self.compute("max(10 × S, 6)", S=self.item.stiffener.spacing_m), lambda: self.plate_net_mm)

    @value("2-502.3(1)", "N/mm²", zh="顶板弹性屈曲应力 σ_E1", en="Elastic buckling stress of the plate σ_E1")
    def plate_elastic_mpa(self) -> float:
        spacing = self.item.stiffener.spacing_m
        return self.compute(
            "3.6 × E × (t/(1000 × S))²", E=self.scantlings.elasticity_mpa, t=self.plate_net_mm, S=spacing
        )

    @check("2-502.3(1)", "N/mm²", zh="顶板沿次要构件方向的屈曲", en="Buckling of the plate along the stiffeners")
    def plate_buckling_along(self) -> Finding:
        stress = self.girders.plate_stress(along_stiffeners=True)
        return at_most(self.scantlings.buckling_limit(self.plate_elastic_mpa, self.item.yield_mpa), stress)

    @check("2-502.3(2)", "N/mm²", zh="顶板垂直于次要构件的屈曲", en="Buckling of the plate across the stiffeners")
    def plate_buckling_across(self) -> Finding:
        stress = self.girders.plate_stress(along_stiffeners=False)
        stiffener = self.item.stiffener
        short, long = sorted((stiffener.spacing_m, stiffener.span_m))
        factor = self.compute(
            "m = C × (1 + (S_s/l_s)²)² × 2.1/(Ψ + 1.1)",
            C=EDGE_FACTOR[stiffener.profile],
            S_s=short,
            l_s=long,
            Ψ=self.item.analysis.stress_ratio if self.analysed else 1,
        )
        elastic = self.compute(
            "σ_E2 = 0.9 × m × E × (t/(1000 × S_s))²",
            m=factor,
            E=self.scantlings.elasticity_mpa,
            t=self.plate_net_mm,
            S_s=short,
        )
        return at_most(self.scantlings.buckling_limit(elastic, self.item.yield_mpa), stress)
