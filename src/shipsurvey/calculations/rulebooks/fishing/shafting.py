"""Gearboxes (Part 7, 2.1.2), shafts, clutches and propellers (2.1.4)."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Section, Subject, at_least, at_most, check, given
from shipsurvey.calculations.rulebooks.fishing.machinery import rated_rpm
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, count, only_if
from shipsurvey.text import Text

STEELS = {"carbon": Text("碳钢或锰钢", "Carbon or manganese steel"), "alloy": Text("合金钢", "Alloy steel")}
CLUTCHES = {
    "hand": Text("人力操纵", "Worked by hand"),
    "power": Text("动力操纵", "Worked by power"),
    "none": Text("无", "None"),
}
GREATEST_TENSILE_MPA = {"carbon": 600, "alloy": 800}


class Line(Named):
    steel: Literal["carbon", "alloy"] = given("轴材料", "Steel of the shaft", choices=STEELS)
    tensile_mpa: float = given("抗拉强度", "Tensile strength", gt=0, le=3000)
    gearbox: bool = given("设有齿轮箱", "Has a gearbox")
    gearbox_fitted_bolts: int = count("齿轮箱紧配螺栓数", "Fitted bolts of the gearbox")
    clutch: Literal["hand", "power", "none"] = given("离合器", "Clutch", choices=CLUTCHES)
    engine_rpm: float = given(
        "主机标定转速", "Rated speed of the engine", gt=0, le=20_000, instead=("machinery.engines",)
    )
    clutch_rpm: float = given("任意离合转速", "Speed up to which the clutch works freely", gt=0, le=20_000)
    clutch_force_n: float = given("人力操纵力", "Force to work it by hand", gt=0, le=5000, per_vessel=True)
    keyed: bool = given("螺旋桨用键连接", "The propeller is keyed")
    cone_diameter_mm: float = given("锥部大端直径", "Diameter at the large end of the cone", gt=0, le=1000)
    keyway_distance_mm: float = given("键槽前端至锥部大端的距离", "From the keyway to the large end", ge=0, le=2000)
    keyway_radius_mm: float = given("键槽底部圆角半径", "Fillet radius at the bottom of the keyway", ge=0, le=100)
    liner: bool = given("设有轴套", "Has a liner")
    liner_test_mpa: float = given("轴套试验压力", "Test pressure of the liner", ge=0, le=200, per_vessel=True)
    cast_stern_tube: bool = given("铸造艉管", "The stern tube is cast")
    stern_tube_test_mpa: float = given(
        "艉管安装前的试验压力", "Test pressure of the stern tube, before fitting", ge=0, le=200, per_vessel=True
    )


class ShaftingInputs(Section):
    lines: list[Line] = given("轴系（每根一行）", "Shaft lines", min_length=1, max_length=20)


class Shaft(Subject):
    name = "shafting"
    title = Text("轴系", "Shafting")
    each = "lines"
    vessel: Vessel
    given: ShaftingInputs
    item: Line

    def applies(self) -> bool:
        return self.vessel.inboard

    @check("7-2.1.2.1", zh="齿轮箱紧配螺栓", en="Fitted bolts of the gearbox")
    def gearbox_bolts(self) -> Finding:
        only_if(self.item.gearbox)
        return at_least(4, lambda: self.item.gearbox_fitted_bolts)

    @check("7-2.1.4.1.3", "MPa", zh="抗拉强度下限", en="Least tensile strength")
    def tensile_least(self) -> Finding:
        only_if(self.item.steel == "carbon")
        return at_least(410, lambda: self.item.tensile_mpa)

    @check("7-2.1.4.1.3", "MPa", zh="抗拉强度上限", en="Greatest tensile strength")
    def tensile_greatest(self) -> Finding:
        return at_most(GREATEST_TENSILE_MPA[self.item.steel], lambda: self.item.tensile_mpa)

    @check("7-2.1.4.2.3", "r/min", zh="任意离合转速", en="Speed at which the clutch works freely")
    def clutch_speed(self) -> Finding:
        only_if(self.item.clutch != "none")
        speed = rated_rpm(self, self.item, "engine_rpm")
        return at_least(self.compute("0.6 × n", n=speed), lambda: self.item.clutch_rpm)

    @check("7-2.1.4.2.4", "N", zh="离合器操纵力", en="Force to work the clutch")
    def clutch_force(self) -> Finding:
        only_if(self.item.clutch == "hand")
        return at_most(147, lambda: self.item.clutch_force_n)

    @check("7-2.1.4.3.3", "mm", zh="键槽前端至锥部大端", en="Keyway from the large end of the cone")
    def keyway_distance(self) -> Finding:
        only_if(self.item.keyed)
        return at_least(self.compute("0.2 × d", d=self.item.cone_diameter_mm), lambda: self.item.keyway_distance_mm)

    @check("7-2.1.4.3.3", "mm", zh="键槽圆角半径", en="Fillet radius of the keyway")
    def keyway_radius(self) -> Finding:
        only_if(self.item.keyed)
        return at_least(self.compute("0.0125 × d", d=self.item.cone_diameter_mm), lambda: self.item.keyway_radius_mm)

    @check("7-2.1.4.4.1", "MPa", zh="轴套试验压力", en="Test pressure of the liner")
    def liner_test(self) -> Finding:
        only_if(self.item.liner)
        return at_least(0.2, lambda: self.item.liner_test_mpa)

    @check("7-2.1.4.4.2", "MPa", zh="铸造艉管试验压力", en="Test pressure of a cast stern tube")
    def stern_tube_test(self) -> Finding:
        only_if(self.item.cast_stern_tube)
        return at_least(0.2, lambda: self.item.stern_tube_test_mpa)
