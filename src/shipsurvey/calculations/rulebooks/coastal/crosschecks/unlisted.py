"""Lists of openings that have rows, but not the one of which the rules ask most."""

from shipsurvey.calculations.core import Finding, Subject, crosscheck, included
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.crosschecks.places import SUPERSTRUCTURES, could_house_a_casing
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.opening_inputs import OpeningsInputs
from shipsurvey.calculations.rulebooks.coastal.sills import AIR_PIPE, AirPipe, Casing, Ventilator
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.text import Text

LONG_OPEN_DECK = 1 / 3
"""Of L. The tanks and holds under so much open deck are seldom all vented from a superstructure."""
VENTILATED_HOLDS = ("general_cargo", "dry_bulk")


class Unlisted(Subject):
    """With an empty list, the surveyor is asked already."""

    name = "openings"
    title = Text("可能漏列的开口", "Openings that may have been left out")
    vessel: Vessel
    given: OpeningsInputs
    ship: Dimensions
    decks: Decks
    casing: Casing = included()

    @crosscheck("2.2.6.2", zh="机动船列出了机舱棚的门", en="A self-propelled ship lists the door of her casing")
    def casing_listed(self) -> Finding:
        """A casing inside a superstructure has no door on deck, so that is confirmed only where more rests on it."""
        only_if(self.vessel.self_propelled and self.given.doors)
        only_if(all(door.kind != "casing" for door in self.given.doors))
        return probably(
            could_house_a_casing(self.decks, self.given) and not self.casing.freeboard_is_reduced(),
            self.given.path("doors"),
            self.vessel.path("self_propelled"),
            zh="未列出机舱棚的门：须确认机舱棚有其他结构保护，否则其门槛须校核，干舷较小时还须设双道门。",
            en="No casing door is listed. Confirm that other structure protects the casing; "
            "if not, its sill must be checked, and a small freeboard needs two doors.",
        )

    @crosscheck("1.2.1(10)", zh="列出了封闭上层建筑的门", en="The doors of the enclosed superstructures are listed")
    def end_doors_listed(self) -> Finding:
        """A full superstructure has no end on deck, and a quarterdeck's front is usually intact."""
        ended = [row for row in self.decks.given.superstructures if row.kind in ("forecastle", "bridge", "poop")]
        claims = [row.path("enclosed") for row in ended if row.enclosed]
        only_if(claims and self.given.doors)
        return probably(
            any(door.kind == "superstructure" for door in self.given.doors),
            self.given.path("doors"),
            *claims,
            zh="未列出上层建筑端壁的门：须确认端壁上没有出入口，否则其门槛须校核。",
            en="No door is listed in the end of a superstructure. Confirm that there is none; "
            "otherwise its sill must be checked.",
        )

    @property
    def _deck_is_open(self) -> bool:
        bare = self.decks.exposed_length_m - sum(trunk.length_m for trunk in self.decks.given.trunks)
        return settled(bare) > settled(LONG_OPEN_DECK * self.ship.length_m)

    @crosscheck("2.2.9.1", zh="列出了露天干舷甲板上的空气管", en="The air pipes on the open freeboard deck are listed")
    def deck_pipes_listed(self) -> Finding:
        only_if(self.given.air_pipes and all(pipe.deck == "superstructure" for pipe in self.given.air_pipes))
        only_if(self._deck_is_open)
        return probably(
            any(pipe.item.height_mm >= pipe.least_mm(AIR_PIPE, "1") for pipe in self.rows(AirPipe)),
            *(pipe.path("deck") for pipe in self.given.air_pipes),
            SUPERSTRUCTURES,
            zh="露天干舷甲板很长，所列的空气管却都在上层建筑甲板上，且都达不到干舷甲板上所需的高度。",
            en="Much of the freeboard deck is open, yet every air pipe is on a superstructure deck, "
            "and none is high enough for the freeboard deck.",
        )

    @crosscheck("2.2.8.4", zh="列出了位置 1 的货舱通风筒", en="The ventilators of the holds in position 1 are listed")
    def hold_ventilators_listed(self) -> Finding:
        only_if(self.vessel.ship_type in VENTILATED_HOLDS)
        rows = self.rows(Ventilator)
        only_if(rows and all(row.position != "1" for row in rows) and self._deck_is_open)
        return probably(
            any(row.does_as_well_in("1") for row in rows),
            self.given.path("ventilators"),
            SUPERSTRUCTURES,
            zh="货舱上方的干舷甲板是露天的，所列的通风筒却都不在位置 1，且都达不到该处所需的高度。",
            en="The freeboard deck over the holds is open, yet no ventilator is in position 1, "
            "and none is high enough for it.",
        )
