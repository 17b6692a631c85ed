"""Covers that carry cargo or close a deep ballast tank (the Guidance's 202.1, 401 and 501), on gross scantlings."""

from collections.abc import Callable

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    at_least,
    at_most,
    check,
    included,
    subclause,
    value,
)
from shipsurvey.calculations.core.formula import evaluate, shown
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import Cover, CoverSubject
from shipsurvey.calculations.rulebooks.equipment.hatches.cover_inputs import LadenAnalysis, Tank
from shipsurvey.calculations.rulebooks.equipment.hatches.girders import Girder
from shipsurvey.calculations.rulebooks.equipment.hatches.scantlings import Properties, Scantlings
from shipsurvey.calculations.rulebooks.equipment.hatches.stiffeners import Stiffener
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

STEEL_FACTOR = Reading(
    "G2-501.2",
    "缺第 3 篇的表，K 按表 4.1.2：屈服应力不小于 355 取 0.72，不小于 315 取 0.78，其余取 1，低于 235 时取 235/σ_y。"
    "315 和 355 是凭记忆给出的 32、36 级钢的屈服应力，与其牌号（kgf/mm²）相符。",
    "Part 3's table is not at hand, so K follows Table 4.1.2: 0.72 from a yield stress of 355, 0.78 from 315, "
    "otherwise 1, or 235/σ_y below 235. The 315 and 355 are the yield stresses of grades 32 and 36 from memory; "
    "they agree with those names in kgf/mm².",
)
WEB = Reading(
    "G2-202.1(3)",
    "l/25 为桁材腹板的高度，7 mm 为其厚度；译文次序颠倒。",
    "l/25 is the web's height and 7 mm its thickness; the translation has them the other way round.",
)
READINGS = (WEB, STEEL_FACTOR)


