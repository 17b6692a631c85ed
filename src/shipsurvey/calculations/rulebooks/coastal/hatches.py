"""Hatches and their covers (2.2.3 to 2.2.5, 2.4.3)."""

from typing import NamedTuple

from shipsurvey.calculations.core import Curve, Finding, Subject, at_least, at_most, check, for_surveyor, holds
from shipsurvey.calculations.rulebooks.coastal import opening_inputs as inputs
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.positions import Fitting, Heights
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if, referred
from shipsurvey.text import Text

COAMINGS = {"cargo": Heights((600, 450), (450, 300)), "small": Heights((600, 450), (300, 150))}
LOADS = {
    "1": Curve("2.2.4.2(4)", (20, 100), (9.72, 17.16), flat_above=True),
    "2": Curve("2.2.4.2(4)", (20, 100), (7.29, 12.75), flat_above=True),
}
GASKETED = ("weathertight", "watertight")


class Strength(NamedTuple):
    clause: str
    factor_on_stress: float
    deflection_over_span: float


STRENGTH = {
    "portable_steel": Strength("2.2.4.2(3)", 4.25, 0.0028),
    "pontoon": Strength("2.2.4.4", 5, 0.0022),
    "weathertight": Strength("2.2.5.2", 4.25, 0.0028),
    "watertight": Strength("2.2.5.2", 4.25, 0.0028),
}


class Openings(Subject):
    name = "openings"
    title = Text("甲板开口的关闭设备", "Openings on deck")
    vessel: Vessel
    given: inputs.OpeningsInputs

    def portable_covers_in_position_1(self) -> bool:
        """Which raises the least freeboard to 150 mm (3.3.1.4)."""
        hatches = self.rows(Hatch)
        return any(hatch.item.cover in ("wood", "portable_steel") and hatch.position == "1" for hatch in hatches)


