"""The criteria for one loading condition (Part 6, chapter 2)."""

from shipsurvey.calculations.core import Finding, NotApplicable, at_least, at_most, check, value
from shipsurvey.calculations.rulebooks.fishing.stability import readings
from shipsurvey.calculations.rulebooks.fishing.stability.exemption import Exemption, small
from shipsurvey.calculations.rulebooks.fishing.stability.heeling import Heeling
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import KINDS, ConditionInputs, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.stability.tables import ESTIMATES, K30, TABLES
from shipsurvey.calculations.shared.stability import tanks
from shipsurvey.calculations.shared.stability.cited import Citation

FASTEST_M_S = 4.44

CLAUSES: dict[str, Citation] = {
    "weights": ("6-2.3.1.6", "6-2.3.1.4"),
    "displacement_t": "6-1.4.1.1",
    "draught_m": "6-1.4.1.1",
    "kg_m": "6-1.4.1.1",
    "free_surfaces": "6-2.2.3.1",
    "free_surface_tm": "6-2.2.3.1",
    "hydrostatics": "6-1.4.1.1",
    "km_m": "6-1.4.1.1",
    "corrected_kg_m": "6-2.2.3.2",
    "solid_gm_m": "6-2.1.3.2",
    "gm_m": "6-2.2.3.1",
    "gm_longitudinal_m": "6-1.4.1.1",
    "flooding_angle_deg": ("6-2.2.2.1", "6-2.2.2.2", "6-1.2.1"),
    "deck_edge_deg": "6-2.3.1.7",
    "bilge_deg": ("6-2.3.1.7", readings.BILGE),
    "limiting_heel_deg": "6-2.3.1.7",
    "list_deg": "6-1.4.1.1",
    "gz_max_m": "6-2.2.1.1",
    "gz_max_angle_deg": "6-2.2.1.1",
    "lever_table": "6-2.2.1.7",
    "booklet_excess_m": "6-1.4.1.1",
    "curve_spacing": "6-2.2.1.7",
    "windage": "6-2.1.4.3",
    "windage_area_m2": ("6-2.1.4.3", "6-1.2.2"),
    "windage_centre_m": "6-2.1.4.4",
    "gm": "6-2.2.1.2",
    "roll_period_s": "6-2.1.3.2",
    "roll_angle_deg": ("6-2.1.3", readings.PERIODS),
    "wind_factor": "6-2.1.4.5",
    "wind_moment_knm": ("6-2.1.4.1", "6-2.1.4.2"),
    "wind_lever_m": "6-2.1.4.1",
    "capsizing_lever_m": ("6-2.1.2", readings.CAPSIZING),
    "wind_criterion": ("6-2.1.1.1", "6-2.1.1.2"),
    "wind": ("6-2.1.1.1", "6-2.1.1.2"),
    "current_lever_m": "6-2.1.5.1",
    "rapids_capsizing_lever_m": ("6-2.1.2.2", readings.CAPSIZING),
    "rapids_criterion": "6-2.1.1.3",
    "rapids": ("6-2.1.1.3", "6-2.2.1.6.1"),
    "static_curve": "6-2.2.1.1",
    "dynamic_curve": "6-2.1.2",
    "governing": "6-1.4.2.2",
    "margin_percent": "6-1.4.2.2",
    "allowable_kg_m": "6-1.4.2.2",
}


