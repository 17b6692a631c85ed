"""The equipment number (8-201), and the row of Table 4.8.1 that it selects."""

from collections.abc import Callable

from shipsurvey.calculations.core import (
    Finding,
    Grid,
    Reading,
    Subject,
    above,
    check,
    depends_on,
    included,
    listing,
    subclause,
    value,
)
from shipsurvey.calculations.core.formula import evaluate, settled
from shipsurvey.calculations.rulebooks.equipment.outfit.anchoring_inputs import AnchoringInputs, Tier
from shipsurvey.calculations.rulebooks.equipment.outfit.equipment_table import ROWS, TABLE, Row
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.text import Text

ROUNDING = Reading(
    "8-201",
    "按指南 201.2，尺度四舍五入至 0.01 m，排水量及舾装数的每一项四舍五入至整数。",
    "As the Guidance, 201.2, says, dimensions are rounded to 0.01 m, and Δ and each term of E to whole numbers.",
)
ROW_RANGE = Reading(
    "8-101.1",
    "表 4.8.1 每一行不含其下限、含其上限；L4 行起错位的各格按其数值归回本列。",
    "A row of Table 4.8.1 runs from above its lower number up to and including its upper one. "
    "The cells that slip sideways from row L4 on are put back in their columns.",
)
LOWEST_ROW = Reading(
    "G8-101.1",
    "表 4.8.1 在 B3 之下没有更低的一级，故平水航区的 B3 船仍按 B3 配备。",
    "Table 4.8.1 has no row below B3, so a B3 ship in smooth water service keeps the equipment of B3.",
)
READINGS = (ROUNDING, ROW_RANGE, LOWEST_ROW)


def _cm(metres: float) -> float:
    return evaluate("round(x, 2)", {"x": metres})


class Anchoring(Subject):
    name = "anchoring"
    vessel: Vessel
    given: AnchoringInputs


class Reckoning(Anchoring):
    """From a profile area to E and its row. Chapter 10 reckons them again, with the deck cargo in the area."""

    equipment: "EquipmentNumber"

    @subclause("8-201")
    def number_with(self, area_m2: float) -> int:
        mass = self.compute("round(round(Δ)^(2/3))", Δ=self.given.displacement_t)
        breadth = _cm(self.vessel.breadth_m)
        if self.vessel.has("ship_type") and self.vessel.ship_type == "tug":
            front = self._front_of_a_tug(breadth)
        else:
            front = self.compute("round(2.0 × B × h)", B=breadth, h=self.equipment.height_m)
        return int(self.total("E", [mass, front, self.compute("round(0.1 × A)", A=area_m2)]))

    @subclause("G8-201.1")
    def _front_of_a_tug(self, breadth_m: float) -> float:
        self.note("拖轮按指南 201.1 计算", "A tug, by the Guidance, 201.1")
        fronts = self.equipment.greatest_stack(lambda tier: _cm(tier.breadth_m) * _cm(tier.height_m))
        houses = self.total("S = Σ b × h", fronts)
        return self.compute("round(2 × (B × f + S))", B=breadth_m, f=_cm(self.equipment.freeboard_m), S=houses)

    @subclause("8-101.1")
    def row_for(self, number: int) -> Row:
        row = self.read(TABLE, number)
        if self.vessel.service != "smooth_water":
            return row
        if row is ROWS[0]:
            self.rests_on(LOWEST_ROW)
            return row
        self.note(f"平水航区，较 {row.letter} 低一级", f"Smooth water service: one row below {row.letter}")
        return ROWS[ROWS.index(row) - 1]


class EquipmentNumber(Anchoring):
    title = Text("舾装数", "Equipment number")
    reckoning: Reckoning = included()

    def _wide(self, tier: Tier) -> bool:
        if tier.states("superstructure") and tier.superstructure:
            return True
        return _cm(tier.breadth_m) > settled(_cm(self.vessel.breadth_m) / 4) or tier.superstructure

    def greatest_stack(self, measure: Callable[[Tier], float]) -> list[float]:
        """Structures that stand apart are measured each on its own (Guidance, 201.6)."""
        stacks: dict[int, list[float]] = {}
        for tier in filter(self._wide, self.given.tiers):
            stacks.setdefault(tier.stack, []).append(settled(measure(tier)))
        return max(stacks.values(), key=sum, default=[])

    def _in_area(self, tier: Tier) -> bool:
        return self._wide(tier) and (_cm(tier.height_m) > 1.5 or tier.superstructure)

    def _side_area(self, tier: Tier) -> float:
        return settled(_cm(min(tier.length_m, self.vessel.length_m)) * _cm(tier.height_m))

    @listing("G8-201.4", zh="计入的上层建筑和甲板室", en="Tiers counted", covers=["G8-101.3", "G8-201.7"])
    def tiers_counted(self) -> Grid:
        headings = [
            Text("层", "Tier"),
            Text("组", "Stack"),
            *map(Text.same, ("l (m)", "b (m)", "h′ (m)", "h″ × l (m²)")),
        ]
        rows = [
            [
                tier.name or number,
                tier.stack,
                tier.length_m,
                tier.breadth_m,
                _cm(tier.height_m) if self._wide(tier) else None,
                self._side_area(tier) if self._in_area(tier) else None,
            ]
            for number, tier in enumerate(self.given.tiers, 1)
        ]
        return Grid(headings, rows)

    @value("8-201(1)", "m", zh="水线至最上层甲板的距离 f", en="Waterline to the upper deck f")
    def freeboard_m(self) -> float:
        if self.given.has("freeboard_m") or not self.vessel.gives_freeboard:
            return self.given.freeboard_m
        self.note("按型深量至最上层连续甲板计。", "D is taken to reach the uppermost continuous deck.")
        return self.compute("f = D − d", D=self.vessel.depth_m, d=self.vessel.draught_m)

    @value("8-201(1)", "m", zh="有效高度 h", en="Effective height h", covers=["G8-201.6"])
    def height_m(self) -> float:
        heights = self.greatest_stack(lambda tier: _cm(tier.height_m))
        return self.total("h = f + h′", [_cm(self.freeboard_m), *heights])

    @value("8-201(2)", "m²", zh="侧投影面积 A", en="Profile area A")
    def profile_area_m2(self) -> float:
        hull = self.compute("f × L", f=_cm(self.freeboard_m), L=_cm(self.vessel.length_m))
        areas = (self._side_area(tier) for tier in self.given.tiers if self._in_area(tier))
        return self.total("A = f × L + Σ h″ × l", [hull, *areas])

    @value(
        "8-201",
        zh="舾装数 E",
        en="Equipment number E",
        covers=["G8-201.1", "G8-201.2"],
        readings=[ROUNDING],
        certified=True,
    )
    def equipment_number(self) -> int:
        return self.reckoning.number_with(self.profile_area_m2)

    @check("8-101.2", zh="舾装数在表 4.8.1 范围内", en="Equipment number within Table 4.8.1")
    def within_table(self) -> Finding:
        depends_on(self.read(TABLE, self.equipment_number))
        return above(TABLE.edges[0], self.equipment_number)

    @value("8-101.1", zh="设备标记", en="Equipment letter", covers=["G8-101.1"], readings=[ROW_RANGE], certified=True)
    def equipment_letter(self) -> str:
        return self.reckoning.row_for(self.equipment_number).letter

    @property
    def row(self) -> Row:
        return next(row for row in ROWS if row.letter == self.equipment_letter)
