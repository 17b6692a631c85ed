"""The crosschecks that both books share, on the box of 40 × 10 × 2.5 m that floats 480 t at 1.2 m."""

import numpy as np
import pytest

from shipsurvey.calculations.shared.hydrostatics import shapes
from tests.calculations.shared.hydrostatics.test_files import binary_stl
from tests.calculations.shared.stability.boxes import (
    LIGHTSHIP,
    NO_TOTAL,
    a_pontoon,
    booklet,
    filled,
    tank,
)
from tests.calculations.shared.stability.limits import ASK, FAIL, condition, limit, on_both_sides, rims, weighed


def modelled(length=40, breadth=10, depth=2.5, sponson=0):
    triangles = [*shapes.pontoon(length, breadth, depth)]
    if sponson:  # One each side, clear of the hull, above half depth.
        triangles += [*shapes.twin(shapes.pontoon(40, 0.05, 0.5) + np.array([0, 0, 2]), sponson - 0.05)]
    return a_pontoon(hull={"file": "hull.stl"}, read_file=lambda _: binary_stl(triangles))


def typed(draught_m, *conditions):
    return a_pontoon(conditions=list(conditions), sections={"freeboard": {"draught_m": draught_m}})


def approved(load=None, levers=(0, 0.1), heel=10, **figures):
    """A booklet for the box's own waterline, whose BM is 6.944 m."""
    figures = {"waterline_length_m": 40, "waterline_breadth_m": 10, "bilge_deg": 10} | figures
    return a_pontoon(load=booklet([0, heel], list(levers), 480, **figures) | (load or {}), hull=None)


def with_tank(load=None, **changes):
    return weighed(load, tanks=[tank("a", **changes)])


def with_profile(*rows, vessel=None, **stability):
    return a_pontoon(vessel, NO_TOTAL, profile=[HOUSE | row for row in rows], **stability)


def with_opening(sections=None, **changes):
    opening = {"x_m": 20, "y_m": 4, "z_m": 2.7} | changes
    return a_pontoon(load={"flooding_angle_deg": None}, sections=sections, openings=[opening])


FULL, LIGHT = condition("full", 1.2), condition("light", 0.5)
HOUSE = {"length_m": 10, "bottom_m": 2.5, "height_m": 2}
WEIGHT = {"weight_t": 1, "x_m": 20, "z_m": 3}
TESTED = {"method": "inclining", "weight_t": 400, "kg_m": 2}

# fmt: off
test_the_hull_against_the_dimensions = on_both_sides(
    limit("3% short", "hull_length", 38.81, 38.79, ASK, "vessel.length_m", lambda x: modelled(length=x)),
    limit("6% long", "hull_length", 42.39, 42.41, ASK, "vessel.length_m", lambda x: modelled(length=x)),
    limit("3% narrow", "hull_breadth", 9.71, 9.69, ASK, "hull.file", lambda x: modelled(breadth=x)),
    limit("3% broad", "hull_breadth", 10.29, 10.31, ASK, "hull.file", lambda x: modelled(breadth=x)),
    limit("10% broad may be true", "hull_breadth", 10, 10.99, ASK, "hull.file", lambda x: modelled(breadth=x)),
    limit("more cannot", "hull_breadth", 10, 11.01, FAIL, "vessel.breadth_m", lambda x: modelled(breadth=x)),
    limit("but sponsons can", "hull_breadth", 10.2, 12, ASK, "hull.file", lambda x: modelled(sponson=x)),
    limit("3% low", "hull_depth", 2.43, 2.42, FAIL, "vessel.depth_m", lambda x: modelled(depth=x)),
    limit("above 2.575 + 0.4", "hull_depth", 2.97, 2.98, ASK, "vessel.depth_m", lambda x: modelled(depth=x)),
    limit("amidships", "hull_details", 16, 15.9, ASK, "midship_x_m",
          lambda x: a_pontoon(hull={"shape": "box", "midship_x_m": x})),
    limit("short Lpp", "hull_details", 32, 31.9, ASK, "perpendiculars_m", lambda x: a_pontoon(perpendiculars_m=x)),
    limit("long Lpp", "hull_details", 44, 44.1, ASK, "perpendiculars_m", lambda x: a_pontoon(perpendiculars_m=x)),
    limit("keels", "hull_details", 24, 24.1, ASK, "keel_area_m2", lambda x: a_pontoon(bilge_keel_area_m2=x)),
)

