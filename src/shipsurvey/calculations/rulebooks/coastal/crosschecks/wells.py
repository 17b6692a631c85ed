"""The wells and their freeing ports against the decks and the bulwarks."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, below, consistent, crosscheck, likely
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    ROUNDING_MM,
    Usual,
    each,
    no_broader_than,
    no_longer_than,
    no_more_than,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.crosschecks.places import SUPERSTRUCTURES
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import LENGTH_ROUNDING_M, Dimensions
from shipsurvey.calculations.rulebooks.coastal.drainage import Drainage, DrainageInputs, WellInputs
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import Superstructure
from shipsurvey.calculations.rulebooks.coastal.protection import GuardInputs, ProtectionInputs
from shipsurvey.calculations.rulebooks.coastal.vessel import TANKERS, Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, probably
from shipsurvey.text import Text

WELL: Usual = {"bulwark_height_m": (0.3, 4)}
"""The least is a tanker's gutter bar (2.3.1.1(7))."""
MOST_OPEN = 0.5
"""The share of a bulwark that freeing ports may take. The rules never ask more than a third."""
LEAST_IN_WELLS = 0.9
"""Of the exposed deck, on a ship with bulwarks all round. They run past deckhouses, so only gaps take the rest."""
LONGEST_COUNTED = 0.7
"""Of L. The basic area of the ports grows no further (2.3.1.1(2))."""
LEAST_WEATHER_DECK = 0.8
"""Of the exposed deck. Deckhouses may take the rest."""
USUAL_OVERHANG = 0.1
"""Of L: how far an open deck and its bulwarks usually reach beyond the perpendiculars."""


