"""Electrical installations (Part 8)."""

from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.calculations.core import (
    Finding,
    Reading,
    Section,
    Subject,
    at_least,
    between,
    check,
    consistent,
    crosscheck,
    deciding,
    given,
    holds,
)
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, any_of, count, only_if
from shipsurvey.text import Text

LIGHTNING = Reading(
    "8-4.1.7.1",
    "非金属船体即使没有木桅也应设避雷装置，与第二篇 3.2.1.5.7 一致。",
    "A non-metal hull needs a lightning conductor even without a wooden mast, as Part 2, 3.2.1.5.7 has it.",
)
READINGS = (LIGHTNING,)

KINDS = {
    "machine": Text("电机", "Motor or generator"),
    "switchboard": Text("主配电板或充放电板", "Main switchboard or charging board"),
    "heater": Text("电热器", "Heater"),
    "other": Text("其他", "Other"),
}
ROUNDED_UP_KW = 0.5
"""By how much the stated capacity may exceed the generators' sum. It decides the scope, so it may not fall short."""
LOW_VOLTAGE_V = 100
UP_TO_100_V_MOHM = {"machine": 0.5, "switchboard": 0.5, "heater": 0.3, "other": 0.3}
OVER_100_V_MOHM = {"machine": 1, "switchboard": 1, "heater": 0.5, "other": 1}


class Measurement(Named):
    kind: Literal["machine", "switchboard", "heater", "other"] = given("类别", "Kind", choices=KINDS)
    voltage_v: float = given("工作电压", "Working voltage", gt=0, le=1000)
    resistance_mohm: float = given(
        "热态绝缘电阻（MΩ）", "Hot insulation resistance, in MΩ", ge=0, le=1_000_000, per_vessel=True
    )


class ElectricalInputs(Section):
    generators_kw: list[Annotated[float, Field(gt=0, le=100_000)]] = given(
        "各发电机的功率", "Power of each generator", max_length=20
    )
    battery_banks: int = count("蓄电池组数", "Battery banks")
    load_kw: float = given("正常操作及生活所需的负荷", "Load for normal operation and living", ge=0, le=1000)
    essential_load_kw: float = given(
        "航行、安全及居住所必需的负荷", "Load for navigation, safety and habitability", ge=0, le=1000
    )
    charger_on_board: bool = given("设有船机充电装置", "The batteries are charged on board")
    shore_charger: bool = given("设有岸电充电装置", "Has a shore charger")
    battery_endurance_h: float = given(
        "蓄电池向必需设备供电的时间", "Time for which the batteries feed the essential load", ge=0, le=1000
    )
    highest_voltage_v: float = given("最高供电电压", "Highest supply voltage", gt=0, le=1000)
    autotransformer: bool = deciding("低压交流由自耦变压器取得", "Low-voltage AC comes from an autotransformer", False)
    earthed: bool = given("可接近的金属部件均已接地", "Exposed metal parts are earthed")
    lightning_conductor: bool = given("设有避雷装置", "Has a lightning conductor")
    insulation: list[Measurement] = given("绝缘电阻测量", "Insulation readings", min_length=1, max_length=200)


class _Electrical(Subject):
    name = "electrical"
    title = Text("电气装置", "Electrical")
    vessel: Vessel
    given: ElectricalInputs


class Supply(_Electrical):
    @check("8-2.3.1", zh="主电源", en="Main source of power", covers=["8-2.2", "8-2.3.2", "8-2.3.3"])
    def main_source(self) -> Finding:
        fitted = self.given

        def generator_and_battery() -> bool:
            return len(fitted.generators_kw) >= 2 or (len(fitted.generators_kw) == 1 and fitted.battery_banks >= 1)

        match self.vessel.essential_services:
            case "electric":
                return holds(lambda: len(fitted.generators_kw) >= 2, Text("2 台发电机组", "two generators"))
            case "shaft_generator":
                self.cite("8-2.3.2.2")
                return holds(lambda: len(fitted.generators_kw) >= 1, Text("1 台轴带发电机", "one shaft generator"))
            case "engine_driven":
                self.cite("8-2.3.2.1")
                return holds(generator_and_battery, Text("1 台发电机组及蓄电池", "one generator and a battery"))
        self.cite("8-2.3.3")
        return holds(
            lambda: any_of(lambda: fitted.battery_banks >= 2, generator_and_battery),
            Text("2 组蓄电池，或 1 台发电机组及蓄电池", "two battery banks, or one generator and a battery"),
        )

    @check("8-4.1.7.1", zh="避雷装置", en="Lightning conductor")
    def lightning_conductor(self) -> Finding:
        only_if(any_of(lambda: not self.vessel.metal_hull, lambda: self.vessel.wooden_mast))
        if not (self.vessel.has("wooden_mast") and self.vessel.wooden_mast):
            self.rests_on(LIGHTNING)
        return holds(lambda: self.given.lightning_conductor)


class Capacity(_Electrical):
    title = Text("电源容量与接地", "Capacity and earthing")

    @check("8-2.1", "kW", zh="发电机总功率", en="Total power of the generators")
    def capacity(self) -> Finding:
        only_if(self.given.generators_kw)
        return at_least(self.given.load_kw, self.total("ΣP", self.given.generators_kw))

    @crosscheck("1-1.3.2", "kW", zh="发电机总功率与所报电站容量一致", en="The generators make up the stated capacity")
    def stated_capacity(self) -> Finding:
        listed_kw = self.total("ΣP", self.given.generators_kw)
        found = between(self.vessel.generator_kw - ROUNDED_UP_KW, self.vessel.generator_kw, listed_kw)
        return consistent(found, "vessel.generator_kw", "electrical.generators_kw")

    @check("8-2.3.1", "kW", zh="最大一台停止工作时的功率", en="Power with the largest generator stopped")
    def standby_capacity(self) -> Finding:
        only_if(self.vessel.essential_services == "electric")
        return at_least(self.given.essential_load_kw, lambda: self.total("ΣP", sorted(self.given.generators_kw)[:-1]))

    @check("8-2.3.4", zh="蓄电池充电装置", en="Means of charging the batteries")
    def charger(self) -> Finding:
        fitted = self.given
        only_if(not fitted.generators_kw)
        return holds(
            lambda: any_of(
                lambda: fitted.charger_on_board, lambda: fitted.shore_charger and fitted.battery_endurance_h >= 4
            ),
            Text(
                "船机充电装置；蓄电池可供电 4 h 以上时可用岸电",
                "a charger on board, or a shore charger if the batteries last 4 h",
            ),
        )

    @check("8-4.1.1.1", zh="金属部件接地", en="Earthing of exposed metal")
    def earthing(self) -> Finding:
        only_if(any_of(lambda: self.given.highest_voltage_v > 50, lambda: self.given.autotransformer))
        return holds(lambda: self.given.earthed)


class Insulation(_Electrical):
    title = Text("绝缘电阻", "Insulation")
    each = "insulation"
    item: Measurement

    def applies(self) -> bool:
        """Part 2 asks for the readings from 24 m only, but any that are given must pass."""
        return bool(self.number) or self.vessel.length_m >= 24

    @check("8-4.1.1.3", "MΩ", zh="热态绝缘电阻", en="Hot insulation resistance")
    def resistance(self) -> Finding:
        least = UP_TO_100_V_MOHM if self.item.voltage_v <= LOW_VOLTAGE_V else OVER_100_V_MOHM
        return at_least(least[self.item.kind], lambda: self.item.resistance_mohm)
