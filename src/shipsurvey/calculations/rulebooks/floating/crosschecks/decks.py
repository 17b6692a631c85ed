"""The number of decks, on which the fire appliances turn, against the levels that other sections describe."""

from collections.abc import Iterable

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Entered, Facts
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

TIER_HEIGHT_M = 1.9
"""This height can hold a room (10.4.1.1), so two floors that are so far apart are two decks."""
SHORTEST_STOREY_M = 4
"""What is shorter in the side view may be a funnel or a crane's cab."""
CAB_CREW = 2
"""So few people may be aloft without a deck to stand on."""


class Decks(Facts):
    name = "vessel"
    title = Text("核对：甲板层数", "Crosschecks: the number of decks")

    @crosscheck("5.4.4.1", zh="各层甲板均已计入", en="Every deck is counted")
    def decks_counted(self) -> Finding:
        only_if(self.said("vessel.decks") and not self.vessel.special)
        public = self._tiers(self._public_floors())
        if len(public) >= self.vessel.decks:
            return consistent(
                at_least(1 + len(public), self.vessel.decks),
                "vessel.decks",
                *public,
                zh="载客的层数多于所填甲板层数；载客的顶篷也是一层甲板。",
                en="Passengers use more levels than there are decks. A roof that carries them is a deck.",
            )
        tiers = self._tiers([*self._public_floors(), *self._other_floors()])
        return likely(
            at_least(1 + len(tiers), self.vessel.decks),
            "vessel.decks",
            *tiers,
            zh="侧投影或人员所在高度表明还有一层甲板。",
            en="The side view, or the height at which people stand, shows a further deck.",
        )

    @crosscheck("5.5.1.2", "m", zh="梯道有可通往的甲板", en="Each stairway has a deck to lead to")
    def stairways_lead_somewhere(self) -> Finding:
        only_if(self.where("vessel.decks", 1) and not self.vessel.special)
        return worst(
            *(
                likely(
                    at_most(self.vessel.depth_m, rise.value),
                    *("vessel.decks", rise.path, "vessel.depth_m"),
                    zh="该梯道的升高大于型深，应通往上层甲板。",
                    en="The stairway rises more than the hull is deep, so it leads to an upper deck.",
                )
                for rise in self.entered("escape.routes.rise_m")
            )
        )

    def _public_floors(self) -> list[Entered]:
        return [
            *self.entered("stability.crowding_spaces.deck_m"),
            *(
                floor
                for floor in self.entered("stability.profile.bottom_m")
                if floor.section.known()["kind"] == "passenger_deck"
            ),
        ]

    def _other_floors(self) -> list[Entered]:
        people, side_view = (
            self.entered(f"stability.{path}") for path in ("conditions.people.deck_m", "profile.bottom_m")
        )
        return [*filter(_is_peopled, people), *filter(_is_a_storey, side_view)]

    def _tiers(self, floors: Iterable[Entered]) -> list[str]:
        """One input for each level above the freeboard deck that is a room's height above the last."""
        tiers, below_m = [], self.vessel.depth_m
        for floor in sorted(floors, key=lambda floor: floor.value):
            if settled(floor.value - below_m) >= TIER_HEIGHT_M:
                tiers.append(floor.path)
                below_m = floor.value
        return tiers


def _is_peopled(floor: Entered) -> bool:
    group = floor.section.known()
    return bool(group.get("count", 0) > CAB_CREW or group["area_m2"])


def _is_a_storey(floor: Entered) -> bool:
    row = floor.section.known()
    roomy = row.get("height_m", 0) >= TIER_HEIGHT_M and row.get("length_m", 0) >= SHORTEST_STOREY_M
    return bool(roomy and row["kind"] == "solid")
