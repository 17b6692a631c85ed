"""Chapters 3 to 7. Each row names a result, says what differs from the passing example, and gives the answer."""

import math

import pytest

from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK
from shipsurvey.calculations.rulebooks.equipment.products.citations import cited
from tests.calculations.rulebooks.equipment.ship import close, outcome, particulars, result, within, worked


def vessel(**fields):
    return within("vessel", **fields)


def side(**fields):
    return within("doors.side_doors.1", **fields)


def well(**fields):
    return within("deck.wells.1", **fields)


def way(**fields):
    return within("deck.gangways.1", **fields)


def scuttle(**fields):
    return within("openings.side_scuttles.1", **fields)


def window(**fields):
    return within("openings.windows.1", **fields)


def vent(**fields):
    return within("openings.ventilators.1", **fields)


VISOR = {
    "kind": "visor",
    "grade": "RA32",
    "mass_t": 20,
    "stiffener_span_m": 2,
    "stiffener_spacing_m": 0.6,
    "flare_deg": 45,
    "entry_deg": 30,
    "mean_flare_deg": 0,
    "mean_entry_deg": 0,
    "front_area_m2": 40,
    "side_area_m2": 20,
    "plan_area_m2": 30,
    "arm_a_m": 4,
    "arm_b_m": 3,
    "arm_c_m": 2,
    "arm_d_m": 3,
}
BOW = {"doors.bow_doors": [VISOR]}
# 2.75 × (0.22 + 0.15 tan α) × (0.4 V sin β + 0.6 √L)², with V 13 and L 100
PRESSURE = 2.75 * 0.37 * 8.6**2
MEAN = 2.75 * 0.22 * 6**2
SHORT = well(trunk=None, beside_trunk=False, sheer_mm=540, length_m=20)
OPEN_SUPERSTRUCTURE = {
    "sheer_mm": 0,
    "standard_sheer_mm": 500,
    "length_m": 10,
    "height_m": 1,
    "open_length_m": 30,
    "opening_m": 4,
    "standard_height_m": 2,
    "above_freeboard_deck_m": 2,
}
OPEN = {"deck.open_superstructures": [OPEN_SUPERSTRUCTURE]}
TANKER = vessel(ship_type="oil_tanker")


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("doors.bow_doors.1.pressure_kpa", BOW, PRESSURE),
        ("doors.bow_doors.1.mean_pressure_kpa", BOW | vessel(length_m=64, service="coastal"), 0.605 * 0.64 * 4.8**2),
        ("doors.bow_doors.1.mean_pressure_kpa", BOW | vessel(length_m=300, service="smooth_water"), MEAN),
        ("doors.bow_doors.1.force_y_kn", BOW, 20 * MEAN),
        ("doors.bow_doors.1.closing_moment_knm", BOW, 70 * MEAN + 400),
        ("doors.bow_doors.1.self_closing", BOW, 400 + 25 * MEAN),
        ("doors.bow_doors.1.opening_moment", BOW, 1400),
        ("doors.bow_doors.1.vertical_force", BOW, 30 * MEAN - 200),
        ("doors.bow_doors.1.stiffener_web", BOW, PRESSURE * 0.6 * 0.078),
        ("doors.bow_doors.1.primary_equivalent", BOW, 150 / 0.78),
        ("doors.inner_doors.1.pressure_kpa", {"doors.inner_doors": [{"head_m": 4}]}, 45),
        ("doors.inner_doors.1.pressure_kpa", {"doors.inner_doors": [{"head_m": 5}]}, 50),
    ],
)
def test_the_loads_on_bow_doors_and_inner_doors(name, changes, expected):
    assert result(name, changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("doors.side_doors.1.pressure_kpa", side(centre_height_m=5.4), 35),
        ("doors.side_doors.1.pressure_kpa", side(stern=True), 25),
        ("doors.side_doors.1.pressure_kpa", side(stern=True) | BOW, 0.6 * 6.8**2),
        ("doors.side_doors.1.external_force", {}, 75),
        ("doors.side_doors.1.internal_force", {}, 344),
        ("doors.side_doors.1.external_force", side(opens_outward=False, packing_n_mm=2), 110),
        ("doors.side_doors.1.internal_force", side(opens_outward=False, area_m2=80), 409),
        ("doors.side_doors.1.primary_force_kn", side(area_m2=80), 2000),
        ("doors.side_doors.1.edge_inertia", side(cleat_spacing_m=2), 640),
        ("doors.side_doors.1.bolts", side(devices__bolt_tension_mpa=1), 125 / 0.78),
    ],
)
def test_the_loads_on_a_side_door(name, changes, expected):
    assert result(name, changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("deck.bulwarks.1.height", vessel(ship_type="tug", service="coastal"), 600),
        ("deck.bulwarks.1.height", vessel(ship_type="tug"), 1000),
        ("deck.bulwarks.1.stays", {"deck.bulwarks.1.timber": True}, 1.5),
        ("deck.rails.1.flat_stanchions", {"deck.rails.1.flat_stanchions": {"every": 2, "standard_mm": 60}}, 144),
        ("deck.gangways.1.width", way(arrangement="e") | TANKER, 1),
        ("deck.gangways.1.width", way(arrangement="e") | TANKER | vessel(freeboard_length_m=99), 0.6),
    ],
)
def test_bulwarks_rails_and_gangways(name, changes, expected):
    assert result(name, changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("deck.wells.1.area", {}, 0.07 * 70 * 4 / 3),
        ("deck.wells.1.area", SHORT, 1.4),
        ("deck.wells.1.area", SHORT | well(length_m=10, height_m=0.7, sheer_mm=900), 0.97),
        ("deck.wells.1.area", SHORT | well(height_m=1.4, deck="superstructure", sheer_mm=0), 0.78 * 1.5),
        (
            "deck.wells.1.area",
            SHORT | well(beside_trunk=True, trunk={"breadth_m": 9.2, "flow_area_m2": 1.4}),
            0.15 * 22,
        ),
        (
            "deck.wells.1.area",
            SHORT | well(beside_trunk=True, trunk={"breadth_m": 4, "flow_area_m2": 3}),
            1.4 + 4.4 - 3,
        ),
        ("deck.wells.1.area", SHORT | vessel(freeboard_type="B-60"), 5.5),
        ("deck.wells.1.area", SHORT | vessel(freeboard_type="A"), 7.26),
        ("deck.wells.1.area", SHORT | vessel(service="coastal", limited_coastal=True), 0.7),
        ("deck.open_superstructures.1.superstructure", OPEN, 1.5 * 2.8 * 4 / 80 * 15 / 16),
        ("deck.open_superstructures.1.well", OPEN, 1.5 * 1.05 / 2),
    ],
)
def test_the_area_of_freeing_ports(name, changes, expected):
    assert result(name, changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("openings.side_scuttles.1.pressure_kpa", {}, 11.7 * 3.86),
        ("openings.side_scuttles.1.pressure", {}, 146),
        ("openings.side_scuttles.1.sill", {}, 0.5),
        ("openings.side_scuttles.1.sill", vessel(breadth_m=32), 0.8),
        ("openings.windows.1.pressure_kpa", {}, 17.5),
        ("openings.windows.1.pressure_kpa", window(first_tier_front=True), 35),
        ("openings.windows.1.pressure_kpa", window(first_tier_front=True) | vessel(length_m=300), 50),
        ("openings.windows.1.pressure", window(width_mm=900, height_mm=630), 81),
        ("openings.windows.1.pressure", window(width_mm=600, beta=0.4), 62.5),
        ("openings.ventilators.1.thickness", vent(diameter_mm=60), 6),
        ("openings.ventilators.1.thickness", vent(diameter_mm=120), 7.25),
        ("openings.ventilators.1.thickness", vent(diameter_mm=195, in_open_superstructure=True), 5.25),
    ],
)
def test_side_scuttles_windows_and_ventilators(name, changes, expected):
    assert result(name, changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("masts.stayed.1.base_diameter", {}, 29.7),
        ("masts.stayed.1.top_diameter", {}, 22.5),
        ("masts.stayed.1.base_plate", {}, 5.7),
        ("masts.stayed.1.top_plate", {}, 5),
        ("masts.stayed.1.shroud_diameter", {"masts.stayed.1.height_m": 13.5}, 23),
        ("masts.stayed.1.spread", {"masts.stayed.1.height_m": 18}, 4.5),
        ("linings.holds.1.ceiling", vessel(length_m=60.9), 50),
        ("linings.holds.1.ceiling", vessel(length_m=61), 57),
        ("linings.holds.1.ceiling", vessel(length_m=76), 57),
        ("linings.holds.1.ceiling", vessel(length_m=76.1), 63),
    ],
)
def test_masts_and_ceiling(name, changes, expected):
    assert result(name, changes) == close(expected)


