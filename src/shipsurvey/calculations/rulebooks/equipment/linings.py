"""Chapters 6 and 7: ceiling, sparring and cement."""

from typing import Literal

from shipsurvey.calculations.core import Finding, Section, Subject, at_least, at_most, check, for_surveyor, given, holds
from shipsurvey.calculations.rulebooks.equipment.parts import size
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, as_a_rule, listed, measure, only_if
from shipsurvey.text import Text

SPARRING = {
    "battens": Text("护舷木条", "Wooden battens"),
    "equivalent": Text("等效设施", "An equivalent"),
    "waived": Text("经认可免设（n.s.）", "Waived, with the notation n.s."),
    "none": Text("未设", "None"),
}


class HoldRow(Named):
    double_bottom: bool = given("双层底", "Has a double bottom")
    ceiling_waived: bool = given("内底已加厚，舱口下及舭部免设木铺板", "The tank top is thickened in place of ceiling")
    ceiling_mm: float = measure("木铺板厚度", "Thickness of the ceiling", 500)
    on_composition: bool = given("铺在沥青涂层上", "It is bedded on a tar composition")
    bearer_mm: float = measure("垫木条厚度", "Thickness of its bearers", 500)
    general_cargo: bool = given("装运杂货", "Carries general cargo")
    sparring: Literal["battens", "equivalent", "waived", "none"] = given("舷侧防护", "Sparring", choices=SPARRING)
    batten_mm: float = size("护舷木条厚度", "Thickness of the battens", 500)
    batten_breadth_mm: float = size("护舷木条宽度", "Breadth of the battens", 2000)
    batten_gap_mm: float = measure("护舷木条间距", "Gap between the battens", 5000)


class CementRow(Named):
    edge_mm: float = measure("边缘处厚度", "Thickness at the edges", 1000)
    sand_parts: float = measure("每份水泥配砂的份数", "Parts of sand to one of cement", 20)


class LiningInputs(Section):
    holds: list[HoldRow] = listed("干货舱", "Dry cargo holds")
    cement: list[CementRow] = listed("涂敷水泥的处所", "Cemented spaces")


class _Lining(Subject):
    name = "linings"
    vessel: Vessel
    given: LiningInputs


class Hold(_Lining):
    title = Text("舱底木铺板和护舷木条", "Ceiling and sparring")
    each = "holds"
    item: HoldRow

    @check("6-101.2", "mm", zh="木铺板厚度", en="Thickness of the ceiling", covers=["6-102.4"])
    def ceiling(self) -> Finding:
        if self.item.double_bottom and self.item.ceiling_waived:
            return for_surveyor(
                "验船师应核对内底加厚（第 3、7 篇）及舭部污水沟的防护。",
                "The surveyor confirms the thickened tank top (Parts 3 and 7), and how the bilges are covered.",
            )
        length = self.vessel.length_m
        if length < 61:
            required_mm = 50
        elif length <= 76:
            required_mm = 57
        else:
            required_mm = 63
        return at_least(required_mm, lambda: self.item.ceiling_mm)

    @check("6-102.3", "mm", zh="垫木条厚度", en="Thickness of the bearers")
    def bearers(self) -> Finding:
        only_if(self.item.double_bottom and not self.item.ceiling_waived and not self.item.on_composition)
        return at_least(13, lambda: self.item.bearer_mm)

    @check("6-201", zh="护舷木条", en="Sparring", covers=["6-203"])
    def sparring(self) -> Finding:
        only_if(self.item.general_cargo)
        if self.item.sparring in ("equivalent", "waived"):
            return for_surveyor(
                "验船师应确认等效设施，或核对免设的认可和 n.s. 符号。",
                "The surveyor confirms the equivalent, or sights the waiver and its notation n.s.",
            )
        return holds(lambda: self.item.sparring == "battens")

    @check("6-201", "mm", zh="护舷木条厚度", en="Thickness of the battens")
    def batten(self) -> Finding:
        only_if(self._battened)
        return at_least(50, lambda: self.item.batten_mm)

    @check("6-201", "mm", zh="护舷木条宽度", en="Breadth of the battens")
    def batten_breadth(self) -> Finding:
        only_if(self._battened)
        return at_least(150, lambda: self.item.batten_breadth_mm)

    @check("6-201", "mm", zh="护舷木条间距", en="Gap between the battens")
    def batten_gap(self) -> Finding:
        only_if(self._battened)
        return at_most(230, lambda: self.item.batten_gap_mm)

    @property
    def _battened(self) -> bool:
        return self.item.general_cargo and self.item.sparring == "battens"


class Cement(_Lining):
    title = Text("水泥涂敷", "Cement")
    each = "cement"
    item: CementRow

    @check("7-102", zh="水泥与砂的配比", en="Cement to sand")
    def mix(self) -> Finding:
        sand = self.item.sand_parts
        return as_a_rule(holds(lambda: sand == 2, "1:2", f"1:{sand:g}"))

    @check("7-103", "mm", zh="边缘处厚度", en="Thickness at the edges")
    def thickness(self) -> Finding:
        return at_least(20, lambda: self.item.edge_mm)
