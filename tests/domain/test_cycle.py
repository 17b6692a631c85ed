"""How a history is folded: what holds a window, what closes a matter, and how a term is cut to fit."""

import pytest

from shipsurvey.domain import events as ev
from tests.domain.ships import AWAY, CLASS, COASTAL, FISHING, HOME, D, Ship, certified, from_ledger, rules, windows


class TestAPassedSurvey:
    @pytest.mark.parametrize("rulebook", [FISHING, COASTAL, CLASS])
    def test_passed_on_the_windows_last_day_it_counts_while_it_awaits_signature(self, rulebook):
        ship = certified(rulebook)
        survey = ship.passes("2022-09-14", "annual")
        assert ship.statuses("2022-09-14", "2022-09-20") == ["due", "due"]
        signed = ship.sign("2022-09-21", survey)
        assert [reason.code for reason in signed.basis] == ["in_window"]
        assert windows(signed.term)[0] == "annual 2023-03-14 2023-09-14"
        assert ship.statuses("2022-09-21") == ["valid"]

    @pytest.mark.parametrize(
        ("rulebook", "kind", "passed", "status"),
        [
            (COASTAL, "annual", "2022-03-13", "lapsed"),  # 1-2.1.3: an early survey does not count.
            (COASTAL, "annual", "2022-03-14", "due"),
            (COASTAL, "annual", "2022-09-15", "lapsed"),
            (CLASS, "annual", "2022-03-13", "due"),  # Here it does.
            (COASTAL, "renewal", "2022-09-14", "due"),
            (COASTAL, "occasional", "2022-09-14", "lapsed"),
        ],
    )
    def test_which_hold_the_window(self, rulebook, kind, passed, status):
        ship = certified(rulebook)
        ship.passes(passed, kind)
        assert ship.statuses("2022-09-20") == [status]

    def test_it_holds_one_window_and_not_the_next(self):
        ship = certified(CLASS)
        ship.passes("2022-06-01", "annual")
        assert ship.statuses("2023-09-14", "2023-09-15") == ["due", "lapsed"]

    def test_once_returned_it_holds_nothing(self):
        ship = certified(COASTAL)
        ship.move("2022-09-20", ship.passes("2022-09-14", "annual"), "survey_returned")
        assert ship.statuses("2022-09-19", "2022-09-20") == ["due", "lapsed"]
        assert ship.remit("2022-09-21", ship.surveys).day == D("2022-09-21")


class TestAnApplication:
    """Fishing 2-2.4.1.2: in time means within the window, or earlier and accepted."""

    @pytest.mark.parametrize(
        ("applied", "accepted", "status"),
        [
            ("2022-03-14", None, "overdue"),
            ("2022-09-14", None, "overdue"),
            ("2022-03-13", None, "lapsed"),
            ("2022-03-13", "2022-09-14", "overdue"),
            ("2022-03-13", "2022-09-15", "lapsed"),
        ],
    )
    def test_in_time(self, applied, accepted, status):
        ship = certified()
        survey = ship.apply(applied, "annual")
        if accepted:
            ship.move(accepted, survey, "survey_accepted")
        assert ship.statuses("2022-09-20") == [status]

    def test_no_other_step_is_an_acceptance(self):
        ship = certified()
        ship.move("2022-03-15", ship.apply("2022-03-13", "annual"), "documents_requested")
        assert ship.statuses("2022-09-15") == ["lapsed"]

    @pytest.mark.parametrize(("withdrawn", "since"), [("2022-09-01", "2022-09-15"), ("2022-10-01", "2022-10-01")])
    def test_one_that_has_ended_held_the_window_until_then(self, withdrawn, since):
        ship = certified()
        survey = ship.apply("2022-08-01", "annual")
        ship.move("2022-08-02", survey, "survey_accepted")
        ship.move(withdrawn, survey, "survey_withdrawn")
        assert ship.owed("2022-11-01").since == D(since)

    def test_at_sea_it_holds_nothing(self):  # Coastal 1-1.4.4.1
        ship = certified(COASTAL)
        ship.apply("2022-09-01", "annual")
        assert ship.statuses("2022-09-15") == ["lapsed"]

    @pytest.mark.parametrize(("office", "visiting"), [(HOME, False), (AWAY, True)])
    def test_at_another_office_it_is_a_visit(self, office, visiting):
        ship = certified()
        survey = ship.apply("2022-09-01", "annual", office_id=office)
        assert ship.cycle().surveys[survey].visiting is visiting


