"""What a ship and its deck cargo must be for timber load lines (4.2)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, check
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.geometry import Freeboard
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.rulebooks.coastal.timber_inputs import TimberInputs
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text


class TimberConditions(Subject):
    name = "timber"
    title = Text("勘划木材载重线的条件", "Conditions for timber load lines")
    vessel: Vessel
    given: TimberInputs
    dimensions: Dimensions
    freeboard: Freeboard
    assignment: TimberAssignment

    def applies(self) -> bool:
        return self.assignment.applies()

    @property
    def standard_height_m(self) -> float:
        return self.freeboard.superstructures.standard_height_m

    @check("4.2.2.4", "m", zh="装木材时批准的吃水", en="Draught approved with timber")
    def approved_draught(self) -> Finding:
        return at_least(self.assignment.assigned_timber_draught_m, lambda: self.given.approved_draught_m)

    @check("4.2.1.1", "m", zh="首楼高度", en="Forecastle height")
    def forecastle_height(self) -> Finding:
        heights = [part.height for part in self.freeboard.erections.of_kind("forecastle", "full")]
        return at_least(self.standard_height_m, max(heights, default=0))

    @check("4.2.1.1", "m", zh="首楼长度", en="Forecastle length")
    def forecastle_length(self) -> Finding:
        lengths = [part.length for part in self.freeboard.erections.of_kind("forecastle", "full")]
        return at_least(self.compute("0.07 × L", L=self.dimensions.length_m), max(lengths, default=0))

    @check(
        "4.2.1.1",
        "m",
        zh="尾楼（或后升高甲板连同甲板室）的高度",
        en="Height of the poop, or of the quarterdeck with its house",
    )
    def poop_height(self) -> Finding:
        only_if(self.dimensions.length_m < 100)
        heights = [part.height for part in self.freeboard.erections.of_kind("poop", "full")]
        if hood := self.given.hood_height_m:
            heights += [part.height + hood for part in self.freeboard.erections.of_kind("raised_quarterdeck")]
        return at_least(self.standard_height_m, max(heights, default=0))

    @check("4.2.1.3", "mm", zh="舷墙或栏杆高度", en="Bulwark or rail height")
    def bulwark(self) -> Finding:
        return at_least(1000, lambda: self.given.bulwark_mm)

    @check("4.2.2.1(2)", "m", zh="堆装高度下限", en="Least height of the stow")
    def least_stow(self) -> Finding:
        return at_least(self.standard_height_m, lambda: self.given.stow_height_m)

    @check("4.2.2.1(3)", "m", zh="堆装高度上限", en="Greatest height of the stow")
    def greatest_stow(self) -> Finding:
        breadth = self.given.extreme_breadth_m or self.vessel.breadth_m
        return at_most(self.compute("B/3", B=breadth), lambda: self.given.stow_height_m)

    @check("4.2.2.1(2)", "m", zh="木材至船舷的空隙", en="Gap at the side")
    def side_gap(self) -> Finding:
        return at_most(self.compute("0.04 × B", B=self.vessel.breadth_m), lambda: self.given.side_gap_m)

    @check("4.2.2.2", "m", zh="立柱间距", en="Spacing of the uprights")
    def upright_spacing(self) -> Finding:
        only_if(self.given.has("upright_spacing_m") or self.given.uprights)
        return at_most(3, lambda: self.given.upright_spacing_m)

    @check("4.2.2.5", "mm", zh="栏杆或安全索高出货物", en="Lifelines above the cargo")
    def lifeline_height(self) -> Finding:
        return at_least(1000, lambda: self.given.lifeline_height_mm)

    @check("4.2.2.5", "mm", zh="栏杆或安全索的垂向间距", en="Spacing of the lifelines")
    def lifeline_spacing(self) -> Finding:
        return at_most(350, lambda: self.given.lifeline_spacing_mm)

    @check("4.2.2.5", "mm", zh="安全走道宽度", en="Walkway width")
    def walkway(self) -> Finding:
        only_if(self.given.uneven)
        return at_least(600, lambda: self.given.walkway_mm)
