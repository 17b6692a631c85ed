import math

import pytest
from pytest import approx

from shipsurvey.errors import InputError
from tests.calculations.shared.stability.boxes import (
    BOAT_KM,
    NO_TOTAL,
    boat,
    booklet,
    case,
    tank,
    wall_sided_area,
    wall_sided_gz,
)

GM, BM = BOAT_KM - 1.5, 25 / 12
AREA_C = {"area": "C"}


def curve(vessel, peak_deg, peak_m):
    """A curve that rises straight to its peak."""
    load = booklet([0, peak_deg, 40], [0, peak_m, 0], 100) | {"flooding_angle_deg": 40}
    return boat(vessel, load, hull=None)


@pytest.mark.parametrize(("gm", "outcome"), [(0.2, "pass"), (0.199, "fail"), (0, "fail"), (-0.5, "fail")])
def test_gm(gm, outcome):
    assert boat(load={"kg_m": BOAT_KM - gm})["gm"] == outcome


@pytest.mark.parametrize(
    ("bilge", "c4"),
    [
        case("round bilge", {}, 1),
        case("hard chine", {"hard_chine": True}, 0.9),
        case("keels of 1.75%, between two columns", {"bilge_keel_area_m2": 1.75}, 0.915),
        case("keels beyond the table", {"bilge_keel_area_m2": 9}, 0.8),
    ],
)
def test_the_roll_angle(bilge, c4):
    kg = BOAT_KM - (4.5 / 6.25) ** 2  # T = (0.55 + 0.07 × 5) × 5/√GM = 6.25 s
    found = boat({"area": "A"}, {"kg_m": kg}, **bilge)

    c1 = (0.160 + 0.132) / 2
    c2 = 0.21 + 0.26 * kg
    c3 = 0.001 * (4.66 + 3.88) / 2 + 0.0025 * 5
    assert found["roll_period_s"] == approx(6.25)
    assert found["roll_angle_deg"] == approx(11.75 * c1 * c4 * math.sqrt(c2 / c3))


def test_the_wind_lever():
    pressure, a0 = 246, 0.9  # Area A at 1.5 m above the water, and B/d = 5.
    assert boat({"area": "A"})["wind_lever_m"] == approx(pressure * 40 * (2.5 - a0 * 1) / (9810 * 100))


def test_the_capsizing_lever_is_the_secant_from_the_roll_to_the_flooding_angle():
    found = boat()
    roll = found["roll_angle_deg"]
    reserve = wall_sided_area(GM, BM, 20) - wall_sided_area(GM, BM, roll)
    assert found["capsizing_lever_m"] == approx(reserve / math.radians(20 + roll), rel=1e-3)


def test_area_c_leaves_roll_out():
    found = boat(AREA_C)
    assert found["roll_angle_deg"] is None
    assert found["capsizing_lever_m"] == approx(wall_sided_area(GM, BM, 20) / math.radians(20), rel=1e-3)
    assert found.entry("wind").clause == "6-2.1.1.2"


def test_the_capsizing_lever_is_the_tangent_if_that_comes_first():
    # For a triangle of levers the tangent touches at √2 times the peak's angle.
    assert curve(AREA_C, 20, 0.4)["capsizing_lever_m"] == approx(0.4 * (2 - math.sqrt(2)), rel=1e-4)


@pytest.mark.parametrize(
    ("area", "peak_deg", "peak_m", "outcome"),
    [
        case("A, on 0.25 m", "A", 20, 0.25, "pass"),
        case("A, under 0.25 m", "A", 20, 0.249, "fail"),
        case("B, on 0.2 m", "B", 20, 0.2, "pass"),
        case("B, under 0.2 m", "B", 20, 0.199, "fail"),
    ],
)
def test_a_curve_that_peaks_from_20_degrees_is_judged_by_its_lever(area, peak_deg, peak_m, outcome):
    found = curve({"area": area}, peak_deg, peak_m)
    assert found["lever"] == outcome
    assert found["area"] == "not_applicable"


@pytest.mark.parametrize(
    ("area", "peak_deg", "peak_m", "outcome"),
    [
        case("A, over 0.060 m·rad", "A", 15, 0.459, "pass"),  # The triangle needs 0.4584 m.
        case("A, under 0.060 m·rad", "A", 15, 0.458, "fail"),
        case("B, over 0.055 m·rad", "B", 15, 0.421, "pass"),  # The triangle needs 0.4202 m.
        case("B, under 0.055 m·rad", "B", 15, 0.42, "fail"),
        case("C has no such criterion", "C", 15, 0.1, "not_applicable"),
    ],
)
def test_a_curve_that_peaks_sooner_is_judged_by_its_area(area, peak_deg, peak_m, outcome):
    found = curve({"area": area}, peak_deg, peak_m)
    assert found["area"] == outcome
    assert found["lever"] == "not_applicable"