class WellsAgree(Subject):
    name = "drainage"
    title = Text("排水设备的核对", "Freeing arrangements compared")
    vessel: Vessel
    given: DrainageInputs
    ship: Dimensions
    decks: Decks
    drainage: Drainage

    @property
    def _guards(self) -> list[GuardInputs]:
        return self.inputs_of("protection", ProtectionInputs).guards

    @property
    def _decked_over(self) -> list[Superstructure]:
        """A well on a raised quarterdeck counts as one on the freeboard deck."""
        return [row for row in self.decks.given.superstructures if row.kind != "raised_quarterdeck"]

    @property
    def _freeboard_wells_m(self) -> float:
        return sum(well.length_m for well in self.given.wells if well.deck == "freeboard")

    @crosscheck("2.3.1.1", zh="阱的位置和尺寸", en="Places and sizes of the wells")
    def wells_fit(self) -> Finding:
        wells = self.given.wells
        return together(
            usual_sizes(wells, WELL),
            each(wells, self._ports_fit, self._flow_fits, self._deck_is_long_enough, self._deck_is_high_enough),
            each(wells, self._deck_is_open),
            each(
                wells,
                lambda well: no_longer_than(self.ship, well, "length_m"),
                lambda well: no_broader_than(self.ship, well, "obstruction_breadth_m"),
                lambda well: no_broader_than(self.ship, well, "opening_breadth_m"),
            ),
        )

    def _ports_fit(self, well: WellInputs) -> Finding:
        share = well.area_m2 / (well.length_m * well.bulwark_height_m)
        paths = list(map(well.path, ("area_m2", "length_m", "bulwark_height_m")))
        if settled(share) > 1:
            return certainly(
                False, *paths, zh="排水舷口比舷墙还大。", en="The freeing ports are larger than the bulwark."
            )
        return physics.usually(
            (0, MOST_OPEN), share, *paths, what=Text("排水舷口占舷墙的比例", "The ports' share of the bulwark")
        )

    def _flow_fits(self, well: WellInputs) -> Finding:
        return no_more_than(
            well.length_m * well.bulwark_height_m,
            well,
            "flow_area_m2",
            *map(well.path, ("length_m", "bulwark_height_m")),
            zh="自由流通面积比阱的纵剖面还大。",
            en="The flow area is larger than the well's whole side.",
        )

    def _deck_is_long_enough(self, well: WellInputs) -> Finding:
        """A well on a superstructure deck needs half the area."""
        only_if(well.deck == "superstructure")
        covered = sum(row.length_m for row in self._decked_over)
        overhang = (physics.OVERHANG - 1) * self.ship.length_m if covered else 0
        return no_more_than(
            covered + overhang,
            well,
            "length_m",
            well.path("deck"),
            SUPERSTRUCTURES,
            zh="上层建筑甲板容纳不下这个阱。",
            en="The superstructure decks have no room for this well.",
        )

    def _deck_is_open(self, well: WellInputs) -> Finding:
        """A well may run beside a superstructure that is set in, or through one that is open."""
        only_if(well.deck == "freeboard")
        covered = sum(row.length_m for row in self._decked_over if row.enclosed and not row.breadth_m)
        only_if(covered)
        return no_more_than(
            physics.OVERHANG * self.ship.length_m - covered,
            well,
            "length_m",
            well.path("deck"),
            SUPERSTRUCTURES,
            zh="上层建筑以外的干舷甲板容纳不下这个阱。",
            en="The superstructures leave no room for this well on the freeboard deck.",
        )

    def _deck_is_high_enough(self, well: WellInputs) -> Finding:
        only_if(well.deck_height_m)
        return likely(
            at_most(self.decks.tallest_m, well.deck_height_m),
            well.path("deck_height_m"),
            SUPERSTRUCTURES,
            zh="阱甲板比所列的上层建筑都高。",
            en="The well's deck is above every listed superstructure.",
        )

    @crosscheck("2.3.1.1", zh="阱与所列的舷墙", en="The wells against the listed bulwarks")
    def bulwarks_agree(self) -> Finding:
        """A tanker's wells may be formed by gutter bars, which guard nobody."""
        only_if(self.given.wells and self._guards and self.vessel.ship_type not in TANKERS)
        bulwarks = [guard for guard in self._guards if guard.kind == "bulwark"]
        if not bulwarks:
            return probably(
                False,
                self.given.path("wells"),
                "protection.guards",
                zh="有阱，却未列出形成它的舷墙。",
                en="There are wells, but no bulwark is listed to form them.",
            )
        lowest = min(bulwarks, key=lambda guard: guard.height_mm)

        def as_high(well: WellInputs) -> Finding:
            return likely(
                at_least(lowest.height_mm - ROUNDING_MM, 1000 * well.bulwark_height_m),
                well.path("bulwark_height_m"),
                lowest.path("height_mm"),
                zh="阱的舷墙比所列的舷墙都低。",
                en="The well's bulwark is lower than any that is listed.",
            )

        return together(each(self.given.wells, as_high))

    @crosscheck("2.3.1.1", "m", zh="阱的总长与露天甲板", en="Length of the wells against the exposed deck")
    def wells_span_the_deck(self) -> Finding:
        """Where there are rails too, the particulars do not say how much of the deck they take."""
        only_if(self.given.wells and {guard.kind for guard in self._guards if not guard.upper_deck} == {"bulwark"})
        least = min(LEAST_IN_WELLS * self.decks.exposed_length_m, LONGEST_COUNTED * self.ship.length_m)
        return likely(
            at_least(least, self._freeboard_wells_m),
            self.given.path("wells"),
            "protection.guards",
            zh="四周都是舷墙，露天干舷甲板却有相当一段不在所列的阱内。",
            en="There are bulwarks all round, yet the wells leave out part of the exposed freeboard deck.",
        )

    @crosscheck("2.3.1.1", "m", zh="阱的总长与上层建筑", en="Length of the wells against the superstructures")
    def wells_leave_room(self) -> Finding:
        """Superstructures that are too long earn a deduction, and the wells give them away."""
        only_if(self._freeboard_wells_m)
        only_if(covered := sum(row.length_m for row in self._decked_over if row.enclosed))
        bare = settled(self.ship.length_m - covered)
        room = bare + USUAL_OVERHANG * self.ship.length_m if bare > LENGTH_ROUNDING_M else 0
        return likely(
            at_most(room, self._freeboard_wells_m),
            self.given.path("wells"),
            SUPERSTRUCTURES,
            zh="干舷甲板上的阱比上层建筑以外的甲板还长。",
            en="The wells on the freeboard deck are longer than the deck that the superstructures leave.",
        )

    @crosscheck("2.3.1.4", zh="开敞上层建筑已计入阱", en="The wells allow for an open superstructure")
    def open_superstructure_listed(self) -> Finding:
        only_if(open_ones := [row.path("enclosed") for row in self.decks.given.superstructures if not row.enclosed])
        only_if(self.given.wells)
        return probably(
            any(well.open_length_m for well in self.given.wells),
            *open_ones,
            self.given.path("wells"),
            zh="须确认非封闭的上层建筑不与阱相通，否则它也需要排水舷口。",
            en="Confirm that the open superstructure is not off a well, or it needs freeing ports too.",
        )

    @crosscheck(
        "2.4.4.1", "m", zh="露天甲板长度与上层建筑", en="Length of the weather deck against the superstructures"
    )
    def weather_deck_agrees(self) -> Finding:
        return likely(
            at_least(LEAST_WEATHER_DECK * self.decks.exposed_length_m, self.given.weather_deck_length_m),
            self.given.path("weather_deck_length_m"),
            SUPERSTRUCTURES,
            zh="上层建筑以外的甲板比这长得多。",
            en="The superstructures leave much more deck than this.",
        )

    @crosscheck("2.4.4.1", "m", zh="栏杆与舷墙的总长", en="Rails and bulwarks together against the deck")
    def rails_fit(self) -> Finding:
        rails, deck = self.given.open_rail_length_m, physics.OVERHANG * self.ship.length_m
        if rails > deck:
            return no_longer_than(self.ship, self.given, "open_rail_length_m")
        return likely(
            at_most(physics.OVERHANG * self.drainage.weather_deck_m, rails + self._freeboard_wells_m),
            *map(self.given.path, ("open_rail_length_m", "wells")),
            zh="栏杆与舷墙加起来比露天甲板还长。",
            en="The rails and the bulwarks together are longer than the weather deck.",
        )

    @crosscheck("2.4.4.2", zh="凸形甲板是否连接上层建筑", en="Whether the trunks join the superstructures")
    def trunks_agree(self) -> Finding:
        only_if(not self.given.trunk_joins_superstructures and len(self.decks.given.superstructures) > 1)
        only_if(trunks := sum(trunk.length_m for trunk in self.decks.given.trunks))
        return consistent(
            below(self.decks.exposed_length_m, trunks),
            self.given.path("trunk_joins_superstructures"),
            "freeboard.trunks",
            SUPERSTRUCTURES,
            zh="凸形甲板占满了上层建筑之间的全长。",
            en="The trunks fill the whole length between the superstructures.",
        )
