"""The reasons that a standing gives, and the form in which it is published. Its statuses are in test_regimes.py."""

import pytest

from shipsurvey.domain import events as ev
from tests.domain.ships import CLASS, COASTAL, FLOATING, D, Ship, certified, from_ledger


def said(ship, on):
    return [f"{reason.code} since {reason.since}" for reason in ship.standing(on).reasons]


class TestTheDecidingReason:
    def test_as_a_window_opens_is_held_and_is_passed(self):
        ship = certified()
        ship.move("2022-10-01", ship.apply("2022-09-01", "annual"), "survey_passed")
        assert said(ship, "2022-03-13") == ["valid since None"]
        assert said(ship, "2022-09-14") == ["due since 2022-03-14"]
        assert said(ship, "2022-09-15") == ["overdue since 2022-09-15"]
        assert said(ship, "2022-10-01") == ["awaiting_signature since 2022-10-01"]

    def test_a_pass_that_was_then_withdrawn_awaits_nothing(self):
        ship = certified()
        ship.move("2022-06-02", ship.passes("2022-06-01", "annual"), "survey_withdrawn")
        assert said(ship, "2022-06-02") == ["due since 2022-03-14"]

    def test_an_extension_is_mentioned(self):
        ship = certified(COASTAL, through=2025, category="cargo")
        ship.extend("2026-06-01", "2026-09-14")
        assert said(ship, "2026-07-01") == ["due since 2026-03-14", "extended since None"]

    def test_every_lapse_is_given_but_an_expiry_outranks_them(self):
        ship = certified(through=2024)
        ship.ground("2026-01-01")
        assert said(ship, "2026-06-14") == ["not_applied since 2025-09-15", "casualty since 2026-01-01"]
        assert said(ship, "2026-06-15") == ["expired since 2026-06-15"]
        assert [ship.standing(day).next_survey.kind for day in ("2026-06-14", "2026-06-15")] == ["annual", "renewal"]

    def test_of_two_temporary_certificates_that_have_expired_the_later_one(self):
        ship = Ship()
        ship.temporary("2021-08-01", "2021-08-31")
        ship.temporary("2021-10-01", "2021-10-31")
        assert said(ship, "2021-11-01") == ["temporary_expired since 2021-11-01"]
        assert ship.standing("2021-11-01").valid_until == D("2021-10-31")

    def test_the_latest_temporary_certificate_gives_the_last_day_even_when_voided(self):
        ship = certified()
        ship.temporary("2021-08-01", "2021-08-20", survey=ship.apply("2021-08-01", "occasional"))
        ship.temporary("2021-08-02", "2021-08-31", survey=ship.apply("2021-08-02", "occasional"))
        ship.ground("2021-08-10")
        found = ship.standing("2021-08-10")
        assert (found.status, found.valid_until, found.in_force) == ("lapsed", D("2021-08-31"), False)

    def test_a_vessel_that_is_gone_owes_nothing(self):
        ship = certified(COASTAL)
        ship.ground("2021-08-01", "lost")
        found = ship.standing("2021-08-01")
        assert (found.status, found.next_survey, found.obligations, found.needs) == ("cancelled", None, [], None)


class TestCautions:
    def test_late_servicing_from_the_day_after_it_was_due(self):  # Floating 8.3.2.1
        ship = certified(FLOATING, through=2022, category="work", liferafts=True)
        assert "late" not in ship.reasons("2022-06-14")
        assert ship.reasons("2022-06-15")["late"].since == D("2022-06-15")

    def test_a_certificate_issued_here_has_no_doubts(self):
        assert list(certified(COASTAL, category="cargo").reasons("2021-07-01")) == ["valid"]

    def test_what_a_bare_ledger_leaves_unknown(self):
        ship = from_ledger(COASTAL, assumed_through="2023-01-10")
        assert list(ship.reasons("2023-01-10")) == ["valid", "fact_unknown", "history_incomplete", "date_unknown"]

    @pytest.mark.parametrize(
        "ship", [lambda: certified(COASTAL), lambda: from_ledger(COASTAL, "2021-07-01", issued_on="2021-06-15")]
    )
    def test_a_term_that_was_cut(self, ship):
        ship = ship()
        ship.enter(ev.Amended, "2021-08-01", facts={"category": "passenger"})
        words = ship.reasons("2021-08-01")["term_cut"].text.en
        assert words.endswith("says 2026-06-14, but the rules allow this vessel a term only until 2023-06-14")

    @pytest.mark.parametrize(
        ("dates", "doubted"),
        [
            ({}, True),
            ({"last_survey_on": "2023-06-01"}, False),  # It is still owed.
            ({"last_survey_kind": "intermediate"}, False),
            ({"last_survey_kind": None}, False),
            ({"intermediate_on": "2023-06-01"}, False),
            ({"valid_until": None}, False),
        ],
    )
    def test_an_intermediate_survey_that_a_ledgers_annual_one_only_implies(self, dates, doubted):
        ship = from_ledger(
            CLASS, "2024-07-01", **{"last_survey_on": "2024-06-01", "last_survey_kind": "annual"} | dates
        )
        assert ("date_unknown" in ship.reasons("2024-07-01")) is doubted

    def test_an_inferred_anniversary_until_a_survey_here_has_settled_it(self):
        ship = from_ledger(last_survey_on="2022-11-01")
        ship.survey("2023-10-01", "annual")
        assert "moved to 2023-10-31" in ship.reasons("2023-09-30")["anniversary_inferred"].text.en
        assert list(ship.reasons("2023-10-01")) == ["valid"]

    def test_beside_the_open_matters_only_the_other_reasons_are_shown(self):
        ship = certified(CLASS)
        ship.ground("2021-08-01")
        assert [reason.code for reason in ship.standing("2021-08-01").other_reasons] == ["borrowed_regime"]


def test_the_published_form():
    ship = certified(COASTAL, category="cargo")
    entry = ship.condition("2021-08-01", "2021-08-31")
    summary = ship.standing("2021-08-01").summary()
    assert (summary["status"], summary["in_force"], summary["needs"]) == ("valid", True, "annual")
    assert summary["next_survey"] == {"kind": "annual", "opens": D("2022-03-14"), "closes": D("2022-09-14")}
    assert [(item["kind"], item["number"], item["provisional"]) for item in summary["obligations"]] == [
        ("condition", entry, False),
        ("bottom", None, False),
    ]
    assert summary["reasons"][0]["text"] == "The certificate runs until 2026-06-14"
    assert Ship().standing("2021-08-01").summary()["next_survey"] is None


@pytest.mark.parametrize(
    ("rulebook", "verdicts"), [(COASTAL, ["May operate", "May not operate"]), (CLASS, ["In force", "Not in force"])]
)
def test_only_a_statutory_certificate_says_whether_the_vessel_may_operate(rulebook, verdicts):
    assert [certified(rulebook).standing(day).verdict.en for day in ("2022-09-14", "2022-09-15")] == verdicts
