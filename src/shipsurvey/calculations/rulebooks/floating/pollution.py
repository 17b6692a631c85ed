"""Preventing pollution (chapter 11). The volumes come from Part 7 of the 2019 inland ship rules, and are inputs."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, check, given, holds
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, listed, only_if
from shipsurvey.text import Text

SOURCES = Reading(
    "11.1.1.2",
    "设有柴油机或机器处所的设施视为产生污油水，有人的设施视为产生垃圾。",
    "A facility with a diesel or a machinery space is taken to produce oily water, and one with people, garbage.",
)
READINGS = (SOURCES,)

Waste = Literal["oily_water", "sewage", "garbage", "cargo_residue"]
WASTES = {
    "oily_water": Text("污油（水）", "Oily water"),
    "sewage": Text("生活污水", "Sewage"),
    "garbage": Text("垃圾", "Garbage"),
    "cargo_residue": Text("货物残余物及洗舱水", "Cargo residues and washings"),
}
SEWAGE = {
    "tank": Text("贮存后交接收设备", "Held, then landed"),
    "dry_unit": Text("干式一体化卫生单元", "Dry sanitary unit"),
    "town_sewer": Text("接入城市管网", "Piped to the town's sewer"),
    "none_produced": Text("不产生生活污水", "None is produced"),
    "overboard": Text("排往水域", "Discharged overboard"),
}


class StoreInputs(Named):
    waste: Waste = given("贮存物", "Holds", choices=WASTES)
    volume_m3: float = given("容积", "Volume", gt=0, le=100_000)
    needed_m3: float = given("经批准的计算所需容积", "Volume needed, by the approved calculation", gt=0, le=100_000)


class PollutionInputs(Section):
    sewage: Literal["tank", "dry_unit", "town_sewer", "none_produced", "overboard"] = given(
        "生活污水去向", "Sewage is", choices=SEWAGE
    )
    stores: list[StoreInputs] = listed("储存舱（柜）及垃圾贮存装置", "Holding tanks and garbage stores")


class _Pollution(Subject):
    name = "pollution"
    vessel: Vessel
    given: PollutionInputs

    def applies(self) -> bool:
        return not self.vessel.special


class Pollution(_Pollution):
    title = Text("防止污染", "Preventing pollution")
    rooms: Rooms

    @check("11.1.1.2", zh="污油（水）储存舱（柜）", en="A tank for oily water", readings=[SOURCES])
    def oily_water(self) -> Finding:
        only_if(self.vessel.diesel_engines or self.rooms.any_machinery)
        return holds(lambda: self._stored("oily_water"))

    @check(
        "11.1.1.2",
        zh="生活污水不排往水域",
        en="Sewage stays out of the water",
        covers=["11.1.1.3", "11.1.1.4", "11.1.1.5"],
    )
    def sewage(self) -> Finding:
        required = Text(
            "贮存柜或干式卫生单元；靠岸设施可接城市管网",
            "a holding tank or dry unit; alongside, the town's sewer will do",
        )
        if not self.given.has("sewage"):
            return Finding("missing_input", required=required, missing=("pollution.sewage",))
        route = self.given.sewage
        allowed = {
            "tank": lambda: self._stored("sewage"),
            "dry_unit": lambda: True,
            "town_sewer": lambda: self.vessel.mooring == "shore",
            "none_produced": lambda: not self.vessel.service,  # 10.4.5.1 gives every service facility toilets.
            "overboard": lambda: False,
        }
        return holds(allowed[route], required, SEWAGE[route])

    @check("11.1.1.2", zh="垃圾贮存装置", en="A store for garbage", readings=[SOURCES])
    def garbage(self) -> Finding:
        only_if(self.vessel.attended or self.vessel.people_in_transit)
        return holds(lambda: self._stored("garbage"))

    @check("11.1.1.6", zh="货物残余物储存舱", en="A tank for cargo residues", covers=["11.1.1.7"])
    def cargo_residue(self) -> Finding:
        only_if(self.vessel.variant in ("oil", "chemical"))
        if self.vessel.variant == "chemical":
            self.cite("11.1.1.7")
        return holds(lambda: self._stored("cargo_residue"))

    def _stored(self, waste: Waste) -> bool:
        return any(store.waste == waste for store in self.given.stores)


class Store(_Pollution):
    title = Text("储存舱（柜）", "Holding tank or store")
    each = "stores"
    item: StoreInputs

    @check("11.1.1.2", "m³", zh="容积", en="Volume")
    def volume(self) -> Finding:
        return at_least(self.item.needed_m3, lambda: self.item.volume_m3)
