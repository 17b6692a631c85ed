"""Both sides of each threshold at which the particulars are doubted, on the round ship: L 120, B 20, D 10, d 7.919."""

import re

import pytest

from tests.calculations.rulebooks.coastal.ship import check, erection

PARTS, HATCH, DOOR, PIPE = "freeboard.superstructures", "openings.hatches.0", "openings.doors.0", "openings.air_pipes.0"
VENT, OUTLET, LIGHT, WELL = "openings.ventilators.0", "shell.discharges.0", "shell.lights.0", "drainage.wells.0"
RAIL, WAY, CASE, BOW = "protection.guards.0", "protection.passages.0", "damage.cases.0", "freeboard.bow"
ORDINATES, KIND, TRUNK = "freeboard.sheer_ordinates_mm", "vessel.ship_type", "freeboard.trunks.0"

NO_AREAS = {"freeboard.sheer_area_fore_m2": None, "freeboard.sheer_area_aft_m2": None}
SHEER = NO_AREAS | {ORDINATES: [300, 0, 0, 0, 0, 400, 900]}
POOP = {PARTS: [erection("poop", 30)]}
FULL = {PARTS: [erection("full", 120)]}
B60 = {"vessel.freeboard_type": "B-60"}
SUBMERSIBLE = {KIND: "semi_submersible", "submersion.draught_m": 18}
A_WELL = {WELL: {"deck": "freeboard", "length_m": 40, "bulwark_height_m": 1}}
TWO_WELLS = A_WELL | {"drainage.wells.1.deck": "freeboard"}
BULWARK = {RAIL: {"kind": "bulwark", "height_mm": 1000}}
CARGO = {HATCH: {"kind": "cargo", "cover": "wood", "coaming_mm": 450}}
LOW_VENT = {VENT: {"position": "2", "closing": "attached", "coaming_mm": 760}}
A_TRUNK = {TRUNK: {"length_m": 60, "breadth_m": 12, "height_m": 2.25, "efficient": True}}
TIMBER = {"freeboard.timber": True, "timber.approved_draught_m": 8}


def fails(name, field, sound, unsound, given=()):
    return pytest.param(name, field, sound, unsound, dict(given), "fail", id=f"{name}: {field} = {unsound}")


def asks(name, field, sound, unsound, given=()):
    return pytest.param(name, field, sound, unsound, dict(given), "surveyor", id=f"{name}: {field} = {unsound}")


