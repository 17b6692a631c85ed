"""Lifesaving appliances (chapter 8, 12.4.1)."""

from shipsurvey.calculations.core import (
    Bands,
    Finding,
    Member,
    Reading,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    holds,
    value,
)
from shipsurvey.calculations.rulebooks.floating.passengers import Capacity, people_on_board
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.common import count, measure, only_if, referred
from shipsurvey.text import Text

CHILDREN = Reading("8.2.1.1(2)", "儿童救生衣数量向上取整。", "The number of child lifejackets rounds up.")
HALVES = Reading(
    "8.2.2",
    "“一半”向上取整。救生圈表止于 140 m，不外推。",
    "Half of an odd number rounds up. The lifebuoy tables end at 140 m, and are not extended.",
)
READINGS = (CHILDREN, HALVES)

SHORE_LIFEBUOYS = Bands("8.2.2.1", (5, 45, 75, 100, 140), (2, 3, 4, 5), "lower")
OFFSHORE_LIFEBUOYS = Bands("8.2.2.2", (5, 45, 75, 100, 140), (2, 6, 8, 10), "lower")


class LifesavingInputs(Section):
    lifejackets: int = count("成人救生衣", "Adult lifejackets")
    child_lifejackets: int = count("儿童救生衣", "Child lifejackets")
    oldest_lifejacket_years: float = measure(
        "最旧救生衣自生产日起的年数", "Age of the oldest lifejacket", 100, per_vessel=True
    )
    lifebuoys: int = count("救生圈总数", "Lifebuoys in all")
    lifebuoys_with_line: int = count("其中带可浮救生索的", "Of those, with a buoyant line")
    lifebuoys_with_light: int = count("其中带自亮灯（不带索）的", "Of those, with a self-igniting light and no line")
    line_length_m: float = measure("可浮救生索长度", "Length of the buoyant lines", 1000)
    line_diameter_mm: float = measure("可浮救生索直径", "Diameter of the buoyant lines", 100)
    lifebuoy_spacing_m: float = measure(
        "乘客甲板向水一侧救生圈最大间距", "Greatest spacing of lifebuoys on the water side of passenger decks", 1000
    )
    liferaft_places: int = count("气胀式救生筏总容量", "Places in inflatable liferafts")
    embarkation_points: int = count("救生筏登乘点", "Liferaft embarkation points")
    embarkation_ladders: int = count("登乘梯", "Embarkation ladders")


class _Lifesaving(Subject):
    name = "lifesaving"
    vessel: Vessel
    given: LifesavingInputs


class Lifesaving(_Lifesaving):
    title = Text("救生设备", "Lifesaving appliances")
    capacity: Capacity

    @value("8.2.1.1(1)", zh="设施上人员总数", en="People on board", certified=True)
    def people(self) -> int:
        only_if(not self.vessel.special)
        return people_on_board(self, self.vessel)

    @value("8.2.2", zh="经营作业时间限制", en="Limit on its hours", certified=True)
    def daylight_remark(self) -> Text:
        """Lights are waived on the owner's word, so the certificate holds the facility to it."""
        only_if(self.vessel.has("night_operation") and not self.vessel.night_operation)
        if self.vessel.special:
            self.cite("12.2.3.9")
        return Text("不得在夜间经营或作业。", "Not to operate at night.")

    @value("8.2.1.1(1)", zh="成人救生衣", en="Adult lifejackets")
    def lifejackets_required(self) -> int:
        self.note("工作人员和乘客每人 1 件。", "One for each person on board, staff and passengers.")
        only_if(self.people)
        return self.people

    @value("8.2.1.1(2)", zh="儿童救生衣", en="Child lifejackets", readings=[CHILDREN])
    def child_lifejackets_required(self) -> int:
        self.note("乘客定额的 10%，至少 1 件。", "One for every ten passengers, and at least one.")
        return int(self.compute("max(1, ceil(0.1 × N))", N=self.capacity.to_provide_for()))

    @value("8.2.2.1", zh="救生圈", en="Lifebuoys", covers=["8.2.2.2", "8.2.2.3", "12.4.1.1", "12.4.1.2"])
    def lifebuoys_required(self) -> int:
        if self.vessel.special:
            only_if(self.vessel.bridge_pontoon)
            self.cite("12.4.1.2")
            return 2 if self.vessel.section_length_m >= 30 else 1
        if self.by_shore_table():
            return self.read(SHORE_LIFEBUOYS, self.vessel.length_m)
        self.cite("8.2.2.3" if self.vessel.mooring == "shore" else "8.2.2.2")
        return self.read(OFFSHORE_LIFEBUOYS, self.vessel.length_m)

    @value("8.2.2", zh="其中带可浮救生索的救生圈", en="Of those, lifebuoys with a buoyant line")
    def lifebuoys_with_line_required(self) -> int:
        if self.vessel.special:
            self.cite("12.4.1.2")
            return self.lifebuoys_required
        return self._half()

    @value("8.2.2", zh="其中带自亮灯的救生圈", en="Of those, lifebuoys with a self-igniting light")
    def lifebuoys_with_light_required(self) -> int:
        only_if(not self.vessel.special and self.vessel.night_operation)
        if not self.by_shore_table():
            return self._half()
        self.note("未设救生索的救生圈均应设自亮灯。", "Every lifebuoy without a line needs a light.")
        if self.given.has("lifebuoys", "lifebuoys_with_line"):
            return int(self.compute("max(0, n − n_l)", n=self.given.lifebuoys, n_l=self.given.lifebuoys_with_line))
        return int(self.compute("n − n_l", n=self.lifebuoys_required, n_l=self.lifebuoys_with_line_required))

    @value("8.2.3.1", zh="气胀式救生筏容量", en="Places in inflatable liferafts")
    def liferaft_places_required(self) -> int:
        only_if(not self.vessel.special and self.vessel.mooring == "offshore")
        self.note("应能容纳设施上全部人员。", "A place for each person on board.")
        only_if(self.people)
        return self.people

    def by_shore_table(self) -> bool:
        return self.vessel.mooring == "shore" and self.vessel.variant != "waiting"

    def _half(self) -> int:
        self.rests_on(HALVES)
        return int(self.compute("ceil(n/2)", n=self.lifebuoys_required))


