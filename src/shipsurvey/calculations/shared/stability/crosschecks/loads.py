"""Each condition's weight, draught and centre of gravity against the hull, the lightship and the other conditions."""

from typing import NamedTuple

from shipsurvey.calculations.core import BY_BOOK, Finding, at_least, at_most, consistent, crosscheck, equal, likely
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst, worst_row
from shipsurvey.calculations.shared.stability.draught import SAME_DRAUGHT_M
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import People, Weight

SAME_DRAUGHT_SHARE = 0.05
"""A booklet's hull and the model of it differ a little, so their draughts for one weight do too."""
SAME_TRIM_M, SAME_TCG_M = 0.1, 0.01
"""Two calculations of one load agree within these."""
LIGHTEST_DRAUGHT = 0.08
"""Of D. A bare steel barge draws about 0.15 D."""
LOWEST_KG = 0.3
"""Of D. A bare hull has its centre at about 0.5 D, and ore in the hold brings it to about 0.4 D."""
LOWEST_BARE_KG = 0.4
"""Of D, for the hull alone with its machinery."""
LIGHTEST_HOUSES = 0.15
"""What a square metre of their side view weighs, over one of the hull's. Steel houses come to about twice this."""
SLACK = 0.05
"""For totals that were worked from an estimated lightship, which the rules let differ by up to 5 %."""


class Light(NamedTuple):
    weight_t: float
    kg_m: float
    paths: list[str]


class Loads(Crosschecking):
    def as_tested(self) -> Light:
        """The lightship that the book's test found."""
        raise NotImplementedError

    @crosscheck(BY_BOOK, zh="排水量与吃水和浮态相符", en="Weight against draught, trim and list")
    def displacements(self) -> Finding:
        tests = self._draught_given_twice, self._fills_the_dimensions, self._heavy_enough, _trim_worked, _tcg_worked
        return worst_row(self.conditions(), *tests)

    @crosscheck(BY_BOOK, "m", zh="空载不深于其他装载情况", en="The empty condition is the lightest")
    def order_of_draughts(self) -> Finding:
        empty = [one for one in self.conditions() if one.case.is_light and not one.case.ballasted]
        laden = [one for one in self.conditions() if not one.case.is_light and one.case.kind != "other"]
        return worst_row(((light, one) for light in empty for one in laden), _deeper_than_empty)

    @crosscheck(BY_BOOK, zh="重心高度可信", en="The centres of gravity are credible")
    def centres_of_gravity(self) -> Finding:
        return worst(
            [
                lambda: worst_row(self.conditions(), self._kg_high_enough),
                lambda: self._high_enough(self.given.lightship.z_m, self.given.lightship.path("z_m")),
                lambda: self._high_enough(self.as_tested().kg_m, *self.as_tested().paths),
                lambda: self._allows_for_houses(self.given.lightship.z_m, self.given.lightship.path("z_m")),
                lambda: self._allows_for_houses(self.as_tested().kg_m, *self.as_tested().paths),
                lambda: worst_row(self.conditions(), self._empty_kg_high_enough),
            ]
        )

    @crosscheck(BY_BOOK, zh="各装载情况均包含空船", en="Every condition includes the lightship")
    def totals(self) -> Finding:
        as_totals = [one for one in self.conditions() if not one.case.weighed]
        return worst_row(as_totals, self._outweighs_lightship, self._above_lightship, self._load_above_keel)

    @crosscheck(BY_BOOK, "m", zh="重量和人员均在船上", en="The weights and the people are on board")
    def weights_on_board(self) -> Finding:
        weighed = [one.item for one in self.conditions() if one.case.weighed]
        only_if(weighed)
        weights = [self.given.lightship, *(row for item in weighed if item.has("weights") for row in item.weights)]
        people = [row for item in weighed if item.has("people") for row in item.people]
        rows: list[Weight | People] = [*weights, *people]
        return worst_row(rows, self.along_the_hull, self.across_the_hull, _above_the_keel)

    def _draught_given_twice(self, one: Condition) -> Finding:
        only_if(one.case.from_hull and (one.case.weighed or one.item.has("displacement_t")))
        stated_m, found_m = one.item.draught_m, one.loading.draught_m
        return consistent(
            equal(round(found_m, 3), stated_m, within=max(SAME_DRAUGHT_M, SAME_DRAUGHT_SHARE * found_m)),
            one.item.path("draught_m"),
            *one.case.load_paths,
            zh="船体在该重量下不是浮于所填吃水。",
            en="With this weight the hull does not float at the stated draught.",
        )

    def _fills_the_dimensions(self, one: Condition) -> Finding:
        only_if(not one.case.from_hull)
        weight = one.case.load_paths if one.case.weighed else [one.item.path("displacement_t")]
        at_odds = *weight, one.item.path("draught_m")
        return physics.displacement(self.vessel, one.loading.displacement_t, one.loading.draught_m, *at_odds)

    def _heavy_enough(self, one: Condition) -> Finding:
        return likely(
            at_least(LIGHTEST_DRAUGHT * self.vessel.depth_m, one.loading.draught_m),
            *one.case.load_paths,
            self.vessel.path("depth_m"),
            zh="空船的吃水通常也比这深。",
            en="Even a bare hull usually draws more than this.",
        )

    def _kg_high_enough(self, one: Condition) -> Finding:
        return self._high_enough(one.loading.kg_m, one.item.path("weights" if one.case.weighed else "kg_m"))

    def _high_enough(self, kg_m: float, *inputs: str) -> Finding:
        return likely(
            at_least(LOWEST_KG * self.vessel.depth_m, kg_m),
            *inputs,
            self.vessel.path("depth_m"),
            zh="对这样的型深，重心很少如此之低。",
            en="A hull of this depth seldom has its centre of gravity so low.",
        )

    def _empty_kg_high_enough(self, one: Condition) -> Finding:
        only_if(one.case.is_light and not one.case.weighed and not one.case.ballasted)
        return self._allows_for_houses(one.loading.kg_m, one.item.path("kg_m"))

    def _allows_for_houses(self, kg_m: float, *inputs: str) -> Finding:
        """The centre of her side view, with the houses at their lightest and the hull's weight at its lowest."""
        only_if(not self.given.permanent_ballast)
        depth_m = self.vessel.depth_m
        parts = [(self.vessel.length_m * depth_m, LOWEST_BARE_KG * depth_m)]
        for row in self.given.profile:
            if row.kind == "solid" and row.bottom_m + row.height_m / 2 > depth_m:
                parts.append((LIGHTEST_HOUSES * row.length_m * row.height_m, row.bottom_m + row.height_m / 2))
        lowest_m = sum(weight * z_m for weight, z_m in parts) / sum(weight for weight, _ in parts)
        return likely(
            at_least(lowest_m, kg_m),
            *inputs,
            self.given.path("profile"),
            zh="有这样的船体和上层建筑，若无固定压载，空船重心很少如此之低。",
            en="With this hull and these houses, and no permanent ballast, her empty KG is seldom so low.",
        )

    def _lightship(self) -> Light:
        if tested := if_known(self.as_tested):
            return tested
        stated = self.given.lightship
        return Light(stated.weight_t, stated.z_m, paths(stated, "weight_t", "z_m"))

    def _outweighs_lightship(self, one: Condition) -> Finding:
        light = self._lightship()
        return consistent(
            at_least((1 - SLACK) * light.weight_t, one.loading.displacement_t),
            *one.case.load_paths,
            light.paths[0],
            zh="该装载情况比空船还轻。",
            en="This condition weighs less than the lightship.",
        )

    def _above_lightship(self, one: Condition) -> Finding:
        light = self._lightship()
        return consistent(
            at_least((1 - 2 * SLACK) * light.weight_t * light.kg_m, moment_tm(one)),
            one.item.path("kg_m"),
            *light.paths,
            zh="即使全部载重都在基线上，重心也不会这样低。",
            en="Even with all her load on the baseline, her centre of gravity would not be so low.",
        )

    def _load_above_keel(self, one: Condition) -> Finding:
        """Where no lightship is given, the empty condition stands in for it."""
        empty = [other for other in self.conditions() if other.case.is_light and not other.case.ballasted]
        only_if(empty and one.case.is_full)
        return likely(
            at_least((1 - SLACK) * moment_tm(empty[0]), moment_tm(one)),
            one.item.path("kg_m"),
            empty[0].item.path("kg_m"),
            zh="满载对基线的重量矩小于空载，载重的重心须在基线以下。",
            en="Her moment about the baseline is less full than empty, which puts the load below the keel.",
        )


