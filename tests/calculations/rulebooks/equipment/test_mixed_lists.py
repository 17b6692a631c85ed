"""Crosschecks on lists whose rows differ: one row is enough to raise a question, and one to answer it."""

# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.equipment.ship import finding
from tests.calculations.rulebooks.equipment.test_crosschecks import (
    ASK,
    FAIL,
    PIPE,
    POOP,
    RO_RO,
    SPACES,
    TANKER,
    VENT,
    WELL,
    tier,
    tiers,
)

MAIN, UPPER = {"deck": "freeboard"}, {"deck": "superstructure"}
TANK = {"kind": "tank", "height_m": 8}
APPROVED = {"height_mm": 400, "thickness_mm": 8.6, "lower_approved": True}
LOW_VENT = VENT | {f"{PIPE}.height_mm": 400, f"{PIPE}.thickness_mm": 8.6}

# The crosscheck, what else differs from the example, the list, a row that decides nothing, and the row that decides.
# fmt: off
ANSWERED_BY_ONE = [
    ("deck.way_to_the_bow", TANKER, "deck.gangways", {"route": "stern"}, {"route": "bow"}, ASK),
    ("deck.wells_listed", {}, "deck.wells", UPPER | {"length_m": 5}, MAIN | {"length_m": 70}, ASK),
    ("deck.wells_listed", {f"{WELL}.length_m": 10}, "deck.rails", UPPER, MAIN, ASK),
    ("deck.well_figures", {f"{WELL}.rails_over_half": True}, "deck.rails", UPPER, MAIN, FAIL),
    ("doors.doors_declared", RO_RO, "doors.side_doors", {"ro_ro_space": False}, {"ro_ro_space": True}, ASK),
    ("linings.general_cargo", {}, "linings.holds", {"general_cargo": False}, {"general_cargo": True}, ASK),
    ("openings.ventilators_listed", {}, "openings.ventilators", {"machinery_or_cargo": False}, {"machinery_or_cargo": True}, ASK),
    ("access.spaces_listed", SPACES, "access.spaces", TANK | {"height_m": 1}, TANK, ASK),
    ("foredeck.ventilator_coamings", LOW_VENT, "openings.ventilators", APPROVED | {"height_mm": 401}, APPROVED, FAIL),
    ("foredeck.ventilator_coamings", LOW_VENT, "openings.ventilators", APPROVED | {"thickness_mm": 8.7}, APPROVED, FAIL),
]
RAISED_BY_ONE = [
    ("deck.wells_listed", {"deck.wells": []}, "deck.bulwarks", UPPER, MAIN, ASK),
    ("deck.guards_listed", {"deck.rails.1.deck": "deckhouse"} | tiers(), "anchoring.tiers", tier(30, 16, 1), POOP, ASK),
    ("towing.deck_cargo", {}, "deck.bulwarks", MAIN | {"timber": False}, MAIN | {"timber": True}, ASK),
    ("rudder.jet", {}, "rudder.nozzles", {"steering": True}, {"steering": False}, ASK),
    ("access.spaces_listed", SPACES | {"access.passageways": []}, "access.spaces", TANK, TANK | {"transverse_walkways_m": [2]}, ASK),
]
# fmt: on
FIELDS = ("name", "changes", "rows", "idle", "deciding", "outcome")
QUIET = ("pass", "not_applicable")


@pytest.mark.parametrize(FIELDS, ANSWERED_BY_ONE)
def test_one_row_answers_for_the_list(name, changes, rows, idle, deciding, outcome):
    assert finding(name, changes | {rows: [idle]}).outcome == outcome
    assert finding(name, changes | {rows: [idle, deciding]}).outcome in QUIET


@pytest.mark.parametrize(FIELDS, RAISED_BY_ONE)
def test_one_row_raises_the_question(name, changes, rows, idle, deciding, outcome):
    assert finding(name, changes | {rows: [idle]}).outcome in QUIET
    assert finding(name, changes | {rows: [idle, deciding]}).outcome == outcome


@pytest.mark.parametrize(
    "changes", [{"access.spaces": []}, {"access.spaces.1.height_m": 1, "access.built_before_2005": True}]
)
def test_spaces_are_judged_only_where_they_are_listed_and_the_chapter_binds(changes):
    assert finding("access.spaces_listed", SPACES | changes).outcome == "not_applicable"