def _against(required: Member[int], field: str) -> Member[Finding]:
    """The check of what is fitted against one of the values above, under the clause that gave the value."""

    def rule(subject: _Lifesaving) -> Finding:
        requirements = subject.other(Lifesaving)
        subject.cite(requirements.work(required).clause)
        return at_least(required.__get__(requirements, Lifesaving), lambda: getattr(subject.given, field))

    return check(required.clause, zh=required.label.zh, en=required.label.en)(rule)


class Fitted(_Lifesaving):
    title = Text("救生设备的实际配备", "Lifesaving appliances as fitted")

    lifejackets = _against(Lifesaving.lifejackets_required, "lifejackets")
    child_lifejackets = _against(Lifesaving.child_lifejackets_required, "child_lifejackets")
    lifebuoys = _against(Lifesaving.lifebuoys_required, "lifebuoys")
    lifebuoys_with_line = _against(Lifesaving.lifebuoys_with_line_required, "lifebuoys_with_line")
    lifebuoys_with_light = _against(Lifesaving.lifebuoys_with_light_required, "lifebuoys_with_light")
    liferaft_places = _against(Lifesaving.liferaft_places_required, "liferaft_places")


class Details(_Lifesaving):
    title = Text("救生设备的规格与布置", "Lifesaving appliances: sizes and placing")
    required: Lifesaving

    def applies(self) -> bool:
        return not self.vessel.special

    @check(
        "8.2.2", zh="带索和带灯的救生圈之和不超过总数", en="Lifebuoys with lines and with lights are within the total"
    )
    def lifebuoys_add_up(self) -> Finding:
        lit = self.given.lifebuoys_with_light if self.vessel.night_operation else 0
        return at_most(self.given.lifebuoys, self.given.lifebuoys_with_line + lit)

    @check("8.2.2", "m", zh="可浮救生索长度", en="Length of buoyant lines")
    def line_length(self) -> Finding:
        return at_least(30, lambda: self.given.line_length_m)

    @check("8.2.2", "mm", zh="可浮救生索直径", en="Diameter of buoyant lines")
    def line_diameter(self) -> Finding:
        diameter_mm = self.given.line_diameter_mm
        return holds(lambda: 8 <= diameter_mm <= 11, "8–11", diameter_mm)

    @check("8.2.2.1", "m", zh="乘客甲板救生圈间距", en="Spacing of lifebuoys on passenger decks")
    def lifebuoy_spacing(self) -> Finding:
        only_if(self.vessel.service and self.vessel.mooring == "shore")
        return at_most(20, lambda: self.given.lifebuoy_spacing_m)

    @check("8.3.2.1", zh="救生筏已登记，以便安排检修", en="Liferafts are on record, so that servicing falls due")
    def liferafts_recorded(self) -> Finding:
        only_if(self._rafts())
        return holds(lambda: self.vessel.liferafts)

    @check("8.2.3.2", zh="登乘梯", en="Embarkation ladders")
    def embarkation_ladders(self) -> Finding:
        only_if(self._rafts() or self.vessel.liferafts)
        return at_least(max(1, self.given.embarkation_points), lambda: self.given.embarkation_ladders)

    @check("8.3.3.3", zh="救生衣使用年数", en="Age of lifejackets in years")
    def lifejacket_age(self) -> Finding:
        only_if(self.required.people)
        return referred(
            at_most(6, lambda: self.given.oldest_lifejacket_years),
            "已超过建议的使用年限，请确认其状况。",
            "Past the recommended life; confirm their condition.",
        )

    def _rafts(self) -> bool:
        if self.given.has("liferaft_places") and self.given.liferaft_places:
            return True
        return self.vessel.mooring == "offshore" and self.required.people > 0
