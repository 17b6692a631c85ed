"""Side scuttles, windows, ventilators and masts against the decks that the ship has."""

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.rulebooks.equipment.crosschecks.comparing import for_each, together
from shipsurvey.calculations.rulebooks.equipment.crosschecks.ship import SHEER, TIER_M, TIERS, Facts
from shipsurvey.calculations.rulebooks.equipment.deck.opening_inputs import Light, OpeningInputs, Ventilator, Window
from shipsurvey.calculations.rulebooks.equipment.masts import MastInputs
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths, probably
from shipsurvey.text import Text

BELOW_DECK = ("hold", "below_deck")
TIERS_BELOW = {"second_tier_closed": 1, "above_third_tier": 3}
TALLEST_STANDARD_M = 2.3
SAME_FACTOR = 0.1
"""f is given to one decimal place."""


class OpeningFacts(Facts):
    name = "openings"
    title = Text("窗和通风筒的资料核对", "Crosschecks of the windows and ventilators")
    given: OpeningInputs

    @crosscheck("4-301", zh="窗和通风筒的数值", en="Figures of the windows and ventilators")
    def proportions(self) -> Finding:
        return together(self.within_limits, lambda: for_each(self._lights[1:], self._one_factor))

    @crosscheck("4-301.1", zh="舷窗和方窗已列出", en="Side scuttles and windows are listed")
    def lights_listed(self) -> Finding:
        return together(self._scuttles_listed, self._windows_listed)

    @crosscheck("4-303", zh="窗槛高度与所在处所", en="Sills against their spaces")
    def sills(self) -> Finding:
        return for_each(
            self._lights, self._above_the_deck, self._in_its_tier, self._on_the_ship, self._in_a_closed_tier
        )

    @crosscheck("4-401", zh="通风筒已列出", en="Ventilators are listed")
    def ventilators_listed(self) -> Finding:
        only_if(self.vessel.speed_kn)
        return probably(
            any(each.machinery_or_cargo for each in self.given.ventilators),
            self.given.path("ventilators"),
            zh="未列出通向机舱或装货处所的通风筒。",
            en="No ventilator of a machinery or cargo space is listed.",
        )

    @crosscheck("4-402", zh="通风筒的位置与本船的甲板", en="Places of the ventilators against the ship's decks")
    def ventilator_places(self) -> Finding:
        ventilators = self.given.ventilators
        return together(
            lambda: for_each(ventilators, self.on_a_raised_deck, self._sheltered),
            lambda: self.some_beside_the_hatches([each for each in ventilators if each.machinery_or_cargo]),
        )

    @property
    def _lights(self) -> list[Light]:
        lists = ("side_scuttles", "windows")
        return [light for name in lists if self.given.has(name) for light in getattr(self.given, name)]

    def _one_factor(self, light: Light) -> Finding:
        first = self._lights[0]
        return likely(
            equal(first.factor_f, light.factor_f, within=SAME_FACTOR),
            first.path("factor_f"),
            light.path("factor_f"),
            zh="系数 f 通常全船相同。",
            en="The factor f is usually the same for the whole ship.",
        )

    def _scuttles_listed(self) -> Finding:
        only_if(any(self.is_superstructure(stack[0]) and stack[1:] for stack in self.stacks))
        return probably(
            self.given.side_scuttles,
            self.given.path("side_scuttles"),
            TIERS,
            zh="居住舱室之下的上层建筑通常设有舷窗。",
            en="A superstructure under the accommodation usually has side scuttles.",
        )

    def _windows_listed(self) -> Finding:
        only_if(any(stack[1:] for stack in self.stacks))
        return probably(
            self.given.windows,
            self.given.path("windows"),
            TIERS,
            zh="多层的甲板室通常设有方窗。",
            en="A house of several tiers usually has windows.",
        )

    def _above_the_deck(self, light: Light) -> Finding:
        only_if(light.space not in BELOW_DECK)
        return consistent(
            at_least(self.freeboard_deck_m, light.sill_m),
            *paths(light, "space", "sill_m"),
            *self.side_inputs,
            zh="窗槛低于干舷甲板。",
            en="The sill is below the freeboard deck.",
        )

    def _in_its_tier(self, light: Light) -> Finding:
        deck, sill = self.freeboard_deck_m, light.sill_m
        if light.space in BELOW_DECK:
            found = at_most(deck + SHEER * self.vessel.length_m, sill)
        else:
            found = at_least(deck + self._floor_m(TIERS_BELOW.get(light.space, 0)), sill)
        return likely(
            found,
            *paths(light, "space", "sill_m"),
            zh="窗槛的高度不在所填的这一层内。",
            en="The sill's height is not within the tier entered.",
        )

    def _floor_m(self, tiers: int) -> float:
        """The least height of so many tiers. More than a standard height is not asked of one."""
        stacks = [stack[:tiers] for stack in self.stacks if stack[tiers:]] if self.anchoring.has("tiers") else []
        heights = (sum(min(tier.height_m, TALLEST_STANDARD_M) for tier in stack) for stack in stacks)
        return min(heights, default=tiers * TIER_M)

    def _on_the_ship(self, light: Light) -> Finding:
        size = "height_mm" if isinstance(light, Window) else "diameter_mm"
        height_m = getattr(light, size) / 1000 if light.has(size) else 0
        return likely(
            at_most(self.top_m, light.sill_m + height_m),
            *paths(light, "sill_m", size),
            TIERS,
            zh="窗的上缘高于所列的各层：或是高度有误，或是舾装数漏计了甲板室。",
            en="Its top is above every tier listed. Either the sill is wrong, or the equipment number omits a tier.",
        )

    def _in_a_closed_tier(self, light: Light) -> Finding:
        only_if(light.space == "other" and self.stacks and all(self.is_superstructure(each[0]) for each in self.stacks))
        return likely(
            at_least(self.freeboard_deck_m + TIER_M, light.sill_m),
            *paths(light, "space", "sill_m"),
            TIERS,
            zh="这一高度属于第一层，而本船的第一层均为上层建筑，其要求更严。",
            en="That height is in the first tier, which on this ship is all superstructure, where more is asked.",
        )

    def _sheltered(self, ventilator: Ventilator) -> Finding:
        only_if(ventilator.in_open_superstructure)
        return probably(
            self.deck.open_superstructures,
            ventilator.path("in_open_superstructure"),
            self.deck.path("open_superstructures"),
            zh="未列出敞开的上层建筑。",
            en="No open superstructure is listed.",
        )


class MastFacts(Facts):
    name = "masts"
    title = Text("桅的资料核对", "Crosschecks of the masts")
    given: MastInputs

    @crosscheck("5-101", zh="桅的各项数值", en="Figures of the masts")
    def proportions(self) -> Finding:
        return self.within_limits()
