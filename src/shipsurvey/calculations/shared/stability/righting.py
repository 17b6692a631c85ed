"""What rights the vessel in one condition: GM, the curve of levers, and the angles that bound it."""

import math
from functools import cached_property
from typing import ClassVar

import numpy as np

from shipsurvey.calculations.core import (
    Finding,
    Grid,
    MissingInput,
    NotApplicable,
    check,
    for_surveyor,
    holds,
    listing,
    value,
)
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats
from shipsurvey.calculations.shared.stability.body import NEVER_DEG
from shipsurvey.calculations.shared.stability.cited import SHARED
from shipsurvey.calculations.shared.stability.levers import Levers
from shipsurvey.calculations.shared.stability.loading import Loading, rounded
from shipsurvey.text import Text

HEEL = Text("横倾角 (°)", "Heel (°)")


class Righting(Loading):
    sill_counted_m: ClassVar[float] = math.inf
    """How much of a door's sill keeps water out."""
    close_steps_deg: ClassVar[float]
    """The widest step of a curve up to 40°. Beyond that it is 5°."""

    def heel_limit_deg(self) -> float:
        """The book's own bound on the limiting heel."""
        raise NotImplementedError

    def suspended_m(self) -> float:
        """The rise of G that stands for a hanging load."""
        return 0.0

    def corrected(self) -> Levers:
        """The curve after the book's further deductions."""
        return self.plain_levers

    def floods_at_deck_edge(self) -> bool:
        """As an open boat does, if she lists no coaming or other opening."""
        return False

    def flooding_limit_deg(self) -> float:
        return NEVER_DEG

    @listing(SHARED, zh="静水力要素", en="Hydrostatics")
    def hydrostatics(self) -> Grid:
        if not self.from_hull:
            raise NotApplicable
        afloat = self.floatation
        columns = {
            Text("首倾 (m)", "Trim by the head (m)"): afloat.trim_m,
            Text("水线长 (m)", "Waterline length (m)"): afloat.waterline_length_m,
            Text("水线宽 (m)", "Waterline breadth (m)"): afloat.waterline_breadth_m,
            Text("水线面面积 (m²)", "Waterplane (m²)"): afloat.waterplane_m2,
            Text("浮心 x (m)", "LCB (m)"): afloat.lcb_m,
            Text("漂心 x (m)", "LCF (m)"): afloat.lcf_m,
            Text.same("KB (m)"): afloat.kb_m,
            Text("最小干舷 (m)", "Least freeboard (m)"): afloat.least_freeboard_m,
        }
        return Grid(list(columns), [rounded(*columns.values())])

    @value(SHARED, "m", zh="横稳心高度 KM", en="Height of the metacentre KM")
    def km_m(self) -> float:
        if self.from_hull:
            return settled(self.floatation.km_m)
        return self.compute("KM = GM + KG₁", GM=self.booklet.gm_m, KG1=self.corrected_kg_m)

    @value(SHARED, "m", zh="经自由液面修正的重心高度", en="KG corrected for free surface")
    def corrected_kg_m(self) -> float:
        return self.compute("KG₁ = KG + M_s/Δ", KG=self.kg_m, M_s=self.free_surface_tm, Δ=self.displacement_t)

    @value(SHARED, "m", zh="未经修正的初稳性高度", en="GM before corrections")
    def solid_gm_m(self) -> float:
        return self.compute("GM₀ = KM − KG", KM=self.km_m, KG=self.kg_m)

    @value(SHARED, "m", zh="初稳性高度", en="Metacentric height GM")
    def gm_m(self) -> float:
        gm_m = self.compute("GM₁ = KM − KG₁", KM=self.km_m, KG1=self.corrected_kg_m)
        if rise_m := self.suspended_m():
            gm_m = self.compute("GM₁ − δ", GM1=gm_m, δ=rise_m)
        return round(gm_m, 8)  # The solver's noise must not decide a GM that is on its limit.

    @value(SHARED, "m", zh="纵稳性高度", en="Longitudinal GM")
    def gm_longitudinal_m(self) -> float:
        return self.compute("GM_L = KM_L − KG₁", KM_L=self.km_longitudinal_m, KG1=self.corrected_kg_m)

    @value(SHARED, "°", zh="进水角", en="Flooding angle")
    def flooding_angle_deg(self) -> float:
        angles = [self.item.flooding_angle_deg] if self.item.has("flooding_angle_deg") else []
        if self.first_opening:
            heel_deg, name = self.first_opening
            self.note(f"最先进水：{name.zh}，{heel_deg:.2f}°。", f"First to flood: {name.en}, at {heel_deg:.2f}°.")
            angles.append(heel_deg)
        elif not angles and not (self.from_hull and self.given.has("openings")):
            raise MissingInput(f"stability.conditions[{self.number}].flooding_angle_deg", "stability.openings")
        elif not angles and self.floods_at_deck_edge():
            angles.append(self.deck_edge_deg)
        return min([*angles, self.flooding_limit_deg()])

    @value(SHARED, "°", zh="甲板边缘入水角", en="Heel at which the deck edge goes under")
    def deck_edge_deg(self) -> float:
        return self.figures.deck_edge_deg

    @value(SHARED, "°", zh="舭部中点出水角", en="Heel at which the bilge comes out")
    def bilge_deg(self) -> float:
        return self.figures.bilge_deg

    @value(SHARED, "°", zh="极限静倾角", en="Limiting heel")
    def limiting_heel_deg(self) -> float:
        limit_deg = self.heel_limit_deg()
        return self.compute("θ_r = min(θ_d, θ_b, θ_max)", θ_d=self.deck_edge_deg, θ_b=self.bilge_deg, θ_max=limit_deg)

    @value(SHARED, "°", zh="初始横倾角", en="List")
    def list_deg(self) -> float:
        if not self.offset_m:
            raise NotApplicable
        return self.static_heel_deg(0, self.plain_levers)

    @value(SHARED, "m", zh="最大复原力臂（不计进水角）", en="Greatest righting lever, flooding aside")
    def gz_max_m(self) -> float:
        return self.levers.peak[1]

    @value(SHARED, "°", zh="最大复原力臂对应角", en="Angle of the greatest lever")
    def gz_max_angle_deg(self) -> float:
        return self.levers.peak[0]

    @listing(SHARED, zh="复原力臂和动稳性力臂", en="Righting and dynamic levers")
    def lever_table(self) -> Grid:
        steps = np.concatenate([np.arange(0, 40, self.close_steps_deg), np.arange(40, 91, 5)])
        heels = [*(float(heel) for heel in steps if heel < self.end_deg - 0.005), self.end_deg]
        rows = [[round(heel, 2), *rounded(self.levers.at(heel), self.levers.area(heel), places=4)] for heel in heels]
        return Grid([HEEL, Text.same("GZ (m)"), Text("动稳性力臂 (m·rad)", "Dynamic lever (m·rad)")], rows)

    @value(SHARED, "m", zh="稳性资料的复原力臂高出计算值的最大量", en="Most by which the booklet overstates GZ")
    def booklet_excess_m(self) -> float:
        if not (self.from_hull and self.item.has("booklet")):
            raise NotApplicable
        points = zip(self.booklet.heel_deg, self.booklet.gz_m, strict=True)
        return round(max(gz - self.plain_levers.at(heel) for heel, gz in points if heel <= self.end_deg), 4) + 0.0

    @check(SHARED, zh="复原力臂曲线的角度间距", en="Spacing of the approved curve")
    def curve_spacing(self) -> Finding:
        if self.from_hull or not self.item.has("booklet") or not self.booklet.has("heel_deg"):
            raise NotApplicable
        heels = np.array(self.booklet.heel_deg)
        widest = np.where(heels[:-1] < 40, self.close_steps_deg, 5)
        if ((np.diff(heels) > widest + 1e-9) & (heels[:-1] < self.end_deg)).any():
            return for_surveyor(
                "角度间距大于规定；验船师应确认曲线足够准确。",
                "The angles are further apart than the rule expects; the surveyor must confirm that the curve will do.",
            )
        return holds(lambda: True)

    @cached_property
    def first_opening(self) -> tuple[float, Text] | None:
        if not (self.from_hull and self.given.has("openings")):
            return None
        angles = []
        for number, opening in enumerate(self.given.openings, 1):
            z_m = opening.z_m - max(0.0, opening.door_sill_m - self.sill_counted_m)
            heel_deg = self.floatation.immersion_deg((opening.x_m, opening.y_m, z_m))
            angles.append((heel_deg, Text.same(opening.called(number))))
        return min(angles, key=lambda found: found[0], default=None)

    @cached_property
    def km_longitudinal_m(self) -> float:
        if self.from_hull:
            return settled(self.floatation.km_longitudinal_m)
        return self.booklet.gm_longitudinal_m + self.corrected_kg_m

    @cached_property
    def offset_m(self) -> float:
        """How far the weight is off the centreline."""
        if self.from_hull:
            return self.floatation.offset_m
        return abs(self.gravity_m[1] if self.weighed else self.item.tcg_m)

    @cached_property
    def cross_curve(self) -> tuple[Floats, Floats]:
        """Heels, and the lever with G on the keel. It holds for any KG."""
        if self.from_hull:
            return self.floatation.heel_deg, self.floatation.kn_m
        heel_deg = np.array(self.booklet.heel_deg, dtype=float)
        return heel_deg, np.array(self.booklet.gz_m) + self.corrected_kg_m * np.sin(np.radians(heel_deg))

    def levers_at(self, kg_m: float, offset_m: float = 0) -> Levers:
        heel_deg, kn_m = self.cross_curve
        heel, offset_m = np.radians(heel_deg), offset_m + self.offset_m
        return Levers(heel_deg, kn_m - kg_m * np.sin(heel) - offset_m * np.cos(heel), offset_m, smooth=self.from_hull)

    @cached_property
    def plain_levers(self) -> Levers:
        return self.levers_at(self.corrected_kg_m)

    @cached_property
    def levers(self) -> Levers:
        return self.corrected()

    @property
    def trim_m(self) -> float:
        return self.floatation.trim_m if self.from_hull else self.item.trim_m

    @property
    def end_deg(self) -> float:
        """The curve is broken off where the vessel floods, and is never carried past its last point."""
        return min(self.flooding_angle_deg, float(self.cross_curve[0][-1]))

    @property
    def useful_deg(self) -> float:
        """The lesser of θ_m and the flooding angle."""
        return settled(min(self.gz_max_angle_deg, self.end_deg))

    def area_to(self, heel_deg: float) -> float:
        self.note(f"曲线下面积计至 {heel_deg:.2f}°。", f"The area under the curve is taken to {heel_deg:.2f}°.")
        return self.levers.area(heel_deg)

    def static_heel_deg(self, lever_m: float, levers: Levers | None = None) -> float:
        heel_deg = (levers or self.levers).static_deg(lever_m, self.end_deg)
        if heel_deg is None:
            self.note("进水或倾覆之前不能平衡，记作 90°。", "She floods or capsizes first, which is shown as 90°.")
        return NEVER_DEG if heel_deg is None else heel_deg
