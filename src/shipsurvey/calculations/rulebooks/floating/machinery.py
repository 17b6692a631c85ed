"""Machinery and piping (chapter 3)."""

from shipsurvey.calculations.core import Finding, Reading, Subject, at_least, at_most, check, holds
from shipsurvey.calculations.rulebooks.floating import machinery_inputs as inputs
from shipsurvey.calculations.rulebooks.floating.parts import least
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

OUTLET = Reading(
    "3.4.4.7",
    "“否则”仅替代 3 m 的水平距离；排气口在任何情况下均应高出干舷甲板 3 m。",
    "The alternative replaces only the 3 m distance; the outlet always stands 3 m above the freeboard deck.",
)
READINGS = (OUTLET,)


class _Machinery(Subject):
    name = "machinery"
    vessel: Vessel
    given: inputs.MachineryInputs


class _OilPontoon(Subject):
    name = "machinery"
    vessel: Vessel
    given: inputs.MachineryInputs

    def applies(self) -> bool:
        return self.vessel.variant == "oil" and self.vessel.low_flash_cargo


class Machinery(_Machinery):
    title = Text("机械设备与管系", "Machinery and piping")

    @check("3.1.1.2", "°", zh="横倾时正常工作", en="Works when heeled")
    def heel(self) -> Finding:
        only_if(self.given.essential_machinery)
        return at_least(10, lambda: self.given.works_at_heel_deg)

    @check("3.1.1.2", "°", zh="纵倾时正常工作", en="Works when trimmed")
    def trim(self) -> Finding:
        only_if(self.given.essential_machinery)
        return at_least(5, lambda: self.given.works_at_trim_deg)

    @check("3.2.3.1", zh="压载泵", en="Ballast pumps")
    def ballast_pumps(self) -> Finding:
        only_if(self.given.ballast_tanks)
        return at_least(1, lambda: self.given.ballast_pumps)

    @check("3.2.4.3", "mm", zh="测量管内径", en="Bore of sounding pipes")
    def sounding_pipes(self) -> Finding:
        return at_least(32, lambda: least(self.given.sounding_bores_mm))


class Strainer(_Machinery):
    title = Text("舱底水吸口滤网", "Bilge strainer")
    each = "strainers"
    item: inputs.Strainer

    @check("3.2.2.5", "mm", zh="孔径", en="Diameter of the holes")
    def holes(self) -> Finding:
        return at_most(10, lambda: self.item.hole_mm)

    @check("3.2.2.5", "mm²", zh="滤孔总面积", en="Total area of the holes")
    def area(self) -> Finding:
        return at_least(self.compute("A = 3 × π × d²/4", d=self.item.pipe_bore_mm), lambda: self.item.open_area_mm2)


class FuelVent(_Machinery):
    title = Text("燃油舱柜空气管", "Air pipe of a fuel tank")
    each = "fuel_vents"
    item: inputs.FuelVent

    @check("3.2.4.2", "mm²", zh="防火网有效通流面积", en="Clear area of the flame screen")
    def screen(self) -> Finding:
        return at_least(self.compute("A = π × d²/4", d=self.item.pipe_bore_mm), lambda: self.item.open_area_mm2)


class Exhaust(_OilPontoon):
    title = Text("排气管", "Exhaust")
    each = "exhausts"
    item: inputs.Exhaust

    @check("3.4.1.6", "m", zh="出口至货油区域的距离", en="Distance from the cargo area", covers=["3.4.1.1"])
    def distance(self) -> Finding:
        return at_least(5 if self.item.spark_arrester else 10, lambda: self.item.from_cargo_area_m)


class PumpRoom(_OilPontoon):
    title = Text("货泵舱通风", "Ventilation of a cargo pump room")
    each = "pump_rooms"
    item: inputs.PumpRoom

    @check("3.4.4.2", "m³/h", zh="抽风量（每小时换气 20 次）", en="Extraction, at 20 changes an hour")
    def extraction(self) -> Finding:
        return at_least(self.compute("Q = 20 × V", V=self.item.volume_m3), lambda: self.item.extraction_m3_h)

    @check("3.4.4.3", "min", zh="入内前通风时间", en="Ventilation before entry")
    def entry_wait(self) -> Finding:
        return at_least(15, lambda: self.item.entry_wait_min)

    @check("3.4.4.7", "m", zh="排气口高出干舷甲板", en="Outlet above the freeboard deck", readings=[OUTLET])
    def outlet_height(self) -> Finding:
        return at_least(3, lambda: self.item.outlet_height_m)

    @check("3.4.4.7", zh="排气口远离开口和着火源", en="Outlet clear of openings and ignition sources")
    def outlet_position(self) -> Finding:
        room = self.item
        return holds(
            lambda: room.outlet_distance_m >= 3 or (room.outlet_above_house_m >= 1 and room.outlet_from_lamps_m >= 3),
            Text(
                "水平距离 ≥ 3 m；或高出甲板室 ≥ 1 m 且距灯具 ≥ 3 m",
                "3 m away; or 1 m above the house and 3 m from lamps",
            ),
        )

    @check("3.4.4.9(1)", "mm", zh="叶轮最小间隙", en="Least clearance of the impeller")
    def fan_clearance(self) -> Finding:
        return at_least(
            self.compute("c = max(0.1 × d, 2)", d=self.item.fan_shaft_mm), lambda: self.item.fan_clearance_mm
        )

    @check("3.4.4.9(1)", "mm", zh="叶轮最大间隙", en="Greatest clearance of the impeller")
    def fan_greatest_clearance(self) -> Finding:
        only_if(not self.item.impeller == self.item.casing == "ferrous")
        return as_a_rule(at_most(13, lambda: self.item.fan_clearance_mm))

    @check("3.4.4.9(2)", "mm", zh="防护网网格", en="Mesh of the guards")
    def mesh(self) -> Finding:
        return at_most(13, lambda: self.item.mesh_mm)

    @check("3.4.4.9(6)", zh="叶轮和罩壳不产生火花", en="Impeller and casing cannot spark", covers=["3.4.4.9(5)"])
    def fan_materials(self) -> Finding:
        return holds(self._sparkless)

    def _sparkless(self) -> bool:
        match self.item.impeller, self.item.casing:
            case "ferrous", "ferrous":
                return self.item.fan_clearance_mm >= 13
            case "light_alloy", "ferrous":
                return self.item.casing_ring
            case "ferrous", "light_alloy":
                return False
            case ("ferrous", "non_ferrous") | ("non_ferrous", "ferrous"):
                return self.item.spark_tested
        return True


SUBJECTS = (Machinery, Strainer, FuelVent, Exhaust, PumpRoom)
