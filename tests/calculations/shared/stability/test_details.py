"""When each small rule applies, which clause it cites, and the figures that the larger cases do not reach."""

from contextlib import nullcontext

import pytest
from pytest import approx

from shipsurvey.calculations.shared.hydrostatics import shapes
from shipsurvey.errors import InputError
from tests.calculations.shared.hydrostatics.test_files import binary_stl
from tests.calculations.shared.stability.boxes import LIGHTSHIP, a_boat, a_pontoon, boat, booklet, case, pontoon, tank
from tests.calculations.shared.stability.limits import condition
from tests.calculations.shared.stability.test_floating import BRIDGE, LIFT, lane

TWIN = {"catamaran": True}


@pytest.mark.parametrize("method", ["inclining", "rolling", "sister", "similar", "none"])
def test_a_fishing_vessels_test_is_compared_only_as_its_method_asks(method):
    test = {"method": method, "weight_t": 400, "kg_m": 2, "gm_m": 1, "lead_weight_t": 400}
    found = a_boat(test=test, lightship=LIGHTSHIP | {"gm_m": 1})
    checks = ("lightship_weight", "lightship_kg", "lightship_gm", "sister_weight")
    made = {check for check in checks if found[check].outcome != "not_applicable"}
    assert made == {"inclining": set(checks[:3]), "sister": {"sister_weight"}}.get(method, set())


@pytest.mark.parametrize("method", ["inclining", "derived", "weighing"])
def test_only_a_derived_lightship_is_held_to_the_earlier_test(method):
    found = a_pontoon(test={"method": method, "weight_t": 404, "reference_weight_t": 400})["derived_weight"]
    assert found.actual == (1 if method == "derived" else None)


@pytest.mark.parametrize(("tested", "outcome"), [(400.05, "pass"), (400.06, "fail"), (399.94, "fail")])
def test_a_facility_is_worked_with_its_tested_weight(tested, outcome):
    assert a_pontoon(test={"weight_t": tested}, lightship=LIGHTSHIP)["lightship_weight"].outcome == outcome


@pytest.mark.parametrize(("tested", "outcome"), [(2.0004, "pass"), (2.001, "fail")])
def test_and_with_no_lower_a_kg(tested, outcome):
    test = {"method": "inclining", "kg_m": tested}
    assert a_pontoon(test=test, lightship=LIGHTSHIP)["lightship_kg"].outcome == outcome


@pytest.mark.parametrize(
    ("tanks", "stated", "spared"),
    [
        case("a small tank", [{}], None, 1 * 1**3 / 12),
        case("a stated moment may be any tank's", [{}], 5, None),
        case("no tanks", [], None, None),
        case("a connected tank", [{"connected": "pipe"}], None, 0),
        case("too slender for the table", [{"breadth_m": 0.09}], None, 0),
    ],
)
def test_which_tanks_are_too_small_to_count(tanks, stated, spared):
    tanks = [tank("a", length_m=1, breadth_m=1, height_m=1) | each for each in tanks]
    found = a_boat(load={"kind": "light_arrival", "free_surface_tm": stated}, tanks=tanks)
    assert found["small_tanks_tm"] == approx(spared)


def test_the_load_factor_and_the_lever_of_shifted_bulk():
    found, a = a_pontoon({"bulk_cargo": True}, {"bulk_wedge_t": 400}), 20 / 57.3
    assert found["bulk_factor"] == 0.4
    assert found["bulk_shift_m"] == approx((0.32 + 0.1 - 0.0144) * a - (0.36 + 0.044) * a**2 - 0.025)


@pytest.mark.parametrize(("lorry", "centre", "height"), [(True, 0.6, 5), (True, 3, 5.5), (False, 0.6, 3.1)])
def test_only_a_lorry_has_a_least_height_of_centre(lorry, centre, height):
    assert a_pontoon(BRIDGE, lanes=[lane(2, lorry=lorry, vehicle_centre_m=centre)])["centre_m"] == approx(height)


def test_twin_hulls_need_some_breadth_each():
    # T = 10.5 s, b = 0.5 m and W/b = 8, so every table is at its end.
    found = a_pontoon(TWIN, booklet([0, 40], [0, 1], 480, hull_gap_m=4), hull=None)
    c2 = (0.21 + 0.26 * 2 / 1.2) * (1 - 0.363 * (10 / 10.5**2) ** 2)
    assert found["roll_angle_deg"] == approx(11.75 * 0.075 * (c2 / (0.024 * 2.01)) ** 0.5)
    with pytest.raises(InputError, match="hull_gap_m"):
        a_pontoon(TWIN, booklet([0, 40], [0, 1], 480, hull_gap_m=5), hull=None)["roll_angle_deg"]


@pytest.mark.parametrize(
    ("make", "vessel", "load", "clauses"),
    [
        (
            pontoon,
            TWIN,
            booklet([0, 40], [0, 1], 480, hull_gap_m=2),
            {"roll_period_s": "7.2.5.2", "roll_angle_deg": "7.2.5"},
        ),
        (
            pontoon,
            {"crane": "fixed"},
            booklet([0, 40], [0, 1], 480) | {"kind": "lifting", "lift": LIFT | {"winch_pull_kn": 9, "winch_z_m": 3}},
            {"crane_moment_knm": "7.3.4.7", "limiting_heel_deg": "7.3.4.5", "wind_moment_knm": "7.3.4.3"},
        ),
        (boat, {}, booklet([0, 40], [0, 1], 100), {"lever": "6-2.2.1.4", "wind": "6-2.1.1.1"}),
        (boat, {"area": "A"}, booklet([0, 40], [0, 1], 100), {"lever": "6-2.2.1.3"}),
    ],
)
def test_a_special_case_cites_its_own_clause(make, vessel, load, clauses):
    found = make(vessel, load, hull=None)
    assert {name: found.entry(name).clause for name in clauses} == clauses


