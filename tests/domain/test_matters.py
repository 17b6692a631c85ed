"""What is open against a certificate: from which day, until which, and in what words."""

import pytest

from shipsurvey.domain import events as ev
from shipsurvey.domain import results
from tests.domain.ships import COASTAL, FLOATING, D, Ship, certified


def only(ship, on):
    [matter] = ship.owed(on).matters
    return matter


class TestLastDays:
    """Both ends of a term count, so each of these lapses the certificate on the day after its date."""

    def test_a_temporary_certificate_does_not_end_a_day_early(self):  # Fishing 2-2.2.4
        ship = certified()
        ship.temporary("2021-08-01", until="2021-10-31")
        assert ship.statuses("2021-07-31", "2021-08-01") == ["valid", "temporary"]
        assert ship.statuses("2021-10-31", "2021-11-01") == ["temporary", "expired"]
        assert ship.owed("2021-10-31").lapses == []
        assert ship.owed("2021-11-01").since == D("2021-11-01")

    def test_a_waiver_does_not_end_a_day_early(self):  # Fishing 1-1.4.3
        ship = certified()
        ship.waiver("2021-08-01", until="2021-10-31")
        assert ship.statuses("2021-10-31", "2021-11-01") == ["valid", "lapsed"]
        assert ship.owed("2021-11-01").since == D("2021-11-01")

    def test_a_time_limited_item_does_not_end_a_day_early(self):  # Fishing 2-2.4.1.9
        ship = certified()
        ship.condition("2021-08-01", due="2021-10-31")
        assert ship.statuses("2021-10-31", "2021-11-01") == ["valid", "lapsed"]

    @pytest.mark.parametrize(
        ("ship", "code", "name", "last_day", "next_day"),
        [
            (lambda: certified(), "not_applied", "window-2022-09-14", "2022-09-14", "2022-09-15"),
            (lambda: certified(COASTAL), "missed", "window-2022-09-14", "2022-09-14", "2022-09-15"),
            (lambda: certified(through=2025), "expired", "expiry-2026-06-14", "2026-06-14", "2026-06-15"),
            (
                lambda: certified(COASTAL, through=2023),
                "bottom_missed",
                "bottom-2024-06-14",
                "2024-06-14",
                "2024-06-15",
            ),
        ],
    )
    def test_what_the_calendar_brings(self, ship, code, name, last_day, next_day):
        assert ship().open_on(last_day) == []
        matter = only(ship(), next_day)
        assert (matter.code, matter.id, matter.since, matter.lapses_from) == (code, name, D(next_day), D(next_day))

    def test_a_trial_certificate_simply_ends(self):  # Fishing 2-2.2.4.4
        ship = certified()
        ship.temporary("2021-08-01", until="2021-08-03", purpose="trial")
        assert only(ship, "2021-08-03").lapses_from is None
        assert ship.open_on("2021-08-04") == []

    def test_late_servicing_is_no_matter(self):  # Floating 8.3.2.1
        ship = certified(FLOATING, through=2022, category="work", liferafts=True)
        assert ship.open_on("2022-12-01") == []


class TestSeveralAtOnce:
    def test_they_are_listed_oldest_first(self):
        ship = certified()
        ship.condition("2021-07-01", due="2021-07-31")
        ship.ground("2021-09-01")
        ship.finds("2021-08-01", "occasional")
        ship.ground("2021-10-01")
        assert ship.open_on("2021-10-01") == ["condition_missed", "deficiency", "casualty", "casualty"]

    def test_every_missed_window_is_one(self):  # Fishing 2-1.4.3
        ship = certified()
        ship.apply("2022-09-01", "annual")
        assert [each.id for each in ship.owed("2024-09-15").matters] == ["window-2023-09-14", "window-2024-09-14"]

    def test_a_trial_that_has_ended_hides_no_later_temporary_certificate(self):
        ship = certified()
        ship.temporary("2021-08-01", until="2021-08-03", purpose="trial")
        ship.temporary("2021-09-01", until="2021-09-30")
        assert ship.open_on("2021-09-01") == ["temporary"]


class TestWording:
    @pytest.mark.parametrize(
        ("note", "said"), [("", "2021-08-01: a serious casualty"), ("holed", "2021-08-01: a serious casualty (holed)")]
    )
    def test_a_ground(self, note, said):
        ship = certified()
        entry = ship.ground("2021-08-01", "casualty", note)
        matter = only(ship, "2021-08-01")
        assert matter.item == f"open.ground-{entry}"
        assert results.Matter.of(matter).into("en") == {
            "id": f"ground-{entry}",
            "kind": "ground",
            "clause": "2-2.4.1.8",
            "since": D("2021-08-01"),
            "until": None,
            "lapses_from": D("2021-08-01"),
            "entry": entry,
            "survey": None,
            "text": said,
        }

    def test_a_ground_that_only_an_earlier_edition_had(self):
        ship = certified()
        ship.enter(ev.Invalidated, "2021-08-01", ground="detained", final=False)
        assert only(ship, "2021-08-01").text.en == "2021-08-01: detained"

    def test_a_failed_annual_survey(self):
        ship = certified()
        ship.move("2022-05-02", ship.apply("2022-05-01", "annual"), "survey_failed", withdraws_certificate=True)
        matter = only(ship, "2022-05-02")
        assert matter.text.en == "2022-05-02: the survey was failed and the certificate withdrawn"
        assert matter.clause == "2-2.2.4.2"

    @pytest.mark.parametrize(
        ("text", "on", "said"),
        [
            ("", "2021-10-31", "Time-limited item; to be put right by 2021-10-31"),
            ("new pump", "2021-11-01", "Time-limited item: new pump; not put right by 2021-10-31"),
        ],
    )
    def test_a_time_limited_item(self, text, on, said):
        ship = certified()
        ship.condition("2021-08-01", "2021-10-31", text)
        assert only(ship, on).text.en == said

    @pytest.mark.parametrize(("clause", "named"), [("8-2.1", "8-2.1"), ("", "lifebuoys")])
    def test_a_waiver_names_its_clause_or_else_its_item(self, clause, named):
        ship = certified()
        ship.waiver("2021-08-01", "2021-10-31", clause=clause)
        assert only(ship, "2021-08-01").text.en == f"Exemption: on order ({named}); to be put right by 2021-10-31"

    @pytest.mark.parametrize(
        ("purpose", "clause", "why"),
        [
            ("sale", "2-2.2.4.3", "delivery voyage after a sale"),
            ("ledger", "2-2.2.4", "issued elsewhere"),
            ("towage", "2-2.2.4", "towage"),
        ],
    )
    def test_a_temporary_certificate(self, purpose, clause, why):
        ship = Ship()
        ship.enter(ev.TemporaryIssued, "2021-08-01", purpose=purpose, until="2021-08-31", replaces=True)
        matter = only(ship, "2021-08-31")
        assert (matter.clause, matter.text.en) == (clause, f"A temporary certificate ({why}) runs until 2021-08-31")
        assert only(ship, "2021-09-01").text.en == "The temporary certificate expired after 2021-08-31"
