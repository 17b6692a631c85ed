"""The `piping` section of the particulars (Part 7, 2.1.3)."""

from typing import Annotated, Any, Literal

from pydantic import Field

from shipsurvey.calculations.core import Section, given, optional
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

Service = Literal["fuel", "lubricating_oil", "compressed_air", "hydraulic", "cooling", "fire", "bilge", "sea", "other"]
Material = Literal[
    "carbon_steel", "grey_iron", "nodular_iron", "copper", "copper_nickel", "special_bronze", "plastic", "other"
]

SERVICES = {
    "fuel": Text("燃油", "Fuel"),
    "lubricating_oil": Text("滑油", "Lubricating oil"),
    "compressed_air": Text("压缩空气", "Compressed air"),
    "hydraulic": Text("液压", "Hydraulic"),
    "cooling": Text("冷却水", "Cooling water"),
    "fire": Text("消防", "Fire"),
    "bilge": Text("舱底水", "Bilge"),
    "sea": Text("其他损坏后有浸水危险的管路", "Another whose failure could flood the vessel"),
    "other": Text("其他", "Other"),
}
MATERIALS = {
    "carbon_steel": Text("碳钢", "Carbon steel"),
    "grey_iron": Text("灰铸铁", "Grey cast iron"),
    "nodular_iron": Text("球墨铸铁", "Nodular cast iron"),
    "copper": Text("铜或铝青铜", "Copper or aluminium bronze"),
    "copper_nickel": Text("铜镍铁合金", "Copper-nickel-iron"),
    "special_bronze": Text("高温特殊青铜", "Special high-temperature bronze"),
    "plastic": Text("塑料", "Plastic"),
    "other": Text("其他", "Other"),
}
COMPONENTS = {
    "pump": Text("泵", "Pump"),
    "valve": Text("阀或附件", "Valve or fitting"),
    "sea_valve": Text("海底阀及其连接件", "Sea valve and its connections"),
    "hydraulic_tank": Text("封闭式液压柜", "Closed hydraulic tank"),
}


def _test_pressure(zh: str, en: str) -> Any:
    return given(zh, en, ge=0, le=300, per_vessel=True)


def _temperature(zh: str, en: str) -> Any:
    return given(zh, en, ge=-100, le=1000)


class Part(Named):
    material: Material = given("材料", "Material", choices=MATERIALS)
    design_pressure_mpa: float = given("设计压力", "Design pressure", gt=0, le=200)
    highest_temperature_c: float = _temperature("介质最高温度", "Highest temperature of the fluid")
    shop_test_mpa: float = _test_pressure("车间液压试验压力", "Pressure of the workshop test")


class Pipe(Part):
    service: Service = given("用途", "Service", choices=SERVICES)
    design_temperature_c: float = _temperature("设计温度", "Design temperature")
    lowest_temperature_c: float = _temperature("介质最低温度（塑料管）", "Lowest temperature of the fluid, for plastic")
    bore_mm: float = given("内径", "Bore", gt=0, le=1000)
    test_waived: bool = optional(
        "验船部门同意免做液压试验", "The office has waived the hydraulic test", False, per_vessel=True
    )
    tested_on_board_only: bool = optional(
        "液压试验在装船后一并进行", "Tested once, on board, with no workshop test", False
    )
    on_board_test_mpa: float = _test_pressure("装船后的试验压力", "Pressure of the test on board")


class Component(Part):
    kind: Literal["pump", "valve", "sea_valve", "hydraulic_tank"] = given("类别", "Kind", choices=COMPONENTS)
    severe_duty: bool = given(
        "装于舷旁、海水阀箱或防撞舱壁，或受冲击、振动（灰铸铁）",
        "On the side, a sea chest or the collision bulkhead, or under shock or vibration (for grey iron)",
    )


class Tank(Named):
    pump_filled: bool = given("用动力泵灌装", "Filled by a power pump")
    filling_bore_mm: float = given("注入管内径", "Bore of the filling pipe", gt=0, le=1000)
    air_pipe_bores_mm: list[Annotated[float, Field(gt=0, le=1000)]] = given(
        "各空气管内径", "Bore of each air pipe", max_length=10
    )
    overflow_bore_mm: float = given("溢流管内径（未设填 0）", "Bore of the overflow; 0 if none", ge=0, le=1000)
    air_pipe_top_m: float = given("空气管顶高出柜顶", "Top of the air pipe above the tank", ge=0, le=30)
    test_head_m: float = given("试验水柱高出柜顶", "Test head above the tank", ge=0, le=100, per_vessel=True)


class SeaChest(Named):
    valve_area_cm2: float = given("海底阀通流面积", "Flow area of the sea valves", gt=0, le=100_000)
    grating_area_cm2: float = given("格栅有效通流面积", "Clear area of the grating", gt=0, le=100_000)
    grating_gap_mm: float = given("格栅缝隙或孔径", "Width of its slots or holes", gt=0, le=1000)


class PipingInputs(Section):
    pipes: list[Pipe] = given("管系", "Piping systems", max_length=100)
    components: list[Component] = given("泵、阀及附件", "Pumps, valves and fittings", max_length=100)
    tanks: list[Tank] = given("油柜和水柜", "Oil and water tanks", max_length=50)
    sea_chests: list[SeaChest] = given("海底阀箱", "Sea chests", max_length=20)
