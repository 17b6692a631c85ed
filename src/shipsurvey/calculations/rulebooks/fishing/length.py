"""The length L from its measurements (Part 1, 2.2.13), for files that give them."""

from shipsurvey.calculations.core import (
    Finding,
    Section,
    Subject,
    at_most,
    check,
    consistent,
    deciding,
    given,
    holds,
    optional,
    value,
)
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

ROUNDING_M = 0.005
"""Lengths and draughts are written to the centimetre."""


class LengthInputs(Section):
    waterline_m: float | None = optional(
        "最小型深 85% 处的水线总长", "Waterline length at 85 % of the least depth", gt=0, le=500
    )
    stem_to_stock_m: float = given(
        "沿该水线艏柱前缘至舵杆中心线", "On that waterline, from the stem to the rudder stock", gt=0, le=500
    )
    no_stock_within_hull: bool = deciding("无舵，或舵在艉封板之后", "No rudder, or one abaft the transom", False)
    upper_deck_m: float | None = optional(
        "上甲板长度（无图纸资料的现有船）",
        "Length of the upper deck, for an existing vessel with no plans",
        gt=0,
        le=500,
        per_vessel=True,
    )


class Length(Subject):
    name = "length"
    title = Text("船长", "Length")
    vessel: Vessel
    given: LengthInputs

    def applies(self) -> bool:
        return self.given.has("waterline_m") or self.given.has("upper_deck_m")

    @value("1-2.2.13", "m", zh="按定义计算的船长", en="Length by the definition")
    def measured_m(self) -> float:
        waterline_m = self.given.waterline_m
        if waterline_m is None:
            self.note("仅适用于无图纸资料的现有船。", "Only for an existing vessel that has no plans.")
            return self.compute("L = 0.9 × L_d", L_d=self.given.upper_deck_m or 0)
        if self.given.no_stock_within_hull or self.vessel.outboard:
            return self.compute("L = L_w", L_w=waterline_m)
        return self.compute("L = max(0.96 × L_w, L_r)", L_w=waterline_m, L_r=self.given.stem_to_stock_m)

    @check("1-2.2.13", "m", zh="所报船长与计算值之差（取至厘米）", en="Stated length against it, to the centimetre")
    def stated(self) -> Finding:
        return at_most(ROUNDING_M, self.compute("abs(L − L₀)", L=self.vessel.length_m, L0=self.measured_m))

    @check("1-2.2.13.3", zh="按上甲板长度计算仅限现有船", en="Only an existing vessel is measured by her deck")
    def method(self) -> Finding:
        only_if(self.given.waterline_m is None)
        return consistent(
            holds(lambda: not self.vessel.new_vessel),
            "vessel.new_vessel",
            "length.upper_deck_m",
            zh="新船有图纸，船长应按水线量取。",
            en="A new vessel has plans, and her length is taken on the waterline.",
        )
