"""The `machinery` section of the particulars (chapter 3)."""

from typing import Literal

from shipsurvey.calculations.core import Section, given
from shipsurvey.calculations.rulebooks.floating.parts import Measurements
from shipsurvey.calculations.shared.common import Named, count, listed, measure
from shipsurvey.text import Text

Material = Literal["non_metal", "light_alloy", "non_ferrous", "ferrous"]
MATERIALS = {
    "non_metal": Text("非金属", "Not metal"),
    "light_alloy": Text("铝合金或镁合金", "Aluminium or magnesium alloy"),
    "non_ferrous": Text("其他有色金属", "Another non-ferrous metal"),
    "ferrous": Text("黑色金属（含奥氏体不锈钢）", "Ferrous, austenitic stainless steel included"),
}


class Strainer(Named):
    hole_mm: float = measure("滤孔孔径", "Diameter of the holes", 500)
    open_area_mm2: float = measure("滤孔总面积", "Total area of the holes", 10_000_000)
    pipe_bore_mm: float = given("吸水管内径", "Bore of the suction pipe", gt=0, le=2000)


class FuelVent(Named):
    open_area_mm2: float = measure("防火网有效通流面积", "Clear area of the flame screen", 10_000_000)
    pipe_bore_mm: float = given("空气管内径", "Bore of the air pipe", gt=0, le=2000)


class Exhaust(Named):
    from_cargo_area_m: float = measure("出口至货油区域的水平距离", "Distance from the outlet to the cargo area", 1000)
    spark_arrester: bool = given("设有火星熄灭器（柴油机的须经认可）", "Has a spark arrester, approved if for a diesel")


class PumpRoom(Named):
    volume_m3: float = given("总容积", "Gross volume", gt=0, le=100_000)
    extraction_m3_h: float = measure("机械抽风量", "Mechanical extraction", 10_000_000)
    entry_wait_min: float = measure("告示牌规定的入内前通风时间", "Ventilation before entry, as the notice says", 1000)
    outlet_height_m: float = measure("排气口高出干舷甲板", "Outlet above the freeboard deck", 100)
    outlet_distance_m: float = measure(
        "排气口至进气口、开口或着火源", "Outlet from any intake, opening or ignition source", 500
    )
    outlet_above_house_m: float = given("排气口高出甲板室", "Outlet above the deckhouse", ge=-100, le=100)
    outlet_from_lamps_m: float = measure("排气口至甲板室顶灯具", "Outlet from lamps on the deckhouse", 500)
    fan_shaft_mm: float = given("叶轮轴承处轴径", "Fan shaft diameter at the bearing", gt=0, le=1000)
    fan_clearance_mm: float = measure("叶轮与罩壳间隙", "Clearance between impeller and casing", 500, per_vessel=True)
    mesh_mm: float = measure("防护网网格宽度", "Mesh of the guards", 500)
    impeller: Material = given("叶轮材料", "Impeller", choices=MATERIALS)
    casing: Material = given("罩壳材料", "Casing", choices=MATERIALS)
    casing_ring: bool = given("罩壳在叶轮处镶有色金属环", "Non-ferrous ring in way of the impeller")
    spark_tested: bool = given("已通过火花试验", "Has passed a spark test", per_vessel=True)


class MachineryInputs(Section):
    essential_machinery: bool = given(
        "设有发电机、消防泵或舱底泵等", "Has generators, fire pumps, bilge pumps or the like"
    )
    works_at_heel_deg: float = measure("上述设备可正常工作的横倾角", "Heel at which they still work", 90)
    works_at_trim_deg: float = measure("上述设备可正常工作的纵倾角", "Trim at which they still work", 90)
    ballast_tanks: bool = given("设有压载舱", "Has ballast tanks")
    ballast_pumps: int = count(
        "压载泵（无动力设备时可为可移式）", "Ballast pumps; portable will do if there is no power"
    )
    sounding_bores_mm: Measurements = listed("各测量管内径", "Bores of the sounding pipes")
    strainers: list[Strainer] = listed("舱底水吸口滤网", "Bilge strainers")
    fuel_vents: list[FuelVent] = listed("燃油舱柜空气管", "Air pipes of fuel tanks")
    exhausts: list[Exhaust] = listed("油趸船的排气管", "Exhausts of an oil pontoon")
    pump_rooms: list[PumpRoom] = listed("油趸船的货泵舱", "Cargo pump rooms of an oil pontoon")
