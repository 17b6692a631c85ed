"""Plating, webs and main piece (section 6)."""

from shipsurvey.calculations.core import Finding, MissingInput, Reading, at_least, at_most, check, value
from shipsurvey.calculations.rulebooks.equipment.parts import ROLLED_FACTOR, equivalent_stress
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import STEPPED, Loads, RudderSubject
from shipsurvey.calculations.rulebooks.equipment.rudders.reactions import Reactions
from shipsurvey.calculations.rulebooks.equipment.rudders.stock import Stock
from shipsurvey.calculations.shared.common import as_a_rule, only_if, referred
from shipsurvey.text import Text

ADDITION = Reading("1-601", "式中的 + 2.5 在根号之外，与 604 相同。", "The + 2.5 stands outside the root, as in 604.")
READINGS = (ADDITION,)


class Plating(RudderSubject):
    title = Text("舵板", "Rudder plating")
    loads: Loads

    @value("1-601", "mm", zh="要求的舵板厚度", en="Required plating", covers=["1-102.3", "1-604.1"])
    def plate_mm(self) -> float:
        factor = ROLLED_FACTOR[self.given.plate_grade]
        if self.given.profile == "single_plate":
            self.cite("1-604.1")
            return self.compute(
                "t = 1.5 × min(S, 1) × V × √(K_pl) + 2.5",
                S=self.given.web_spacings_m[0],
                V=self.loads.speed_ahead_kn,
                K_pl=factor,
            )
        self.rests_on(ADDITION)
        short, long = sorted(self.spacings_m())
        return self.compute(
            "t = 5.5 × S × β × √((d + F_R/10⁴/A) × K_pl) + 2.5",
            S=short,
            β=self.compute("β = min(√(1.1 − 0.5 × (S/a)²), 1)", S=short, a=long),
            d=self.vessel.draught_m,
            F_R=self.loads.force_n,
            A=self.loads.area_m2,
            K_pl=factor,
        )

    @check("1-601", "mm", zh="舵板厚度", en="Rudder plating")
    def plate(self) -> Finding:
        if self.given.profile == "single_plate":
            self.cite("1-604.1")
        return at_least(self.plate_mm, lambda: self.given.plate_mm)

    def spacings_m(self) -> list[float]:
        if len(self.given.web_spacings_m) < 2:
            self.note("双板舵还须填写垂直隔板间距。", "A double-plate rudder needs the vertical webs' spacing too.")
            raise MissingInput(self.given.path("web_spacings_m"))
        return self.given.web_spacings_m


