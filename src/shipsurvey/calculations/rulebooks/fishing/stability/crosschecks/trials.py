"""What was measured on her, against what is calculated."""

import math

from shipsurvey.calculations.core import (
    Finding,
    at_least,
    between,
    consistent,
    crosscheck,
    likely,
)
from shipsurvey.calculations.rulebooks.fishing.stability.condition import FishingCondition
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst_row
from shipsurvey.text import Text

ROLL_FACTOR = 0.75
"""T = 0.75 B/√GM (2.4.2.2), which is quicker than the period of 2.1.3.2 for a light, broad hull."""
ROLL_SPREAD = (0.7, 1.25)
"""A measured period over the lesser, and over the greater, of those two."""
TESTED_KM_SHARE = 0.15
"""The lightest condition has a little more on board than the lightship, and so another KM."""
SPEEDS_M_S = (1.5, 30)


class Trials(Crosschecking):
    vessel: Vessel
    given: StabilityInputs

    @crosscheck("6-1.3.1.2", "s", zh="实测横摇周期与计算相符", en="The measured roll against the calculation")
    def measured_roll(self) -> Finding:
        only_if(self.given.test.method == "rolling")
        return worst_row(self._empty(), self._rolls_as_calculated)

    @crosscheck("6-1.4.1.2", "m", zh="倾斜试验与船体相符", en="The inclining test against the hull")
    def measured_km(self) -> Finding:
        only_if(self.given.test.method == "inclining")
        return worst_row(self._empty(), self._metacentre_as_calculated)

    @crosscheck("6-2.4.2.2", "s", zh="实测横摇周期为船型所能有", en="A condition's measured roll is possible")
    def measured_periods(self) -> Finding:
        return worst_row(self.rows(FishingCondition), self._slow_enough)

    @crosscheck("6-2.3.1.8", "m/s", zh="最大航速可信", en="The top speed is credible")
    def top_speed(self) -> Finding:
        only_if(self.vessel.powered)
        what = Text("最大航速（m/s）", "The top speed in m/s")
        return physics.usually(SPEEDS_M_S, self.given.max_speed_m_s, self.given.path("max_speed_m_s"), what=what)

    def _empty(self) -> list[Condition]:
        return [one for one in self.conditions() if one.case.is_light and not one.case.ballasted]

    def _rolls_as_calculated(self, one: Condition) -> Finding:
        by_rule_s = one.roll.roll_period_s
        by_breadth_s = ROLL_FACTOR * self.vessel.breadth_m / math.sqrt(one.initial.solid_gm_m)
        (quickest_s, slowest_s), (least, most) = sorted((by_rule_s, by_breadth_s)), ROLL_SPREAD
        return likely(
            between(least * quickest_s, most * slowest_s, self.given.test.roll_period_s),
            self.given.test.path("roll_period_s"),
            "stability.lightship.z_m" if one.case.weighed else one.item.path("kg_m"),
            zh="实测周期与空载情况的初重稳距不符；周期偏长，说明实际重心比计算的高。",
            en="This does not suit the GM of the empty condition. A slower roll means a higher G than was calculated.",
        )

    def _metacentre_as_calculated(self, one: Condition) -> Finding:
        test, km_m = self.given.test, one.hydrostatics.km_m
        return likely(
            at_least((1 - TESTED_KM_SHARE) * km_m, test.kg_m + test.gm_m),
            *paths(test, "kg_m", "gm_m"),
            "stability.hull" if one.case.from_hull else one.item.booklet.path("gm_m"),
            zh="试验所得稳心明显低于计算值，计算所用船体可能比实船更丰满。",
            en="The test puts the metacentre well below the calculation's, whose hull may be fuller than she is.",
        )

    def _slow_enough(self, one: FishingCondition) -> Finding:
        item = one.small_craft.item
        only_if(one.case.small_craft and item.measured_period_s)
        vessel = self.vessel
        box_km_m = one.loading.draught_m + vessel.length_m * vessel.breadth_m**3 / 12 / one.loading.displacement_t
        return consistent(
            at_least(ROLL_FACTOR * vessel.breadth_m / math.sqrt(box_km_m), item.measured_period_s or 0),
            item.path("measured_period_s"),
            vessel.path("breadth_m"),
            zh="即使重心在基线上，横摇也不会这样快。",
            en="She could not roll so quickly even with G on the keel.",
        )
