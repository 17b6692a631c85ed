"""A lift against its load, and a bridge's traffic against its vehicles and its road."""

from shipsurvey.calculations.core import Finding, above, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.rulebooks.floating.pontoons import PontoonInputs
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.inputs import LaneInputs, Lift, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst, worst_row
from shipsurvey.calculations.shared.stability.crosschecks.loads import SLACK, moment_tm
from shipsurvey.calculations.shared.stability.windage import top_of_m
from shipsurvey.text import Text

LOWEST_HOOK_M = 2
"""Above the deck, at its highest."""
HOOK_OVER_SIDE_VIEW_M = 2
"""A jib that is lowered in the side view may lift a little above it."""
LEAST_LOAD_SHARE = 0.1
"""Of the jib, the hook and the load together."""
LONGEST_VEHICLE_M = 30
SAME_WEIGHT = 0.05
HEAVIEST_COACH_T = 25
"""What is heavier is a lorry."""


class Lifts(Crosschecking):
    vessel: Vessel
    given: StabilityInputs

    @crosscheck("7.3.4.4", zh="起吊数据与荷重相符", en="Each lift suits its load")
    def lifts(self) -> Finding:
        only_if(self.vessel.crane == "slewing")
        lifts = [one.crane.item.lift for one in self._lifting()]
        return worst_row(lifts, _includes_the_load, self._reaches_outboard, _outweighs_the_balance)

    @crosscheck("7.3.4.2", zh="悬挂点的高度可信", en="The point of suspension is credible")
    def hooks(self) -> Finding:
        return worst_row(self._lifting(), self._above_the_deck, self._under_the_jib, self._load_in_the_totals)

    @crosscheck("7.3.4.7", zh="横移绞车的数据可信", en="The warping winch is credible")
    def winches(self) -> Finding:
        only_if(self.vessel.crane == "fixed")
        return worst_row([one.crane.item.lift for one in self._lifting()], _pulls, self._led_from_the_deck)

    def _led_from_the_deck(self, lift: Lift) -> Finding:
        return likely(
            at_least((1 - SLACK) * self.vessel.depth_m, lift.winch_z_m),
            lift.path("winch_z_m"),
            self.vessel.path("depth_m"),
            zh="绞索作用点低于甲板；该高度应自基线量起。",
            en="The rope acts below the deck. The height is measured from the baseline.",
        )

    def _lifting(self) -> list[FloatingCondition]:
        return [one for one in self.rows(FloatingCondition) if one.case.lifting]

    def _reaches_outboard(self, lift: Lift) -> Finding:
        return likely(
            at_least(lift.load_t * self.vessel.breadth_m / 2, lift.slewed_t * lift.outreach_m),
            *paths(lift, "outreach_m", "slewed_t", "load_t"),
            zh="仅荷重吊在舷边，力矩就比这大；吊臂应按伸出舷外计。",
            en="The load alone has more moment at her side. The jib is to be taken as slewed outboard.",
        )

    def _above_the_deck(self, one: FloatingCondition) -> Finding:
        lift = one.crane.item.lift
        return likely(
            at_least(self.vessel.depth_m + LOWEST_HOOK_M, lift.hook_z_m),
            lift.path("hook_z_m"),
            self.vessel.path("depth_m"),
            zh="悬挂点应取最高位置，并自基线量起。",
            en="The point of suspension is taken at its highest, and measured from the baseline.",
        )

    def _under_the_jib(self, one: FloatingCondition) -> Finding:
        only_if(not one.windage.stated)
        lift, rows = one.crane.item.lift, (*self.given.profile, *one.item.profile)
        return likely(
            at_most(max(map(top_of_m, rows), default=0) + HOOK_OVER_SIDE_VIEW_M, lift.hook_z_m),
            lift.path("hook_z_m"),
            self.given.path("profile"),
            zh="悬挂点高于整个侧投影，吊臂未计风压。",
            en="The hook is above the whole side view, so the jib catches no wind.",
        )

    def _load_in_the_totals(self, one: FloatingCondition) -> Finding:
        empty = [other for other in self.conditions() if other.case.is_light]
        only_if(empty and not one.case.weighed)
        lift = one.crane.item.lift
        return likely(
            at_least((1 - SLACK) * min(map(moment_tm, empty)) + lift.load_t * lift.hook_z_m, moment_tm(one)),
            one.item.path("kg_m"),
            *paths(lift, "load_t", "hook_z_m"),
            zh="所填重心高度看来未计入位于悬挂点的荷重。",
            en="This KG seems not to include the load at the point of suspension.",
        )


