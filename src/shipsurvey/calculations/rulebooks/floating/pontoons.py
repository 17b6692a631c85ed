"""The roadway and equipment of ice pontoons and bridge pontoons (chapter 12)."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Section, Subject, at_least, at_most, check, given, holds, value
from shipsurvey.calculations.rulebooks.floating.parts import carried
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, as_a_rule, count, listed, measure, only_if, referred
from shipsurvey.text import Text

USES = {
    "pedestrians": Text("仅行人及非机动车", "People and unpowered vehicles only"),
    "light_vehicles": Text(
        "兼作摩托车、三轮车、轿车应急通道", "Also motorcycles, three-wheelers and cars in emergency"
    ),
    "any_vehicle": Text("兼作其他车型应急通道", "Also larger vehicles in emergency"),
}
SIDEWAY_M = {"pedestrians": 1.8, "light_vehicles": 2.8, "any_vehicle": 3.75}


class SidewayInputs(Named):
    use: Literal["pedestrians", "light_vehicles", "any_vehicle"] = given("用途", "Use", choices=USES)
    width_m: float = measure("净宽", "Clear width", 100)
    guard_height_m: float = measure("外侧防护装置高度", "Height of the outer guard", 10)
    barrier_height_m: float = measure("外侧防撞装置撞击点高度", "Impact height of the outer crash barrier", 10)


class PontoonInputs(Section):
    current_m_s: float = measure("水域最大流速", "Greatest current", 20, per_vessel=True)
    design_vehicle_t: float = given("设计车型单车整车质量", "Gross mass of the design vehicle", gt=0, le=1000)
    lanes: int = given("主通道车道数", "Lanes of the main roadway", ge=1, le=20)
    roadway_width_m: float = measure("主通道净宽", "Clear width of the main roadway", 200)
    barrier_height_m: float = measure("主通道防撞装置撞击点高度", "Impact height of its crash barriers", 10)
    guard_height_m: float = measure("主通道防护装置高度", "Height of its guards", 10)
    sideways: list[SidewayInputs] = listed("边通道", "Side ways")
    ramps: bool = given("设有跳板", "Has ramps")
    ramp_load_t: float = measure("跳板承压能力", "Load that the ramps bear", 10_000)
    emergency_lighting: bool = given("照明有应急供电", "Lighting has an emergency supply")
    extinguishers: int = count(
        "通道或浮桥上 5 kg 及以上干粉灭火器", "Dry powder extinguishers of 5 kg or more on the crossing"
    )
    bin_spacing_m: float = measure("垃圾收集装置间距", "Spacing of garbage bins", 10_000)


class _Pontoon(Subject):
    name = "pontoon"
    vessel: Vessel
    given: PontoonInputs

    def applies(self) -> bool:
        return self.vessel.special


class Equipment(_Pontoon):
    title = Text("固冰浮箱和浮桥承压舟", "Ice and bridge pontoons")

    @carried("12.4.2.1", zh="5 kg 及以上干粉灭火器", en="Dry powder extinguishers of 5 kg or more")
    def extinguishers(self) -> int:
        return 2

    @carried("12.2.3.9", zh="照明的应急供电", en="An emergency supply for the lighting")
    def emergency_lighting(self) -> bool:
        only_if(self.vessel.night_operation)
        return True

    @check("12.4.5.1", "m", zh="垃圾收集装置间距", en="Spacing of garbage bins")
    def bin_spacing(self) -> Finding:
        spacing_m = self.compute("s = min(5 × L_j, 100)", L_j=self.vessel.section_length_m)
        return at_most(spacing_m, lambda: self.given.bin_spacing_m)


class Roadway(_Pontoon):
    title = Text("车辆通道", "Roadway")

    @check("12.1.1.2", "m/s", zh="水流流速", en="Current")
    def current(self) -> Finding:
        only_if(self.vessel.bridge_pontoon)
        return at_most(3, lambda: self.given.current_m_s)

    @value("12.1.2.4", "t", zh="允许通行车辆的最大整车质量", en="Heaviest vehicle allowed", certified=True)
    def vehicle_limit_t(self) -> float:
        """Rounded down to the tenth of a tonne that a weight limit's sign shows."""
        return self.compute("floor(Q, 1)", Q=self.given.design_vehicle_t)

    @check("12.1.2.4", zh="已确定车辆设计载荷", en="The design vehicle is stated")
    def design_vehicle(self) -> Finding:
        return holds(lambda: self.vehicle_limit_t > 0)

    @check("12.2.3.2", zh="车道数", en="Lanes")
    def lanes(self) -> Finding:
        found = at_least(2, lambda: self.given.lanes)
        return referred(found, "通行载货汽车时一般应为双向两车道。", "For lorries there are two lanes as a rule.")

    @check("12.2.3.3", "m", zh="主通道净宽", en="Clear width of the main roadway")
    def roadway_width(self) -> Finding:
        width_m = 4.5 if self.given.lanes == 1 else self.compute("b = 3.75 × n", n=self.given.lanes)
        return at_least(width_m, lambda: self.given.roadway_width_m)

    @check("12.2.3.7", "m", zh="防撞装置撞击点高度", en="Impact height of the crash barriers", covers=["12.2.3.5"])
    def barrier(self) -> Finding:
        return at_least(0.35, lambda: self.given.barrier_height_m)

    @check("12.2.3.7", "m", zh="防护装置高度", en="Height of the guards")
    def guard(self) -> Finding:
        return at_least(1, lambda: self.given.guard_height_m)

    @check("12.2.3.1", zh="两侧的边通道", en="A side way on each side")
    def sideway_count(self) -> Finding:
        return as_a_rule(at_least(2, lambda: len(self.given.sideways)))

    @check("12.2.4.2", "t", zh="跳板承压能力", en="Load that the ramps bear")
    def ramp_load(self) -> Finding:
        only_if(self.given.ramps)
        return at_least(self.vehicle_limit_t, lambda: self.given.ramp_load_t)


class Sideway(_Pontoon):
    title = Text("边通道", "Side way")
    each = "sideways"
    item: SidewayInputs

    @check("12.2.3.4", "m", zh="净宽", en="Clear width")
    def width(self) -> Finding:
        return at_least(SIDEWAY_M[self.item.use], lambda: self.item.width_m)

    @check("12.2.3.7", "m", zh="防护装置高度", en="Height of the guard")
    def guard(self) -> Finding:
        return at_least(1, lambda: self.item.guard_height_m)

    @check("12.2.3.7", "m", zh="防撞装置撞击点高度", en="Impact height of the crash barrier")
    def barrier(self) -> Finding:
        only_if(self.item.use != "pedestrians")
        return at_least(0.35, lambda: self.item.barrier_height_m)
