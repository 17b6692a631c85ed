"""Bulkheads and escape (Part 5). Steering and anchoring have modules of their own."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Reading, Section, Subject, at_least, at_most, check, given, holds
from shipsurvey.calculations.rulebooks.fishing.common import ADVISORY, advised
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import count, only_if
from shipsurvey.text import Text

NO_ENGINE_ROOM = Reading(
    "5-2.3.1",
    "没有机舱的船仍应设三道水密舱壁，第三道的位置不限。",
    "A vessel with no engine room still needs three watertight bulkheads; the third may stand anywhere.",
)
READINGS = (NO_ENGINE_ROOM, ADVISORY)

LEAST_BULKHEADS = 3
BULKHEADS = {
    "fore_peak": Text("艏尖舱壁", "Fore peak"),
    "aft_peak": Text("艉尖舱壁", "Aft peak"),
    "engine_room": Text("机舱前壁", "Forward end of the engine room"),
}


class HullInputs(Section):
    watertight_bulkheads: int = count(
        "通至干舷甲板的水密舱壁道数", "Watertight bulkheads up to the freeboard deck", instead=("bulkheads_at",)
    )
    bulkheads_at: list[Literal["fore_peak", "aft_peak", "engine_room"]] = given(
        "其中包括", "They include", choices=BULKHEADS, max_length=3
    )
    collision_bulkhead_m: float = given(
        "防撞舱壁距艏垂线", "Collision bulkhead abaft the forward perpendicular", ge=0, le=100
    )
    collision_bulkhead_openings: int = count("防撞舱壁上的门、人孔等开口数", "Doors, manholes and other openings in it")
    sole_escape_corridor_m: float = given(
        "作为唯一脱险通道的走廊长度（没有填 0）", "Longest corridor that is the only escape; 0 if none", ge=0, le=100
    )


class Hull(Subject):
    name = "hull"
    title = Text("船体构造", "Hull construction")
    vessel: Vessel
    given: HullInputs

    @check("5-2.3.1", zh="水密舱壁道数", en="Watertight bulkheads")
    def bulkheads(self) -> Finding:
        fitted = self.given
        named = len(set(fitted.bulkheads_at)) if fitted.has("bulkheads_at") else 0
        if named >= LEAST_BULKHEADS and not fitted.has("watertight_bulkheads"):
            self.note("按所列位置计数。", "They are counted from the places named.")
            return at_least(LEAST_BULKHEADS, named)
        return at_least(LEAST_BULKHEADS, lambda: fitted.watertight_bulkheads)

    @check("5-2.3.1", zh="水密舱壁的位置", en="Where the bulkheads stand")
    def bulkhead_places(self) -> Finding:
        places = list(BULKHEADS)
        if not self.vessel.inboard:
            self.rests_on(NO_ENGINE_ROOM)
            places.remove("engine_room")
        return holds(
            lambda: set(places) <= set(self.given.bulkheads_at), Text.join(map(BULKHEADS.__getitem__, places), "、")
        )

    @check("5-2.3.5", "m", zh="防撞舱壁距艏垂线下限", en="Collision bulkhead: least distance from the bow")
    def collision_bulkhead_least(self) -> Finding:
        return at_least(1, lambda: self.given.collision_bulkhead_m)

    @check("5-2.3.5", "m", zh="防撞舱壁距艏垂线上限", en="Collision bulkhead: greatest distance from the bow")
    def collision_bulkhead_greatest(self) -> Finding:
        return at_most(3, lambda: self.given.collision_bulkhead_m)

    @check("5-2.3.4", zh="防撞舱壁上的开口", en="Openings in the collision bulkhead")
    def collision_bulkhead_openings(self) -> Finding:
        return at_most(0, lambda: self.given.collision_bulkhead_openings)

    @check("5-2.7.2", "m", zh="唯一脱险走廊的长度", en="Corridor that is the only escape", readings=[ADVISORY])
    def escape_corridor(self) -> Finding:
        only_if(self.given.sole_escape_corridor_m)
        return advised(at_most(7, self.given.sole_escape_corridor_m))
