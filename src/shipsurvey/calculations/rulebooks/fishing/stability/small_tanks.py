"""Tanks whose free surface is too small to alter the curve of levers (Part 6, 2.2.3.1.4)."""

from functools import cached_property

from shipsurvey.calculations.core import NotApplicable, Subject, subclause, value
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.tables import K30
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.liquids import Liquid
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.tanks import Tanks


class SmallTanks(Subject):
    given: StabilityInputs
    item: ConditionInputs
    case: Case
    tanks: Tanks

    @value(
        "6-2.2.3.1",
        "t·m",
        zh="不计入复原力臂曲线的小舱自由液面",
        en="Free surface of tanks too small to alter the curve",
    )
    def small_tanks_tm(self) -> float:
        arrival_t = self._lightest_arrival_t
        if not arrival_t:
            raise NotApplicable
        separate = [liquid for liquid in self.tanks.slack if not liquid.tank.connected]
        small = [liquid for liquid in separate if self._too_small(liquid, arrival_t)]
        return self.total("Σρi", (round(liquid.moment_tm, 9) for liquid in small))

    def spared_tm(self) -> float:
        return self.small_tanks_tm if self._lightest_arrival_t else 0

    @cached_property
    def _lightest_arrival_t(self) -> float | None:
        """Δ_min, where the tanks alone decide the free surface."""
        if not (self.given.has("tanks") and self.given.tanks) or self.item.has("free_surface_tm"):
            return None
        loadings = self.case.in_every_condition(Loading)
        return min((one.displacement_t for one in loadings if one.case.kind == "light_arrival"), default=None)

    @subclause("6-2.2.3.1.4")
    def _too_small(self, liquid: Liquid, arrival_t: float) -> bool:
        tank = liquid.tank
        slenderness = tank.breadth_m / tank.height_m
        if slenderness < K30.arguments[0]:
            return False
        moment_tm = self.compute(
            "V × b × ρ × K × √(V/(b × l × h))",
            ρ=tank.density_t_m3,
            K=self.read(K30, slenderness),
            V=liquid.capacity_m3,
            b=tank.breadth_m,
            l=tank.length_m,
            h=tank.height_m,
        )
        return moment_tm < 0.01 * arrival_t
