"""A result cites the clause that governs its case, and prints the readings on which that case rests."""

# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.equipment.ship import result, within, working


def rudder(**fields):
    return within("rudder", **fields)


COVER, DOOR = "hatches.covers.1", "doors.side_doors.1"
SINGLE, VERTICAL = rudder(profile="single_plate"), rudder(coupling="vertical_flange", flange={"bolts": 8})
TIMBER = {"deck.bulwarks.1.timber": True}
LADDER = {"vessel.ship_type": "oil_tanker", "access.ladders": [{"kind": "vertical"}]}
PARAGRAPHS = {"design_load": "3", "safe_working_load": "7(1)", "marking": "7(2)", "bending_stress": "5(3)", "shear_stress": "5(3)"}  # fmt: skip


@pytest.mark.parametrize(
    ("name", "changes", "clause"),
    [
        ("rudder.area_m2", rudder(profile="nozzle", ring={}), "G1-101.2"),
        ("rudder.torque_ahead_nm", rudder(type="D"), "1-302"),
        ("rudder.plate", SINGLE, "1-604.1"),
        ("rudder.plate_mm", SINGLE, "1-604.1"),
        ("rudder.flange_bolts", VERTICAL, "1-702.1"),
        ("rudder.flange_thickness", VERTICAL, "1-702.2"),
        ("rudder.flange_edge", VERTICAL, "1-702.2"),
        ("rudder.flange_edge", rudder(coupling="horizontal_flange"), "1-701.2"),
        ("rudder.cone_taper", {}, "1-703.2"),
        (f"{COVER}.bearing", {f"{COVER}.kind": "pontoon"}, "2-802.2"),
        ("hatches.small_hatches.1.height", {"hatches.small_hatches.1.weathertight_steel": False}, "2-201.1"),
        ("hatches.doorways.1.sill", {}, "2-1001.2"),
        ("hatches.doorways.2.sill", {}, "2-1002"),
        (f"{DOOR}.redundancy", {}, "3-205.2(3)"),
        (f"{DOOR}.bearing", {}, "3-202.3"),
        (f"{DOOR}.clearance", {}, "3-205.1(5)"),
        ("doors.inner_doors.1.clearance", {"doors.inner_doors": [{}]}, "3-106.1(4)"),
        ("deck.bulwarks.1.height", TIMBER, "4-103"),
        ("deck.bulwarks.1.stays", TIMBER, "4-103"),
        ("deck.bulwarks.1.height", within("vessel", ship_type="tug", service="coastal"), "G4-101.1"),
        ("openings.windows.1.pressure_kpa", {}, "4-308"),
        ("openings.side_scuttles.1.pressure_kpa", {}, "4-305"),
        *((f"towing.fittings.1.{check}", {}, f"10-202.{paragraph}") for check, paragraph in PARAGRAPHS.items()),
        ("towing.fittings.2.design_load", {}, "10-201.3"),
        ("towing.fittings.1.least_design_load_kn", {}, "10-202.3"),
        ("access.ladders.1.step_spacing", LADDER, "G11-202.5(5)"),
        ("access.ladders.1.clearance", LADDER, "G11-202.5(6)"),
        ("access.ladders.1.length", LADDER | {"access.ladders.1.kind": "portable"}, "11-202.8"),
    ],
)  # fmt: skip
def test_the_clause(name, changes, clause):
    assert working(name, changes).clause == clause


@pytest.mark.parametrize(
    ("name", "changes", "clauses"),
    [
        ("rudder.speed_astern_kn", {"vessel.speed_kn": 9.9}, "1-201"),
        ("rudder.speed_astern_kn", {"vessel.speed_kn": 10}, ""),
        ("rudder.torque_ahead_nm", rudder(type="D"), "1-302"),
        ("rudder.service_factor", {"vessel.ship_type": "tug"}, "1-103"),
        ("rudder.service_factor", {}, ""),
        *((f"rudder.{name}", {}, "G1-401.3") for name in ("neck_moment_nm", "blade_moment_nm", "coupling_moment_nm", "blade_shear_n")),
        ("rudder.neck_reaction_n", rudder(type="E"), "G1-401.3"),
        ("rudder.lower_reaction_n", rudder(type="A"), "G1-401.3 G1-401.3"),
        ("rudder.plate_mm", {}, "1-601"),
        ("rudder.cone_nut_diameter", {}, "1-703.1"),
        (f"{COVER}.top_plate_gauged", {f"{COVER}.top_plate.gauged_mm": 10.6}, "2-105.2"),
        (f"{COVER}.stiffener_span_m", {f"{COVER}.stiffener.bracket_arm_m": 0.1}, "2-503.2"),
        (f"{COVER}.stiffener_span_m", {}, ""),
        (f"{COVER}.girder_shear_mpa", {}, "2-504.2"),
        (f"{COVER}.web_buckling", {}, "2-504.5"),
        ("hatches.covers.2.web_buckling", {}, ""),
        (f"{COVER}.taper_inertia_factor", {f"{COVER}.girder.taper": {"length_m": 2}}, "2-504.6"),
        (f"{DOOR}.internal_force_kn", {}, "3-203"),
        ("deck.wells.1.sheer_factor", {"deck.wells.1.standard_sheer_mm": None}, "4-202.2"),
        ("openings.side_scuttles.1.type", {"vessel.service": "coastal"}, "G4-303.2"),
        ("anchoring.anchor_mass_kg", {"anchoring.wire_cables": [{}]}, "G8-203.1(3)"),
        ("anchoring.chain_suits_anchor", {"anchoring.anchor_kind": "super_high_holding"}, "8-203.1"),
        ("anchoring.chain_suits_anchor", {"anchoring.anchor_kind": "high_holding"}, ""),
        ("anchoring.towline_break_kn", {"anchoring.displacement_t": 55_000}, "8-101.1"),  # E is 1861: G2
        ("anchoring.towline_break_kn", {}, ""),
        ("foredeck.hatches.1.plate", {"foredeck.hatches.1.length_mm": 800}, "9-202.1"),
        ("foredeck.hatches.1.plate", {}, ""),
        ("foredeck.pipes.1.stress", {"foredeck.pipes.1.height_mm": 800}, "9-303.1(2)"),
        ("towing.fittings.2.safe_working_load", {}, "10-201.7(1)"),
        ("towing.fittings.1.safe_working_load", {}, ""),
    ],
)  # fmt: skip
def test_the_readings(name, changes, clauses):
    assert [reading.clause for reading in working(name, changes).readings] == clauses.split()


def test_the_listing_of_tiers_shows_what_is_counted():
    poop = {"name": "Poop", "length_m": 20, "breadth_m": 16, "height_m": 2.6}
    mast_house = {"length_m": 3, "breadth_m": 4, "height_m": 2, "stack": 2}
    grid = result("anchoring.tiers_counted", {"anchoring.tiers": [poop, mast_house]})
    assert grid.rows == [["Poop", 1, 20, 16, 2.6, 52], [2, 2, 3, 4, None, None]]


def test_a_bow_doors_load_cases():
    areas = {"front_area_m2": 40, "side_area_m2": 20, "plan_area_m2": 30, "mean_flare_deg": 0, "mean_entry_deg": 0}

    def cases(kind):
        rows = result("doors.bow_doors.1.load_cases", {"doors.bow_doors": [areas | {"kind": kind}]}).rows
        return [[case, *(round(force / 21.78, 6) for force in forces)] for case, *forces in rows]  # 2.75 × 0.22 × 6²

    assert cases("visor") == [[1, 40, 0, 30], [2, 28, 14, 21]]
    assert cases("side_opening")[0] == [1, 40, 20, 30]
