"""Conditions of assignment (Part 3, chapter 2)."""

from shipsurvey.calculations.core import Finding, NotApplicable, Subject, at_least, at_most, check, crosscheck, holds
from shipsurvey.calculations.rulebooks.fishing import freeboard_inputs as inputs
from shipsurvey.calculations.rulebooks.fishing.assignment import Assignment
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.marking import MarksInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

VENTILATOR_MM = {"A": 450, "B": 350, "J": 350, "C": 230}  # Table 2.2.2.1
SCUTTLE_MM = 150
DISCHARGE_MM = 100


class _Condition(Subject):
    name = "freeboard"
    vessel: Vessel
    given: inputs.FreeboardInputs


class Information(_Condition):
    title = Text("提供给船长的资料", "Information for the master")

    @check("3-2.1.1", zh="船上备有稳性资料", en="Stability information on board")
    def stability_information(self) -> Finding:
        if self.vessel.length_m < 24 or (self.vessel.has("new_vessel") and not self.vessel.new_vessel):
            raise NotApplicable
        return holds(lambda: self.given.stability_information)


class InnerHatch(_Condition):
    title = Text("甲板室内的舱口", "Hatch inside a deckhouse")
    each = "inner_hatches"
    item: inputs.InnerHatch

    @check("3-2.2.1.2", "mm", zh="围板高度", en="Coaming height")
    def height(self) -> Finding:
        return at_least(50, lambda: self.item.height_mm)


class Ventilator(_Condition):
    title = Text("通风筒", "Ventilator")
    each = "ventilators"
    item: inputs.Pipe

    @check("3-2.2.2.1", "mm", zh="通风筒高度", en="Ventilator height")
    def height(self) -> Finding:
        return at_least(max(VENTILATOR_MM[grade] for grade in self.vessel.grades), lambda: self.item.height_mm)

    @check("3-2.2.2.2", zh="风雨密关闭装置", en="Weathertight closing appliance")
    def closing(self) -> Finding:
        return holds(lambda: self.item.closing_appliance)


class AirPipe(_Condition):
    title = Text("空气管", "Air pipe")
    each = "air_pipes"
    item: inputs.Pipe

    @check("3-2.2.3.1", "mm", zh="空气管高度", en="Air pipe height")
    def height(self) -> Finding:
        return at_least(300, lambda: self.item.height_mm)

    @check("3-2.2.3.2", zh="关闭装置", en="Closing appliance")
    def closing(self) -> Finding:
        if self.vessel.area != "A":
            raise NotApplicable
        return holds(lambda: self.item.closing_appliance)


class _InTheSide(_Condition):
    """Its height is given above the deepest draught, yet her load line may let her lie deeper than that."""

    freeboard: Freeboard
    assignment: Assignment

    def _above_load_line_mm(self, height_mm: float) -> float:
        marks = self.inputs_of("marks", MarksInputs)
        marked_mm = marks.freeboard_mm if marks.states("freeboard_mm") else 0
        line_mm, laden_mm = max(self.assignment.assigned_mm, marked_mm), self.freeboard.actual_mm
        only_if(line_mm < laden_mm)
        return self.compute("h − (F_d − F)", h=height_mm, F_d=laden_mm, F=line_mm)


class SideScuttle(_InTheSide):
    title = Text("舷窗", "Side scuttle")
    each = "side_scuttles"
    item: inputs.SideScuttle

    @check("3-2.2.4.1", zh="金属框架", en="Metal frame")
    def frame(self) -> Finding:
        return holds(lambda: self.item.metal_frame)

    @check("3-2.2.4.3", "mm", zh="下缘高出最深水线", en="Lower edge above the waterline", covers=["3-2.2.4.2"])
    def height(self) -> Finding:
        if not self.item.below_deck:
            raise NotApplicable
        return at_least(SCUTTLE_MM, lambda: self.item.above_waterline_mm)

    @crosscheck("3-2.2.4.3", "mm", zh="下缘高出载重线", en="Lower edge above the load line")
    def above_load_line(self) -> Finding:
        only_if(self.item.below_deck)
        return at_least(SCUTTLE_MM, self._above_load_line_mm(self.item.above_waterline_mm))

    @check("3-2.2.4.3", zh="采用固定式", en="Non-opening type")
    def fixed(self) -> Finding:
        if not ({"A", "J"} & set(self.vessel.grades) and self.item.below_deck):
            raise NotApplicable
        return holds(lambda: self.item.fixed)


class Discharge(_InTheSide):
    title = Text("舷侧排水管", "Discharge")
    each = "discharges"
    item: inputs.Discharge

    @check("3-2.3.3", "mm", zh="开孔下缘高出最深水线", en="Lower edge above the waterline")
    def height(self) -> Finding:
        return at_least(DISCHARGE_MM, lambda: self.item.above_waterline_mm)

    @crosscheck("3-2.3.3", "mm", zh="开孔下缘高出载重线", en="Lower edge above the load line")
    def above_load_line(self) -> Finding:
        return at_least(DISCHARGE_MM, self._above_load_line_mm(self.item.above_waterline_mm))


class Bulwark(_Condition):
    title = Text("连续舷墙", "Bulwark")
    each = "bulwarks"
    item: inputs.Bulwark

    @check("3-2.3.4", "m²", zh="排水舷口面积", en="Freeing port area")
    def freeing_ports(self) -> Finding:
        required = self.compute("A = 0.05 × s × h", s=self.item.length_m, h=self.item.height_m)
        return at_least(required, lambda: self.item.freeing_port_area_m2)


class Skylight(_Condition):
    title = Text("天窗", "Skylight")
    each = "skylights"
    item: inputs.Skylight

    @check("3-2.4.1", "mm", zh="护条间距", en="Spacing of guard bars")
    def bars(self) -> Finding:
        return at_most(350, lambda: self.item.bar_spacing_mm)


SUBJECTS = (Information, InnerHatch, Ventilator, AirPipe, SideScuttle, Discharge, Bulwark, Skylight)
