"""Each term of the freeboard's formulae, with inputs for which none of them is 0 or 1."""

from datetime import date

import pytest
from pytest import approx

from shipsurvey.calculations.rulebooks.coastal.zones import applicable_line
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.coastal.ship import _owner, changed, check, erection, particulars, worked

PARTS, TRUNKS, BOW = "freeboard.superstructures", "freeboard.trunks", "freeboard.bow"
FORE, AFT, KIND = "freeboard.sheer_area_fore_m2", "freeboard.sheer_area_aft_m2", "vessel.ship_type"
RADIUS, HATCHES = "dimensions.gunwale_radius_m", "openings.hatches"
TRUNK = {"length_m": 72, "breadth_m": 12, "height_m": 2.25, "efficient": True, "cargo_hatches": False}
CONTINUOUS = TRUNK | {"continuous_hatch": True, "stringer_drop_mm": 100, "walkway_mm": 450}
LEVEL_BOW = {BOW: {"sheer_mm": 0, "trim_m": 0}}
HOUSES = {"eligible": True, "breadth_m": 4, "length_m": 8.4, "height_m": 2.25}
RORO = LEVEL_BOW | {KIND: "roro_cargo", "vessel.area": "coastal", f"{BOW}.deckhouses": HOUSES}
ODD_DECK = {"dimensions.equivalent_depth_m": 9.5, "vessel.deck_plate_mm": 20, "freeboard.deck_line_offset_mm": -100}
PUSHED = {
    "dimensions.least_depth_m": 10,
    "combination": {"stem_to_stern_post_m": 150, "waterline_length_m": 156, "volume_m3": 19_890},
    **{"combination.sheer_area_fore_m2": 0, "combination.sheer_area_aft_m2": 0},
}
# E/L is 0.25, so the timber freeboard is 2025 − 546.7 and the ordinary one 2025 − 175.
TIMBER = {"freeboard.timber": True, PARTS: [erection("forecastle", 10), erection("poop", 20)]}
HYDROSTATICS = {"freeboard.displacement_t": 16_000, "freeboard.tonnes_per_cm": 20}
JULY = {"voyage.place": "north", "voyage.on": "2026-07-01"}
ONE_LINE = {"freeboard.all_seasons": True, "freeboard.summer_draught_m": 7.2}


def result(name, changes):
    return worked([_owner(name)], changed(particulars(), changes)).values.get(name)


