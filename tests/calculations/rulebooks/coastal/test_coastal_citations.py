"""Each result cites the clause that governs the case in hand, and carries a reading only where it rests on one."""

import pytest

from tests.calculations.rulebooks.coastal.ship import RULES, changed, erection, particulars, worked

TYPE, KIND, AREA, PARTS = "vessel.freeboard_type", "vessel.ship_type", "vessel.area", "freeboard.superstructures"
FORE, AFT = "freeboard.sheer_area_fore_m2", "freeboard.sheer_area_aft_m2"
DOOR, HATCH, VENT = "openings.doors.0", "openings.hatches.0", "openings.ventilators.0"
OUTLET, WELL = "shell.discharges.0", "drainage.wells.0"
HARBOUR = {KIND: "crane_ship", "openings.harbour_only": True}
CASING = {DOOR: {"kind": "casing", "position": 1}}
OPEN_VENT = {VENT: {"position": 1, "closing": "none"}}
A_WELL = {WELL: {"deck": "freeboard", "length_m": 40, "bulwark_height_m": 1}}
RECESS = {
    "freeboard.waterplane_area_m2": 2000,
    "freeboard.recesses.0": {"length_m": 100, "breadth_m": 18, "depth_m": 1},
}
HOUSES = {"eligible": True, "breadth_m": 4, "length_m": 9, "height_m": 2.25}
RORO = {KIND: "roro_cargo", "freeboard.bow": {"sheer_mm": 0, "trim_m": 0, "deckhouses": HOUSES}}
PUSHED = {
    "dimensions.least_depth_m": 10,
    "combination": {"stem_to_stern_post_m": 150, "waterline_length_m": 156, "volume_m3": 19_890},
    **{"combination.sheer_area_fore_m2": 0, "combination.sheer_area_aft_m2": 0},
}
SCUPPER = {OUTLET: {"source": "open", "valves": "none", "below_deck_mm": 400, "diameter_mm": 80}}
TRUNK = {"length_m": 72, "breadth_m": 12, "height_m": 2.25, "efficient": True, "cargo_hatches": True}


def entry(name, changes):
    subjects = [subject for subject in RULES if name.startswith(f"{subject.name}.{subject.each}")]
    return next(each for each in worked(subjects, changed(particulars(), changes)).entries() if each.id == name)


