"""The tanks against the hull and their own sizes, and their fillings against the kind of condition."""

import re

from shipsurvey.calculations.core import (
    BY_BOOK,
    Finding,
    above,
    at_least,
    at_most,
    between,
    consistent,
    crosscheck,
    equal,
    holds,
    likely,
)
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.condition import Condition
from shipsurvey.calculations.shared.stability.crosschecks.common import BEYOND_THE_HULL, Crosschecking, worst, worst_row
from shipsurvey.calculations.shared.stability.inputs import Tank
from shipsurvey.calculations.shared.stability.liquids import EMPTY_PERCENT, Liquid
from shipsurvey.text import Text

DENSITIES_T_M3 = (0.4, 2)
"""From liquefied natural gas to strong acid."""
LEAST_OF_ITS_BOX = 0.15
"""A peak tank, pointed both ways, has a sixth of its box's volume, and a triangle a quarter of its second moment."""
ROUNDING = 1.05
SAME_FILLING_PERCENT = 5
"""So that 95 % or 98 % counts as full."""
HIGHEST_TANK_M = 15
"""Above the deck: on the roof of four tiers."""
LEAST_CORRECTION_M = 0.001
"""A free surface that raises G by less is as good as none, and may have been entered in the wrong unit."""
BALLAST = re.compile("压载|ballast", re.IGNORECASE)
STORES = re.compile(
    "淡水|清水|饮用水|燃油|柴油|汽油|滑油|污|fresh|potable|drinking|fuel|diesel|lube|sewage", re.IGNORECASE
)


class TankFit(Crosschecking):
    not_stores = BALLAST
    """By their names, the liquids that change in use but that the book's shares do not govern."""

    def known_liquids(self) -> list[str]:
        """The inputs of other sections which show that she has a slack tank."""
        raise NotImplementedError

    @crosscheck(BY_BOOK, zh="液舱在船体之内", en="The tanks fit the hull")
    def tanks_on_board(self) -> Finding:
        return worst_row(self.given.tanks, self._short_enough, self._narrow_enough, self._height, self.along_the_hull)

    @crosscheck(BY_BOOK, zh="液舱的数据与其尺寸相符", en="Each tank's figures suit its size")
    def tank_figures(self) -> Finding:
        return worst_row(self.given.tanks, _density, _capacity, _inertia)

    @crosscheck(BY_BOOK, zh="液舱装载与装载情况相符", en="The fillings suit the kind of condition")
    def tank_fillings(self) -> Finding:
        only_if(self.given.tanks)
        return worst(
            [
                lambda: worst_row(self.conditions(), self._stores, _cargo, _centres),
                lambda: worst_row(self.given.tanks, self._ever_filled),
            ]
        )

    @crosscheck(BY_BOOK, "t·m", zh="已计入自由液面", en="Free surface is allowed for")
    def free_surface(self) -> Finding:
        only_if(self.known_liquids() and not (self.given.has("tanks") and self.given.tanks))
        return worst_row(self.conditions(), self._some_surface)

    def _short_enough(self, tank: Tank) -> Finding:
        return physics.fits_length(self.vessel, tank.length_m, tank.path("length_m"))

    def _narrow_enough(self, tank: Tank) -> Finding:
        return consistent(
            at_most((0.5 + BEYOND_THE_HULL) * self.vessel.breadth_m, max(abs(tank.y_m), tank.breadth_m / 2)),
            *paths(tank, "breadth_m", "y_m"),
            self.vessel.path("breadth_m"),
            zh="液舱伸出了舷外。",
            en="The tank reaches beyond her side.",
        )

    def _height(self, tank: Tank) -> Finding:
        if tank.bottom_m < 0:
            found = at_least(0, tank.bottom_m)
        else:
            found = at_most(self.vessel.depth_m + HIGHEST_TANK_M, tank.bottom_m + tank.height_m)
        at_odds = paths(tank, "bottom_m", "height_m")
        return likely(found, *at_odds, zh="液舱低于基线，或高得异常。", en="The tank is below the keel, or very high.")

    def _stores(self, one: Condition) -> Finding:
        share = one.case.stores_percent.get(one.case.kind, 0)
        only_if(share)

        def at_the_share(liquid: Liquid) -> Finding:
            tank = liquid.tank
            is_stores = tank.use == "consumable" or (tank.use == "fixed" and STORES.search(_words(tank)))
            only_if(is_stores and not self.not_stores.search(_words(tank)))
            return likely(
                equal(share, liquid.percent, within=SAME_FILLING_PERCENT),
                *paths(one.item, "kind", "fillings"),
                tank.path("use"),
                zh=f"{tank.name}装载 {liquid.percent:g}%，而该装载情况的消耗品按规定取 {share:g}%。",
                en=f"{tank.name} is {liquid.percent:g}% full, where the rule takes stores at {share:g}%.",
            )

        return worst_row(one.tanks.contents, at_the_share)

    def _ever_filled(self, tank: Tank) -> Finding:
        """With no filling it is empty, and so has neither weight nor free surface."""
        only_if(tank.use == "fixed" and not BALLAST.search(_words(tank)))
        only_if(any(one.case.is_full for one in self.conditions()))
        filled = {filling.tank for one in self.conditions() for filling in one.item.fillings}
        return likely(
            holds(lambda: tank.name in filled),
            tank.path("use"),
            zh=f"{tank.name}的装载量不变，却没有一种装载情况填写其装载率，因而始终按空舱计。",
            en=f"{tank.name} has a constant level that no condition gives, so it is always taken as empty.",
        )

    def _some_surface(self, one: Condition) -> Finding:
        only_if(not one.case.is_light)
        stated = one.item.path("free_surface_tm") if one.item.has("free_surface_tm") else self.given.path("tanks")
        moment_tm = one.tanks.free_surface_tm
        return likely(
            at_least(LEAST_CORRECTION_M * one.loading.displacement_t, moment_tm) if moment_tm else above(0, moment_tm),
            stated,
            *self.known_liquids(),
            zh="船上设有液舱，却未计或几乎未计自由液面；其单位为 t·m。",
            en="She has tanks, yet little or no free surface is counted. Its unit is t·m.",
        )


