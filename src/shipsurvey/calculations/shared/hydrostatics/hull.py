"""A hull, and what lies under any number of waterplanes at once.

The volume under a plane is a sum of cones from the origin: one to each wetted triangle, and one to the waterplane.
Triangles are kept in clusters with their sums worked out beforehand, so a cluster that is wholly wet or dry costs one
test, and only the triangles that the waterline crosses are cut.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.mesh import Floats, Ints, cells, cone_volumes, solid

_CLUSTER = 16
_BATCH = 2_000_000  # planes × triangles in one pass, which bounds the memory
# By which of its corners are wet (bits 0 to 2): a triangle's odd corner out, and +1 if that one is wet, else −1.
_ODD_CORNER = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_TIP_SIGN = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])
_MOSTLY_WET = (_TIP_SIGN < 0) | (np.arange(8) == 7)


def axes_at(heel_rad: Floats, trim_rad: Floats) -> Floats:
    """For each attitude, the earth's forward, port and up directions in the hull's axes."""
    sin_heel, cos_heel, sin_trim, cos_trim = np.sin(heel_rad), np.cos(heel_rad), np.sin(trim_rad), np.cos(trim_rad)
    rows = [
        [cos_trim, sin_heel * sin_trim, cos_heel * sin_trim],
        [np.zeros_like(cos_heel), cos_heel, -sin_heel],
        [-sin_trim, sin_heel * cos_trim, cos_heel * cos_trim],
    ]
    return np.array(rows).transpose(2, 0, 1)


@dataclass(frozen=True)
class Immersion:
    """What lies under each plane, in the earth's axes from the hull's `centre`. The last index is the plane's."""

    volume: Floats
    moment: Floats
    """Of the volume: forward, port, up."""
    area: Floats
    flotation: Floats
    """The waterplane's centroid: forward, port."""
    inertia: Floats
    """The waterplane's second moments about its centroid: longitudinal, transverse, product."""


@dataclass(frozen=True)
class _Cuts:
    """The waterline, as one segment for each triangle that it crosses, sorted by plane."""

    plane: Ints
    corner: Floats
    start: Floats
    end: Floats
    sign: Floats
    tip_volume: Floats


