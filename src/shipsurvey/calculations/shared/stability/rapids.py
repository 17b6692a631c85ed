"""The rapids criterion: the lever that would capsize her from upright, against the current's."""

from typing import ClassVar

from shipsurvey.calculations.core import BY_BOOK, Curve, Finding, Subject, at_least, check, value
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics
from shipsurvey.calculations.shared.stability.weather import Weather


class Rapids(Subject):
    a1_table: ClassVar[Curve]
    current_table: ClassVar[Curve]

    case: Case
    loading: Loading
    hydrostatics: Hydrostatics
    weather: Weather

    def speed_m_s(self) -> float:
        """The speed through the water that the book assumes."""
        raise NotImplementedError

    @value(BY_BOOK, "m", zh="水流倾侧力臂", en="Current heeling lever")
    def current_lever_m(self) -> float:
        self.case.require_rapids()
        figures = self.hydrostatics.figures
        length_m = figures.waterline_length_m
        draught_m, displacement_t = self.loading.draught_m, self.loading.displacement_t
        a1 = self.read(self.a1_table, self.compute("B/d", B=figures.waterline_breadth_m, d=draught_m))
        f = self.compute("f = 0.013 × V² × Δ/L", V=self.speed_m_s(), Δ=displacement_t, L=length_m)
        factor = self.read(self.current_table, f)
        return self.compute(
            "l_J = C_J × L × d × (KG − a₁ × d)/Δ",
            KG=self.loading.kg_m,
            C_J=factor,
            L=length_m,
            d=draught_m,
            a1=a1,
            Δ=displacement_t,
        )

    @value(BY_BOOK, "m", zh="不计横摇的最小倾覆力臂", en="Capsizing lever without roll")
    def rapids_capsizing_lever_m(self) -> float:
        self.case.require_rapids()
        return self.weather.capsizing_m(roll_deg=0)

    @value(BY_BOOK, zh="急流稳性衡准数", en="Rapids criterion")
    def rapids_criterion(self) -> float:
        # With a very low G the current heels her the other way, or not at all.
        lever_m = max(abs(self.current_lever_m), 1e-6)
        return self.compute("K_J = l_q0/l_J", l_q0=self.rapids_capsizing_lever_m, l_J=lever_m)

    @check(BY_BOOK, zh="急流稳性衡准数", en="Rapids criterion")
    def rapids(self) -> Finding:
        self.case.require_rapids()
        return at_least(1, lambda: self.rapids_criterion)
