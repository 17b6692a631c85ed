"""Entries that would leave a weight, a wall, a door or a lift out of the calculation."""

import pytest
from pytest import approx

from tests.calculations.shared.stability.boxes import LIGHTSHIP, NO_TOTAL, a_boat, a_pontoon, filled, pontoon, tank
from tests.calculations.shared.stability.limits import ASK, FAIL, condition, limit, on_both_sides, rims, weighed

HOUSE = {"length_m": 20, "bottom_m": 2.5, "height_m": 3}
FULL = {"kind": "full"}
HATCH = {"x_m": 10, "y_m": 1, "z_m": 2.12}


def simple(vessel=None, draught_m=0.98, **stability):
    """With the 20 mm allowed, the pontoon floats 400 t."""
    return a_pontoon(vessel, conditions=[], simple={"draught_m": draught_m}, **stability)


def exempt(persons=0, **stability):
    """With the 20 mm allowed, the boat floats 50 t."""
    sections = {"freeboard": {"draught_m": 0.48}}
    return a_boat({"persons": persons}, None, sections, conditions=[], least_freeboard_m=1, **stability)


def side_view(*rows, vessel=None, sections=None, **stability):
    return a_pontoon(vessel, NO_TOTAL, sections, profile=[HOUSE | row for row in rows], **stability)


def with_room(name, top_m):
    rooms = {"passengers": {"spaces": [{"name": name, "kind": "hall"}]}}
    return side_view({"height_m": top_m - 2.5}, vessel={"category": "service"}, sections=rooms)


def with_door(opening, inner_hatches=({"height_mm": 60},)):
    """Its sill is 2.1 m above the baseline, and the hatch's coaming 2.12 m."""
    sections = rims(sills=[100], coamings=[120], inner_hatches=list(inner_hatches))
    return a_boat(load={"flooding_angle_deg": None}, sections=sections, openings=[HATCH | opening])


# fmt: off
test_proportions_against_weight = on_both_sides(
    limit("as tested", "weight_afloat", 399.9, 400.1, FAIL, "test.weight_t",
          lambda x: simple(test={"weight_t": x}, lightship=LIGHTSHIP | {"weight_t": 100})),
    limit("as stated", "weight_afloat", 399.9, 400.1, FAIL, "lightship.weight_t",
          lambda x: simple(test={"weight_t": 100}, lightship=LIGHTSHIP | {"weight_t": x})),
    limit("10 t at 75 kg", "weight_afloat", 131, 132, FAIL, "vessel.visitors",
          lambda x: simple({"staff": 2, "visitors": x}, test={"weight_t": 390})),
    limit("and 25 kg of luggage", "weight_afloat", 99, 101, FAIL, "simple.draught_m",
          lambda x: simple({"visitors": x}, test={"weight_t": 390}, luggage_kg=25)),
    limit("24 t of stores", "weight_afloat", 375.9, 376.1, FAIL, "stability.tanks",
          lambda x: simple(test={"weight_t": x}, tanks=[tank("a"), tank("b", "cargo")])),
    limit("no hull", "weight_afloat", 400, 499, ASK, "test.weight_t",
          lambda x: simple(hull=None, test={"weight_t": x})),
    limit("no hull could", "weight_afloat", 400, 501, FAIL, "test.weight_t",
          lambda x: simple(hull=None, test={"weight_t": x})),
    limit("no lightship: 120 t less 80", "weight_afloat", 533, 534, ASK, "vessel.visitors",
          lambda x: simple({"visitors": x}, 0.28)),
    limit("an exempt boat", "weight_afloat", 13, 14, FAIL, "freeboard.draught_m",
          lambda x: exempt(x, test={"weight_t": 49})),
)

# 100 m² of hull at 1 m, and 0.15 × 60 m² of house at 4 m, have their centre at 1.248 m.
test_the_empty_kg_allows_for_the_houses = on_both_sides(
    limit("stated", "centres_of_gravity", 1.25, 1.24, ASK, "lightship.z_m",
          lambda x: side_view({}, lightship=LIGHTSHIP | {"z_m": x})),
    limit("tested", "centres_of_gravity", 1.25, 1.24, ASK, "test.kg_m",
          lambda x: side_view({}, test={"weight_t": 400, "kg_m": x})),
    limit("an empty condition", "centres_of_gravity", 1.25, 1.24, ASK, "[1].kg_m",
          lambda x: side_view({}, conditions=[condition("light", 1, kg_m=x)])),
    limit("ballast explains it", "centres_of_gravity", "Concrete", None, ASK, "stability.profile",
          lambda x: side_view({}, lightship=LIGHTSHIP | {"z_m": 1}, permanent_ballast=x)),
)

