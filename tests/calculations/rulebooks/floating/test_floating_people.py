"""Passenger capacity, and what follows from the number of people: exits, gangways and lifesaving."""

import pytest

from tests.calculations.rulebooks.floating.facility import (
    BRIDGE,
    ICE,
    SERVICE,
    check,
    outcome,
    part,
    report,
    row_check,
    value,
)


def taking(passengers, **vessel):
    return SERVICE | {"max_passengers": passengers, "staff": 0} | vessel


def capacity(vessel=SERVICE, berths=0, halls=(), rooms=()):
    return value("passengers.capacity", vessel, berths=berths, hall_areas_m2=list(halls), room_areas_m2=list(rooms))


def test_each_space_is_rounded_down_by_itself_in_exact_decimals():
    assert capacity(rooms=[6.6]) == 3
    assert capacity(rooms=[6.59, 6.59]) == 4
    assert capacity(berths=5, halls=[4.5, 4.49]) == 5 + 3 + 2


def test_the_number_applied_for_caps_the_capacity_and_cannot_raise_it():
    assert capacity(taking(80), halls=[150]) == 80
    assert capacity(taking(101), halls=[150]) == 100
    spaces = {"berths": 0, "hall_areas_m2": [150], "room_areas_m2": []}
    assert [outcome("passengers.within_spaces", taking(n), **spaces) for n in (100, 101)] == ["pass", "fail"]


def test_no_capacity_is_certified_without_the_spaces_or_on_a_work_facility():
    assert value("passengers.capacity", taking(80)) is None
    assert capacity({}, halls=[150]) is None


def test_a_space_that_counts_must_have_its_layout():
    given = {"berths": 2, "hall_areas_m2": [60, 60], "room_areas_m2": [], "cabins": []}
    found = check("passengers.spaces_listed", SERVICE, **given, spaces=[{"kind": "hall", "area_m2": 60}])
    assert found.missing == ["passengers.spaces", "passengers.cabins"]
    assert found.notes[0].en == "Still to enter: Hall 60 m²."


@pytest.mark.parametrize(
    ("counts", "choices"),
    [
        ((1, 10), [[0.7]]),
        ((11, 30), [[0.7] * 2]),
        ((31, 100), [[0.8] * 2]),
        ((101, 150), [[0.8] * 3, [1.0] * 2]),
        ((151, 200), [[1.0] * 3, [1.4] * 2]),
        ((201, 900), [[1.2] * 4, [1.4] * 3, [1.6] * 2]),
    ],
)
def test_exits_of_a_space(counts, choices):
    for people in counts:
        for widths in choices:
            found = [
                row_check("passengers.spaces.exits", SERVICE, kind="hall", area_m2=1.5 * people, exit_widths_m=built)
                for built in (widths, widths[1:], [widths[0] - 0.01, *widths[1:]])
            ]
            assert [exits.outcome for exits in found] == ["pass", "fail", "fail"]


@pytest.mark.parametrize(
    ("kind", "area", "expected"),
    [("room", 20, "not_applicable"), ("room", 20.1, "surveyor"), ("room", 24.2, "fail"), ("hall", 16.5, "fail")],
)
def test_a_single_exit(kind, area, expected):
    found = row_check("passengers.spaces.second_exit", SERVICE, kind=kind, area_m2=area, exit_widths_m=[1])
    assert found.outcome == expected


def test_doors_may_open_inwards_for_ten():
    doors = [{"kind": "room", "area_m2": area, "doors_open_inwards": True} for area in (22, 24.2)]
    assert [row_check("passengers.spaces.doors", SERVICE, **row).outcome for row in doors] == ["not_applicable", "fail"]


@pytest.mark.parametrize(("people", "width"), [(30, 0.9), (31, 1.2), (100, 1.2), (101, 1.4), (200, 1.4), (201, 1.6)])
def test_inner_passages(people, width):
    assert row_check("passengers.passages.width", SERVICE, passengers=people).required == width
    assert row_check("passengers.passages.exits", SERVICE, passengers=people).required.en == f"2 × {width} m"


@pytest.mark.parametrize(("people", "width"), [(100, 0.8), (101, 1.0), (150, 1.0), (151, 1.4), (200, 1.4), (201, 1.6)])
def test_main_exits_go_by_passengers_and_gangways_by_everyone(people, width):
    assert check("arrangement.exits", taking(people, staff=50)).required.en == f"2 × {width} m"
    assert row_check("arrangement.gangways.width", taking(people - 5, staff=5)).required == width


def test_a_second_gangway_from_thirty_people():
    assert [check("arrangement.gangway_count", taking(25, staff=n)).required for n in (4, 5)] == [1, 2]
    assert check("arrangement.gangway_count", {"staff": 40}).required == 1
    assert outcome("arrangement.gangway_count", taking(200, mooring="offshore")) == "not_applicable"


