"""What is measured on a hull, on shapes that can be worked by hand."""

import numpy as np
import pytest

from shipsurvey.calculations.shared.hydrostatics import Hull, at_draught, float_free, landmarks, level_lcg_m, shapes
from shipsurvey.calculations.shared.hydrostatics.hull import axes_at
from shipsurvey.errors import InputError

BOX = Hull(shapes.pontoon(20, 4, 2))


def prism(half_breadths, heights):
    return Hull(shapes.loft([shapes.Station(x, half_breadths, heights) for x in (0, 20)]))


def places(points):
    """Across the hull and up it."""
    return {(round(y, 6), round(z, 6)) for _, y, z in points.tolist()}


def test_a_single_hull_has_no_gap():
    line = landmarks.waterline(BOX, float_free(BOX, 80, (10, 0, 1), [0, 20]))
    assert (line.length_m, line.breadth_m, line.gap_m) == pytest.approx((20, 4, 0))


def test_a_waterline_on_a_step_is_measured_below_it():
    hull = prism([1, 1, 2, 2], [0, 1, 1, 2])
    upright = float_free(prism([1, 1], [0, 2]), 40, (10, 0, 0.5), [0])
    assert landmarks.waterline(hull, upright).breadth_m == pytest.approx(2)


def test_a_plane_that_misses_the_hull_is_refused():
    with pytest.raises(InputError, match="no hull amidships, at x = 21 m"):
        landmarks.midship_section(BOX, 21)
    with pytest.raises(InputError, match="does not meet the hull"):
        landmarks.waterline(prism([2, 2], [0, 0.5]), float_free(BOX, 80, (10, 0, 1), [0]))


def test_the_bilges_of_a_box_are_its_corners():
    assert landmarks.bilge(BOX, 7) == pytest.approx(np.array([[7, 2, 0], [7, -2, 0]]))


def test_a_flared_side_is_cut_at_the_moulded_depth():
    assert places(landmarks.deck_edge(prism([1, 3], [0, 4]), 10, 3)) >= {(2.5, 3), (-2.5, 3), (3, 4), (-3, 4)}
    assert {z for _, z in places(landmarks.deck_edge(prism([1, 3], [0, 4]), 10, 3))} == {3, 4}


@pytest.mark.parametrize(
    ("height", "rise", "is_deck"), [(2.01, 0, True), (2, 0, False), (2.5, 1.01, True), (2.5, 1.03, False)]
)
def test_a_ledge_is_deck_if_it_is_in_the_upper_half_and_slopes_by_no_more_than_about_45_degrees(height, rise, is_deck):
    hull = prism([3, 3, 2, 2], [0, height, height + rise, 4])
    assert ((3, height) in places(landmarks.deck_edge(hull, 10, 4))) == is_deck


@pytest.mark.parametrize(
    ("clearances", "heel"),
    [([3, 1, -3, 1], 17.5), ([1, -1, -2, -3], 10), ([0, 1, 1, 1], 5), ([3, 2, 1, 0], 35), ([3, 2, 1, 1e-6], None)],
)
def test_a_clearance_is_lost_where_it_first_reaches_nothing(clearances, heel):
    assert landmarks.first_zero(np.array([5.0, 15, 25, 35]), np.array(clearances)) == heel


@pytest.mark.parametrize(
    ("height", "area", "moment"), [(-1, 40, 40), (0, 40, 40), (0.5, 30, 37.5), (2, 0, 0), (3, 0, 0)]
)
def test_the_side_of_a_box_above_a_height(height, area, moment):
    assert landmarks.Side(BOX).above(height) == pytest.approx((area, moment))


