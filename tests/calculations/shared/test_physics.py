"""Both sides of each limit, on a hull of 20 × 5 × 2 m."""

import pytest

from shipsurvey.calculations.core import Section, given
from shipsurvey.calculations.shared import physics


class Vessel(Section):
    length_m: float = given("船长", "Length")
    breadth_m: float = given("型宽", "Breadth")
    depth_m: float = given("型深", "Depth")


def hull(**changes):
    return Vessel(**{"length_m": 20, "breadth_m": 5, "depth_m": 2, **changes})


RANGES = {
    "L/B": (lambda x: physics.length_to_breadth(hull(length_m=x)), 5, 50, "surveyor"),
    "L/D": (lambda x: physics.length_to_depth(hull(length_m=x)), 6, 90, "surveyor"),
    "B/D": (lambda x: physics.breadth_to_depth(hull(breadth_m=x)), 2, 30, "surveyor"),
    "steel deck": (physics.deck_plate, 2, 40, "surveyor"),
    "wooden deck": (lambda x: physics.deck_plate(x, metal=False), 2, 120, "surveyor"),
    "volume at 1.5 m": (lambda x: physics.displacement(hull(), x, 1.5), 30, 187.5, "fail"),
    "waterplane": (lambda x: physics.waterplane(hull(), x), 30, 125, "fail"),
    "gross tonnage": (lambda x: physics.gross_tonnage(hull(), x), 20, 200, "surveyor"),
}


@pytest.mark.parametrize("name", RANGES)
def test_a_figure_is_held_to_its_range(name):
    judge, least, most, beyond = RANGES[name]
    outcomes = [judge(figure).outcome for figure in (least - 0.01, least, most, most + 0.01)]
    assert outcomes == ["surveyor", "pass", "pass", beyond]


def test_a_deck_of_no_thickness_claims_nothing():
    assert physics.deck_plate(0).outcome == "pass"


def test_nothing_is_longer_than_the_hull():
    assert physics.fits_length(hull(), 25, "hatch").outcome == "pass"
    found = physics.fits_length(hull(), 25.01, "hatch")
    assert (found.outcome, found.at_odds) == ("fail", ("hatch", "length_m"))


def test_the_surveyor_is_told_the_usual_range():
    found = physics.length_to_breadth(hull(), (5, 8))
    assert found.note.en.startswith("L/B is usually 5 to 8.")
    assert found.at_odds == ("length_m", "breadth_m")
