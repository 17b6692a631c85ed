"""Undoing corrections, withdrawals, and what a correction does to a standing."""

from shipsurvey.domain import corrections, dating
from shipsurvey.domain import events as ev
from shipsurvey.domain.consequences import Consequences
from tests.domain.ships import COASTAL, FISHING, FLOATING, D, Ship, certified, from_ledger, refused, rules

DAY = "2023-02-01"


def ledgered():
    return from_ledger(last_survey_on="2022-06-01")


def enrol(ship, rulebook=COASTAL):
    ship.editions[rulebook] = rules(rulebook)
    return ship.record(ev.Enrolled(on=DAY, rulebook=rulebook, edition=rulebook))


def unenrol(ship, rulebook):
    return ship.record(ev.Unenrolled(on=DAY, rulebook=rulebook, reason="a mistake"))


def deregister(ship, **more):
    return ship.record(ev.Deregistered(on=DAY, reason="a mistake", **more))


def take_back(ship, entry):
    return ship.record(ev.Corrected(on=DAY, target=entry, reason="it was right"))


def undoable(ship):
    return corrections.can_be_undone(ship.history)


class TestRestoring:
    def test_the_entry_counts_again_and_can_be_struck_out_again(self):
        ship = ledgered()
        strike = ship.strike(3)
        assert undoable(ship) == {strike}
        ship.restore(strike)
        assert (ship.statuses(DAY), undoable(ship)) == (["valid"], set())
        assert {ship.strike(3)} == undoable(ship)

    def test_what_it_rests_on_comes_back_first(self):
        ship = certified()
        last, earlier = ship.strike(6), ship.strike(5)
        with refused(f"entry {earlier} was made without entry 6"):
            ship.restore(last)
        ship.restore(earlier)
        ship.restore(last)
        assert ship.statuses("2021-07-01") == ["valid"]

    def test_a_paper_waits_for_the_ledger_that_it_rests_on(self):
        ship = ledgered()
        ship.ground(DAY)
        paper = ship.strike(ship.enter(ev.Reissued, DAY, reason="Lost"))
        ledger = ship.strike(3)
        with refused(f"entry {ledger} was made without entry 5"):
            ship.restore(paper)

    def test_not_over_what_was_recorded_in_its_place(self):
        ship = ledgered()
        strike = ship.strike(3)
        ship.ground(DAY)
        other = ship.ledger(DAY, "2027-01-01")
        with refused(f"entry {other} was made without entry 3"):
            ship.restore(strike)
        ship.strike(other)
        ship.restore(strike)
        assert str(ship.cycle().term.expires) == "2026-06-14"

    def test_no_signature_comes_back_on_dates_that_have_been_mended_since(self):
        ship = ledgered()
        ship.survey("2023-04-01", "annual")
        signature, ground = ship.strike(7), ship.strike(ship.ground("2023-05-01"))
        mend = ship.mend(3, valid_until="2026-06-20")
        with refused(f"entry {mend} was made without entry 7"):
            ship.restore(signature)
        ship.restore(ground)
        assert ship.statuses("2023-05-01") == ["lapsed"]

    def test_nor_does_what_an_undone_merge_wrote(self):
        ship = ledgered()
        own, brought = ship.ground(DAY), ship.ground(DAY)
        merge = ship.record(ev.Merged(on=DAY, duplicate=2, numbers=("2",), reason="", first_entry=brought))
        later = ship.ground(DAY)
        strikes = [take_back(ship, entry) for entry in (own, brought, later)]
        assert undoable(ship) == set(strikes)
        take_back(ship, merge)
        assert undoable(ship) == {strikes[0], strikes[2]}

    def test_a_refusal_to_strike_out_dates_points_to_mending(self):
        ship = ledgered()
        ship.survey("2023-04-01", "annual")
        with refused("mend the entry instead"):
            ship.strike(3)


class TestMends:
    def test_only_the_last_of_an_entry_that_stands_can_be_undone(self):
        ship = ledgered()
        first, second = ship.mend(3, valid_until="2026-06-20"), ship.mend(3, valid_until="2026-06-25")
        before = [corrections.values_before(ship.history, ship.history[n - 1])[3].expires for n in (first, second)]
        assert (undoable(ship), before) == ({second}, [D("2026-06-14"), D("2026-06-20")])
        assert {ship.strike(3)} == undoable(ship)

    def test_an_entry_is_not_struck_out_while_decisions_follow_from_its_mend(self):
        ship = certified()
        item = ship.condition("2021-07-01", "2021-09-01")
        ship.enter(ev.ConditionCleared, "2021-08-01", condition=item)
        ship.mend(item, due="2021-07-31")
        with refused("undo the mend first"):
            ship.strike(item)
        later = ship.ground("2021-10-01")
        ship.mend(later, on="2021-10-02")
        ship.strike(later)
        ship.mend(item, due="2021-09-02")
        ship.strike(item)
        assert ship.statuses("2021-11-01") == ["valid"]

    def test_one_that_was_never_mended_or_is_mended_back_can_be(self):
        ship = certified()
        untouched, mended_back = ship.ground("2021-06-20"), ship.ground("2021-06-21")
        item = ship.condition("2021-07-01", "2021-09-01")
        ship.enter(ev.ConditionCleared, "2021-08-01", condition=item)
        ship.mend(mended_back, on="2021-06-22")
        ship.mend(mended_back, on="2021-06-21")
        ship.mend(item, due="2021-07-31")
        ship.strike(untouched)
        ship.strike(mended_back)
        assert ship.open_on("2021-08-01") == ["condition_missed"]


