"""Tensile and impact tests of chain steel: Table 4.8.10, and the Guidance's Table 4.8.6 for offshore grades."""

from collections.abc import Callable, Sequence
from statistics import fmean
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    depends_on,
    for_surveyor,
    given,
    optional,
    value,
)
from shipsurvey.calculations.core.formula import settled, shown
from shipsurvey.calculations.shared.common import Named
from shipsurvey.text import Text

Joules = Annotated[float, Field(ge=0, le=600)]
Place = Literal["base", "weld", "crown"]


class Impact(NamedTuple):
    temperature_c: float
    base_j: float
    weld_j: float


class Steel(NamedTuple):
    yield_mpa: float
    tensile_mpa: float
    elongation_pct: float
    reduction_pct: float | None
    impact: Impact
    approved_impact: Impact | None = None
    """At another temperature, with the society's approval."""
    greatest_tensile_mpa: float | None = None

    def is_met_by(self, specimen: "Tensile") -> bool:
        return (
            specimen.yield_mpa >= self.yield_mpa
            and specimen.tensile_mpa >= self.tensile_mpa
            and specimen.elongation_pct >= self.elongation_pct
            and (self.reduction_pct is None or specimen.reduction_pct >= self.reduction_pct)
        )


STEELS = {
    "2": Steel(295, 490, 22, None, Impact(0, 27, 27), greatest_tensile_mpa=690),
    "3": Steel(410, 690, 17, 40, Impact(0, 60, 50), Impact(-20, 35, 27)),
    "R3": Steel(410, 690, 17, 50, Impact(-20, 40, 30), Impact(0, 60, 50)),
    "R3S": Steel(490, 770, 15, 50, Impact(-20, 45, 33), Impact(0, 65, 53)),
    "R4": Steel(580, 860, 12, 50, Impact(-20, 50, 36)),
    "R4S": Steel(700, 960, 12, 50, Impact(-20, 56, 40)),
    "R5": Steel(760, 1000, 12, 50, Impact(-20, 58, 42)),
}

GRADE_2_WELD = Reading(
    "8-412.5",
    "表 4.8.9 要求焊态 2 级锚链做焊缝冲击试验，而表 4.8.10 未列数值；按母材的 27 J 判定。",
    "Table 4.8.9 wants weld impact tests of as-welded grade 2 chain, but Table 4.8.10 has no figure. "
    "The weld is held to the 27 J of the base metal.",
)
R3S_ROW = Reading(
    "G8-401.2(13)",
    "指南表 4.8.6 注 3 的第二个“R3”（65 J、53 J）为 R3S。",
    "In note 3 of the Guidance's Table 4.8.6, the second R3 (65 J and 53 J) is R3S.",
)
READINGS = (GRADE_2_WELD, R3S_ROW)


def charpy(zh: str, en: str, needed: bool = True, most: int = 3) -> list[float]:
    field: list[float] = (given if needed else optional)(zh, en, min_length=3, max_length=most)
    return field


class Tensile(Section):
    yield_mpa: float = given("屈服强度", "Yield stress", ge=50, le=3000)
    tensile_mpa: float = given("抗拉强度", "Tensile strength", ge=50, le=3000)
    elongation_pct: float = given("伸长率", "Elongation", ge=0, le=100)
    reduction_pct: float = given("断面收缩率", "Reduction of area", ge=0, le=100)


class Specimens(Tensile, Named):
    impact_temperature_c: float = given("冲击试验温度", "Impact test temperature", ge=-100, le=50)
    other_temperature_approved: bool = optional("改变冲击试验温度已获认可", "The other temperature is approved", False)
    base_impacts_j: list[Joules] = charpy("母材冲击功", "Impact energies, base metal")
    weld_impacts_j: list[Joules] = charpy("焊缝冲击功", "Impact energies, weld")
    crown_impacts_j: list[Joules] = charpy("弯曲部位冲击功（海上设施锚链）", "Impact energies, crown (offshore chain)")
    tensile_retests: list[Tensile] = optional(
        "拉伸复试（海上设施等级）", "Tensile retests (offshore grades)", [], max_length=2
    )
    base_retests_j: list[Joules] | None = charpy("母材冲击复试", "Impact retests, base metal", False, 6)
    weld_retests_j: list[Joules] | None = charpy("焊缝冲击复试", "Impact retests, weld", False, 6)
    crown_retests_j: list[Joules] | None = charpy("弯曲部位冲击复试", "Impact retests, crown", False, 6)
    part_2_retest_report: str | None = optional(
        "按第 2 篇所做附加试验的报告号（船用等级）",
        "Report of additional tests to Part 2 (ships' grades)",
        max_length=100,
    )


def impact_set(required_j: float, energies: Callable[[], Sequence[float]], least_j: float | None = None) -> Finding:
    """A set of three passes on its mean, with at most one specimen below that and none below 70% of it."""
    mean = at_least(required_j, lambda: round(fmean(energies()), 6))
    if mean.outcome != "pass":
        return mean
    least_j = least_j or settled(0.7 * required_j)
    if min(energies()) < least_j:
        why = Text(f"有试样低于 {shown(least_j)} J", f"A specimen is below {shown(least_j)} J")
    elif sum(energy < required_j for energy in energies()) > 1:
        why = Text("两个试样低于规定的平均值", "Two specimens are below the required mean")
    else:
        return mean
    return Finding("fail", mean.relation, mean.required, mean.actual, note=why)


