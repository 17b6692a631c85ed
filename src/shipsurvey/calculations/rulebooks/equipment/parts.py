"""Small parts that chapters 1 to 7 share."""

from collections.abc import Callable
from typing import Any, Literal

from shipsurvey.calculations.core import Finding, Reading, Subject, given
from shipsurvey.calculations.shared.common import any_of, referred
from shipsurvey.text import Text

MINIMA = Reading(
    "2-501.4",
    "译文对构件的最小尺寸混用“大于”和“不小于”；第 1 至 7 章中等于最小尺寸者均判为合格。",
    'The translation uses "more than" and "not less than" alike for least sizes. In chapters 1 to 7 the figure itself '
    "passes.",
)

STEEL_MODULUS_MPA = 206_000
STEEL_T_M3 = 7.85

Position = Literal["I", "II"]
POSITIONS = {"I": Text("位置 I", "Position I"), "II": Text("位置 II", "Position II")}

Grade = Literal["RA", "RB", "RD", "RE", "RA32", "RD32", "RE32", "RA36", "RD36", "RE36"]
# Tables 4.1.2 and 4.3.2
ROLLED_FACTOR = {
    **dict.fromkeys(("RA", "RB", "RD", "RE"), 1.0),
    **dict.fromkeys(("RA32", "RD32", "RE32"), 0.78),
    **dict.fromkeys(("RA36", "RD36", "RE36"), 0.72),
}
_GRADES = {code: Text.same(f"{code[:2]} {code[2:]}".strip()) for code in ROLLED_FACTOR}


def size(zh: str, en: str, most: float, **about: Any) -> Any:
    """A dimension that formulae divide by."""
    return given(zh, en, ge=0.001, le=most, **about)


def strength(zh: str = "屈服应力", en: str = "Yield stress") -> Any:
    return given(zh, en, ge=50, le=2000)


def stress(zh: str, en: str) -> Any:
    return given(zh, en, ge=0, le=10_000)


def grade(zh: str = "钢级", en: str = "Grade of steel") -> Any:
    return given(zh, en, choices=_GRADES)


def position() -> Any:
    return given("露天甲板上的位置", "Position on the exposed deck", choices=POSITIONS)


def strength_factor(subject: Subject, yield_mpa: float) -> float:
    """Table 4.1.1 and 2-703.5. The caller caps the yield stress."""
    return subject.compute("K = (235/σ_y)^e", σ_y=yield_mpa, e=0.75 if yield_mpa > 235 else 1)


def equivalent_stress(subject: Subject, bending_mpa: float, shear_mpa: float) -> float:
    return subject.compute("σ_e = √(σ² + 3 × τ²)", σ=bending_mpa, τ=shear_mpa)


def all_of(first: Callable[[], bool], second: Callable[[], bool]) -> bool:
    """Either decides the matter by failing, whatever the other lacks. The second is not read if the first fails."""
    return not any_of(lambda: not first(), lambda: not second())


def unless_approved(finding: Finding, approved: bool) -> Finding:
    """For a figure that the society may relax. A claim of approval is for the surveyor to sight."""
    if not approved:
        return finding
    return referred(
        finding,
        "低于规定值；验船师应核对船级社的认可文件。",
        "Less than the rule asks; the surveyor must sight the society's approval.",
    )
