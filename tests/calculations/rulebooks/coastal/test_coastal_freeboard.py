import re

import pytest
from pytest import approx

from shipsurvey.errors import InputError
from tests.calculations.rulebooks.coastal.ship import erection, failures, report, values

NO_AREAS = {"sheer_area_fore_m2": None, "sheer_area_aft_m2": None}
SEASONS = ("summer_mm", "tropical_mm", "fresh_mm", "tropical_fresh_mm")
UNMANNED = {"unmanned": True, "self_propelled": False}
SMALL_OPENINGS = {"small_openings_only": True}
TRUNK = {"length_m": 72, "breadth_m": 12, "height_m": 2.25, "efficient": True, "cargo_hatches": False}


@pytest.mark.parametrize(
    ("kind", "length", "k"),
    [
        ("A", 120, 172.7),
        ("B", 120.5, 203.05),
        ("B-60", 120, 184.62),
        ("B-100", 120, 172.7),
        ("B-100", 100, 177.5),
        ("B-100", 101, 156.4),
        ("B", 20, 113.7),
        ("B", 229, 235.9),
        ("A", 230, 186),
    ],
)
def test_k(kind, length, k):
    found = report({"freeboard_type": kind, "length_m": length})
    assert found.values["freeboard.k"] == approx(k)
    assert found.verdict != "out_of_scope"
    assert ("reduced_length" in failures(found.checks)) == (length == 100)


@pytest.mark.parametrize(
    "vessel",
    [{"length_m": 19.9}, {"length_m": 229.1}, {"length_m": 230.1, "freeboard_type": "A"}, {"high_speed": True}],
)
def test_out_of_scope(vessel):
    found = report(vessel)
    assert found.verdict == "out_of_scope"
    assert "freeboard.summer_mm" not in found.values


def test_dimensions_from_their_definitions():
    blank = {"length_m": None, "block_coefficient": None}
    lines = {"waterline_length_m": 125, "least_depth_m": 10, "volume_m3": 16320}
    found = values(blank, dimensions=lines | {"rudder_stock": False})
    assert (found["dimensions.length_m"], found["dimensions.block_coefficient"]) == (120, 0.8)
    assert found["block_correction_mm"] == approx(0.6 * 2025 * 0.12)
    assert values(blank, dimensions=lines | {"stem_to_stock_m": 121})["dimensions.length_m"] == 121
    assert "dimensions.length_m" not in values(blank, dimensions=lines)
    assert failures(report(dimensions=lines | {"stem_to_stock_m": 121}).checks) == {"length_agrees", "block_agrees"}


def test_a_wide_gunwale_lowers_the_depth_but_not_the_deck_line():
    assert values(dimensions={"gunwale_radius_m": 0.8})["dimensions.freeboard_depth_m"] == 10
    found = values(dimensions={"gunwale_radius_m": 2})
    assert found["dimensions.freeboard_depth_m"] == approx(10 - 0.08584, abs=1e-5)
    assert found["deck_line_correction_mm"] == approx(85.84, abs=0.01)
    plated = values({"deck_plate_mm": 20}, dimensions={"gunwale_radius_m": 2})["dimensions.freeboard_depth_m"]
    assert plated - found["dimensions.freeboard_depth_m"] == approx(0.02, abs=1e-8)


@pytest.mark.parametrize(
    ("part", "effective"),
    [
        pytest.param(erection("poop", 30, 3), 30, id="extra height earns nothing"),
        pytest.param(erection("poop", 30, 1.8), 24, id="low, so 1.8/2.25 of it"),
        pytest.param(erection("poop", 30, enclosed=False), 0, id="open"),
        pytest.param(erection("poop", 30, breadth_m=18.4), 27.6, id="set in by 4% of B"),
        pytest.param(erection("poop", 30, breadth_m=18.39), 0, id="set in by more"),
        pytest.param(erection("poop", 30, breadth_m=15, ship_breadth_m=16, set_in_length_m=16), 29, id="partly set in"),
        pytest.param(erection("poop", 30, curved_end_m=3), 32, id="two thirds of a curved end"),
        pytest.param(erection("poop", 30, curved_end_m=15, ship_breadth_m=18), 36, id="curve held to half the breadth"),
        pytest.param(erection("raised_quarterdeck", 80, 1.74), 72, id="quarterdeck held to 0.6 L"),
        pytest.param(erection("raised_quarterdeck", 40, 0.87), 20, id="quarterdeck of half height"),
        pytest.param(erection("raised_quarterdeck", 80, 1.8, front_openings=True), 64, id="pierced, so a low poop"),
        pytest.param(erection("full", 125), 120, id="only what lies within L"),
    ],
)
def test_effective_length(part, effective):
    assert values(freeboard={"superstructures": [part]})["effective_length_m"] == approx(effective)


