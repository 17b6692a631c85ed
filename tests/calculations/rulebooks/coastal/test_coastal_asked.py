"""Everything that is asked of each kind of fitting, and that nothing else is."""

import pytest
from pytest import approx

from tests.calculations.rulebooks.coastal.ship import check, erection, row

TANKER = {"freeboard_type": "A", "ship_type": "oil_tanker"}
SHELTERED = {"area": "sheltered"}
YES = "a condition without a figure"


def asked(path, item, *changes, **sections):
    return {
        name: found.required if type(found.required) in (int, float) else YES
        for name, found in row(path, item, *changes, **sections).items()
        if found.outcome != "not_applicable"
    }


COURSES = {"courses": 3, "lowest_gap": 230, "other_gap": 380}
RAILED = COURSES | {"greatest_width": 1.5}
WIDE = RAILED | {"width": 1, "height": 1000, "stanchions": 1.5, "exits": 40, "shelters": 45}


@pytest.mark.parametrize(
    ("arrangement", "vessel", "limits"),
    [
        ("a", {}, {"width": 0.8, "height": 2000}),
        ("a", TANKER | {"length_m": 99}, {"width": 0.8, "height": 2000}),
        ("b", {}, RAILED | {"width": 0.6, "height": 1000, "stanchions": 1.5}),
        ("c", {}, RAILED | {"width": 0.6, "stanchions": 3}),
        ("d", {}, {"stanchions": 10, "wire": 10}),
        ("e", {"length_m": 99}, WIDE),
        ("f", {}, WIDE),
        ("f", TANKER | {"length_m": 99}, WIDE | {"width": 0.6}),
    ],
)
def test_passages(arrangement, vessel, limits):
    passage = {"route": "bow", "arrangement": arrangement, "place": "i"}
    assert asked("protection.passages", passage, vessel) == limits | {"arrangement": YES}


@pytest.mark.parametrize(
    ("guard", "limits"),
    [
        ({"kind": "bulwark"}, {"height": 1000}),
        ({"kind": "rail"}, COURSES | {"height": 1000, "stanchions": 1.5}),
        ({"kind": "rail", "upper_deck": True}, {"height": 1000, "stanchions": 1.5, "courses": 2}),
    ],
)
def test_guards(guard, limits):
    assert asked("protection.guards", guard) == limits
    assert asked("protection.guards", guard, {"unmanned": True}) == {}


BATTENED = {"bearing": 65, "cleat_width": 65, "cleat_spacing": 600, "cleat_corner": 150}
BATTENED |= {"wedge_taper": 6, "wedge_toe": 13, "tarpaulins": 2, "securing": 2}
BOARDS = BATTENED | {"thickness": 60, "board_span": 1.5}
BEAMS = {"load": 17.16, "beam_stress": 85, "beam_deflection": 11}
STEEL = {"load": 17.16, "stress": 100, "deflection": 28}


@pytest.mark.parametrize(
    ("cover", "more", "limits"),
    [
        ("wood", {"portable_beams": False}, BOARDS),
        ("wood", {}, BOARDS | BEAMS),
        ("portable_steel", {"portable_beams": False}, BATTENED | STEEL),
        ("portable_steel", {}, BATTENED | STEEL | BEAMS),
        ("pontoon", {}, BATTENED | {"load": 17.16, "stress": 85, "deflection": 22, "thickness": 7}),
        ("weathertight", {}, STEEL | {"thickness": 7}),
        ("watertight", {"approved_equivalent": True}, {"load": YES}),
    ],
)
def test_hatches(cover, more, limits):
    hatch = {"kind": "small", "position": 1, "cover": cover, "portable_beams": True, "tensile_strength_mpa": 425}
    hatch |= {"span_m": 10, "beam_span_m": 5, "stiffener_spacing_mm": 700, "section_length_m": 2}
    assert asked("openings.hatches", hatch | more) == approx(limits | {"coaming": 600})