class TestClosing:
    def test_a_change_of_owner_does_not_restore_a_holed_hull(self):  # Fishing 2-2.4.3
        ship = certified()
        ship.ground("2021-08-01", "major_damage")
        ship.survey("2021-08-05", "occasional", "change")
        ship.survey("2021-08-09", "occasional", "casualty")
        assert ship.statuses("2021-08-05", "2021-08-09") == ["lapsed", "valid"]

    def test_a_waiver_ends_with_the_survey_that_finds_the_thing_put_right(self):
        ship = certified()
        ship.waiver("2021-08-01", until="2022-12-31")
        ship.survey("2022-06-01", "annual")
        assert ship.open_on("2022-06-01") == []

    @pytest.mark.parametrize(
        ("target", "until", "left"),
        [
            ("lifebuoys", "2021-12-31", ["2021-12-31"]),
            ("lifebuoys", None, []),
            ("radio", "2021-12-31", ["2021-10-31", "2021-12-31"]),
        ],
    )
    def test_or_with_another_for_the_same_thing(self, target, until, left):
        ship = certified()
        ship.waiver("2021-08-01", "2021-10-31", "lifebuoys")
        ship.waiver("2021-09-01", until, target)
        assert [str(matter.until) for matter in ship.owed("2021-09-01").matters] == left

    @pytest.mark.parametrize(
        ("on", "result", "status"),
        [("2021-08-31", "pass", "valid"), ("2021-09-01", "pass", "lapsed"), ("2021-08-31", "not_applicable", "lapsed")],
    )
    def test_a_waiver_runs_out_unsigned_too_unless_its_item_is_passed_in_time(self, on, result, status):
        ship = certified()
        survey = ship.apply("2021-08-01", "occasional")
        ship.answer("2021-08-01", survey, {"lifebuoys": "fail"})
        ship.waive("2021-08-01", survey, "lifebuoys", until="2021-08-31")
        ship.answer(on, survey, {"lifebuoys": result})
        assert ship.statuses("2021-08-31", "2021-09-01") == ["valid", status]

    @pytest.mark.parametrize(
        ("on", "same_survey", "target", "status"),
        [
            ("2021-08-31", True, "lifebuoys", "valid"),
            ("2021-09-01", True, "lifebuoys", "lapsed"),
            ("2021-08-31", False, "lifebuoys", "lapsed"),
            ("2021-08-31", True, "radio", "lapsed"),
        ],
    )
    def test_or_it_is_replaced_in_time_at_the_same_survey(self, on, same_survey, target, status):
        ship = certified()
        survey, other = ship.apply("2021-08-01", "occasional"), ship.apply("2021-08-01", "annual")
        ship.waive("2021-08-01", survey, "lifebuoys", until="2021-08-31")
        ship.waive(on, survey if same_survey else other, target, until="2021-12-31")
        assert ship.statuses("2021-09-01") == [status]

    @pytest.mark.parametrize(
        ("verdict", "same_survey", "status"),
        [("pass", True, "valid"), ("incomplete", True, "lapsed"), ("pass", False, "lapsed")],
    )
    def test_or_its_check_is_computed_and_passed_at_the_same_survey(self, verdict, same_survey, status):
        ship = certified()
        survey, other = ship.apply("2021-08-01", "occasional"), ship.apply("2021-08-01", "annual")
        ship.waive("2021-08-01", survey, "freeboard.minimum", until="2021-08-31")
        ship.assess("2021-08-31", survey if same_survey else other, verdict)
        assert ship.statuses("2021-09-01") == [status]

    @pytest.mark.parametrize(
        ("on", "purpose", "same_survey", "kept"),
        [
            ("2021-09-01", "outstanding", True, 1),
            ("2021-09-02", "outstanding", True, 2),
            ("2021-09-01", "outstanding", False, 2),
            ("2021-09-01", "trial", True, 2),
        ],
    )
    def test_a_temporary_certificate_gives_way_to_its_like_that_follows_on(self, on, purpose, same_survey, kept):
        ship = certified()
        first, other = ship.apply("2021-08-01", "occasional"), ship.apply("2021-08-01", "occasional")
        ship.temporary("2021-08-01", "2021-08-31", survey=first)
        ship.temporary(on, "2021-09-30", purpose, first if same_survey else other)
        assert len(ship.open_on(on)) == kept

    @pytest.mark.parametrize(
        ("purpose", "step", "own", "on", "last_day"),
        [
            ("outstanding", "survey_failed", True, "2021-08-31", "2021-08-30"),
            ("outstanding", "survey_failed", True, "2021-09-05", "2021-08-31"),
            ("outstanding", "survey_failed", False, "2021-08-10", "2021-08-31"),
            ("outstanding", "survey_withdrawn", True, "2021-08-10", "2021-08-31"),
            ("trial", "survey_withdrawn", True, "2021-08-10", "2021-08-09"),
            ("trial", "survey_started", True, "2021-08-10", "2021-08-31"),
        ],
    )
    def test_none_outlives_its_surveys_failure_nor_a_trial_its_withdrawal(self, purpose, step, own, on, last_day):
        ship = certified()
        survey, other = ship.apply("2021-08-01", "occasional"), ship.apply("2021-08-01", "occasional")
        entry = ship.temporary("2021-08-01", "2021-08-31", purpose, survey)
        ship.move(on, survey if own else other, step)
        assert ship.cycle().temporaries[entry].until == D(last_day)

    def test_a_new_ledger_takes_the_place_of_the_last_ones_temporary_certificate(self):
        ship = from_ledger(last_survey_on="2022-06-01", temporary_until="2023-01-31")
        ship.ledger("2023-02-10", "2026-06-14", last_survey_on="2022-06-01")
        assert ship.statuses("2023-02-09", "2023-02-10") == ["expired", "valid"]


