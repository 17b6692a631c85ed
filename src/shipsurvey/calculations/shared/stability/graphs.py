"""The two curves that the report draws for each condition."""

from shipsurvey.calculations.core import BY_BOOK, Drawing, Subject, figure
from shipsurvey.calculations.shared.stability import plots
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.roll import Roll
from shipsurvey.calculations.shared.stability.upright import InitialStability
from shipsurvey.calculations.shared.stability.weather import Weather
from shipsurvey.calculations.shared.stability.wind import WindLoad


class Graphs(Subject):
    initial: InitialStability
    angles: Angles
    curve: RightingCurve
    roll: Roll
    wind_load: WindLoad
    weather: Weather

    @figure(BY_BOOK, zh="静稳性曲线", en="Curve of righting levers")
    def static_curve(self) -> Drawing:
        return plots.static(self.curve.levers, self.angles.end_deg, self.initial.gm_m, self.angles.limiting_heel_deg)

    @figure(BY_BOOK, zh="动稳性曲线及最小倾覆力臂", en="Dynamic curve and the capsizing lever")
    def dynamic_curve(self) -> Drawing:
        return plots.dynamic(
            self.curve.levers,
            self.angles.end_deg,
            self.roll.counted_deg,
            self.weather.capsizing_lever_m,
            self.wind_load.wind_lever_m,
        )
