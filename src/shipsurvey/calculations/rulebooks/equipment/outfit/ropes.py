"""Towline, mooring lines and emergency towing (8-204, 8-205)."""

import math

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    MissingInput,
    NotApplicable,
    Reading,
    at_least,
    check,
    depends_on,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.equipment.outfit.anchoring_inputs import Rope
from shipsurvey.calculations.rulebooks.equipment.outfit.number import Anchoring, EquipmentNumber
from shipsurvey.calculations.rulebooks.equipment.parts import all_of
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.text import Text

EXTRA_LINES = Bands("8-204.2", [-math.inf, 0.9, 1.1, 1.2, math.inf], [0, 1, 2, 3], includes="upper")
TRADE_ABOVE_KN = 490
FEWEST_TRADED = 6
TANKERS = ("oil_tanker", "combination_carrier", "chemical_tanker", "gas_carrier")

G2_TOWLINE = Reading(
    "8-101.1",
    "表 4.8.1 中 G2 的拖索破断负荷为 1109 kN（113 100 kg），原文 1190 系误植。",
    "The towline of row G2 is 1109 kN (113,100 kg); the printed 1190 is a misprint.",
)
TOWLINE_ADVISORY = Reading(
    "8-204.1",
    "表 4.8.1 注 3 称拖索仅供参考，故不要求配备；列出的拖索仍须达到表列破断负荷。",
    "Note 3 of Table 4.8.1 makes the towline advisory, so none is demanded. One that is listed must have the strength.",
)
TRADED = Reading(
    "8-204.3",
    "“大于 6 根、大于 490 kN”按 10-202.3(2) 理解为不少于 6 根、不小于 490 kN。",
    "More than 6 lines of more than 490 kN is read as at least 6 of at least 490 kN, as in 10-202.3(2).",
)
TANKER = Reading(
    "8-205.1",
    "“输油船”按各类液货船理解；载重量恰为 20 000 t 的也包括在内。",
    "Tanker is taken to include chemical tankers, gas and combination carriers, and a deadweight of exactly 20,000 t.",
)
READINGS = (G2_TOWLINE, TOWLINE_ADVISORY, TRADED, TANKER)


class Lines(Anchoring):
    title = Text("拖索和系泊索", "Towline and mooring lines")
    equipment: EquipmentNumber

    @value("8-101.1", "m", zh="拖索长度（参考）", en="Towline length (advisory)")
    def towline_length_m(self) -> int:
        if (length := self.equipment.row.towline_m) is None:
            raise NotApplicable
        return length

    @value("8-204.1", "kN", zh="拖索破断负荷（参考）", en="Towline breaking load (advisory)")
    def towline_break_kn(self) -> int:
        row = self.equipment.row
        if row.towline_kn is None:
            raise NotApplicable
        if row.letter == "G2":
            self.rests_on(G2_TOWLINE)
        return row.towline_kn

    @value("8-204.2", zh="因受风面积增加的系泊索数", en="Extra mooring lines for windage")
    def extra_mooring_lines(self) -> int:
        depends_on(self.equipment.row)  # Outside the table there is no answer.
        return self.read(
            EXTRA_LINES, self.compute("A / E", A=self.equipment.profile_area_m2, E=self.equipment.equipment_number)
        )

    @value("8-204.2", zh="系泊索规定根数", en="Required number of mooring lines", certified=True)
    def mooring_lines(self) -> int:
        return int(self.total("n", [self.equipment.row.mooring_lines, self.extra_mooring_lines]))

    @value("8-101.1", "m", zh="每根系泊索规定长度", en="Required length of each mooring line", certified=True)
    def mooring_length_m(self) -> int:
        return self.equipment.row.mooring_m

    @value("8-204.1", "kN", zh="系泊索规定破断负荷", en="Required breaking load of a mooring line", certified=True)
    def mooring_break_kn(self) -> int:
        return self.equipment.row.mooring_kn

    def strengths(self) -> list[float]:
        return [rope.breaking_load_kn for rope in self.given.mooring_ropes for _ in range(rope.count)]

    def _lengths(self) -> list[float]:
        return [rope.length_m for rope in self.given.mooring_ropes for _ in range(rope.count)]

    def _traded(self) -> bool:
        """Whether the ship trades the number of its lines against their strength, as 204.3 lets large ships do."""
        try:
            strengths = self.strengths()
        except MissingInput:
            return False
        as_tabled = len(strengths) >= self.mooring_lines and min(strengths) >= self.mooring_break_kn
        if as_tabled or self.mooring_break_kn <= TRADE_ABOVE_KN:
            return False
        self.cite("8-204.3")
        self.rests_on(TRADED)
        return True

    @check("8-204.2", zh="系泊索根数", en="Mooring lines fitted", covers=["8-204.3"])
    def mooring_line_count(self) -> Finding:
        required = FEWEST_TRADED if self._traded() else self.mooring_lines
        return at_least(required, lambda: sum(rope.count for rope in self.given.mooring_ropes))

    @check("8-204.1", "kN", zh="最弱的系泊索", en="Weakest mooring line", covers=["8-204.3"])
    def mooring_line_strength(self) -> Finding:
        required = TRADE_ABOVE_KN if self._traded() else self.mooring_break_kn
        return at_least(required, lambda: min(self.strengths(), default=0))

    @check("8-204.3", "kN", zh="系泊索破断负荷总和", en="Breaking loads of the mooring lines together")
    def mooring_total_strength(self) -> Finding:
        if not self._traded():
            raise NotApplicable
        return at_least(self.compute("n × F", n=self.mooring_lines, F=self.mooring_break_kn), sum(self.strengths()))

    @check("8-204.5", "m", zh="最短的系泊索", en="Shortest mooring line")
    def mooring_line_length(self) -> Finding:
        return at_least(self.compute("0.93 × l", l=self.mooring_length_m), lambda: min(self._lengths(), default=0))

    @check("8-204.5", "m", zh="规定根数系泊索的总长度", en="Length of the required lines together")
    def mooring_total_length(self) -> Finding:
        count = len(self.strengths()) if self._traded() else self.mooring_lines
        self.cite("8-204.5")
        required = self.compute("n × l", n=count, l=self.mooring_length_m)
        return at_least(required, lambda: sum(sorted(self._lengths(), reverse=True)[:count]))


class Towline(Anchoring):
    title = Text("拖索", "Towline")
    each = "towlines"
    item: Rope
    lines: Lines

    @check("8-204.1", "kN", zh="破断负荷", en="Breaking load", readings=[TOWLINE_ADVISORY])
    def strength(self) -> Finding:
        return at_least(self.lines.towline_break_kn, lambda: self.item.breaking_load_kn)


def is_large_tanker(ship: Vessel) -> bool:
    return ship.ship_type in TANKERS and ship.deadweight_t >= 20_000


class EmergencyTowing(Anchoring):
    title = Text("油船应急拖带装置", "Emergency towing of tankers")

    def applies(self) -> bool:
        return all_of(lambda: is_large_tanker(self.vessel), lambda: self.given.international_voyages)

    @check("8-205.1", zh="首尾均设应急拖带装置", en="Emergency towing arrangements at both ends", readings=[TANKER])
    def emergency_towing(self) -> Finding:
        return holds(lambda: self.given.emergency_towing_forward and self.given.emergency_towing_aft)
