"""The layout of a service facility's passenger spaces (10.4.1 to 10.4.7)."""

import math
from collections.abc import Callable, Sequence

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    MissingInput,
    Reading,
    at_least,
    at_most,
    check,
    for_surveyor,
    holds,
    value,
)
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.rulebooks.floating import passenger_inputs as inputs
from shipsurvey.calculations.rulebooks.floating.parts import carried, least
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity, ServiceSubject, described, heads
from shipsurvey.calculations.rulebooks.floating.rooms import Rooms
from shipsurvey.calculations.shared.common import as_a_rule, only_if, referred
from shipsurvey.text import Text

SEAT_SPACING = Reading(
    "10.4.2.1",
    "表头错乱。每排 3 人及以下对向 0.60 m、3 人以上同向 0.50 m 可以确定；其余两格介于相邻数值之间时由验船师确认。",
    "The table's headings are scrambled. Facing rows of up to 3 (0.60 m) and same-way rows of more (0.50 m) are "
    "certain; in the other two cases a surveyor decides a spacing between the neighbouring figures.",
)
SECOND_EXIT = Reading(
    "10.4.3.9",
    "适用于大厅；面积超过 20 m² 而仅有 1 个出入口的包房是否属“类似处所”，由验船师判断。",
    'This binds halls. A surveyor decides whether a private room of over 20 m² with one exit is a "similar space".',
)
TOILETS = Reading(
    "10.4.5.2",
    "“额定人数”按乘客定额，计算结果向上取整。",
    "The rated number is the passenger capacity; the result rounds up.",
)
READINGS = (SEAT_SPACING, SECOND_EXIT, TOILETS)

Exits = tuple[int, float]
"""A number of exits, and the clear width of each in metres."""

ROOM_EXITS: Bands[list[Exits]] = Bands(
    "10.4.3.5",
    (-1, 10, 30, 100, 150, 200, math.inf),
    ([(1, 0.7)], [(2, 0.7)], [(2, 0.8)], [(3, 0.8), (2, 1.0)], [(3, 1.0), (2, 1.4)], [(4, 1.2), (3, 1.4), (2, 1.6)]),
    "upper",
)
PASSAGE_M = Bands("10.4.3.6", (0, 30, 100, 200, math.inf), (0.9, 1.2, 1.4, 1.6), "upper")
HEADROOM_M = 1.9


def exits_suffice(choices: Sequence[Exits], exits: Callable[[], Sequence[float]]) -> Finding:
    """Any one of the choices will do. A narrower exit besides does not count."""
    required = Text.join((Text.same(f"{number} × {least_m:.1f} m") for number, least_m in choices), " 或 ", " or ")
    try:
        widths_m = exits()
    except MissingInput as absent:
        return Finding("missing_input", required=required, missing=absent.fields)
    enough = any(sum(width >= least_m for width in widths_m) >= number for number, least_m in choices)
    return holds(lambda: enough, required, " + ".join(map(shown, widths_m or [0])) + " m")


class Amenities(ServiceSubject):
    title = Text("卫生间及其他舱室设备", "Toilets and other amenities")
    capacity: Capacity

    @carried("10.4.5.2", zh="大便器", en="Water closets", covers=["10.4.5.1"], readings=[TOILETS])
    def toilets(self) -> int:
        self.note("每 40 名乘客 1 个，至少 1 个。", "One for every 40 passengers, and at least one.")
        return int(self.compute("max(1, ceil(0.025 × N))", N=self.capacity.to_provide_for()))

    @carried("10.4.6.4", zh="急救药箱", en="First-aid kits")
    def first_aid_kits(self) -> int:
        return 1


class Layout(ServiceSubject):
    title = Text("舱室布置", "Layout")
    capacity: Capacity
    rooms: Rooms

    @check("10.3.2.2", zh="计入定额的处所均已填写布置", en="Every space that counts has its layout entered")
    def spaces_listed(self) -> Finding:
        """Rows that are there, but whose areas differ, are a contradiction instead."""
        absent = self.capacity.counted() - self.capacity.laid_out()
        lists = []
        if len(self.given.spaces) < self.capacity.counted().total():
            lists.append("passengers.spaces")
            spaces = described(absent)
            self.note(f"尚缺：{spaces.zh}。", f"Still to enter: {spaces.en}.")
        if self.capacity.berthed and not self.given.cabins:
            lists.append("passengers.cabins")
        return Finding("missing_input", missing=tuple(lists)) if lists else holds(lambda: True)

    @check("10.4.5.5", "m", zh="卫生间围壁瓷砖高度", en="Height of tiling in the toilets")
    def toilet_lining(self) -> Finding:
        return at_least(1.25, lambda: self.given.toilet_lining_m)

    @check("10.4.4.6", "mm", zh="炉灶与舱壁的距离", en="Gap between stove and bulkhead")
    def stove_clearance(self) -> Finding:
        only_if(self.rooms.galleys)
        return at_least(150, lambda: self.given.stove_clearance_mm)

    @check("10.4.4.6", "mm", zh="绝热敷料超出炉灶外缘", en="Insulation beyond the stove's outline")
    def stove_insulation(self) -> Finding:
        only_if(self.rooms.galleys)
        return at_least(200, lambda: self.given.stove_insulation_margin_mm)

    @check("10.4.7.2(2)", "°", zh="通风管折角", en="Bends in ventilation ducts")
    def duct_bends(self) -> Finding:
        return at_most(35, lambda: self.given.duct_bend_deg)