def after_part_2(finding: Finding, report: str | None) -> Finding:
    """Retests of ships' grades follow Part 2, which is not at hand, so only a surveyor can accept one."""
    if finding.outcome != "fail" or not report:
        return finding
    return for_surveyor(
        f"初试不合格；验船师须确认报告 {report} 中的附加试验符合第 2 篇",
        f"The first test failed; a surveyor must confirm that the additional tests in report {report} satisfy Part 2",
    )


class MechanicalTest(Subject):
    """One link's or one batch's specimens. Subclasses say which steel, and where impact specimens are taken."""

    title = Text("力学性能试验", "Mechanical test")
    each = "mechanical_tests"
    item: Specimens
    retest_specimens = 3

    @property
    def grade(self) -> str:
        raise NotImplementedError

    def places(self) -> tuple[Place, ...]:
        raise NotImplementedError

    @property
    def _steel(self) -> Steel:
        if self.grade not in STEELS:
            raise NotApplicable
        if self.grade.startswith("R"):
            self.cite("G8-401.2(13)")
        return STEELS[self.grade]

    def _tensile(self, required: float | None, field: str) -> Finding:
        if required is None:
            raise NotApplicable
        first = at_least(required, lambda: float(getattr(self.item, field)))
        if not self.grade.startswith("R"):
            return after_part_2(first, self.item.part_2_retest_report)
        if first.outcome != "fail" or len(self.item.tensile_retests) < 2:
            return first
        if not all(map(self._steel.is_met_by, self.item.tensile_retests)):
            self.note("两个复试试样未全部合格", "The two retest specimens did not both pass")
            return first
        self.note("初试不合格，两个复试试样均合格", "The first specimen failed; both retest specimens passed")
        return at_least(required, min(getattr(retest, field) for retest in self.item.tensile_retests))

    def _impact(self) -> Impact:
        steel = self._steel
        if not (self.item.other_temperature_approved and steel.approved_impact):
            return steel.impact
        if self.grade == "R3S":
            self.rests_on(R3S_ROW)
        return steel.approved_impact

    def _impacts(self, place: Place) -> Finding:
        if place not in self.places():
            raise NotApplicable
        required = self._impact().weld_j if place == "weld" else self._impact().base_j
        first = impact_set(required, lambda: list(getattr(self.item, f"{place}_impacts_j")))
        if not self.grade.startswith("R"):
            return after_part_2(first, self.item.part_2_retest_report)
        retests: list[float] = getattr(self.item, f"{place}_retests_j") or []
        if first.outcome != "fail" or not retests:
            return first
        if len(retests) != self.retest_specimens:
            self.note(f"复试应有 {self.retest_specimens} 个试样", f"A retest has {self.retest_specimens} specimens")
            return first
        self.note(
            "初试不合格，按连同复试的新平均值判定", "The first set failed; judged on the new mean with the retest"
        )
        for start in range(0, len(retests), 3):
            if (again := impact_set(required, retests[start : start + 3].copy)).outcome != "pass":
                return again
        return at_least(required, round(fmean([*getattr(self.item, f"{place}_impacts_j"), *retests]), 6))

    @value("8-414.2", zh="屈服强度/抗拉强度/伸长率", en="Yield / tensile strength / elongation", certified=True)
    def results(self) -> str:
        depends_on(self._steel)  # Grade 1 has none.
        specimens = [self.item, *(self.item.tensile_retests if self.grade.startswith("R") else ())]
        return "; ".join(f"{s.yield_mpa:g} MPa / {s.tensile_mpa:g} MPa / {s.elongation_pct:g}%" for s in specimens)

    @check("8-412.5", "MPa", zh="屈服强度", en="Yield stress")
    def yield_stress(self) -> Finding:
        return self._tensile(self._steel.yield_mpa, "yield_mpa")

    @check("8-412.5", "MPa", zh="抗拉强度", en="Tensile strength")
    def tensile_strength(self) -> Finding:
        return self._tensile(self._steel.tensile_mpa, "tensile_mpa")

    @check("8-412.5", "MPa", zh="抗拉强度上限", en="Greatest tensile strength")
    def tensile_limit(self) -> Finding:
        if (greatest := self._steel.greatest_tensile_mpa) is None:
            raise NotApplicable
        return after_part_2(at_most(greatest, lambda: self.item.tensile_mpa), self.item.part_2_retest_report)

    @check("8-412.5", "%", zh="伸长率", en="Elongation")
    def elongation(self) -> Finding:
        return self._tensile(self._steel.elongation_pct, "elongation_pct")

    @check("8-412.5", "%", zh="断面收缩率", en="Reduction of area")
    def reduction_of_area(self) -> Finding:
        return self._tensile(self._steel.reduction_pct, "reduction_pct")

    @check("8-412.5", "°C", zh="冲击试验温度", en="Impact test temperature")
    def impact_temperature(self) -> Finding:
        if not self.places():
            raise NotApplicable
        return at_most(self._impact().temperature_c, lambda: self.item.impact_temperature_c)

    @check("8-412.5", "J", zh="母材平均冲击功", en="Mean impact energy, base metal")
    def base_impact(self) -> Finding:
        return self._impacts("base")

    @check("8-412.5", "J", zh="焊缝平均冲击功", en="Mean impact energy, weld")
    def weld_impact(self) -> Finding:
        if self.grade == "2" and "weld" in self.places():
            self.rests_on(GRADE_2_WELD)
        return self._impacts("weld")

    @check("G8-401.2(13)", "J", zh="弯曲部位平均冲击功", en="Mean impact energy, crown")
    def crown_impact(self) -> Finding:
        return self._impacts("crown")
