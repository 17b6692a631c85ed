"""Whole files that contradict themselves, made from the passing examples."""

import math
import tomllib

import pytest
from pytest import approx

from shipsurvey.calculations import evaluate
from tests.calculations.shared.stability.boxes import Unworked, case, filled
from tests.support import EXAMPLES

# A two-deck restaurant for 209 passengers, on a box that is too narrow for them.
NARROW = {"length_m": 30, "breadth_m": 6.5, "depth_m": 1.5, "area": "C"}
PEOPLE = [{"count": 209, "x_m": 15, "deck_m": 3.7}, {"count": 24, "x_m": 15, "deck_m": 1.5}]
RESTAURANT = {
    "hull": {"shape": "box"},
    "lightship": {"weight_t": 130, "x_m": 15, "z_m": 3.3},
    "openings": [{"x_m": 15, "y_m": 2.2, "z_m": 1.7, "door_sill_m": 0.2}],
    "crowding_spaces": [{"kind": "outside", "deck_m": 3.7, "area_m2": 5, "y_m": 2.8}],
    "tanks": [],
    "conditions": [{"name": "full", "weights": [{"weight_t": 2, "x_m": 15, "z_m": 2}], "people": PEOPLE}],
}
BROAD_BOX = b"x/z,0,1.5\n0,4.15,4.15\n15,4.15,4.15\n30,4.15,4.15\n"


def passing(example):
    return tomllib.loads((EXAMPLES / f"{example}-passing.toml").read_text(encoding="utf-8"))


def changed(example, first_condition=None, **sections):
    data = passing(example)
    data |= {name: data[name] | changes for name, changes in sections.items()}
    if first_condition:
        data["stability"]["conditions"][0] |= first_condition
    return Unworked(data.pop("rulebook"), data.pop("vessel"), {}, data.pop("stability"), data, lambda _: BROAD_BOX)


def restaurant(**stability):
    return changed("floating", vessel=NARROW, stability=RESTAURANT | stability)


def test_the_load_line_is_under_water_when_she_is_empty():
    found = changed("floating", freeboard={"draught_m": 0.9, "strength_draught_m": 0.9})
    assert found["freeboard.typed_draught"].outcome == found["freeboard.strength"].outcome == "fail"
    assert found["freeboard.typed_draught"].at_odds[0] == "freeboard.draught_m"


def test_the_full_condition_has_empty_tanks():
    assert changed("floating", filled(淡水舱=0, 污水舱=0))["tank_fillings"].outcome == "surveyor"


def test_passengers_who_do_not_fit_the_balcony_go_to_the_side_of_the_halls():
    found = restaurant()["crowding"]
    assert (found.outcome, found.required) == ("fail", 10)


@pytest.mark.parametrize(
    ("stability", "check"),
    [
        case("the hull file is 28% wider than the vessel", {"hull": {"file": "box.csv"}}, "hull_breadth"),
        case("two decks catch no wind", {"profile": []}, "windage_areas"),
    ],
)
def test_the_restaurant_is_not_flattered(stability, check):
    assert restaurant(**stability)[check].outcome == "fail"


def test_a_high_vent_does_not_lift_an_open_boats_flooding_angle():
    vent = {"openings": [{"x_m": 4.5, "y_m": 0.5, "z_m": 2}]}
    found = changed("fishing", vessel={"open_boat": True}, stability=vent)
    assert found["flooding_angle_deg"] == approx(math.degrees(math.atan(0.4 / 2.1)), abs=0.1)


@pytest.mark.parametrize("example", ["fishing", "floating"])
def test_an_empty_list_of_conditions_is_missing_input(example):
    data = passing(example)
    data["stability"]["conditions"] = []
    assert evaluate(data).verdict == "incomplete"
