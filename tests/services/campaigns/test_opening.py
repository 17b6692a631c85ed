"""Opening a campaign. Today is Monday 2026-12-21, and a window runs three months either side of the anniversary."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused, TooLarge
from shipsurvey.services.campaigns import changing, intake, requests
from shipsurvey.services.reminders import notices
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from tests.campaigns import board_of, landing, open_campaign
from tests.offices import COASTAL, EQUIPMENT, example

pytestmark = pytest.mark.usefixtures("without_pdfs")


def days(opened):
    return {boat.registration_no: str(boat.day) for boat in opened.boats}


def told(office):
    notices.file_in_inboxes(office.register)
    with office.acting("owner") as work:
        return [notices.wording(notice) for notice in notices.listed(work)]


def test_one_action_accepts_books_and_tells_the_owner_once(office):
    (vessel,) = landing(office, 1)
    opened = open_campaign(office, place="东码头", first_day="2026-12-22")
    survey = office.view(vessel).survey
    assert (opened.vessels, survey.stage, str(survey.booking.day), survey.place) == (
        1,
        "accepted",
        "2026-12-22",
        "东码头",
    )
    assert [text.en for text in told(office)] == ["Annual survey: bring the vessel to 东码头 on 2026-12-22"]


def test_no_paper_is_recorded_unless_the_clerk_says_so(office):
    (vessel,) = landing(office, 1)
    opened = open_campaign(office, documents=["existing_certificate"])
    survey = office.view(vessel).survey
    assert (opened.counts["lacking"], survey.stage, list(survey.documents)) == (1, "applied", ["existing_certificate"])
    (message,) = told(office)
    assert message.zh.endswith(
        "2026-12-21 将船驶至甲港参加集中检验，并携带：渔业船舶检验申报书；渔业船舶安全技术状况声明书"
    )


def test_boats_are_spread_evenly_over_working_days_and_surveyors(office):
    landing(office, 8)
    opened = open_campaign(office, first_day="2026-12-25", last_day="2026-12-28", surveyors=["surveyor", "chief"])
    slots = Counter((str(boat.day), boat.surveyor) for boat in opened.boats)
    assert slots == {(day, who): 2 for day in ("2026-12-25", "2026-12-28") for who in ("A surveyor", "A chief")}


def test_each_is_booked_within_its_own_window(office):
    for number in ("A1", "A2", "A3"):
        office.from_ledger(number, "2028-09-26", "2025-09-20")  # Closes on Saturday 12-26.
    office.from_ledger("B1", "2029-03-29", "2026-03-20")  # Opens on 12-29.
    office.from_ledger("C1", "2028-09-25", "2025-09-20")  # Closes on 12-25.
    office.from_ledger("D1", "2029-03-30", "2026-03-20")  # Opens on 12-30.
    opened = open_campaign(office, first_day="2026-12-26", last_day="2026-12-29")
    assert days(opened) == {"A1": "2026-12-26", "A2": "2026-12-26", "A3": "2026-12-26", "B1": "2026-12-29"}
    early, late = (each.reason.en for each in opened.not_taken)
    assert "closes on 2026-12-25, before 2026-12-26" in early and "does not open until 2026-12-30" in late


def test_none_is_booked_after_a_time_limited_item_lapses_its_certificate(office):
    *_, last = landing(office, 3)
    office.step(last, "impose", text="Replace a lifebuoy", due="2026-12-21")
    assert days(open_campaign(office, last_day="2026-12-23"))["Y003"] == "2026-12-21"
    with office.acting("clerk") as work:
        moved = changing.move(work, 1, requests.Move(vessels=["Y003"], day="2026-12-22"))
    assert "lapses on 2026-12-22" in moved.unchanged[0].reason.en


def test_one_that_cannot_be_taken_has_its_reason_and_stops_no_other(office):
    _, lapsed, cancelled, _, away, passed, _ = landing(office, 7)
    office.step(lapsed, "invalidate", ground="casualty", note="Holed")
    office.step(cancelled, "invalidate", ground="scrapped", note="Broken up")
    open_campaign(office, name="An earlier one", vessels=["Y004"])
    with office.acting("stranger") as work:
        steps.receive(work, "Y005", Apply())
    office.survey(passed, "pass")
    opened = open_campaign(office, leave_out=["示例Y007"])
    reasons = {each.registration_no: each.reason.en for each in board_of(office, opened.campaign).not_taken}
    expected = {"Y002": "not in force", "Y003": "scrapped", "Y004": "campaign 1", "Y005": "in hand", "Y006": "passed"}
    assert (list(days(opened)), list(reasons)) == (["Y001"], list(expected))
    assert [number for number, words in expected.items() if words not in reasons[number]] == []
    assert list(office.view(away).survey.steps[1:]) == []


def test_a_step_that_is_refused_halfway_leaves_nothing_of_that_vessel(office):
    first, _ = landing(office, 2)
    office.on("2026-12-23").step(first, "apply")
    opened = open_campaign(office.on("2026-12-22"))
    assert (list(days(opened)), office.view(first).survey.stage) == (["Y002"], "applied")
    assert "before the last step" in opened.not_taken[0].reason.en


def test_an_open_survey_is_used_and_a_renewal_is_taken_like_an_annual(office):
    (applied,) = landing(office, 1)
    office.step(applied, "apply")
    office.from_ledger("R1", "2027-01-31", "2026-01-20")
    found = [(boat.kind, boat.survey, boat.state) for boat in open_campaign(office).boats]
    assert found == [("renewal", 1, "waiting"), ("annual", 1, "waiting")]


def test_a_vessel_under_two_rulebooks_has_both_surveys_on_one_visit(office):
    vessel = office.on("2026-01-10").add("H1", COASTAL, built_on="2026-01-10")
    office.survey(vessel, particulars=example("coastal-passing"))
    office.step(vessel, "enrol", edition=EQUIPMENT)
    office.survey(vessel, particulars=example("equipment-passing"), rulebook=EQUIPMENT)
    opened = open_campaign(office.on("2026-12-21"), last_day="2026-12-22", surveyors=["surveyor", "chief"])
    assert (opened.vessels, [boat.rulebook for boat in opened.boats]) == (1, [COASTAL, EQUIPMENT])
    assert len({(boat.day, boat.surveyor, boat.state) for boat in opened.boats}) == 1


def test_a_double_submit_makes_one_campaign(office):
    landing(office, 2)
    with ThreadPoolExecutor(2) as pool:
        both = list(pool.map(lambda _: open_campaign(office), range(2)))
    assert sorted((each.campaign, each.vessels, each.repeated) for each in both) == [(1, 2, False), (1, 2, True)]
    assert len(told(office)) == 2


def test_bad_input_is_named_and_opens_nothing(office, monkeypatch):
    landing(office, 2)
    for given, error, words in (
        ({"port": "乙港"}, InputError, "port"),
        ({"surveyors": ["issuer"]}, InputError, "surveyor"),
        ({"first_day": "2026-12-20"}, InputError, "from today"),
        ({"first_day": "2026-12-23", "last_day": "2026-12-22"}, InputError, "last_day"),
        ({"last_day": "2027-02-19"}, InputError, "60 days"),
        ({"documents": ["passport"]}, InputError, "passport"),
        ({"vessels": ["Y001", "Y404"]}, InputError, "Y404"),
        ({"vessels": []}, InputError, "at least one"),
        ({"first_day": "2027-05-01"}, Refused, "no vessel of 甲港"),
        ({"by": "surveyor"}, Forbidden, "clerk"),
    ):
        with pytest.raises(error, match=words):
            open_campaign(office, **given)
    monkeypatch.setattr(intake, "MAX_VESSELS", 1)
    with pytest.raises(TooLarge):
        open_campaign(office)
    assert office.sql("SELECT (SELECT count(*) FROM campaigns), count(*) FROM surveys") == [(0, 0)]
    assert open_campaign(office, leave_out=["Y002"], last_day="2027-02-18").vessels == 1
