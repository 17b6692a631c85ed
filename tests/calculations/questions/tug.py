"""An invented book with every kind of field, and rules that take several roads."""

from datetime import date
from typing import Literal

from shipsurvey.calculations.core import (
    MissingInput,
    Rulebook,
    Section,
    Subject,
    at_least,
    check,
    deciding,
    given,
    holds,
    optional,
    value,
)
from shipsurvey.calculations.shared.common import Named, only_if
from shipsurvey.text import Text

DUTIES = {"harbour_tug": Text("港作", "Harbour tug"), "sea": Text("出海", "Going to sea")}


class Tug(Section):
    name: str | None = optional("船名", "Name")
    duty: Literal["harbour_tug", "sea"] = given("用途", "Duty", choices=DUTIES)
    built_on: date | None = optional("建造日期", "Built")
    length_m: float = given("船长", "Length", gt=0, le=500)


class Winch(Section):
    pull_kn: float = given("拉力", "Pull", gt=0, le=1000)
    brake_kn: float = given("制动力", "Brake", gt=0, le=1000)


class Fender(Named):
    soft: bool = given("软质", "Soft")


class TowInputs(Section):
    winch: Winch = given("拖缆机", "Winch")
    maker: str = given("制造厂", "Maker")
    lines_m: list[float] = given("拖缆", "Lines")
    iced: bool = deciding("冰区", "Ice", False)
    unread: bool = deciding("无规则读取", "Read by no rule", False)
    fenders: list[Fender] | None = optional("碰垫", "Fenders")
    credit_kn: float | None = optional("折减", "Credit")


class PumpInputs(Section):
    rate: float = given("排量", "Rate", gt=0, le=100, instead=["bore_mm", "vessel.length_m"])
    bore_mm: float | None = optional("缸径", "Bore", gt=0, le=100)
    stroke_mm: float = given("行程", "Stroke", gt=0, le=100)
    spares: int = given("备件", "Spares", ge=0, le=100)
    by_hand: bool | None = optional("手动", "By hand")
    by_power: bool | None = optional("动力", "By power")
    lever_m: float = given("手柄", "Lever", gt=0, le=10)
    motor_kw: float = given("电机", "Motor", gt=0, le=10)


class Towing(Subject):
    name, title = "tow", Text("拖带", "Towing")
    vessel: Tug
    given: TowInputs

    @check("1", "kN", zh="制动力", en="Brake")
    def brake(self):
        credit = self.given.credit_kn or 0
        return at_least(self.given.winch.pull_kn - credit, lambda: self.given.winch.brake_kn)

    @check("2", "m", zh="拖缆", en="Line")
    def line(self):
        return at_least(200 if self.given.iced else 100, lambda: min(self.given.lines_m))

    @check("3", zh="制造厂", en="Maker")
    def maker(self):
        return holds(lambda: bool(self.given.maker))

    @value("4", zh="碰垫", en="Fenders")
    def fenders(self):
        return len(self.given.fenders or [])


class Pump(Subject):
    name, title = "pump", Text("泵", "Pump")
    vessel: Tug
    given: PumpInputs

    @check("5", zh="排量", en="Rate")
    def rate(self):
        pump = self.given
        return at_least(1, lambda: pump.bore_mm * pump.stroke_mm if pump.has("bore_mm") else pump.rate)

    @check("6", zh="备件", en="Spares")
    def spares(self):
        only_if(self.vessel.duty == "sea")
        return at_least(1, lambda: self.given.spares)

    @check("7", zh="驱动", en="Drive")
    def drive(self):
        if self.given.has("by_hand"):
            return at_least(1, lambda: self.given.lever_m)
        if self.given.has("by_power"):
            return at_least(1, lambda: self.given.motor_kw)
        raise MissingInput("pump.by_hand", "pump.by_power")


BOOK = Rulebook("tugs", Text.same("Tugs"), Tug, [Towing, Pump])
TOW = {"winch": {"pull_kn": 50, "brake_kn": 60}, "maker": "A", "lines_m": [120, 150], "iced": False}
PUMP = {"rate": 2, "spares": 1, "by_hand": True, "lever_m": 1}
COMPLETE = {"vessel": {"duty": "sea"}, "tow": TOW, "pump": PUMP}
