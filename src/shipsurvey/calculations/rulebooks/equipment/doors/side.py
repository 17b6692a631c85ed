"""Side and stern doors (section 2)."""

from shipsurvey.calculations.core import Finding, Reading, at_least, check, holds, value
from shipsurvey.calculations.rulebooks.equipment.doors import inputs
from shipsurvey.calculations.rulebooks.equipment.doors.strength import Door
from shipsurvey.calculations.shared.common import as_a_rule, only_if, referred
from shipsurvey.text import Text

LEAST_FORCE = Reading(
    "3-203", "F₀ 取 F_c 与 5A kN 的大者（“5.4”为 5A）。", 'F₀ is the greater of F_c and 5A kN ("5.4" is 5A).'
)
READINGS = (LEAST_FORCE,)


class SideDoor(Door):
    title = Text("舷门或尾门", "Side or stern door")
    each = "side_doors"
    item: inputs.SideDoor
    in_section_2 = True

    def design_pressure(self) -> float:
        return self.compute("P = F/A", F=self.primary_force_kn, A=self.item.area_m2)

    @value("3-203", "kN/m²", zh="设计外压 P_e", en="External pressure P_e")
    def pressure_kpa(self) -> float:
        still = self.compute("10 × max(T − Z_G, 0) + 25", T=self.vessel.draught_m, Z_G=self.item.centre_height_m)
        if not (self.item.stern and self.given.bow_doors):
            return still
        return max(still, self.compute("0.6 × λ × C_H × (0.8 + 0.6 × √(L))²", **self.sea_factors()))

    @value("3-203", "kN", zh="装置的设计外力 F_e", en="External force on the devices F_e")
    def external_force_kn(self) -> float:
        return self.total("F_e", [self._sea_kn(), 0 if self.item.opens_outward else self._packing_kn()])

    @value("3-203", "kN", zh="装置的设计内力 F_i", en="Internal force on the devices F_i")
    def internal_force_kn(self) -> float:
        return self.total("F_i", [self._cargo_kn(), self._packing_kn() if self.item.opens_outward else 0])

    @value("3-203.3", "kN", zh="主要构件的设计力", en="Design force on the primary members", covers=["3-204.4(1)"])
    def primary_force_kn(self) -> float:
        return max(self._sea_kn(), self._cargo_kn())

    @check("3-203", "kN", zh="货物松动的意外力 F_c", en="Accidental force of loose cargo F_c")
    def cargo_force(self) -> Finding:
        return referred(
            at_least(300, self.item.cargo_force_kn),
            "仅小门或设有内跳板等防护的门可减小 F_c，由验船师确认。",
            "F_c may be less only for a small door, or one shielded as by an inner ramp; the surveyor confirms it.",
        )

    @check("3-203", "kN", zh="装置承受的外力", en="External force held by the devices")
    def external_force(self) -> Finding:
        return at_least(self.external_force_kn, lambda: self.item.external_capacity_kn)

    @check("3-203", "kN", zh="装置承受的内力", en="Internal force held by the devices")
    def internal_force(self) -> Finding:
        return at_least(self.internal_force_kn, lambda: self.item.internal_capacity_kn)

    @check("3-201.2(1)", zh="客船尾门位于干舷甲板以上", en="A passenger ship's stern door is above the freeboard deck")
    def stern_door_height(self) -> Finding:
        only_if(self.item.stern and self.vessel.ship_type == "passenger")
        return holds(lambda: not self._below_deck)

    @check("3-201.2(4)", zh="低于载重线的门设有内门", en="A door below the load line has an inner door")
    def inner_door(self) -> Finding:
        only_if(self._immersed)
        return holds(lambda: self.item.inner_door)

    @check("3-201.2(5)", zh="向外开启", en="Opens outward")
    def outward(self) -> Finding:
        return as_a_rule(holds(lambda: self.item.opens_outward))

    @check("3-204.2", "mm", zh="门板厚度", en="Thickness of the plating")
    def plate(self) -> Finding:
        return at_least(self.item.shell_rule_mm, lambda: self.item.plate_mm)

    @check("3-204.3", "cm³", zh="扶强材剖面模数", en="Modulus of the stiffeners")
    def stiffener_modulus(self) -> Finding:
        return at_least(self.item.frame_rule_cm3, lambda: self.item.stiffener_modulus_cm3)

    @check("3-204.4(4)", "cm⁴", zh="边缘构件惯性矩", en="Inertia of the edge members")
    def edge_inertia(self) -> Finding:
        required = self.compute("I = 8 × max(P, 5) × d⁴", P=self.item.packing_n_mm, d=self.item.cleat_spacing_m)
        return at_least(required, lambda: self.item.edge_inertia_cm4)

    @check("3-206.1(1)", zh="遥控装置", en="Remote control")
    def remote_control(self) -> Finding:
        only_if(self._below_deck and self.item.area_m2 > 6)
        return holds(lambda: self.item.remote_control)

    @check("3-206.2", zh="指示、报警和漏水探测", en="Indicators, alarms and leak detection")
    def monitoring(self) -> Finding:
        only_if(self.item.ro_ro_space)
        only_if(self.item.area_m2 > 6 or self._immersed or self.vessel.ship_type == "passenger")
        return holds(lambda: self.item.monitored)

    @property
    def _below_deck(self) -> bool:
        door = self.item
        if door.has("below_freeboard_deck") or not (door.has("sill_height_m") and self.vessel.has("depth_m")):
            return door.below_freeboard_deck
        return door.sill_height_m < self.vessel.depth_m

    @property
    def _immersed(self) -> bool:
        """Below the uppermost load line, which lies between the summer one and the freeboard deck."""
        if self.item.sill_height_m < self.vessel.draught_m:
            return True
        return self._below_deck and self.item.sill_height_m < self.given.deepest_draught_m

    def _sea_kn(self) -> float:
        return self.compute("A × P_e", A=self.item.area_m2, P_e=self.pressure_kpa)

    def _cargo_kn(self) -> float:
        self.rests_on(LEAST_FORCE)
        door = self.item
        return self.compute("max(F_c, 5 × A) + 10 × W", F_c=door.cargo_force_kn, A=door.area_m2, W=door.mass_t)

    def _packing_kn(self) -> float:
        return self.compute("F_p = max(p, 5) × l", p=self.item.packing_n_mm, l=self.item.perimeter_m)
