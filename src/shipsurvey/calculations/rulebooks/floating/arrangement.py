"""Watertight bulkheads and the ways ashore (2.2, 10.4.3.1, 12.2.1.4)."""

import math

from shipsurvey.calculations.core import Bands, Finding, Reading, Section, Subject, at_least, check, optional
from shipsurvey.calculations.rulebooks.floating.accommodation import exits_suffice
from shipsurvey.calculations.rulebooks.floating.parts import Measurements, carried
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity, people_on_board
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, count, listed, measure, only_if
from shipsurvey.text import Text

BULKHEADS = Reading(
    "2.2.2.2",
    "“舳部”及 12.2.1.4 的“艏部”按舯部理解；设施长 30 m 及以上时在舯部舱壁之外再增设 1 道，共 4 道。",
    "舳部 here and 艏部 in 12.2.1.4 mean amidships. From 30 m the further bulkhead is besides that one, making four.",
)
READINGS = (BULKHEADS,)

EXIT_M = Bands("10.4.3.1", (-1, 100, 150, 200, math.inf), (0.8, 1.0, 1.4, 1.6), "upper")


class GangwayInputs(Named):
    width_m: float = measure("净宽", "Clear width", 50)
    people: int | None = optional(
        "使用该通道的人数（不填按全部人员）", "People who use it, if not everyone", ge=1, le=100_000
    )


class ArrangementInputs(Section):
    bulkheads: int = count("水密横舱壁数", "Watertight transverse bulkheads")
    exit_widths_m: Measurements = listed("主甲板各出入口净宽", "Clear width of each exit on the main deck")
    gangways: list[GangwayInputs] = listed("与岸连通的通道", "Gangways to the shore")


class _Arrangement(Subject):
    name = "arrangement"
    vessel: Vessel
    given: ArrangementInputs

    def alongside(self) -> bool:
        return not self.vessel.special and self.vessel.mooring == "shore"

    def crowded(self) -> bool:
        return self.vessel.service and people_on_board(self, self.vessel) >= 30


class Arrangement(_Arrangement):
    title = Text("舱壁与登离布置", "Bulkheads and access")
    capacity: Capacity

    @carried("2.2.2.2", zh="水密横舱壁", en="Watertight bulkheads", covers=["12.2.1.4"], readings=[BULKHEADS])
    def bulkheads(self) -> int:
        length_m = self.vessel.length_m
        if self.vessel.special:
            self.cite("12.2.1.4")
            return 2 if length_m < 20 else 3
        if length_m < 20:
            return 2
        return 3 if length_m < 30 else 4

    @check("2.2.1.2(1)", zh="主甲板出入口数量及净宽", en="Number and width of main-deck exits", covers=["10.4.3.1"])
    def exits(self) -> Finding:
        if self.vessel.service:
            self.cite("10.4.3.1")
            self.note(
                "2 个；乘客 100、150、200 人以内及更多时，净宽依次为 0.8、1.0、1.4、1.6 m。",
                "Two, each 0.8 m wide for up to 100 passengers, 1.0 m to 150, 1.4 m to 200, and 1.6 m beyond.",
            )
            required = (2, self.read(EXIT_M, self.capacity.to_provide_for()))
        else:
            only_if(self.alongside())
            required = (1, 0.8)
        return exits_suffice([required], lambda: self.given.exit_widths_m)

    @check("2.2.1.2(2)", zh="与岸连通的通道", en="Gangways to the shore")
    def gangway_count(self) -> Finding:
        only_if(self.alongside())
        if self.vessel.service:
            self.note("总人数 30 人及以上时 2 条，否则 1 条。", "Two from 30 people on board, and otherwise one.")
        return at_least(2 if self.crowded() else 1, lambda: len(self.given.gangways))


class Shares(_Arrangement):
    title = Text("通道人数分配", "Sharing of the gangways")

    @check("2.2.1.2(2)", zh="各通道分担的人数之和", en="People that the gangways serve between them")
    def gangway_shares(self) -> Finding:
        only_if(self.alongside() and self.crowded() and all(gangway.people for gangway in self.given.gangways))
        return at_least(people_on_board(self, self.vessel), sum(way.people or 0 for way in self.given.gangways))


class Gangway(_Arrangement):
    title = Text("与岸连通的通道", "Gangway")
    each = "gangways"
    item: GangwayInputs

    def applies(self) -> bool:
        return self.alongside()

    @check("2.2.1.2(2)", "m", zh="净宽", en="Clear width")
    def width(self) -> Finding:
        if not self.crowded():
            return at_least(0.8, lambda: self.item.width_m)
        people = self.item.people or people_on_board(self, self.vessel)
        return at_least(self.read(EXIT_M, people), lambda: self.item.width_m)
