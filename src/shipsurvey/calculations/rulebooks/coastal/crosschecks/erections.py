"""Superstructures, trunks and bow deckhouses against the hull and each other."""

from itertools import combinations

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    ROUNDING_MM,
    TIER_M,
    each,
    no_broader_than,
    no_longer_than,
    no_more_than,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import LENGTH_ROUNDING_M, Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs, Superstructure, Trunk
from shipsurvey.calculations.rulebooks.coastal.opening_inputs import OpeningsInputs
from shipsurvey.calculations.rulebooks.coastal.parts import if_any
from shipsurvey.calculations.rulebooks.coastal.tables import STANDARD_HEIGHT
from shipsurvey.calculations.rulebooks.coastal.vessel import TANKERS, Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.text import Text

LONGEST_END = 0.75
"""Of L. A longer forecastle or poop is rare, and the deduction grows with the square of the length."""
LOCAL_BREADTH = (0.3, 1)
"""Of B, at the middle of a superstructure. The least is that of a short forecastle."""
STERN_BREADTH, MIDBODY_BREADTH = 0.55, 0.8
"""The least, of B. With too narrow a ship beside it, a deckhouse would count as a superstructure."""
REACHES_MIDBODY = 0.4
"""Of L. The middle of a longer forecastle or poop lies where the deck has nearly its whole breadth."""
MOST_END_TIERS = 2
"""Standard heights. A forecastle's or a poop's excess counts as sheer, and a forecastle's as bow height too."""
HIGH_ENDED = ("roro_cargo", "roro_passenger", "offshore_supply")
HIGHEST_BULWARK_MM = 1500