def recesses(length_m):
    rows = [{"length_m": 8, "breadth_m": 5, "depth_m": 0.5}, {"length_m": length_m, "breadth_m": 18, "depth_m": 2}]
    return {"freeboard.recesses": rows, "freeboard.waterplane_area_m2": 2000, "vessel.block_coefficient": 0.78}


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("dimensions.freeboard_depth_m", {"vessel.deck_plate_mm": 20}, 10.02),
        ("dimensions.freeboard_depth_m", ODD_DECK, 9.5),
        ("freeboard.deck_line_correction_mm", ODD_DECK, 500 + 20 - 100),
        ("freeboard.recess_correction_mm", recesses(10), (20 + 360) / 2),
        ("freeboard.recess_correction_mm", recesses(100), 2 * (1000 - (2025 + 121.5) / 10)),
        ("freeboard.small_ship_floor_mm", {"vessel.length_m": 30}, 190 + 105 + 31.5),
        ("freeboard.small_ship_floor_mm", {"vessel.length_m": 51}, None),
        ("freeboard.effective_length_m", {PARTS: [erection("poop", 30, breadth_m=19, set_in_length_m=40)]}, 28.5),
        ("freeboard.effective_length_m", {PARTS: [erection("poop", 30, breadth_m=21)]}, 30),
        ("freeboard.effective_length_m", {PARTS: [erection("poop", 119, 1.125, curved_end_m=3)]}, 60),
        ("freeboard.effective_length_m", {PARTS: [erection("full", 125, 1.125)]}, 60),
        ("freeboard.effective_length_m", {PARTS: [erection("poop", 90, curved_end_m=9), erection("bridge", 30)]}, 120),
        ("freeboard.effective_length_m", {TRUNKS: [TRUNK | {"length_m": 125}]}, 72),
        ("freeboard.effective_length_m", {TRUNKS: [TRUNK | {"breadth_m": 22}]}, 72),
        ("freeboard.effective_length_m", {TRUNKS: [TRUNK | {"height_m": 3}]}, 43.2),
        ("freeboard.effective_length_m", {TRUNKS: [CONTINUOUS | {"height_m": 0.5}]}, 0),
        ("freeboard.sheer_correction_mm", {PARTS: [erection("poop", 30)], FORE: 40, AFT: 20}, 62.5 * 1.25),
        ("freeboard.sheer_correction_mm", {TRUNKS: [TRUNK], FORE: 40, AFT: 20}, 62.5 * 1.5),
        ("freeboard.sheer_correction_mm", {FORE: 49.9}, 0.625),
        ("freeboard.sheer_correction_mm", {PARTS: [erection("bridge", 24, aft_end_m=36)], FORE: 62}, -32.5),
        ("freeboard.sheer_correction_mm", {PARTS: [erection("full", 120)], FORE: 62}, -25),
        ("freeboard.sheer_correction_mm", {PARTS: [erection("forecastle", 60)], FORE: 62}, -25),
        (
            "freeboard.sheer_correction_mm",
            {PARTS: [erection("poop", 64), erection("forecastle", 50)], FORE: 62},
            -50 * 0.55 * (16 + 2) / 24,
        ),
        ("freeboard.sheer_deficiency_m2", {FORE: 40, AFT: 25.5}, 10),
        ("freeboard.sheer_deficiency_m2", {FORE: 40, AFT: 24}, 11),
        ("freeboard.sheer_deficiency_m2", {FORE: 40, AFT: 10}, 25),
        ("freeboard.minimum_bow_height_mm", {"vessel.block_coefficient": 0.78}, 4588),  # 4924.8 × 1.36/1.46
        ("freeboard.minimum_bow_height_mm", {f"{BOW}.waived": True}, None),
        ("freeboard.bow_rise_mm", LEVEL_BOW | {f"{BOW}.waived": True}, None),
        ("freeboard.bow_rise_mm", {BOW: {"sheer_mm": -200, "sheer_length_m": 5, "trim_m": 0}}, -200),
        ("freeboard.bow_rise_mm", {BOW: {"sheer_mm": 1, "sheer_length_m": 5, "trim_m": 0}}, 0),
        ("freeboard.bow_rise_mm", LEVEL_BOW | {PARTS: [erection("forecastle", 9, end_height_m=2.6)]}, 2600),
        ("freeboard.bow_rise_mm", LEVEL_BOW | {PARTS: [erection("full", 120)]}, 2250),
        ("freeboard.bow_rise_mm", RORO | {KIND: "roro_passenger", "vessel.category": "passenger"}, 2250),
        ("freeboard.bow_rise_mm", RORO | {KIND: "container"}, 0),
        ("freeboard.bow_rise_mm", RORO | {f"{BOW}.deckhouses.eligible": False}, 0),
        ("freeboard.bow_rise_mm", RORO | {f"{BOW}.deckhouses.length_m": 8.39}, 0),
        ("freeboard.bow_rise_mm", RORO | {f"{BOW}.deckhouses.height_m": 2.24}, 0),
        ("freeboard.bow_correction_mm", LEVEL_BOW, 4925 - 2081),
        ("freeboard.bow_correction_mm", {BOW: {"sheer_mm": 3000, "sheer_length_m": 18, "trim_m": 0}}, 0),
        ("freeboard.summer_before_bow_mm", PUSHED | LEVEL_BOW, 3024),
        ("freeboard.summer_draught_m", {}, 7.919),
        ("freeboard.assigned_allowance_mm", {}, 164),  # 7919/48, rounded down
        ("freeboard.assigned_subdivision_mm", {"freeboard.subdivision_draught_m": 7}, None),
        ("freeboard.timber_summer_draught_m", TIMBER | {"freeboard.summer_draught_m": 7}, 8.5217),
        ("freeboard.assigned_timber_draught_m", TIMBER | {"freeboard.deck_line_offset_mm": -100}, 8.521),
        ("freeboard.assigned_timber_allowance_mm", TIMBER, 177),  # 8521/48
        ("damage.type_b_mm", {"vessel.freeboard_type": "B-60"}, 2081),
        ("damage.type_b_mm", {"vessel.freeboard_type": "A", "vessel.length_m": 229, FORE: 128, AFT: 64}, 2415),
        ("damage.type_b_mm", {"vessel.freeboard_type": "A", "vessel.length_m": 230}, None),
        ("working.draught_mm", {"working.draught_m": 9.4567}, 9456),
        ("working.freeboard_mm", {"working.convention_freeboard_mm": 1801}, 601),
        ("working.maximum_draught_m", {"working.convention_freeboard_mm": 1800}, 9.4),
        ("submersion.first_ratio", {"submersion": {"displacement_t": 8000, "first_reserve_t": 320}}, 4),
        ("submersion.second_ratio", {"submersion": {"displacement_t": 8000, "second_reserve_t": 480}}, 6),
        ("voyage.freeboard_mm", JULY | TIMBER, 1681),  # 1850 − 8150/48
        ("voyage.freeboard_mm", JULY | TIMBER | {"voyage.timber": True}, 1301),
        ("voyage.line", JULY | TIMBER | ONE_LINE | {"voyage.timber": True}, "MR"),
        ("voyage.line", JULY | ONE_LINE | {"voyage.fresh_water": True}, "Q"),
        ("voyage.line", JULY | {"voyage.fresh_water": True}, "RQ"),
    ],
)
def test_a_value_worked_by_hand(name, changes, expected):
    assert result(name, changes) == approx(expected)


