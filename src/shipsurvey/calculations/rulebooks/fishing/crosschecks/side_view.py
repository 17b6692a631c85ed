"""The bulwarks and deckhouses that the side view for stability shows."""

from collections.abc import Iterable

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import stated
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import Bulwark
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.crosschecking import mentions
from shipsurvey.calculations.shared.stability.inputs import Profile

BULWARK_WORDS = ("舷墙", "bulwark")
DECKHOUSE_WORDS = ("甲板室", "驾驶室", "deckhouse", "wheelhouse")
HIGHEST_BULWARK_M = 1.2
SHORTEST_BULWARK = 0.5
"""Of L. A low row with no name that is shorter than this may well be a hatchway."""
ON_DECK_M = 0.3
"""Above D, for sheer."""


class SideView(Subject):
    """It has no results of its own."""

    name = "stability"
    vessel: Vessel

    def bulwarks(self) -> list[Profile]:
        return [row for row in self._solids() if mentions(row.name, BULWARK_WORDS) or self._like_a_bulwark(row)]

    def deckhouses(self) -> list[Profile]:
        return [row for row in self._solids() if mentions(row.name, DECKHOUSE_WORDS)]

    def _solids(self) -> list[Profile]:
        rows = stated(self.inputs_of("stability", StabilityInputs), "profile") or []
        return [row for row in rows if row.kind == "solid"]

    def _like_a_bulwark(self, row: Profile) -> bool:
        if row.name or not row.has("length_m", "bottom_m", "height_m"):
            return False
        return (
            self.vessel.depth_m <= row.bottom_m <= self.vessel.depth_m + ON_DECK_M
            and row.height_m <= HIGHEST_BULWARK_M
            and row.length_m >= SHORTEST_BULWARK * self.vessel.length_m
        )


def area_m2(rows: Iterable[Profile | Bulwark]) -> float:
    return sum(row.length_m * row.height_m for row in rows)


def sizes(rows: Iterable[Profile | Bulwark]) -> list[str]:
    return [row.path(field) for row in rows for field in ("length_m", "height_m")]
