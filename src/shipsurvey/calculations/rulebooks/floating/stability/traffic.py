"""A bridge pontoon under traffic: what crosses it, and the GM that this needs (12.3.2)."""

import math
from functools import cached_property

from shipsurvey.calculations.core import Finding, Subject, at_least, check, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.stability import readings
from shipsurvey.calculations.rulebooks.floating.stability.inputs import Footway, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.lanes import Lane
from shipsurvey.calculations.rulebooks.floating.stability.steady_heel import SteadyHeel
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.loading import PERSON_T, STANDING_M, Loading, Mass
from shipsurvey.calculations.shared.stability.upright import InitialStability
from shipsurvey.text import Text

ALONG_ROAD_DEG = 3
ACROSS_ROAD_DEG = 1.5
WALKERS_PER_M2 = 2


class Traffic(Subject):
    vessel: Vessel
    given: StabilityInputs
    case: Case
    loading: Loading
    initial: InitialStability
    steady_heel: SteadyHeel

    @value("12.3.2.5", "kN·m", zh="车辆移动倾侧力矩 M_σ", en="Moment along the road, M_σ")
    def moving_moment_knm(self) -> float:
        only_if(self._crossing)
        return self.total("M_σ", (lane.moving_knm for lane in self.rows(Lane)))

    @value("12.3.2.6", "kN·m", zh="车辆侧向倾侧力矩 M_τ", en="Moment across the road, M_τ", covers=["12.3.2.7"])
    def sideways_moment_knm(self) -> float:
        """With traffic on one side only, whichever is worse. A lane in the middle counts on both."""
        only_if(self._crossing)
        lanes = self.rows(Lane)
        one_side = self.total("M_τ", (lane.sideways_knm for lane in lanes if lane.item.offset_m >= 0))
        other_side = self.total("M_τ", (lane.sideways_knm for lane in lanes if lane.item.offset_m <= 0))
        return max(one_side, other_side)

    @check("12.3.2.2", "m", zh="车辆通行时的初稳性高度", en="GM under traffic", readings=[readings.BRIDGE])
    def traffic_gm(self) -> Finding:
        required_m = self._gm_along_road_m()
        if self.vessel.roadway == "along":
            required_m = max(required_m, self._gm_across_road_m())
        return at_least(required_m, lambda: self.initial.gm_m)

    @check("12.3.2.2", "m", zh="车辆通行时的纵稳性高度", en="Longitudinal GM under traffic", readings=[readings.BRIDGE])
    def traffic_gm_longitudinal(self) -> Finding:
        required_m = self._gm_across_road_m()
        if self.vessel.roadway == "along":
            required_m = max(required_m, self._gm_along_road_m())
        return at_least(required_m, lambda: self.initial.gm_longitudinal_m)

    def masses(self) -> list[Mass]:
        if not self._crossing:
            return []
        vehicles = [self._vehicles(lane) for lane in self.rows(Lane)]
        walkers = [self._walkers(footway, number) for number, footway in enumerate(self.given.footways, 1)]
        return vehicles + walkers

    @cached_property
    def _crossing(self) -> bool:
        return self.vessel.has("category") and self.vessel.bridge_pontoon and self.case.kind != "light"

    def _gm_along_road_m(self) -> float:
        return self.steady_heel.gm_within(ALONG_ROAD_DEG, self.moving_moment_knm)

    def _gm_across_road_m(self) -> float:
        return self.steady_heel.gm_within(ACROSS_ROAD_DEG, self.sideways_moment_knm)

    def _vehicles(self, lane: Lane) -> Mass:
        name = Text("车道 {}", "Lane {}").format(lane.item.called(lane.number))
        return Mass(name, lane.weight_t, *self._on_road(lane.item.offset_m), lane.centre_m)

    def _walkers(self, footway: Footway, number: int) -> Mass:
        people = footway.design_people
        if people is None:
            people = math.ceil(settled(WALKERS_PER_M2 * footway.area_m2))
        weight_t = settled(people * (PERSON_T + self.given.luggage_kg / 1000))
        name = Text("行人通道 {}", "Footway {}").format(footway.called(number))
        return Mass(name, weight_t, *self._on_road(footway.offset_m), footway.deck_m + STANDING_M)

    def _on_road(self, offset_m: float) -> tuple[float, float]:
        """x and y. The road is taken to pass over the middle of the hull."""
        middle_m = self.loading.body.midship_x_m if self.case.from_hull else self.given.lightship.x_m
        if self.vessel.roadway == "across":
            return middle_m + offset_m, 0
        return middle_m, offset_m
