import math

import pytest
from pytest import approx

from shipsurvey.errors import InputError
from tests.calculations.shared.stability.boxes import BOAT_KM, boat, booklet, wall_sided

GM, BM = BOAT_KM - 1.5, 25 / 12
AREA_C = {"area": "C"}
SPEED = {"max_speed_m_s": 5}


def curve(vessel, peak_deg, peak_m):
    """A curve that rises straight to its peak."""
    load = booklet([0, peak_deg, 40], [0, peak_m, 0], 100) | {"flooding_angle_deg": 40}
    return boat(vessel, load, hull=None)


@pytest.mark.parametrize(("gm", "outcome"), [(0.2, "pass"), (0.199, "fail"), (0, "fail"), (-0.5, "fail")])
def test_gm(gm, outcome):
    assert boat(load={"kg_m": BOAT_KM - gm})["gm"] == outcome


@pytest.mark.parametrize(
    ("stability", "c4"),
    [({}, 1), ({"hard_chine": True}, 0.9), ({"bilge_keel_area_m2": 1.75}, 0.915), ({"bilge_keel_area_m2": 9}, 0.8)],
)
def test_roll_and_wind_by_hand(stability, c4):
    found = boat({"area": "A"}, {"kg_m": BOAT_KM - (4.5 / 6.25) ** 2}, **stability)
    c2, c3 = 0.21 + 0.26 * (BOAT_KM - 0.5184), 0.00427 + 0.0125
    assert found["roll_period_s"] == approx(6.25)
    assert found["roll_angle_deg"] == approx(11.75 * 0.146 * c4 * math.sqrt(c2 / c3))
    assert found["wind_lever_m"] == approx(246 * 40 * (2.5 - 0.9) / 981_000)


def test_the_capsizing_lever_is_the_secant_to_the_flooding_angle():
    rolling, still = boat(), boat(AREA_C)
    roll = rolling["roll_angle_deg"]
    area, windward = wall_sided(GM, BM, 20)[1], wall_sided(GM, BM, roll)[1]
    assert rolling["capsizing_lever_m"] == approx((area - windward) / math.radians(20 + roll), rel=1e-3)
    assert still["capsizing_lever_m"] == approx(area / math.radians(20), rel=1e-3)
    assert (still["roll_angle_deg"], still.entry("wind").clause) == (None, "6-2.1.1.2")


def test_the_capsizing_lever_is_the_tangent_if_that_comes_first():
    # For a triangle of levers the tangent touches at √2 times the peak's angle.
    assert curve(AREA_C, 20, 0.4)["capsizing_lever_m"] == approx(0.4 * (2 - math.sqrt(2)), rel=1e-4)


@pytest.mark.parametrize(
    ("area", "peak_deg", "peak_m", "outcomes"),
    [
        ("A", 20, 0.25, ("pass", "not_applicable", "pass")),
        ("A", 20, 0.249, ("fail", "not_applicable", "pass")),
        ("B", 20, 0.2, ("pass", "not_applicable", "not_applicable")),
        ("B", 20, 0.199, ("fail", "not_applicable", "not_applicable")),
        ("A", 15, 0.459, ("not_applicable", "pass", "pass")),  # 0.060 m·rad needs 0.4584 m.
        ("A", 15, 0.458, ("not_applicable", "fail", "pass")),
        ("A", 14.9, 1, ("not_applicable", "pass", "fail")),
        ("B", 15, 0.421, ("not_applicable", "pass", "not_applicable")),  # 0.055 m·rad needs 0.4202 m.
        ("B", 15, 0.42, ("not_applicable", "fail", "not_applicable")),
        ("C", 15, 0.1, ("not_applicable",) * 3),
    ],
)
def test_the_curve_by_area(area, peak_deg, peak_m, outcomes):
    found = curve({"area": area}, peak_deg, peak_m)
    assert (found["lever"], found["area"], found["peak_angle"]) == outcomes


