"""Inputs that earn a credit or an exemption. The boat's deck is at 1.505 m, and her minimum freeboard is 277 mm."""

import pytest

from tests.calculations.rulebooks.fishing.boat import UNPOWERED, outcome

ASKED, ASIDE = "surveyor", "not_applicable"
EXISTING = {"vessel.new_vessel": False}
EXEMPT = UNPOWERED | {"vessel.area": "C", "vessel.breadth_m": 6, "stability.least_freeboard_m": 0.4}


@pytest.mark.parametrize(("earlier_mm", "expected"), [(400, "fail"), (401, ASKED), (538, ASKED), (539, "pass")])
def test_a_raised_deck_line_is_no_part_of_an_earlier_freeboard(earlier_mm, expected):
    changes = EXISTING | {"freeboard.deck_line_m": 1.905, "freeboard.previously_assigned_mm": earlier_mm}
    assert outcome("freeboard.earlier_freeboard", changes) == expected


@pytest.mark.parametrize(("draught_m", "expected"), [(1.228, "pass"), (1.229, ASKED), (1.305, ASKED), (1.306, ASIDE)])
def test_the_old_certificate_is_sighted_when_the_pass_rests_on_it(draught_m, expected):
    changes = EXISTING | {"freeboard.draught_m": draught_m, "freeboard.previously_assigned_mm": 200}
    assert outcome("freeboard.earlier_relied_on", changes) == expected


@pytest.mark.parametrize(
    ("line_m", "bulwarks", "expected"),
    [(1.605, [], "pass"), (1.61, [], ASKED), (1.905, [{"height_m": 0.3}], "pass"), (1.91, [{"height_m": 0.3}], ASKED)],
)
def test_a_raised_deck_line_is_marked_on_something(line_m, bulwarks, expected):
    changes = {"freeboard.deck_line_m": line_m, "freeboard.bulwarks": bulwarks, "freeboard.sills": []}
    assert outcome("freeboard.deck_line_on_the_side", changes) == expected


@pytest.mark.parametrize(("plate_mm", "expected"), [(40, "pass"), (41, ASKED)])
def test_a_plastic_deck_is_thinner_than_a_wooden_one(plate_mm, expected):
    assert outcome("vessel.deck_plate", {"vessel.hull_material": "frp", "vessel.deck_plate_mm": plate_mm}) == expected


@pytest.mark.parametrize(("persons", "more", "expected"), [(2, {}, "pass"), (1, {}, ASKED), (1, UNPOWERED, ASIDE)])
def test_a_powered_boat_is_not_worked_alone(persons, more, expected):
    assert outcome("vessel.crew", {"vessel.persons": persons} | more) == expected


@pytest.mark.parametrize(
    ("name", "path", "sound", "doubtful"),
    [
        # 0.75 × 6 / √0.6 = 5.809 s
        (
            "exempt_as_tested",
            "stability.test",
            {"method": "rolling", "roll_period_s": 5.8},
            {"method": "rolling", "roll_period_s": 5.82},
        ),
        (
            "exempt_as_tested",
            "stability.test",
            {"method": "inclining", "gm_m": 0.6},
            {"method": "inclining", "gm_m": 0.59},
        ),
        # 18.5 × 6 / 2 = 55.5 m², and 18.5 × 6 × 1.5 / 2 = 83.25 kN
        (
            "exempt_and_low",
            "stability.profile",
            [{"length_m": 10, "height_m": 5.55}],
            [{"length_m": 10, "height_m": 5.56}],
        ),
        ("exempt_with_light_gear", "fishing_gear.winches", [{"load_kn": 83.25}], [{"load_kn": 4}, {"load_kn": 83.3}]),
        ("exempt_without_a_crowd", "vessel.persons", 8, 9),
        ("exempt_in_plain_service", "stability.tug_or_tanker", False, True),
    ],
)
def test_the_exemption_is_questioned_when_other_facts_tell_against_it(name, path, sound, doubtful):
    assert outcome(f"stability.{name}", EXEMPT | {path: sound}) == "pass"
    assert outcome(f"stability.{name}", EXEMPT | {path: doubtful}) == ASKED
    assert outcome(f"stability.{name}", EXEMPT | {path: doubtful, "vessel.area": "B"}) == ASIDE