class ErectionsAgree(Subject):
    name = "freeboard"
    title = Text("上层建筑的核对", "Superstructures compared")
    vessel: Vessel
    given: FreeboardInputs
    ship: Dimensions
    decks: Decks

    @crosscheck("3.2.2.2", zh="上层建筑的尺寸", en="Sizes of the superstructures")
    def superstructure_sizes(self) -> Finding:
        rows = self.given.superstructures
        return together(
            usual_sizes(rows, {"height_m": TIER_M, "end_height_m": TIER_M}),
            each(rows, self._end_is_no_lower, self._usual_length, self._set_in_part, self._usual_beam),
            each(rows, lambda row: no_broader_than(self.ship, row, "breadth_m")),
            each(rows, lambda row: no_broader_than(self.ship, row, "ship_breadth_m")),
        )

    def _end_is_no_lower(self, row: Superstructure) -> Finding:
        return no_more_than(
            if_any(row.end_height_m),
            row,
            "height_m",
            row.path("end_height_m"),
            zh="最小高度不会大于垂线处的高度。",
            en="The least height cannot exceed that at the perpendicular.",
        )

    def _usual_length(self, row: Superstructure) -> Finding:
        only_if(row.kind in ("forecastle", "poop"))
        return likely(
            at_most(LONGEST_END * self.ship.length_m, row.length_m),
            row.path("length_m"),
            self.ship.path("length_m"),
            zh="首楼或尾楼很少有这么长。",
            en="A forecastle or a poop is seldom so long.",
        )

    def _set_in_part(self, row: Superstructure) -> Finding:
        return no_more_than(
            row.length_m + (row.curved_end_m or 0),
            row,
            "set_in_length_m",
            row.path("length_m"),
            zh="内缩部分比上层建筑还长。",
            en="The part that is set in is longer than the whole.",
        )

    def _usual_beam(self, row: Superstructure) -> Finding:
        paths = row.path("ship_breadth_m"), self.ship.path("breadth_m")
        return physics.usually(
            LOCAL_BREADTH, if_any(row.ship_breadth_m) / self.ship.breadth_m, *paths, what=Text.same("B_s/B")
        )

    @crosscheck("3.2.2.3", "m", zh="上层建筑处的船宽", en="The ship's breadth beside each superstructure")
    def local_breadths(self) -> Finding:
        return together(each(self.given.superstructures, self._broad_enough_there))

    def _broad_enough_there(self, row: Superstructure) -> Finding:
        breadth = if_any(row.ship_breadth_m)
        amidships = row.kind in ("bridge", "full") or row.length_m > settled(REACHES_MIDBODY * self.ship.length_m)
        only_if(amidships or row.kind != "forecastle")
        return likely(
            at_least((MIDBODY_BREADTH if amidships else STERN_BREADTH) * self.ship.breadth_m, breadth),
            row.path("ship_breadth_m"),
            self.ship.path("breadth_m"),
            zh="该处的甲板很少这么窄；船宽填小了，甲板室就会被当作上层建筑。",
            en="The deck is seldom so narrow there, and too small a breadth makes a superstructure of a deckhouse.",
        )

    @crosscheck("3.2.3.2", "m", zh="首楼和尾楼的高度", en="Heights of the forecastle and the poop")
    def end_heights(self) -> Finding:
        only_if(self.vessel.ship_type not in HIGH_ENDED)
        return together(each(self.given.superstructures, self._usual_end_height))

    def _usual_end_height(self, row: Superstructure) -> Finding:
        only_if(row.kind in ("forecastle", "poop") and row.enclosed)
        return likely(
            at_most(MOST_END_TIERS * STANDARD_HEIGHT.at(self.ship.length_m), row.end_height_m or row.height_m),
            row.path("end_height_m" if row.end_height_m else "height_m"),
            zh="超过两个标准高度，而超出标准的部分计入舷弧：须确认它是自干舷甲板量起的一层。",
            en="That is over two standard heights, and the excess counts as sheer. "
            "Confirm that it is one tier, measured from the freeboard deck.",
        )

    @crosscheck("1.4.2", "mm", zh="甲板线处有船侧", en="There is a side on which to mark the deck line")
    def deck_line_on_the_side(self) -> Finding:
        only_if(self.given.states("deck_line_offset_mm") and self.given.deck_line_offset_mm > 0)
        middle = self.ship.length_m / 2
        heights = [
            1000 * row.height_m
            for row in self.given.superstructures
            if not (stretch := self.decks.stretch(row)) or stretch.start <= middle <= stretch.end
        ]
        return likely(
            at_most(max([HIGHEST_BULWARK_MM, *heights]), self.given.deck_line_offset_mm),
            self.given.path("deck_line_offset_mm"),
            self.given.path("superstructures"),
            zh="船中没有这么高的舷墙或上层建筑可供勘划。",
            en="No bulwark or superstructure amidships is high enough to carry it.",
        )

    @crosscheck("1.2.1(10)", zh="上层建筑互不重叠", en="No superstructure is counted twice")
    def superstructure_places(self) -> Finding:
        return together(
            each(combinations(self.given.superstructures, 2), self._only_one_at_an_end, self._clear_of_each_other)
        )

    def _only_one_at_an_end(self, pair: tuple[Superstructure, Superstructure]) -> Finding:
        one, other = pair
        return probably(
            one.kind != other.kind or one.kind == "bridge",
            one.path("kind"),
            other.path("kind"),
            zh="船的一端只有一个此类上层建筑：须确认两行是前后相接的两段，而不是上下两层。",
            en="An end of the ship has only one of these. Confirm that the rows are two stretches, and not two tiers.",
        )

    def _clear_of_each_other(self, pair: tuple[Superstructure, Superstructure]) -> Finding:
        """A quarterdeck may lead on from a poop, so only a bridge's place is exact."""
        bridges = [row.path("aft_end_m") for row in pair if row.kind == "bridge"]
        stretches = [stretch for row in pair if (stretch := self.decks.stretch(row))]
        only_if(bridges and len(stretches) == len(pair))
        shared = min(stretch.end for stretch in stretches) - max(stretch.start for stretch in stretches)
        return consistent(
            at_most(LENGTH_ROUNDING_M, shared),
            *bridges,
            *(row.path("length_m") for row in pair),
            zh="两个上层建筑占了同一段甲板。",
            en="Two superstructures stand on the same stretch of deck.",
        )

    @crosscheck("3.2.2.4", zh="凸形甲板的尺寸和舱口", en="Sizes and hatches of the trunks")
    def trunk_sizes(self) -> Finding:
        rows = self.given.trunks
        return together(
            usual_sizes(rows, {"height_m": TIER_M}),
            each(
                rows,
                lambda row: no_broader_than(self.ship, row, "breadth_m"),
                self._walkway_fits,
                self._carries_the_hatches,
            ),
        )

    def _walkway_fits(self, row: Trunk) -> Finding:
        return no_more_than(
            1000 * (self.ship.breadth_m - row.breadth_m) / 2,
            row,
            "walkway_mm",
            row.path("breadth_m"),
            self.ship.path("breadth_m"),
            zh="凸形甲板两侧容纳不下这条走道。",
            en="There is no room for this walkway beside the trunk.",
        )

    def _carries_the_hatches(self, row: Trunk) -> Finding:
        """Low coamings come off a trunk's height. A tanker's cargo hatches are small ones."""
        only_if(row.efficient and not row.continuous_hatch and self.vessel.ship_type not in TANKERS)
        only_if(hatches := [one for one in self.inputs_of("openings", OpeningsInputs).hatches if one.kind == "cargo"])
        if not row.cargo_hatches:
            return probably(
                False,
                row.path("cargo_hatches"),
                hatches[0].path("kind"),
                zh="有效凸形甲板范围内的货舱口应设在它上面。",
                en="The cargo hatches in way of an efficient trunk stand on it.",
            )
        highest = max(hatches, key=lambda hatch: hatch.coaming_mm)
        return likely(
            at_most(highest.coaming_mm + ROUNDING_MM, row.coaming_mm),
            row.path("coaming_mm"),
            highest.path("coaming_mm"),
            zh="所列的货舱口都没有这么高的围板。",
            en="No listed cargo hatch has so high a coaming.",
        )

    @crosscheck("3.2.5.4", zh="首部甲板室的尺寸", en="Sizes of the bow deckhouses")
    def deckhouse_sizes(self) -> Finding:
        houses = [self.given.bow.deckhouses]
        return together(
            usual_sizes(houses, {"height_m": TIER_M}),
            each(
                houses,
                lambda row: no_longer_than(self.ship, row, "length_m"),
                lambda row: no_broader_than(self.ship, row, "breadth_m", share=0.5),
            ),
        )
