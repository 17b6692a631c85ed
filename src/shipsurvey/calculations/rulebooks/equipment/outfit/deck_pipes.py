"""Air pipes and ventilators under green seas (9-302.1, 9-303.1)."""

from typing import NamedTuple

from shipsurvey.calculations.core import (
    Finding,
    NotApplicable,
    Reading,
    at_least,
    at_most,
    check,
    depends_on,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck import SCOPE, Foredeck
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck_inputs import Pipe
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.errors import InputError
from shipsurvey.text import Text


class Standard(NamedTuple):
    thickness_mm: float
    head_cm2: int | None
    bracket_mm: int | None


STANDARD_HEIGHT_MM = {"air_pipe": 760, "ventilator": 900}
STANDARDS: dict[str, dict[float, Standard]] = {
    "air_pipe": {  # Table 4.9.2
        40: Standard(6.0, None, 520),
        50: Standard(6.0, None, 520),
        65: Standard(6.0, None, 480),
        80: Standard(6.3, None, 460),
        100: Standard(7.0, None, 380),
        125: Standard(7.8, None, 300),
        150: Standard(8.5, None, 300),
        175: Standard(8.5, None, 300),
        200: Standard(8.5, 1900, 300),
        250: Standard(8.5, 2500, 300),
        300: Standard(8.5, 3200, 300),
        350: Standard(8.5, 3800, 300),
        400: Standard(8.5, 4500, 300),
    },
    "ventilator": {  # Table 4.9.3
        80: Standard(6.3, None, 460),
        100: Standard(7.0, None, 380),
        150: Standard(8.5, None, 300),
        200: Standard(8.5, 550, None),
        250: Standard(8.5, 880, None),
        300: Standard(8.5, 1200, None),
        350: Standard(8.5, 2000, None),
        400: Standard(8.5, 2700, None),
        450: Standard(8.5, 3300, None),
        500: Standard(8.5, 4000, None),
    },
}

AIR_PIPES = Reading(
    "9-303.1(3)",
    "表 4.9.2（760 mm）用于空气管，表 4.9.3（900 mm）用于通风筒；译文均作通风筒。",
    "Table 4.9.2 (760 mm) is for air pipes and Table 4.9.3 (900 mm) for ventilators; the text calls both ventilators.",
)
NET_SECTION = Reading(
    "9-303.1(2)",
    "2.0 mm 腐蚀裕量自管外壁扣除，所得剖面模数较小。",
    "The 2.0 mm for corrosion comes off the outside of the pipe, which leaves the smaller section modulus.",
)
READINGS = (AIR_PIPES, NET_SECTION)


def standard_of(pipe: Pipe) -> Standard | None:
    return STANDARDS[pipe.kind].get(pipe.nominal_mm) if pipe.height_mm == STANDARD_HEIGHT_MM[pipe.kind] else None


class DeckPipe(Foredeck):
    title = Text("首部空气管或通风筒", "Air pipe or ventilator on the foredeck")
    each = "pipes"
    item: Pipe

    def applies(self) -> bool:
        return self.reaches(self.item if self.number else None)

    def _row(self) -> Standard | None:
        return standard_of(self.item)

    def _large_head(self, row: Standard) -> bool:
        return row.head_cm2 is not None and self.item.head_area_cm2 > row.head_cm2

    def _bracket_mm(self) -> int:
        row = self._row()
        if row is None or row.bracket_mm is None:
            raise NotApplicable
        # Note 2 of Table 4.9.2 spares a thick pipe with a small head.
        only_if(row.head_cm2 is None or self.item.thickness_mm < 10.5 or self._large_head(row))
        return row.bracket_mm

    def _pressure(self, shape: float) -> float:
        formula = "p = 0.5 × ρ × V² × C_d × C_s × C_p"
        return self.compute(formula, ρ=1.025, V=13.5, C_d=shape, C_s=3.2, C_p=0.7 if self.item.sheltered else 1)

    @value("9-302.1(1)", "kN/m²", zh="管体上的压力", en="Pressure on the pipe", readings=[SCOPE])
    def pipe_pressure_kpa(self) -> float:
        return self._pressure(0.5)

    @value("9-302.1(1)", "kN/m²", zh="管头上的压力", en="Pressure on the head")
    def head_pressure_kpa(self) -> float:
        return self._pressure(0.8 if self.item.head == "upright_cylinder" else 1.3)

    @value("9-302.1(2)", "kN", zh="管头上的力", en="Force on the head")
    def head_force_kn(self) -> float:
        return self.compute("F = p × A / 10⁴", p=self.head_pressure_kpa, A=self.item.head_area_cm2)

    @value("9-303.1(2)", "kN·m", zh="根部或肘板趾端处的弯矩", en="Bending moment at the deck or the brackets' toes")
    def moment_knm(self) -> float:
        pipe = self.item
        # Fewer than three brackets leave the pipe unsupported in some direction.
        toe = min(pipe.bracket_height_mm, pipe.height_mm) if pipe.brackets >= 3 else 0
        return self.compute(
            "M = p × D × (H − z)² / 2 / 10^9 + F × max(c − z, 0) / 1000",
            p=self.pipe_pressure_kpa,
            D=pipe.outside_mm,
            H=pipe.height_mm,
            z=toe,
            F=self.head_force_kn,
            c=pipe.head_centre_mm,
        )

    @check("9-303.1(2)", "MPa", zh="净剖面的弯曲应力", en="Bending stress in the net section", covers=["9-303.1(4)"])
    def stress(self) -> Finding:
        row, pipe = self._row(), self.item
        only_if(row is None or self._large_head(row))
        self.rests_on(NET_SECTION)

        def found() -> float:
            if 2 * pipe.thickness_mm >= pipe.outside_mm:
                field = f"foredeck.pipes[{self.number}].thickness_mm"
                raise InputError(f"{field}：应小于外径的一半", f"{field}: must be less than half the outside diameter")
            formula = "Z = π × [(D − 4)⁴ − (D − 2 × t)⁴] / (32 × (D − 4))"
            modulus = self.compute(formula, D=pipe.outside_mm, t=pipe.thickness_mm)
            return self.compute("σ = M × 10^6 / Z", M=self.moment_knm, Z=modulus)

        return at_most(self.compute("0.8 × σ_y", σ_y=pipe.yield_mpa), found)

    @check("9-303.1(3)", "mm", zh="壁厚", en="Wall thickness", covers=["9-303.1(5)"], readings=[AIR_PIPES])
    def thickness(self) -> Finding:
        if (row := self._row()) is None:
            raise NotApplicable
        return at_least(row.thickness_mm, lambda: self.item.thickness_mm)

    @check("9-303.1(3)", "mm", zh="新船空气管的最小公称直径", en="Least size of a new ship's air pipe")
    def size(self) -> Finding:
        only_if(self.item.kind == "air_pipe" and self.new_ship())
        return at_least(65, lambda: self.item.nominal_mm)

    @check("9-303.1(3)", zh="肘板数", en="Number of brackets")
    def brackets(self) -> Finding:
        depends_on(self._bracket_mm())
        return at_least(3, lambda: self.item.brackets)

    def _bracket(self, required: float, field: str) -> Finding:
        depends_on(self._bracket_mm())
        return at_least(required, lambda: getattr(self.item, field) if self.item.brackets else 0)

    @check("9-303.1(3)", "mm", zh="肘板高度", en="Height of the brackets")
    def bracket_height(self) -> Finding:
        return self._bracket(self._bracket_mm(), "bracket_height_mm")

    @check("9-303.1(3)", "mm", zh="肘板长度", en="Length of the brackets")
    def bracket_length(self) -> Finding:
        return self._bracket(100, "bracket_length_mm")

    @check("9-303.1(3)", "mm", zh="肘板厚度", en="Thickness of the brackets")
    def bracket_thickness(self) -> Finding:
        return self._bracket(8, "bracket_thickness_mm")

    @check("9-303.1(8)", zh="不用旋转式菌形通风帽", en="No rotating mushroom head")
    def head(self) -> Finding:
        return holds(lambda: self.item.head != "rotating_mushroom")
