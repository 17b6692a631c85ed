"""Chapter 5: stayed steel masts that carry no derrick."""

from shipsurvey.calculations.core import Curve, Finding, Reading, Section, Subject, at_least, check, for_surveyor, given
from shipsurvey.calculations.rulebooks.equipment.parts import size
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, listed, measure
from shipsurvey.text import Text

WIRE = Reading(
    "5-104",
    "“钢链”按钢丝绳理解（表注指向第 8 章第 5 节）；表列高度之间线性内插，9～18 m 以外由验船师确定。",
    'The "chain" is wire rope, as the table\'s note shows. Heights between its columns are interpolated; outside 9 to '
    "18 m the surveyor decides.",
)
READINGS = (WIRE,)
SHROUD_MM = Curve("4.5.1", (9, 12, 15, 18), (20, 22, 24, 26))


class MastRow(Named):
    height_m: float = size("基面至顶端的高度 H", "Height from base to hounds H", 100)
    base_diameter_cm: float = size("基面处外径", "Outside diameter at the base", 1000)
    top_diameter_cm: float = size("顶端外径", "Outside diameter at the hounds", 1000)
    base_plate_mm: float = size("基面处板厚", "Plating at the base", 200)
    top_plate_mm: float = size("顶端板厚", "Plating at the hounds", 200)
    shrouds_each_side: int = given("每侧的侧支索数", "Shrouds on each side", ge=0, le=20)
    shroud_mm: float = size("侧支索直径", "Diameter of the shrouds", 200)
    spread_m: float = measure("前、后牵条至基面的较小距离", "Nearer of the fore and aft chain plates to the base", 100)


class MastInputs(Section):
    stayed: list[MastRow] = listed("有侧支索、无吊货杆的钢桅", "Stayed steel masts without derricks")


class Mast(Subject):
    name = "masts"
    title = Text("桅", "Mast")
    each = "stayed"
    vessel: Vessel
    given: MastInputs
    item: MastRow

    @check("5-101", "cm", zh="基面处外径", en="Diameter at the base")
    def base_diameter(self) -> Finding:
        return at_least(self.compute("3.3 × H", H=self.item.height_m), lambda: self.item.base_diameter_cm)

    @check("5-101", "cm", zh="顶端外径", en="Diameter at the hounds")
    def top_diameter(self) -> Finding:
        return at_least(self.compute("2.5 × H", H=self.item.height_m), lambda: self.item.top_diameter_cm)

    @check("5-102", "mm", zh="基面处板厚", en="Plating at the base")
    def base_plate(self) -> Finding:
        return at_least(self._plate(self.item.base_diameter_cm), lambda: self.item.base_plate_mm)

    @check("5-102", "mm", zh="顶端板厚", en="Plating at the hounds")
    def top_plate(self) -> Finding:
        return at_least(self._plate(self.item.top_diameter_cm), lambda: self.item.top_plate_mm)

    @check("5-104", zh="每侧的侧支索数", en="Shrouds on each side")
    def shrouds(self) -> Finding:
        return at_least(2, lambda: self.item.shrouds_each_side)

    @check("5-104", "mm", zh="侧支索直径", en="Diameter of the shrouds", readings=[WIRE])
    def shroud_diameter(self) -> Finding:
        if not 9 <= self.item.height_m <= 18:
            return for_surveyor("桅高在表 4.5.1 的范围之外。", "The mast's height is outside Table 4.5.1.")
        return at_least(self.read(SHROUD_MM, self.item.height_m), lambda: self.item.shroud_mm)

    @check("5-104", "m", zh="牵条至基面的距离", en="Spread of the shrouds")
    def spread(self) -> Finding:
        required = self.compute("max(H, B)/4", H=self.item.height_m, B=self.vessel.breadth_m)
        return at_least(required, lambda: self.item.spread_m)

    def _plate(self, diameter_cm: float) -> float:
        return self.compute("t = max(0.1 × D_m + 2.5, 5)", D_m=diameter_cm)
