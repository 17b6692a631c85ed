"""This book's tables and formulae for wind and current on a moored facility (7.2.2, 7.2.6 and 7.2.7)."""

from collections.abc import Sequence

from shipsurvey.calculations.rulebooks.floating.stability import readings, tables
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.crane import Crane, CraneWind
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.stability.rapids import Rapids
from shipsurvey.calculations.shared.stability.weather import Weather
from shipsurvey.calculations.shared.stability.wind import WindLoad
from shipsurvey.calculations.shared.stability.windage import Patch, Windage


class FloatingWindage(Windage):
    vessel: Vessel
    crane: Crane

    def band_edges_m(self) -> Sequence[float]:
        return tables.HEIGHT_FACTORS.edges[1:] if self.vessel.crane else ()

    def further_patches(self) -> list[Patch]:
        return self.crane.patches()


class FloatingWindLoad(WindLoad):
    pressure_tables = tables.PRESSURE_PA

    vessel: Vessel
    case: FloatingCase
    crane_wind: CraneWind

    def moment_knm(self) -> float:
        if not self.vessel.crane:
            self.rests_on(readings.WIND)
            return self.compute("M_f = 1.3 × p × A × (Z − a₀ × d)/1000", p=self.pressure_pa(), **self.symbols())
        if self.case.lifting:
            return self.crane_wind.moment_knm(tables.CRANE_LIFTING_PA)
        return self.crane_wind.moment_knm(tables.CRANE_MOORED_PA[self.vessel.area])


class FloatingWeather(Weather):
    without_roll_clause = "7.2.2.4"


class FloatingRapids(Rapids):
    a1_table = tables.A1
    current_table = tables.CURRENT

    vessel: Vessel

    def speed_m_s(self) -> float:
        return tables.CURRENT_M_S[self.vessel.rapids or ""]
