"""Timber freeboards (4.1, 4.3)."""

from collections.abc import Mapping
from typing import Any

from shipsurvey.calculations.core import Grid, Member, Subject, included, listing, value
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment, line_table
from shipsurvey.calculations.rulebooks.coastal.erections import Deduction
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.geometry import Geometry
from shipsurvey.calculations.rulebooks.coastal.hull import TypeBHull
from shipsurvey.calculations.rulebooks.coastal.lines import Hydrostatics, Lines
from shipsurvey.calculations.rulebooks.coastal.parts import known
from shipsurvey.calculations.rulebooks.coastal.seasons import Minimum
from shipsurvey.calculations.rulebooks.coastal.timber_inputs import TimberInputs
from shipsurvey.text import Text

# Chapter 3 is worked again for timber. These are the results that may differ, and so are reported again.
CHANGED = (
    *("k", "basic_mm", "block_correction_mm", "superstructure_factor", "superstructure_correction_mm"),
    *("corrected_mm", "floored_mm", "bow_correction_mm"),
    *("summer_mm", "summer_draught_m", "tropical_mm", "fresh_allowance_mm", "fresh_mm", "tropical_fresh_mm"),
)


def _changed(members: Mapping[str, Member[Any]]) -> dict[str, Member[Any]]:
    return {f"timber_{name}": member for name, member in members.items() if name in CHANGED}


class TimberDeduction(Deduction):
    def for_effective_length(self) -> float:
        self.cite("4.3.1")
        self.rests_on(readings.TIMBER)
        return self.compute(
            "C = (2.24 − 0.06 × E/L) × E/L + 0.42", E=self.erections.effective_length_m, L=self.hull.length
        )


class TimberLines(Lines):
    @property
    def hydrostatics(self) -> Hydrostatics | None:
        """At the timber waterline if they are given, and otherwise at the ordinary one."""
        stated = self.inputs_of("timber", TimberInputs)
        return known(lambda: Hydrostatics(stated.displacement_t, stated.tonnes_per_cm)) or super().hydrostatics


class TimberFreeboard(Geometry):
    title = Text("木材干舷计算", "Timber freeboard calculation")
    given: FreeboardInputs
    hull: TypeBHull = included()
    deduction: TimberDeduction = included()

    @classmethod
    def members(cls) -> dict[str, Member[Any]]:
        return _changed(super().members())

    def applies(self) -> bool:
        return self.given.timber


class TimberMinimum(Minimum):
    title = Text("最小木材干舷", "Minimum timber freeboards")
    timber_freeboard: TimberFreeboard
    lines: TimberLines = included()

    @classmethod
    def members(cls) -> dict[str, Member[Any]]:
        return _changed(super().members())

    def applies(self) -> bool:
        return self.given.timber

    @property
    def geometry(self) -> Geometry:
        return self.timber_freeboard

    @property
    def stated_draught(self) -> None:
        return None


class TimberAssignment(Subject):
    name = "freeboard"
    title = Text("核定木材干舷", "Assigned timber freeboards")
    given: FreeboardInputs
    minimum: TimberMinimum
    ordinary: Assignment
    lines: TimberLines = included()

    def applies(self) -> bool:
        return self.given.timber

    @value(
        "4.3.1",
        "mm",
        zh="各项要求中的最大木材干舷",
        en="Greatest of the timber freeboards required",
        covers=["4.3.2", "4.1.2"],
    )
    def timber_governing_mm(self) -> float:
        approved = known(lambda: self.inputs_of("timber", TimberInputs).approved_draught_m)
        if not approved:
            return self.lines.greatest(self.minimum.unrounded_mm, self.ordinary.limits)
        limit = Text("装木材时批准的吃水", "the draught approved with timber")
        return self.lines.greatest(self.minimum.unrounded_mm, {limit: approved})

    @value("4.1.3", "mm", zh="夏季木材干舷（MX）", en="Timber summer freeboard (MX)", certified=True)
    def assigned_timber_summer_mm(self) -> int:
        return self.lines.marked(self.timber_governing_mm)

    @value("4.1.3", "m", zh="核定的夏季木材吃水", en="Assigned timber summer draught")
    def assigned_timber_draught_m(self) -> float:
        return self.lines.draught(self.lines.from_depth(self.assigned_timber_summer_mm))

    @value("4.1.3", "mm", zh="热带木材干舷（MR）", en="Timber tropical freeboard (MR)", certified=True)
    def assigned_timber_tropical_mm(self) -> int:
        summer = self.timber_governing_mm
        return self.lines.marked(self.lines.tropical(summer, self.lines.draught(summer)))

    @value("3.3.3.1", "mm", zh="木材干舷的淡水宽限", en="Fresh water allowance with timber", certified=True)
    def assigned_timber_allowance_mm(self) -> int:
        return int(self.compute("floor(q)", q=self.lines.fresh_allowance(self.assigned_timber_draught_m)))

    @value("4.1.3", "mm", zh="夏季淡水木材干舷（MQ）", en="Timber fresh water freeboard (MQ)", certified=True)
    def assigned_timber_fresh_mm(self) -> int:
        summer = self.assigned_timber_summer_mm
        return int(self.compute("F_MQ = F_MX − q", F_MX=summer, q=self.assigned_timber_allowance_mm))

    @value(
        "4.1.3", "mm", zh="热带淡水木材干舷（MRQ）", en="Timber tropical fresh water freeboard (MRQ)", certified=True
    )
    def assigned_timber_tropical_fresh_mm(self) -> int:
        tropical = self.assigned_timber_tropical_mm
        return int(self.compute("F_MRQ = F_MR − q", F_MR=tropical, q=self.assigned_timber_allowance_mm))

    @property
    def marks(self) -> dict[str, int]:
        if not self.applies():
            return {}
        return {
            "MX": self.assigned_timber_summer_mm,
            "MR": self.assigned_timber_tropical_mm,
            "MQ": self.assigned_timber_fresh_mm,
            "MRQ": self.assigned_timber_tropical_fresh_mm,
        }

    @property
    def deepest_summer_draught_m(self) -> float:
        """The waterline from which discharges and side scuttles are measured."""
        ordinary = self.ordinary.assigned_draught_m
        return max(ordinary, self.assigned_timber_draught_m) if self.applies() else ordinary

    @listing("4.1.3", zh="木材载重线一览", en="The timber load lines")
    def timber_load_lines(self) -> Grid:
        return line_table(self.marks, self.ordinary.assigned_summer_mm, self.ordinary.assigned_draught_m)
