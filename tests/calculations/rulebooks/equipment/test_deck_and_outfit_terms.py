"""Chapters 4 and 8 to 10, with inputs under which each term of a formula, and each side of a maximum, counts."""

import math

import pytest

from tests.calculations.rulebooks.equipment.outfitted import numbered, row_check, worked
from tests.calculations.rulebooks.equipment.ship import close, outcome, result
from tests.calculations.rulebooks.equipment.test_doors_and_deck import (
    OPEN_SUPERSTRUCTURE,
    SHORT,
    scuttle,
    vessel,
    well,
    window,
)


def trunk(breadth):
    return SHORT | well(beside_trunk=True, trunk={"breadth_m": breadth, "flow_area_m2": 0})


@pytest.mark.parametrize(
    ("name", "changes", "expected"),  # The short well has 20 × 1.1 m of bulwark, and the standard sheer.
    [
        ("length_area_m2", SHORT | well(length_m=20.5), 1.435),
        ("length_area_m2", SHORT | well(length_m=19.5), 1.3825),
        ("length_area_m2", SHORT | well(sheer_mm=270), 1.4 * 1.25),
        (
            "length_area_m2",
            SHORT | well(sheer_mm=250, standard_sheer_mm=None) | vessel(freeboard_length_m=90),
            1.4 * 1.25,
        ),
        ("required_m2", trunk(6.4), 0.2 * 22),
        ("required_m2", trunk(14), 0.1 * 22),
        ("required_m2", SHORT | vessel(limited_coastal=True), 1.4),
        ("required_m2", SHORT | well(rails_over_half=True) | vessel(freeboard_type="B-100"), 0.25 * 22),
        ("required_m2", SHORT | well(deck="superstructure") | vessel(freeboard_type="A"), 0.7),
    ],
)
def test_freeing_ports(name, changes, expected):
    assert result(f"deck.wells.1.{name}", changes) == close(expected)


def test_an_open_superstructure_above_its_standard_height():
    row = OPEN_SUPERSTRUCTURE | {"standard_height_m": 1.8, "above_freeboard_deck_m": 4.5, "height_m": 1.5}
    changes = {"deck.open_superstructures": [row]}
    found = [result(f"deck.open_superstructures.1.{name}", changes) for name in ("superstructure", "well")]
    assert found == close([1.5 * 2.8 * 4 / 40 * 0.2 * 15 / 16, 1.5 * (1.05 + 0.12) * 0.2])


@pytest.mark.parametrize(
    ("changes", "expected"),
    [(window(sill_m=2), 11.7 * 0.8 * (7.26 - 2)), (vessel(length_m=300), 25), (vessel(length_m=240), 24.5)],
)
def test_the_pressure_on_a_window(changes, expected):
    assert result("openings.windows.1.pressure_kpa", changes) == close(expected)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("windows.1.place", window(space="hold"), "fail"),
        ("windows.1.place", window(space="below_deck"), "fail"),
        ("windows.1.place", window(space="second_tier_closed"), "pass"),
        ("side_scuttles.1.lock", scuttle(space="below_deck", fixed=False, locked=False), "fail"),
        ("side_scuttles.1.lock", scuttle(space="below_deck", fixed=False, locked=True), "pass"),
        ("side_scuttles.1.fixed", scuttle(immersed_when_damaged=True, fixed=False), "fail"),
        ("side_scuttles.1.glass", scuttle(diameter_mm=275), "not_applicable"),
        ("windows.1.glass", window(width_mm=600), "not_applicable"),
    ],
)
def test_where_glass_may_be(name, changes, expected):
    assert outcome(f"openings.{name}", changes) == expected


def test_green_seas_on_a_pipe_and_its_head():
    """0.5 × 1.025 × 13.5² × 3.2 is 298.89 kN/m², before the factor for shape."""
    values = worked("foredeck", pipes=[{"head": "general", "head_area_cm2": 2000}]).values
    found = [values[f"foredeck.pipes.1.{name}"] for name in ("pipe_pressure_kpa", "head_force_kn")]
    assert found == close([149.445, 77.7114])


