import math

import pytest
from pytest import approx

from shipsurvey.errors import InputError
from tests.calculations.shared.stability.boxes import (
    LIGHTSHIP,
    NO_TOTAL,
    PONTOON_KM,
    WEIGHED,
    booklet,
    case,
    filled,
    pontoon,
    tank,
    wall_sided_area,
    wall_sided_gz,
)

GM, BM = PONTOON_KM - 2, 100 / 14.4
A0 = 1.4 - 1 / 1.2
WIND_M3 = 190 * (3.9 - A0 * 1.2)
SLEWING = {"crane": "slewing"}
LIFT = {"load_t": 10, "hook_x_m": 20, "hook_z_m": 20, "slewed_t": 15, "outreach_m": 8, "balance_knm": 400}
BRIDGE = {"category": "special", "variant": "bridge_pontoon", "section_length_m": 30, "roadway": "across"}


@pytest.mark.parametrize(
    ("vessel", "flooding", "required"),
    [
        case("area A", {"area": "A"}, 20, 0.052),
        case("area A, flooding 8° short of 20°", {"area": "A"}, 12, 0.052 + 0.0015 * 8),
        case("area B, flooding 8° short of 20°", {}, 12, 0.9 * (0.052 + 0.0015 * 8)),
        case("area B, 10 m long", {"length_m": 10}, 20, 0.9 * 0.052 * 0.85),
    ],
)
def test_the_area_required_under_the_curve(vessel, flooding, required):
    assert pontoon(vessel, {"flooding_angle_deg": flooding}).entry("area").required == approx(required)


def test_the_area_stops_at_the_flooding_angle():
    found = pontoon(load={"flooding_angle_deg": 12})
    assert found.entry("area").actual == approx(wall_sided_area(GM, BM, 12), rel=1e-3)


def test_the_area_stops_at_30_degrees():
    load = booklet([0, 40], [0, 0.4], 480) | {"flooding_angle_deg": 50}
    assert pontoon(load=load, hull=None).entry("area").actual == approx(0.3 * math.radians(30) / 2)


@pytest.mark.parametrize(("peak", "outcome"), [(10, "pass"), (9.9, "fail")])
def test_the_peak_in_area_a(peak, outcome):
    assert pontoon({"area": "A"}, booklet([0, peak, 40], [0, 1, 0], 480), hull=None)["peak_angle"] == outcome


def test_this_book_has_its_own_c1():
    period = (0.55 + 0.7 / 1.2) * 10
    found = pontoon({"area": "A"}, {"kg_m": PONTOON_KM - (period / 7) ** 2})
    assert found["roll_angle_deg"] == approx(11.75 * 0.091 * math.sqrt(1 / (0.00348 + 0.025 / 1.2)))


@pytest.mark.parametrize(
    ("keels_m2", "c4"), [case("no keels", 0, 1), case("keels under 3%", 3.59, 1), case("keels of 3%", 3.6, 0.9)]
)
def test_twin_hulls_roll_by_their_own_formula(keels_m2, c4):
    found = pontoon({"catamaran": True}, hull={"shape": "box", "demihull_breadth_m": 3}, bilge_keel_area_m2=keels_m2)

    gm = 0.6 + (10**3 - 4**3) / 12 / (6 * 1.2) - 2  # KB + BM − KG
    period = 1.05 * 10 / math.sqrt(gm)
    c1 = 0.199 - 0.018 * (period - 3.5)
    c2 = (0.21 + 0.26 * 2 / 1.2) * (1 - 0.363 * (10 / period**2) ** 2)
    f3, f4 = 1, 1.48 + 0.27 * (4 / 3 - 1.3) / 0.2
    assert found["displacement_t"] == approx(288)
    assert found["roll_period_s"] == approx(period)
    assert found["roll_angle_deg"] == approx(11.75 * c1 * c4 * math.sqrt(c2 / (0.024 * f3 * f4)))


