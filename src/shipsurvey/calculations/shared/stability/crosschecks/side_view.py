"""The windage against the hull, the decks and houses that she is said to have, and itself."""

import re

from shipsurvey.calculations.core import BY_BOOK, Finding, at_least, at_most, consistent, crosscheck, holds, likely
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst_row
from shipsurvey.calculations.shared.stability.inputs import Profile
from shipsurvey.calculations.shared.stability.windage import OPEN, SOLID, top_of_m

ROUGHLY = 0.9
"""A total that was measured from the drawings may be this share of one that is worked from rectangles."""
LEAST_HULL_SIDE = 0.9
"""Of L × freeboard, where no hull is given."""
LONGEST_POST_M = 2.5
"""Under an awning, which may be listed without its posts."""
LOWEST_HOUSE_M = 1.8
LONGEST_OVERHANG = 2
"""An upper house over the length of all that it stands on."""
TALLEST = 1.5
"""Of L, above the deck. Only a crane comes near it."""
PLATED = re.compile(r"(甲板室|驾驶室|上层建筑|舷墙|house|superstructure|bulwark)s?\W*\d*$", re.IGNORECASE)
"""At the end of a name, so that the rail on a deckhouse is not taken for one."""


class SideView(Crosschecking):
    @crosscheck(
        BY_BOOK, "m²", zh="受风面积包括船体和甲板以上的建筑", en="Windage includes the hull and what stands on it"
    )
    def windage_areas(self) -> Finding:
        return worst_row(self.conditions(), self._includes_the_hull, self._includes_the_houses)

    @crosscheck(BY_BOOK, zh="所填受风面积的中心和静矩可信", en="The centre and moment of a stated windage")
    def windage_totals(self) -> Finding:
        as_totals = [one for one in self.conditions() if one.windage.stated]
        return worst_row(as_totals, self._centre_high_enough, self._no_less_than_the_side_view)

    @crosscheck(BY_BOOK, "m", zh="侧投影各部分均立于船上", en="Each part of the side view stands on board")
    def side_view(self) -> Finding:
        tests = self._short_enough, self._low_enough, self._above_the_hull, self._standing, self._supported, _plated
        return worst_row(self.given.profile, *tests)

    @crosscheck(BY_BOOK, "m", zh="高处的重量均在侧投影之内", en="No weight is above the side view")
    def weights_in_view(self) -> Finding:
        return worst_row((one for one in self.conditions() if not one.windage.stated), self._shows_the_weights)

    @crosscheck(BY_BOOK, zh="已逐件列出非满实面积", en="Rails and rigging are listed, as claimed")
    def fittings_listed(self) -> Finding:
        only_if(self.given.windage_itemised)
        rows = self.given.profile
        return likely(
            holds(lambda: any(row.kind in OPEN for row in rows)),
            *paths(self.given, "windage_itemised", "profile"),
            zh="侧投影中没有栏杆、桁架或索具，却免去了非满实面积。",
            en="The allowance for fittings is waived, yet no rail, lattice or rigging is listed.",
        )

    def _hull_m2(self, one: Condition) -> float:
        """Its side, from the water up to the deck."""
        draught_m, depth_m = one.loading.draught_m, self.vessel.depth_m
        if one.case.from_hull:
            return one.windage.hull_side(draught_m, depth_m).area_m2
        return LEAST_HULL_SIDE * self.vessel.length_m * (depth_m - draught_m)

    def _source(self, one: Condition) -> str:
        return one.item.path("windage_area_m2") if one.windage.stated else self.given.path("profile")

    def _includes_the_hull(self, one: Condition) -> Finding:
        return consistent(
            at_least(ROUGHLY * self._hull_m2(one), one.windage.windage_area_m2),
            self._source(one),
            *one.case.load_paths,
            zh="受风面积小于船体在水面以上的侧面积。",
            en="The windage is less than the side of the hull above the water.",
        )

    def _includes_the_houses(self, one: Condition) -> Finding:
        least = one.topsides.least_side()
        only_if(least.area_m2)
        # Rails and lattices cannot stand in for walls.
        open_m2 = 0 if one.windage.stated else sum(patch.area_m2 for patch in one.windage.side_view if not patch.solid)
        found = at_least(ROUGHLY * least.area_m2, one.windage.windage_area_m2 - open_m2 - self._hull_m2(one))
        at_odds = self._source(one), *least.paths
        if self._is_bare(one):
            return consistent(found, *at_odds, zh="甲板以上的建筑未计风压。", en="What stands on deck catches no wind.")
        return likely(
            found,
            *at_odds,
            zh="甲板以上的满实受风面积小于这些建筑至少应有的面积。",
            en="The solid windage above the deck is less than the least that these can have.",
        )

    def _is_bare(self, one: Condition) -> bool:
        """Nothing at all is listed above a hull that ends at the deck."""
        if one.windage.stated or not self.given.has("profile", "hull"):
            return False
        return not (self.given.profile or one.item.profile or self.given.hull.file)

    def _centre_high_enough(self, one: Condition) -> Finding:
        """It is lowest if all that is not hull lies on the deck from end to end."""
        vessel, draught_m = self.vessel, one.loading.draught_m
        area_m2 = one.item.windage_area_m2
        hull_m2, freeboard_m = min(self._hull_m2(one), area_m2), vessel.depth_m - draught_m
        rest_m2 = area_m2 - hull_m2
        rest_centre_m = freeboard_m + rest_m2 / (physics.OVERHANG * vessel.length_m) / 2
        lowest_m = (hull_m2 * freeboard_m / 2 + rest_m2 * rest_centre_m) / area_m2
        return consistent(
            at_least(draught_m + ROUGHLY * lowest_m, one.item.windage_centre_m),
            *paths(one.item, "windage_centre_m", "windage_area_m2"),
            zh="这样大的面积，其中心不可能这样低；该高度应自基线量起。",
            en="So great an area cannot have its centre so low. The height is measured from the baseline.",
        )

    def _no_less_than_the_side_view(self, one: Condition) -> Finding:
        only_if(self.given.has("profile"))
        draught_m = one.loading.draught_m
        worked_m3 = sum(patch.area_m2 * (patch.z_m - draught_m) for patch in one.windage.side_view)
        return consistent(
            at_least(ROUGHLY * worked_m3, one.item.windage_area_m2 * (one.item.windage_centre_m - draught_m)),
            *paths(one.item, "windage_area_m2", "windage_centre_m"),
            self.given.path("profile"),
            zh="所填总面积对水线的静矩小于侧投影的静矩。",
            en="The stated total has less moment about the water than the side view has.",
        )

    def _short_enough(self, row: Profile) -> Finding:
        return physics.fits_length(self.vessel, row.length_m, row.path("length_m"))

    def _low_enough(self, row: Profile) -> Finding:
        only_if(row.kind in ("solid", "passenger_deck"))
        return likely(
            at_most(self.vessel.depth_m + TALLEST * self.vessel.length_m, top_of_m(row)),
            *paths(row, "bottom_m", "height_m"),
            zh="其高度远大于船长。",
            en="It stands far higher than she is long.",
        )

    def _above_the_hull(self, row: Profile) -> Finding:
        only_if(self.given.has("hull"))
        return likely(
            at_least(self.vessel.depth_m / 2, row.bottom_m),
            row.path("bottom_m"),
            self.vessel.path("depth_m"),
            zh="其下缘深在船体之内；该高度应自基线量起。",
            en="Its lower edge is deep inside the hull. The height is measured from the baseline.",
        )

    def _standing(self, row: Profile) -> Finding:
        only_if(row.kind in SOLID)
        below_m = [top_of_m(other) for other in self.given.profile if other.bottom_m < row.bottom_m]
        return likely(
            at_most(max([self._hull_top_m(), *below_m]) + LONGEST_POST_M, row.bottom_m),
            row.path("bottom_m"),
            self.given.path("profile"),
            zh="它悬在空中：其下的部分漏列或过矮。",
            en="It hangs in the air: what is under it is left out, or too low.",
        )

    def _supported(self, row: Profile) -> Finding:
        is_house = row.kind == "solid" and row.height_m >= LOWEST_HOUSE_M
        only_if(is_house and row.bottom_m >= self._hull_top_m() + LOWEST_HOUSE_M)
        below_m = sum(other.length_m for other in self.given.profile if other.bottom_m < row.bottom_m)
        return likely(
            at_most(LONGEST_OVERHANG * below_m, row.length_m),
            row.path("length_m"),
            self.given.path("profile"),
            zh="它远长于其下的部分：下层漏列或过短。",
            en="It is far longer than what is under it, which is left out or too short.",
        )

    def _shows_the_weights(self, one: Condition) -> Finding:
        only_if(one.item.weights)
        highest = max(one.item.weights, key=lambda weight: weight.z_m)
        tops_m = map(top_of_m, (*self.given.profile, *one.item.profile))
        return likely(
            at_most(max([self._hull_top_m(), *tops_m]) + LONGEST_POST_M, highest.z_m),
            highest.path("z_m"),
            self.given.path("profile"),
            zh="该重量远高于整个侧投影，因而未计风压。",
            en="This weight is well above the whole side view, and so catches no wind.",
        )

    def _hull_top_m(self) -> float:
        return float(self.body.hull.high[2]) if self.given.has("hull") else self.vessel.depth_m


def _plated(row: Profile) -> Finding:
    only_if(PLATED.search(row.name or ""))
    return likely(
        holds(lambda: row.kind in ("solid", "passenger_deck")),
        *paths(row, "kind", "name"),
        zh="甲板室和舷墙应按满实面积全部计入。",
        en="A house or a bulwark is solid, and the whole of it catches the wind.",
    )