class TestAWaiverBeforeSignature:
    """Fishing 1-1.4.3: its last day has effect from when it is granted."""

    def granted(self, target="radio"):
        """The radio is an item of the checklist; the freeboard is a check of the calculations."""
        ship = certified()
        own, other = ship.apply("2021-08-01", "occasional"), ship.apply("2021-08-01", "occasional")
        ship.answer("2021-08-01", own, {"radio": "fail"})
        return ship, {"own": own, "other": other}, ship.waive("2021-08-01", own, target, until="2021-08-31")

    @pytest.mark.parametrize(
        ("on", "at", "target", "stands"),
        [
            ("2021-08-31", "own", "radio", False),
            ("2021-09-01", "own", "radio", True),
            ("2021-08-31", "other", "radio", True),
            ("2021-08-31", "own", "mast", True),
        ],
    )
    def test_another_replaces_it_only_at_its_own_survey_and_in_time(self, on, at, target, stands):
        ship, surveys, entry = self.granted()
        ship.waive(on, surveys[at], target)
        assert list(ship.cycle().waivers.dated) == [entry] * stands

    @pytest.mark.parametrize("target", ["radio", "freeboard"])
    @pytest.mark.parametrize(
        ("on", "at", "result", "stands"),
        [
            ("2021-08-31", "own", "pass", False),
            ("2021-09-01", "own", "pass", True),
            ("2021-08-31", "other", "pass", True),
            ("2021-08-31", "own", "fail", True),
        ],
    )
    def test_it_ends_when_that_survey_finds_the_thing_put_right_in_time(self, target, on, at, result, stands):
        ship, surveys, entry = self.granted(target)
        ship.answer(on, surveys[at], {"mast": "pass"})
        if target == "radio":
            ship.answer(on, surveys[at], {"radio": result})
        else:
            ship.assess(on, surveys[at], result)
        assert list(ship.cycle().waivers.dated) == [entry] * stands

    @pytest.mark.parametrize(("signed", "stands"), [("own", False), ("other", True)])
    def test_or_is_signed_without_relying_on_it(self, signed, stands):
        ship, surveys, entry = self.granted()
        ship.sign("2021-08-05", surveys[signed], left=[entry])
        assert list(ship.cycle().waivers.dated) == [entry] * stands