@pytest.mark.parametrize(
    ("path", "item", "limits"),
    [
        ("hatches", {"kind": "cargo", "cover": "wood"}, {}),
        ("doors", {"kind": "companionway"}, {}),
        ("doors", {"kind": "superstructure"}, {"sill": 380, "outwards": YES}),
        ("ventilators", {"closing": "stowed", "coaming_mm": 1000, "machinery": True}, {}),
        ("air_pipes", {"deck": "superstructure"}, {"height": 450, "closing": YES}),
    ],
)
def test_above_position_2(path, item, limits):
    assert asked(f"openings.{path}", item | {"position": "higher"}, {"length_m": 90}) == limits


@pytest.mark.parametrize(
    ("vessel", "position", "outer", "inner"),
    [({}, 1, 600, 230), ({}, 2, 600, 230), (SHELTERED, 1, 300, 150), (SHELTERED, 2, 150, 150)],
)
def test_the_two_doors_of_an_exposed_casing(vessel, position, outer, inner):
    door, reduced = {"kind": "casing", "position": position}, {"superstructures": [erection("forecastle", 12)]}
    assert asked("openings.doors", door, vessel, reduced) == {"sill": outer, "inner_sill": inner}


@pytest.mark.parametrize(
    ("vessel", "position", "more", "height"),
    [
        ({"area": "coastal"}, 2, {}, 1800),
        ({"area": "offshore"}, 2, {}, 2300),
        ({"area": "coastal"}, 1, {"above_next_deck_mm": 1000}, 3600),
        (SHELTERED, 1, {"above_next_deck_mm": 999}, 3600),
        ({"ship_type": "crane_ship"}, 1, {}, 1000),
    ],
)
def test_open_ventilators_on_a_ship_whose_standard_height_is_1800_mm(vessel, position, more, height):
    ventilator = {"position": position, "closing": "none", "coaming_mm": 900, "machinery": True} | more
    found = asked("openings.ventilators", ventilator, vessel | {"length_m": 60}, openings={"harbour_only": True})
    assert found == {"coaming": height, "stays_open": height}


@pytest.mark.parametrize(
    ("space", "limits"),
    [
        ("below_deck", {"kind": YES, "deadlight": YES, "sill": 500}),
        ("superstructure", {"kind": YES, "deadlight": YES, "sill": 500}),
        ("buoyant_deckhouse", {"kind": YES, "deadlight": YES}),
        ("access_deckhouse", {"deadlight": YES}),
        ("second_tier", {"deadlight": YES}),
        ("other", {}),
    ],
)
def test_lights(space, limits):
    assert asked("shell.lights", {"space": space}, {"breadth_m": 16}) == limits


@pytest.mark.parametrize(
    ("pipe", "limits"),
    [
        ({"source": "machinery", "valves": "local"}, {"valves": YES}),
        ({"source": "enclosed", "valves": "none"}, {"valves": YES, "wall": 4.5}),
        ({"source": "open", "valves": "none"}, {"wall": 7}),
        ({"source": "open", "valves": "non_return"}, {"valves": YES, "wall": 4.5, "shell_wall": 7}),
        ({"source": "open", "valves": "non_return", "below_deck_mm": 450}, {"wall": 4.5}),
        (
            {"source": "cargo_superstructure", "valves": "closable"},
            {"valves": YES, "wall": 4.5, "shell_wall": 7, "deck_edge": 5},
        ),
    ],
)
def test_discharges(pipe, limits):
    sizes = {"diameter_mm": 80, "below_deck_mm": 451, "shell_wall_mm": 8, "inboard_end_m": 11}
    assert asked("shell.discharges", sizes | pipe) == limits


LOW_HATCH = {"kind": "cargo", "position": 1, "coaming_mm": 599}
ENGINE_AIR = {"position": 1, "machinery": True, "closing": "attached"}
POWERED = {"kind": "cargo", "position": 1, "cover": "weathertight", "power_operated": True}
BULKER = {"ship_type": "dry_bulk", "gross_tonnage": 3000}


