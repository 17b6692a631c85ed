"""Chapter 1. The spade has A = 10 m², Λ = 1.6 and V = 13 knots, so F_R = 132 × 1.2 × 1.1 × 10 × 169."""

import math

import pytest

from shipsurvey.errors import InputError
from tests.calculations.rulebooks.equipment.ship import close, outcome, result, within, worked

F, ASTERN, T = 294_465.6, 53_539.2, 73_616.4
K = (235 / 280) ** 0.75
MILD = {"yield_mpa": 235, "tensile_mpa": 440}


def rudder(**fields):
    return within("rudder", **fields)


SINGLE = rudder(profile="single_plate", web_spacings_m=[0.8], single_plate={"arm_length_m": 2, "arm_grade": "RA32"})
RING = rudder(profile="nozzle", ring={"height_m": 2, "aft_m": 1, "forward_m": 0.5, "fin_area_m2": 2})
KEYED = rudder(coupling="keyed_cone", cone__key_steel={"yield_mpa": 400, "tensile_mpa": 700}, cone__boss_steel=MILD)
NOZZLE = {"power_kw": 400 * math.pi, "propeller_m": 2, "bore_m": 2, "length_m": 1, "grade": "RA", "steering": False}


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("force_ahead_n", {}, F),
        ("force_astern_n", {}, ASTERN),
        ("force_astern_n", rudder(astern_speed_kn=2), ASTERN),
        ("force_astern_n", rudder(astern_speed_kn=13), 4 * ASTERN),
        ("force_ahead_n", rudder(position="outside_jet"), 0.8 * F),
        ("force_ahead_n", rudder(position="behind_nozzle"), 1.15 * F),
        ("aspect_factor", rudder(mean_height_m=6), 4 / 3),
        ("aspect_factor", rudder(horn_area_m2=6), 1),
        ("speed_ahead_kn", {"vessel.speed_kn": 7}, 9),
        ("speed_ahead_kn", {"vessel.speed_kn": 10}, 10),
        ("speed_astern_kn", {"vessel.speed_kn": 7, "rudder.astern_speed_kn": 3}, 4.5),
        ("torque_ahead_nm", {}, F * 0.25),  # the floor of 0.1 b governs
        ("torque_ahead_nm", rudder(area_forward_m2=1), F * 2.5 * 0.23),
        ("torque_astern_nm", {}, ASTERN * 2.5 * 0.42),
        ("torque_ahead_nm", rudder(profile="fish_tail"), F * 1.4 / 1.1 * 2.5 * 0.21),
        ("torque_astern_nm", rudder(profile="flap"), ASTERN * 1.3 / 0.8 * 2.5 * 0.31),
        ("area_m2", RING, 8),
        ("torque_ahead_nm", RING | rudder(alpha_ahead=0.5), 132 * 4 / 3 * 1.9 * 8 * 169 * 2.5 * 0.25),
    ],
)
def test_the_force_and_torque_on_a_spade(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("stock_factor", rudder(stock_yield_mpa=200), 1.175),
        ("stock_factor", rudder(stock_yield_mpa=400, stock_tensile_mpa=500), (235 / 350) ** 0.75),
        ("stock_factor", rudder(stock_yield_mpa=600, stock_tensile_mpa=900), (235 / 450) ** 0.75),
        ("upper_stock", {}, math.ceil(4.2 * (T * K) ** (1 / 3))),
        ("upper_stock", rudder(astern_speed_kn=13), math.ceil(4.2 * (4 * ASTERN * 1.05 * K) ** (1 / 3))),
        (
            "upper_stock",
            {"vessel.ship_type": "tug", "rudder.large_helm_at_speed": True},
            math.ceil(4.62 * (T * K) ** (1 / 3)),
        ),
    ],
)
def test_a_spades_stock(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("plate", {}, 5.5 * 0.6 * math.sqrt(1.1 - 2 / 9) * math.sqrt(6.4 + 2.944656) + 2.5),
        ("plate", rudder(web_spacings_m=[1.5, 0.5], plate_grade="RD 36"), 2.75 * math.sqrt(9.344656 * 0.72) + 2.5),
        ("webs", rudder(web_spacings_m=[0.3, 0.4]), 8),
        ("main_piece_bending_mpa", rudder(large_helm_at_speed=True), 1.1 * F * 2.3 / 7200),
        ("main_piece_bending", rudder(main_piece__grade="RA32", main_piece__cut_out=True), 110 / 0.78),
        ("plate", SINGLE, 18.1),
        ("plate", SINGLE | rudder(web_spacings_m=[1.2]), 22),
        ("arm_modulus", SINGLE, 0.5 * 0.8 * 4 * 169 * 0.78),
    ],
)
def test_a_spades_blade(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("cone_nut_diameter", {}, 1.2 * 350),
        ("cone_nut_diameter", rudder(cone__thread_mm=300), 450),
        ("push_up_force", {}, 2 * T * 3 / (0.15 * 370) * (0.02 + 1 / 30)),
        ("push_up_force", KEYED, 2 * T * 1.5 / (0.15 * 370) * (0.14 + 1 / 30)),
        ("push_up_least", {}, 60 * (3000 * T / (math.pi * 30_900 * 370 * 600 * (1 - (37 / 63) ** 2)) + 0.01)),
        ("push_up_greatest", {}, 30 * (370 * 240 / (257_500 * math.sqrt(3 + (37 / 63) ** 4)) + 0.02)),
        ("key_shear", KEYED, 30 * T * (235 / 400) ** 0.75 / 370),
        ("key_contact", KEYED, 10 * T / 370),  # the mild steel boss is the weakest
    ],
)
def test_a_cone_coupling(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("bearings.1.area", {}, F * (1 + 2.3 / 3) / 5.5),
        ("bearings.2.area", {}, F * 2.3 / 3 / 7),
        ("bearings.1.bush", rudder(bearings__1__bush="lignum_vitae"), 22),
        ("bearings.1.bush", rudder(l40_m=0.5), 0.01 * math.sqrt(F * 5.6)),
        ("bearings.2.clearance", {}, 1.2226),
        ("carrier_bolts", rudder(carrier__balanced_tiller=True, carrier__fitted_bolts=8), 0.048 * 168.481**2),
    ],
)
def test_a_spades_bearings_and_carrier(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("nozzles.1.pressure_kpa", rudder(nozzles=[NOZZLE]), 0.13 * 400),
        ("nozzles.1.pressure_kpa", rudder(nozzles=[NOZZLE | {"power_kw": 1000 * math.pi}]), 100),
        ("nozzles.1.zone_2", rudder(nozzles=[NOZZLE | {"web_spacing_m": 0.4}]), 2.2 * math.sqrt(52) + 0.5),
        ("nozzles.1.zone_2", rudder(nozzles=[NOZZLE | {"web_spacing_m": 1}]), 5 * math.sqrt(52) + 3),
        ("nozzles.1.zone_4", rudder(nozzles=[NOZZLE | {"web_spacing_m": 0.4}]), 2 * math.sqrt(18.2) + 1.5),
        ("nozzles.1.webs", rudder(nozzles=[NOZZLE | {"web_spacing_m": 0.2}]), 7.5),
        ("nozzles.1.modulus", rudder(nozzles=[NOZZLE]), 0.7 * 4 * 169),
    ],
)
def test_a_propeller_nozzle(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


@pytest.mark.parametrize(
    ("profile", "ahead", "astern"),
    [("hollow", 1.35, 0.9), ("flat_side", 1.1, 0.9), ("flap", 1.7, 1.3), ("nozzle", 1.9, 1.5), ("single_plate", 1, 1)],
)
def test_profile_factors(profile, ahead, astern):
    values = worked("rudder", rudder(profile=profile)).values
    assert values["rudder.force_ahead_n"] == close(F / 1.1 * ahead)
    assert values["rudder.force_astern_n"] == close(ASTERN / 0.8 * astern)


def test_the_lower_stock_is_stressed_to_the_clauses_own_limit():
    diameter = result("rudder.lower_stock", {})
    bending, torsion = 10_200 * F * 2.3 / diameter**3, 5100 * T / diameter**3
    assert math.sqrt(bending**2 + 3 * torsion**2) == pytest.approx(118 / K, rel=0.015)


def test_astern_can_govern_the_lower_stock():
    changes = rudder(astern_speed_kn=13, neck_bearing_lever_m=0.3)
    torque, moment = 4 * ASTERN * 1.05, 4 * ASTERN * 0.3
    expected = 4.2 * (torque * K) ** (1 / 3) * (1 + 4 / 3 * (moment / torque) ** 2) ** (1 / 6)
    assert result("rudder.lower_stock", changes) == math.ceil(expected)


# The failing example's rudder, without its horn so that F_R is the same: h_c = 2.7, and the lengths 2, 2, 0.5 and 3 m.
def stepped(**fields):
    return worked("rudder", rudder(horn_area_m2=0, **fields), "failing")


def test_a_flap_keeps_its_own_centre_of_pressure_behind_a_horn():
    parts = {f"{part}_part__area_forward_m2": 0 for part in ("upper", "lower")}
    torque = stepped(profile="flap", **parts).values["rudder.torque_ahead_nm"]
    assert torque == close(F * 1.7 / 1.1 * (0.8 + 1.8) * 0.45)


def test_a_reversed_reaction_still_loads_the_neck_bearing():
    assert stepped(neck_bearing_lever_m=4).values["rudder.neck_reaction_n"] == close(0.6 * F)  # B₁ is 1.6 F


@pytest.mark.parametrize(("length", "expected"), [(450, "pass"), (200, "surveyor"), (100, "fail")])
def test_a_bearing_that_needs_its_tested_pressure_goes_to_the_surveyor(length, expected):
    """B₂ is 520 kN, so a sleeve of 420 mm needs 225 mm at 5.5 N/mm², and 124 mm at 10."""
    changes = rudder(bearings__1__tested_pressure_mpa=10, bearings__1__length_mm=length)
    assert outcome("rudder.bearings.1.area", changes) == expected


def test_a_rudder_that_is_described_cannot_be_said_to_be_absent():
    with pytest.raises(InputError, match="fitted is false"):
        worked("rudder", rudder(fitted=False))


def test_torque_of_a_stepped_blade():
    values = stepped().values
    assert values["rudder.torque_ahead_nm"] == close(0.1 * F * 2.6)  # 0.4 × 2 × 0.25 + 0.6 × 3 × 0.03 is less
    assert values["rudder.torque_astern_nm"] == close(ASTERN * (0.8 * 0.55 + 1.8 * 0.36))
    assert stepped(lower_part__area_forward_m2=0.6).values["rudder.torque_ahead_nm"] == close(F * (0.2 + 1.8 * 0.23))


@pytest.mark.parametrize(
    ("kind", "shares"),  # M_R, M_b, M_s, B₁, B₂ and B₃, over F_R, with h_c = 1
    [
        ("A", (0.3125, 3.5 * 1.5625 / 33, 3 / 33, 0.5, 0.6 + 1 / 33, 1 / 33)),
        ("B", (0.16, 18.75 / 132, 0.096, 0.4, 0.68 + 6.25 / 132, 6.25 / 132)),
        ("D", (0.6, 0.16, 0.192, 0.4, 0.6, 0.16 / 3)),
        ("E", (0.6, 0.2, 0.2, 0.5, 0.5, 0.2 / 3)),
    ],
)
def test_the_simple_method(kind, shares):
    values = stepped(type=kind, neck_bearing_lever_m=1).values
    names = [f"{place}_moment_nm" for place in ("blade", "neck", "coupling")]
    names += [f"{place}_reaction_n" for place in ("lower", "neck", "upper")]
    assert [values[f"rudder.{name}"] / F for name in names] == close(list(shares))


def test_a_horn_rudder():
    report = stepped()
    assert report.values["rudder.neck_reaction_n"] == close(F / 4)
    assert report.checks["rudder.pintles.1.diameter"].required == close(0.35 * math.sqrt(1.08 * F * K))
    limits = [report.checks[f"rudder.main_piece_{kind}"].required for kind in ("bending", "shear", "equivalent")]
    assert limits == [75, 50, 100]


def test_a_direct_calculation_replaces_the_simple_method():
    report = stepped(direct={"lower_reaction_n": 550_000})
    assert report.checks["rudder.bearings.1.area"].required == 100_000
    assert report.checks["rudder.lower_stock"].outcome == "missing_input"


def test_flanges():
    stock = 4.2 * K ** (1 / 3) * ((0.26 * F) ** 2 + 4 / 3 * (0.192 * F) ** 2) ** (1 / 6)
    checks = stepped(flange__bolts=10, flange__steel=MILD).checks
    assert checks["rudder.flange_bolt"].required == close(0.62 * math.sqrt(stock**3 / 2100))
    assert checks["rudder.flange_thickness"].required == close(0.62 * math.sqrt(stock**3 / 1680 / K))  # eight bolts
    checks = stepped(coupling="vertical_flange", flange__bolts=9).checks
    assert (checks["rudder.flange_bolt"].required, checks["rudder.flange_bolt"].clause) == (
        close(0.27 * stock),
        "1-702.2",
    )
    assert checks["rudder.flange_bolt_moment"].required == close(0.00043 * stock**3)
    assert checks["rudder.flange_bolts"].required == 8


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("stock_yield", rudder(stock_yield_mpa=200), "pass"),
        ("stock_yield", rudder(stock_yield_mpa=199), "fail"),
        ("upper_stock", {"vessel.ship_type": None}, "missing_input"),
        ("lower_stock", rudder(large_helm_at_speed=None), "missing_input"),
        ("upper_stock", {"rudder": {"fitted": False}}, "not_applicable"),
        ("helm", rudder(greatest_helm_deg=36), "surveyor"),
        ("horizontal_webs", rudder(web_spacings_m=[0.61, 0.9]), "surveyor"),
        ("plate", rudder(web_spacings_m=[0.6]), "missing_input"),
        ("cone_taper", rudder(cone__taper=12), "pass"),
        ("cone_taper", rudder(cone__taper=11.9), "fail"),
        ("cone_taper", KEYED, "fail"),
        ("bearings.1.length", rudder(bearings__1__length_mm=504), "pass"),
        ("bearings.1.length", rudder(bearings__1__length_mm=505), "fail"),
        ("bearings.1.sleeve", rudder(bearings__1__sleeve_mm=0), "fail"),
        ("bearings_entered", rudder(bearings=[]), "missing_input"),
        ("pintles_entered", rudder(type="B"), "missing_input"),
        ("jumping_clearance", rudder(carrier__jumping_clearance_mm=2.1), "fail"),
        ("jumping_clearance", rudder(carrier__jumping_clearance_mm=2.1, carrier__power_steering=False), "surveyor"),
    ],
)
def test_outcomes(name, changes, expected):
    assert outcome(f"rudder.{name}", changes) == expected


@pytest.mark.parametrize(
    ("changes", "ship", "named"),
    [
        (rudder(area_forward_m2=11), "passing", "area_forward_m2"),
        (rudder(bearings__1__support="lower"), "passing", "no lower pintle"),
        (rudder(cone__taper=1), "passing", "no small end"),
        (rudder(upper_part__area_m2=2), "failing", "add up"),
    ],
)
def test_contradictions_are_refused(changes, ship, named):
    with pytest.raises(InputError, match=named):
        worked("rudder", changes, ship)
