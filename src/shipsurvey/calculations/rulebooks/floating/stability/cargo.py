"""Cargo that can move: bulk (7.3.2) and liquid (7.3.3)."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from shipsurvey.calculations.core import Finding, MissingInput, Subject, at_least, check, holds, value
from shipsurvey.calculations.core.formula import evaluate
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.criteria import CurveCriteria
from shipsurvey.calculations.rulebooks.floating.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.liquids import worst_groups
from shipsurvey.calculations.shared.stability.tanks import Tanks

BULK_SHIFT = "l_sd = max(0.32 × a − 0.36 × a² + 0.25 × a × D − 0.09 × a × D² − 0.11 × a² × D − 0.025, 0)"


class BulkCargo(Subject):
    vessel: Vessel
    item: ConditionInputs
    case: FloatingCase
    angles: Angles
    curve: RightingCurve
    criteria: CurveCriteria

    @value("7.3.2.3", zh="载量系数 D_c", en="Load factor D_c")
    def bulk_factor(self) -> float:
        only_if(self.carried)
        return self.compute("D_c = min(D_w/1000, 1.5)", D_w=self.item.bulk_wedge_t)

    @value(
        "7.3.2.3", "m", zh="进水角处的散货滑移附加倾侧力臂", en="Lever of shifted bulk at flooding", covers=["7.3.2.1"]
    )
    def bulk_shift_m(self) -> float:
        return self.compute(BULK_SHIFT, D=self.bulk_factor, a=self.compute("a = θ/57.3", θ=self.angles.end_deg))

    @check("7.3.2.4", "m·rad", zh="装载散货时曲线下的面积", en="Area under the curve with bulk cargo")
    def bulk_area(self) -> Finding:
        only_if(self.vessel.area == "C" and not self.case.lifting and self.carried)
        required = self.compute("0.8 × A", A=self.criteria.area_required("B"))
        return at_least(required, self.curve.area_to(self.curve.useful_deg))

    @property
    def carried(self) -> bool:
        """A facility for bulk must state the weight in every condition but the light one."""
        if self.item.has("bulk_wedge_t") or (self.vessel.bulk_cargo and self.case.kind != "light"):
            return self.item.bulk_wedge_t > 0
        return False

    def after_shifting(self, levers: Levers) -> Levers:
        if not self.carried:
            return levers
        shift_m = np.array([_shift_m(float(heel), self.bulk_factor) for heel in levers.heel_deg])
        return replace(levers, gz_m=levers.gz_m - shift_m)


@lru_cache(maxsize=4096)
def _shift_m(heel_deg: float, load_factor: float) -> float:
    return evaluate(BULK_SHIFT, {"a": heel_deg / 57.3, "D": load_factor})


class LiquidCargo(Subject):
    given: StabilityInputs
    case: FloatingCase
    tanks: Tanks

    @check("7.3.3.2", zh="每种液货影响最大的舱装载 50%", en="The worst tanks of each cargo are half full")
    def part_cargo(self) -> Finding:
        only_if(self.case.kind == "partial" and (self.case.weighed or self.given.has("tanks")))
        groups = worst_groups(self.tanks.contents, "cargo")
        if not groups:
            raise MissingInput("stability.tanks[use = cargo]")
        worst = [liquid for group in groups for liquid in group]
        found = ", ".join(f"{liquid.tank.name} {liquid.percent:g}%" for liquid in worst)
        return holds(lambda: all(liquid.percent == 50 for liquid in worst), "50%", found)