@pytest.mark.parametrize(
    ("change", "effective"),
    [
        ({}, 43.2),
        ({"breadth_m": 11.99}, 0),
        ({"length_m": 71.9}, 0),
        ({"efficient": False}, 0),
        ({"height_m": 1.125}, 21.6),
        ({"cargo_hatches": True, "coaming_mm": 600}, 43.2),
        ({"cargo_hatches": True, "coaming_mm": 150}, 43.2 * 0.8),
        ({"continuous_hatch": True, "stringer_drop_mm": 100, "walkway_mm": 450}, 43.2 * 1.65 / 2.25),
        ({"continuous_hatch": True, "stringer_drop_mm": 900, "walkway_mm": 450}, 43.2 * 0.6),
        ({"continuous_hatch": True, "stringer_drop_mm": 900, "walkway_mm": 449}, 0),
    ],
)
def test_trunks(change, effective):
    assert values(freeboard={"trunks": [TRUNK | change]})["effective_length_m"] == approx(effective)


def test_a_short_trunk_counts_beside_a_superstructure():
    parts = {"trunks": [TRUNK | {"length_m": 10}], "superstructures": [erection("poop", 30)]}
    assert values(freeboard=parts)["effective_length_m"] == 36


@pytest.mark.parametrize(
    ("kind", "forecastle", "factor"),
    [("B", 8.4, 1.07 * 0.07), ("B", 6, 1.05 * 0.05 - 2.4 / 84), ("B-60", 6, 0.0525 - 2.4 / 84), ("A", 6, 0.0525)],
)
def test_a_short_forecastle(kind, forecastle, factor):
    found = values({"freeboard_type": kind}, {"superstructures": [erection("forecastle", forecastle)]})
    assert found["superstructure_correction_mm"] == approx(-560 * factor)


def test_the_correction_stops_growing_at_120_m():
    assert values({"length_m": 180})["superstructure_correction_mm"] == approx(56)


@pytest.mark.parametrize(
    ("fore", "aft", "deficiency"),
    [
        (0, 0, 75),
        (40, 20, 15),
        (40, 40, 10),
        (60, 30, -15),
        (60, 18.75, -3.75),
        (60, 15.625, 4.375),
        (60, 12.5, 12.5),
        (60, -5, 30),
    ],
)
def test_each_case_of_sheer(fore, aft, deficiency):
    found = values(freeboard={"sheer_area_fore_m2": fore, "sheer_area_aft_m2": aft})
    assert found["sheer_deficiency_m2"] == approx(deficiency)
    assert found["sheer_correction_mm"] == approx(max(0, 6.25 * deficiency))


@pytest.mark.parametrize(
    ("part", "fore", "correction"),
    [
        (erection("bridge", 24, aft_end_m=48), 62, -65),
        (erection("bridge", 24, aft_end_m=60), 62, -32.5),
        (erection("bridge", 24, aft_end_m=61), 62, 0),
        (erection("bridge", 24), 62, 0),
        (erection("bridge", 24, aft_end_m=48, enclosed=False), 62, 0),
        (erection("poop", 66), 62, -50 * 0.95 * 0.75),
        (erection("bridge", 24, aft_end_m=48), 100, -150),
    ],
)
def test_excess_sheer(part, fore, correction):
    found = values(freeboard={"superstructures": [part], "sheer_area_fore_m2": fore})
    assert found["sheer_correction_mm"] == approx(correction)


def test_a_superstructure_away_from_amidships_covers_none_of_it():
    """Half of the middle 0.2 L is covered, and the excess is 500 × 12/120 × (1.5 − 36/120)."""
    parts = [erection("forecastle", 6), erection("bridge", 24, aft_end_m=60), erection("poop", 6)]
    assert values(freeboard={"superstructures": parts, "sheer_area_fore_m2": 62})["sheer_correction_mm"] == approx(-30)


