from typing import NamedTuple

import pytest
from pytest import approx

from tests.calculations.rulebooks.coastal.ship import erection, failures, report, row, values

SHELTERED = {"area": "sheltered"}
TANKER = {"freeboard_type": "A", "ship_type": "oil_tanker"}


class Limit(NamedTuple):
    check: str
    passes: object
    fails: object


def at_and_past(checks_with, limits):
    """With every field on its limit all pass. Each field in turn then goes just past it, and fails its check alone."""
    on_the_limits = {field: limit.passes for field, limit in limits.items()}
    at = checks_with(on_the_limits)
    for field, limit in limits.items():
        past = checks_with(on_the_limits | {field: limit.fails})
        assert at[limit.check].outcome == "pass", field
        assert failures(past) - failures(at) == {limit.check}, field


@pytest.mark.parametrize(
    ("height", "from_bow", "position"),
    [(2.24, 60, "1"), (2.25, 30.1, "2"), (2.25, 30, "1"), (4.5, 30, "2"), (4.5, 31, "higher"), (6.75, 0, "higher")],
)
def test_positions(height, from_bow, position):
    door = {"deck_height_m": height, "from_bow_m": from_bow}
    assert values(openings={"doors": [door]})["openings.doors.1.position"] == position


@pytest.mark.parametrize(
    ("path", "item", "name", "heights"),
    [
        ("doors", {"kind": "superstructure"}, "sill", (380, 380, 250, 100)),
        ("doors", {"kind": "companionway"}, "sill", (600, 380, 250, 100)),
        ("doors", {"kind": "deckhouse"}, "sill", (600, 380, 250, 100)),
        ("doors", {"kind": "deckhouse", "access_from_above": True}, "sill", (380, 380, 250, 100)),
        ("doors", {"kind": "casing"}, "sill", (600, 380, 300, 150)),
        ("hatches", {"kind": "cargo"}, "coaming", (600, 450, 450, 300)),
        ("hatches", {"kind": "small"}, "coaming", (600, 450, 300, 150)),
        ("ventilators", {"closing": "attached"}, "coaming", (900, 760, 450, 300)),
        ("ventilators", {"closing": "none"}, "coaming", (4500, 2300, 4500, 1000)),
        ("ventilators", {"closing": "none", "above_next_deck_mm": 1000}, "coaming", (4500, 2300, 1000, 1000)),
        ("air_pipes", {"deck": "freeboard"}, "height", (760, 760, 300, 300)),
        ("air_pipes", {"deck": "superstructure"}, "height", (450, 450, 300, 150)),
    ],
)
def test_heights_in_each_position_and_area(path, item, name, heights):
    cases = [(vessel, position) for vessel in ({}, SHELTERED) for position in (1, 2)]
    found = (row(f"openings.{path}", item | {"position": position}, vessel) for vessel, position in cases)
    assert tuple(checks[name].required for checks in found) == heights


def test_a_harbour_works_vessel_takes_position_2():
    def required(kind):
        hatch = {"kind": "cargo", "position": 1}
        return row("openings.hatches", hatch, {"ship_type": kind}, openings={"harbour_only": True})["coaming"].required

    assert (required("crane_ship"), required("container")) == (300, 600)


def coastal_ventilator(length_m, **ventilator):
    return row("openings.ventilators", {"position": 1} | ventilator, {"area": "coastal", "length_m": length_m})


def test_an_open_ventilator_in_coastal_waters_need_not_pass_two_standard_heights():
    assert coastal_ventilator(60, closing="none")["coaming"].required == 3600  # 2 × 1.8 m
    assert coastal_ventilator(130, closing="none")["coaming"].required == 4500  # 2 × 2.3 m would be more


def test_a_closure_is_attached_up_to_100_m_and_a_coaming_supported_over_900_mm():
    loose = {"closing": "stowed", "supported": False}
    assert failures(coastal_ventilator(100, coaming_mm=901, **loose)) == {"attached", "support"}
    assert failures(coastal_ventilator(101, coaming_mm=900, **loose)) == set()


def test_a_machinery_ventilator_too_low_to_stay_open_goes_to_the_surveyor():
    checks = coastal_ventilator(60, closing="attached", coaming_mm=900, machinery=True)
    assert checks["stays_open"].outcome == "surveyor"


