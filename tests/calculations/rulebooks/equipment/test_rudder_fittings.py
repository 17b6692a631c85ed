"""Chapter 1, with a different steel in each part, so that no material factor hides behind a 1 or cancels another."""

import math

import pytest

from tests.calculations.rulebooks.equipment.ship import close, finding, outcome, result, within

FORCE, TORQUE = 294_465.6, 73_616.4
NECK_N = FORCE * (1 + 2.3 / 3)


def rudder(**fields):
    return within("rudder", **fields)


def steel(yield_mpa):
    return {"yield_mpa": yield_mpa, "tensile_mpa": 700}


def factor(yield_mpa):
    return (235 / yield_mpa) ** 0.75


STOCK = 4.2 * (TORQUE * factor(280)) ** (1 / 3) * (1 + 4 / 3 * 9.2**2) ** (1 / 6)
SINGLE = rudder(profile="single_plate", web_spacings_m=[0.8, 2], plate_grade="RA32")
# The cone is 200 mm at its large end, and 180 mm at its small end.
PINTLE = {"support": "lower", "diameter_mm": 200, "cone_length_mm": 240, "taper": 12, "thread_mm": 140}


@pytest.mark.parametrize(
    ("name", "changes", "field", "good", "bad"),
    [
        ("thread", {}, "thread_mm", 130, 129.9),
        ("nut_height", {}, "nut_height_mm", 84, 83.9),
        ("nut_diameter", {}, "nut_diameter_mm", 216, 215.9),
        ("nut_diameter", {"thread_mm": 150}, "nut_diameter_mm", 225, 224.9),
        ("taper", {"hydraulic": False}, "taper", 12, 12.1),
        ("taper", {"hydraulic": True}, "taper", 12, 11.9),
        ("steel", {}, "steel", steel(200), steel(199)),
    ],
)
def test_a_pintles_cone_and_nut(name, changes, field, good, bad):
    pintles = [rudder(type="B", pintles=[PINTLE | changes | {field: size}]) for size in (good, bad)]
    assert [outcome(f"rudder.pintles.1.{name}", each) for each in pintles] == ["pass", "fail"]


@pytest.mark.parametrize(("kind", "needed"), [("A", "lower neck"), ("B", "lower"), ("D", "lower"), ("E", "lower neck")])
def test_each_type_of_rudder_has_its_own_pintles(kind, needed):
    def entered(supports):
        return outcome("rudder.pintles_entered", rudder(type=kind, pintles=[{"support": one} for one in supports]))

    assert entered(needed.split()) == "pass"
    assert {entered({"lower", "neck"} - {absent}) for absent in needed.split()} == {"missing_input"}


@pytest.mark.parametrize(
    ("bush", "pressure", "clearance"),  # A metal bush of 423.2 mm needs a thousandth of that, and 1 mm.
    [
        ("lignum_vitae", 2.5, 1.5),
        ("white_metal", 4.5, 1.4232),
        ("synthetic", 5.5, 1.5),
        ("steel", 7, 1.4232),
        ("bronze", 7, 1.4232),
    ],
)
def test_each_bush_has_its_own_pressure_and_clearance(bush, pressure, clearance):
    found = [result(f"rudder.bearings.1.{name}", rudder(bearings__1__bush=bush)) for name in ("area", "clearance")]
    assert found == close([NECK_N / pressure, clearance])


HORIZONTAL = 0.62 * math.sqrt(STOCK**3 * factor(400) / (6 * 300 * factor(280)))
VERTICAL = 0.81 * STOCK / 3 * math.sqrt(factor(400) / factor(280))


@pytest.mark.parametrize(
    ("coupling", "bolts", "bolt", "thickness"),
    [
        ("horizontal_flange", 6, HORIZONTAL, HORIZONTAL * math.sqrt(factor(320) / factor(400))),
        ("vertical_flange", 9, VERTICAL, VERTICAL),
    ],
)
def test_a_flange_of_three_steels(coupling, bolts, bolt, thickness):
    flange = {"bolts": bolts, "bolt_radius_mm": 300, "bolt_steel": steel(400), "steel": steel(320)}
    found = [
        result(f"rudder.flange_{name}", rudder(coupling=coupling, flange=flange))
        for name in ("bolt_mm", "thickness", "edge")
    ]
    assert found == close([bolt, thickness, 0.67 * bolt])


@pytest.mark.parametrize(("yield_mpa", "expected"), [(200, "pass"), (199, "fail")])
def test_the_least_yield_stress_of_flange_bolts(yield_mpa, expected):
    changes = rudder(coupling="horizontal_flange", flange={"bolt_steel": steel(yield_mpa)})
    assert outcome("rudder.flange_bolt_yield", changes) == expected


@pytest.mark.parametrize(("key", "boss", "weakest"), [(400, 350, 280), (250, 350, 250), (400, 260, 260)])
def test_a_key_bears_on_the_weakest_of_key_stock_and_boss(key, boss, weakest):
    changes = rudder(coupling="keyed_cone", cone__key_steel=steel(key), cone__boss_steel=steel(boss))
    assert result("rudder.key_contact", changes) == close(10 * TORQUE * factor(weakest) / 370)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("arm_thickness", SINGLE, 1.5 * 0.8 * 13 * math.sqrt(0.78) + 2.5),
        (
            "arm_modulus",
            SINGLE | rudder(web_spacings_m=[1.2], single_plate={"arm_length_m": 3, "arm_grade": "RA"}),
            760.5,
        ),
        ("main_piece_shear", rudder(main_piece__grade="RA32"), 50 / 0.78),
        ("main_piece_equivalent", rudder(type="D"), 120),
        ("horizontal_webs", {"vessel.length_m": 150}, 0.7),
        ("bearings.1.sleeve", rudder(l40_m=0.5), 0.01 * math.sqrt(5.6 * FORCE)),
    ],
)
def test_a_requirement(name, changes, expected):
    assert result(f"rudder.{name}", changes) == close(expected)


def test_the_main_piece_combines_bending_and_shear():
    expected = math.sqrt((2.3 * FORCE / 7200) ** 2 + 3 * (FORCE / 16_000) ** 2)
    assert finding("rudder.main_piece_equivalent", {}).actual == close(expected)


@pytest.mark.parametrize(("spacing", "expected"), [(0.2, 11.5), (0.21, 10.5 + 0.1 * (10.5 / math.sqrt(0.72) + 5))])
def test_a_nozzles_allowance_grows_above_ten_millimetres(spacing, expected):
    """A propeller of 4 m that takes 1000 kW on each m² gives 100 kN/m², so t₀ is 50 times the spacing."""
    nozzle = {"power_kw": 4000 * math.pi, "propeller_m": 4, "grade": "RD 36", "web_spacing_m": spacing}
    assert result("rudder.nozzles.1.zone_2", rudder(nozzles=[nozzle])) == close(expected)


def test_a_nozzles_modulus_grows_with_its_length_and_the_square_of_its_bore():
    nozzle = {"bore_m": 3, "length_m": 1.5, "steering": False}
    assert result("rudder.nozzles.1.modulus", rudder(nozzles=[nozzle])) == close(0.7 * 9 * 1.5 * 169)
