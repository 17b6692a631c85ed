"""The tanks in one condition, and the moment of their free surfaces."""

from functools import cached_property

from shipsurvey.calculations.core import BY_BOOK, Grid, Subject, listing, value
from shipsurvey.calculations.core.findings import Scalar
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.grids import NAME, rounded
from shipsurvey.calculations.shared.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.shared.stability.liquids import NONE, Liquid, free_surfaces, liquids
from shipsurvey.text import Text


class Tanks(Subject):
    given: StabilityInputs
    item: ConditionInputs
    case: Case

    @listing(BY_BOOK, zh="自由液面修正计算", en="Free surfaces")
    def free_surfaces(self) -> Grid:
        only_if(self._surfaces)
        headings = [
            NAME,
            Text("装载率 (%)", "Filling (%)"),
            Text.same("ρ (t/m³)"),
            Text.same("i (m⁴)"),
            Text.same("ρ·i (t·m)"),
            Text("依据", "Why"),
        ]
        rows: list[list[Scalar]] = []
        for liquid, why in self._surfaces:
            moment_tm = 0.0 if why == NONE else liquid.moment_tm
            figures = rounded(liquid.percent, liquid.tank.density_t_m3, liquid.inertia_m4, moment_tm)
            rows.append([liquid.tank.name, *figures, why])
        return Grid(headings, rows)

    @value(BY_BOOK, "t·m", zh="自由液面惯性力矩", en="Free surface moment")
    def free_surface_tm(self) -> float:
        if not self.given.has("tanks"):
            return self.item.free_surface_tm
        moment = self.total("Σρi", (settled(liquid.moment_tm) for liquid in self.slack))
        if self.item.has("free_surface_tm"):
            return self.compute("max(M_tanks, M_stated)", M_tanks=moment, M_stated=self.item.free_surface_tm)
        return moment

    @cached_property
    def contents(self) -> list[Liquid]:
        return liquids(self.given.tanks, self.item.fillings, self.case.stores_percent.get(self.case.kind))

    @cached_property
    def slack(self) -> list[Liquid]:
        """Those whose free surface counts."""
        return [liquid for liquid, why in self._surfaces if why != NONE]

    @cached_property
    def _surfaces(self) -> list[tuple[Liquid, Text]]:
        return free_surfaces(self.contents)
