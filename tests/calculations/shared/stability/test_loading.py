import math

import numpy as np
import pytest
from pytest import approx

from shipsurvey.calculations.shared.hydrostatics import shapes
from shipsurvey.errors import InputError
from tests.calculations.shared.hydrostatics.test_files import binary_stl
from tests.calculations.shared.stability.boxes import (
    LIGHTSHIP,
    NO_TOTAL,
    PONTOON_KM,
    WEIGHED,
    boat,
    booklet,
    case,
    filled,
    pontoon,
    tank,
    wall_sided_gz,
)


def weighed(load=None, **stability):
    return pontoon(load=WEIGHED | (load or {}), **{"lightship": LIGHTSHIP, "tanks": []} | stability)


def test_weights_people_and_tanks_add_up():
    load = {
        "weights": [{"weight_t": 65, "x_m": 20, "z_m": 4}],
        "people": [{"count": 10, "area_m2": 20, "x_m": 20, "deck_m": 2.5}],
    }
    found = weighed(load | filled(a=50), tanks=[tank("a")])
    kg = (800 + 260 + 40 * 0.075 * 3.5 + 12 * 0.5) / 480
    assert (found["displacement_t"], found["draught_m"], found["kg_m"]) == approx((480, 1.2, kg))
    assert found["gm_m"] == approx(PONTOON_KM - kg - 16 / 480)


@pytest.mark.parametrize(("kind", "weight"), [("full", 424), ("light", 402.4), ("other", 412)])
def test_stores_follow_the_kind_of_condition(kind, weight):
    assert weighed({"kind": kind}, tanks=[tank("a")])["displacement_t"] == approx(weight)


@pytest.mark.parametrize(
    ("use", "percent", "moment"),
    [
        case("5% is empty", "fixed", 5, 0),
        case("over 5% is slack", "fixed", 5.1, 16),
        case("under 98% is slack", "fixed", 97.9, 16),
        case("98% is full", "fixed", 98, 0),
        case("cargo is never full", "cargo", 100, 16),
        case("cargo may be empty", "cargo", 0, 0),
    ],
)
def test_which_tanks_are_slack(use, percent, moment):
    assert weighed(filled(a=percent), tanks=[tank("a", use)])["free_surface_tm"] == moment


def test_the_worst_tank_or_pair_of_each_consumable_is_slack_even_when_full():
    fuel = {"liquid": "fuel", "density_t_m3": 0.9}
    tanks = [
        tank("centre", **fuel),
        tank("port", length_m=2, y_m=3, **fuel),
        tank("starboard", length_m=2, y_m=-3, **fuel),
        tank("water", liquid="water"),
    ]
    wing_pair, water = 2 * 0.9 * 2 * 4**3 / 12, 16
    assert weighed({"kind": "full"}, tanks=tanks)["free_surface_tm"] == approx(wing_pair + water)


def test_connected_tanks_are_one():
    tanks = [tank("port", "fixed", y_m=2, connected="pipe"), tank("starboard", "fixed", y_m=-2, connected="pipe")]
    assert weighed(filled(port=50, starboard=50), tanks=tanks)["free_surface_tm"] == approx(3 * 8**3 / 12)


def test_a_list_takes_its_lever_off_the_curve_whichever_side_it_is_on():
    heel = 3
    offset = wall_sided_gz(PONTOON_KM - 2, 100 / 14.4, heel) / math.cos(math.radians(heel))
    port, starboard, upright = (pontoon(load={"tcg_m": y}) for y in (offset, -offset, 0))
    assert (port["list_deg"], starboard["list_deg"]) == approx((heel, heel), abs=0.01)
    added = 9.81 * offset / (0.172 * 10)
    assert port["shelter_gm_required_m"] == approx(upright["shelter_gm_required_m"] + added, abs=1e-4)
    assert port["capsizing_lever_m"] == approx(upright["capsizing_lever_m"] - offset, abs=0.02 * offset)


def test_a_stated_trim_takes_half_of_itself_from_the_least_freeboard():
    trim, *_, least_freeboard = pontoon(load={"trim_m": 0.8})["hydrostatics"][0]
    assert trim == approx(0.8)
    assert least_freeboard == approx(2.5 - 1.2 - 0.4, abs=0.001)


def test_trim_follows_from_the_lcg():
    longitudinal_gm = 0.6 + 1600 / 14.4 - 2
    lcg = 20 + 0.8 / 40 * longitudinal_gm
    found = pontoon(load={"draught_m": None, "displacement_t": 480, "lcg_m": lcg})
    trim, *_ = found["hydrostatics"][0]
    assert (found["draught_m"], trim) == approx((1.2, 0.8), abs=0.001)


@pytest.mark.parametrize(
    ("y", "sill", "above_water"),
    [
        case("to port", 5, 0, 0.8),
        case("to starboard", -5, 0, 0.8),
        case("a sill of 200 mm counts", 5, 0.2, 0.8),
        case("the rest of a higher sill does not", 5, 0.5, 0.5),
    ],
)
def test_the_flooding_angle_comes_from_the_lowest_opening(y, sill, above_water):
    openings = [{"x_m": 5, "y_m": 1, "z_m": 3}, {"x_m": 20, "y_m": y, "z_m": 2, "door_sill_m": sill}]
    heel = math.degrees(math.atan(above_water / 5))
    assert pontoon(openings=openings)["flooding_angle_deg"] == approx(heel, abs=0.01)