def test_a_catamaran_is_not_taken_for_a_box():
    found = pontoon({"catamaran": True, "area": "C"})
    assert found.entry("gm").missing == ["stability.hull.demihull_breadth_m"]


@pytest.mark.parametrize(
    ("grade", "factor"),  # C_J at f = 0.013 × V² × 480/40
    [
        case("J1, at 5.83 m/s", "J1", 0.346 + 0.012 * (0.156 * 5.83**2 - 5)),
        case("J2, at 4.44 m/s", "J2", 0.301 + 0.025 * (0.156 * 4.44**2 - 3)),
    ],
)
def test_rapids(grade, factor):
    found = pontoon({"rapids": grade}, {"flooding_angle_deg": 12})

    a1 = 0.225 - 0.065 * 2 / 3  # B/d = 8⅓
    current_lever = factor * 40 * 1.2 * (2 - a1 * 1.2) / 480
    capsizing_lever = wall_sided_area(GM, BM, 12) / math.radians(12)
    assert found["current_lever_m"] == approx(current_lever)
    assert found["rapids_criterion"] == approx(capsizing_lever / current_lever, rel=1e-3)


def test_a_short_facility_needs_less_area_in_rapids():
    assert pontoon({"rapids": "J1", "length_m": 10}).entry("rapids_area").required == approx(0.05 * 0.85)


@pytest.mark.parametrize(("area", "pressure"), [("A", 1079), ("B", 666), ("C", 666)])
@pytest.mark.parametrize(("spare", "outcome"), [(1e-6, "pass"), (-1e-6, "fail")])
def test_sheltering(area, pressure, spare, outcome):
    needed = pressure * WIND_M3 / 1000 / (1.72 * 480)
    assert pontoon({"area": area}, {"kg_m": PONTOON_KM - needed - spare})["shelter"] == outcome


@pytest.mark.parametrize(
    ("draught", "heel"),
    [
        case("the bilge comes out", 0.5, math.degrees(math.atan(0.5 / 5))),
        case("the deck edge goes under", 2, math.degrees(math.atan(0.5 / 5))),
        case("neither before 10°", 1.2, 10),
    ],
)
def test_the_limiting_heel_is_the_least_of_three(draught, heel):
    assert pontoon(load={"draught_m": draught})["limiting_heel_deg"] == approx(heel, abs=0.02)


@pytest.mark.parametrize(
    ("vessel", "draught", "freeboard", "met"),
    [
        case("on both limits", {}, 2.5, 0.6, True),
        case("B/d under 4", {}, 2.51, 0.6, False),
        case("F/B under 0.06", {}, 1, 0.599, False),
        case("in area B", {"area": "B"}, 1, 1, False),
        case("with a crane", SLEWING, 1, 1, False),
    ],
)
def test_the_simple_criterion(vessel, draught, freeboard, met):
    simple = {"unloaded_roof_only": True, "draught_m": draught, "least_freeboard_m": freeboard}
    found = pontoon({"area": "C", "depth_m": 3.1} | vessel, conditions=None, simple=simple)

    outcomes = {check.outcome for name, check in found.report.checks.items() if name.startswith("stability")}
    nothing_more_is_asked = outcomes == {"not_applicable"}
    assert found["simple_criterion"] == met
    assert nothing_more_is_asked == met


def crowded(passengers, spaces, **stability):
    return pontoon({"category": "service"}, {"passengers": passengers}, crowding_spaces=spaces, **stability)


def test_passengers_fill_the_spaces_and_the_rest_stand_on_the_centreline():
    spaces = [
        {"kind": "inside", "deck_m": 2.5, "area_m2": 10, "y_m": 1, "narrow": True},
        {"kind": "cabin", "deck_m": 2.5, "area_m2": 50, "y_m": 3, "places": 30},
        {"kind": "outside", "deck_m": 5.5, "area_m2": 25, "y_m": 4},
    ]
    found = crowded(200, spaces)
    assert [row[1:] for row in found["crowd"]] == [[100, 4, 5.5], [30, 3, 2.5], [20, 1, 2.5], [50, 0, 5.5]]
    assert found["crowding_lever_m"] == approx(0.075 * 510 / 480)
    lever = wall_sided_gz(GM - 0.075 * 150 * 3 / 480, BM, found.entry("crowding").actual)
    assert lever == approx(0.075 * 510 / 480, rel=1e-3)