@pytest.mark.parametrize(
    ("area", "peak_deg", "outcome"),
    [("A", 15, "pass"), ("A", 14.9, "fail"), ("B", 14.9, "not_applicable"), ("C", 14.9, "not_applicable")],
)
def test_in_area_a_the_curve_peaks_at_15_degrees_or_more(area, peak_deg, outcome):
    assert curve({"area": area}, peak_deg, peak_m=1)["peak_angle"] == outcome


@pytest.mark.parametrize(
    ("speed", "f"),
    [
        case("her own speed", 4, 0.013 * 4**2 * 100 / 20),
        case("no faster than 4.44 m/s", 9, 0.013 * 4.44**2 * 100 / 20),
        case("4.44 m/s until it is given", None, 0.013 * 4.44**2 * 100 / 20),
    ],
)
def test_rapids(speed, f):
    found = boat({"rapids": "J"}, max_speed_m_s=speed)

    factor = 0.255 + (0.279 - 0.255) * (f - 1)
    current_lever = factor * 20 * 1 * (1.5 - 0.495 * 1) / 100
    capsizing_lever = wall_sided_area(GM, BM, 20) / math.radians(20)
    assert found["current_lever_m"] == approx(current_lever)
    assert found["rapids_criterion"] == approx(capsizing_lever / current_lever, rel=1e-3)
    assert found.entry("rapids_area").required == 0.05


def test_she_heels_in_a_turn_until_the_righting_lever_matches():
    found = boat(max_speed_m_s=5)
    lever = 0.02 * 5**2 / 20 * (1.5 - 1 / 2)
    assert found["turning_lever_m"] == approx(lever)
    assert wall_sided_gz(GM, BM, found.entry("turning").actual) == approx(lever, rel=1e-3)


def test_turning_needs_the_speed_unless_she_has_no_engine():
    assert boat()["turning"] == "missing_input"
    assert boat({"engine_powers_kw": []})["turning"] == "not_applicable"


@pytest.mark.parametrize(
    ("share_of_lever", "trial_limit", "outcome"),
    [
        case("just within", 0.99, None, "pass"),
        case("just beyond", 1.01, None, "fail"),
        case("beyond, but limited by a trial", 1.01, "8 kn", "surveyor"),
    ],
)
def test_a_turn_may_heel_her_14_degrees(share_of_lever, trial_limit, outcome):
    speed = math.sqrt(1000 * share_of_lever * wall_sided_gz(GM, BM, 14))  # The turning lever is V²/1000.
    assert boat(max_speed_m_s=speed, turning_limit=trial_limit)["turning"] == outcome


@pytest.mark.parametrize(("trial_limit", "stated"), [("8 kn", ["8 kn"]), (None, [])])
def test_the_certificate_states_a_limit_from_a_turning_trial(trial_limit, stated):
    certified = boat(turning_limit=trial_limit).report.certified
    assert [entry.value for entry in certified if entry.id.startswith("stability")] == stated


@pytest.mark.parametrize(
    ("people", "moment"),  # C × b × n × (1 − n/(5 l b))
    [
        case("few, so C is at its greatest", 5, 0.0325 * 4 * 5 * 0.95),
        case("C from the formula", 10, 0.026 * 4 * 10 * 0.9),
        case("packed, so both factors are at their least", 60, 0.013 * 4 * 60 * 0.5),
        case("nobody", 0, 0),
    ],
)
def test_crowding_on_an_official_vessel(people, moment):
    found = boat({"purpose": "official"}, passengers=people, crowding_spaces=[{"length_m": 5, "breadth_m": 4}])
    assert found["crowding_lever_m"] == approx(moment / 100)
    assert found.entry("crowding").required == approx(wall_sided_gz(GM, BM, 12))


def fishing(**changes):
    work = {"kind": "fishing", "catch_t": 2, "suspension_m": 4, "outreach_m": 3, "gear_moment_knm": 49.05}
    return boat({"purpose": "fishing"}, work | changes)


GM_FISHING = GM - 2 * 4 / 100  # 2 t hangs by 4 m.
GEAR_LEVER = 49.05 / (9.81 * 100)


def test_a_hanging_catch_reduces_gm_and_the_gear_the_levers():
    found = fishing()
    lever = wall_sided_gz(GM_FISHING, BM, 20) - GEAR_LEVER * math.cos(math.radians(20))
    assert found["gm_m"] == approx(GM_FISHING)
    assert found.entry("lever").actual == approx(lever)


