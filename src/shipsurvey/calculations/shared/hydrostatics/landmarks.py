"""What the rules measure on a hull: its waterline, deck edge, bilge and side area."""

from dataclasses import dataclass

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.equilibrium import Afloat
from shipsurvey.calculations.shared.hydrostatics.hull import Hull
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats, area_vectors
from shipsurvey.errors import InputError

_FORWARD = np.array([1.0, 0, 0])


@dataclass(frozen=True)
class Waterline:
    length_m: float
    breadth_m: float
    gap_m: float
    """The least distance between twin hulls, and 0 for a single hull."""


def waterline(hull: Hull, afloat: Afloat) -> Waterline:
    """At the first of the heels, which should be upright."""
    segments = hull.section(afloat.up[0], afloat.flotation_m[0] - 1e-7 * afloat.up[0])
    if not len(segments):
        raise InputError("水线不与船体相交", "the waterline does not meet the hull")
    x, y = segments[:, :, 0], segments[:, :, 1]
    single = (y.min(axis=1) * y.max(axis=1) <= 1e-9).any()
    return Waterline(float(np.ptp(x)), float(np.ptp(y)), 0.0 if single else 2 * float(np.abs(y).min()))


def midship_section(hull: Hull, x_m: float) -> Floats:
    segments = hull.section(_FORWARD, x_m * _FORWARD)
    if not len(segments):
        raise InputError(f"船中（x = {x_m:g} m）处没有船体", f"there is no hull amidships, at x = {x_m:g} m")
    return segments


def bilge(hull: Hull, x_m: float) -> Floats:
    """The middle of each bilge amidships: where a line at 45° touches the section. For a box, its corners."""
    points = midship_section(hull, x_m).reshape(-1, 3)
    return points[[np.argmax(side * points[:, 1] - points[:, 2]) for side in (1, -1)]]


def deck_edge(hull: Hull, x_m: float, depth_m: float) -> Floats:
    """Points of which the first to go under is on the deck edge.

    They are the corners of faces that look upwards from the top half of the hull, and the side amidships at the moulded
    depth, which a superstructure may hide.
    """
    triangles = hull.triangles
    areas = area_vectors(triangles)
    upward = (areas[:, 2] > 0.7 * np.linalg.norm(areas, axis=1)) & (triangles[:, :, 2].min(axis=1) > depth_m / 2)
    start, end = midship_section(hull, x_m).transpose(1, 0, 2)
    crosses = (start[:, 2] < depth_m) != (end[:, 2] < depth_m)
    start, end = start[crosses], end[crosses]
    side = start + (end - start) * ((depth_m - start[:, 2]) / (end[:, 2] - start[:, 2]))[:, None]
    return np.concatenate([hull.vertices[np.unique(hull.faces[upward])], side])


def first_zero(heel_deg: Floats, clearance_m: Floats) -> float | None:
    """The heel at which a clearance is first lost, or None if it never is."""
    lost = np.flatnonzero(clearance_m <= 1e-9)
    if not len(lost):
        return None
    if lost[0] == 0:
        return float(heel_deg[0])
    pair = [lost[0], lost[0] - 1]
    return float(np.interp(0, clearance_m[pair], heel_deg[pair]))


class Side:
    """The hull as the wind sees it from port. The inner faces of twin hulls are in the lee of the outer ones."""

    def __init__(self, hull: Hull) -> None:
        triangles = hull.triangles
        areas = area_vectors(triangles)[:, 1]
        seen = (areas > 0) & (triangles[:, :, 1].sum(axis=1) >= 0)
        self._areas, self._heights = areas[seen], np.sort(triangles[seen, :, 2], axis=1).T

    def above(self, height_m: float) -> tuple[float, float]:
        """The projected area above a height, and its moment about the baseline."""
        low, middle, high = self._heights
        cut = np.clip(height_m, low, high)
        upper = cut >= middle
        # The plane cuts a small triangle off the top corner, or off the bottom one.
        corner = np.where(upper, high, low)
        far = np.maximum(np.abs(corner - middle) * (high - low), 1e-300)
        tip = self._areas * (corner - cut) ** 2 / far
        tip_moment = tip * (corner + 2 * cut) / 3
        whole = np.where(upper & (height_m > low), 0, self._areas)
        sign = np.where(height_m <= low, 0, np.where(upper, 1, -1))
        return float((whole + sign * tip).sum()), float((whole * (low + middle + high) / 3 + sign * tip_moment).sum())
