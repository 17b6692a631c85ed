"""A pusher and its barge, worked as one ship (2.6.2.2)."""

from shipsurvey.calculations.core import included
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.dimensions import CombinationDimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import Kind, Superstructure
from shipsurvey.calculations.rulebooks.coastal.geometry import Geometry
from shipsurvey.calculations.rulebooks.coastal.hull import Hull
from shipsurvey.calculations.rulebooks.coastal.sheer import Sheer
from shipsurvey.calculations.rulebooks.coastal.superstructures import Superstructures
from shipsurvey.text import Text


class CombinedHull(Hull):
    combination: CombinationDimensions

    @property
    def length(self) -> float:
        return self.combination.length_m

    @property
    def block(self) -> float:
        return self.combination.block_coefficient


class CombinedSuperstructures(Superstructures):
    def counts_as(self, row: Superstructure) -> Kind:
        """Nothing on the barge reaches the combination's stern."""
        self.rests_on(readings.COMBINATION)
        return "forecastle" if row.kind in ("forecastle", "full") else "bridge"


class CombinedSheer(Sheer):
    combination: CombinationDimensions

    def deck_area(self, *, forward: bool) -> float:
        stated = self.combination.given
        return stated.sheer_area_fore_m2 if forward else stated.sheer_area_aft_m2


class Combination(Geometry):
    name = "combination"
    title = Text("组合体视为单独船的干舷计算", "Freeboard of the combination as one ship")
    dimensions: CombinationDimensions
    hull: CombinedHull = included()
    superstructures: CombinedSuperstructures = included()
    sheer: CombinedSheer = included()

    def applies(self) -> bool:
        return self.dimensions.applies()