def test_a_worse_crowd_than_the_rules_order_counts():
    spaces = [
        {"kind": "outside", "deck_m": 2.5, "area_m2": 400, "y_m": 1},  # The rule fills this first.
        {"kind": "cabin", "deck_m": 2.5, "area_m2": 400, "y_m": 4.5},
    ]
    most_in_cabin = int(wall_sided_gz(GM, BM, 10) * 480 / (0.075 * 4.5))
    assert crowded(most_in_cabin, spaces)["crowding"] == "pass"
    assert crowded(most_in_cabin + 1, spaces)["crowding"] == "fail"


def test_the_crowd_is_the_capacity_unless_stated():
    spaces = [{"kind": "outside", "deck_m": 2.5, "area_m2": 100, "y_m": 4}]
    sections = {"passengers": {"berths": 80, "hall_areas_m2": [], "room_areas_m2": []}}
    assert crowded(None, spaces, sections=sections)["crowding_lever_m"] == approx(0.05)
    assert crowded(None, spaces)["crowding"] == "missing_input"


@pytest.mark.parametrize(("wedge", "d"), [case("400 t", 400, 0.4), case("the factor stops at 1.5", 2000, 1.5)])
def test_bulk_cargo_shifts(wedge, d):
    found = pontoon({"area": "C", "bulk_cargo": True}, {"bulk_wedge_t": wedge})

    a = 10 / 57.3
    shift = 0.32 * a - 0.36 * a**2 + 0.25 * a * d - 0.09 * a * d**2 - 0.11 * a**2 * d - 0.025
    levers = {heel: lever for heel, lever, _ in found["lever_table"]}
    assert levers[10] == approx(wall_sided_gz(GM, BM, 10) - shift, abs=1e-4)
    assert found["flooding_angle_deg"] == 20
    assert found.entry("bulk_area").required == approx(0.8 * 0.9 * 0.052)


def test_a_facility_for_bulk_must_state_its_weight():
    assert pontoon({"bulk_cargo": True})["wind"] == "missing_input"


@pytest.mark.parametrize(("fillings", "outcome"), [(filled(wide=50), "pass"), (filled(wide=98, narrow=50), "fail")])
def test_part_cargo_has_its_worst_tank_half_full(fillings, outcome):
    tanks = [tank("wide", "cargo"), tank("narrow", "cargo", breadth_m=2)]
    assert pontoon({"liquid_cargo": True}, {"kind": "partial"} | fillings, tanks=tanks)["part_cargo"] == outcome


@pytest.mark.parametrize(("area", "pressure"), [("A", 470), ("B", 429), ("C", 390)])
def test_a_crane_takes_the_wind_in_bands(area, pressure):
    jib = {"kind": "lattice", "length_m": 2, "bottom_m": 6.2, "height_m": 20}
    found = pontoon(SLEWING | {"area": area}, NO_TOTAL, profile=[jib], windage_itemised=True)

    # Each is the area times its arm. The first band ends 15 m above the water, halfway up the jib.
    hull = 52 * (1.85 - A0 * 1.2)
    lower_jib = 10 * (11.2 - A0 * 1.2)
    upper_jib = 10 * (21.2 - A0 * 1.2)
    assert found["wind_moment_knm"] == approx(pressure * (hull + lower_jib + 1.16 * upper_jib) / 1000)