test_the_draughts = on_both_sides(
    limit("typed deeper", "freeboard.typed_draught", 1.22, 1.221, FAIL, "[1].draught_m",
          lambda x: typed(x, FULL, LIGHT)),
    limit("typed lighter", "freeboard.typed_draught", 1.18, 1.179, ASK, "freeboard.draught_m",
          lambda x: typed(x, FULL, LIGHT)),
    limit("by a tenth", "freeboard.typed_draught", 1.2, 1.081, ASK, "draught_m", lambda x: typed(x, FULL, LIGHT)),
    limit("by more", "freeboard.typed_draught", 1.2, 1.079, FAIL, "draught_m", lambda x: typed(x, FULL, LIGHT)),
    limit("under water when empty", "freeboard.typed_draught", 1.2, 1.14, FAIL, "draught_m",
          lambda x: typed(x, FULL, condition("light", 1.15))),
    limit("the line is above the keel", "freeboard.line_on_the_side", 0.5, 0.49, FAIL, "depth_m",  # It needs 505 mm.
          lambda x: a_pontoon({"depth_m": x}, conditions=None)),
    limit("strength", "freeboard.strength_draught", 2.5, 2.51, ASK, "strength_draught_m",
          lambda x: a_pontoon(sections={"freeboard": {"strength_draught_m": x}})),
    limit("5% from the weight's", "displacements", 1.259, 1.261, FAIL, "displacement_t",
          lambda x: a_pontoon(load={"displacement_t": 480, "draught_m": x})),
    limit("or 20 mm", "displacements", 0.319, 0.321, FAIL, "draught_m",
          lambda x: a_pontoon(load={"displacement_t": 120, "draught_m": x})),
    limit("more than the box holds", "displacements", 600, 601, FAIL, "displacement_t",
          lambda x: approved({"displacement_t": x})),
    limit("too light", "displacements", 0.2, 0.199, ASK, "draught_m", lambda x: a_pontoon(load={"draught_m": x})),
    limit("empty and full", "order_of_draughts", 1.22, 1.221, ASK, "[2].draught_m",
          lambda x: a_pontoon(conditions=[FULL, condition("light", x), condition("other", 0.3)])),
)

test_the_weights_and_their_centres = on_both_sides(
    limit("a condition's", "centres_of_gravity", 0.75, 0.74, ASK, "kg_m", lambda x: a_pontoon(load={"kg_m": x})),
    limit("the lightship's", "centres_of_gravity", 0.75, 0.74, ASK, "lightship.z_m",
          lambda x: a_pontoon(lightship=LIGHTSHIP | {"z_m": x})),
    limit("the test's", "centres_of_gravity", 0.75, 0.74, ASK, "test.kg_m",
          lambda x: a_pontoon(test=TESTED | {"kg_m": x})),
    limit("lighter than the lightship", "totals", 0.951, 0.949, FAIL, "lightship.weight_t",
          lambda x: a_pontoon(load={"draught_m": x}, lightship=LIGHTSHIP)),
    limit("0.9 of its moment", "totals", 1.501, 1.499, FAIL, "test.kg_m",
          lambda x: a_pontoon(load={"kg_m": x}, test=TESTED)),
    limit("0.95 of the empty moment", "totals", 0.594, 0.593, ASK, "[2].kg_m",
          lambda x: a_pontoon(conditions=[FULL | {"kg_m": x}, LIGHT])),
    limit("ahead", "weights_on_board", 44, 44.1, ASK, "weights[1].x_m",
          lambda x: weighed({"weights": [WEIGHT | {"x_m": x}]})),
    limit("to starboard", "weights_on_board", -6, -6.1, ASK, "people[1].y_m",
          lambda x: weighed({"people": [{"count": 1, "x_m": 20, "y_m": x, "deck_m": 2.5}]})),
    limit("under the keel", "weights_on_board", 0, -0.1, ASK, "weights[1].z_m",
          lambda x: weighed({"weights": [WEIGHT | {"z_m": x}]})),
)