def test_an_exposed_casing_needs_two_doors_below_the_basic_freeboard():
    door = {"kind": "casing", "position": 1, "inner_door": False}
    reduced = {"superstructures": [erection("forecastle", 12)]}
    assert row("openings.doors", door)["inner_sill"].outcome == "not_applicable"
    assert failures(row("openings.doors", door, (), reduced)) == {"inner_sill"}
    assert failures(row("openings.doors", door | {"protected": True}, (), reduced)) == set()
    assert row("openings.doors", door, TANKER)["inner_sill"].required == 230
    assert row("openings.doors", door, TANKER | SHELTERED)["inner_sill"].required == 150


@pytest.mark.parametrize(("length", "loads"), [(20, (9.72, 7.29)), (60, (13.44, 10.02)), (120, (17.16, 12.75))])
def test_hatch_loads(length, loads):
    found = (row("openings.hatches", {"position": n, "cover": "pontoon"}, {"length_m": length}) for n in (1, 2))
    assert tuple(checks["load"].required for checks in found) == approx(loads)


@pytest.mark.parametrize(
    ("cover", "spacing", "limits"),
    [
        ("weathertight", 700, (100, 28, 7)),
        ("watertight", 700, (100, 28, 7)),
        ("pontoon", 500, (85, 22, 6)),
        ("portable_steel", 500, (100, 28, None)),
    ],
)
def test_steel_covers(cover, spacing, limits):
    hatch = {"position": 1, "cover": cover, "tensile_strength_mpa": 425, "span_m": 10, "stiffener_spacing_mm": spacing}
    checks = row("openings.hatches", hatch)
    assert tuple(checks[name].required for name in ("stress", "deflection", "thickness")) == limits


def test_wooden_covers():
    hatch = {"position": 1, "cover": "wood", "portable_beams": True, "tensile_strength_mpa": 400, "beam_span_m": 5}
    limits = {
        "thickness_mm": Limit("thickness", passes=60, fails=59),
        "span_m": Limit("board_span", passes=1.5, fails=1.51),
        "bearing_mm": Limit("bearing", passes=65, fails=64),
        "beam_stress_mpa": Limit("beam_stress", passes=80, fails=81),
        "beam_deflection_mm": Limit("beam_deflection", passes=11, fails=11.1),
        "cleat_width_mm": Limit("cleat_width", passes=65, fails=64),
        "cleat_spacing_mm": Limit("cleat_spacing", passes=600, fails=601),
        "cleat_corner_mm": Limit("cleat_corner", passes=150, fails=151),
        "wedge_taper": Limit("wedge_taper", passes=6, fails=5),
        "wedge_toe_mm": Limit("wedge_toe", passes=13, fails=12),
        "tarpaulins": Limit("tarpaulins", passes=2, fails=1),
        "section_length_m": Limit("securing", passes=1.5, fails=1.51),
    }
    at_and_past(lambda more: row("openings.hatches", hatch | {"securing_bars": 1} | more), limits)


@pytest.mark.parametrize(
    ("vessel", "cover", "failed"),
    [
        ({"ship_type": "dry_bulk", "gross_tonnage": 499}, "wood", set()),
        ({"ship_type": "dry_bulk", "gross_tonnage": 500}, "wood", {"bulk_cover"}),
        ({"ship_type": "dry_bulk", "gross_tonnage": 2999}, "pontoon", set()),
        ({"ship_type": "dry_bulk", "gross_tonnage": 3000}, "pontoon", {"bulk_cover"}),
        ({"freeboard_type": "B-60"}, "pontoon", {"cover_for_type"}),
        (TANKER, "weathertight", {"cover_for_type"}),
        (TANKER, "watertight", set()),
    ],
)
def test_kinds_of_cover(vessel, cover, failed):
    hatch = {"kind": "cargo", "position": 1, "cover": cover, "power_operated": True}
    assert failures(row("openings.hatches", hatch, vessel)) == failed


@pytest.mark.parametrize(
    ("valves", "more", "outcome"),
    [
        ("closable", {}, "pass"),
        ("two_non_return", {"inboard_end_m": 9.119}, "fail"),
        ("two_non_return", {"inboard_end_m": 9.12}, "pass"),
        ("non_return", {"inboard_end_m": 10.319}, "fail"),
        ("non_return", {"inboard_end_m": 10.32}, "pass"),
        ("local_and_non_return", {"inboard_end_m": 10.319}, "fail"),
        ("local_and_non_return", {"inboard_end_m": 10.32}, "pass"),
        ("none", {"inboard_end_m": 15}, "fail"),
        ("screw_down", {"inboard_end_m": 8}, "fail"),
        ("screw_down", {"closed_at_sea": True}, "pass"),
        ("local_and_non_return", {"through_machinery_space": True}, "pass"),
        ("local", {"source": "machinery"}, "pass"),
        ("local", {"source": "open", "below_deck_mm": 451}, "fail"),
    ],
)
def test_discharge_valves(valves, more, outcome):
    assert row("shell.discharges", {"source": "enclosed", "valves": valves} | more)["valves"].outcome == outcome


