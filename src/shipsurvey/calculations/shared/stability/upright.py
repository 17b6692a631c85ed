"""The vessel upright in one condition: what her form gives, and the GM that her load leaves."""

from functools import cached_property

import numpy as np

from shipsurvey.calculations.core import BY_BOOK, Grid, Subject, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.floatation import Floatation
from shipsurvey.calculations.shared.stability.grids import rounded
from shipsurvey.calculations.shared.stability.inputs import Booklet, ConditionInputs
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.tanks import Tanks
from shipsurvey.text import Text


class Hydrostatics(Subject):
    """From the hull, or else from the booklet. A booklet's GM and GZ include its KG, which is taken out again."""

    item: ConditionInputs
    case: Case
    loading: Loading
    initial: "InitialStability"

    @listing(BY_BOOK, zh="静水力要素", en="Hydrostatics")
    def hydrostatics(self) -> Grid:
        only_if(self.case.from_hull)
        afloat = self.loading.floatation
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

    @value(BY_BOOK, "m", zh="横稳心高度 KM", en="Height of the metacentre KM")
    def km_m(self) -> float:
        if self.case.from_hull:
            return settled(self.loading.floatation.km_m)
        return self.compute("KM = GM + KG₁", GM=self.case.booklet.gm_m, KG1=self.initial.corrected_kg_m)

    @cached_property
    def km_longitudinal_m(self) -> float:
        if self.case.from_hull:
            return settled(self.loading.floatation.km_longitudinal_m)
        return self.case.booklet.gm_longitudinal_m + self.initial.corrected_kg_m

    @cached_property
    def figures(self) -> Floatation | Booklet:
        """The waterline, the least freeboard, and the heels at which the deck edge and the bilge reach the water."""
        return self.loading.floatation if self.case.from_hull else self.case.booklet

    @property
    def trim_m(self) -> float:
        return self.loading.floatation.trim_m if self.case.from_hull else self.item.trim_m

    @cached_property
    def offset_m(self) -> float:
        """How far the weight is off the centreline."""
        if self.case.from_hull:
            return self.loading.floatation.offset_m
        return abs(self.loading.gravity_m[1] if self.case.weighed else self.item.tcg_m)

    @cached_property
    def cross_curve(self) -> tuple[Floats, Floats]:
        """Heels, and the lever with G on the keel. It holds for any KG."""
        if self.case.from_hull:
            return self.loading.floatation.heel_deg, self.loading.floatation.kn_m
        booklet = self.case.booklet
        heel_deg = np.array(booklet.heel_deg, dtype=float)
        return heel_deg, np.array(booklet.gz_m) + self.initial.corrected_kg_m * np.sin(np.radians(heel_deg))


class InitialStability(Subject):
    loading: Loading
    tanks: Tanks
    hydrostatics: Hydrostatics

    def suspended_m(self) -> float:
        """The rise of G that stands for a hanging load."""
        return 0.0

    @value(BY_BOOK, "m", zh="经自由液面修正的重心高度", en="KG corrected for free surface")
    def corrected_kg_m(self) -> float:
        return self.compute(
            "KG₁ = KG + M_s/Δ", KG=self.loading.kg_m, M_s=self.tanks.free_surface_tm, Δ=self.loading.displacement_t
        )

    @value(BY_BOOK, "m", zh="未经修正的初稳性高度", en="GM before corrections")
    def solid_gm_m(self) -> float:
        return self.compute("GM₀ = KM − KG", KM=self.hydrostatics.km_m, KG=self.loading.kg_m)

    @value(BY_BOOK, "m", zh="初稳性高度", en="Metacentric height GM")
    def gm_m(self) -> float:
        gm_m = self.compute("GM₁ = KM − KG₁", KM=self.hydrostatics.km_m, KG1=self.corrected_kg_m)
        if rise_m := self.suspended_m():
            gm_m = self.compute("GM₁ − δ", GM1=gm_m, δ=rise_m)
        return round(gm_m, 8)  # The solver's noise must not decide a GM that is on its limit.

    @value(BY_BOOK, "m", zh="纵稳性高度", en="Longitudinal GM")
    def gm_longitudinal_m(self) -> float:
        return self.compute("GM_L = KM_L − KG₁", KM_L=self.hydrostatics.km_longitudinal_m, KG1=self.corrected_kg_m)