def low_door(sill, deepest):
    return side(sill_height_m=sill, below_freeboard_deck=True, inner_door=False) | {"doors.deepest_draught_m": deepest}


def lost(stress):
    return side(devices__grade="RA", devices__bending_one_lost_mpa=stress, devices__shear_one_lost_mpa=0)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("doors.entered", {"doors.side_doors": []}, "missing_input"),
        ("doors.entered", {"doors.side_doors": [], "vessel.shell_doors": False}, "not_applicable"),
        ("doors.side_doors.1.plate", side(plate_mm=8) | vessel(shell_doors=False), "fail"),
        ("doors.bow_doors.1.inner_door", BOW, "fail"),
        ("doors.bow_doors.1.self_closing", {"doors.bow_doors": [VISOR | {"arm_b_m": 6}]}, "fail"),
        ("doors.side_doors.1.redundancy", lost(144), "pass"),
        ("doors.side_doors.1.redundancy", lost(145), "fail"),
        ("doors.side_doors.1.cargo_force", side(cargo_force_kn=0), "surveyor"),
        ("doors.side_doors.1.inner_door", side(sill_height_m=6.3, inner_door=False), "fail"),
        ("doors.side_doors.1.inner_door", low_door(6.69, 6.7), "fail"),
        ("doors.side_doors.1.inner_door", low_door(6.7, 6.7), "not_applicable"),
        ("doors.side_doors.1.inner_door", low_door(6.7, None), "missing_input"),
        ("doors.side_doors.1.remote_control", side(below_freeboard_deck=True, area_m2=6), "not_applicable"),
        ("doors.side_doors.1.remote_control", side(below_freeboard_deck=True, area_m2=6.1), "missing_input"),
        ("doors.side_doors.1.monitoring", side(ro_ro_space=True), "not_applicable"),
        ("doors.side_doors.1.monitoring", side(ro_ro_space=True) | vessel(ship_type="passenger"), "missing_input"),
    ],
)
def test_how_doors_are_judged(name, changes, expected):
    assert outcome(name, changes) == expected


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("deck.rails.1.lowest_gap", {"deck.rails.1.lowest_gap_mm": 231}, "fail"),
        ("deck.gangways.1.arrangement", vessel(freeboard_type="B-60"), "fail"),
        ("deck.gangways.1.arrangement", vessel(freeboard_type="B-60") | {"deck.summer_freeboard_mm": 3001}, "pass"),
        ("deck.gangways.1.arrangement", TANKER | way(arrangement="f") | {"deck.tanker_threshold_mm": 1812}, "fail"),
        ("deck.gangways.1.arrangement", TANKER | way(arrangement="f") | {"deck.tanker_threshold_mm": 1811}, "pass"),
    ],
)
def test_how_rails_and_gangways_are_judged(name, changes, expected):
    assert outcome(name, changes) == expected


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("openings.side_scuttles.1.type", scuttle(type="C"), "fail"),
        ("openings.side_scuttles.1.type", scuttle(type="C") | vessel(service="coastal"), "surveyor"),
        ("openings.side_scuttles.1.place", scuttle(space="hold"), "fail"),
        ("openings.side_scuttles.1.pressure", scuttle(factor_a=1, factor_b=1, factor_f=18), "fail"),  # 146 is not below
        ("openings.side_scuttles.1.pressure", scuttle(diameter_mm=275), "surveyor"),
        ("openings.windows.1.place", window(space="first_tier_closed"), "fail"),
        ("openings.ventilators.1.thickness", vent(diameter_mm=331), "surveyor"),
        ("openings.ventilators.1.thickness", vent(diameter_mm=331, thickness_mm=8), "fail"),
        ("openings.ventilators.1.closing", vent(height_mm=4500, closing_appliance=False), "fail"),
        ("openings.ventilators.1.closing", vent(height_mm=4501, closing_appliance=False), "not_applicable"),
        ("openings.ventilators.1.support", vent(height_mm=901, supported=False), "fail"),
    ],
)
def test_how_openings_are_judged(name, changes, expected):
    assert outcome(name, changes) == expected


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("masts.stayed.1.shroud_diameter", {"masts.stayed.1.height_m": 8.9}, "surveyor"),
        ("linings.holds.1.sparring", {"linings.holds.1.sparring": "none"}, "fail"),
        ("linings.cement.1.thickness", {"linings.cement.1.edge_mm": 19}, "fail"),
    ],
)
def test_how_masts_and_linings_are_judged(name, changes, expected):
    assert outcome(name, changes) == expected


def test_a_primary_member_is_a_simple_beam_unless_its_stress_is_given():
    checks = worked("doors", side(primary__shear_mpa=10)).checks
    bending = 103 * 0.7 * 2250 / (8 * 220)  # 309 kN over 3 m²
    found = checks["doors.side_doors.1.primary_equivalent"]
    assert (found.actual, found.clause) == (close(math.sqrt(bending**2 + 300)), "3-202.1")


def test_a_scuttle_cites_its_product_certificate():
    changes = scuttle(outside_certificate_no=None, certificate_no="P-1")
    (found,) = [citation for citation in cited(RULEBOOK.parse(particulars(changes))) if citation.number == "P-1"]
    assert found.kinds == ("side_scuttle",)
    assert found.claims == {"side_scuttle.type": "B", "side_scuttle.diameter_mm": 300, "side_scuttle.glass_mm": 10}
