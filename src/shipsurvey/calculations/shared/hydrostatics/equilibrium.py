"""How a hull floats: Newton's method on sinkage and trim, at every angle of heel at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipsurvey.calculations.shared.hydrostatics.hull import Hull, axes_at
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats
from shipsurvey.errors import InputError

Point = tuple[float, float, float]

_TOLERANCE = 1e-5  # of the volume; the last step is then applied to first order, which leaves about its square
_MAX_ROUNDS = 200
_MAX_TRIM_STEP = 0.1
_MAX_TRIM = np.radians(80)
_POINTS_AT_ONCE = 10_000  # bounds the memory, which grows as points × heels


@dataclass(frozen=True)
class Afloat:
    """A hull's equilibrium at each of several heels. Points are in the hull's axes."""

    heel_deg: Floats
    trim_deg: Floats
    gz_m: Floats
    """Positive when it turns the hull to port, as a righting lever does at a positive heel."""
    buoyancy_m: Floats
    flotation_m: Floats
    up: Floats
    waterplane_m2: Floats
    gm_m: Floats
    gm_longitudinal_m: Floats

    def clearance_m(self, points: Floats) -> Floats:
        """The height above the water of the lowest of these points, at each heel."""
        batches = (points[at : at + _POINTS_AT_ONCE] for at in range(0, len(points), _POINTS_AT_ONCE))
        lowest = np.min([(self.up @ batch.T).min(axis=1) for batch in batches], axis=0)
        clearance_m: Floats = lowest - np.einsum("pi,pi->p", self.flotation_m, self.up)
        return clearance_m

    def draught_m(self, x_m: float, index: int = 0) -> float:
        """Where the water meets the centreline at a station."""
        up = self.up[index]
        return float((self.flotation_m[index] @ up - x_m * up[0]) / up[2])


def at_draught(hull: Hull, draught_m: float, x_m: float = 0, trim_rad: float = 0) -> tuple[float, Floats, Floats]:
    """The volume of the upright hull at a draught on station `x_m`, its centroid, and the up direction."""
    axes = axes_at(np.zeros(1), np.array([trim_rad]))
    under = hull.immerse(axes, axes[:, 2] @ (np.array([x_m, 0, draught_m]) - hull.centre))
    volume = float(under.volume[0])
    if not 1e-6 * hull.volume_m3 < volume < (1 - 1e-6) * hull.volume_m3:
        span = f"{hull.low[2]:g}–{hull.high[2]:g} m"
        raise InputError(
            f"吃水 {draught_m:g} m 不在船体高度范围（{span}）之内",
            f"a draught of {draught_m:g} m is not within the hull ({span})",
        )
    return volume, under.moment[:, 0] @ axes[0] / volume + hull.centre, axes[0, 2]


def level_lcg_m(hull: Hull, displacement_t: float, density: float = 1.0) -> float:
    """Where the centre of gravity lies if the upright hull floats on an even keel."""
    volume = _volume_to_float(hull, displacement_t, (hull.centre[0], 0, 0), density)
    axes, below, above = np.eye(3)[None], -hull.size[2] / 2, hull.size[2] / 2
    for _ in range(40):
        level = (below + above) / 2
        under = hull.immerse(axes, np.array([level]))
        below, above = (level, above) if under.volume[0] < volume else (below, level)
    return float(under.moment[0, 0] / under.volume[0] + hull.centre[0])


def float_free(
    hull: Hull,
    displacement_t: float,
    gravity_m: Point,
    heels_deg: Sequence[float] | Floats,
    density: float = 1.0,
    *,
    until_lost: bool = False,
) -> Afloat:
    """Hold the hull at each heel, and let it sink and trim until it carries its weight.

    A heel at which it cannot is an error, or with `until_lost` ends the curve, if two heels came before it.
    """
    volume = _volume_to_float(hull, displacement_t, gravity_m, density)
    heel_deg = np.asarray(heels_deg, dtype=float)
    heel, gravity = np.radians(heel_deg), np.array(gravity_m) - hull.centre
    found = np.full((11, len(heel)), np.nan)
    search = _Search(hull, volume, gravity, heel)
    for _ in range(_MAX_ROUNDS):
        if not len(search.waiting):
            break
        search.step(found)
    lost = np.flatnonzero(np.isnan(found[0]))
    if len(lost) and until_lost and lost[0] >= 2:
        heel_deg, heel, found = heel_deg[: lost[0]], heel[: lost[0]], found[:, : lost[0]]
    elif len(lost):
        angle = f"{heel_deg[lost[0]]:g}°"
        raise InputError(
            f"横倾 {angle} 时纵向无法平衡，船将首倾或尾倾沉没；请核对排水量和重心位置",
            f"the load cannot float at a heel of {angle}: the hull goes down by the head or the stern;"
            " check the displacement and the centre of gravity",
        )
    trim, buoyancy, flotation, (area, bm, bm_longitudinal, _) = found[0], found[1:4], found[4:7], found[7:]
    axes = axes_at(heel, found[10])
    lever = (axes @ gravity).T - buoyancy
    return Afloat(
        heel_deg,
        np.degrees(trim),
        lever[1],
        np.einsum("ip,pij->pj", buoyancy, axes) + hull.centre,
        np.einsum("ip,pij->pj", flotation, axes) + hull.centre,
        axes_at(heel, trim)[:, 2],
        area,
        bm - lever[2],
        bm_longitudinal - lever[2],
    )


def _volume_to_float(hull: Hull, displacement_t: float, gravity_m: Point, density: float) -> float:
    most = hull.volume_m3 * density
    if displacement_t >= most * (1 - 1e-6):
        raise InputError(
            f"{displacement_t:g} t 无法浮起：船体全部浸没也只能排水 {most:.6g} t",
            f"{displacement_t:g} t cannot float: wholly under water the hull displaces {most:.6g} t",
        )
    if not displacement_t > most * 1e-4:
        raise InputError(
            f"{displacement_t:g} t 对可排水 {most:.6g} t 的船体过小；请核对单位（吨、米）",
            f"{displacement_t:g} t is too little for a hull of {most:.6g} t; the units must be tonnes and metres",
        )
    if not hull.low[0] < gravity_m[0] < hull.high[0]:
        span = f"{hull.low[0]:g}–{hull.high[0]:g} m"
        raise InputError(
            f"重心纵向位置 {gravity_m[0]:g} m 不在船体范围（{span}）之内，无法浮起",
            f"the load cannot float: its LCG, {gravity_m[0]:g} m, is not within the hull ({span})",
        )
    return displacement_t / density


class _Search:
    """The heels that are not yet in equilibrium, and the best guess at each.

    Far from the right volume only the level moves, inside a shrinking bracket, since a waterplane may change abruptly
    or (between twin hulls) vanish. Near it the trim moves too, by steps that are halved whenever they overshoot.
    """

    def __init__(self, hull: Hull, volume: float, gravity: Floats, heel: Floats) -> None:
        self.hull, self.volume, self.gravity, self.heel = hull, volume, gravity, heel
        self.waiting = np.arange(len(heel))
        zero = np.zeros(len(heel))
        reach = np.abs(axes_at(heel, zero)[:, 2]) @ hull.size / 2
        level = (2 * volume / hull.volume_m3 - 1) * reach * 0.8
        self.state = np.array([zero, level, -reach, reach, zero + _MAX_TRIM_STEP, zero])

    def step(self, found: Floats) -> None:
        """Improve every guess. Enter the good ones in `found`, and give up those that stand on end."""
        trim, level, below, above, stride, last_turn = self.state
        axes = axes_at(self.heel[self.waiting], trim)
        under = self.hull.immerse(axes, level)
        shortage = self.volume - under.volume
        sink = shortage / np.maximum(under.area, 1e-12)
        buoyancy = (under.moment + shortage * np.array([*under.flotation, level + sink / 2])) / self.volume
        forward, _, height = (axes @ self.gravity).T - buoyancy
        bm_longitudinal, bm, coupling = under.inertia / self.volume
        turn = forward / np.maximum(bm_longitudinal - height, 1e-9)

        error = np.abs(shortage) / self.volume
        done = (error < _TOLERANCE) & (
            np.abs(turn) * np.maximum(bm_longitudinal / self.hull.size[0], 0.1) < _TOLERANCE / 10
        )
        buoyancy[:2] += turn * np.array([bm_longitudinal, coupling])
        surface = level + np.where(np.abs(sink) < 1e-3 * self.hull.size[2], sink, 0)
        result = np.array([trim + turn, *buoyancy, *under.flotation, surface, under.area, bm, bm_longitudinal, trim])
        found[:, self.waiting[done]] = result[:, done]

        below, above = np.where(shortage > 0, level, below), np.where(shortage > 0, above, level)
        inside = (below <= level + sink) & (level + sink <= above)
        level = np.where(inside, level + sink, np.where(error < _TOLERANCE, level, (below + above) / 2))
        # The trimming moment is trusted once it outweighs what the error in volume could hide.
        trims = (error < _TOLERANCE) | (inside & (error < 0.2) & (np.abs(forward) > error**2 * self.hull.size[0] / 8))
        stride = np.where(
            trims & (turn * last_turn < 0), np.minimum(stride, np.abs(last_turn) / 2 + 1e-3 * stride), stride
        )
        turn = np.where(trims, np.clip(turn, -stride, stride), 0)
        level = level * np.cos(turn) - under.flotation[0] * np.sin(turn)
        radius = np.abs(axes_at(self.heel[self.waiting], trim + turn)[:, 2]) @ self.hull.size / 2
        below, above = np.where(trims, -radius, below), np.where(trims, radius, above)
        going = ~done & (np.abs(trim + turn) <= _MAX_TRIM)
        self.state = np.array([trim + turn, level, below, above, stride, np.where(trims, turn, last_turn)])[:, going]
        self.waiting = self.waiting[going]
