"""Decks, ducts and pump rooms against the rooms and levels that other sections describe. The hull is 2 m deep."""

import pytest

from tests.calculations.rulebooks.floating.facility import BRIDGE, around, crosschecked

ASKED = "surveyor"
OIL = {"vessel.variant": "oil", "vessel.cargo_flash_point_c": 60}


def crowds(*decks_m):
    return {"stability.crowding_spaces": [{"deck_m": deck_m} for deck_m in decks_m]}


def side_view(**row):
    return {"stability.profile": [{"length_m": 4, "bottom_m": 5, "height_m": 1.9} | row]}


def aloft(**group):
    return {"stability.conditions": [{"people": [{"deck_m": 5, **group}]}]}


@pytest.mark.parametrize(
    ("decks", "given", "expected"),
    [
        (1, crowds(2, 3.89), "pass"),
        (1, crowds(2, 3.9), "fail"),
        (2, crowds(2, 5, 5, 6.89), "pass"),
        (2, crowds(8, 5), "fail"),
        (3, crowds(8, 5), "pass"),
        (1, side_view(kind="passenger_deck"), "fail"),
        (1, side_view(), ASKED),
        (2, side_view(), "pass"),
        (2, side_view() | crowds(8), ASKED),
        (1, side_view(bottom_m=2), "pass"),
        (1, side_view(length_m=3.9), "pass"),
        (1, side_view(height_m=1.89), "pass"),
        (1, side_view(kind="lattice"), "pass"),
        (1, aloft(count=2), "pass"),
        (1, aloft(count=3), ASKED),
        (1, aloft(count=0, area_m2=20), ASKED),
    ],
)
def test_each_level_is_a_deck(decks, given, expected):
    assert crosschecked("vessel.decks_counted", {"vessel.decks": decks} | given).outcome == expected


@pytest.mark.parametrize(("decks", "rise_m", "expected"), [(1, 2, "pass"), (1, 2.01, ASKED), (2, 3, "not_applicable")])
def test_on_one_deck_a_stairway_can_only_come_up_from_the_hull(decks, rise_m, expected):
    given = {"vessel.decks": decks, "escape.routes": [{"rise_m": rise_m}]}
    assert crosschecked("vessel.stairways_lead_somewhere", given).outcome == expected


DUCT = {"through_a_class": True, "through_main_zone": False, "through_other_spaces": True, "damper": False}
GALLEY = {"space": "galley", "other_space": "accommodation", "rating": "A-30"}
ENGINES = {"space": "corridor", "other_space": "major_machinery", "rating": "A-60"}
OUTER_WALL = {"space": "galley", "other_space": "low_risk", "rating": "A-0"}
NO_A_CLASS, NO_ROOMS = {"through_a_class": False}, {"through_other_spaces": False}
EXHAUST = {"name": "厨房排风管"}


@pytest.mark.parametrize(
    ("ducts", "divisions", "expected"),
    [
        ([EXHAUST], [GALLEY], "pass"),
        ([NO_A_CLASS | NO_ROOMS], [GALLEY], ASKED),
        ([NO_A_CLASS | NO_ROOMS, {}], [GALLEY], "pass"),
        ([NO_A_CLASS | NO_ROOMS | EXHAUST, {}], [GALLEY, OUTER_WALL], ASKED),
        ([NO_A_CLASS, {}], [GALLEY], ASKED),
        ([NO_A_CLASS | {"through_main_zone": True}], [GALLEY], "pass"),
        ([NO_A_CLASS | EXHAUST], [GALLEY, GALLEY | {"rating": "B-15"}], "pass"),
        ([NO_ROOMS | EXHAUST], [GALLEY], ASKED),
        ([NO_ROOMS | EXHAUST], [GALLEY, OUTER_WALL], "pass"),
        ([NO_ROOMS | {"name": "Engine room supply"}], [ENGINES], ASKED),
        ([EXHAUST | {"passes_by": True}], [GALLEY], ASKED),
        ([EXHAUST | {"passes_by": True, "damper": True}], [GALLEY], "pass"),
        ([{"passes_by": True, "insulation": "B-15"}], [], "fail"),
        ([{"passes_by": True, "insulation": "A-0"}], [], "pass"),
    ],
)
def test_a_duct_crosses_the_divisions_of_its_room(ducts, divisions, expected):
    given = {"fire.ducts": [DUCT | duct for duct in ducts], "fire.divisions": divisions}
    assert crosschecked("fire.duct_crossings", given).outcome == expected


def spaces(*names):
    return {"escape.machinery_spaces": [{"name": name, "below_deck": True} for name in names]}


@pytest.mark.parametrize(
    ("rooms", "given", "expected"),
    [
        (0, spaces("货泵舱"), ASKED),
        (1, spaces("货泵舱"), "pass"),
        (1, spaces("Pump room 1", "Pump room 2"), ASKED),
        (0, spaces(None), ASKED),
        (0, {"freeboard.ventilators": [{"name": "泵舱通风筒"}]}, ASKED),
        (0, spaces("消防泵舱", "发电机室"), "not_applicable"),
        (0, spaces("货泵舱") | {"vessel.cargo_flash_point_c": 61}, "not_applicable"),
    ],
)
def test_a_pump_room_that_is_entered_elsewhere_is_listed(rooms, given, expected):
    given = OIL | {"machinery.pump_rooms": [{}] * rooms} | given
    assert crosschecked("machinery.pump_rooms_entered", given).outcome == expected


@pytest.mark.parametrize(("rows", "door"), [("galleys", "厨房门"), ("saunas", "Sauna door"), ("lockers", "油漆间门")])
def test_a_room_that_has_a_door_is_listed(rows, door):
    for listed, expected in (([], ASKED), ([{}], "pass")):
        given = {f"fire.{rows}": listed, "freeboard.sills": [{"name": door}]}
        assert crosschecked("fire.rooms_counted", given).outcome == expected


@pytest.mark.parametrize("kind", [{}, BRIDGE])
def test_the_certificate_holds_a_facility_to_daylight(kind):
    def certified(**vessel):
        report = around("lifesaving.daylight_remark", kind | vessel)
        return [each.wording.en for each in report.certified if each.id == "lifesaving.daylight_remark"]

    assert certified(night_operation=False) == ["Not to operate at night."]
    assert certified(night_operation=True) == certified() == []