KIND_OF_SHIP = [
    asks("scope.passengers", "vessel.category", "passenger", "cargo", {"freeboard.subdivision_draught_m": 7}),
    fails("scope.crew", "vessel.category", "cargo", "passenger", {"vessel.unmanned": True}),
    fails("scope.crew", "vessel.unmanned", False, True, {"vessel.category": "passenger"}),
    fails("scope.propulsion", "vessel.self_propelled", True, False, {KIND: "tug"}),
    asks(
        "scope.propulsion",
        f"{DOOR}.kind",
        "deckhouse",
        "casing",
        {"vessel.self_propelled": False, "dimensions.stem_to_stock_m": 120},
    ),
    asks(
        "scope.propulsion",
        "dimensions.stem_to_stock_m",
        None,
        120,
        {"vessel.self_propelled": False, f"{DOOR}.kind": "casing"},
    ),
    asks("scope.liquids", KIND, "offshore_supply", "container", {"vessel.noxious_liquids": True}),
    asks("scope.liquids", KIND, "oil_tanker", "chemical_tanker", {"vessel.noxious_liquids": False}),
    fails("freeboard.type_a", KIND, "other_tanker", "dry_bulk", {"vessel.freeboard_type": "A"}),
    fails("freeboard.unmanned", "vessel.self_propelled", False, True, {"vessel.unmanned": True}),
]
HULL = [
    asks("dimensions.length_to_breadth", "vessel.breadth_m", 12, 11.9),
    asks("dimensions.length_to_depth", "vessel.depth_m", 40, 41),
    asks("dimensions.breadth_to_depth", "vessel.depth_m", 20, 21),
    asks("dimensions.deck_plate", "vessel.deck_plate_mm", 40, 41),
    asks("dimensions.fullness", "vessel.block_coefficient", 0.2, 0.19),
    asks("dimensions.tonnage", "vessel.gross_tonnage", 3264, 3263),  # 0.2 × 0.68 × 24,000
    asks("dimensions.tonnage", "vessel.gross_tonnage", 2400, 2399, {KIND: "hopper_barge"}),
    asks("dimensions.tonnage", "vessel.gross_tonnage", 24_000, 24_001),
    fails("dimensions.least_depth", "dimensions.least_depth_m", 10.01, 10.011),
    asks("dimensions.equivalent_depth", "dimensions.equivalent_depth_m", 10.01, 10.02),
    asks("dimensions.equivalent_depth", "dimensions.equivalent_depth_m", 8, 7.99),
    asks("dimensions.rudder_stock", "dimensions.stem_to_stock_m", 100, 99.9, {"dimensions.waterline_length_m": 125}),
    asks("dimensions.rudder_stock", "dimensions.stem_to_stock_m", 105, 105.1, {"dimensions.waterline_length_m": 100}),
    fails("dimensions.rudder_stock", "dimensions.rudder_stock", True, False, {"dimensions.stem_to_stock_m": 120}),
    fails(
        "dimensions.length_agrees",
        "dimensions.stem_to_stock_m",
        120.01,
        120.011,
        {"dimensions.waterline_length_m": 124},
    ),
    fails("dimensions.block_agrees", "dimensions.volume_m3", 13_974, 13_975, {"dimensions.least_depth_m": 10}),  # 0.685
]
# At 7.919 m a box displaces 19,480.7 t, and has 24.6 t/cm.
DRAUGHTS = [
    asks("freeboard.displacement_fits", "freeboard.displacement_t", 14_220, 14_221),  # C_b 0.73
    asks("freeboard.displacement_fits", "freeboard.displacement_t", 3897, 3896),
    fails(
        "freeboard.displacement_fits",
        "freeboard.displacement_t",
        24_350,
        24_352,
        {"vessel.block_coefficient": 1.2, "freeboard.summer_draught_m": 7.919, "vessel.depth_m": 14},
    ),
    asks("freeboard.immersion_fits", "freeboard.tonnes_per_cm", 7.38, 7.37),
    fails("freeboard.immersion_fits", "freeboard.tonnes_per_cm", 30.75, 30.76),
    asks("freeboard.hydrostatics_agree", "freeboard.displacement_t", 16_629, 16_631, {"freeboard.tonnes_per_cm": 20}),
    asks("freeboard.hydrostatics_agree", "freeboard.displacement_t", 6336, 6335, {"freeboard.tonnes_per_cm": 20}),
    asks("timber.hydrostatics_agree", "timber.displacement_t", 16_800, 16_801, TIMBER | {"timber.tonnes_per_cm": 20}),
    asks("freeboard.draughts_fit", "freeboard.strength_draught_m", 10, 10.01),
    asks("freeboard.draughts_fit", "freeboard.stability_draught_m", 1.5, 1.49),
    asks("freeboard.draughts_fit", "timber.approved_draught_m", 10, 10.01),
    asks("freeboard.draughts_fit", KIND, "semi_submersible", "tug", {"freeboard.strength_draught_m": 18}),
    fails("freeboard.bridge_below_deck", "freeboard.bridge_draught_m", 9.999, 10),
    # R is 1917 mm below the deck, and the allowance is Δ/4 at one tonne a centimetre.
    fails("freeboard.lines_below_deck", "freeboard.displacement_t", 7664, 7668, {"freeboard.tonnes_per_cm": 1}),
    fails(
        "freeboard.lines_below_deck",
        "freeboard.displacement_t",
        7664,
        7668,
        {"freeboard.tonnes_per_cm": 1, "freeboard.deck_line_offset_mm": 500},
    ),
    fails(
        "freeboard.lines_below_deck", "timber.displacement_t", 7332, 7336, TIMBER | {"timber.tonnes_per_cm": 1}
    ),  # MR 1834
    asks("freeboard.lines_below_deck_line", "freeboard.deck_line_offset_mm", -1752, -1753),
    fails("freeboard.waterplane_fits", "freeboard.waterplane_area_m2", 3000, 3001),
    asks("freeboard.waterplane_fits", "freeboard.waterplane_area_m2", 2500, 2501, {"freeboard.tonnes_per_cm": 20.5}),
]
SIZES, PLACES, TRUNKS = "freeboard.superstructure_sizes", "freeboard.superstructure_places", "freeboard.trunk_sizes"
ERECTIONS = [
    fails(SIZES, f"{PARTS}.0.end_height_m", 2.25, 2.24, POOP),
    asks(SIZES, f"{PARTS}.0.length_m", 90, 90.1, POOP),
    asks(SIZES, f"{PARTS}.0.kind", "bridge", "forecastle", {PARTS: [erection("poop", 100)]}),
    fails(SIZES, f"{PARTS}.0.set_in_length_m", 30, 30.1, POOP),
    fails(SIZES, f"{PARTS}.0.set_in_length_m", 32, 32.1, POOP | {f"{PARTS}.0.curved_end_m": 2}),
    fails(SIZES, f"{PARTS}.0.breadth_m", 20, 20.1, POOP),
    fails(SIZES, f"{PARTS}.0.ship_breadth_m", 20, 20.1, POOP),
    asks(SIZES, f"{PARTS}.0.ship_breadth_m", 6, 5.9, POOP),
    asks(PLACES, f"{PARTS}.1", erection("raised_quarterdeck", 10), erection("poop", 10), POOP),
    fails(PLACES, f"{PARTS}.1.aft_end_m", 29.99, 29.98, POOP | {f"{PARTS}.1": erection("bridge", 20)}),
    fails(PLACES, f"{PARTS}.1.aft_end_m", 90.01, 90.02, {PARTS: [erection("forecastle", 10), erection("bridge", 20)]}),
    fails(
        PLACES, f"{PARTS}.1.aft_end_m", 50, 49, {PARTS: [erection("bridge", 10, aft_end_m=40), erection("bridge", 20)]}
    ),
    fails(TRUNKS, f"{TRUNK}.breadth_m", 20, 20.1, A_TRUNK),
    fails(TRUNKS, f"{TRUNK}.walkway_mm", 4000, 4001, A_TRUNK),
    asks(TRUNKS, f"{TRUNK}.cargo_hatches", True, False, A_TRUNK | CARGO),
    asks(TRUNKS, KIND, "oil_tanker", "dry_bulk", A_TRUNK | CARGO | {f"{TRUNK}.cargo_hatches": False}),
    asks(TRUNKS, f"{TRUNK}.efficient", False, True, A_TRUNK | CARGO | {f"{TRUNK}.cargo_hatches": False}),
    asks(
        TRUNKS,
        f"{TRUNK}.coaming_mm",
        460,
        461,
        A_TRUNK | CARGO | {f"{TRUNK}.cargo_hatches": True, "openings.hatches.1": {"kind": "cargo", "coaming_mm": 100}},
    ),
    fails("freeboard.recess_sizes", "freeboard.recesses.0.length_m", 150, 151),
    fails("freeboard.recess_sizes", "freeboard.recesses.0.breadth_m", 20, 21),
    fails("freeboard.deckhouse_sizes", f"{BOW}.deckhouses.breadth_m", 10, 10.1),
    fails("freeboard.deckhouse_sizes", f"{BOW}.deckhouses.length_m", 150, 151),
]
# The standard sheer is 2500 mm and 50 m² forward, and half of each aft.
RISE = {BOW: {"sheer_mm": 1000, "sheer_length_m": 30}}
SHEERS = [
    asks("freeboard.sheer_is_usual", "freeboard.sheer_area_fore_m2", 150, 150.1),
    asks("freeboard.sheer_is_usual", "freeboard.sheer_area_aft_m2", 75, 75.1),
    asks("freeboard.sheer_is_usual", f"{BOW}.sheer_mm", 7500, 7501),
    asks("freeboard.sheer_is_usual", f"{ORDINATES}.6", 7500, 7501, SHEER),
    asks("freeboard.sheer_is_usual", f"{ORDINATES}.0", 3750, 3751, SHEER),
    asks("freeboard.sheer_is_usual", f"{ORDINATES}.5", 950, 951, SHEER),
    asks("freeboard.sheer_is_usual", ORDINATES, [300, 0, -100, 0, 0, 0, 0], [300, 351, 0, 0, 0, 0, 0], NO_AREAS),
    fails("freeboard.bow_sheer_agrees", f"{BOW}.sheer_mm", 910, 911, SHEER),
    fails(
        "freeboard.bow_sheer_agrees",
        ORDINATES,
        [100, 100, 100, 100, 1000],
        [0, 0, 0, 0, 1000],
        NO_AREAS | {f"{BOW}.sheer_mm": 900},
    ),
    fails("freeboard.bow_sheer_agrees", PARTS, FULL[PARTS], [], SHEER | {f"{BOW}.sheer_mm": 0}),
    fails("freeboard.bow_reach_agrees", f"{BOW}.sheer_length_m", 40.5, 40.6, SHEER),
    fails("freeboard.bow_reach_agrees", f"{BOW}.sheer_length_m", 120, 121, NO_AREAS | {ORDINATES: [0, 0, 0, 100, 400]}),
    fails("freeboard.bow_reach_agrees", f"{BOW}.sheer_length_m", 120, 121, NO_AREAS | {ORDINATES: [0, 0, 0, 0, 0]}),
    fails("freeboard.bow_reach_agrees", f"{BOW}.sheer_length_m", 120, 121, SHEER | FULL),
    asks("freeboard.bow_area_agrees", "freeboard.sheer_area_fore_m2", 60, 60.1, RISE),
    asks("freeboard.bow_area_agrees", "freeboard.sheer_area_fore_m2", 6, 5.9, RISE),
    asks("freeboard.bow_area_agrees", "freeboard.sheer_area_fore_m2", 12, 6, RISE | {f"{BOW}.sheer_length_m": 100}),
    fails("freeboard.bow_area_agrees", "freeboard.sheer_area_fore_m2", 10, 2.9, RISE),
    asks("freeboard.bow_area_agrees", "freeboard.sheer_area_fore_m2", 0, 0.1, {f"{BOW}.sheer_mm": 0}),
    fails("freeboard.least_depth_agrees", "dimensions.least_depth_m", 9.81, 9.811, SHEER | {f"{ORDINATES}.2": -200}),
    asks("freeboard.trim_is_usual", f"{BOW}.trim_m", 2.4, 2.41),
    asks("freeboard.trim_is_usual", f"{BOW}.trim_m", -1.2, -1.21, {"vessel.length_m": 30}),
]
DECKS = "openings.decks_exist"
ON_DECK = [
    fails(DECKS, f"{HATCH}.position", "1", "2", CARGO),
    asks(DECKS, f"{PARTS}.0.length_m", 40, 39.9, POOP | CARGO | {f"{HATCH}.position": "2"}),
    fails(DECKS, "freeboard.trunks", [A_TRUNK[TRUNK]], [], CARGO | {f"{HATCH}.position": "2"}),
    asks(DECKS, f"{HATCH}.position", "2", "higher", FULL | CARGO),
    asks(DECKS, f"{VENT}.coaming_mm", 900, 899, LOW_VENT),
    asks(DECKS, f"{PARTS}.0.height_m", 2.25, 2.24, POOP | LOW_VENT),
    asks(DECKS, f"{PARTS}.0.kind", "poop", "raised_quarterdeck", POOP | LOW_VENT),
    asks(DECKS, f"{PARTS}.0.length_m", 30.1, 30, {PARTS: [erection("forecastle", 10)]} | LOW_VENT),
    asks(DECKS, f"{PARTS}.0.end_height_m", 4.5, 4.4, {PARTS: [erection("forecastle", 10)]} | LOW_VENT),
    asks(DECKS, f"{VENT}.from_bow_m", 89, 88.9, POOP | LOW_VENT),
    asks(DECKS, f"{VENT}.from_bow_m", 41, 41.1, {PARTS: [erection("forecastle", 40)]} | LOW_VENT),
    asks(DECKS, f"{VENT}.from_bow_m", 30.1, 30, {PARTS: [erection("bridge", 40)]} | LOW_VENT),
    fails(DECKS, f"{VENT}.from_bow_m", 150, 151, POOP | LOW_VENT),
    asks(DECKS, f"{DOOR}.sill_mm", 600, 380, {DOOR: {"kind": "companionway", "deck_height_m": 2.5, "from_bow_m": 99}}),
    fails(DECKS, PARTS, POOP[PARTS], [], {f"{DOOR}.kind": "superstructure"}),
    asks(DECKS, "openings.doors.1.kind", "deckhouse", "companionway", {DOOR: {"kind": "casing", "protected": True}}),
    asks(DECKS, PARTS, POOP[PARTS], [], {DOOR: {"kind": "casing", "protected": True}}),
    asks(DECKS, f"{DOOR}.protected", False, True, {f"{DOOR}.kind": "casing"}),
    fails("openings.sizes", f"{VENT}.above_next_deck_mm", 760, 761, LOW_VENT),
    fails("openings.covers", f"{HATCH}.portable_beams", True, False, {f"{HATCH}.beam_span_m": 5}),
    asks("openings.covers", f"{HATCH}.cover", "pontoon", "wood", CARGO | {f"{HATCH}.portable_beams": False}),
    asks("openings.covers", f"{HATCH}.kind", "small", "cargo", CARGO | {f"{HATCH}.portable_beams": False}),
    fails(DECKS, f"{PIPE}.deck", "freeboard", "superstructure"),
    fails(DECKS, f"{PIPE}.from_bow_m", 100, 60, POOP | {f"{PIPE}.deck": "superstructure"}),
    fails(
        DECKS,
        f"{PARTS}.0.kind",
        "raised_quarterdeck",
        "poop",
        POOP | {PIPE: {"deck": "superstructure", "deck_height_m": 0}},
    ),
    *(asks("openings.all_listed", f"openings.{name}", [{}], []) for name in ("doors", "ventilators", "air_pipes")),
    asks("openings.all_listed", "vessel.unmanned", True, False, {"openings.doors": []}),
    asks("openings.engine_ventilator", f"{VENT}.machinery", True, False, {"vessel.self_propelled": True}),
    asks("openings.engine_ventilator", f"{VENT}.machinery", None, False, {"vessel.self_propelled": True}),
    asks("openings.engine_ventilator", "vessel.self_propelled", False, True, {f"{VENT}.machinery": False}),
    asks("openings.hatches_suit", f"{HATCH}.kind", "cargo", "small"),
    asks("openings.hatches_suit", "openings.hatches", [{"kind": "small"}], [], {KIND: "oil_tanker"}),
    asks("openings.hatches_suit", KIND, "roro_cargo", "container", {"openings.hatches": []}),
    asks("openings.hatches_suit", f"{HATCH}.kind", "small", "cargo", {KIND: "deck_carrier"}),
    asks("openings.hatches_suit", f"{HATCH}.span_m", 3, 3.1, {KIND: "tug", f"{HATCH}.kind": "small"}),
    asks("openings.hatches_suit", KIND, "dry_bulk", "oil_tanker", CARGO | {f"{HATCH}.span_m": 3.1}),
    fails("openings.harbour_area", "vessel.area", "coastal", "offshore", {"openings.harbour_only": True}),
    asks("openings.sizes", KIND, "oil_tanker", "dry_bulk", {f"{PIPE}.height_mm": 6000}),
    # 5 × 100 × 10,000 / (48 × 206,000 × 0.1) is 5.06 mm.
    asks("openings.covers", f"{HATCH}.deflection_mm", 5.06, 5.05, {HATCH: {"span_m": 10, "stress_mpa": 100}}),
    asks("openings.covers", f"{HATCH}.beam_span_m", 3, 3.1, {HATCH: {"beam_deflection_mm": 0, "beam_stress_mpa": 70}}),
    fails("openings.covers", f"{HATCH}.span_m", 75, 76, {"vessel.length_m": 60, f"{HATCH}.stress_mpa": 80}),
]
AN_OUTLET = {f"{OUTLET}.below_deck_mm": 400}
IN_THE_SIDE = [
    asks("shell.discharges_listed", "shell.discharges", [{}], []),
    asks("shell.discharges_listed", "vessel.unmanned", True, False, {"shell.discharges": []}),
    asks("shell.lights_listed", "shell.lights", [{}], [], POOP),
    asks("shell.lights_listed", f"{PARTS}.0.enclosed", False, True, POOP | {"shell.lights": []}),
    asks("shell.lights_listed", "vessel.unmanned", True, False, POOP | {"shell.lights": []}),
    asks("shell.lights_listed", "vessel.category", "cargo", "passenger", {"shell.lights": []}),
    fails("shell.discharges_agree", f"{OUTLET}.outlet_m", 9.5, 9.49, SHEER | AN_OUTLET),
    fails("shell.discharges_agree", f"{OUTLET}.outlet_m", 10.6, 10.61, SHEER | AN_OUTLET),
    asks("shell.discharges_agree", f"{OUTLET}.outlet_m", 14.5, 14.51, AN_OUTLET),
    asks("shell.discharges_agree", f"{OUTLET}.inboard_end_m", 9.9, 9.89, {f"{OUTLET}.source": "open"}),
    asks("shell.discharges_agree", f"{OUTLET}.source", "enclosed", "open", {f"{OUTLET}.inboard_end_m": 5}),
    fails("shell.discharges_agree", "vessel.unmanned", False, True, {f"{OUTLET}.source": "machinery"}),
    fails("shell.discharges_agree", f"{OUTLET}.wall_mm", 20, 20.1, {f"{OUTLET}.diameter_mm": 40}),
    fails("shell.lights_agree", f"{LIGHT}.below_deck_mm", 0, 1, {f"{LIGHT}.space": "other"}),
    fails("shell.lights_agree", f"{LIGHT}.below_deck_mm", 0, -1, {f"{LIGHT}.space": "below_deck"}),
    asks("shell.lights_agree", f"{LIGHT}.below_deck_mm", -2250, -2251, POOP | {f"{LIGHT}.space": "superstructure"}),
    asks("shell.lights_agree", f"{LIGHT}.below_deck_mm", 0, -1, {f"{LIGHT}.space": "superstructure"}),
    asks("shell.lights_agree", f"{LIGHT}.below_deck_mm", -1800, -1799, {f"{LIGHT}.space": "second_tier"}),
    asks("shell.ports_agree", "shell.ports.0.below_deck_mm", 0, -1),
    fails("shell.ports_agree", "shell.chutes.0.off_centre_m", 10, 10.1),
]
JOINED = A_TRUNK | {
    PARTS: [erection("poop", 40), erection("forecastle", 20)],
    "drainage.trunk_joins_superstructures": False,
}
WELLS = [
    asks("drainage.wells_fit", f"{WELL}.area_m2", 40, 80, A_WELL | {f"{WELL}.bulwark_height_m": 2}),
    fails("drainage.wells_fit", f"{WELL}.area_m2", 20, 40.1, A_WELL),
    asks("drainage.wells_fit", f"{WELL}.area_m2", 20, 20.1, A_WELL),
    fails("drainage.wells_fit", f"{WELL}.flow_area_m2", 80, 80.1, A_WELL | {f"{WELL}.bulwark_height_m": 2}),
    fails("drainage.wells_fit", f"{WELL}.length_m", 150, 151, A_WELL),
    fails("drainage.wells_fit", f"{WELL}.length_m", 60, 60.1, POOP | {f"{WELL}.deck": "superstructure"}),
    fails(
        "drainage.wells_fit",
        f"{PARTS}.0.kind",
        "poop",
        "raised_quarterdeck",
        POOP | {WELL: {"deck": "superstructure", "length_m": 5}},
    ),
    asks("drainage.wells_fit", f"{WELL}.deck_height_m", 2.25, 2.26, POOP),
    fails("drainage.wells_fit", f"{WELL}.obstruction_breadth_m", 20, 20.1),
    fails("drainage.wells_fit", f"{WELL}.opening_breadth_m", 20, 20.1),
    asks("drainage.bulwarks_agree", f"{RAIL}.kind", "bulwark", "rail", A_WELL | BULWARK),
    asks("drainage.bulwarks_agree", KIND, "oil_tanker", "tug", A_WELL | {f"{RAIL}.kind": "rail"}),
    asks(
        "drainage.bulwarks_agree",
        f"{WELL}.bulwark_height_m",
        0.99,
        0.989,
        A_WELL | BULWARK | {"protection.guards.1": {"kind": "bulwark", "height_mm": 1500}},
    ),
    asks("drainage.wells_span_the_deck", f"{WELL}.length_m", 81, 80.9, POOP | A_WELL | BULWARK),
    asks("drainage.wells_span_the_deck", f"{WELL}.length_m", 84, 83.9, A_WELL | BULWARK),
    asks(
        "drainage.wells_span_the_deck",
        "protection.guards.1.upper_deck",
        False,
        True,
        A_WELL | BULWARK | {"protection.guards.1.kind": "rail"},
    ),
    asks(
        "drainage.open_superstructure_listed",
        f"{WELL}.open_length_m",
        30,
        "none",
        {PARTS: [erection("poop", 30, enclosed=False)]},
    ),
    asks("drainage.open_superstructure_listed", f"{PARTS}.0.enclosed", True, False, POOP | A_WELL),
    asks("drainage.weather_deck_agrees", "drainage.weather_deck_length_m", 72, 71.9, POOP),
    asks("drainage.rails_fit", "drainage.open_rail_length_m", 72.5, 72.6, POOP | A_WELL),
    fails("drainage.rails_fit", "drainage.open_rail_length_m", 150, 151, {"drainage.wells": []}),
    fails("drainage.trunks_agree", f"{TRUNK}.length_m", 59.9, 60, JOINED),
    fails("drainage.trunks_agree", "drainage.trunk_joins_superstructures", True, False, JOINED),
]
THREE_COURSES = {RAIL: {"courses": 3, "lowest_gap_mm": 230, "other_gap_mm": 380}}
GUARDS = [
    asks("protection.way_to_the_bow", f"{WAY}.route", "bow", "stern"),
    asks("protection.way_to_the_bow", PARTS, FULL[PARTS], POOP[PARTS], {f"{WAY}.route": "stern"}),
    asks("protection.way_to_the_bow", "vessel.unmanned", True, False, {f"{WAY}.route": "stern"}),
    asks("protection.way_amidships", f"{WAY}.route", "midship", "bow", POOP | {f"{PARTS}.1": erection("bridge", 20)}),
    asks(
        "protection.way_amidships",
        f"{PARTS}.1",
        erection("forecastle", 9),
        erection("bridge", 9),
        POOP | {f"{WAY}.route": "bow"},
    ),
    asks("protection.main_deck_guarded", f"{RAIL}.upper_deck", False, True, {"protection.guards.1.upper_deck": True}),
    asks("protection.sizes", f"{RAIL}.height_mm", 1170, 1171, THREE_COURSES),
    asks("protection.sizes", f"{RAIL}.lowest_gap_mm", 60, 59, THREE_COURSES),
    asks("protection.sizes", f"{WAY}.exposed_length_m", 63, 62.9, POOP | {f"{WAY}.route": "bow"}),
    asks("protection.sizes", f"{WAY}.exposed_length_m", 70.1, 70, {f"{WAY}.route": "bow"}),
    asks("protection.sizes", f"{PARTS}.0.length_m", 50, 49.9, POOP | {WAY: {"route": "bow", "exposed_length_m": 9}}),
    asks(
        "protection.sizes",
        "protection.passages.1.route",
        "midship",
        "stern",
        {WAY: {"route": "bow", "exposed_length_m": 9}},
    ),
    fails("protection.sizes", f"{WAY}.exposed_length_m", 150, 151),
]
HOLDS = B60 | {
    "damage.compartments": [{"length_m": 30, "machinery": True}, {"length_m": 90}],
    "vessel.self_propelled": True,
}
DRY = B60 | {"damage.draught_m": 8, f"{CASE}.deck_immersed": "none"}
PUSHED = {"combination.waterline_length_m": 156, "combination.stem_to_stern_post_m": 150}
HOPPER = {KIND: "hopper_dredger", "working.overflow": "ports"}
SPECIAL = [
    fails("damage.compartments_fit", "damage.compartments.1.length_m", 120, 121, HOLDS),
    asks("damage.machinery_listed", "damage.compartments.0.length_m", 36, 36.1, HOLDS),
    asks(
        "damage.machinery_listed",
        "vessel.self_propelled",
        False,
        True,
        HOLDS | {"damage.compartments.0.machinery": False},
    ),
    fails("damage.draught_fits", "damage.draught_m", 10, 10.1, B60),
    fails("damage.draught_fits", "vessel.freeboard_type", "B", "B-60", {"damage.draught_m": 11}),
    fails("damage.penetration_fits", "damage.penetration_m", 20, 20.1, B60),
    fails("damage.cases_agree", f"{CASE}.area_m_rad", 0.0708, 0.0709, B60 | {f"{CASE}.max_gz_m": 0.2}),
    asks("damage.cases_agree", f"{CASE}.heel_deg", 11.3, -11.4, DRY),  # atan(2/10)
    asks("damage.cases_agree", f"{CASE}.deck_immersed", "beyond", "none", DRY | {f"{CASE}.heel_deg": 15}),
    asks("timber.claim_agrees", KIND, "dry_bulk", "oil_tanker", TIMBER),
    asks("timber.claim_agrees", "freeboard.timber", True, False, TIMBER),
    asks("timber.sizes", "timber.bulwark_mm", 1010, 1011, BULWARK | {"protection.guards.1.height_mm": 500}),
    fails("combination.length_fits", "combination.stem_to_stern_post_m", 120, 119, PUSHED),
    fails("combination.length_fits", "combination.waterline_length_m", 120, 119, PUSHED),
    fails("combination.volume_fits", "combination.volume_m3", 13_872, 13_871),  # 0.68 × 120 × 20 × 8.5
    fails("combination.volume_fits", "combination.volume_m3", 12_485, 12_484, {"dimensions.least_depth_m": 9}),
    asks("combination.sheer_is_usual", "combination.sheer_area_aft_m2", 112.6, 112.7, PUSHED),
    asks("submersion.kind_agrees", KIND, "semi_submersible", "deck_carrier", SUBMERSIBLE),
    asks("submersion.figures_agree", "submersion.displacement_t", 14_219, 14_218, SUBMERSIBLE),
    fails("submersion.figures_agree", "submersion.displacement_t", 55_350, 55_351, SUBMERSIBLE),
    asks(
        "submersion.figures_agree",
        "submersion.first_reserve_t",
        6000,
        6001,
        SUBMERSIBLE | {"submersion.displacement_t": 20_000},
    ),
    asks(
        "submersion.figures_agree",
        "submersion.second_reserve_t",
        6000,
        6001,
        SUBMERSIBLE | {"submersion.displacement_t": 20_000},
    ),
    fails("submersion.figures_agree", "submersion.second_reserve_t", 800, 799, {"submersion.first_reserve_t": 800}),
    asks("working.convention_agrees", "working.convention_freeboard_mm", 1249, 1248),  # 0.6 × 2081
    asks("working.convention_agrees", "working.convention_freeboard_mm", 5202, 5203),
    fails("working.hopper_agrees", "working.hopper_length_m", 60, 151),
    asks("working.hopper_agrees", "working.coaming_area_m2", 12, 11.9, {"working.hopper_length_m": 40}),
    asks("working.hopper_agrees", "working.coaming_area_m2", 5.4, 5.3),
    fails("working.hopper_agrees", "working.overflow_area_m2", 30, 30.1, HOPPER | {"working.coaming_area_m2": 30}),
    fails(
        "working.hopper_agrees",
        "working.overflow",
        "pipes",
        "ports",
        {"working.coaming_area_m2": 9, "working.overflow_area_m2": 10},
    ),
    asks("working.hopper_agrees", KIND, "hopper_barge", "hopper_dredger", {"working.pump_m3_s": 0}),
]
RECESS, ACROSS = "freeboard.recesses.0", "freeboard.recess_places"
A_RECESS = {RECESS: {"length_m": 6, "breadth_m": 20, "depth_m": 1}}
NARROW = A_RECESS | {f"{RECESS}.breadth_m": 5, "freeboard.waterplane_area_m2": 2000, "freeboard.summer_draught_m": 7}
RECESSES = [
    fails(ACROSS, f"{RECESS}.length_m", 1, 1.01, A_RECESS),
    fails(ACROSS, f"{RECESS}.breadth_m", 18, 19.99, A_RECESS),
    asks(ACROSS, f"{RECESS}.breadth_m", 18, 18.01, A_RECESS),
    asks(ACROSS, f"{RECESS}.breadth_m", 18, 19.98, A_RECESS),
    asks(ACROSS, f"{RECESS}.length_m", 1, 1.01, A_RECESS | {KIND: "hopper_barge"}),
    asks(ACROSS, f"{RECESS}.depth_m", 2.99, 3, NARROW),
]
LIGHTS, CASING, PIPES = "shell.lights_agree", "openings.casing_listed", "openings.deck_pipes_listed"
SCUTTLE = POOP | {
    LIGHT: {"space": "other", "rounded": True, "area_m2": 0.16, "deadlight": True, "below_deck_mm": -1400}
}
WINDOW = SCUTTLE | {f"{LIGHT}.rounded": False}
NO_CASING = POOP | {"vessel.self_propelled": True, f"{DOOR}.kind": "companionway", "freeboard.summer_draught_m": 7}
FORECASTLE = {PARTS: [erection("forecastle", 30)]}
HIGH_PIPE = POOP | {PIPE: {"deck": "superstructure", "height_mm": 450}}
CLAIMED_PLACES = [
    asks(LIGHTS, f"{LIGHT}.rounded", True, False, SCUTTLE),
    asks(LIGHTS, f"{LIGHT}.area_m2", 0.16, 0.161, SCUTTLE),
    asks(LIGHTS, f"{LIGHT}.deadlight", True, False, SCUTTLE),
    asks(LIGHTS, f"{LIGHT}.below_deck_mm", -2250, -2249, WINDOW),
    asks(LIGHTS, f"{LIGHT}.space", "superstructure", "access_deckhouse", WINDOW),
    asks(LIGHTS, f"{PARTS}.0.enclosed", False, True, WINDOW),
    asks(LIGHTS, f"{PARTS}.0.length_m", 30, 30.1, WINDOW | FORECASTLE),
    asks(LIGHTS, "shell.lights.1.space", "superstructure", "other", WINDOW | {f"{LIGHT}.below_deck_mm": None}),
    asks(CASING, "freeboard.summer_draught_m", 7.975, 7.976, NO_CASING | FULL),  # The basic freeboard is 2025 mm.
    asks(CASING, f"{PARTS}.0.kind", "poop", "forecastle", NO_CASING),
    asks(CASING, f"{DOOR}.kind", "casing", "companionway", NO_CASING | FORECASTLE),
    asks(CASING, f"{DOOR}.kind", "deckhouse", "companionway", NO_CASING | FORECASTLE),
    asks(CASING, "vessel.self_propelled", False, True, NO_CASING | FORECASTLE),
    asks(DECKS, f"{PARTS}.0.length_m", 30.1, 30, FORECASTLE | {DOOR: {"kind": "casing", "protected": True}}),
    asks(PIPES, f"{PIPE}.height_mm", 760, 759, HIGH_PIPE),
    asks(PIPES, f"{PIPE}.height_mm", 300, 299, HIGH_PIPE | {"vessel.area": "sheltered"}),
    asks(PIPES, f"{PARTS}.0.length_m", 80, 79.9, HIGH_PIPE),
    asks(PIPES, f"{TRUNK}.length_m", 50, 49.9, HIGH_PIPE | A_TRUNK),
    asks(PIPES, "openings.air_pipes.1", {"deck": "freeboard"}, HIGH_PIPE[PIPE], HIGH_PIPE),
    asks("openings.hold_ventilators_listed", f"{VENT}.coaming_mm", 900, 899, POOP | LOW_VENT),
    asks("openings.hold_ventilators_listed", f"{VENT}.position", "1", "2", POOP | LOW_VENT),
    asks("openings.hold_ventilators_listed", KIND, "oil_tanker", "dry_bulk", POOP | LOW_VENT),
    asks("openings.hold_ventilators_listed", PARTS, FULL[PARTS], POOP[PARTS], LOW_VENT),
    fails("drainage.wells_fit", f"{WELL}.length_m", 30, 30.1, FULL | A_WELL),
    fails("drainage.wells_fit", f"{PARTS}.0.breadth_m", 18.4, "none", FULL | A_WELL),
    fails("drainage.wells_fit", f"{PARTS}.0.enclosed", False, True, FULL | A_WELL),
    asks("drainage.wells_leave_room", "drainage.wells.1.length_m", 62, 62.1, POOP | TWO_WELLS),  # 90 + 12 m in all
    asks("drainage.wells_leave_room", f"{WELL}.deck", "superstructure", "freeboard", FULL | {f"{WELL}.length_m": 1}),
]
# The summer waterline is at 7.5 m and the timber one at 8 m, so 50 cm at 20 t/cm lie between them.
LAYER = TIMBER | POOP | {"freeboard.summer_draught_m": 7.5, "freeboard.displacement_t": 13_000}
WITH_T = LAYER | {"freeboard.tonnes_per_cm": 20}
WATERLINES = "timber.waterlines_agree"
TWO_FIGURES = [
    fails(WATERLINES, "timber.displacement_t", 12_935, 12_934, LAYER),
    fails(WATERLINES, "timber.displacement_t", 13_065, 13_066, LAYER | {"timber.approved_draught_m": 7}),
    asks(WATERLINES, "timber.displacement_t", 13_300, 13_299, WITH_T),
    asks(WATERLINES, "timber.displacement_t", 14_700, 14_701, WITH_T),
    asks(WATERLINES, "timber.tonnes_per_cm", 18, 17.9, WITH_T),
    asks(WATERLINES, "timber.tonnes_per_cm", 22, 22.1, WITH_T),
    fails("protection.sizes", f"{RAIL}.height_mm", 610, 609, THREE_COURSES | {f"{RAIL}.courses": 2}),
    asks("protection.sizes", f"{WAY}.height_mm", 1000, 999, {f"{WAY}.arrangement": "c"}),
    asks("scope.pushed", "vessel.self_propelled", False, True, {"freeboard.pushed": True}),
    asks("scope.pushed", "freeboard.pushed", False, True, {"vessel.self_propelled": True}),
]


