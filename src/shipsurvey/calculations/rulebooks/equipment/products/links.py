"""What ships' chain, offshore chain and accessories share: heat treatment, pull tests and the gauging of links."""

import math
from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    NotApplicable,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    deciding,
    given,
)
from shipsurvey.calculations.rulebooks.equipment.products.common import between, words
from shipsurvey.text import Text

HeatTreatment = Literal["none", "normalised", "normalised_tempered", "quenched_tempered"]
HEAT_TREATMENTS = {
    "none": Text("焊态（未热处理）", "As welded"),
    "normalised": Text("正火", "Normalised"),
    "normalised_tempered": Text("正火加回火", "Normalised and tempered"),
    "quenched_tempered": Text("淬火加回火", "Quenched and tempered"),
}
FULLY_TREATED = ("normalised", "normalised_tempered", "quenched_tempered")
PROCESSES = {
    "flash_welded": Text("闪光对接焊", "Flash butt welded"),
    "pressure_welded": Text("压力对接焊", "Pressure butt welded"),
    "cast": Text("铸造", "Cast"),
    "forged": Text("锻造", "Forged"),
}
HOLD_S = 30
UNDER_TOLERANCE_MM = Bands("4.8.7", [0, 40, 84, 122, math.inf], [1, 2, 3, 4], includes="upper")

PROPORTIONS = Reading(
    "8-410.1",
    "图 4.8.3 缺失。普通链环长 6d、宽 3.6d、五环长 22d 取自指南图 4.8.11 和表 4.8.4；链冠截面按两个直径所成的椭圆计。",
    "Figure 4.8.3 is lost. A common link's length 6d and width 3.6d, and 22d over five links, come from the Guidance's "
    "Figure 4.8.11 and Table 4.8.4. The crown's section is the ellipse of its two diameters.",
)


class Pull(Section):
    load_kn: float = given("试验负荷", "Load applied", gt=0, le=100_000)
    held_s: float = given("保持时间", "Time held", ge=0, le=3600)
    withstood: bool = given("无断裂、无裂纹", "No break or crack")

    def result(self, required_kn: float, timed: bool = True) -> bool | None:
        """None for a sample that survived a test too light or too short to prove anything."""
        if not self.withstood:
            return False
        loaded = at_least(required_kn, self.load_kn).outcome == "pass"
        return True if loaded and (not timed or self.held_s >= HOLD_S) else None


class Gauging(Section):
    crown_mm: float = given("链冠处垂直于环面的直径 d", "Crown diameter across the link's plane d", gt=0, le=300)
    crown_in_plane_mm: float = given("链冠处环面内的直径 dp", "Crown diameter in the link's plane dp", gt=0, le=300)
    side_mm: float = given("链冠以外的直径", "Diameter away from the crown", gt=0, le=300)
    length_mm: float = given("环长", "Length of the link", gt=0, le=2000)
    width_mm: float = given("环宽", "Width of the link", gt=0, le=1200)
    stud_offset_mm: float = given("横档偏心 X", "Stud off centre X", ge=0, le=200)
    stud_angle_deg: float = given("横档偏角 α", "Stud out of square α", ge=0, le=90)
    inner_radius_mm: float = given("内侧半径（海上设施锚链）", "Inner radius (offshore chain)", gt=0, le=300)


class SteelInputs(Section):
    works_approved: bool = given("制造厂及工艺已获认可", "The works and its process are approved")
    heat_treatment: HeatTreatment = given("热处理", "Heat treatment", choices=HEAT_TREATMENTS)
    chemical_composition: str = words("化学成分（含总铝）", "Chemical composition, with total aluminium", 500)
    surface_sound: bool = given("未涂漆，表面无有害缺陷", "Unpainted, and free of harmful defects")
    deepest_grinding_mm: float = given("最大打磨深度", "Deepest grinding", ge=0, le=100)


