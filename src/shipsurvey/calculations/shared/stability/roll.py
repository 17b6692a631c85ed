"""How quickly and how far she rolls."""

from collections.abc import Mapping
from typing import ClassVar, NamedTuple

from shipsurvey.calculations.core import BY_BOOK, Curve, Subject, subclause, value
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.inputs import InlandVessel, StabilityInputs
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics, InitialStability

_ENDLESS_PERIOD_S = 100.0


class Factors(NamedTuple):
    c2: float
    c3: float
    c4: float


class Roll(Subject):
    c1_tables: ClassVar[Mapping[str, Curve]]
    f_table: ClassVar[Curve]
    c3_formula: ClassVar[str]
    c4_table: ClassVar[Curve]

    vessel: InlandVessel
    given: StabilityInputs
    case: Case
    loading: Loading
    hydrostatics: Hydrostatics
    initial: InitialStability

    @value(BY_BOOK, "s", zh="横摇周期", en="Roll period")
    def roll_period_s(self) -> float:
        only_if(self.initial.solid_gm_m > 0)
        return self.period_s()

    @value(BY_BOOK, "°", zh="横摇角", en="Roll angle")
    def roll_angle_deg(self) -> float:
        only_if(self.counts())
        period_s = self.roll_period_s if self.initial.solid_gm_m > 0 else _ENDLESS_PERIOD_S
        c1 = self.c1(period_s)
        c2, c3, c4 = self.factors(period_s)
        return self.compute("θ₁ = 11.75 × C₁ × C₄ × √(C₂/C₃)", C1=c1, C2=c2, C3=c3, C4=c4)

    def counts(self) -> bool:
        """Area C is sheltered enough for roll to be left out."""
        self.case.require_basic()
        return self.vessel.area != "C"

    @property
    def counted_deg(self) -> float:
        return self.roll_angle_deg if self.counts() else 0

    def period_s(self) -> float:
        return self.compute(
            "T = (0.55 + 0.07 × B/d) × B/√(GM₀)",
            B=self.hydrostatics.figures.waterline_breadth_m,
            d=self.loading.draught_m,
            GM0=self.initial.solid_gm_m,
        )

    def factors(self, period_s: float) -> Factors:
        """Those of a single hull."""
        breadth_m, draught_m = self.hydrostatics.figures.waterline_breadth_m, self.loading.draught_m
        return Factors(self.c2(draught_m), self.c3(period_s, breadth_m, draught_m), self.c4(breadth_m))

    @subclause(BY_BOOK)
    def c1(self, period_s: float) -> float:
        return self.read(self.c1_tables[self.vessel.area], period_s)

    @subclause(BY_BOOK)
    def c2(self, draught_m: float) -> float:
        return self.compute("C₂ = min(0.21 + 0.26 × KG/d, 1)", KG=self.loading.kg_m, d=draught_m)

    @subclause(BY_BOOK)
    def c3(self, period_s: float, breadth_m: float, draught_m: float) -> float:
        return self.compute(self.c3_formula, f=self.read(self.f_table, period_s), B=breadth_m, d=draught_m)

    @subclause(BY_BOOK)
    def c4(self, breadth_m: float) -> float:
        if self.given.hard_chine:
            self.note("折角线型：取无舭龙骨圆舭船的 0.9 倍。", "Hard chine: 0.9 of a round bilge with no keels.")
            return 0.9
        share = self.compute("100 × A_b/(L × B)", A_b=self.given.bilge_keel_area_m2, L=self.keel_length_m, B=breadth_m)
        return self.read(self.c4_table, share)

    @property
    def keel_length_m(self) -> float:
        return self.given.perpendiculars_m or self.vessel.length_m
