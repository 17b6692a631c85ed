"""Who is on board, what she lifts and what she is said to be, against her other sections."""

from shipsurvey.calculations.core import (
    Finding,
    at_least,
    at_most,
    between,
    consistent,
    crosscheck,
    equal,
    holds,
    likely,
)
from shipsurvey.calculations.rulebooks.fishing.deck_machinery import FishingGearInputs
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import ConditionInputs, Space, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst, worst_row
from shipsurvey.calculations.shared.stability.draught import SAME_DRAUGHT_M
from shipsurvey.text import Text

MOST_CREW = 8
"""Of those on board an official vessel, all but these can leave their posts and crowd."""
BROADEST_SPACE = (0.3, 1.2)
"""Of B."""
LEAST_GEAR_ARM = 0.25
"""Of B, for a winch's greatest load."""
SHORTEST_FALL_M = 0.5
"""From the head of a derrick, which is no longer than she is."""


class Service(Crosschecking):
    vessel: Vessel
    given: StabilityInputs

    @crosscheck("6-2.3.1.6", zh="装载情况计入全部人员", en="The conditions include everyone on board")
    def people_on_board(self) -> Finding:
        return worst_row((one for one in self.conditions() if one.case.is_full), self._has_everyone)

    @crosscheck("6-2.3.2.3", zh="集中一舷的人数和处所可信", en="The crowd and its spaces are credible")
    def crowd(self) -> Finding:
        only_if(self.vessel.purpose == "official")
        return worst([self._crowd_on_board, self._broadest_space, lambda: worst_row(self._spaces, self._on_deck)])

    @crosscheck("6-2.2.6.2", zh="捕鱼中的起吊和渔具力矩可信", en="The lift and the gear's moment are credible")
    def gear(self) -> Finding:
        at_work = [one for one in self.rows(FishingCondition) if one.case.fishing]
        only_if(at_work)
        items = [one.gear.item for one in at_work]
        return worst([lambda: self._uses_the_winches(items), lambda: worst_row(items, self._hangs, self._reach)])

    @crosscheck("6-2.3.2.1", "m", zh="捕鱼中不深于满载", en="She is no deeper fishing than full")
    def fishing_draught(self) -> Finding:
        only_if(any(one.case.is_full for one in self.conditions()))
        return worst_row((one for one in self.conditions() if one.case.at_work), self._within_the_load_line)

    @crosscheck("6-1.3.2.4", zh="有无甲板室的填写一致", en="The deckhouse is declared")
    def deckhouse(self) -> Finding:
        only_if(self.given.deckhouse != "deckhouse")
        freeboard = self.inputs_of("freeboard", FreeboardInputs)
        return consistent(
            equal(0, len(freeboard.sills)),
            self.given.path("deckhouse"),
            freeboard.path("sills"),
            zh="有舱室门槛，就有上层建筑或甲板室。",
            en="A door sill belongs to a superstructure or a deckhouse.",
        )

    @crosscheck("6-2.1.4.3", zh="是否液货船的填写一致", en="A tanker is declared")
    def tanker(self) -> Finding:
        only_if(any(tank.use == "cargo" for tank in self.given.tanks))
        is_tanker = self.given.tug_or_tanker
        at_odds = paths(self.given, "tug_or_tanker", "tanks")
        return likely(holds(lambda: is_tanker), *at_odds, zh="船上设有液货舱。", en="She has a tank for liquid cargo.")

    @property
    def _spaces(self) -> list[Space]:
        return self.given.crowding_spaces

    def _has_everyone(self, one: Condition) -> Finding:
        return likely(
            at_least(self.vessel.persons, sum(group.heads for group in one.item.people)),
            one.item.path("people"),
            self.vessel.path("persons"),
            zh="该装载情况的人数少于核定人数。",
            en="This condition has fewer people than she is certified for.",
        )

    def _crowd_on_board(self) -> Finding:
        persons, crowd = self.vessel.persons, self.given.passengers
        at_odds = self.given.path("passengers"), self.vessel.path("persons")
        return likely(
            between(persons - MOST_CREW, persons, crowd),
            *at_odds,
            zh="集中一舷的乘员通常是核定人数中除船员以外的全部。",
            en="The crowd is usually everyone whom she is certified for, less the crew.",
        )

    def _broadest_space(self) -> Finding:
        only_if(self._spaces)
        broadest = max(self._spaces, key=lambda space: space.breadth_m)
        at_odds = broadest.path("breadth_m"), self.vessel.path("breadth_m")
        what = Text("最宽处所的宽度与型宽之比", "The broadest space, over B,")
        return physics.usually(BROADEST_SPACE, broadest.breadth_m / self.vessel.breadth_m, *at_odds, what=what)

    def _on_deck(self, space: Space) -> Finding:
        return physics.fits_length(self.vessel, space.length_m, space.path("length_m"))

    def _uses_the_winches(self, items: list[ConditionInputs]) -> Finding:
        winches = self.inputs_of("fishing_gear", FishingGearInputs).winches
        only_if(winches)
        winch, item = max(winches, key=lambda winch: winch.load_kn), max(items, key=_heeling_knm)
        return likely(
            at_least(winch.load_kn * LEAST_GEAR_ARM * self.vessel.breadth_m, _heeling_knm(item)),
            *paths(item, "gear_moment_knm", "catch_t"),
            winch.path("load_kn"),
            zh="绞机在舷侧受力时，横倾力矩会大于所核算的值。",
            en="Working over the side, this winch would heel her by more than was allowed for.",
        )

    def _hangs(self, item: ConditionInputs) -> Finding:
        only_if(item.catch_t)
        usual, what = (
            (SHORTEST_FALL_M, self.vessel.length_m),
            Text("悬挂长度（m）", "The length by which it hangs, in m,"),
        )
        return physics.usually(usual, item.suspension_m, item.path("suspension_m"), what=what)

    def _reach(self, item: ConditionInputs) -> Finding:
        """Over the stern a catch hangs on the centreline, and over the side it hangs clear of the deck."""
        only_if(item.catch_t and item.outreach_m)
        usual = LEAST_GEAR_ARM * self.vessel.breadth_m, self.vessel.length_m
        what = Text("舷侧吊点距中线（m）", "The outreach of a lift over the side, in m,")
        return physics.usually(usual, item.outreach_m, item.path("outreach_m"), what=what)

    def _within_the_load_line(self, one: Condition) -> Finding:
        usual = (other for other in self.conditions() if not other.case.at_work)
        deepest = max(usual, key=lambda other: other.loading.draught_m)
        return consistent(
            at_most(deepest.loading.draught_m + SAME_DRAUGHT_M, one.loading.draught_m),
            *one.case.load_paths,
            *deepest.case.load_paths,
            zh="捕鱼中的吃水超过了据以核定载重线的吃水。",
            en="While fishing she lies deeper than the draught from which her load line is assigned.",
        )


def _heeling_knm(item: ConditionInputs) -> float:
    return max(item.gear_moment_knm, 9.81 * item.catch_t * item.outreach_m if item.catch_t else 0)
