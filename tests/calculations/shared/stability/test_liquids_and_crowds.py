"""Which tanks are slack, and where a crowd stands."""

import pytest
from pytest import approx

from shipsurvey.calculations.rulebooks.floating.stability import crowds
from shipsurvey.calculations.shared.stability import liquids
from shipsurvey.calculations.shared.stability.inputs import Filling, Tank
from shipsurvey.errors import InputError
from tests.calculations.shared.stability.boxes import case, tank


def contents(*tanks, stores=100, **percents):
    fillings = [Filling(tank=name, filled_percent=percent) for name, percent in percents.items()]
    return liquids.liquids([Tank(**each) for each in tanks], fillings, stores)


def test_a_liquids_weight_centre_and_moment():
    (oil,) = contents(tank("a", density_t_m3=0.8, bottom_m=1), a=25)
    assert (oil.weight_t, oil.z_m, oil.moment_tm) == approx((4.8, 1.25, 12.8))


def test_a_tank_that_is_no_box_states_its_own_figures():
    shaped = Tank(**tank("a", capacity_m3=10, inertia_m4=7))
    (water,) = liquids.liquids([shaped], [Filling(tank="a", filled_percent=50, z_m=0.7)], None)
    assert (water.weight_t, water.z_m, water.moment_tm) == (5, 0.7, 7)


def test_a_tank_with_no_filling_is_empty_unless_it_holds_stores():
    assert [each.percent for each in contents(tank("a"), tank("b", "fixed"), stores=None)] == [50, 0]


def test_a_tank_is_filled_once():
    with pytest.raises(InputError, match="a is listed twice"):
        liquids.liquids([Tank(**tank("a"))], [Filling(tank="a", filled_percent=1)] * 2, None)


def test_connected_tanks_of_two_sizes_turn_about_their_common_middle():
    # 12 m² at 5 m and 24 m² at −1 m have their middle at 1 m.
    tanks = tank("a", y_m=5, connected="p"), tank("b", y_m=-1, length_m=6, connected="p"), tank("c", connected="q")
    assert [each.inertia_m4 for each in contents(*tanks)] == approx([16 + 12 * 4**2, 32 + 24 * 2**2, 16])


@pytest.mark.parametrize(
    ("tanks", "percents", "reasons"),
    [
        case("cargo at 5% is empty", [tank("a", "cargo")], {"a": 5}, [liquids.NONE]),
        case("the worst of the stores", [tank("a"), tank("b", length_m=4)], {}, [liquids.NONE, liquids.ASSUMED]),
        case(
            "a full tank on the pipe of a slack one",
            [tank("a", "fixed", connected="p"), tank("b", "fixed", connected="p"), tank("c", "fixed", connected="q")],
            {"a": 50, "b": 100, "c": 100},
            [liquids.SLACK, liquids.SLACK, liquids.NONE],
        ),
    ],
)
def test_why_a_surface_counts(tanks, percents, reasons):
    assert [why for _, why in liquids.free_surfaces(contents(*tanks, **percents))] == reasons


@pytest.mark.parametrize(
    ("one", "other", "worst"),
    [
        case("wing tanks that mirror", {"y_m": 3}, {"y_m": -3.04, "x_m": 20.04}, ["ab"]),
        case("further out", {"y_m": 3}, {"y_m": -3.1}, ["b"]),
        case("further forward", {"y_m": 3}, {"y_m": -3, "x_m": 20.1}, ["b"]),
        case("connected", {"connected": "p"}, {"connected": "p", "x_m": 5}, ["ab"]),
        case("on the centreline", {}, {}, ["b"]),
        case("two densities are two liquids", {}, {"density_t_m3": 0.9}, ["a", "b"]),
        case("one name is one liquid", {"liquid": "Fuel"}, {"liquid": "fuel", "density_t_m3": 0.9}, ["b"]),
    ],
)
def test_which_tanks_are_taken_together(one, other, worst):
    groups = liquids.worst_groups(contents(tank("a", **one), tank("b", length_m=4, **other)), "consumable")
    assert ["".join(each.tank.name for each in group) for group in groups] == worst


def test_a_crowd_fills_by_kind_then_from_the_top_or_else_from_the_side():
    places = [
        crowds.Place("low", "outside", 1, 4, 2),
        crowds.Place("high and inboard", "outside", 1, 3, 5),
        crowds.Place("high", "outside", 1, 4, 5),
        crowds.Place("cabin", "cabin", 1, 4.5, 8),
    ]
    by_rule, from_the_side = ([crowd.where for crowd in each] for each in crowds.arrangements(places, 4))
    assert by_rule == ["high", "high and inboard", "low", "cabin"]
    assert from_the_side == ["cabin", "high", "low", "high and inboard"]
