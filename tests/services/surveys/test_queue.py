"""Whose work a survey is, and in what order."""

import pytest

from shipsurvey.errors import Forbidden
from shipsurvey.persistence import campaigns
from shipsurvey.reading.validation import validate
from shipsurvey.services.surveys import queue, steps
from tests.offices import day, example
from tests.services.surveys.test_home_office import visit

pytestmark = pytest.mark.usefixtures("without_pdfs")


def queue_of(office, login, size=50, **filters):
    with office.acting(login) as work:
        return queue.of_actor(work, validate(queue.Filters, filters), size=size)


def numbers(office, login, **filters):
    return [job.row.registration_no for job in queue_of(office, login, **filters).jobs]


def whose(office):
    """For an office with one survey."""
    every = ("clerk", "surveyor", "issuer", "chief", "administrator", "stranger")
    return {login: (job.row.task, job.step.command) for login in every for job in queue_of(office, login).jobs}


def fleet(office, size):
    office.load(*(f"Y{n},示例{n},{'甲乙'[n % 2]}港,甲船东,18.5,2029-01-31,2026-01-20" for n in range(1, size + 1)))


def test_a_survey_passes_from_queue_to_queue(office):
    vessel = office.from_ledger()
    office.step(vessel, "apply")
    assert whose(office) == dict.fromkeys(("clerk", "chief"), ("accept", "accept"))
    office.step(vessel, "request", reasons="The form")
    assert whose(office) == {}
    office.step(vessel, "accept", documents={"all": []})
    unbooked = {"clerk": ("book", "book"), "chief": ("book", "book"), "surveyor": ("begin", "arrive-and-start")}
    assert whose(office) == unbooked
    office.step(vessel, "book", surveyor="surveyor", day="2026-12-22", place="甲港")
    assert whose(office) == {"surveyor": ("begin", "arrive-and-start")}
    office.step(vessel, "arrive")
    assert whose(office) == {"surveyor": ("begin", "start")}
    office.survey(vessel, "answer", since="start")
    assert whose(office) == {"surveyor": ("finish", "answer")}
    office.step(vessel, "pass")
    assert whose(office) == dict.fromkeys(("issuer", "chief"), ("sign", "approve-and-sign"))
    office.step(vessel, "return", reasons="Look again")
    assert whose(office) == {"surveyor": ("returned", "answer")}
    office.step(vessel, "pass", "chief")
    office.step(vessel, "approve")
    assert whose(office) == {"issuer": ("sign", "issue")}
    office.step(vessel, "issue")
    assert whose(office) == {}
    with pytest.raises(Forbidden):
        queue_of(office, "owner")


@pytest.mark.parametrize(
    ("step", "form"),
    [
        ("answer", {"rest": "pass"}),
        ("assess", {"particulars": example("fishing-passing")}),
        ("copy", {"document": "Plan 1", "gross_tonnage": 40}),
    ],
)
def test_any_part_in_a_survey_makes_it_ones_own_until_it_is_struck_out(office, step, form):
    vessel = office.from_ledger()
    office.survey(vessel, "start")
    office.step(vessel, step, "chief", **form)
    assert ("chief" in whose(office), len(office.view(vessel).survey.surveyors)) == (True, 2)
    office.step(vessel, "correct", entry=office.sql("SELECT max(sequence) FROM events")[0][0], reason="Another boat")
    assert ("chief" in whose(office), len(office.view(vessel).survey.surveyors)) == (False, 1)


def test_having_surveyed_a_vessel_before_does_not_keep_an_issuer_from_it(office):
    vessel = office.from_ledger()
    office.survey(vessel, "arrive")
    office.step(vessel, "start", "chief")
    office.survey(vessel, since="answer")
    office.survey(vessel, "pass", kind="occasional")
    assert set(whose(office)) == {"issuer", "chief"}


def test_a_booking_to_someone_who_has_left_goes_back_to_the_clerk(office):
    vessel = office.from_ledger()
    office.survey(vessel, "accept")
    office.step(vessel, "book", surveyor="surveyor", day="2026-12-22", place="甲港")
    office.sql("UPDATE users SET active = false WHERE login = 'surveyor'")
    assert [job.row.task for job in queue_of(office, "clerk").jobs] == ["book"]


