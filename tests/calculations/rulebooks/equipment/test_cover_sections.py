"""A girder whose flange is smaller than its plate, so that the two have different stresses."""

import pytest

from tests.calculations.rulebooks.equipment.ship import close, finding, result
from tests.calculations.rulebooks.equipment.test_hatches import CARGO, PLAIN, cover

NARROW = PLAIN | cover(girder__flange_breadth_mm=400)
MOMENT_NM = 2 * 34.3 * 100_000 / 8
ACROSS = PLAIN | cover(girder__along_stiffeners=False)


def moduli_cm3(thickness):
    """At the plate and at the flange: 200 cm of plate, a web of 60 cm and 40 cm of flange, all as thick."""
    parts = [(200, thickness / 2, thickness), (60, thickness + 30, 60), (40, 1.5 * thickness + 60, thickness)]
    axis = sum(length * centre for length, centre, _ in parts) / 300
    inertia = thickness * sum(length * ((centre - axis) ** 2 + depth**2 / 12) for length, centre, depth in parts)
    return inertia / axis, inertia / (60 + 2 * thickness - axis)


def test_the_plate_and_the_flange_each_have_their_own_stress():
    found = [result(f"hatches.covers.1.{name}", NARROW) for name in ("plate_stress_mpa", "girder_normal_mpa")]
    assert found == [close(MOMENT_NM / modulus) for modulus in moduli_cm3(1)]


def test_cargo_compresses_the_plate_as_it_is_built():
    at_plate, _ = moduli_cm3(1.2)
    assert finding("hatches.covers.1.cargo_buckling", NARROW | CARGO).actual == close(2 * 25 * 100_000 / 8 / at_plate)


@pytest.mark.parametrize(("profile", "factor"), [("angle", 1.21), ("tee", 1.21), ("bulb", 1.1), ("flat", 1.05)])
def test_each_kind_of_stiffener_restrains_the_plates_edge_by_its_own_factor(profile, factor):
    found = result("hatches.covers.1.plate_buckling_across", ACROSS | cover(stiffener__profile=profile))
    assert found == close(0.8 * 74.16 * factor * 1.0625**2)


@pytest.mark.parametrize(("stress", "factor"), [(150.3, 1.5), (150.4, 1.52)])
def test_the_plate_is_thicker_from_four_fifths_of_the_allowable_stress(stress, factor):
    analysed = PLAIN | cover(analysis={"plate_along_mpa": 0, "plate_across_mpa": stress})
    assert result("hatches.covers.1.plate", analysed) == close(15.8 * factor * 0.5 * (34.3 / 223.25) ** 0.5)


def test_an_analysis_gives_the_ratio_of_the_edge_stresses():
    analysed = ACROSS | cover(analysis={"plate_along_mpa": 0, "plate_across_mpa": 9, "stress_ratio": 0.9})
    assert result("hatches.covers.1.plate_buckling_across", analysed) == close(0.8 * 74.16 * 1.21 * 1.0625**2 * 1.05)


@pytest.mark.parametrize(("fixed_ends", "factor"), [(False, 5), (True, 1)])
def test_a_girder_deflects_as_a_uniformly_loaded_beam(fixed_ends, factor):
    inertia_mm4 = 10 * 600**3 / 12 + 2 * (2000 * 1000 / 12 + 20_000 * 305**2)
    found = finding("hatches.covers.1.deflection", PLAIN | cover(girder__fixed_ends=fixed_ends))
    assert (found.required, found.actual) == (56, close(factor * 68.6 * 1e16 / (384 * 206_000 * inertia_mm4)))
