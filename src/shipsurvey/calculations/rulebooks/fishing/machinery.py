"""Inboard engines and their space (Part 7, 1.3 and 2.1.1), and outboard units (2.2)."""

from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, at_most, check, given, optional
from shipsurvey.calculations.rulebooks.fishing.common import ADVISORY, advised
from shipsurvey.calculations.rulebooks.fishing.piping_inputs import PipingInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, count, only_if
from shipsurvey.text import Text

OUTBOARD_LIMITS = Reading(
    "7-2.2.1.1",
    "超过 4 台或 74 kW 的挂桨（机）船本规则未作规定，判为不合格，应按等效或免除处理。",
    "The book has no rules for more than four outboard units or 74 kW. Such a vessel fails, and needs an equivalent "
    "or an exemption.",
)
READINGS = (OUTBOARD_LIMITS,)

LEAST_SUCTIONS = 2
STARTING = {"air": Text("压缩空气", "Air"), "battery": Text("蓄电池", "Battery"), "hand": Text("人力", "Hand")}


class EngineRow(Named):
    rated_rpm: float = given("标定转速", "Rated speed", gt=0, le=20_000)
    governed_rpm: float = given(
        "调速器限制的最高转速", "Highest speed that the governor allows", gt=0, le=30_000, per_vessel=True
    )
    bolts_only: bool = optional("仅用螺栓固定（无止推板）", "Held by bolts alone, with no thrust chocks", True)
    bolts: int = given("螺栓总数", "Holding-down bolts", ge=1, le=500)
    fitted_bolts: int = count("其中紧配螺栓数", "Those that are fitted bolts")
    starting: Literal["air", "battery", "hand"] = given("起动方式", "Starting", choices=STARTING)
    reversible: bool = given("可换向", "Reversible")
    starts: int = count(
        "不充气或充电的连续冷机起动次数（蓄电池限 30 min 内）",
        "Cold starts without recharging (a battery's within 30 min)",
        per_vessel=True,
    )


class MachineryInputs(Section):
    fuel_flash_point_c: float = given("燃油闪点（闭杯）", "Flash point of the fuel, closed cup", ge=-100, le=400)
    exits: int = count("机器处所通向开敞甲板的出入口数", "Exits from the machinery space to the open deck")
    ladder_angle_deg: float = given("出入口梯子的倾角", "Slope of the ladder", ge=0, le=90)
    bridge_links: int = count("机器处所与驾驶室的通信设施套数", "Means of communication with the wheelhouse")
    lagging_surface_c: float = given(
        "绝热层表面最高温度", "Hottest surface of the lagging", ge=0, le=1000, per_vessel=True
    )
    cooling_suctions: int = count("冷却水舷外吸口数", "Sea suctions for cooling water", instead=("piping.sea_chests",))
    engines: list[EngineRow] = given("主机（每台一行）", "Main engines, a row for each", max_length=20)
    air_receivers: int = count("起动空气瓶数", "Starting air receivers")
    compressors: int = count("充气设备套数", "Air compressors")
    independent_compressors: int = count(
        "其中由主机以外的动力驱动的套数", "Those with a drive other than the main engine"
    )
    charging_time_min: float = given(
        "由大气压充至起动压力的时间", "Time to charge from atmospheric pressure", gt=0, le=1000, per_vessel=True
    )
    auxiliary_starts: list[Annotated[int, Field(ge=0, le=1000)]] = given(
        "蓄电池能起动每台电起动辅机的次数",
        "Starts that the battery gives each electrically started auxiliary",
        max_length=20,
        per_vessel=True,
    )


def rated_rpm(subject: Subject, row: Section, field: str) -> float:
    """A main engine's speed as a row states it, or else the fastest engine's, which asks the most of every rule."""
    machinery = subject.inputs_of("machinery", MachineryInputs)
    if not row.has(field) and machinery.has("engines") and machinery.engines:
        subject.note("取主机的最高标定转速。", "The speed is that of the fastest main engine.")
        return max(engine.rated_rpm for engine in machinery.engines)
    return float(getattr(row, field))


class OutboardInputs(Section):
    overall_length_m: float = given("总长", "Length overall", gt=0, le=100)
    waterline_breadth_m: float = given("水线宽", "Waterline breadth", gt=0, le=100)
    propeller_diameter_m: float = given("螺旋桨直径", "Diameter of the propeller", gt=0, le=5)
    shaft_immersion_m: float = given(
        "螺旋桨轴线在空载水线以下的深度", "Depth of its shaft below the light waterline", ge=-5, le=5, per_vessel=True
    )


class _Inboard(Subject):
    name = "machinery"
    vessel: Vessel
    given: MachineryInputs

    def applies(self) -> bool:
        return self.vessel.inboard


