import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shipsurvey.calculations.shared.hydrostatics import (
    Hull,
    at_draught,
    float_free,
    landmarks,
    level_lcg_m,
    read_hull,
    shapes,
)
from shipsurvey.calculations.shared.hydrostatics.hull import axes_at
from shipsurvey.errors import InputError
from tests.support import SHARED, needs_shared

HEELS = np.arange(0, 90.1, 1.5)


def box_gz(breadth, depth, draught, kg, heel_deg):
    """The closed form: the wetted section is a trapezium on the bottom, a triangle, or a trapezium on the side."""
    heel = np.radians(heel_deg)
    if draught > depth / 2:  # The dry part is the wetted part of the same box turned over.
        about_middle = box_gz(breadth, depth, depth - draught, depth / 2, heel_deg) * (depth - draught) / draught
        return about_middle + (depth / 2 - kg) * np.sin(heel)
    slope, area = np.tan(heel), breadth * draught
    if slope <= 2 * draught / breadth:
        y, z = breadth**2 * slope / (12 * draught), draught / 2 + breadth**2 * slope**2 / (24 * draught)
    elif slope <= depth**2 / (2 * area):
        y, z = breadth / 2 - np.sqrt(2 * area / slope) / 3, np.sqrt(2 * area * slope) / 3
    else:
        width = area / depth
        y, z = breadth / 2 - width / 2 - depth**2 / (24 * width * slope**2), depth / 2 - depth**2 / (12 * width * slope)
    return y * np.cos(heel) + (z - kg) * np.sin(heel)


def ruled_box(length, breadth, depth, rows):
    heights = np.linspace(0, depth, rows + 1)
    return shapes.loft([shapes.Station(x, [breadth / 2] * len(heights), heights) for x in np.linspace(0, length, 9)])


@pytest.mark.parametrize(
    ("breadth", "depth", "draught", "kg"),
    [(10, 2.5, 1.2, 2), (20, 1, 0.05, 3), (20, 1, 0.97, 0.5), (4, 4, 2, 1.8), (6, 2, 1, 2.9), (6, 2, 0.5, 1)],
)
@pytest.mark.parametrize("rows", [1, 4])
def test_boxes_match_the_closed_form_even_with_the_waterline_on_vertices(breadth, depth, draught, kg, rows):
    afloat = float_free(Hull(ruled_box(40, breadth, depth, rows)), 40 * breadth * draught, (20, 0, kg), HEELS)
    assert afloat.gz_m == pytest.approx([box_gz(breadth, depth, draught, kg, heel) for heel in HEELS], abs=1e-6)
    assert afloat.draught_m(20) == pytest.approx(draught)
    assert afloat.waterplane_m2[0] == pytest.approx(40 * breadth)
    assert afloat.gm_m[0] == pytest.approx(draught / 2 + breadth**2 / (12 * draught) - kg, rel=1e-4)
    assert afloat.gm_longitudinal_m[0] == pytest.approx(draught / 2 + 40**2 / (12 * draught) - kg, rel=1e-4)


@given(st.floats(2, 30), st.floats(0.5, 6), st.floats(0.01, 0.99), st.floats(0, 1.5))
def test_any_box_matches_the_closed_form(breadth, depth, immersed, height):
    draught, kg = immersed * depth, height * depth
    afloat = float_free(Hull(shapes.pontoon(80, breadth, depth)), 80 * breadth * draught, (40, 0, kg), HEELS)
    assert afloat.gz_m == pytest.approx([box_gz(breadth, depth, draught, kg, heel) for heel in HEELS], abs=1e-5)


def test_a_box_trims_as_the_wall_sided_formula_says():
    slope, bm = 0.03, 40**2 / 12
    lcg = 20 + slope * (0.5 + bm - 2 + bm * slope**2 / 2)
    afloat = float_free(Hull(shapes.pontoon(40, 10, 2.5)), 400, (lcg, 0, 2), [0])
    assert (afloat.draught_m(0), afloat.draught_m(40)) == pytest.approx((0.4, 1.6))


def test_weight_to_port_adds_to_the_lever_at_a_heel_to_starboard():
    afloat = float_free(Hull(shapes.pontoon(40, 10, 2.5)), 480, (20, 0.3, 2), [-10, 10])
    lever, offset = box_gz(10, 2.5, 1.2, 2, 10), 0.3 * np.cos(np.radians(10))
    assert afloat.gz_m == pytest.approx([offset - lever, offset + lever])


HULLS = [
    Hull(shapes.pontoon(30, 8, 2, 2, 5, 1.5)),
    Hull(shapes.twin(shapes.pontoon(30, 2, 2, 0, 4, 2), 7)),
    Hull(shapes.wigley(30, 5, 1.2, 2, 12, 5)),
]


