"""Bow doors and inner doors (section 1)."""

from shipsurvey.calculations.core import Finding, Grid, Reading, at_least, check, holds, listing, value
from shipsurvey.calculations.rulebooks.equipment.doors import inputs
from shipsurvey.calculations.rulebooks.equipment.doors.strength import Door
from shipsurvey.calculations.rulebooks.equipment.parts import ROLLED_FACTOR
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

MASS = Reading("3-103.1(3)", "W 的单位为吨。", "W is in tonnes.")
READINGS = (MASS,)


class BowDoor(Door):
    title = Text("首门", "Bow door")
    each = "bow_doors"
    item: inputs.BowDoor

    def design_pressure(self) -> float:
        return self.pressure_kpa

    @check("3-101.3(1)", zh="位于干舷甲板以上", en="Above the freeboard deck")
    def height(self) -> Finding:
        return holds(lambda: self.item.above_freeboard_deck)

    @check("3-101.3(2)", zh="内门", en="Inner doors")
    def inner_door(self) -> Finding:
        return at_least(1, lambda: len(self.given.inner_doors))

    @value("3-103.1(1)", "kN/m²", zh="设计外压 P_e", en="External pressure P_e", covers=["3-104.2"])
    def pressure_kpa(self) -> float:
        return self._pressure(self.item.flare_deg, self.item.entry_deg)

    @value("3-103.1(2)", "kN/m²", zh="平均外压 P_em", en="Mean external pressure P_em")
    def mean_pressure_kpa(self) -> float:
        return self._pressure(self.item.mean_flare_deg, self.item.mean_entry_deg)

    @value("3-103.1(2)", "kN", zh="纵向外力 F_x", en="Longitudinal force F_x")
    def force_x_kn(self) -> float:
        return self.compute("P_em × A_x", P_em=self.mean_pressure_kpa, A_x=self.item.front_area_m2)

    @value("3-103.1(2)", "kN", zh="横向外力 F_y", en="Transverse force F_y")
    def force_y_kn(self) -> float:
        return self.compute("P_em × A_y", P_em=self.mean_pressure_kpa, A_y=self.item.side_area_m2)

    @value("3-103.1(2)", "kN", zh="垂向外力 F_z", en="Vertical force F_z")
    def force_z_kn(self) -> float:
        return self.compute("P_em × A_z", P_em=self.mean_pressure_kpa, A_z=self.item.plan_area_m2)

    @listing(
        "3-106.2(2)",
        zh="装置的载荷工况（另加门的自重）",
        en="Load cases, with the door's weight",
        covers=["3-106.2(3)"],
    )
    def load_cases(self) -> Grid:
        x, y, z = self.force_x_kn, self.force_y_kn, self.force_z_kn
        headings = [Text("工况", "Case"), *(Text.same(f"F_{axis} (kN)") for axis in "xyz")]
        return Grid(headings, [[1, x, 0 if self.item.kind == "visor" else y, z], [2, 0.7 * x, 0.7 * y, 0.7 * z]])

    @value("3-103.1(3)", "kN·m", zh="关闭力矩 M_y", en="Closing moment M_y", readings=[MASS])
    def closing_moment_knm(self) -> float:
        return self.compute("F_x × a + 10 × W × c − F_z × b", **self._visor())

    @check("3-106.1(9)", "kN·m", zh="外载荷下自行关闭", en="Closes itself under external load")
    def self_closing(self) -> Finding:
        required = self.compute("M_yo = 10 × W × c + 0.1 × √(a² + b²) × √(F_x² + F_z²)", **self._visor())
        return at_least(max(required, 0), self.closing_moment_knm)

    @check("3-106.2(7)", zh="下端扣紧装置数", en="Securing devices at the foot")
    def lower_devices(self) -> Finding:
        only_if(self.item.kind == "visor")
        return at_least(2, lambda: self.item.lower_devices)

    @check("3-106.2(7)", "kN·m", zh="开门力矩", en="Opening moment", covers=["G3-101.1"])
    def opening_moment(self) -> Finding:
        only_if(self.item.kind == "visor")
        required = self.compute(
            "M₀ = max(10 × W × d + 5 × A_x × a, −M_y)",
            W=self.item.mass_t,
            d=self.item.arm_d_m,
            A_x=self.item.front_area_m2,
            a=self.item.arm_a_m,
            M_y=self.closing_moment_knm,
        )
        return at_least(required, lambda: self.item.holding_moment_knm)

    @check("3-106.2(8)", "kN", zh="垂向设计力", en="Vertical design force")
    def vertical_force(self) -> Finding:
        only_if(self.item.kind == "visor")
        required = self.compute("F_z − 10 × W", F_z=self.force_z_kn, W=self.item.mass_t)
        return at_least(required, lambda: self.item.vertical_capacity_kn)

    @check("3-104.3", "cm³", zh="扶强材剖面模数", en="Modulus of the stiffeners")
    def stiffener_modulus(self) -> Finding:
        return at_least(self.item.frame_rule_cm3, lambda: self.item.stiffener_modulus_cm3)

    @check("3-104.3", "cm²", zh="扶强材腹板面积", en="Web area of the stiffeners")
    def stiffener_web(self) -> Finding:
        shear = self.compute(
            "Q = P_e × S × l/2", P_e=self.pressure_kpa, S=self.item.stiffener_spacing_m, l=self.item.stiffener_span_m
        )
        required = self.compute("A = Q × K/10", Q=shear, K=ROLLED_FACTOR[self.item.grade])
        return at_least(required, lambda: self.item.stiffener_web_cm2)

    @check("3-104.4", "mm", zh="门板厚度", en="Thickness of the plating")
    def plate(self) -> Finding:
        return at_least(self.item.shell_rule_mm, lambda: self.item.plate_mm)

    def _pressure(self, flare_deg: float, entry_deg: float) -> float:
        return self.compute(
            "2.75 × λ × C_H × (0.22 + 0.15 × tan(α)) × (0.4 × V × sin(β) + 0.6 × √(L))²",
            α=flare_deg,
            β=entry_deg,
            V=self.vessel.speed_kn,
            **self.sea_factors(),
        )

    def _visor(self) -> dict[str, float]:
        door = self.item
        only_if(door.kind == "visor")
        arms = {"a": door.arm_a_m, "b": door.arm_b_m, "c": door.arm_c_m}
        return {"F_x": self.force_x_kn, "F_z": self.force_z_kn, "W": door.mass_t, **arms}


class InnerDoor(Door):
    title = Text("内门", "Inner door")
    each = "inner_doors"
    item: inputs.InnerDoor

    def design_pressure(self) -> float:
        return self.pressure_kpa

    @value("3-103.2(1)", "kN/m²", zh="设计外压 P_e", en="External pressure P_e", covers=["3-105.1(1)"])
    def pressure_kpa(self) -> float:
        return self.compute("max(0.45 × min(L, 200), 10 × h)", L=self.vessel.length_m, h=self.item.head_m)

    @check("3-103.2(2)", "kN/m²", zh="扣紧装置的设计内压", en="Internal pressure on the securing devices")
    def internal_pressure(self) -> Finding:
        return at_least(25, lambda: self.item.securing_pressure_kpa)
