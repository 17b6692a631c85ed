"""The doors, hatches, houses and bulwarks that the `freeboard` and `tonnage` sections describe."""

from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.stability import readings
from shipsurvey.calculations.rulebooks.fishing.tonnage import TonnageInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.topsides import LeastSide, Rim, Topsides, rims_of

OPEN_HOLD_SHARE = 1 / 3
"""Of L. A coaming as long as this surrounds an open hold within side decks; a shorter one may be a mere fish well's."""
LOWEST_HOUSE_M = 1.0
"""An engine casing or a cuddy, which has a door too."""


class FishingTopsides(Topsides):
    vessel: Vessel

    def rims(self) -> list[Rim]:
        return rims_of(self._freeboard.sills, [*self._freeboard.coamings, *self._freeboard.ventilators])

    def ways_below(self) -> list[str]:
        return [self._freeboard.path("inner_hatches")] if self._freeboard.inner_hatches else []

    def gunwale_m(self) -> float | None:
        if not (self.vessel.has("open_boat") and self.vessel.open_boat):
            return None
        self.rests_on(readings.OPEN_BOAT)
        return if_known(self._hold_coaming_m) or 0.0

    def least_side(self) -> LeastSide:
        """The greater of two bounds, either of which may be unknown."""
        bounds = filter(None, map(if_known, (self._by_outline, self._by_volume)))
        return max(bounds, default=LeastSide(0, ()))

    @property
    def _freeboard(self) -> FreeboardInputs:
        return self.inputs_of("freeboard", FreeboardInputs)

    def _hold_coaming_m(self) -> float:
        holds = [row for row in self._freeboard.coamings if row.length_m >= OPEN_HOLD_SHARE * self.vessel.length_m]
        return min((row.height_mm / 1000 for row in holds), default=0)

    def _by_outline(self) -> LeastSide:
        """Several doors may be in one house, and a bulwark may hide it or the other bulwark."""
        given = self._freeboard
        house_m = max((sill.length_m for sill in given.sills), default=0)
        beyond_m2 = max((max(row.length_m - house_m, 0) * row.height_m for row in given.bulwarks), default=0)
        paths = tuple(given.path(name) for name in ("sills", "bulwarks") if getattr(given, name))
        return LeastSide(house_m * LOWEST_HOUSE_M + beyond_m2, paths)

    def _by_volume(self) -> LeastSide:
        tonnage = self.inputs_of("tonnage", TonnageInputs)
        return LeastSide(sum(tonnage.above_deck_m3) / self.vessel.breadth_m, (tonnage.path("above_deck_m3"),))