@pytest.mark.parametrize(
    ("below", "outlet", "diameter", "wall"),
    [
        (450, 8.52, 130, 4.5),
        (450, 8.52, 205, 5.5),
        (450, 8.52, 300, 6),
        (451, 9, 130, 8.5),
        (450, 8.519, 200, 11.25),
        (451, 9, 300, 12.5),
    ],
)
def test_a_low_scupper_without_a_valve_needs_a_substantial_wall(below, outlet, diameter, wall):
    scupper = {"source": "open", "valves": "none", "below_deck_mm": below, "outlet_m": outlet, "diameter_mm": diameter}
    assert row("shell.discharges", scupper)["wall"].required == wall


@pytest.mark.parametrize(
    ("pipe", "required"),
    [
        ({"source": "enclosed", "diameter_mm": 50}, 7),
        ({"source": "enclosed", "diameter_mm": 80}, 7),
        ({"source": "enclosed", "diameter_mm": 180}, 10),
        ({"source": "enclosed", "shell_wall_mm": "none"}, None),
        ({"source": "open", "below_deck_mm": 451}, 12.5),
        ({"source": "open", "below_deck_mm": 450, "outlet_m": 9.55}, None),
        ({"source": "machinery"}, None),
    ],
)
def test_the_pipe_between_the_shell_and_a_valve_has_a_substantial_wall(pipe, required):
    pipe = {"valves": "closable", "diameter_mm": 220, "shell_wall_mm": 8} | pipe
    assert row("shell.discharges", pipe)["shell_wall"].required == required


def test_a_side_scuttle_below_the_deck():
    """The deck is 2081 mm over the summer line, and the sill must be 500 mm over that line."""
    limits = {
        "below_deck_mm": Limit("sill", passes=1581, fails=1582),
        "area_m2": Limit("kind", passes=0.16, fails=0.161),
        "deadlight": Limit("deadlight", passes=True, fails=False),
    }
    at_and_past(lambda more: row("shell.lights", {"space": "below_deck", "rounded": True} | more), limits)


def test_a_broad_ships_side_scuttles_stand_higher():
    assert row("shell.lights", {"space": "below_deck"}, {"breadth_m": 24})["sill"].required == 600  # 2.5% of B


def test_a_side_port_clears_the_uppermost_line_by_230_mm():
    """The deck is 1753 mm over the tropical fresh water line."""
    assert row("shell.ports", {"below_deck_mm": 1000})["height"].actual == 753
    at_and_past(lambda port: row("shell.ports", port), {"below_deck_mm": Limit("height", passes=1523, fails=1524)})


@pytest.mark.parametrize(
    ("off_centre_m", "above_waterline_m"),
    [
        pytest.param(5, 1, id="at least a metre"),
        pytest.param(9, 1.3451, id="clear of the water at a heel of 8.5 degrees"),
    ],
)
def test_the_inboard_end_of_a_garbage_chute(off_centre_m, above_waterline_m):
    height = row("shell.chutes", {"off_centre_m": off_centre_m})["height"]
    assert height.required == approx(7.919 + above_waterline_m, abs=1e-4)


@pytest.mark.parametrize(("breadth_m", "outcome"), [(47, "pass"), (48, "fail")])
def test_a_cargo_superstructure_drains_overboard_only_if_the_deck_edge_is_dry_at_5_degrees(breadth_m, outcome):
    """A freeboard of 2.081 m is tan 5° of a half breadth of 23.79 m."""
    checks = row("shell.discharges", {"source": "cargo_superstructure"}, {"breadth_m": breadth_m})
    assert checks["deck_edge"].outcome == outcome


def test_a_hoppers_working_draught_is_its_waterline():
    def clearance(kind):
        light = {"space": "below_deck", "below_deck_mm": 0}
        return row("shell.lights", light, {"ship_type": kind}, working={"draught_m": 9})["sill"].actual

    assert (clearance("hopper_barge"), clearance("crane_ship")) == (1000, 2081)


