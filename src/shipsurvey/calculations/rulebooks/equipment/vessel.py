"""The main particulars, and the facts about a ship on which several chapters turn."""

from typing import Literal

from shipsurvey.calculations.core import Section, deciding, given, optional
from shipsurvey.text import Text

ShipType = Literal[
    "general_cargo",
    "bulk_carrier",
    "ore_carrier",
    "combination_carrier",
    "oil_tanker",
    "chemical_tanker",
    "gas_carrier",
    "container",
    "ro_ro",
    "passenger",
    "tug",
    "other",
]
Service = Literal["unrestricted", "coastal", "smooth_water"]

SHIP_TYPES = {
    "general_cargo": Text("一般干货船", "General dry cargo ship"),
    "bulk_carrier": Text("散货船", "Bulk carrier"),
    "ore_carrier": Text("矿砂船", "Ore carrier"),
    "combination_carrier": Text("兼用船", "Combination carrier"),
    "oil_tanker": Text("油船", "Oil tanker"),
    "chemical_tanker": Text("化学品船", "Chemical tanker"),
    "gas_carrier": Text("液化气体船", "Gas carrier"),
    "container": Text("集装箱船", "Container ship"),
    "ro_ro": Text("滚装货船或车辆运输船", "Ro-ro cargo ship or vehicle carrier"),
    "passenger": Text("客船（含客滚船）", "Passenger ship, ro-ro or not"),
    "tug": Text("拖轮", "Tug"),
    "other": Text("其他", "Other"),
}
SERVICES = {
    "unrestricted": Text("无限航区", "Unrestricted"),
    "coastal": Text("沿海航区", "Coastal service"),
    "smooth_water": Text("平水航区", "Smooth water service"),
}
FREEBOARD_TYPES = {kind: Text(f"{kind} 型", f"Type {kind}") for kind in ("A", "B", "B-60", "B-100")}
FROM_DEPTH = ("vessel.depth_m", "vessel.draught_m")
"""What gives a freeboard that is left out."""


class Vessel(Section):
    name: str | None = optional("船名", "Name", max_length=200, per_vessel=True)
    ship_type: ShipType = given("船舶类型", "Type of ship", choices=SHIP_TYPES)
    service: Service = deciding("航区附加标志", "Service notation", "unrestricted", choices=SERVICES)
    limited_coastal: bool = optional(
        "限定沿海：自平水区域 2 小时内可往返", "Coastal service within a two-hour round trip of smooth water", False
    )
    freeboard_type: Literal["A", "B", "B-60", "B-100"] = given("干舷类型", "Type of freeboard", choices=FREEBOARD_TYPES)
    forecastle: bool = given("设有船级社认可的首楼", "Has a forecastle that the society accepts")
    shell_doors: bool = given("设有首门、舷门或尾门", "Has a bow, side or stern door")
    length_m: float = given("船长 L", "Length L", gt=0, le=500)
    freeboard_length_m: float = given("干舷船长 L_f", "Freeboard length L_f", ge=1, le=500)
    breadth_m: float = given("船宽 B", "Breadth B", gt=0, le=100)
    depth_m: float = given("型深 D", "Moulded depth D", gt=0, le=50)
    draught_m: float = given("夏季载重线吃水 d", "Summer draught d", gt=0, le=40)
    speed_kn: float = given("航速 V", "Speed V", ge=0, le=60)
    gross_tonnage: float = given("总吨位", "Gross tonnage", gt=0, le=500_000)
    deadweight_t: float = given("载重量", "Deadweight", gt=0, le=700_000)

    @property
    def is_bulk_carrier(self) -> bool:
        return self.ship_type in ("bulk_carrier", "ore_carrier", "combination_carrier")

    @property
    def is_tanker(self) -> bool:
        return self.ship_type in ("oil_tanker", "chemical_tanker", "gas_carrier")

    @property
    def gives_freeboard(self) -> bool:
        return self.has("depth_m", "draught_m") and self.depth_m > self.draught_m