def _words(tank: Tank) -> str:
    return f"{tank.name} {tank.liquid}"


def _density(tank: Tank) -> Finding:
    what = Text("液体密度（t/m³）", "A liquid's density in t/m³")
    return physics.usually(DENSITIES_T_M3, tank.density_t_m3, tank.path("density_t_m3"), what=what)


def _capacity(tank: Tank) -> Finding:
    only_if(tank.capacity_m3)
    share = (tank.capacity_m3 or 0) / (tank.length_m * tank.breadth_m * tank.height_m)
    at_odds = paths(tank, "capacity_m3", "length_m", "breadth_m", "height_m")
    if (possible := at_most(ROUNDING, share)).outcome == "fail":
        return consistent(possible, *at_odds, zh="舱容大于其外廓。", en="It holds more than its outline does.")
    what = Text("舱容与其外廓体积之比", "A tank's share of its outline")
    return physics.usually((LEAST_OF_ITS_BOX, ROUNDING), share, *at_odds, what=what)


def _inertia(tank: Tank) -> Finding:
    only_if(tank.inertia_m4)
    return likely(
        at_least(LEAST_OF_ITS_BOX * tank.length_m * tank.breadth_m**3 / 12, tank.inertia_m4 or 0),
        *paths(tank, "inertia_m4", "length_m", "breadth_m"),
        zh="对这样长宽的液面，该惯性矩过小。",
        en="This second moment is very small for a surface so long and broad.",
    )


def _cargo(one: Condition) -> Finding:
    """A cargo tank with no filling is empty, and so has neither weight nor free surface."""
    percents = [liquid.percent for liquid in one.tanks.contents if liquid.tank.use == "cargo"]
    only_if(percents and one.case.is_full and (one.case.weighed or not one.item.has("free_surface_tm")))
    return likely(
        above(EMPTY_PERCENT, max(percents)),
        *paths(one.item, "kind", "fillings"),
        zh="满载情况下所有液货舱都是空的。",
        en="Every cargo tank is empty in a full condition.",
    )


def _centres(one: Condition) -> Finding:
    def inside(liquid: Liquid) -> Finding:
        only_if(liquid.stated_z_m is not None and liquid.percent)
        tank = liquid.tank
        return consistent(
            between(tank.bottom_m, tank.bottom_m + tank.height_m, liquid.z_m),
            one.item.path("fillings"),
            *paths(tank, "bottom_m", "height_m"),
            zh="液体的重心不在其舱内。",
            en="The liquid's centre is not inside its tank.",
        )

    return worst_row(one.tanks.contents, inside)
