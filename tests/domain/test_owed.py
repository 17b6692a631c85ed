"""Which survey is owed, since when, what each survey is for, and what a temporary certificate stands in for."""

import pytest

from tests.domain.ships import CLASS, COASTAL, OLD_SHIP, D, Ship, certified, from_ledger


def needs(ship, *days):
    return [ship.owed(day).survey for day in days]


def on_special_surveys():
    """Its certificate runs to 2024-06-14."""
    ship = certified(COASTAL, through=2022, **OLD_SHIP)
    ship.survey("2023-06-01", "special")
    return ship


class TestTheSurveyOwed:
    def test_with_no_certificate(self):
        assert (needs(Ship(), "2021-01-01"), Ship().owed("2021-01-01").since) == (["initial"], None)

    def test_a_missed_window_or_an_expiry_takes_an_occasional_survey(self):  # Fishing 2-2.4.3
        assert needs(certified(), "2022-09-14", "2022-09-15") == ["annual", "occasional"]
        assert needs(certified(through=2025), "2026-06-14", "2026-06-15") == ["renewal", "occasional"]

    def test_a_window_that_is_held_is_owed_to_the_last_day_of_the_term(self):
        ship = certified(through=2024)
        ship.apply("2025-09-01", "annual")
        assert needs(ship, "2026-06-14") == ["annual"]

    def test_after_a_failed_annual_the_owner_may_try_again_within_the_window(self):  # Fishing 2-2.2.4.2
        ship = certified()
        ship.move("2022-05-02", ship.apply("2022-05-01", "annual"), "survey_failed", withdraws_certificate=True)
        assert needs(ship, "2022-09-14", "2022-09-15") == ["annual", "occasional"]
        assert ship.owed("2022-05-02").needs_reinstating("bottom")

    def test_the_lapse_dates_from_what_ran_out_first_not_what_was_entered_first(self):
        ship = certified()
        ship.condition("2021-07-01", due="2021-12-31")
        ship.ground("2021-08-01")
        assert ship.owed("2022-01-01").since == D("2021-08-01")

    def test_a_lapse_of_more_than_a_term_takes_an_initial_survey(self):  # Coastal 1-1.5.3.1(3)
        assert needs(certified(COASTAL), "2027-09-14", "2027-09-15") == ["occasional", "initial"]

    def test_for_an_old_ship_that_term_is_a_year(self):  # Coastal 1-1.5.3.1(4)
        assert needs(on_special_surveys(), "2025-06-14", "2025-06-15") == ["occasional", "initial"]

    def test_rules_without_that_clause_count_a_term_from_the_expiry(self):
        assert needs(certified(), "2031-06-14", "2031-06-15") == ["occasional", "initial"]

    def test_a_special_survey_may_be_three_months_after_the_expiry(self):  # Coastal 1-2.1.8
        assert needs(on_special_surveys(), "2024-09-14", "2024-09-15") == ["special", "occasional"]

    def test_but_a_renewal_may_not_nor_the_first_special_survey(self):
        assert on_special_surveys().owed("2024-06-15").needs_reinstating("renewal")
        assert certified(COASTAL, through=2025).owed("2026-06-15").needs_reinstating("special")


def is_for(ship, survey, on):
    return [matter.code for matter in ship.remit(on, survey).matters]


