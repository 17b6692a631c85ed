"""Timber load lines (chapter 4)."""

from typing import Any, ClassVar

from shipsurvey.calculations.core import (
    Finding,
    Grid,
    Member,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    given,
    listing,
    optional,
    value,
)
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.assignment import Assigning, Assignment, line_table
from shipsurvey.calculations.rulebooks.coastal.geometry import AsTypeB, Freeboard, Geometry
from shipsurvey.calculations.rulebooks.coastal.parts import extent, known
from shipsurvey.calculations.rulebooks.coastal.seasons import Hydrostatics, Lines, Minimum
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import measure, only_if
from shipsurvey.text import Text


class TimberInputs(Section):
    approved_draught_m: float = extent(
        "装木材时强度和稳性批准的吃水", "Draught approved for strength and stability with timber", 50
    )
    displacement_t: float = extent("夏季木材水线的海水排水量", "Displacement at the timber summer waterline", 2_000_000)
    tonnes_per_cm: float = extent("该水线的每厘米吃水吨数", "Tonnes per centimetre there", 1000)
    hood_height_m: float = optional(
        "后升高甲板上甲板室或钢罩的高度", "Deckhouse or steel hood on a raised quarterdeck", 0, ge=0, le=30
    )
    bulwark_mm: float = measure("加强舷墙或栏杆的高度", "Height of the strengthened bulwark or rails", 10_000)
    stow_height_m: float = extent("木材在露天甲板以上的高度", "Height of the stow above the weather deck", 50)
    extreme_breadth_m: float | None = optional(
        "含固定结构的最大船宽（不填取 B）", "Extreme breadth (default B)", gt=0, le=110
    )
    side_gap_m: float = measure("木材至船舷的平均空隙", "Mean gap between the stow and the side", 50)
    uprights: bool = given("设有立柱", "Uprights are used")
    upright_spacing_m: float = extent("立柱间距", "Spacing of the uprights", 100)
    lifeline_height_mm: float = measure("栏杆或安全索高出货物", "Rails or lifelines above the cargo", 10_000)
    lifeline_spacing_mm: float = extent("其垂向间距", "Their vertical spacing", 10_000)
    uneven: bool = given("货物表面不平整", "The stow is uneven")
    walkway_mm: float = measure("货物上安全走道的宽度", "Width of the walkway over it", 10_000)


class Reworked(Subject):
    """Chapter 3 worked again. Only what changes is reported, with `timber_` before its name."""

    changed: ClassVar[tuple[str, ...]]

    @classmethod
    def members(cls) -> dict[str, Member[Any]]:
        return {f"timber_{name}": member for name, member in super().members().items() if name in cls.changed}

    def applies(self) -> bool:
        return self.other(Freeboard).given.timber


class TimberFreeboard(Reworked, AsTypeB):
    title = Text("木材干舷计算", "Timber freeboard calculation")
    changed = (
        *("k", "basic_mm", "block_correction_mm", "superstructure_factor", "superstructure_correction_mm"),
        *("corrected_mm", "floored_mm", "bow_correction_mm"),
    )

    def _factor(self) -> float:
        self.cite("4.3.1")
        self.rests_on(readings.TIMBER)
        return self.compute("C = (2.24 − 0.06 × E/L) × E/L + 0.42", E=self.effective_length_m, L=self.length)


class AtTimberWaterline(Lines):
    @property
    def hydrostatics(self) -> Hydrostatics | None:
        timber = self.other(TimberConditions).given
        return known(lambda: (timber.displacement_t, timber.tonnes_per_cm)) or super().hydrostatics


class TimberMinimum(Reworked, AtTimberWaterline, Minimum):
    title = Text("最小木材干舷", "Minimum timber freeboards")
    changed = ("summer_mm", "summer_draught_m", "tropical_mm", "fresh_allowance_mm", "fresh_mm", "tropical_fresh_mm")

    @property
    def hull(self) -> Geometry:
        return self.other(TimberFreeboard)

    @property
    def stated_draught(self) -> None:
        return None


