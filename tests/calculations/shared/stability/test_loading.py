import math

import numpy as np
import pytest
from pytest import approx

from shipsurvey.calculations.shared.hydrostatics import shapes
from shipsurvey.errors import InputError
from tests.calculations.shared.hydrostatics.test_files import binary_stl
from tests.calculations.shared.stability.boxes import PONTOON_KM, boat, booklet, pontoon, wall_sided

WEIGHED = {"draught_m": None, "kg_m": None, "free_surface_tm": None, "weights": [], "people": []}
LIGHTSHIP = {"weight_t": 400, "x_m": 20, "z_m": 2}
NO_TOTAL = {"windage_area_m2": None, "windage_centre_m": None}


def tank(name, use="consumable", **changes):
    """24 m³, with a surface of 3 × 4³/12 = 16 m⁴."""
    size = {"length_m": 3, "breadth_m": 4, "height_m": 2, "x_m": 20, "bottom_m": 0}
    return {"name": name, "use": use, "density_t_m3": 1} | size | changes


def weighed(load=None, **stability):
    return pontoon(load=WEIGHED | (load or {}), **{"lightship": LIGHTSHIP, "tanks": []} | stability)


def filled(**percents):
    return {"fillings": [{"tank": name, "filled_percent": percent} for name, percent in percents.items()]}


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
    [("fixed", 5, 0), ("fixed", 5.1, 16), ("fixed", 97.9, 16), ("fixed", 98, 0), ("cargo", 100, 16), ("cargo", 0, 0)],
)
def test_which_tanks_are_slack(use, percent, moment):
    assert weighed(filled(a=percent), tanks=[tank("a", use)])["free_surface_tm"] == moment


def test_the_worst_tank_or_pair_of_each_consumable_is_slack_even_when_full():
    wings = [tank(name, liquid="fuel", length_m=2, y_m=y, density_t_m3=0.9) for name, y in (("p", 3), ("s", -3))]
    tanks = [tank("centre", liquid="fuel", density_t_m3=0.9), *wings, tank("water", liquid="water")]
    assert weighed({"kind": "full"}, tanks=tanks)["free_surface_tm"] == approx(2 * 0.9 * 2 * 64 / 12 + 16)


def test_connected_tanks_are_one():
    tanks = [tank(name, "fixed", y_m=y, connected="pipe") for name, y in (("p", 2), ("s", -2))]
    assert weighed(filled(p=50, s=50), tanks=tanks)["free_surface_tm"] == approx(3 * 8**3 / 12)


def test_a_list_takes_its_lever_off_the_curve_whichever_side_it_is_on():
    heel = 3
    offset = wall_sided(PONTOON_KM - 2, 100 / 14.4, heel)[0] / math.cos(math.radians(heel))
    port, starboard, upright = (pontoon(load={"tcg_m": y}) for y in (offset, -offset, 0))
    assert (port["list_deg"], starboard["list_deg"]) == approx((heel, heel), abs=0.01)
    added = 9.81 * offset / (0.172 * 10)
    assert port["shelter_gm_required_m"] == approx(upright["shelter_gm_required_m"] + added, abs=1e-4)
    assert port["capsizing_lever_m"] == approx(upright["capsizing_lever_m"] - offset, abs=0.02 * offset)


def test_trim_follows_from_the_lcg_and_back():
    trimmed = pontoon(load={"trim_m": 0.8})
    assert trimmed["hydrostatics"][0][0] == approx(0.8)
    assert trimmed["hydrostatics"][0][-1] == approx(2.5 - 1.6, abs=0.001)
    lcg = 20 + 0.02 * (0.6 + 1600 / 14.4 - 2)
    found = pontoon(load={"draught_m": None, "displacement_t": 480, "lcg_m": lcg})
    assert (found["draught_m"], found["hydrostatics"][0][0]) == approx((1.2, 0.8), abs=0.001)


@pytest.mark.parametrize(("y", "sill", "height"), [(5, 0, 0.8), (-5, 0, 0.8), (5, 0.2, 0.8), (5, 0.5, 0.5)])
def test_the_flooding_angle_comes_from_the_lowest_opening_and_a_sill_counts_to_200_mm(y, sill, height):
    openings = [{"x_m": 5, "y_m": 1, "z_m": 3}, {"x_m": 20, "y_m": y, "z_m": 2, "door_sill_m": sill}]
    assert pontoon(openings=openings)["flooding_angle_deg"] == approx(math.degrees(math.atan(height / 5)), abs=0.01)


def test_no_flooding_angle_is_assumed():
    unstated = {"flooding_angle_deg": None}
    assert "stability.openings" in boat(load=unstated).entry("wind").missing
    assert boat(load=unstated, openings=[])["flooding_angle_deg"] == 90
    open_boat = boat({"open_boat": True}, unstated, openings=[])
    assert open_boat["flooding_angle_deg"] == approx(math.degrees(math.atan(0.4)), abs=0.01)


def test_windage_from_the_profile():
    profile = [
        {"length_m": 20, "bottom_m": 2.5, "height_m": 3},
        {"kind": "round", "length_m": 1, "bottom_m": 5.5, "height_m": 5},
        {"kind": "passenger_deck", "length_m": 10, "bottom_m": 2.5},
    ]
    area, moment = 52 + 60 + 3 + 19, 52 * 1.85 + 60 * 4 + 3 * 8 + 19 * 3.45
    found = pontoon(load=NO_TOTAL, profile=profile)
    assert (found["windage_area_m2"], found["windage_centre_m"]) == approx((1.025 * area, 1.05 * moment / 1.025 / area))
    rail = {"kind": "rail", "length_m": 40, "bottom_m": 2.5, "height_m": 1}
    assert pontoon(load=NO_TOTAL, profile=[*profile, rail], windage_itemised=True)["windage_area_m2"] == approx(
        area + 8
    )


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
    true = wall_sided(PONTOON_KM - 2, 100 / 14.4, 10)[0]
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
