"""The ship as chapter 3 takes it. Each other part of the freeboard calculation reads its size and type here."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.vessel import FreeboardType, Vessel


class Hull(Subject):
    vessel: Vessel
    dimensions: Dimensions

    @property
    def length(self) -> float:
        return self.dimensions.length_m

    @property
    def depth(self) -> float:
        """The freeboard depth D₁."""
        return self.dimensions.freeboard_depth_m

    @property
    def block(self) -> float:
        return self.dimensions.block_coefficient

    @property
    def worked_as(self) -> FreeboardType:
        return self.vessel.freeboard_type


class TypeAHull(Hull):
    @property
    def worked_as(self) -> FreeboardType:
        return "A"


class TypeBHull(Hull):
    @property
    def worked_as(self) -> FreeboardType:
        return "B"
