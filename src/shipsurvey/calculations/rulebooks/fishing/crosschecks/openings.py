"""The sizes and heights in the `freeboard` section, against the hull."""

from shipsurvey.calculations.core import Finding, Subject, above, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import Usual, stated, stating, within_usual
from shipsurvey.calculations.rulebooks.fishing.crosschecks.side_view import SideView, area_m2, sizes
from shipsurvey.calculations.rulebooks.fishing.freeboard import SILL_MM, Freeboard
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import Named, only_if
from shipsurvey.calculations.shared.crosschecking import together
from shipsurvey.text import Text

USUAL: Usual = {
    "coamings.length_m": (0.5, 30),
    "coamings.height_mm": (0, 1000),
    "sills.length_m": (0.8, 30),
    "sills.height_mm": (0, 650),
    "inner_hatches.height_mm": (0, 500),
    "ventilators.height_mm": (0, 3000),
    "air_pipes.height_mm": (0, 2500),
    "bulwarks.height_m": (0.15, 1.5),
    "skylights.bar_spacing_mm": (50, 1000),
}
DECK_LINE_TO_DEPTH = (0.7, 1.3)
RUBBING_STRAKE_M = 0.1
"""A strake or a toe rail, which is not listed, may stand this much above the deck."""
LEAST_SHARE_OF_MINIMUM = 0.5
"""Earlier rules did not give a boat half the freeboard that these do."""
SHEER_TO_DEPTH = 0.5
"""The most by which the deck at the ends stands above the deck amidships."""
MOST_PORT_SHARE = 0.3
"""Of a bulwark's area. The rule asks for 0.05."""
SHARE_OF_BULWARK = 0.9
"""Of its area in the side view, which is drawn in rough rectangles."""
SHARE_OF_DECKHOUSE = 0.75
"""Of its length in the side view, which may take in the overhang of its roof."""
DRAINED_SHARE = 0.5
"""Of the length. An open boat may have a short deck at either end."""