class Space(ServiceSubject):
    title = Text("休闲区处所", "Hall or room")
    each = "spaces"
    item: inputs.Space

    def applies(self) -> bool:
        return self.vessel.service and not self.item.open_deck

    @value("10.3.2.1(3)", zh="舱室乘客定额", en="Passengers in the space")
    def capacity(self) -> int:
        return heads(self, self.item.kind, self.item.area_m2)

    @check("10.4.1.1", "m", zh="净空高度", en="Headroom")
    def headroom(self) -> Finding:
        return at_least(HEADROOM_M, lambda: self.item.headroom_m)

    @check("10.4.3.5", zh="出入口数量及净宽", en="Number and width of exits")
    def exits(self) -> Finding:
        return exits_suffice(self.read(ROOM_EXITS, self.capacity), lambda: self.item.exit_widths_m)

    @check("10.4.3.9", zh="至少 2 个出入口", en="At least two exits")
    def second_exit(self) -> Finding:
        only_if(self.item.area_m2 > 20 or self.capacity > 10)
        found = at_least(2, lambda: len(self.item.exit_widths_m))
        if found.outcome != "fail" or self.capacity > 10:
            return found
        self.rests_on(SECOND_EXIT)
        return referred(
            found, "请确认该包房不属于餐厅或类似处所。", "Confirm that this room is no restaurant or the like."
        )

    @check("10.4.3.12", zh="门可向外开或滑动", en="Doors open outwards, swing both ways or slide")
    def doors(self) -> Finding:
        only_if(self.capacity > 10)
        return holds(lambda: not self.item.doors_open_inwards)


class Cabin(ServiceSubject):
    title = Text("卧室", "Cabin")
    each = "cabins"
    item: inputs.Cabin

    @check("10.4.1.1", "m", zh="净空高度", en="Headroom")
    def headroom(self) -> Finding:
        return at_least(HEADROOM_M, lambda: self.item.headroom_m)

    @check("10.4.2.3", "m", zh="床铺长度", en="Length of beds")
    def bed_length(self) -> Finding:
        return as_a_rule(at_least(1.9, lambda: self.item.bed_length_m))

    @check("10.4.2.3", "m", zh="床铺宽度", en="Width of beds")
    def bed_width(self) -> Finding:
        return as_a_rule(at_least(0.8, lambda: self.item.bed_width_m))

    @check("10.4.2.4", "m", zh="双层铺净高", en="Clear height over bunks")
    def bunks(self) -> Finding:
        return as_a_rule(at_least(0.85, lambda: least(self.item.bunk_clearances_m)))

    @check("10.4.3.2", "m", zh="床间通道净宽", en="Clear width beside the beds")
    def aisle(self) -> Finding:
        return at_least(0.6, lambda: self.item.aisle_m)

    @check("10.4.3.3", "m", zh="出入口净宽", en="Clear width of the door")
    def door(self) -> Finding:
        return at_least(0.7, lambda: self.item.door_m)

    @check("10.4.5.3", zh="独立卫生间", en="Its own bathroom")
    def bathroom(self) -> Finding:
        only_if(self.vessel.variant != "office")
        return holds(lambda: self.item.bathroom)


class Seating(ServiceSubject):
    title = Text("固定座椅", "Fixed seating")
    each = "seating"
    item: inputs.Seating

    @check("10.4.2.1", "m", zh="椅与椅净间距", en="Clear space between rows", readings=[SEAT_SPACING])
    def spacing(self) -> Finding:
        lower_m, upper_m = (0.6, 0.7) if self.item.facing else (0.4, 0.5)
        long_row = self.item.seats_in_row > 3
        required_m = upper_m if long_row else lower_m
        doubtful = self.item.facing == long_row
        if doubtful and lower_m <= self.item.spacing_m < upper_m:
            found_m = shown(self.item.spacing_m)
            return for_surveyor(
                f"实际 {found_m} m，表列似为 {required_m} m；请对照正式文本确认。",
                f"It is {found_m} m and the table seems to ask {required_m} m; confirm against the official print.",
            )
        return at_least(required_m, lambda: self.item.spacing_m)

    @check("10.4.2.2", "m", zh="椅面宽和深", en="Width and depth of a seat")
    def seat(self) -> Finding:
        return as_a_rule(at_least(0.45, lambda: min(self.item.seat_width_m, self.item.seat_depth_m)))

    @check("10.4.3.4", "m", zh="座位至通道的距离", en="Distance from a seat to an aisle")
    def reach(self) -> Finding:
        return at_most(2.5, lambda: self.item.farthest_from_aisle_m)


class Aisle(ServiceSubject):
    title = Text("座椅间通道", "Aisle")
    each = "aisles"
    item: inputs.Aisle

    @check("10.4.3.4", "m", zh="净宽", en="Clear width")
    def width(self) -> Finding:
        return at_least(1.0 if self.item.kind == "faced" else 0.7, lambda: self.item.width_m)

    @check("10.4.3.4", "m", zh="末端净宽", en="Clear width at the closed end")
    def end_width(self) -> Finding:
        only_if(self.item.kind == "dead_end")
        return at_least(0.5, lambda: self.item.end_width_m)


class Passage(ServiceSubject):
    title = Text("内部通道", "Inner passage")
    each = "passages"
    item: inputs.Passage

    @check("10.4.3.6", "m", zh="净宽", en="Clear width", covers=["10.4.3.7"])
    def width(self) -> Finding:
        return at_least(self.read(PASSAGE_M, self.item.passengers), lambda: self.item.width_m)

    @check("10.4.3.6", zh="出入口数量及净宽", en="Number and width of exits")
    def exits(self) -> Finding:
        return exits_suffice([(2, self.read(PASSAGE_M, self.item.passengers))], lambda: self.item.exit_widths_m)


SUBJECTS = (Amenities, Layout, Space, Cabin, Seating, Aisle, Passage)