@pytest.mark.parametrize("height", [0, 0.5, 1.5, 2, 3])
def test_the_side_of_a_hull_whose_keel_rises(height):
    """The side runs from 0–4 m aft to 2–4 m forward: 20 × 2 m, on a triangle that is 10 × z m long at a height z."""
    hull = Hull(shapes.loft([shapes.Station(0, [2, 2], [0, 4]), shapes.Station(20, [2, 2], [2, 4])]))
    lower, upper = sorted([height, 2])
    area = 20 * (4 - upper) + 5 * (2**2 - lower**2)
    moment = 10 * (4**2 - upper**2) + 10 * (2**3 - lower**3) / 3
    assert landmarks.Side(hull).above(height) == pytest.approx((area, moment))


def test_stations_with_different_numbers_of_points_are_joined_by_height():
    hull = Hull(
        shapes.loft([shapes.Station(0, [2, 2, 2, 2], [0, 0.5, 1.5, 2]), shapes.Station(20, [2, 2, 2], [0, 1, 2])])
    )
    assert (hull.volume_m3, landmarks.Side(hull).above(0)[0]) == pytest.approx((160, 40))


def test_a_wigley_hull_has_its_dimensions_and_its_rows():
    hull = Hull(shapes.wigley(30, 5, 1, 2, 4, 4))
    assert np.array([hull.low, hull.high]) == pytest.approx(np.array([[0, -2.5, 0], [30, 2.5, 2]]))
    assert set(hull.vertices[:, 2]) == {0, 0.5, 1, 1.5, 2}
    assert set(hull.vertices[:, 0]) == {0, 7.5, 15, 22.5, 30}


def test_a_hull_off_the_centreline_is_not_symmetric():
    assert (BOX.symmetric, Hull(BOX.triangles + np.array([0, 0.01, 0])).symmetric) == (True, False)


def test_a_trimmed_box_at_a_draught_on_its_stern():
    """The draught runs from 0.5 m to 1.5 m, so the side is a trapezium."""
    volume, centre, up = at_draught(BOX, 0.5, trim_rad=np.arctan(0.05))
    assert (volume, *centre) == pytest.approx((80, 35 / 3, 0, 13 / 24))
    assert up / up[2] == pytest.approx([-0.05, 0, 1])


def test_a_wedge_floats_level_with_its_weight_over_the_wetted_triangle():
    """At a draught of 1.5 m the water reaches 15 m along the bottom, and displaces 45 m³."""
    wedge = Hull(shapes.pontoon(20, 4, 2, 0, 20, 2))
    assert (level_lcg_m(wedge, 45), level_lcg_m(wedge, 45 * 1.025, 1.025)) == pytest.approx((5, 5))


def test_the_waterplane_of_an_off_centre_body_has_its_own_centroid_and_moments():
    """Two boxes of 2 × 2 m stand corner to corner, beside one that is clear of the water."""
    cube = shapes.pontoon(2, 2, 2)
    hull = Hull(np.concatenate([cube + np.array(place) for place in ((0, 0, 0), (4, 6, 0), (10, 20, 1.5))]))
    under = hull.immerse(axes_at(np.zeros(1), np.zeros(1)), np.array([1 - hull.centre[2]]))
    assert under.flotation[:, 0] + hull.centre[:2] == pytest.approx([3, 3])
    assert under.inertia[:, 0] == pytest.approx([8 / 3 + 8 * 2**2, 8 / 3 + 8 * 3**2, 8 * 2 * 3])


def test_the_lowest_of_many_points_is_found_wherever_it_stands():
    afloat = float_free(BOX, 80, (10, 0, 1), [0, 45])
    points = np.tile([10.0, 0, 3], (10_002, 1))
    for place in (0, 9_999, 10_000, 10_001):
        lowered = points.copy()
        lowered[place, 2] = 1.5
        assert afloat.clearance_m(lowered) == pytest.approx([0.5, 0.5 * 0.5**0.5])


def test_the_centres_of_an_upright_box():
    afloat = float_free(BOX, 40, (10, 0, 1), [0])
    assert np.array([*afloat.buoyancy_m, *afloat.flotation_m]) == pytest.approx(np.array([[10, 0, 0.25], [10, 0, 0.5]]))