def test_a_visiting_vessels_file_is_the_visited_clerks_to_transfer(office):
    vessel = office.from_ledger()
    with office.acting("stranger") as work:
        steps.receive(work, "Y1", steps.FORMS["apply-and-accept"](documents={"all": []}))
    for name, form in (("arrive", {}), ("start", {}), ("answer", {"rest": "pass"}), ("pass", {})):
        office.step(vessel, name, "stranger", **form)
    for name in ("approve", "issue"):
        office.step(vessel, name, "stranger2")
    assert whose(office) == {"stranger": ("transfer", "transfer")}


def test_the_most_urgent_come_first_and_filters_narrow_them(office):
    fleet(office, 5)
    office.survey(1, "accept")
    office.step(1, "book", surveyor="chief", day="2027-02-01", place="丙港")
    office.step(4, "apply")  # On Monday 21 December, so three working days end on the 24th.
    office.survey(5, "accept")  # Nothing is due until its window closes, so it ranks a week from now, on the 28th.
    office.on("2026-12-22").step(3, "apply", kind="occasional")
    office.on("2026-12-25").step(2, "apply")

    due = [(job.row.registration_no, str(job.row.due), job.overdue) for job in queue_of(office, "chief").jobs]
    assert due == [
        ("Y4", "2026-12-24", True),
        ("Y3", "2026-12-25", False),
        ("Y5", "2027-04-30", False),
        ("Y2", "2026-12-30", False),
        ("Y1", "2027-02-01", False),
    ]
    for filters, expected in (
        ({"overdue": True}, ["Y4"]),
        ({"task": "book"}, ["Y5"]),
        ({"stage": "accepted"}, ["Y5", "Y1"]),
        ({"port": "甲港"}, ["Y4", "Y2"]),
        ({"port": "丙港"}, ["Y1"]),
        ({"kind": "occasional"}, ["Y3"]),
        ({"surveyor": "CHIEF"}, ["Y1"]),
        ({"surveyor": "surveyor"}, []),
        ({"day": "2027-02-01"}, ["Y1"]),
        ({"day": "2026-12-25", "port": "乙港"}, ["Y3"]),
    ):
        assert numbers(office, "chief", **filters) == expected, filters
    assert queue_of(office, "chief", task="book").counts == {"accept": 3, "book": 1, "begin": 1}


def test_a_campaign_is_one_line_on_one_page_and_opens_to_its_surveys(office):
    fleet(office, 6)
    office.step(1, "apply")
    office.on("2026-12-22")
    for vessel in (2, 3, 4, 5):
        office.survey(vessel, "accept" if vessel < 4 else "apply")
    office.on("2026-12-23").step(6, "apply")
    with office.acting() as work:
        days = dict.fromkeys(("first_day", "last_day", "opened_on"), day("2026-12-22"))
        named = dict.fromkeys(("name", "port", "place", "opened_by"), "甲港")
        campaign = campaigns.add(work.connection, [2], office_id=1, **named, **days)
        for vessel in (2, 3, 4, 5):
            campaigns.add_member(work.connection, campaign.id, vessel, 1, "listed")

    pages = [queue_of(office, "clerk", size=1, page=page) for page in (1, 2, 3)]
    assert [(each.jobs[0].row.registration_no, each.jobs[0].tasks, each.more) for each in pages] == [
        ("Y1", {"accept": 1}, True),
        ("Y4", {"accept": 2, "book": 2}, True),
        ("Y6", {"accept": 1}, False),
    ]
    assert numbers(office, "clerk", campaign=campaign.id) == ["Y4", "Y5", "Y2", "Y3"]
    assert [job.tasks for job in queue_of(office, "clerk", task="book").jobs] == [{"book": 2}]


def test_another_offices_survey_is_ours_only_while_it_awaits_our_release(office):
    fleet(office, 2)
    visit(office, new_owner="丙船东")
    waiting = dict.fromkeys(("clerk", "issuer", "chief"), ("release", "release"))
    assert whose(office) == waiting | {"stranger": ("accept", "accept")}
    office.step(1, "release")
    assert list(whose(office)) == ["stranger"]
    office.step(1, "withdraw", "stranger")
    visit(office, new_name="owner")
    assert list(whose(office)) == ["stranger"]
