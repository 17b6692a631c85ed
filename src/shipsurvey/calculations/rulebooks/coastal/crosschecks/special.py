"""Pushed barges, semi-submersibles and working draughts against the ship that claims them."""

from shipsurvey.calculations.core import Finding, Subject, at_least, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    TIER_M,
    each,
    highest_deck_m,
    no_longer_than,
    no_more_than,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.crosschecks.draughts import SEA_WATER_T_M3
from shipsurvey.calculations.rulebooks.coastal.crosschecks.sheer import usual_sheer_areas
from shipsurvey.calculations.rulebooks.coastal.dimensions import CombinationDimensions, CombinationInputs, Dimensions
from shipsurvey.calculations.rulebooks.coastal.geometry import AsTypeB
from shipsurvey.calculations.rulebooks.coastal.parts import filled
from shipsurvey.calculations.rulebooks.coastal.shell_inputs import Light, ShellInputs
from shipsurvey.calculations.rulebooks.coastal.special import SubmersionInputs, WorkingInputs
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.text import Text

MOST_RESERVE = 0.3
"""Of the displacement, with only the towers out of the water. The rule asks for 0.05."""
CONVENTION_TO_DOMESTIC = (0.6, 2.5)
"""The two type B freeboards come from different tables, but are of a size."""
HOPPER_TO_LENGTH = (0.15, 0.9)
LOWEST_COAMING_M = 0.3
SCUTTLE_CLEARANCE_M = 1
"""Above the deepest submersion (5.3.1)."""


def hull_volume_m3(ship: Dimensions) -> float:
    """To 85% of the least depth, where C_b is measured."""
    depth = ship.given.least_depth_m if ship.given.has("least_depth_m") else ship.depth_m
    return ship.block_coefficient * ship.length_m * ship.breadth_m * 0.85 * depth


class CombinationAgrees(Subject):
    name = "combination"
    title = Text("组合体的核对", "The combination compared")
    given: CombinationInputs
    ship: Dimensions
    combination: CombinationDimensions

    @crosscheck("2.6.1.2", "m", zh="组合体不短于驳船", en="The combination is no shorter than the barge")
    def length_fits(self) -> Finding:
        lengths = map(self.given.path, ("stem_to_stern_post_m", "waterline_length_m"))
        shorter = min(self.given.stem_to_stern_post_m, self.given.waterline_length_m)
        return consistent(at_least(self.ship.length_m, shorter), *lengths, self.ship.path("length_m"))

    @crosscheck("2.6.2.2", "m³", zh="组合体的排水体积不小于驳船", en="The combination displaces no less than the barge")
    def volume_fits(self) -> Finding:
        found = at_least(hull_volume_m3(self.ship), self.given.volume_m3)
        return consistent(found, self.given.path("volume_m3"), self.ship.path("block_coefficient"))

    @crosscheck("3.2.3.2", zh="组合体舷弧的大小", en="Size of the combination's sheer")
    def sheer_is_usual(self) -> Finding:
        return together(usual_sheer_areas(self.given, self.combination.length_m))


