"""Moments and reactions by the Guidance's simple method (401.3(3)), or from a direct calculation."""

from shipsurvey.calculations.core import Reading, value
from shipsurvey.calculations.rulebooks.equipment.rudders.loads import Loads, RudderSubject
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

CLAUSE = "G1-401.3"
MISPRINT = Reading(CLAUSE, "A 型舵 B₁ 式中的 F₃ 按 F_R 理解。", "In B₁ for type A, F₃ is F_R.")
LEVER = Reading(
    CLAUSE,
    "h_c 自下舵承（A、E 型为上舵销）量至舵面积形心，与各式的力矩平衡一致。",
    "h_c runs from the neck bearing (on types A and E, the upper pintle) to the blade's centroid, as the balance of "
    "moments in the formulae requires.",
)
NOT_GIVEN = Reading(
    CLAUSE,
    "简化方法未给出的量偏安全地取值：C 型舵 M_R = M_s = M_b，Q₁ = F_R；A、B 型舵 Q₁ 取 B₁ 与 F_R − B₁ 的大者；"
    "E 型舵 M_s = M_b。",
    "What the simple method leaves out is taken on the safe side: for type C, M_R and M_s are M_b and Q₁ is F_R; for "
    "types A and B, Q₁ is the greater of B₁ and F_R − B₁; for type E, M_s is M_b.",
)
REVERSED = Reading(
    CLAUSE,
    "B₂ 为负值时表示方向相反，按其绝对值校核。",
    "A negative B₂ acts the other way, and its size is what the bearing must take.",
)
READINGS = (MISPRINT, LEVER, NOT_GIVEN, REVERSED)


