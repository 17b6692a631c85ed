"""What tells against a vessel that is exempt, since no criterion will be worked for her."""

from shipsurvey.calculations.core import Finding, at_least, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.fishing.deck_machinery import FishingGearInputs
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.service import MOST_CREW
from shipsurvey.calculations.rulebooks.fishing.stability.crosschecks.trials import ROLL_FACTOR
from shipsurvey.calculations.rulebooks.fishing.stability.exemption import Exemption
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking

LEAST_GM_TO_BREADTH = 0.1
"""Light, a hull three times as broad as it is deep has a GM of a third of B or more."""
MOST_SIDE_TO_DECK = 0.5
"""The solid side view over L × B. A deckhouse over a third of her length gives about 0.2."""
MOST_WINCH_KN_PER_M3 = 0.5
"""Of L × B × D: about a tenth of her loaded weight."""


class Exempted(Crosschecking):
    vessel: Vessel
    given: StabilityInputs
    exemption: Exemption

    @crosscheck("6-2.4.3", "m", zh="试验结果与免于核算相称", en="The test bears the exemption out")
    def exempt_as_tested(self) -> Finding:
        only_if(self.exemption.granted())
        test, breadth_m = self.given.test, self.vessel.breadth_m
        only_if(test.method in ("rolling", "inclining"))
        rolled = test.method == "rolling"
        gm_m = (ROLL_FACTOR * breadth_m / test.roll_period_s) ** 2 if rolled else test.gm_m
        return likely(
            at_least(LEAST_GM_TO_BREADTH * breadth_m, gm_m),
            test.path("roll_period_s" if rolled else "gm_m"),
            self.given.path("least_freeboard_m"),
            zh="试验所得初重稳距对这样宽的船体过小，而本船免于核算稳性。",
            en="The test gives very little GM for so broad a hull, and her stability is not calculated.",
        )

    @crosscheck("6-2.4.3", "m²", zh="免于核算的船舶受风面积不大", en="An exempt vessel has little windage")
    def exempt_and_low(self) -> Finding:
        only_if(self.exemption.granted() and self.given.states("profile"))
        side_m2 = sum(row.length_m * row.height_m for row in self.given.profile if row.kind == "solid")
        return likely(
            at_most(MOST_SIDE_TO_DECK * self.vessel.length_m * self.vessel.breadth_m, side_m2),
            self.given.path("profile"),
            self.given.path("least_freeboard_m"),
            zh="免于核算只看主尺度比，未计这么大的受风面积。",
            en="The exemption rests on her proportions alone, and allows nothing for so much windage.",
        )

    @crosscheck("6-2.4.3", "kN", zh="免于核算的船舶没有重型绞机", en="An exempt vessel has no heavy winch")
    def exempt_with_light_gear(self) -> Finding:
        only_if(self.exemption.granted())
        vessel, winches = self.vessel, self.inputs_of("fishing_gear", FishingGearInputs).winches
        only_if(winches)
        winch = max(winches, key=lambda winch: winch.load_kn)
        return likely(
            at_most(MOST_WINCH_KN_PER_M3 * vessel.length_m * vessel.breadth_m * vessel.depth_m, winch.load_kn),
            winch.path("load_kn"),
            self.given.path("least_freeboard_m"),
            zh="免于核算只看主尺度比，未计这么大的绞机拉力。",
            en="The exemption rests on her proportions alone, and allows nothing for so strong a winch.",
        )

    @crosscheck("6-2.4.3", zh="免于核算的船舶不载多人", en="An exempt vessel carries no crowd")
    def exempt_without_a_crowd(self) -> Finding:
        only_if(self.exemption.granted())
        return likely(
            at_most(MOST_CREW, self.vessel.persons),
            self.vessel.path("persons"),
            self.given.path("least_freeboard_m"),
            zh="免于核算只看主尺度比，未计这么多人集中一舷。",
            en="The exemption rests on her proportions alone, and allows nothing for so many people on one side.",
        )

    @crosscheck("6-2.4.3", zh="免于核算的船舶不是拖船或液货船", en="An exempt vessel is no tug or tanker")
    def exempt_in_plain_service(self) -> Finding:
        only_if(self.exemption.granted() and self.given.states("tug_or_tanker"))
        return probably(
            not self.given.tug_or_tanker,
            self.given.path("tug_or_tanker"),
            self.given.path("least_freeboard_m"),
            zh="免于核算只看主尺度比，未计拖索急牵或液货的自由液面。",
            en="The exemption rests on her proportions alone, and allows nothing for a towline or a slack cargo tank.",
        )
