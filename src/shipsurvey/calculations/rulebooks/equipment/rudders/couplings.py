"""Flange and cone couplings (section 7, and the Guidance's Appendix 4-1)."""

from shipsurvey.calculations.core import Finding, Reading, Subject, at_least, at_most, below, check, holds, value
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.rulebooks.equipment.parts import STEEL_MODULUS_MPA
from shipsurvey.calculations.rulebooks.equipment.rudders.fitting_inputs import Tapered
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import Loads, RudderSubject
from shipsurvey.calculations.rulebooks.equipment.rudders.stock import Stock
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

SMALL_END = Reading(
    "1-703.1", "d_e 见于缺失的图，取锥体小端直径。", "d_e, from a lost figure, is the diameter at the cone's small end."
)
WEAKER = Reading(
    "G1-703.2",
    "键的接触面积按键、舵杆、舵体中最弱的材料（K 最大者）计算，而非译文的“选小者”；d_k 取锥体中点的直径。",
    "The key's contact area is worked for the weakest of key, stock and boss: the greatest K, though the translation "
    "says the least. d_k is taken at the middle of the cone.",
)
SAFETY_FACTOR = Reading(
    "App4-1",
    "附录 4-1 许用压入长度式中的安全系数 f_s2 在根号之外。",
    "In Appendix 4-1's greatest push-up length, the safety factor f_s2 stands outside the root.",
)
READINGS = (SMALL_END, WEAKER, SAFETY_FACTOR)


def taper_of(part: Tapered, hydraulic: bool) -> Finding:
    steepest, flattest = (12, 20) if hydraulic else (8, 12)
    taper = part.taper
    return holds(lambda: steepest <= taper <= flattest, f"1:{steepest} – 1:{flattest}", f"1:{shown(taper)}")


def thread_of(subject: Subject, part: Tapered) -> Finding:
    return at_least(subject.compute("d_g = 0.65 × d₀", d0=part.diameter_mm), lambda: part.thread_mm)


def nut_height_of(subject: Subject, part: Tapered) -> Finding:
    return at_least(subject.compute("h_n = 0.6 × d_g", d_g=part.thread_mm), lambda: part.nut_height_mm)


def nut_diameter_of(subject: Subject, part: Tapered) -> Finding:
    subject.rests_on(SMALL_END)
    small_end = subject.compute("d_e = d₀ − l/k", d0=part.diameter_mm, l=part.cone_length_mm, k=part.taper)
    required = subject.compute("d_n = max(1.2 × d_e, 1.5 × d_g)", d_e=small_end, d_g=part.thread_mm)
    return at_least(required, lambda: part.nut_diameter_mm)