class Reactions(RudderSubject):
    """All are in proportion to the rudder force, and are worked at the greater of ahead and astern."""

    title = Text("舵的弯矩和支承力", "Rudder moments and reactions")
    loads: Loads

    @value(CLAUSE, "N·m", zh="下舵承处弯矩 M_b", en="Moment at the neck bearing M_b", covers=["1-401"])
    def neck_moment_nm(self) -> float:
        if self.given.direct:
            return self.given.direct.neck_moment_nm
        match self.given.type:
            case "A":
                formula = "M_b = B₃ × (l₃₀ + l₄₀) × (l₁₀ + l₃₀)²/l₁₀²"
                return self.compute(formula, B3=self.upper_reaction_n, **self._lengths(10, 30, 40))
            case "B":
                return self.compute("M_b = B₃ × l₄₀", B3=self.upper_reaction_n, **self._lengths(40))
            case "C":
                return self.compute("M_b = F_R × h_c", F_R=self._force, h_c=self._lever())
            case "D":
                formula = "M_b = F_R × l₁₀²/(10 × (l₂₀ + l₃₀))"
                return self.compute(formula, F_R=self._force, **self._lengths(10, 20, 30))
        return self.compute("M_b = F_R × l₁₀²/(10 × l₂₀)", F_R=self._force, **self._lengths(10, 20))

    @value(CLAUSE, "N·m", zh="舵体弯矩 M_R", en="Moment in the blade M_R")
    def blade_moment_nm(self) -> float:
        if self.given.direct:
            return self.given.direct.blade_moment_nm
        match self.given.type:
            case "A":
                formula = "M_R = B₁² × (l₁₀ + l₃₀)/(2 × F_R)"
                return self.compute(formula, B1=self.lower_reaction_n, F_R=self._force, **self._lengths(10, 30))
            case "B":
                formula = "M_R = B₁² × l₁₀/(2 × F_R)"
                return self.compute(formula, B1=self.lower_reaction_n, F_R=self._force, **self._lengths(10))
            case "C":
                self.rests_on(NOT_GIVEN)
                return self.neck_moment_nm
        return self.compute("M_R = F_R2 × l₁₀/2", F_R2=self.blade_shear_n, **self._lengths(10))

    @value(CLAUSE, "N·m", zh="连接处弯矩 M_s", en="Moment at the coupling M_s")
    def coupling_moment_nm(self) -> float:
        if self.given.direct:
            return self.given.direct.coupling_moment_nm
        match self.given.type:
            case "A":
                return self.compute("M_s = B₃ × l₄₀", B3=self.upper_reaction_n, **self._lengths(40))
            case "B":
                formula = "M_s = 3 × M_R × l₃₀/(l₁₀ + l₃₀)"
                return self.compute(formula, M_R=self.blade_moment_nm, **self._lengths(10, 30))
            case "D":
                formula = "M_s = 2 × M_R × l₁₀ × l₃₀/(l₂₀ + l₃₀)²"
                return self.compute(formula, M_R=self.blade_moment_nm, **self._lengths(10, 20, 30))
        self.rests_on(NOT_GIVEN)
        return self.neck_moment_nm

    @value(CLAUSE, "N", zh="舵体剪力 Q₁", en="Shear in the blade Q₁")
    def blade_shear_n(self) -> float:
        if self.given.direct:
            return self.given.direct.blade_shear_n
        if self.given.type in ("D", "E"):
            lower_m2 = self.given.lower_part.area_m2
            return self.compute("Q₁ = F_R2 = F_R × A₂/A", F_R=self._force, A2=lower_m2, A=self.loads.area_m2)
        self.rests_on(NOT_GIVEN)
        if self.given.type == "C":
            return self._force
        return self.compute("Q₁ = max(B₁, F_R − B₁)", B1=self.lower_reaction_n, F_R=self._force)

    @value(CLAUSE, "N", zh="下舵销支承力 B₁", en="Reaction at the lower pintle B₁")
    def lower_reaction_n(self) -> float:
        only_if(self.given.type != "C")
        if self.given.direct:
            return self.given.direct.lower_reaction_n
        load = {"F_R": self._force, "h_c": self._lever()}
        match self.given.type:
            case "A":
                self.rests_on(MISPRINT)
                return self.compute("B₁ = F_R × h_c/l₁₀", **load, **self._lengths(10))
            case "B":
                return self.compute("B₁ = F_R × h_c/(l₁₀ + l₃₀)", **load, **self._lengths(10, 30))
            case "D":
                return self.compute("B₁ = F_R × h_c/(l₂₀ + l₃₀)", **load, **self._lengths(20, 30))
        return self.compute("B₁ = F_R × h_c/l₂₀", **load, **self._lengths(20))

    @value(CLAUSE, "N", zh="下舵承或上舵销支承力 B₂", en="Reaction at the neck bearing or upper pintle B₂")
    def neck_reaction_n(self) -> float:
        if self.given.direct:
            return self.given.direct.neck_reaction_n
        if self.given.type == "C":
            return self.compute("B₂ = F_R + B₃", F_R=self._force, B3=self.upper_reaction_n)
        if self.given.type in ("D", "E"):
            self.rests_on(REVERSED)
            return self.compute("B₂ = max(abs(F_R − B₁), F_R/4)", F_R=self._force, B1=self.lower_reaction_n)
        return self.compute(
            "B₂ = abs(F_R − 0.8 × B₁ + B₃)", F_R=self._force, B1=self.lower_reaction_n, B3=self.upper_reaction_n
        )

    @value(CLAUSE, "N", zh="上舵承支承力 B₃", en="Reaction at the upper bearing B₃")
    def upper_reaction_n(self) -> float:
        if self.given.direct:
            return self.given.direct.upper_reaction_n
        match self.given.type:
            case "A":
                formula = "B₃ = F_R × l₁₀²/(8 × l₄₀ × (l₁₀ + l₃₀ + l₄₀))"
            case "B":
                formula = "B₃ = F_R × (l₁₀ + l₃₀)²/(8 × l₄₀ × (l₁₀ + l₃₀ + l₄₀))"
            case _:
                return self.compute("B₃ = M_b/l₄₀", M_b=self.neck_moment_nm, **self._lengths(40))
        return self.compute(formula, F_R=self._force, **self._lengths(10, 30, 40))

    def at(self, support: str) -> float:
        return float(getattr(self, f"{support}_reaction_n"))

    @property
    def _force(self) -> float:
        return self.loads.force_n

    def _lever(self) -> float:
        self.rests_on(LEVER)
        return self.given.neck_bearing_lever_m

    def _lengths(self, *members: int) -> dict[str, float]:
        return {f"l{member}": getattr(self.given, f"l{member}_m") for member in members}