@pytest.mark.parametrize(
    ("brackets", "toe", "expected"),  # 48.42 kN on each metre of the pipe, and 77.71 kN on its head.
    [(2, 500, 24.21 * 2.25 + 77.7114 * 1.3), (3, 500, 24.21 + 77.7114 * 0.8), (3, 1400, 0.2421), (3, 1600, 0)],
)
def test_three_brackets_move_a_pipes_weakest_section_to_their_toes(brackets, toe, expected):
    pipe = {"height_mm": 1500, "outside_mm": 324, "head": "general", "head_area_cm2": 2000, "head_centre_mm": 1300}
    values = worked("foredeck", pipes=[pipe | {"brackets": brackets, "bracket_height_mm": toe}]).values
    assert values["foredeck.pipes.1.moment_knm"] == close(expected)


def test_a_windlass_on_unequal_bolts():
    """The groups forward have three times the area, so the centroid is 25 cm behind them and 75 cm from the others."""
    places = [(x, y, area) for x, area in ((0, 10), (100, 30)) for y in (0, 200)]
    groups = [{"x_cm": x, "y_cm": y, "area_cm2": area, "static_reaction_kn": 10} for x, y, area in places]
    machine = {"mass_t": 4, "breadth_m": 3, "height_m": 2.5, "shaft_height_cm": 80, "front_area_m2": 3}
    machine |= {"side_area_m2": 2, "shear_chocks": False, "bolt_proof_mpa": 600, "bolt_groups": groups}
    report = worked("foredeck", windlasses=[machine])
    found = [report.values[f"foredeck.windlasses.1.{name}_kn"] for name in ("force_x", "force_y", "axial")]
    assert found == close([600, 660, 240 + 198 - 10])
    # The groups aft are pressed down, by 240 − 66 + 10 kN, so their smaller bolts carry only the shear.
    shear = math.hypot(600 - 19.62, 660 - 19.62) / 4
    assert report.checks["foredeck.windlasses.1.bolt_stress"].actual == close(math.sqrt(3) * shear)


def test_a_stopper_holds_the_strongest_cable():
    cables = {"chains": [{"diameter_mm": 44}, {"diameter_mm": 50}], "wire_cables": [{"breaking_load_kn": 1200}]}
    assert row_check("foredeck.chain_stoppers.strength", {}, anchoring=cables).required == close(0.8 * 1370)
    cables["wire_cables"] = [{"breaking_load_kn": 1500}]
    assert row_check("foredeck.chain_stoppers.strength", {}, anchoring=cables).required == 1200


def test_a_high_holding_anchor_on_wire():
    report = worked("anchoring", anchor_kind="high_holding", wire_cables=[{"stowage_to_winch_m": 20}])
    assert report.values["anchoring.anchor_mass_kg"] == 2307  # 1.25 × 0.75 × 2460, rounded up
    assert report.values["anchoring.chain_break_kn"] == 1080
    assert report.checks["anchoring.wire_cables.1.chain_tail"].required == 12.5


def test_traded_lines_keep_their_total_strength_and_each_its_length():
    """J5 has seven lines of 200 m and 647 kN."""
    ropes = [{"count": 9, "breaking_load_kn": 510, "length_m": 200}]
    checks = worked("anchoring", **numbered(4100), mooring_ropes=ropes).checks
    totals = [checks[f"anchoring.mooring_total_{name}"] for name in ("strength", "length")]
    assert [(total.required, total.actual) for total in totals] == [(4529, 4590), (1800, 1800)]


@pytest.mark.parametrize("kind", ["oil_tanker", "combination_carrier", "chemical_tanker", "gas_carrier"])
def test_every_large_tanker_needs_emergency_towing_forward(kind):
    ends = {"emergency_towing_forward": False, "emergency_towing_aft": True}
    report = worked("anchoring", {"ship_type": kind, "deadweight_t": 20_000}, **ends)
    assert report.checks["anchoring.emergency_towing"].outcome == "fail"


@pytest.mark.parametrize("stated", [{}, {"design_load_kn": 100}])
def test_the_resultant_is_never_worked_from_less_than_the_rules_load(stated):
    values = worked("towing", fittings=[{"use": "mooring", "turn_deg": 90} | stated]).values
    assert values["towing.fittings.1.resultant_kn"] == close(232.5 * math.sqrt(2))


def test_a_fitting_for_all_towing_is_not_rated_above_its_design_load():
    assert row_check("towing.fittings.safe_working_load", {"use": "all_towing", "design_load_kn": 400}).required == 400
