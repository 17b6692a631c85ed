"""Inputs that disagree, and cases at the edge of a clause: none may flatter the ship."""

import pytest

from tests.calculations.rulebooks.coastal.ship import erection, report, row, values

TANKER = {"freeboard_type": "A", "ship_type": "oil_tanker"}
TRUNK = {"length_m": 40, "breadth_m": 12, "height_m": 2.25, "efficient": True, "cargo_hatches": False}


@pytest.mark.parametrize(
    ("second", "houses", "effective"),
    [
        ({"length_m": 32}, [], 43.2),
        ({"length_m": 32, "breadth_m": 11}, [], 0),
        ({"length_m": 32, "efficient": False}, [], 0),
        ({"length_m": 10}, [erection("poop", 10, breadth_m=18.4)], 9.2 + 30),
        ({"length_m": 10}, [erection("poop", 10, breadth_m=18.3)], 0),
    ],
)
def test_only_what_counts_makes_a_trunk_long_enough(second, houses, effective):
    found = values(freeboard={"trunks": [TRUNK, TRUNK | second], "superstructures": houses})
    assert found["effective_length_m"] == pytest.approx(effective)


@pytest.mark.parametrize(("stated", "counted"), [(900, 500), (400, 400)])
def test_the_lesser_sheer_at_the_bow_counts(stated, counted):
    sheer = {"sheer_area_fore_m2": None, "sheer_area_aft_m2": None, "sheer_ordinates_mm": [0, 0, 0, 100, 500]}
    assert (
        values(freeboard=sheer | {"bow": {"sheer_mm": stated, "sheer_length_m": 30, "trim_m": 0}})["bow_rise_mm"]
        == counted
    )


@pytest.mark.parametrize(
    ("figures", "outcome"),
    [
        ({}, "not_applicable"),
        ({"displacement_t": 16_000}, "missing_input"),
        ({"tonnes_per_cm": 20}, "missing_input"),
        ({"displacement_t": 16_000, "tonnes_per_cm": 20}, "pass"),
    ],
)
def test_half_of_the_fresh_water_figures_is_not_ignored(figures, outcome):
    assert report(freeboard=figures).checks["freeboard.fresh_water_figures"].outcome == outcome


@pytest.mark.parametrize(("stated", "height", "taken"), [("2", 0, "1"), ("higher", 2.25, "2"), ("1", 2.25, "1")])
def test_the_more_exposed_position_counts(stated, height, taken):
    door = {"position": stated, "deck_height_m": height, "from_bow_m": 60}
    assert values(openings={"doors": [door]})["openings.doors.1.position"] == taken


def test_a_timber_freeboard_below_the_basic_one_needs_two_casing_doors():
    door, parts = {"kind": "casing", "position": 1, "inner_door": False}, [erection("forecastle", 12)]
    ship = {"superstructures": parts, "summer_draught_m": 7.975}  # 2025 mm, the basic freeboard
    assert row("openings.doors", door, (), ship)["inner_sill"].outcome == "not_applicable"
    with_timber = row("openings.doors", door, (), ship | {"timber": True}, timber={"approved_draught_m": 7.976})
    assert with_timber["inner_sill"].outcome == "fail"


INWARDS = {"kind": "casing", "position": 1, "opens_outwards": False}
BOARDS = {"kind": "cargo", "position": 1, "cover": "wood"}
TANK_LID = {"kind": "cargo", "position": 2, "cover": "weathertight"}


@pytest.mark.parametrize(
    ("path", "item", "vessel", "name", "outcome"),
    [
        ("openings.doors", INWARDS, TANKER, "outwards", "fail"),
        ("openings.doors", INWARDS | {"protected": True}, TANKER, "outwards", "not_applicable"),
        ("openings.doors", INWARDS | {"kind": "deckhouse"}, TANKER, "outwards", "not_applicable"),
        ("openings.doors", INWARDS | {"position": 2}, TANKER, "outwards", "not_applicable"),
        ("openings.doors", INWARDS, {}, "outwards", "not_applicable"),
        ("openings.hatches", TANK_LID, TANKER, "cover_for_type", "fail"),
        ("openings.hatches", TANK_LID | {"kind": "small"}, TANKER, "cover_for_type", "not_applicable"),
        ("openings.hatches", BOARDS, {"gross_tonnage": 500}, "bulk_cover", "surveyor"),
        ("openings.hatches", BOARDS, {"gross_tonnage": 499}, "bulk_cover", "not_applicable"),
        ("openings.hatches", BOARDS, {"gross_tonnage": 500, "ship_type": "container"}, "bulk_cover", "not_applicable"),
        ("shell.lights", {"space": "other", "below_deck_mm": 1582}, {}, "sill", "fail"),
        ("protection.passages", {"arrangement": "b", "stanchion_spacing_m": 1.5}, {}, "stanchions", "pass"),
        ("protection.passages", {"arrangement": "b", "stanchion_spacing_m": 1.6}, {}, "stanchions", "surveyor"),
    ],
)
def test_what_is_entered_is_judged(path, item, vessel, name, outcome):
    assert row(path, item, vessel)[name].outcome == outcome


@pytest.mark.parametrize(
    ("efficient", "breadth", "outcome"),
    [(True, None, "not_applicable"), (False, None, "surveyor"), (False, 12, "pass")],
)
def test_a_trunk_is_not_forgotten_in_the_wells(efficient, breadth, outcome):
    wells = {"wells": [{"deck": "freeboard", "obstruction_breadth_m": breadth}]}
    found = report(freeboard={"trunks": [TRUNK | {"efficient": efficient}]}, drainage=wells)
    assert found.checks["drainage.trunk"].outcome == outcome
