import pytest
from pytest import approx

from tests.calculations.rulebooks.coastal.ship import erection, failures, report, row, values

SHELTERED = {"area": "sheltered"}
TANKER = {"freeboard_type": "A", "ship_type": "oil_tanker"}


def at_and_past(checks, limits):
    """Each field passes on its limit, and fails alone just past it. A limit is (check, value, a worse value)."""
    good = {field: limit for field, (_, limit, _) in limits.items()}
    assert {checks(good)[name].outcome for name, _, _ in limits.values()} == {"pass"}
    for field, (name, _, worse) in limits.items():
        assert failures(checks(good | {field: worse})) - failures(checks(good)) == {name}, field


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


def test_ventilators():
    def checks(length=60, **item):
        return row("openings.ventilators", {"position": 1} | item, {"area": "coastal", "length_m": length})

    assert checks(closing="none")["coaming"].required == 3600
    assert checks(130, closing="none")["coaming"].required == 4500
    assert failures(checks(100, closing="stowed", coaming_mm=901, supported=False)) == {"attached", "support"}
    assert failures(checks(101, closing="stowed", coaming_mm=900, supported=False)) == set()
    assert checks(closing="attached", coaming_mm=900, machinery=True)["stays_open"].outcome == "surveyor"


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
    [("weathertight", 700, (100, 28, 7)), ("pontoon", 500, (85, 22, 6)), ("portable_steel", 500, (100, 28, None))],
)
def test_steel_covers(cover, spacing, limits):
    hatch = {"position": 1, "cover": cover, "tensile_strength_mpa": 425, "span_m": 10, "stiffener_spacing_mm": spacing}
    checks = row("openings.hatches", hatch)
    assert tuple(checks[name].required for name in ("stress", "deflection", "thickness")) == limits


def test_wooden_covers():
    hatch = {"position": 1, "cover": "wood", "portable_beams": True, "tensile_strength_mpa": 400, "beam_span_m": 5}
    limits = {
        "thickness_mm": ("thickness", 60, 59),
        "span_m": ("board_span", 1.5, 1.51),
        "bearing_mm": ("bearing", 65, 64),
        "beam_stress_mpa": ("beam_stress", 80, 81),
        "beam_deflection_mm": ("beam_deflection", 11, 11.1),
        "cleat_width_mm": ("cleat_width", 65, 64),
        "cleat_spacing_mm": ("cleat_spacing", 600, 601),
        "cleat_corner_mm": ("cleat_corner", 150, 151),
        "wedge_taper": ("wedge_taper", 6, 5),
        "wedge_toe_mm": ("wedge_toe", 13, 12),
        "tarpaulins": ("tarpaulins", 2, 1),
        "section_length_m": ("securing", 1.5, 1.51),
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
    [(450, 8.519, 130, 4.5), (450, 8.519, 205, 5.5), (451, 9, 130, 8.5), (450, 8.518, 200, 11.25), (451, 9, 300, 12.5)],
)
def test_a_low_scupper_without_a_valve_needs_a_substantial_wall(below, outlet, diameter, wall):
    scupper = {"source": "open", "valves": "none", "below_deck_mm": below, "outlet_m": outlet, "diameter_mm": diameter}
    assert row("shell.discharges", scupper)["wall"].required == wall


def test_openings_in_the_side():
    """The deck is 2081 over the summer line, and 1753 over the tropical fresh one."""
    light = {
        "below_deck_mm": ("sill", 1581, 1582),
        "area_m2": ("kind", 0.16, 0.161),
        "deadlight": ("deadlight", True, False),
    }
    at_and_past(lambda more: row("shell.lights", {"space": "below_deck", "rounded": True} | more), light)
    assert row("shell.lights", {"space": "below_deck"}, {"breadth_m": 24})["sill"].required == 600
    at_and_past(lambda more: row("shell.ports", more), {"below_deck_mm": ("height", 1523, 1524)})
    assert row("shell.chutes", {"off_centre_m": 5})["height"].required == approx(8.919)
    assert row("shell.chutes", {"off_centre_m": 9})["height"].required == approx(7.919 + 1.3451, abs=1e-4)
    drain = {"source": "cargo_superstructure"}  # tan 5° is 2.081 over 23.79
    assert [row("shell.discharges", drain, {"breadth_m": b})["deck_edge"].outcome for b in (47, 48)] == ["pass", "fail"]


def test_a_hoppers_working_draught_is_its_waterline():
    def clearance(kind):
        light = {"space": "below_deck", "below_deck_mm": 0}
        return row("shell.lights", light, {"ship_type": kind}, working={"draught_m": 9})["sill"].actual

    assert (clearance("hopper_barge"), clearance("crane_ship")) == (1000, 2081)


