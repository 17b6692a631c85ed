"""A hull with its landmarks, and how it lies under one load."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shipsurvey.calculations.shared.hydrostatics import Afloat, Hull, at_draught, float_free, landmarks
from shipsurvey.calculations.shared.hydrostatics.equilibrium import Point
from shipsurvey.calculations.shared.hydrostatics.mesh import Floats

# Closer at first, where a broad pontoon with little freeboard reaches its limiting heel.
HEELS_DEG = np.concatenate([np.arange(0, 2, 0.125), np.arange(2, 40, 0.5), np.arange(40, 91.0)])
NEVER_DEG = 90.0


@dataclass(frozen=True)
class Form:
    """A hull, with the main dimensions that place amidships, the deck and the draught marks on it."""

    hull: Hull
    midship_x_m: float
    length_m: float
    depth_m: float

    @cached_property
    def deck_edge(self) -> Floats:
        return landmarks.deck_edge(self.hull, self.midship_x_m, self.depth_m)

    @cached_property
    def bilges(self) -> Floats:
        return landmarks.bilge(self.hull, self.midship_x_m)

    @cached_property
    def side(self) -> landmarks.Side:
        return landmarks.Side(self.hull)

    def widest_deck_edge(self) -> Point:
        """Of equally wide points, the nearest to amidships. A raised deck counts only where there is no other."""
        at_depth = [point for point in self.deck_edge if point[2] <= self.depth_m + 1e-6]

        def width_then_nearness(point: Floats) -> tuple[float, float]:
            return round(abs(point[1]), 6), -abs(point[0] - self.midship_x_m)

        x, y, z = max(at_depth or self.deck_edge, key=width_then_nearness)
        return x, abs(y), z

    def volume_m3(self, draught_m: float, trim_m: float) -> float:
        volume_m3, _, _ = self._at_waterline(draught_m, trim_m)
        return volume_m3

    def balancing_lcg_m(self, draught_m: float, trim_m: float, kg_m: float) -> float:
        """Where G must be, at this height, to stand over the centre of buoyancy."""
        _, buoyancy, up = self._at_waterline(draught_m, trim_m)
        return float(buoyancy[0] + (kg_m - buoyancy[2]) * up[0] / up[2])

    def _at_waterline(self, draught_m: float, trim_m: float) -> tuple[float, Floats, Floats]:
        return at_draught(self.hull, draught_m, self.midship_x_m, float(np.arctan2(trim_m, self.length_m)))


class Floatation:
    """One load, free to trim. At each heel the worse side counts, so an opening or a list may be on either."""

    def __init__(self, form: Form, displacement_t: float, gravity_m: Point) -> None:
        self._form = form
        _, _, kg_m = gravity_m
        signs = (1,) if form.hull.symmetric else (1, -1)
        self._sides: list[Afloat] = [
            float_free(form.hull, displacement_t, self._on_low_side(gravity_m), sign * HEELS_DEG, until_lost=True)
            for sign in signs
        ]

        self.heel_deg = HEELS_DEG[: min(len(side.heel_deg) for side in self._sides)]
        heel = np.radians(self.heel_deg)
        gz_m = self._worst([sign * side.gz_m for sign, side in zip(signs, self._sides, strict=True)])
        self.offset_m = round(max(0.0, -float(gz_m[0])), 6)
        self.kn_m: Floats = gz_m + kg_m * np.sin(heel) + self.offset_m * np.cos(heel)
        self.kn_m[0] = 0

        upright = self._sides[0]
        self.km_m = kg_m + float(upright.gm_m[0])
        self.km_longitudinal_m = kg_m + float(upright.gm_longitudinal_m[0])
        self.draught_m = upright.draught_m(form.midship_x_m)
        self.trim_m = form.length_m * float(np.tan(np.radians(upright.trim_deg[0])))
        self.lcb_m, _, self.kb_m = map(float, upright.buoyancy_m[0])
        self.lcf_m = float(upright.flotation_m[0, 0])
        self.waterplane_m2 = float(upright.waterplane_m2[0])

        waterline = landmarks.waterline(form.hull, upright)
        self.waterline_length_m = waterline.length_m
        self.waterline_breadth_m = waterline.breadth_m
        self.hull_gap_m = waterline.gap_m

    @cached_property
    def least_freeboard_m(self) -> float:
        return float(self._deck_clearance[0])

    @cached_property
    def deck_edge_deg(self) -> float:
        return self._first(self._deck_clearance)

    @cached_property
    def bilge_deg(self) -> float:
        depths = [-side.clearance_m(point[None]) for side in self._sides for point in self._form.bilges]
        return self._first(self._worst(depths))

    def immersion_deg(self, point: Point) -> float:
        return self._first(self._clearance(np.array([self._on_low_side(point)])))

    def over_deck_edge_deg(self, height_m: float) -> float:
        """The heel at which water first stands this high over some part of the deck edge."""
        return self._first(self._clearance(self._form.deck_edge + np.array([0, 0, height_m])))

    def _on_low_side(self, point: Point) -> Point:
        """A symmetrical hull is heeled one way only, so a point is mirrored to the side that goes down."""
        x, y, z = point
        return (x, -abs(y), z) if self._form.hull.symmetric else point

    @cached_property
    def _deck_clearance(self) -> Floats:
        return self._clearance(self._form.deck_edge)

    def _clearance(self, points: Floats) -> Floats:
        return self._worst([side.clearance_m(points) for side in self._sides])

    def _worst(self, sides: list[Floats]) -> Floats:
        worst: Floats = np.min([side[: len(self.heel_deg)] for side in sides], axis=0)
        return worst

    def _first(self, clearance_m: Floats) -> float:
        heel = landmarks.first_zero(self.heel_deg, clearance_m)
        return NEVER_DEG if heel is None else heel
