"""A vessel that claims to be stable by her proportions, against what she is known to weigh."""

from typing import NamedTuple

from shipsurvey.calculations.core import BY_BOOK, Finding, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import paths
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.crosschecks.common import Crosschecking, worst
from shipsurvey.calculations.shared.stability.crosschecks.loads import LIGHTEST_DRAUGHT
from shipsurvey.calculations.shared.stability.draught import SAME_DRAUGHT_M
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.liquids import liquids


class Load(NamedTuple):
    weight_t: float
    paths: list[str]


class Proportions(Crosschecking):
    """No condition need be worked for her, so nothing else holds her full-load draught against her weight."""

    def claimed_draught(self) -> tuple[float, str]:
        """With its path. Raises NotApplicable unless she makes the claim."""
        raise NotImplementedError

    def as_weighed(self) -> Load:
        """The lightship that the book's test found."""
        raise NotImplementedError

    def people(self) -> Load:
        """All those whom she may carry."""
        raise NotImplementedError

    @crosscheck(BY_BOOK, "t", zh="所填满载吃水足以浮起已知重量", en="The full-load draught floats her known weight")
    def weight_afloat(self) -> Finding:
        draught_m, path = self.claimed_draught()
        deepest_m = draught_m + SAME_DRAUGHT_M
        only_if(deepest_m < self.vessel.depth_m)
        return worst([lambda: self._possible(deepest_m, path), lambda: self._usual(deepest_m, path)])

    def _possible(self, draught_m: float, path: str) -> Finding:
        load = _total(self._lightship(), *self._deadweight())
        overhang = 1 if self.given.has("hull") else physics.OVERHANG
        return consistent(
            at_most(overhang * self._buoyancy_t(draught_m), load.weight_t),
            path,
            *load.paths,
            zh="空船、人员和消耗液体的重量超过该吃水下的排水量。",
            en="The lightship, the people and the stores weigh more than she displaces at this draught.",
        )

    def _usual(self, draught_m: float, path: str) -> Finding:
        bare = Load(self._buoyancy_t(LIGHTEST_DRAUGHT * self.vessel.depth_m), [])
        load = _total(self._lightship() or bare, *self._deadweight())
        return likely(
            at_most(self._buoyancy_t(draught_m), load.weight_t),
            path,
            *load.paths,
            zh="计入船体自重、人员和消耗液体后，吃水应当更深。",
            en="With her own weight, the people and the stores, she would be expected to lie deeper.",
        )

    def _buoyancy_t(self, draught_m: float) -> float:
        """In fresh water. A box stands in for a hull that is not given."""
        if self.given.has("hull"):
            return self.other(Body).form.volume_m3(draught_m, 0)
        return self.vessel.length_m * self.vessel.breadth_m * draught_m

    def _lightship(self) -> Load | None:
        """The heavier, where it is both stated and tested."""
        stated = if_known(lambda: Load(self.given.lightship.weight_t, paths(self.given.lightship, "weight_t")))
        return max(filter(None, (stated, if_known(self.as_weighed))), default=None)

    def _deadweight(self) -> list[Load | None]:
        return [if_known(self.people), if_known(self._stores)]

    def _stores(self) -> Load:
        only_if(self.given.tanks)
        full = liquids(self.given.tanks, [], stores_percent=100)
        return Load(sum(liquid.weight_t for liquid in full if liquid.percent), paths(self.given, "tanks"))


def _total(*loads: Load | None) -> Load:
    """There is nothing to compare unless the file states one of them."""
    known = [load for load in loads if load]
    only_if(any(load.paths for load in known))
    return Load(sum(load.weight_t for load in known), [path for load in known for path in load.paths])