class SubmersionAgrees(Subject):
    name = "submersion"
    title = Text("半潜作业的核对", "Submerged working compared")
    vessel: Vessel
    given: SubmersionInputs
    ship: Dimensions

    def applies(self) -> bool:
        return filled(self.given)

    @crosscheck("5.1.1", zh="半潜作业与船舶种类", en="Submerged working against the kind of ship")
    def kind_agrees(self) -> Finding:
        return probably(
            self.vessel.ship_type == "semi_submersible",
            self.vessel.path("ship_type"),
            self.given.path("draught_m"),
            zh="只有半潜船的检验项目包括下潜时的密性。",
            en="Only a semi-submersible's checklist covers her tightness when submerged.",
        )

    @crosscheck(
        "5.1.1", zh="最大沉深、排水量和储备浮力", en="Draught, displacement and reserve buoyancy when submerged"
    )
    def figures_agree(self) -> Finding:
        aloft = (self.ship.depth_m, round(self.ship.depth_m + highest_deck_m(self.ship.length_m), 1))
        return together(
            each(
                [self.given],
                self._displaces_the_hull,
                self._within_the_dimensions,
                self._usual_reserve,
                self._reserve_grows,
            ),
            usual_sizes([self.given], {"draught_m": aloft, "lowest_scuttle_m": aloft, "tier_height_m": TIER_M}),
        )

    @crosscheck("5.3.1", "m", zh="所列舷窗高于最大沉深", en="The listed scuttles and windows clear the submersion")
    def lights_stay_dry(self) -> Finding:
        return together(each(self.inputs_of("shell", ShellInputs).lights, self._stays_dry))

    def _stays_dry(self, light: Light) -> Finding:
        """Sheer may lift it higher than this."""
        return likely(
            at_least(self.given.draught_m + SCUTTLE_CLEARANCE_M, self.ship.depth_m - light.below_deck_mm / 1000),
            light.path("below_deck_mm"),
            self.given.path("draught_m"),
            zh="按船中的型深，该窗高出最大沉深水线不足 1 m。",
            en="By the depth amidships, this one is less than 1 m above the deepest submersion.",
        )

    def _displaces_the_hull(self, stated: SubmersionInputs) -> Finding:
        """Too small a displacement flatters the ratio of reserve buoyancy."""
        return likely(
            at_least(SEA_WATER_T_M3 * hull_volume_m3(self.ship), stated.displacement_t),
            stated.path("displacement_t"),
            self.ship.path("block_coefficient"),
            zh="甲板没入水中时，仅船体就排开更多的水。",
            en="With the deck under water, the hull alone displaces more.",
        )

    def _within_the_dimensions(self, stated: SubmersionInputs) -> Finding:
        volume = stated.displacement_t / SEA_WATER_T_M3
        return physics.displacement(
            self.ship, volume, stated.draught_m, *map(stated.path, ("displacement_t", "draught_m"))
        )

    def _usual_reserve(self, stated: SubmersionInputs) -> Finding:
        field = "second_reserve_t" if stated.has("second_reserve_t") else "first_reserve_t"
        return physics.usually(
            (0, MOST_RESERVE),
            getattr(stated, field) / stated.displacement_t,
            *map(stated.path, (field, "displacement_t")),
            what=Text("储备浮力与排水量之比", "The reserve buoyancy over the displacement"),
        )

    def _reserve_grows(self, stated: SubmersionInputs) -> Finding:
        return no_more_than(
            stated.second_reserve_t,
            stated,
            "first_reserve_t",
            stated.path("second_reserve_t"),
            zh="第 2 层甲板以下的储备浮力包含第 1 层以下的。",
            en="The reserve to the second deck includes that to the first.",
        )


class WorkingAgrees(Subject):
    name = "working"
    title = Text("作业吃水的核对", "The working draught compared")
    vessel: Vessel
    given: WorkingInputs
    ship: Dimensions
    as_type_b: AsTypeB

    @crosscheck("6.2.1", zh="公约干舷与本篇的 B 型干舷", en="The Convention's freeboard against this Part's for type B")
    def convention_agrees(self) -> Finding:
        ratio = self.given.convention_freeboard_mm / self.as_type_b.corrected.floored_mm
        what = Text("两种干舷之比", "The ratio of the two freeboards")
        return physics.usually(CONVENTION_TO_DOMESTIC, ratio, self.given.path("convention_freeboard_mm"), what=what)

    @crosscheck("6.3.2", zh="泥舱和溢流装置的尺寸", en="Sizes of the hopper and its overflows")
    def hopper_agrees(self) -> Finding:
        return together(
            each([self.given], self._usual_hopper, self._coaming_spans_the_hopper, self._ports_fit, self._has_a_pump)
        )

    def _usual_hopper(self, stated: WorkingInputs) -> Finding:
        share, paths = (
            stated.hopper_length_m / self.ship.length_m,
            (stated.path("hopper_length_m"), self.ship.path("length_m")),
        )
        usual = physics.usually(
            HOPPER_TO_LENGTH, share, *paths, what=Text("泥舱占船长的比例", "The hopper's share of L")
        )
        return together([usual, no_longer_than(self.ship, stated, "hopper_length_m")])

    def _coaming_spans_the_hopper(self, stated: WorkingInputs) -> Finding:
        length = stated.hopper_length_m if stated.has("hopper_length_m") else HOPPER_TO_LENGTH[0] * self.ship.length_m
        return likely(
            at_least(LOWEST_COAMING_M * length, stated.coaming_area_m2),
            stated.path("coaming_area_m2"),
            zh="沿泥舱全长的围板，面积不会这么小。",
            en="A coaming along the whole hopper has a greater area.",
        )

    def _ports_fit(self, stated: WorkingInputs) -> Finding:
        only_if(stated.overflow == "ports")
        return no_more_than(
            stated.coaming_area_m2,
            stated,
            "overflow_area_m2",
            stated.path("coaming_area_m2"),
            zh="溢流口比围板还大。",
            en="The overflow ports are larger than the coaming.",
        )

    def _has_a_pump(self, stated: WorkingInputs) -> Finding:
        only_if(self.vessel.ship_type == "hopper_dredger")
        return probably(
            stated.pump_m3_s,
            stated.path("pump_m3_s"),
            self.vessel.path("ship_type"),
            zh="除抓斗式以外，挖泥船都有泥泵。",
            en="Every hopper dredger but a grab dredger has a pump.",
        )
