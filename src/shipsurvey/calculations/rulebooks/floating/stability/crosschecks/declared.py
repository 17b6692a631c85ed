"""What the `vessel` section declares, against what the `stability` section shows."""

import re
from functools import partial

from shipsurvey.calculations.core import Finding, above, at_least, at_most, consistent, crosscheck, holds, likely
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.topsides import LOW_TIER_M, FloatingTopsides
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst_row
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import Profile
from shipsurvey.calculations.shared.stability.windage import top_of_m

CRANE = re.compile("吊臂|吊杆|吊机|起重|crane|jib|derrick", re.IGNORECASE)
TALLEST_MAST_M = 8
"""A lattice that is taller than this is more often a jib."""
HIGHEST_ROOF_M = 6.0
"""Above the deck. One storey is lower, even a shed's."""
SHORTEST_STOREY_M = 4
"""What is shorter may be a funnel or a sign."""


class Declared(Crosschecking):
    vessel: Vessel
    given: StabilityInputs
    topsides: FloatingTopsides

    @crosscheck("7.2.6.3", "m", zh="侧投影达到最高一层甲板", en="The side view reaches the highest deck")
    def height_of_side_view(self) -> Finding:
        tiers_m, at_odds = self._least_top_m()
        only_if(tiers_m > self.vessel.depth_m)
        tops_m = [top_of_m(row) for row in self.given.profile]
        if self.given.has("hull"):
            tops_m.append(float(self.body.hull.high[2]))
        return likely(
            at_least(tiers_m, max(tops_m, default=0)),
            self.given.path("profile"),
            *at_odds,
            zh="侧投影低于所填的甲板及其上的人员。",
            en="The side view is lower than the decks that she is said to have, with the people on them.",
        )

    @crosscheck("7.2.6.3", "m", zh="侧投影包括上层的舱室", en="The side view includes the rooms upstairs")
    def upper_rooms(self) -> Finding:
        rooms = self.topsides.upper_rooms()
        only_if(rooms)
        tier, path = max(rooms)
        tops_m = [top_of_m(row) for row in self.given.profile if row.kind == "solid"]
        if self.given.has("hull"):
            tops_m.append(float(self.body.hull.high[2]))
        return likely(
            at_least(self.vessel.depth_m + tier * LOW_TIER_M, max(tops_m, default=0)),
            self.given.path("profile"),
            path,
            zh="按其名称，该舱室位于上层，侧投影中却没有这样高的甲板室。",
            en="By its name this room is upstairs, yet no house in the side view is so high.",
        )

    @crosscheck("7.3.4.1", zh="侧投影中的起重设备已填写", en="A crane in the side view is declared")
    def crane_declared(self) -> Finding:
        jibs = [row for row in self.given.profile if _looks_like_a_jib(row)]
        only_if(jibs)
        return likely(
            holds(lambda: self.vessel.crane is not None),
            self.vessel.path("crane"),
            jibs[0].path("name" if jibs[0].name else "kind"),
            zh="侧投影中似有吊臂，却未填设有起重设备，因而未核算起重作业。",
            en="The side view seems to show a jib, yet no crane is declared, so no lift is worked.",
        )

    @crosscheck("7.1.3.4", "m", zh="设施顶部的高度可信", en="The top of the facility is credible")
    def top_of_facility(self) -> Finding:
        only_if(self.given.test.method == "weighing")
        tiers_m, at_odds = self._least_top_m()
        return likely(
            at_least(tiers_m, self.given.test.top_m),
            self.given.test.path("top_m"),
            *at_odds,
            zh="设施顶部低于所填的甲板。",
            en="The top of the facility is lower than its decks.",
        )

    @crosscheck("7.1.5.1", zh="简易衡准的甲板层数", en="The decks allow the simple criterion")
    def simple_decks(self) -> Finding:
        only_if(self.given.simple.unloaded_roof_only)
        return consistent(
            at_most(2, self.vessel.decks),
            self.given.simple.path("unloaded_roof_only"),
            self.vessel.path("decks"),
            zh="甲板不止干舷甲板和顶篷两层。",
            en="It has more decks than a freeboard deck and a roof.",
        )

    @crosscheck("7.1.5.1", "m", zh="简易衡准的顶篷不承受负荷", en="Nothing stands on the simple criterion's roof")
    def simple_roof(self) -> Finding:
        only_if(self.given.simple.unloaded_roof_only)
        given, depth_m = self.given, self.vessel.depth_m
        rows = given.profile if given.has("profile") else []
        houses = [row for row in rows if row.kind == "solid" and row.length_m >= SHORTEST_STOREY_M]
        floors = [row for row in rows if row.kind == "passenger_deck"]
        floors += [row for row in houses if row.height_m >= LOW_TIER_M]
        heights = [(HIGHEST_ROOF_M, top_of_m(row), row.path("height_m")) for row in houses]
        heights += [(LOW_TIER_M, row.bottom_m, row.path("bottom_m")) for row in floors]
        if given.has("crowding_spaces"):
            heights += [(LOW_TIER_M, space.deck_m, space.path("deck_m")) for space in given.crowding_spaces]
        if given.has("tanks"):
            heights += [(LOW_TIER_M, tank.bottom_m, tank.path("bottom_m")) for tank in given.tanks]
        only_if(heights)
        allowed_m, height_m, path = max(heights, key=lambda each: each[1] - each[0])
        return likely(
            at_most(depth_m + allowed_m, height_m),
            given.simple.path("unloaded_roof_only"),
            path,
            zh="按此高度，顶篷上有舱室、人员或舱柜，不能使用简易衡准。",
            en="At this height a room, people or a tank would be on the roof, which rules out the simple criterion.",
        )

    @crosscheck("7.2.5", zh="双体的填写与船体相符", en="Twin hulls are declared")
    def twin_hulls(self) -> Finding:
        gaps = [one for one in self.conditions() if if_known(partial(_gap_m, one))]
        only_if(gaps or self.given.hull.demihull_breadth_m or self.given.hull.twin_spacing_m)
        return likely(
            holds(lambda: self.vessel.catamaran),
            self.vessel.path("catamaran"),
            self.given.path("hull") if self.given.has("hull") else gaps[0].item.booklet.path("hull_gap_m"),
            zh="船体在水线处分为两片。",
            en="The hull is in two at the waterline.",
        )

    @crosscheck("7.3.2.1", "t", zh="散货的填写一致", en="Bulk cargo is declared and worked")
    def bulk_cargo(self) -> Finding:
        return worst_row(self.rows(FloatingCondition), self._bulk_declared, self._bulk_worked, _bulk_afloat)

    def _least_top_m(self) -> tuple[float, list[str]]:
        """With the inputs that show it."""
        vessel = self.vessel
        tiers = self.topsides.least_tiers()
        bounds = [(vessel.depth_m + tiers * LOW_TIER_M, [vessel.path("decks"), vessel.path("deckhouse")])]
        if vessel.service and self.given.has("crowding_spaces"):
            bounds += [(space.deck_m + LOW_TIER_M, [space.path("deck_m")]) for space in self.given.crowding_spaces]
        return max(bounds)

    def _bulk_declared(self, one: FloatingCondition) -> Finding:
        item = one.bulk.item
        only_if(item.bulk_wedge_t)
        at_odds = item.path("bulk_wedge_t"), self.vessel.path("bulk_cargo")
        declared = holds(lambda: self.vessel.bulk_cargo)
        return likely(
            declared, *at_odds, zh="装有散货，却未填设有散货处所。", en="It carries bulk, but has no space for it."
        )

    def _bulk_worked(self, one: FloatingCondition) -> Finding:
        only_if(self.vessel.bulk_cargo and one.case.is_full)
        fullest_t = max(other.bulk.item.bulk_wedge_t for other in self.rows(FloatingCondition) if other.case.is_full)
        return likely(
            above(0, fullest_t),
            one.bulk.item.path("bulk_wedge_t"),
            self.vessel.path("bulk_cargo"),
            zh="设有散货处所，满载情况却未计散货滑移。",
            en="It has spaces for bulk, yet no full condition allows for bulk that shifts.",
        )


def _gap_m(one: Condition) -> float | None:
    return one.hydrostatics.figures.hull_gap_m


def _looks_like_a_jib(row: Profile) -> bool:
    is_lattice = row.kind in ("lattice", "overlapping_lattices")
    return bool(CRANE.search(row.name or "")) or (is_lattice and row.height_m > TALLEST_MAST_M)


def _bulk_afloat(one: FloatingCondition) -> Finding:
    item = one.bulk.item
    fits = at_most(one.loading.displacement_t, item.bulk_wedge_t)
    at_odds = item.path("bulk_wedge_t"), *one.case.load_paths
    return consistent(fits, *at_odds, zh="散货重于排水量。", en="The bulk weighs more than the facility displaces.")
