"""Freeboard, guards, wells and gangways against the hull and each other."""

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.core.formula import evaluate, settled
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, not_denied, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import (
    CARGO,
    DECK_LINE_M,
    SHIP_TYPE,
    TIER_M,
    TIERS,
    Facts,
)
from shipsurvey.calculations.rulebooks.equipment.deck.freeing_ports import STANDARD_SHEER_MM
from shipsurvey.calculations.rulebooks.equipment.deck.inputs import DeckInputs, Drained, Rail, Well
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths, probably
from shipsurvey.text import Text

ENCLOSED = 0.9
"""The least share of the open deck that the wells take up, on a ship that has only bulwarks there."""
LONGEST_WELL = 0.7
"""Of L_f. The rule counts no more of a well's length."""
MOST_OPEN = 0.5
"""The share of a bulwark beyond which its ports would leave it no bulwark. The rule asks for 0.33 at most."""
SHEER = (0.9, 3)
"""Of the standard sheer: the least that may be entered for it, and the most that a ship's own usually is."""
BAR_MM = 60
"""The stoutest course of a guard rail."""


class DeckFacts(Facts):
    name = "deck"
    title = Text("甲板防护的资料核对", "Crosschecks of the deck's guards and ports")
    given: DeckInputs

    @crosscheck("4-101", zh="舷墙、栏杆和通道的数值", en="Figures of the bulwarks, rails and gangways")
    def proportions(self) -> Finding:
        return together(self.within_limits, lambda: for_each(self.given.rails, _courses_reach_the_top))

    @crosscheck("G4-501", "mm", zh="夏季干舷与型深、吃水", en="Summer freeboard against depth and draught")
    def one_freeboard(self) -> Finding:
        freeboard = self.given.summer_freeboard_mm
        same = equal(settled(1000 * self.side_m), freeboard, within=1000 * DECK_LINE_M)
        inputs = (self.given.path("summer_freeboard_mm"), *self.side_inputs)
        if settled(self.side_m - freeboard / 1000) >= TIER_M:
            only_if(self.vessel.has("depth_m"))
            return likely(
                same,
                *inputs,
                zh="只有干舷甲板低于量取型深的甲板时，才会如此。",
                en="This can be so only if the freeboard deck is a lower one than that to which D is measured.",
            )
        return consistent(
            same,
            *inputs,
            zh="干舷应为型深减夏季载重线吃水，而非设计吃水。",
            en="The freeboard is the depth less the summer draught, not the design draught.",
        )

    @crosscheck("4-101", zh="各层甲板的防护已列出", en="Each deck's guards are listed")
    def guards_listed(self) -> Finding:
        return together(self._main_deck_guarded, self._superstructure_guarded)

    @crosscheck("4-201.1", zh="阱与舷墙", en="Wells against the bulwarks")
    def wells_listed(self) -> Finding:
        return together(
            self._bulwarks_drained, self._wells_span_the_deck, lambda: for_each(self.given.wells, self._on_open_deck)
        )

    @crosscheck("4-202", zh="各阱的尺度", en="Dimensions of the wells")
    def well_figures(self) -> Finding:
        return together(
            lambda: for_each(self.given.wells, self._as_high_as_its_bulwark, self._rails, _flow, _trunk_declared),
            lambda: for_each(self.given.wells, self._sheer, _ports_in_the_bulwark),
            lambda: for_each(self.given.open_superstructures, self._sheer, _ports_in_the_bulwark),
        )

    @crosscheck("G4-501", zh="至首部的通道已列出", en="A way to the bow is listed")
    def way_to_the_bow(self) -> Finding:
        only_if(self.vessel.ship_type in CARGO)
        return probably(
            any(way.route == "bow" for way in self.given.gangways),
            self.given.path("gangways"),
            SHIP_TYPE,
            zh="船员须经露天甲板到达首部，而未列出这条通道。",
            en="The crew must cross the open deck to reach the bow, and no such way is listed.",
        )

    @property
    def _open_length_m(self) -> float:
        """Of the freeboard deck, clear of the lowest tier of each stack."""
        return 0 if self.has_shelter_deck else self.vessel.length_m - sum(stack[0].length_m for stack in self.stacks)

    def _guards(self, deck: str) -> bool:
        return any(guard.deck == deck for guard in (*self.given.bulwarks, *self.given.rails))

    def _main_deck_guarded(self) -> Finding:
        return probably(
            self._guards("freeboard") or ((self.given.bulwarks or self.given.rails) and self._open_length_m <= 0),
            *paths(self.given, "bulwarks", "rails"),
            zh="露天的干舷甲板上未列出舷墙或栏杆。",
            en="Neither bulwarks nor rails are listed for the open freeboard deck.",
        )

    def _superstructure_guarded(self) -> Finding:
        only_if(any(tier.height_m >= TIER_M for tier in self.superstructures))
        return probably(
            self._guards("superstructure"),
            *paths(self.given, "bulwarks", "rails"),
            TIERS,
            zh="上层建筑甲板上未列出舷墙或栏杆。",
            en="Neither bulwarks nor rails are listed for the superstructure's deck.",
        )

    def _bulwarks_drained(self) -> Finding:
        only_if(any(bulwark.deck == "freeboard" for bulwark in self.given.bulwarks))
        return probably(
            any(well.deck == "freeboard" for well in self.given.wells) or self.given.open_superstructures,
            *paths(self.given, "wells", "bulwarks"),
            zh="干舷甲板上的舷墙通常形成阱，其排水舷口未予校核。",
            en="Bulwarks on the freeboard deck usually form a well, whose freeing ports have not been checked.",
        )

    def _wells_span_the_deck(self) -> Finding:
        wells: list[Drained] = [well for well in self.given.wells if well.deck == "freeboard"]
        only_if(wells and not any(rail.deck == "freeboard" for rail in self.given.rails))
        only_if(max(well.length_m for well in wells) < settled(LONGEST_WELL * self.vessel.freeboard_length_m))
        wells += self.given.open_superstructures
        return likely(
            at_least(ENCLOSED * self._open_length_m, sum(well.length_m for well in wells)),
            *(well.path("length_m") for well in wells),
            self.vessel.path("length_m"),
            zh="干舷甲板上只有舷墙，而各阱短于露天甲板。",
            en="The freeboard deck has only bulwarks, yet its wells are shorter than the open deck.",
        )

    def _on_open_deck(self, well: Well) -> Finding:
        only_if(well.deck == "freeboard")
        covered = [stack[0] for stack in self.stacks if self.is_superstructure(stack[0])]
        return likely(
            at_most(physics.OVERHANG * self.vessel.length_m, well.length_m + sum(tier.length_m for tier in covered)),
            *(each.path("length_m") for each in (well, *covered, self.vessel)),
            zh="阱与上层建筑的长度之和超过了船长。",
            en="The well and the superstructures together are longer than the ship.",
        )

    def _as_high_as_its_bulwark(self, well: Well) -> Finding:
        bulwarks = [bulwark for bulwark in self.given.bulwarks if bulwark.deck == well.deck]
        if not bulwarks:
            return probably(
                False,
                well.path("deck"),
                self.given.path("bulwarks"),
                zh="该阱所在的甲板上未列出舷墙。",
                en="No bulwark is listed on this well's deck.",
            )
        lowest = min(bulwarks, key=lambda bulwark: bulwark.height_mm)
        return consistent(
            at_least(lowest.height_mm / 1000 - DECK_LINE_M, well.height_m),
            well.path("height_m"),
            lowest.path("height_mm"),
            zh="舷墙的平均高度低于该甲板上最低的舷墙。",
            en="The well's mean height is less than that of the lowest bulwark on its deck.",
        )

    def _rails(self, well: Well) -> Finding:
        only_if(well.rails_over_half)
        return certainly(
            any(rail.deck == well.deck for rail in self.given.rails),
            well.path("rails_over_half"),
            self.given.path("rails"),
            zh="该甲板上未列出栏杆。",
            en="No rails are listed on that deck.",
        )

    def _sheer(self, well: Drained) -> Finding:
        standard = evaluate(STANDARD_SHEER_MM, {"L_f": self.vessel.freeboard_length_m})
        least, most = (settled(share * standard) for share in SHEER)
        return probably(
            well.sheer_mm <= most and not (well.has("standard_sheer_mm") and well.standard_sheer_mm < least),
            *paths(well, "sheer_mm", "standard_sheer_mm"),
            self.vessel.path("freeboard_length_m"),
            zh=f"这一船长的标准舷弧平均值约为 {standard:.0f} mm。",
            en=f"The mean standard sheer for this length is about {standard:.0f} mm.",
        )