def test_the_lift_is_held_against_the_righting_moment_at_12_degrees():
    moment = fishing().entry("fishing_moment")
    assert moment.required == approx(9.81 * 100 * wall_sided_gz(GM_FISHING, BM, 12))
    assert moment.actual == approx(9.81 * 2 * 3)
    assert fishing(outreach_m=12)["fishing_moment"] == "fail"


def test_with_no_catch_the_gear_alone_heels_her_and_no_outreach_is_asked():
    assert fishing(catch_t=0, outreach_m=None, gear_moment_knm=0.5).entry("fishing_moment").actual == approx(0.5)


def test_the_gear_heels_her_until_the_righting_lever_matches():
    heel = fishing().entry("gear_heel").actual
    assert wall_sided_gz(GM_FISHING, BM, heel) == approx(GEAR_LEVER * math.cos(math.radians(heel)), rel=1e-3)
    assert fishing(gear_moment_knm=400)["gear_heel"] == "fail"


def test_a_small_gear_moment_needs_no_correction():
    assert fishing(gear_moment_knm=11.3)["gear_correction_m"] == 0
    assert fishing(gear_moment_knm=11.4)["gear_correction_m"] == approx(11.4 / 981)


@pytest.mark.parametrize(("length", "spared"), [(2.7, True), (2.8, False)])
def test_a_small_tank_spares_the_curve_but_not_gm(length, spared):
    # V b ρ K₃₀ √C_b = 4 l × 0.09, against 0.01 × 100 t.
    small = tank("a", length_m=length, breadth_m=2, height_m=1, x_m=9)
    found = boat(load={"kind": "light_arrival", "free_surface_tm": None}, tanks=[small])

    corrected_gm = GM - length * 2**3 / 12 / 100
    gm_of_curve = GM if spared else corrected_gm
    assert found["gm_m"] == approx(corrected_gm)
    assert found.entry("lever").actual == approx(wall_sided_gz(gm_of_curve, BM, 20))


def test_the_gm_method_of_area_c():
    found = boat(AREA_C, method="gm")
    wind_lever = 204 * 40 * (2.5 - 0.9) / 981_000
    assert found["wind_criterion"] == approx(GM * 0.125 / wind_lever)
    assert found["simple_method"] == "pass"


def test_the_gm_method_is_refused_in_area_b():
    assert boat(method="gm")["simple_method"] == "fail"


@pytest.mark.parametrize(
    ("deckhouse", "kind", "stiffness"),
    [
        ("none", "full_departure", 60 * (2.8 - 0.9 - 0.51)),
        ("none", "light_arrival", 60 * (2.8 - 1.26)),
        ("deckhouse", "full_departure", 60 * (2.8 - 1.62 - 0.34)),
        ("deckhouse", "light_arrival", 60 * (2.8 - 1.84)),
        ("roof", "full_departure", 60 * (2.8 - 1.26 - 0.46)),
        ("roof", "light_arrival", 60 * (2.8 - 1.5)),
    ],
)
def test_the_simple_method_with_an_estimated_gm(deckhouse, kind, stiffness):
    sizes = {"waterline_length_m": 20, "waterline_breadth_m": 5, "least_freeboard_m": 0.5}
    found = boat(
        AREA_C, {"kind": kind, "kg_m": None, "booklet": sizes}, hull=None, method="small_craft", deckhouse=deckhouse
    )
    assert (found.entry("simple").required, found.entry("simple").actual) == approx((stiffness * 0.981, 13.056))
    assert (found["wind"], found["simple_method"]) == ("not_applicable", "surveyor")


def test_the_simple_method_with_a_measured_or_worked_gm():
    measured = {"displacement_t": 100, "measured_period_s": 5}
    assert boat(AREA_C, measured, hull=None, method="small_craft")["stiffness_tm"] == approx(56.25)
    assert boat(AREA_C, method="small_craft").entry("simple").required == approx(100 * GM * 1.226)
    assert boat(AREA_C, {"kg_m": 3}, method="small_craft")["simple"] == "fail"
    assert boat(AREA_C | {"length_m": 24}, method="small_craft")["simple_method"] == "fail"


UNPOWERED, OUTBOARD = {"engine_powers_kw": []}, {"propulsion": "outboard"}


