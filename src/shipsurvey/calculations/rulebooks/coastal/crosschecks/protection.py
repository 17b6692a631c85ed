"""Rails and passages against the layout of the ship, and against their own sizes."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    Usual,
    each,
    no_longer_than,
    rows_of,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.crosschecks.places import SUPERSTRUCTURES
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.protection import UNSHELTERED_M, PassageInputs, ProtectionInputs, Railed
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.text import Text

RAIL: Usual = {"height_mm": (0, 4000), "courses": (0, 12), "stanchion_spacing_m": (0.5, 20)}
PASSAGE: Usual = {"width_m": (0, 4), "wire_mm": (0, 60), "exit_spacing_m": (8, 200), "shelter_spacing_m": (8, 200)}
COURSE_MM = 60
"""The stoutest tube of a rail."""
WALKWAY_RAIL_MM = 1000
"""The rules give no height for the rails of a walkway on deck, so the particulars need not. This is the usual one."""
LEAST_CROSSED = 0.7
"""Of the exposed deck, by the only way to the bow. A deckhouse may take the rest."""


class ProtectionAgrees(Subject):
    name = "protection"
    title = Text("船员保护的核对", "Protection of the crew compared")
    vessel: Vessel
    given: ProtectionInputs
    ship: Dimensions
    decks: Decks

    def applies(self) -> bool:
        return not self.vessel.unmanned

    @property
    def _routes(self) -> set[str]:
        """With no passage at all, the surveyor is asked already."""
        only_if(self.given.passages)
        return {passage.route for passage in self.given.passages}

    @crosscheck("2.3.3.1", zh="列出了通往船首的通道", en="A way to the bow is listed")
    def way_to_the_bow(self) -> Finding:
        only_if(self.decks.exposed_length_m)
        return probably(
            "bow" in self._routes,
            self.given.path("passages"),
            SUPERSTRUCTURES,
            zh="表 2.3.3.1 要求有通往船首的通道：须确认船员无需穿过露天甲板即可到达船首。",
            en="Table 2.3.3.1 asks for a way to the bow. "
            "Confirm that the crew reach it without crossing an exposed deck.",
        )

    @crosscheck("2.3.3.1", zh="列出了尾楼与桥楼之间的通道", en="A way between the poop and the bridge is listed")
    def way_amidships(self) -> Finding:
        only_if(self.decks.superstructures("poop") and self.decks.superstructures("bridge"))
        return probably(
            "midship" in self._routes,
            self.given.path("passages"),
            SUPERSTRUCTURES,
            zh="表 2.3.3.1 要求尾楼与桥楼之间有通道：须确认两者相连。",
            en="Table 2.3.3.1 asks for a way between a poop and a bridge. Confirm that the two adjoin.",
        )

    @crosscheck("2.3.2.3", zh="干舷甲板或上层建筑甲板的栏杆已列出", en="The guards of the main decks are listed")
    def main_deck_guarded(self) -> Finding:
        only_if(self.given.guards)
        return probably(
            not all(guard.upper_deck for guard in self.given.guards),
            self.given.path("guards"),
            zh="所列的都在更高的甲板上，那里的栏杆要求较低。",
            en="All that are listed are on higher decks, where less is asked of a rail.",
        )

    @crosscheck("2.3.2.3", zh="栏杆和通道的尺寸", en="Sizes of the rails and passages")
    def sizes(self) -> Finding:
        passages = rows_of(lambda: self.given.passages)
        railed: list[Railed] = [*rows_of(lambda: self.given.guards), *passages]
        return together(
            usual_sizes(railed, RAIL),
            usual_sizes(passages, PASSAGE),
            each(railed, self._courses_reach_the_top, self._gaps_fit),
            each(passages, self._walkway_is_guarded),
            each(passages, self._crosses_the_deck, lambda row: no_longer_than(self.ship, row, "exposed_length_m")),
        )

    def _courses_reach_the_top(self, rail: Railed) -> Finding:
        reach = rail.lowest_gap_mm + (rail.courses - 1) * rail.other_gap_mm + rail.courses * COURSE_MM
        sizes = [
            rail.path(field) for field in ("height_mm", "courses", "lowest_gap_mm", "other_gap_mm") if rail.has(field)
        ]
        return likely(
            at_most(reach, rail.height_mm if rail.has("height_mm") else WALKWAY_RAIL_MM),
            *sizes,
            zh="这些横档和间隙加起来达不到栏杆的高度。",
            en="The courses and their openings do not add up to the rail's height.",
        )

    def _gaps_fit(self, rail: Railed) -> Finding:
        """Only the widest of the upper openings is given, so the others may be of any size."""
        only_if(rail.courses > 1)
        return consistent(
            at_most(rail.height_mm, rail.lowest_gap_mm + rail.other_gap_mm),
            *map(rail.path, ("height_mm", "lowest_gap_mm", "other_gap_mm")),
            zh="这两个间隙加起来比栏杆还高。",
            en="These two openings together are higher than the rail.",
        )

    def _walkway_is_guarded(self, passage: PassageInputs) -> Finding:
        only_if(passage.arrangement == "c")
        return likely(
            at_least(WALKWAY_RAIL_MM, passage.height_mm),
            passage.path("height_mm"),
            zh="条文未规定甲板走道栏杆的高度，但其他栏杆均至少高 1 m：须确认它足以保护船员。",
            en="The rules give a walkway's rails no height, but ask 1 m of all others. "
            "Confirm that these protect the crew.",
        )

    def _crosses_the_deck(self, passage: PassageInputs) -> Finding:
        """It matters where the length decides whether shelters are needed."""
        only_if(passage.route == "bow" and "midship" not in self._routes)
        only_if(passage.exposed_length_m <= UNSHELTERED_M < self.decks.exposed_length_m)
        return likely(
            at_least(LEAST_CROSSED * self.decks.exposed_length_m, passage.exposed_length_m),
            passage.path("exposed_length_m"),
            SUPERSTRUCTURES,
            zh="上层建筑以外的甲板比这长得多。",
            en="The superstructures leave much more deck than this.",
        )
