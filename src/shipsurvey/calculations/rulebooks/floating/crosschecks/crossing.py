"""An ice or bridge pontoon's roadway against its hull."""

from shipsurvey.calculations.core import Finding, at_most, consistent, crosscheck
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import DECK_OVERHANG, Facts
from shipsurvey.calculations.rulebooks.floating.pontoons import PontoonInputs
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

SECTION_TO_HULL = (0.8, 5)
"""A bridge section over the hull beneath it, along the road. Girders may reach well beyond the hull."""


class Crossing(Facts):
    name = "pontoon"
    title = Text("核对：车辆通道", "Crosschecks: the roadway")
    given: PontoonInputs

    def applies(self) -> bool:
        return self.vessel.special

    @crosscheck("12.2.3.3", "m", zh="主体容纳得下各通道", en="The hull can carry the roadway and side ways")
    def ways_fit(self) -> Finding:
        beneath, hull_m = self._dimension(is_length=self.vessel.roadway == "across")
        width_m = self.given.roadway_width_m + sum(way.width_m for way in self.given.sideways)
        return consistent(
            at_most(DECK_OVERHANG * hull_m, width_m),
            *("pontoon.roadway_width_m", "pontoon.sideways", "vessel.roadway", beneath),
            zh="各通道的总宽远大于其下的主体。",
            en="Together they are far wider than the hull beneath them.",
        )

    @crosscheck("12.1.3.1", zh="桥节长与主尺度相称", en="The bridge section suits the hull")
    def section_suits(self) -> Finding:
        beneath, hull_m = self._dimension(is_length=self.vessel.roadway == "along")
        return physics.usually(
            SECTION_TO_HULL,
            self.vessel.section_length_m / hull_m,
            *("vessel.section_length_m", "vessel.roadway", beneath),
            what=Text("桥节长与主体沿通道方向尺度之比", "The section over the hull's extent along the road"),
        )

    @crosscheck("12.2.4.2", zh="跳板无遗漏", en="No ramp is left out")
    def ramps_entered(self) -> Finding:
        return worst(
            self.suggested(
                "pontoon.ramps",
                self.said("pontoon.ramp_load_t"),
                zh="填有跳板的承压能力。",
                en="The load that ramps bear is entered.",
            )
        )

    def _dimension(self, *, is_length: bool) -> tuple[str, float]:
        vessel = self.vessel
        return ("vessel.length_m", vessel.length_m) if is_length else ("vessel.breadth_m", vessel.breadth_m)
