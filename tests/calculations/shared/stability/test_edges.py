"""Both sides of the books' smaller thresholds and exceptions."""

import math

import pytest
from pytest import approx

from shipsurvey.errors import InputError
from tests.calculations.shared.stability.boxes import (
    LIGHTSHIP,
    NO_TOTAL,
    WEIGHED,
    a_boat,
    a_pontoon,
    booklet,
    case,
    tank,
)
from tests.calculations.shared.stability.test_floating import BRIDGE, LIFT, SLEWING, lane

AREA_C = {"area": "C"}
STRAIGHT = booklet([0, 40], [0, 0.4], 100) | {"flooding_angle_deg": 40}
"""GZ = 0.01 θ."""


@pytest.mark.parametrize(("heels", "levers"), [([0, 0.0009], [0, 0]), ([0, 10], [0, 1, 1]), ([1, 10], [0, 1])])
def test_a_booklets_heels_rise_from_nothing_with_a_lever_for_each(heels, levers):
    a_boat(load=booklet([0, 0.001], [0, 0], 100))
    with pytest.raises(InputError, match="must rise from 0"):
        a_boat(load=booklet(heels, levers, 100))


@pytest.mark.parametrize(
    ("hull", "stray"),
    [
        ({"file": "a.stl", "shape": "box"}, "shape"),
        ({"file": "a.stl", "rake_rise_m": 1}, "rake_rise_m"),
        ({"shape": "box", "twin_spacing_m": 5, "stern_rake_m": 1}, "twin_spacing_m"),
        ({"shape": "pontoon", "twin_spacing_m": 5}, "twin_spacing_m"),
    ],
)
def test_a_hull_has_one_source(hull, stray):
    with pytest.raises(InputError, match=rf"hull\.{stray}: not for this kind"):
        a_pontoon(hull=hull)


def test_a_raked_pontoon_is_marked_where_amidships_is_said_to_be():
    raked = {"shape": "pontoon", "stern_rake_m": 2, "bow_rake_m": 4, "rake_rise_m": 1.2}
    assert a_pontoon(hull=raked)["displacement_t"] == approx(480 - 10 * 6 * 1.2 / 2)
    aft = a_pontoon(load={"trim_m": 0.4}, hull={"shape": "box", "midship_x_m": 10})
    assert aft["displacement_t"] == approx(400 * 1.3)


def test_the_centre_of_a_stated_windage_is_above_the_water():
    assert a_pontoon(load={"windage_centre_m": 1.21})["windage_centre_m"] == approx(1.21)
    with pytest.raises(InputError, match="above the water"):
        a_pontoon(load={"windage_centre_m": 1.2})["windage_centre_m"]


def test_a_side_view_that_is_all_under_water_is_refused():
    with pytest.raises(InputError, match="nothing in profile"):
        a_pontoon(load=NO_TOTAL, hull=None, profile=[{"length_m": 9, "bottom_m": 0, "height_m": 1}])["windage_area_m2"]


def test_bilge_keels_are_a_share_of_the_length_between_perpendiculars():
    def roll(**keels):
        return a_boat(load=STRAIGHT, hull=None, **keels)["roll_angle_deg"]

    assert roll(bilge_keel_area_m2=1.6, perpendiculars_m=16) == approx(0.88 * roll())


@pytest.mark.parametrize(("area", "outcome"), [(306.3, "pass"), (306.5, "fail")])
def test_the_wind_criterion_is_at_least_one(area, outcome):
    # 204 Pa × A × 1.6 m/(9810 × 100 t) reaches the capsizing lever, 0.10195 m, at 306.41 m².
    load = STRAIGHT | {"flooding_angle_deg": 20.39, "windage_area_m2": area}
    assert a_boat(AREA_C, load, hull=None)["wind"].outcome == outcome


@pytest.mark.parametrize(("flooding", "outcome"), [(10.26, "pass"), (10.24, "fail")])
def test_the_rapids_criterion_is_at_least_one(flooding, outcome):
    # The current's lever is 0.255 × 20 × (1.5 − 0.495)/100 = 0.05126 m, and the capsizing lever θ/200.
    found = a_boat({"rapids": "J"}, STRAIGHT | {"flooding_angle_deg": flooding}, hull=None, max_speed_m_s=2)
    assert found["rapids"].outcome == outcome