class DoublePlate(RudderSubject):
    title = Text("舵隔板和主框件", "Rudder webs and main piece")
    plating: Plating
    reactions: Reactions

    def applies(self) -> bool:
        return self.given.fitted and self.given.profile != "single_plate"

    @check("1-602.2", "m", zh="水平隔板间距", en="Spacing of the horizontal webs")
    def horizontal_webs(self) -> Finding:
        standard = self.compute("S_f = 0.2 × L/100 + 0.4", L=self.vessel.length_m)
        return as_a_rule(at_most(standard, lambda: self.given.web_spacings_m[0]))

    @check("1-602.3", "m", zh="垂直隔板间距", en="Spacing of the vertical webs")
    def vertical_webs(self) -> Finding:
        horizontal, vertical = self.plating.spacings_m()
        return as_a_rule(at_most(self.compute("1.5 × S", S=horizontal), vertical))

    @check("1-602.4", "mm", zh="隔板厚度", en="Thickness of the webs")
    def webs(self) -> Finding:
        return at_least(self.compute("max(8, 0.7 × t)", t=self.plating.plate_mm), lambda: self.given.web_mm)

    @value("G1-605.1", "mm", zh="标准塞焊孔尺寸", en="Standard slot for slot welds")
    def slot_mm(self) -> str:
        plate = self.given.plate_mm
        if plate <= 6:
            return "65 × 35"
        return "75 × 40" if plate < 19 else "85 × 45"

    @value("1-603.2", "m", zh="主框件带板宽度", en="Breadth of plating that counts with the main piece")
    def main_piece_plating_m(self) -> float:
        piece = self.given.main_piece
        return self.compute("c × l", c=0.2 if piece.webs == 2 else 0.16, l=piece.length_m)

    @value("1-603.3", "N/mm²", zh="主框件弯曲应力", en="Bending stress in the main piece")
    def main_piece_bending_mpa(self) -> float:
        return self.compute(
            "σ_b = c × M_R/Z",
            c=1.1 if self.given.large_helm_at_speed else 1,
            M_R=self.reactions.blade_moment_nm,
            Z=self.given.main_piece.modulus_cm3,
        )

    @value("1-603.3", "N/mm²", zh="主框件剪应力", en="Shear stress in the main piece")
    def main_piece_shear_mpa(self) -> float:
        shear = self.reactions.blade_shear_n
        return self.compute("τ = Q₁/(100 × A_w)", Q1=shear, A_w=self.given.main_piece.web_area_cm2)

    @check("1-603.3", "N/mm²", zh="主框件弯曲应力", en="Bending of the main piece", covers=["G1-603.2"])
    def main_piece_bending(self) -> Finding:
        return at_most(self._allowed(75 if self._cut_out() else 110), lambda: self.main_piece_bending_mpa)

    @check("1-603.3", "N/mm²", zh="主框件剪应力", en="Shear of the main piece")
    def main_piece_shear(self) -> Finding:
        return at_most(self._allowed(50), lambda: self.main_piece_shear_mpa)

    @check("1-603.3", "N/mm²", zh="主框件合成应力", en="Equivalent stress in the main piece")
    def main_piece_equivalent(self) -> Finding:
        return at_most(
            self._allowed(100 if self._cut_out() else 120),
            lambda: equivalent_stress(self, self.main_piece_bending_mpa, self.main_piece_shear_mpa),
        )

    def _cut_out(self) -> bool:
        return self.given.type in STEPPED and self.given.main_piece.cut_out

    def _allowed(self, mild_steel_mpa: float) -> float:
        return self.compute("σ/K_m", σ=mild_steel_mpa, K_m=ROLLED_FACTOR[self.given.main_piece.grade])


class SinglePlate(RudderSubject):
    title = Text("单板舵的舵臂和主框件", "Arms and main piece of a single-plate rudder")
    plating: Plating
    loads: Loads
    stock: Stock

    def applies(self) -> bool:
        return self.given.fitted and self.given.profile == "single_plate"

    @check("1-604.1", "m", zh="舵臂间距", en="Spacing of the arms")
    def arm_spacing(self) -> Finding:
        return referred(
            at_most(1, lambda: self.given.web_spacings_m[0]),
            "公式中的间距只计至 1 m；更大的间距由验船师判断。",
            "The formulae count no more than 1 m of spacing; the surveyor must judge a wider one.",
        )

    @check("1-604.2", "mm", zh="舵臂厚度", en="Thickness of the arms")
    def arm_thickness(self) -> Finding:
        return at_least(self.plating.plate_mm, lambda: self.given.single_plate.arm_thickness_mm)

    @check("1-604.2", "cm³", zh="舵臂剖面模数", en="Section modulus of the arms")
    def arm_modulus(self) -> Finding:
        blade = self.given.single_plate
        required = self.compute(
            "Z = 0.5 × min(S, 1) × C₁² × V² × K_a",
            S=self.given.web_spacings_m[0],
            C1=blade.arm_length_m,
            V=self.loads.speed_ahead_kn,
            K_a=ROLLED_FACTOR[blade.arm_grade],
        )
        return at_least(required, lambda: blade.arm_modulus_cm3)

    @check("1-604.3", "mm", zh="主框件直径", en="Diameter of the main piece")
    def main_piece_diameter(self) -> Finding:
        return at_least(self.stock.lower_unrounded_mm, lambda: self.given.single_plate.main_piece_mm)

    @check("1-604.3", "mm", zh="主框件底端直径", en="Diameter at the foot of the main piece")
    def main_piece_foot(self) -> Finding:
        only_if(self.given.type == "C")
        required = self.compute("0.75 × d_l", d_l=self.stock.lower_unrounded_mm)
        return at_least(required, lambda: self.given.single_plate.main_piece_foot_mm)
