"""Means of access in oil tankers and bulk carriers (chapter 11): spaces and their openings."""

import math

from shipsurvey.calculations.core import Finding, Reading, Subject, at_least, at_most, check, for_surveyor, holds
from shipsurvey.calculations.rulebooks.equipment.outfit.access_inputs import AccessInputs, Compartment, Manhole
from shipsurvey.calculations.rulebooks.equipment.parts import all_of
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

FROM_TONNAGE = {"oil_tanker": 500, "combination_carrier": 500, "bulk_carrier": 20_000, "ore_carrier": 20_000}
# The shorter side, the longer side and the greatest corner radius, in mm (Guidance, 105).
CLEAR_OPENINGS = {"horizontal": [(600, 600, 100), (600, 800, 300)], "vertical": [(600, 800, 300)]}
TALL_OPENING = (620, 850)

HOLDS = Reading(
    "11-103",
    "103.2 的“货舱”指液舱，103.3 的“货油舱”指干货舱，与指南 103.2 一致；恰为 35 m 或 6 m 的按较严一侧。",
    "103.2 is read of tanks and 103.3 of holds, as the Guidance, 103.2, implies; the text swaps them. "
    "A space of exactly 35 m in length or 6 m in height takes the stricter case.",
)
READINGS = (HOLDS,)


def needs_access(ship: Vessel) -> bool:
    return ship.ship_type in FROM_TONNAGE and ship.gross_tonnage >= FROM_TONNAGE[ship.ship_type]


class Access(Subject):
    name = "access"
    vessel: Vessel
    given: AccessInputs

    def applies(self) -> bool:
        return all_of(lambda: needs_access(self.vessel), lambda: not self.given.built_before_2005)


def _among(depths: list[float], deepest: float) -> int:
    return sum(1.6 <= depth <= deepest for depth in depths)


class Space(Access):
    title = Text("处所的出入通道", "Access to a space")
    each = "spaces"
    item: Compartment

    def _tall_tank(self) -> bool:
        return self.item.kind == "tank" and self.item.height_m >= 6 and self.item.internal_structure

    def _only_for_single_skin_holds(self) -> None:
        only_if(self.item.kind == "hold" and not self.item.double_skin and not self.item.alternative_means)

    @check("11-103.2", zh="出入口数", en="Access hatches", covers=["11-101", "G11-103.2"], readings=[HOLDS])
    def accesses(self) -> Finding:
        space = self.item
        two = space.kind == "hold" or space.length_m >= 35 or space.obstructed
        return at_least(2 if two else 1, lambda: space.accesses)

    @check("11-202.1", zh="顶部以下 1.6–3 m 的横向通道", en="Athwartship walkways 1.6–3 m below the deckhead")
    def transverse_walkway(self) -> Finding:
        space = self.item
        if space.kind == "hold":
            only_if(not space.full_upper_stools and (space.height_m > 17 or not space.alternative_means))
        else:
            only_if(self._tall_tank())
        return at_least(1, lambda: _among(space.transverse_walkways_m, 3))

    @check("11-202.1", zh="顶部以下 1.6–3 m 的纵向通道", en="Fore-and-aft walkways 1.6–3 m below the deckhead")
    def upper_walkway(self) -> Finding:
        space = self.item
        topside = space.kind == "topside" and space.height_m >= 6
        only_if(self._tall_tank() or topside or (space.kind == "double_side" and space.top_stringer_m >= 6))
        return at_least(1, lambda: _among(space.longitudinal_walkways_m, 3))

    @check("11-202.1", zh="顶部以下 1.6–6 m 的纵向通道", en="Fore-and-aft walkways 1.6–6 m below the deckhead")
    def side_walkways(self) -> Finding:
        only_if(self._tall_tank())
        return at_least(2, lambda: _among(self.item.longitudinal_walkways_m, 6))

    @check("11-202.1", "m", zh="双壳内纵向通道的竖向间距", en="Height between walkways in a double side")
    def walkway_spacing(self) -> Finding:
        only_if(self.item.kind == "double_side")
        return at_most(6.6 if self.item.walkways_integral else 6, lambda: self.item.stringer_spacing_m)

    @check("11-202.1", zh="底边舱的纵向通道", en="Fore-and-aft walkway in a hopper tank", covers=["App4-2", "App4-3"])
    def hopper_walkway(self) -> Finding:
        space = self.item
        only_if(space.kind == "hopper" and space.height_m >= 6)
        deepest = math.inf if self.vessel.ship_type == "bulk_carrier" else 3
        return holds(
            lambda: (space.below_ring_opening_m or 0) >= 1.2 or _among(space.longitudinal_walkways_m, deepest) > 0
        )

    @check("11-202.9", zh="替代或便携装置", en="Alternative or portable means")
    def alternative_means(self) -> Finding:
        space = self.item
        if space.kind == "fore_peak":
            only_if(space.height_m >= 6 and space.stringer_spacing_m >= 6)
            return holds(lambda: space.alternative_means)
        only_if(space.kind in ("tank", "hopper", "topside") and space.height_m < 6)
        return holds(lambda: space.alternative_means or bool(space.longitudinal_walkways_m))

    @check("11-202.1", zh="每舷检查肋骨的直梯数", en="Ladders for inspecting frames, on each side")
    def frame_ladders(self) -> Finding:
        self._only_for_single_skin_holds()
        self.note("每道直梯可检查两根肋骨", "Each ladder reaches two frames")
        return at_least(self.compute("max(3, ceil(0.25 × n / 2))", n=self.item.frames), lambda: self.item.frame_ladders)


