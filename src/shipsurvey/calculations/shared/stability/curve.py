"""The curve of righting levers in one condition, and what is read from it."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from shipsurvey.calculations.core import BY_BOOK, Finding, Grid, Subject, check, for_surveyor, holds, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.floatation import NEVER_DEG
from shipsurvey.calculations.shared.stability.grids import rounded
from shipsurvey.calculations.shared.stability.inputs import ConditionInputs
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.upright import Hydrostatics, InitialStability
from shipsurvey.text import Text

CLOSE_STEPS_TO_DEG = 40
WIDE_STEP_DEG = 5


class RightingCurve(Subject):
    close_step_deg: ClassVar[float]
    """The widest step that the book expects of a curve up to 40°."""

    item: ConditionInputs
    case: Case
    hydrostatics: Hydrostatics
    initial: InitialStability
    angles: Angles

    def kg_m(self) -> float:
        """KG as the book takes it for the curve."""
        return self.initial.corrected_kg_m

    @cached_property
    def levers(self) -> Levers:
        """The curve that the criteria use, after any deductions that the book makes."""
        return self.plain_levers

    @cached_property
    def plain_levers(self) -> Levers:
        """The curve with free surface and no other correction, as a booklet prints it."""
        return self.levers_at(self.initial.corrected_kg_m)

    @value(BY_BOOK, "°", zh="初始横倾角", en="List")
    def list_deg(self) -> float:
        only_if(self.hydrostatics.offset_m)
        return self.static_heel_deg(0, self.plain_levers)

    @value(BY_BOOK, "m", zh="最大复原力臂（不计进水角）", en="Greatest righting lever, flooding aside")
    def gz_max_m(self) -> float:
        return self.levers.peak.gz_m

    @value(BY_BOOK, "°", zh="最大复原力臂对应角", en="Angle of the greatest lever")
    def gz_max_angle_deg(self) -> float:
        return self.levers.peak.heel_deg

    @listing(BY_BOOK, zh="复原力臂和动稳性力臂", en="Righting and dynamic levers")
    def lever_table(self) -> Grid:
        end_deg = self.angles.end_deg
        steps = [*np.arange(0, CLOSE_STEPS_TO_DEG, self.close_step_deg), *range(CLOSE_STEPS_TO_DEG, 91, WIDE_STEP_DEG)]
        heels = [float(heel) for heel in steps if heel < end_deg - 0.005]
        headings = [
            Text("横倾角 (°)", "Heel (°)"),
            Text.same("GZ (m)"),
            Text("动稳性力臂 (m·rad)", "Dynamic lever (m·rad)"),
        ]
        rows = [
            [round(heel, 2), *rounded(self.levers.at(heel), self.levers.area(heel), places=4)]
            for heel in (*heels, end_deg)
        ]
        return Grid(headings, rows)

    @value(BY_BOOK, "m", zh="稳性资料的复原力臂高出计算值的最大量", en="Most by which the booklet overstates GZ")
    def booklet_excess_m(self) -> float:
        only_if(self.case.from_hull and self.item.has("booklet"))
        booklet = self.item.booklet
        excesses = [
            gz_m - self.plain_levers.at(heel_deg)
            for heel_deg, gz_m in zip(booklet.heel_deg, booklet.gz_m, strict=True)
            if heel_deg <= self.angles.end_deg
        ]
        return round(max(excesses), 4) + 0.0

    @check(BY_BOOK, zh="复原力臂曲线的角度间距", en="Spacing of the approved curve")
    def curve_spacing(self) -> Finding:
        only_if(not self.case.from_hull and self.item.has("booklet") and self.item.booklet.has("heel_deg"))
        heels = np.array(self.item.booklet.heel_deg)
        starts, steps = heels[:-1], np.diff(heels)
        widest = np.where(starts < CLOSE_STEPS_TO_DEG, self.close_step_deg, WIDE_STEP_DEG)
        too_wide = (steps > widest + 1e-9) & (starts < self.angles.end_deg)
        if too_wide.any():
            return for_surveyor(
                "角度间距大于规定；验船师应确认曲线足够准确。",
                "The angles are further apart than the rule expects; the surveyor must confirm that the curve will do.",
            )
        return holds(lambda: True)

    @cached_property
    def useful_deg(self) -> float:
        """The lesser of θ_m and the flooding angle."""
        return settled(min(self.gz_max_angle_deg, self.angles.end_deg))

    def levers_at(self, kg_m: float, heeling_m: float = 0) -> Levers:
        """The curve for this KG, less her list and any further heeling lever that goes as cos θ."""
        heel_deg, kn_m = self.hydrostatics.cross_curve
        heel = np.radians(heel_deg)
        offset_m = heeling_m + self.hydrostatics.offset_m
        gz_m = kn_m - kg_m * np.sin(heel) - offset_m * np.cos(heel)
        return Levers(heel_deg, gz_m, offset_m, smooth=self.case.from_hull)

    def lever_m(self, levers: Levers, heel_deg: float) -> float:
        """No lever counts beyond the flooding angle. Past the peak, flooding sooner must not earn a greater one."""
        return round(min(levers.at(heel_deg), levers.at(min(heel_deg, self.angles.end_deg))), 9)

    def area_to(self, heel_deg: float) -> float:
        self.note(f"曲线下面积计至 {heel_deg:.2f}°。", f"The area under the curve is taken to {heel_deg:.2f}°.")
        return self.levers.area(heel_deg)

    def static_heel_deg(self, lever_m: float, levers: Levers) -> float:
        heel_deg = levers.static_deg(lever_m, self.angles.end_deg)
        if heel_deg is None:
            self.note("进水或倾覆之前不能平衡，记作 90°。", "She floods or capsizes first, which is shown as 90°.")
            return NEVER_DEG
        return heel_deg
