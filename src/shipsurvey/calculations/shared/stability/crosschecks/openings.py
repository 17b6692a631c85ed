"""The openings and the flooding angles against the doors, hatches and ventilators that the load line section lists."""

import math
import re

from shipsurvey.calculations.core import BY_BOOK, Finding, at_least, at_most, crosscheck, holds, likely
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst_row
from shipsurvey.calculations.shared.stability.inputs import Opening
from shipsurvey.calculations.shared.stability.topsides import Rim

SHEER_AND_CAMBER = 0.1
"""Of D: how much higher the deck may be where a door stands."""
NEAREST_THE_CENTRELINE = 1 / 6
"""Of B. A door or a hatch seldom lies wholly within the middle third of the deck."""
ANGLES_THAT_MATTER_DEG = 45
"""No criterion gains much from a greater one, and the estimate would not hold."""
RISING = 1.3
"""By how much that delays it, where there is no hull to say."""
HIGHEST_OPENING_M = 10
"""Above the deck."""
SAME_HEIGHT_M = 0.005
DOOR = re.compile("门|door|entrance", re.IGNORECASE)
NOT_A_DOOR = re.compile("舱口|通风|天窗|hatch|vent|skylight", re.IGNORECASE)


class Openings(Crosschecking):
    @crosscheck(BY_BOOK, "m", zh="进水点均在船上", en="The openings are on board")
    def openings_on_board(self) -> Finding:
        return worst_row(self.given.openings, self.along_the_hull, self.across_the_hull, self._low_enough)

    @crosscheck(BY_BOOK, zh="进水点包括最低的门或舱口", en="The openings include the lowest door or hatch")
    def openings_listed(self) -> Finding:
        """A typed angle may speak for what the list leaves out."""
        relying = [
            one for one in self._decked() if one.angles.openings_placed and not one.item.has("flooding_angle_deg")
        ]
        only_if(relying)
        return worst_row(relying[:1], self._one_as_low, self._one_is_the_door)

    @crosscheck(BY_BOOK, "°", zh="进水角与门和舱口的高度相符", en="The flooding angles suit the doors and hatches")
    def flooding_angles(self) -> Finding:
        return worst_row(self._decked(), self._floods_soon_enough)

    def _decked(self) -> list[Condition]:
        """An open boat floods at her side, whatever else is said."""
        return [one for one in self.conditions() if one.topsides.gunwale_m() is None]

    def _low_enough(self, opening: Opening) -> Finding:
        return likely(
            at_most(self.vessel.depth_m + HIGHEST_OPENING_M, opening.z_m),
            opening.path("z_m"),
            zh="这样高的开口不会先进水，请核对其高度。",
            en="An opening so high would never be the first to flood. Check its height.",
        )

    def _one_as_low(self, one: Condition) -> Finding:
        rim, rim_z_m = self._lowest_rim(one)
        heights_m = [one.angles.counted_z_m(opening) for opening in self.given.openings]
        return likely(
            at_most(rim_z_m, min(heights_m)) if heights_m else at_least(1, 0),
            self.given.path("openings"),
            rim.path,
            zh="没有一个进水点低至该开口；它须能始终保持关闭。",
            en="No opening is listed as low as this one, so it must be kept shut at all times.",
        )

    def _one_is_the_door(self, one: Condition) -> Finding:
        """A hatch of much the same height does not speak for a door that leads below, which may be further out."""
        door, _ = self._lowest_rim(one)
        only_if(door.is_door and one.topsides.ways_below())
        return likely(
            holds(lambda: any(self._may_be(door, opening, one) for opening in self.given.openings)),
            self.given.path("openings"),
            door.path,
            *one.topsides.ways_below(),
            zh="该门通向甲板以下，所列进水点却都是较高的舱口或通风筒；它须能始终保持关闭。",
            en="This door leads below, yet only higher hatches or vents are listed. It must be kept shut at all times.",
        )

    def _may_be(self, door: Rim, opening: Opening, one: Condition) -> bool:
        """It is called a door, or is as low as this one, or has neither the name nor the height of anything else."""
        name, above_deck_m = opening.name or "", opening.z_m - self.vessel.depth_m
        if opening.door_sill_m or DOOR.search(name) or above_deck_m <= door.height_m + SAME_HEIGHT_M:
            return True
        others_m = [rim.height_m for rim in one.topsides.rims() if not rim.is_door]
        return not NOT_A_DOOR.search(name) and all(abs(above_deck_m - other_m) > SAME_HEIGHT_M for other_m in others_m)

    def _lowest_rim(self, one: Condition) -> tuple[Rim, float]:
        """With its greatest likely height above the baseline. A door comes first, as hatches may stay shut."""
        rims = one.topsides.rims()
        only_if(rims)
        rim = min(rims, key=lambda rim: (not rim.is_door, rim.height_m))
        deck_m = (1 + SHEER_AND_CAMBER) * self.vessel.depth_m
        return rim, deck_m + one.angles.counted_height_m(rim)

    def _floods_soon_enough(self, one: Condition) -> Finding:
        is_typed = one.item.has("flooding_angle_deg")
        only_if(is_typed or self.given.openings)
        rim, rim_z_m = self._lowest_rim(one)
        y_m = NEAREST_THE_CENTRELINE * self.vessel.breadth_m
        latest_deg = math.degrees(math.atan2(rim_z_m - one.loading.draught_m, y_m))
        # A light hull rises as her bilge comes out, and so floods later than a wall-sided one would.
        if one.case.from_hull:
            latest_deg = max(latest_deg, one.loading.floatation.immersion_deg((self.body.midship_x_m, y_m, rim_z_m)))
        elif one.loading.draught_m < self.vessel.depth_m / 2:
            latest_deg *= RISING
        return likely(
            at_most(latest_deg, min(one.angles.flooding_angle_deg, ANGLES_THAT_MATTER_DEG)),
            one.item.path("flooding_angle_deg") if is_typed else self.given.path("openings"),
            rim.path,
            zh="除非该开口紧靠中线或始终关闭，否则进水应当更早。",
            en="She would flood sooner, unless this opening is close to the centreline or always shut.",
        )
