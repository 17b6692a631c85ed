import re

import pytest

from shipsurvey.calculations.rulebooks.floating.fire.divisions import CLASSES
from tests.calculations.rulebooks.floating.facility import OIL, SERVICE, check, outcome, part, report, row_check
from tests.support import SHARED, needs_shared

SPACES = {"decks": 3, "galleys": 1, "major_machinery_spaces": 1, "other_machinery_spaces": 2, "main_vertical_zones": 2}
SHORT = SERVICE | {"length_m": 30}
LONG = SERVICE | {"length_m": 30.01}


def required(vessel, names, **fire):
    checks = part("fire", SPACES | vessel, fire=fire).checks
    return [checks[f"fire.{name}"].required for name in names.split()]


def division(vessel, space, other_space, plane="bulkhead", **row):
    return row_check("fire.divisions.integrity", vessel, space=space, other_space=other_space, plane=plane, **row)


def rating(*arguments, **row):
    found = division(*arguments, **row).required
    return found and found.en.replace("Steel or equivalent", "*")


@pytest.mark.parametrize(
    ("vessel", "expected"),
    [
        (SERVICE | {"length_m": 50}, [2, 19, 18 + 2 + 4 + 4, 6, 6, 4, 2, 2, 1, 4]),
        (SERVICE | {"length_m": 49.99}, [2, 16, 12 + 2 + 4 + 4, 4, 6, 2, 1, None, None, 4]),
        ({"gross_tonnage": 1000}, [2, 19, 6 + 4 + 4, 4, 2, 2, None, None, None, None]),
        ({"gross_tonnage": 999}, [1, 13, 4 + 4 + 4, 2, 2, 1, None, None, None, None]),
    ],
)
def test_pumps_and_appliances(vessel, expected):
    names = "pumps nozzle_mm extinguishers buckets sand_boxes axes hooks outfits foam_applicators escape_sets"
    assert required(vessel, names) == expected


def test_scrambled_cells_go_to_the_surveyor():
    found = [outcome("fire.doubtful_cells", SERVICE | {"length_m": length}) for length in (49.99, 50)]
    assert found == ["surveyor", "not_applicable"]


def test_a_blanket_replaces_one_extinguisher_in_each_galley():
    assert check("fire.extinguishers", SERVICE | SPACES, extinguishers=20, fire_blankets=5).actual == 21


@pytest.mark.parametrize(
    ("variant", "flash", "tonnage", "expected"),
    [
        ("oil", 60, 500, [18, 2, 2, True, 2, None, 2, 5, 1, None]),
        ("oil", 61, 500, [18, 2, None, None, None, None, None, 5, None, None]),
        ("chemical", 60, 500, [18, 2, 2, True, 2, None, 2, 5, None, None]),
        ("chemical", 61, 500, [18] + [None] * 9),
        ("gas", -100, 500, [18, 2, 2, None, 2, 2, 2, 5, None, True]),
        ("bunkering", 60, 1999, [20, 2] + [None] * 8),
        ("bunkering", 60, 2000, [20, 2, None, True] + [None] * 6),
    ],
)
def test_cargo_pontoons(variant, flash, tonnage, expected):
    names = (
        "extinguishers foam_applicators outfits deck_foam monitors powder_monitors gas_detectors water_curtain "
        "emergency_pumps water_spray"
    )
    assert required({"variant": variant, "cargo_flash_point_c": flash, "gross_tonnage": tonnage}, names) == expected


def test_who_needs_an_emergency_pump():
    offshore = SERVICE | {"mooring": "offshore"}
    vessels = (offshore | {"length_m": 100}, offshore | {"length_m": 99.99}, SERVICE | {"length_m": 100})
    assert [required(vessel, "emergency_pumps") for vessel in vessels] == [[1], [None], [None]]
    assert required(OIL, "emergency_pumps", shore_water=True) == [None]
    pump = {"diesel": True, "hand_started": False}
    assert required(OIL, "emergency_first_starts emergency_starts", emergency_pump=pump) == [2, 6]


def test_only_a_bare_pontoon_is_excused_the_fire_main():
    vessels = ({"deckhouse": False}, {"deckhouse": True}, OIL | {"deckhouse": False})
    found = [outcome("fire.pumps", {"gross_tonnage": 90} | vessel, negligible_risk=True, pumps=0) for vessel in vessels]
    assert found == ["not_applicable", "fail", "fail"]
    assert outcome("fire.pumps", SERVICE, shore_water=True, pumps=0) == "surveyor"