class TimberAssignment(AtTimberWaterline, Assigning):
    title = Text("核定木材干舷", "Assigned timber freeboards")

    def applies(self) -> bool:
        return self.given.timber

    @value(
        "4.3.1",
        "mm",
        zh="各项要求中的最大木材干舷",
        en="Greatest of the timber freeboards required",
        covers=["4.3.2", "4.1.2"],
    )
    def timber_governing_mm(self) -> float:
        approved = known(lambda: self.other(TimberConditions).given.approved_draught_m)
        limits = {Text("装木材时批准的吃水", "the draught approved with timber"): approved} if approved else None
        return self._greatest(self.other(TimberMinimum).unrounded_mm, limits or self.other(Assignment).limits)

    @value("4.1.3", "mm", zh="夏季木材干舷（MX）", en="Timber summer freeboard (MX)", certified=True)
    def assigned_timber_summer_mm(self) -> int:
        return self._marked(self.timber_governing_mm)

    @value("4.1.3", "m", zh="核定的夏季木材吃水", en="Assigned timber summer draught")
    def assigned_timber_draught_m(self) -> float:
        return self._draught(self.assigned_timber_summer_mm - self.other(Minimum).deck_line_correction_mm)

    @value("4.1.3", "mm", zh="热带木材干舷（MR）", en="Timber tropical freeboard (MR)", certified=True)
    def assigned_timber_tropical_mm(self) -> int:
        return self._marked(self._tropical(self.timber_governing_mm, self._draught(self.timber_governing_mm)))

    @value("3.3.3.1", "mm", zh="木材干舷的淡水宽限", en="Fresh water allowance with timber", certified=True)
    def assigned_timber_allowance_mm(self) -> int:
        return int(self.compute("floor(q)", q=self._allowance(self.assigned_timber_draught_m)))

    @value("4.1.3", "mm", zh="夏季淡水木材干舷（MQ）", en="Timber fresh water freeboard (MQ)", certified=True)
    def assigned_timber_fresh_mm(self) -> int:
        summer = self.assigned_timber_summer_mm
        return int(self.compute("F_MQ = F_MX − q", F_MX=summer, q=self.assigned_timber_allowance_mm))

    @value(
        "4.1.3", "mm", zh="热带淡水木材干舷（MRQ）", en="Timber tropical fresh water freeboard (MRQ)", certified=True
    )
    def assigned_timber_tropical_fresh_mm(self) -> int:
        tropical = self.assigned_timber_tropical_mm
        return int(self.compute("F_MRQ = F_MR − q", F_MR=tropical, q=self.assigned_timber_allowance_mm))

    @property
    def lines(self) -> dict[str, int]:
        if not self.applies():
            return {}
        return {
            "MX": self.assigned_timber_summer_mm,
            "MR": self.assigned_timber_tropical_mm,
            "MQ": self.assigned_timber_fresh_mm,
            "MRQ": self.assigned_timber_tropical_fresh_mm,
        }

    @property
    def deepest_summer_draught_m(self) -> float:
        """The waterline from which discharges and side scuttles are measured."""
        ordinary = self.other(Assignment).assigned_draught_m
        return max(ordinary, self.assigned_timber_draught_m) if self.applies() else ordinary

    @listing("4.1.3", zh="木材载重线一览", en="The timber load lines")
    def timber_load_lines(self) -> Grid:
        ordinary = self.other(Assignment)
        return line_table(self.lines, ordinary.assigned_summer_mm, ordinary.assigned_draught_m)


class TimberConditions(Subject):
    name = "timber"
    title = Text("勘划木材载重线的条件", "Conditions for timber load lines")
    vessel: Vessel
    given: TimberInputs

    def applies(self) -> bool:
        return self.hull.given.timber

    @property
    def hull(self) -> Freeboard:
        return self.other(Freeboard)

    @check("4.2.2.4", "m", zh="装木材时批准的吃水", en="Draught approved with timber")
    def approved_draught(self) -> Finding:
        return at_least(self.other(TimberAssignment).assigned_timber_draught_m, lambda: self.given.approved_draught_m)

    @check("4.2.1.1", "m", zh="首楼高度", en="Forecastle height")
    def forecastle_height(self) -> Finding:
        heights = [part.height for part in self.hull.of_kind("forecastle", "full")]
        return at_least(self.hull.standard_height_m, max(heights, default=0))

    @check("4.2.1.1", "m", zh="首楼长度", en="Forecastle length")
    def forecastle_length(self) -> Finding:
        lengths = [part.length for part in self.hull.of_kind("forecastle", "full")]
        return at_least(self.compute("0.07 × L", L=self.hull.length), max(lengths, default=0))

    @check(
        "4.2.1.1",
        "m",
        zh="尾楼（或后升高甲板连同甲板室）的高度",
        en="Height of the poop, or of the quarterdeck with its house",
    )
    def poop_height(self) -> Finding:
        only_if(self.hull.length < 100)
        heights = [part.height for part in self.hull.of_kind("poop", "full")]
        if hood := self.given.hood_height_m:
            heights += [part.height + hood for part in self.hull.of_kind("raised_quarterdeck")]
        return at_least(self.hull.standard_height_m, max(heights, default=0))

    @check("4.2.1.3", "mm", zh="舷墙或栏杆高度", en="Bulwark or rail height")
    def bulwark(self) -> Finding:
        return at_least(1000, lambda: self.given.bulwark_mm)

    @check("4.2.2.1(2)", "m", zh="堆装高度下限", en="Least height of the stow")
    def least_stow(self) -> Finding:
        return at_least(self.hull.standard_height_m, lambda: self.given.stow_height_m)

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
