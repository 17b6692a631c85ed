"""Facts that are entered once, what is assumed, and who counts as being on board."""

import random
import tomllib
from pathlib import Path

import pytest

from shipsurvey import calculations
from shipsurvey.calculations import questions
from shipsurvey.calculations.rulebooks.floating.book import RULEBOOK
from shipsurvey.calculations.rulebooks.floating.crosschecks import SUBJECTS as CROSSCHECKS
from tests.calculations.rulebooks.floating.facility import (
    BRIDGE,
    SERVICE,
    around,
    check,
    example,
    part,
    rules_of,
    value,
    worked,
)

COUNTS = ("galleys", "main_vertical_zones", "major_machinery_spaces", "other_machinery_spaces")


def landing_pontoon(**vessel):
    particulars = tomllib.loads(Path(__file__).with_name("landing-pontoon.toml").read_text(encoding="utf-8"))
    particulars["vessel"] |= vessel
    return particulars


class TestThePublic:
    def test_a_landing_pontoon_that_does_not_say_is_assumed_to_have_none(self):
        assert "vessel.visitors" in calculations.evaluate(landing_pontoon()).summary()["assumed"]

    def test_once_it_says_they_need_lifejackets(self):
        found = worked(landing_pontoon(visitors=120), rules_of("lifesaving")).checks["lifesaving.lifejackets"]
        assert (found.outcome, found.required, found.actual) == ("fail", 124, 4)

    def test_the_category_cannot_hide_passengers(self):
        particulars = example("passing")
        particulars["vessel"] |= {"category": "work", "max_passengers": 209}
        particulars["lifesaving"] |= {"lifejackets": 24, "child_lifejackets": 0}
        checks = worked(particulars, [*rules_of("lifesaving"), *CROSSCHECKS]).checks
        assert (checks["lifesaving.lifejackets"].outcome, checks["lifesaving.lifejackets"].required) == ("fail", 233)
        assert checks["vessel.category_suits"].outcome == "surveyor"

    @pytest.mark.parametrize(
        ("vessel", "people"),
        [
            ({"visitors": 30, "max_passengers": 20}, 32),
            ({"visitors": 20, "max_passengers": 30}, 32),
            ({"variant": "waiting", "max_passengers": 30}, 32),
            (SERVICE | {"visitors": 20, "max_passengers": 30}, 52),
        ],
    )
    def test_visitors_are_besides_a_capacity_and_otherwise_the_same_people(self, vessel, people):
        assert value("lifesaving.people", {"staff": 2} | vessel) == people


class TestEnteredOnce:
    def test_the_restaurant_needs_no_count_or_area_that_its_lists_give(self):
        full, brief = example("passing"), example("passing")
        for field in COUNTS:
            del brief["vessel"][field]
        for field in ("berths", "hall_areas_m2", "room_areas_m2"):
            del brief["passengers"][field]
        subjects = rules_of("passengers", "lifesaving", "fire", "escape", "pollution")
        assert worked(brief, subjects).checks == worked(full, subjects).checks

    def test_rooms_are_counted_from_their_lists(self):
        spaces = [{"major": True}, {"major": False}, {"major": False}]
        lists = {"fire": {"galleys": [{}] * 3, "zones": [{}] * 2}, "escape": {"machinery_spaces": spaces}}
        checks = part("fire", SERVICE | {"decks": 1}, **lists).checks
        assert checks["fire.extinguishers"].required == 4 + 2 * 3 + 4 * 1 + 2 * 2
        assert checks["fire.escape_sets"].required == 4

    def test_an_empty_list_of_zones_is_still_one_zone(self):
        assert check("fire.zones_listed", SERVICE, zones=[]).missing == ["fire.zones"]

    def test_with_neither_the_count_is_asked_for(self):
        assert check("fire.galleys_listed").missing == ["vessel.galleys"]
        assert check("fire.zones_listed", SERVICE, zones=[{}]).outcome == "pass"

    def test_the_capacity_comes_from_the_spaces_and_cabins(self):
        spaces = [{"kind": "hall", "area_m2": 30}, {"kind": "room", "area_m2": 11}, {"kind": "room", "area_m2": 11}]
        assert value("passengers.capacity", SERVICE, spaces=spaces, cabins=[{"berths": 4}, {"berths": 2}]) == 36

    def test_a_cabin_is_asked_for_its_berths_only_without_their_total(self):
        assert check("passengers.within_spaces", SERVICE, spaces=[], cabins=[{}]).missing == [
            "passengers.cabins[1].berths"
        ]
        assert value("passengers.capacity", SERVICE, spaces=[], cabins=[{}], berths=2) == 2


def test_the_report_gathers_the_empty_lists():
    entries = around("vessel.empty_lists", fire={"lockers": [], "saunas": [{}]}, electrical={"portables": []}).entries()
    (grid,) = (entry.grid for entry in entries if entry.id == "vessel.empty_lists")
    assert [row[0].en for row in grid.rows] == ["Paint and flammable liquid lockers", "Portable equipment"]
    assert "vessel.empty_lists" not in [entry.id for entry in around("vessel.empty_lists").entries()]


def test_looking_for_signs_puts_nothing_on_a_restaurants_form():
    review = questions.review(RULEBOOK, example("passing"))
    unasked = ("vessel.cargo_flash_point_c", "fire.cargo", "fire.deck_foam", "pontoon.lanes")
    assert [path for path in unasked if review.applies(path)] == []
    assert review.applies("vessel.inflatable_lifejackets")


def test_a_vehicle_limit_is_certified_and_checked_to_the_tenth_of_a_tonne_below():
    given = {"design_vehicle_t": 55.58, "ramps": True}
    assert value("pontoon.vehicle_limit_t", BRIDGE, **given) == check("pontoon.ramp_load", BRIDGE, **given).required
    assert value("pontoon.vehicle_limit_t", BRIDGE, **given) == 55.5


def test_more_people_never_ease_a_requirement():
    chance, particulars = random.Random(14), example("passing")
    subjects = rules_of("passengers", "arrangement", "lifesaving", "escape")
    for _ in range(8):
        vessel = particulars["vessel"] | {"staff": chance.randrange(60), "max_passengers": chance.randrange(1, 260)}
        vessel |= {"category": chance.choice(["service", "work"]), "visitors": chance.randrange(40)}
        field = chance.choice(["staff", "max_passengers", "visitors"])
        more = vessel | {field: vessel[field] + chance.randrange(1, 60)}
        before, after = (worked(particulars | {"vessel": each}, subjects).checks for each in (vessel, more))
        for name, was in before.items():
            assert was.outcome != "fail" or after[name].outcome == "fail", name
            if was.relation == "≥" and name != "passengers.within_spaces":
                assert after[name].required >= was.required, name
