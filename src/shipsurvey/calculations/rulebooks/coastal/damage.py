"""What a reduced freeboard must survive (3.1.2.2, 3.1.3.3 to 3.1.6). The damage cases are submitted, not computed."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    Section,
    Subject,
    above,
    at_least,
    at_most,
    check,
    deciding,
    given,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.geometry import AsTypeB
from shipsurvey.calculations.rulebooks.coastal.parts import extent
from shipsurvey.calculations.rulebooks.coastal.tables import K_B
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, listed, measure, only_if
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

IMMERSIONS = {
    "none": Text("未淹没", "Nowhere"),
    "flooded": Text("仅在浸水舱范围内", "Only over the flooded compartments"),
    "beyond": Text("浸水舱以外也淹没", "Beyond them too"),
}


class Compartment(Named):
    length_m: float = extent("主横舱壁间的长度", "Length between main bulkheads", 500)
    machinery: bool = deciding("机器处所", "Machinery space", False)


class CaseInputs(Named):
    flooded: list[Annotated[int, Field(ge=1, le=300)]] = given(
        "浸水舱的序号（自尾起 1）", "Flooded compartments, numbered from 1 aft", min_length=1, max_length=20
    )
    permeability: float = measure("渗透率", "Permeability", 1)
    opening_clearance_m: float = given(
        "最低进水点高出最终水线", "Lowest downflooding point above the final waterline", ge=-100, le=100
    )
    heel_deg: float = given("平衡横倾角", "Heel at equilibrium", ge=-180, le=180)
    deck_immersed: Literal["none", "flooded", "beyond"] = given("甲板淹没", "Deck immersed", choices=IMMERSIONS)
    gm_m: float = given("浸水后的初稳性高度", "Metacentric height when flooded", ge=-100, le=100)
    stability_in_doubt: bool = deciding("对剩余稳性有怀疑", "Residual stability is in doubt", False)
    range_deg: float = measure("平衡位置以外的正值范围", "Positive range beyond equilibrium", 180)
    max_gz_m: float = given("其中 20° 内的最大复原力臂", "Greatest lever within 20° of equilibrium", ge=-50, le=50)
    area_m_rad: float = measure("其中 20° 内曲线下的面积", "Area under the curve within those 20°", 50)
    intermediate_stages: bool = given("浸水中间阶段稳性足够", "Stability is enough at the intermediate stages")


class DamageInputs(Section):
    draught_m: float = extent("计算所取的初始吃水（无纵倾）", "Initial draught of the calculation, on an even keel", 50)
    penetration_m: float = extent("计算所取的横向破损范围", "Transverse extent assumed in it", 100)
    compartments: list[Compartment] = listed("水密舱室（自尾至首）", "Watertight compartments, from aft to forward")
    cases: list[CaseInputs] = listed("破损工况", "Damage cases")

    @model_validator(mode="after")
    def _cases_name_compartments(self) -> Self:
        for number, case in enumerate(self.cases if self.has("cases", "compartments") else [], 1):
            if case.has("flooded") and (last := max(case.flooded)) > len(self.compartments):
                raise Invalid(
                    f"第 {number} 个破损工况：没有第 {last} 舱",
                    f"cases[{number}].flooded: there is no compartment {last}",
                )
        return self


class Damage(Subject):
    name = "damage"
    title = Text("减少干舷的破损要求", "Damage survival for a reduced freeboard")
    vessel: Vessel
    given: DamageInputs
    assignment: Assignment
    as_type_b: AsTypeB
    dimensions: Dimensions

    def applies(self) -> bool:
        if self.vessel.freeboard_type != "A":
            return self.vessel.freeboard_type != "B"
        if self.length <= 150:
            return False
        beyond_table = self.length > K_B.arguments[-1]
        return beyond_table or self.assignment.summer_from_depth_mm < self.as_type_b.with_bow_mm

    @property
    def length(self) -> float:
        return self.dimensions.length_m

    @value("3.1.2.2", "mm", zh="按 B 型计算的夏季干舷", en="Summer freeboard as a type B ship")
    def type_b_mm(self) -> int:
        only_if(self.length <= K_B.arguments[-1])
        return int(self.compute("ceil(F)", F=self.as_type_b.with_bow_mm))

    @value("3.1.5.1", zh="垂向破损范围", en="Vertical extent of damage")
    def vertical_extent(self) -> Text:
        return Text("自基线向上无限制", "From the baseline up, without limit")

    @value("3.1.5.2", "m", zh="横向破损范围", en="Transverse extent of damage")
    def transverse_extent_m(self) -> float:
        return self.compute("min(B/5, 11.5)", B=self.vessel.breadth_m)

    @value("3.1.5.6", "m", zh="主横舱壁的最小间距", en="Least spacing of main bulkheads")
    def bulkhead_spacing_m(self) -> float:
        return self.compute("min(∛(L²)/3, 14.5)", L=self.length)

    @check("3.1.4.1", "m", zh="初始吃水", en="Initial draught")
    def draught(self) -> Finding:
        return at_least(self.assignment.assigned_draught_m, lambda: self.given.draught_m)

    @check("3.1.5.2", "m", zh="计算所取的横向破损范围", en="Transverse extent assumed")
    def penetration(self) -> Finding:
        return at_least(self.transverse_extent_m, lambda: self.given.penetration_m)

    @check(
        "3.1.5.6",
        "m",
        zh="首尾舱以外的最短舱",
        en="Shortest compartment between the end ones",
        readings=[readings.COMPARTMENTS],
    )
    def spacing(self) -> Finding:
        only_if(inner := self.given.compartments[1:-1])
        return at_least(self.bulkhead_spacing_m, min(row.length_m for row in inner))

    @check("3.1.5.7", "m", zh="所列舱室覆盖全船", en="The compartments span the ship")
    def span(self) -> Finding:
        return at_least(self.length, lambda: self.total("Σ", (row.length_m for row in self.given.compartments)))

    @check(
        "3.1.5.7",
        zh="破损工况齐全",
        en="Every damage case is submitted",
        covers=["3.1.2.2", "3.1.3.3(4)", "3.1.3.4(3)"],
        readings=[readings.COMPARTMENTS],
    )
    def complete(self) -> Finding:
        submitted = {frozenset(case.flooded) for case in self.given.cases}
        if not (submitted and self.given.compartments):
            raise MissingInput("damage.compartments" if submitted else "damage.cases")
        needed = self._needed()
        lacking = ["+".join(map(str, group)) for group in needed if frozenset(group) not in submitted]
        if lacking:
            self.note(f"缺少下列舱的工况：{'、'.join(lacking)}", f"No case floods: {', '.join(lacking)}")
        return at_least(len(needed), len(needed) - len(lacking))

    def _needed(self) -> list[tuple[int, ...]]:
        """Each compartment, and for B-100 each pair of neighbours. Machinery floods alone, and only over 150 m."""
        rows = dict(enumerate(self.given.compartments, 1))
        groups: list[tuple[int, ...]] = [(n,) for n, row in rows.items() if self.length > 150 or not row.machinery]
        if self.vessel.freeboard_type == "B-100":
            groups += [pair for pair in pairwise(rows) if not any(rows[n].machinery for n in pair)]
        return groups


class Case(Subject):
    name = "damage"
    title = Text("破损工况", "Damage case")
    each = "cases"
    vessel: Vessel
    given: DamageInputs
    item: CaseInputs
    damage: Damage

    def applies(self) -> bool:
        return self.damage.applies()

    @check("3.1.3.3(4)", zh="渗透率", en="Permeability", covers=["3.1.2.2"])
    def permeability(self) -> Finding:
        type_a = self.vessel.freeboard_type == "A"
        if type_a:
            self.cite("3.1.2.2")
        rows = [self.given.compartments[number - 1] for number in self.item.flooded]
        of_other_spaces = 0.95 if type_a else 0.7
        required = max(0.85 if row.machinery else of_other_spaces for row in rows)
        return at_least(required, lambda: self.item.permeability)

    @check("3.1.6.1", "m", zh="进水点高出最终水线", en="Downflooding points above the final waterline")
    def openings(self) -> Finding:
        return above(0, lambda: self.item.opening_clearance_m)

    @check("3.1.6.3", "°", zh="横倾角", en="Heel")
    def heel(self) -> Finding:
        return at_most(17 if self.item.deck_immersed == "none" else 15, lambda: abs(self.item.heel_deg))

    @check("3.1.6.4", "m", zh="初稳性高度", en="Metacentric height")
    def gm(self) -> Finding:
        return above(0, lambda: self.item.gm_m)

    def _only_if_residual_stability_counts(self) -> None:
        only_if(self.item.stability_in_doubt or self.item.deck_immersed == "beyond")

    @check("3.1.6.5", "°", zh="剩余复原力臂的正值范围", en="Range of residual stability")
    def residual_range(self) -> Finding:
        self._only_if_residual_stability_counts()
        return at_least(20, lambda: self.item.range_deg)

    @check("3.1.6.5", "m", zh="最大剩余复原力臂", en="Greatest residual lever")
    def residual_lever(self) -> Finding:
        self._only_if_residual_stability_counts()
        return at_least(0.1, lambda: self.item.max_gz_m)

    @check("3.1.6.5", "m·rad", zh="剩余复原力臂曲线下的面积", en="Area under the residual curve")
    def residual_area(self) -> Finding:
        self._only_if_residual_stability_counts()
        return at_least(0.0175, lambda: self.item.area_m_rad)

    @check("3.1.6.6", zh="浸水中间阶段的稳性", en="Stability at intermediate stages")
    def intermediate(self) -> Finding:
        return holds(lambda: self.item.intermediate_stages)
