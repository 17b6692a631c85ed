"""This book's kinds of loading condition, and which method one is worked by (Part 6, 2.3 and 2.4.1)."""

from functools import cached_property

from shipsurvey.calculations.rulebooks.fishing.stability.exemption import small
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import KINDS, ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.case import Case


class FishingCase(Case):
    kinds = KINDS
    stores_percent = {"full_departure": 100, "full_arrival": 10, "light_arrival": 10}

    vessel: Vessel
    given: StabilityInputs
    item: ConditionInputs

    @cached_property
    def kind(self) -> str:
        kind, item = super().kind, self.item
        has_catch = item.has("catch_t") and item.catch_t
        has_gear = item.has("gear_moment_knm") and item.gear_moment_knm
        if kind != "fishing" and (has_catch or has_gear):
            raise self.refusal(
                "填写起吊渔获物或渔具力矩时，装载情况应为“捕鱼中”",
                'with catch_t or gear_moment_knm, kind must be "fishing"',
            )
        return kind

    @property
    def fishing(self) -> bool:
        return self.kind == "fishing"

    @property
    def ballasted(self) -> bool:
        """It is assumed of an arrival only, but counts wherever it is stated."""
        return (self.kind.endswith("arrival") or self.item.states("ballasted")) and self.item.ballasted

    @property
    def small_craft(self) -> bool:
        """It is worked by the simple method of 2.4."""
        return self.given.method == "small_craft" and small(self.vessel)

    @property
    def gm_known(self) -> bool:
        return self.from_hull or (self.item.has("booklet") and self.booklet.has("gm_m"))

    def uses_kg(self) -> bool:
        return not self.small_craft or self.gm_known

    def require_basic(self) -> None:
        only_if(not self.small_craft)

    def require_basic_and(self, applies: bool) -> None:
        """For a criterion of some vessels only, which the simple method replaces too."""
        self.require_basic()
        only_if(applies)