@pytest.mark.parametrize(
    ("well", "sheer", "area"),
    [
        pytest.param({"length_m": 10}, 1, 1.05, id="short well: 0.7 + 0.035 l"),
        pytest.param({}, 1, 2.8, id="40 m well: 0.07 l"),
        pytest.param({"length_m": 100}, 1, 5.88, id="only 0.7 L counts"),
        pytest.param({"bulwark_height_m": 1.4}, 1, 3.12, id="high bulwark"),
        pytest.param({"bulwark_height_m": 0.8}, 1, 2.64, id="low bulwark"),
        pytest.param({"deck": "superstructure"}, 1, 1.4, id="half on a superstructure deck"),
        pytest.param({}, 0, 4.2, id="no sheer"),
        pytest.param({}, 0.5, 3.5, id="half the standard sheer"),
        pytest.param({}, 2, 2.8, id="excess sheer earns nothing"),
        pytest.param({"obstruction_breadth_m": 8}, 1, 8, id="coaming of 40% of B"),
        pytest.param({"obstruction_breadth_m": 11.5}, 1, 6, id="coaming midway in the table"),
        pytest.param({"obstruction_breadth_m": 16}, 1, 4, id="coaming over 75% of B"),
        pytest.param({"obstruction_breadth_m": 8, "flow_area_m2": 2.8}, 1, 8, id="too little cross flow to count"),
        pytest.param({"obstruction_breadth_m": 8, "flow_area_m2": 5}, 1, 5.8, id="some cross flow"),
        pytest.param({"obstruction_breadth_m": 8, "flow_area_m2": 9}, 1, 2.8, id="free cross flow"),
    ],
)
def test_freeing_ports(well, sheer, area):
    well = {"deck": "freeboard", "length_m": 40, "bulwark_height_m": 1} | well
    deck = {"sheer_area_fore_m2": 50 * sheer, "sheer_area_aft_m2": 25 * sheer}
    assert row("drainage.wells", well, (), deck)["area"].required == approx(area)


@pytest.mark.parametrize(("height", "factor"), [(0, 1), (1, 1), (4.5, 0.25)])
def test_an_open_superstructure(height, factor):
    well = {"deck": "freeboard", "length_m": 30, "bulwark_height_m": 1, "deck_height_m": height}
    checks = row("drainage.wells", well | {"open_length_m": 30, "opening_breadth_m": 6})
    assert checks["area"].required == approx(2.1 * factor)
    assert checks["open_superstructure"].required == approx(4.2 * 0.1 * 0.75 * factor)


@pytest.mark.parametrize(
    ("rails", "area", "trunk", "outcome"),
    [(40, 5, False, "pass"), (39, 13.1, False, "fail"), (0, 13.2, False, "pass"), (79, 13.2, True, "fail")],
)
def test_a_tankers_bulwarks(rails, area, trunk, outcome):
    drainage = {"wells": [{"length_m": 40, "bulwark_height_m": 1, "area_m2": area}], "weather_deck_length_m": 80}
    drainage |= {"open_rail_length_m": rails, "trunk_joins_superstructures": trunk}
    assert report(TANKER, drainage=drainage).checks["drainage.open_rails"].outcome == outcome


def test_bulwarks_without_a_well_go_to_the_surveyor():
    found = report(protection={"guards": [{"kind": "bulwark"}]}, drainage={"wells": []})
    assert found.checks["protection.wells"].outcome == "surveyor"


def test_rails_and_gangways():
    rails = {
        "height_mm": Limit("height", passes=1000, fails=999),
        "courses": Limit("courses", passes=3, fails=2),
        "lowest_gap_mm": Limit("lowest_gap", passes=230, fails=231),
        "other_gap_mm": Limit("other_gap", passes=380, fails=381),
    }
    at_and_past(lambda more: row("protection.guards", {"kind": "rail"} | more), rails)
    gangway = rails | {
        "width_m": Limit("width", passes=1, fails=0.99),
        "stanchion_spacing_m": Limit("stanchions", passes=1.5, fails=1.6),
        "exit_spacing_m": Limit("exits", passes=40, fails=41),
        "shelter_spacing_m": Limit("shelters", passes=45, fails=46),
    }
    at_and_past(lambda more: row("protection.passages", {"arrangement": "e", "exposed_length_m": 71} | more), gangway)
    assert row("protection.passages", {"arrangement": "e"}, TANKER | {"length_m": 99})["width"].required == 0.6


