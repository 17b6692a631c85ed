"""Bodies that overlap in one mesh would float the same water twice. Vertical rays find them."""

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.mesh import Floats, Ints
from shipsurvey.errors import InputError

TOLERATED = 0.002
"""Of the volume: enough for a skeg or a keel that is let a little way into the hull."""
_RAYS = (64, 32)
_OFF_CENTRE = np.array([0.41421356, 0.57721566])  # So that no ray runs along an edge at a round coordinate.
_MAX_PAIRS = 500_000


def require_apart(vertices: Floats, faces: Ints) -> None:
    ray, height, entering = _crossings(vertices, faces)
    # A ray that slips through a seam enters more often than it leaves, or less.
    sound = (np.bincount(ray, entering) == 0)[ray]
    ray, height, entering = ray[sound], height[sound], entering[sound]
    order = np.lexsort((height, ray))
    bodies, lengths = np.cumsum(entering[order])[:-1], np.diff(height[order])
    twice, whole = float(np.maximum(bodies - 1, 0) @ lengths), float(np.maximum(bodies, 0) @ lengths)
    if twice > TOLERATED * whole:
        share = f"{twice / whole:.1%}"
        raise InputError(
            f"船体网格中的实体相互重叠，约 {share} 的体积会重复计入；请先合并实体再导出",
            f"bodies in the hull mesh overlap, so about {share} of its volume would count twice;"
            " unite them and export it again",
        )


def _crossings(vertices: Floats, faces: Ints) -> tuple[Ints, Floats, Floats]:
    """Wherever a ray meets a face: the ray's number, the height, and +1 going in or −1 coming out."""
    plan = (vertices[:, :2] - vertices[:, :2].min(axis=0)) / np.ptp(vertices[:, :2], axis=0)
    rays = np.array(_RAYS)
    while True:  # The rays stand at whole coordinates. Long slivers may span them all, and then fewer must do.
        points = plan * rays - _OFF_CENTRE
        cell = np.ceil(points).astype(np.intp)[faces.T]
        first = cell.min(axis=0)
        spans = cell.max(axis=0) - first
        counts = spans[:, 0] * spans[:, 1]
        if counts.sum() <= _MAX_PAIRS or rays.min() == 1:
            break
        rays //= 2
    face = np.repeat(np.arange(len(faces)), counts)
    nth = np.arange(len(face)) - (np.cumsum(counts) - counts)[face]
    at = first[face] + np.column_stack(np.divmod(nth, spans[face, 1]))
    x, y = (points[faces[face]] - at[:, None]).T
    weights = x[[1, 2, 0]] * y[[2, 0, 1]] - x[[2, 0, 1]] * y[[1, 2, 0]]
    hit = (weights > 0).all(axis=0) | (weights < 0).all(axis=0)
    weights, at = weights[:, hit], at[hit]
    height = (weights * vertices[faces[face[hit]], 2].T).sum(axis=0) / weights.sum(axis=0)
    return at[:, 0] * rays[1] + at[:, 1], height, -np.sign(weights[0])