class Lanes(Crosschecking):
    vessel: Vessel
    given: StabilityInputs

    @crosscheck("12.3.2.5", zh="车轴与车辆相符", en="The axles suit their vehicle")
    def vehicles(self) -> Finding:
        only_if(self.vessel.bridge_pontoon)
        tests = _axles_carry_it, _axles_under_it, _axles_balance, _of_road_length, _light_or_a_lorry
        return worst_row(self.given.lanes, *tests)

    @crosscheck("12.3.2.3", zh="车道和行人通道与通道布置相符", en="The lanes and footways suit the roadway")
    def roadway(self) -> Finding:
        only_if(self.vessel.bridge_pontoon)
        return worst([lambda: worst_row(self.given.lanes, self._on_deck), self._side_by_side, self._footways])

    def _on_deck(self, lane: LaneInputs) -> Finding:
        return consistent(
            at_least((1 - SLACK) * self.vessel.depth_m, lane.deck_m),
            lane.path("deck_m"),
            self.vessel.path("depth_m"),
            zh="路面低于甲板；该高度应自基线量起。",
            en="The road is below the deck. The height is measured from the baseline.",
        )

    def _side_by_side(self) -> Finding:
        """The outermost lanes' middles are as far apart as the lanes between them make them."""
        lanes = sorted(self.given.lanes, key=lambda lane: lane.offset_m)
        first, last = lanes[0], lanes[-1]
        least_m = sum(lane.width_m for lane in lanes) - (first.width_m + last.width_m) / 2
        return consistent(
            at_least((1 - SLACK) * least_m, last.offset_m - first.offset_m),
            first.path("offset_m"),
            *paths(last, "offset_m", "width_m"),
            zh="车道相互重叠。",
            en="The lanes overlap.",
        )

    def _footways(self) -> Finding:
        pontoon = self.inputs_of("pontoon", PontoonInputs)
        only_if(any(way.use == "pedestrians" for way in pontoon.sideways))
        return likely(
            at_least(1, len(self.given.footways)),
            self.given.path("footways"),
            pontoon.path("sideways"),
            zh="设有行人通道，却未计行人。",
            en="It has a way for pedestrians, yet none are counted.",
        )


def _includes_the_load(lift: Lift) -> Finding:
    at_odds = paths(lift, "slewed_t", "load_t")
    if (possible := at_least(lift.load_t, lift.slewed_t)).outcome == "fail":
        return consistent(possible, *at_odds, zh="总重量小于其中的荷重。", en="The whole weighs less than its load.")
    what = Text("荷重占总重量之比", "The load's share of the whole")
    return physics.usually((LEAST_LOAD_SHARE, 1), lift.load_t / lift.slewed_t, *at_odds, what=what)


def _outweighs_the_balance(lift: Lift) -> Finding:
    return likely(
        at_most(9.81 * lift.slewed_t * lift.outreach_m, lift.balance_knm),
        *paths(lift, "balance_knm", "slewed_t", "outreach_m"),
        zh="平衡力矩大于吊臂和荷重的全部力矩。",
        en="The balance has more moment than the jib and its load together.",
    )


def _pulls(lift: Lift) -> Finding:
    return likely(
        above(0, lift.winch_pull_kn),
        lift.path("winch_pull_kn"),
        zh="未计横移绞车的拉力；应确认起吊时不横移。",
        en="No pull of a winch is counted, so she must never be warped while lifting.",
    )


def _light_or_a_lorry(lane: LaneInputs) -> Finding:
    only_if(not lane.lorry)
    return likely(
        at_most(HEAVIEST_COACH_T, lane.vehicle_t),
        *paths(lane, "lorry", "vehicle_t"),
        zh="这样重的车辆应按载货汽车计。",
        en="So heavy a vehicle is to be worked as a lorry.",
    )


def _axles_carry_it(lane: LaneInputs) -> Finding:
    return consistent(
        equal(lane.vehicle_t, sum(axle.load_t for axle in lane.axles), within=SAME_WEIGHT * lane.vehicle_t),
        *paths(lane, "axles", "vehicle_t"),
        zh="轴重之和不等于整车质量。",
        en="The axle loads do not add up to the vehicle.",
    )


def _axles_under_it(lane: LaneInputs) -> Finding:
    farthest = max(lane.axles, key=lambda axle: axle.distance_m)
    fits = at_most(lane.vehicle_length_m, farthest.distance_m)
    at_odds = farthest.path("distance_m"), lane.path("vehicle_length_m")
    return consistent(fits, *at_odds, zh="车轴在车身之外。", en="An axle is beyond the end of the vehicle.")


def _axles_balance(lane: LaneInputs) -> Finding:
    """They lie furthest from their common centre with half of the load at each end."""
    mean_m = sum(axle.load_t * axle.distance_m for axle in lane.axles) / sum(axle.load_t for axle in lane.axles)
    return consistent(
        at_most(lane.vehicle_length_m / 2, mean_m),
        *paths(lane, "axles", "vehicle_length_m"),
        zh="车轴距重心平均超过半个车长；该距离应自车辆重心量起。",
        en="The axles average over half its length from its centre of gravity, from which they are to be measured.",
    )


def _of_road_length(lane: LaneInputs) -> Finding:
    what = Text("车长（m）", "A vehicle's length in m")
    return physics.usually((0, LONGEST_VEHICLE_M), lane.vehicle_length_m, lane.path("vehicle_length_m"), what=what)