class TestWhatASurveyIsFor:
    @pytest.mark.parametrize(
        ("kind", "asked", "matters"),
        [
            ("occasional", {}, ["casualty", "unauthorised_change", "deficiency", "temporary"]),
            ("occasional", {"occasion": "other"}, ["casualty", "unauthorised_change", "deficiency", "temporary"]),
            ("initial", {}, ["casualty", "unauthorised_change", "deficiency", "temporary"]),
            ("occasional", {"occasion": "casualty"}, ["casualty"]),
            ("occasional", {"occasion": "change"}, ["unauthorised_change"]),
            ("occasional", {"occasion": "casualty", "changes": {"name": "乙"}}, ["casualty", "unauthorised_change"]),
            ("occasional", {"occasion": "alteration"}, ["deficiency"]),
            ("occasional", {"occasion": "condition"}, ["condition_missed", "waiver_missed"]),
            ("occasional", {"occasion": "area"}, []),
            ("annual", {}, ["waiver_missed", "deficiency", "temporary"]),
            ("renewal", {}, ["waiver_missed", "deficiency", "temporary"]),
        ],
    )
    def test_among_many_open_matters(self, kind, asked, matters):  # Fishing 2-2.4.3
        ship = certified()
        ship.condition("2022-04-01", due="2022-12-31")
        ship.waiver("2022-04-02", until="2022-12-31")
        ship.ground("2022-04-03", "casualty")
        ship.ground("2022-04-04", "unauthorised_change")
        ship.finds("2022-04-05", "occasional", occasion="alteration")
        ship.temporary("2022-04-06", until="2022-06-30")
        assert is_for(ship, ship.apply("2022-05-01", kind, **asked), "2022-05-01") == matters

    @pytest.mark.parametrize("occasion", [None, "casualty"])
    @pytest.mark.parametrize(("day", "matters"), [("2021-08-01", ["casualty"]), ("2021-08-02", [])])
    def test_not_for_a_ground_that_arose_after_the_application(self, occasion, day, matters):
        ship = certified()
        survey = ship.apply("2021-08-01", "occasional", occasion=occasion)
        ship.ground(day)
        assert is_for(ship, survey, "2021-08-05") == matters

    @pytest.mark.parametrize(("failed", "matters"), [("2022-05-02", ["survey_failed"]), ("2022-05-03", [])])
    def test_an_annual_is_for_one_that_had_been_failed_when_it_was_asked_for(self, failed, matters):
        ship = certified()
        first, second = ship.apply("2022-05-01", "annual"), ship.apply("2022-05-02", "annual")
        ship.move(failed, first, "survey_failed", withdraws_certificate=True)
        assert is_for(ship, second, "2022-05-05") == matters

    def test_only_one_that_reinstates_takes_in_what_falls_due_meanwhile(self):
        lapsed, sound = certified(), certified()
        lapsed.ground("2022-08-01")
        reinstating, other = (ship.apply("2022-09-01", "occasional") for ship in (lapsed, sound))
        assert is_for(lapsed, reinstating, "2022-09-15") == ["casualty", "not_applied"]
        assert is_for(sound, other, "2022-09-15") == []

    def test_an_annual_is_for_a_waiver_only_while_that_runs(self):
        ship = certified()
        ship.waiver("2022-04-01", until="2022-05-31")
        survey = ship.apply("2022-05-01", "annual")
        assert [is_for(ship, survey, day) for day in ("2022-05-31", "2022-06-01")] == [["waiver_missed"], []]

    @pytest.mark.parametrize(
        ("kind", "running", "expired"),
        [("annual", [], []), ("renewal", ["temporary"], ["temporary_expired"])],
    )
    def test_a_temporary_certificate_from_an_occasional_survey(self, kind, running, expired):
        ship = certified()
        ship.temporary("2022-04-01", "2022-05-31", survey=ship.apply("2022-04-01", "occasional", occasion="casualty"))
        survey = ship.apply("2022-05-01", kind)
        assert [is_for(ship, survey, day) for day in ("2022-05-31", "2022-06-01")] == [running, expired]

    @pytest.mark.parametrize(
        ("kind", "occasion"), [("occasional", None), ("occasional", "casualty"), ("annual", None), ("bottom", None)]
    )
    def test_each_survey_is_for_what_arose_at_it(self, kind, occasion):
        ship = certified()
        survey = ship.apply("2022-04-01", kind, occasion=occasion)
        ship.temporary("2022-04-02", "2022-05-31", survey=survey)
        assert is_for(ship, survey, "2022-05-01") == ["temporary"]

    def test_a_bottom_inspection_is_for_the_findings_of_the_last_one_alone(self):
        ship = certified(COASTAL)
        ship.finds("2022-01-01", "bottom", "rudder")
        ship.finds("2022-01-01", "occasional", "radio")
        ship.ground("2022-01-02")
        assert [each.subject for each in ship.remit("2022-02-01", ship.apply("2022-02-01", "bottom")).matters] == [
            "rudder"
        ]

    @pytest.mark.parametrize(
        ("kind", "docked", "matters"),
        [
            ("renewal", "2023-06-15", ["bottom_missed", "expired"]),  # Due on the day of expiry.
            ("renewal", "2023-06-14", ["expired"]),  # Due the day before, so the certificate had lapsed already.
            ("annual", "2023-06-15", []),
        ],
    )
    def test_a_late_renewal_is_for_the_expiry_and_what_has_fallen_due_since(self, kind, docked, matters):
        ship = from_ledger(COASTAL, "2025-07-01", last_survey_on="2025-06-01")
        ship.serviced(docked, "bottom")
        assert sorted(is_for(ship, ship.apply("2026-06-01", kind), "2026-07-01")) == matters

    def test_a_renewal_is_not_for_a_missed_window(self):
        ship = certified(CLASS, through=2024)
        assert is_for(ship, ship.apply("2025-09-01", "renewal"), "2026-04-01") == []


