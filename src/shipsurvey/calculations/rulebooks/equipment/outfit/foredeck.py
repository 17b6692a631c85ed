"""Where chapter 9 applies (9-101), and small hatches on the foredeck (section 2)."""

from typing import NamedTuple

from shipsurvey.calculations.core import Finding, Reading, Subject, at_least, check, for_surveyor, holds
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.equipment.outfit.foredeck_inputs import (
    EDGES,
    SECURINGS,
    ForedeckInputs,
    Hatch,
    Placed,
)
from shipsurvey.calculations.rulebooks.equipment.products.common import between, one_of
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

OLDER_SHIPS = ("bulk_carrier", "ore_carrier", "combination_carrier", "general_cargo")


class Bars(NamedTuple):
    number: int
    depth_mm: int
    thickness_mm: int


# Table 4.9.1, by the shorter and the longer side. Every size has 8 mm plate.
STIFFENERS: dict[tuple[int, int], dict[str, Bars]] = {
    (630, 630): {},
    (630, 830): {"primary": Bars(1, 100, 8)},
    (830, 830): {"primary": Bars(1, 100, 10)},
    (1030, 1030): {"primary": Bars(1, 120, 12), "secondary": Bars(2, 80, 8)},
    (1330, 1330): {"primary": Bars(2, 150, 12), "secondary": Bars(2, 100, 10)},
}

SCOPE = Reading(
    "9-101.1",
    "101.1 只提到小舱口；第 3 节的空气管、通风筒和锚机按同一范围适用。",
    "101.1 names only small hatches. The pipes, ventilators and windlasses of section 3 are given the same scope.",
)
NEXT_SIZE = Reading(
    "9-202.1",
    "表 4.9.1 未列的舱盖按能容纳它的最小表列尺寸。",
    "A cover that Table 4.9.1 does not list takes the smallest listed size that contains it.",
)
COAMING = Reading(
    "9-202.2",
    "“不小于 170 mm 190 mm”按 170 至 190 mm 理解；更靠近上缘的由验船师确认。",
    "The garbled distance is read as 170 to 190 mm. A surveyor confirms a stiffener that is nearer the edge.",
)
READINGS = (SCOPE, NEXT_SIZE, COAMING)


def clear_of_seas_m(ship: Vessel) -> float:
    """The height above the summer load line from which the chapter does not bind a deck."""
    return min(settled(0.1 * ship.length_m), 22)


class Foredeck(Subject):
    name = "foredeck"
    vessel: Vessel
    given: ForedeckInputs

    def new_ship(self) -> bool:
        return not self.given.contracted_before_2004 and self.vessel.length_m >= 80

    def exposed(self, fitting: Placed) -> bool:
        """A fitting whose place is not given is taken to be in the way of green seas."""
        length = self.vessel.length_m
        aft = fitting.from_bow_m is not None and fitting.from_bow_m > settled(0.25 * length)
        high = fitting.deck_height_m is not None and fitting.deck_height_m >= clear_of_seas_m(self.vessel)
        return not (aft or high)

    def reaches(self, fitting: Placed | None) -> bool:
        """An older ship lists only what leads to spaces forward of the collision bulkhead or extending across it."""
        if self.given.contracted_before_2004:
            return self.vessel.length_m >= 100 and self.vessel.ship_type in OLDER_SHIPS
        return self.new_ship() and (fitting is None or self.exposed(fitting))


class SmallHatch(Foredeck):
    title = Text("首部小舱口", "Small hatch on the foredeck")
    each = "hatches"
    item: Hatch

    def applies(self) -> bool:
        return self.reaches(self.item if self.number else None)

    def _size(self) -> tuple[int, int] | None:
        if not self.item.rectangular_steel:
            return None
        short, long = sorted((self.item.length_mm, self.item.breadth_mm))
        size = next((size for size in STIFFENERS if short <= size[0] and long <= size[1]), None)
        if size and size != (short, long):
            self.rests_on(NEXT_SIZE)
        return size

    def _stiffeners(self, which: str) -> Finding:
        size = self._size()
        needed = STIFFENERS[size] if size else {}
        only_if(which in needed)
        number, depth, thickness = needed[which]

        def enough() -> bool:
            bars = self.item.primary if which == "primary" else self.item.secondary
            return bars.count >= number and bars.depth_mm >= depth and bars.thickness_mm >= thickness

        return holds(enough, f"{number} × ({depth} × {thickness} mm)")

    @check("9-202.1", "mm", zh="盖板厚度", en="Cover plate", covers=["9-101", "9-201", "9-202.3", "9-202.4"])
    def plate(self) -> Finding:
        if self._size():
            return at_least(8, lambda: self.item.plate_mm)
        return for_surveyor(
            "表 4.9.1 不含此舱盖；验船师须确认其强度等效",
            "Table 4.9.1 has no such cover; a surveyor must confirm equal strength",
        )

    @check("9-202.1", zh="主要加强筋", en="Primary stiffeners")
    def primary_stiffeners(self) -> Finding:
        return self._stiffeners("primary")

    @check("9-202.1", zh="交叉加强筋", en="Secondary stiffeners")
    def secondary_stiffeners(self) -> Finding:
        return self._stiffeners("secondary")

    @check("9-202.2", "mm", zh="围板水平型材距上缘", en="Coaming stiffener below the top edge", readings=[COAMING])
    def coaming_stiffener(self) -> Finding:
        if self.item.has("coaming_stiffener_mm") and self.item.coaming_stiffener_mm < 170:
            return for_surveyor("验船师须确认围板上缘的加强", "A surveyor must confirm the coaming's stiffening")
        return between(170, 190, lambda: [self.item.coaming_stiffener_mm])

    @check("9-203", zh="主压紧装置", en="Primary securing")
    def securing(self) -> Finding:
        allowed = ["central_lock"] if self.item.escape else ["butterfly_nuts", "quick_cleats", "central_lock"]
        return one_of(allowed, lambda: self.item.securing, SECURINGS)

    @check("G9-201", zh="脱险舱口两面可快速开启", en="An escape hatch opens quickly from both sides")
    def escape(self) -> Finding:
        only_if(self.item.escape)
        return holds(lambda: self.item.opens_from_both_sides)

    @check("9-204.3", "mm", zh="未加强的叉板厚度", en="Thickness of unstiffened forks")
    def forks(self) -> Finding:
        only_if(not self.item.escape and self.item.securing == "butterfly_nuts" and not self.item.forks_stiffened)
        return at_least(16, lambda: self.item.fork_mm)

    @check("9-204.4", zh="铰链位置", en="Hinges", covers=["9-204.5"])
    def hinges(self) -> Finding:
        allowed = ["forward", "outboard"] if self.item.between_cargo_hatches else ["forward"]
        found = one_of(allowed, lambda: self.item.hinges, EDGES)
        if found.outcome != "fail" or self.item.between_cargo_hatches or self.item.hinges != "outboard":
            return found
        return for_surveyor("验船师须确认上浪的主要方向使舱盖关闭", "A surveyor must confirm that green seas shut it")

    @check("9-205", zh="辅助压紧装置", en="Secondary securing")
    def secondary_securing(self) -> Finding:
        only_if(not self.item.escape)
        return holds(lambda: self.item.secondary_securing)
