"""Rudder force and torque (sections 2 and 3)."""

from typing import Literal, NamedTuple

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    subclause,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.parts import strength_factor
from shipsurvey.calculations.rulebooks.equipment.rudders.fitting_inputs import Steel
from shipsurvey.calculations.rulebooks.equipment.rudders.inputs import Part, RudderInputs
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import referred
from shipsurvey.text import Text

ASTERN_SPEED = Reading(
    "1-201",
    "航速小于 10 kn 时，倒车速度的下限 0.5V 按 V_min 计。",
    "Below 10 knots, the floor of 0.5 V on the astern speed is taken from V_min.",
)
CENTRE_OF_PRESSURE = Reading(
    "1-302",
    "表 4.1.6 的 α 取正车 0.33、倒车 0.66；位于固定结构之后的部分取 0.25 和 0.55。",
    "In Table 4.1.6, α is 0.33 ahead and 0.66 astern; behind a fixed structure, 0.25 and 0.55.",
)
READINGS = (ASTERN_SPEED, CENTRE_OF_PRESSURE)


class Pair(NamedTuple):
    ahead: float
    astern: float


# Table 4.1.3, the Guidance's Table 4.1.1, and its 101.4
PROFILE_FACTOR = {
    "naca": Pair(1.1, 0.8),
    "hollow": Pair(1.35, 0.9),
    "flat_side": Pair(1.1, 0.9),
    "nozzle": Pair(1.9, 1.5),
    "flap": Pair(1.7, 1.3),
    "fish_tail": Pair(1.4, 0.8),
    "single_plate": Pair(1.0, 1.0),
}
POSITION_FACTOR = {"outside_jet": 0.8, "behind_nozzle": 1.15, "behind_propeller": 1.0}  # Table 4.1.4
ORDINARY_ALPHA, HIGH_LIFT_ALPHA, SHELTERED_ALPHA = Pair(0.33, 0.66), Pair(0.45, 0.55), Pair(0.25, 0.55)
STEPPED = ("A", "D", "E")


class RudderSubject(Subject):
    name = "rudder"
    vessel: Vessel
    given: RudderInputs

    def applies(self) -> bool:
        return self.given.fitted

    @subclause("1-102.1")
    def forged_factor(self, yield_mpa: float, tensile_mpa: float) -> float:
        return strength_factor(self, self.compute("σ_y = min(R, 0.7 × σ_T, 450)", R=yield_mpa, σ_T=tensile_mpa))

    def factor_of(self, steel: Steel) -> float:
        return self.forged_factor(steel.yield_mpa, steel.tensile_mpa)

    def strong_enough(self, steel: Steel) -> Finding:
        return at_least(200, lambda: steel.yield_mpa)


