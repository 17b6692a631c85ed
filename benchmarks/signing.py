"""Signing a campaign, against signing its boats singly. Each line is ours, its yardstick, their ratio and the aim.

python benchmarks/signing.py [--vessels 200]

Every boat comes from a ledger, so each takes a new number: the case that is hardest to do in parallel.
"""

import argparse
import re
import resource
import statistics
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from datetime import timedelta
from pathlib import Path

import httpx
from fleet import RULEBOOK, command, environment, new_register, settle, show, timed

from shipsurvey.documents import presses
from shipsurvey.domain.dates import add_months
from shipsurvey.persistence import campaigns
from shipsurvey.services.campaigns.signing import orders, printing, running
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import accounts, tokens
from shipsurvey.services.spreadsheets import importing
from shipsurvey.services.surveys import steps

WARM_UP, IDLE_PROBES, PROBE_EVERY = 3, 40, 0.25
UNTIL_PASSED = (
    ("clerk", "apply", {"documents": {"all": []}}),
    ("clerk", "accept", {}),
    ("clerk", "arrive", {}),
    ("surveyor", "start", {}),
    ("surveyor", "answer", {"rest": "pass"}),
    ("surveyor", "pass", {}),
)


class Landing:
    def __init__(self, register):
        self.register, self.loaded = register, 0
        with register.work() as work:
            self.staff = {login: accounts.actor_named(work, login) for login in ("clerk", "surveyor", "issuer")}

    def take(self, vessel, login, name, fields):
        with self.register.work(self.staff[login]) as work:
            steps.take(work, vessel, steps.STEPS[name].model_validate(fields))

    def due(self, count):
        """Boats whose annual surveys are due."""
        numbers = [f"Y{self.loaded + index:05}" for index in range(count)]
        self.loaded += count
        anniversary = self.register.now().date() + timedelta(days=30)
        dates = f"{add_months(anniversary, 24)},{add_months(anniversary, -12)}"
        rows = [f"{number},虚构{number},虚构港,虚构船东{number},18.5,{dates}" for number in numbers]
        ledger = "\n".join(["船检登记号,船名,船籍港,船舶所有人,船长(m),证书有效期至,检验日期", *rows])
        with self.register.work(self.staff["clerk"]) as work:
            importing.run(work, ledger.encode(), "ledger.csv", importing.Options(RULEBOOK))
            return [vessel_files.find(work, number) for number in numbers]

    def passed(self, count):
        """Boats whose annual surveys await the issuer."""
        vessels = self.due(count)
        for vessel in vessels:
            for step in UNTIL_PASSED:
                self.take(vessel, *step)
        return vessels

    def campaign(self, count):
        vessels, surveyor = self.passed(count), self.staff["surveyor"]
        with self.register.work() as work:
            days = dict.fromkeys(("first_day", "last_day", "opened_on"), work.today)
            about = {"name": "虚构集中检验", "port": "虚构港", "place": "虚构港", "opened_by": "clerk"}
            number = campaigns.add(work.connection, [surveyor.id], office_id=surveyor.office_id, **days, **about).id
            for vessel in vessels:
                campaigns.add_member(work.connection, number, vessel, 1, "listed")
        return number

    def sign_singly(self, vessels):
        for vessel in vessels:
            self.take(vessel, "issuer", "approve", {})
            self.take(vessel, "issuer", "issue", {})

    def sign_together(self, number, count):
        """As the command does it: the review, and starting and stopping the workers, are all counted."""
        with self.register.work(self.staff["issuer"]) as work:
            signing = orders.progress(work, number, orders.place_for_all(work, number)).signing
        running.run(self.register, signing)
        with self.register.work(self.staff["issuer"]) as work:
            assert len(orders.progress(work, number, signing.id).at("signed")) == count


def spent(work):
    """Seconds on the clock, of this process's CPU, and of its workers'. The database's own are in the first alone."""

    def cpu(whose):
        return sum(resource.getrusage(whose)[:2])

    own, workers = cpu(resource.RUSAGE_SELF), cpu(resource.RUSAGE_CHILDREN)
    return timed(work), cpu(resource.RUSAGE_SELF) - own, cpu(resource.RUSAGE_CHILDREN) - workers


def against_single_signings(landing, count):
    """Half of the yardstick is taken before and half after, so that both meet the same noise."""
    warming, singles, number = landing.passed(WARM_UP), landing.passed(count), landing.campaign(count)
    landing.sign_singly(warming)
    settle(landing.register)
    before = spent(lambda: landing.sign_singly(singles[: count // 2]))
    seconds, own, workers = spent(lambda: landing.sign_together(number, count))
    after = spent(lambda: landing.sign_singly(singles[count // 2 :]))
    show(f"Signing {count} together, and singly", seconds, before[0] + after[0], 0.65)
    print(f"  CPU: {own:.1f} s here and {workers:.1f} s in workers; singly, {before[1] + after[1]:.1f} s")
    with landing.register.work(landing.staff["issuer"]) as work:
        began, size = time.perf_counter(), len(printing.certificates(work, number, "zh").content)
    print(f"  The file to print: {time.perf_counter() - began:.1f} s, {size / 2**20:.1f} MB", flush=True)


@contextmanager
def served(landing):
    """The issuer's browser, on a server in a process of its own."""
    with landing.register.work(landing.staff["issuer"]) as work:
        cookies = {"shipsurvey_session": tokens.issue(work, "session")}
    arguments = command("serve", "--port", 0, "--no-scheduler")
    env = environment(landing.register) | {"PYTHONUNBUFFERED": "1"}
    with subprocess.Popen(arguments, env=env, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://[\d.:]+", server.stdout.readline())[0]
            with httpx.Client(base_url=address, cookies=cookies, trust_env=False, timeout=120) as browser:
                yield browser
        finally:
            server.terminate()


def pages_meanwhile(landing, count):
    """The server itself signs, as it does for the page, while a vessel's page is asked for four times a second."""
    path = f"/campaigns/{landing.campaign(count)}/sign"
    with served(landing) as browser:

        def probe():
            time.sleep(PROBE_EVERY)
            return timed(lambda: browser.get("/vessels/1").raise_for_status())

        idle, busy = [probe() for _ in range(IDLE_PROBES)], []
        listed = browser.get(path)
        csrf = re.search(r'name="csrf"\s+value="(\w+)"', listed.text)[1]
        ticked = re.findall(r'value="(\d+-\d+-\w+)"', listed.text)
        assert len(ticked) == count
        began = time.perf_counter()
        progress = browser.post(path, data={"csrf": csrf, "reviewed.$ticked": ticked}).headers["location"]
        while not browser.get(progress, headers={"Accept": "application/json"}).json()["finished"]:
            busy += [probe() for _ in range(4)]
        seconds = time.perf_counter() - began
    show("A vessel's page while signing, and idle", statistics.median(busy), statistics.median(idle), 3, "ms")
    print(f"  The slowest of {len(busy)} took {max(busy) * 1000:.0f} ms")
    print(f"  The review list took {listed.elapsed.total_seconds():.1f} s, and signing from it {seconds:.1f} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vessels", type=int, default=200)
    count = parser.parse_args().vessels
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        register = new_register(Path(folder))
        stack.callback(register.database.embedded.stop)
        stack.callback(register.close)
        print(f"With {presses.workers_available()} workers", flush=True)
        landing = Landing(register)
        against_single_signings(landing, count)
        pages_meanwhile(landing, count)


if __name__ == "__main__":
    main()