class TestAWrongRulebook:
    def test_all_under_it_goes_but_what_was_said_of_the_vessel(self):
        ship = ledgered()
        ship.enter(ev.Amended, DAY, details={"name": "示例二号"}, facts={"area": "B"}, edition=FISHING)
        ship.strike(ship.ground(DAY))
        enrol(ship)
        withdrawal = unenrol(ship, FISHING)
        vessel = ship.vessel()
        assert (list(vessel.cycles), vessel.details.name, vessel.cycle().own_facts) == ([COASTAL], "示例二号", {})
        assert [vessel.ever_under(name).rulebook for name in (FISHING, COASTAL)] == [FISHING, COASTAL]
        assert (corrections.struck_out(ship.history), undoable(ship)) == ({2, 3, 5}, {withdrawal})

        take_back(ship, withdrawal)
        assert (ship.cycle().own_facts, ship.statuses(DAY), undoable(ship)) == ({"area": "B"}, ["valid"], {6})
        assert ship.vessel().former == {}

    def test_coming_under_it_again_starts_afresh(self):
        ship = ledgered()
        unenrol(ship, FISHING)
        enrol(ship, FISHING)
        assert ship.statuses(DAY) == ["uncertified"]


class TestOffTheRegister:
    def test_it_holds_for_every_day_until_it_is_undone(self):
        ship = ledgered()
        ship.mend(3, valid_until="2026-06-20")
        withdrawal = deregister(ship)
        standing = ship.standing("2023-01-20")
        assert (standing.status, standing.valid_until, undoable(ship)) == ("cancelled", None, {withdrawal})
        for refusing in (ship.vessel().require_registered, lambda: dating.require_not_cancelled(ship.cycle())):
            with refused("registration was withdrawn"):
                refusing()
        take_back(ship, withdrawal)
        ship.vessel().require_registered()
        assert (ship.statuses(DAY), undoable(ship)) == (["valid"], {4})

    def test_a_merge_is_not_struck_out_on_either_record_but_what_it_carried_over_can_be(self):
        ship = ledgered()
        brought = ship.ground(DAY)
        merge = ship.record(ev.Merged(on=DAY, duplicate=2, numbers=("2",), reason="", first_entry=brought))
        ship.strike(brought)
        for entry in (merge, deregister(ship, merged_into=3)):
            with refused("undo the merge"):
                ship.strike(entry)
        assert not corrections.is_part_of_a_merge(ship.history, deregister(ship))

    def test_a_merged_record_is_not_brought_back_by_itself(self):
        ship = ledgered()
        deregister(ship, merged_into=2)
        assert undoable(ship) == set()


class TestConsequences:
    def of(self, ship, change):
        before = ship.vessel()
        change()
        found = Consequences.of(before, ship.vessel(), D(DAY))
        return found.could_operate, found.may_operate, found.needs_issuer

    def test_a_day_more_needs_an_issuer_and_a_day_less_does_not(self):
        ship = ledgered()
        assert self.of(ship, lambda: ship.mend(3, certificate_no="B")) == (True, True, False)
        assert self.of(ship, lambda: ship.mend(3, valid_until="2026-06-13")) == (True, True, False)
        assert self.of(ship, lambda: ship.mend(3, valid_until="2026-06-14")) == (True, True, True)

    def test_so_does_putting_off_a_lapse_within_the_same_term(self):
        ship = ledgered()
        item = ship.condition(DAY, "2023-03-01")
        assert self.of(ship, lambda: ship.mend(item, due="2023-03-02")) == (True, True, True)

    def test_stopping_needs_none_and_starting_does(self):
        ship = ledgered()
        assert self.of(ship, lambda: ship.mend(3, last_survey_on="2021-06-15")) == (True, False, False)
        assert self.of(ship, lambda: ship.mend(3, certificate_no="B")) == (False, False, False)
        assert self.of(ship, lambda: ship.mend(3, valid_until="2026-06-15")) == (False, False, True)
        assert self.of(ship, lambda: ship.mend(3, last_survey_on="2022-06-01")) == (False, True, True)

    def test_a_first_certificate_revives_nothing(self):
        ship = Ship()
        assert self.of(ship, lambda: ship.ledger(DAY, "2026-06-14", last_survey_on=DAY)) == (False, True, False)

    def test_every_rulebook_counts_and_shedding_a_lapsed_one_needs_an_issuer(self):
        ship = ledgered()
        assert self.of(ship, lambda: enrol(ship)) == (True, False, False)
        assert self.of(ship, lambda: unenrol(ship, COASTAL)) == (False, True, False)
        ship.ground(DAY)
        assert self.of(ship, lambda: (enrol(ship), unenrol(ship, FISHING))) == (False, False, False)

        ship = ledgered()
        ship.ground(DAY)
        enrol(ship)
        assert self.of(ship, lambda: unenrol(ship, FISHING)) == (False, False, True)

    def test_a_day_more_under_one_of_two_rulebooks_needs_an_issuer(self):
        ship = ledgered()
        enrol(ship)
        assert self.of(ship, lambda: ship.mend(3, valid_until="2026-06-15")) == (False, False, True)

    def test_the_first_new_rulebook_is_set_against_the_one_that_went(self):
        ship = ledgered()
        before = ship.vessel()
        enrol(ship, COASTAL)
        enrol(ship, FLOATING)
        unenrol(ship, FISHING)
        effects = Consequences.of(before, ship.vessel(), D(DAY)).effects
        pairs = [(each.before and each.before.standing.rulebook, each.after.standing.rulebook) for each in effects]
        assert pairs == [(FISHING, COASTAL), (None, FLOATING)]
