"""Public verification from a real streaming replica."""

import subprocess
from datetime import datetime, timedelta

import pytest

from shipsurvey.persistence.database import Database
from shipsurvey.persistence.embedded import ROLE
from shipsurvey.services.certificates import verification
from shipsurvey.services.opening import open_register
from shipsurvey.services.reminders import notices
from shipsurvey.services.work import system_clock
from tests.offices import Office
from tests.servers import environment, eventually, server_in, url_of

pytestmark = pytest.mark.database


class Pair:
    """An office on a primary, and a standby copied from it. Both are reached by URL, so neither restarts unasked."""

    def __init__(self, folder):
        self.home, self.primary, self.standby = folder, server_in(folder / "primary"), server_in(folder / "standby")
        self.registers = []

    def start(self):
        ask(self.primary, "ALTER SYSTEM SET autovacuum = off")  # Its commits would move the replica's time.
        ask(self.primary, "SELECT pg_reload_conf()")
        self.office = Office(Database(self.home, url_of(self.primary, "postgres")))
        self.office.now = system_clock()
        self.registers.append(self.office.register)
        today = self.office.register.now().date()
        self.vessel = self.office.from_ledger(expires=today + timedelta(days=360), surveyed=today)
        self.token = self.reissue()
        source = ["--host", self.primary.socket_folder(), "--port", "5432", "--username", ROLE]
        options = ["--write-recovery-conf", "--checkpoint=fast", "--no-sync", "--pgdata", self.standby.data]
        subprocess.run([self.primary.programs / "pg_basebackup", *source, *options], check=True)
        assert ask(self.standby, "SELECT pg_is_in_recovery()")
        self.replica_url = url_of(self.standby, "postgres")
        replica = Database(self.home, self.replica_url, replica=True)
        self.public = open_register(Database(self.home, self.office.register.database.url), replica=replica)
        self.registers.append(self.public)

    def reissue(self):
        return self.office.step(self.vessel, "reissue", reason="Lost").paper.token

    def catch_up(self):
        """A sweep always commits something, which keeps an idle replica's time fresh."""
        notices.sweep(self.office.register)
        written = ask(self.primary, "SELECT pg_current_wal_flush_lsn()::text")
        eventually(lambda: ask(self.standby, f"SELECT pg_last_wal_replay_lsn() >= '{written}'"))

    def verify(self, token=None):
        return verification.by_token(self.public, token or self.token)

    def stop(self):
        for register in self.registers:
            register.close()
        self.standby.stop()
        self.primary.stop()


def ask(server, statement):
    with server.connect() as connection:
        connection.autocommit = True
        found = connection.execute(statement)
        return found.fetchone()[0] if found.description else None


@pytest.fixture
def pair(tmp_path):
    servers = Pair(tmp_path)
    try:
        servers.start()
        yield servers
    finally:
        servers.stop()


def test_an_answer_says_how_fresh_it_is_and_the_primary_gives_what_the_replica_cannot(pair, monkeypatch):
    began = system_clock()
    unreplayed = pair.verify()  # It has replayed no commit yet, so it cannot say how fresh it is.
    assert (unreplayed.from_replica, unreplayed.as_of >= began) == (False, True)

    pair.catch_up()
    fresh = pair.verify()
    assert (fresh.from_replica, fresh.in_force) == (True, True)
    assert began < fresh.as_of < system_clock()

    ask(pair.standby, "SELECT pg_wal_replay_pause()")
    eventually(lambda: ask(pair.standby, "SELECT pg_get_wal_replay_pause_state()") == "paused")
    paused = system_clock()
    newer = pair.reissue()
    stale, lacking = pair.verify(), pair.verify(newer)
    assert (stale.from_replica, stale.in_force, stale.as_of) == (True, True, fresh.as_of)
    assert (lacking.from_replica, lacking.in_force, lacking.as_of > paused) == (False, True, True)
    with monkeypatch.context() as impatient:
        impatient.setattr(verification, "STALE_AFTER", timedelta(0))
        assert (pair.verify().from_replica, pair.verify().in_force) == (False, False)

    ask(pair.standby, "SELECT pg_wal_replay_resume()")
    pair.catch_up()
    replaced = pair.verify()
    assert (replaced.from_replica, replaced.state, replaced.as_of > paused) == (True, "replaced", True)
    assert pair.verify(newer).from_replica

    pair.primary.stop()
    monkeypatch.setattr(verification, "STALE_AFTER", timedelta(0))
    assert pair.verify(newer).in_force


def test_a_web_process_reads_the_replica_until_it_goes_down(pair, machines):
    env = environment(pair.home, pair.office.register.database.url, SHIPSURVEY_REPLICA_URL=pair.replica_url)
    with machines.client(machines.serve(env)) as client:
        began = system_clock().replace(microsecond=0)
        pair.catch_up()
        first = client.get(f"/certificates/{pair.token}").json()
        pair.standby.stop()
        second = client.get(f"/certificates/{pair.token}").json()
    assert [(each["from_replica"], each["in_force"]) for each in (first, second)] == [(True, True), (False, True)]
    assert began <= datetime.fromisoformat(first["as_of"]) <= datetime.fromisoformat(second["as_of"]) <= system_clock()
