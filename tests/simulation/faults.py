"""Writes that can be sent twice, and the means to kill what is carrying them out. Run as a module, it is a worker."""

import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
from sqlalchemy import event, text

from shipsurvey import scheduler
from shipsurvey.persistence.database import Database
from shipsurvey.reading.validation import validate
from shipsurvey.services import idempotency
from shipsurvey.services.surveys import steps
from tests.offices import Office
from tests.servers import environment, eventually, server_in
from tests.support import ROOT

HEAD = text("SELECT sequence, encode(hash, 'hex') FROM events WHERE vessel_id = :id ORDER BY sequence DESC LIMIT 1")


def own_database(home):
    """On a server of its own, which it restarts as the product does. Nothing turns fsync off."""
    database = Database(home)
    database.embedded = server_in(home)
    return database


def write(office, request, before_commit=lambda: None):
    """Takes a step. The reply has the last entry of the vessel's history before and after it."""
    with office.acting(request["by"]) as work:

        def head():
            return list(work.connection.execute(HEAD, {"id": request["vessel"]}).one())

        def take():
            before, step = head(), validate(steps.STEPS[request["step"]], request["fields"])
            paper = steps.take(work, request["vessel"], step).paper
            paper = paper and [paper.number, paper.version, paper.token]
            return json.dumps({"before": before, "after": head(), "paper": paper})

        reply = idempotency.once(work, request["key"], json.dumps(request), take)
        before_commit()
    return json.loads(reply)


@contextmanager
def before_each_commit(database, interrupt):
    def listener(_):
        interrupt()

    event.listen(database.engine, "commit", listener)
    try:
        yield
    finally:
        event.remove(database.engine, "commit", listener)


def kill_server(server):
    """Every process of it, so that none can finish what it was doing."""
    pid = server.pid()
    os.kill(pid, signal.SIGSTOP)
    children = [child.pid for child in psutil.Process(pid).children()]
    for each in (pids := (*children, pid)):
        with suppress(ProcessLookupError):
            os.kill(each, signal.SIGKILL)
    eventually(lambda: all(map(_is_dead, pids)))


def _is_dead(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].startswith("Z")
    except OSError:
        return True


@contextmanager
def doomed_worker(office, request=None, *, commits=False):
    """Another process sweeps or writes, and stops just before or after its commit. It is killed on leaving."""
    order = {"today": str(office.now.date()), "request": request, "commits": commits}
    command = [sys.executable, "-m", __name__, json.dumps(order)]
    env = environment(office.register.database.home, SHIPSURVEY_TEST_PROGRAMS=os.getenv("SHIPSURVEY_TEST_PROGRAMS", ""))
    with subprocess.Popen(command, cwd=ROOT, env=env, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline() == b"stopped\n"
            yield
        finally:
            process.kill()


def _work(today, request, commits):
    def stop():
        print("stopped", flush=True)
        sys.stdin.read()
        os._exit(1)

    office = Office(own_database(Path(os.environ["SHIPSURVEY_HOME"])), today, staffed=False)
    if request:
        write(office, request, *([] if commits else [stop]))
    else:
        office.sql("SELECT")  # The first use checks the schema, in a transaction of its own.
        with before_each_commit(office.register.database, stop):
            scheduler.sweep(office.register)
    stop()


if __name__ == "__main__":
    _work(**json.loads(sys.argv[1]))
