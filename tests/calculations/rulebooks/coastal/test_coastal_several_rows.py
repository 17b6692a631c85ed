"""Crosschecks on lists of unlike rows, and on sizes for which no term is 0 or 1. The ship is the round one."""

import pytest

from tests.calculations.rulebooks.coastal.ship import check, erection
from tests.calculations.rulebooks.coastal.test_coastal_crosschecks import (
    A_WELL,
    B60,
    BOW,
    BULWARK,
    CARGO,
    CASE,
    DECKS,
    DOOR,
    FULL,
    HATCH,
    KIND,
    LIGHT,
    LIGHTS,
    LOW_VENT,
    NO_AREAS,
    ORDINATES,
    OUTLET,
    PARTS,
    PIPE,
    POOP,
    RAIL,
    RISE,
    SHEER,
    TIMBER,
    VENT,
    WAY,
    WELL,
    WINDOW,
    asks,
    fails,
)

ENDS = {PARTS: [erection("poop", 30, 3), erection("forecastle", 10)]}
TWO_TIERS = {PARTS: [erection("poop", 30, 3), erection("bridge", 10)]}
HIGH_WELL = A_WELL | {f"{WELL}.bulwark_height_m": 2}
PROPELLED = {"vessel.self_propelled": True}
FORE = "freeboard.sheer_area_fore_m2"
CASES = [
    asks(
        "openings.engine_ventilator",
        f"{VENT}.machinery",
        True,
        False,
        PROPELLED | {"openings.ventilators.1.machinery": False},
    ),
    asks(
        "openings.engine_ventilator",
        f"{VENT}.machinery",
        None,
        False,
        PROPELLED | {"openings.ventilators.1.machinery": False},
    ),
    asks("openings.hatches_suit", f"{HATCH}.kind", "cargo", "small", {"openings.hatches.1.kind": "small"}),
    asks("openings.hatches_suit", "vessel.freeboard_type", "B", "A", CARGO | {f"{HATCH}.span_m": 3.1}),
    asks(
        "openings.casing_listed",
        f"{DOOR}.kind",
        "casing",
        "companionway",
        PROPELLED | {"openings.doors.1.kind": "companionway"},
    ),
    asks(
        "openings.hold_ventilators_listed",
        f"{VENT}.coaming_mm",
        900,
        899,
        {"openings.ventilators.1": LOW_VENT[VENT]} | LOW_VENT,
    ),
    asks(
        "openings.hold_ventilators_listed",
        f"{VENT}.position",
        "1",
        "2",
        {"openings.ventilators.1": LOW_VENT[VENT]} | LOW_VENT,
    ),
    asks(
        "openings.deck_pipes_listed",
        f"{PIPE}.height_mm",
        760,
        759,
        {"openings.air_pipes": [{"deck": "superstructure", "height_mm": 450} for _ in range(2)]},
    ),
    fails("openings.harbour_area", "openings.harbour_only", False, True),
    asks(DECKS, f"{PARTS}.0.height_m", 2.25, 2.24, ENDS | LOW_VENT),
    asks(DECKS, f"{VENT}.from_bow_m", 125, 60, POOP | LOW_VENT),
    fails(DECKS, f"{PIPE}.from_bow_m", -5, 11.1, ENDS | {f"{PIPE}.deck": "superstructure"}),
    asks(LIGHTS, f"{LIGHT}.below_deck_mm", -3000, -2999, WINDOW | TWO_TIERS),
    asks(LIGHTS, f"{LIGHT}.below_deck_mm", -3000, -3001, ENDS | {f"{LIGHT}.space": "superstructure"}),
    fails(
        "shell.discharges_agree",
        f"{OUTLET}.outlet_m",
        9.3,
        9.29,
        SHEER | {f"{OUTLET}.below_deck_mm": 400, f"{ORDINATES}.2": -200},
    ),
    asks("freeboard.sheer_is_usual", f"{ORDINATES}.4", 0, 1, NO_AREAS | {ORDINATES: [0, 0, 0, 0, 0, -100, 0]}),
    asks("freeboard.bow_area_agrees", FORE, 12, 11.9, RISE | {f"{BOW}.sheer_mm": 2000}),
    asks("freeboard.bow_area_agrees", FORE, 120, 120.1, RISE | {f"{BOW}.sheer_mm": 2000}),
    asks("freeboard.bow_area_agrees", FORE, 0, 0.1, {f"{BOW}.sheer_mm": -200}),
    asks("freeboard.bow_area_agrees", PARTS, FULL[PARTS], [], {f"{BOW}.sheer_mm": 0}),
    fails(
        "freeboard.least_depth_agrees",
        PARTS,
        FULL[PARTS],
        [],
        SHEER | {f"{ORDINATES}.2": -200, "dimensions.least_depth_m": 10},
    ),
    asks("drainage.wells_fit", f"{WELL}.area_m2", 0, 40.1, HIGH_WELL),
    asks(
        "drainage.bulwarks_agree",
        f"{WELL}.bulwark_height_m",
        1.49,
        1.489,
        A_WELL | BULWARK | {f"{RAIL}.height_mm": 1500},
    ),
    asks(
        "drainage.open_superstructure_listed",
        "drainage.wells.1.open_length_m",
        30,
        "none",
        A_WELL | {PARTS: [erection("poop", 30, enclosed=False)]},
    ),
    asks("drainage.wells_leave_room", f"{PARTS}.0.enclosed", False, True, FULL | A_WELL),
    asks("drainage.wells_leave_room", f"{PARTS}.0.length_m", 119.98, 119.99, POOP | A_WELL | {f"{WELL}.length_m": 5}),
    asks("protection.sizes", f"{WAY}.arrangement", "b", "c", {f"{WAY}.height_mm": 900}),
    asks("protection.sizes", f"{WAY}.other_gap_mm", 300, 299, {WAY: {"courses": 3, "lowest_gap_mm": 220}}),
    asks("protection.sizes", f"{WAY}.route", "stern", "bow", {f"{WAY}.exposed_length_m": 9}),
    asks(
        "protection.sizes",
        f"{RAIL}.height_mm",
        290,
        291,
        {RAIL: {"courses": 1, "lowest_gap_mm": 230, "other_gap_mm": 380}},
    ),
    fails("damage.cases_agree", f"{CASE}.area_m_rad", 0.001, 0.0011, B60 | {f"{CASE}.max_gz_m": 0}),
    asks(
        "damage.machinery_listed",
        "damage.compartments.0.length_m",
        1,
        36.1,
        B60 | {"damage.compartments.0.machinery": True},
    ),
    asks("submersion.figures_agree", "submersion.first_reserve_t", 0, 6001, {"submersion.displacement_t": 20_000}),
    asks("working.hopper_agrees", "working.pump_m3_s", 1, 0, {KIND: "hopper_dredger"}),
    asks("timber.claim_agrees", "timber.approved_draught_m", None, 8, TIMBER | {"freeboard.timber": False}),
]


@pytest.mark.parametrize(("name", "field", "sound", "unsound", "given", "outcome"), CASES)
def test_one_change_decides(name, field, sound, unsound, given, outcome):
    assert check(name, given | {field: sound}).outcome in ("pass", "not_applicable")
    assert check(name, given | {field: unsound}).outcome == outcome
