"""The board, what a clerk changes on it, and absentees. Today is Monday 2026-12-21."""

import pytest

from shipsurvey.errors import Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.campaigns import access, board, changing, requests
from tests.campaigns import board_of, landing, open_campaign

pytestmark = pytest.mark.usefixtures("without_pdfs")
FORMS = {"add": requests.Addition, "move": requests.Move, "record_papers": requests.PapersIn, "remove": requests.Chosen}


def change(office, action, *vessels, number=1, **given):
    with office.acting("clerk") as work:
        return getattr(changing, action)(work, number, validate(FORMS[action], {"vessels": vessels, **given}))


def close(office, number=1):
    with office.acting("clerk") as work:
        return changing.close(work, number)


def states(office, number=1):
    return [boat.state for boat in board_of(office, number).boats]


def test_it_follows_each_boats_own_steps(office):
    done, passed, failed, started, withdrawn, _ = landing(office, 6)
    open_campaign(office)
    for vessel, until in ((done, "issue"), (passed, "pass"), (failed, "start"), (started, "start")):
        office.survey(vessel, until, since="arrive")
    office.step(failed, "fail", reasons="It leaks")
    office.step(withdrawn, "withdraw")
    assert states(office) == ["done", "passed", "failed", "under_way", "withdrawn", "waiting"]
    assert states(office.on("2026-12-22"))[-1] == "absent"
    assert change(office, "add", "Y003").changed == ["Y003"]
    assert states(office)[2] == "lacking"
    assert [each.registration_no for each in change(office, "remove", "Y001", "Y004").unchanged] == ["Y001", "Y004"]


def test_an_absentee_rolls_into_the_next_campaign_and_the_old_board_still_says_so(office):
    came, absent = landing(office, 2)
    open_campaign(office)
    office.survey(came, since="arrive")
    close(office)
    with pytest.raises(Refused, match="closed"):
        change(office, "move", "Y002", day="2026-12-23")

    (boat,) = open_campaign(office.on("2027-01-05"), surveyors=["chief"], documents=[]).boats
    assert (boat.registration_no, boat.survey, boat.joined, boat.state) == ("Y002", 1, "rolled", "waiting")
    booking = office.view(absent).survey.booking
    assert (str(booking.day), booking.surveyor.name) == ("2027-01-05", "A chief")
    office.survey(absent, "pass", since="arrive")
    old = board_of(office).boats[1]
    assert (old.state, str(old.day), old.surveyor, old.rolled_to) == ("absent", "2026-12-21", "A surveyor", 2)
    with office.acting("issuer") as work:
        assert [member.vessel_id for member in access.members(work, access.get(work, 1))] == [came]


def test_an_absentee_is_warned_of_in_the_last_thirty_days_of_its_window(office):
    landing(office, 1)
    open_campaign(office)
    close(office)
    warnings = []
    for today in ("2027-03-30", "2027-03-31", "2027-05-01"):
        with office.on(today).acting("clerk") as work:
            warnings += [boat.warning and boat.warning.en for boat in board.absentees(work)]
    assert warnings == [
        None,
        "It has not come, and its window closes on 2027-04-30",
        "Its window closed on 2027-04-30, and it is not surveyed",
    ]


def test_work_that_arrives_after_the_closing_counts_by_its_own_day(office):
    on_the_day, later = landing(office, 2)
    open_campaign(office)
    close(office)
    office.on("2026-12-22").step(on_the_day, "arrive", on="2026-12-21")
    office.step(later, "arrive")
    assert states(office) == ["under_way", "absent"]


def test_a_move_stays_within_each_window_and_is_told(office):
    (vessel,) = landing(office, 1)
    office.from_ledger("A1", "2028-09-22", "2025-09-20")  # Closes on 12-22.
    open_campaign(office)
    moved = change(office, "move", "Y001", "A1", day="2026-12-23", surveyor="chief")
    assert moved.changed == ["Y001"] and "its window closes on 2026-12-22" in moved.unchanged[0].reason.en
    assert change(office, "move", "A1", day="2026-12-22").changed == ["A1"]
    found = board_of(office)
    assert (str(found.last_day), found.surveyors) == ("2026-12-23", ["A chief", "A surveyor"])
    change(office, "move", "Y001", day="2026-12-21")
    latest = office.sql("SELECT day FROM notices WHERE vessel_id = :id ORDER BY id DESC LIMIT 1", id=vessel)
    assert str(latest[0][0]) == str(office.view(vessel).survey.booking.day) == "2026-12-21"


def test_papers_are_recorded_for_many_and_only_complete_ones_are_accepted(office):
    first, _, _ = landing(office, 3)
    open_campaign(office, documents=[], first_day="2026-12-22")
    some = change(office, "record_papers", "Y001", "Y002", documents=["application_form", "existing_certificate"])
    assert (states(office), len(some.warnings)) == (["lacking"] * 3, 2)
    change(office, "record_papers", "Y001", documents=["safety_declaration"])
    assert (states(office)[0], str(office.view(first).survey.booking.day)) == ("waiting", "2026-12-22")


def test_taking_off_withdraws_only_what_the_campaign_applied_for_and_nothing_rests_on(office):
    ours, theirs, overdue = landing(office, 3)
    office.step(theirs, "apply")
    open_campaign(office)
    change(office, "remove", "Y001", "Y002")
    change(office.on("2027-05-01"), "remove", "Y003")
    stages = [office.view(vessel).survey.stage for vessel in (ours, theirs, overdue)]
    assert (stages, states(office)) == (["withdrawn", "accepted", "accepted"], [])
    assert office.standing(overdue).status == "overdue"
