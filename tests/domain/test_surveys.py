"""One survey: its stages, what it gathers, and the office's deadlines."""

import pytest

from shipsurvey.domain import events as ev
from shipsurvey.domain import obligations
from shipsurvey.domain.surveys import AWAITING_SIGNATURE, worth_showing
from shipsurvey.domain.working_days import WorkingDays
from shipsurvey.text import Text
from tests.domain.ships import AWAY, SURVEYOR, D, certified, refused

DAY = "2022-07-04"  # A Monday, in a month with no holiday.


def annual(**more):
    ship = certified()
    return ship, ship.apply(DAY, "annual", **more)


def latest(ship):
    return ship.cycle().surveys[ship.surveys]


@pytest.mark.parametrize(
    ("step", "stage", "is_open", "surveyed"),
    [
        ("documents_requested", "documents_requested", True, False),
        ("survey_accepted", "accepted", True, False),
        ("survey_started", "started", True, True),
        ("survey_passed", "passed", True, True),
        ("survey_approved", "approved", True, False),
        ("survey_returned", "started", True, False),
        ("survey_failed", "failed", False, True),
        ("survey_withdrawn", "withdrawn", False, False),
    ],
)
def test_each_step_leads_to_a_stage_and_some_make_one_a_surveyor(step, stage, is_open, surveyed):
    ship, number = annual()
    ship.move(DAY, number, step)
    survey = latest(ship)
    assert (survey.stage, survey.is_open, SURVEYOR.id in survey.surveyors) == (stage, is_open, surveyed)


def test_a_step_out_of_order_is_refused():
    ship, _ = annual()
    latest(ship).require_stage(("applied",), Text("受理", "Accept"), "1")
    with refused(
        '"Issue" is out of order: the survey is at "Applied for", and must be at "Passed, awaiting review" or'
    ):
        latest(ship).require_stage(AWAITING_SIGNATURE, Text("签发", "Issue"), "1")


def test_papers_add_up_and_the_last_place_that_was_named_stays():
    first, second = ev.Attachment("1.pdf", "a", ""), ev.Attachment("2.pdf", "b", "")
    ship, number = annual(documents={"other": (first,)}, place="甲港")
    ship.enter(ev.Booked, DAY, survey=number, surveyor=SURVEYOR, place="乙港", day="2022-07-08")
    ship.move(DAY, number, "documents_supplied", documents={"other": (second,)})
    survey = latest(ship)
    assert (survey.documents, survey.place, survey.booking.day) == ({"other": (first, second)}, "乙港", D("2022-07-08"))


def test_copied_figures_keep_their_document_and_make_one_a_surveyor():
    ship, number = annual()
    ship.copy(DAY, number, depth_m=1.5, area="A")
    ship.copy(DAY, number, length_m=18.0)
    assert latest(ship).copied == {"depth_m": ev.Figure(1.5, "Plan 1"), "length_m": ev.Figure(18.0, "Plan 1")}
    assert latest(ship).surveyors == {SURVEYOR.id: SURVEYOR}


def test_the_home_office_entrusts_and_releases_separately():
    ship, number = annual(office_id=AWAY, entrustment="letter 1")
    ship.enter(ev.Consented, DAY, survey=number, type="vessel_released", by=SURVEYOR, office_id=1)
    assert (latest(ship).entrustment, latest(ship).released_by) == ("letter 1", 1)
    ship.enter(
        ev.Consented, DAY, survey=number, type="survey_entrusted", by=SURVEYOR, office_id=1, reference="letter 2"
    )
    assert latest(ship).entrustment == "letter 2"


