"""The sheer at the bow, the sheer areas and the ordinates against each other, and the design trim."""

from itertools import pairwise

from shipsurvey.calculations.core import (
    Finding,
    Section,
    Subject,
    at_least,
    at_most,
    between,
    consistent,
    crosscheck,
    equal,
    likely,
)
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import ROUNDING_MM, each, no_more_than, together
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.tables import STANDARD_SHEER_AREA
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

STEEPEST = 3
"""Times the standard sheer."""
SHARES = {"sheer_area_fore_m2": 2 / 3, "sheer_area_aft_m2": 1 / 3}
"""Of the standard area (Table 3.2.3.2)."""
LEAST_FILL, USUAL_FILL = 0.1, 0.2
"""The sheer area over the rise times the reach. A parabola fills a third, and a straight line a half."""
HUMP_MM = 50
"""By which a deck may fall towards an end before it looks like a mistyped ordinate."""
REACH_ROUNDING_M = 0.5
TRIM_M, TRIM_OVER_LENGTH = 1.2, 0.02
"""The greater of these is the most that is usual. The first is a tug's."""
_TOO_STEEP = {"zh": f"舷弧超过标准舷弧的 {STEEPEST} 倍。", "en": f"The sheer is over {STEEPEST} times the standard."}


def usual_sheer_areas(section: Section, length_m: float) -> list[Finding]:
    def usual(field: str) -> Finding:
        most = STEEPEST * SHARES[field] * STANDARD_SHEER_AREA.at(length_m)
        return likely(at_most(most, getattr(section, field)), section.path(field), **_TOO_STEEP)

    return list(each(SHARES, usual))


class SheerAgrees(Subject):
    name = "freeboard"
    title = Text("舷弧和船首的核对", "Sheer and bow compared")
    given: FreeboardInputs
    ship: Dimensions
    decks: Decks

    @crosscheck("3.2.3.2", zh="舷弧的大小和形状", en="Size and shape of the sheer")
    def sheer_is_usual(self) -> Finding:
        if self.given.has("sheer_ordinates_mm"):
            sheer, path = self.decks.sheer_mm, self.given.path("sheer_ordinates_mm")
            middle = len(sheer) // 2
            return together(
                [
                    self._usual_end("sheer_area_fore_m2", sheer[-1], path),
                    self._usual_end("sheer_area_aft_m2", sheer[0], path),
                ],
                each((sheer[middle:], sheer[middle::-1]), self._rises_to_the_end),
            )
        return together(
            usual_sheer_areas(self.given, self.ship.length_m),
            each(
                [self.given.bow], lambda bow: self._usual_end("sheer_area_fore_m2", bow.sheer_mm, bow.path("sheer_mm"))
            ),
        )

    def _usual_end(self, half: str, rise_mm: float, path: str) -> Finding:
        """The standard sheer is a parabola, whose area over half the length is its rise times L/6."""
        length = self.ship.length_m
        standard_mm = 1000 * SHARES[half] * STANDARD_SHEER_AREA.at(length) * 6 / length
        return likely(at_most(STEEPEST * standard_mm, rise_mm), path, **_TOO_STEEP)

    def _rises_to_the_end(self, from_amidships: list[float]) -> Finding:
        """The deck may dip below its height amidships, but seldom comes down again once it has risen."""
        fall = max((inner - outer for inner, outer in pairwise(from_amidships) if inner > 0), default=0)
        return likely(
            at_most(HUMP_MM, fall),
            self.given.path("sheer_ordinates_mm"),
            zh="甲板升高后又向端部下降，可能有坐标填错。",
            en="The deck rises and then falls towards an end, so an ordinate may be mistyped.",
        )

    def _only_if_one_deck_is_described(self) -> None:
        """Over a full superstructure the areas and ordinates are those of its deck (3.2.3.1(5))."""
        only_if(not self.decks.superstructures("full"))

    @crosscheck("3.2.5.3", "mm", zh="首垂线处的舷弧与舷弧坐标", en="Sheer at the bow against the ordinates")
    def bow_sheer_agrees(self) -> Finding:
        self._only_if_one_deck_is_described()
        found = equal(self.decks.sheer_mm[-1], self.given.bow.sheer_mm, within=ROUNDING_MM)
        return consistent(found, self.given.bow.path("sheer_mm"), self.given.path("sheer_ordinates_mm"))

    @crosscheck("3.2.5.3", "m", zh="舷弧的范围", en="Reach of the sheer")
    def bow_reach_agrees(self) -> Finding:
        reach, path = self.given.bow.sheer_length_m, self.given.bow.path("sheer_length_m")
        if self.given.has("sheer_ordinates_mm") and not self.decks.superstructures("full"):
            _, most = self.decks.sheer_reach_m()
            if 0 < most < self.ship.length_m / 2:
                return consistent(
                    at_most(most + REACH_ROUNDING_M, reach),
                    path,
                    self.given.path("sheer_ordinates_mm"),
                    zh="按舷弧坐标，甲板在此之前已经放平。",
                    en="By the ordinates, the deck is level before this.",
                )
        return consistent(at_most(self.ship.length_m, reach), path, self.ship.path("length_m"))

    @crosscheck("3.2.5.3", "m²", zh="首舷弧面积与首垂线处的舷弧", en="Forward sheer area against the sheer at the bow")
    def bow_area_agrees(self) -> Finding:
        self._only_if_one_deck_is_described()
        bow, area, half = self.given.bow, self.given.sheer_area_fore_m2, self.ship.length_m / 2
        rise, paths = bow.sheer_mm / 1000, [self.given.path("sheer_area_fore_m2"), bow.path("sheer_mm")]
        most = settled(max(rise, 0) * half)
        if area > most:
            return likely(
                at_most(most, area),
                *paths,
                zh="这个面积要求甲板在别处比首垂线处更高。",
                en="This area needs the deck to be higher elsewhere than at the bow.",
            )
        only_if(rise > 0)
        box = rise * min(bow.sheer_length_m, half)
        paths.append(bow.path("sheer_length_m"))
        why = {"zh": "这样的舷弧围成的面积更大。", "en": "Such a sheer encloses a greater area."}
        possible = consistent(at_least(LEAST_FILL * box, area), *paths, **why)
        return possible if possible.outcome == "fail" else likely(at_least(USUAL_FILL * box, area), *paths, **why)

    @crosscheck("1.2.1(1)", "m", zh="最小型深与舷弧坐标", en="Least depth against the ordinates")
    def least_depth_agrees(self) -> Finding:
        """Too great a least depth lowers C_b."""
        self._only_if_one_deck_is_described()
        only_if((dip_mm := -min(self.decks.sheer_mm)) > 0)
        return no_more_than(
            self.ship.depth_m - (dip_mm - ROUNDING_MM) / 1000,
            self.ship.given,
            "least_depth_m",
            self.given.path("sheer_ordinates_mm"),
            zh="按舷弧坐标，甲板的最低点比这更低。",
            en="By the ordinates, the deck's lowest point is lower than this.",
        )

    @crosscheck("3.2.5.1", "m", zh="设计纵倾", en="Design trim")
    def trim_is_usual(self) -> Finding:
        most = max(TRIM_M, TRIM_OVER_LENGTH * self.ship.length_m)
        return likely(
            between(-most, most, self.given.bow.trim_m),
            self.given.bow.path("trim_m"),
            zh="设计纵倾很少有这么大，而尾倾的一半计入船首高度。",
            en="A design trim is seldom so great, and half of one by the stern counts as bow height.",
        )
