"""Gross and net tonnage (Part 4), and when they must be measured again (Part 2, 2.2.2)."""

from itertools import cycle
from typing import Annotated, Self

from pydantic import Field, model_validator

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    Section,
    Subject,
    at_most,
    check,
    given,
    holds,
    optional,
    subclause,
    value,
)
from shipsurvey.calculations.rulebooks.fishing.length import LengthInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.errors import InputError
from shipsurvey.text import Text

TRUNCATED_GROSS = Reading(
    "4-2.1.2.1",
    "净吨位按取整后的总吨位计算。",
    "Net tonnage is worked from the gross tonnage as cut for the certificate.",
)
READINGS = (TRUNCATED_GROSS,)

NET_FACTOR = {"fishing": 0.35, "barge": 0.84, "transport": 0.56, "official": 0.30, "other": 0.30}

Measure = Annotated[float, Field(ge=0, le=10_000)]


class TonnageInputs(Section):
    under_deck_m3: float | None = optional(
        "上甲板以下容积（实测）", "Measured volume under the upper deck", gt=0, le=10_000
    )
    section_areas_m2: list[Measure] | None = optional(
        "沿上甲板长度等距的横剖面面积（奇数个）",
        "Section areas, an odd number, evenly spaced over the upper deck's length",
        min_length=3,
        max_length=201,
    )
    upper_deck_length_m: float = given(
        "上甲板长度", "Length of the upper deck", gt=0, le=100, instead=("under_deck_m3",)
    )
    above_deck_m3: list[Measure] = given(
        "上甲板以上各围蔽处所及货舱口容积", "Each enclosed space and cargo hatchway above the deck", max_length=100
    )
    certified_gross: float | None = optional(
        "现有证书上的总吨位", "Gross tonnage now on the certificate", gt=0, le=10_000, per_vessel=True
    )

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        if self.section_areas_m2 and self.under_deck_m3:
            raise InputError(
                "tonnage.under_deck_m3 和 tonnage.section_areas_m2 只能填一项",
                "tonnage: give under_deck_m3 or section_areas_m2, not both",
            )
        if self.section_areas_m2 and len(self.section_areas_m2) % 2 == 0:
            raise InputError(
                "tonnage.section_areas_m2：辛氏法需要奇数个剖面",
                "tonnage.section_areas_m2 needs an odd number of sections for Simpson's rule",
            )
        return self


class Tonnage(Subject):
    name = "tonnage"
    title = Text("吨位丈量", "Tonnage")
    vessel: Vessel
    given: TonnageInputs

    @value("4-2.2.4", "m³", zh="上甲板以下容积 V₁", en="Volume under the upper deck V₁", covers=["4-1.1.3.2"])
    def under_deck_m3(self) -> float:
        if self.given.under_deck_m3:
            return self.compute("V₁ = round(V, 2)", V=self.given.under_deck_m3)
        length_m = self._deck_length_m()
        if areas := self.given.section_areas_m2:
            self.cite("4-2.2.4.1")
            weighted_m2 = self.total("S", _by_simpsons_rule(areas))
            return self.compute("V₁ = round(L/n × S/3, 2)", L=length_m, n=len(areas) - 1, S=weighted_m2)
        self.cite("4-2.2.4.3")
        return self.compute(
            "V₁ = round(0.72 × L × B × D, 2)", L=length_m, B=self.vessel.breadth_m, D=self.vessel.depth_m
        )

    @value("4-2.2.5", "m³", zh="上甲板以上容积 V₂", en="Volume above the upper deck V₂")
    def above_deck_m3(self) -> float:
        return self.total("V₂", self.given.above_deck_m3)

    @value("4-2.1.1.1", "m³", zh="总容积", en="Total volume")
    def volume_m3(self) -> float:
        return self.compute("V = round(V₁ + V₂, 2)", V1=self.under_deck_m3, V2=self.above_deck_m3)

    @value("4-2.1.1.1", zh="总吨位", en="Gross tonnage", covers=["4-1.1.3.3", "4-1.1.3.4"], certified=True)
    def gross(self) -> float:
        factor = self.compute("k₁ = 0.2 + 0.02 × lg(V)", V=self.volume_m3)
        return self._as_certified(self.compute("GT = k₁ × V", k1=factor, V=self.volume_m3))

    @value("4-2.1.2.1", zh="净吨位", en="Net tonnage", readings=[TRUNCATED_GROSS], certified=True)
    def net(self) -> float:
        return self._as_certified(self.compute("NT = k₂ × GT", k2=NET_FACTOR[self.vessel.purpose], GT=self.gross))

    @check("4-1.1.1.1", zh="总吨位和净吨位已丈量", en="Gross and net tonnage measured", covers=["4-1.1.2.1"])
    def measured(self) -> Finding:
        return holds(lambda: self.net > 0)

    @value("2-2.2.2", zh="应重新丈量并更改证书", en="Re-measurement must go on the certificate")
    def remeasurement_required(self) -> bool:
        allowance, change = self._change()
        return change > allowance

    @check("2-2.2.2", zh="总吨位与证书之差", en="Change from the certificate's gross tonnage")
    def unchanged(self) -> Finding:
        return at_most(*self._change())

    def _deck_length_m(self) -> float:
        if not self.given.has("upper_deck_length_m") and (
            measured_m := self.inputs_of("length", LengthInputs).upper_deck_m
        ):
            return measured_m
        return self.given.upper_deck_length_m

    def _change(self) -> tuple[float, float]:
        """A change counts only when it is over both 1 % and one ton."""
        certified = self.given.certified_gross
        if certified is None:
            raise NotApplicable
        allowance = self.compute("max(0.01 × GT₀, 1)", GT0=certified)
        return allowance, self.compute("abs(GT − GT₀)", GT=self.gross, GT0=certified)

    @subclause("4-1.1.3.3")
    def _as_certified(self, tonnage: float) -> float:
        if tonnage >= 1:
            return int(self.compute("floor(T)", T=tonnage))
        return self.compute("max(floor(T, 1), 0.1)", T=tonnage)


def _by_simpsons_rule(areas: list[float]) -> list[float]:
    """Each area times its multiplier: 1, 4, 2, 4, … 4, 1."""
    first, *inner, last = areas
    return [first, *(multiplier * area for multiplier, area in zip(cycle((4, 2)), inner)), last]
