"""Both sides of each fixed figure in chapters 2 to 7."""

import pytest

from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK

VESSEL = {"ship_type": "general_cargo", "length_m": 100, "breadth_m": 16, "freeboard_length_m": 100}
SMALL = {"length_m": 0.6, "breadth_m": 0.6, "weathertight_steel": True, "deck_rule_mm": 8}
HINGED, PLAIN = SMALL | {"hinged_both_sides": True}, SMALL | {"weathertight_steel": False}
COAMING = {"material": "steel", "side": "aft", "stay": {"web_mm": 10, "depth_mm": 400}}
TIGHT, OPEN = {"kind": "weathertight", "length_m": 6, "breadth_m": 10}, {"kind": "non_weathertight"}
DEVICES = {"devices": {"grade": "RA", "bending_mpa": 0, "shear_mpa": 0}, "grade": "RA", "primary": {}}
HOLD = {"double_bottom": True, "ceiling_waived": False, "on_composition": False}
HOLD |= {"general_cargo": True, "sparring": "battens"}
ONE, TWO, MAIN = {"position": "I"}, {"position": "II"}, {"deck": "freeboard"}

# For each list: what else the row says, and "check field passing failing" for each figure. A ? marks a figure that the
# text leaves to judgement, so that its wrong side goes to the surveyor.
FIGURES = {
    "hatches.covers": [
        (TIGHT, "bearing bearing_mm 65 64; securing_rod securing.rod_mm 19 18.9"),
        (TIGHT, "securing_spacing? securing.spacing_m 6 6.1"),
        ({"kind": "pontoon", "depth_mm": 300}, "bearing bearing_mm 75 74; end_depth end_depth_mm 150 149"),
        (OPEN, "gap gap_mm 50 51; coaming coaming_height_mm 600 599"),
        ({"tank": {}}, "tank_web girder.web_mm 7 6.9; tank_tripping? girder.unsupported_flange_m 3 3.1"),
        ({"material": "stainless", "stiffener": {"spacing_m": 0.5}}, "plate_minimum top_plate.thickness_mm 6 5.9"),
    ],
    "hatches.coamings": [
        (COAMING | ONE, "height height_mm 600 599; plate plate_mm 11 10.9"),
        (
            COAMING | TWO,
            "height height_mm 450 449; stay_throat stay.throat_mm 4.4 4.3; stay_toe stay.toe_weld_mm 60 59",
        ),
    ],
    "hatches.small_hatches": [
        (SMALL | ONE, "height coaming_height_mm 450 449; cover cover_mm 8 7.9"),
        (SMALL | TWO, "height coaming_height_mm 380 379"),
        (HINGED | ONE, "height coaming_height_mm 380 379"),
        (HINGED | TWO, "height coaming_height_mm 230 229"),
        (PLAIN | ONE, "height coaming_height_mm 600 599; coaming coaming_mm 10 9.9"),
        (SMALL | {"cover_stiffened": False}, "cover_stiffening length_m 0.6 0.61"),
        (SMALL | {"coaming_stiffened": False}, "coaming_stiffening coaming_height_mm 800 801"),
        (SMALL | {"coaming_stiffened": False, "coaming_height_mm": 600}, "coaming_stiffening length_m 1.2 1.21"),
    ],
    "hatches.portable_beams": [
        ({"depth_mm": 300}, "bearing bearing_mm 75 74; end_depth end_depth_mm 150 149; holes hole_mm 99 100"),
        ({"web_mm": 8}, "end_web end_web_mm 16 15.9; end_length end_length_mm 180 179"),
        ({"wooden_covers": True}, "top_flange top_flange_mm 135 134"),
    ],
    "hatches.tarpaulins": [
        ({}, "layers layers 2 1; batten_breadth batten_breadth_mm 65 64; batten batten_mm 9 8.9"),
        ({}, "cleat_breadth cleat_breadth_mm 65 64; cleat_spacing cleat_spacing_mm 600 601"),
        ({}, "cleat_corner cleat_corner_mm 150 151; wedge_taper wedge_taper 6 5.9; wedge_toe wedge_toe_mm 13 12.9"),
        ({"proofing": "tar"}, "canvas mass_kg_m2 0.65 0.64; stays stay_spacing_m 2.99 3"),
        ({"proofing": "chemical"}, "canvas mass_kg_m2 0.6 0.59"),
        ({"proofing": "oil"}, "canvas mass_kg_m2 0.55 0.54"),
        ({"locking_bars": 1}, "locking_bars cover_length_m 1.5 1.51"),
        ({"hatch_length_m": 3}, "coaming_flange coaming_flange_mm 180 179"),
        ({"coaming_flange_mm": 0, "coaming_height_mm": 600}, "coaming_flange hatch_length_m 2.99 3"),
        ({"coaming_flange_mm": 0, "hatch_length_m": 2}, "coaming_flange coaming_height_mm 600 601"),
    ],
    "hatches.doorways": [
        (ONE | {"machinery_casing": False}, "sill sill_mm 600 599"),
        (TWO | {"machinery_casing": True}, "sill sill_mm 380 379"),
    ],
    "hatches.open_holds": [({"self_propelled": True}, "flooded_gm flooded_gm_m 0.15 0.14")],
    "doors.bow_doors": [({"kind": "visor"}, "lower_devices lower_devices 2 1")],
    "doors.inner_doors": [
        (DEVICES, "internal_pressure securing_pressure_kpa 25 24.9; clearance? devices.clearance_mm 3 3.1"),
        (DEVICES, "primary_bending primary.bending_mpa 120 121; primary_shear primary.shear_mpa 80 81"),
        (DEVICES, "device_bending devices.bending_mpa 120 121; device_shear devices.shear_mpa 80 81"),
        (DEVICES, "device_equivalent devices.bending_mpa 150 151; bolts devices.bolt_tension_mpa 125 126"),
    ],
    "doors.side_doors": [({}, "cargo_force? cargo_force_kn 300 299")],
    "deck.bulwarks": [
        (MAIN | {"timber": False}, "height height_mm 1000 999; plate plate_mm 6 5.9; stays stay_spacing_m 1.8 1.81"),
        (MAIN | {"timber": True, "lower_approved": True}, "height height_mm 1000 999; stays stay_spacing_m 1.5 1.51"),
    ],
    "deck.rails": [
        (MAIN, "height height_mm 1000 999; courses courses 3 2; lowest_gap lowest_gap_mm 230 231; gap gap_mm 380 381"),
        ({"deck": "deckhouse"}, "courses courses 2 1; stanchions stanchion_spacing_m 1.5 1.51; stays stayed_every 3 4"),
        *(
            ({"flat_stanchions": {"every": every, "standard_mm": 100}}, f"flat_stanchions {sides}")
            for every, mm in ((1, 190), (2, 240), (3, 290))
            for sides in [f"flat_stanchions.breadth_mm {mm} {mm - 1}"]
        ),
    ],
    "deck.wells": [
        ({"port_height_mm": 231}, "bars? bar_spacing_mm 230 231"),
        ({"bar_spacing_mm": 300}, "bars? port_height_mm 230 231"),
    ],
    "deck.gangways": [
        ({"arrangement": "a"}, "width width_m 0.8 0.79; headroom headroom_m 2 1.99"),
        ({"arrangement": "b"}, "width width_m 0.6 0.59; rails rail_height_mm 1000 999"),
        ({"arrangement": "c"}, "stanchions stanchion_spacing_m 3 3.1; greatest_width? width_m 1.5 1.51"),
        ({"arrangement": "d"}, "wire wire_mm 10 9.9; stanchions? stanchion_spacing_m 10 10.1"),
        ({"arrangement": "e"}, "width width_m 1 0.99; stanchions stanchion_spacing_m 1.5 1.51"),
        ({"arrangement": "f", "length_m": 71}, "exits exit_spacing_m 40 41; shelters shelter_spacing_m 45 46"),
        ({"arrangement": "e", "shelter_spacing_m": 60}, "shelters length_m 70 70.1"),
    ],
    "openings.side_scuttles": [
        ({"space": "other", "type": "A", "diameter_mm": 400}, "sill sill_m 0.5 0.49; glass glass_mm 19 18.9")
    ],
    "openings.windows": [
        ({"space": "other", "type": "F", "width_mm": 1100, "height_mm": 800}, "glass glass_mm 15 14.9")
    ],
    "openings.ventilators": [
        (ONE | {"diameter_mm": 330}, "height height_mm 900 899; thickness thickness_mm 8.5 8.4"),
        (TWO | {"diameter_mm": 201}, "height height_mm 760 759; cowl cowl_housing_mm 380 379"),
        ({"cowl_housing_mm": 100}, "cowl diameter_mm 200 201"),
        ({"diameter_mm": 80, "in_open_superstructure": True}, "thickness thickness_mm 4.5 4.4"),
        (ONE | {"closing_appliance": False}, "closing height_mm 4501 4500"),
        (TWO | {"closing_appliance": False}, "closing height_mm 2301 2300"),
        ({"supported": False}, "support height_mm 900 901"),
    ],
    "masts.stayed": [
        ({"top_diameter_cm": 20}, "top_plate top_plate_mm 5 4.9; shrouds shrouds_each_side 2 1"),
        *(({"height_m": m}, f"shroud_diameter shroud_mm {mm} {mm - 0.1}") for m, mm in ((9, 20), (12, 22), (18, 26))),
    ],
    "linings.holds": [
        (HOLD, "ceiling ceiling_mm 63 62.9; bearers bearer_mm 13 12.9; batten batten_mm 50 49"),
        (HOLD, "batten_breadth batten_breadth_mm 150 149; batten_gap batten_gap_mm 230 231"),
    ],
    "linings.cement": [({}, "thickness edge_mm 20 19.9; mix? sand_parts 2 2.1")],
}


def outcome(path, row, name, field, number):
    section, each = path.split(".")
    table, _, last = field.rpartition(".")
    figure = {last: float(number) if "." in number else int(number)}
    row = row | ({table: row.get(table, {}) | figure} if table else figure)
    parsed = RULEBOOK.parse({"vessel": VESSEL, section: {each: [row]}})
    subjects = [one for one in RULEBOOK.subjects if (one.name, one.each) == (section, each) and name in one.members()]
    return Evaluation(parsed, no_files).report(RULEBOOK.id, subjects).checks[f"{path}.1.{name}"].outcome


@pytest.mark.parametrize(
    ("path", "row", "figure"),
    [(path, row, one) for path, rows in FIGURES.items() for row, figures in rows for one in figures.split("; ")],
    ids=lambda part: part if isinstance(part, str) else "",
)
def test_both_sides(path, row, figure):
    name, field, good, bad = figure.split()
    found = [outcome(path, row, name.rstrip("?"), field, number) for number in (good, bad)]
    # Where the field is what calls a requirement into force, the good side has no requirement.
    assert found[0] in ("pass", "not_applicable")
    assert found[1] == ("surveyor" if name.endswith("?") else "fail")