@pytest.mark.parametrize(("speed", "factor"), [(4, 0.255 + 0.024 * 0.04), (9, 0.26175322), (None, 0.26175322)])
def test_rapids(speed, factor):
    found = boat({"rapids": "J"}, max_speed_m_s=speed)
    lever, area = factor * 20 * (1.5 - 0.495) / 100, wall_sided(GM, BM, 20)[1]
    assert found["current_lever_m"] == approx(lever)
    assert found["rapids_criterion"] == approx(area / math.radians(20) / lever, rel=1e-3)
    assert found.entry("rapids_area").required == 0.05


def test_turning():
    found = boat(**SPEED)
    assert found["turning_lever_m"] == approx(0.025)
    assert wall_sided(GM, BM, found.entry("turning").actual)[0] == approx(0.025, rel=1e-3)
    assert boat()["turning"] == "missing_input"
    assert boat({"engine_powers_kw": []})["turning"] == "not_applicable"


@pytest.mark.parametrize(
    ("over", "limit", "outcome"), [(0.99, None, "pass"), (1.01, None, "fail"), (1.01, "8 kn", "surveyor")]
)
def test_a_turn_may_heel_her_14_degrees(over, limit, outcome):
    found = boat(max_speed_m_s=math.sqrt(1000 * over * wall_sided(GM, BM, 14)[0]), turning_limit=limit)
    assert found["turning"] == outcome
    assert [entry.value for entry in found.report.certified if entry.id.startswith("stab")] == [limit] * bool(limit)


@pytest.mark.parametrize(
    ("people", "moment"),
    [(5, 0.0325 * 4 * 5 * 0.95), (10, 0.026 * 4 * 10 * 0.9), (60, 0.013 * 4 * 60 * 0.5), (0, 0)],
)
def test_crowding_on_an_official_vessel(people, moment):
    found = boat({"purpose": "official"}, passengers=people, crowding_spaces=[{"length_m": 5, "breadth_m": 4}])
    assert found["crowding_lever_m"] == approx(moment / 100)
    assert found.entry("crowding").required == approx(wall_sided(GM, BM, 12)[0])


def fishing(**changes):
    work = {"kind": "fishing", "catch_t": 2, "suspension_m": 4, "outreach_m": 3, "gear_moment_knm": 49.05}
    return boat({"purpose": "fishing"}, work | changes)


def test_the_catch_and_the_gear():
    found, lever = fishing(), wall_sided(GM - 0.08, BM, 20)[0]
    assert found["gm_m"] == approx(GM - 0.08)
    assert found.entry("lever").actual == approx(lever - 0.05 * math.cos(math.radians(20)))
    moment = found.entry("fishing_moment")
    assert (moment.required, moment.actual) == approx((981 * wall_sided(GM - 0.08, BM, 12)[0], 9.81 * 6))
    heel = found.entry("gear_heel").actual
    assert wall_sided(GM - 0.08, BM, heel)[0] == approx(0.05 * math.cos(math.radians(heel)), rel=1e-3)
    assert fishing(gear_moment_knm=400)["gear_heel"] == fishing(outreach_m=12)["fishing_moment"] == "fail"


def test_a_small_gear_moment_needs_no_correction():
    assert fishing(gear_moment_knm=11.3)["gear_correction_m"] == 0
    assert fishing(gear_moment_knm=11.4)["gear_correction_m"] == approx(11.4 / 981)


@pytest.mark.parametrize(("length", "spared"), [(2.7, True), (2.8, False)])
def test_a_small_tank_spares_the_curve_but_not_gm(length, spared):
    # V b ρ K₃₀ √C_b = 4 l × 0.09, against 0.01 × 100 t.
    tank = {
        "name": "a",
        "use": "consumable",
        "density_t_m3": 1,
        "length_m": length,
        "breadth_m": 2,
        "height_m": 1,
        "x_m": 9,
    }
    found = boat(load={"kind": "light_arrival", "free_surface_tm": None}, tanks=[tank])
    rise = length * 8 / 12 / 100
    assert found["gm_m"] == approx(GM - rise)
    assert found.entry("lever").actual == approx(wall_sided(GM if spared else GM - rise, BM, 20)[0])


