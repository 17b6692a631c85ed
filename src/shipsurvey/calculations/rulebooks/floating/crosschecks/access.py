"""Bulkheads, ways out and lifesaving appliances against the facility that they serve."""

from shipsurvey.calculations.core import Finding, at_least, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.arrangement import ArrangementInputs
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts, doubt
from shipsurvey.calculations.rulebooks.floating.lifesaving import LifesavingInputs
from shipsurvey.calculations.rulebooks.floating.passengers import people_on_board
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

LEAST_COMPARTMENT_M = 1.5
"""Three frame spaces."""
LEAST_PASSENGER_SIDE = 0.5
"""The share of L along which a passenger deck runs, at the least."""
MOST_LIFEJACKETS_EACH = 3
SPARE_LIFEJACKETS = 20
"""Besides those: a small pontoon often keeps a locker of them."""
SAME_WIDTH_MM = 10
"""A passage's width is given to the centimetre, and a route's to the millimetre."""


class Access(Facts):
    name = "arrangement"
    title = Text("核对：舱壁与登离布置", "Crosschecks: bulkheads and access")
    given: ArrangementInputs

    @crosscheck("2.2.2.2", zh="舱壁数与设施长相称", en="The bulkheads suit the length")
    def bulkheads_fit(self) -> Finding:
        return likely(
            at_most(int(self.vessel.length_m / LEAST_COMPARTMENT_M), self.given.bulkheads),
            *("arrangement.bulkheads", "vessel.length_m"),
            zh="舱壁过密；肋骨和非水密舱壁不应计入。",
            en="They would stand very close. Frames, and bulkheads that are not tight, do not count.",
        )

    @crosscheck("2.2.1.2(2)", zh="每条登岸通道有一个出入口", en="Each gangway has an exit")
    def gangways_have_exits(self) -> Finding:
        only_if(self.said("arrangement.gangways") and self.said("arrangement.exit_widths_m"))
        return likely(
            at_least(len(self.given.gangways), len(self.given.exit_widths_m)),
            *("arrangement.exit_widths_m", "arrangement.gangways"),
            zh="登岸通道多于主甲板出入口。",
            en="There are more gangways than exits on the main deck.",
        )


class Lifesaving(Facts):
    name = "lifesaving"
    title = Text("核对：救生设备", "Crosschecks: lifesaving appliances")
    given: LifesavingInputs

    @crosscheck("8.2.2.1", "m", zh="救生圈的间距与数量相符", en="The lifebuoys are enough for their spacing")
    def lifebuoys_reach(self) -> Finding:
        only_if(self.vessel.service and self.vessel.mooring == "shore" and self.given.lifebuoy_spacing_m)
        reach_m = (self.given.lifebuoys + 1) * self.given.lifebuoy_spacing_m
        return likely(
            at_least(LEAST_PASSENGER_SIDE * self.vessel.length_m, reach_m),
            *("lifesaving.lifebuoy_spacing_m", "lifesaving.lifebuoys", "vessel.length_m"),
            zh="按此间距，这些救生圈排不满设施长的一半。",
            en="At that spacing, they would not line half of the facility's length.",
        )

    @crosscheck("8.2.1.1", zh="救生衣数与人数相称", en="The lifejackets suit the people")
    def lifejackets_suit(self) -> Finding:
        only_if(not self.vessel.special)
        return likely(
            at_most(
                MOST_LIFEJACKETS_EACH * people_on_board(self, self.vessel) + SPARE_LIFEJACKETS, self.given.lifejackets
            ),
            *("lifesaving.lifejackets", "vessel.staff", "vessel.visitors"),
            zh="救生衣远多于人数。请核对件数，以及是否有未计入的人员。",
            en="There are far more lifejackets than people. Check the count, and whether others come aboard.",
        )

    @crosscheck("8.3.2.1", zh="气胀式救生衣已计入件数", en="Inflatable lifejackets are counted")
    def inflatables_counted(self) -> Finding:
        only_if(not self.vessel.special and self.vessel.inflatable_lifejackets)
        counted = at_least(1, self.given.lifejackets)
        return consistent(counted, "lifesaving.lifejackets", "vessel.inflatable_lifejackets")

    @crosscheck("8.2.3.1", zh="救生筏的两处资料相符", en="The two statements about liferafts agree")
    def liferafts_agree(self) -> Finding:
        return worst(
            self.implied(
                "lifesaving.liferaft_places",
                self.said("vessel.liferafts"),
                zh="救生筏的容量不会为 0。",
                en="A liferaft has places.",
            )
        )


class Routes(Facts):
    name = "escape"
    title = Text("核对：脱险通道", "Crosschecks: escape routes")

    def applies(self) -> bool:
        return not self.vessel.special

    @crosscheck("5.5.1.2", zh="梯道无遗漏", en="No stairway is left out")
    def stairways_entered(self) -> Finding:
        return worst(
            doubt(
                self.denied("escape.routes.stairway") and not self.said("escape.routes.stairway"),
                "escape.routes",
                self.above("vessel.decks", 1) if self.vessel.service else [],
                zh="上层甲板的脱险通道含有梯道。",
                en="The way out from an upper deck includes a stairway.",
            ),
            *(
                doubt(True, path, signs, zh="该通道填有梯道倾角。", en="The route has the slope of a stairway.")
                for path, signs in self.beside("escape.routes.stairway", [False], "slope_deg")
            ),
        )

    @crosscheck("10.4.3.14", "mm", zh="同名通道的宽度相符", en="A route is no wider than the passage of its name")
    def widths_agree(self) -> Finding:
        passages = {each.section.known()["name"]: each for each in self.entered("passengers.passages.width_m")}
        routes = {each.section.known()["name"]: each for each in self.entered("escape.routes.width_mm")}
        return worst(
            *(
                consistent(
                    at_most(1000 * passages[name].value + SAME_WIDTH_MM, route.value),
                    *(route.path, passages[name].path),
                    zh="脱险通道的净宽按其最窄处计。",
                    en="A route's width is that of its narrowest part.",
                )
                for name, route in routes.items()
                if name and name in passages
            )
        )
