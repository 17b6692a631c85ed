"""The loading conditions against each other, so that each is the load that its kind says it is."""

import re

from shipsurvey.calculations.core import Finding, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.machinery_inputs import MachineryInputs
from shipsurvey.calculations.rulebooks.floating.stability.condition import FloatingCondition
from shipsurvey.calculations.rulebooks.floating.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.lanes import Lane
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst, worst_row
from shipsurvey.calculations.shared.stability.crosschecks.loads import SLACK

BALLAST = re.compile("压载|ballast", re.IGNORECASE)
EMPTY_LOAD = 0.2
"""Of the lightship. The staff and a tenth of the stores come to far less."""
LEAST_CARGO = 0.1
"""Of the empty displacement, where she has spaces for cargo."""
LEAST_WEDGE = 0.05
"""Of the deadweight: the part of a bulk cargo that is heaped."""
SAME_WINDAGE = 0.75
"""Of its moment. An awning may be struck, or a jib trained another way."""
SAME_ANGLE_DEG = 2
"""A change of trim explains this much."""


class BetweenConditions(Crosschecking):
    vessel: Vessel
    given: StabilityInputs

    @crosscheck("7.1.2.1", "t", zh="空载情况确为空载", en="The empty condition is empty")
    def empty_when_empty(self) -> Finding:
        machinery = self.inputs_of("machinery", MachineryInputs)
        only_if(not self.given.permanent_ballast and not (machinery.has("ballast_tanks") and machinery.ballast_tanks))
        empty = self._lightest()
        only_if(not BALLAST.search(empty.case.called))
        return worst_row([empty], self._little_on_board, self._less_than_when_full)

    @crosscheck("7.1.2.5", "t", zh="有载情况包含其载荷", en="Each laden condition has its load on board")
    def loads_on_board(self) -> Finding:
        return worst([self._cargo, self._wedge, self._traffic, lambda: worst_row(self._of("lifting"), self._lift)])

    @crosscheck("7.3.3.2", "t·m", zh="部分装载计入液货的自由液面", en="A part cargo has its free surface")
    def part_cargo_surface(self) -> Finding:
        only_if(self._of("partial") and not self.given.has("tanks"))
        part, full = max(self._of("partial"), key=lambda one: one.item.free_surface_tm).item, self._fullest().item
        return likely(
            at_least(full.free_surface_tm, part.free_surface_tm),
            part.path("free_surface_tm"),
            full.path("free_surface_tm"),
            zh="影响最大的舱装载一半时，自由液面不应小于满载时。",
            en="With her worst tanks half full, she should have no less free surface than when full.",
        )

    @crosscheck("7.2.6.3", zh="有载时的受风面积与空载相符", en="She keeps her windage when laden")
    def windage_when_laden(self) -> Finding:
        return worst_row(self._deeper_than_empty(), self._keeps_her_windage)

    @crosscheck("7.2.1.3", "°", zh="吃水较深时进水不会更晚", en="She floods no later when deeper")
    def flooding_when_laden(self) -> Finding:
        return worst_row(self._deeper_than_empty(), self._floods_sooner)

    def _of(self, kind: str) -> list[FloatingCondition]:
        return [one for one in self.rows(FloatingCondition) if one.case.kind == kind]

    def _lightest(self) -> FloatingCondition:
        only_if(self._of("light"))
        return min(self._of("light"), key=lambda one: one.loading.displacement_t)

    def _fullest(self) -> FloatingCondition:
        only_if(self._of("full"))
        return max(self._of("full"), key=lambda one: one.loading.displacement_t)

    def _deeper_than_empty(self) -> list[FloatingCondition]:
        empty_m = self._lightest().loading.draught_m
        laden = (one for one in self.rows(FloatingCondition) if not one.case.is_light)
        return [one for one in laden if one.loading.draught_m >= empty_m]

    def _over_empty_t(self, one: FloatingCondition) -> float:
        return one.loading.displacement_t - self._lightest().loading.displacement_t

    def _little_on_board(self, one: FloatingCondition) -> Finding:
        """Listed tanks are held to the book's share elsewhere."""
        weighed = one.case.weighed
        light = self.given.lightship if weighed or not self.given.has("test") else self.given.test
        load_t = _listed_t(one) if weighed else one.loading.displacement_t - light.weight_t
        return likely(
            at_most(EMPTY_LOAD * light.weight_t, load_t),
            one.case.load_paths[-1],
            light.path("weight_t"),
            zh="空载情况远重于空船，且未注明压载；真正的空载情况未经核算。",
            en="This is far heavier than the lightship, and no ballast is named, so she is never worked empty.",
        )

    def _less_than_when_full(self, one: FloatingCondition) -> Finding:
        full = self._fullest().item
        return likely(
            at_most(sum(row.weight_t for row in full.weights), _listed_t(one)),
            one.item.path("weights"),
            full.path("weights"),
            zh="空载所列的重量多于满载，且未注明压载。",
            en="More weight is listed empty than full, and none of it is named as ballast.",
        )

    def _carries(self, one: FloatingCondition, load_t: float, path: str) -> Finding:
        return likely(
            at_least(load_t, self._over_empty_t(one)),
            *one.case.load_paths,
            path,
            zh="该情况比空载多出的重量，不足以包含其应有的载荷。",
            en="It exceeds the empty condition by too little to include the load that it should have.",
        )

    def _cargo(self) -> Finding:
        only_if(self.vessel.bulk_cargo)
        least_t = LEAST_CARGO * self._lightest().loading.displacement_t
        return self._carries(self._fullest(), least_t, self.vessel.path("bulk_cargo"))

    def _traffic(self) -> Finding:
        only_if(self.vessel.bridge_pontoon and not self._fullest().case.weighed)
        vehicles_t = sum(lane.weight_t for lane in self.rows(Lane))
        return self._carries(self._fullest(), (1 - SLACK) * vehicles_t, self.given.path("lanes"))

    def _lift(self, one: FloatingCondition) -> Finding:
        only_if(not one.case.weighed)
        lift = one.crane.item.lift
        rounding_t = SLACK * self._lightest().loading.displacement_t
        return self._carries(one, lift.load_t - rounding_t, lift.path("load_t"))

    def _wedge(self) -> Finding:
        only_if(self._of("full"))
        heaped = max(self._of("full"), key=lambda one: one.bulk.item.bulk_wedge_t)
        item = heaped.bulk.item
        only_if(item.bulk_wedge_t)
        return likely(
            at_least(LEAST_WEDGE * self._over_empty_t(heaped), item.bulk_wedge_t),
            item.path("bulk_wedge_t"),
            zh="相对载重量，计入滑移的散货过少。",
            en="That is very little of her load to be heaped, and so free to shift.",
        )

    def _keeps_her_windage(self, one: FloatingCondition) -> Finding:
        """Both moments are about the deeper waterline, below which the empty side only takes away."""
        empty, draught_m = self._lightest(), one.loading.draught_m
        only_if(one.windage.stated and empty.windage.stated)
        empty_m3, laden_m3 = (
            each.windage_area_m2 * (each.windage_centre_m - draught_m) for each in (empty.item, one.item)
        )
        return likely(
            at_least(SAME_WINDAGE * empty_m3, laden_m3),
            *paths(one.item, "windage_area_m2", "windage_centre_m"),
            empty.item.path("windage_area_m2"),
            zh="受风面积比空载时减少的部分，多于没入水中的舷侧。",
            en="She has lost more of her empty windage than the deeper draught hides.",
        )

    def _floods_sooner(self, one: FloatingCondition) -> Finding:
        empty = self._lightest().item
        return likely(
            at_most(empty.flooding_angle_deg + SAME_ANGLE_DEG, one.item.flooding_angle_deg),
            one.item.path("flooding_angle_deg"),
            empty.path("flooding_angle_deg"),
            zh="吃水更深，进水角却比空载时大。",
            en="She lies deeper, yet is said to flood later than when empty.",
        )


def _listed_t(one: FloatingCondition) -> float:
    """Its weights, other than ballast."""
    return sum(row.weight_t for row in one.item.weights if not BALLAST.search(row.name or ""))
