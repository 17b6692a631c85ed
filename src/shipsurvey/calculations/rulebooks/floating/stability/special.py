"""Passengers, bulk and liquid cargo, cranes (chapter 7, section 3), and bridge pontoons (12.3.2)."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from shipsurvey.calculations.core import Finding, Grid, MissingInput, at_least, at_most, check, holds, listing, value
from shipsurvey.calculations.core.formula import evaluate, settled
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity
from shipsurvey.calculations.rulebooks.floating.stability import readings
from shipsurvey.calculations.rulebooks.floating.stability.crowding import Crowd, arrangements
from shipsurvey.calculations.rulebooks.floating.stability.moored import Moored
from shipsurvey.calculations.rulebooks.floating.stability.traffic import Lane
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability import tanks
from shipsurvey.calculations.shared.stability.body import NEVER_DEG
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.loading import NAME, PERSON_T, STANDING_M, Mass
from shipsurvey.calculations.shared.stability.windage import Patch
from shipsurvey.text import Text

BULK_SHIFT = "l_sd = max(0.32 × a − 0.36 × a² + 0.25 × a × D − 0.09 × a × D² − 0.11 × a² × D − 0.025, 0)"
BULK_FLOODING_DEG = 20.0
ALONG_ROAD_DEG, ACROSS_ROAD_DEG = 3, 1.5
LOAD = Text("起吊荷重", "Load lifted")


@lru_cache(maxsize=4096)
def _bulk_shift_m(heel_deg: float, load_factor: float) -> float:
    return evaluate(BULK_SHIFT, {"a": heel_deg / 57.3, "D": load_factor})


class Special(Moored):
    def further_masses(self) -> Iterator[Mass]:
        if self.lifting:  # On the centreline: M_x accounts for its outreach.
            yield Mass(LOAD, self.item.lift.load_t, self.item.lift.hook_x_m, 0, self.item.lift.hook_z_m)
        if self._in_traffic():
            for lane in self.rows(Lane):
                name = Text("车道 {}", "Lane {}").format(lane.item.called(lane.number))
                yield Mass(name, lane.weight_t, *self._on_road(lane.item.offset_m), lane.centre_m)
            for number, way in enumerate(self.given.footways, 1):
                people = math.ceil(settled(2 * way.area_m2)) if way.design_people is None else way.design_people
                weight_t = settled(people * (PERSON_T + self.given.luggage_kg / 1000))
                name = Text("行人通道 {}", "Footway {}").format(way.called(number))
                yield Mass(name, weight_t, *self._on_road(way.offset_m), way.deck_m + STANDING_M)

    def further_patches(self) -> Iterator[Patch]:
        if self.lifting:
            yield Patch(LOAD, self.load_windage_m2, 1, max(self.item.lift.hook_z_m, self.draught_m))

    def flooding_limit_deg(self) -> float:
        return BULK_FLOODING_DEG if self._in_bulk() else NEVER_DEG

    def corrected(self) -> Levers:
        levers = self.plain_levers
        if not self._in_bulk():
            return levers
        shift = np.array([_bulk_shift_m(float(heel), self.bulk_factor) for heel in levers.heel_deg])
        return replace(levers, gz_m=levers.gz_m - shift)

    @listing("7.3.1.2", zh="乘客集中一舷的分布", en="Passengers on one side")
    def crowd(self) -> Grid:
        headings = [NAME, Text("人数", "People"), Text.same("y (m)"), Text("甲板高度 (m)", "Deck (m)")]
        return Grid(headings, [list(crowd) for crowd in self._crowds])

    @value("7.3.1.2", "m", zh="乘客集中一舷倾侧力臂", en="Heeling lever of the crowd", readings=[readings.CROWDING])
    def crowding_lever_m(self) -> float:
        moment = self.total("S_y", (settled(crowd.people * crowd.y_m) for crowd in self._crowds))
        return self.compute("0.075 × S_y/Δ", S_y=moment, Δ=self.displacement_t)

    @check("7.3.1.1", "°", zh="乘客集中一舷静倾角", en="Heel with passengers on one side")
    def crowding(self) -> Finding:
        only_if(self._passengers())
        return at_most(self.limiting_heel_deg, lambda: self.static_heel_deg(*self._crowded(self._crowds)))

    @value("7.3.2.3", zh="载量系数 D_c", en="Load factor D_c")
    def bulk_factor(self) -> float:
        only_if(self._in_bulk())
        return self.compute("D_c = min(D_w/1000, 1.5)", D_w=self.item.bulk_wedge_t)

    @value(
        "7.3.2.3", "m", zh="进水角处的散货滑移附加倾侧力臂", en="Lever of shifted bulk at flooding", covers=["7.3.2.1"]
    )
    def bulk_shift_m(self) -> float:
        return self.compute(BULK_SHIFT, D=self.bulk_factor, a=self.compute("a = θ/57.3", θ=self.end_deg))

    @check("7.3.2.4", "m·rad", zh="装载散货时曲线下的面积", en="Area under the curve with bulk cargo")
    def bulk_area(self) -> Finding:
        only_if(self.vessel.area == "C" and not self.lifting and self._in_bulk())
        return at_least(self.compute("0.8 × A", A=self.area_required("B")), self.area_to(self.useful_deg))

    @check("7.3.3.2", zh="每种液货影响最大的舱装载 50%", en="The worst tanks of each cargo are half full")
    def part_cargo(self) -> Finding:
        only_if(self.kind == "partial" and (self.weighed or self.given.has("tanks")))
        groups = tanks.worst_groups(self.contents, "cargo")
        if not groups:
            raise MissingInput("stability.tanks[use = cargo]")
        worst = [liquid for group in groups for liquid in group]
        found = ", ".join(f"{liquid.tank.name} {liquid.percent:g}%" for liquid in worst)
        return holds(lambda: all(liquid.percent == 50 for liquid in worst), "50%", found)

    @value("7.3.4.6", "m²", zh="起吊荷重的受风面积", en="Windage of the load")
    def load_windage_m2(self) -> float:
        only_if(self.lifting)
        return self.compute("A = 2.78 × W^0.56", W=self.item.lift.load_t)

    @value("7.3.4.4", "kN·m", zh="吊臂或横移倾侧力矩", en="Heeling moment of the jib or the winch", covers=["7.3.4.7"])
    def crane_moment_knm(self) -> float:
        only_if(self.lifting)
        lift = self.item.lift
        if self.vessel.crane == "slewing":
            return self.compute(
                "M_x = 12.75 × W × b − 1.3 × M_i", W=lift.slewed_t, b=lift.outreach_m, M_i=lift.balance_knm
            )
        self.cite("7.3.4.7")
        return self.compute("M_h = 0.5 × P × (Z − d/2)", P=lift.winch_pull_kn, Z=lift.winch_z_m, d=self.draught_m)

    @check("7.3.4.2", "m", zh="起重作业状态的稳性", en="Stability while lifting", covers=["7.3.4.1"])
    def lifting_heel(self) -> Finding:
        # A counterweight that outweighs the lift heels her the other way, and so may the wind.
        moment = self.compute("M = M_f + abs(M_x)", M_x=self.crane_moment_knm, M_f=self.wind_moment_knm)
        return at_least(self.gm_for(self.with_list(moment), self.limiting_heel_deg), lambda: self.gm_m)

    @check("7.3.4.2", "m", zh="起重作业状态的抗风稳性", en="Stability against wind while lifting")
    def lifting_wind(self) -> Finding:
        only_if(self.lifting)
        return at_least(
            self.compute("M_f/(0.515 × Δ)", M_f=self.wind_moment_knm, Δ=self.displacement_t), lambda: self.gm_m
        )

    @value("12.3.2.5", "kN·m", zh="车辆移动倾侧力矩 M_σ", en="Moment along the road, M_σ")
    def moving_moment_knm(self) -> float:
        only_if(self._in_traffic())
        return self.total("M_σ", (lane.moving_knm for lane in self.rows(Lane)))

    @value("12.3.2.6", "kN·m", zh="车辆侧向倾侧力矩 M_τ", en="Moment across the road, M_τ", covers=["12.3.2.7"])
    def sideways_moment_knm(self) -> float:
        only_if(self._in_traffic())
        lanes = self.rows(Lane)
        return max(
            self.total("M_τ", (lane.sideways_knm for lane in lanes if side * lane.item.offset_m >= 0))
            for side in (1, -1)
        )

    @check("12.3.2.2", "m", zh="车辆通行时的初稳性高度", en="GM under traffic", readings=[readings.BRIDGE])
    def traffic_gm(self) -> Finding:
        required = self.gm_for(self.moving_moment_knm, ALONG_ROAD_DEG)
        if self.vessel.roadway == "along":
            required = max(required, self.gm_for(self.sideways_moment_knm, ACROSS_ROAD_DEG))
        return at_least(required, lambda: self.gm_m)

    @check("12.3.2.2", "m", zh="车辆通行时的纵稳性高度", en="Longitudinal GM under traffic", readings=[readings.BRIDGE])
    def traffic_gm_longitudinal(self) -> Finding:
        required = self.gm_for(self.sideways_moment_knm, ACROSS_ROAD_DEG)
        if self.vessel.roadway == "along":
            required = max(required, self.gm_for(self.moving_moment_knm, ALONG_ROAD_DEG))
        return at_least(required, lambda: self.gm_longitudinal_m)

    def _passengers(self) -> int:
        if not self.vessel.service or self.lifting:
            return 0
        if self.kind == "full":  # The capacity itself must meet this chapter (10.3.1.2).
            return max(self.item.passengers or 0, self.other(Capacity).to_provide_for())
        if self.item.passengers is not None:
            return self.item.passengers
        return 0 if self.kind == "light" else self.other(Capacity).to_provide_for()

    @cached_property
    def _crowds(self) -> list[Crowd]:
        only_if(passengers := self._passengers())
        if not self.given.crowding_spaces:
            raise self.refusal("crowding_spaces 至少应有一项", "crowding_spaces needs at least one space")

        def heel_deg(crowds: list[Crowd]) -> float:
            lever_m, levers = self._crowded(crowds)
            found = levers.static_deg(lever_m, self.end_deg)
            return NEVER_DEG if found is None else found

        return max(arrangements(self.given.crowding_spaces, passengers), key=heel_deg)

    def _crowded(self, crowds: list[Crowd]) -> tuple[float, Levers]:
        """The crowd's heeling lever, and the curve once it has climbed to where it stands."""
        usual_m = self.given.passenger_deck_m or min(space.deck_m for space in self.given.crowding_spaces)
        share = PERSON_T / self.displacement_t
        rise_m = max(0, share * sum(crowd.people * (crowd.deck_m - usual_m) for crowd in crowds))
        levers = replace(self.levers, gz_m=self.levers.gz_m - rise_m * np.sin(np.radians(self.levers.heel_deg)))
        return share * sum(crowd.people * crowd.y_m for crowd in crowds), levers

    def _in_bulk(self) -> bool:
        if self.item.has("bulk_wedge_t") or (self.vessel.bulk_cargo and self.kind != "light"):
            return self.item.bulk_wedge_t > 0
        return False

    def _in_traffic(self) -> bool:
        return self.vessel.has("category") and self.vessel.bridge_pontoon and self.kind != "light"

    def _on_road(self, offset_m: float) -> tuple[float, float]:
        """The road is taken to pass over the middle of the hull."""
        x_m = self.body.midship_x_m if self.from_hull else self.given.lightship.x_m
        return (x_m + offset_m, 0) if self.vessel.roadway == "across" else (x_m, offset_m)
