"""Tonnage and openings against the hull and side view for stability. The boat is 18.5 × 4.2 × 1.5 m."""

import pytest

from tests.calculations.rulebooks.fishing.boat import UNPOWERED, outcome, section

ASKED = "surveyor"
BOX = {"stability.hull": {"shape": "box"}, "stability.conditions": [{"draught_m": 1}]}  # 116.55 m³ to the deck
BOOKLET = {"stability.conditions": [{"draught_m": 0.5, "displacement_t": 25}, {"draught_m": 1, "displacement_t": 60}]}
BULWARK = {"name": "舷墙", "length_m": 10, "bottom_m": 1.5, "height_m": 0.5}
DECKHOUSE = {"name": "Deckhouse", "length_m": 6, "bottom_m": 1.5, "height_m": 2}


@pytest.mark.parametrize(
    ("name", "stability", "volume_m3", "expected"),
    [
        ("holds_the_hull", BOX, 104.89, "fail"),
        ("holds_the_hull", BOX, 104.9, ASKED),
        ("holds_the_hull", BOX, 110.72, ASKED),
        ("holds_the_hull", BOX, 110.73, "pass"),
        ("holds_the_hull", BOX, None, "not_applicable"),
        ("holds_the_hull", BOOKLET, 30, "not_applicable"),
        ("holds_the_displacement", BOX, 77.6, "fail"),
        ("holds_the_displacement", BOOKLET, 59.99, "fail"),
        ("holds_the_displacement", BOOKLET, 60, ASKED),
        ("holds_the_displacement", BOOKLET, 80.99, ASKED),  # 0.9 × 60 × 1.5 / 1
        ("holds_the_displacement", BOOKLET, 81, "pass"),
    ],
)
def test_a_measured_volume_holds_the_hull(name, stability, volume_m3, expected):
    assert outcome(f"tonnage.{name}", stability | {"tonnage.under_deck_m3": volume_m3}) == expected


@pytest.mark.parametrize(("area_m2", "expected"), [(2, "fail"), (5.8, "pass")])
def test_so_does_one_from_sections(area_m2, expected):
    assert outcome("tonnage.holds_the_hull", BOX | {"tonnage.section_areas_m2": [area_m2] * 3}) == expected


@pytest.mark.parametrize(("volume_m3", "expected"), [(12.6, "pass"), (12.59, ASKED)])  # 6 × 2 × 4.2 / 4
def test_the_deckhouse_in_the_side_view_has_a_volume(volume_m3, expected):
    changes = {"stability.profile": [DECKHOUSE], "tonnage.above_deck_m3": [volume_m3]}
    assert outcome("tonnage.deckhouse_as_drawn", changes) == expected


@pytest.mark.parametrize(
    ("drawn", "listed", "expected"),
    [
        ({}, [(9, 0.5)], "pass"),
        ({}, [(8.9, 0.5)], ASKED),
        ({}, [(10, 0.44)], ASKED),
        ({}, [(5, 0.5), (4, 0.5)], "pass"),
        ({"kind": "rail"}, [(1, 0.5)], "not_applicable"),
        ({"name": "Fish hold"}, [(1, 0.5)], "not_applicable"),
        ({"name": None, "length_m": 9.25, "height_m": 1.2, "bottom_m": 1.8}, [(1, 0.5)], ASKED),
        ({"name": None, "length_m": 9.2}, [(1, 0.5)], "not_applicable"),
        ({"name": None, "height_m": 1.21}, [(1, 0.5)], "not_applicable"),
        ({"name": None, "bottom_m": 1.81}, [(1, 0.5)], "not_applicable"),
        ({"name": None, "bottom_m": 1.1}, [(1, 0.5)], "not_applicable"),
    ],
)
def test_the_bulwarks_are_as_large_as_they_are_drawn(drawn, listed, expected):
    rows = [{"length_m": length_m, "height_m": height_m} for length_m, height_m in listed]
    changes = {"stability.profile": [BULWARK | drawn], "freeboard.bulwarks": rows}
    assert outcome("freeboard.bulwarks_as_drawn", changes) == expected


@pytest.mark.parametrize(
    ("length_m", "sill_mm", "expected"), [(4.5, 149, "pass"), (4.49, 149, ASKED), (1, 150, "not_applicable")]
)
def test_a_low_sill_belongs_to_the_whole_deckhouse(length_m, sill_mm, expected):
    changes = {"stability.profile": [DECKHOUSE], "freeboard.sills": [{"length_m": length_m, "height_mm": sill_mm}]}
    assert outcome("freeboard.deckhouse_as_drawn", changes | {"vessel.area": "B"}) == expected


@pytest.mark.parametrize(
    ("changes", "remarks"),
    [
        ({}, []),
        ({"vessel.night_operation": False}, ["signals.daylight_remark"]),
        ({"vessel.night_operation": False} | UNPOWERED, []),
        ({"vessel.navigable_waters": False, "vessel.night_operation": None}, ["signals.waters_remark"]),
        ({"vessel.navigable_waters": False} | UNPOWERED, ["signals.waters_remark"]),  # Her radio is waived.
    ],
)
def test_the_certificate_states_what_a_waiver_rests_on(changes, remarks):
    assert [each.id for each in section("signals", changes).certified] == remarks
