"""The figures in the stability report's tables, for boxes."""

import math

import pytest
from pytest import approx

from shipsurvey.calculations.shared.stability import plots
from tests.calculations.shared.stability.boxes import (
    NO_TOTAL,
    PONTOON_KM,
    PONTOON_LOAD,
    a_boat,
    a_pontoon,
    booklet,
    case,
    filled,
    pontoon,
    tank,
    wall_sided_area,
    wall_sided_gz,
)
from tests.calculations.shared.stability.limits import weighed

LOAD = PONTOON_LOAD | {"free_surface_tm": 0}
CURVE = booklet([0, 20, 40], [0, 1, 0], 480, gm_m=2, least_freeboard_m=1)


def from_booklets(*changes):
    """Area C, where no roll is worked."""
    return a_pontoon({"area": "C"}, hull=None, conditions=[LOAD | CURVE | each for each in changes])


def with_gm(gm_m):
    return {"booklet": CURVE["booklet"] | {"gm_m": gm_m}}


def test_the_weights_are_listed_with_their_total():
    load = {
        "weights": [{"weight_t": 65, "x_m": 22, "y_m": 1, "z_m": 4}],
        "people": [{"name": "crew", "count": 3, "area_m2": 19.6, "x_m": 10, "y_m": -2, "deck_m": 2.5}],
    }
    rows = weighed(load | filled(a=50), tanks=[tank("a", y_m=3), tank("empty", "fixed")])["weights"].rows
    assert [row[1:] for row in rows] == [
        [400, 20, 0, 2],
        [65, 22, 1, 4],
        [3, 10, -2, 3.5],
        [12, 20, 3, 0.5],
        [480, 20.208, 0.198, 2.243],  # 9700, 95 and 1076.5 t·m
    ]
    assert (rows[1][0], rows[2][0].en) == ("1", "crew 40 people")


def test_a_tank_that_does_not_count_is_listed_with_no_moment():
    tanks = [tank("a", "fixed", density_t_m3=0.5), tank("b", "fixed")]
    rows = weighed(filled(a=50, b=100), tanks=tanks)["free_surfaces"].rows
    assert [row[:5] for row in rows] == [["a", 50, 0.5, 16, 8], ["b", 100, 1, 16, 0]]


@pytest.mark.parametrize(("stated", "counted"), [(15, 16), (17, 17)])
def test_the_greater_of_the_stated_and_the_worked_free_surface_counts(stated, counted):
    assert a_pontoon(load={"free_surface_tm": stated}, tanks=[tank("a")])["free_surface_tm"] == counted


def test_a_listing_with_nothing_to_list_is_left_out():
    totals, unworked = a_pontoon(hull=None, tanks=[]), a_pontoon(conditions=[])
    assert [totals[name] for name in ("weights", "free_surfaces", "hydrostatics", "booklet_excess_m")] == [None] * 4
    assert [unworked[name] for name in ("method", "instructions", "summary", "limits", "governing")] == [None] * 5
    assert a_pontoon()["list_deg"] is None


def test_the_hydrostatics_of_a_box():
    assert a_pontoon()["hydrostatics"].rows == [[0, 40, 10, 400, 20, 20, 0.6, 1.3]]


def test_the_windage_is_listed_by_outline_factor_area_and_centre():
    profile = [
        {"name": "mast", "kind": "round", "length_m": 1, "bottom_m": 2.5, "height_m": 5},
        {"kind": "rail", "length_m": 10, "bottom_m": 0.2, "height_m": 2},  # Half of it is under water.
        {"length_m": 10, "bottom_m": 0, "height_m": 1.2},
    ]
    rows = a_pontoon(load=NO_TOTAL, profile=profile)["windage"].rows
    assert [(row[0].en, *row[1:]) for row in rows] == [
        ("Hull", 52, 1, 52, 1.85),
        ("mast", 5, 0.6, 3, 5),
        ("Open rail 2", 10, 0.2, 2, 1.7),
        ("Allowance for fittings", 55, 0.025, 1.375, 4.044),  # 2 × 111.2/55
    ]


def test_a_stated_total_is_the_only_row_of_windage():
    assert [row[1:] for row in a_pontoon()["windage"].rows] == [[190, 1, 190, 3.9]]


@pytest.mark.parametrize(("flooding", "heels"), [(4.123, [0, 2, 4, 4.12]), (4.004, [0, 2, 4])])
def test_the_table_of_levers_ends_where_she_floods(flooding, heels):
    rows = a_pontoon(load={"flooding_angle_deg": flooding})["lever_table"].rows
    box = PONTOON_KM - 2, 100 / 14.4, 2
    assert [row[0] for row in rows] == heels
    assert rows[1][1:] == [round(wall_sided_gz(*box), 4), round(wall_sided_area(*box), 4)]


def test_the_points_at_which_she_floods_and_is_limited():
    rows = a_pontoon(openings=[{"x_m": 5, "y_m": 1, "z_m": 3}])["points"].rows
    assert [row[1:] for row in rows] == [[5, 1, 3], [20, 5, 2.5], [20, 5, 0]]
    assert (rows[0][0], len(a_pontoon()["points"].rows)) == ("1", 2)


