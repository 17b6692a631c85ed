"""Whether the vessel's area and rapids suit the waters that it is to work (Part 1, chapter 3)."""

from functools import cached_property

from shipsurvey.calculations.core import Bands, Finding, MissingInput, Section, Subject, check, given, holds, optional
from shipsurvey.calculations.rulebooks.fishing import waters
from shipsurvey.calculations.rulebooks.fishing.vessel import Area, Vessel
from shipsurvey.calculations.shared.common import any_of
from shipsurvey.errors import InputError
from shipsurvey.text import Text

BY_WAVE_HEIGHT: Bands[Area] = Bands("1-3.1.2", (0, 0.5, 1.5, 2.5), ("C", "B", "A"), "upper")
RAPIDS_ABOVE_M_S = 3.5


class Worked(Section):
    name: str = given("水域名称", "Name of the water", min_length=1, max_length=waters.MAX_NAME)
    clause: str | None = optional("河段所在条款", "Clause of the reach, where a river has several", max_length=20)
    unnamed_river: bool = optional(
        "未列名的河流，或六大水系的其余水域", "An unnamed river, or other water of the six named systems", False
    )
    wave_height_m: float = given(
        "浪高（未列名的湖泊、水库）", "Wave height, for an unnamed lake or reservoir", gt=0, le=30
    )
    current_m_s: float = given(
        "最大流速（未列名的水域必填）", "Fastest current; needed for unnamed waters", ge=0, le=20
    )


class WatersInputs(Section):
    worked: list[Worked] = optional("航行作业水域", "Waters to be worked", [], max_length=50)


class WorkedWater(Subject):
    name = "waters"
    title = Text("航行作业水域", "Waters")
    each = "worked"
    vessel: Vessel
    given: WatersInputs
    item: Worked

    @check(
        "1-3.2.8.3",
        zh="航区不低于该水域的级别",
        en="Area no lower than the water's grade",
        covers=["1-3.1.1", "1-3.1.2", "1-3.2"],
    )
    def area(self) -> Finding:
        grades = sorted({reach.area for reach in self.reaches} or {self._unnamed_grade()})
        own = self.vessel.area  # A is the highest grade, and sorts first.
        if grades[0] < own <= grades[-1]:
            raise self._which_reach()
        return holds(lambda: own <= grades[0], grades[0] if own <= grades[0] else grades[-1], own)

    @check("1-3.2.8.3", zh="急流航段", en="Rapids")
    def rapids(self) -> Finding:
        def swift() -> bool:
            known = self.item.has("current_m_s") or not self.reaches
            return known and self.item.current_m_s > RAPIDS_ABOVE_M_S

        listed = [reach.rapids for reach in self.reaches]
        if not any_of(lambda: any(listed), swift):
            return Finding("not_applicable")
        if not (self.vessel.rapids or all(listed) or swift()):
            raise self._which_reach()
        return holds(lambda: self.vessel.rapids is not None, "J", self.vessel.rapids or "—")

    @cached_property
    def reaches(self) -> list[waters.Water]:
        found = waters.named(self.item.name)
        chosen = [reach for reach in found if self.item.clause in (None, reach.clause, reach.clause.removeprefix("1-"))]
        if found and not chosen:
            field, clauses = f"waters.worked[{self.number}].clause", ", ".join(reach.clause for reach in found)
            raise InputError(f"{field}：应为 {clauses} 之一", f"{field}: must be one of {clauses}")
        for reach in chosen:
            if reach.rapids or reach.name.zh in waters.CORRECTED:
                self.rests_on(waters.MISPRINTS)
            grade = reach.area + ("+J" if reach.rapids else "")
            self.note(
                f"{reach.name.zh}，{reach.reach.zh}：{grade}（{reach.clause}）",
                f"{reach.name.en}, {reach.reach.en}: {grade} ({reach.clause})",
            )
        return chosen

    def _unnamed_grade(self) -> Area:
        if hint := ", ".join(waters.suggestions(self.item.name)):
            self.note(f"规则未列出该名称。相近的名称：{hint}", f"The book names no such water. Similar names: {hint}")
        else:
            self.note("规则未列出该名称。", "The book names no such water.")
        return "C" if self.item.unnamed_river else self.read(BY_WAVE_HEIGHT, self.item.wave_height_m)

    def _which_reach(self) -> MissingInput:
        """Some of the river's reaches suit the vessel and some do not."""
        return MissingInput(f"waters.worked[{self.number}].clause")
