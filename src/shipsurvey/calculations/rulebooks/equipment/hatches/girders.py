"""A cover's primary members (504), as single beams or from an analysis."""

from functools import cached_property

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
from shipsurvey.calculations.rulebooks.equipment.hatches.cover import Cover, CoverSubject
from shipsurvey.calculations.rulebooks.equipment.hatches.scantlings import Profile, Properties, Scantlings
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

SINGLE_BEAM = Reading(
    "2-504.2",
    "S 和端部条件取主要构件本身的。挠度按均布载荷下的简支梁或两端固定梁计算。",
    "S and the end conditions are the girder's own. Deflection is that of a uniformly loaded beam, simply supported "
    "or fixed at both ends.",
)
TAPER = Reading(
    "2-504.6",
    "l₁ 与 l₀ 互换：α 为变截面长度与跨距之比。本款用于各种变截面主要构件；剪切按端部腹板校核。",
    "l₁ and l₀ are swapped: α is the tapered length over the span. The clause serves any tapered girder, whose shear "
    "is checked on the web at its ends.",
)
SQUARE_PANEL = Reading(
    "2-504.5",
    "假定的正方形板格的边长符号缺失，取腹板高度；板格短于腹板高度时按实际尺寸计算。",
    "The symbol for the side of the assumed square panel is lost, and is taken as the web's height. A panel shorter "
    "than that keeps its own shape.",
)
READINGS = (SINGLE_BEAM, SQUARE_PANEL, TAPER)