class TestTemporaryCertificates:
    @pytest.mark.parametrize(("occasion", "status"), [("casualty", "temporary"), ("change", "lapsed")])
    def test_one_stands_in_only_for_what_its_survey_examined(self, occasion, status):
        ship = certified()
        ship.ground("2021-08-01")
        ship.temporary("2021-08-05", "2021-09-30", survey=ship.apply("2021-08-02", "occasional", occasion=occasion))
        assert ship.statuses("2021-08-05") == [status]

    def test_a_ground_entered_afterwards_voids_it_whatever_its_day(self):
        ship = certified()
        ship.temporary("2021-08-05", "2021-09-30", survey=ship.apply("2021-08-02", "occasional"))
        ship.ground("2021-08-01")
        assert ship.statuses("2021-08-05") == ["lapsed"]

    def test_an_item_that_runs_out_under_it_voids_it(self):
        ship = certified()
        ship.condition("2021-07-01", due="2021-08-31")
        ship.temporary("2021-08-05", "2021-09-30")
        assert ship.statuses("2021-08-31", "2021-09-01") == ["temporary", "lapsed"]
        assert ship.due("2021-08-31") == {"condition": "2021-08-31", "temporary": "2021-09-30"}

    @pytest.mark.parametrize(
        ("issued", "occasion", "status"),
        [("2022-09-14", "change", "temporary"), ("2022-09-15", "change", "lapsed"), ("2022-09-15", None, "temporary")],
    )
    def test_it_covers_a_window_that_closes_under_it_or_that_its_survey_is_for(self, issued, occasion, status):
        ship = certified()
        ship.temporary(issued, "2022-10-31", survey=ship.apply(issued, "occasional", occasion=occasion))
        assert ship.statuses("2022-10-01") == [status]

    def test_one_from_a_ledger_covers_the_calendar_but_no_ground(self):
        ship = from_ledger(temporary_until="2023-03-31")  # It shows no survey in the window of 2022.
        assert ship.statuses("2023-03-31", "2023-04-01") == ["temporary", "expired"]
        ship = Ship()
        ship.ground("2023-01-01")
        ship.ledger("2023-01-10", "2026-06-14", temporary_until="2023-03-31")
        assert ship.statuses("2023-01-10") == ["lapsed"]

    def test_of_two_the_longer_gives_the_last_day(self):
        ship = certified()
        ship.temporary("2021-08-01", "2021-08-10", "trial")
        ship.temporary("2021-08-02", "2021-09-30", "sale")
        assert ship.standing("2021-08-05").valid_until == D("2021-09-30")
        assert [item.due for item in ship.standing("2021-08-05").obligations] == [D("2021-09-30")]

    @pytest.mark.parametrize(
        ("kind", "occasion", "last_day", "then"),
        [
            ("occasional", None, "2022-06-30", "temporary"),
            ("renewal", None, "2022-06-30", "temporary"),
            ("occasional", "change", "2022-05-31", "expired"),
            ("annual", None, "2022-05-31", "expired"),
        ],
    )
    def test_a_second_outlasts_the_first_only_if_its_survey_can_end_that_one(self, kind, occasion, last_day, then):
        ship = certified()
        ship.temporary("2022-04-01", "2022-05-31", survey=ship.finds("2022-04-01", "annual"))
        ship.temporary("2022-05-01", "2022-06-30", survey=ship.apply("2022-05-01", kind, occasion=occasion))
        assert {ship.standing(day).valid_until for day in ("2022-05-01", "2022-06-30")} == {D(last_day)}
        assert ship.statuses("2022-06-01") == [then]

    def test_a_second_on_the_same_survey_covers_the_first_after_a_gap(self):
        ship = certified()
        survey = ship.apply("2022-04-01", "annual")
        ship.temporary("2022-04-01", "2022-04-30", survey=survey)
        ship.temporary("2022-05-02", "2022-06-30", survey=survey)
        assert ship.statuses("2022-05-01", "2022-05-02") == ["expired", "temporary"]
