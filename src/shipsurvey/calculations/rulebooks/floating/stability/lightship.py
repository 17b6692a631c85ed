"""The simple criterion (7.1.5), and how the lightship is found when that is not enough (7.1.3)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, at_most, check, holds, value
from shipsurvey.calculations.rulebooks.floating.stability.inputs import TESTS, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.stability.readings import SIMPLE
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text


class SimpleCriterion(Subject):
    name = "stability"
    title = Text("稳性简易衡准", "Simple stability criterion")
    vessel: Vessel
    given: StabilityInputs

    @value("7.1.5.1", zh="符合简易衡准", en="Meets the simple criterion", readings=[SIMPLE])
    def simple_criterion(self) -> bool:
        only_if(self.given.has("simple"))
        vessel, simple = self.vessel, self.given.simple
        if (
            vessel.area != "C"
            or vessel.category != "work"
            or vessel.rapids
            or vessel.crane
            or not simple.unloaded_roof_only
        ):
            self.note("不属于可用简易衡准的设施。", "The facility is not of a kind that may use it.")
            return False
        self.note("要求 B/d ≥ 4.0，F/B ≥ 0.06。", "It needs B/d ≥ 4.0 and F/B ≥ 0.06.")
        broad = self.compute("B/d", B=vessel.breadth_m, d=simple.draught_m) >= 4
        # The least freeboard cannot be more than that amidships.
        sizes = {"D": vessel.depth_m, "t": vessel.deck_plate_mm, "d": simple.draught_m, "B": vessel.breadth_m}
        high = self.compute("min(F, D + t/1000 − d)/B", F=simple.least_freeboard_m, **sizes) >= 0.06
        return broad and high

    def met(self) -> bool:
        return self.given.has("simple") and self.simple_criterion


class Lightship(Subject):
    name = "stability"
    title = Text("空船排水量和重心位置", "Lightship")
    given: StabilityInputs
    simple_criterion: SimpleCriterion

    def applies(self) -> bool:
        return not self.simple_criterion.met()

    @check("7.1.3.1", zh="空船排水量和重心已测定", en="The lightship was determined")
    def test(self) -> Finding:
        return holds(lambda: True, Text.join(TESTS.values()), TESTS[self.given.test.method])

    @check("7.1.3.3", "%", zh="空船排水量与原倾斜试验的偏差", en="Lightship against the earlier test")
    def derived_weight(self) -> Finding:
        only_if(self.given.has("test") and self.given.test.method == "derived")
        test = self.given.test
        return at_most(2, lambda: self.compute("100 × abs(W − W₀)/W₀", W=test.weight_t, W0=test.reference_weight_t))

    @value("7.1.3.5", "m", zh="空船重心高度", en="Lightship KG", covers=["7.1.3.4"])
    def lightship_kg_m(self) -> float:
        test = self.given.test
        if test.method != "weighing":
            return test.kg_m
        self.cite("7.1.3.4")
        # Weight that is missing is taken from the baseline, and weight that is over is put at the top.
        z_m = test.top_m if test.weight_t > test.reference_weight_t else 0
        return self.compute(
            "KG = [W₀ × KG₀ + (W − W₀) × z]/W", W=test.weight_t, W0=test.reference_weight_t, KG0=test.kg_m, z=z_m
        )

    @check("7.1.4.4", "m", zh="计算所用空船重心不低于测定值", en="The calculation's lightship KG is no lower")
    def lightship_kg(self) -> Finding:
        self._only_if_weighed()
        return at_least(round(self.lightship_kg_m, 3), self.given.lightship.z_m)

    @check("7.1.4.4", "t", zh="计算所用空船排水量即测定值", en="The calculation uses the lightship as found")
    def lightship_weight(self) -> Finding:
        self._only_if_weighed()
        found_t, used_t = self.given.test.weight_t, self.given.lightship.weight_t
        return holds(lambda: abs(found_t - used_t) <= 0.05 + 1e-9, found_t, used_t)  # To the nearest 0.1 t.

    def _only_if_weighed(self) -> None:
        """Conditions that are given as totals show no lightship; the checklist covers them."""
        only_if(self.given.has("test", "lightship"))