def test_hoses():
    assert required(SERVICE, "hoses", hydrants=3) == [3]
    assert [required({}, "hoses", machinery_hydrants=n) for n in (4, 6)] == [[5], [6]]


@needs_shared
@pytest.mark.parametrize(
    ("plane", "title"), [("bulkhead", "分隔相邻处所舱壁的耐火完整性"), ("deck", "分隔相邻处所甲板的耐火完整性")]
)
def test_every_cell_of_the_division_tables(plane, title):
    text = (SHARED / "rulebooks/inland-floating-2024.md").read_text(encoding="utf-8").partition(title)[2]
    lines = re.findall(r"^\|.*", text, re.MULTILINE)[2:10]
    rows, expected = [], []
    for space, line in zip(CLASSES, lines, strict=True):
        for other, cell in zip(CLASSES, line.split("|")[2:10], strict=True):
            for sprinklered in (False, True) if cell.strip(" —") else ():
                rows.append({"plane": plane, "space": space, "other_space": other, "sprinklered": sprinklered})
                expected.append(cell.split()[-1 if sprinklered else 0].replace("*", "Steel or equivalent"))
    checks = part("fire", LONG, fire={"divisions": rows}).checks
    assert len(rows) == {"bulkhead": 72, "deck": 114}[plane]
    assert [checks[f"fire.divisions.{n}.integrity"].required.en for n in range(1, len(rows) + 1)] == expected


@pytest.mark.parametrize(
    ("vessel", "space", "other", "row", "expected"),
    [
        (LONG, "major_machinery", "control", {}, "A-60"),
        (SHORT, "major_machinery", "control", {}, "A-15"),
        (LONG, "galley", "corridor", {}, "A-15"),
        (LONG, "galley", "corridor", {"sprinklered": True}, "A-0"),
        (SHORT, "galley", "corridor", {"sprinklered": True}, "A-15"),
        (SHORT, "other_machinery", "galley", {}, "A-0"),
        (SHORT, "stairway", "accommodation", {}, "B-0"),
        (SHORT, "accommodation", "accommodation", {}, None),
        (LONG, "galley", "control", {"plane": "deck"}, "A-30"),
        (LONG, "control", "galley", {"plane": "deck"}, "A-0"),
        (SHORT, "corridor", "corridor", {"main_zone": True}, "A-60"),
        (LONG, "corridor", "low_risk", {"main_zone": True}, "A-0"),
        (LONG, "galley", "muster", {}, "A-60"),
        (LONG, "galley", "muster", {"outside": "muster_station"}, "A-0"),
        (LONG | {"mooring": "offshore"}, "galley", "muster", {"outside": "escape_route"}, "A-60"),
        (LONG, "galley", "muster", {"outside": "muster_station", "plane": "deck"}, "A-30"),
        (LONG, "through_deck", "corridor", {}, "A-0"),
        (LONG, "through_deck", "major_machinery", {}, "A-60"),
        (LONG, "sauna", "corridor", {}, "A-60"),
        (LONG, "sauna", "low_risk", {}, "A-0"),
        (LONG, "store", "corridor", {}, "*"),
        ({"gross_tonnage": 2000}, "galley", "corridor", {}, "A-0"),
        ({"gross_tonnage": 1999}, "galley", "corridor", {}, "*"),
        (OIL, "other_machinery", "store", {}, "A-15"),
        (OIL | {"gross_tonnage": 90}, "galley", "control", {}, "A-15"),
        (OIL, "corridor", "control", {}, "C"),
        (OIL, "accommodation", "low_risk", {"faces_cargo": True}, "A-60"),
        (OIL | {"cargo_flash_point_c": 61}, "other_machinery", "control", {}, "*"),
    ],
)
def test_the_rating_that_a_division_needs(vessel, space, other, row, expected):
    assert rating(vessel, space, other, **row) == expected


def test_an_outside_route_is_eased_only_where_nobody_sleeps():
    row = {"plane": "bulkhead", "space": "accommodation", "other_space": "muster", "outside": "escape_route"}
    found = [part("fire", LONG, fire={"divisions": [row]}, passengers={"berths": n}) for n in (0, 1)]
    assert [one.checks["fire.divisions.1.integrity"].required.en for one in found] == ["A-0", "A-30"]


