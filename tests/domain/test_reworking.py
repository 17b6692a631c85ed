"""Mending a date after later decisions. The ledger, entry 3, says 2026-06-14: windows run 14 March to 14 September."""

from shipsurvey.domain import certificates, concessions, reworking
from shipsurvey.domain import events as ev
from tests.domain.ships import COASTAL, FISHING, FLOATING, SURVEYOR, D, certified, from_ledger, rules, windows

LEDGER = 3


def ledgered(regime=FISHING, **dates):
    facts = {COASTAL: {"category": "cargo"}, FLOATING: {"category": "work"}}.get(regime)
    return from_ledger(regime, facts=facts, **{"last_survey_on": "2022-06-01"} | dates)


def near_expiry(regime=FISHING, **dates):
    return ledgered(regime, **{"as_of": "2025-07-01", "last_survey_on": "2025-06-01"} | dates)


def last_signed(ship):
    return ship.cycle().decisions[-1]


def codes(ship):
    return [reason.code for reason in last_signed(ship).basis]


def told(ship):
    """Of the last entry."""
    return [text.en for text in reworking.findings(ship.history[:-1], ship.history)]


def paper(version=1):
    return ev.Paper(number="A-1", version=version, kind="full", token=f"t{version}", office_id=1, issuer=SURVEYOR)


class TestAnAnnualSurvey:
    def surveyed(self, regime=FISHING, **choices):
        ship = ledgered(regime)
        ship.survey("2023-04-01", "annual", **choices)
        return ship

    def test_it_meets_the_window_that_the_right_date_gives(self):
        ship = self.surveyed()
        ship.mend(LEDGER, valid_until="2026-07-01")
        assert windows(ship.cycle().term) == ["annual 2024-04-01 2024-10-01", "annual 2025-04-01 2025-10-01"]
        assert told(ship) == [
            "Survey 1 (annual survey, 2023-04-01): Completed within the window, so the anniversary stays"
        ]

    def test_a_day_before_that_window_it_is_early(self):
        ship = self.surveyed()
        ship.mend(LEDGER, valid_until="2026-07-02")
        assert (codes(ship), str(ship.cycle().term.next_window.anniversary)) == (["early"], "2024-03-31")

    def test_it_counts_on_the_last_day_of_the_right_window_and_not_on_the_day_after(self):
        for expiry, status in (("2026-01-01", "valid"), ("2025-12-31", "lapsed")):
            ship = self.surveyed()
            ship.mend(LEDGER, valid_until=expiry, last_survey_on="2022-01-01")
            assert ship.statuses("2023-04-01") == [status]
        assert "already out of force" in told(ship)[0]
        assert certificates.booklet(ship.cycle().decisions).endorsements[0].what.en.endswith("a date was corrected)")

    def test_mending_back_leaves_it_as_it_was_signed(self):
        ship = self.surveyed()
        signed = last_signed(ship)
        ship.mend(LEDGER, valid_until="2026-07-02")
        back = ship.mend(LEDGER, valid_until="2026-06-14")
        assert (last_signed(ship), ship.history[back - 1].event.reworked) == (signed, {})

    def test_a_shortened_term_stays_short_unless_the_right_one_is_shorter(self):
        for expiry, expected in (("2026-07-01", "2026-06-01"), ("2026-05-20", "2026-05-20")):
            ship = self.surveyed(valid_until="2026-06-01")
            ship.mend(LEDGER, valid_until=expiry)
            assert str(ship.cycle().term.expires) == expected

    def test_the_issuers_anniversary_stays_while_the_survey_is_still_early(self):
        for expiry, expected in (("2026-07-14", "2024-04-15"), ("2026-04-20", "2024-04-20")):
            ship = ledgered()
            ship.survey("2023-02-01", "annual", next_anniversary="2024-04-15")
            ship.mend(LEDGER, valid_until=expiry)
            assert str(ship.cycle().term.next_window.anniversary) == expected

    def test_an_anniversary_that_gives_way_does_not_take_the_shorter_term_with_it(self):
        ship = ledgered()
        ship.survey("2023-02-01", "annual", next_anniversary="2024-04-15", valid_until="2026-04-01")
        ship.mend(LEDGER, valid_until="2026-04-20")
        assert (str(ship.cycle().term.expires), codes(ship)) == ("2026-04-01", ["in_window", "shortened"])

    def test_where_the_mend_makes_no_difference_it_is_not_even_worded_again(self):
        ship = self.surveyed(recorded={"basis": ()})
        ship.mend(LEDGER, certificate_no="B-2")
        assert (codes(ship), told(ship)) == ([], [])
        assert certificates.booklet(ship.cycle().decisions).endorsements[0].what.en == "Annual survey"

    def test_a_ground_that_proves_earlier_stays_open_and_leaves_the_window_met(self):
        ship = ledgered()
        ground = ship.ground("2023-05-01")
        ship.survey("2023-04-01", "annual")
        ship.mend(ground, on="2023-03-01")
        assert (ship.statuses("2023-04-01"), ship.open_on("2023-10-01")) == (["lapsed"], ["casualty"])