class Hatch(Fitting):
    title = Text("舱口", "Hatch")
    each = "hatches"
    item: inputs.Hatch

    def applies(self) -> bool:
        return known(lambda: self.position) != "higher"

    @check("2.2.4.1", "mm", zh="围板高度", en="Coaming height", covers=["2.2.3.1", "2.2.5.1", "2.5.1", "2.5.2"])
    def coaming(self) -> Finding:
        found = at_least(self._height(COAMINGS[self.item.kind], self.position), lambda: self.item.coaming_mm)
        if self.item.low_coaming_agreed and self.item.cover in GASKETED:
            return referred(
                found,
                "按 2.2.5.1 降低，须确认在任何风浪下不影响安全。",
                "Lowered under 2.2.5.1: confirm that the ship stays safe in any sea.",
            )
        return found

    @check("2.2.3.2", zh="干散货船的舱盖型式", en="Covers of a dry bulk ship")
    def bulk_cover(self) -> Finding:
        only_if(self.item.kind == "cargo" and self.vessel.ship_type in ("dry_bulk", "general_cargo"))
        only_if(self.vessel.gross_tonnage >= 500)
        if self.vessel.ship_type == "dry_bulk":
            return self._powered_steel()
        self.rests_on(readings.DRY_CARGO)
        return referred(
            self._powered_steel(),
            "须由船舶检验机构确定本条是否适用于本船。",
            "The office must decide whether the clause binds this ship.",
        )

    def _powered_steel(self) -> Finding:
        if self.vessel.gross_tonnage >= 3000:
            wording = Text("动力启闭的风雨密钢质舱盖", "weathertight steel, worked by power")
            return holds(lambda: self.item.cover in GASKETED and self.item.power_operated, wording)
        wording = Text("动力启闭的钢质舱盖", "steel, worked by power")
        return holds(lambda: self.item.cover != "wood" and self.item.power_operated, wording)

    @check("2.4.3.1", zh="干舷类型要求的舱盖", en="Cover that the freeboard type needs", covers=["3.1.3.3"])
    def cover_for_type(self) -> Finding:
        only_if(self.vessel.freeboard_type != "B")
        if self.vessel.freeboard_type == "A":
            # A cargo tank's hatch may stand on an expansion trunk that is high enough to be position 2.
            only_if(self.position == "1" or self.item.kind == "cargo")
            return holds(lambda: self.item.cover == "watertight", inputs.COVERS["watertight"])
        self.cite("3.1.3.3(3)")
        return holds(lambda: self.item.cover in GASKETED, inputs.COVERS["weathertight"])

    @check("2.2.4.2(4)", "kPa", zh="假定负荷", en="Assumed load")
    def load(self) -> Finding:
        only_if(self.item.cover != "wood" or self.item.portable_beams)
        if self.item.approved_equivalent:
            return for_surveyor(
                "核对舱盖的认可文件，确认强度和刚度与钢质舱盖相当。",
                "Confirm from its approval that the cover is as strong and stiff as the rules' steel one.",
            )
        return at_least(self.read(LOADS[self.position], self.length), lambda: self.item.design_load_kpa)

    def _only_for_steel_covers(self) -> None:
        """Each kind of cover has its own clause."""
        only_if(self.item.cover in STRENGTH and not self.item.approved_equivalent)
        self.cite(STRENGTH[self.item.cover].clause)

    @check("2.2.5.2", "MPa", zh="舱盖应力", en="Stress in the cover", covers=["2.2.4.2(3)", "2.2.4.4"])
    def stress(self) -> Finding:
        self._only_for_steel_covers()
        factor = STRENGTH[self.item.cover].factor_on_stress
        return at_most(
            self.compute("σ_b / n", σ_b=self.item.tensile_strength_mpa, n=factor), lambda: self.item.stress_mpa
        )

    @check("2.2.5.2", "mm", zh="舱盖挠度", en="Deflection of the cover")
    def deflection(self) -> Finding:
        self._only_for_steel_covers()
        ratio = STRENGTH[self.item.cover].deflection_over_span
        return at_most(self.compute("1000 × k × s", k=ratio, s=self.item.span_m), lambda: self.item.deflection_mm)

    @check("2.2.5.2", "mm", zh="顶板或木板厚度", en="Thickness of the top plate or boards", covers=["2.2.4.2(2)"])
    def thickness(self) -> Finding:
        if self.item.cover == "wood":
            self.cite("2.2.4.2(2)")
            return at_least(60, lambda: self.item.thickness_mm)
        only_if(self.item.cover != "portable_steel")
        self._only_for_steel_covers()
        return at_least(self.compute("max(s/100, 6)", s=self.item.stiffener_spacing_mm), lambda: self.item.thickness_mm)

    def _only_for_portable_covers(self) -> None:
        only_if(self.item.cover not in GASKETED)

    @check("2.2.4.2(2)", "m", zh="木质舱盖跨距", en="Span of the boards")
    def board_span(self) -> Finding:
        only_if(self.item.cover == "wood")
        return at_most(1.5, lambda: self.item.span_m)

    @check("2.2.4.2(1)", "mm", zh="支承面宽度", en="Bearing width")
    def bearing(self) -> Finding:
        self._only_for_portable_covers()
        return at_least(65, lambda: self.item.bearing_mm)

    def _only_with_beams(self) -> None:
        only_if(self.item.cover in ("wood", "portable_steel") and self.item.portable_beams)

    @check("2.2.4.3", "MPa", zh="活动梁应力", en="Stress in the beams")
    def beam_stress(self) -> Finding:
        self._only_with_beams()
        return at_most(self.compute("σ_b / 5", σ_b=self.item.tensile_strength_mpa), lambda: self.item.beam_stress_mpa)

    @check("2.2.4.3", "mm", zh="活动梁挠度", en="Deflection of the beams")
    def beam_deflection(self) -> Finding:
        self._only_with_beams()
        return at_most(self.compute("1000 × 0.0022 × s", s=self.item.beam_span_m), lambda: self.item.beam_deflection_mm)

    @check("2.2.4.6", "mm", zh="楔耳宽度", en="Cleat width")
    def cleat_width(self) -> Finding:
        self._only_for_portable_covers()
        return at_least(65, lambda: self.item.cleat_width_mm)

    @check("2.2.4.6", "mm", zh="楔耳间距", en="Cleat spacing")
    def cleat_spacing(self) -> Finding:
        self._only_for_portable_covers()
        return at_most(600, lambda: self.item.cleat_spacing_mm)

    @check("2.2.4.6", "mm", zh="楔耳距舱口转角", en="Cleats from the corners")
    def cleat_corner(self) -> Finding:
        self._only_for_portable_covers()
        return at_most(150, lambda: self.item.cleat_corner_mm)

    @check("2.2.4.7", zh="楔子斜度 1:n 的 n", en="Wedge taper, 1 in n")
    def wedge_taper(self) -> Finding:
        self._only_for_portable_covers()
        return at_least(6, lambda: self.item.wedge_taper)

    @check("2.2.4.7", "mm", zh="楔子尖头厚度", en="Wedge toe")
    def wedge_toe(self) -> Finding:
        self._only_for_portable_covers()
        return at_least(13, lambda: self.item.wedge_toe_mm)

    @check("2.2.4.8", zh="舱盖布层数", en="Layers of tarpaulin")
    def tarpaulins(self) -> Finding:
        self._only_for_portable_covers()
        return at_least(2, lambda: self.item.tarpaulins)

    @check("2.2.4.9", zh="每段舱盖的紧固装置", en="Securing bars on each section")
    def securing(self) -> Finding:
        self._only_for_portable_covers()
        return at_least(2 if self.item.section_length_m > 1.5 else 1, lambda: self.item.securing_bars)
