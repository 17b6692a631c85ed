"""Where the areas that count and those that are laid out differ, the lists that differ are named."""

import pytest

from tests.calculations.rulebooks.floating.facility import SERVICE, check

HALLS, ROOMS = "passengers.hall_areas_m2", "passengers.room_areas_m2"


@pytest.mark.parametrize(
    ("laid_out", "named"),
    [([("room", 60)], [HALLS, ROOMS]), ([("hall", 61)], [HALLS]), ([("hall", 60), ("room", 9)], [ROOMS])],
)
def test_the_lists_that_differ_from_the_layout_are_named(laid_out, named):
    spaces = [{"kind": kind, "area_m2": area} for kind, area in laid_out]
    found = check("passengers.areas_agree", SERVICE, hall_areas_m2=[60], room_areas_m2=[], spaces=spaces)
    assert found.at_odds == [*named, "passengers.spaces"]