@given(st.sampled_from(HULLS), st.floats(0.02, 0.9), st.floats(-1, 1), st.floats(0.3, 2.5))
def test_every_answer_is_an_equilibrium(hull, share, shift, kg):
    volume, heels = share * hull.volume_m3, np.arange(-180, 181, 15.0)
    gravity = np.array([level_lcg_m(hull, volume) + shift * (1 - share) * 3, 0, kg])
    afloat = float_free(hull, volume, tuple(gravity), heels)
    axes = axes_at(np.radians(heels), np.radians(afloat.trim_deg))
    under = hull.immerse(axes, ((afloat.flotation_m - hull.centre) * afloat.up).sum(axis=1))
    lever = (axes @ (gravity - hull.centre)).T - under.moment / under.volume
    assert under.volume == pytest.approx(volume, rel=2e-5)
    assert lever[0] == pytest.approx(0, abs=1e-4)
    assert lever[1] == pytest.approx(afloat.gz_m, abs=1e-4)


def test_wigley_hulls_converge_on_the_analytic_values():
    length, breadth, draught = 100, 10, 6.25
    volume = 4 / 9 * length * breadth * draught
    analytic = [volume, 5 / 8 * draught, 2 / 3 * length * breadth, 3 / 35 * breadth**2 / draught]
    errors = []
    for fineness in (1, 2, 4):
        hull = Hull(shapes.wigley(length, breadth, draught, 10, 20 * fineness, 8 * fineness))
        found, centre, _ = at_draught(hull, draught)
        afloat = float_free(hull, found, (centre[0], 0, centre[2]), [0])
        errors.append(np.abs(np.array([found, centre[2], afloat.waterplane_m2[0], afloat.gm_m[0]]) / analytic - 1))
    assert errors[2].max() < 1e-3
    assert (errors[1] < errors[0] / 3).all()
    assert (errors[2] < errors[1] / 3).all()


def test_twin_hulls():
    hull = Hull(shapes.twin(shapes.pontoon(30, 2, 2), 7))
    afloat = float_free(hull, 120, (15, 0, 2), [0, 90])
    assert afloat.gm_m[0] == pytest.approx(0.5 + 2 * (30 * 2**3 / 12 + 60 * 3.5**2) / 120 - 2)
    assert afloat.gz_m[1] == pytest.approx(1 - 2)  # One hull is just under, and there is no waterplane.
    line = landmarks.waterline(hull, afloat)
    assert (line.length_m, line.breadth_m, line.gap_m) == pytest.approx((30, 9, 5))
    assert landmarks.Side(hull).above(0.5) == pytest.approx((45, 45 * 1.25))


def test_a_raked_pontoon():
    hull = Hull(shapes.pontoon(30, 8, 2, 2, 4, 1))
    volume, centre, _ = at_draught(hull, 0.5)
    assert volume == pytest.approx(8 * (24 * 0.5 + 0.5 * 1 / 2 + 0.5 * 2 / 2))
    assert level_lcg_m(hull, volume) == pytest.approx(centre[0])
    assert landmarks.waterline(hull, float_free(hull, volume, (centre[0], 0, 1), [0])).length_m == pytest.approx(27)
    assert landmarks.Side(hull).above(0.5)[0] == pytest.approx(30 * 1 + 28.5 * 0.5)


def test_the_deck_edge_is_found_under_a_full_width_superstructure():
    hull = Hull(shapes.pontoon(40, 10, 5))
    afloat = float_free(hull, 480, (20, 0, 2), np.arange(0, 30, 0.25))
    clearance = afloat.clearance_m(landmarks.deck_edge(hull, 20, 2))
    assert landmarks.first_zero(afloat.heel_deg, clearance) == pytest.approx(np.degrees(np.arctan(0.8 / 5)), abs=0.01)


def test_the_middle_of_a_round_bilge_is_halfway_along_its_arc():
    arc = np.radians(np.arange(0, 91, 15))
    section = ([*(2 + np.sin(arc)), 3], [*(1 - np.cos(arc)), 2])
    hull = Hull(shapes.loft([shapes.Station(x, *section) for x in (0, 20)]))
    assert landmarks.bilge(hull, 10)[0] == pytest.approx([10, 2 + 0.5**0.5, 1 - 0.5**0.5])


@pytest.mark.parametrize(
    ("displacement", "lcg", "message"),
    [(1000, 20, "cannot float: wholly"), (950, 30, "down by the head"), (400, 41, "LCG"), (0.01, 20, "units")],
)
def test_a_load_that_cannot_float_says_so(displacement, lcg, message):
    with pytest.raises(InputError, match=message):
        float_free(Hull(shapes.pontoon(40, 10, 2.5)), displacement, (lcg, 0, 2), [0, 10])


@needs_shared
def test_dtmb_5415_is_within_30_mm_of_its_published_curve():
    hull = read_hull((SHARED / "hulls/dtmb5415.stl").read_bytes(), "dtmb5415.stl")
    _, *rows = csv.reader((SHARED / "hulls/dtmb5415-gz.csv").read_text().splitlines())
    heels, published = np.array(rows, dtype=float).T
    assert float_free(hull, 8635, (71.67, 0, 7.555), heels, 1.025).gz_m == pytest.approx(published, abs=0.03)
