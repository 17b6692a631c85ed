"""The hull that the particulars describe, and how it lies under one load."""

from functools import cached_property

import numpy as np

from shipsurvey.calculations.shared.hydrostatics import (
    Afloat,
    Hull,
    at_draught,
    float_free,
    landmarks,
    read_hull,
    shapes,
)
from shipsurvey.calculations.shared.hydrostatics.equilibrium import Point
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats
from shipsurvey.calculations.shared.stability.cited import Stability
from shipsurvey.errors import InputError

# Closer at first, where a broad pontoon with little freeboard reaches its limiting heel.
HEELS_DEG = np.concatenate([np.arange(0, 2, 0.125), np.arange(2, 40, 0.5), np.arange(40, 91.0)])
NEVER_DEG = 90.0


class Body(Stability):
    """It has no results of its own. It is a subject so that every condition shares one hull."""

    @cached_property
    def hull(self) -> Hull:
        stated, vessel = self.given.hull, self.vessel
        if stated.file:
            hull = read_hull(self.file(stated.file), stated.file, stated.twin_spacing_m)
            self._require_main_dimensions(hull)
            return hull
        rakes = (stated.stern_rake_m, stated.bow_rake_m, stated.rake_rise_m) if stated.shape == "pontoon" else ()
        breadth_m = stated.demihull_breadth_m or vessel.breadth_m
        try:
            one = shapes.pontoon(vessel.length_m, breadth_m, vessel.depth_m, *rakes)
            return Hull(shapes.twin(one, vessel.breadth_m - breadth_m) if stated.demihull_breadth_m else one)
        except InputError as error:
            raise InputError(f"stability.hull：{error.text.zh}", f"stability.hull: {error.text.en}") from None

    @cached_property
    def midship_x_m(self) -> float:
        stated = self.given.hull.midship_x_m
        return float(self.hull.centre[0]) if stated is None else stated

    @cached_property
    def deck_edge(self) -> Floats:
        return landmarks.deck_edge(self.hull, self.midship_x_m, self.vessel.depth_m)

    @cached_property
    def bilges(self) -> Floats:
        return landmarks.bilge(self.hull, self.midship_x_m)

    @cached_property
    def side(self) -> landmarks.Side:
        return landmarks.Side(self.hull)

    def at_draught(self, draught_m: float, trim_m: float) -> tuple[float, Floats, Floats]:
        return at_draught(self.hull, draught_m, self.midship_x_m, float(np.arctan2(trim_m, self.vessel.length_m)))

    def _require_main_dimensions(self, hull: Hull) -> None:
        """Catches the wrong file, feet, swapped axes and a lost half. The bounds leave room for overhangs."""
        length, breadth, depth = self.vessel.length_m, self.vessel.breadth_m, self.vessel.depth_m
        if not (
            0.85 <= hull.size[0] / length <= 1.3
            and 0.85 <= hull.size[1] / breadth <= 1.3
            and abs(hull.centre[1]) <= 0.1 * breadth
            and -0.4 <= hull.low[2] / depth <= 0.1
            and hull.high[2] >= 0.95 * depth
        ):
            spans = ", ".join(
                f"{axis} {low:.4g}…{high:.4g}" for axis, low, high in zip("xyz", hull.low, hull.high, strict=True)
            )
            size = f"{length:g} × {breadth:g} × {depth:g} m"
            raise InputError(
                f"stability.hull.file：船体范围（{spans}）与主尺度 {size} 不符；y = 0 应为中线，z = 0 应为基线",
                f"stability.hull.file: the hull ({spans}) does not match the main dimensions, {size};"
                " y = 0 must be the centreline and z = 0 the baseline",
            )


class Floatation:
    """One load, free to trim. At each heel the worse side counts, so an opening or a list may be on either."""

    def __init__(self, body: Body, displacement_t: float, gravity_m: Point) -> None:
        self._body, self._symmetric = body, body.hull.symmetric
        x, y, z = gravity_m
        signs, gravity = ((1,), (x, -abs(y), z)) if self._symmetric else ((1, -1), gravity_m)
        self._sides: list[Afloat] = [
            float_free(body.hull, displacement_t, gravity, sign * HEELS_DEG, until_lost=True) for sign in signs
        ]
        self.heel_deg = HEELS_DEG[: min(len(side.heel_deg) for side in self._sides)]
        upright, heel = self._sides[0], np.radians(self.heel_deg)
        gz = self._worst([sign * side.gz_m for sign, side in zip(signs, self._sides, strict=True)])
        self.offset_m = round(max(0.0, -float(gz[0])), 6)
        self.kn_m: Floats = gz + z * np.sin(heel) + self.offset_m * np.cos(heel)
        self.kn_m[0] = 0
        self.km_m = z + float(upright.gm_m[0])
        self.km_longitudinal_m = z + float(upright.gm_longitudinal_m[0])
        self.draught_m = upright.draught_m(body.midship_x_m)
        self.trim_m = body.vessel.length_m * float(np.tan(np.radians(upright.trim_deg[0])))
        self.lcb_m, _, self.kb_m = map(float, upright.buoyancy_m[0])
        self.lcf_m, self.waterplane_m2 = float(upright.flotation_m[0, 0]), float(upright.waterplane_m2[0])
        line = landmarks.waterline(body.hull, upright)
        self.waterline_length_m, self.waterline_breadth_m, self.hull_gap_m = line.length_m, line.breadth_m, line.gap_m

    @cached_property
    def least_freeboard_m(self) -> float:
        return float(self._deck_clearance[0])

    @cached_property
    def deck_edge_deg(self) -> float:
        return self._first(self._deck_clearance)

    @cached_property
    def bilge_deg(self) -> float:
        depths = [-side.clearance_m(point[None]) for side in self._sides for point in self._body.bilges]
        return self._first(self._worst(depths))

    def immersion_deg(self, point: Point) -> float:
        x, y, z = point
        return self._first(self._clearance(np.array([[x, -abs(y) if self._symmetric else y, z]])))

    @cached_property
    def _deck_clearance(self) -> Floats:
        return self._clearance(self._body.deck_edge)

    def _clearance(self, points: Floats) -> Floats:
        return self._worst([side.clearance_m(points) for side in self._sides])

    def _worst(self, sides: list[Floats]) -> Floats:
        worst: Floats = np.min([side[: len(self.heel_deg)] for side in sides], axis=0)
        return worst

    def _first(self, clearance_m: Floats) -> float:
        heel = landmarks.first_zero(self.heel_deg, clearance_m)
        return NEVER_DEG if heel is None else heel
