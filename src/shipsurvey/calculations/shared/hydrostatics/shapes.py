"""Hulls built from sections: boxes, raked pontoons, twins, and the Wigley form."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.mesh import Floats
from shipsurvey.errors import InputError

_MIRROR = np.array([1.0, -1, 1])


@dataclass(frozen=True)
class Station:
    """Half a section, from the keel up to the deck edge. It is closed flat to the centreline at both ends."""

    x_m: float
    half_breadths_m: Sequence[float] | Floats
    heights_m: Sequence[float] | Floats

    @property
    def points(self) -> Floats:
        return np.column_stack([np.full(len(self.heights_m), self.x_m), self.half_breadths_m, self.heights_m])


def loft(stations: Sequence[Station]) -> Floats:
    """The triangles of a closed hull through stations that run from aft to forward."""
    sections = [station.points for station in stations]
    port = np.concatenate([_strip(aft, fore) for aft, fore in pairwise(sections)])
    port = port[port[:, :, 1].any(axis=1)]  # Where the hull has no breadth there is no hull.
    keel, deck = (np.array([section[end] for section in sections]) for end in (0, -1))
    rims = (sections[0], deck, sections[-1][::-1], keel[::-1])
    across = [_strip(rim * _MIRROR, rim) for rim in rims]
    return np.concatenate([port, port[:, ::-1] * _MIRROR, *across])


def _strip(one: Floats, other: Floats) -> Floats:
    """Join two lines of points: point to point if they have as many, and otherwise by height."""
    if len(one) == len(other):
        on_other = np.arange(2 * len(one) - 2) % 2 == 1
    else:
        on_other = np.argsort(np.concatenate([one[1:, 2], other[1:, 2]]), kind="stable") >= len(one) - 1
    i, j = np.cumsum(~on_other) - ~on_other, np.cumsum(on_other) - on_other
    ahead = np.where(on_other[:, None], other[j + on_other], one[i + ~on_other])
    return np.stack([one[i], ahead, other[j]], axis=1)


def pontoon(
    length_m: float,
    breadth_m: float,
    depth_m: float,
    stern_rake_m: float = 0,
    bow_rake_m: float = 0,
    rake_rise_m: float = 0,
) -> Floats:
    """A box with its stern at x = 0, whose bottom rises by `rake_rise_m` over the length of each rake."""
    if stern_rake_m + bow_rake_m > length_m or rake_rise_m > depth_m:
        raise InputError("首尾斜坡超出船体的长度或型深", "the rakes are longer or higher than the hull")
    bottom = {stern_rake_m: 0.0, length_m - bow_rake_m: 0.0}
    bottom.setdefault(0, rake_rise_m)
    bottom.setdefault(length_m, rake_rise_m)
    return loft([Station(x, [breadth_m / 2] * 2, [bottom[x], depth_m]) for x in sorted(bottom)])


def twin(demihull: Floats, spacing_m: float) -> Floats:
    """Two of one hull, with their centrelines `spacing_m` apart."""
    if spacing_m / 2 + demihull[:, :, 1].min() <= 0:
        raise InputError(
            "两片体相互重叠；请核对片体宽度和间距", "the two hulls overlap; check their breadth and spacing"
        )
    port = demihull + np.array([0, spacing_m / 2, 0])
    return np.concatenate([port, port[:, ::-1] * _MIRROR])


def wigley(length_m: float, breadth_m: float, draught_m: float, depth_m: float, stations: int, rows: int) -> Floats:
    """The parabolic test hull, wall-sided above its draught, in about 4 × stations × rows triangles."""
    under = round(rows * draught_m / depth_m)
    heights = np.concatenate(
        [np.linspace(0, draught_m, under + 1), np.linspace(draught_m, depth_m, rows - under + 1)[1:]]
    )
    midships = breadth_m / 2 * (1 - np.minimum(heights / draught_m - 1, 0) ** 2)
    along = np.linspace(-1, 1, stations + 1)
    return loft([Station((1 + x) * length_m / 2, (1 - x**2) * midships, heights) for x in along])
