"""Positions 1 and 2 (2.2.2), and the heights that go with them (Table 2.5.1)."""

from typing import NamedTuple

from shipsurvey.calculations.core import Subject, subclause, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.opening_inputs import OpeningsInputs, Placed, Position
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.tables import STANDARD_HEIGHT
from shipsurvey.calculations.rulebooks.coastal.vessel import HOPPERS, Vessel
from shipsurvey.calculations.shared.common import only_if

WORKS_VESSELS = (*HOPPERS, "crane_ship", "cutter_dredger", "other")
RANKED = ("1", "2", "higher")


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

    @property
    def length(self) -> float:
        return self.dimensions.length_m

    @subclause("3.2.2.1")
    def standard_height_m(self) -> float:
        return self.read(STANDARD_HEIGHT, self.length)

    @value("2.2.2.1", zh="位置", en="Position")
    def position(self) -> Position:
        if not self.item.has("deck_height_m"):
            return self.item.position
        if not self.item.has("position"):
            return self._by_height()
        stated, found = self.item.position, known(self._by_height)
        if found and RANKED.index(found) < RANKED.index(stated):
            self.note(
                "按甲板高度确定的位置比所填的更严。", "The deck's height gives a more exposed position than stated."
            )
            return found
        return stated

    def _by_height(self) -> Position:
        standard = self.standard_height_m()
        tiers = self.compute("n = floor(h/h_s)", h=self.item.deck_height_m, h_s=standard)
        if tiers and self.item.from_bow_m <= settled(self.length / 4):
            self.note(
                "在首垂线起 L/4 以前，界限各高一层。",
                "Within L/4 of the bow, where each position reaches a tier higher.",
            )
            tiers -= 1
        if tiers == 0:
            return "1"
        return "2" if tiers == 1 else "higher"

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
            return heights.sheltered[1]
        if self.relaxed:
            self.cite("2.5.1")
        in_position_1, elsewhere = heights.sheltered if self.relaxed else heights.usual
        return in_position_1 if position == "1" else elsewhere