class Loads(RudderSubject):
    title = Text("舵力和舵扭矩", "Rudder force and torque")

    @check("1-101.3", "°", zh="最大舵角", en="Greatest helm angle", covers=["G1-101.3"])
    def helm(self) -> Finding:
        return referred(
            at_most(35, lambda: self.given.greatest_helm_deg),
            "舵角超过 35°：舵力和舵扭矩应由试验或详细计算确定，并经船级社认可。",
            "Beyond 35°, force and torque must come from tests or a detailed calculation that the society accepts.",
        )

    @value("1-201", "m²", zh="舵面积 A", en="Rudder area A", covers=["G1-101.2"])
    def area_m2(self) -> float:
        if (ring := self.given.ring) and self.given.profile == "nozzle":
            self.cite("G1-101.2")
            return self.compute(
                "A = 2 × h × (b₁ + b₂) + A_fin",
                h=ring.height_m,
                b1=ring.aft_m,
                b2=ring.forward_m,
                A_fin=ring.fin_area_m2,
            )
        rudder = self.given
        if not rudder.has("area_m2"):
            if rudder.has("upper_part", "lower_part"):
                return self.total("A = A₁ + A₂", [rudder.upper_part.area_m2, rudder.lower_part.area_m2])
            if rudder.has("mean_height_m", "mean_breadth_m"):
                return self.compute("A = h × b", h=rudder.mean_height_m, b=rudder.mean_breadth_m)
        return rudder.area_m2

    @value("1-201", "kn", zh="计算航速 V", en="Design speed V")
    def speed_ahead_kn(self) -> float:
        return self.compute("max(V, (V + 20)/3)", V=self.vessel.speed_kn)

    @value("1-201", "kn", zh="计算倒车速度", en="Design speed astern")
    def speed_astern_kn(self) -> float:
        if self.vessel.speed_kn < 10:
            self.rests_on(ASTERN_SPEED)
        return self.compute("max(V_a, 0.5 × V)", V_a=self.given.astern_speed_kn, V=self.speed_ahead_kn)

    @value("1-201", zh="展弦比系数 K₁", en="Aspect ratio factor K₁")
    def aspect_factor(self) -> float:
        ratio = self.compute(
            "Λ = min(h²/(A + A_horn), 2)", h=self.given.mean_height_m, A=self.area_m2, A_horn=self.given.horn_area_m2
        )
        return self.compute("K₁ = (Λ + 2)/3", Λ=ratio)

    @value("1-201", "N", zh="正车舵力", en="Rudder force ahead", covers=["G1-101.4"])
    def force_ahead_n(self) -> float:
        return self._force(PROFILE_FACTOR[self.given.profile].ahead, self.speed_ahead_kn)

    @value("1-201", "N", zh="倒车舵力", en="Rudder force astern")
    def force_astern_n(self) -> float:
        return self._force(PROFILE_FACTOR[self.given.profile].astern, self.speed_astern_kn)

    @value("1-301", "N·m", zh="正车舵扭矩", en="Rudder torque ahead", covers=["1-302"])
    def torque_ahead_nm(self) -> float:
        force = self.force_ahead_n
        if self.given.type not in STEPPED:
            lever = self.compute("r = max(b × (α − A_f/A), 0.1 × b)", α=self._alpha("ahead"), **self._blade())
            return self.compute("T_R = F_R × r", F_R=force, r=lever)
        upper, lower = self._parts()
        return self.compute(
            "T_R = max(T₁ + T₂, 0.1 × F_R × (A₁ × b₁ + A₂ × b₂)/A)",
            T1=self._part_torque(upper, force, self._alpha("ahead", upper)),
            T2=self._part_torque(lower, force, self._alpha("ahead", lower)),
            F_R=force,
            A1=upper.area_m2,
            b1=upper.mean_breadth_m,
            A2=lower.area_m2,
            b2=lower.mean_breadth_m,
            A=self.area_m2,
        )

    @value("1-301", "N·m", zh="倒车舵扭矩", en="Rudder torque astern", covers=["1-302"])
    def torque_astern_nm(self) -> float:
        force = self.force_astern_n
        if self.given.type not in STEPPED:
            lever = self.compute("r = b × (α − A_f/A)", α=self._alpha("astern"), **self._blade())
            return self.compute("T_R = F_R × r", F_R=force, r=lever)
        return self.total(
            "T_R", [self._part_torque(part, force, self._alpha("astern", part)) for part in self._parts()]
        )

    @property
    def force_n(self) -> float:
        return max(self.force_ahead_n, self.force_astern_n)

    @property
    def torque_nm(self) -> float:
        return max(self.torque_ahead_nm, abs(self.torque_astern_nm))

    def _force(self, profile_factor: float, speed_kn: float) -> float:
        return self.compute(
            "F_R = 132 × K₁ × K₂ × K₃ × A × V²",
            K1=self.aspect_factor,
            K2=profile_factor,
            K3=POSITION_FACTOR[self.given.position],
            A=self.area_m2,
            V=speed_kn,
        )

    def _blade(self) -> dict[str, float]:
        if (ring := self.given.ring) and self.given.profile == "nozzle":
            forward = self.compute("A_f = 2 × h × b₂", h=ring.height_m, b2=ring.forward_m)
        else:
            forward = self.given.area_forward_m2
        return {"b": self._breadth_m(), "A_f": forward, "A": self.area_m2}

    def _breadth_m(self) -> float:
        """A steering nozzle's area counts both sides of its ring, and so does not give its breadth."""
        if self.given.has("mean_breadth_m") or self.given.profile == "nozzle":
            return self.given.mean_breadth_m
        return self.compute("b = A/h", A=self.area_m2, h=self.given.mean_height_m)

    def _parts(self) -> tuple[Part, Part]:
        self.cite("1-302")
        self.rests_on(CENTRE_OF_PRESSURE)
        return self.given.upper_part, self.given.lower_part

    def _part_torque(self, part: Part, force_n: float, alpha: float) -> float:
        return self.compute(
            "Tᵢ = F_R × Aᵢ/A × bᵢ × (α − A_f/Aᵢ)",
            F_R=force_n,
            Ai=part.area_m2,
            A=self.area_m2,
            bi=part.mean_breadth_m,
            α=alpha,
            A_f=part.area_forward_m2,
        )

    def _alpha(self, going: Literal["ahead", "astern"], part: Part | None = None) -> float:
        """The Guidance's α for a special profile replaces the Rules', behind a horn too."""
        if self.given.profile == "nozzle":
            return self.given.alpha_ahead if going == "ahead" else self.given.alpha_astern
        if self.given.profile in ("flap", "fish_tail"):
            pair = HIGH_LIFT_ALPHA
        elif part and part.behind_fixed_structure:
            pair = SHELTERED_ALPHA
        else:
            pair = ORDINARY_ALPHA
        return pair.ahead if going == "ahead" else pair.astern