class Laden(CoverSubject):
    title = Text("载货或压载的舱口盖", "Hatch cover under cargo or ballast")
    cover: Cover
    scantlings: Scantlings = included()
    stiffeners: Stiffener
    girders: Girder

    def applies(self) -> bool:
        return bool(self.item.closes_a_tank or self.item.cargo_load_kpa or self.item.point_loads)

    @value("G2-501.2", zh="舱口盖设计货物载荷", en="Design cargo load on a hatch cover", certified=True)
    def cargo_rating(self) -> Text:
        """It names its cover, since a certificate lists values without their headings."""
        only_if(self.item.cargo_load_kpa)
        rating = Text("{}：{} kN/m²", "{}: {} kN/m²")
        return rating.format(self.item.called(self.number), shown(self._rated_kpa()))

    @value("G2-501.2", zh="材料系数 K", en="Material factor K", readings=[STEEL_FACTOR])
    def steel_factor(self) -> float:
        stress = self.item.yield_mpa
        if stress >= 355:
            return 0.72
        if stress >= 315:
            return 0.78
        return self.compute("max(1, 235/σ_y)", σ_y=stress)

    @check("G2-501.2(3)", "mm", zh="载货时的顶板厚度", en="Top plate under cargo", covers=["2-401.4"])
    def cargo_plate(self) -> Finding:
        only_if(self.item.cargo_load_kpa)
        spacing = self.item.stiffener.spacing_m
        required = self.compute("t = 1.25 × S × √(K × h) + 2.5", S=spacing, K=self.steel_factor, h=self._cargo_kpa())
        return at_least(required, lambda: self.item.top_plate.thickness_mm)

    @check("G2-202.1(1)", "mm", zh="压载时的板厚", en="Plating under ballast", covers=["2-202.8", "2-401.3"])
    def tank_plate(self) -> Finding:
        head = self._tank_kpa(pitch=16, roll=0.25)
        required = self.compute("t = 1.15 × S × √(h) + 3", S=self.item.stiffener.spacing_m, h=head)
        return at_least(required, lambda: (self.item.bottom_plate or self.item.top_plate).thickness_mm)

    @check("G2-202.1(4)", "cm³", zh="次要构件剖面模数", en="Gross modulus of the stiffeners")
    def laden_stiffener(self) -> Finding:
        stiffener, girder = self.item.stiffener, self.item.girder
        required = self.compute(
            "Z = 0.71 × C × K × S × h × l²",
            C=1 if stiffener.fixed_ends else 1.5,
            K=self.steel_factor,
            S=stiffener.spacing_m,
            h=self._uniform_kpa(lambda: girder.athwartships == girder.along_stiffeners),
            l=stiffener.span_m,
        )
        return at_least(required, lambda: self.scantlings.properties(self.stiffeners.built_profile()).least_modulus_cm3)

    @check("G2-202.1(2)", "cm³", zh="主要构件剖面模数", en="Gross modulus of the girders", covers=["G2-501.2(5)"])
    def laden_girder(self) -> Finding:
        load, taper = self._beam(), self.girders.taper_modulus_factor
        required = self.compute("Z = 1.07 × K × k₁ × S × h × l²", K=self.steel_factor, k1=taper, **load)
        return at_least(required, lambda: self._gross.least_modulus_cm3)

    @check("G2-202.1(2)", "cm⁴", zh="主要构件惯性矩", en="Gross inertia of the girders", covers=["G2-501.2(7)"])
    def laden_inertia(self) -> Finding:
        load, taper = self._beam(), self.girders.taper_inertia_factor
        return at_least(self.compute("I = 1.81 × k₂ × S × h × l³", k2=taper, **load), lambda: self._gross.inertia_cm4)

    @check("G2-202.1(2)", "cm²", zh="主要构件端部腹板面积", en="Web area at the girder's ends")
    def tank_web_area(self) -> Finding:
        only_if(self.item.closes_a_tank)
        required = self.compute("A = 0.064 × K × S × h × l", K=self.steel_factor, **self._beam())
        height = self.girders.end_height_mm
        return at_least(required, self.compute("h_w × t_w/100", h_w=height, t_w=self.item.girder.web_mm))

    @check("G2-202.1(3)", "mm", zh="桁材腹板高度", en="Height of the girder's web", readings=[WEB])
    def tank_web_height(self) -> Finding:
        only_if(self.item.closes_a_tank)
        return at_least(self.compute("1000 × l/25", l=self.item.girder.span_m), lambda: self.item.girder.web_height_mm)

    @check("G2-202.1(3)", "mm", zh="桁材腹板厚度", en="Thickness of the girder's web", readings=[WEB])
    def tank_web(self) -> Finding:
        only_if(self.item.closes_a_tank)
        return at_least(7, lambda: self.item.girder.web_mm)

    @check("G2-202.1(3)", "m", zh="防倾肘板间距", en="Spacing of tripping brackets")
    def tank_tripping(self) -> Finding:
        only_if(self.item.closes_a_tank)
        only_if(not self.item.bottom_plate)
        return as_a_rule(at_most(3, lambda: self.item.girder.unsupported_flange_m))

    @check("G2-501.2(6)", "N/mm²", zh="载货时顶板的屈曲", en="Buckling of the top plate under cargo")
    def cargo_buckling(self) -> Finding:
        only_if(self.item.cargo_load_kpa or self.item.point_loads)
        plate, spacing = self.item.top_plate.thickness_mm, self.item.stiffener.spacing_m
        elastic = self.compute("σ_cr′ = 0.74 × (t/S)²", t=plate, S=spacing)
        limit = self.compute("σ_cr/1.2", σ_cr=self.scantlings.critical(elastic, self.item.yield_mpa))
        return at_most(limit, self._plate_stress)

    @check(
        "G2-401.1",
        "N/mm²",
        zh="直接计算的弯曲应力",
        en="Bending stress by direct calculation",
        covers=["2-401.6", "2-501.2", "2-501.3", "G2-501.3"],
    )
    def laden_bending(self) -> Finding:
        results = self._results()
        return at_most(self._allowed(147 if results.wheels_in_port else 118), lambda: results.bending_mpa)

    @check("G2-401.1", "N/mm²", zh="直接计算的剪应力", en="Shear stress by direct calculation")
    def laden_shear(self) -> Finding:
        results = self._results()
        return at_most(self._allowed(98 if results.wheels_in_port else 78), lambda: results.shear_mpa)

    @check("G2-401.1", "mm", zh="直接计算的挠度", en="Deflection by direct calculation")
    def laden_deflection(self) -> Finding:
        results = self._results()
        return at_most(self.compute("3.5 × l", l=self.item.girder.span_m), lambda: results.deflection_mm)

    @property
    def _direct(self) -> bool:
        return self.item.has("laden_analysis") or self.item.grillage or self.item.point_loads

    def _results(self) -> LadenAnalysis:
        only_if(self._direct)
        return self.item.laden_analysis

    def _allowed(self, mild_steel_mpa: float) -> float:
        return self.compute("σ/K", σ=mild_steel_mpa, K=self.steel_factor)

    def _tank(self) -> Tank:
        only_if(self.item.closes_a_tank)
        return self.item.tank

    def _tank_kpa(self, pitch: float, roll: float) -> float:
        tank = self._tank()
        return self.compute(
            "h = 9.81 × 0.85 × (c₁ × a/L + c₂ × b + max(h′, 0))",
            c1=pitch,
            c2=roll,
            a=tank.length_m,
            b=tank.breadth_m,
            L=self.vessel.length_m,
            h_prime=tank.head_m,
        )

    @subclause("G2-202.1(2)")
    def _ballast_on_beams_kpa(self, athwartships: bool) -> float:
        return self._tank_kpa(pitch=12, roll=0.125) if athwartships else self._tank_kpa(pitch=8, roll=0.188)

    def _rated_kpa(self) -> float:
        """Rounded down, since the certificate allows this load. The cover is checked for the same figure."""
        return evaluate("floor(h, 1)", {"h": self.item.cargo_load_kpa})

    def _cargo_kpa(self) -> float:
        if self.item.cargo_load_kpa and self.item.cargo_with_waves:
            return self.total("h", [self._rated_kpa(), self.cover.wave_load_kpa])
        return self._rated_kpa()

    def _uniform_kpa(self, athwartships: Callable[[], bool]) -> float:
        """The greater of cargo and ballast, which do not act together."""
        load = self._cargo_kpa()
        if self.item.closes_a_tank:
            load = max(load, self._ballast_on_beams_kpa(athwartships()))
        only_if(load)
        return load

    def _beam(self) -> dict[str, float]:
        """Results for wheels in port say nothing of the loads at sea, so the beam formulae still apply."""
        girder = self.item.girder
        only_if(not self._direct or self.item.laden_analysis.wheels_in_port)
        return {"S": girder.spacing_m, "h": self._uniform_kpa(lambda: girder.athwartships), "l": girder.span_m}

    @property
    def _gross(self) -> Properties:
        return self.scantlings.properties(self.girders.built_profile())

    def _plate_stress(self) -> float:
        stresses = [self.item.laden_analysis.plate_mpa] if self._direct else []
        if self.item.cargo_load_kpa and (not self._direct or self.item.laden_analysis.wheels_in_port):
            girder = self.item.girder
            load = {"S": girder.spacing_m, "h": self._cargo_kpa(), "l": girder.span_m}
            stresses.append(self.compute("σ = S × h × l² × 10³/(8 × Z)", Z=self._gross.plate_modulus_cm3, **load))
        return max(stresses)