def test_a_crane_above_the_table_is_out_of_scope():
    found = pontoon(SLEWING, NO_TOTAL, profile=[{"length_m": 1, "bottom_m": 2.5, "height_m": 95}])
    assert found.report.verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("crane", "moment", "heel"), [("slewing", 12.75 * 120 - 520, 5), ("fixed", 0.5 * 100 * (3 - 0.6), 3)]
)
def test_lifting(crane, moment, heel):
    found = pontoon({"crane": crane}, {"kind": "lifting", "lift": LIFT | {"winch_pull_kn": 100, "winch_z_m": 3}})
    wind = 0.176 * WIND_M3
    assert found.entry("lifting_heel").required == approx((wind + moment) / (0.172 * heel * 480))
    assert found.entry("lifting_wind").required == approx(wind / (0.515 * 480))
    assert (found["wind"], found["shelter"]) == ("not_applicable", "not_applicable")


def test_the_load_hangs_from_the_hook_and_catches_the_wind():
    load = WEIGHED | NO_TOTAL | {"kind": "lifting", "lift": LIFT}
    found = pontoon(SLEWING, load, lightship=LIGHTSHIP, tanks=[], profile=[], windage_itemised=True)
    assert found["kg_m"] == approx(1000 / 410)
    assert found["windage_area_m2"] == approx(40 * (2.5 - 1.025) + 2.78 * 10**0.56)


def lane(offset, **changes):
    axles = [{"load_t": 10, "distance_m": 4}, {"load_t": 20, "distance_m": 2}]
    lorry = {"vehicle_t": 30, "vehicle_length_m": 10, "vehicle_centre_m": 2, "axles": axles}
    return lorry | {"width_m": 4, "offset_m": offset, "deck_m": 2.5} | changes


# Two lanes of 30 t lorries, with S = (10 × 4 + 20 × 2)/30; the fuller lane holds five, 2 m from the middle.
GM_FOR_MOVING = 2 * 9.81 * 30 / 2 * (30 / 2 - 8 / 3) / (0.172 * 3 * 480)
GM_FOR_SIDEWAYS = 9.81 * 5 * 30 * 2 / (0.172 * 1.5 * 480)


@pytest.mark.parametrize(
    ("roadway", "gm", "longitudinal_gm"),
    [
        case("across the hull", "across", GM_FOR_MOVING, GM_FOR_SIDEWAYS),
        case("along it, the greater counts for both", "along", GM_FOR_SIDEWAYS, GM_FOR_SIDEWAYS),
    ],
)
def test_traffic_on_a_bridge(roadway, gm, longitudinal_gm):
    found = pontoon(BRIDGE | {"roadway": roadway}, lanes=[lane(2), lane(-2, design_vehicles=5)])
    assert found.entry("traffic_gm").required == approx(gm)
    assert found.entry("traffic_gm_longitudinal").required == approx(longitudinal_gm)
    assert found["gm_longitudinal_m"] == approx(0.6 + 1600 / 14.4 - 2)


def test_traffic_is_added_to_the_weights():
    footways = [{"area_m2": 50, "offset_m": 0, "deck_m": 2.5}]
    found = pontoon(BRIDGE, WEIGHED, lightship=LIGHTSHIP, tanks=[], lanes=[lane(0)], footways=footways, luggage_kg=25)
    assert (found["displacement_t"], found["kg_m"]) == approx((470, (800 + 60 * 5 + 10 * 3.5) / 470))
    assert found["sideways_moment_knm"] == approx(9.81 * 60 * 1)
    assert pontoon(BRIDGE, lanes=[lane(0, vehicle_length_m=40)])["lanes.1.vehicles"] == 1


@pytest.mark.parametrize(
    ("vessel", "kinds"),
    [
        case("a plain pontoon", {}, ["full", "light"]),
        case("liquid cargo and a crane", SLEWING | {"liquid_cargo": True}, ["full", "light", "partial", "lifting"]),
        case("an ice pontoon", {"category": "special", "variant": "ice_pontoon"}, ["light"]),
    ],
)
def test_the_required_conditions(vessel, kinds):
    missing = pontoon(vessel).entry("conditions_required").missing
    assert missing == [f"stability.conditions[kind = {kind}]" for kind in kinds]


