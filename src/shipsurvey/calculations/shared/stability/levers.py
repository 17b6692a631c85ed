"""A curve of righting levers, and the constructions that the criteria make on it."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.landmarks import first_zero
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats


class Peak(NamedTuple):
    heel_deg: float
    gz_m: float


@dataclass(frozen=True)
class Levers:
    """Straight between its points, which run from 0° towards the side to which the vessel lists."""

    heel_deg: Floats
    gz_m: Floats
    offset_m: float = 0
    """A heeling lever that goes as cos θ and is already taken off, such as that of a weight off the centreline."""
    smooth: bool = False
    """The points are close samples of a smooth curve, so its peak may lie between them."""

    def at(self, heel_deg: float) -> float:
        return float(np.interp(heel_deg, self.heel_deg, self.gz_m))

    def areas(self, heel_deg: Floats) -> Floats:
        """The dynamic lever, in m·rad. To windward, at negative angles, the offset adds to it."""
        heel = np.abs(heel_deg)
        before = np.searchsorted(self.heel_deg, heel, side="right") - 1
        mean = (self.gz_m[before] + np.interp(heel, self.heel_deg, self.gz_m)) / 2
        area: Floats = self._areas[before] + mean * np.radians(heel - self.heel_deg[before])
        return area + np.where(heel_deg < 0, 2 * self.offset_m * np.sin(np.radians(heel)), 0)

    def area(self, heel_deg: float) -> float:
        return float(self.areas(np.array([heel_deg]))[0])

    @cached_property
    def peak(self) -> Peak:
        """The greatest lever, whatever the flooding angle."""
        top = int(np.argmax(self.gz_m))
        if not self.smooth or top in (0, len(self.gz_m) - 1):
            return Peak(float(self.heel_deg[top]), float(self.gz_m[top]))
        # The top of the parabola through the highest point and its neighbours.
        x0, x1, x2 = self.heel_deg[top - 1 : top + 2]
        y0, y1, y2 = self.gz_m[top - 1 : top + 2]
        rising = (y1 - y0) / (x1 - x0)
        bend = ((y2 - y1) / (x2 - x1) - rising) / (x2 - x0)
        x = (x0 + x1) / 2 - rising / (2 * bend)
        return Peak(float(x), float(y0 + (x - x0) * (rising + bend * (x - x1))))

    def capsizing_deg(self, roll_deg: float, end_deg: float) -> float:
        """Where the steepest line from the windward end of the roll touches the dynamic curve, or meets its end."""
        heel = np.linspace(0, end_deg, 361)
        slope = (self.areas(heel) - self.area(-roll_deg)) / np.maximum(heel + roll_deg, 1e-9)
        return float(heel[np.argmax(slope)])

    def static_deg(self, lever_m: float, end_deg: float) -> float | None:
        """The heel under a steady lever, or None if the vessel floods or capsizes first."""
        heel = first_zero(self.heel_deg, lever_m - self.gz_m)
        return heel if heel is not None and heel <= end_deg else None

    @cached_property
    def _areas(self) -> Floats:
        strips = (self.gz_m[1:] + self.gz_m[:-1]) / 2 * np.radians(np.diff(self.heel_deg))
        return np.concatenate([[0], np.cumsum(strips)])
