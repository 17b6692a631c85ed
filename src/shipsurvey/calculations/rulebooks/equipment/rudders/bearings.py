"""Pintles, bearings and the carrier (sections 8 to 10)."""

from collections.abc import Sequence
from dataclasses import replace

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    at_least,
    at_most,
    check,
    holds,
    included,
)
from shipsurvey.calculations.rulebooks.equipment.rudders import couplings
from shipsurvey.calculations.rulebooks.equipment.rudders import fitting_inputs as inputs
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import RudderSubject
from shipsurvey.calculations.rulebooks.equipment.rudders.reactions import Reactions
from shipsurvey.calculations.rulebooks.equipment.rudders.stock import Stock
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text

PINTLES = {"A": ("lower", "neck"), "B": ("lower",), "C": (), "D": ("lower",), "E": ("lower", "neck")}
PRESSURE_MPA = {"lignum_vitae": 2.5, "white_metal": 4.5, "synthetic": 5.5, "steel": 7.0, "bronze": 7.0}  # Table 4.1.8


class Supports(RudderSubject):
    """A support that is left out of its list must not pass unseen."""

    title = Text("舵的支承", "Supports of the rudder")

    @check("1-801", zh="各舵销均已填写", en="Every pintle is entered", covers=["1-101.1"])
    def pintles_entered(self) -> Finding:
        only_if(PINTLES[self.given.type])
        return self._entered("pintles", self.given.pintles, PINTLES[self.given.type])

    @check("1-901", zh="各轴承均已填写", en="Every bearing is entered")
    def bearings_entered(self) -> Finding:
        needed = ("neck", "upper") if self.given.type == "C" else ("lower", "neck", "upper")
        return self._entered("bearings", self.given.bearings, needed)

    def _entered(self, field: str, rows: Sequence[inputs.Pintle | inputs.Bearing], needed: Sequence[str]) -> Finding:
        entered = {row.support for row in rows}
        if absent := [support for support in needed if support not in entered]:
            names = Text.join(inputs.SUPPORTS[support] for support in absent)
            self.note(f"尚未填写：{names.zh}", f"Still to be entered: {names.en}")
            raise MissingInput(self.given.path(field))
        return holds(lambda: True)


class Support(RudderSubject):
    """The place where a pintle or a bearing holds the rudder."""

    item: inputs.Pintle | inputs.Bearing
    reactions: Reactions

    def reaction_n(self) -> float:
        if self.given.type == "C" and self.item.support == "lower":
            field = f"rudder.{self.outermost.each}[{self.number}].support"
            raise InputError(f"{field}：C 型舵没有下舵销", f"{field}: a type C rudder has no lower pintle")
        return self.reactions.at(self.item.support)


class Pintle(RudderSubject):
    title = Text("舵销", "Pintle")
    each = "pintles"
    item: inputs.Pintle
    support: Support = included()

    def applies(self) -> bool:
        return self.given.fitted and self.given.type != "C"

    @check("1-801", "mm", zh="直径", en="Diameter")
    def diameter(self) -> Finding:
        required = self.compute(
            "d_p = c × 0.35 × √(B × K_p)",
            c=1.1 if self.given.large_helm_at_speed else 1,
            B=self.support.reaction_n(),
            K_p=self.factor_of(self.item.steel),
        )
        return at_least(required, lambda: self.item.diameter_mm)

    @check("1-102.1", "N/mm²", zh="屈服应力", en="Yield stress")
    def steel(self) -> Finding:
        return self.strong_enough(self.item.steel)

    @check("1-802.1", zh="锥度", en="Taper")
    def taper(self) -> Finding:
        return couplings.taper_of(self.item, self.item.hydraulic)

    @check("1-802.2", "mm", zh="螺纹外径", en="Diameter of the thread")
    def thread(self) -> Finding:
        return couplings.thread_of(self, self.item)

    @check("1-802.2", "mm", zh="螺母长度", en="Length of the nut")
    def nut_height(self) -> Finding:
        return couplings.nut_height_of(self, self.item)

    @check("1-802.2", "mm", zh="螺母外径", en="Diameter of the nut")
    def nut_diameter(self) -> Finding:
        return couplings.nut_diameter_of(self, self.item)

    @check("1-802.3", "mm", zh="锥体长度", en="Length of the cone")
    def cone_length(self) -> Finding:
        return at_least(self.item.diameter_mm, lambda: self.item.cone_length_mm)


