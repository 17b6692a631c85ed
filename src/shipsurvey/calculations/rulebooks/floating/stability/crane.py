"""A facility with a crane: the wind on its height, and its stability while lifting (7.3.4)."""

from shipsurvey.calculations.core import Finding, Subject, at_least, check, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.floating.stability.case import FloatingCase
from shipsurvey.calculations.rulebooks.floating.stability.inputs import ConditionInputs
from shipsurvey.calculations.rulebooks.floating.stability.readings import COUNTERWEIGHT, FIXED_JIB
from shipsurvey.calculations.rulebooks.floating.stability.steady_heel import SteadyHeel
from shipsurvey.calculations.rulebooks.floating.stability.tables import HEIGHT_FACTORS
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.loading import Loading, Mass
from shipsurvey.calculations.shared.stability.upright import InitialStability
from shipsurvey.calculations.shared.stability.wind import WindLoad
from shipsurvey.calculations.shared.stability.windage import Patch, Windage
from shipsurvey.text import Text

LOAD = Text("起吊荷重", "Load lifted")


class CraneWind(Subject):
    """Moored, sheltering or lifting, the pressure on each area grows with its height."""

    loading: Loading
    windage: Windage
    wind_load: WindLoad

    def moment_knm(self, pressure_pa: float) -> float:
        self.cite("7.3.4.3")
        if self.windage.stated:
            self.note(
                "受风面积未分档，按其中心高度取 Cᵢ；高出水线 15 m 以上时应逐项填写 profile。",
                "The total is not divided, so its centre decides Cᵢ. Over 15 m high, list the profile.",
            )
        wind_factor, draught_m = self.wind_load.wind_factor, self.loading.draught_m
        moments = [
            self.compute(
                "p × C × A × (Z − a₀ × d)/1000",
                p=pressure_pa,
                a0=wind_factor,
                d=draught_m,
                C=HEIGHT_FACTORS.at(max(patch.z_m - draught_m, 0)),
                A=settled(patch.area_m2),
                Z=settled(patch.z_m),
            )
            for patch in self.windage.patches
        ]
        return self.total("M_f", moments)


class Crane(Subject):
    vessel: Vessel
    item: ConditionInputs
    case: FloatingCase
    loading: Loading
    initial: InitialStability
    wind_load: WindLoad
    steady_heel: SteadyHeel

    @value("7.3.4.6", "m²", zh="起吊荷重的受风面积", en="Windage of the load")
    def load_windage_m2(self) -> float:
        only_if(self.case.lifting)
        return self.compute("A = 2.78 × W^0.56", W=self.item.lift.load_t)

    @value("7.3.4.4", "kN·m", zh="吊臂或横移倾侧力矩", en="Heeling moment of the jib or the winch", covers=["7.3.4.7"])
    def crane_moment_knm(self) -> float:
        only_if(self.case.lifting)
        lift = self.item.lift
        if self.vessel.crane == "slewing":
            return self.compute(
                "M_x = 12.75 × W × b − 1.3 × M_i", W=lift.slewed_t, b=lift.outreach_m, M_i=lift.balance_knm
            )
        self.cite("7.3.4.7")
        return self.compute(
            "M_h = 0.5 × P × (Z − d/2)", P=lift.winch_pull_kn, Z=lift.winch_z_m, d=self.loading.draught_m
        )

    @check("7.3.4.2", "m", zh="起重作业状态的稳性", en="Stability while lifting", covers=["7.3.4.1"])
    def lifting_heel(self) -> Finding:
        moment_knm = self.compute(
            "M = M_f + abs(M_x)", M_x=self._worse_moment_knm(), M_f=self.wind_load.wind_moment_knm
        )
        return at_least(self.steady_heel.gm_within_limiting_heel(moment_knm), lambda: self.initial.gm_m)

    @check("7.3.4.2", "m", zh="固定吊臂偏离中线时的稳性", en="Stability with a fixed jib off the centreline")
    def lifting_off_centre(self) -> Finding:
        """The formula for a fixed crane has no term for the load, which it takes to hang on the centreline."""
        only_if(self.case.lifting and self.vessel.crane == "fixed")
        lift = self.item.lift
        only_if(lift.has("outreach_m") and lift.outreach_m)
        self.rests_on(FIXED_JIB)
        jib_knm = self.compute(
            "M_x = 12.75 × W × b − 1.3 × M_i",
            W=max(lift.slewed_t, lift.load_t) if lift.has("slewed_t") else lift.load_t,
            b=lift.outreach_m,
            M_i=lift.balance_knm if lift.has("balance_knm") else 0,
        )
        moment_knm = self.compute(
            "M = M_f + abs(M_h) + abs(M_x)",
            M_f=self.wind_load.wind_moment_knm,
            M_h=self.crane_moment_knm,
            M_x=self._loaded_or_landed_knm(jib_knm),
        )
        return at_least(self.steady_heel.gm_within_limiting_heel(moment_knm), lambda: self.initial.gm_m)

    @check("7.3.4.2", "m", zh="起重作业状态的抗风稳性", en="Stability against wind while lifting")
    def lifting_wind(self) -> Finding:
        only_if(self.case.lifting)
        required_m = self.compute("M_f/(0.515 × Δ)", M_f=self.wind_load.wind_moment_knm, Δ=self.loading.displacement_t)
        return at_least(required_m, lambda: self.initial.gm_m)

    def _worse_moment_knm(self) -> float:
        moment_knm = self.crane_moment_knm
        return self._loaded_or_landed_knm(moment_knm) if self.vessel.crane == "slewing" else moment_knm

    def _loaded_or_landed_knm(self, loaded_knm: float) -> float:
        """A counterweight heels her the other way, and so may the wind. A heavier load must not seem to help."""
        lift = self.item.lift
        if not lift.has("load_t"):
            return loaded_knm
        landed_knm = self.compute("M_x − 12.75 × W × b", M_x=loaded_knm, W=lift.load_t, b=lift.outreach_m)
        if abs(landed_knm) <= abs(loaded_knm):
            return loaded_knm
        self.rests_on(COUNTERWEIGHT)
        return landed_knm

    def masses(self) -> list[Mass]:
        """The load on the hook. It is put on the centreline, since M_x accounts for its outreach."""
        if not self.case.lifting:
            return []
        lift = self.item.lift
        return [Mass(LOAD, lift.load_t, lift.hook_x_m, 0, lift.hook_z_m)]

    def patches(self) -> list[Patch]:
        """The load as the wind sees it."""
        if not self.case.lifting:
            return []
        return [Patch(LOAD, self.load_windage_m2, 1, max(self.item.lift.hook_z_m, self.loading.draught_m))]
