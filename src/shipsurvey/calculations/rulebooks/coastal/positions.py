"""Positions 1 and 2 (2.2.2), and the heights that go with them (Table 2.5.1)."""

from typing import NamedTuple

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.opening_inputs import POSITIONS, OpeningsInputs, Placed, Position
from shipsurvey.calculations.rulebooks.coastal.tables import STANDARD_HEIGHT
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, Vessel
from shipsurvey.calculations.shared.common import only_if

WORKS_VESSELS = (*HOPPERS, "crane_ship", "cutter_dredger", "other")
RANKED: tuple[Position, ...] = ("1", "2", "higher")


def position_of(tiers: int, *, forward: bool) -> Position:
    """Of a deck so many standard heights up. Within L/4 of the bow, each position reaches a tier higher."""
    return RANKED[min(max(tiers - forward, 0), len(RANKED) - 1)]


class Heights(NamedTuple):
    """In mm, each for position 1 and position 2."""

    usual: tuple[int, int]
    sheltered: tuple[int, int]


class Fitting(Subject):
    name = "openings"
    vessel: Vessel
    given: OpeningsInputs
    item: Placed
    dimensions: Dimensions
    tried_in: Position | None = None

    @property
    def length(self) -> float:
        return self.dimensions.length_m

    @subclause("3.2.2.1")
    def standard_height_m(self) -> float:
        return self.read(STANDARD_HEIGHT, self.length)

    @value("2.2.2.1", zh="位置", en="Position", choices=POSITIONS)
    def position(self) -> Position:
        if self.tried_in:
            return self.tried_in
        if not self.item.has("deck_height_m"):
            return self.item.position
        found = self._by_height()
        if not self.item.has("position"):
            return found
        if RANKED.index(found) < RANKED.index(self.item.position):
            self.note(
                "按甲板高度确定的位置比所填的更严。", "The deck's height gives a more exposed position than stated."
            )
            return found
        return self.item.position

    def _by_height(self) -> Position:
        standard = self.standard_height_m()
        tiers = int(self.compute("n = floor(h/h_s)", h=self.item.deck_height_m, h_s=standard))
        # Beside a stated position the height serves as a limit, which needs no distance from the bow.
        placed = self.item.has("from_bow_m") or not self.item.has("position")
        forward = tiers > 0 and placed and self.item.from_bow_m <= settled(self.length / 4)
        if forward:
            self.note(
                "在首垂线起 L/4 以前，界限各高一层。",
                "Within L/4 of the bow, where each position reaches a tier higher.",
            )
        return position_of(tiers, forward=forward)

    def does_as_well_in(self, position: Position) -> bool:
        """Whether each of its checks would stand if it were in that position."""
        trial = self.afresh()
        trial.tried_in = position
        checks = (member for member in self.members().values() if member.kind == "check")
        return all(
            trial.reported(check).finding.outcome in ("pass", "not_applicable", self.reported(check).finding.outcome)
            for check in checks
        )

    @property
    def exposed(self) -> Position:
        only_if(self.position != "higher")
        return self.position

    @property
    def in_harbour(self) -> bool:
        return self.given.harbour_only and self.vessel.ship_type in WORKS_VESSELS

    @property
    def relaxed(self) -> bool:
        return self.in_harbour or self.vessel.area == "sheltered"

    def _height(self, heights: Heights, position: Position) -> int:
        if self.in_harbour:
            self.cite("2.5.2")
        elif self.relaxed:
            self.cite("2.5.1")
        return self.least_mm(heights, position)

    def least_mm(self, heights: Heights, position: Position) -> int:
        if self.in_harbour:
            return heights.sheltered[1]
        in_position_1, elsewhere = heights.sheltered if self.relaxed else heights.usual
        return in_position_1 if position == "1" else elsewhere