class Condition(Heeling, clauses=CLAUSES):
    given: StabilityInputs
    item: ConditionInputs
    tables = TABLES
    kinds = KINDS
    stores_percent = {"full_departure": 100, "full_arrival": 10, "light_arrival": 10}
    close_steps_deg = 5
    area_c_clause = "6-2.1.1.2"

    def applies(self) -> bool:
        return bool(self.number) or not self.other(Exemption).granted()

    @property
    def small_craft(self) -> bool:
        return self.given.method == "small_craft" and small(self.vessel)

    def require_basic(self) -> None:
        if self.small_craft:
            raise NotApplicable

    def uses_kg(self) -> bool:
        return not self.small_craft or self._gm_known

    def floods_at_deck_edge(self) -> bool:
        return self.vessel.open_boat

    def heel_limit_deg(self) -> float:
        return 12 if self.vessel.purpose == "official" else 14

    def allowance(self) -> float:
        if not self.given.has("tug_or_tanker") and self.vessel.purpose in ("fishing", "official"):
            return 0.025
        return 0.05 if self.given.tug_or_tanker else 0.025

    def wind_knm(self) -> float:
        return self.compute("M = p × A × (Z − a₀ × d)/1000", p=self.pressure_pa(), **self.wind_symbols())

    def wind_ratio(self) -> float:
        if self.given.method != "gm" or self.vessel.area != "C":
            return super().wind_ratio()
        return self.compute("K = GM₁/l_v × min(F/B, d/B, 0.125)", GM1=self.gm_m, l_v=self.wind_lever_m, **self._sizes)

    def current_speed_m_s(self) -> float:
        if self.given.has("max_speed_m_s"):
            return min(self.given.max_speed_m_s, FASTEST_M_S)
        self.rests_on(readings.SPEED)
        return FASTEST_M_S

    def curve_kg_m(self) -> float:
        spared_tm = self.small_tanks_tm if self._lightest_arrival() else 0
        return self.corrected_kg_m - spared_tm / self.displacement_t + self.suspended_m()

    @value(
        "6-2.2.3.1",
        "t·m",
        zh="不计入复原力臂曲线的小舱自由液面",
        en="Free surface of tanks too small to alter the curve",
    )
    def small_tanks_tm(self) -> float:
        if not (arrival := self._lightest_arrival()):
            raise NotApplicable
        counted = (liquid for liquid, why in self.surfaces if why != tanks.NONE and not liquid.tank.connected)
        return self.total("Σρi", [round(one.moment_tm, 9) for one in counted if self._too_small(one, arrival)])

    @check("6-2.2.1.3", "m", zh="复原力臂", en="Righting lever", covers=["6-2.2.1.4"])
    def lever(self) -> Finding:
        self._open_water()
        if self.useful_deg < 20:
            raise NotApplicable
        return at_least(0.25 if self.vessel.area == "A" else 0.2, self.levers.at(self.useful_deg))

    @check("6-2.2.1.3", "m·rad", zh="复原力臂曲线下的面积", en="Area under the curve", covers=["6-2.2.1.4"])
    def area(self) -> Finding:
        self._open_water()
        if self.useful_deg >= 20:
            raise NotApplicable
        formula = "A = 0.055 + 0.001 × (20 − φ)" if self.vessel.area == "A" else "l_d = 0.07 − 0.001 × φ"
        return at_least(self.compute(formula, φ=self.useful_deg), self.area_to(self.useful_deg))

    @check("6-2.2.1.3", "°", zh="最大复原力臂对应角", en="Angle of the greatest lever")
    def peak_angle(self) -> Finding:
        if self.vessel.area != "A":
            raise NotApplicable
        return at_least(15, lambda: self.gz_max_angle_deg)

    @check("6-2.2.1.6.2", "m·rad", zh="急流航段曲线下的面积", en="Area under the curve in rapids")
    def rapids_area(self) -> Finding:
        self.require_rapids()
        self.rests_on(readings.RAPIDS_AREA)
        required = self.compute("A = 0.05 × min(0.7 + 0.15 × L, 1)", L=self.vessel.length_m)
        return at_least(required, lambda: self.area_to(min(self.useful_deg, 30)))

    @value("6-2.4.2.2", "t·m", zh="简易衡准的 Δ·GM", en="Δ·GM for the simple method")
    def stiffness_tm(self) -> float:
        if not self.small_craft:
            raise NotApplicable
        if self._gm_known:
            return self.compute("Δ × GM₀", Δ=self.displacement_t, GM0=self.solid_gm_m)
        if period_s := self.item.measured_period_s:
            return self.compute("Δ × (0.75 × B/T)²", Δ=self.displacement_t, B=self.vessel.breadth_m, T=period_s)
        ending = ESTIMATES[self.given.deckhouse][self.kind == "light_arrival"]
        line = {"L": self.figures.waterline_length_m, "B": self.figures.waterline_breadth_m, "d": self.draught_m}
        return self.compute(f"0.6 × L × B × d × (0.09 × B²/d + 0.55 × d − {ending})", D=self.vessel.depth_m, **line)

    @check("6-2.4.2.1", "kN·m", zh="小型船舶简易衡准", en="Simple criterion", readings=[readings.SMALL_CRAFT])
    def simple(self) -> Finding:
        """The three inequalities, multiplied out so that they hold for no GM of zero or less."""
        most = self.compute("ΔGM × min(1.226, 9.81 × F/B, 9.81 × d/B)", ΔGM=self.stiffness_tm, **self._sizes)
        return at_most(most, lambda: self.wind_moment_knm)

    @property
    def _sizes(self) -> dict[str, float]:
        return {"F": self.figures.least_freeboard_m, "d": self.draught_m, "B": self.vessel.breadth_m}

    @property
    def _gm_known(self) -> bool:
        return self.from_hull or (self.item.has("booklet") and self.booklet.has("gm_m"))

    def _open_water(self) -> None:
        if self.vessel.area == "C":
            raise NotApplicable
        if self.vessel.area == "B":
            self.cite("6-2.2.1.4")

    def _lightest_arrival(self) -> float | None:
        """Δ_min, where the tanks alone decide the free surface."""
        if not (self.given.has("tanks") and self.given.tanks) or self.item.has("free_surface_tm"):
            return None
        return min((one.displacement_t for one in self.rows(Condition) if one.kind == "light_arrival"), default=None)

    def _too_small(self, liquid: tanks.Liquid, arrival_t: float) -> bool:
        tank = liquid.tank
        if tank.breadth_m / tank.height_m < K30.arguments[0]:
            return False
        size = {"V": liquid.capacity_m3, "b": tank.breadth_m, "l": tank.length_m, "h": tank.height_m}
        k30 = self.read(K30, tank.breadth_m / tank.height_m)
        return self.compute("V × b × ρ × K × √(V/(b × l × h))", ρ=tank.density_t_m3, K=k30, **size) < 0.01 * arrival_t