@pytest.mark.parametrize(
    ("space", "other", "passing", "failing"),
    [
        ("accommodation", "corridor", "B-0", "steel"),
        ("corridor", "corridor", "steel", "none"),
        ("galley", "galley", "steel", "B-15"),
        ("control", "galley", "A-30", "A-15"),
    ],
)
def test_what_meets_a_rating(space, other, passing, failing):
    assert [division(LONG, space, other, rating=built).outcome for built in (passing, failing)] == ["pass", "fail"]


def test_a_dash_in_the_deck_table():
    found = [division(LONG, "control", "major_machinery", "deck", rating=built) for built in ("A-60", "A-0", "B-0")]
    assert [deck.outcome for deck in found] == ["pass", "surveyor", "fail"]


def test_sleeves_and_dampers_begin_above_their_areas():
    duct = {"through_a_class": True, "through_main_zone": False, "steel_at_division": False, "damper": False}
    assert row_check("fire.ducts.sleeve_wall", **duct, area_m2=0.02).outcome == "not_applicable"
    assert [row_check("fire.ducts.damper", **duct, area_m2=a).outcome for a in (0.075, 0.076)] == [
        "not_applicable",
        "fail",
    ]
    assert row_check("fire.ducts.damper", **duct | {"through_main_zone": True}, area_m2=0.01).outcome == "fail"


def test_gas_galleys():
    gas = [row_check("fire.galleys.powder_extinguishers", fuel="natural_gas", stoves=n).required for n in (3, 4, 5)]
    assert gas == [6, 8, 8]
    assert row_check("fire.galleys.powder_extinguishers", fuel="lpg").required == 2
    assert row_check("fire.galleys.spare_cylinders", fuel="lpg", spare_cylinders=2).outcome == "fail"
    assert [row_check("fire.galleys.fuel", vessel, fuel="natural_gas").outcome for vessel in ({}, OIL)] == [
        "pass",
        "fail",
    ]


def test_an_empty_list_cannot_hide_what_the_main_particulars_declare():
    empty = {
        "fire": {"galleys": [], "zones": [], "divisions": []},
        "escape": {"machinery_spaces": [{"major": False}] * 3},
    }
    checks = report(SERVICE | SPACES, **empty).checks
    for name in ("fire.galleys_listed", "fire.zones_listed", "fire.divisions_listed", "escape.machinery_listed"):
        assert checks[name].outcome == "missing_input"


@pytest.mark.parametrize(
    ("length", "grating", "ladders"), [(30, False, 1), (30.1, False, 2), (39.9, True, 1), (40, True, 2)]
)
def test_sloping_ladders(length, grating, ladders):
    row = {"major": True, "below_deck": True, "grating": grating}
    assert row_check("escape.machinery_spaces.ladders", {"length_m": length}, **row).required == ladders


def test_stairways_from_50_m():
    vessels = [SERVICE | SPACES | {"length_m": length, "main_vertical_zones": 3} for length in (49.99, 50)]
    assert [check("escape.stairways", vessel).required for vessel in vessels] == [None, 3]


def test_the_routes_must_serve_everyone():
    vessel = SERVICE | {"max_passengers": 100, "staff": 5}
    found = [outcome("escape.route_shares", vessel, routes=[{"people": 60}, {"people": n}]) for n in (44, 45)]
    assert found == ["fail", "pass"]


@pytest.mark.parametrize(
    ("oxygen", "acetylene", "expected"), [(1, 1, "not_applicable"), (3, 0, "not_applicable"), (2, 1, "fail")]
)
def test_welding_gases_share_a_store_only_as_single_cylinders(oxygen, acetylene, expected):
    given = {"oxygen_cylinders": oxygen, "acetylene_cylinders": acetylene, "separate_gas_stores": False}
    assert outcome("fire.gas_stores", **given) == expected


@pytest.mark.parametrize(("deckhouse", "expected"), [(True, "missing_input"), (False, "not_applicable")])
def test_an_oil_pontoons_deckhouse_has_walls_to_rate(deckhouse, expected):
    bare = {"galleys": 0, "major_machinery_spaces": 0, "other_machinery_spaces": 0, "deckhouse": deckhouse}
    assert outcome("fire.divisions_listed", OIL | bare, divisions=[]) == expected