class Girder(CoverSubject):
    title = Text("舱口盖的主要构件", "Girders of a hatch cover")
    cover: Cover
    scantlings: Scantlings = included()

    @value("2-302", "m", zh="附连板有效宽度", en="Effective breadth of plating")
    def girder_plating_m(self) -> float:
        girder = self.item.girder
        return self.compute(
            "b_p = n × min(0.165 × l, S/2)", n=1 if girder.at_edge else 2, l=girder.span_m, S=girder.spacing_m
        )

    @value("2-504.2", "cm³", zh="净剖面模数", en="Net section modulus")
    def girder_modulus_cm3(self) -> float:
        return self._net_section.least_modulus_cm3

    @value("2-504.4", "cm⁴", zh="净惯性矩", en="Net moment of inertia")
    def girder_inertia_cm4(self) -> float:
        return self._net_section.inertia_cm4

    @value("2-504.6", zh="变截面的剖面模数系数 k₁", en="Taper factor on the modulus k₁")
    def taper_modulus_factor(self) -> float:
        if not self.item.girder.is_tapered:
            return 1.0
        return self.compute(
            "k₁ = max(1, 1 + (3.2 × α − ψ − 0.8)/(7 × ψ + 0.4))",
            α=self._tapered_share(),
            ψ=self.compute("ψ = Z₁/Z₀", Z1=self._end_section.least_modulus_cm3, Z0=self.girder_modulus_cm3),
        )

    @value("2-504.6", zh="变截面的惯性矩系数 k₂", en="Taper factor on the inertia k₂")
    def taper_inertia_factor(self) -> float:
        if not self.item.girder.is_tapered:
            return 1.0
        return self.compute(
            "k₂ = max(1, 1 + 8 × α³ × (1 − φ)/(0.2 + 3 × √(φ)))",
            α=self._tapered_share(),
            φ=self.compute("φ = I₁/I₀", I1=self._end_section.inertia_cm4, I0=self.girder_inertia_cm4),
        )

    @value("2-504.2", "N/mm²", zh="正应力 σ", en="Normal stress σ", covers=["2-501.1", "G2-501.1"])
    def girder_normal_mpa(self) -> float:
        return self.item.analysis.normal_mpa if self.analysed else self._bending(self.girder_modulus_cm3)

    @value("2-504.2", "N/mm²", zh="剪应力 τ", en="Shear stress τ")
    def girder_shear_mpa(self) -> float:
        return self.item.analysis.shear_mpa if self.analysed else self._shear()

    @value("2-502.1", "N/mm²", zh="顶板压应力", en="Compression of the top plate")
    def plate_stress_mpa(self) -> float:
        if self.analysed:
            return max(self.item.analysis.plate_along_mpa, self.item.analysis.plate_across_mpa)
        return self._bending(self._net_section.plate_modulus_cm3)

    @check("2-504.3", "N/mm²", zh="主要构件正应力", en="Normal stress in the girders")
    def girder_normal(self) -> Finding:
        return at_most(self.cover.allowable_normal_mpa, lambda: self.girder_normal_mpa)

    @check("2-504.3", "N/mm²", zh="主要构件剪应力", en="Shear stress in the girders")
    def girder_shear(self) -> Finding:
        return at_most(self.cover.allowable_shear_mpa, lambda: self.girder_shear_mpa)

    @check("2-504.4", "mm", zh="挠度", en="Deflection")
    def deflection(self) -> Finding:
        share = 0.0044 if self.item.kind == "pontoon" else 0.0056
        limit = self.compute("1000 × c × l", c=share, l=self.item.girder.span_m)
        return at_most(limit, lambda: self.item.analysis.deflection_mm if self.analysed else self._deflection())

    @check("2-504.5", "N/mm²", zh="腹板剪切屈曲", en="Shear buckling of the web")
    def web_buckling(self) -> Finding:
        girder = self.item.girder
        short, long = sorted((girder.web_height_mm / 1000, girder.web_panel_m))
        square = not girder.along_stiffeners and girder.web_panel_m == long
        if not girder.along_stiffeners:
            self.rests_on(SQUARE_PANEL)
        elastic = self.compute(
            "τ_E = 0.9 × (5.35 + 4/(a/d)²) × E × (t/(1000 × d))²",
            a=short if square else long,
            d=short,
            E=self.scantlings.elasticity_mpa,
            t=self.scantlings.net_inside(girder.web_mm),
        )
        shear_yield = self.compute("τ_F = σ_y/√(3)", σ_y=self.item.yield_mpa)
        return at_most(self.scantlings.buckling_limit(elastic, shear_yield), lambda: self.girder_shear_mpa)

    @check("2-504.7", zh="腹板扶强材的高厚比", en="Slenderness of the web's stiffeners", covers=["2-503.3(2)"])
    def web_stiffener(self) -> Finding:
        girder = self.item.girder
        only_if(girder.has("web_stiffener") or girder.web_stiffened)
        return self.scantlings.slenderness(girder.web_stiffener.height_mm, girder.web_stiffener.thickness_mm)

    @check("2-202.3", "m", zh="主要构件间距", en="Spacing of the girders")
    def girder_spacing(self) -> Finding:
        girder = self.item.girder
        only_if(girder.along_stiffeners)
        return at_most(self.compute("l/3", l=girder.span_m), lambda: girder.spacing_m)

    @check("2-202.4", "mm", zh="面板宽度", en="Breadth of the girder's flange")
    def flange_breadth(self) -> Finding:
        girder = self.item.girder
        only_if(not self.item.bottom_plate and girder.unsupported_flange_m > 3)
        return at_least(self.compute("0.4 × h_w", h_w=girder.web_height_mm), lambda: girder.flange_breadth_mm)

    @check("2-202.4", "mm", zh="面板伸出长度", en="Outstand of the girder's flange")
    def flange_outstand(self) -> Finding:
        girder = self.item.girder
        only_if(not self.item.bottom_plate)
        outstand = self.compute("b_f/n", b_f=girder.flange_breadth_mm, n=1 if girder.at_edge else 2)
        return at_most(self.compute("15 × t_f", t_f=self.scantlings.net_inside(girder.flange_mm)), outstand)

    def plate_stress(self, along_stiffeners: bool) -> float:
        """A single beam compresses the plate in its own direction only."""
        if self.analysed:
            return self.item.analysis.plate_along_mpa if along_stiffeners else self.item.analysis.plate_across_mpa
        only_if(self.item.girder.along_stiffeners == along_stiffeners)
        return self.plate_stress_mpa

    def as_a_single_beam(self) -> tuple[float, float, float, float]:
        """The normal stress, shear stress, compression of the plate and deflection, whatever an analysis says."""
        plate = self._bending(self._net_section.plate_modulus_cm3)
        return self._bending(self.girder_modulus_cm3), self._shear(), plate, self._deflection()

    @property
    def end_height_mm(self) -> float:
        girder = self.item.girder
        return min(girder.taper.end_height_mm, girder.web_height_mm) if girder.is_tapered else girder.web_height_mm

    def built_profile(self) -> Profile:
        """The bottom plate of a double skin is the girder's flange."""
        girder, bottom = self.item.girder, self.item.bottom_plate
        breadth = 1000 * self.girder_plating_m
        flange = (breadth, bottom.thickness_mm) if bottom else (girder.flange_breadth_mm, girder.flange_mm)
        return Profile(breadth, self.item.top_plate.thickness_mm, girder.web_height_mm, girder.web_mm, *flange)

    @cached_property
    def _net_profile(self) -> Profile:
        built = self.built_profile()
        net_flange = self.scantlings.net_skin if self.item.bottom_plate else self.scantlings.net_inside
        return built._replace(
            flange=net_flange(built.flange, "t_f"),
            plate=self.scantlings.net_skin(built.plate),
            web=self.scantlings.net_inside(built.web, "t_w"),
        )

    @property
    def _net_section(self) -> Properties:
        return self.scantlings.properties(self._net_profile)

    @property
    def _end_section(self) -> Properties:
        return self.scantlings.properties(self._net_profile._replace(web_height=self.end_height_mm))

    def _tapered_share(self) -> float:
        girder = self.item.girder
        length = girder.taper.length_m
        if length > girder.span_m / 2:
            field = girder.taper.path("length_m")
            raise InputError(f"{field}：不得大于跨距的一半", f"{field}: cannot exceed half the span")
        self.rests_on(TAPER)
        return self.compute("α = l₁/l₀", l1=length, l0=girder.span_m)

    def _load(self) -> dict[str, float]:
        self.rests_on(SINGLE_BEAM)
        return {"S": self.item.girder.spacing_m, "P_W": self.cover.wave_load_kpa, "l": self.item.girder.span_m}

    @subclause("2-504.2")
    def _bending(self, modulus_cm3: float) -> float:
        return self.compute(
            "σ = k₁ × S × P_W × l² × 10³/(m × Z)",
            k1=self.taper_modulus_factor,
            m=12 if self.item.girder.fixed_ends else 8,
            Z=modulus_cm3,
            **self._load(),
        )

    def _shear(self) -> float:
        web = self.scantlings.net_inside(self.item.girder.web_mm)
        return self.compute("τ = 5 × S × P_W × l/(h_w × t_w/100)", h_w=self.end_height_mm, t_w=web, **self._load())

    def _deflection(self) -> float:
        return self.compute(
            "δ = k₂ × c/384 × S × P_W × l⁴ × 10^8/(E × I)",
            k2=self.taper_inertia_factor,
            c=1 if self.item.girder.fixed_ends else 5,
            E=self.scantlings.elasticity_mpa,
            I=self.girder_inertia_cm4,
            **self._load(),
        )