@pytest.mark.parametrize(
    ("path", "item", "vessel", "name", "outcome"),
    [
        ("openings.hatches", LOW_HATCH | {"cover": "weathertight"}, {}, "coaming", "fail"),
        ("openings.hatches", LOW_HATCH | {"cover": "wood", "low_coaming_agreed": True}, {}, "coaming", "fail"),
        (
            "openings.hatches",
            LOW_HATCH | {"cover": "watertight", "low_coaming_agreed": True},
            {},
            "coaming",
            "surveyor",
        ),
        ("openings.hatches", POWERED, BULKER, "bulk_cover", "pass"),
        ("openings.hatches", POWERED | {"power_operated": False}, BULKER, "bulk_cover", "fail"),
        ("openings.hatches", POWERED, {"freeboard_type": "B-60"}, "cover_for_type", "pass"),
        ("openings.hatches", POWERED | {"kind": "small"}, TANKER, "cover_for_type", "fail"),
        ("openings.ventilators", ENGINE_AIR | {"coaming_mm": 4500}, {}, "stays_open", "pass"),
        ("openings.ventilators", ENGINE_AIR | {"coaming_mm": 4499, "closing": "none"}, {}, "stays_open", "fail"),
        (
            "openings.doors",
            {"kind": "casing", "position": 1, "inner_door": True, "inner_sill_mm": 230},
            TANKER,
            "inner_sill",
            "pass",
        ),
        ("shell.ports", {"below_deck_mm": 1524, "second_door": True}, {}, "height", "surveyor"),
        ("shell.lights", {"space": "other", "below_deck_mm": 0}, {}, "kind", "not_applicable"),
        ("shell.lights", {"space": "other", "below_deck_mm": 1, "rounded": False}, {}, "kind", "fail"),
        ("protection.guards", {"height_mm": 999, "lower_height_agreed": True}, {}, "height", "surveyor"),
        ("protection.passages", {"arrangement": "b", "width_m": 1.51}, {}, "greatest_width", "surveyor"),
    ],
)
def test_easements_and_their_conditions(path, item, vessel, name, outcome):
    assert row(path, item, vessel)[name].outcome == outcome


@pytest.mark.parametrize(("inboard_end_m", "outcome"), [(19.2, "fail"), (19.21, "pass")])
def test_a_semi_submersibles_valves_go_by_her_deepest_waterline(inboard_end_m, outcome):
    pipe = {"source": "enclosed", "valves": "two_non_return", "inboard_end_m": inboard_end_m}
    assert row("shell.discharges", pipe, submersion={"draught_m": 18})["valves"].outcome == outcome


def test_the_deck_edge_immerses_at_45_degrees_when_the_freeboard_is_half_the_breadth():
    checks = row("shell.discharges", {"source": "cargo_superstructure"}, {"breadth_m": 12}, {"summer_draught_m": 4})
    assert checks["deck_edge"].actual == approx(45)


@pytest.mark.parametrize(
    ("well", "area"),
    [
        ({"length_m": 20.5}, 1.435),
        ({"length_m": 100, "bulwark_height_m": 1.4}, 5.88 + 0.004 * 100 * 2),
        ({"length_m": 100, "bulwark_height_m": 0.7}, 5.88 - 0.004 * 84 * 2),
        ({"bulwark_height_m": 1.2, "obstruction_breadth_m": 4}, 0.2 * 40 * 1.2),
        ({"bulwark_height_m": 0.5, "obstruction_breadth_m": 15}, 2.8 - 0.004 * 40 * 4),
    ],
)
def test_freeing_ports_of_long_wells_and_odd_bulwarks(well, area):
    well = {"deck": "freeboard", "length_m": 40, "bulwark_height_m": 1} | well
    assert row("drainage.wells", well)["area"].required == approx(area)


