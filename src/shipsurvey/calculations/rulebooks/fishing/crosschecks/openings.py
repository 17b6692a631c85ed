"""The lists of the `freeboard` section, against the hull and against what the other sections describe."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import (
    Usual,
    met,
    stated,
    stating,
    together,
    within_usual,
)
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.piping_inputs import PipingInputs
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.tonnage import TonnageInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import Named, only_if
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
LEAST_SHARE_OF_MINIMUM = 0.5
"""Earlier rules did not give a boat half the freeboard that these do."""
SHEER_TO_DEPTH = 0.5
"""The most by which the deck at the ends stands above the deck amidships."""
MOST_PORT_SHARE = 0.3
"""Of a bulwark's area. The rule asks for 0.05."""
DECKHOUSE_M3 = 10
"""An enclosed space of this size is entered by a door."""
WITH_A_HOLD = ("fishing", "transport")
# How the rows of the side view are commonly named.
BULWARK_WORDS = ("舷墙", "bulwark")
DECKHOUSE_WORDS = ("甲板室", "驾驶室", "deckhouse", "wheelhouse")


class _Facts(Subject):
    name = "freeboard"
    title = Text("甲板与开口核对", "The deck and its openings, compared")
    vessel: Vessel
    given: FreeboardInputs
    freeboard: Freeboard


class OpeningSizes(_Facts):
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
        earlier_mm = self.given.previously_assigned_mm
        only_if(earlier_mm)
        return likely(
            at_least(LEAST_SHARE_OF_MINIMUM * self.freeboard.minimum_mm, earlier_mm or 0),
            "freeboard.previously_assigned_mm",
            zh="不足本规则最小干舷的一半，请核对原证书上的单位。",
            en="It is under half of this book's minimum. Check its unit on the old certificate.",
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


class EmptyLists(_Facts):
    """An empty list puts its checks aside, so each is held against what the vessel must have."""

    @crosscheck("3-2.2.1.1", zh="已列出露天舱口", en="Hatches are listed")
    def coamings_listed(self) -> Finding:
        only_if(not self.given.coamings and not self.vessel.open_boat)
        return likely(
            met(self.vessel.purpose not in WITH_A_HOLD and self.given.sills),
            "freeboard.coamings",
            "vessel.open_boat",
            zh="非敞口船的货舱或甲板以下处所应有舱口（平甲板舱口的高度填 0）；无连续风雨密甲板的是敞口船。",
            en="A decked boat needs a hatch to her hold or below; a flush one has height 0. "
            "A boat with no continuous weathertight deck is an open boat.",
        )

    @crosscheck("3-2.2.1.1", zh="已列出门槛", en="Sills are listed")
    def sills_listed(self) -> Finding:
        only_if(not self.given.sills)
        tonnage, stability = self.inputs_of("tonnage", TonnageInputs), self.inputs_of("stability", StabilityInputs)
        signs = {
            "freeboard.inner_hatches": stated(self.given, "inner_hatches"),
            "tonnage.above_deck_m3": max(stated(tonnage, "above_deck_m3") or [0]) >= DECKHOUSE_M3,
            "stability.deckhouse": stated(stability, "deckhouse") == "deckhouse",
        }
        found = [path for path, shown in signs.items() if shown] + self._in_side_view(DECKHOUSE_WORDS)
        return likely(
            met(not found),
            "freeboard.sills",
            *found,
            zh="其他资料表明设有甲板室，其门槛影响干舷（无门槛的门，高度填 0）。",
            en="Other inputs show a deckhouse, whose sills bear on the freeboard. A door with no sill has height 0.",
        )

    @crosscheck("3-2.2.2.1", zh="已列出通风筒", en="Ventilators are listed")
    def ventilators_listed(self) -> Finding:
        only_if(not self.given.ventilators)
        return likely(
            met(not self.vessel.inboard or self.vessel.open_boat),
            "freeboard.ventilators",
            "vessel.propulsion",
            zh="甲板下的机器处所需要通风。",
            en="A machinery space under a deck needs ventilation.",
        )

    @crosscheck("3-2.2.3.1", zh="已列出空气管", en="Air pipes are listed")
    def air_pipes_listed(self) -> Finding:
        only_if(not self.given.air_pipes and not self.vessel.open_boat)
        has_tanks = stated(self.inputs_of("piping", PipingInputs), "tanks")
        return likely(
            met(not (has_tanks or self.vessel.inboard)),
            "freeboard.air_pipes",
            "piping.tanks" if has_tanks else "vessel.propulsion",
            zh="燃油柜和其他液舱均应有空气管。",
            en="A fuel tank has an air pipe, as does any other tank.",
        )

    @crosscheck("3-2.3.3", zh="已列出舷侧排水管", en="Discharges are listed")
    def discharges_listed(self) -> Finding:
        only_if(not self.given.discharges)
        return likely(
            met(not self.vessel.inboard),
            "freeboard.discharges",
            "vessel.propulsion",
            zh="座机船的冷却水和舱底水通常经舷侧排出。",
            en="An inboard engine's cooling water and the bilge pump usually discharge through the side.",
        )

    @crosscheck("3-2.3.4", zh="已列出舷墙", en="Bulwarks are listed")
    def bulwarks_listed(self) -> Finding:
        only_if(not self.given.bulwarks and not self.vessel.open_boat)
        found = self._in_side_view(BULWARK_WORDS)
        return likely(
            met(not found),
            "freeboard.bulwarks",
            *found,
            zh="侧投影中有舷墙，其排水舷口应予校核。",
            en="The side view shows a bulwark, whose freeing ports must be checked.",
        )

    def _in_side_view(self, words: tuple[str, ...]) -> list[str]:
        rows = stated(self.inputs_of("stability", StabilityInputs), "profile") or []
        return [row.path("name") for row in rows if any(word in (row.name or "").lower() for word in words)]
