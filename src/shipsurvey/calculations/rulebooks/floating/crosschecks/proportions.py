"""The main dimensions and the tonnage against each other."""

from shipsurvey.calculations.core import (
    Finding,
    crosscheck,
)
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

# Pontoons are flatter than ships, and one unit of a crossing may be broader than it is long.
LENGTH_TO_BREADTH = (0.8, 10)
CROSSING_LENGTH_TO_BREADTH = (0.3, 15)
LENGTH_TO_DEPTH = (3, 60)
BREADTH_TO_DEPTH = (1.5, 20)

# Gross tonnage is 0.25 to 0.32 of the enclosed volume. The least is that of a bare hull with long rakes.
LEAST_GROSS_PER_M3 = 0.15
LEAST_TWIN_GROSS_PER_M3 = 0.08
MOST_GROSS_PER_M3 = 0.35
TIER_M = 4
"""A generous height for the house on each deck."""


class Proportions(Facts):
    name = "vessel"
    title = Text("核对：主尺度", "Crosschecks: dimensions")

    @crosscheck("1.2.1.1", zh="长宽比", en="Length against breadth")
    def length_to_breadth(self) -> Finding:
        usual = CROSSING_LENGTH_TO_BREADTH if self.vessel.special else LENGTH_TO_BREADTH
        return physics.length_to_breadth(self.vessel, usual)

    @crosscheck("1.2.1.1", zh="长深比", en="Length against depth")
    def length_to_depth(self) -> Finding:
        return physics.length_to_depth(self.vessel, LENGTH_TO_DEPTH)

    @crosscheck("1.2.1.1", zh="宽深比", en="Breadth against depth")
    def breadth_to_depth(self) -> Finding:
        return physics.breadth_to_depth(self.vessel, BREADTH_TO_DEPTH)

    @crosscheck("6.1.3.1", "mm", zh="甲板边板厚度", en="Thickness of the deck stringer")
    def deck_plate(self) -> Finding:
        return physics.deck_plate(self.vessel.deck_plate_mm, "vessel.deck_plate_mm")

    @crosscheck("1.1.7.7", zh="总吨位与主尺度相称", en="Gross tonnage suits the dimensions")
    def tonnage(self) -> Finding:
        only_if(self.said("vessel.gross_tonnage"))
        vessel = self.vessel
        least = LEAST_TWIN_GROSS_PER_M3 if vessel.catamaran else LEAST_GROSS_PER_M3
        most = round(MOST_GROSS_PER_M3 * (1 + TIER_M * self.most_decks / vessel.depth_m), 2)
        return physics.gross_tonnage(vessel, vessel.gross_tonnage, "vessel.gross_tonnage", usual=(least, most))
