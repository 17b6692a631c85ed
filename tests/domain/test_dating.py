"""The dates that a passed survey leads to, and the reason and clause given for them. See also test_regimes.py."""

import pytest

from shipsurvey.domain import events as ev
from tests.domain.ships import (
    CLASS,
    COASTAL,
    FISHING,
    OLD_SHIP,
    D,
    Ship,
    certified,
    from_ledger,
    refused,
    rules,
    windows,
)


def span(decision):
    return f"{decision.term.starts} {decision.term.expires}"


def why(decision):
    return [f"{reason.code} {reason.clause}".strip() for reason in decision.basis]


class TestANewTerm:
    def test_the_first(self):  # Coastal 1-2.1.3, 1-2.1.4
        decision = Ship(COASTAL).survey("2021-06-15", "initial")
        assert (span(decision), why(decision)) == ("2021-06-15 2026-06-14", ["first_term 1-2.2.2(1)"])
        assert windows(decision.term) == [
            "annual 2022-03-14 2022-09-14",
            "annual 2023-03-14 2023-09-14",
            "intermediate 2024-03-14 2024-09-14",
            "annual 2025-03-14 2025-09-14",
        ]
        assert (decision.term.renewal_opens, decision.done) == (D("2026-03-14"), ("bottom",))

    @pytest.mark.parametrize(
        ("rulebook", "on", "laid_up", "term", "reason"),
        [
            (FISHING, "2026-03-13", False, "2026-03-13 2031-03-12", "renewal_early 2-2.2.3.1.2"),
            (FISHING, "2026-03-14", False, "2026-06-15 2031-06-14", "renewal_in_window 2-2.2.3.1.1"),
            (FISHING, "2026-06-14", True, "2026-06-15 2031-06-14", "renewal_in_window 2-2.2.3.1.1"),
            (FISHING, "2026-06-15", False, "2026-06-15 2031-06-14", "renewal_late 2-2.2.3.1.3"),
            (FISHING, "2026-08-20", True, "2026-08-20 2031-08-19", "laid_up 2-2.2.3.1.3"),
            (FISHING, "2031-06-14", False, "2026-06-15 2031-06-14", "renewal_late 2-2.2.3.1.3"),
            (COASTAL, "2026-06-01", True, "2026-06-01 2031-05-31", "laid_up 1-2.2.2(7)"),
        ],
    )
    def test_a_renewal(self, rulebook, on, laid_up, term, reason):
        decision = certified(rulebook, through=2025).survey(on, "renewal", laid_up=laid_up)
        assert (span(decision), why(decision)) == (term, [reason])

    def test_a_renewal_more_than_a_term_late(self):
        with refused("unless the vessel is dated as laid up (clause 2-2.2.3.1.3)"):
            certified(through=2025).survey("2031-06-15", "renewal")

    @pytest.mark.parametrize(
        ("on", "first"),
        [("2027-03-13", "annual 2027-03-14 2027-09-14"), ("2027-03-14", "annual 2028-03-14 2028-09-14")],
    )
    def test_a_late_renewal_at_sea_meets_a_window_that_has_opened(self, on, first):  # Coastal 1-2.2.2(3)
        found = windows(certified(COASTAL, through=2025).survey(on, "renewal").term)
        assert (found[0], found[-2]) == (first, "intermediate 2029-03-14 2029-09-14")

    def test_a_late_fishing_renewal_moves_the_anniversary_and_brings_no_intermediate_survey(self):  # 2-2.2.3.1.3
        term = certified(through=2025).survey("2026-08-20", "renewal").term
        assert windows(term) == [f"annual {year}-05-19 {year}-11-19" for year in range(2027, 2031)]
        assert [window.ordinal for window in term.windows] == [1, 2, 3, 4]

    @pytest.mark.parametrize(
        ("on", "term", "reason"),
        [
            ("2027-09-14", "2027-09-14 2032-09-13", "first_term 1-2.2.2(1)"),
            ("2027-09-15", "2026-06-15 2031-06-14", "cycle_kept 1-1.5.3.1"),
            ("2031-06-14", "2026-06-15 2031-06-14", "cycle_kept 1-1.5.3.1"),
            ("2031-06-15", "2031-06-15 2036-06-14", "cycle_kept 1-1.5.3.1"),
        ],
    )
    def test_an_initial_survey_after_a_lapse_since_2022_09_15(self, on, term, reason):  # Coastal 1-2.2.2(9)
        decision = certified(COASTAL).survey(on, "initial")
        assert (span(decision), why(decision)) == (term, [reason])

    def test_inland_it_starts_afresh(self):
        assert span(certified().survey("2032-01-10", "initial")) == "2032-01-10 2037-01-09"


