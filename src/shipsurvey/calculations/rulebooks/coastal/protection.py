"""Rails, bulwarks and safe passage for the crew (2.3.2, 2.3.3, 2.4.2)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Finding,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    given,
    holds,
    optional,
)
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.drainage import Drainage
from shipsurvey.calculations.rulebooks.coastal.geometry import AsTypeA
from shipsurvey.calculations.rulebooks.coastal.parts import extent
from shipsurvey.calculations.rulebooks.coastal.vessel import TANKERS, Vessel
from shipsurvey.calculations.shared.common import Named, listed, measure, only_if, referred
from shipsurvey.text import Text

GUARDS = {"rail": Text("栏杆", "Rails"), "bulwark": Text("舷墙", "Bulwark")}
ROUTES = {
    "midship": Text("通往船中住舱", "To quarters amidships"),
    "bow": Text("通往船首", "To the bow"),
    "stern": Text("通往船尾", "To the stern"),
}
ARRANGEMENTS = {
    "a": Text("(a) 甲板下通道", "(a) Passage under deck"),
    "b": Text("(b) 步桥", "(b) Gangway"),
    "c": Text("(c) 甲板走道", "(c) Walkway on deck"),
    "d": Text("(d) 安全绳或扶手", "(d) Lifeline or handrail"),
    "e": Text("(e) 阻燃宽步桥", "(e) Wide fire-resistant gangway"),
    "f": Text("(f) 同 (e) 规格的甲板走道", "(f) Walkway built as (e)"),
}
PLACES = {
    "i": Text("(i) 中心线附近", "(i) Near the centreline"),
    "ii": Text("(ii) 每舷", "(ii) Each side"),
    "iii": Text("(iii) 一舷，两舷均可装", "(iii) One side, with fittings on both"),
    "iv": Text("(iv) 仅一舷", "(iv) One side only"),
    "v": Text("(v) 舱口每侧", "(v) Each side of the hatches"),
}

# Table 2.3.3.1. Each pair is for the lower and the higher freeboard.
_TYPE_B = "a b c(i) c(ii) c(iv) d(i) d(ii) d(iii) e f(i) f(ii) f(iv)"
_BOTH_SIDES = "a b c(i) c(ii) e f(i) f(ii)"
TO_MIDSHIPS = {
    "A": ("a b e", "a b e"),
    "B-100": ("a b e", "a b e"),
    "B-60": ("a b c(i) e f(i)", _BOTH_SIDES),
    "B": (_TYPE_B, _TYPE_B),
}
TO_THE_ENDS = {
    "A": ("a b c(i) e f(i)", "a b c(i) d(i) e f(i)"),
    "B-100": (_BOTH_SIDES, "a b c(i) c(ii) d(i) d(ii) e f(i) f(ii)"),
    "B-60": (_BOTH_SIDES, _TYPE_B),
    "B": (_TYPE_B, _TYPE_B),
}
TANKER_TO_THE_BOW = ("a e f(i) f(v)", "a e f(i) f(ii)")
WIDTH_M = {"a": 0.8, "b": 0.6, "c": 0.6, "e": 1, "f": 1}
UNSHELTERED_M = 70
STANCHIONS_M = {"c": 3, "d": 10, "e": 1.5, "f": 1.5}


class Railed(Named):
    height_mm: float = measure(
        "栏杆或舷墙高度（甲板下通道为净高）", "Height of rail or bulwark (headroom under deck)", 10_000
    )
    courses: int = given("横档数", "Courses", ge=0, le=30)
    lowest_gap_mm: float = measure("最低一档以下的开口", "Opening under the lowest course", 5000)
    other_gap_mm: float = measure("其他各档的最大间隙", "Widest of the other openings", 5000)
    stanchion_spacing_m: float = extent("撑柱间距", "Stanchion spacing", 100)


class GuardInputs(Railed):
    kind: Literal["rail", "bulwark"] = given("型式", "Kind", choices=GUARDS)
    upper_deck: bool = optional(
        "不在干舷甲板或上层建筑甲板上", "On neither the freeboard nor a superstructure deck", False
    )
    lower_height_agreed: bool = optional("因妨碍工作而同意降低", "A lower height is agreed for the ship's work", False)


class PassageInputs(Railed):
    route: Literal["midship", "bow", "stern"] = given("通道", "Route", choices=ROUTES)
    arrangement: Literal["a", "b", "c", "d", "e", "f"] = given("布置", "Arrangement", choices=ARRANGEMENTS)
    place: Literal["i", "ii", "iii", "iv", "v"] = given(
        "(c)、(d)、(f) 的横向位置", "Position of (c), (d) or (f)", choices=PLACES
    )
    width_m: float = extent("宽度", "Width", 20)
    wire_mm: float = extent("安全绳或扶手直径", "Diameter of the lifeline or handrail", 200)
    exposed_length_m: float = measure(
        "穿过露天甲板的长度", "Length over the exposed deck", 500, instead=("freeboard.superstructures",)
    )
    exit_spacing_m: float = extent("通往甲板的开口间距", "Spacing of the openings to the deck", 500)
    shelter_spacing_m: float = extent("遮蔽设施间距", "Spacing of the shelters", 500)


class ProtectionInputs(Section):
    guards: list[GuardInputs] = listed("栏杆和舷墙", "Rails and bulwarks")
    passages: list[PassageInputs] = listed("船员安全通道", "Safe passages for the crew")


class Protection(Subject):
    name = "protection"
    title = Text("船员保护", "Protection of the crew")
    vessel: Vessel
    given: ProtectionInputs
    drainage: Drainage

    def applies(self) -> bool:
        return not self.vessel.unmanned

    @check("2.3.2.2", zh="露天甲板设有栏杆或舷墙", en="Exposed decks have rails or bulwarks", covers=["3.1.7.3"])
    def guarded(self) -> Finding:
        return holds(lambda: bool(self.given.guards))

    @check("2.3.1.1(1)", zh="舷墙形成的阱已列出", en="The wells that the bulwarks form are listed")
    def wells(self) -> Finding:
        only_if(any(guard.kind == "bulwark" for guard in self.given.guards))
        return referred(
            holds(lambda: bool(self.drainage.given.wells)),
            "有舷墙而未列出阱：须确认舷墙不形成阱。",
            "There are bulwarks, but drainage.wells is empty: confirm that they form no well.",
        )

    @check("2.3.3.1", zh="设有船员安全通道", en="The crew has a safe passage", covers=["2.3.2.4"])
    def passage(self) -> Finding:
        return referred(
            holds(lambda: bool(self.given.passages)),
            "未列出通道：须确认船员无需穿过露天甲板。",
            "No passage is listed: confirm that the crew need cross no exposed deck.",
        )


class _Courses(Subject):
    name = "protection"
    vessel: Vessel
    given: ProtectionInputs
    item: Railed

    def applies(self) -> bool:
        return not self.vessel.unmanned

    @property
    def courses_needed(self) -> int:
        return 3

    @check("2.3.2.3", zh="横档数", en="Courses")
    def courses(self) -> Finding:
        only_if(self.courses_needed)
        return at_least(self.courses_needed, lambda: self.item.courses)

    @check("2.3.2.3", "mm", zh="最低一档以下的开口", en="Opening under the lowest course")
    def lowest_gap(self) -> Finding:
        only_if(self.courses_needed == 3)
        return at_most(230, lambda: self.item.lowest_gap_mm)

    @check("2.3.2.3", "mm", zh="其他各档的间隙", en="Other openings")
    def other_gap(self) -> Finding:
        only_if(self.courses_needed == 3)
        return at_most(380, lambda: self.item.other_gap_mm)

    def _usual_stanchions(self) -> Finding:
        return referred(
            at_most(1.5, lambda: self.item.stanchion_spacing_m),
            "条文为“约 1.5 m”，由验船师判断。",
            'The clause says "about 1.5 m"; the surveyor decides.',
        )


class Guard(_Courses):
    title = Text("栏杆或舷墙", "Rail or bulwark")
    each = "guards"
    item: GuardInputs

    @property
    def courses_needed(self) -> int:
        if self.item.kind == "bulwark":
            return 0
        return 2 if self.item.upper_deck else 3

    @check("2.3.2.2", "mm", zh="高度", en="Height")
    def height(self) -> Finding:
        found = at_least(1000, lambda: self.item.height_mm)
        if not self.item.lower_height_agreed:
            return found
        return referred(
            found, "经同意降低，须确认另有适当的防护。", "Lowered by agreement: confirm the other protection."
        )

    @check("2.3.2.3(1)", "m", zh="撑柱间距", en="Stanchion spacing")
    def stanchions(self) -> Finding:
        only_if(self.item.kind == "rail")
        return self._usual_stanchions()


class Passage(_Courses):
    title = Text("安全通道", "Safe passage")
    each = "passages"
    item: PassageInputs
    assignment: Assignment
    as_type_a: AsTypeA
    decks: Decks
    dimensions: Dimensions

    @property
    def courses_needed(self) -> int:
        return 0 if self.item.arrangement in "ad" else 3

    @check("2.3.3.1", zh="可接受的布置", en="Acceptable arrangement", covers=["2.3.3.3", "2.4.2.1"])
    def arrangement(self) -> Finding:
        cell, letter = self._cell(), self.item.arrangement
        fitted = f"{letter}({self.item.place})" if letter in "cdf" else letter
        return holds(lambda: fitted in cell.split(), cell, fitted)

    def _cell(self) -> str:
        freeboard, route = self.assignment.summer_from_depth_mm, self.item.route
        if route != "stern" and self.vessel.ship_type in ("oil_tanker", "chemical_tanker", "gas_carrier"):
            limit = self.compute(
                "ceil(A_f) + 1000 × H_s",
                A_f=self.as_type_a.with_bow_mm,
                H_s=self.as_type_a.superstructures.standard_height_m,
            )
            cell = TANKER_TO_THE_BOW[freeboard > limit]
            # 2.4.2.1 wants a gangway, or a passage under deck, as far as the quarters amidships.
            return "a e" if route == "midship" and self.vessel.freeboard_type in ("A", "B-100") else cell
        table = TO_MIDSHIPS if route == "midship" else TO_THE_ENDS
        return table[self.vessel.freeboard_type][freeboard > 3000]

    @check("2.3.3.2", "m", zh="宽度", en="Width", covers=["2.3.3.5"])
    def width(self) -> Finding:
        only_if(self.item.arrangement != "d")
        required = WIDTH_M[self.item.arrangement]
        if self.item.arrangement in "ef" and self.vessel.ship_type in TANKERS and self.dimensions.length_m < 100:
            self.cite("2.3.3.5")
            required = 0.6
        return at_least(required, lambda: self.item.width_m)

    @check("2.3.3.4(7)", "m", zh="宽度上限", en="Greatest width")
    def greatest_width(self) -> Finding:
        only_if(self.courses_needed)
        return referred(
            at_most(1.5, lambda: self.item.width_m),
            "条文为“一般”要求，由验船师判断。",
            "The clause asks this as a rule; the surveyor decides.",
        )

    @check("2.3.3.2", "mm", zh="栏杆高度或通道净高", en="Rail height or headroom")
    def height(self) -> Finding:
        only_if(self.item.arrangement not in "cd")
        return at_least(2000 if self.item.arrangement == "a" else 1000, lambda: self.item.height_mm)

    @check("2.3.3.2", "m", zh="撑柱间距", en="Stanchion spacing")
    def stanchions(self) -> Finding:
        if self.item.arrangement == "b":
            return self._usual_stanchions()
        only_if(self.item.arrangement in STANCHIONS_M)
        return at_most(STANCHIONS_M[self.item.arrangement], lambda: self.item.stanchion_spacing_m)

    @check("2.3.3.2", "mm", zh="安全绳直径", en="Lifeline diameter")
    def wire(self) -> Finding:
        only_if(self.item.arrangement == "d")
        return at_least(10, lambda: self.item.wire_mm)

    @check("2.3.3.2", "m", zh="通往甲板的开口间距", en="Spacing of the openings to the deck")
    def exits(self) -> Finding:
        only_if(self.item.arrangement in "ef")
        return at_most(40, lambda: self.item.exit_spacing_m)

    @check("2.3.3.2", "m", zh="遮蔽设施间距", en="Spacing of the shelters")
    def shelters(self) -> Finding:
        only_if(self.item.arrangement in "ef")
        exposed = self.item.exposed_length_m if self.item.has("exposed_length_m") else self.decks.exposed_length_m
        only_if(exposed > UNSHELTERED_M)
        return at_most(45, lambda: self.item.shelter_spacing_m)
