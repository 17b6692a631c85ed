"""The basic requirements, moored and sheltering (chapter 7, section 2)."""

from collections.abc import Sequence

from shipsurvey.calculations.core import Finding, MissingInput, at_least, check, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.stability import readings, tables
from shipsurvey.calculations.rulebooks.floating.stability.inputs import KINDS, ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.margins import Criteria

AREA_FACTORS = {"A": 1, "B": 0.9}
_LEAST_HEEL_DEG = 0.01


class Moored(Criteria):
    vessel: Vessel
    given: StabilityInputs
    item: ConditionInputs
    tables = tables.TABLES
    kinds = KINDS
    stores_percent = {"full": 100, "light": 10}
    close_steps_deg = 2
    sill_counted_m = 0.2
    area_c_clause = "7.2.2.4"

    @property
    def lifting(self) -> bool:
        if self.kind == "lifting" and not self.vessel.crane:
            raise self.refusal("起重作业须填写 vessel.crane", "a lifting condition needs vessel.crane")
        if self.kind != "lifting" and self.item.has("lift"):
            raise self.refusal('填写 lift 时 kind 应为 "lifting"', 'with a lift, kind must be "lifting"')
        return self.kind == "lifting"

    @property
    def body(self) -> Body:
        if self.vessel.catamaran and not (self.given.hull.file or self.given.hull.demihull_breadth_m):
            raise MissingInput("stability.hull.demihull_breadth_m")
        return super().body

    def require_basic(self) -> None:
        only_if(not self.lifting)

    def heel_limit_deg(self) -> float:
        if not self.lifting:
            return 10
        self.cite("7.3.4.5")
        return 5 if self.vessel.crane == "slewing" else 3

    def band_edges_m(self) -> Sequence[float]:
        return tables.HEIGHT_FACTORS.edges[1:] if self.vessel.crane else ()

    def current_speed_m_s(self) -> float:
        return tables.CURRENT_M_S[self.vessel.rapids or ""]

    def wind_knm(self) -> float:
        if self.vessel.crane:
            return self._banded_knm(
                tables.CRANE_LIFTING_PA if self.lifting else tables.CRANE_MOORED_PA[self.vessel.area]
            )
        self.rests_on(readings.WIND)
        return self.compute("M_f = 1.3 × p × A × (Z − a₀ × d)/1000", p=self.pressure_pa(), **self.wind_symbols())

    def period_s(self) -> float:
        if not self._twin():
            return super().period_s()
        self.cite("7.2.5.2")
        return self.compute("T = 1.05 × B/√(GM₀)", B=self.vessel.breadth_m, GM0=self.solid_gm_m)

    def roll_factors(self, period_s: float) -> tuple[float, float, float]:
        if not self._twin():
            return super().roll_factors(period_s)
        self.cite("7.2.5")
        gap_m = self.figures.hull_gap_m
        hull_m = self.compute("b = (B_s − W)/2", B_s=self.figures.waterline_breadth_m, W=gap_m)
        if hull_m <= 0:
            raise self.refusal("hull_gap_m 应小于水线宽", "hull_gap_m must be less than the waterline breadth")
        symbols = {"KG": self.kg_m, "d": self.draught_m, "B": self.vessel.breadth_m, "T": period_s}
        c2 = self.compute("C₂ = (0.21 + 0.26 × min(KG/d, 3.04)) × (1 − 0.363 × min(B/T², 1.2)²)", **symbols)
        f3 = self.read(tables.TWIN_F3, self.compute("∛(V)/b", V=self.displacement_t, b=hull_m))
        f4 = self.read(tables.TWIN_F4, self.compute("W/b", W=gap_m, b=hull_m))
        keels = self.compute("A_b/(L × b)", A_b=self.given.bilge_keel_area_m2, L=self.keel_length_m, b=hull_m)
        return c2, self.compute("C₃ = 0.024 × f₃ × f₄", f3=f3, f4=f4), 0.9 if settled(keels) >= 0.03 else 1

    @check("7.2.2.2", "m·rad", zh="复原力臂曲线下的面积", en="Area under the curve")
    def area(self) -> Finding:
        only_if(self.vessel.area != "C" and not self.lifting)
        return at_least(self.area_required(self.vessel.area), self.area_to(min(self.useful_deg, 30)))

    @check("7.2.2.2(3)", "°", zh="最大复原力臂对应角", en="Angle of the greatest lever")
    def peak_angle(self) -> Finding:
        only_if(self.vessel.area == "A" and not self.lifting)
        return at_least(10, lambda: self.gz_max_angle_deg)

    @check("7.2.2.5(2)", "m·rad", zh="急流航段曲线下的面积", en="Area under the curve in rapids")
    def rapids_area(self) -> Finding:
        self.require_rapids()
        required = self.compute("A = 0.05 × C_L", C_L=self._length_factor())
        return at_least(required, lambda: self.area_to(min(self.useful_deg, 30)))

    @value("7.2.9.2", "kN·m", zh="避风状态风压倾侧力矩", en="Wind heeling moment when sheltering")
    def shelter_moment_knm(self) -> float:
        self._require_shelter()
        pressure_pa = tables.SHELTER_PA[self.vessel.area]
        if self.vessel.crane:
            return self._banded_knm(pressure_pa)
        return self.compute("M_f = p × A × (Z − a₀ × d)/1000", p=pressure_pa, **self.wind_symbols())

    @value("7.2.9.1", "m", zh="避风状态所需初稳性高度", en="GM needed when sheltering", readings=[readings.SHELTER])
    def shelter_gm_required_m(self) -> float:
        return self.gm_for(self.with_list(self.shelter_moment_knm), self.limiting_heel_deg)

    @check("7.2.9.1", "m", zh="避风状态的稳性", en="Stability when sheltering", covers=["7.2.1.2"])
    def shelter(self) -> Finding:
        self._require_shelter()
        return at_least(self.shelter_gm_required_m, lambda: self.gm_m)

    def area_required(self, area: str) -> float:
        factors = {"C_K": AREA_FACTORS[area], "C_L": self._length_factor()}
        if self.useful_deg >= 20:
            return self.compute("A = 0.052 × C_K × C_L", **factors)
        return self.compute("A = C_K × [0.052 × C_L + 0.0015 × (20 − θ)]", θ=self.useful_deg, **factors)

    def gm_for(self, moment_knm: float, heel_deg: float) -> float:
        """The GM that holds a moment within a heel. With the deck already awash, no GM is enough."""
        return self.compute("M/(0.172 × θ × Δ)", M=moment_knm, θ=max(heel_deg, _LEAST_HEEL_DEG), Δ=self.displacement_t)

    def with_list(self, moment_knm: float) -> float:
        if not self.offset_m:
            return moment_knm
        self.rests_on(readings.LIST)
        return self.compute("M + 9.81 × Δ × y_G", M=moment_knm, Δ=self.displacement_t, y_G=self.offset_m)

    def _require_shelter(self) -> None:
        """An ice pontoon is checked moored only (12.3.2.1), but must say that it is one."""
        only_if(not self.lifting and self.vessel.variant != "ice_pontoon")

    def _length_factor(self) -> float:
        return self.compute("C_L = min(0.7 + 0.015 × L, 1)", L=self.vessel.length_m)

    def _banded_knm(self, pressure_pa: float) -> float:
        self.cite("7.3.4.3")
        if self.windage_stated:
            self.note(
                "受风面积未分档，按其中心高度取 Cᵢ；高出水线 15 m 以上时应逐项填写 profile。",
                "The total is not divided, so its centre decides Cᵢ. Over 15 m high, list the profile.",
            )
        common, moments = {"p": pressure_pa, "a0": self.wind_factor, "d": self.draught_m}, []
        for patch in self.patches:
            factor = tables.HEIGHT_FACTORS.at(max(patch.z_m - self.draught_m, 0))
            symbols = {"C": factor, "A": settled(patch.area_m2), "Z": settled(patch.z_m)}
            moments.append(self.compute("p × C × A × (Z − a₀ × d)/1000", **common, **symbols))
        return self.total("M_f", moments)

    def _twin(self) -> bool:
        if self.from_hull and self.vessel.catamaran and not self.floatation.hull_gap_m:
            raise self.refusal(
                "双体设施的船体在水线处没有分开", "the hull of this catamaran is all one at the waterline"
            )
        return self.vessel.catamaran or (self.from_hull and self.floatation.hull_gap_m > 0)
