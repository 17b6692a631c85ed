"""What the crosschecks of stability have in common."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

from shipsurvey.calculations.core import Finding, NotApplicable, between, depends_on, likely
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.draught import AcrossConditions
from shipsurvey.calculations.shared.stability.grids import if_known
from shipsurvey.calculations.shared.stability.inputs import InlandVessel, Placed, StabilityInputs

Row = TypeVar("Row")

BEYOND_THE_HULL = 0.1
"""Of its length or breadth: how far a platform, a walkway or what is on them may stand out."""
_GRAVITY = {"fail": 0, "surveyor": 1, "pass": 2}


def worst(findings: Iterable[Callable[[], Finding]]) -> Finding:
    """The first contradiction, or else the first doubt. One that lacks its input is passed over."""
    known = [found for found in map(if_known, findings) if found and not found.missing]
    if not known:
        raise NotApplicable
    return min(known, key=lambda found: _GRAVITY[found.outcome])


def worst_row(rows: Iterable[Row], *tests: Callable[[Row], Finding]) -> Finding:
    """One finding for a whole list. It names the row that is at fault."""
    return worst(partial(test, row) for row in rows for test in tests)


class Crosschecking(AcrossConditions):
    vessel: InlandVessel
    given: StabilityInputs

    @property
    def body(self) -> Body:
        """The hull, if any condition is worked from it."""
        only_if(self.conditions())
        depends_on(self.given.hull)
        return self.conditions()[0].loading.body

    def along_the_hull(self, row: Placed) -> Finding:
        return self._on_the_hull(0, row.x_m, row.path("x_m"))

    def across_the_hull(self, row: Placed) -> Finding:
        return self._on_the_hull(1, row.y_m, row.path("y_m"))

    def _on_the_hull(self, axis: int, position_m: float, path: str) -> Finding:
        hull = self.body.hull
        spare_m = BEYOND_THE_HULL * float(hull.size[axis])
        on_board = between(float(hull.low[axis]) - spare_m, float(hull.high[axis]) + spare_m, position_m)
        return likely(on_board, path, zh="该位置在船体之外。", en="This position is outside the hull.")
