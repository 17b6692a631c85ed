"""Wind, roll and current against the capsizing lever."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from shipsurvey.calculations.core import (
    Curve,
    Drawing,
    Finding,
    MissingInput,
    NotApplicable,
    at_least,
    check,
    figure,
    value,
)
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.stability import plots
from shipsurvey.calculations.shared.stability.cited import SHARED
from shipsurvey.calculations.shared.stability.windage import Windage

LEAST_GM_M = 0.2
_ENDLESS_PERIOD_S = 100.0


@dataclass(frozen=True)
class Tables:
    """The books agree in most cells, but each is amended on its own."""

    pressure_pa: Mapping[str, Curve]
    c1: Mapping[str, Curve]
    f: Curve
    c3_formula: str
    c4: Curve
    a1: Curve
    current: Curve


def open_ended(table: str, arguments: tuple[float, ...], values: tuple[float, ...]) -> Curve:
    """A table whose first and last columns are headed "and below" and "and above"."""
    return Curve(table, arguments, values, flat_below=True, flat_above=True)


class Weather(Windage):
    tables: ClassVar[Tables]
    area_c_clause: ClassVar[str]
    """The wind criterion without roll."""

    def require_basic(self) -> None:
        """Raises NotApplicable where the book puts other criteria in place of the basic ones."""

    def wind_knm(self) -> float:
        """The book's formula for the wind's heeling moment."""
        raise NotImplementedError

    def current_speed_m_s(self) -> float:
        raise NotImplementedError

    def wind_ratio(self) -> float:
        return self.compute("K = l_q/l_f", l_q=self.capsizing_lever_m, l_f=self.wind_lever_m)

    def period_s(self) -> float:
        breadth_m = self.figures.waterline_breadth_m
        return self.compute("T = (0.55 + 0.07 × B/d) × B/√(GM₀)", B=breadth_m, d=self.draught_m, GM0=self.solid_gm_m)

    def roll_factors(self, period_s: float) -> tuple[float, float, float]:
        """C₂, C₃ and C₄."""
        breadth_m, draught_m = self.figures.waterline_breadth_m, self.draught_m
        c2 = self.compute("C₂ = min(0.21 + 0.26 × KG/d, 1)", KG=self.kg_m, d=draught_m)
        c3 = self.compute(self.tables.c3_formula, f=self.read(self.tables.f, period_s), B=breadth_m, d=draught_m)
        if self.given.hard_chine:
            self.note("折角线型：取无舭龙骨圆舭船的 0.9 倍。", "Hard chine: 0.9 of a round bilge with no keels.")
            return c2, c3, 0.9
        share = self.compute("100 × A_b/(L × B)", A_b=self.given.bilge_keel_area_m2, L=self.keel_length_m, B=breadth_m)
        return c2, c3, self.read(self.tables.c4, share)

    @check(SHARED, "m", zh="初稳性高度", en="Metacentric height")
    def gm(self) -> Finding:
        self.require_basic()
        return at_least(LEAST_GM_M, lambda: self.gm_m)

    @value(SHARED, "s", zh="横摇周期", en="Roll period")
    def roll_period_s(self) -> float:
        if self.solid_gm_m <= 0:
            raise NotApplicable
        return self.period_s()

    @value(SHARED, "°", zh="横摇角", en="Roll angle")
    def roll_angle_deg(self) -> float:
        self.require_basic()
        if self.vessel.area == "C":
            raise NotApplicable
        period_s = self.roll_period_s if self.solid_gm_m > 0 else _ENDLESS_PERIOD_S
        c1 = self.read(self.tables.c1[self.vessel.area], period_s)
        c2, c3, c4 = self.roll_factors(period_s)
        return self.compute("θ₁ = 11.75 × C₁ × C₄ × √(C₂/C₃)", C1=c1, C2=c2, C3=c3, C4=c4)

    @value(SHARED, zh="修正系数 a₀", en="Factor a₀")
    def wind_factor(self) -> float:
        breadth_m = self.figures.waterline_breadth_m
        return self.compute("a₀ = min(max(1.4 − 0.1 × B/d, 0.5), 1)", B=breadth_m, d=self.draught_m)

    @value(SHARED, "kN·m", zh="风压倾侧力矩", en="Wind heeling moment")
    def wind_moment_knm(self) -> float:
        return self.wind_knm()

    @value(SHARED, "m", zh="风压倾侧力臂", en="Wind heeling lever")
    def wind_lever_m(self) -> float:
        return self.compute("l_f = M_f/(9.81 × Δ)", M_f=self.wind_moment_knm, Δ=self.displacement_t)

    @value(SHARED, "m", zh="最小倾覆力臂", en="Capsizing lever")
    def capsizing_lever_m(self) -> float:
        return self._capsizing_m(self._roll_deg)

    @value(SHARED, zh="风压稳性衡准数", en="Wind criterion")
    def wind_criterion(self) -> float:
        self._require_wind()
        return self.wind_ratio()

    @check(SHARED, zh="风压稳性衡准数", en="Wind criterion")
    def wind(self) -> Finding:
        self._require_wind()
        return at_least(1, lambda: self.wind_criterion)

    @value(SHARED, "m", zh="水流倾侧力臂", en="Current heeling lever")
    def current_lever_m(self) -> float:
        self.require_rapids()
        length_m, draught_m, weight_t = self.figures.waterline_length_m, self.draught_m, self.displacement_t
        a1 = self.read(self.tables.a1, self.compute("B/d", B=self.figures.waterline_breadth_m, d=draught_m))
        f = self.compute("f = 0.013 × V² × Δ/L", V=self.current_speed_m_s(), Δ=weight_t, L=length_m)
        symbols = {"C_J": self.read(self.tables.current, f), "L": length_m, "d": draught_m, "a1": a1, "Δ": weight_t}
        return self.compute("l_J = C_J × L × d × (KG − a₁ × d)/Δ", KG=self.kg_m, **symbols)

    @value(SHARED, "m", zh="不计横摇的最小倾覆力臂", en="Capsizing lever without roll")
    def rapids_capsizing_lever_m(self) -> float:
        self.require_rapids()
        return self._capsizing_m(0)

    @value(SHARED, zh="急流稳性衡准数", en="Rapids criterion")
    def rapids_criterion(self) -> float:
        # With a very low G the current heels her the other way, or not at all.
        lever_m = max(abs(self.current_lever_m), 1e-6)
        return self.compute("K_J = l_q0/l_J", l_q0=self.rapids_capsizing_lever_m, l_J=lever_m)

    @check(SHARED, zh="急流稳性衡准数", en="Rapids criterion")
    def rapids(self) -> Finding:
        self.require_rapids()
        return at_least(1, lambda: self.rapids_criterion)

    @figure(SHARED, zh="静稳性曲线", en="Curve of righting levers")
    def static_curve(self) -> Drawing:
        return plots.static(self.levers, self.end_deg, self.gm_m, self.limiting_heel_deg)

    @figure(SHARED, zh="动稳性曲线及最小倾覆力臂", en="Dynamic curve and the capsizing lever")
    def dynamic_curve(self) -> Drawing:
        return plots.dynamic(self.levers, self.end_deg, self._roll_deg, self.capsizing_lever_m, self.wind_lever_m)

    def require_rapids(self) -> None:
        self.require_basic()
        if not self.vessel.rapids:
            raise NotApplicable

    def pressure_pa(self) -> float:
        above_water_m = self.compute("Z − d", Z=self.windage_centre_m, d=self.draught_m)
        return self.read(self.tables.pressure_pa[self.vessel.area], above_water_m)

    def wind_symbols(self) -> dict[str, float]:
        return {"A": self.windage_area_m2, "Z": self.windage_centre_m, "a0": self.wind_factor, "d": self.draught_m}

    @property
    def keel_length_m(self) -> float:
        return self.given.perpendiculars_m or self.vessel.length_m

    @property
    def _roll_deg(self) -> float:
        self.require_basic()
        return 0 if self.vessel.area == "C" else self.roll_angle_deg

    def _require_wind(self) -> None:
        self.require_basic()
        if self.vessel.area == "C":
            self.cite(self.area_c_clause)

    def _capsizing_m(self, roll_deg: float) -> float:
        if roll_deg > self.levers.heel_deg[-1]:
            if not self.from_hull:
                raise MissingInput(f"stability.conditions[{self.number}].booklet.gz_m")
            self.note("横摇中纵向失去平衡。", "She loses her balance fore and aft within the roll.")
            return 0.0
        heel_deg = self.levers.capsizing_deg(roll_deg, self.end_deg)
        if not heel_deg + roll_deg:
            self.note("进水之前没有正的复原力臂。", "There is no righting lever before she floods.")
            return 0.0
        areas = {"l_d": settled(self.levers.area(heel_deg)), "l_d1": settled(self.levers.area(-roll_deg))}
        return self.compute("l_q = (l_d − l_d1)/[(θ + θ₁) × π/180]", θ=heel_deg, θ1=roll_deg, **areas)
