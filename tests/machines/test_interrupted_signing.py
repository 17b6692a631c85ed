"""A process that is killed in the middle of a campaign's signing."""

import subprocess
import sys
from datetime import timedelta

from sqlalchemy import text

from shipsurvey.documents import presses
from shipsurvey.domain.dates import add_months
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.work import system_clock
from tests.campaigns import campaign_for
from tests.servers import environment, eventually
from tests.signings import order, outcome, serials

WAITS = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"


def test_another_process_carries_on_with_no_gap_and_no_repeat(office, machines, monkeypatch, tmp_path):
    office.now = system_clock()  # Other processes read the real clock, so the ledger's dates are set by it.
    anniversary = office.now.date() + timedelta(days=30)
    dates = {"expires": add_months(anniversary, 24), "surveyed": add_months(anniversary, -12)}
    vessels = [office.from_ledger(f"Y00{n}", **dates) for n in (1, 2, 3)]
    number = campaign_for(office, vessels)
    monkeypatch.setattr(presses.Job, "run", lambda _: b"a checklist")
    for vessel in vessels:
        office.survey(vessel, "pass", since="arrive")
    signing, env = order(office, number), environment(tmp_path / "home", office.register.database.url)

    with office.acting() as work:
        # The second boat then stops at saving its survey, with its number taken and its PDFs stored.
        work.connection.execute(text("SELECT FROM surveys WHERE vessel_id = :id FOR UPDATE"), {"id": vessels[1]})
        doomed = machines.start(env, "worker")
        eventually(lambda: office.sql(WAITS) == [(1,)] and serials(office))
        doomed.kill()
        doomed.wait()
    assert serials(office) == [("Y001", 1)]
    assert office.view(vessels[1]).survey.stage == "passed"

    machines.start(env, "worker", "--every", "0.5")
    eventually(lambda: outcome(office, signing)["finished"])
    assert serials(office) == [("Y001", 1), ("Y002", 2), ("Y003", 3)]
    with office.acting() as work:
        assert audit.audit(work).problems == []


def test_workers_end_with_a_parent_that_is_killed():
    script = "from shipsurvey.documents import presses; pool = presses.Presses(1); print(pool.running); input()"
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-u", "-c", script], text=True, **streams) as parent:
        assert parent.stdout.readline() == "True\n"
        parent.kill()
        # The worker shares the parent's standard error, which so reaches its end only when the worker has gone.
        assert parent.communicate(timeout=60) == ("", "")
