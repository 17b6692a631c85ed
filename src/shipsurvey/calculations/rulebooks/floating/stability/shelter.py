"""Stability when sheltering from a storm (7.2.9)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check, value
from shipsurvey.calculations.rulebooks.floating.stability import readings, tables
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.crane import CraneWind
from shipsurvey.calculations.rulebooks.floating.stability.steady_heel import SteadyHeel
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.upright import InitialStability
from shipsurvey.calculations.shared.stability.wind import WindLoad


class Shelter(Subject):
    vessel: Vessel
    case: FloatingCase
    initial: InitialStability
    wind_load: WindLoad
    crane_wind: CraneWind
    steady_heel: SteadyHeel

    @value("7.2.9.2", "kN·m", zh="避风状态风压倾侧力矩", en="Wind heeling moment when sheltering")
    def shelter_moment_knm(self) -> float:
        only_if(self._shelters())
        pressure_pa = tables.SHELTER_PA[self.vessel.area]
        if self.vessel.crane:
            return self.crane_wind.moment_knm(pressure_pa)
        return self.compute("M_f = p × A × (Z − a₀ × d)/1000", p=pressure_pa, **self.wind_load.symbols())

    @value("7.2.9.1", "m", zh="避风状态所需初稳性高度", en="GM needed when sheltering", readings=[readings.SHELTER])
    def shelter_gm_required_m(self) -> float:
        return self.steady_heel.gm_within_limiting_heel(self.shelter_moment_knm)

    @check("7.2.9.1", "m", zh="避风状态的稳性", en="Stability when sheltering", covers=["7.2.1.2"])
    def shelter(self) -> Finding:
        return at_least(self.shelter_gm_required_m, lambda: self.initial.gm_m)

    def _shelters(self) -> bool:
        """An ice pontoon is checked moored only (12.3.2.1), but must say that it is one."""
        return not self.case.lifting and self.vessel.variant != "ice_pontoon"