@pytest.mark.parametrize(
    ("name", "field", "sound", "unsound", "given", "outcome"),
    [
        *(*KIND_OF_SHIP, *HULL, *DRAUGHTS, *ERECTIONS, *SHEERS, *ON_DECK, *IN_THE_SIDE, *WELLS, *GUARDS, *SPECIAL),
        *(*RECESSES, *CLAIMED_PLACES, *TWO_FIGURES),
    ],
)
def test_each_side_of_a_threshold(name, field, sound, unsound, given, outcome):
    assert check(name, given | {field: sound}).outcome in ("pass", "not_applicable")
    found = check(name, given | {field: unsound})
    assert found.outcome == outcome
    assert found.at_odds
    assert not any(re.search("[a-z]{2}_[a-z]", note.zh) for note in found.notes)


STEEL, WOOD = {f"{HATCH}.cover": "weathertight"}, {f"{HATCH}.cover": "wood"}


@pytest.mark.parametrize(
    ("name", "field", "least", "most", "given"),
    [
        (SIZES, f"{PARTS}.0.height_m", 0.3, 8, POOP),
        (SIZES, f"{PARTS}.0.end_height_m", None, 8, POOP),
        (TRUNKS, f"{TRUNK}.height_m", 0.3, 8, {}),
        ("freeboard.deckhouse_sizes", f"{BOW}.deckhouses.height_m", 0.3, 8, {}),
        (DECKS, f"{DOOR}.deck_height_m", None, 30, {}),
        (DECKS, f"{DOOR}.deck_height_m", None, 10, {"vessel.length_m": 30}),
        ("openings.sizes", f"{DOOR}.sill_mm", None, 1400, {}),
        ("openings.sizes", f"{DOOR}.inner_sill_mm", None, 1400, {}),
        ("openings.sizes", f"{HATCH}.coaming_mm", None, 4000, {}),
        ("openings.sizes", f"{HATCH}.design_load_kpa", None, 120, {}),
        ("openings.sizes", f"{HATCH}.tensile_strength_mpa", 150, 1000, {}),
        ("openings.sizes", f"{HATCH}.stiffener_spacing_mm", 150, 2000, {}),
        ("openings.sizes", f"{HATCH}.bearing_mm", None, 300, {}),
        ("openings.sizes", f"{HATCH}.cleat_width_mm", None, 300, {}),
        ("openings.sizes", f"{HATCH}.cleat_spacing_mm", 150, 2000, {}),
        ("openings.sizes", f"{HATCH}.wedge_taper", 1, 30, {}),
        ("openings.sizes", f"{HATCH}.wedge_toe_mm", None, 60, {}),
        ("openings.sizes", f"{HATCH}.tarpaulins", None, 5, {}),
        ("openings.sizes", f"{HATCH}.section_length_m", 0.4, 30, {}),
        ("openings.sizes", f"{HATCH}.securing_bars", None, 8, {}),
        ("openings.sizes", f"{VENT}.coaming_mm", None, 12_000, {}),
        ("openings.sizes", f"{VENT}.above_next_deck_mm", None, 6000, {}),
        ("openings.sizes", f"{PIPE}.height_mm", None, 2500, {}),
        ("openings.covers", f"{HATCH}.thickness_mm", None, 40, STEEL),
        ("openings.covers", f"{HATCH}.thickness_mm", None, 200, WOOD),
        ("openings.covers", f"{HATCH}.span_m", 0.4, 4, WOOD),
        ("openings.covers", f"{HATCH}.stress_mpa", 20, 500, {f"{HATCH}.span_m": 10}),
        ("shell.discharges_agree", f"{OUTLET}.diameter_mm", 20, 1000, {}),
        ("shell.discharges_agree", f"{OUTLET}.wall_mm", None, 30, {}),
        ("shell.discharges_agree", f"{OUTLET}.shell_wall_mm", None, 30, {}),
        ("shell.discharges_agree", f"{OUTLET}.inboard_end_m", None, 40, {}),
        ("shell.ports_agree", "shell.chutes.0.inboard_end_m", None, 40, {}),
        ("shell.lights_agree", f"{LIGHT}.area_m2", 0.02, 10, {}),
        ("drainage.wells_fit", f"{WELL}.bulwark_height_m", 0.3, 4, {}),
        ("protection.sizes", f"{RAIL}.height_mm", None, 4000, {}),
        ("protection.sizes", f"{RAIL}.courses", None, 12, {}),
        ("protection.sizes", f"{WAY}.stanchion_spacing_m", 0.5, 20, {}),
        ("protection.sizes", f"{WAY}.width_m", None, 4, {}),
        ("protection.sizes", f"{WAY}.wire_mm", None, 60, {}),
        ("protection.sizes", f"{WAY}.exit_spacing_m", 8, 200, {}),
        ("protection.sizes", f"{WAY}.shelter_spacing_m", 8, 200, {}),
        ("damage.cases_agree", f"{CASE}.gm_m", None, 8, B60),
        ("damage.cases_agree", f"{CASE}.max_gz_m", None, 3, B60),
        ("damage.cases_agree", f"{CASE}.opening_clearance_m", None, 10, B60),
        ("damage.cases_agree", f"{CASE}.range_deg", None, 90, B60),
        ("timber.sizes", "timber.hood_height_m", None, 4, {}),
        ("timber.sizes", "timber.bulwark_mm", None, 4000, {}),
        ("timber.sizes", "timber.upright_spacing_m", 0.8, 10, {}),
        ("timber.sizes", "timber.lifeline_height_mm", None, 3000, {}),
        ("timber.sizes", "timber.lifeline_spacing_mm", 100, 1000, {}),
        ("timber.sizes", "timber.walkway_mm", None, 3000, {}),
        ("timber.sizes", "timber.extreme_breadth_m", 20, 24, {}),
        ("submersion.figures_agree", "submersion.draught_m", 10, 40, {}),
        ("submersion.figures_agree", "submersion.lowest_scuttle_m", 10, 40, {}),
        ("submersion.figures_agree", "submersion.tier_height_m", 0.3, 8, {}),
        ("working.hopper_agrees", "working.hopper_length_m", 18, 108, {}),
    ],
)
def test_a_size_beyond_its_usual_range_goes_to_the_surveyor(name, field, least, most, given):
    def outcome(size):
        return check(name, given | {field: size}).outcome

    step = 1 if field.endswith(("courses", "tarpaulins", "bars")) else 0.001
    assert (outcome(most), outcome(most + step)) == ("pass", "surveyor")
    if least:
        assert (outcome(least), outcome(least - step)) == ("pass", "surveyor")
    elif field.endswith(("sill_mm", "coaming_mm")):
        assert outcome(0) == "pass"


def test_every_offending_row_is_named():
    found = check("openings.sizes", {"openings.doors": [{"sill_mm": 3800}, {"sill_mm": 380}, {"sill_mm": 6000}]})
    assert found.at_odds == ["openings.doors[1].sill_mm", "openings.doors[3].sill_mm"]


def test_a_derived_length_is_traced_to_its_source():
    derived = {"vessel.length_m": None, "dimensions": {"waterline_length_m": 225, "rudder_stock": False}}
    assert check("dimensions.length_to_breadth", derived).at_odds == [
        "dimensions.waterline_length_m",
        "vessel.breadth_m",
    ]
