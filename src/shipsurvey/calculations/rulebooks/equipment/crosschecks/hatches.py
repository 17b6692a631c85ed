"""Hatches against the decks that the ship has, against each other, and against her holds."""

from shipsurvey.calculations.core import Finding, between, crosscheck, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, not_lavish, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import (
    DRY_CARGO,
    FORWARD_QUARTER,
    SHIP_TYPE,
    TIER_M,
    TIERS,
    Facts,
)
from shipsurvey.calculations.rulebooks.equipment.hatches import coamings
from shipsurvey.calculations.rulebooks.equipment.hatches.cover_inputs import Cover
from shipsurvey.calculations.rulebooks.equipment.hatches.inputs import Coaming, HatchInputs, OpenHold
from shipsurvey.calculations.rulebooks.equipment.linings import LiningInputs
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck_inputs import ForedeckInputs
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths, probably
from shipsurvey.text import Text

ENGINE_ROOM = 0.1
"""Of L_f, from aft. Of powered ships, only container ships have holds abaft it."""


class HatchFacts(Facts):
    name = "hatches"
    title = Text("舱口的资料核对", "Crosschecks of the hatches")
    given: HatchInputs

    @crosscheck("2-101", zh="舱口的各项数值", en="Figures of the hatches")
    def proportions(self) -> Finding:
        return together(self.within_limits, self._coaming_moduli)

    @crosscheck("2-101", zh="货舱口已列出", en="Cargo hatches are listed")
    def covers_listed(self) -> Finding:
        hatches = self.given
        only_if(self.vessel.ship_type in DRY_CARGO or hatches.coamings)
        return probably(
            hatches.covers or hatches.open_holds or hatches.tarpaulins,
            *paths(hatches, "covers", "coamings"),
            SHIP_TYPE,
            zh="干货船或设有舱口围板的船应有舱口盖。",
            en="A dry cargo ship, or one with hatch coamings, has covers.",
        )

    @crosscheck("2-602.1", zh="各部位的围板已列出", en="Each part of the coamings is listed")
    def coamings_listed(self) -> Finding:
        only_if(self.given.coamings)
        sides = {coaming.side for coaming in self.given.coamings}
        # Behind a forecastle all the fronts take one load, so one row may stand for them.
        return probably(
            "side" in sides and ("foremost" in sides or (self.vessel.forecastle and "forward" in sides)),
            *(coaming.path("side") for coaming in self.given.coamings),
            self.vessel.path("forecastle"),
            zh="应列出舷侧和前端的围板；无首楼时，第 1 货舱前端围板的载荷最大。",
            en="List the sides and the fronts. Without a forecastle, the front of No. 1 hatch takes the greatest load.",
        )

    @crosscheck("2-101", zh="小舱口已列出", en="Small hatches are listed")
    def small_hatches_listed(self) -> Finding:
        only_if(self.given.covers or self.inputs_of("foredeck", ForedeckInputs).hatches)
        return probably(
            self.given.small_hatches,
            *paths(self.given, "small_hatches", "covers"),
            zh="货舱和首部舱室通常经小舱口出入，其围板未予校核。",
            en="Holds and the fore end are usually entered by small hatches, whose coamings have not been checked.",
        )

    @crosscheck("2-1001", zh="门已列出", en="Doorways are listed")
    def doorways_listed(self) -> Finding:
        only_if(self.anchoring.tiers)
        return probably(
            self.given.doorways,
            self.given.path("doorways"),
            TIERS,
            zh="有上层建筑或甲板室的船，通常有通往下层的门。",
            en="A ship with superstructures or deckhouses usually has doors that lead below.",
        )

    @crosscheck("2-107", zh="舱口盖的纵向位置", en="Places of the covers along the ship")
    def cover_places(self) -> Finding:
        return together(self._first_hatch, lambda: for_each(self.given.covers, self._on_the_hull, self._in_order))

    @crosscheck("2-102", zh="位置 I、II 与本船的甲板", en="Positions against the ship's decks")
    def positions(self) -> Finding:
        hatches = self.given
        return together(
            lambda: for_each(hatches.covers, self._on_a_superstructure),
            lambda: for_each(hatches.coamings, self._beside_its_cover, self._high_deck),
            lambda: for_each(hatches.covers, self._high_deck),
            lambda: for_each(hatches.small_hatches, self.on_a_raised_deck),
            lambda: for_each(hatches.doorways, self.on_a_raised_deck),
            lambda: self.some_beside_the_hatches(hatches.small_hatches),
            lambda: self.some_beside_the_hatches(hatches.doorways),
        )

    @crosscheck("G2-202.4", zh="自航与航速", en="Self-propulsion against the speed")
    def open_hold_propulsion(self) -> Finding:
        return for_each(self.given.open_holds, self._propelled)

    def _coaming_moduli(self) -> Finding:
        return for_each(
            self.rows(coamings.Coaming),
            lambda row: not_lavish(row.stiffener, row.item.path("stiffener_modulus_cm3")),
            lambda row: not_lavish(row.stay_modulus, row.item.stay.path("modulus_cm3")),
        )

    def _on_the_hull(self, cover: Cover) -> Finding:
        half, length = cover.length_m / 2, self.vessel.freeboard_length_m
        aft = ENGINE_ROOM * length if self.vessel.speed_kn and self.vessel.ship_type != "container" else 0
        return likely(
            between(max(half, aft), length - half, cover.x_m),
            *paths(cover, "x_m", "length_m"),
            self.vessel.path("freeboard_length_m"),
            zh="舱口盖伸出了干舷船长的端点，或位于机舱通常所在之处。",
            en="The cover reaches past an end of the freeboard length, or lies where the engine room usually is.",
        )

    def _in_order(self, cover: Cover) -> Finding:
        first = [other for other in self.given.covers if other.foremost]
        only_if(first and not cover.foremost)
        return certainly(
            all(cover.x_m <= other.x_m for other in first),
            *(path for each in (cover, *first) for path in paths(each, "x_m", "foremost")),
            zh="另有舱口盖位于第 1 号舱口之前。x 应自尾端量起。",
            en="Another cover lies forward of No. 1 hatch. x runs from the aft end.",
        )

    def _first_hatch(self) -> Finding:
        only_if(self.given.covers and self.vessel.ship_type in DRY_CARGO)
        first = max(self.given.covers, key=lambda cover: cover.x_m)
        return probably(
            first.foremost and first.x_m >= self.vessel.freeboard_length_m / 2,
            *paths(first, "x_m", "foremost"),
            zh="第 1 号舱口的载荷最大，应予列出；它通常位于船中之前。",
            en="No. 1 hatch takes the greatest loads and should be listed. It usually lies forward of amidships.",
        )

    def _on_a_superstructure(self, cover: Cover) -> Finding:
        """Few ships have a hatch on a bridge amidships, so the deck must reach it from an end."""
        only_if(cover.position == "II" and not self.has_shelter_deck)
        length = self.vessel.freeboard_length_m
        reach = min(cover.x_m, length - cover.x_m) + cover.length_m / 2
        height = sum(tier.height_m for tier in self.superstructures if tier.length_m >= reach)
        return probably(
            height >= (2 if cover.x_m > FORWARD_QUARTER * length else 1) * TIER_M,
            *paths(cover, "position", "x_m"),
            TIERS,
            zh="所列的上层建筑中，没有能使该舱口处于位置 II 的。",
            en="No superstructure that is listed is long and high enough to put this hatch in position II.",
        )

    def _beside_its_cover(self, coaming: Coaming) -> Finding:
        covers = [cover for cover in self.given.covers if coaming.side != "foremost" or cover.foremost]
        if not covers:
            return self.on_a_raised_deck(coaming)
        return probably(
            any(cover.position == coaming.position for cover in covers),
            *(each.path("position") for each in (coaming, *covers)),
            zh="围板与其舱口盖应处于同一位置。",
            en="A coaming is in the same position as its cover.",
        )

    def _high_deck(self, hatch: Cover | Coaming) -> Finding:
        only_if(hatch.high_deck)
        return probably(
            hatch.position == "II" and self.upper_deck_m + self.superstructure_m >= 2 * TIER_M,
            *paths(hatch, "high_deck", "position"),
            *self.side_inputs,
            zh="本船的干舷或该舱口的位置，与如此高的甲板不符。",
            en="The ship's freeboard, or the hatch's position, does not bear out so high a deck.",
        )

    def _propelled(self, hold: OpenHold) -> Finding:
        return certainly(
            self.vessel.speed_kn or not hold.self_propelled,
            hold.path("self_propelled"),
            self.vessel.path("speed_kn"),
            zh="自航船应有航速。",
            en="A self-propelled ship has a speed.",
        )


class LiningFacts(Facts):
    name = "linings"
    title = Text("货舱铺板的资料核对", "Crosschecks of the linings")
    given: LiningInputs

    @crosscheck("6-101", zh="铺板和水泥的数值", en="Figures of the ceiling and cement")
    def proportions(self) -> Finding:
        return self.within_limits()

    @crosscheck("6-101", zh="货舱已列出", en="Holds are listed")
    def holds_listed(self) -> Finding:
        only_if(self.vessel.ship_type in DRY_CARGO)
        return probably(
            self.given.holds,
            self.given.path("holds"),
            SHIP_TYPE,
            zh="干货船应有货舱。",
            en="A dry cargo ship has holds.",
        )

    @crosscheck("6-201", zh="杂货舱与船舶类型", en="General cargo against the type of ship")
    def general_cargo(self) -> Finding:
        only_if(self.vessel.ship_type == "general_cargo" and self.given.holds)
        return probably(
            any(hold.general_cargo for hold in self.given.holds),
            *(hold.path("general_cargo") for hold in self.given.holds),
            SHIP_TYPE,
            zh="一般干货船没有装杂货的货舱，故未校核护舷木条。",
            en="No hold of this general cargo ship carries general cargo, so no sparring has been checked.",
        )