class TestWhatTheCertificateRestsOn:
    def test_a_surveys_own_assessment_comes_before_the_certified_one(self):
        ship = Ship()
        initial = ship.passes("2021-06-15", "initial")
        ship.assess("2021-06-15", initial, facts={"area": "A"})
        assert ship.cycle().assessment() is None
        ship.sign("2021-06-15", initial)
        plain, assessed = ship.survey("2022-06-01", "annual").survey, ship.apply("2022-07-01", "occasional")
        ship.assess("2022-07-01", assessed, facts={"area": "B"})
        cycle = ship.cycle()
        areas = [cycle.assessment(each).facts["area"] for each in (None, cycle.surveys[plain], cycle.surveys[assessed])]
        assert (areas, cycle.facts["area"]) == (["A", "A", "B"], "A")

    def test_copied_figures_stay_until_the_next_assessment(self):
        ship, copied = certified(), {"depth_m": ev.Figure(1.5, "Plan 1")}
        ship.survey("2021-08-01", "occasional", recorded={"copied": copied})
        ship.survey("2021-09-01", "occasional")
        assert ship.cycle().copied == copied
        survey = ship.passes("2021-10-01", "occasional")
        ship.assess("2021-10-01", survey)
        ship.sign("2021-10-01", survey)
        assert ship.cycle().copied == {}

    def test_renewals_are_counted_from_the_first_survey(self):
        ship = certified(through=2025)
        ship.survey("2026-06-01", "renewal")
        ship.survey("2027-01-01", "initial")
        assert [ship.cycle(day).renewals for day in ("2021-01-01", "2026-05-31", "2026-06-01", "2027-01-01")] == [
            0,
            0,
            1,
            0,
        ]

    def test_but_a_ledger_does_not_say_how_many_there_were(self):
        ship = from_ledger(last_survey_on="2022-06-01")
        ship.survey("2023-02-01", "renewal")
        assert (ship.cycle().renewals, ship.cycle().ledger) == (None, None)
        assert from_ledger(valid_until=None).cycle().renewals == 0

    def test_a_ledgers_term_is_remembered_after_renewal(self):
        ship = Ship()
        term = from_ledger(last_survey_on="2022-06-01").cycle().term
        ship.enter(ev.LedgerRead, "2023-01-10", as_of="2023-01-10", term=term)
        ship.survey("2023-02-01", "renewal")
        assert ship.cycle().first_term == term


class TestCuttingATerm:
    """Coastal 1-2.2.2(1): two years for a passenger ship."""

    def test_a_cargo_ship_that_becomes_a_passenger_ship(self):
        ship = certified(COASTAL)
        ship.enter(ev.Amended, "2021-08-01", facts={"category": "passenger"})
        term = ship.cycle().term
        assert (term.expires, term.longest, term.renewal_opens) == (D("2023-06-14"), D("2023-06-14"), D("2023-03-14"))
        assert windows(term) == ["annual 2022-03-14 2022-09-14"]

    def test_the_reverse_lengthens_nothing(self):
        ship = certified(COASTAL, category="passenger")
        ship.enter(ev.Amended, "2021-08-01", facts={"category": "cargo"})
        assert ship.cycle().term.expires == D("2023-06-14")

    def test_a_kept_cycle_does_not_lose_its_29_february(self):  # Coastal 1-2.2.2(9)
        ship = Ship(COASTAL, category="passenger")
        ship.survey("2022-06-15", "initial", valid_until="2024-02-29")
        ship.survey("2027-01-10", "initial")
        assert (ship.cycle().term.starts, ship.cycle().term.expires) == (D("2026-03-01"), D("2028-02-29"))

    def test_a_term_that_fits_already_keeps_its_extension(self):
        ship = Ship(COASTAL)
        ship.survey("2021-06-15", "initial", valid_until="2023-06-14")
        ship.extend("2021-07-01", "2023-09-14")
        ship.enter(ev.Amended, "2021-08-01", facts={"category": "passenger"})
        assert ship.cycle().term.valid_until == D("2023-09-14")

    def test_a_ledgers_term_is_cut_even_after_it_was_endorsed_here(self):
        ship = from_ledger(COASTAL, "2021-08-01", issued_on="2021-06-15")
        ship.survey("2022-06-01", "annual")
        assert windows(ship.cycle().term)[1] == "intermediate 2024-03-14 2024-09-14"
        ship.enter(ev.Amended, "2022-08-01", facts={"category": "passenger"})
        assert ship.cycle().term.expires == D("2023-06-14")

    def test_a_later_edition_shortens_only_the_next_term(self):
        ship = certified(COASTAL)
        ship.editions["short"] = rules(COASTAL, edition="short", terms=rules(COASTAL).terms[:1])
        ship.enter(ev.Amended, "2021-08-01", edition="short")
        assert ship.cycle().term.expires == D("2026-06-14")
        assert ship.survey("2022-01-10", "renewal").term.expires == D("2024-01-09")