class Hull:
    def __init__(self, triangles: Floats) -> None:
        """`triangles` is an array of n × 3 corners × 3 coordinates, anticlockwise from outside."""
        self.vertices, self.faces = solid(np.asarray(triangles, dtype=float))
        self.low: Floats = self.vertices.min(axis=0)
        self.high: Floats = self.vertices.max(axis=0)
        self.centre = (self.low + self.high) / 2
        self.size = self.high - self.low

        corners = (self.vertices - self.centre)[self.faces]
        corners = corners[_neighbours_together(corners.sum(axis=1))]
        padding = np.broadcast_to(corners[-1, 0], (-len(corners) % _CLUSTER, 3, 3))
        corners = np.concatenate([corners, padding])
        cones = cone_volumes(corners)
        self.volume_m3 = float(cones.sum())
        # Indexed by coordinate, cluster, corner, triangle.
        self._corners = np.ascontiguousarray(corners.reshape(-1, _CLUSTER, 3, 3).transpose(3, 0, 2, 1))
        self._cones = np.column_stack([cones, cones[:, None] * corners.sum(axis=1) / 4]).reshape(-1, _CLUSTER, 4)
        self._cluster_cones = self._cones.sum(axis=1)
        low, high = self._corners.min(axis=(2, 3)), self._corners.max(axis=(2, 3))
        self._middles, self._reaches = (low + high) / 2, (high - low) / 2 + 1e-9

    @property
    def triangles(self) -> Floats:
        return self.vertices[self.faces]

    @cached_property
    def symmetric(self) -> bool:
        both = cells(np.concatenate([self.vertices, self.vertices * [1, -1, 1]]))
        ours, mirrored = np.sort(both.reshape(2, -1), axis=1)
        return np.array_equal(ours, mirrored)

    def immerse(self, axes: Floats, levels: Floats) -> Immersion:
        """`levels` are the heights of the water above `centre`, along each attitude's up direction."""
        step = max(1, _BATCH // len(self.faces))
        batches = [self._sums(axes[at : at + step], levels[at : at + step]) for at in range(0, len(levels), step)]
        sums = np.concatenate(batches, axis=1)
        area, first, (forward2, port2, product) = sums[4], sums[5:7], sums[7:]
        flotation = first / np.where(area > 0, area, np.inf)
        moment = np.einsum("pij,jp->ip", axes, sums[1:4]) + np.array([*first, area * levels]) * levels / 4
        inertia = [
            forward2 - first[0] * flotation[0],
            port2 - first[1] * flotation[1],
            product - first[0] * flotation[1],
        ]
        return Immersion(sums[0] + area * levels / 3, moment, area, flotation, np.array(inertia))

    def section(self, normal: Floats, point: Floats) -> Floats:
        """Where a plane cuts the hull, as n segments × 2 ends × 3 coordinates."""
        _, cuts = self._cut(normal[None], np.array([(point - self.centre) @ normal]))
        segments: Floats = np.array([cuts.start, cuts.end]).transpose(2, 0, 1) + self.centre
        return segments

    def _sums(self, axes: Floats, levels: Floats) -> Floats:
        """For each plane: the cones' volume and its moments, then the waterplane's area and its moments."""
        whole, cuts = self._cut(axes[:, 2], levels)
        counts = np.bincount(cuts.plane, minlength=len(levels))
        forward, port = (np.repeat(axes[:, row].T, counts, axis=1) for row in (0, 1))
        # The ends of each cut, in its plane's own axes: u forward and v to port.
        u0, u1 = np.einsum("in,in->n", forward, cuts.start), np.einsum("in,in->n", forward, cuts.end)
        v0, v1 = np.einsum("in,in->n", port, cuts.start), np.einsum("in,in->n", port, cuts.end)
        area = cuts.sign * (u1 * v0 - u0 * v1) / 2
        u, v = u0 + u1, v0 + v1
        terms = np.empty((10, len(area)))
        terms[0] = cuts.tip_volume
        terms[1:4] = cuts.tip_volume / 4 * (cuts.corner + cuts.start + cuts.end)
        terms[4], terms[5], terms[6] = area, area * u / 3, area * v / 3
        terms[7], terms[8] = area * (u * u - u0 * u1) / 6, area * (v * v - v0 * v1) / 6
        terms[9] = area * (u * v + u0 * v0 + u1 * v1) / 12
        sums = np.zeros((10, len(levels)))
        sums[:, counts > 0] = np.add.reduceat(terms, (np.cumsum(counts) - counts)[counts > 0], axis=1)
        sums[:4] += whole.T
        return sums

    def _cut(self, up: Floats, levels: Floats) -> tuple[Floats, _Cuts]:
        """The cones of triangles with two or three wet corners, and the tips to add to them or take from them."""
        clearance = np.einsum("pi,ik->pk", up, self._middles) - levels[:, None]
        reach = np.einsum("pi,ik->pk", np.abs(up), self._reaches)
        whole = (clearance < -reach).astype(float) @ self._cluster_cones
        plane, cluster = np.nonzero(np.abs(clearance) <= reach)

        # Term by term, so that a vertex has the same height to the last bit in every triangle that shares it.
        heights = -levels[plane, None, None]
        for coordinates, component in zip(self._corners, up.T, strict=True):
            term = coordinates.take(cluster, axis=0)
            term *= component[plane, None, None]
            heights = np.add(term, heights, out=term)
        wet = (heights < 0).view(np.uint8)
        pattern = wet[:, 0] + 2 * wet[:, 1] + 4 * wet[:, 2]
        partial = _MOSTLY_WET.take(pattern)[:, None].astype(float) @ self._cones.take(cluster, axis=0)
        whole += np.column_stack([np.bincount(plane, sums, len(levels)) for sums in partial[:, 0].T])

        crossed = np.flatnonzero((pattern != 0) & (pattern != 7))
        pair, triangle = np.divmod(crossed, _CLUSTER)
        pattern, cluster = pattern.take(crossed), cluster[pair]
        odd_first = _CLUSTER * np.array([_ODD_CORNER, (_ODD_CORNER + 1) % 3, (_ODD_CORNER + 2) % 3])
        places = odd_first.take(pattern, axis=1) + triangle
        height = heights.take(places + pair * (3 * _CLUSTER))
        points = self._corners.reshape(3, -1).take(places + cluster * (3 * _CLUSTER), axis=1)
        along = height[0] / (height[0] - height[1:])
        ends = points[:, :1] + along * (points[:, 1:] - points[:, :1])
        sign = _TIP_SIGN.take(pattern)
        tip = sign * along[0] * along[1] * self._cones.take(4 * (cluster * _CLUSTER + triangle))
        return whole, _Cuts(plane[pair], points[:, 0], ends[:, 0], ends[:, 1], sign, tip)


def _neighbours_together(points: Floats) -> Ints:
    """An order along a Z-shaped curve. Waterplanes lie nearly fore and aft, so distance that way counts for little."""
    spread = np.ascontiguousarray(points.T) * np.array([[0.02], [1], [1]])
    spread -= spread.min(axis=1, keepdims=True)
    bits = (spread * (1023 / spread.max())).astype(np.int32)
    for shift, mask in ((16, 0x030000FF), (8, 0x0300F00F), (4, 0x030C30C3), (2, 0x09249249)):
        bits = (bits | bits << shift) & mask
    return np.argsort(bits[0] | bits[1] << 1 | bits[2] << 2)