class TestSpecialSurveys:
    """Coastal 1-2.1.8: a year from the last anniversary whose window has opened."""

    @pytest.mark.parametrize(
        ("on", "term"), [("2023-03-13", "2022-06-15 2023-06-14"), ("2023-03-14", "2023-06-15 2024-06-14")]
    )
    def test_the_first(self, on, term):
        decision = certified(COASTAL, through=2022, **OLD_SHIP).survey(on, "special")
        assert (span(decision), why(decision), decision.term.special) == (term, ["special 1-2.1.8"], True)

    @pytest.mark.parametrize(
        ("on", "term", "reason"),
        [
            ("2022-10-31", "2022-10-31 2027-10-30", "first_term 1-2.2.2(1)"),
            ("2022-11-01", "2022-11-01 2023-10-31", "first_term 1-2.1.8"),
        ],
    )
    def test_an_old_ships_first_certificate(self, on, term, reason):
        decision = Ship(COASTAL, **OLD_SHIP).survey(on, "initial")
        assert (span(decision), why(decision)) == (term, [reason])

    def test_a_ship_never_goes_back_to_five_years(self):
        assert from_ledger(COASTAL, "2025-07-01", special=True).survey("2026-06-01", "initial").term.special


class TestAnEndorsement:
    @pytest.mark.parametrize(
        ("rulebook", "on", "kind", "reason", "following"),
        [
            (FISHING, "2022-03-13", "annual", "early 2-2.2.3.2.2", "2023-03-12"),
            (FISHING, "2022-03-14", "annual", "in_window 2-2.2.3.2.1", "2023-06-14"),
            (FISHING, "2022-09-14", "annual", "in_window 2-2.2.3.2.1", "2023-06-14"),
            (FISHING, "2022-09-15", "annual", "late 2-2.2.3.2.3", "2023-09-14"),
            (FISHING, "2022-06-01", "occasional", "unchanged", "2022-06-14"),
            (COASTAL, "2022-03-13", "annual", "not_counted 1-2.1.3", "2022-06-14"),
            (COASTAL, "2023-03-13", "occasional", "late_kept 1-2.2.2(10)", "2023-06-14"),
            (COASTAL, "2023-03-14", "occasional", "late_kept 1-2.2.2(10)", "2024-06-14"),
        ],
    )
    def test_the_next_anniversary(self, rulebook, on, kind, reason, following):
        decision = certified(rulebook).survey(on, kind)
        assert (why(decision), decision.term.next_window.anniversary) == ([reason], D(following))

    @pytest.mark.parametrize(
        ("on", "kind", "reason", "following"),
        [
            ("2023-09-14", "intermediate", "in_window 1-2.1.4", "annual 2024-03-14 2024-09-14"),
            ("2023-09-15", "intermediate", "not_counted 1-2.1.4", "intermediate 2024-03-14 2024-09-14"),
            ("2024-06-01", "annual", "not_counted 1-2.1.4", "intermediate 2024-03-14 2024-09-14"),
            ("2024-06-01", "intermediate", "in_window 1-2.1.3", "annual 2025-03-14 2025-09-14"),
        ],
    )
    def test_with_the_intermediate_survey_next(self, on, kind, reason, following):
        decision = certified(COASTAL, through=2023).survey(on, kind)
        assert (why(decision), windows(decision.term)[0]) == ([reason], following)

    @pytest.mark.parametrize(("on", "still_owed"), [("2022-06-13", True), ("2022-06-14", False)])
    def test_early_surveys_cannot_bring_it_before_the_first_anniversary(self, on, still_owed):
        ship = certified(CLASS, through=2022)
        ship.survey("2022-06-02", "annual")
        assert ship.survey(on, "intermediate").term.intermediate_owed is still_owed

    def test_an_early_intermediate_survey_may_set_the_anniversary(self):
        decision = certified(CLASS, through=2023).survey("2023-09-01", "intermediate", next_anniversary="2024-10-01")
        assert windows(decision.term) == ["annual 2024-07-01 2025-01-01", "annual 2025-07-01 2026-01-01"]

    def test_a_far_anniversary_that_an_edition_allows_brings_no_window_before_it(self):
        ship = certified(rules(FISHING, early_survey_moves=(12, 18)))
        term = ship.survey("2022-01-10", "annual", next_anniversary="2023-07-09").term
        assert windows(term)[0] == "annual 2023-04-09 2023-10-09"

    def test_a_survey_that_meets_two_windows_is_followed_by_the_third(self):
        assert certified().survey("2023-06-01", "occasional").term.next_window.ordinal == 3

    def test_and_if_it_is_the_intermediate_survey_none_is_owed(self):  # Coastal 1-2.1.4
        assert not certified(COASTAL).survey("2023-06-01", "intermediate").term.intermediate_owed

    @pytest.mark.parametrize(("on", "kind"), [("2022-06-01", "annual"), ("2022-06-01", "renewal")])
    def test_otherwise_it_cannot_be_chosen(self, on, kind):
        with refused("only after an early survey"):
            certified().survey(on, kind, next_anniversary="2023-07-01")

    def test_with_no_window_left_an_annual_survey_changes_nothing(self):
        assert why(certified(through=2025).survey("2026-01-01", "annual")) == ["unchanged"]

    def test_a_reinstatement_says_what_it_closes_and_what_it_left(self):  # Fishing 2-2.4.2
        ship = certified()
        overdue, ground = ship.condition("2021-07-01", due="2021-07-31"), ship.ground("2021-08-01")
        decision = ship.decision("2021-08-05", survey := ship.passes("2021-08-05", "occasional"))
        assert why(decision) == ["unchanged 2-2.4.2"]
        assert decision.closes == (f"condition-{overdue}", f"ground-{ground}")
        assert (decision.restores, decision.clears) == ((ground,), (overdue,))
        assert ship.decision("2021-08-05", survey, left=[overdue]).closes == (f"ground-{ground}",)