class OpeningFacts(Subject):
    name = "freeboard"
    title = Text("甲板与开口核对", "The deck and its openings, compared")
    vessel: Vessel
    given: FreeboardInputs
    freeboard: Freeboard
    side_view: SideView

    @crosscheck("3-2.2", zh="数值在常见范围内", en="Figures are of the usual order")
    def usual_figures(self) -> Finding:
        return within_usual(self.given, USUAL)

    @crosscheck("3-3.2.2.2", "m", zh="长度不超出船体", en="Nothing is longer than the hull")
    def lengths(self) -> Finding:
        return together(
            physics.fits_length(self.vessel, row.length_m, row.path("length_m"))
            for name in ("coamings", "sills", "bulwarks")
            for row in stating(stated(self.given, name) or [], "length_m")
        )

    @crosscheck("3-1.3.2.1", zh="甲板线靠近甲板", en="The deck line is near the deck")
    def deck_line_height(self) -> Finding:
        only_if(stated(self.given, "deck_line_m"))
        ratio = self.freeboard.deck_line_m / self.freeboard.depth_m
        what = Text("甲板线高度与计算型深之比", "The deck line's height over the depth")
        return physics.usually(DECK_LINE_TO_DEPTH, ratio, "freeboard.deck_line_m", "vessel.depth_m", what=what)

    @crosscheck("3-1.1.2.2", "mm", zh="原核定干舷", en="The earlier freeboard")
    def earlier_freeboard(self) -> Finding:
        """It is measured from the deck line, so what that stands above the deck is no freeboard."""
        only_if(self.given.previously_assigned_mm)
        raised_mm = max(self.freeboard.deck_line_correction_mm, 0)
        to_deck_mm = (self.given.previously_assigned_mm or 0) - raised_mm
        at_odds = ["freeboard.previously_assigned_mm", *(["freeboard.deck_line_m"] if raised_mm else [])]
        if (afloat := above(0, to_deck_mm)).outcome == "fail":
            return consistent(
                afloat,
                *at_odds,
                zh="自此甲板线量起，原载重线不低于甲板。",
                en="Measured from this deck line, the earlier load line is not below the deck.",
            )
        return likely(
            at_least(LEAST_SHARE_OF_MINIMUM * (self.freeboard.minimum_mm - raised_mm), to_deck_mm),
            *at_odds,
            zh="不足本规则最小干舷的一半，请核对原证书上的单位。",
            en="It is under half of this book's minimum. Check its unit on the old certificate.",
        )

    @crosscheck("3-1.1.2.2", "mm", zh="依靠原核定干舷", en="Reliance on the earlier freeboard")
    def earlier_relied_on(self) -> Finding:
        only_if(self.given.previously_assigned_mm and not self.vessel.new_vessel)
        only_if(self.freeboard.actual_mm >= (self.given.previously_assigned_mm or 0))
        return likely(
            at_least(self.freeboard.minimum_mm, self.freeboard.actual_mm),
            "freeboard.previously_assigned_mm",
            "vessel.new_vessel",
            zh="干舷小于本规则的最小值，仅凭原核定干舷才合格：须核对原证书和安放龙骨日期。",
            en="She has less than this book's minimum, and passes only by her earlier freeboard. "
            "Sight the old certificate and the date of her keel.",
        )

    @crosscheck("3-1.3.2.1", "m", zh="甲板线处有船侧", en="There is a side on which to mark the deck line")
    def deck_line_on_the_side(self) -> Finding:
        """A sill may belong to a superstructure, whose side could carry it."""
        only_if(stated(self.given, "deck_line_m") and not self.given.sills)
        bulwark_m = max((row.height_m for row in self.given.bulwarks), default=0)
        return likely(
            at_most(self.freeboard.depth_m + bulwark_m + RUBBING_STRAKE_M, self.freeboard.deck_line_m),
            "freeboard.deck_line_m",
            "freeboard.bulwarks",
            zh="该处没有舷墙或上层建筑可供勘划。",
            en="No bulwark or superstructure is high enough to carry it.",
        )

    @crosscheck("3-2.2.4.3", "mm", zh="舷窗位置与甲板相符", en="Scuttles against the deck")
    def scuttle_places(self) -> Finding:
        return together(
            self._in_the_side(row, row.above_waterline_mm)
            if row.below_deck
            else consistent(
                at_least(self._deck_mm(), row.above_waterline_mm),
                row.path("below_deck"),
                row.path("above_waterline_mm"),
                zh="该舷窗低于干舷甲板。",
                en="This scuttle is lower than the freeboard deck.",
            )
            for row in stating(self.given.side_scuttles, "below_deck", "above_waterline_mm")
        )

    @crosscheck("3-2.3.3", "mm", zh="排水管位于舷侧", en="Discharges against the deck")
    def discharge_places(self) -> Finding:
        rows = stating(self.given.discharges, "above_waterline_mm")
        return together(self._in_the_side(row, row.above_waterline_mm) for row in rows)

    @crosscheck("3-2.3.4", "m²", zh="排水舷口与舷墙相称", en="Freeing ports against their bulwark")
    def port_areas(self) -> Finding:
        fields = ("freeing_port_area_m2", "length_m", "height_m")
        return together(
            likely(
                at_most(MOST_PORT_SHARE * row.length_m * row.height_m, row.freeing_port_area_m2),
                *map(row.path, fields),
                zh="排水舷口很少占舷墙这么大的比例。",
                en="Freeing ports seldom take up so much of a bulwark.",
            )
            for row in stating(self.given.bulwarks, *fields)
        )

    @crosscheck("3-2.3.4", "m²", zh="舷墙与侧投影相符", en="The bulwarks against the side view")
    def bulwarks_as_drawn(self) -> Finding:
        listed, drawn = self.given.bulwarks, stating(self.side_view.bulwarks(), "length_m", "height_m")
        only_if(listed and drawn)
        return likely(
            at_least(SHARE_OF_BULWARK * area_m2(drawn), area_m2(listed)),
            *sizes([*listed, *drawn]),
            zh="所填舷墙小于侧投影中的舷墙，所需排水舷口随之减小。",
            en="The bulwarks are smaller than in the side view, and so are the freeing ports that they need.",
        )

    @crosscheck("3-3.2.2.2", "m", zh="门槛所在甲板室与侧投影相符", en="The sills' deckhouse against the side view")
    def deckhouse_as_drawn(self) -> Finding:
        """Its length counts only where a sill is low."""
        sills, drawn = self.given.sills, stating(self.side_view.deckhouses(), "length_m")
        only_if(drawn and any(row.height_mm < SILL_MM[self.freeboard.grade] for row in sills))
        longest = max(drawn, key=lambda row: row.length_m)
        return likely(
            at_least(SHARE_OF_DECKHOUSE * longest.length_m, sum(row.length_m for row in sills)),
            *(row.path("length_m") for row in (*sills, longest)),
            zh="所填甲板室短于侧投影中的甲板室，门槛不足的干舷修正随之减小。",
            en="The deckhouse is shorter than in the side view, which lessens the correction for a low sill.",
        )

    @crosscheck("3-1.2.3", "m", zh="敞口船与舷墙相符", en="An open boat against her bulwarks")
    def open_boat(self) -> Finding:
        only_if(self.vessel.open_boat)
        return together(
            likely(
                at_most(DRAINED_SHARE * self.vessel.length_m, row.length_m),
                "vessel.open_boat",
                row.path("length_m"),
                zh="舷墙立于甲板之上；这样长的舷墙不像敞口船所有。",
                en="A bulwark stands on a deck, and an open boat seldom has so long a one.",
            )
            for row in stating(self.given.bulwarks, "length_m")
        )

    def _deck_mm(self) -> float:
        """Above the deepest waterline, amidships."""
        return 1000 * (self.freeboard.depth_m - self.freeboard.draught_m)

    def _in_the_side(self, row: Named, height_mm: float) -> Finding:
        return likely(
            at_most(self._deck_mm() + 1000 * SHEER_TO_DEPTH * self.vessel.depth_m, height_mm),
            row.path("above_waterline_mm"),
            zh="即使计入舷弧，也高于干舷甲板。",
            en="That is above the freeboard deck, even with its sheer.",
        )