@pytest.mark.parametrize(
    ("vessel", "freeboard", "exempt"),
    [
        case("unpowered, on both limits", UNPOWERED | {"breadth_m": 7}, 0.42, True),
        case("unpowered, F/B under 0.06", UNPOWERED | {"breadth_m": 7}, 0.419, False),
        case("unpowered, B/D under 3.5", UNPOWERED | {"breadth_m": 6.99}, 1, False),
        case("in area B", UNPOWERED | {"breadth_m": 7, "area": "B"}, 1, False),
        case("in rapids", UNPOWERED | {"breadth_m": 7, "rapids": "J"}, 1, False),
        case("outboard, on every limit", OUTBOARD | {"breadth_m": 6, "engine_powers_kw": [74]}, 0.42, True),
        case("outboard, over 74 kW", OUTBOARD | {"breadth_m": 6, "engine_powers_kw": [74.1]}, 1, False),
        case("outboard, F/B under 0.07", OUTBOARD | {"breadth_m": 6}, 0.419, False),
        case("inboard engine", {"propulsion": "inboard", "breadth_m": 7}, 1, False),
    ],
)
def test_exemption(vessel, freeboard, exempt):
    found = boat(AREA_C | vessel, conditions=None, least_freeboard_m=freeboard)
    assert found["exempt"] == exempt
    if exempt:
        assert found["conditions_required"] == found["conditions.gm"] == "not_applicable"
        assert found["allowed_draught_m"] == approx(2.005 - freeboard)
    else:
        assert found["conditions_required"] == found["conditions.gm"] == "missing_input"
        assert found["allowed_draught_m"] is None


def test_the_required_conditions():
    basic = [{"name": kind} for kind in ("full_departure", "full_arrival", "light_arrival")]
    assert boat(conditions=basic)["conditions_required"] == "pass"
    lacking = boat({"purpose": "fishing"}, conditions=[*basic, {"ballasted": True}]).entry("conditions_required")
    assert lacking.missing == ["stability.conditions[kind = fishing]", "stability.conditions[kind = midway]"]


@pytest.mark.parametrize(
    ("length", "test", "deckhouse", "outcome"),
    [
        case("rolled, under 20 m", 19.99, {"method": "rolling", "roll_period_s": 3}, "deckhouse", "pass"),
        case("rolled, at 20 m", 20, {"method": "rolling", "roll_period_s": 3}, "deckhouse", "fail"),
        case("no deckhouse spares the inclining test", 20, {"method": "none"}, "none", "not_applicable"),
        case("but not the rolling test", 19, {"method": "none"}, "none", "fail"),
        case("inclined, where rolling would do", 19, {"method": "inclining"}, "roof", "pass"),
        case("a sister's test", 20, {"method": "sister"}, "deckhouse", "surveyor"),
        case("a sister's, after alteration", 19, {"method": "sister", "materially_altered": True}, "none", "fail"),
        case("nothing said", 20, None, "deckhouse", "missing_input"),
    ],
)
def test_which_test_is_needed(length, test, deckhouse, outcome):
    assert boat({"length_m": length}, conditions=None, test=test, deckhouse=deckhouse)["test"] == outcome


@pytest.mark.parametrize(("over", "outcome"), [(0, "pass"), (0.001, "fail")])
def test_the_calculation_is_within_2_percent_of_the_tested_weight_and_5_of_kg_and_gm(over, outcome):
    tested = {"method": "inclining", "weight_t": 50, "kg_m": 2, "gm_m": 1}
    calculated = {"weight_t": 51 + over, "z_m": 1.9 - over, "gm_m": 1.05 + over}
    found = boat(conditions=None, test=tested, lightship=calculated)
    assert found["lightship_weight"] == outcome
    assert found["lightship_kg"] == outcome
    assert found["lightship_gm"] == outcome


@pytest.mark.parametrize(("weight", "outcome"), [(49, "pass"), (48.999, "fail")])
def test_a_sister_is_within_2_percent_of_the_lead_vessel(weight, outcome):
    sister = {"method": "sister", "weight_t": weight, "lead_weight_t": 50}
    assert boat(conditions=None, test=sister)["sister_weight"] == outcome


@pytest.mark.parametrize("field", ["catch_t", "gear_moment_knm"])
def test_the_catch_and_the_gear_are_never_ignored(field):
    with pytest.raises(InputError, match='kind must be "fishing"'):
        boat(load={field: 2})


@pytest.mark.parametrize(("purpose", "missing"), [("transport", ["stability.tug_or_tanker"]), ("fishing", [])])
def test_a_vessel_that_may_be_a_tanker_must_say(purpose, missing):
    assert boat({"purpose": purpose}, NO_TOTAL, profile=[]).entry("wind").missing == missing
