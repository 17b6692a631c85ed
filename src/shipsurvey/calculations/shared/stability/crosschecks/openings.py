"""The openings and the flooding angles against the doors, hatches and ventilators that the load line section lists."""

import math

from shipsurvey.calculations.core import BY_BOOK, Finding, at_least, at_most, crosscheck, likely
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
        rim, rim_z_m = self._lowest_rim(relying[0])
        heights_m = [relying[0].angles.counted_z_m(opening) for opening in self.given.openings]
        return likely(
            at_most(rim_z_m, min(heights_m)) if heights_m else at_least(1, 0),
            self.given.path("openings"),
            rim.path,
            zh="没有一个进水点低至该开口；它须能始终保持关闭。",
            en="No opening is listed as low as this one, so it must be kept shut at all times.",
        )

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
