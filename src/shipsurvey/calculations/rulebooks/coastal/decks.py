"""Where the ship's decks are, for the rules that place a fitting on one or measure from one."""

from typing import NamedTuple

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs, Kind, Superstructure

LONG_FORECASTLE = 0.25
"""Of L. A shorter one holds stores, and a longer one may hold quarters and a casing, as on a supply vessel."""


class Stretch(NamedTuple):
    """In metres abaft the forward perpendicular."""

    start: float
    end: float


class Decks(Subject):
    name = "freeboard"
    given: FreeboardInputs
    dimensions: Dimensions

    def superstructures(self, *kinds: Kind) -> list[Superstructure]:
        return [row for row in self.given.superstructures if row.kind in kinds]

    @property
    def quarters(self) -> list[Superstructure]:
        """The enclosed superstructures in which cabins and a machinery casing may be expected."""
        shortest = settled(LONG_FORECASTLE * self.dimensions.length_m)
        forecastles = [row for row in self.superstructures("forecastle") if row.length_m > shortest]
        return [row for row in (*self.superstructures("poop", "bridge", "full"), *forecastles) if row.enclosed]

    def stretch(self, row: Superstructure) -> Stretch | None:
        """None for a bridge whose place is not given."""
        ship = self.dimensions.length_m
        if row.kind in ("forecastle", "full"):
            return Stretch(0, min(row.length_m, ship))
        aft_end = row.aft_end_m if row.kind == "bridge" else 0
        if aft_end is None:
            return None
        return Stretch(settled(ship - aft_end - row.length_m), settled(ship - aft_end))

    @property
    def exposed_length_m(self) -> float:
        """The part of L that no superstructure covers."""
        return max(0, settled(self.dimensions.length_m - sum(row.length_m for row in self.given.superstructures)))

    @property
    def tallest_m(self) -> float:
        """The highest superstructure deck above the freeboard deck."""
        return max((row.end_height_m or row.height_m for row in self.given.superstructures), default=0)

    @property
    def sheer_mm(self) -> list[float]:
        """The ordinates above the one amidships, from aft to forward."""
        ordinates = self.given.sheer_ordinates_mm
        return [settled(each - ordinates[len(ordinates) // 2]) for each in ordinates]

    @property
    def lowest_m(self) -> float:
        """The freeboard deck at side above the baseline, where the particulars put it lowest."""
        dips = [0.0]
        if self.dimensions.given.has("least_depth_m"):
            dips.append(self.dimensions.depth_m - self.dimensions.given.least_depth_m)
        if self.given.has("sheer_ordinates_mm"):
            dips.append(-min(self.sheer_mm) / 1000)
        return settled(self.dimensions.freeboard_depth_m - max(dips))

    def sheer_reach_m(self) -> tuple[float, float]:
        """The least and the most that the ordinates allow for the reach of the sheer abaft the bow."""
        from_bow = self.sheer_mm[::-1]
        step = self.dimensions.length_m / (len(from_bow) - 1)
        level = next(station for station, rise in enumerate(from_bow) if rise <= 0)
        return settled(max(level - 1, 0) * step), settled(level * step)
