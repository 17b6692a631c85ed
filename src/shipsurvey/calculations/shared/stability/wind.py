"""The moment and the lever with which the wind heels her."""

from collections.abc import Mapping
from typing import ClassVar

from shipsurvey.calculations.core import BY_BOOK, Curve, Subject, subclause, value
from shipsurvey.calculations.shared.stability.inputs import InlandVessel
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics
from shipsurvey.calculations.shared.stability.windage import Windage


class WindLoad(Subject):
    pressure_tables: ClassVar[Mapping[str, Curve]]

    vessel: InlandVessel
    loading: Loading
    hydrostatics: Hydrostatics
    windage: Windage

    def moment_knm(self) -> float:
        """The book's formula for the heeling moment."""
        raise NotImplementedError

    @value(BY_BOOK, zh="修正系数 a₀", en="Factor a₀")
    def wind_factor(self) -> float:
        breadth_m = self.hydrostatics.figures.waterline_breadth_m
        return self.compute("a₀ = min(max(1.4 − 0.1 × B/d, 0.5), 1)", B=breadth_m, d=self.loading.draught_m)

    @value(BY_BOOK, "kN·m", zh="风压倾侧力矩", en="Wind heeling moment")
    def wind_moment_knm(self) -> float:
        return self.moment_knm()

    @value(BY_BOOK, "m", zh="风压倾侧力臂", en="Wind heeling lever")
    def wind_lever_m(self) -> float:
        return self.compute("l_f = M_f/(9.81 × Δ)", M_f=self.wind_moment_knm, Δ=self.loading.displacement_t)

    @subclause(BY_BOOK)
    def pressure_pa(self) -> float:
        above_water_m = self.compute("Z − d", Z=self.windage.windage_centre_m, d=self.loading.draught_m)
        return self.read(self.pressure_tables[self.vessel.area], above_water_m)

    def symbols(self) -> dict[str, float]:
        """What every formula for the moment takes, besides the pressure."""
        return {
            "A": self.windage.windage_area_m2,
            "Z": self.windage.windage_centre_m,
            "a0": self.wind_factor,
            "d": self.loading.draught_m,
        }
