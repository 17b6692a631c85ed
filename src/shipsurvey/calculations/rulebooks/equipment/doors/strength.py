"""The allowable stresses that every door shares (102 and 202, Table 4.3.1)."""

from typing import ClassVar

from shipsurvey.calculations.core import Finding, MissingInput, Subject, at_least, at_most, check
from shipsurvey.calculations.rulebooks.equipment.doors import inputs
from shipsurvey.calculations.rulebooks.equipment.parts import ROLLED_FACTOR, equivalent_stress
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

SERVICE_FACTOR = {"unrestricted": 1.0, "coastal": 0.8, "smooth_water": 0.5}
BENDING_MPA, SHEAR_MPA, EQUIVALENT_MPA = 120, 80, 150
# Section 2 repeats section 1 for side and stern doors.
_IN_SECTION_2 = {
    "3-102.1": "3-202.1",
    "3-102.3": "3-202.3",
    "3-102.4": "3-202.4",
    "3-106.1(4)": "3-205.1(5)",
    "3-106.2(1)": "3-205.2(1)",
    "3-106.2(6)": "3-205.2(3)",
}


class Entered(Subject):
    name = "doors"
    title = Text("首门、舷门和尾门", "Bow, side and stern doors")
    vessel: Vessel
    given: inputs.DoorInputs

    def applies(self) -> bool:
        return self.vessel.shell_doors

    @check("3-101.1", zh="各门均已填写", en="The doors are entered", covers=["3-201.1"])
    def entered(self) -> Finding:
        if not (doors := len(self.given.bow_doors) + len(self.given.side_doors)):
            raise MissingInput("doors.bow_doors", "doors.side_doors")
        return at_least(1, doors)


class Door(Subject):
    """Each kind of door gives its design pressure, and adds its own checks after these."""

    name = "doors"
    in_section_2: ClassVar[bool] = False
    vessel: Vessel
    given: inputs.DoorInputs
    item: inputs.Door

    def applies(self) -> bool:
        return bool(self.number) or self.vessel.shell_doors

    def design_pressure(self) -> float:
        raise NotImplementedError

    @check("3-102.1", "N/mm²", zh="主要构件弯曲应力", en="Bending of the primary members", covers=["3-202.1"])
    def primary_bending(self) -> Finding:
        return at_most(self._allowed("3-102.1", BENDING_MPA, self.item.grade), self._bending)

    @check("3-102.1", "N/mm²", zh="主要构件剪应力", en="Shear of the primary members")
    def primary_shear(self) -> Finding:
        return at_most(self._allowed("3-102.1", SHEAR_MPA, self.item.grade), self._shear)

    @check("3-102.1", "N/mm²", zh="主要构件合成应力", en="Equivalent stress in the primary members")
    def primary_equivalent(self) -> Finding:
        limit = self._allowed("3-102.1", EQUIVALENT_MPA, self.item.grade)
        return at_most(limit, lambda: equivalent_stress(self, self._bending(), self._shear()))

    @check("3-106.2(1)", "N/mm²", zh="装置的弯曲应力", en="Bending of the devices", covers=["3-205.2(1)"])
    def device_bending(self) -> Finding:
        devices = self.item.devices
        return at_most(self._allowed("3-106.2(1)", BENDING_MPA, devices.grade), lambda: devices.bending_mpa)

    @check("3-106.2(1)", "N/mm²", zh="装置的剪应力", en="Shear of the devices")
    def device_shear(self) -> Finding:
        devices = self.item.devices
        return at_most(self._allowed("3-106.2(1)", SHEAR_MPA, devices.grade), lambda: devices.shear_mpa)

    @check("3-106.2(1)", "N/mm²", zh="装置的合成应力", en="Equivalent stress in the devices")
    def device_equivalent(self) -> Finding:
        devices = self.item.devices
        limit = self._allowed("3-106.2(1)", EQUIVALENT_MPA, devices.grade)
        return at_most(limit, lambda: equivalent_stress(self, devices.bending_mpa, devices.shear_mpa))

    @check(
        "3-106.2(6)",
        zh="任一装置失效时的应力比",
        en="Stress over the allowable, one device lost",
        covers=["3-205.2(3)"],
    )
    def redundancy(self) -> Finding:
        self.cite_own("3-106.2(6)")
        devices = self.item.devices
        ratio = self.compute(
            "K × max(σ/120, τ/80, √(σ² + 3 × τ²)/150)",
            K=ROLLED_FACTOR[devices.grade],
            σ=devices.bending_one_lost_mpa,
            τ=devices.shear_one_lost_mpa,
        )
        return at_most(1.2, ratio)

    @check("3-102.3", "N/mm²", zh="钢对钢的支承压力", en="Steel-to-steel bearing pressure", covers=["3-202.3"])
    def bearing(self) -> Finding:
        self.cite_own("3-102.3")
        devices = self.item.devices
        return at_most(
            self.compute("0.8 × σ_y", σ_y=devices.bearing_yield_mpa),
            lambda: self.compute("1000 × F/A", F=devices.bearing_force_kn, A=devices.bearing_area_mm2),
        )

    @check("3-102.4", "N/mm²", zh="螺栓拉应力", en="Tension in the bolts", covers=["3-202.4"])
    def bolts(self) -> Finding:
        devices = self.item.devices
        only_if(devices.bolt_tension_mpa)
        return at_most(self._allowed("3-102.4", 125, devices.grade), devices.bolt_tension_mpa)

    @check("3-106.1(4)", "mm", zh="装置之间的间隙", en="Clearance of the devices", covers=["3-205.1(5)"])
    def clearance(self) -> Finding:
        self.cite_own("3-106.1(4)")
        return as_a_rule(at_most(3, lambda: self.item.devices.clearance_mm))

    def cite_own(self, clause: str) -> None:
        if self.in_section_2:
            self.cite(_IN_SECTION_2[clause])

    def sea_factors(self) -> dict[str, float]:
        length = self.vessel.length_m
        return {
            "λ": SERVICE_FACTOR[self.vessel.service],
            "C_H": self.compute("C_H = min(L/80, 1)", L=length),
            "L": min(length, 200),
        }

    def _allowed(self, clause: str, mild_steel_mpa: float, grade: str) -> float:
        self.cite_own(clause)
        return self.compute("σ/K", σ=mild_steel_mpa, K=ROLLED_FACTOR[grade])

    def _beam(self) -> dict[str, float]:
        return {"P": self.design_pressure(), "S": self.item.primary.spacing_m, "l": self.item.primary.span_m}

    def _bending(self) -> float:
        member = self.item.primary
        if member.has("bending_mpa"):
            return member.bending_mpa
        return self.compute("σ = P × S × l² × 10³/(8 × Z)", Z=member.modulus_cm3, **self._beam())

    def _shear(self) -> float:
        member = self.item.primary
        if member.has("shear_mpa"):
            return member.shear_mpa
        return self.compute("τ = 5 × P × S × l/A", A=member.web_area_cm2, **self._beam())