class Bearing(RudderSubject):
    title = Text("舵的轴承", "Rudder bearing")
    each = "bearings"
    item: inputs.Bearing
    support: Support = included()

    @check("1-901", "mm²", zh="轴承面积", en="Bearing area")
    def area(self) -> Finding:
        tested = self.item.tested_pressure_mpa
        finding = self._area(tested or PRESSURE_MPA[self.item.bush])
        if tested and finding.outcome == "pass" and self._area(PRESSURE_MPA[self.item.bush]).outcome != "pass":
            note = Text("许用压力取自试验；验船师应核对试验报告。", "The pressure is from a test; sight its report.")
            return replace(finding, outcome="surveyor", note=note)
        return finding

    def _area(self, pressure: float) -> Finding:
        return at_least(
            self.compute("A_b = B/q_a", B=self.support.reaction_n(), q_a=pressure),
            lambda: self.compute("h_b × d_sl", h_b=self.item.length_mm, d_sl=self.item.diameter_mm),
        )

    @check("1-902", "mm", zh="轴承长度", en="Length of the bearing")
    def length(self) -> Finding:
        return at_most(self.compute("1.2 × d_sl", d_sl=self.item.diameter_mm), lambda: self.item.length_mm)

    @check("1-903", "mm", zh="最小间隙", en="Least clearance")
    def clearance(self) -> Finding:
        required = self.compute("d_bs/1000 + 1", d_bs=self.item.bore_mm) if self._metal else 1.5
        return at_least(required, self._clearance_mm)

    @check("G1-903", "mm", zh="非金属衬套的最大标准间隙", en="Greatest standard clearance of a non-metal bush")
    def standard_clearance(self) -> Finding:
        only_if(not self._metal)
        return as_a_rule(at_most(2, self._clearance_mm))

    @check("1-904", "mm", zh="衬套厚度", en="Thickness of the bush")
    def bush(self) -> Finding:
        return at_least(self._liner_mm(22 if self.item.bush == "lignum_vitae" else 8), lambda: self.item.bush_mm)

    @check("1-904", "mm", zh="套筒厚度", en="Thickness of the sleeve", covers=["1-104"])
    def sleeve(self) -> Finding:
        only_if(self.item.immersed or self.item.sleeve_mm)
        return at_least(self._liner_mm(8), lambda: self.item.sleeve_mm)

    @property
    def _metal(self) -> bool:
        return self.item.bush not in ("lignum_vitae", "synthetic")

    def _clearance_mm(self) -> float:
        if self.item.has("clearance_mm") or not self.item.has("bore_mm", "diameter_mm"):
            return self.item.clearance_mm
        return self.compute("(d_bs − d_sl)/2", d_bs=self.item.bore_mm, d_sl=self.item.diameter_mm)

    def _liner_mm(self, least_mm: float) -> float:
        return self.compute("t = max(0.01 × √(B), t_min)", B=self.support.reaction_n(), t_min=least_mm)


class Carrier(RudderSubject):
    title = Text("舵承", "Rudder carrier")
    stock: Stock

    @check("G1-1001.2", "N/mm²", zh="止推轴承压力", en="Pressure on the thrust disc", covers=["1-1001"])
    def carrier_pressure(self) -> Finding:
        carrier = self.given.carrier
        pressure = self.compute("9810 × W/A", W=carrier.rudder_mass_t, A=carrier.disc_area_mm2)
        return as_a_rule(at_most(0.98, pressure))

    @check("G1-1001.3", zh="密封件或填料函数", en="Seals or stuffing boxes")
    def carrier_seals(self) -> Finding:
        return at_least(2 if self.given.carrier.trunk_below_waterline else 1, lambda: self.given.carrier.seals)

    @check("G1-1001.6", zh="绞孔螺栓数", en="Fitted holding-down bolts")
    def carrier_fitted_bolts(self) -> Finding:
        carrier = self.given.carrier
        only_if(not carrier.stoppers)
        return as_a_rule(at_least(self.compute("ceil(n/2)", n=carrier.bolts), lambda: carrier.fitted_bolts))

    @check("G1-1001.6", "mm²", zh="固定螺栓总面积", en="Area of the holding-down bolts")
    def carrier_bolts(self) -> Finding:
        carrier = self.given.carrier
        only_if(carrier.electro_hydraulic)
        required = self.compute(
            "A = 0.1 × d_u² × c₁ × c₂",
            d_u=self.stock.upper_unrounded_mm,
            c1=0.6 if carrier.balanced_tiller else 1,
            c2=0.8 if carrier.fitted_bolts >= carrier.bolts else 1,
        )
        return at_least(required, lambda: self.compute("n × π × d²/4", n=carrier.bolts, d=carrier.bolt_mm))

    @check("G1-1002", "mm", zh="止跳间隙", en="Jumping clearance", covers=["1-1002"])
    def jumping_clearance(self) -> Finding:
        finding = at_most(2, lambda: self.given.carrier.jumping_clearance_mm)
        return finding if self.given.carrier.power_steering else as_a_rule(finding)
