"""Semi-submersibles (chapter 5), and the working draught of crane ships, dredgers and hopper barges (chapter 6)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    deciding,
    given,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.geometry import Freeboard
from shipsurvey.calculations.rulebooks.coastal.parts import extent, filled, if_any, known
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, Vessel
from shipsurvey.calculations.shared.common import measure, only_if
from shipsurvey.text import Text

Overflow = Literal["ports", "pipes", "adjustable", "coaming_top"]
OVERFLOWS = {
    "ports": Text("围板上的溢流口", "Ports in the coaming"),
    "pipes": Text("溢流管", "Overflow pipes"),
    "adjustable": Text("可调溢流装置", "Adjustable overflows"),
    "coaming_top": Text("围板顶缘", "The top of the coaming"),
}


class DeepDraught(Section):
    draught_m: float = extent("最大作业吃水", "Deepest working draught", 100)
    limits: str = given("作业的风浪限制", "Wind and wave limits for the work", max_length=200)


class SubmersionInputs(DeepDraught):
    displacement_t: float = extent("最大沉深时的排水量", "Displacement at the deepest submersion", 2_000_000)
    first_reserve_t: float = measure(
        "水线以上第 1 层甲板以下的储备浮力", "Reserve buoyancy up to the first deck above", 2_000_000
    )
    second_reserve_t: float = measure(
        "第 2 层甲板以下的全部储备浮力", "All reserve buoyancy up to the second deck", 2_000_000
    )
    tier_height_m: float = extent("第 1 层至第 2 层甲板的高度", "Height from the first deck to the second", 30)
    side_scuttles: bool = given("设有舷窗", "Has side scuttles", instead=("lowest_scuttle_m",))
    lowest_scuttle_m: float = measure("最低舷窗距基线", "Lowest side scuttle above the baseline", 150)
    ventilator_mm: float | None = deciding(
        "自第 1 层甲板伸出的机舱通风筒高出第 2 层甲板",
        "Engine room ventilator from the first deck, above the second",
        ge=0,
        le=50_000,
    )


class WorkingInputs(DeepDraught):
    convention_freeboard_mm: float = extent(
        "1966 年公约的 B 型最小夏季干舷", "Type B summer freeboard under the 1966 Convention", 20_000
    )
    hopper_bulwarks: bool = given("泥舱区域两舷设有舷墙", "Bulwarks abreast of the hopper")
    overflow: Overflow = given("溢流装置", "Overflow", choices=OVERFLOWS)
    overflow_area_m2: float = measure("每侧的溢流面积", "Overflow area on each side", 1000)
    coaming_area_m2: float = extent("每侧的围板面积", "Area of the coaming on each side", 5000)
    hopper_length_m: float = extent("泥舱长度", "Hopper length", 500)
    pump_m3_s: float = measure("泥泵最大吸量（无泥泵填 0）", "Greatest dredge pump flow (0 for none)", 100)
    dumping_min: float = extent(
        "排泥至夏季载重水线所需分钟数", "Minutes to dump to the summer waterline", 1000, per_vessel=True
    )
    draught_gauges: bool = given("驾驶室可显示首、中、尾吃水", "The bridge shows the draughts fore, aft and amidships")


class Deep(Subject):
    vessel: Vessel
    given: DeepDraught

    def _draught_mm(self) -> int:
        return int(self.compute("floor(1000 × d)", d=self.given.draught_m))

    def _stated(self) -> Finding:
        return holds(lambda: bool(self.given.draught_m and self.given.limits.strip()))


class Submersion(Deep):
    name = "submersion"
    title = Text("半潜作业", "Submerged working")
    given: SubmersionInputs
    freeboard: Freeboard

    def applies(self) -> bool:
        return filled(self.given) or known(lambda: self.vessel.ship_type) == "semi_submersible"

    @value("5.4.4", "mm", zh="半潜作业的最大吃水（WD）", en="Deepest submersion (WD)", certified=True)
    def draught_mm(self) -> int:
        return self._draught_mm()

    @value("5.4.4", zh="半潜作业的风浪限制", en="Wind and wave limits when submerged", certified=True)
    def limits_remark(self) -> str:
        return self.given.limits

    @check("5.4.4", zh="已给出最大沉深和风浪限制", en="The draught and its limits are stated")
    def stated(self) -> Finding:
        return self._stated()

    @value("5.2.1", "%", zh="第 1 层甲板以下的储备浮力比率", en="Reserve buoyancy ratio to the first deck")
    def first_ratio(self) -> float:
        return self.compute("100 × R₁/Δ", R1=self.given.first_reserve_t, Δ=self.given.displacement_t)

    @value("5.2.1", "%", zh="第 2 层甲板以下的储备浮力比率", en="Reserve buoyancy ratio to the second deck")
    def second_ratio(self) -> float:
        return self.compute("100 × R₂/Δ", R2=self.given.second_reserve_t, Δ=self.given.displacement_t)

    @check("5.2.1", "%", zh="第 1 层甲板以下的储备浮力", en="Reserve buoyancy to the first deck")
    def reserve(self) -> Finding:
        if 3.5 <= self.first_ratio < 5 <= self.second_ratio:
            self.cite("5.2.1(2)")
            return at_least(3.5, self.first_ratio)
        return at_least(5, self.first_ratio)

    @check("5.3.1", "m", zh="最低舷窗距基线", en="Lowest side scuttle above the baseline")
    def scuttles(self) -> Finding:
        only_if(self.given.has("lowest_scuttle_m") or self.given.side_scuttles)
        return at_least(self.compute("d + 1", d=self.given.draught_m), lambda: self.given.lowest_scuttle_m)

    @check("5.3.2", "m", zh="第 1 层至第 2 层甲板的高度", en="Height from the first deck to the second")
    def tier_height(self) -> Finding:
        return at_least(self.freeboard.superstructures.standard_height_m, lambda: self.given.tier_height_m)

    @check("5.3.3", "mm", zh="机舱通风筒高出第 2 层甲板", en="Engine room ventilator above the second deck")
    def ventilator(self) -> Finding:
        return at_least(760, if_any(self.given.ventilator_mm))


class Working(Deep):
    name = "working"
    title = Text("工程船的作业吃水", "Working draught")
    given: WorkingInputs
    dimensions: Dimensions

    def applies(self) -> bool:
        return filled(self.given)

    @check(
        "6.1.1",
        zh="起重船，或设开敞泥舱和泥门的挖泥船、泥驳",
        en="A crane ship, or a dredger or barge with an open hopper and bottom doors",
    )
    def eligible(self) -> Finding:
        return holds(lambda: self.vessel.ship_type in (*HOPPERS, "crane_ship"))

    @value(
        "6.2.2",
        "mm",
        zh="作业时的最小干舷",
        en="Least working freeboard",
        covers=["6.2.1"],
        readings=[readings.CONVENTION],
    )
    def freeboard_mm(self) -> int:
        return int(self.compute("F_W = ceil(F × (1 − 2/3))", F=self.given.convention_freeboard_mm))

    @value("6.2.2", "m", zh="允许的最大作业吃水", en="Deepest working draught allowed")
    def maximum_draught_m(self) -> float:
        return self.compute("d = D₁ − F_W/1000", D1=self.dimensions.freeboard_depth_m, F_W=self.freeboard_mm)

    @check("6.2.2", "m", zh="作业吃水", en="Working draught", covers=["6.1.2"])
    def draught(self) -> Finding:
        return at_most(self.maximum_draught_m, lambda: self.given.draught_m)

    @value("6.4.4", "mm", zh="工程船最大作业吃水（WD）", en="Deepest working draught (WD)", certified=True)
    def draught_mm(self) -> int:
        return self._draught_mm()

    @value("6.4.4", zh="作业的风浪限制", en="Wind and wave limits for the work", certified=True)
    def limits_remark(self) -> str:
        return self.given.limits

    @check("6.4.4", zh="已给出作业吃水和风浪限制", en="The draught and its limits are stated")
    def stated(self) -> Finding:
        return self._stated()

    def _only_for_hoppers(self) -> None:
        only_if(self.vessel.ship_type in HOPPERS)

    @check("6.3.1", zh="泥舱区域不设舷墙", en="No bulwarks abreast of the hopper")
    def no_bulwarks(self) -> Finding:
        self._only_for_hoppers()
        return holds(lambda: not self.given.hopper_bulwarks)

    @check("6.3.2", "m²", zh="每侧的溢流面积", en="Overflow area on each side")
    def overflow(self) -> Finding:
        self._only_for_hoppers()
        only_if(self.given.overflow != "coaming_top")
        if self.given.overflow == "ports":
            required = self.compute("0.05 × A", A=self.given.coaming_area_m2)
        else:
            required = self.compute(
                "max(0.35 × L_h²/1000, Q/6)", L_h=self.given.hopper_length_m, Q=self.given.pump_m3_s
            )
        return at_least(required, lambda: self.given.overflow_area_m2)

    @check("6.3.4", "min", zh="排泥时间", en="Time to dump")
    def dumping(self) -> Finding:
        self._only_for_hoppers()
        return at_most(8, lambda: self.given.dumping_min)

    @check("6.3.5", zh="吃水测量仪", en="Draught gauges")
    def gauges(self) -> Finding:
        self._only_for_hoppers()
        return holds(lambda: self.given.draught_gauges)
