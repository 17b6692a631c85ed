"""Freeing ports (2.3.1, 2.4.4)."""

from typing import Literal

from shipsurvey.calculations.core import (
    Curve,
    Finding,
    Section,
    Subject,
    at_least,
    check,
    deciding,
    given,
    holds,
    optional,
    subclause,
    value,
)
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.decks import Decks
from shipsurvey.calculations.rulebooks.coastal.dimensions import Dimensions
from shipsurvey.calculations.rulebooks.coastal.geometry import Freeboard
from shipsurvey.calculations.rulebooks.coastal.parts import extent, if_any
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.shared.common import Named, listed, measure, only_if, referred
from shipsurvey.text import Text

SHARE_OF_BULWARK = Curve("2.3.1.2", (0.4, 0.75), (0.2, 0.1), flat_below=True, flat_above=True)
DECKS = {
    "freeboard": Text("干舷甲板或升高甲板", "Freeboard deck or raised quarterdeck"),
    "superstructure": Text("上层建筑甲板", "Superstructure deck"),
}


class WellInputs(Named):
    deck: Literal["freeboard", "superstructure"] = given("所在甲板", "Deck", choices=DECKS)
    length_m: float = extent("阱内舷墙长度", "Length of bulwark in the well", 500)
    bulwark_height_m: float = extent("舷墙平均高度", "Mean height of the bulwark", 10)
    area_m2: float = measure("每舷排水舷口面积", "Freeing port area on each side", 2000)
    obstruction_breadth_m: float | None = deciding(
        "连续舱口围板（或不符合 3.2.2.4(5) 的凸形甲板）的宽度",
        "Breadth of a continuous coaming, or of a trunk that lacks the rails of 3.2.2.4(5)",
        gt=0,
        le=100,
    )
    flow_area_m2: float = optional("横过甲板的自由流通面积", "Free flow area across the deck", 0, ge=0, le=5000)
    open_length_m: float | None = deciding(
        "与阱相通的开敞上层建筑的长度", "Length of an open superstructure off the well", gt=0, le=500
    )
    opening_breadth_m: float = extent("其端壁开口宽度", "Breadth of the openings in its end", 100)
    open_area_m2: float = measure("其每舷排水舷口面积", "Its freeing port area on each side", 2000)
    deck_height_m: float = optional(
        "此时阱甲板高出干舷甲板", "Then, the well's deck above the freeboard deck", 0, ge=0, le=100
    )


class DrainageInputs(Section):
    wells: list[WellInputs] = listed("舷墙形成的阱", "Wells formed by bulwarks")
    weather_deck_length_m: float = extent(
        "露天甲板长度（A 型、B-100）",
        "Length of the weather deck (types A and B-100)",
        500,
        instead=("freeboard.superstructures",),
    )
    open_rail_length_m: float = measure("其中设栏杆的长度", "Length of it that has open rails", 500)
    trunk_joins_superstructures: bool = given("上层建筑之间以凸形甲板相连", "Trunks join the superstructures")


class Drainage(Subject):
    name = "drainage"
    title = Text("排水设备", "Freeing arrangements")
    vessel: Vessel
    given: DrainageInputs
    decks: Decks

    @property
    def weather_deck_m(self) -> float:
        return (
            self.given.weather_deck_length_m if self.given.has("weather_deck_length_m") else self.decks.exposed_length_m
        )

    def _trunks_join_the_superstructures(self) -> bool:
        """It need not be said of a ship that has nothing to join, or that says it has no trunk."""
        if self.given.has("trunk_joins_superstructures"):
            return self.given.trunk_joins_superstructures
        listed = self.decks.given
        if len(listed.superstructures) < 2 or (listed.states("trunks") and not listed.trunks):
            return False
        return self.given.trunk_joins_superstructures

    @check("2.4.4.1", "m", zh="露天甲板的栏杆长度", en="Open rails on the weather deck", covers=["2.4.4.2"])
    def open_rails(self) -> Finding:
        only_if(self.vessel.freeboard_type in ("A", "B-100") and self.given.wells)
        if self._trunks_join_the_superstructures():
            self.cite("2.4.4.2")
            return at_least(self.weather_deck_m, lambda: self.given.open_rail_length_m)
        if all(self._freed_by_a_third(well) for well in self.given.wells):
            self.note(
                "排水舷口达到舷墙面积的 33%，可代替栏杆。", "Freeing ports of 33% of the bulwark stand for the rails."
            )
            return holds(lambda: True)
        return at_least(self.compute("s/2", s=self.weather_deck_m), lambda: self.given.open_rail_length_m)

    def _freed_by_a_third(self, well: WellInputs) -> bool:
        return well.area_m2 >= self.compute("0.33 × s × h", s=well.length_m, h=well.bulwark_height_m)

    @check("2.3.1.2", zh="已计及凸形甲板对排水的阻挡", en="The wells allow for the trunk")
    def trunk(self) -> Finding:
        only_if(any(not trunk.efficient for trunk in self.decks.given.trunks))
        only_if(wells := [well for well in self.given.wells if well.deck == "freeboard"])
        return referred(
            holds(lambda: any(well.obstruction_breadth_m for well in wells)),
            "各阱均未填凸形甲板的宽度：须确认凸形甲板符合 3.2.2.4(5)。",
            "No well gives obstruction_breadth_m: confirm that the trunk meets 3.2.2.4(5).",
        )


