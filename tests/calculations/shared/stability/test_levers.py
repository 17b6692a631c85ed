"""The constructions on a curve of levers, and the searches that are made with the criteria."""

import math

import numpy as np
import pytest
from pytest import approx

from shipsurvey.calculations.core import above, at_least, at_most, below
from shipsurvey.calculations.shared.hydrostatics import Hull, shapes
from shipsurvey.calculations.shared.stability import margins
from shipsurvey.calculations.shared.stability.floatation import HEELS_DEG, Floatation, Form
from shipsurvey.calculations.shared.stability.levers import Levers

BOX = Form(Hull(shapes.pontoon(20, 4, 2)), 10, 20, 2)


def levers(heels, gz, **more):
    return Levers(np.array(heels, float), np.array(gz, float), **more)


@pytest.mark.parametrize(
    ("heels", "peak"),
    [
        ([0, 10, 18, 25, 40], (20, 1)),
        ([10, 22, 25], (20, 1)),
        ([0, 19, 24], (20, 1)),
        ([0, 5, 10], (10, 0.75)),
        ([30, 35, 40], (30, 0.75)),
    ],
)
def test_a_smooth_curve_peaks_between_its_points_but_not_beyond_its_ends(heels, peak):
    parabola = [1 - (heel - 20) ** 2 / 400 for heel in heels]
    assert levers(heels, parabola, smooth=True).peak == approx(peak)


def test_a_booklets_curve_peaks_at_one_of_its_points():
    assert levers([0, 10, 30], [0, 1, 0.9]).peak == (10, 1)


def test_a_heeling_lever_adds_to_the_area_to_windward():
    curve = levers([0, 10, 40], [0, 1, 1], offset_m=0.1)
    assert [curve.area(heel) for heel in (0, 5, 30)] == approx(np.radians([0, 1.25, 25]))
    assert curve.area(-30) == approx(math.radians(25) + 2 * 0.1 * 0.5)
    assert curve.area(-0.5) == approx(curve.area(0.5) + 0.2 * math.sin(math.radians(0.5)))


def test_the_steepest_line_from_the_roll_touches_the_dynamic_curve():
    # On the falling side, (40 − θ)/20 × (θ + 10) = 20 − (40 − θ)²/40 − 2.5, so θ² + 20θ = 1700.
    assert levers([0, 20, 40], [0, 1, 0]).capsizing_deg(10, 40) == approx(-10 + math.sqrt(1800), abs=0.06)


@pytest.mark.parametrize(("lever", "end", "heel"), [(0.5, 10, 10), (0.5, 9.99, None), (1.01, 40, None)])
def test_a_steady_heel_counts_up_to_the_flooding_angle(lever, end, heel):
    assert levers([0, 20, 40], [0, 1, 0]).static_deg(lever, end) == heel


@pytest.mark.parametrize(
    ("finding", "percent"),
    [(at_least(4, 5), 25), (above(4, 3), -25), (at_most(5, 4), 25), (below(3, 4), -25), (at_least(0.5, 1), 100)],
)
def test_a_margin_is_a_share_of_what_is_needed(finding, percent):
    assert margins._percent(finding) == approx(percent)


@pytest.mark.parametrize("last", [3, 4, 10, 16])
def test_the_search_ends_on_the_last_figure_that_passes(last):
    assert margins._last_to_pass(lambda figure: figure <= last, 3, 17) == last


def test_the_heels_are_closest_at_first():
    eighths, halves = [n / 8 for n in range(16)], [n / 2 for n in range(4, 80)]
    assert HEELS_DEG.tolist() == [*eighths, *halves, *range(40, 91)]


def test_the_cross_curve_is_that_of_the_form_wherever_the_weight_is():
    upright, listed = Floatation(BOX, 80, (10, 0, 1)), Floatation(BOX, 80, (10, 0.1, 1.2))
    assert (upright.offset_m, listed.offset_m) == (0, 0.1)
    assert listed.kn_m == approx(upright.kn_m, abs=1e-5)
    assert (upright.kn_m[0], upright.kn_m[-1]) == approx((0, 1))


def test_a_point_on_the_centreline_above_the_deck_is_never_under():
    assert Floatation(BOX, 40, (10, 0, 1)).immersion_deg((10, 0, 3)) == 90


def test_a_trimmed_box_balances_where_its_weight_is_over_its_buoyancy():
    # With draughts of 0.5 m and 1.5 m, B is at 35/3 m and 13/24 m, and the vertical leans aft by 1 in 20.
    assert BOX.balancing_lcg_m(1, 1, 13 / 24 + 2) == approx(35 / 3 - 0.1)


@pytest.mark.parametrize(
    ("stations", "point"),
    [
        ([(0, 2, 2), (8, 2, 2), (20, 1, 2)], (8, 2, 2)),
        ([(0, 3, 3), (8, 2, 2), (12, 2, 2), (20, 1, 2)], (12, 2, 2)),
    ],
    ids=["the widest nearest to amidships", "a raised deck does not count"],
)
def test_the_widest_deck_edge(stations, point):
    hull = Hull(shapes.loft([shapes.Station(x, [half, half], [0, deck]) for x, half, deck in stations]))
    assert Form(hull, 13, 20, 2).widest_deck_edge() == approx(point)