class TestFishing:
    def test_the_area_in_rapids_stops_at_30_degrees_and_is_less_for_a_tiny_boat(self):
        found = a_boat({"rapids": "J", "length_m": 1.5}, STRAIGHT, hull=None)["rapids_area"]
        assert (found.required, found.actual) == approx((0.05 * 0.925, 0.15 * math.radians(30)))

    @pytest.mark.parametrize(
        ("heels", "levers", "outcome"),
        [
            case("a lever of 0.2 m at 20°", [0, 1, 19, 20], [0, 0.19, 0.19, 0.2], "not_applicable"),
            case("under it", [0, 1, 19, 20], [0, 0.19, 0.19, 0.199], "surveyor"),
            case("a peak before 20°", [0, 1, 19.9, 20], [0, 0.19, 0.199, 0.19], "not_applicable"),
            case("the area fails anyway", [0, 20], [0, 0.199], "not_applicable"),
        ],
    )
    def test_a_lever_that_only_early_flooding_excuses_goes_to_the_surveyor(self, heels, levers, outcome):
        load = booklet(heels, levers, 100) | {"flooding_angle_deg": 19}
        assert a_boat(load=load, hull=None)["lever"].outcome == outcome

    @pytest.mark.parametrize(("units", "exempt"), [(4, True), (5, False)])
    def test_an_exempt_boat_has_at_most_four_outboards(self, units, exempt):
        vessel = AREA_C | {"propulsion": "outboard", "breadth_m": 6, "engine_powers_kw": [5] * units}
        assert a_boat(vessel, least_freeboard_m=1)["exempt"] is exempt

    @pytest.mark.parametrize(("length", "breadth", "exempt"), [(23.99, 6, True), (24, 6, False), (20, 5.99, False)])
    def test_an_exempt_outboard_is_short_and_broad(self, length, breadth, exempt):
        vessel = AREA_C | {"propulsion": "outboard", "length_m": length, "breadth_m": breadth}
        assert a_boat(vessel, least_freeboard_m=1)["exempt"] is exempt

    @pytest.mark.parametrize(("typed", "allowed"), [(0.9, 0.9), (1.1, 1.005)])
    def test_an_exemption_allows_no_more_than_the_draught_at_which_it_was_taken(self, typed, allowed):
        vessel = AREA_C | {"engine_powers_kw": [], "breadth_m": 7}
        found = a_boat(vessel, None, {"freeboard": {"draught_m": typed}}, conditions=None, least_freeboard_m=1)
        assert found["allowed_draught_m"] == approx(allowed)

    @pytest.mark.parametrize(("freeboard", "draught", "ratio"), [(0.4, 0.5, 0.08), (0.5, 0.3, 0.06), (1, 1, 0.125)])
    def test_the_simple_methods_take_the_least_of_three_ratios(self, freeboard, draught, ratio):
        load = booklet([0, 40], [0, 1], 100, gm_m=2, least_freeboard_m=freeboard) | {"draught_m": draught}
        by_gm, small = (a_boat(AREA_C, load, hull=None, method=method) for method in ("gm", "small_craft"))
        assert by_gm["wind_criterion"] * by_gm["wind_lever_m"] == approx(2 * ratio)
        assert small["simple"].required == approx(200 * 9.81 * ratio, rel=3e-4)

    def test_the_simple_method_needs_only_two_conditions(self):
        missing = a_boat(AREA_C, method="small_craft")["conditions_required"].missing
        assert missing == tuple(f"stability.conditions[kind = {kind}]" for kind in ("full_departure", "light_arrival"))

    def test_the_lift_is_held_at_the_deck_edge_if_that_goes_under_before_12_degrees(self):
        work = {"kind": "fishing", "catch_t": 0, "gear_moment_knm": 98.1}
        load = booklet([0, 40], [0, 0.4], 100, deck_edge_deg=9) | work
        found = a_boat({"purpose": "fishing"}, load, hull=None)["fishing_moment"]
        assert (found.outcome, found.required) == ("fail", approx(981 * 0.09))

    @pytest.mark.parametrize(("people", "moment"), [(7, 0.0325 * 4 * 7 * 0.93), (12, 0.0325 * 4 * 8 * 0.92)])
    def test_more_people_never_heel_her_less(self, people, moment):
        space = {"length_m": 5, "breadth_m": 4}
        found = a_boat({"purpose": "official"}, STRAIGHT, hull=None, passengers=people, crowding_spaces=[space])
        assert found["crowding"].actual == approx(moment / 100)

    def test_people_are_shared_between_spaces_by_area(self):
        spaces = [{"length_m": 10, "breadth_m": 4}, {"length_m": 10, "breadth_m": 2}]
        found = a_boat({"purpose": "official"}, passengers=10, crowding_spaces=spaces)
        assert found["crowding_lever_m"] == approx(0.0325 * (4 * 6 + 2 * 3) * 0.97 / 100)

    def test_people_need_a_space(self):
        with pytest.raises(InputError, match="at least one space"):
            a_boat({"purpose": "official"}, passengers=1, crowding_spaces=[])["crowding_lever_m"]

    @pytest.mark.parametrize(("arrival", "spared"), [(80.1, 128 / 12), (79.9, 0)])
    def test_a_small_tank_is_held_against_the_lightest_arrival(self, arrival, spared):
        # 4 m³ × 4 m × 0.909 t/m³ × 0.11 × √(4/16) = 0.8 t·m
        shaped = tank("a", length_m=4, height_m=1, capacity_m3=4, density_t_m3=1 / 1.1, inertia_m4=1.1 * 128 / 12)
        loads = [("full_departure", 50), ("light_arrival", 90), ("light_arrival", arrival)]
        conditions = [{"kind": kind, "displacement_t": weight} for kind, weight in loads]
        assert a_boat(conditions=conditions, tanks=[shaped])["small_tanks_tm"] == approx(spared)