test_the_tanks = on_both_sides(
    limit("long", "tanks_on_board", 50, 50.1, FAIL, "length_m", lambda x: with_tank(length_m=x)),
    limit("broad", "tanks_on_board", 12, 12.1, FAIL, "breadth_m", lambda x: with_tank(breadth_m=x)),
    limit("outboard", "tanks_on_board", -6, -6.1, FAIL, "y_m", lambda x: with_tank(y_m=x)),
    limit("low", "tanks_on_board", 0, -0.1, ASK, "bottom_m", lambda x: with_tank(bottom_m=x)),
    limit("high", "tanks_on_board", 15.5, 15.6, ASK, "bottom_m", lambda x: with_tank(bottom_m=x)),
    limit("astern", "tanks_on_board", -4, -4.1, ASK, "x_m", lambda x: with_tank(x_m=x)),
    limit("light", "tank_figures", 0.4, 0.39, ASK, "density_t_m3", lambda x: with_tank(density_t_m3=x)),
    limit("dense", "tank_figures", 2, 2.1, ASK, "density_t_m3", lambda x: with_tank(density_t_m3=x)),
    limit("over its 24 m³", "tank_figures", 25.2, 25.3, FAIL, "capacity_m3", lambda x: with_tank(capacity_m3=x)),
    limit("far under", "tank_figures", 3.6, 3.5, ASK, "capacity_m3", lambda x: with_tank(capacity_m3=x)),
    limit("far under 16 m⁴", "tank_figures", 2.4, 2.3, ASK, "inertia_m4", lambda x: with_tank(inertia_m4=x)),
    limit("full", "tank_fillings", 95, 94, ASK, "fillings", lambda x: with_tank({"kind": "full"} | filled(a=x))),
    limit("empty", "tank_fillings", 15, 16, ASK, "fillings", lambda x: with_tank({"kind": "light"} | filled(a=x))),
    limit("no cargo", "tank_fillings", 6, 5, ASK, "fillings",
          lambda x: with_tank({"kind": "full"} | filled(a=x), use="cargo")),
    limit("a centre above its tank", "tank_fillings", 2, 2.1, FAIL, "height_m",
          lambda x: with_tank({"fillings": [{"tank": "a", "filled_percent": 50, "z_m": x}]})),
    limit("1 mm on 480 t", "free_surface", 0.48, 0.47, ASK, "vessel.liquid_cargo",
          lambda x: a_pontoon({"liquid_cargo": True}, {"free_surface_tm": x})),
    limit("bunkers", "free_surface", 1, 0, ASK, "vessel.variant",
          lambda x: a_pontoon({"variant": "bunkering"}, {"free_surface_tm": x})),
    limit("ballast", "free_surface", 1, 0, ASK, "machinery.ballast_tanks",
          lambda x: a_pontoon(load={"free_surface_tm": x}, sections={"machinery": {"ballast_tanks": True}})),
)