@pytest.mark.parametrize(
    ("offset", "words"), [(0, "level with"), (0.4, "level with"), (1, "1 mm above"), (-1, "1 mm below")]
)
def test_where_the_deck_line_stands(offset, words):
    assert words in result("freeboard.deck_line_remark", {"freeboard.deck_line_offset_mm": offset}).en


def test_nothing_is_said_of_a_deck_line_without_a_freeboard():
    assert result("freeboard.deck_line_remark", {FORE: None}) is None


BY_VOLUME = {"vessel.block_coefficient": None, "dimensions.least_depth_m": 10}


@pytest.mark.parametrize(
    ("name", "given", "field", "within", "beyond", "words"),
    [
        ("dimensions.block_coefficient", BY_VOLUME, "dimensions.volume_m3", 24_480, 24_481, "block coefficient"),
        ("combination.block_coefficient", PUSHED, "combination.volume_m3", 30_600, 30_601, "^combination.volume_m3"),
        ("dimensions.freeboard_depth_m", {"vessel.depth_m": 6}, RADIUS, 6, 6.01, "half the breadth"),
        ("dimensions.freeboard_depth_m", {"vessel.breadth_m": 12}, RADIUS, 6, 6.01, "half the breadth"),
        ("freeboard.effective_length_m", {PARTS: [erection("full", 1)]}, f"{PARTS}.0.length_m", 119.99, 119.98, "as L"),
        ("freeboard.effective_length_m", {PARTS: [erection("bridge", 30)]}, f"{PARTS}.0.aft_end_m", 90, 90.1, "beyond"),
        (
            "freeboard.effective_length_m",
            {PARTS: [erection("poop", 48)], TRUNKS: [TRUNK]},
            f"{TRUNKS}.0.length_m",
            72,
            72.1,
            "120.1 m long",
        ),
        ("freeboard.recess_correction_mm", recesses(10), "freeboard.recesses.0.depth_m", 9.99, 10, "shallower"),
    ],
)
def test_each_side_of_a_refusal(name, given, field, within, beyond, words):
    assert result(name, given | {field: within})
    with pytest.raises(InputError, match=words):
        result(name, given | {field: beyond})