class TestFloating:
    @pytest.mark.parametrize(
        ("vessel", "roof_only"), [({"category": "service"}, True), ({"rapids": "J1"}, True), ({}, False)]
    )
    def test_the_simple_criterion_is_for_a_plain_work_pontoon(self, vessel, roof_only):
        simple = {"unloaded_roof_only": roof_only, "draught_m": 1, "least_freeboard_m": 1}
        assert a_pontoon(AREA_C | vessel, simple=simple)["simple_criterion"] is False

    @pytest.mark.parametrize(("draught", "met"), [(1.906, True), (1.907, False)])
    def test_its_least_freeboard_is_no_more_than_that_amidships(self, draught, met):
        simple = {"unloaded_roof_only": True, "draught_m": draught, "least_freeboard_m": 1}
        assert a_pontoon(AREA_C, simple=simple)["simple_criterion"] is met

    def test_which_criteria_a_lift_and_area_c_are_spared(self):
        checks = ("area", "peak_angle", "bulk_area", "gm", "lifting_wind", "rapids_area")

        def made(vessel, load):
            found = a_pontoon(vessel | SLEWING, STRAIGHT | {"bulk_wedge_t": 50} | load, hull=None)
            return {check for check in checks if found[check].outcome != "not_applicable"}

        assert made({"area": "A"}, {}) == {"area", "peak_angle", "gm"}
        assert made({"area": "B", "rapids": "J1"}, {}) == {"area", "gm", "rapids_area"}
        assert made(AREA_C, {}) == {"bulk_area", "gm"}
        for area in "AC":
            assert made({"area": area, "rapids": "J1"}, {"kind": "lifting", "lift": LIFT}) == {"lifting_wind"}

    @pytest.mark.parametrize(
        ("load", "flooding"), [({"kind": "light"}, 22), ({"bulk_wedge_t": 0}, 22), ({"bulk_wedge_t": 0.5}, 20)]
    )
    def test_bulk_bounds_the_flooding_angle_only_when_it_is_on_board(self, load, flooding):
        assert a_pontoon({"bulk_cargo": True}, load)["flooding_angle_deg"] == flooding

    def test_a_part_cargo_needs_a_cargo_tank(self):
        found = a_pontoon(load={"kind": "partial"}, tanks=[tank("a")])["part_cargo"]
        assert found.missing == ("stability.tanks[use = cargo]",)
        assert a_pontoon(load={"kind": "partial"})["part_cargo"].outcome == "not_applicable"

    def test_the_load_on_the_hook_is_on_the_centreline_and_in_the_wind(self):
        load = WEIGHED | NO_TOTAL | {"kind": "lifting", "lift": LIFT}
        found = a_pontoon(SLEWING, load, lightship=LIGHTSHIP, tanks=[], profile=[], windage_itemised=True)
        assert found["weights"].rows[1][1:] == [10, 20, 0, 20]
        assert found["windage"].rows[-1][1:] == [10.094, 1, 10.094, 20]

    @pytest.mark.parametrize(("centre", "factor"), [(16.1, 1), (16.2, 1.16)])
    def test_a_cranes_stated_windage_takes_the_factor_of_its_centre(self, centre, factor):
        moment = 666 * factor * 190 * (centre - (1.4 - 1 / 1.2) * 1.2) / 1000
        assert a_pontoon(SLEWING, {"windage_centre_m": centre})["shelter_moment_knm"] == approx(moment)

    def test_twin_hulls_with_a_high_centre_and_a_quick_roll_are_held_to_both_caps(self):
        # T = 1.05 s, so B/T² is capped at 1.2. KG/d is capped at 3.04, ∛V/b is 1.6, and W/b is 0.7.
        load = booklet([0, 40], [0, 1], 32.768, gm_m=100, waterline_breadth_m=5.4, hull_gap_m=1.4) | {"kg_m": 4}
        c2 = (0.21 + 0.26 * 3.04) * (1 - 0.363 * 1.44)
        found = a_pontoon({"catamaran": True}, load, hull=None)
        assert found["roll_angle_deg"] == approx(11.75 * 0.208 * math.sqrt(c2 / (0.024 * 2.13 * 0.8)))

    @pytest.mark.parametrize(
        ("roadway", "vehicles", "walkers"), [("across", [22, 0], [17, 0]), ("along", [20, 2], [20, -3])]
    )
    def test_traffic_stands_beside_the_middle_of_the_road(self, roadway, vehicles, walkers):
        footways = [{"design_people": 40, "area_m2": 5, "offset_m": -3, "deck_m": 2.5}]
        stability = {"lightship": LIGHTSHIP, "tanks": [], "lanes": [lane(2)], "footways": footways, "luggage_kg": 25}
        _, lorries, people, _ = a_pontoon(BRIDGE | {"roadway": roadway}, WEIGHED, **stability)["weights"].rows
        assert (lorries[1:], people[1:]) == ([60, *vehicles, 5], [4, *walkers, 3.5])

    @pytest.mark.parametrize("side", [1, -1])
    def test_a_lane_in_the_middle_counts_on_either_side(self, side):
        found = a_pontoon(BRIDGE, lanes=[lane(0), lane(side * 0.5), lane(side * -0.25)])
        assert found["sideways_moment_knm"] == approx(9.81 * 60 * (1 + 0.5))

    def test_a_vehicle_as_long_as_the_section_does_not_tip_it_and_an_empty_bridge_has_no_traffic(self):
        assert a_pontoon(BRIDGE | {"section_length_m": 5}, lanes=[lane(2)])["moving_knm"] == 0
        empty = a_pontoon(BRIDGE, {"kind": "light"}, lanes=[lane(2)])
        assert (empty["moving_moment_knm"], empty["sideways_moment_knm"]) == (None, None)

    @pytest.mark.parametrize(
        ("vessel", "footways", "asked"),
        [({}, None, False), ({"category": "service"}, None, True), (BRIDGE, [], False), (BRIDGE, [{}], True)],
    )
    def test_luggage_is_stated_wherever_the_public_comes(self, vessel, footways, asked):
        found = a_pontoon(vessel, footways=footways, luggage_kg=0)["luggage"]
        assert found.outcome == ("pass" if asked else "not_applicable")

    @pytest.mark.parametrize(
        ("load", "people"),
        [({"kind": "light"}, None), ({"kind": "light", "passengers": 8}, 8), ({"kind": "full", "passengers": 50}, 50)],
    )
    def test_how_many_crowd_in_each_condition(self, load, people):
        space = {"kind": "outside", "deck_m": 2.5, "area_m2": 50, "y_m": 4}
        crowd = a_pontoon({"category": "service", "max_passengers": 40}, load, crowding_spaces=[space])["crowd"]
        assert (crowd and crowd.rows[0][1]) == people
