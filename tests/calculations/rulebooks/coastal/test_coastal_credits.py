"""Inputs that earn the round ship a credit or an exemption, and what must bear each out."""

import pytest

from tests.calculations.rulebooks.coastal.ship import check, erection

ASKED, ASIDE = "surveyor", "not_applicable"
PARTS = "freeboard.superstructures"
BULK = {"vessel.ship_type": "dry_bulk"}


@pytest.mark.parametrize(
    ("depth", "more", "outcome"),
    [
        (10.03, {"vessel.deck_plate_mm": 20}, "pass"),
        (10.04, {"vessel.deck_plate_mm": 20}, ASKED),
        (9.92, {"dimensions.gunwale_radius_m": 2}, "pass"),  # 10 − 2 × (1 − π/4) × 2² / 20 = 9.914
        (9.93, {"dimensions.gunwale_radius_m": 2}, ASKED),
    ],
)
def test_an_equivalent_depth_adds_nothing_to_the_section(depth, more, outcome):
    assert check("dimensions.equivalent_depth", {"dimensions.equivalent_depth_m": depth} | more).outcome == outcome


@pytest.mark.parametrize(
    ("block", "more", "outcome"),
    [
        (0.6, BULK, "pass"),
        (0.59, BULK, ASKED),
        (0.59, {"vessel.self_propelled": False}, ASKED),
        (0.59, {"vessel.self_propelled": True}, ASIDE),
        (0.59, BULK | {"freeboard.displacement_t": 11_000}, ASIDE),
        (0.59, BULK | {"dimensions.volume_m3": 12_036}, ASIDE),
    ],
)
def test_a_bulk_carrier_or_a_barge_is_full(block, more, outcome):
    assert check("dimensions.fullness_for_kind", {"vessel.block_coefficient": block} | more).outcome == outcome


@pytest.mark.parametrize(
    ("kind", "length", "breadth", "outcome"),
    [
        ("bridge", 20, 16, "pass"),
        ("bridge", 20, 15.9, ASKED),
        ("full", 120, 15.9, ASKED),
        ("poop", 48, 11, "pass"),
        ("poop", 48, 10.9, ASKED),
        ("poop", 48.1, 15.9, ASKED),
        ("forecastle", 48, 7, ASIDE),
        ("forecastle", 48.1, 15.9, ASKED),
    ],
)
def test_a_narrow_deck_does_not_make_a_superstructure_of_a_deckhouse(kind, length, breadth, outcome):
    parts = [erection(kind, length, breadth_m=breadth, ship_breadth_m=breadth)]
    assert check("freeboard.local_breadths", {PARTS: parts}).outcome == outcome


@pytest.mark.parametrize(
    ("part", "ship_type", "outcome"),
    [
        (erection("forecastle", 12, 4.5), "dry_bulk", "pass"),
        (erection("forecastle", 12, 4.51), "dry_bulk", ASKED),
        (erection("poop", 12, end_height_m=4.5), "dry_bulk", "pass"),
        (erection("poop", 12, end_height_m=4.51), "dry_bulk", ASKED),
        (erection("poop", 12, 6, enclosed=False), "dry_bulk", ASIDE),
        (erection("bridge", 12, 6), "dry_bulk", ASIDE),
        (erection("forecastle", 12, 6), "roro_cargo", ASIDE),
    ],
)
def test_a_towering_end_is_questioned(part, ship_type, outcome):
    assert check("freeboard.end_heights", {PARTS: [part], "vessel.ship_type": ship_type}).outcome == outcome


@pytest.mark.parametrize(
    ("offset", "parts", "outcome"),
    [
        (1500, [], "pass"),
        (1501, [], ASKED),
        (1501, [erection("poop", 59)], ASKED),
        (2250, [erection("poop", 60)], "pass"),
        (2251, [erection("full", 120)], ASKED),
        (-300, [], ASIDE),
    ],
)
def test_a_raised_deck_line_is_marked_on_something(offset, parts, outcome):
    changes = {PARTS: parts, "freeboard.deck_line_offset_mm": offset}
    assert check("freeboard.deck_line_on_the_side", changes).outcome == outcome


@pytest.mark.parametrize(
    ("part", "door", "outcome"),
    [
        (erection("poop", 20), "superstructure", "pass"),
        (erection("poop", 20), "casing", ASKED),
        (erection("poop", 20, enclosed=False), "casing", ASIDE),
        (erection("raised_quarterdeck", 20), "casing", ASIDE),
    ],
)
def test_an_enclosed_superstructure_lists_its_door(part, door, outcome):
    assert check("openings.end_doors_listed", {PARTS: [part], "openings.doors": [{"kind": door}]}).outcome == outcome


@pytest.mark.parametrize(
    ("unmanned", "lights", "outcome"),
    [(True, [], "pass"), (True, [{"space": "superstructure"}], ASKED), (False, [{"space": "superstructure"}], ASIDE)],
)
def test_nobody_lives_on_an_unmanned_ship(unmanned, lights, outcome):
    assert check("scope.quarters", {"vessel.unmanned": unmanned, "shell.lights": lights}).outcome == outcome


@pytest.mark.parametrize(("above_deck_mm", "outcome"), [(7000, "pass"), (6990, ASKED)])
def test_a_semi_submersible_cannot_deny_the_scuttles_that_she_lists(above_deck_mm, outcome):
    changes = {
        "submersion": {"draught_m": 16, "side_scuttles": False},
        "shell.lights": [{"below_deck_mm": -above_deck_mm}],
    }
    assert check("submersion.lights_stay_dry", changes).outcome == outcome


@pytest.mark.parametrize(
    ("heel", "in_doubt", "outcome"), [(11.3, False, "pass"), (11.4, False, ASKED), (11.4, True, ASIDE)]
)
def test_a_deck_edge_under_water_is_wet_beyond_the_damage(heel, in_doubt, outcome):
    case = {"deck_immersed": "flooded", "heel_deg": heel, "stability_in_doubt": in_doubt}
    changes = {"vessel.freeboard_type": "B-60", "damage": {"draught_m": 8, "cases": [case]}}  # atan(2/10) = 11.31°
    assert check("damage.cases_agree", changes).outcome == outcome
