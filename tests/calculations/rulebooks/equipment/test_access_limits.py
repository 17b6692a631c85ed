"""Chapter 11: the ships that it binds, and the depths of walkways."""

import pytest

from tests.calculations.rulebooks.equipment.outfitted import TANKER, row_check


@pytest.mark.parametrize(("kind", "tonnage"), [("combination_carrier", 500), ("ore_carrier", 20_000)])
def test_the_tonnage_from_which_access_is_required(kind, tonnage):
    ships = [{"ship_type": kind, "gross_tonnage": gross} for gross in (tonnage, tonnage - 1)]
    found = [row_check("access.passageways.width", {"width_mm": 500}, ship).outcome for ship in ships]
    assert found == ["fail", "not_applicable"]


@pytest.mark.parametrize(
    ("name", "kind", "field"),
    [
        ("transverse_walkway", "tank", "transverse_walkways_m"),
        ("upper_walkway", "tank", "longitudinal_walkways_m"),
        ("hopper_walkway", "hopper", "longitudinal_walkways_m"),
    ],
)
def test_a_tankers_walkway_lies_between_its_two_depths(name, kind, field):
    spaces = [{"kind": kind, "height_m": 6, field: [depth]} for depth in (1.59, 1.6, 3, 3.01)]
    found = [row_check(f"access.spaces.{name}", space, TANKER).outcome for space in spaces]
    assert found == ["fail", "pass", "pass", "fail"]
