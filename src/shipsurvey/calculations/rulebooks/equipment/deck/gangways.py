"""Ways for the crew across exposed decks (section 5, and the Guidance's Table 4.4.3)."""

from shipsurvey.calculations.core import Finding, NotApplicable, Reading, at_least, at_most, check, holds
from shipsurvey.calculations.rulebooks.equipment.deck import inputs
from shipsurvey.calculations.rulebooks.equipment.deck.bulwarks import DeckSubject
from shipsurvey.calculations.shared.common import as_a_rule, only_if
from shipsurvey.text import Text

MERGED_CELLS = Reading(
    "G4-501",
    "表 4.4.3 的合并单元格错位：B 型一栏适用于非液货船的各行；液货船的两格适用于各种干舷类型。",
    "Table 4.4.3's merged cells have slipped. The column for type B serves every row for ships other than tankers, "
    "and the tankers' two cells serve every type of freeboard.",
)
READINGS = (MERGED_CELLS,)

_ANY = "a b c1 c2 c4 d1 d2 d3 e f1 f2 f4"
_LOW_ENDS = "a b c1 c2 e f1 f2"
# By type of freeboard: up to 3000 mm of freeboard, and above it.
TO_MIDSHIP = {
    "A": ("a b e", "a b e"),
    "B-100": ("a b e", "a b e"),
    "B-60": ("a b c1 e f1", _LOW_ENDS),
    "B": (_ANY, _ANY),
}
TO_ENDS = {
    "A": ("a b c1 e f1", "a b c1 d1 e f1"),
    "B-100": (_LOW_ENDS, "a b c1 c2 d1 d2 e f1 f2"),
    "B-60": (_LOW_ENDS, _ANY),
    "B": (_ANY, _ANY),
}
TO_TANKER_BOW = ("a e f1 f5", "a e f1 f2")
PLACE_NUMBER = {place: number for number, place in enumerate(inputs.PLACES, 1)}
STANCHIONS_M = {"b": 1.5, "c": 3, "d": 10, "e": 1.5, "f": 1.5}


class Gangway(DeckSubject):
    title = Text("船员通道", "Way for the crew")
    each = "gangways"
    item: inputs.Gangway

    @check("G4-501", zh="设施的类型和位置", en="Kind and place", covers=["4-501", "4-502"], readings=[MERGED_CELLS])
    def arrangement(self) -> Finding:
        accepted, fitted = self._accepted().split(), self.item.arrangement
        code = fitted if fitted in "abe" else f"{fitted}{PLACE_NUMBER[self.item.place]}"
        return holds(lambda: code in accepted, ", ".join(accepted), code)

    @check("G4-501", "m", zh="净宽", en="Clear width", covers=["4-503"])
    def width(self) -> Finding:
        kind = self.item.arrangement
        only_if(kind != "d")
        required = 0.8 if kind == "a" else 0.6
        if kind in "ef" and not (self.vessel.is_tanker and self.vessel.freeboard_length_m < 100):
            required = 1.0
        return at_least(required, lambda: self.item.width_m)

    @check("G4-501.2", "m", zh="最大宽度", en="Greatest width")
    def greatest_width(self) -> Finding:
        only_if(self.item.arrangement not in "ad")
        return as_a_rule(at_most(1.5, lambda: self.item.width_m))

    @check("G4-501", "m", zh="净高", en="Clear height")
    def headroom(self) -> Finding:
        only_if(self.item.arrangement == "a")
        return at_least(2, lambda: self.item.headroom_m)

    @check("4-503", "mm", zh="栏杆高度", en="Height of the rails")
    def rails(self) -> Finding:
        only_if(self.item.arrangement not in "ad")
        return at_least(1000, lambda: self.item.rail_height_mm)

    @check("G4-501", "m", zh="支柱间距", en="Spacing of the stanchions")
    def stanchions(self) -> Finding:
        only_if(self.item.arrangement != "a")
        finding = at_most(STANCHIONS_M[self.item.arrangement], lambda: self.item.stanchion_spacing_m)
        return as_a_rule(finding) if self.item.arrangement == "d" else finding

    @check("G4-501", "mm", zh="钢丝扶索直径", en="Diameter of the lifeline")
    def wire(self) -> Finding:
        if self.item.arrangement != "d" or self.item.wire_mm is None:
            raise NotApplicable
        return at_least(10, self.item.wire_mm)

    @check("G4-501", "m", zh="通至甲板的开口间距", en="Spacing of the ways down")
    def exits(self) -> Finding:
        only_if(self.item.arrangement in "ef")
        return at_most(40, lambda: self.item.exit_spacing_m)

    @check("G4-501", "m", zh="遮蔽处间距", en="Spacing of the shelters")
    def shelters(self) -> Finding:
        only_if(self.item.arrangement in "ef" and self.item.length_m > 70)
        return at_most(45, lambda: self.item.shelter_spacing_m)

    def _accepted(self) -> str:
        route = self.item.route
        if self.vessel.is_tanker and route != "stern":
            return TO_TANKER_BOW[self._freeboard_mm() > self.given.tanker_threshold_mm]
        low, high = (TO_MIDSHIP if route == "midship" else TO_ENDS)[self.vessel.freeboard_type]
        return high if low == high or self._freeboard_mm() > 3000 else low

    def _freeboard_mm(self) -> float:
        if self.given.has("summer_freeboard_mm") or not self.vessel.gives_freeboard:
            return self.given.summer_freeboard_mm
        return self.compute("F = 1000 × (D − d)", D=self.vessel.depth_m, d=self.vessel.draught_m)