@pytest.mark.parametrize(
    ("part", "areas"),
    [
        (erection("full", 120, 2.75), (60, 35)),
        (erection("forecastle", 12, end_height_m=2.75), (52, 25)),
        (erection("poop", 90, 2.75), (50, 35)),
        (erection("poop", 30, 2), (50, 25)),
        (erection("raised_quarterdeck", 30, 2.75), (50, 25)),
    ],
)
def test_sheer_credit_for_height(part, areas):
    found = values(freeboard={"superstructures": [part]})
    assert (found["sheer_fore_m2"], found["sheer_aft_m2"]) == approx(areas)


@pytest.mark.parametrize("half", [2, 3, 4, 5, 6, 7, 10, 20])
def test_ordinates_of_the_standard_parabola_give_the_standard_area(half):
    ordinates = [300 + (2500 if n > 0 else 1250) * (n / half) ** 2 for n in range(-half, half + 1)]
    found = values(freeboard=NO_AREAS | {"sheer_ordinates_mm": ordinates})
    assert (found["sheer_fore_m2"], found["sheer_aft_m2"]) == approx((50, 25))


@pytest.mark.parametrize(("length", "breadth", "correction"), [(10, 10, 50), (100, 18, 797.5)])
def test_a_recess_costs_its_buoyancy_or_at_most_a_lower_deck(length, breadth, correction):
    """Worked to the bottom, the freeboard is 202.5 × 9 + 56 below a deck that is 1000 lower."""
    recess = {"recesses": [{"length_m": length, "breadth_m": breadth, "depth_m": 1}], "waterplane_area_m2": 2000}
    assert values(freeboard=recess)["corrected_mm"] == approx(2081 + correction)


def test_the_seasonal_freeboards_come_from_the_summer_draught():
    found = values()
    assert found["summer_mm"] == 2081
    assert found["tropical_mm"] == 1917  # less 7919/48, which is 164.98
    assert found["fresh_mm"] == 1917  # the same, since no displacement is given
    assert found["tropical_fresh_mm"] == 1752


def test_a_stated_draught_and_displacement_set_the_allowances():
    """7200/48 is 150 mm for the tropics, and 12,000/(40 × 20) is 15 cm for fresh water."""
    found = values(freeboard={"displacement_t": 12_000, "tonnes_per_cm": 20, "summer_draught_m": 7.2})
    assert [found[name] for name in SEASONS] == [2081, 1931, 1931, 1781]
    assert [found[f"assigned_{name}"] for name in SEASONS] == [2800, 2650, 2650, 2500]


def test_a_lowered_deck_line_changes_each_freeboard_but_not_the_draught():
    found = values(freeboard={"deck_line_offset_mm": -200})
    assert [found[name] for name in SEASONS] == [1881, 1717, 1717, 1552]
    assert found["assigned_draught_m"] == 7.919
    assert "200 mm below" in found["deck_line_remark"].en


def shallow_ship(length_m, freeboard_type="B", hatch_cover=None, deck_line_offset_mm=0):
    """Only 2 m deep and with a full superstructure, so that a floor decides its freeboard."""
    return report(
        vessel={"length_m": length_m, "depth_m": 2, "freeboard_type": freeboard_type},
        freeboard={"superstructures": [erection("full", length_m)], "deck_line_offset_mm": deck_line_offset_mm},
        openings={"hatches": [{"position": 1, "cover": hatch_cover}]} if hatch_cover else {},
    )


def test_only_a_type_b_ship_of_up_to_50_m_has_the_small_ships_floor():
    assert shallow_ship(40, "B").values["freeboard.summer_mm"] == 386  # 190 + 3.5 × 40 + 0.035 × 40²
    assert shallow_ship(50, "B").values["freeboard.summer_mm"] == 453
    assert shallow_ship(50.1, "B").values["freeboard.summer_mm"] == 50
    assert shallow_ship(40, "A").values["freeboard.summer_mm"] == 50


def test_portable_covers_in_position_1_raise_the_floor_to_150_mm():
    assert shallow_ship(51, hatch_cover="pontoon").values["freeboard.tropical_mm"] == 50
    assert shallow_ship(51, hatch_cover="wood").values["freeboard.tropical_mm"] == 150
    assert shallow_ship(51, hatch_cover="portable_steel").values["freeboard.tropical_mm"] == 150


