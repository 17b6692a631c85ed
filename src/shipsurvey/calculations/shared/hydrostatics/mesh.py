"""Whether a heap of triangles encloses a solid, and if not, what is wrong with it."""

import numpy as np
from numpy.typing import NDArray

from shipsurvey.errors import InputError

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]

MAX_TRIANGLES = 1_000_000
MAX_SIZE_M = 600
_GRID = 2**20  # Corners that round to one point of this grid, laid over the hull's length, are one vertex.
_NEXT = [1, 2, 0]


def solid(triangles: Floats) -> tuple[Floats, Ints]:
    """The vertices and faces of a closed mesh that faces outwards."""
    _require_size(triangles)
    corners = triangles.reshape(-1, 3)
    _, first, numbers = np.unique(cells(corners), return_index=True, return_inverse=True)
    vertices, faces = corners[first], numbers.reshape(-1, 3)
    faces = faces[(faces != faces[:, _NEXT]).all(axis=1)]
    if len(faces) < 4:
        raise _no_volume()
    centred = vertices - vertices.mean(axis=0)
    _require_single(faces)
    unmatched = _unmatched_edges(faces, len(vertices))
    if len(unmatched) and not _seams_close(centred[faces]):
        where = ", ".join(f"{number:.3f}" for number in vertices[unmatched[0]].mean(axis=0))
        raise InputError(
            f"船体网格不封闭：{len(unmatched)} 条边处有孔洞或面片反向，如 ({where}) 附近；网格应包含甲板和尾封板",
            f"the hull mesh is open: {len(unmatched)} edges border a hole or a reversed face, one near ({where});"
            " the mesh must include the deck and the transom",
        )
    # Patches that meet at unmatched seams are no shells of their own.
    shells = np.zeros(len(faces), np.intp) if len(unmatched) else _shells(faces, len(vertices))
    volumes = np.bincount(shells, cone_volumes(centred[faces])).astype(float)
    _require_outward(volumes, float(np.ptp(vertices, axis=0).max()))
    return vertices, faces


def cone_volumes(triangles: Floats) -> Floats:
    """The signed volume between each triangle and the origin."""
    a, b, c = triangles.transpose(1, 2, 0)
    volumes: Floats = (
        a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])
    ) / 6
    return volumes


def area_vectors(triangles: Floats) -> Floats:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def cells(points: Floats) -> NDArray[np.int64]:
    """One number for each point, equal for points that coincide."""
    axes = np.ascontiguousarray(points.T)
    shifted = axes - axes.min(axis=1, keepdims=True)
    x, y, z = np.rint(shifted * (_GRID / shifted.max())).astype(np.int64)
    keys: NDArray[np.int64] = x << 42 | y << 21 | z
    return keys


def require_count(triangles: int) -> None:
    if triangles > MAX_TRIANGLES:
        raise InputError(
            f"船体网格超过 {MAX_TRIANGLES} 个三角形的上限",
            f"the hull mesh is over the limit of {MAX_TRIANGLES} triangles",
        )


def _require_size(triangles: Floats) -> None:
    require_count(len(triangles))
    if len(triangles) < 4:
        raise _no_volume()
    if not (np.abs(triangles) < 1e9).all():
        raise InputError("船体坐标中有无效的数值", "the hull has a coordinate that is not a usable number")
    size = max(float(np.ptp(triangles[:, :, axis])) for axis in range(3))
    if size > MAX_SIZE_M:
        raise InputError(
            f"船体长达 {size:g}，单位似为毫米；请以米为单位导出",
            f"the hull is {size:g} long, so it seems to be in millimetres; export it in metres",
        )
    if size < 1e-3:
        raise _no_volume()


def _no_volume() -> InputError:
    return InputError("船体网格没有围成体积", "the hull mesh encloses no volume")


def _require_single(faces: Ints) -> None:
    """A body exported twice is closed, and would float twice the load."""
    start = faces.argmin(axis=1)[:, None]
    a, b, c = np.take_along_axis(faces, (start + np.arange(3)) % 3, axis=1).T.astype(np.int64)
    if repeats := int((np.diff(np.sort(a << 42 | b << 21 | c)) == 0).sum()):
        raise InputError(f"船体网格有 {repeats} 个重复的三角形", f"the hull mesh repeats {repeats} triangles")


def _unmatched_edges(faces: Ints, count: int) -> Ints:
    """In a closed mesh every edge is run along as often one way as the other."""
    start, end = faces.ravel(), faces[:, _NEXT].ravel()
    if np.array_equal(np.sort(start * count + end), np.sort(end * count + start)):
        return np.empty((0, 2), np.intp)
    edges, numbers = np.unique(np.minimum(start, end) * count + np.maximum(start, end), return_inverse=True)
    return np.column_stack(np.divmod(edges[np.bincount(numbers, np.sign(end - start)) != 0], count))


def _seams_close(triangles: Floats) -> bool:
    """CAD patches may meet without sharing vertices. They are closed if Gauss's theorem holds on them."""
    areas, size = area_vectors(triangles), np.abs(triangles).max()
    flux = areas.T @ triangles.mean(axis=1)
    volume = np.trace(flux) / 3
    leak = max(np.abs(areas.sum(axis=0)).max() * size, np.abs(flux - volume * np.eye(3)).max())
    return bool(leak < 1e-5 * abs(volume))


def _shells(faces: Ints, count: int) -> Ints:
    """For each face, a number shared by the faces that are joined to it."""
    root = np.arange(count)
    start, end = faces[:, :2].ravel(), faces[:, 1:].ravel()
    while len(start):
        root[np.maximum(start, end)] = np.minimum(start, end)
        while not np.array_equal(higher := root[root], root):
            root = higher
        start, end = root[start], root[end]
        apart = start != end
        start, end = start[apart], end[apart]
    return root[faces[:, 0]]


def _require_outward(volumes: Floats, size: float) -> None:
    least = 1e-9 * size**3
    if volumes.min() < -least:
        zh, en = (
            ("船体网格有一部分", "part of the hull mesh") if volumes.max() > least else ("船体网格", "the hull mesh")
        )
        raise InputError(
            f"{zh}内外颠倒（面片朝内）；请翻转法向后重新导出",
            f"{en} is inside out: its faces point inwards; flip the normals and export it again",
        )
    if volumes.sum() < least:
        raise _no_volume()
