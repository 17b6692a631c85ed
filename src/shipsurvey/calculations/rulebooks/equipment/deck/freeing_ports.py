"""Freeing ports (section 2)."""

from shipsurvey.calculations.core import (
    Curve,
    Finding,
    Reading,
    Subject,
    at_least,
    at_most,
    check,
    included,
    subclause,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.deck import inputs
from shipsurvey.calculations.rulebooks.equipment.deck.bulwarks import DeckSubject
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

OPEN_END = Reading(
    "G4-201.1",
    "A_s 式中的 l_w/l_t 取平方，该平方凭记忆取自载重线公约，与国内海船法规第 3 篇 2.3.1.4 一致，只会增大所需面积；"
    "缺失的舷弧系数按规范 202.2。",
    "In A_s, l_w/l_t is squared, from memory of the Load Line Convention. The coastal rules' 2.3.1.4 prints the "
    "square too, and it only adds area. The lost sheer factor is that of the Rules' 202.2.",
)
STANDARD_SHEER = Reading(
    "4-202.2",
    "未填 S₀ 时取 12.5 × (L_f/3 + 10) mm，即国内海船法规第 3 篇表 3.2.3.2 的标准舷弧面积除以船长。",
    "Where S₀ is left out it is 12.5 × (L_f/3 + 10) mm: the standard sheer area of the coastal rules' Table 3.2.3.2, "
    "over the length.",
)
READINGS = (OPEN_END, STANDARD_SHEER)
STANDARD_SHEER_MM = "S₀ = 12.5 × (L_f/3 + 10)"
TRUNK_SHARE = Curve("4.4.2", (0.4, 0.75), (0.2, 0.1), flat_below=True, flat_above=True)


class Ports(Subject):
    """The area that Table 4.4.1 gives for a length of bulwark, and the factor for sheer."""

    vessel: Vessel
    item: inputs.Drained

    @value("4-202.2", zh="舷弧系数 a₀", en="Sheer factor a₀")
    def sheer_factor(self) -> float:
        return self.compute("max(1.5 − S/(2 × S₀), 1)", S=self.item.sheer_mm, S0=self._standard_sheer_mm())

    def _standard_sheer_mm(self) -> float:
        if self.item.has("standard_sheer_mm") or not self.vessel.has("freeboard_length_m"):
            return self.item.standard_sheer_mm
        self.rests_on(STANDARD_SHEER)
        return self.compute(STANDARD_SHEER_MM, L_f=self.vessel.freeboard_length_m)

    def basic_m2(self, length_m: float) -> float:
        return self.compute("0.07 × l" if length_m > 20 else "0.035 × l + 0.7", l=length_m)

    def with_height_m2(self, length_m: float) -> float:
        correction = self.compute(
            "a = 0.04 × l × (max(h − 1.2, 0) − max(0.9 − h, 0))", l=length_m, h=self.item.height_m
        )
        return self.total("A", [self.basic_m2(length_m), correction])


class Well(DeckSubject):
    title = Text("排水舷口", "Freeing ports")
    each = "wells"
    item: inputs.Well
    ports: Ports = included()

    @value("4-202.1", "m²", zh="按舷墙长度的面积 F₁", en="Area for the bulwark's length F₁", covers=["4-201.1"])
    def length_area_m2(self) -> float:
        length = self.compute("l = min(l_w, 0.7 × L_f)", l_w=self.item.length_m, L_f=self.vessel.freeboard_length_m)
        share = 1 if self.item.deck == "freeboard" else 0.5
        return self.compute("F₁ = c × A × a₀", c=share, A=self.ports.with_height_m2(length), a0=self.ports.sheer_factor)

    @value(
        "4-202", "m²", zh="要求的面积（一舷）", en="Required area, one side", covers=["4-201.4", "G4-202", "G4-204.2"]
    )
    def required_m2(self) -> float:
        area = self.length_area_m2
        if self.item.has("trunk") or self.item.beside_trunk:
            area = self._beside_a_trunk(area, self.item.trunk)
        if self.vessel.limited_coastal and self.vessel.service != "unrestricted":
            area = self._halved(area)
        if self.item.deck == "freeboard" and self.vessel.freeboard_type != "B":
            in_place_of_rails = self.vessel.freeboard_type != "B-60" and not self.item.rails_over_half
            area = max(area, self._of_bulwark(0.33 if in_place_of_rails else 0.25))
        return area

    @check("4-202", "m²", zh="排水舷口面积", en="Area of the freeing ports")
    def area(self) -> Finding:
        return at_least(self.required_m2, lambda: self.item.port_area_m2)

    @check(
        "4-203", "m²", zh="舷弧最低处半个阱长内的面积", en="Area in the lowest half of the well", covers=["G4-204.1"]
    )
    def distribution(self) -> Finding:
        only_if(self.item.sheer_mm > 0)
        return at_least(self.compute("2/3 × F", F=self.required_m2), lambda: self.item.lowest_half_m2)

    @check("4-204.1", "mm", zh="护条间距", en="Spacing of the bars")
    def bars(self) -> Finding:
        only_if(self.item.port_height_mm > 230)
        return as_a_rule(at_most(230, lambda: self.item.bar_spacing_mm))

    @subclause("4-202.3")
    def _if_blocked(self, trunk: inputs.Trunk) -> float:
        share = self.read(TRUNK_SHARE, self.compute("b/B", b=trunk.breadth_m, B=self.vessel.breadth_m))
        return self._of_bulwark(share)

    @subclause("G4-202.7")
    def _beside_a_trunk(self, area_m2: float, trunk: inputs.Trunk) -> float:
        blocked_m2 = self._if_blocked(trunk)
        return self.compute("F = max(F₁, min(F₂, F₁ + F₂ − F₀))", F1=area_m2, F2=blocked_m2, F0=trunk.flow_area_m2)

    @subclause("G4-202.8")
    def _halved(self, area_m2: float) -> float:
        self.note("限定沿海船舶减半（指南 202.8）。", "Halved for limited coastal service (Guidance 202.8).")
        return self.compute("F/2", F=area_m2)

    def _of_bulwark(self, share: float) -> float:
        return self.compute("c × l × h", c=share, l=self.item.length_m, h=self.item.height_m)


class OpenSuperstructure(DeckSubject):
    title = Text("敞开式上层建筑的排水", "Freeing an open superstructure")
    each = "open_superstructures"
    item: inputs.OpenSuperstructure
    ports: Ports = included()

    @check(
        "G4-201.1",
        "m²",
        zh="上层建筑的排水舷口",
        en="Ports of the superstructure",
        covers=["4-201.3"],
        readings=[OPEN_END],
    )
    def superstructure(self) -> Finding:
        length = self.total("l_t", [self.item.length_m, self.item.open_length_m])
        required = self.compute(
            "A_s = a₀ × A₁ × b₀ × h_s/(2 × l_t × h_w) × (1 − (l_w/l_t)²)",
            A1=self.ports.basic_m2(length),
            b0=self.item.opening_m,
            l_t=length,
            l_w=self.item.length_m,
            **self._heights(),
        )
        return at_least(required, lambda: self.item.open_port_area_m2)

    @check("G4-201.1", "m²", zh="相连的阱的排水舷口", en="Ports of the adjoining well")
    def well(self) -> Finding:
        basic = self.ports.with_height_m2(self.item.length_m)
        required = self.compute("A_w = a₀ × A₂ × h_s/(2 × h_w)", A2=basic, **self._heights())
        return at_least(required, lambda: self.item.port_area_m2)

    def _heights(self) -> dict[str, float]:
        return {
            "a0": self.ports.sheer_factor,
            "h_s": self.item.standard_height_m,
            "h_w": self.item.above_freeboard_deck_m,
        }
