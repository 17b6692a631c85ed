"""The side area that the wind sees in one condition."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from shipsurvey.calculations.core import BY_BOOK, Grid, MissingInput, Subject, listing, value
from shipsurvey.calculations.core.findings import Scalar
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.grids import NAME, rounded
from shipsurvey.calculations.shared.stability.inputs import PROFILE_KINDS, ConditionInputs, Profile, StabilityInputs
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.topsides import Topsides
from shipsurvey.text import Text

# The share of an outline that catches the wind.
SOLID = {"solid": 1.0, "round": 0.6, "passenger_deck": 1.0}
OPEN = {"netted_rail": 0.6, "rail": 0.2, "lattice": 0.5, "overlapping_lattices": 0.5 * 1.5, "rigging": 0.6}
UNROOFED_M = 1.9
_BEYOND_ANY_VESSEL_M = 1000


class Patch(NamedTuple):
    name: Text
    outline_m2: float
    factor: float
    z_m: float
    solid: bool = False

    @property
    def area_m2(self) -> float:
        return self.outline_m2 * self.factor

    def row(self) -> list[Scalar]:
        return [self.name, *rounded(self.outline_m2, self.factor, self.area_m2, self.z_m)]


class Windage(Subject):
    given: StabilityInputs
    item: ConditionInputs
    case: Case
    loading: Loading
    topsides: Topsides

    def allowance(self) -> float:
        """For rails, rigging and small fittings, as a share of the solid area. Their moment's share is twice this."""
        return 0.025

    def band_edges_m(self) -> Sequence[float]:
        """Heights above the water at which the book divides areas."""
        return ()

    def further_patches(self) -> list[Patch]:
        """Areas that the book itself adds."""
        return []

    @listing(BY_BOOK, zh="受风面积计算", en="Windage")
    def windage(self) -> Grid:
        headings = [
            NAME,
            Text("外廓面积 (m²)", "Outline (m²)"),
            Text("系数", "Factor"),
            Text("受风面积 (m²)", "Area (m²)"),
            Text("中心高度 (m)", "Centre (m)"),
        ]
        return Grid(headings, [patch.row() for patch in self.patches])

    @value(BY_BOOK, "m²", zh="受风面积", en="Windage area")
    def windage_area_m2(self) -> float:
        if not self.stated and not self.given.has("profile"):
            self.note(
                "未填侧投影，按各层甲板室均与船体等长计。",
                "No side view is given, so a house as long as the hull is taken to stand on every deck.",
            )
        return self.total("A", (settled(patch.area_m2) for patch in self.patches))

    @value(BY_BOOK, "m", zh="受风面积中心高度", en="Height of the centre of windage")
    def windage_centre_m(self) -> float:
        return self.compute("Z = M_A/A", M_A=settled(_moment_m3(self.patches)), A=self.windage_area_m2)

    @property
    def stated(self) -> bool:
        """The condition gives a total, in place of a side view."""
        return self.item.has("windage_area_m2") or not (self.given.has("profile") or self._whole_house())

    @cached_property
    def stated_draught_m(self) -> float:
        """The draught to which a stated total belongs. A trial at a lighter draught keeps the condition's."""
        return self.loading.draught_m

    @cached_property
    def patches(self) -> list[Patch]:
        if self.stated:
            return [self._stated_total(), *self._emerged()]
        patches = [*self.side_view, *self._fittings(), *self.further_patches()]
        if not _area_m2(patches):
            raise self.case.refusal("侧投影中没有水线以上的面积", "nothing in profile is above the water")
        return patches

    def _stated_total(self) -> Patch:
        if self.item.windage_centre_m <= self.stated_draught_m:
            raise self.case.refusal(
                "受风面积中心高度自基线量起，应高于水线",
                "windage_centre_m is measured from the baseline, and must be above the water",
            )
        return Patch(Text("所填总面积", "Total, as stated"), self.item.windage_area_m2, 1, self.item.windage_centre_m)

    def _emerged(self) -> list[Patch]:
        if self.loading.draught_m >= self.stated_draught_m:
            return []
        return [self.hull_side(self.loading.draught_m, self.stated_draught_m)]

    @cached_property
    def side_view(self) -> list[Patch]:
        """The hull and the listed rectangles, as far as they are above the water."""
        edges_m = [self.loading.draught_m + edge for edge in (0, *self.band_edges_m(), _BEYOND_ANY_VESSEL_M)]
        bands = list(pairwise(edges_m))
        patches = []
        if self.case.from_hull:
            patches += [self.hull_side(low_m, high_m) for low_m, high_m in bands]
        standing = self.given.profile if self.given.has("profile") else self._whole_house() or self.given.profile
        for number, row in enumerate((*standing, *self.item.profile), 1):
            patches += [_rectangle(row, number, low_m, high_m) for low_m, high_m in bands]
        return [patch for patch in patches if patch.outline_m2 > 1e-9]

    def _whole_house(self) -> list[Profile]:
        """The least favourable side view that her decks allow, if they bound it."""
        height_m = self.topsides.greatest_height_m() if self.case.from_hull else None
        if height_m is None:
            return []
        body = self.loading.body
        length_m, deck_m = float(body.hull.size[0]), body.form.depth_m
        return [Profile.model_construct(length_m=length_m, bottom_m=deck_m, height_m=height_m)]

    def _fittings(self) -> list[Patch]:
        """The lightest condition sets the allowance for all."""
        lightest = min(self.case.in_every_condition(Windage), key=_draught_if_known_m)
        solid = [patch for patch in lightest.side_view if patch.solid]
        area_m2 = _area_m2(solid)
        if self.given.windage_itemised or not area_m2:
            return []
        name = Text("非满实面积", "Allowance for fittings")
        return [Patch(name, area_m2, self.allowance(), 2 * _moment_m3(solid) / area_m2)]

    def hull_side(self, low_m: float, high_m: float) -> Patch:
        """What lies of the hull's side between two heights."""
        side = self.loading.body.form.side
        above_low_m2, above_low_m3 = side.above(low_m)
        above_high_m2, above_high_m3 = side.above(high_m)
        area_m2 = above_low_m2 - above_high_m2
        centre_m = (above_low_m3 - above_high_m3) / max(area_m2, 1e-12)
        return Patch(Text("船体", "Hull"), area_m2, 1, centre_m, solid=True)


def top_of_m(row: Profile) -> float:
    unroofed = row.kind == "passenger_deck" and not row.has("height_m")
    return row.bottom_m + (UNROOFED_M if unroofed else row.height_m)


def _rectangle(row: Profile, number: int, low_m: float, high_m: float) -> Patch:
    """What lies of a rectangle between two heights."""
    bottom_m, top_m = max(row.bottom_m, low_m), min(top_of_m(row), high_m)
    name = Text.same(row.name) if row.name else Text("{} {}", "{} {}").format(PROFILE_KINDS[row.kind], number)
    factor = (SOLID | OPEN)[row.kind]
    return Patch(name, row.length_m * (top_m - bottom_m), factor, (bottom_m + top_m) / 2, solid=row.kind in SOLID)


def _draught_if_known_m(windage: Windage) -> float:
    try:
        return windage.loading.draught_m
    except MissingInput:
        return _BEYOND_ANY_VESSEL_M


def _area_m2(patches: Sequence[Patch]) -> float:
    return sum(patch.area_m2 for patch in patches)


def _moment_m3(patches: Sequence[Patch]) -> float:
    """About the baseline."""
    return sum(patch.area_m2 * patch.z_m for patch in patches)
