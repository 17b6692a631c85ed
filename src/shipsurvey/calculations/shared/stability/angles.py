"""The heels that bound the curve of levers: where she floods, and how far she may lean."""

from functools import cached_property
from typing import NamedTuple

from shipsurvey.calculations.core import BY_BOOK, MissingInput, Subject, value
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.floatation import NEVER_DEG
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import ConditionInputs, Opening, StabilityInputs
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.topsides import Rim, Topsides
from shipsurvey.calculations.shared.stability.upright import Hydrostatics
from shipsurvey.text import Text

GUNWALE = Text("敞口船的舷顶", "the gunwale of an open boat")
HOLD = Text("敞口舱的围板（按位于舷边计）", "the coaming of the open hold, taken at the side")
UNPLACED = Text("最低的门、舱口或通风筒（未填位置，按位于舷边计）", "the lowest door, hatch or vent, taken at the side")


class WayIn(NamedTuple):
    heel_deg: float
    name: Text


class Angles(Subject):
    given: StabilityInputs
    item: ConditionInputs
    case: Case
    loading: Loading
    hydrostatics: Hydrostatics
    topsides: Topsides

    def heel_limit_deg(self) -> float:
        """The book's own bound on the limiting heel."""
        raise NotImplementedError

    def flooding_limit_deg(self) -> float:
        """The book's own bound on the flooding angle."""
        return NEVER_DEG

    def sill_counted_m(self, sill_m: float) -> float:
        """How much of a door's sill keeps water out."""
        return sill_m

    @value(BY_BOOK, "°", zh="进水角", en="Flooding angle")
    def flooding_angle_deg(self) -> float:
        """The least of all that is known, so that one more opening can never raise it."""
        stated = [self.item.flooding_angle_deg] if self.item.has("flooding_angle_deg") else []
        ways_in = [*self._gunwale(), *self._listed_openings()]
        if not stated and not self.openings_placed:
            ways_in += self._described_openings(is_open=bool(ways_in))
        if ways_in:
            heel_deg, name = min(ways_in, key=lambda way: way.heel_deg)
            self.note(f"最先进水：{name.zh}，{heel_deg:.2f}°。", f"First to flood: {name.en}, at {heel_deg:.2f}°.")
        return min([*stated, *(way.heel_deg for way in ways_in), self.flooding_limit_deg()])

    @value(BY_BOOK, "°", zh="甲板边缘入水角", en="Heel at which the deck edge goes under")
    def deck_edge_deg(self) -> float:
        return self.hydrostatics.figures.deck_edge_deg

    @value(BY_BOOK, "°", zh="舭部中点出水角", en="Heel at which the bilge comes out")
    def bilge_deg(self) -> float:
        return self.hydrostatics.figures.bilge_deg

    @value(BY_BOOK, "°", zh="极限静倾角", en="Limiting heel")
    def limiting_heel_deg(self) -> float:
        limit_deg = self.heel_limit_deg()
        return self.compute("θ_r = min(θ_d, θ_b, θ_max)", θ_d=self.deck_edge_deg, θ_b=self.bilge_deg, θ_max=limit_deg)

    @cached_property
    def end_deg(self) -> float:
        """The curve is broken off where the vessel floods, and is never carried past its last point."""
        flooding_deg = self.flooding_angle_deg
        heels_deg, _ = self.hydrostatics.cross_curve
        return min(flooding_deg, float(heels_deg[-1]))

    @property
    def openings_placed(self) -> bool:
        """Only a hull can say when an opening reaches the water."""
        return self.case.from_hull and self.given.has("openings")

    def counted_z_m(self, opening: Opening) -> float:
        return opening.z_m - (opening.door_sill_m - self.sill_counted_m(opening.door_sill_m))

    def counted_height_m(self, rim: Rim) -> float:
        return self.sill_counted_m(rim.height_m) if rim.is_door else rim.height_m

    def _gunwale(self) -> list[WayIn]:
        height_m = self.topsides.gunwale_m()
        if height_m == 0 and (heel_deg := if_known(lambda: self.deck_edge_deg)) is not None:
            return [WayIn(heel_deg, GUNWALE)]
        if height_m and self.case.from_hull:
            return [WayIn(self.loading.floatation.over_deck_edge_deg(height_m), HOLD)]
        return []

    def _listed_openings(self) -> list[WayIn]:
        if not self.openings_placed:
            return []
        ways_in = []
        for number, opening in enumerate(self.given.openings, 1):
            point = opening.x_m, opening.y_m, self.counted_z_m(opening)
            ways_in.append(WayIn(self.loading.floatation.immersion_deg(point), Text.same(opening.called(number))))
        return ways_in

    def _described_openings(self, *, is_open: bool) -> list[WayIn]:
        """Doors, hatches and ventilators have a height and no position, so they are put where they flood soonest."""
        rims = if_known(self.topsides.rims) if self.case.from_hull else None
        if rims is None or not (rims or is_open):
            raise MissingInput(f"{self.case.path}.flooding_angle_deg", "stability.openings")
        return [WayIn(self.loading.floatation.over_deck_edge_deg(self.counted_height_m(rim)), UNPLACED) for rim in rims]