def moment_tm(one: Condition) -> float:
    """Of her whole weight, about the baseline."""
    return one.loading.displacement_t * one.loading.kg_m


def _deeper_than_empty(pair: tuple[Condition, Condition]) -> Finding:
    light, laden = pair
    return likely(
        at_most(laden.loading.draught_m + SAME_DRAUGHT_M, light.loading.draught_m),
        *light.case.load_paths,
        *laden.case.load_paths,
        zh="空载比有载时吃水更深，只有加了大量压载才会如此。",
        en="She lies deeper empty than laden, which only much ballast could explain.",
    )


def _trim_worked(one: Condition) -> Finding:
    """Her weight and its centre decide the trim, where they are given."""
    only_if(one.item.trim_m and one.case.from_hull)
    return likely(
        equal(round(one.hydrostatics.trim_m, 3), one.item.trim_m, within=SAME_TRIM_M),
        one.item.path("trim_m"),
        *one.case.load_paths,
        zh="稳性按重量和重心纵向位置所得的纵倾核算，而非所填纵倾。",
        en="She is worked at the trim that her weight and its LCG give, and that is not the stated one.",
    )


def _tcg_worked(one: Condition) -> Finding:
    only_if(one.item.tcg_m and one.case.weighed)
    return likely(
        equal(round(one.loading.gravity_m[1], 3), one.item.tcg_m, within=SAME_TCG_M),
        *paths(one.item, "tcg_m", "weights"),
        zh="稳性按逐项重量所得的重心核算，而非所填横向位置。",
        en="She is worked with the centre that her weights give, and that is not the stated one.",
    )


def _above_the_keel(row: Weight | People) -> Finding:
    field = "z_m" if isinstance(row, Weight) else "deck_m"
    above = at_least(0, getattr(row, field))
    return likely(above, row.path(field), zh="该高度在基线以下。", en="This height is below the baseline.")