def test_an_open_superstructure_on_a_ship_without_sheer():
    well = {"deck": "freeboard", "length_m": 60, "open_length_m": 40, "opening_breadth_m": 5}
    checks = row("drainage.wells", well, (), {"sheer_area_fore_m2": 0, "sheer_area_aft_m2": 0})
    assert checks["open_superstructure"].required == approx(5.88 * 1.5 * 0.05 * 0.64)


FREED = {"length_m": 40, "bulwark_height_m": 1.25, "area_m2": 16.5}  # 33% of the bulwark
NO_RAILS = {"vessel.freeboard_type": "B-100", "drainage.open_rail_length_m": 0}
TIMBER = {"freeboard.timber": True}
B60 = {"vessel.freeboard_type": "B-60"}
TRUNK = {"freeboard.trunks": [{"efficient": True}, {"efficient": False}]}
BLOCKED = {"deck": "freeboard", "obstruction_breadth_m": 12}


def holds_of(*lengths):
    return B60 | {"damage.compartments": [{"length_m": length} for length in lengths]}


@pytest.mark.parametrize(
    ("name", "changes", "outcome"),
    [
        ("drainage.open_rails", NO_RAILS | {"drainage.wells": [FREED, FREED]}, "pass"),
        ("drainage.open_rails", NO_RAILS | {"drainage.wells": [FREED, FREED | {"area_m2": 16.4}]}, "fail"),
        ("drainage.open_rails", NO_RAILS | {"drainage.wells": []}, "not_applicable"),
        ("drainage.trunk", TRUNK | {"drainage.wells": [BLOCKED, {"deck": "freeboard"}]}, "pass"),
        ("drainage.trunk", TRUNK | {"drainage.wells": [{"deck": "superstructure"}]}, "not_applicable"),
        ("protection.guarded", {"protection.guards": []}, "fail"),
        ("protection.passage", {"protection.passages": []}, "surveyor"),
        ("protection.wells", {"protection.guards": [{"kind": "rail"}]}, "not_applicable"),
        (
            "protection.wells",
            {"protection.guards": [{"kind": "rail"}, {"kind": "bulwark"}], "drainage.wells": []},
            "surveyor",
        ),
        ("timber.walkway", TIMBER | {"timber.uneven": False}, "not_applicable"),
        ("timber.upright_spacing", TIMBER | {"timber.uprights": False}, "not_applicable"),
        ("timber.greatest_stow", TIMBER | {"timber": {"extreme_breadth_m": 21, "stow_height_m": 7}}, "pass"),
        ("timber.poop_height", TIMBER | {"vessel.length_m": 99.9}, "fail"),
        ("submersion.scuttles", {"submersion": {"draught_m": 18, "side_scuttles": False}}, "not_applicable"),
        ("submersion.scuttles", {"submersion": {"draught_m": 18, "side_scuttles": True}}, "missing_input"),
        ("submersion.stated", {"submersion.draught_m": 18}, "missing_input"),
        # A main bulkhead counts at ∛(120²)/3, which is 8.11 m.
        ("damage.spacing", holds_of(5, 8.11, 100, 5), "pass"),
        ("damage.spacing", holds_of(5, 100, 8.1, 5), "fail"),
        ("damage.spacing", holds_of(5, 115), "not_applicable"),
        ("damage.span", holds_of(5, 115), "pass"),
    ],
)
def test_the_ship_as_a_whole(name, changes, outcome):
    assert check(name, changes).outcome == outcome


def test_a_case_takes_the_highest_permeability_of_its_compartments():
    damage = {"compartments": [{"length_m": 20, "machinery": True}, {"length_m": 100}]}
    found = row("damage.cases", {"flooded": [1, 2]}, {"freeboard_type": "B-100"}, damage=damage)["permeability"]
    assert (found.required, found.clause) == (0.85, "3.1.3.3(4)")
    found = row("damage.cases", {"flooded": [1]}, TANKER | {"length_m": 160}, damage=damage)["permeability"]
    assert (found.required, found.clause) == (0.85, "3.1.2.2")