class Well(Subject):
    name = "drainage"
    title = Text("阱", "Well")
    each = "wells"
    vessel: Vessel
    given: DrainageInputs
    item: WellInputs
    dimensions: Dimensions
    freeboard: Freeboard

    @subclause("2.3.1.1(2)")
    def _counted(self, length: float) -> float:
        return self.compute("l = min(s, 0.7 × L)", s=length, L=self.dimensions.length_m)

    @subclause("2.3.1.1(2)")
    def _basic(self, length: float) -> float:
        return self.compute("A = 0.7 + 0.035 × l" if length <= 20 else "A = 0.07 × l", l=length)

    @subclause("2.3.1.1(2)")
    def _for_bulwark_height(self, counted_length: float, height: float) -> float:
        if height > 1.2:
            return self.compute("A_c = 0.004 × l × (h − 1.2)/0.1", l=self.item.length_m, h=height)
        if height < 0.9:
            return self.compute("A_c = 0.004 × l × (h − 0.9)/0.1", l=counted_length, h=height)
        return 0.0

    @value("2.3.1.1(3)", zh="舷弧不足的系数", en="Factor for want of sheer", readings=[readings.FREEING_PORTS])
    def sheer_factor(self) -> float:
        only_if(self.item.deck)
        sheer = self.freeboard.sheer
        return self.compute(
            "k = 1.5 − 0.5 × min(max((a_f + a_a)/A, 0), 1)",
            a_f=sheer.deck_sheer_fore_m2,
            a_a=sheer.deck_sheer_aft_m2,
            A=sheer.standard_sheer_area_m2,
        )

    @subclause("2.3.1.4")
    def _deck_factor(self) -> float:
        if not self.item.open_length_m:
            return 0.5 if self.item.deck == "superstructure" else 1
        self.cite("2.3.1.4")
        if not self.item.deck_height_m:
            return 1
        return self.compute(
            "n = min(0.5 × h_s/h_w, 1)",
            h_s=self.freeboard.superstructures.standard_height_m,
            h_w=self.item.deck_height_m,
        )

    @value("2.3.1.1(2)", "m²", zh="按阱长所需的面积", en="Area for the well's length", covers=["2.3.1.1(6)"])
    def basic_area_m2(self) -> float:
        length, height = self._counted(self.item.length_m), self.item.bulwark_height_m
        area, correction = self._basic(length), self._for_bulwark_height(length, height)
        return self.compute(
            "F₁ = (A + A_c) × k × n", A=area, A_c=correction, k=self.sheer_factor, n=self._deck_factor()
        )

    @check(
        "2.3.1.1(2)", "m²", zh="每舷排水舷口面积", en="Freeing port area on each side", covers=["2.3.1.2", "2.3.1.3"]
    )
    def area(self) -> Finding:
        return at_least(self._required(), lambda: self.item.area_m2)

    def _required(self) -> float:
        basic, well = self.basic_area_m2, self.item
        if not well.obstruction_breadth_m:
            return basic
        self.cite("2.3.1.3" if well.flow_area_m2 else "2.3.1.2")
        self.rests_on(readings.OBSTRUCTED)
        return self._with_free_flow(basic, self._if_blocked(well.obstruction_breadth_m))

    @subclause("2.3.1.2")
    def _if_blocked(self, obstruction_m: float) -> float:
        share = self.read(SHARE_OF_BULWARK, obstruction_m / self.vessel.breadth_m)
        return self.compute("F₂ = r × l × h", r=share, l=self.item.length_m, h=self.item.bulwark_height_m)

    @subclause("2.3.1.3")
    def _with_free_flow(self, basic: float, blocked: float) -> float:
        """The clause's three cases in one: the flow area counts only between F₁ and F₂."""
        return self.compute("F = max(F₁ + F₂ − max(f_p, F₁), F₁)", F1=basic, F2=blocked, f_p=self.item.flow_area_m2)

    @check("2.3.1.4", "m²", zh="开敞上层建筑每舷的排水舷口面积", en="Freeing port area of the open superstructure")
    def open_superstructure(self) -> Finding:
        well = self.item
        total = self.total("l_t", [well.length_m, if_any(well.open_length_m)])
        required = self.compute(
            "A_s = A × k × b₀/l_t × [1 − (l_w/l_t)²] × n",
            A=self._basic(self._counted(total)),
            k=self.sheer_factor,
            b0=well.opening_breadth_m,
            l_t=total,
            l_w=well.length_m,
            n=self._deck_factor(),
        )
        return at_least(required, lambda: well.open_area_m2)