def test_the_gm_method_of_area_c():
    found = boat(AREA_C, method="gm")
    assert found["wind_criterion"] == approx(GM * 0.125 / (204 * 40 * 1.6 / 981_000))
    assert (found["simple_method"], boat(method="gm")["simple_method"]) == ("pass", "fail")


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
        (UNPOWERED | {"breadth_m": 7}, 0.42, True),
        (UNPOWERED | {"breadth_m": 7}, 0.419, False),
        (UNPOWERED | {"breadth_m": 6.99}, 1, False),
        (UNPOWERED | {"breadth_m": 7, "area": "B"}, 1, False),
        (UNPOWERED | {"breadth_m": 7, "rapids": "J"}, 1, False),
        (OUTBOARD | {"breadth_m": 6, "engine_powers_kw": [74]}, 0.42, True),
        (OUTBOARD | {"breadth_m": 6, "engine_powers_kw": [74.1]}, 1, False),
        (OUTBOARD | {"breadth_m": 6}, 0.419, False),
        ({"propulsion": "inboard", "breadth_m": 7}, 1, False),
    ],
)
def test_exemption(vessel, freeboard, exempt):
    found = boat(AREA_C | vessel, conditions=None, least_freeboard_m=freeboard)
    expected = "not_applicable" if exempt else "missing_input"
    assert (found["exempt"], found["conditions_required"], found["conditions.gm"]) == (exempt, expected, expected)
    assert found["allowed_draught_m"] == (approx(2.005 - freeboard) if exempt else None)


def test_the_required_conditions():
    basic = [{"name": kind} for kind in ("full_departure", "full_arrival", "light_arrival")]
    assert boat(conditions=basic)["conditions_required"] == "pass"
    lacking = boat({"purpose": "fishing"}, conditions=[*basic, {"ballasted": True}]).entry("conditions_required")
    assert lacking.missing == ["stability.conditions[kind = fishing]", "stability.conditions[kind = midway]"]


@pytest.mark.parametrize(
    ("length", "test", "deckhouse", "outcome"),
    [
        (19.99, {"method": "rolling", "roll_period_s": 3}, "deckhouse", "pass"),
        (20, {"method": "rolling", "roll_period_s": 3}, "deckhouse", "fail"),
        (20, {"method": "none"}, "none", "not_applicable"),
        (19, {"method": "none"}, "none", "fail"),
        (19, {"method": "inclining"}, "roof", "pass"),
        (20, {"method": "sister"}, "deckhouse", "surveyor"),
        (19, {"method": "sister", "materially_altered": True}, "none", "fail"),
        (20, None, "deckhouse", "missing_input"),
    ],
)
def test_which_test_is_needed(length, test, deckhouse, outcome):
    assert boat({"length_m": length}, conditions=None, test=test, deckhouse=deckhouse)["test"] == outcome


@pytest.mark.parametrize(("over", "outcome"), [(0, "pass"), (0.001, "fail")])
def test_the_tolerances(over, outcome):
    test = {"method": "inclining", "weight_t": 50, "kg_m": 2, "gm_m": 1}
    found = boat(conditions=None, test=test, lightship={"weight_t": 51 + over, "z_m": 1.9 - over, "gm_m": 1.05 + over})
    assert (found["lightship_weight"], found["lightship_kg"], found["lightship_gm"]) == (outcome,) * 3
    sister = {"method": "sister", "weight_t": 49 - over, "lead_weight_t": 50}
    assert boat(conditions=None, test=sister)["sister_weight"] == outcome


@pytest.mark.parametrize("field", ["catch_t", "gear_moment_knm"])
def test_the_catch_and_the_gear_are_never_ignored(field):
    with pytest.raises(InputError, match='kind must be "fishing"'):
        boat(load={field: 2})


@pytest.mark.parametrize(("purpose", "missing"), [("transport", ["stability.tug_or_tanker"]), ("fishing", [])])
def test_a_vessel_that_may_be_a_tanker_must_say(purpose, missing):
    unstated = {"windage_area_m2": None, "windage_centre_m": None}
    assert boat({"purpose": purpose}, unstated, profile=[]).entry("wind").missing == missing