class LinkInputs(SteelInputs):
    diameter_mm: float = given("公称直径", "Nominal diameter", ge=5, le=250)
    studless: bool = deciding("无档链", "Studless", False)
    gaugings: list[Gauging] = given(
        "拉力试验后测量的普通链环", "Common links gauged after the proof test", max_length=2000
    )
    five_link_lengths_mm: list[Annotated[float, Field(gt=0, le=7000)]] = given(
        "五环长度", "Lengths over five links", max_length=5000
    )


def grinding(subject: Subject, diameter_mm: float, inputs: SteelInputs) -> Finding:
    return at_most(subject.compute("0.05 × d", d=diameter_mm), lambda: inputs.deepest_grinding_mm)


class LinkDimensions(Subject):
    """The Guidance repeats the Rules' tolerances for offshore chain, under its own clause."""

    title = Text("尺寸公差", "Dimensional tolerances")
    given: LinkInputs
    offshore = False

    def _d(self, stud_links_only: bool = False) -> float:
        if self.offshore:
            self.cite("G8-401.2(9)")
        elif stud_links_only and self.given.studless:
            raise NotApplicable  # Short-link chain is proportioned by the standard to which it is approved.
        return self.given.diameter_mm

    def _each(self, measure: Callable[[Gauging], float]) -> Callable[[], list[float]]:
        return lambda: [measure(link) for link in self.given.gaugings]

    @check("8-410.1(1)", "mm", zh="链冠处直径", en="Diameter at the crown")
    def crown_diameter(self) -> Finding:
        d = self._d()
        low, high = self.compute("d − t", d=d, t=self.read(UNDER_TOLERANCE_MM, d)), self.compute("1.05 × d", d=d)
        return between(low, high, lambda: [x for g in self.given.gaugings for x in (g.crown_mm, g.crown_in_plane_mm)])

    @check("8-410.1(1)", "mm²", zh="链冠处最小截面积", en="Least section at the crown", readings=[PROPORTIONS])
    def crown_area(self) -> Finding:
        areas = self._each(lambda link: math.pi / 4 * link.crown_mm * link.crown_in_plane_mm)
        return at_least(self.compute("π/4 × d²", d=self._d()), lambda: min(areas(), default=0))

    @check("8-410.1(2)", "mm", zh="链冠以外的直径", en="Diameter away from the crown")
    def side_diameter(self) -> Finding:
        return between(self._d(), self.compute("1.05 × d", d=self._d()), self._each(lambda link: link.side_mm))

    @check("8-410.1(3)", "mm", zh="五环长度", en="Length over five links", readings=[PROPORTIONS])
    def five_links(self) -> Finding:
        d = self._d(stud_links_only=True)
        low, high = self.compute("22 × d", d=d), self.compute("22.55 × d", d=d)
        return between(low, high, lambda: self.given.five_link_lengths_mm)

    @check("8-410.1(4)", "mm", zh="环长", en="Length of a link", readings=[PROPORTIONS])
    def link_length(self) -> Finding:
        d = self._d(stud_links_only=True)
        low, high = self.compute("(6 − 0.15) × d", d=d), self.compute("(6 + 0.15) × d", d=d)
        return between(low, high, self._each(lambda link: link.length_mm))

    @check("8-410.1(4)", "mm", zh="环宽", en="Width of a link", readings=[PROPORTIONS])
    def link_width(self) -> Finding:
        d, k = self._d(stud_links_only=True), 3.35 if self.given.studless else 3.6
        low, high = self.compute("(k − 0.09) × d", k=k, d=d), self.compute("(k + 0.09) × d", k=k, d=d)
        return between(low, high, self._each(lambda link: link.width_mm))

    @check("8-410.1(5)", "mm", zh="横档偏心", en="Stud off centre")
    def stud_offset(self) -> Finding:
        if self.given.studless:
            raise NotApplicable
        return between(0, self.compute("0.1 × d", d=self._d()), self._each(lambda link: link.stud_offset_mm))

    @check("8-410.1(5)", "°", zh="横档偏角", en="Stud out of square")
    def stud_angle(self) -> Finding:
        if self.given.studless:
            raise NotApplicable
        return between(0, 4, self._each(lambda link: link.stud_angle_deg))