class TestARenewal:
    def test_the_new_term_runs_from_the_right_expiry(self):
        ship = near_expiry()
        ship.survey("2026-05-01", "renewal")
        ship.mend(LEDGER, valid_until="2026-05-01")
        assert str(ship.cycle().term.expires) == "2031-05-01"

    def test_one_applied_for_after_the_right_expiry_restores_nothing(self):
        ship = near_expiry()
        ship.survey("2026-05-01", "renewal")
        ship.mend(LEDGER, valid_until="2026-04-30")
        assert (ship.statuses("2026-05-01"), last_signed(ship).done) == (["expired"], ())

    def test_one_applied_for_in_time_ends_a_lapse_that_is_told(self):
        ship = near_expiry()
        survey = ship.apply("2026-04-01", "renewal")
        ship.move("2026-05-01", survey, "survey_passed")
        ship.sign("2026-05-01", survey)
        ship.mend(LEDGER, valid_until="2026-04-20")
        assert ship.statuses("2026-04-21", "2026-05-01") == ["expired", "valid"]
        assert "out of force from 2026-04-21 until this survey" in told(ship)[0]
        assert last_signed(ship).closes == ("expiry-2026-04-20",)

    def test_a_laid_up_vessel_keeps_its_term_from_completion(self):
        ship = near_expiry()
        ship.survey("2026-08-01", "occasional", laid_up=True)
        ship.mend(LEDGER, valid_until="2026-06-01")
        assert str(ship.cycle().term.expires) == "2031-07-31"

    def test_an_initial_survey_always_counts(self):
        ship = near_expiry()
        ship.survey("2032-01-10", "initial")
        signed = last_signed(ship)
        ship.mend(LEDGER, valid_until="2026-06-01")
        assert last_signed(ship).term == signed.term

    def test_it_keeps_the_docking_that_it_included(self):
        ship = near_expiry(COASTAL)
        ship.survey("2026-05-01", "renewal")
        ship.mend(LEDGER, valid_until="2026-06-01")
        assert ship.cycle().done["bottom"] == {D("2026-05-01")}


class TestAnOccasionalSurvey:
    def test_a_reinstatement_that_was_never_needed_begins_no_term(self):
        ship = near_expiry()
        ship.survey("2026-07-01", "occasional")
        ship.mend(LEDGER, valid_until="2026-08-14")
        assert (last_signed(ship).counts_as, last_signed(ship).closes) == ("occasional", ())
        assert str(ship.cycle().term.expires) == "2026-08-14"

    def test_one_with_the_renewals_items_makes_good_an_expiry_too(self):
        ship = ledgered(as_of="2025-01-10", last_survey_on="2024-06-01")
        ship.survey("2026-05-01", "occasional")
        ship.mend(LEDGER, valid_until="2026-04-14")
        assert (last_signed(ship).counts_as, str(ship.cycle().term.expires)) == ("renewal", "2031-04-14")
        assert codes(ship) == ["made_good", "renewal_late"]

    def test_one_that_looked_only_at_a_ground_closes_it_and_no_missed_window(self):
        ship = ledgered()
        ship.ground("2023-08-01", "unauthorised_change")
        ship.survey("2023-09-01", "occasional")
        ship.mend(LEDGER, valid_until="2026-05-14")
        assert ship.open_on("2023-09-01") == ["not_applied"]
        assert "did not include them" in told(ship)[0]

    def test_a_ground_that_arose_after_the_application_is_open_again(self):
        for day, status in (("2021-08-10", "valid"), ("2021-08-11", "lapsed")):
            ship = certified()
            ground = ship.ground("2021-08-01")
            ship.survey("2021-08-10", "occasional", "casualty")
            ship.mend(ground, on=day)
            assert ship.statuses("2021-08-11") == [status]

    def test_so_is_one_that_arose_between_the_application_and_the_pass(self):
        """With the earlier expiry the window closed on 14 August, and the survey no longer counts."""
        for expiry, missed in (("2026-06-14", []), ("2026-05-14", ["not_applied"])):
            ship = ledgered()
            ground = ship.ground("2023-08-01", "unauthorised_change")
            survey = ship.apply("2023-08-20", "occasional")
            ship.move("2023-09-01", survey, "survey_passed")
            ship.sign("2023-09-01", survey)
            ship.mend(LEDGER, valid_until=expiry)
            assert (ship.open_on("2023-09-01"), last_signed(ship).restores) == (missed, (ground,))
            ship.mend(ground, on="2023-08-21")
            assert (ship.open_on("2023-09-01"), last_signed(ship).restores) == ([*missed, "unauthorised_change"], ())

    def test_a_wider_survey_stands_for_a_narrower_one_and_never_the_other_way(self):
        """The window of 2023 is the intermediate survey's if the term ends in 2025, and otherwise an annual one's."""
        for with_renewals_items, was, right, counts_as in (
            (False, 2025, 2026, "annual"),
            (False, 2026, 2025, "occasional"),
            (True, 2026, 2025, "intermediate"),
        ):
            regime = rules(COASTAL, reinstatement_takes_renewal_items=with_renewals_items)
            dates = {"valid_until": f"{was}-06-14", "last_survey_on": "2022-06-01", "last_survey_kind": "annual"}
            ship = from_ledger(regime, facts={"category": "cargo"}, **dates)
            ship.survey("2023-10-01", "occasional")
            ship.mend(LEDGER, valid_until=f"{right}-06-14")
            assert last_signed(ship).counts_as == counts_as