class TestDeadlines:
    """Fishing 2-1.5: three working days to reply and to attend, five to issue and to send the file home."""

    def deadlines(self, ship):
        found = latest(ship).deadlines(ship.regime, WorkingDays())
        return [f"{each.kind} by {each.due}, met {each.met_on}" for each in found]

    def owed(self, ship):
        return [f"{each.kind} {each.due}" for each in obligations.of_office(ship.cycle(), lambda _: WorkingDays())]

    def test_each_runs_from_its_own_step(self):
        ship, number = annual(office_id=AWAY)
        ship.move("2022-07-05", number, "documents_requested")
        ship.move("2022-07-08", number, "documents_supplied")
        ship.move("2022-07-11", number, "survey_accepted")
        ship.move("2022-07-12", number, "vessel_arrived")
        ship.move("2022-07-13", number, "survey_started")
        ship.move("2022-07-14", number, "survey_passed")
        assert not latest(ship).awaits_transfer
        ship.sign("2022-07-18", number)
        assert latest(ship).awaits_transfer
        assert self.deadlines(ship) == [
            "reply by 2022-07-07, met 2022-07-05",
            "reply by 2022-07-13, met 2022-07-11",
            "attend by 2022-07-15, met 2022-07-13",
            "issue by 2022-07-21, met 2022-07-18",
            "transfer by 2022-07-25, met None",
        ]

    def test_the_home_office_sends_no_file(self):
        ship = certified()
        ship.survey(DAY, "annual")
        assert [line.split()[0] for line in self.deadlines(ship)] == ["reply", "issue"]
        assert not latest(ship).awaits_transfer

    def test_documents_that_no_one_asked_for_do_not_put_off_the_reply(self):
        ship, number = annual()
        ship.move("2022-07-06", number, "documents_supplied")
        ship.move("2022-07-11", number, "documents_supplied")
        assert (self.deadlines(ship), self.owed(ship)) == (["reply by 2022-07-07, met None"], ["reply 2022-07-07"])
        ship.move("2022-07-12", number, "survey_accepted")
        assert (self.deadlines(ship), self.owed(ship)) == (["reply by 2022-07-07, met 2022-07-12"], [])

    @pytest.mark.parametrize(
        ("asked_on", "shown"),
        [
            ("2022-07-07", ["Reply to the further documents"]),
            ("2022-07-08", ["Reply to the application", "Reply to the further documents"]),
        ],
    )
    def test_only_the_first_answer_to_a_request_starts_another_and_a_late_request_stays_in_sight(self, asked_on, shown):
        ship, number = annual()
        ship.move(asked_on, number, "documents_requested")
        ship.move("2022-07-11", number, "documents_supplied")
        ship.move("2022-07-13", number, "documents_supplied")
        assert self.owed(ship) == ["reply 2022-07-14"]
        found = worth_showing(latest(ship).deadlines(ship.regime, WorkingDays()), D("2022-07-13"))
        assert [each.name.en for each in found] == shown
        assert [found[-1].is_missed(D(today)) for today in ("2022-07-14", "2022-07-15")] == [False, True]

    @pytest.mark.parametrize(("returned_on", "left"), [("2022-07-11", []), ("2022-07-12", [D("2022-07-11")])])
    def test_a_return_is_no_signature_and_does_not_undo_a_miss(self, returned_on, left):
        ship, number = annual()
        for step in ("survey_accepted", "survey_started", "survey_passed"):
            ship.move(DAY, number, step)
        ship.move(returned_on, number, "survey_returned")
        assert self.owed(ship) == []
        ship.move("2022-07-13", number, "survey_passed")
        assert self.owed(ship) == ["issue 2022-07-20"]
        _, *stopped, again = latest(ship).deadlines(ship.regime, WorkingDays())
        assert [each.due for each in stopped if each.is_missed(D(DAY)) and not each.met_on] == left
        assert (len(stopped), again.name.en) == (len(left), "Issue after the new pass")

    @pytest.mark.parametrize(("on", "left"), [("2022-07-07", []), ("2022-07-08", ["reply by 2022-07-07, met None"])])
    def test_nor_does_a_withdrawal(self, on, left):
        ship, number = annual()
        ship.move(on, number, "survey_withdrawn")
        assert (self.deadlines(ship), self.owed(ship)) == (left, [])

    def test_a_withdrawal_leaves_only_those_that_were_met(self):
        ship, number = annual()
        for step in ("survey_accepted", "vessel_arrived", "survey_withdrawn"):
            ship.move(DAY, number, step)
        assert self.deadlines(ship) == ["reply by 2022-07-07, met 2022-07-04"]
