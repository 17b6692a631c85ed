"""Openings in the side against the deck from which they are measured, and the spaces that they claim."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, between, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal import shell_inputs as inputs
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    Usual,
    each,
    highest_deck_m,
    no_broader_than,
    no_more_than,
    rows_of,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.crosschecks.places import SUPERSTRUCTURES
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, probably
from shipsurvey.text import Text

DISCHARGE: Usual = {"diameter_mm": (20, 1000), "wall_mm": (0, 30), "shell_wall_mm": (0, 30)}
LIGHT: Usual = {"area_m2": (0.02, 10)}
"""The least is a scuttle of 160 mm."""
DECK_ROUNDING_M = 0.1
"""For camber, plating, and a pipe that is measured to its centre in one place and its edge in another."""
MOST_SHEER = 0.04
"""Of L, where the ordinates are not given: a little over the standard sheer of a small ship."""
LOWEST_TIER_MM = 1800
"""The least standard height of a superstructure."""


class ShellAgrees(Subject):
    name = "shell"
    title = Text("舷侧开口的核对", "Openings in the side compared")
    vessel: Vessel
    given: inputs.ShellInputs
    ship: Dimensions
    decks: Decks

    @property
    def _heights(self) -> tuple[float, float]:
        """Above the baseline, within which anything on board usually is."""
        return 0, round(self.ship.depth_m + highest_deck_m(self.ship.length_m), 1)

    @crosscheck("2.2.11.1", zh="有船员的船舶列出了排水孔", en="A manned ship lists discharges")
    def discharges_listed(self) -> Finding:
        only_if(not self.vessel.unmanned)
        return probably(
            self.given.discharges,
            self.given.path("discharges"),
            zh="有船员的船舶几乎都有排水孔；未列出的不会被校核。",
            en="Nearly every manned ship has some, and what is not listed is not checked.",
        )

    @crosscheck(
        "2.2.13", zh="有舱室的上层建筑列出了舷窗", en="A superstructure with quarters has its side scuttles listed"
    )
    def lights_listed(self) -> Finding:
        only_if(not self.vessel.unmanned)
        lived_in = self.decks.quarters
        only_if(lived_in or self.vessel.category == "passenger")
        return probably(
            self.given.lights,
            self.given.path("lights"),
            SUPERSTRUCTURES if lived_in else self.vessel.path("category"),
            zh="这样的船通常有舷窗或窗；未列出的不会被校核。",
            en="Such a ship usually has side scuttles or windows, and what is not listed is not checked.",
        )

    @crosscheck("2.2.11", zh="排水孔的位置和尺寸", en="Places and sizes of the discharges")
    def discharges_agree(self) -> Finding:
        rows = self.given.discharges
        return together(
            each(rows, self._outlet_meets_the_deck, self._source_exists, self._has_a_bore),
            usual_sizes(rows, {**DISCHARGE, "inboard_end_m": self._heights}),
        )

    def _outlet_meets_the_deck(self, row: inputs.Discharge) -> Finding:
        """The two heights add up to that of the deck, which the sheer leaves a little uncertain."""
        ordinates = self.decks.given.has("sheer_ordinates_mm")
        sheer = max(self.decks.sheer_mm) / 1000 if ordinates else MOST_SHEER * self.ship.length_m
        lowest, highest = self.decks.lowest_m - DECK_ROUNDING_M, self.ship.freeboard_depth_m + sheer + DECK_ROUNDING_M
        found = between(lowest, highest, row.outlet_m + row.below_deck_mm / 1000)
        return (consistent if ordinates else likely)(
            found,
            row.path("outlet_m"),
            row.path("below_deck_mm"),
            self.ship.path("depth_m"),
            zh="这两个高度之和不是干舷甲板的高度。",
            en="The two heights do not add up to that of the freeboard deck.",
        )

    def _source_exists(self, row: inputs.Discharge) -> Finding:
        if row.source == "machinery":
            return certainly(
                not self.vessel.unmanned,
                row.path("source"),
                self.vessel.path("unmanned"),
                zh="不配备船员的船舶没有有人机舱。",
                en="An unmanned ship has no manned engine room.",
            )
        only_if(row.source == "open")
        return likely(
            at_least(self.decks.lowest_m - DECK_ROUNDING_M, row.inboard_end_m),
            row.path("source"),
            row.path("inboard_end_m"),
            zh="船内端在干舷甲板以下，那里通常是封闭处所。",
            en="The inboard end is below the freeboard deck, where spaces are usually enclosed.",
        )

    def _has_a_bore(self, row: inputs.Discharge) -> Finding:
        return no_more_than(
            row.diameter_mm / 2,
            row,
            "wall_mm",
            row.path("diameter_mm"),
            zh="壁厚大于管子的半径。",
            en="The wall is thicker than the pipe's radius.",
        )

    @crosscheck("2.2.13", zh="舷窗和窗的处所与高度", en="Spaces of the side scuttles and windows against their heights")
    def lights_agree(self) -> Finding:
        rows = self.given.lights
        return together(
            each(rows, self._on_its_side_of_the_deck, self._in_its_tier, self._clear_of_the_quarters),
            usual_sizes(rows, LIGHT),
        )

    def _on_its_side_of_the_deck(self, row: inputs.Light) -> Finding:
        depth = row.below_deck_mm
        return certainly(
            depth >= 0 if row.space == "below_deck" else depth <= 0,
            row.path("space"),
            row.path("below_deck_mm"),
            zh="一项说它在干舷甲板以下，另一项说在以上。",
            en="One puts it below the freeboard deck, and the other above.",
        )

    def _in_its_tier(self, row: inputs.Light) -> Finding:
        sill, paths = -row.below_deck_mm, (row.path("space"), row.path("below_deck_mm"))
        only_if(sill >= 0)
        if row.space == "superstructure":
            return likely(
                at_most(1000 * self.decks.tallest_m, sill),
                *paths,
                SUPERSTRUCTURES,
                zh="窗槛比所列的上层建筑都高。",
                en="The sill is above every listed superstructure.",
            )
        only_if(row.space == "second_tier")
        return likely(
            at_least(LOWEST_TIER_MM, sill),
            *paths,
            zh="这个高度通常在第一层，封闭上层建筑的第一层不得设窗。",
            en="This height is usually in the first tier, where an enclosed superstructure may have no windows.",
        )

    def _clear_of_the_quarters(self, row: inputs.Light) -> Finding:
        """It may be in a deckhouse beside them. That is asked only if it would fail in a superstructure."""
        only_if(row.space not in ("below_deck", "superstructure") and self.decks.quarters)
        only_if(not (row.is_scuttle() and row.deadlight))
        if not row.has("below_deck_mm"):
            return probably(
                any(other.space == "superstructure" for other in self.given.lights),
                row.path("space"),
                SUPERSTRUCTURES,
                zh="未填窗槛高度，也未列出封闭上层建筑的舷窗：须确认它不在其第一层（2.2.13.4、2.2.13.7）。",
                en="Its height is not given, and no light is listed for the enclosed superstructure. "
                "Confirm that it is not in the first tier of that (2.2.13.4, 2.2.13.7).",
            )
        tallest = max(self.decks.quarters, key=lambda part: part.height_m)
        return likely(
            at_least(1000 * tallest.height_m, -row.below_deck_mm),
            *map(row.path, ("space", "below_deck_mm")),
            tallest.path("height_m"),
            zh="它与封闭上层建筑的第一层同高，那里只可设带窗盖的舷窗（2.2.13.4、2.2.13.7）：须确认它在别处。",
            en="It is level with the first tier of an enclosed superstructure, which may have only side scuttles "
            "with deadlights (2.2.13.4, 2.2.13.7). Confirm that it is elsewhere.",
        )

    @crosscheck("2.2.10.2", zh="舷门和垃圾滑道的位置", en="Places of the side ports and chutes")
    def ports_agree(self) -> Finding:
        chutes = rows_of(lambda: self.given.chutes)
        return together(
            each(rows_of(lambda: self.given.ports), self._below_the_deck),
            each(chutes, lambda row: no_broader_than(self.ship, row, "off_centre_m", share=0.5)),
            usual_sizes(chutes, {"inboard_end_m": self._heights}),
        )

    def _below_the_deck(self, row: inputs.SidePort) -> Finding:
        return likely(
            at_least(0, row.below_deck_mm),
            row.path("below_deck_mm"),
            zh="此表只列干舷甲板以下的舷门，正负号可能填反。",
            en="This list is for ports below the freeboard deck, so the sign may be wrong.",
        )
