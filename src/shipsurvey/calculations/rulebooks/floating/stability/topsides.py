"""The doors, decks and rooms that the `vessel`, `freeboard` and `passengers` sections describe."""

import re

from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.floating.passenger_inputs import PassengerInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.topsides import LeastSide, Rim, Topsides, rims_of

LOW_TIER_M = 1.8
"""From deck to deck, if people can stand."""
HIGH_TIER_M = 3.5
"""A lofty room with its ceiling and deck. It is taken where the true height is not given."""
OVER_HEADROOM_M = 0.7
"""For a ceiling, ducts and beams."""
SHORTEST_HOUSE_M = 2.0
UPPER_TIERS = {
    2: re.compile(r"(?<![负下])[二2][层楼]|\b2F\b|\b(upper|second) (deck|floor|storey|hall)", re.IGNORECASE),
    3: re.compile(r"[三3][层楼]|\b3F\b|\bthird (deck|floor|storey)", re.IGNORECASE),
    4: re.compile(r"[四4][层楼]|\b4F\b|\bfourth (deck|floor|storey)", re.IGNORECASE),
}
"""Only its name says on which deck a room is."""


class FloatingTopsides(Topsides):
    vessel: Vessel

    def rims(self) -> list[Rim]:
        given = self.inputs_of("freeboard", FreeboardInputs)
        return rims_of(given.sills, [*given.coamings, *given.ventilators])

    def least_side(self) -> LeastSide:
        """Rooms show the least of their side when they take the whole breadth."""
        vessel = self.vessel
        bounds = [LeastSide(0, ())]
        if tiers := self.least_tiers():
            paths = tuple(vessel.path(name) for name in ("deckhouse", "decks") if vessel.has(name))
            bounds.append(LeastSide(tiers * LOW_TIER_M * SHORTEST_HOUSE_M, paths))
        if tiers and (floor_m2 := if_known(self.floor_m2)):
            paths = (self._passengers.path("hall_areas_m2"), self._passengers.path("room_areas_m2"))
            bounds.append(LeastSide(floor_m2 / vessel.breadth_m * LOW_TIER_M, paths))
        return max(bounds)

    def greatest_height_m(self) -> float | None:
        """Nothing else says how high a crane, a heap of cargo or the traffic on a bridge stands."""
        vessel = self.vessel
        if not vessel.has("decks", "deckhouse") or not vessel.deckhouse:
            return None
        if vessel.crane or vessel.bulk_cargo or vessel.special:
            return None
        return vessel.decks * self.tier_m()

    def least_tiers(self) -> int:
        """The highest of her decks may be open, or a roof."""
        vessel = self.vessel
        above_deck = vessel.decks - 1 if vessel.has("decks") else 0
        return max(above_deck, vessel.has("deckhouse") and vessel.deckhouse)

    def tier_m(self) -> float:
        rooms = self._passengers.spaces if self.vessel.service and self._passengers.has("spaces") else []
        return max([HIGH_TIER_M, *(room.headroom_m + OVER_HEADROOM_M for room in rooms if room.has("headroom_m"))])

    def upper_rooms(self) -> list[tuple[int, str]]:
        """The tier of each hall or room that is named as being upstairs, and the path of that name."""
        rooms = self._passengers.spaces if self.vessel.service else []
        named = [room for room in rooms if room.name and room.kind in ("hall", "room")]
        return [
            (tier, room.path("name"))
            for room in named
            for tier, words in UPPER_TIERS.items()
            if words.search(room.name or "")
        ]

    def floor_m2(self) -> float:
        """Of the passengers' halls and rooms."""
        if not self.vessel.service:
            return 0
        return sum(self._passengers.hall_areas_m2) + sum(self._passengers.room_areas_m2)

    def berths(self) -> int:
        return self._passengers.berths

    @property
    def _passengers(self) -> PassengerInputs:
        return self.inputs_of("passengers", PassengerInputs)