def test_no_flooding_angle_is_assumed():
    unstated = {"flooding_angle_deg": None}
    assert "stability.openings" in boat(load=unstated).entry("wind").missing
    assert boat(load=unstated, openings=[])["flooding_angle_deg"] == 90
    open_boat = boat({"open_boat": True}, unstated, openings=[])
    assert open_boat["flooding_angle_deg"] == approx(math.degrees(math.atan(0.4)), abs=0.01)


PROFILE = [
    {"length_m": 20, "bottom_m": 2.5, "height_m": 3},  # 60 m² at 4 m
    {"kind": "round", "length_m": 1, "bottom_m": 5.5, "height_m": 5},  # 0.6 × 5 m² at 8 m
    {"kind": "passenger_deck", "length_m": 10, "bottom_m": 2.5},  # 19 m² at 3.45 m
]
SOLID_M2 = 52 + 60 + 3 + 19  # The hull has 52 m² at 1.85 m.
SOLID_M3 = 52 * 1.85 + 60 * 4 + 3 * 8 + 19 * 3.45


def test_fittings_add_a_share_to_the_windage_and_twice_that_to_its_moment():
    found = pontoon(load=NO_TOTAL, profile=PROFILE)
    assert found["windage_area_m2"] == approx(1.025 * SOLID_M2)
    assert found["windage_centre_m"] == approx(1.05 * SOLID_M3 / (1.025 * SOLID_M2))


def test_fittings_that_are_listed_take_the_place_of_that_share():
    rail = {"kind": "rail", "length_m": 40, "bottom_m": 2.5, "height_m": 1}
    found = pontoon(load=NO_TOTAL, profile=[*PROFILE, rail], windage_itemised=True)
    assert found["windage_area_m2"] == approx(SOLID_M2 + 0.2 * 40)


@pytest.mark.parametrize(("tug", "share"), [(False, 0.025), (True, 0.05)])
def test_the_lightest_condition_sets_the_allowance_for_all(tug, share):
    conditions = [{"name": "c", "draught_m": 1.5}, {"name": "light", "draught_m": 0.5}]
    assert boat(conditions=conditions, profile=[], tug_or_tanker=tug)["windage_area_m2"] == approx(10 + share * 30)


def test_an_approved_curve_stands_in_for_the_hull():
    # GZ = 0.02 θ, so the area is 0.01 θ² degrees, and without roll the capsizing lever is half the last lever.
    load = booklet([0, 5, 10, 15, 20, 25], [0, 0.1, 0.2, 0.3, 0.4, 0.5], 100) | {"free_surface_tm": 10}
    found = boat({"area": "C"}, load, hull=None)
    assert (found["gm_m"], found["solid_gm_m"], found["capsizing_lever_m"]) == approx((1, 1.1, 0.2))
    assert (found["limiting_heel_deg"], found["curve_spacing"]) == (14, "pass")
    assert pontoon(load=load | {"draught_m": 1}, hull=None)["curve_spacing"] == "surveyor"


def test_an_approved_curve_is_not_carried_past_its_end():
    load = booklet([0, 5], [0, 0.1], 100)
    assert boat({"area": "C"}, load, hull=None)["capsizing_lever_m"] == approx(0.05)
    assert boat(load=load, hull=None)["wind"] == "missing_input"


def test_a_booklet_is_held_against_the_hull():
    true = wall_sided_gz(PONTOON_KM - 2, 100 / 14.4, 10)
    assert pontoon(load=booklet([0, 10], [0, true + 0.25], 480))["booklet_excess_m"] == approx(0.25, abs=1e-4)


def test_the_worse_side_of_a_lopsided_hull_counts():
    def worked(side):
        sponson = shapes.pontoon(40, 1, 1) + np.array([0, side * 5.6, 1.5])
        data = binary_stl([*shapes.pontoon(40, 10, 2.5), *sponson])
        return pontoon(hull={"file": "hull.stl"}, read_file={"hull.stl": data}.__getitem__)["capsizing_lever_m"]

    assert (worked(1), worked(-1)) == approx((pontoon()["capsizing_lever_m"],) * 2, rel=1e-4)


def test_a_hull_is_read_only_through_the_evaluation():
    with pytest.raises(InputError, match="was not supplied"):
        pontoon(hull={"file": __file__})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"load": {"displacement_t": 1001}}, r"conditions\[1\] \(c\): 1001 t cannot float"),
        ({"load": {"draught_m": 2.5}}, "not within the hull"),
        ({"load": {"weights": []}}, "not both"),
        ({"load": {"windage_centre_m": 1}}, "measured from the baseline"),
        ({"load": filled(fuell=50), "tanks": [tank("fuel")]}, "did you mean fuel"),
        ({"tanks": [tank("a"), tank("a")]}, "listed twice"),
        ({"load": booklet([5, 10], [0, 1], 480)}, "must rise from 0"),
        ({"hull": {"shape": "box", "bow_rake_m": 3}}, "bow_rake_m"),
        ({"hull": {"shape": "box", "demihull_breadth_m": 6}}, "overlap"),
        ({"hull": {"file": "a"}, "read_file": lambda _: binary_stl(shapes.pontoon(40, 20, 2.5))}, "main dimensions"),
    ],
)
def test_unusable_input_is_named(changes, message):
    with pytest.raises(InputError, match=message):
        pontoon(**changes)
