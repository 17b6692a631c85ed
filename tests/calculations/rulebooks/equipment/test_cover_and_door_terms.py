"""Chapters 2 and 3, with inputs under which each term of a formula, and each side of a maximum, counts."""

import math

import pytest

from tests.calculations.rulebooks.equipment.ship import close, finding, outcome, result, within
from tests.calculations.rulebooks.equipment.test_doors_and_deck import MEAN, VISOR, side
from tests.calculations.rulebooks.equipment.test_hatches import CARGO, INERTIA, MODULUS, PLAIN, corrected, cover

STRONG = cover(yield_mpa=355)
TANK = cover(tank={"length_m": 12.5, "breadth_m": 8, "head_m": 1})
# 9.81 × 0.85 × (c₁ a/L + c₂ b + h′), on beams that run athwartships and fore and aft.
ACROSS, ALONG = (9.81 * 0.85 * metres for metres in (1.5 + 1 + 1, 1 + 1.504 + 1))
# The girder's web falls from 600 to 300 mm over half its span.
TAPER = cover(girder__taper={"length_m": 5, "end_height_mm": 300})
END = (10 * 300**3 / 12 + 2 * (2000 * 1000 / 12 + 20_000 * 155**2)) / 1e4
K1 = 1 + (1.6 - END / 16 / MODULUS - 0.8) / (7 * END / 16 / MODULUS + 0.4)
K2 = 1 + (1 - END / INERTIA) / (0.2 + 3 * math.sqrt(END / INERTIA))
LONG = cover(stiffener__span_m=3)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("girder_modulus_cm3", {}, MODULUS),
        ("girder_plating_m", cover(girder__spacing_m=3), 3),
        ("plate_elastic_mpa", cover(extra_mm=1), 3.6 * 206_000 * (9 / 500) ** 2),
        ("plate_minimum", cover(stiffener__spacing_m=0.59), 6),
        ("stiffener_modulus", LONG, 34.3 * 0.5 * 9000 / (12 * 188)),
        (
            "stiffener_column_mpa",
            LONG | cover(stiffener__profile="flat"),
            206 * (50 / 12 + 50 + 300 / 56 * 5.5**2) / 504,
        ),
        ("cargo_plate", CARGO | STRONG, 1.25 * 0.5 * math.sqrt(0.72 * 25) + 2.5),
        ("cargo_buckling", CARGO | cover(stiffener__spacing_m=1.2), 74 / 1.2),
        ("cargo_buckling", CARGO | STRONG, corrected(0.74 * 24**2, 355) / 1.2),
        ("laden_stiffener", CARGO | STRONG | LONG, 0.71 * 0.72 * 0.5 * 25 * 9),
        ("laden_stiffener", TANK | LONG, 0.71 * 0.5 * ACROSS * 9),
        ("laden_stiffener", TANK | LONG | cover(girder__along_stiffeners=False), 0.71 * 0.5 * ALONG * 9),
        ("laden_girder", CARGO | TAPER, 1.07 * K1 * 2 * 25 * 100),
        ("laden_girder", CARGO | TANK, 1.07 * 2 * ACROSS * 100),
        ("laden_girder", CARGO | TANK | cover(cargo_load_kpa=30), 1.07 * 2 * 30 * 100),
        ("laden_inertia", CARGO | TAPER, 1.81 * K2 * 2 * 25 * 1000),
        ("tank_web_area", TANK | STRONG, 0.064 * 0.72 * 2 * ACROSS * 10),
        ("tank_plate", TANK | cover(tank__head_m=0), 1.15 * 0.5 * math.sqrt(9.81 * 0.85 * 4) + 3),
        ("securing_area", cover(securing__packing_n_mm=4, securing__spacing_m=3), 4.2),
        ("edge_inertia", cover(securing__packing_n_mm=7, securing__spacing_m=3), 6 * 7 * 81),
    ],
)
def test_what_a_cover_needs(name, changes, expected):
    assert result(f"hatches.covers.1.{name}", PLAIN | changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("deflection", TAPER, K2 * 5 * 68.6 * 1e16 / (384 * 206_000 * INERTIA * 1e4)),
        ("tank_web_area", TANK | TAPER, 36),
        ("tank_plate", TANK | cover(bottom_plate={"thickness_mm": 9}), 9),
        ("web_stiffener", cover(girder__web_stiffener={"height_mm": 100, "thickness_mm": 10}), 12.5),
        ("stiffener_slenderness", cover(stiffener__profile="flat"), 100 / 6),
        ("securing_area", cover(securing__area_cm2=None), math.pi * 1.21),
    ],
)
def test_what_a_cover_has(name, changes, expected):
    assert finding(f"hatches.covers.1.{name}", PLAIN | changes).actual == close(expected)


