"""Replaying a history, moving between offices, and striking an entry out."""

import pytest

from shipsurvey.domain import concessions, vessels
from shipsurvey.domain import events as ev
from tests.domain.ships import AWAY, CLASS, COASTAL, FISHING, HOME, D, Ship, certified, refused, rules


def strike(ship, entry):
    return ship.record(vessels.strike_out(ship.history, entry, "a mistake"))


def move_to(ship, office):
    return ship.record(ev.Amended(on="2021-08-01", details={"office_id": office}))


def also_classed(ship):
    ship.editions[CLASS] = rules(CLASS)
    ship.record(ev.Enrolled(on="2019-01-01", rulebook=CLASS, edition=CLASS))
    return ship


class TestReplay:
    def test_an_entry_counts_from_its_own_day_whenever_it_was_made(self):
        ship = certified()
        ship.record(ev.Amended(on="2021-09-01", details={"name": "示例三号"}))
        ship.record(ev.Amended(on="2021-08-01", details={"name": "示例二号"}))
        days = ("2021-07-31", "2021-08-01", "2021-09-01")
        assert [ship.vessel(day).details.name for day in days] == ["示例一号", "示例二号", "示例三号"]
        assert ship.vessel("2021-08-31").last_day == D("2021-08-01")

    def test_a_signed_survey_may_change_the_details(self):
        ship = certified()
        ship.survey("2021-08-01", "occasional", recorded={"details": {"length_m": 18.0}})
        assert ship.cycle().facts == {"length_m": 18.0}

    def test_the_first_rulebook_is_the_one_that_it_was_registered_under(self):
        vessel = also_classed(certified()).vessel()
        assert (vessel.cycle().rulebook, vessel.cycle(CLASS).rulebook) == (FISHING, CLASS)
        assert list(vessel.surveys()) == [1]
        with refused(f"not under {COASTAL}"):
            vessel.cycle(COASTAL)

    def test_the_regime_is_that_of_the_office_which_now_holds_it(self):
        ship = Ship(CLASS)
        move_to(ship, AWAY)
        by_office = {HOME: rules(CLASS), AWAY: rules(CLASS, borrowed=None)}
        assert vessels.replay(ship.history, lambda _, office: by_office[office]).cycle().regime.borrowed is None


class TestFormerOffices:
    def test_a_vessel_that_never_moved_has_none(self):
        assert vessels.former_offices(certified().history) == {}

    def test_each_is_given_with_the_entry_by_which_it_last_left(self):
        ship = certified()
        _, _, again, last = (move_to(ship, office) for office in (AWAY, HOME, 3, 4))
        ship.ground("2021-09-01")
        assert vessels.former_offices(ship.history) == {AWAY: again - 1, HOME: again, 3: last}

    def test_striking_out_a_move_brings_it_back(self):
        ship = certified()
        struck = strike(ship, move_to(ship, AWAY))
        assert vessels.former_offices(ship.history) == {AWAY: struck}


class TestStrikingOut:
    def test_it_takes_effect_on_the_entrys_own_day_and_only_once(self):
        ship = certified()
        entry = ship.ground("2021-08-01")
        correction = strike(ship, entry)
        assert ship.statuses("2021-08-01") == ["valid"]
        for number in (entry, correction):
            with refused("does not exist, or cannot be struck out"):
                strike(ship, number)

    @pytest.mark.parametrize("entry", [1, 2])
    def test_not_the_registration(self, entry):
        with refused("amend the vessel instead"):
            strike(certified(), entry)

    def test_a_surveys_steps_go_last_first(self):
        ship = certified()  # Entries 3 to 6 are the application, the start, the pass and the signature.
        ship.apply("2021-07-01", "occasional")
        with refused("entry 6 rests on entry 3"):
            strike(ship, 3)
        strike(ship, 6)
        assert ship.statuses("2021-07-01") == ["uncertified"]

    def test_so_do_the_papers_of_one_rulebook(self):
        ship = also_classed(certified())
        ship.record(ev.LedgerRead(on="2021-07-01", rulebook=CLASS, as_of="2021-07-01", term=None))
        ground, paper = ship.ground("2021-07-01"), ship.temporary("2021-08-01", "2021-08-31")
        ship.ground("2021-08-02")
        with refused(f"entry {paper} rests on entry 6"):
            strike(ship, 6)
        for entry in (ground, paper, 6):
            strike(ship, entry)
        assert ship.cycle().decisions == []

    def test_a_ground_stays_while_it_is_tied_to_a_survey(self):
        ship = certified()
        survey = ship.survey("2021-08-05", "occasional").survey
        ground = ship.ground("2021-08-01")
        tie = ship.record(concessions.tie(ship.cycle(), ground, survey, ""))
        with refused(f"entry {tie} rests on entry {ground}"):
            strike(ship, ground)
