"""This book's tables and formulae for wind, roll and current (Part 6, 2.1)."""

from shipsurvey.calculations.rulebooks.fishing.stability import readings, tables
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.small_craft import proportions
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.rapids import Rapids
from shipsurvey.calculations.shared.stability.roll import Roll
from shipsurvey.calculations.shared.stability.upright import Hydrostatics, InitialStability
from shipsurvey.calculations.shared.stability.weather import Weather
from shipsurvey.calculations.shared.stability.wind import WindLoad
from shipsurvey.calculations.shared.stability.windage import Windage

FASTEST_M_S = 4.44


class FishingWindage(Windage):
    vessel: Vessel
    given: StabilityInputs

    def allowance(self) -> float:
        if not self.given.has("tug_or_tanker") and self.vessel.purpose in ("fishing", "official"):
            return 0.025
        return 0.05 if self.given.tug_or_tanker else 0.025


class FishingRoll(Roll):
    c1_tables = tables.C1
    f_table = tables.F
    c3_formula = "C₃ = 0.001 × f + 0.0025 × min(B/d, 10)"
    c4_table = tables.C4


class FishingWindLoad(WindLoad):
    pressure_tables = tables.PRESSURE_PA

    def moment_knm(self) -> float:
        return self.compute("M = p × A × (Z − a₀ × d)/1000", p=self.pressure_pa(), **self.symbols())


class FishingWeather(Weather):
    without_roll_clause = "6-2.1.1.2"

    vessel: Vessel
    given: StabilityInputs
    loading: Loading
    hydrostatics: Hydrostatics
    initial: InitialStability

    def ratio(self) -> float:
        """In area C it may be found from GM alone."""
        if self.given.method != "gm" or self.vessel.area != "C":
            return super().ratio()
        return self.compute(
            "K = GM₁/l_v × min(F/B, d/B, 0.125)",
            GM1=self.initial.gm_m,
            l_v=self.wind_load.wind_lever_m,
            **proportions(self.vessel, self.loading, self.hydrostatics),
        )


class FishingRapids(Rapids):
    a1_table = tables.A1
    current_table = tables.CURRENT

    given: StabilityInputs

    def speed_m_s(self) -> float:
        if self.given.has("max_speed_m_s"):
            return min(self.given.max_speed_m_s, FASTEST_M_S)
        self.rests_on(readings.SPEED)
        return FASTEST_M_S