def _courses_reach_the_top(rail: Rail) -> Finding:
    return likely(
        at_most(rail.lowest_gap_mm + (rail.courses - 1) * rail.gap_mm + rail.courses * BAR_MM, rail.height_mm),
        *paths(rail, "height_mm", "courses", "lowest_gap_mm", "gap_mm"),
        zh="按所填的横档数和间距，达不到栏杆的高度。",
        en="So many courses, so far apart, do not reach the rail's height.",
    )


def _trunk_declared(well: Well) -> Finding:
    return not_denied(well, "beside_trunk", "trunk")


def _flow(well: Well) -> Finding:
    return consistent(
        at_most(well.length_m * well.height_m, well.trunk.flow_area_m2),
        well.trunk.path("flow_area_m2"),
        *paths(well, "length_m", "height_m"),
        zh="过水面积大于整个阱的纵剖面积。",
        en="More is open across the deck than the whole length and height of the well.",
    )


def _ports_in_the_bulwark(well: Drained) -> Finding:
    return likely(
        at_most(MOST_OPEN * well.length_m * well.height_m, well.port_area_m2),
        *paths(well, "port_area_m2", "length_m", "height_m"),
        zh="排水舷口占去了舷墙的一半以上。",
        en="The ports take up more than half of the bulwark.",
    )
