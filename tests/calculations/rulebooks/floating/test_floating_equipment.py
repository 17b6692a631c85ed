"""Bulkheads, machinery, electrical supplies, radio, pollution and products."""

import pytest

from tests.calculations.rulebooks.floating.facility import BRIDGE, ICE, OIL, SERVICE, check, outcome, row_check


@pytest.mark.parametrize(("length", "ordinary", "special"), [(19.99, 2, 2), (20, 3, 3), (29.99, 3, 3), (30, 4, 3)])
def test_bulkheads(length, ordinary, special):
    found = [check("arrangement.bulkheads", {"length_m": length} | kind).required for kind in ({}, ICE)]
    assert found == [ordinary, special]


@pytest.mark.parametrize(
    ("kind", "sections"),
    [
        ("flexible", {1: 1, 16: 16, 17: 16, 32: 16, 35: 17.5}),
        ("fixed", {1: 1.5, 2.5: 2.5, 16: 16, 17: 16, 70: 35}),
        ("separate", {1: 1.5, 2.5: 2.5, 2.6: 4, 10: 5, 120: 60, 121: 70, 300: 70}),
        ("sheath", {25: 1.5, 26: 4}),
        ("bonding", {1: 10}),
    ],
)
def test_earthing_conductors(kind, sections):
    for live, earth in sections.items():
        assert row_check("electrical.earths.section", SERVICE, kind=kind, live_mm2=live).required == earth


@pytest.mark.parametrize(
    ("vessel", "battery", "lamps"),
    [
        (SERVICE | {"length_m": 49.99}, None, True),
        (SERVICE | {"length_m": 50}, True, None),
        (SERVICE | {"length_m": 20, "mooring": "offshore"}, True, None),
        ({"length_m": 80}, None, None),
    ],
)
def test_emergency_power(vessel, battery, lamps):
    assert [check(f"electrical.emergency_{name}", vessel).required for name in ("battery", "lamps")] == [battery, lamps]


def test_shore_power_for_berthed_ships():
    berth = {"ships_berth": True, "main_power": "shore"}
    vessels = (berth, berth | OIL, berth | {"main_power": "generator"}, berth | {"ships_berth": False})
    assert [check("electrical.shore_outlet_count", vessel).required for vessel in vessels] == [1, None, None, None]


@pytest.mark.parametrize(
    ("impeller", "casing", "row", "expected"),
    [
        ("non_metal", "ferrous", {}, "pass"),
        ("light_alloy", "non_ferrous", {}, "pass"),
        ("light_alloy", "ferrous", {"casing_ring": True}, "pass"),
        ("light_alloy", "ferrous", {"casing_ring": False, "spark_tested": True}, "fail"),
        ("ferrous", "light_alloy", {"casing_ring": True, "spark_tested": True}, "fail"),
        ("non_ferrous", "ferrous", {"spark_tested": False}, "fail"),
        ("non_ferrous", "ferrous", {"spark_tested": True}, "pass"),
    ],
)
def test_fan_materials(impeller, casing, row, expected):
    assert (
        row_check("machinery.pump_rooms.fan_materials", OIL, impeller=impeller, casing=casing, **row).outcome
        == expected
    )


def test_pump_room_rules_end_above_60_degrees():
    assert row_check("machinery.pump_rooms.mesh", OIL | {"cargo_flash_point_c": 60.1}).outcome == "not_applicable"


@pytest.mark.parametrize(
    ("vessel", "expected"),
    [
        ({"staff": 1, "ships_berth": False, "shipping_waters": False}, [1, None, None]),
        ({"staff": 1, "ships_berth": False, "shipping_waters": True}, [1, None, 2]),
        ({"staff": 0, "ships_berth": False}, [None, None, None]),
        ({"staff": 0, "ships_berth": True, "deckhouse": False}, [1, None, 2]),
        ({"staff": 0, "ships_berth": True, "deckhouse": False, "in_port": True}, [None, None, 2]),
        ({"staff": 1, "ships_berth": True, "mooring": "offshore", "trunk_waterway": True}, [1, 1, 2]),
        ({"staff": 1, "ships_berth": True, "mooring": "offshore", "trunk_waterway": False}, [1, None, 2]),
        ({"staff": 0, "ships_berth": True, "mooring": "offshore", "trunk_waterway": True}, [1, None, 2]),
        (BRIDGE | {"staff": 4, "ships_berth": True}, [None, None, None]),
    ],
)
def test_radio_and_signals(vessel, expected):
    names = ("radio.vhf_sets", "radio.ais_sets", "signals.red_lights")
    assert [check(name, vessel).required for name in names] == expected


@pytest.mark.parametrize(
    ("vessel", "route", "expected"),
    [
        ({}, "town_sewer", "pass"),
        ({"mooring": "offshore"}, "town_sewer", "fail"),
        ({}, "none_produced", "pass"),
        (SERVICE, "none_produced", "fail"),
        ({}, "overboard", "fail"),
        ({}, "tank", "fail"),
    ],
)
def test_sewage(vessel, route, expected):
    assert outcome("pollution.sewage", vessel, sewage=route, stores=[{"waste": "garbage"}]) == expected


def test_oil_and_chemical_pontoons_hold_their_residues():
    assert outcome("pollution.cargo_residue", {"variant": "chemical"}, stores=[]) == "fail"
    assert outcome("pollution.cargo_residue", OIL, stores=[{"waste": "cargo_residue"}]) == "pass"


def test_a_small_motor_needs_a_certificate_only_if_explosion_proof():
    found = [
        row_check("products.machines.paper", kind=k, rating=1, paper="maker")
        for k in ("motor", "explosion_proof_motor")
    ]
    assert [paper.outcome for paper in found] == ["pass", "fail"]