class TestShortening:
    @pytest.mark.parametrize("kind", ["annual", "renewal"])
    @pytest.mark.parametrize("until", ["2022-06-01", "2024-01-31"])
    def test_the_issuer_may_shorten_a_term_as_far_as_the_day_of_the_survey(self, kind, until):
        decision = certified().survey("2022-06-01", kind, valid_until=until)
        assert (decision.term.expires, why(decision)[1]) == (D(until), "shortened 2-2.2.1")

    @pytest.mark.parametrize("until", ["2022-05-31", "2026-06-15"])
    def test_but_no_further_and_never_lengthen_it(self, until):
        with refused("it must be from 2022-06-01 to 2026-06-14"):
            certified().survey("2022-06-01", "annual", valid_until=until)

    @pytest.mark.parametrize(("until", "left"), [("2023-09-14", []), ("2023-09-15", ["annual 2023-03-14 2023-09-14"])])
    def test_a_window_stays_if_it_closes_before_the_new_expiry(self, until, left):
        assert windows(certified().survey("2022-06-01", "annual", valid_until=until).term) == left

    @pytest.mark.parametrize(
        ("chosen", "until"), [(None, "2026-09-14"), ("2026-09-14", "2026-09-14"), ("2026-06-14", "2026-06-14")]
    )
    def test_an_extension_stays_unless_the_issuer_takes_it_back(self, chosen, until):
        ship = certified(COASTAL, through=2025)
        ship.extend("2026-06-01", "2026-09-14")
        assert ship.survey("2026-06-02", "occasional", valid_until=chosen).term.valid_until == D(until)

    def found_to_carry_passengers(self, on):
        ship = certified(COASTAL, through=2023)
        survey = ship.passes(on, "occasional", occasion="alteration")
        ship.assess(on, survey, facts={"category": "passenger"})
        return ship.sign(on, survey)

    def test_a_survey_that_finds_a_passenger_ship_cuts_the_term(self):  # Coastal 1-2.2.2(1)
        decision = self.found_to_carry_passengers("2023-06-14")
        assert (span(decision), why(decision)) == ("2021-06-15 2023-06-14", ["unchanged", "cut 1-2.2.2(1)"])

    def test_unless_it_would_be_over_already(self):
        with refused("would have ended on 2023-06-14; a renewal survey is needed"):
            self.found_to_carry_passengers("2023-06-15")


class TestNothingIsSigned:
    @pytest.mark.parametrize(("ground", "ending"), [("lost", r" \(clause 2-2.4.1.10\)"), ("sunk", "")])
    def test_for_a_vessel_that_is_gone(self, ground, ending):
        ship = certified()
        survey = ship.passes("2022-06-01", "annual")
        ship.enter(ev.Invalidated, "2022-06-02", ground=ground, final=True)
        with refused("lost on 2022-06-02") as error:
            ship.sign("2022-06-03", survey)
        error.match(f"final{ending}$")

    def test_for_a_survey_that_the_rules_lack(self):
        with refused("these rules have no annual survey"):
            certified(rules(FISHING, surveys=["initial"])).survey("2022-06-01", "annual")
