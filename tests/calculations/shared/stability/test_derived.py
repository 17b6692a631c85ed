"""What is worked out from other sections when the `stability` or `freeboard` section leaves it out."""

import math

import pytest
from pytest import approx

from tests.calculations.shared.stability.boxes import (
    NO_TOTAL,
    PONTOON_KM,
    a_boat,
    a_pontoon,
    booklet,
    case,
    wall_sided_gz,
)
from tests.calculations.shared.stability.limits import condition, rims, weighed
from tests.calculations.shared.stability.test_floating import LIFT, SLEWING, WIND_M3

UNTYPED = {"flooding_angle_deg": None}
HIGH_VENT = {"x_m": 10, "y_m": 0.5, "z_m": 3}


def degrees(rise, run):
    return approx(math.degrees(math.atan(rise / run)), abs=0.02)


@pytest.mark.parametrize("vessel", [a_boat, a_pontoon])
@pytest.mark.parametrize(
    ("typed", "listed", "draught"),
    [
        case("typed alone", 0.9, None, 0.9),
        case("the deepest condition", None, [0.6, 1.1], 1.1),
        case("a condition is deeper than typed", 1.09, [1.1], 1.1),
        case("typed is deeper", 1.11, [1.1], 1.11),
        case("a condition is unfinished", None, [1.1, None], None),
        case("neither", None, None, None),
    ],
)
def test_the_draught(vessel, typed, listed, draught):
    conditions = listed and [condition("other", each) for each in listed]
    found = vessel(conditions=conditions, sections={"freeboard": {"draught_m": typed}})
    assert found["freeboard.draught_m"] == draught


def test_the_minimum_freeboard_is_held_against_the_full_load():
    found = a_pontoon(load={"draught_m": 2.4}, sections={"freeboard": {"draught_m": 1.2}})["freeboard.minimum"]
    assert (found.outcome, found.required, found.actual) == ("fail", 505, 106)


@pytest.mark.parametrize(("typed", "draught"), [(None, 1.2), (1.19, 1.2), (1.21, 1.21)])
def test_the_simple_criterion_gives_the_draught_too(typed, draught):
    found = a_pontoon(conditions=None, simple={"draught_m": 1.2}, sections={"freeboard": {"draught_m": typed}})
    assert found["freeboard.draught_m"] == draught


@pytest.mark.parametrize(("typed", "freeboard"), [(None, 506), (600, 506), (450, 450)])
def test_the_lifting_freeboard_is_the_least_that_is_known(typed, freeboard):
    conditions = [condition("full", 2.2), condition("lifting", 1.5), condition("lifting", 2)]
    found = a_pontoon(SLEWING, conditions=conditions, sections={"freeboard": {"lifting_freeboard_mm": typed}})
    assert found["freeboard.lifting"].actual == freeboard


def test_the_luggage_on_the_certificate_is_rounded_down():
    assert a_pontoon(luggage_kg=7.58)["luggage_kg"] == 7.5


@pytest.mark.parametrize(
    ("load", "stability"),
    [
        case("a high vent is listed", UNTYPED, {"openings": [HIGH_VENT]}),
        case("a greater angle is typed", {"flooding_angle_deg": 40}, {}),
        case("she has no door or hatch", UNTYPED, {"sections": rims()}),
    ],
)
def test_an_open_boat_floods_over_her_gunwale(load, stability):
    assert a_boat({"open_boat": True}, load, **stability)["flooding_angle_deg"] == degrees(1, 2.5)


def test_an_open_boat_floods_at_her_booklets_deck_edge():
    assert a_boat({"open_boat": True}, booklet([0, 40], [0, 1], 100), hull=None)["flooding_angle_deg"] == 15


@pytest.mark.parametrize(("length", "above_water"), [(6.67, 0.7), (6.66, 0.5)])
def test_or_over_the_coaming_of_a_long_open_hold(length, above_water):
    # The deck edge goes under first, and the water must then rise 0.2 m over it.
    freeboard = {"freeboard": {"coamings": [{"length_m": length, "height_mm": 200}]}}
    found = a_boat({"open_boat": True}, UNTYPED | {"draught_m": 1.5}, freeboard, openings=[HIGH_VENT])
    wall_sided_deg = math.degrees(math.atan(above_water / 2.5))
    assert wall_sided_deg - 0.5 < found["flooding_angle_deg"] <= wall_sided_deg + 0.02


