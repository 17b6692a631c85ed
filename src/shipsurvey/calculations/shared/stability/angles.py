"""The heels that bound the curve of levers: where she floods, and how far she may lean."""

from functools import cached_property

from shipsurvey.calculations.core import BY_BOOK, MissingInput, Subject, value
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.floatation import NEVER_DEG
from shipsurvey.calculations.shared.stability.inputs import ConditionInputs, StabilityInputs
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.upright import Hydrostatics
from shipsurvey.text import Text


class Angles(Subject):
    given: StabilityInputs
    item: ConditionInputs
    case: Case
    loading: Loading
    hydrostatics: Hydrostatics

    def heel_limit_deg(self) -> float:
        """The book's own bound on the limiting heel."""
        raise NotImplementedError

    def flooding_limit_deg(self) -> float:
        """The book's own bound on the flooding angle."""
        return NEVER_DEG

    def floods_at_deck_edge(self) -> bool:
        """As an open boat does, if she lists no coaming or other opening."""
        return False

    def sill_counted_m(self, sill_m: float) -> float:
        """How much of a door's sill keeps water out."""
        return sill_m

    @value(BY_BOOK, "°", zh="进水角", en="Flooding angle")
    def flooding_angle_deg(self) -> float:
        angles = []
        if self.item.has("flooding_angle_deg"):
            angles.append(self.item.flooding_angle_deg)
        if first := self._first_opening():
            heel_deg, name = first
            self.note(f"最先进水：{name.zh}，{heel_deg:.2f}°。", f"First to flood: {name.en}, at {heel_deg:.2f}°.")
            angles.append(heel_deg)
        if not angles and not self._openings_placed:
            raise MissingInput(f"{self.case.path}.flooding_angle_deg", "stability.openings")
        if not angles and self.floods_at_deck_edge():
            angles.append(self.deck_edge_deg)
        return min([*angles, self.flooding_limit_deg()])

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
    def _openings_placed(self) -> bool:
        """Only a hull can say when an opening reaches the water."""
        return self.case.from_hull and self.given.has("openings")

    def _first_opening(self) -> tuple[float, Text] | None:
        if not self._openings_placed:
            return None
        angles = []
        for number, opening in enumerate(self.given.openings, 1):
            uncounted_m = opening.door_sill_m - self.sill_counted_m(opening.door_sill_m)
            z_m = opening.z_m - uncounted_m
            heel_deg = self.loading.floatation.immersion_deg((opening.x_m, opening.y_m, z_m))
            angles.append((heel_deg, Text.same(opening.called(number))))
        return min(angles, key=lambda found: found[0], default=None)