class Flange(RudderSubject):
    title = Text("法兰连接", "Flange coupling")
    stock: Stock

    def applies(self) -> bool:
        return self.given.fitted and self.given.coupling in ("horizontal_flange", "vertical_flange")

    @check("1-701.1", zh="绞孔螺栓数", en="Number of fitted bolts", covers=["1-702.1"])
    def flange_bolts(self) -> Finding:
        if self._vertical:
            self.cite("1-702.1")
        return at_least(8 if self._vertical else 6, lambda: self.given.flange.bolts)

    @value("1-701.2", "mm", zh="要求的螺栓直径 d_b", en="Required bolt diameter d_b", covers=["G1-701.1", "G1-702.1"])
    def flange_bolt_mm(self) -> float:
        return self._bolt(self.given.flange.bolts)

    @check("1-701.2", "mm", zh="螺栓直径", en="Diameter of the bolts")
    def flange_bolt(self) -> Finding:
        self._cite_if_vertical()
        return at_least(self.flange_bolt_mm, lambda: self.given.flange.bolt_mm)

    @check("1-102.1", "N/mm²", zh="螺栓屈服应力", en="Yield stress of the bolts")
    def flange_bolt_yield(self) -> Finding:
        return self.strong_enough(self.given.flange.bolt_steel)

    @check("1-702.2", "cm³", zh="螺栓的一次面积矩", en="First moment of the bolts")
    def flange_bolt_moment(self) -> Finding:
        only_if(self._vertical)
        required = self.compute("M = 0.00043 × d³", d=self.stock.lower_unrounded_mm)
        return at_least(required, lambda: self.given.flange.bolt_moment_cm3)

    @check("1-701.2", "mm", zh="法兰厚度", en="Thickness of the flange")
    def flange_thickness(self) -> Finding:
        flange = self.given.flange
        if self._vertical:
            self.cite("1-702.2")
            return at_least(self.flange_bolt_mm, lambda: flange.thickness_mm)
        required = self.compute(
            "t_f = d_b × max(√(K_f/K_b), 0.9)",
            d_b=self._bolt(min(flange.bolts, 8)),
            K_f=self.factor_of(flange.steel),
            K_b=self.factor_of(flange.bolt_steel),
        )
        return at_least(required, lambda: flange.thickness_mm)

    @check("1-701.2", "mm", zh="螺栓孔外的宽度", en="Width outside the bolt holes")
    def flange_edge(self) -> Finding:
        self._cite_if_vertical()
        return at_least(self.compute("w_f = 0.67 × d_b", d_b=self.flange_bolt_mm), lambda: self.given.flange.edge_mm)

    @check("G1-704", "m", zh="可用焊接法兰的船长", en="Length of ship for a welded flange")
    def flange_welded(self) -> Finding:
        only_if(self.given.flange.welded)
        return below(60, lambda: self.vessel.length_m)

    @property
    def _vertical(self) -> bool:
        return self.given.coupling == "vertical_flange"

    def _cite_if_vertical(self) -> None:
        if self._vertical:
            self.cite("1-702.2")

    def _bolt(self, bolts: int) -> float:
        flange = self.given.flange
        # The lower stock is never the thinner, so it is the table's d.
        terms = {"d": self.stock.lower_unrounded_mm, "n": bolts, "K_s": self.stock.stock_factor}
        terms["K_b"] = self.factor_of(flange.bolt_steel)
        if self._vertical:
            self.cite("1-702.2")
            return self.compute("d_b = 0.81 × d/√(n) × √(K_b/K_s)", **terms)
        return self.compute("d_b = 0.62 × √(d³ × K_b/(n × e_m × K_s))", e_m=flange.bolt_radius_mm, **terms)


