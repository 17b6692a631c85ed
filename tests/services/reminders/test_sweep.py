import json
from datetime import timedelta

from shipsurvey.services.reminders import notices
from shipsurvey.services.work import system_clock
from tests.offices import day
from tests.servers import environment, eventually, spawn


def raised(office):
    notices.sweep(office.register)
    return [
        (str(on), subject, stage)
        for on, subject, stage in office.sql("SELECT raised_on, subject, stage FROM notices ORDER BY id")
    ]


def test_each_event_is_raised_once_on_its_day(office):
    office.on("2026-06-01").from_ledger(expires="2028-01-31")
    edges = ("2026-10-31", "2027-01-30", "2027-03-31", "2027-04-23", "2027-05-01", "2028-02-01")
    for today in sorted(day(edge) + timedelta(days=off) for edge in edges for off in (-1, 0, 0, 1)):
        found = raised(office.on(today))
    assert found == [
        ("2026-10-31", "annual", "window_opens"),
        ("2027-01-30", "annual", "days_90"),
        ("2027-03-31", "annual", "days_30"),
        ("2027-04-23", "annual", "days_7"),
        ("2027-05-01", "certificate", "lapsed"),
        ("2028-02-01", "certificate", "expired"),
    ]


def test_after_a_months_downtime_only_the_current_event_is_raised(office):
    office.on("2027-03-25").from_ledger()
    assert raised(office) == [("2027-03-25", "annual", "days_90")]
    assert raised(office.on("2027-04-25"))[1:] == [("2027-04-25", "annual", "days_7")]


def test_a_first_import_raises_one_event_for_a_long_expired_vessel(office):
    office.from_ledger(expires="2021-01-31", surveyed="2018-01-20")
    assert raised(office) == [("2026-12-21", "certificate", "expired")]


def test_a_later_entry_does_not_raise_an_event_again_and_a_survey_ends_them(office):
    vessel = office.from_ledger()
    raised(office)
    office.step(vessel, "amend", call_sign="X1", reason="New radio")
    assert len(raised(office)) == 1
    office.survey(vessel)
    assert notices.sweep(office.on("2027-05-01").register) == 0


def test_overdue_items_and_deadlines_reach_the_right_inboxes(office):
    vessel = office.on("2027-04-26").from_ledger()
    office.step(vessel, "apply", "owner")
    office.step(vessel, "impose", text="Mend the rail", due="2027-05-20")
    for today in ("2027-04-27", "2027-04-28", "2027-05-01"):
        raised(office.on(today))
    notices.file_in_inboxes(office.register)

    def inbox(login):
        with office.acting(login) as work:
            return {(row.subject, row.stage) for row in notices.listed(work)}

    both = {("annual", "days_7"), ("condition", "days_30"), ("certificate", "overdue")}
    assert inbox("clerk") == both | {("annual", "survey_applied"), ("reply", "deadline_near"), ("reply", "overdue")}
    assert inbox("owner") == both | {("certificate", "condition_imposed")}
    assert inbox("rival") == inbox("stranger") == set()
    assert office.sql("SELECT count(*) FROM outbox") == [(0,)]


def expired_fleet(office, count):
    office.now = system_clock()
    office.load(*(f"Y{number},示例{number},甲港,甲船东,18,2020-01-31,2019-01-20" for number in range(count)))
    return environment(office.register.database.home, office.register.database.url)


def test_four_processes_at_once_raise_each_event_once(office):
    env = expired_fleet(office, 1500)
    sweeps = [spawn(env, "sweep", "--json") for _ in range(4)]
    assert sum(json.loads(sweep.communicate()[0])["raised"] for sweep in sweeps) == 1500
    assert office.sql("SELECT party, count(*) FROM inbox GROUP BY 1 ORDER BY 1") == [("office", 1500), ("owner", 1500)]


def test_the_worker_sweeps_signs_a_checkpoint_and_stops_when_asked(office):
    worker = spawn(expired_fleet(office, 3), "worker", "--every", "0.2")
    try:
        eventually(lambda: office.sql("SELECT count(*) FROM inbox") == [(6,)] and office.sql("SELECT FROM checkpoints"))
    finally:
        worker.terminate()
    logged = [json.loads(line) for line in worker.communicate()[1].splitlines()]
    assert (worker.returncode, [(line["message"], line["raised"]) for line in logged]) == (
        0,
        [("due events raised", 3)],
    )