def test_the_method_describes_the_hull():
    *_, hull, _ = a_pontoon()["method"].rows
    assert hull[1].en.startswith("Box; ")
    assert hull[1].en.endswith("40.00 × 10.00 × 2.50 m")


def test_the_summary_rounds_angles_to_a_tenth_and_the_rest_to_a_thousandth():
    found = from_booklets({"draught_m": 1.2344, "kg_m": 2.1236, "flooding_angle_deg": 22.26})
    name, displacement, draught, kg, _, gm, flooding, *_ = found["summary"].rows[0]
    assert (name, displacement, draught, kg, gm, flooding) == ("1", 480, 1.234, 2.124, 2, 22.3)


@pytest.mark.parametrize(
    ("listed", "draughts"),
    [
        case("five steps up from 0.7 of the deepest", [1.5], [1.05, 1.14, 1.23, 1.32, 1.41, 1.5]),
        case(
            "or from the lightest, leaving out those near a condition",
            [1.5, 0.5, 1.01],
            [0.5, 0.7, 0.9, 1.01, 1.3, 1.5],
        ),
    ],
)
def test_the_limits_are_drawn_at_even_steps_of_draught(listed, draughts, monkeypatch):
    drawn = []
    monkeypatch.setattr(plots, "angles", lambda *curves: drawn.extend(curves))
    a_pontoon({"area": "C"}, conditions=[LOAD | {"draught_m": each} for each in listed])["angles"]
    flooding, limiting = drawn
    assert flooding == [(draught, 22) for draught in draughts]
    assert [heel for _, heel in limiting] == approx(
        [min(10, math.degrees(math.atan(d / 5))) for d in draughts], abs=0.02
    )


def test_without_a_hull_the_limits_are_those_of_the_decided_conditions():
    angles = {"booklet": CURVE["booklet"] | {"deck_edge_deg": 8.26, "bilge_deg": 9.14}}
    found = from_booklets({"trim_m": 0.1}, {"draught_m": 1} | angles, {"draught_m": 1.1, "windage_area_m2": None})
    assert [[*row[:3], *row[4:]] for row in found["limits"].rows] == [
        [1, 0, 480, 22, 8.3, 9.1, 8.3],
        [1.2, 0.1, 480, 22, 15, 16, 10],
    ]


def test_of_two_conditions_at_one_draught_the_lower_allowable_kg_is_drawn(monkeypatch):
    # Sheltering needs a GM of 666 × 190 × (3.9 − 0.983 × 1.2)/(1720 × 480) = 0.417 m, and KM is 4 m or 2.3 m.
    drawn = []
    monkeypatch.setattr(plots, "allowable_kg", lambda *points: drawn.extend(points))
    from_booklets(with_gm(0.3), {})["allowable_kg"]
    assert drawn == [[(1.2, 1.88)], [(1.2, 2, "1", False), (1.2, 2, "2", True)]]


@pytest.mark.parametrize(
    ("conditions", "governing"),
    [
        case("the least margin", [{}, with_gm(1)], "2"),
        case("none while one is undecided", [{}, {"windage_area_m2": None}], None),
        case("unless another fails", [with_gm(0.1), {"windage_area_m2": None}], "1"),
    ],
)
def test_which_condition_governs(conditions, governing):
    found = from_booklets(*conditions)["governing"]
    assert (found and found.en.partition(":")[0]) == governing


def test_a_booklet_that_fails_allows_no_draught_and_one_that_passes_allows_its_own():
    assert from_booklets({"draught_m": 1}, with_gm(0.1))["allowed_draught_m"] is None
    assert from_booklets({"draught_m": 1.2344}, {"draught_m": 1})["allowed_draught_m"] == 1.234


def test_a_booklet_is_compared_only_as_far_as_she_floods():
    true = wall_sided_gz(PONTOON_KM - 2, 100 / 14.4, 10)
    load = booklet([0, 10, 12], [0, true + 0.1234, 9], 480) | {"flooding_angle_deg": 10}
    assert a_pontoon(load=load)["booklet_excess_m"] == 0.1234


def test_a_booklet_gives_the_longitudinal_gm_and_the_list():
    load = booklet([0, 10], [0, 1], 480, gm_longitudinal_m=50) | {"tcg_m": -0.1}
    found = a_pontoon(load=load, hull=None)
    assert (found["gm_longitudinal_m"], found["list_deg"]) == approx((50, 1), abs=0.002)


@pytest.mark.parametrize(("stated", "noted"), [(1.204, False), (1.206, True), (1.194, True)])
def test_a_stated_draught_that_is_not_the_hulls_is_pointed_out(stated, noted):
    found = pontoon({"area": "C"}, {"displacement_t": 480, "draught_m": stated, "windage_area_m2": None})
    assert (found["draught_m"], bool(found.entry("draught_m").notes)) == (1.2, noted)


def test_a_vessel_with_no_gm_has_no_roll_period_and_the_least_roll():
    found = a_boat(load=booklet([0, 40], [0, 1], 100, gm_m=0), hull=None)
    assert found["roll_period_s"] is None
    assert found["roll_angle_deg"] == approx(11.75 * 0.075 * math.sqrt(0.6 / (0.0033 + 0.0125)))