class TestOtherDecisions:
    def test_an_item_was_cleared_in_time_only_up_to_its_right_last_day(self):
        ship = certified()
        item = ship.condition("2021-07-01", "2021-09-01")
        ship.enter(ev.ConditionCleared, "2021-08-01", condition=item)
        ship.mend(item, due="2021-07-31")
        assert (ship.statuses("2021-08-01"), told(ship)[0][-16:]) == (["lapsed"], "no longer counts")
        ship.mend(item, due="2021-08-01")
        assert (ship.statuses("2021-08-02"), told(ship)[0][-12:]) == (["valid"], "counts again")
        ship.mend(item, on="2021-08-01")
        assert told(ship) == []
        ship.mend(item, on="2021-08-02", due="2021-08-03")
        assert ship.statuses("2021-08-04") == ["lapsed"]

    def test_a_tie_falls_if_the_ground_arose_after_the_survey_began(self):
        for day, status in (("2021-08-10", "valid"), ("2021-08-11", "lapsed")):
            ship = certified()
            ship.survey("2021-08-10", "occasional", "casualty")
            ground = ship.ground("2021-08-01")
            ship.record(concessions.tie(ship.cycle(), ground, 2, "It was seen"))
            mend = ship.history[ship.mend(ground, on=day) - 1].event
            assert (ship.statuses("2021-08-11"), bool(mend.reworked)) == ([status], status == "lapsed")

    def test_an_extension_is_kept_cut_or_dropped(self):
        cases = {"2026-06-20": "2026-09-01", "2026-05-20": "2026-08-20", "2026-04-30": "2026-04-30"}
        for expiry, last_day in cases.items():
            ship = near_expiry(COASTAL)
            ship.extend("2026-05-01", "2026-09-01")
            ship.mend(LEDGER, valid_until=expiry)
            term = ship.cycle().term
            assert (str(term.expires), str(term.valid_until)) == (expiry, last_day)
            assert told(ship)[0].endswith(f"until {last_day}" if expiry != last_day else "no longer counts")

    def test_an_extension_falls_with_an_expiry_that_is_blanked(self):
        ship = near_expiry(COASTAL)
        ship.extend("2026-05-01", "2026-09-01")
        ship.mend(LEDGER, valid_until=None)
        assert (ship.statuses("2026-07-01"), told(ship)[0][-16:]) == (["uncertified"], "no longer counts")

    def test_a_mend_of_several_entries_names_the_first(self):
        ship = ledgered()
        entries = [ship.ground("2023-05-01"), ship.ground("2023-05-01")]
        right = {entry: ship.history[entry - 1].event for entry in entries}
        assert reworking.mend(ship.history, ship.regimes, right, "a mistake").target == entries[0]


class TestPapers:
    def signed(self):
        ship = ledgered()
        item = ship.condition("2023-03-01", "2023-12-01")
        ship.sign("2023-04-01", ship.passes("2023-04-01", "annual"), recorded={"paper": paper()})
        return ship, item

    def misdated(self, ship):
        return [each.misdated for each in certificates.issued(ship.history, ship.vessel())]

    def test_one_signed_before_the_mend_is_misdated_and_one_signed_after_is_not(self):
        ship, item = self.signed()
        ship.mend(LEDGER, valid_until="2026-06-20")
        ship.enter(ev.Reissued, "2023-05-01", reason="", paper=paper(2))
        ship.mend(item, text="Other words")
        assert self.misdated(ship) == [True, False]
        ship.mend(LEDGER, valid_until="2026-06-14")
        assert self.misdated(ship) == [False, True]

    def test_so_is_one_that_prints_an_items_wrong_last_day(self):
        ship, item = self.signed()
        ship.mend(LEDGER, certificate_no="B-2")
        assert (self.misdated(ship), told(ship)) == ([False], [])
        ship.mend(item, due="2023-11-01")
        assert self.misdated(ship) == [True]

    def test_a_date_that_it_does_not_print_leaves_it_sound(self):
        ship = ledgered()
        ship.enter(ev.Reissued, "2023-02-01", reason="", paper=paper())
        ship.mend(LEDGER, last_survey_on="2022-06-02")
        assert self.misdated(ship) == [False]

    def test_a_mend_is_stored_whole_and_takes_effect_on_the_earlier_day(self):
        ship, item = self.signed()
        ship.mend(LEDGER, valid_until="2026-06-20")
        for day in ("2023-02-01", "2023-03-05"):
            mend = ship.history[ship.mend(item, on=day) - 1].event
            assert (ev.load("mended", ev.dump(mend)), mend.on) == (mend, min(D(day), D("2023-03-01")))
