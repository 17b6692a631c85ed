"""The side area that the wind sees in one condition."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from shipsurvey.calculations.core import Grid, MissingInput, listing, value
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.stability.cited import SHARED
from shipsurvey.calculations.shared.stability.inputs import PROFILE_KINDS, Profile
from shipsurvey.calculations.shared.stability.loading import NAME, rounded
from shipsurvey.calculations.shared.stability.righting import Righting
from shipsurvey.text import Text

SOLID = {"solid": 1.0, "round": 0.6, "passenger_deck": 1.0}
OPEN = {"netted_rail": 0.6, "rail": 0.2, "lattice": 0.5, "overlapping_lattices": 0.5 * 1.5, "rigging": 0.6}
UNROOFED_M = 1.9


class Patch(NamedTuple):
    name: Text
    outline_m2: float
    factor: float
    z_m: float
    solid: bool = False

    @property
    def area_m2(self) -> float:
        return self.outline_m2 * self.factor


def totals(patches: Sequence[Patch]) -> tuple[float, float]:
    """Their area, and its moment about the baseline."""
    return sum(patch.area_m2 for patch in patches), sum(patch.area_m2 * patch.z_m for patch in patches)


class Windage(Righting):
    def allowance(self) -> float:
        """For rails, rigging and small fittings, as a share of the solid area. Their moment's share is twice this."""
        return 0.025

    def band_edges_m(self) -> Sequence[float]:
        """Heights above the water at which areas are divided."""
        return ()

    def further_patches(self) -> Iterator[Patch]:
        return iter(())

    @listing(SHARED, zh="受风面积计算", en="Windage")
    def windage(self) -> Grid:
        headings = [
            NAME,
            Text("外廓面积 (m²)", "Outline (m²)"),
            Text("系数", "Factor"),
            Text("受风面积 (m²)", "Area (m²)"),
            Text("中心高度 (m)", "Centre (m)"),
        ]
        return Grid(headings, [[p.name, *rounded(p.outline_m2, p.factor, p.area_m2, p.z_m)] for p in self.patches])

    @value(SHARED, "m²", zh="受风面积", en="Windage area")
    def windage_area_m2(self) -> float:
        return self.total("A", (settled(patch.area_m2) for patch in self.patches))

    @value(SHARED, "m", zh="受风面积中心高度", en="Height of the centre of windage")
    def windage_centre_m(self) -> float:
        return self.compute("Z = M_A/A", M_A=settled(totals(self.patches)[1]), A=self.windage_area_m2)

    @cached_property
    def patches(self) -> list[Patch]:
        if self.windage_stated:
            if self.item.windage_centre_m <= self.item_draught_m:
                raise self.refusal(
                    "windage_centre_m 自基线量起，应高于水线",
                    "windage_centre_m is measured from the baseline, and must be above the water",
                )
            stated = Patch(
                Text("所填总面积", "Total, as stated"), self.item.windage_area_m2, 1, self.item.windage_centre_m
            )
            return [stated, *self._emerged()]
        patches = [*self.listed_patches, *self._fittings(), *self.further_patches()]
        if not totals(patches)[0]:
            raise self.refusal("profile 中没有水线以上的面积", "nothing in profile is above the water")
        return patches

    @property
    def windage_stated(self) -> bool:
        return self.item.has("windage_area_m2") or not self.given.has("profile")

    @cached_property
    def item_draught_m(self) -> float:
        """The draught to which a stated total belongs. It differs from `draught_m` in a trial at a lighter one."""
        return self.draught_m

    @cached_property
    def listed_patches(self) -> list[Patch]:
        edges = [self.draught_m + edge for edge in (0, *self.band_edges_m(), 1000)]
        patches = [self._hull(low, high) for low, high in pairwise(edges)] if self.from_hull else []
        for number, row in enumerate((*self.given.profile, *self.item.profile), 1):
            patches += [_part(row, number, low, high) for low, high in pairwise(edges)]
        return [patch for patch in patches if patch.outline_m2 > 1e-9]

    @cached_property
    def lightest(self) -> "Windage":
        """Of the conditions whose draught is known, the one that sets the allowance for all."""

        def draught_m(condition: Windage) -> float:
            try:
                return condition.draught_m
            except MissingInput:
                return 1000

        return min(self.rows(type(self)), key=draught_m)

    def _fittings(self) -> list[Patch]:
        area, moment = totals([patch for patch in self.lightest.listed_patches if patch.solid])
        if self.given.windage_itemised or not area:
            return []
        return [Patch(Text("非满实面积", "Allowance for fittings"), area, self.allowance(), 2 * moment / area)]

    def _emerged(self) -> list[Patch]:
        return [self._hull(self.draught_m, self.item_draught_m)] if self.draught_m < self.item_draught_m else []

    def _hull(self, low_m: float, high_m: float) -> Patch:
        (area, moment), (over, over_moment) = self.body.side.above(low_m), self.body.side.above(high_m)
        return Patch(Text("船体", "Hull"), area - over, 1, (moment - over_moment) / max(area - over, 1e-12), solid=True)


def _part(row: Profile, number: int, low_m: float, high_m: float) -> Patch:
    """What lies of a rectangle between two heights."""
    height_m = UNROOFED_M if row.kind == "passenger_deck" and not row.has("height_m") else row.height_m
    bottom_m, top_m = max(row.bottom_m, low_m), min(row.bottom_m + height_m, high_m)
    name = Text.same(row.name) if row.name else Text("{} {}", "{} {}").format(PROFILE_KINDS[row.kind], number)
    factor = (SOLID | OPEN)[row.kind]
    return Patch(name, row.length_m * (top_m - bottom_m), factor, (bottom_m + top_m) / 2, solid=row.kind in SOLID)
