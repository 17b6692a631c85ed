"""Recesses in the freeboard deck against the hull and the waterline."""

from shipsurvey.calculations.core import Finding, Subject, at_most, below, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    each,
    no_broader_than,
    no_longer_than,
    together,
)
from shipsurvey.calculations.rulebooks.coastal.dimensions import LENGTH_ROUNDING_M, Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs, Recess
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

LONGEST_STEP_M = 1
"""The floor of a longer recess from side to side is the freeboard deck (1.2.1(9))."""
NEARLY_ACROSS = 0.9
"""Of B. Away from amidships, a recess so broad may reach both sides."""
CONSIDERED_SINGLY = (*HOPPERS, "cutter_dredger")
"""1.2.1(9) leaves the freeboard deck of these to the office."""


class RecessesAgree(Subject):
    name = "freeboard"
    title = Text("甲板凹槽的核对", "Recesses compared")
    vessel: Vessel
    given: FreeboardInputs
    ship: Dimensions
    timber: TimberAssignment

    @crosscheck("3.2.1-1.1", zh="甲板凹槽的尺寸", en="Sizes of the recesses")
    def recess_sizes(self) -> Finding:
        return together(
            each(
                self.given.recesses,
                lambda row: no_longer_than(self.ship, row, "length_m"),
                lambda row: no_broader_than(self.ship, row, "breadth_m"),
            )
        )

    @crosscheck("1.2.1(9)", zh="凹槽未延伸到两舷，且能排水", en="The recesses stop short of the sides, and can drain")
    def recess_places(self) -> Finding:
        return together(each(self.given.recesses, self._not_across, self._not_nearly_across, self._drains))

    def _not_across(self, row: Recess) -> Finding:
        only_if(row.length_m > LONGEST_STEP_M and known(lambda: self.vessel.ship_type) not in CONSIDERED_SINGLY)
        return consistent(
            below(self.ship.breadth_m - LENGTH_ROUNDING_M, row.breadth_m),
            *map(row.path, ("breadth_m", "length_m")),
            self.ship.path("breadth_m"),
            zh="凹槽延伸到两舷且长度超过 1 m，其底部即为干舷甲板：型深应量至该处，高出的部分按上层建筑填写。",
            en="The floor of a recess from side to side and over 1 m long is the freeboard deck. "
            "Measure the depth to it, and enter what stands higher as superstructures.",
        )

    def _not_nearly_across(self, row: Recess) -> Finding:
        only_if(row.length_m > LONGEST_STEP_M)
        return likely(
            at_most(NEARLY_ACROSS * self.ship.breadth_m, row.breadth_m),
            row.path("breadth_m"),
            self.ship.path("breadth_m"),
            zh="凹槽几乎与船同宽：须确认干舷甲板是其上方的甲板，而不是凹槽的底部。",
            en="The recess is about as broad as the ship. Confirm that its floor is not the freeboard deck.",
        )

    def _drains(self, row: Recess) -> Finding:
        return likely(
            below(self.ship.freeboard_depth_m - self.timber.deepest_summer_draught_m, row.depth_m),
            row.path("depth_m"),
            zh="凹槽底部不高于夏季水线，积水不能自行排出：须确认其排水系统和自由液面对稳性的影响。",
            en="The floor is not above the summer waterline, so it cannot drain overboard. "
            "Confirm its drainage, and the effect of its free surface on stability.",
        )