@pytest.mark.parametrize(
    ("name", "changes", "rows"),
    [
        (
            "freeboard.load_lines",
            HYDROSTATICS,
            [("RQ", 1717, 364, 8.283), ("Q", 1881, 200, 8.119), ("R", 1917, 164, 8.083), ("X", 2081, 0, 7.919)],
        ),
        (
            "freeboard.timber_load_lines",
            TIMBER | HYDROSTATICS,
            [("MRQ", 1101, 749, 8.899), ("MQ", 1279, 571, 8.721), ("MR", 1301, 549, 8.699), ("MX", 1479, 371, 8.521)],
        ),
    ],
)
def test_the_table_of_lines_runs_down_from_the_deck(name, changes, rows):
    found = worked([_owner(name)], changed(particulars(), changes), exhibits=True)
    assert [tuple(row) for row in next(each for each in found.entries() if each.id == name).grid.rows] == rows


def test_the_table_of_erections_numbers_the_trunks_after_the_superstructures():
    """At L 120.33 the standard height is 2.2533 m."""
    parts = {PARTS: [erection("poop", 30.1234, 3), erection("bridge", 9, enclosed=False)], TRUNKS: [TRUNK]}
    content = changed(particulars({"length_m": 120.33}), parts)
    found = worked([_owner("freeboard.erections")], content, exhibits=True)
    rows = next(each for each in found.entries() if each.id == "freeboard.erections").grid.rows
    assert [(label.en, *figures) for label, *figures in rows] == [
        ("1 Poop", 30.123, 3, 2.253, 30.123),
        ("2 Bridge", 9, 2.25, 2.253, 0),
        ("3 Trunk", 72, 2.25, 2.253, 43.137),
    ]


BARGE = {"vessel.unmanned": True, "freeboard.small_openings_only": True}
LID = {"kind": "small", "cover": "watertight"}
PASSENGER = {"vessel.category": "passenger", "freeboard.subdivision_draught_m": 7}


@pytest.mark.parametrize(
    ("name", "changes", "outcome"),
    [
        ("freeboard.bridge_limits", {}, "not_applicable"),
        ("freeboard.bridge_limits", {"freeboard.bridge_draught_m": 8}, "missing_input"),
        ("freeboard.bridge_limits", {"freeboard.bridge_draught_m": 8, "freeboard.bridge_limits": "force 4"}, "pass"),
        ("freeboard.afloat", {"freeboard.summer_draught_m": 0.001}, "pass"),
        ("freeboard.afloat", LEVEL_BOW | {"vessel.depth_m": 4}, "fail"),
        ("freeboard.subdivision", {}, "not_applicable"),
        ("freeboard.subdivision", PASSENGER, "pass"),
        ("freeboard.subdivision", {"vessel.category": "passenger"}, "missing_input"),
        ("freeboard.all_seasons", ONE_LINE | {"freeboard.summer_draught_m": 7.918}, "pass"),
        ("freeboard.all_seasons", ONE_LINE | PASSENGER, "not_applicable"),
        ("freeboard.reduced_length", {"vessel.freeboard_type": "B-60", "vessel.length_m": 100.1}, "pass"),
        ("freeboard.small_openings", BARGE | {HATCHES: [LID, LID]}, "pass"),
        ("freeboard.small_openings", BARGE | {HATCHES: [LID, LID | {"kind": "cargo"}]}, "fail"),
        ("freeboard.small_openings", BARGE | {HATCHES: [LID, LID | {"cover": "weathertight"}]}, "fail"),
        ("freeboard.small_openings", BARGE | {"vessel.unmanned": False}, "not_applicable"),
        ("freeboard.small_openings", {"vessel.unmanned": True}, "not_applicable"),
    ],
)
def test_when_a_condition_of_assignment_is_met(name, changes, outcome):
    assert check(name, changes).outcome == outcome


def test_a_forecastle_that_is_too_short_for_the_combination_leaves_its_bow_to_govern():
    """9 m is over 0.07 L, but under 0.07 Lc."""
    found = check("freeboard.bow_height", PUSHED | LEVEL_BOW | {PARTS: [erection("forecastle", 9)]})
    assert (found.required, found.actual) == (5282, 5282)


def test_the_last_year_of_the_calendar_is_refused_since_its_summer_has_no_end():
    assert applicable_line("north", date(9998, 12, 31)).until == date(9999, 4, 15)
    with pytest.raises(InputError, match="too far off"):
        applicable_line("north", date(9999, 1, 1))