test_a_booklet = on_both_sides(
    limit("GM, of 5.544 m", "booklet_and_hull", 4.991, 4.989, ASK, "gm_m",
          lambda x: a_pontoon(load=booklet([0, 10], [0, 0.98], 480, gm_m=x))),
    limit("GZ, of 0.9815 m", "booklet_and_hull", 1.079, 1.081, ASK, "gz_m",
          lambda x: a_pontoon(load=booklet([0, 10, 80], [0, x, 9], 480, gm_m=5.5))),
    limit("GZ, of 0.097 m", "booklet_and_hull", 0.126, 0.128, ASK, "gz_m",
          lambda x: a_pontoon(load=booklet([0, 1], [0, x], 480, gm_m=5.5))),
    limit("long", "booklet_waterline", 50, 50.1, FAIL, "waterline_length_m", lambda x: approved(waterline_length_m=x)),
    limit("broad", "booklet_waterline", 11, 11.1, FAIL, "vessel.breadth_m", lambda x: approved(waterline_breadth_m=x)),
    limit("freeboard", "booklet_waterline", 1.326, 1.327, FAIL, "least_freeboard_m",
          lambda x: approved(least_freeboard_m=x)),
    limit("the deck edge, at 5.71°", "booklet_waterline", 7.13, 7.15, ASK, "deck_edge_deg",
          lambda x: approved({"draught_m": 2}, deck_edge_deg=x)),
    limit("the bilge, at 5.71°", "booklet_waterline", 7.13, 7.15, ASK, "bilge_deg",
          lambda x: approved({"draught_m": 0.5, "displacement_t": 200}, bilge_deg=x)),
    limit("beyond 14° it matters no more", "booklet_waterline", 1, 0.98, ASK, "draught_m",
          lambda x: approved({"draught_m": x, "displacement_t": 390}, bilge_deg=60, deck_edge_deg=60)),
    limit("KM of 1.2 + 6.944", "booklet_stiffness", 6.14, 6.15, FAIL, "gm_m", lambda x: approved(gm_m=x)),
    limit("KM of 1.2 + 111.11", "booklet_stiffness", 110.3, 110.4, FAIL, "gm_longitudinal_m",
          lambda x: approved(gm_longitudinal_m=x)),
    limit("1.25 × 0.1924 + 0.03", "booklet_stiffness", 0.27, 0.271, ASK, "gz_m", lambda x: approved(levers=(0, x))),
    limit("1.25 × 3.162 + 0.03", "booklet_stiffness", 3.98, 3.99, ASK, "gz_m",
          lambda x: approved(levers=(0, x), heel=60)),
    limit("half the breadth", "booklet_stiffness", 5, 5.01, ASK, "gz_m",
          lambda x: approved(levers=(0, x), heel=60, gm_m=5)),
)

test_the_openings = on_both_sides(
    limit("ahead", "openings_on_board", 44, 44.1, ASK, "x_m", lambda x: with_opening(x_m=x)),
    limit("outboard", "openings_on_board", 6, 6.1, ASK, "y_m", lambda x: with_opening(y_m=x)),
    limit("aloft", "openings_on_board", 12.5, 12.6, ASK, "z_m", lambda x: with_opening(z_m=x)),
    limit("a door comes first, and 200 mm of its sill", "openings_listed", 2.95, 2.96, ASK, "sills[2].height_mm",
          lambda x: with_opening(rims(sills=[600, 500], coamings=[100]), z_m=x)),
    limit("a hatch", "openings_listed", 3.25, 3.26, ASK, "coamings[1].height_mm",
          lambda x: with_opening(rims(coamings=[500], ventilators=[600]), z_m=x)),
    limit("none at all", "openings_listed", [{"x_m": 20, "y_m": 4, "z_m": 2.7}], [], ASK, "stability.openings",
          lambda x: a_pontoon(load={"flooding_angle_deg": None}, sections=rims(sills=[200]), openings=x)),
    limit("atan(0.95/1.667)", "flooding_angles", 29.6, 29.7, ASK, "flooding_angle_deg",
          lambda x: a_pontoon(load={"draught_m": 2, "flooding_angle_deg": x}, sections=rims(sills=[200]))),
    limit("beyond 45° it matters no more", "flooding_angles", 1.28, 1.29, ASK, "sills[1].height_mm",
          lambda x: a_pontoon(load={"draught_m": x, "flooding_angle_deg": 90}, sections=rims(sills=[200]))),
    limit("with no hull, 1.3 × atan(1.75/3.333)", "flooding_angles", 36, 36.1, ASK, "flooding_angle_deg",
          lambda x: a_pontoon({"breadth_m": 20}, {"flooding_angle_deg": x}, rims(sills=[200]), hull=None)),
    limit("a light hull rises", "flooding_angles", 0.5, 1.25, ASK, "flooding_angle_deg",  # Wall-sided, 36° and 27°.
          lambda x: a_pontoon({"breadth_m": 20}, {"draught_m": x, "flooding_angle_deg": 44}, rims(sills=[200]))),
    limit("a door on the centreline", "flooding_angles", 4, 0.1, ASK, "stability.openings",
          lambda x: a_pontoon(load={"draught_m": 1.5, "flooding_angle_deg": None}, sections=rims(sills=[200]),
                              openings=[{"x_m": 20, "y_m": x, "z_m": 2.7}])),
)