def test_the_floor_comes_before_the_deck_line_correction():
    assert shallow_ship(51, hatch_cover="wood", deck_line_offset_mm=-100).values["freeboard.summer_mm"] == 50


def test_a_freeboard_under_150_mm_needs_the_hatches_to_be_known():
    assert shallow_ship(51).checks["freeboard.floor"].missing == ["openings.hatches"]
    for draught, outcome in ((1.85, "pass"), (1.851, "missing_input")):
        one_line = {"superstructures": [erection("full", 51)], "all_seasons": True, "summer_draught_m": draught}
        assert report({"length_m": 51, "depth_m": 2}, one_line).checks["freeboard.floor"].outcome == outcome


def test_a_quarter_comes_off_only_for_an_unmanned_barge_with_small_openings():
    assert values(UNMANNED, SMALL_OPENINGS)["summer_mm"] == 1561  # 0.75 × 2081
    assert values(vessel=UNMANNED)["summer_mm"] == 2081
    assert values(freeboard=SMALL_OPENINGS)["summer_mm"] == 2081


def test_an_unmanned_barge_needs_neither_bow_height_nor_rails():
    checks = report(UNMANNED).checks
    assert checks["freeboard.bow_height"].outcome == "not_applicable"
    assert checks["protection.guarded"].outcome == "not_applicable"


def test_an_engine_and_a_cargo_hatch_contradict_those_claims():
    cargo_hatch = {"kind": "cargo", "cover": "weathertight"}
    found = report(UNMANNED | {"self_propelled": True}, SMALL_OPENINGS, openings={"hatches": [cargo_hatch]})
    assert failures(found.checks) == {"unmanned", "small_openings"}


@pytest.mark.parametrize(
    ("area", "height"), [("unrestricted", 4925), ("offshore", 4433), ("coastal", 3940), ("sheltered", 3202)]
)
def test_minimum_bow_height(area, height):
    assert values({"area": area, "block_coefficient": 0.6})["minimum_bow_height_mm"] == height  # from 4924.8


@pytest.mark.parametrize(
    ("bow", "forecastle", "summer"),
    [
        ({}, None, 2425),
        ({"sheer_length_m": 17.9}, None, 4925),
        ({"trim_m": 0.5}, None, 2175),
        ({"trim_m": -0.5}, None, 2675),
        ({"sheer_mm": 0}, 8.4, 2675),
        ({"sheer_mm": 0}, 8.3, 4925),
    ],
)
def test_a_low_bow_increases_the_freeboard(bow, forecastle, summer):
    bow = {"sheer_mm": 2500, "sheer_length_m": 18, "trim_m": 0} | bow
    found = report(
        freeboard={"bow": bow, "superstructures": [erection("forecastle", forecastle)] if forecastle else []}
    )
    assert found.values["freeboard.summer_mm"] == summer
    assert found.values["freeboard.summer_before_bow_mm"] <= 2081
    assert found.checks["freeboard.bow_height"].actual == 4925


@pytest.mark.parametrize(
    ("area", "breadth", "rise"),
    [("sheltered", 3, 2250), ("sheltered", 2.9, 0), ("coastal", 4, 2250), ("coastal", 3.9, 0), ("offshore", 5, 0)],
)
def test_a_roro_ships_bow_deckhouses(area, breadth, rise):
    houses = {"eligible": True, "breadth_m": breadth, "length_m": 8.4, "height_m": 2.25}
    bow = {"sheer_mm": 0, "trim_m": 0, "deckhouses": houses}
    assert values({"area": area, "ship_type": "roro_cargo"}, {"bow": bow})["bow_rise_mm"] == rise


@pytest.mark.parametrize(
    ("kind", "outcome"), [("deck_carrier", "not_applicable"), ("crane_ship", "surveyor"), ("container", "fail")]
)
def test_waiving_the_bow_height(kind, outcome):
    assert report({"ship_type": kind}, {"bow": {"waived": True}}).checks["freeboard.bow_height"].outcome == outcome


@pytest.mark.parametrize(("post", "length"), [(140, 144), (145, 145), (149, 145.5)])
def test_combination_length(post, length):
    assert (
        values(combination={"stem_to_stern_post_m": post, "waterline_length_m": 150})["combination.length_m"] == length
    )