@pytest.mark.parametrize(
    ("weight", "kg"),
    [
        case("20 t short, taken from the baseline", 380, 400 * 2 / 380),
        case("10 t over, put at the top", 410, (400 * 2 + 10 * 8) / 410),
    ],
)
def test_a_lightweight_survey_errs_upwards(weight, kg):
    test = {"method": "weighing", "weight_t": weight, "reference_weight_t": 400, "kg_m": 2, "top_m": 8}
    found = pontoon(conditions=None, test=test, lightship=LIGHTSHIP)
    assert found["lightship_kg_m"] == approx(kg)
    assert found["lightship_kg"] == found["lightship_weight"] == "fail"  # The calculation kept the estimate.


@pytest.mark.parametrize(("weight", "outcome"), [(408, "pass"), (408.1, "fail"), (391.9, "fail")])
def test_a_derived_lightship_is_within_2_percent(weight, outcome):
    test = {"method": "derived", "weight_t": weight, "reference_weight_t": 400}
    assert pontoon(conditions=None, test=test)["derived_weight"] == outcome


@pytest.mark.parametrize(("variant", "outcome"), [("general", "pass"), ("ice_pontoon", "not_applicable")])
def test_only_a_declared_ice_pontoon_is_spared_sheltering(variant, outcome):
    assert pontoon({"category": "special", "variant": variant})["shelter"] == outcome


@pytest.mark.parametrize(
    ("vessel", "tanks"), [({"variant": "bunkering"}, []), ({}, [tank("c", use="cargo")])], ids=["bunkering", "tank"]
)
def test_liquid_cargo_need_not_be_declared_twice(vessel, tanks):
    assert "stability.conditions[kind = partial]" in pontoon(vessel, tanks=tanks).entry("conditions_required").missing


@pytest.mark.parametrize(("vessel", "kind", "words"), [({}, "lifting", "vessel.crane"), (SLEWING, "full", "kind")])
def test_a_lift_is_never_ignored(vessel, kind, words):
    with pytest.raises(InputError, match=words):
        pontoon(vessel, {"kind": kind, "lift": LIFT})


def test_the_full_load_crowds_no_fewer_than_the_capacity():
    spaces = [{"kind": "outside", "deck_m": 2.5, "area_m2": 50, "y_m": 4}]
    service = {"category": "service", "max_passengers": 160}
    found = pontoon(service, {"kind": "full", "passengers": 0}, crowding_spaces=spaces)
    assert found["crowding_lever_m"] == approx(160 * 0.075 * 4 / 480)


@pytest.mark.parametrize(("count", "outcome"), [(165, "pass"), (164, "fail")])
def test_the_full_load_weighs_everyone(count, outcome):
    load = WEIGHED | {"kind": "full", "people": [{"count": count, "x_m": 20, "deck_m": 2.5}]}
    service = {"category": "service", "max_passengers": 160, "staff": 5}
    assert pontoon(service, load, lightship=LIGHTSHIP, tanks=[])["full_complement"] == outcome


@pytest.mark.parametrize(
    ("lanes", "allowed_t", "outcomes"), [(2, 30, ("pass", "pass")), (3, 30.1, ("missing_input", "fail"))]
)
def test_the_traffic_worked_is_the_traffic_certified(lanes, allowed_t, outcomes):
    roadway = {"pontoon": {"lanes": lanes, "design_vehicle_t": allowed_t}}
    found = pontoon(BRIDGE, sections=roadway, lanes=[lane(2), lane(-2)])
    assert (found["lanes_listed"], found["design_vehicle"]) == outcomes


def test_a_single_lane_heels_her_by_a_quarter_of_its_width():
    found = pontoon(BRIDGE, lanes=[lane(0.1, width_m=6, design_vehicles=5)])
    assert found["sideways_moment_knm"] == approx(9.81 * 150 * 1.5)


def test_a_limiting_heel_of_under_a_degree():
    found = pontoon({"breadth_m": 24, "depth_m": 1.35})
    assert found["limiting_heel_deg"] == approx(math.degrees(math.atan(0.15 / 12)), rel=0.002)