class Opening(Access):
    title = Text("出入开口", "Access opening")
    each = "openings"
    item: Manhole

    def _clear(self) -> bool:
        """Whether a standard opening, corners and all, lies inside this one."""
        hole = self.item
        short, long = sorted((hole.width_mm, hole.length_mm))
        radius = min(hole.corner_radius_mm, short / 2)
        for least_short, least_long, standard in CLEAR_OPENINGS[hole.plane]:
            if short >= least_short and long >= least_long:
                # From the centre of this corner's arc to the centre of the standard's.
                beyond = (radius - standard - spare / 2 for spare in (short - least_short, long - least_long))
                if math.hypot(*(max(0, each) for each in beyond)) <= max(0, radius - standard):
                    return True
        return False

    @check("11-105", zh="净开口", en="Clear opening", covers=["11-202.10", "11-202.11", "11-202.12", "G11-105"])
    def size(self) -> Finding:
        hole = self.item
        required = "600 × 600 mm, r ≤ 100 mm" if hole.plane == "horizontal" else "600 × 800 mm, r ≤ 300 mm"
        found = holds(self._clear, required)
        if found.outcome != "fail" or not hole.rescue_shown:
            return found
        if hole.plane == "vertical" and hole.width_mm >= TALL_OPENING[0] and hole.length_mm >= TALL_OPENING[1]:
            return holds(lambda: True, "620 × 850 mm")
        if self.vessel.ship_type != "oil_tanker" or self.vessel.deadweight_t >= 5000:
            return found
        return for_surveyor(
            "载重量小于 5000 t 的油船；验船师须确认较小的开口已获认可",
            "An oil tanker under 5,000 t deadweight; a surveyor must confirm that the smaller opening is approved",
        )

    @check("11-105", "mm", zh="无踏步时的围板或下缘高度", en="Height of a coaming or sill without steps")
    def sill(self) -> Finding:
        limit = 900 if self.item.plane == "horizontal" else 600
        only_if(self.item.sill_mm <= limit or not self.item.steps)
        return at_most(limit, self.item.sill_mm)


class Provision(Access):
    title = Text("出入通道", "Means of access")

    @check("11-102.1", zh="已列出处所、开口和梯子", en="Spaces, openings and ladders are listed")
    def listed(self) -> Finding:
        return holds(lambda: bool(self.given.spaces and self.given.openings and self.given.ladders))

    @check("G11-203", "μm", zh="未镀锌时的总干膜厚度", en="Dry film thickness, if not galvanised", covers=["11-203"])
    def coating(self) -> Finding:
        only_if(not self.given.galvanised)
        return at_least(320, lambda: self.given.coating_um)
