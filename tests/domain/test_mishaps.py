"""What befell a vessel is entered, once, under a rulebook that came without it."""

import pytest

from shipsurvey.domain import events as ev
from shipsurvey.domain import mishaps
from tests.domain.ships import COASTAL, FLOATING, certified, rules

DAY, LATER = "2022-01-10", "2022-02-01"


def enrol(ship, rulebook=COASTAL, **changed):
    ship.editions[rulebook] = rules(rulebook, **changed)
    ship.record(ev.Enrolled(on=LATER, rulebook=rulebook, edition=rulebook))


def befall(ship, rulebook, ground="casualty", *, final=False):
    return ship.record(ev.Invalidated(on=DAY, rulebook=rulebook, ground=ground, final=final, note="Asleep"))


def untold(ship):
    return [(each.rulebook, each.ground, each.note) for each in mishaps.untold(ship.vessel(), ship.history)]


@pytest.mark.parametrize(("ground", "follows"), [("casualty", 1), ("scrapped", 1), ("unauthorised_alteration", 0)])
def test_only_what_befalls_the_vessel_follows_it(ground, follows):
    ship = certified()
    ship.ground(DAY, ground)
    enrol(ship, grounds=ship.regime.grounds)
    assert untold(ship) == [(COASTAL, ground, "")] * follows


def test_not_under_rules_without_that_ground_or_a_certificate_that_is_cancelled():
    ship = certified()
    ship.ground(DAY)
    enrol(ship, FLOATING, grounds={})
    enrol(ship)
    befall(ship, COASTAL, "scrapped", final=True)
    assert [each for each in untold(ship) if each[1] == "casualty"] == []


def test_one_that_was_struck_out_is_not_entered_again_and_a_second_is_entered_once():
    ship = certified()
    ship.ground(DAY)
    enrol(ship)
    ship.strike(befall(ship, COASTAL))
    assert untold(ship) == []
    for _ in range(2):
        ship.ground(LATER, note="Aground")
    assert untold(ship) == [(COASTAL, "casualty", "Aground")]


def test_a_rulebook_that_comes_back_is_told_afresh():
    ship = certified()
    ship.ground(DAY)
    enrol(ship)
    befall(ship, COASTAL)
    ship.record(ev.Unenrolled(on=LATER, rulebook=COASTAL, reason="a mistake"))
    enrol(ship)
    assert untold(ship) == [(COASTAL, "casualty", "")]


@pytest.mark.parametrize(("details", "note"), [({"owner_id": 2}, ""), ({"name": "示例二号"}, "Asleep")])
def test_a_note_stays_behind_if_the_vessel_has_changed_hands(details, note):
    ship = certified(owner_id=1)
    ship.ground(DAY, note="Asleep")
    ship.record(ev.Amended(on=LATER, details=details))
    enrol(ship)
    assert untold(ship) == [(COASTAL, "casualty", note)]
