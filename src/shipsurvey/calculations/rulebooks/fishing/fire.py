"""Fire-fighting (Part 9, chapter 2)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    given,
    holds,
    optional,
)
from shipsurvey.calculations.rulebooks.fishing.common import TOTAL_POWER
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, any_of, count, only_if
from shipsurvey.text import Text

WATER_SYSTEM = Reading(
    "9-2.2.1.2",
    "代替 2 只额外灭火器的水灭火系统应符合 2.2.1.3；必须设水灭火系统的船不另加灭火器。水带长度和水枪口径按最小值理解。",
    "A water system that stands in for the two extra extinguishers must meet 2.2.1.3, and a vessel that must have one "
    "needs no extra extinguishers. The hose's length and the nozzle's bore are minima.",
)
READINGS = (TOTAL_POWER, WATER_SYSTEM)

KINDS = {"foam": Text("泡沫", "Foam"), "powder": Text("干粉", "Dry powder"), "co2": Text("二氧化碳", "Carbon dioxide")}
LEAST_CHARGE_KG = {"powder": 5, "co2": 3}
BASIC, WITH_EXTRA = 3, 5


class Extinguishers(Named):
    kind: Literal["foam", "powder", "co2"] = given("类型", "Kind", choices=KINDS)
    count: int = optional("只数", "How many", 1, ge=1, le=100)
    charge_l: float = given("容量（泡沫）", "Charge, for foam", gt=0, le=500)
    charge_kg: float = given("容量（干粉、二氧化碳）", "Charge, for powder or carbon dioxide", gt=0, le=500)
    gross_mass_kg: float = given("每只总质量", "Gross mass of each", gt=0, le=1000)


class FireInputs(Section):
    extinguishers: list[Extinguishers] = given("手提式灭火器", "Portable extinguishers", max_length=50)
    axes: int = count("太平斧把数", "Fire axes")
    buckets: int = count("消防水桶只数", "Fire buckets")
    water_system: bool = given("设有带机动消防泵的水灭火系统", "Has a water system with a power-driven fire pump")
    pump_m3_h: float = given("消防泵排量", "Capacity of the fire pump", gt=0, le=1000)
    jet_m: float = given("水柱射程", "Throw of the jet", ge=0, le=100, per_vessel=True)
    hydrants: int = count("消火栓只数", "Hydrants")
    hose_m: float = given("消防水带长度", "Length of the hose", ge=0, le=100)
    nozzle_mm: float = given("水枪口径", "Bore of the nozzle", ge=0, le=100)


class Fire(Subject):
    name = "fire"
    title = Text("消防设备", "Fire-fighting")
    vessel: Vessel
    given: FireInputs

    @check("9-2.2.1.1", zh="灭火器", en="Extinguishers", covers=["9-2.2.1.2"])
    def extinguishers(self) -> Finding:
        self.note(
            "每只总质量不大于 23 kg；泡沫 9～13.5 L，干粉不小于 5 kg，二氧化碳不小于 3 kg（9-2.2.1.5）。",
            "Each weighs 23 kg at most, and holds 9 to 13.5 L of foam, "
            "or at least 5 kg of powder or 3 kg of CO₂ (9-2.2.1.5).",
        )
        self._note_total_power()
        if not self._has_choice():
            return at_least(BASIC, self._carried)
        self.cite("9-2.2.1.2")
        self.note(
            "主机功率大于 44 kW：3 只灭火器加水灭火系统，或 5 只灭火器。",
            "Over 44 kW: three extinguishers and a water system, or five extinguishers.",
        )
        if self.given.has("water_system"):
            return at_least(BASIC if self.given.water_system else WITH_EXTRA, self._carried)
        return at_least(WITH_EXTRA, self._carried_without_knowing_the_system)

    @check("9-2.2.1.1", zh="太平斧（可用生活用斧）", en="Fire axe (a household axe will do)")
    def axes(self) -> Finding:
        return at_least(1, lambda: self.given.axes)

    @check("9-2.2.1.1", zh="消防水桶（可用生活水桶）", en="Fire buckets (household ones will do)")
    def buckets(self) -> Finding:
        return at_least(2, lambda: self.given.buckets)

    @check("9-2.2.1.3", zh="水灭火系统", en="Water fire-fighting system")
    def water_system(self) -> Finding:
        only_if(self._system_compulsory())
        self._note_total_power()
        return holds(lambda: self.given.water_system)

    @check("9-2.2.1.3.1", "m³/h", zh="机动消防泵排量", en="Power-driven fire pump")
    def pump(self) -> Finding:
        self._system_counts()
        return at_least(15, lambda: self.given.pump_m3_h)

    @check("9-2.2.1.3.1", "m", zh="水柱射程", en="Throw of the jet")
    def jet(self) -> Finding:
        self._system_counts()
        return at_least(12, lambda: self.given.jet_m)

    @check("9-2.2.1.3.2", zh="消火栓", en="Hydrants")
    def hydrants(self) -> Finding:
        self._system_counts()
        return at_least(1, lambda: self.given.hydrants)

    @check("9-2.2.1.3.2", "m", zh="消防水带", en="Fire hose")
    def hose(self) -> Finding:
        self._system_counts()
        return at_least(10, lambda: self.given.hose_m)

    @check("9-2.2.1.3.2", "mm", zh="水枪口径", en="Bore of the nozzle")
    def nozzle(self) -> Finding:
        self._system_counts()
        return at_least(13, lambda: self.given.nozzle_mm)

    def _system_compulsory(self) -> bool:
        return any_of(lambda: self.vessel.length_m >= 24, lambda: self.vessel.total_power_kw >= 147)

    def _has_choice(self) -> bool:
        return not any_of(lambda: self.vessel.total_power_kw <= 44, self._system_compulsory)

    def _system_counts(self) -> None:
        """A system that the vessel could do without is not held to the rule."""
        if not self._system_compulsory():
            only_if(self._has_choice() and self.given.has("water_system") and self.given.water_system)
            only_if(not self.given.has("extinguishers") or self._carried() < WITH_EXTRA)
            self.rests_on(WATER_SYSTEM)
        only_if(not self.given.has("water_system") or self.given.water_system)  # Its absence fails once, not six times.

    def _carried(self) -> int:
        return sum(row.count for row in self.given.extinguishers)

    def _carried_without_knowing_the_system(self) -> int:
        if BASIC <= self._carried() < WITH_EXTRA:
            raise MissingInput("fire.water_system")
        return self._carried()

    def _note_total_power(self) -> None:
        if self.vessel.has("engine_powers_kw") and len(self.vessel.engine_powers_kw) > 1:
            self.rests_on(TOTAL_POWER)


class Extinguisher(Subject):
    name = "fire"
    title = Text("灭火器", "Extinguisher")
    each = "extinguishers"
    given: FireInputs
    item: Extinguishers

    @check("9-2.2.1.5", "kg", zh="总质量", en="Gross mass")
    def mass(self) -> Finding:
        return at_most(23, lambda: self.item.gross_mass_kg)

    @check("9-2.2.1.5", "kg", zh="灭火剂量", en="Charge")
    def charge(self) -> Finding:
        only_if(self.item.kind != "foam")
        return at_least(LEAST_CHARGE_KG[self.item.kind], lambda: self.item.charge_kg)

    @check("9-2.2.1.5", "L", zh="泡沫容量下限", en="Least charge of foam")
    def least_foam(self) -> Finding:
        only_if(self.item.kind == "foam")
        return at_least(9, lambda: self.item.charge_l)

    @check("9-2.2.1.5", "L", zh="泡沫容量上限", en="Greatest charge of foam")
    def greatest_foam(self) -> Finding:
        only_if(self.item.kind == "foam")
        return at_most(13.5, lambda: self.item.charge_l)
