"""The rudder stock (section 5). Its diameters are rounded up to whole millimetres."""

from shipsurvey.calculations.core import Finding, NotApplicable, Reading, at_least, check, depends_on, value
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import Loads, RudderSubject
from shipsurvey.calculations.rulebooks.equipment.rudders.reactions import Reactions
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

SIXTH_ROOT = Reading(
    "1-502",
    "式中的根号为六次方根，可由本条的应力限值导出；取正车、倒车的大者，M 取 M_b 与 M_s 的大者。",
    "The root is the sixth, as the clause's own stress limit shows. The worse of ahead and astern governs, with M the "
    "greater of M_b and M_s.",
)
INCREASE = Reading(
    "1-103",
    "两项 1.1 倍不叠加。第 2 款的 1.1 倍用于舵杆直径、舵销直径和主框件剖面模数。",
    "The two factors of 1.1 do not compound. That for large helm at speed applies to the diameters of stock and "
    "pintles, and to the main piece's modulus.",
)
READINGS = (INCREASE, SIXTH_ROOT)
HIGHEST_CENTROID = 1 / 3
"""Of a blade's height, below its top: that of a triangle."""


class Stock(RudderSubject):
    title = Text("舵杆", "Rudder stock")
    loads: Loads
    reactions: Reactions

    @value("1-102.1", zh="舵杆材料系数 K_s", en="Material factor of the stock K_s")
    def stock_factor(self) -> float:
        return self.forged_factor(self.given.stock_yield_mpa, self.given.stock_tensile_mpa)

    @value("1-103", zh="舵杆直径增大系数", en="Increase of the stock for the ship's service")
    def service_factor(self) -> float:
        tug = self.vessel.has("ship_type") and self.vessel.ship_type == "tug"
        if tug or (self.given.has("large_helm_at_speed") and self.given.large_helm_at_speed):
            self.rests_on(INCREASE)
            return 1.1
        if not (self.vessel.has("ship_type") and self.given.has("large_helm_at_speed")):
            self.note(
                "暂按非拖轮、不常在全速时用大舵角计；填明这两项后舵杆才能判为合格。",
                "Taken as neither a tug nor a ship that uses large helm at speed; the stock cannot pass until both "
                "are stated.",
            )
        return 1.0

    @value("1-501", "mm", zh="要求的上舵杆直径", en="Required upper stock diameter", certified=True)
    def upper_stock_mm(self) -> float:
        return self.compute("ceil(d_u)", d_u=self.upper_unrounded_mm)

    @value(
        "1-502", "mm", zh="要求的下舵杆直径", en="Required lower stock diameter", readings=[SIXTH_ROOT], certified=True
    )
    def lower_stock_mm(self) -> float:
        return self.compute("ceil(d_l)", d_l=self.lower_unrounded_mm)

    @check("1-102.1", "N/mm²", zh="舵杆屈服应力", en="Yield stress of the stock")
    def stock_yield(self) -> Finding:
        return at_least(200, lambda: self.given.stock_yield_mpa)

    @check("1-501", "mm", zh="上舵杆直径", en="Upper stock diameter")
    def upper_stock(self) -> Finding:
        return at_least(self.upper_stock_mm, lambda: self._once_service_is_known(self.given.upper_stock_mm))

    @check("1-502", "mm", zh="下舵杆直径", en="Lower stock diameter", readings=[SIXTH_ROOT])
    def lower_stock(self) -> Finding:
        return at_least(self.lower_stock_mm, lambda: self._once_service_is_known(self.given.lower_stock_mm))

    @check("1-502", "mm", zh="锥体大端处的舵杆直径", en="Stock diameter at the cone's large end")
    def stock_at_cone(self) -> Finding:
        only_if(self.given.coupling.endswith("cone"))
        least = self._least_coupling_moment_nm()
        required = self.compute("ceil(d_l)", d_l=self._bent_by(max(self.reactions.coupling_moment_nm, least)))
        finding = at_least(required, lambda: self._once_service_is_known(self.given.cone.diameter_mm))
        overstated = self.given.type in ("C", "E") and not self.given.direct  # M_s is then taken as M_b.
        if finding.outcome == "fail" and overstated and self.given.cone.diameter_mm >= self._bent_by(least):
            return referred(
                finding,
                "此处的弯矩按下舵承处的值计；舵杆向下收细时，验船师应核对该剖面的计算。",
                "The moment here is taken as that at the neck. If the stock tapers down, sight the calculation for it.",
            )
        return finding

    @check("G1-501.1", zh="舵柄处锥度 1∶n", en="Taper at the tiller, 1 in n")
    def tiller_taper(self) -> Finding:
        if self.given.tiller_taper is None:
            raise NotApplicable
        return at_least(12.5, self.given.tiller_taper)

    @property
    def upper_unrounded_mm(self) -> float:
        """Other parts are sized from the unrounded diameters, so that the rounding does not compound."""
        return self.compute(
            "d_u = c × 4.2 × ∛(T_R × K_s)", c=self.service_factor, T_R=self.loads.torque_nm, K_s=self.stock_factor
        )

    @property
    def lower_unrounded_mm(self) -> float:
        reactions = self.reactions
        return self._bent_by(
            self.compute("M₀ = max(M_b, M_s)", M_b=reactions.neck_moment_nm, M_s=reactions.coupling_moment_nm)
        )

    def _bent_by(self, moment_nm: float) -> float:
        """The diameter at a section where the rudder force F_R gives this moment."""
        return max(
            self._lower(moment_nm, self.loads.force_ahead_n, self.loads.torque_ahead_nm),
            self._lower(moment_nm, self.loads.force_astern_n, self.loads.torque_astern_nm),
        )

    def _least_coupling_moment_nm(self) -> float:
        """A spade hangs wholly from its coupling, whatever a calculation says."""
        if self.given.type != "C":
            return 0
        lever = min(HIGHEST_CENTROID * self.given.mean_height_m, self.given.neck_bearing_lever_m)
        return self.loads.force_n * lever

    def _once_service_is_known(self, fitted_mm: float) -> float:
        if self.service_factor == 1:
            depends_on(self.vessel.ship_type, self.given.large_helm_at_speed)
        return fitted_mm

    def _lower(self, moment_nm: float, force_n: float, torque_nm: float) -> float:
        moment = self.compute("M = M₀ × F/F_R", M0=moment_nm, F=force_n, F_R=self.loads.force_n)
        # The clause's d_u × (1 + 4/3 × (M/T_R)²)^(1/6), multiplied out so that it holds at no torque.
        return self.compute(
            "d_l = c × 4.2 × ∛(K_s) × (T_R² + 4/3 × M²)^(1/6)",
            c=self.service_factor,
            K_s=self.stock_factor,
            T_R=torque_nm,
            M=moment,
        )