@pytest.mark.parametrize(
    ("well", "sheer", "area"),
    [
        ({"length_m": 10}, 1, 1.05),
        ({}, 1, 2.8),
        ({"length_m": 100}, 1, 5.88),
        ({"bulwark_height_m": 1.4}, 1, 3.12),
        ({"bulwark_height_m": 0.8}, 1, 2.64),
        ({"deck": "superstructure"}, 1, 1.4),
        ({}, 0, 4.2),
        ({}, 0.5, 3.5),
        ({}, 2, 2.8),
        ({"obstruction_breadth_m": 8}, 1, 8),
        ({"obstruction_breadth_m": 11.5}, 1, 6),
        ({"obstruction_breadth_m": 16}, 1, 4),
        ({"obstruction_breadth_m": 8, "flow_area_m2": 2.8}, 1, 8),
        ({"obstruction_breadth_m": 8, "flow_area_m2": 5}, 1, 5.8),
        ({"obstruction_breadth_m": 8, "flow_area_m2": 9}, 1, 2.8),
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
        "height_mm": ("height", 1000, 999),
        "courses": ("courses", 3, 2),
        "lowest_gap_mm": ("lowest_gap", 230, 231),
        "other_gap_mm": ("other_gap", 380, 381),
    }
    at_and_past(lambda more: row("protection.guards", {"kind": "rail"} | more), rails)
    gangway = rails | {
        "width_m": ("width", 1, 0.99),
        "stanchion_spacing_m": ("stanchions", 1.5, 1.6),
        "exit_spacing_m": ("exits", 40, 41),
        "shelter_spacing_m": ("shelters", 45, 46),
    }
    at_and_past(lambda more: row("protection.passages", {"arrangement": "e", "exposed_length_m": 71} | more), gangway)
    assert row("protection.passages", {"arrangement": "e"}, TANKER | {"length_m": 99})["width"].required == 0.6


@pytest.mark.parametrize(
    ("vessel", "draught", "passage", "outcome"),
    [
        ({}, 7, "midship d i", "pass"),
        ({}, 7, "bow c iii", "surveyor"),
        ({"freeboard_type": "B-100"}, 7, "midship c i", "fail"),
        ({"freeboard_type": "B-60"}, 7, "midship c ii", "fail"),
        ({"freeboard_type": "B-60"}, 6.999, "midship c ii", "pass"),
        ({"freeboard_type": "B-60"}, 7, "bow d i", "fail"),
        (TANKER, 7, "bow c i", "fail"),
        (TANKER, 7, "stern c i", "pass"),
        (TANKER, 7, "midship f i", "fail"),
        (TANKER, 6.023, "bow f ii", "surveyor"),  # A_f + H_s is 1727 + 2250
        (TANKER, 6.022, "bow f ii", "pass"),
    ],
)
def test_acceptable_passages(vessel, draught, passage, outcome):
    item = dict(zip(("route", "arrangement", "place"), passage.split(), strict=True))
    assert row("protection.passages", item, vessel, {"summer_draught_m": draught})["arrangement"].outcome == outcome


def test_timber_conditions():
    def checks(timber=(), parts=(), length=75):
        freeboard = {"timber": True, "superstructures": list(parts)}
        found = report({"length_m": length, "breadth_m": 15}, freeboard, timber=dict(timber)).checks
        return {name.removeprefix("timber."): check for name, check in found.items()}

    limits = {
        "bulwark_mm": ("bulwark", 1000, 999),
        "stow_height_m": ("greatest_stow", 5, 5.01),
        "side_gap_m": ("side_gap", 0.6, 0.61),
        "upright_spacing_m": ("upright_spacing", 3, 3.1),
        "lifeline_height_mm": ("lifeline_height", 1000, 999),
        "lifeline_spacing_mm": ("lifeline_spacing", 350, 351),
        "walkway_mm": ("walkway", 600, 599),
    }
    at_and_past(lambda more: checks({"uneven": True} | more), limits)
    assert failures(checks({"stow_height_m": 1.7})) == {
        "forecastle_height",
        "forecastle_length",
        "poop_height",
        "least_stow",
    }
    ends = [erection("forecastle", 5.25, 1.8), erection("raised_quarterdeck", 20, 1.2)]
    assert failures(checks({"hood_height_m": 0.6}, ends)) == set()
    assert failures(checks({"hood_height_m": 0.5}, ends)) == {"poop_height"}
    assert "poop_height" not in failures(checks(length=100))
