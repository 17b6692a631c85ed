"""Lifesaving appliances (Part 9, chapter 1)."""

from shipsurvey.calculations.core import Finding, Section, Subject, at_least, check, given, value
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.calculations.shared.common import count
from shipsurvey.text import Text


class LifesavingInputs(Section):
    lifejackets: int = count("救生衣件数", "Lifejackets")
    lifejacket_buoyancy_n: float = given(
        "救生衣在淡水中的最小浮力", "Least lifejacket buoyancy in fresh water", gt=0, le=1000
    )
    lifebuoys: int = count("救生圈只数", "Lifebuoys")
    lifebuoys_with_line: int = count("其中带救生浮索的只数", "Those with a buoyant line")


class Complement(Subject):
    name = "lifesaving"
    title = Text("船上人员", "Persons on board")
    vessel: Vessel

    @value("9-1.2.1.1", zh="核定船上人员数", en="Persons on board", certified=True)
    def persons(self) -> int:
        return self.vessel.persons


class Lifesaving(Subject):
    name = "lifesaving"
    title = Text("救生设备", "Lifesaving")
    vessel: Vessel
    given: LifesavingInputs

    @check("9-1.2.1.1", zh="救生衣", en="Lifejackets")
    def lifejackets(self) -> Finding:
        return at_least(self.vessel.persons, lambda: self.given.lifejackets)

    @check("9-1.2.1.1", "N", zh="每件救生衣的浮力", en="Buoyancy of each lifejacket")
    def lifejacket_buoyancy(self) -> Finding:
        return at_least(73.5, lambda: self.given.lifejacket_buoyancy_n)

    @check("9-1.2.2.1", zh="救生圈", en="Lifebuoys")
    def lifebuoys(self) -> Finding:
        return at_least(2, lambda: self.given.lifebuoys)

    @check("9-1.2.2.1", zh="其中带救生浮索的救生圈", en="Of those, with a buoyant line")
    def lifebuoys_with_line(self) -> Finding:
        return at_least(1, lambda: self.given.lifebuoys_with_line)