test_tanks_that_are_called_fixed = on_both_sides(
    limit("fresh water", "tank_fillings", 95, 94, ASK, "tanks[1].use",
          lambda x: weighed(FULL | filled(a=x), tanks=[tank("a", "fixed", liquid="淡水")])),
    limit("by another name", "tank_fillings", "Pool", "Sewage", ASK, "tanks[1].use",
          lambda x: weighed(FULL | filled(**{x: 0}), tanks=[tank(x, "fixed")])),
    limit("never filled", "tank_fillings", filled(a=0), {}, ASK, "tanks[1].use",
          lambda x: weighed(FULL | x, tanks=[tank("a", "fixed")])),
)

test_a_door_that_leads_below = on_both_sides(
    limit("by name", "openings_listed", "甲板室门", "鱼舱口", ASK, "inner_hatches", lambda x: with_door({"name": x})),
    limit("by its sill", "openings_listed", 0.1, 0, ASK, "sills[1].height_mm", lambda x: with_door({"door_sill_m": x})),
    limit("as low", "openings_listed", 2.104, 2.106, ASK, "openings", lambda x: with_door({"name": "Hatch", "z_m": x})),
    limit("not the hatch's height", "openings_listed", 2.126, 2.124, ASK, "openings", lambda x: with_door({"z_m": x})),
    limit("no way below", "openings_listed", [], [{"height_mm": 60}], ASK, "openings", lambda x: with_door({}, x)),
)

test_the_side_view = on_both_sides(
    limit("a house of lattice", "windage_areas", "solid", "lattice", ASK, "vessel.deckhouse",
          lambda x: side_view({"kind": x}, vessel={"deckhouse": True})),
    limit("a round house", "side_view", "solid", "round", ASK, "kind",
          lambda x: side_view({"name": "甲板室", "kind": x})),
    limit("the rail on it", "side_view", "Deckhouse rail", "Bulwark 2", ASK, "name",
          lambda x: side_view({"name": x, "kind": "rail"})),
    limit("two tiers of 1.8 m", "upper_rooms", 6.11, 6.09, ASK, "spaces[1].name", lambda x: with_room("二层大厅", x)),
    limit("three", "upper_rooms", 7.91, 7.89, ASK, "profile", lambda x: with_room("Third deck bar", x)),
    limit("four", "upper_rooms", 9.71, 9.69, ASK, "profile", lambda x: with_room("4F", x)),
    limit("a jib by name", "crane_declared", "fixed", "none", ASK, "profile[1].name",
          lambda x: side_view({"name": "吊臂"}, vessel={"crane": x})),
    limit("a tall lattice", "crane_declared", "slewing", "none", ASK, "vessel.crane",
          lambda x: side_view({"kind": "lattice", "height_m": 8.1}, vessel={"crane": x})),
)
# fmt: on


def test_a_mast_is_no_jib_and_the_ground_floor_is_not_upstairs():
    assert side_view({"kind": "lattice", "height_m": 8})["crane_declared"].outcome == "not_applicable"
    assert with_room("一层大厅", 5)["upper_rooms"].outcome == "not_applicable"


def fixed_crane(**lift):
    lift = {"load_t": 10, "hook_z_m": 20, "winch_pull_kn": 100, "winch_z_m": 3} | lift
    return pontoon({"crane": "fixed"}, {"kind": "lifting", "lift": lift})


@pytest.mark.parametrize(
    ("lift", "jib_knm", "outcome"),
    [
        ({"outreach_m": 1}, 127.5, "pass"),
        ({"outreach_m": 1, "slewed_t": 20, "balance_knm": 10}, 255 - 13, "pass"),
        ({"outreach_m": 1, "slewed_t": 20, "balance_knm": 200}, 260 - 127.5, "pass"),  # With the load landed.
        ({"outreach_m": 20}, 2550, "fail"),
    ],
)
def test_a_fixed_jib_off_the_centreline_heels_her(lift, jib_knm, outcome):
    found = fixed_crane(**lift)
    on_centre, off_centre = found.entry("lifting_heel"), found.entry("lifting_off_centre")
    assert off_centre.required - on_centre.required == approx(jib_knm / (0.172 * 3 * 480), abs=0.002)
    assert (on_centre.outcome, off_centre.outcome) == ("pass", outcome)


@pytest.mark.parametrize("lift", [{}, {"outreach_m": 0}])
def test_on_the_centreline_it_does_not(lift):
    assert fixed_crane(**lift)["lifting_off_centre"] in (None, "not_applicable")


def test_a_draught_deeper_than_was_worked_fails_and_says_what_to_enter():
    def typed(draught_m):
        return a_pontoon(sections={"freeboard": {"draught_m": draught_m}})["freeboard.stability"]

    assert typed(1.2).outcome == "pass"
    assert typed(1.201).outcome == "fail"
    assert "only to a draught of 1.2 m" in typed(1.201).note.en


@pytest.mark.parametrize(("length_m", "test"), [(19.99, "Rolling test"), (20, "Inclining test")])
def test_a_rolling_test_is_enough_under_20_m(length_m, test):
    assert a_boat({"length_m": length_m})["test_required"].en == test