@pytest.mark.parametrize(
    ("described", "height"),
    [
        case("the lowest of them", rims(sills=[150], coamings=[100], ventilators=[400]), 0.1),
        case("200 mm of a sill", rims(sills=[500], coamings=[300]), 0.2),
        case("all of a ventilator", rims(ventilators=[400]), 0.4),
    ],
)
@pytest.mark.parametrize(("trim", "lowest_end"), [(0, 20), (-0.4, 0)])
def test_doors_and_hatches_with_no_position_are_put_at_the_side(described, height, trim, lowest_end):
    load = UNTYPED | {"trim_m": trim}
    placed = a_pontoon(load=load, openings=[{"x_m": lowest_end, "y_m": 5, "z_m": 2.5 + height}])
    assert a_pontoon(load=load, sections=described)["flooding_angle_deg"] == approx(placed["flooding_angle_deg"])


def test_a_decked_vessel_with_no_door_or_hatch_is_still_asked_where_she_floods():
    assert "stability.openings" in a_pontoon(load=UNTYPED, sections=rims())["wind"].missing


@pytest.mark.parametrize(("headroom", "tier"), [(2.6, 3.5), (4, 4.7)])
def test_with_no_side_view_every_deck_carries_a_house_as_long_as_the_hull(headroom, tier):
    vessel, rooms = {"category": "service", "decks": 2, "deckhouse": True}, {"spaces": [{"headroom_m": headroom}]}
    found = a_pontoon(vessel, NO_TOTAL, {"passengers": rooms})
    assert found["windage_area_m2"] == approx(1.025 * 40 * (1.3 + 2 * tier))


@pytest.mark.parametrize(
    "unbounded", [SLEWING, {"bulk_cargo": True}, {"deckhouse": False}, {"category": "special"}, {"decks": None}]
)
def test_no_windage_is_guessed_where_the_decks_do_not_bound_it(unbounded):
    assert a_pontoon({"decks": 2, "deckhouse": True} | unbounded, NO_TOTAL)["windage_area_m2"] is None


BALCONY = {"kind": "outside", "deck_m": 5.5, "area_m2": 10, "y_m": 4.5}
ROOMS = {"passengers": {"berths": 20, "hall_areas_m2": [200], "room_areas_m2": [40]}}


@pytest.mark.parametrize(
    ("spaces", "crowds"),
    [
        # 160 people at 4 a m² make a strip 0.5 m wide on two decks, and 200 one of 0.625 m.
        case("those whom the balcony cannot hold", [BALCONY], [(160, 4.75, 5.5), (40, 4.5, 5.5)]),
        case("everyone, if no space is listed", None, [(200, 4.688, 6)]),
        case("nobody, if there is room", [BALCONY | {"area_m2": 50}], [(200, 4.5, 5.5)]),
        case(
            "no more than the half of the rooms that is not listed",  # 4 × 120 + 10 − 4 × 112.5 = 40
            [{"kind": "cabin", "deck_m": 2.5, "area_m2": 112.5, "y_m": 2, "places": 60}],
            [(40, 4.938, 2.5), (60, 2, 2.5), (100, 0, 2.5)],
        ),
    ],
)
def test_the_halls_and_rooms_take_passengers_along_their_side(spaces, crowds):
    found = a_pontoon({"category": "service", "decks": 2}, {"passengers": 200}, ROOMS, crowding_spaces=spaces)
    assert sorted(tuple(crowd[1:]) for crowd in found["crowd"].rows) == sorted(crowds)


def test_the_crowd_climbs_from_where_the_weights_put_it():
    people = [{"count": 30, "x_m": 20, "deck_m": 5.5}, {"count": 130, "x_m": 20, "deck_m": 2.5}]
    load = {"passengers": 120, "people": people, "weights": [{"weight_t": 68, "x_m": 20, "z_m": 2}]}
    found = weighed(load, {"category": "service"}, crowding_spaces=[BALCONY | {"area_m2": 30}])

    kg = (468 * 2 + 0.075 * (30 * 6.5 + 130 * 3.5) + 0.075 * 90 * 3) / 480  # 90 of the 120 go up 3 m.
    lever = wall_sided_gz(PONTOON_KM - kg, 100 / 14.4, found["crowding"].actual)
    assert lever == approx(0.075 * 120 * 4.5 / 480, rel=2e-4)


def test_visitors_crowd_with_the_passengers():
    vessel = {"category": "service", "max_passengers": 30, "visitors": 10}
    assert a_pontoon(vessel, crowding_spaces=[BALCONY])["crowding_lever_m"] == approx(0.075 * 40 * 4.5 / 480)


def test_a_counterweight_heels_her_once_the_load_is_landed():
    found = a_pontoon(SLEWING, {"kind": "lifting", "lift": LIFT | {"balance_knm": 1000}})
    landed_knm = 1.3 * 1000 - 12.75 * 5 * 8
    assert found["lifting_heel"].required == approx((0.176 * WIND_M3 + landed_knm) / (0.172 * 5 * 480))