@pytest.mark.parametrize(
    ("vessel", "draught", "passage", "outcome"),
    [
        ({}, 7, "midship d i", "pass"),
        ({}, 7, "bow c iii", "fail"),
        ({"freeboard_type": "B-100"}, 7, "midship c i", "fail"),
        ({"freeboard_type": "B-60"}, 7, "midship c ii", "fail"),
        ({"freeboard_type": "B-60"}, 6.999, "midship c ii", "pass"),
        ({"freeboard_type": "B-60"}, 7, "bow d i", "fail"),
        (TANKER, 7, "bow c i", "fail"),
        (TANKER, 7, "stern c i", "pass"),
        (TANKER, 7, "midship f i", "fail"),
        (TANKER, 6.023, "bow f ii", "fail"),  # A_f + H_s is 1727 + 2250
        (TANKER, 6.022, "bow f ii", "pass"),
        (TANKER, 6.023, "bow f v", "pass"),
        (TANKER, 6.022, "bow f v", "fail"),
        ({"ship_type": "gas_carrier"}, 7, "midship f i", "pass"),
        ({"ship_type": "chemical_tanker"}, 7, "bow b i", "fail"),
    ],
)
def test_acceptable_passages(vessel, draught, passage, outcome):
    route, arrangement, place = passage.split()
    item = {"route": route, "arrangement": arrangement, "place": place}
    assert row("protection.passages", item, vessel, {"summer_draught_m": draught})["arrangement"].outcome == outcome


ANY_FOR_TYPE_B = "a b c(i) c(ii) c(iv) d(i) d(ii) d(iii) e f(i) f(ii) f(iv)"


@pytest.mark.parametrize(
    ("kind", "route", "up_to_3_m", "over_3_m"),
    [
        ("A", "midship", "a b e", "a b e"),
        ("B-100", "midship", "a b e", "a b e"),
        ("B-60", "midship", "a b c(i) e f(i)", "a b c(i) c(ii) e f(i) f(ii)"),
        ("B", "midship", ANY_FOR_TYPE_B, ANY_FOR_TYPE_B),
        ("A", "bow", "a b c(i) e f(i)", "a b c(i) d(i) e f(i)"),
        ("B-100", "bow", "a b c(i) c(ii) e f(i) f(ii)", "a b c(i) c(ii) d(i) d(ii) e f(i) f(ii)"),
        ("B-60", "stern", "a b c(i) c(ii) e f(i) f(ii)", ANY_FOR_TYPE_B),
        ("B", "stern", ANY_FOR_TYPE_B, ANY_FOR_TYPE_B),
    ],
)
def test_each_cell_of_the_table_of_passages(kind, route, up_to_3_m, over_3_m):
    def cell(draught):
        passage, ship = {"route": route, "arrangement": "a"}, {"freeboard_type": kind}
        return row("protection.passages", passage, ship, {"summer_draught_m": draught})["arrangement"].required

    assert (cell(7), cell(6.999)) == (up_to_3_m, over_3_m)


def test_timber_conditions():
    def checks(timber=(), parts=(), length=75):
        freeboard = {"timber": True, "superstructures": list(parts)}
        found = report({"length_m": length, "breadth_m": 15}, freeboard, timber=dict(timber)).checks
        return {name.removeprefix("timber."): check for name, check in found.items()}

    limits = {
        "bulwark_mm": Limit("bulwark", passes=1000, fails=999),
        "stow_height_m": Limit("greatest_stow", passes=5, fails=5.01),
        "side_gap_m": Limit("side_gap", passes=0.6, fails=0.61),
        "upright_spacing_m": Limit("upright_spacing", passes=3, fails=3.1),
        "lifeline_height_mm": Limit("lifeline_height", passes=1000, fails=999),
        "lifeline_spacing_mm": Limit("lifeline_spacing", passes=350, fails=351),
        "walkway_mm": Limit("walkway", passes=600, fails=599),
    }
    at_and_past(lambda more: checks({"uneven": True} | more), limits)
    assert failures(checks({"stow_height_m": 1.7})) == {
        "forecastle_height",
        "forecastle_length",
        "poop_height",
        "least_stow",
    }
    assert (checks()["forecastle_height"].actual, checks()["forecastle_length"].actual) == (0, 0)
    assert (checks()["forecastle_height"].required, checks()["forecastle_length"].required) == (1.8, 5.25)
    ends = [erection("forecastle", 5.25, 1.8), erection("raised_quarterdeck", 20, 1.2)]
    assert failures(checks({"hood_height_m": 0.6}, ends)) == set()
    assert failures(checks({"hood_height_m": 0.5}, ends)) == {"poop_height"}
    assert checks((), ends)["poop_height"].actual == 0  # With no hood, a quarterdeck counts for nothing.
    assert "poop_height" not in failures(checks(length=100))