class Machinery(_Inboard):
    title = Text("轮机", "Machinery")

    @check("7-1.3.1.3", "°C", zh="燃油闪点", en="Flash point of the fuel")
    def flash_point(self) -> Finding:
        return at_least(60, lambda: self.given.fuel_flash_point_c)

    @check("7-1.3.2", zh="通向开敞甲板的出入口", en="Exits to the open deck")
    def exits(self) -> Finding:
        return at_least(1, lambda: self.given.exits)

    @check("7-1.3.2", "°", zh="梯子倾角", en="Slope of the ladder", readings=[ADVISORY])
    def ladder(self) -> Finding:
        return advised(at_most(65, lambda: self.given.ladder_angle_deg))

    @check("7-1.3.3", zh="与驾驶室的通信设施", en="Communication with the wheelhouse")
    def bridge_links(self) -> Finding:
        return at_least(1, lambda: self.given.bridge_links)

    @check("7-1.3.5.4", "°C", zh="绝热层表面温度", en="Surface of the lagging")
    def lagging(self) -> Finding:
        return at_most(60, lambda: self.given.lagging_surface_c)

    @check("7-2.1.3.3.2", zh="冷却水舷外吸口", en="Sea suctions for cooling water")
    def cooling_suctions(self) -> Finding:
        piping = self.inputs_of("piping", PipingInputs)
        if not self.given.has("cooling_suctions") and piping.has("sea_chests"):
            self.note("按所列海底阀箱计数。", "They are counted from the sea chests listed.")
            return at_least(LEAST_SUCTIONS, len(piping.sea_chests))
        return at_least(LEAST_SUCTIONS, lambda: self.given.cooling_suctions)

    @check("7-2.1.1.1.7", zh="已填写资料的主机台数", en="Main engines described")
    def engines_described(self) -> Finding:
        engines = len(self.vessel.engine_powers_kw)
        return at_least(engines, lambda: len(self.given.engines))


class Engine(_Inboard):
    title = Text("主机", "Main engine")
    each = "engines"
    item: EngineRow

    @check("7-2.1.1.1.7", "r/min", zh="调速器限制的转速", en="Governed speed")
    def governor(self) -> Finding:
        return at_most(self.compute("1.15 × n", n=self.item.rated_rpm), lambda: self.item.governed_rpm)

    @check("7-2.1.1.2.1", zh="紧配螺栓", en="Fitted bolts")
    def fitted_bolts(self) -> Finding:
        only_if(self.item.bolts_only)
        return at_least(int(self.compute("max(ceil(0.15 × n), 2)", n=self.item.bolts)), lambda: self.item.fitted_bolts)

    @check("7-2.1.1.3.1", zh="连续冷机起动次数", en="Cold starts in a row", covers=["7-2.1.1.3.3"])
    def starts(self) -> Finding:
        only_if(self.item.starting != "hand")
        if self.item.starting == "battery":
            self.cite("7-2.1.1.3.3")
        return at_least(12 if self.item.reversible else 6, lambda: self.item.starts)


class Starting(_Inboard):
    title = Text("起动装置", "Starting arrangements")

    @check("7-2.1.1.3.1", zh="起动空气瓶", en="Air receivers")
    def air_receivers(self) -> Finding:
        only_if(self._by_air())
        return at_least(1, lambda: self.given.air_receivers)

    @check("7-2.1.1.3.2", zh="充气设备", en="Air compressors")
    def compressors(self) -> Finding:
        only_if(self._by_air())
        return at_least(2, lambda: self.given.compressors)

    @check("7-2.1.1.3.2", zh="由主机以外的动力驱动的充气设备", en="Compressors not driven by the main engine")
    def independent_compressors(self) -> Finding:
        only_if(self._by_air())
        return at_least(1, lambda: self.given.independent_compressors)

    @check("7-2.1.1.3.2", "min", zh="充气时间", en="Charging time")
    def charging_time(self) -> Finding:
        only_if(self._by_air())
        return at_most(60, lambda: self.given.charging_time_min)

    @check("7-2.1.1.3.4", zh="每台辅机的起动次数", en="Starts of each auxiliary")
    def auxiliary_starts(self) -> Finding:
        only_if(self.given.auxiliary_starts)
        return at_least(3, min(self.given.auxiliary_starts))

    def _by_air(self) -> bool:
        return any(engine.starting == "air" for engine in self.given.engines)


class Outboard(Subject):
    name = "outboard"
    title = Text("挂桨（机）", "Outboard units")
    vessel: Vessel
    given: OutboardInputs

    def applies(self) -> bool:
        return self.vessel.outboard

    @check("7-2.2.1.1", zh="主机台数", en="Number of units", readings=[OUTBOARD_LIMITS])
    def units(self) -> Finding:
        return at_most(4, lambda: len(self.vessel.engine_powers_kw))

    @check("7-2.2.1.1", "kW", zh="总标定功率", en="Total rated power", readings=[OUTBOARD_LIMITS])
    def power(self) -> Finding:
        return at_most(74, lambda: self.vessel.total_power_kw)

    @check("7-2.2.1.2", "kW", zh="与船体尺度相称的功率", en="Power that suits the hull", readings=[ADVISORY])
    def power_for_hull(self) -> Finding:
        limit = self.compute(
            "P = 2.2 + 5.2 × (L_oa × B_wl − 3.5)", L_oa=self.given.overall_length_m, B_wl=self.given.waterline_breadth_m
        )
        return advised(at_most(limit, lambda: self.vessel.total_power_kw))

    @check("7-2.2.1.8", zh="急流航段的挂桨（机）台数", en="Units for rapids")
    def units_for_rapids(self) -> Finding:
        only_if(self.vessel.rapids)
        return at_least(2, lambda: len(self.vessel.engine_powers_kw))

    @check("7-2.2.2.6.2", "m", zh="螺旋桨轴线浸深", en="Immersion of the propeller shaft")
    def immersion(self) -> Finding:
        return at_least(
            self.compute("0.7 × D", D=self.given.propeller_diameter_m), lambda: self.given.shaft_immersion_m
        )


SUBJECTS = (Machinery, Engine, Starting, Outboard)