@pytest.mark.parametrize(
    ("heels", "outcome"),
    [
        case("2° to 40°, and 5° beyond", [*range(0, 41, 2), 45, 50], "pass"),
        case("a wide step that begins before 40°", [*range(0, 39, 2), 41, 45, 50], "surveyor"),
        case("6° beyond", [*range(0, 41, 2), 46, 50], "surveyor"),
        case("a wide step once she has flooded", [*range(0, 41, 2), 45, 50, 80], "pass"),
    ],
)
def test_the_spacing_of_a_booklets_curve(heels, outcome):
    load = booklet(heels, [heel / 100 for heel in heels], 480) | {"flooding_angle_deg": 50}
    assert a_pontoon(load=load, hull=None)["curve_spacing"].outcome == outcome


def test_the_heaviest_work_is_the_one_held_against_the_winch():
    conditions = [condition("fishing", 1, catch_t=0, gear_moment_knm=moment) for moment in (1, 10)]
    found = a_boat(conditions=conditions, sections={"fishing_gear": {"winches": [{"load_kn": 8}]}})
    assert found["gear"].outcome == "pass"


@pytest.mark.parametrize(("stated", "outcome"), [(None, "surveyor"), (16, "not_applicable")])
def test_totals_need_fillings_for_their_cargo_unless_they_state_its_free_surface(stated, outcome):
    found = a_pontoon(load={"kind": "full", "free_surface_tm": stated}, tanks=[tank("a", "cargo")])
    assert found["tank_fillings"].outcome == outcome


@pytest.mark.parametrize(("gm", "most"), [(0.5, 0.162), (-1, 0.053)])
def test_a_booklets_small_gm_allows_only_small_levers(gm, most):
    # 1.25 × sin 10° × (GM + 0.108) + 0.03, with a GM of no less than 0.
    def outcome(lever):
        load = booklet([0, 10], [0, lever], 480, gm_m=gm, waterline_length_m=40, waterline_breadth_m=10)
        return a_pontoon(load=load, hull=None)["booklet_stiffness"].outcome

    assert (outcome(most - 0.001), outcome(most + 0.001)) == ("pass", "surveyor")


def test_the_capsizing_lever_stops_at_a_flooding_angle_of_under_a_degree():
    load = booklet([0, 40], [0, 0.4], 100) | {"flooding_angle_deg": 0.5}
    assert a_boat({"area": "C"}, load, hull=None)["capsizing_lever_m"] == approx(0.005 / 2)


@pytest.mark.parametrize("field", ["permanent_ballast", "instructions"])
def test_the_instructions_for_use_end_with_the_vessels_own(field):
    standing, own = (a_pontoon(**{field: words})["instructions"].rows for words in (None, "Stay put"))
    assert (len(standing), len(own), own[-1][1]) == (3, 4, "Stay put")


@pytest.mark.parametrize(("hull", "method"), [({"shape": "box"}, "Exact integration"), (None, "Taken as stated")])
def test_the_report_says_how_it_was_worked(hull, method):
    rows = a_pontoon({"rapids": "J1"}, hull=hull)["method"].rows
    assert [row[1] for row in rows[:2]] == ["40 × 10 × 2.5 m", "B + J1"]
    assert rows[-1][1].en.startswith(method)


@pytest.mark.parametrize(("power", "exempt"), [(46.4, True), (46.5, False)])
def test_a_tiny_boat_is_exempt_only_with_the_power_that_is_advised(power, exempt):
    # 2.2 + 5.2 × (6 × 2 − 3.5) = 46.4 kW
    vessel = {"area": "C", "length_m": 6, "breadth_m": 2, "depth_m": 0.6, "propulsion": "outboard"}
    assert a_boat(vessel | {"engine_powers_kw": [power]}, least_freeboard_m=0.3)["exempt"] == exempt


def test_the_table_of_levers_runs_to_the_end_of_the_curve():
    load = booklet([0, 90], [0, 1], 100) | {"flooding_angle_deg": 90}
    assert [row[0] for row in a_boat(load=load, hull=None)["lever_table"].rows] == list(range(0, 91, 5))


@pytest.mark.parametrize(
    ("size", "shift", "is_hers"),
    [
        *(((length, 10, 2.5), 0, fits) for length, fits in ((33.9, False), (34.1, True), (51.9, True), (52.1, False))),
        *(((40, breadth, 2.5), 0, fits) for breadth, fits in ((8.4, False), (8.6, True), (12.9, True), (13.1, False))),
        *(((40, 10, depth), 0, fits) for depth, fits in ((2.37, False), (2.38, True))),
        *(((40, 10, 4), (0, 0, z), fits) for z, fits in ((-1.01, False), (-0.99, True), (0.24, True), (0.26, False))),
        *(((40, 10, 2.5), (0, y, 0), fits) for y, fits in ((-0.99, True), (-1.01, False))),
    ],
)
def test_a_hull_that_is_far_from_the_dimensions_is_refused(size, shift, is_hers):
    found = a_pontoon(hull={"file": "a.stl"}, read_file=lambda _: binary_stl(shapes.pontoon(*size) + shift))
    with nullcontext() if is_hers else pytest.raises(InputError, match="main dimensions"):
        assert found["displacement_t"] > 0