@pytest.mark.parametrize(
    ("member", "expected"),  # A double skin loses 1.5 mm outside, of which 0.5 comes back, and 1 mm inside.
    [("bottom_plate", 8), ("stiffener_web", 7), ("stiffener_flange", 10), ("girder_web", 9), ("girder_flange", None)],
)
def test_the_renewal_of_each_member_of_a_double_skin(member, expected):
    changes = cover(bottom_plate={"thickness_mm": 9}, stiffener__flange_mm=11)
    assert result(f"hatches.covers.1.{member}_renewal_mm", changes) == expected


def test_a_flat_bar_has_no_flange_to_renew():
    assert result("hatches.covers.1.stiffener_flange_renewal_mm", cover(stiffener__profile="flat")) is None


def small(**fields):
    return within("hatches.small_hatches.1", **fields)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("small_hatches.1.height", small(length_m=1.2, breadth_m=1.249), 450),
        ("small_hatches.1.height", small(length_m=1.2, breadth_m=1.25), 600),
        ("small_hatches.1.height", small(length_m=0.5, breadth_m=0.899, hinged_both_sides=True), 380),
        ("small_hatches.1.coaming", small(deck_rule_mm=12), 12),
        ("coamings.1.plate", within("hatches.coamings.1", stiffener_spacing_m=0.8), 12.784 * math.sqrt(220 / 223.25)),
        ("coamings.1.stay_web", within("hatches.coamings.1", height_mm=900, stay__height_m=None), 356_400 / 52_875),
    ],
)
def test_coamings(name, changes, expected):
    assert result(f"hatches.{name}", changes) == close(expected)


@pytest.mark.parametrize(("length", "least"), [(80, 8), (150, 9)])
def test_the_guidances_thinner_coaming_grows_with_the_ship_up_to_100_m(length, least):
    coamings = [small(coaming_mm=mm) | {"vessel.length_m": length} for mm in (least, least - 0.01)]
    assert [outcome("hatches.small_hatches.1.coaming", each) for each in coamings] == ["surveyor", "fail"]


def visor(**fields):
    return {"doors.bow_doors": [VISOR | fields]}


SLOPED = 2.75 * (0.22 + 0.15 * math.sqrt(3)) * 8.6**2  # With a flare of 60°, whose tangent is not 1.


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("bow_doors.1.force_x_kn", visor(), 40 * MEAN),
        ("bow_doors.1.force_z_kn", visor(), 30 * MEAN),
        ("bow_doors.1.stiffener_web", visor(flare_deg=60, stiffener_span_m=3), SLOPED * 0.9 * 0.078),
        ("bow_doors.1.opening_moment", visor(arm_b_m=10), 140 * MEAN - 400),
        ("bow_doors.1.self_closing", visor(arm_c_m=-4), 0),
        ("side_doors.1.pressure_kpa", side(stern=True, centre_height_m=4.4) | visor(), 45),
        ("side_doors.1.pressure_kpa", side(stern=False) | visor(), 25),
        (
            "side_doors.1.pressure_kpa",
            side(stern=True) | visor() | {"vessel.service": "coastal", "vessel.length_m": 196},
            0.48 * 9.2**2,
        ),
        ("side_doors.1.external_force_kn", side(opens_outward=False, packing_n_mm=8), 75 + 56),
        ("side_doors.1.edge_inertia", side(cleat_spacing_m=1.5, packing_n_mm=8), 324),
        ("side_doors.1.edge_inertia", side(cleat_spacing_m=1.5, packing_n_mm=2), 202.5),
    ],
)
def test_what_a_door_needs(name, changes, expected):
    assert result(f"doors.{name}", changes) == close(expected)


def test_a_stronger_steel_lowers_the_stress_ratio_with_one_device_lost():
    found = finding("doors.side_doors.1.redundancy", {}).actual
    assert found == close(0.78 * math.sqrt(140**2 + 3 * 72**2) / 150)
