"""The volumes for tonnage, against the dimensions, the hull and the side view."""

from functools import partial

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.fishing.crosschecks.common import met, stated, stating
from shipsurvey.calculations.rulebooks.fishing.crosschecks.side_view import SideView, area_m2, sizes
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.length import ROUNDING_M, LengthInputs
from shipsurvey.calculations.rulebooks.fishing.tonnage import Tonnage, TonnageInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.text import Text

DECK_TO_LENGTH = (0.95, 1.3)
"""The deck runs on past both perpendiculars."""
LEAST_HOUSE_SECTION_M2 = 1.2
"""Of a casing that a person can just enter."""
MOST_MEAN_HEIGHT_M = 3
"""Of all the spaces above the deck, spread over L × B: more than a full tier from end to end."""
POSSIBLE_SHARE_OF_HULL = 0.9
"""Of the volume of the hull for stability, up to D. Coarse sections lose no more than the rest."""
USUAL_SHARE_OF_HULL = 0.95
USUAL_SHARE_OF_PRISM = 0.9
"""Of the displacement times D over the draught. A hull widens upwards, so it holds more than that."""
LEAST_HOUSE_BREADTH = 0.25
"""Of B."""


class TonnageFacts(Subject):
    name = "tonnage"
    title = Text("容积核对", "The volumes, compared")
    vessel: Vessel
    given: TonnageInputs
    tonnage: Tonnage
    freeboard: Freeboard
    side_view: SideView

    @crosscheck("4-2.2.4.3", zh="上甲板长度与船长相称", en="The deck against the length")
    def deck_length(self) -> Finding:
        only_if(self.given.states("upper_deck_length_m"))
        ratio, what = (
            self.given.upper_deck_length_m / self.vessel.length_m,
            Text("上甲板长度与船长之比", "The length of the deck over L"),
        )
        return physics.usually(DECK_TO_LENGTH, ratio, "tonnage.upper_deck_length_m", "vessel.length_m", what=what)

    @crosscheck("4-2.2.4.3", "m", zh="两处所填上甲板长度一致", en="One length of the upper deck")
    def one_deck_length(self) -> Finding:
        other_m = stated(self.inputs_of("length", LengthInputs), "upper_deck_m")
        only_if(other_m and self.given.states("upper_deck_length_m"))
        found = equal(other_m or 0, self.given.upper_deck_length_m, within=2 * ROUNDING_M)
        return consistent(found, "length.upper_deck_m", "tonnage.upper_deck_length_m")

    @crosscheck("4-2.2.4", zh="上甲板以下容积与主尺度相称", en="Volume under the deck against the dimensions")
    def under_deck(self) -> Finding:
        source = self._measured()
        return physics.displacement(self.vessel, self.tonnage.under_deck_m3, self.vessel.depth_m, source)

    @crosscheck("4-2.2.4", "m³", zh="上甲板以下容积与船体相符", en="Volume under the deck against the hull")
    def holds_the_hull(self) -> Finding:
        at_odds, conditions = (self._measured(), "stability.hull"), self.freeboard.conditions()
        only_if(conditions)
        body, depth_m = conditions[0].loading.body, self.vessel.depth_m
        hull_m3 = (
            body.form.volume_m3(depth_m, 0) if settled(float(body.hull.high[2])) > depth_m else body.hull.volume_m3
        )
        volume_m3 = self.tonnage.under_deck_m3
        reason = {
            "zh": "该容积小于稳性计算所用的船体。",
            "en": "It is less than the hull on which stability is worked.",
        }
        possible = at_least(POSSIBLE_SHARE_OF_HULL * hull_m3, volume_m3)
        if possible.outcome == "fail":
            return consistent(possible, *at_odds, **reason)
        return likely(at_least(USUAL_SHARE_OF_HULL * hull_m3, volume_m3), *at_odds, **reason)

    @crosscheck("4-2.2.4", "m³", zh="上甲板以下容积与排水量相符", en="Volume under the deck against the displacement")
    def holds_the_displacement(self) -> Finding:
        source = self._measured()
        weighed = [one for one in self.freeboard.conditions() if if_known(partial(_displaced_m3, one))]
        only_if(weighed)
        heaviest, volume_m3 = max(weighed, key=_displaced_m3), self.tonnage.under_deck_m3
        at_odds = (source, *heaviest.case.load_paths)
        afloat = at_least(_displaced_m3(heaviest), volume_m3)
        if afloat.outcome == "fail":
            return consistent(
                afloat, *at_odds, zh="整个船体的容积小于排水体积。", en="The whole hull holds less than she displaces."
            )
        prism_m3 = _displaced_m3(heaviest) * self.vessel.depth_m / heaviest.loading.draught_m
        return likely(
            at_least(USUAL_SHARE_OF_PRISM * prism_m3, volume_m3),
            *at_odds,
            zh="扣除排水体积后，水线以上的船体容积过小。",
            en="That leaves too little of the hull above the water.",
        )

    @crosscheck("4-2.2.5", "m³", zh="上甲板以上容积与主尺度相称", en="Volume above the deck against the dimensions")
    def above_deck(self) -> Finding:
        return likely(
            at_most(MOST_MEAN_HEIGHT_M * self.vessel.length_m * self.vessel.breadth_m, self.tonnage.above_deck_m3),
            "tonnage.above_deck_m3",
            zh="比一层全通的上层建筑还大。",
            en="That is more than a tier of superstructure from end to end.",
        )

    @crosscheck("4-2.2.5.1", "m³", zh="已计入甲板室", en="The deckhouse is counted")
    def deckhouse(self) -> Finding:
        sills = stating(self._openings().sills, "length_m")
        only_if(sills)
        longest = max(sills, key=lambda row: row.length_m)  # Several doors may belong to one deckhouse.
        return likely(
            at_least(LEAST_HOUSE_SECTION_M2 * longest.length_m, self.tonnage.above_deck_m3),
            "tonnage.above_deck_m3",
            longest.path("length_m"),
            zh="对这样长的甲板室而言，容积过小。",
            en="That is too little for a deckhouse of this length.",
        )

    @crosscheck("4-2.2.5.1", "m³", zh="已计入侧投影中的甲板室", en="The deckhouse in the side view is counted")
    def deckhouse_as_drawn(self) -> Finding:
        drawn = stating(self.side_view.deckhouses(), "length_m", "height_m")
        only_if(drawn)
        return likely(
            at_least(LEAST_HOUSE_BREADTH * self.vessel.breadth_m * area_m2(drawn), self.tonnage.above_deck_m3),
            "tonnage.above_deck_m3",
            *sizes(drawn),
            zh="按此容积，侧投影中的甲板室宽度不足船宽的四分之一。",
            en="With that volume, the deckhouse in the side view would be under a quarter of her breadth.",
        )

    @crosscheck("4-2.2.5.1", zh="已计入舱口", en="The hatchways are counted")
    def hatchways(self) -> Finding:
        only_if(not self.given.above_deck_m3 and not self.vessel.open_boat)
        return likely(
            met(not any(row.height_mm for row in stating(self._openings().coamings, "height_mm"))),
            "tonnage.above_deck_m3",
            "freeboard.coamings",
            zh="露天货舱口围板以内的容积应计入。",
            en="The volume inside the coaming of a cargo hatch counts.",
        )

    def _measured(self) -> str:
        """The input that gives the volume. The book's own formula (4-2.2.4.3) stands, whatever the hull."""
        source = "under_deck_m3" if self.given.under_deck_m3 else "section_areas_m2"
        only_if(self.given.has(source))
        return self.given.path(source)

    def _openings(self) -> FreeboardInputs:
        return self.inputs_of("freeboard", FreeboardInputs)


def _displaced_m3(condition: Condition) -> float:
    """A tonne of fresh water is a cubic metre."""
    return condition.loading.displacement_t