def test_gangways_must_serve_everyone_between_them():
    assert outcome("arrangement.gangway_shares", taking(201), gangways=[{"people": 100}] * 2) == "fail"
    assert outcome("arrangement.gangway_shares", taking(200), gangways=[{"people": 100}] * 2) == "pass"


@pytest.mark.parametrize(
    ("people", "toilets", "children"), [(1, 1, 1), (30, 1, 3), (40, 1, 4), (41, 2, 5), (120, 3, 12)]
)
def test_toilets_and_child_lifejackets_round_up(people, toilets, children):
    assert check("passengers.toilets", taking(people)).required == toilets
    assert value("lifesaving.child_lifejackets_required", taking(people)) == children


@pytest.mark.parametrize(
    ("plies", "expected"),
    [
        ([4, 4], "pass"),
        ([4, 5], "fail"),
        ([3.1, 5.1, 3.1], "pass"),
        ([3, 5.1, 3], "fail"),
        ([3] * 4, "fail"),
        ([8], "fail"),
    ],
)
def test_plies_of_laminated_glass(plies, expected):
    found = row_check("passengers.rails.plies", SERVICE, infill="glass", glazing="laminated", plies_mm=plies)
    assert found.outcome == expected


def test_doubtful_seat_spacing_still_fails_below_either_reading():
    rows = [(True, 4, 0.59), (False, 3, 0.39)]
    for facing, seats, spacing in rows:
        found = row_check("passengers.seating.spacing", SERVICE, facing=facing, seats_in_row=seats, spacing_m=spacing)
        assert found.outcome == "fail"


@pytest.mark.parametrize(
    ("length", "shore", "offshore"),
    [(5, 2, 2), (44.99, 2, 2), (45, 3, 6), (74.99, 3, 6), (75, 4, 8), (99.99, 4, 8), (100, 5, 10), (139.99, 5, 10)],
)
def test_lifebuoys(length, shore, offshore):
    kinds = ({}, {"mooring": "offshore"}, {"variant": "waiting"})
    found = [value("lifesaving.lifebuoys_required", {"length_m": length} | kind) for kind in kinds]
    assert found == [shore, offshore, offshore]


def test_the_lifebuoy_tables_end_at_140_m():
    assert report({"length_m": 140}).verdict == "out_of_scope"


def test_lines_and_lights():
    night = {"night_operation": True}
    assert value("lifesaving.lifebuoys_with_line_required") == 2
    assert value("lifesaving.lifebuoys_with_light_required", night) == 1
    assert value("lifesaving.lifebuoys_with_light_required", night, lifebuoys=9, lifebuoys_with_line=2) == 7
    assert value("lifesaving.lifebuoys_with_light_required", night | {"mooring": "offshore"}) == 3
    assert value("lifesaving.lifebuoys_with_light_required", {"night_operation": False}) is None
    assert (
        outcome("lifesaving.lifebuoys_add_up", night, lifebuoys=5, lifebuoys_with_line=3, lifebuoys_with_light=3)
        == "fail"
    )


def test_everyone_has_a_lifejacket_and_offshore_a_place_in_a_raft():
    values = part("lifesaving", taking(60, staff=7, mooring="offshore")).values
    assert (values["lifesaving.lifejackets_required"], values["lifesaving.liferaft_places_required"]) == (67, 67)
    assert value("lifesaving.lifejackets_required", {"staff": 2, "visitors": 30}) == 32
    assert [outcome("lifesaving.lifejackets", {"staff": 3}, lifejackets=n) for n in (2, 3)] == ["fail", "pass"]


def test_an_unmanned_facility_needs_neither():
    checks = part("lifesaving", {"staff": 0, "mooring": "offshore"}).checks
    assert checks["lifesaving.lifejackets"].outcome == checks["lifesaving.liferaft_places"].outcome == "not_applicable"


def test_a_waiting_pontoon_must_say_how_many_wait():
    assert check("lifesaving.lifejackets", {"staff": 2, "variant": "waiting"}).missing == ["vessel.visitors"]


def test_rafts_cannot_be_hidden_from_the_servicing_schedule():
    assert outcome("lifesaving.liferafts_recorded", {"liferafts": False}, liferaft_places=10) == "fail"
    assert check("lifesaving.embarkation_ladders", {"liferafts": True}, embarkation_points=2).required == 2


def test_lifebuoys_of_special_facilities():
    for length, expected in ((29.99, 1), (30, 2)):
        checks = part("lifesaving", BRIDGE | {"section_length_m": length}).checks
        assert checks["lifesaving.lifebuoys"].required == checks["lifesaving.lifebuoys_with_line"].required == expected
        assert checks["lifesaving.lifebuoys"].clause == "12.4.1.2"
    assert outcome("lifesaving.lifebuoys", ICE) == "not_applicable"
