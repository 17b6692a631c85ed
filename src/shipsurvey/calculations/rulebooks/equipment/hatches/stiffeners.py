"""A cover's secondary stiffeners (503)."""

from functools import cached_property

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    at_least,
    at_most,
    check,
    depends_on,
    included,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import Cover, CoverSubject
from shipsurvey.calculations.rulebooks.equipment.hatches.girders import Girder
from shipsurvey.calculations.rulebooks.equipment.hatches.plating import Plating
from shipsurvey.calculations.rulebooks.equipment.hatches.scantlings import Profile, Properties, Scantlings
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

BRACKETS = Reading(
    "2-503.2",
    "条文对每个肘板限定折减量，故两端各减去臂长的 2/3。",
    "The clause limits the deduction for each bracket, so two thirds of the arm comes off at each end.",
)
READINGS = (BRACKETS,)


class Stiffener(CoverSubject):
    title = Text("舱口盖的次要构件", "Stiffeners of a hatch cover")
    cover: Cover
    scantlings: Scantlings = included()
    girders: Girder
    plating: Plating

    @value("2-503.2", "m", zh="计算跨距 l_s", en="Design span l_s")
    def stiffener_span_m(self) -> float:
        stiffener = self.item.stiffener
        if stiffener.bracket_arm_m:
            self.rests_on(BRACKETS)
        return self.compute("l − 2 × min(2/3 × a, 0.1 × l)", l=stiffener.span_m, a=stiffener.bracket_arm_m)

    @check("2-503.1", zh="扁钢的高厚比", en="Slenderness of a flat bar")
    def stiffener_slenderness(self) -> Finding:
        only_if(self._flat)
        return self.scantlings.slenderness(self.item.stiffener.web_height_mm, self.item.stiffener.web_mm)

    @check("2-503.2", "cm³", zh="次要构件净剖面模数", en="Net modulus of the stiffeners", covers=["2-301"])
    def stiffener_modulus(self) -> Finding:
        required = self.compute(
            "Z = P_W × S × l_s² × 10³/(m × σ_a)",
            m=12 if self.item.stiffener.fixed_ends else 8,
            σ_a=self.cover.allowable_normal_mpa,
            **self._load(),
        )
        return at_least(required, lambda: self._net_section.least_modulus_cm3)

    @check("2-503.2", "cm²", zh="次要构件净剪切面积", en="Net shear area of the stiffeners")
    def stiffener_shear(self) -> Finding:
        required = self.compute("A_sh = 5 × P_W × S × l_s/τ_a", τ_a=self.cover.allowable_shear_mpa, **self._load())
        return at_least(required, lambda: self.compute("h_w × t_w/100", h_w=self._net.web_height, t_w=self._net.web))

    @value("2-503.3(1)", "N/mm²", zh="柱屈曲应力 σ_E3", en="Column buckling stress σ_E3")
    def stiffener_column_mpa(self) -> float:
        depends_on(self._compression())
        section, span = self._net_section, self.item.stiffener.span_m
        return self.compute(
            "0.001 × E × I_a/(A × l²)",
            E=self.scantlings.elasticity_mpa,
            I_a=section.inertia_cm4,
            A=section.area_cm2,
            l=span,
        )

    @value("2-503.3(1)", "N/mm²", zh="扭转屈曲应力 σ_E4", en="Torsional buckling stress σ_E4")
    def stiffener_torsion_mpa(self) -> float:
        spring = self._spring()
        warping, polar, torsion = self._torsional_constants()
        common = {"E": self.scantlings.elasticity_mpa, "I_w": warping, "l": self.item.stiffener.span_m}
        restraint = self.compute("K = C × l⁴ × 10^6/(π⁴ × E × I_w)", C=spring, **common)
        # The least m with K ≤ m²(m + 1)², as the clause tabulates it.
        half_waves = self.compute("m = max(1, ceil((√(1 + 4 × √(K)) − 1)/2))", K=restraint)
        return self.compute(
            "π² × E × I_w/(10⁴ × I_p × l²) × (m² + K/m²) + 0.385 × E × I_t/I_p",
            I_p=polar,
            I_t=torsion,
            m=half_waves,
            K=restraint,
            **common,
        )

    @check("2-503.3(1)", "N/mm²", zh="次要构件的屈曲", en="Buckling of the stiffeners")
    def stiffener_buckling(self) -> Finding:
        elastic = min(self.stiffener_column_mpa, self.stiffener_torsion_mpa)
        return at_most(self.scantlings.buckling_limit(elastic, self.item.yield_mpa), self._compression())

    def built_profile(self) -> Profile:
        bar = self.item.stiffener
        flange = (0.0, 0.0) if self._flat else (bar.flange_breadth_mm, bar.flange_mm)
        return Profile(1000 * bar.spacing_m, self.item.top_plate.thickness_mm, bar.web_height_mm, bar.web_mm, *flange)

    @property
    def _flat(self) -> bool:
        return self.item.stiffener.profile == "flat"

    @cached_property
    def _net(self) -> Profile:
        built = self.built_profile()
        return built._replace(
            flange=0.0 if self._flat else self.scantlings.net_inside(built.flange, "t_f"),
            plate=self.scantlings.net_skin(built.plate),
            web=self.scantlings.net_inside(built.web, "t_w"),
        )

    @property
    def _net_section(self) -> Properties:
        return self.scantlings.properties(self._net)

    def _load(self) -> dict[str, float]:
        return {"P_W": self.cover.wave_load_kpa, "S": self.item.stiffener.spacing_m, "l_s": self.stiffener_span_m}

    def _compression(self) -> float:
        return self.girders.plate_stress(along_stiffeners=True)

    def _spring(self) -> float:
        reserve = self.compute(
            "k_p = max(1 − σ/σ_E1, k_min)",
            σ=self._compression(),
            σ_E1=self.plating.plate_elastic_mpa,
            k_min=0 if self._flat else 0.1,
        )
        return self.compute(
            "C = k_p × E × t_p³/(3 × S × (1 + 1.33 × k_p × h_w × t_p³/(1000 × S × t_w³)))/10³",
            k_p=reserve,
            E=self.scantlings.elasticity_mpa,
            t_p=self._net.plate,
            S=self.item.stiffener.spacing_m,
            h_w=self._net.web_height,
            t_w=self._net.web,
        )

    def _torsional_constants(self) -> tuple[float, float, float]:
        net = self._net
        web = {"h_w": net.web_height, "t_w": net.web}
        if self._flat:
            return (
                self.compute("I_w = h_w³ × t_w³/36/10^6", **web),
                self.compute("I_p = h_w³ × t_w/3/10⁴", **web),
                self.compute("I_t = h_w × t_w³/3/10⁴", **web),
            )
        flange = {"b_f": net.flange_breadth, "t_f": net.flange}
        if self.item.stiffener.profile == "tee":
            warping = self.compute("I_w = t_f × b_f³ × h_w²/12/10^6", h_w=net.web_height, **flange)
        else:
            warping = self.compute(
                "I_w = b_f³ × h_w²/(12 × (b_f + h_w)²) × (t_f × (b_f² + 2 × b_f × h_w + 4 × h_w²) "
                "+ 3 × t_w × b_f × h_w)/10^6",
                **web,
                **flange,
            )
        return (
            warping,
            self.compute("I_p = (h_w³ × t_w/3 + h_w² × b_f × t_f)/10⁴", **web, **flange),
            self.compute("I_t = (h_w × t_w³ + b_f × t_f³ × (1 − 0.63 × t_f/b_f))/3/10⁴", **web, **flange),
        )
