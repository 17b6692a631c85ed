"""Length, marks and bulkheads, against the dimensions and the draughts."""

from statistics import fmean

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import Usual, stating, within_usual
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.hull import HullInputs
from shipsurvey.calculations.rulebooks.fishing.length import ROUNDING_M, LengthInputs
from shipsurvey.calculations.rulebooks.fishing.marking import ENDS, MarksInputs, Scale
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

WATERLINE_TO_LENGTH = (0.9, 1.05)
"""L is at least 96 % of it, and is longer only where the stock stands abaft the waterline."""
MARKS: Usual = {"draught_scales.spacing_mm": (50, 500), "draught_scales.projection_m": (0, 1)}
DRAUGHT_SLACK_M = 0.05
"""Half of the spacing of the marks."""
SIDE_TO_DEPTH = 2
"""The top of the stem, over the depth amidships."""
LEAST_BULKHEAD_SPACING_M = 1


class LengthFacts(Subject):
    name = "length"
    title = Text("船长核对", "Lengths, compared")
    vessel: Vessel
    given: LengthInputs

    @crosscheck("1-2.2.13", zh="水线长与船长相称", en="The waterline against the length")
    def waterline(self) -> Finding:
        only_if(self.given.waterline_m)
        ratio, what = (
            (self.given.waterline_m or 0) / self.vessel.length_m,
            Text("水线长与船长之比", "The waterline over L"),
        )
        return physics.usually(WATERLINE_TO_LENGTH, ratio, "length.waterline_m", "vessel.length_m", what=what)

    @crosscheck("1-2.2.13", "m", zh="船长不小于艏柱至舵杆的距离", en="The length reaches the rudder stock")
    def reaches_stock(self) -> Finding:
        """With a waterline, the whole definition is worked instead."""
        only_if(self.given.states("stem_to_stock_m") and not self.given.waterline_m)
        only_if(not (self.given.no_stock_within_hull or self.vessel.outboard))
        found = at_least(self.given.stem_to_stock_m - ROUNDING_M, self.vessel.length_m)
        return consistent(found, "vessel.length_m", "length.stem_to_stock_m")


class MarkFacts(Subject):
    name = "marks"
    title = Text("标志核对", "The marks, compared")
    vessel: Vessel
    given: MarksInputs
    freeboard: Freeboard

    @crosscheck("3-4.2", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, MARKS)

    @crosscheck("3-1.1.1.3", "mm", zh="最大吃水时载重线不没入水中", en="The load line is dry at the deepest draught")
    def load_line_dry(self) -> Finding:
        only_if(self.given.states("freeboard_mm"))
        return consistent(
            at_most(self.freeboard.actual_mm + 1000 * ROUNDING_M, self.given.freeboard_mm),
            "marks.freeboard_mm",
            self._draught_path(),
            zh="在最大作业吃水时，所勘划的载重线在水面以下。",
            en="At her deepest draught, the line as marked is under water.",
        )

    @crosscheck("3-4.1.3", "m", zh="吃水标志不高出船体", en="The draught marks are on the hull")
    def scales_on_hull(self) -> Finding:
        only_if(self.given.states("draught_scales"))
        return together(
            likely(
                at_most(SIDE_TO_DEPTH * self.vessel.depth_m, row.highest_mark_m),
                row.path("highest_mark_m"),
                "vessel.depth_m",
                zh="该标线高于船体。",
                en="That mark would be above the hull.",
            )
            for row in stating(self.given.draught_scales, "highest_mark_m")
        )

    @crosscheck("3-4.1.3", "m", zh="艏、艉最大吃水与核定吃水相符", en="Greatest draughts at the ends")
    def greatest_draughts(self) -> Finding:
        """However she trims, the two ends average the draught amidships."""
        ends = self._both_ends("greatest_draught_m")
        return consistent(
            at_least(self.freeboard.draught_m - DRAUGHT_SLACK_M, fmean(row.greatest_draught_m for row in ends)),
            *(row.path("greatest_draught_m") for row in ends),
            self._draught_path(),
            zh="艏、艉最大吃水的平均值小于最大作业吃水。",
            en="Their mean is less than the deepest draught.",
        )

    @crosscheck("3-4.1.3", "m", zh="艏、艉最小吃水与装载情况相符", en="Least draughts at the ends")
    def least_draughts(self) -> Finding:
        ends, conditions = self._both_ends("least_draught_m"), self.freeboard.conditions()
        only_if(conditions)
        lightest_m = min(one.loading.draught_m for one in conditions)
        return consistent(
            at_most(lightest_m + DRAUGHT_SLACK_M, fmean(row.least_draught_m for row in ends)),
            *(row.path("least_draught_m") for row in ends),
            "stability.conditions",
            zh="艏、艉最小吃水的平均值大于最轻装载情况的吃水。",
            en="Their mean is more than the draught of the lightest condition.",
        )

    def _both_ends(self, field: str) -> list[Scale]:
        only_if(self.given.states("draught_scales"))
        rows = {row.end: row for row in stating(self.given.draught_scales, "end", field)}
        only_if(rows.keys() == ENDS.keys())
        return list(rows.values())

    def _draught_path(self) -> str:
        return "freeboard.draught_m" if self.freeboard.given.has("draught_m") else "stability.conditions"


class HullFacts(Subject):
    name = "hull"
    title = Text("舱壁核对", "The bulkheads, compared")
    vessel: Vessel
    given: HullInputs

    @crosscheck("5-2.3.1", zh="舱壁道数与所列位置相符", en="The count includes those that are named")
    def bulkheads_named(self) -> Finding:
        found = at_least(len(set(self.given.bulkheads_at)), self.given.watertight_bulkheads)
        return consistent(found, "hull.watertight_bulkheads", "hull.bulkheads_at")

    @crosscheck("5-2.3.1", zh="舱壁道数与船长相称", en="The count against the length")
    def bulkheads_fit(self) -> Finding:
        return likely(
            at_most(int(self.vessel.length_m / LEAST_BULKHEAD_SPACING_M), self.given.watertight_bulkheads),
            "hull.watertight_bulkheads",
            "vessel.length_m",
            zh="舱壁间距将不足 1 m。",
            en="They would stand less than a metre apart.",
        )
