"""The submitted damage calculation against the ship, and its results against each other."""

import math

from shipsurvey.calculations.core import Finding, Subject, at_most, crosscheck, likely
from shipsurvey.calculations.rulebooks.coastal.crosschecks.comparing import (
    each,
    no_broader_than,
    no_more_than,
    together,
    usual_sizes,
)
from shipsurvey.calculations.rulebooks.coastal.damage import CaseInputs, Damage, DamageInputs
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import probably
from shipsurvey.text import Text

LONGEST_MACHINERY = 0.3
"""Of L. Up to 150 m a machinery space needs no damage case, so a hold must not pass for one."""
RESIDUAL_RANGE_RAD = math.radians(20)
AREA_ROUNDING_M_RAD = 0.001
GM_OVER_BREADTH, LEVER_OVER_BREADTH = 0.4, 0.15
"""The most for a flooded ship at her deepest draught."""


class DamageAgrees(Subject):
    name = "damage"
    title = Text("破损计算的核对", "The damage calculation compared")
    vessel: Vessel
    given: DamageInputs
    ship: Dimensions
    damage: Damage

    def applies(self) -> bool:
        return self.damage.applies()

    @crosscheck("3.1.5.7", "m", zh="舱室总长与船长", en="The compartments together against the length")
    def compartments_fit(self) -> Finding:
        total = sum(row.length_m for row in self.given.compartments)
        return physics.fits_length(self.ship, total, self.given.path("compartments"))

    @crosscheck("3.1.3.3(4)", zh="机器处所", en="The machinery spaces")
    def machinery_listed(self) -> Finding:
        only_if(self.given.compartments)
        path = self.given.path("compartments")
        length = sum(row.length_m for row in self.given.compartments if row.machinery)
        if length:
            what = Text("机器处所占船长的比例", "The machinery spaces' share of L")
            return physics.usually((0, LONGEST_MACHINERY), length / self.ship.length_m, path, what=what)
        return probably(
            not self.vessel.self_propelled,
            path,
            self.vessel.path("self_propelled"),
            zh="没有一个舱是机器处所，而机器处所的渗透率不同。",
            en="No compartment is a machinery space, whose permeability differs.",
        )

    @crosscheck("3.1.4.1", "m", zh="初始吃水与型深", en="The initial draught against the depth")
    def draught_fits(self) -> Finding:
        return no_more_than(
            self.ship.freeboard_depth_m,
            self.given,
            "draught_m",
            self.ship.path("depth_m"),
            zh="在此吃水下甲板已入水。",
            en="The deck is under water at this draught.",
        )

    @crosscheck("3.1.5.2", "m", zh="横向破损范围与船宽", en="The transverse extent against the breadth")
    def penetration_fits(self) -> Finding:
        return no_broader_than(self.ship, self.given, "penetration_m")

    @crosscheck("3.1.6", zh="各破损工况的结果", en="Results of the damage cases")
    def cases_agree(self) -> Finding:
        breadth = self.ship.breadth_m
        usual = {
            "gm_m": (0, round(GM_OVER_BREADTH * breadth, 2)),
            "max_gz_m": (0, round(LEVER_OVER_BREADTH * breadth, 2)),
            "opening_clearance_m": (0, self.ship.depth_m),
            "range_deg": (0, 90),
        }
        return together(
            usual_sizes(self.given.cases, usual), each(self.given.cases, self._area_fits, self._deck_could_be_dry)
        )

    def _area_fits(self, case: CaseInputs) -> Finding:
        return no_more_than(
            max(case.max_gz_m, 0) * RESIDUAL_RANGE_RAD + AREA_ROUNDING_M_RAD,
            case,
            "area_m_rad",
            case.path("max_gz_m"),
            zh="最大复原力臂在 20° 内围不出这么大的面积。",
            en="The greatest lever cannot enclose this area within 20°.",
        )

    def _deck_could_be_dry(self, case: CaseInputs) -> Finding:
        """Past this heel the edge is wet beyond the damage too, unless she loses cargo to the sea and rises."""
        only_if(case.deck_immersed == "none" or (case.deck_immersed == "flooded" and not case.stability_in_doubt))
        edge = math.degrees(math.atan(2 * (self.ship.freeboard_depth_m - self.given.draught_m) / self.ship.breadth_m))
        return likely(
            at_most(edge, abs(case.heel_deg)),
            case.path("deck_immersed"),
            case.path("heel_deg"),
            self.given.path("draught_m"),
            zh="即使不下沉，甲板边缘在这个横倾角下也已入水。",
            en="Even without sinkage, the deck edge is under water at this heel.",
        )
