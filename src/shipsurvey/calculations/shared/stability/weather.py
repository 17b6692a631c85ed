"""The wind criterion: the lever that would capsize her as she rolls, against the wind's."""

from typing import ClassVar

from shipsurvey.calculations.core import BY_BOOK, Finding, MissingInput, Subject, at_least, check, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.roll import Roll
from shipsurvey.calculations.shared.stability.wind import WindLoad


class Weather(Subject):
    without_roll_clause: ClassVar[str]
    """Where the book states the criterion for area C."""

    case: Case
    angles: Angles
    curve: RightingCurve
    roll: Roll
    wind_load: WindLoad

    @value(BY_BOOK, "m", zh="最小倾覆力臂", en="Capsizing lever")
    def capsizing_lever_m(self) -> float:
        return self.capsizing_m(self.roll.counted_deg)

    @value(BY_BOOK, zh="风压稳性衡准数", en="Wind criterion")
    def wind_criterion(self) -> float:
        self._cite_for_area()
        return self.ratio()

    @check(BY_BOOK, zh="风压稳性衡准数", en="Wind criterion")
    def wind(self) -> Finding:
        self._cite_for_area()
        return at_least(1, lambda: self.wind_criterion)

    def ratio(self) -> float:
        return self.compute("K = l_q/l_f", l_q=self.capsizing_lever_m, l_f=self.wind_load.wind_lever_m)

    def capsizing_m(self, roll_deg: float) -> float:
        """The least lever that capsizes her, if it strikes when she has rolled this far to windward."""
        levers = self.curve.levers
        if roll_deg > levers.heel_deg[-1]:
            if not self.case.from_hull:
                raise MissingInput(f"{self.case.path}.booklet.gz_m")
            self.note("横摇中纵向失去平衡。", "She loses her balance fore and aft within the roll.")
            return 0.0
        heel_deg = levers.capsizing_deg(roll_deg, self.angles.end_deg)
        if heel_deg + roll_deg == 0:
            self.note("进水之前没有正的复原力臂。", "There is no righting lever before she floods.")
            return 0.0
        return self.compute(
            "l_q = (l_d − l_d1)/[(θ + θ₁) × π/180]",
            θ=heel_deg,
            θ1=roll_deg,
            l_d=settled(levers.area(heel_deg)),
            l_d1=settled(levers.area(-roll_deg)),
        )

    def _cite_for_area(self) -> None:
        if not self.roll.counts():
            self.cite(self.without_roll_clause)