@pytest.mark.parametrize(
    ("name", "changes", "clause"),
    [
        ("freeboard.k", {}, "3.1.3.2"),
        ("freeboard.k", {TYPE: "A"}, "3.1.2.3"),
        ("freeboard.k", {TYPE: "B-60"}, "3.1.3.3"),
        ("freeboard.k", {TYPE: "B-100"}, "3.1.3.4"),
        ("freeboard.recess_correction_mm", RECESS, "3.2.1-1.3"),
        ("freeboard.sheer_fore_m2", {PARTS: [erection("full", 120, 2.26)]}, "3.2.3.2(2)"),
        ("freeboard.sheer_fore_m2", {PARTS: [erection("full", 120)]}, "3.2.3.2(3)"),
        ("freeboard.sheer_deficiency_m2", {FORE: 49, AFT: 26}, "3.2.3.3(2)"),
        ("freeboard.sheer_deficiency_m2", {FORE: 50, AFT: 26}, "3.2.3.3(1)"),
        ("freeboard.sheer_deficiency_m2", {FORE: 49, AFT: 25}, "3.2.3.3(1)"),
        ("freeboard.sheer_deficiency_m2", {FORE: 51, AFT: 18.7}, "3.2.3.3(3)"),
        ("freeboard.sheer_deficiency_m2", {FORE: 50, AFT: 18.7}, "3.2.3.3(1)"),
        ("freeboard.sheer_deficiency_m2", {FORE: 51, AFT: 18.75}, "3.2.3.3(1)"),
        ("freeboard.sheer_correction_mm", {}, "3.2.3.3(4)"),
        ("freeboard.sheer_correction_mm", {FORE: 50.1}, "3.2.3.3(5)"),
        ("freeboard.bow_rise_mm", RORO | {AREA: "sheltered"}, "3.2.5.4"),
        ("freeboard.bow_rise_mm", RORO | {AREA: "coastal"}, "3.2.5.5"),
        ("freeboard.bow_height", {"freeboard.bow.waived": True}, "3.2.5.6"),
        ("freeboard.fresh_allowance_mm", {}, "3.3.3.2"),
        ("freeboard.summer_mm", {}, "3.3.1.3"),
        ("freeboard.summer_mm", PUSHED, "2.6.2.2"),
        ("freeboard.timber_superstructure_factor", {"freeboard.timber": True}, "4.3.1"),
        ("openings.doors.1.sill", CASING, "2.2.6.1"),
        ("openings.doors.1.sill", CASING | {AREA: "sheltered"}, "2.5.1"),
        ("openings.doors.1.sill", CASING | HARBOUR, "2.5.2"),
        ("openings.doors.1.inner_sill", CASING | {TYPE: "B-100"}, "2.4.1.1"),
        ("openings.doors.1.sill", CASING | {TYPE: "B-60"}, "2.2.6.2"),
        ("openings.doors.1.sill", {DOOR: {"kind": "deckhouse", "position": 1, "access_from_above": True}}, "2.2.7.5"),
        ("openings.hatches.1.cover_for_type", {TYPE: "B-60", f"{HATCH}.position": 1}, "3.1.3.3(3)"),
        ("openings.hatches.1.stress", {f"{HATCH}.cover": "pontoon"}, "2.2.4.4"),
        ("openings.hatches.1.thickness", {f"{HATCH}.cover": "wood"}, "2.2.4.2(2)"),
        ("openings.ventilators.1.coaming", OPEN_VENT, "2.2.8.3"),
        ("openings.ventilators.1.coaming", OPEN_VENT | HARBOUR, "2.5.2"),
        ("openings.ventilators.1.coaming", OPEN_VENT | {AREA: "sheltered", f"{VENT}.position": 2}, "2.5.1"),
        (
            "openings.ventilators.1.coaming",
            OPEN_VENT | {AREA: "sheltered", f"{VENT}.above_next_deck_mm": 1000},
            "2.5.1",
        ),
        (
            "openings.ventilators.1.coaming",
            OPEN_VENT | {AREA: "sheltered", f"{VENT}.above_next_deck_mm": 999},
            "2.2.8.3",
        ),
        (
            "openings.ventilators.1.stays_open",
            {VENT: {"position": 1, "closing": "attached", "coaming_mm": 900, "machinery": True}},
            "2.2.6.4",
        ),
        ("shell.discharges.1.valves", {f"{OUTLET}.source": "open"}, "2.2.11.4"),
        ("shell.discharges.1.valves", {f"{OUTLET}.source": "machinery"}, "2.2.11.3"),
        ("shell.lights.1.deadlight", {"shell.lights.0.space": "second_tier"}, "2.2.13.8"),
        ("drainage.wells.1.area", A_WELL | {f"{WELL}.obstruction_breadth_m": 8}, "2.3.1.2"),
        ("drainage.wells.1.area", A_WELL | {f"{WELL}.obstruction_breadth_m": 8, f"{WELL}.flow_area_m2": 5}, "2.3.1.3"),
        ("drainage.wells.1.basic_area_m2", A_WELL | {f"{WELL}.open_length_m": 8}, "2.3.1.4"),
        ("drainage.open_rails", A_WELL | {TYPE: "A", "drainage.trunk_joins_superstructures": True}, "2.4.4.2"),
        (
            "protection.passages.1.width",
            {KIND: "oil_tanker", "vessel.length_m": 99.9, "protection.passages.0.arrangement": "f"},
            "2.3.3.5",
        ),
        (
            "protection.passages.1.width",
            {KIND: "oil_tanker", "vessel.length_m": 100, "protection.passages.0.arrangement": "f"},
            "2.3.3.2",
        ),
        (
            "submersion.reserve",
            {"submersion": {"displacement_t": 1000, "first_reserve_t": 35, "second_reserve_t": 50}},
            "5.2.1(2)",
        ),
    ],
)
def test_the_clause_that_governs(name, changes, clause):
    assert entry(name, changes).clause == clause


@pytest.mark.parametrize(
    ("name", "reading", "given", "field", "rests", "does_not"),
    [
        ("freeboard.k", "3.1.3.2", {}, "vessel.length_m", 160.1, 160),
        ("freeboard.k", "3.1.3.2", {}, "vessel.length_m", 161.9, 162),
        ("freeboard.k", "3.1.3.2", {}, "vessel.length_m", 173.1, 173),
        ("freeboard.k", "3.1.3.2", {}, "vessel.length_m", 174.9, 175),
        ("dimensions.freeboard_depth_m", "1.2.1(6)", {}, "dimensions.gunwale_radius_m", 0.81, 0.8),
        ("freeboard.recess_correction_mm", "3.2.1-1.3", RECESS, "freeboard.recesses.0.length_m", 89, 88),
        (
            "freeboard.superstructure_factor",
            "3.2.2.6",
            {PARTS: [erection("forecastle", 9)]},
            f"{PARTS}.0.length_m",
            8.39,
            8.4,
        ),
        (
            "freeboard.effective_length_m",
            "3.2.2.5(3)",
            {"freeboard.trunks": [TRUNK]},
            "freeboard.trunks.0.coaming_mm",
            599,
            600,
        ),
        ("freeboard.sheer_correction_mm", "3.2.3.3(5)", {}, FORE, 51, 50),
        ("freeboard.floored_mm", "3.1.7.4", {"vessel.unmanned": True}, "freeboard.small_openings_only", True, False),
        ("openings.doors.1.sill", "2.2.6.2", CASING, f"{DOOR}.protected", False, True),
        ("shell.discharges.1.wall", "2.2.11.4", SCUPPER, f"{OUTLET}.outlet_m", 8.519, 8.518),
        ("drainage.wells.1.area", "2.3.1.3", A_WELL, f"{WELL}.obstruction_breadth_m", 8, None),
        ("voyage.season", "1.3.1", {"voyage.on": "2026-03-05"}, "voyage.place", "24", "north"),
    ],
)
def test_a_reading_is_printed_only_where_it_matters(name, reading, given, field, rests, does_not):
    def printed(item):
        return reading in [each.clause for each in entry(name, given | {field: item}).readings]

    assert (printed(rests), printed(does_not)) == (True, False)