class Cone(RudderSubject):
    title = Text("锥形连接", "Cone coupling")
    stock: Stock
    loads: Loads

    def applies(self) -> bool:
        return self.given.fitted and self.given.coupling in ("keyed_cone", "hydraulic_cone")

    @check("1-703.1", zh="锥度", en="Taper", covers=["1-703.2"])
    def cone_taper(self) -> Finding:
        if not self._keyed:
            self.cite("1-703.2")
        return taper_of(self.given.cone, hydraulic=not self._keyed)

    @check("1-703.1", "mm", zh="锥体长度", en="Length of the cone")
    def cone_length(self) -> Finding:
        only_if(self._keyed)
        cone = self.given.cone
        return as_a_rule(at_least(self.compute("1.5 × d₀", d0=cone.diameter_mm), lambda: cone.cone_length_mm))

    @check("1-703.1", "mm", zh="螺纹外径", en="Diameter of the thread")
    def cone_thread(self) -> Finding:
        return thread_of(self, self.given.cone)

    @check("1-703.1", "mm", zh="螺母长度", en="Length of the nut")
    def cone_nut_height(self) -> Finding:
        return nut_height_of(self, self.given.cone)

    @check("1-703.1", "mm", zh="螺母外径", en="Diameter of the nut")
    def cone_nut_diameter(self) -> Finding:
        return nut_diameter_of(self, self.given.cone)

    @check("G1-703.1", "mm", zh="舵体铸件壁厚", en="Wall of the boss")
    def cone_boss(self) -> Finding:
        required = self.compute("t_b = 0.25 × d_l", d_l=self.stock.lower_unrounded_mm)
        return at_least(required, lambda: self.given.cone.boss_mm)

    @value("App4-1", "mm", zh="锥体平均直径 d_m", en="Mean diameter of the cone d_m")
    def cone_mean_mm(self) -> float:
        cone = self.given.cone
        return self.compute("d_m = d₀ − l/(2 × k)", d0=cone.diameter_mm, l=cone.cone_length_mm, k=cone.taper)

    @check("1-102.1", "N/mm²", zh="键的屈服应力", en="Yield stress of the key")
    def key_yield(self) -> Finding:
        only_if(self._keyed)
        return self.strong_enough(self.given.cone.key_steel)

    @check("G1-703.2", "mm²", zh="键的剪切面积", en="Shear area of the key")
    def key_shear(self) -> Finding:
        only_if(self._keyed)
        factor = self.factor_of(self.given.cone.key_steel)
        required = self.compute("A_k = 30 × T_R × K_k/d_k", T_R=self.loads.torque_nm, K_k=factor, d_k=self.cone_mean_mm)
        return at_least(required, lambda: self.given.cone.key_shear_area_mm2)

    @check("G1-703.2", "mm²", zh="键的接触面积", en="Contact area of the key", readings=[WEAKER])
    def key_contact(self) -> Finding:
        only_if(self._keyed)
        cone = self.given.cone
        factor = max(self.stock.stock_factor, self.factor_of(cone.key_steel), self.factor_of(cone.boss_steel))
        required = self.compute("A_c = 10 × T_R × K/d_k", T_R=self.loads.torque_nm, K=factor, d_k=self.cone_mean_mm)
        return at_least(required, lambda: cone.key_contact_area_mm2)

    @check("App4-1", "kN", zh="压入力", en="Push-up force")
    def push_up_force(self) -> Finding:
        required = self.compute(
            "F = 2 × T_R × f_s1/(0.15 × d_m) × (μ₁ + 1/(2 × k))", μ1=0.14 if self._keyed else 0.02, **self._grip()
        )
        return as_a_rule(at_least(required, lambda: self.given.cone.push_up_force_kn))

    @check("App4-1", "mm", zh="最小压入长度", en="Least push-up length")
    def push_up_least(self) -> Finding:
        required = self.compute(
            "4 × k × (T_R × f_s1 × 10³/(π × E × 0.15 × d_m × l × (1 − c²)) + 0.01)",
            E=STEEL_MODULUS_MPA,
            l=self.given.cone.cone_length_mm,
            c=self._bore_ratio(),
            **self._grip(),
        )
        return as_a_rule(at_least(required, lambda: self.given.cone.push_up_mm))

    @check("App4-1", "mm", zh="最大压入长度", en="Greatest push-up length", readings=[SAFETY_FACTOR])
    def push_up_greatest(self) -> Finding:
        cone = self.given.cone
        allowed = self.compute(
            "2 × k × (d_m × σ_Y/(E × √(3 + c⁴) × 1.25) + 2 × 0.01)",
            k=cone.taper,
            d_m=self.cone_mean_mm,
            σ_Y=cone.boss_steel.yield_mpa,
            E=STEEL_MODULUS_MPA,
            c=self._bore_ratio(),
        )
        return at_most(allowed, lambda: cone.push_up_mm)

    @property
    def _keyed(self) -> bool:
        return self.given.coupling == "keyed_cone"

    def _grip(self) -> dict[str, float]:
        against_slip = 1.5 if self._keyed else 3.0
        return {"T_R": self.loads.torque_nm, "f_s1": against_slip, "d_m": self.cone_mean_mm, "k": self.given.cone.taper}

    def _bore_ratio(self) -> float:
        return self.compute("c = d_m/(d_m + 2 × t_b)", d_m=self.cone_mean_mm, t_b=self.given.cone.boss_mm)