test_the_windage = on_both_sides(
    limit("0.9 of the hull's 52 m²", "windage_areas", 46.81, 46.79, FAIL, "windage_area_m2",
          lambda x: a_pontoon(load={"windage_area_m2": x})),
    limit("0.9 of that, with no hull", "windage_areas", 42.13, 42.11, FAIL, "windage_area_m2",
          lambda x: approved({"windage_area_m2": x})),
    limit("two tiers of 1.8 × 2 m", "windage_areas", 58.49, 58.47, ASK, "vessel.decks",
          lambda x: a_pontoon({"decks": 3}, {"windage_area_m2": x})),
    limit("300 m² of rooms", "windage_areas", 100.61, 100.59, ASK, "hall_areas_m2",
          lambda x: a_pontoon({"category": "service", "deckhouse": True}, {"windage_area_m2": x},
                              {"passengers": {"hall_areas_m2": [200], "room_areas_m2": [100]}})),
    limit("a deckhouse, and no side view", "windage_areas", [{}], [], FAIL, "vessel.deckhouse",
          lambda x: with_profile(*x, vessel={"deckhouse": True})),
    limit("52 m² at 0.65 m and 138 at 2.68", "windage_totals", 3.113, 3.111, FAIL, "windage_centre_m",
          lambda x: a_pontoon(load={"windage_centre_m": x})),
    limit("513 m³ against the side view's", "windage_totals", 46.6, 46.7, FAIL, "stability.profile",
          lambda x: a_pontoon(profile=[{"length_m": x, "bottom_m": 5.95, "height_m": 2}])),
    limit("long", "side_view", 50, 50.1, FAIL, "length_m", lambda x: with_profile({"length_m": x})),
    limit("tall", "side_view", 60, 60.1, ASK, "height_m", lambda x: with_profile({"height_m": x})),
    limit("in the hull", "side_view", 1.25, 1.24, ASK, "bottom_m", lambda x: with_profile({"bottom_m": x})),
    limit("over the deck", "side_view", 5, 5.1, ASK, "[1].bottom_m",
          lambda x: with_profile({"bottom_m": x, "height_m": 1})),
    limit("over a house", "side_view", 7, 7.1, ASK, "[2].bottom_m", lambda x: with_profile({}, {"bottom_m": x})),
    limit("on a shorter one", "side_view", 20, 20.1, ASK, "[2].length_m",
          lambda x: with_profile({}, {"bottom_m": 4.3, "height_m": 1.8, "length_m": x})),
    limit("an awning may be", "side_view", 1.79, 1.8, ASK, "[2].length_m",
          lambda x: with_profile({}, {"bottom_m": 4.3, "height_m": x, "length_m": 30})),
    limit("cargo above it all", "weights_in_view", 7, 7.1, ASK, "weights[2].z_m",
          lambda x: weighed(NO_TOTAL | {"weights": [WEIGHT, WEIGHT | {"z_m": x}]}, profile=[HOUSE])),
    limit("a rail", "fittings_listed", "rail", "solid", ASK, "windage_itemised",
          lambda x: with_profile({"kind": x}, windage_itemised=True)),
)
# fmt: on


@pytest.mark.parametrize("words", [{"name": "压载舱"}, {"liquid": "Ballast water"}])
def test_ballast_is_not_held_to_the_share_of_stores(words):
    ballast = tank("a") | words
    found = weighed({"kind": "full"} | filled(**{ballast["name"]: 0}), tanks=[ballast])
    assert found["tank_fillings"].outcome == "not_applicable"


def test_the_typed_draught_may_be_the_deeper_until_a_full_condition_is_listed():
    assert typed(1.2, LIGHT)["freeboard.typed_draught"].outcome == "not_applicable"
    assert typed(0.4, LIGHT)["freeboard.typed_draught"].outcome == FAIL


def test_a_row_that_lacks_input_hides_no_other():
    found = weighed(tanks=[{"name": "unfinished"}, tank("a", density_t_m3=0.1), tank("b", capacity_m3=99)])
    assert found["tank_figures"].outcome == FAIL
    assert found["tank_figures"].at_odds[0] == "stability.tanks[3].capacity_m3"