def test_a_pushed_barge_takes_the_greater_freeboard():
    """Lc 150: K 226.8, C_b 0.78 and no sheer, so 2268 + 136.08 + 56 + 563. The bow needs 5670 × 1.36/1.46."""
    pushed = {"stem_to_stern_post_m": 150, "waterline_length_m": 156, "volume_m3": 19_890}
    pushed |= {"sheer_area_fore_m2": 0, "sheer_area_aft_m2": 0}
    found = report(combination=pushed, dimensions={"least_depth_m": 10})
    assert found.values["freeboard.summer_mm"] == 3024
    assert found.checks["freeboard.bow_height"].required == 5282
    assert "summer_mm" not in values(combination=pushed)


@pytest.mark.parametrize(
    ("strength_m", "stability_m", "assigned_mm"),
    [
        pytest.param(8, 7.5, 2500, id="stability governs"),
        pytest.param(7, 7.5, 3000, id="strength governs"),
    ],
)
def test_the_greatest_freeboard_is_assigned(strength_m, stability_m, assigned_mm):
    found = values(freeboard={"strength_draught_m": strength_m, "stability_draught_m": stability_m})
    assert found["assigned_summer_mm"] == assigned_mm


@pytest.mark.parametrize(
    ("freeboard", "failed"),
    [
        pytest.param({"summer_draught_m": 7.919}, set(), id="the deepest draught allowed"),
        pytest.param({"summer_draught_m": 7.92}, {"draught"}, id="a millimetre deeper"),
        pytest.param({"summer_draught_m": 7.5, "strength_draught_m": 7.4}, {"draught"}, id="too deep for its strength"),
        pytest.param({"all_seasons": True}, {"all_seasons"}, id="one line at the minimum freeboard"),
    ],
)
def test_what_the_owner_may_ask_for(freeboard, failed):
    assert failures(report(freeboard=freeboard).checks) == failed


def test_a_general_cargo_ship_cannot_be_type_a():
    assert failures(report({"freeboard_type": "A"}).checks) == {"type_a"}


def test_what_the_certificate_states():
    def stated(*changes):
        return {entry.id.removeprefix("freeboard.") for entry in report(*changes).certified}

    always = {"assigned_summer_mm", "assigned_fresh_mm", "assigned_allowance_mm", "deck_line_remark"}
    assert stated() == always | {"assigned_tropical_mm", "assigned_tropical_fresh_mm"}
    assert stated({"category": "passenger"}, {"subdivision_draught_m": 7}) == always | {"assigned_subdivision_mm"}
    bridge = {"all_seasons": True, "bridge_draught_m": 8.5, "bridge_limits": "force 4"}
    assert stated((), bridge) == always | {"bridge_remark"}


@pytest.mark.parametrize("kind", ["B", "B-60"])
def test_timber_is_worked_as_type_b(kind):
    """E/L is 0.25, so C is 0.97625 and the freeboard 2025 − 546.7. The draught is 8.5217."""
    timber = {"timber": True, "superstructures": [erection("forecastle", 10), erection("poop", 20)]}
    found = values({"freeboard_type": kind}, timber, timber={"displacement_t": 16_000, "tonnes_per_cm": 20})
    lines = [found[f"timber_{name}_mm"] for name in ("summer", "tropical", "fresh", "tropical_fresh")]
    assert lines == [1479, 1301, 1279, 1101]
    assert values(freeboard=timber, timber={"approved_draught_m": 8.4})["assigned_timber_summer_mm"] == 1600
    assert values(freeboard=timber | {"strength_draught_m": 8})["assigned_timber_summer_mm"] == 2000
    assert "timber_summer_mm" not in values()


@pytest.mark.parametrize(
    ("freeboard", "words"),
    [
        ({"superstructures": [erection("poop", 70), erection("forecastle", 51)]}, "121 m long"),
        ({"superstructures": [erection("full", 100)]}, "superstructures[1]"),
        ({"superstructures": [erection("bridge", 30, aft_end_m=91)]}, "superstructures[1]"),
        ({"sheer_ordinates_mm": [0] * 7}, "not both"),
        (NO_AREAS | {"sheer_ordinates_mm": [0] * 6}, "odd number"),
        ({"recesses": [{"length_m": 1, "breadth_m": 1, "depth_m": 10}]}, "freeboard.recesses"),
    ],
)
def test_impossible_geometry_is_refused(freeboard, words):
    with pytest.raises(InputError, match=re.escape(words)):
        report(freeboard=freeboard)
