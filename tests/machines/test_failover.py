"""Two web processes and two workers on one database, with one of each killed under load."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Event

import httpx

from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import tokens
from shipsurvey.services.safekeeping import audit
from shipsurvey.services.work import system_clock
from tests.servers import environment, eventually

VESSELS, WRITES_EACH = 6, 20
WAITING = "SELECT application_name FROM pg_stat_activity WHERE wait_event = 'relation' AND datname = current_database()"


def test_the_survivors_carry_on_and_nothing_is_lost_or_done_twice(office, machines):
    office.now, database = system_clock(), office.register.database
    today = office.register.now().date()
    office.load(*(f"Y{n},示例{n},甲港,甲船东,18,{today + timedelta(days=360)},{today}" for n in range(VESSELS)))
    with office.acting("surveyor") as work:
        headers = {"Authorization": f"Bearer {tokens.issue(work, 'api', 'load')}"}
        vessels = [vessel_files.find(work, f"Y{n}") for n in range(VESSELS)]

    def named(name):
        return environment(database.home, f"{database.url}&application_name={name}")

    webs = [machines.serve(named(name)) for name in ("doomed_web", "web")]
    workers = [machines.start(named(name), "worker", "--every", "0.2") for name in ("doomed_worker", "worker")]
    answered, retried, halfway = [], [], Event()

    def post(client, vessel, number):
        # Each item is due within a week, so each gives the workers one event to raise.
        item = {"text": f"Item {number}", "due": str(today + timedelta(days=5))}
        key = {"Idempotency-Key": f"{vessel}-{number}"}
        reply = client.post(f"/vessels/{vessel}/steps/impose", json=item, headers=key)
        assert reply.status_code == 200, reply.text
        return reply.json()

    def load(vessel):
        for number in range(WRITES_EACH):
            if number == WRITES_EACH // 2:
                assert halfway.wait(60)
            client = (doomed, survivor)[(vessel + number) % 2]
            try:
                answered.append((client, vessel, number, post(client, vessel, number)))
            except httpx.TransportError:
                assert client is doomed
                retried.append(post(survivor, vessel, number))

    with (
        machines.client(webs[0], headers=headers) as doomed,
        machines.client(webs[1], headers=headers) as survivor,
        ThreadPoolExecutor(VESSELS) as pool,
    ):
        loads = [pool.submit(load, vessel) for vessel in vessels]
        eventually(lambda: len(answered) == VESSELS * WRITES_EACH // 2)
        with database.transaction() as connection:
            # A write and a sweep both need this table, so the lock holds each victim in mid-transaction.
            connection.exec_driver_sql("LOCK TABLE notices IN EXCLUSIVE MODE")
            halfway.set()
            eventually(lambda: {("doomed_web",), ("doomed_worker",)} <= set(office.sql(WAITING)))
            for process in (webs[0], workers[0]):
                process.kill()
                process.wait()
        for each in loads:
            each.result()
        # As if the dead one's replies had never arrived: the survivor gives the same, and does nothing again.
        from_the_dead = [(vessel, number, reply) for client, vessel, number, reply in answered if client is doomed]
        assert len(from_the_dead) == len(retried) == VESSELS * WRITES_EACH // 4
        assert all(post(survivor, vessel, number) == reply for vessel, number, reply in from_the_dead)

    items = office.sql("SELECT vessel_id, data::json ->> 'text' FROM events WHERE type = 'condition_imposed'")
    assert sorted(items) == sorted((vessel, f"Item {n}") for vessel in vessels for n in range(WRITES_EACH))
    filed = "SELECT vessel_id, number, party FROM inbox JOIN notices ON id = notice_id WHERE subject = 'condition'"
    eventually(lambda: len(office.sql(filed)) >= 2 * len(items))
    imposed = office.sql("SELECT vessel_id, sequence FROM events WHERE type = 'condition_imposed'")
    assert sorted(office.sql(filed)) == sorted((*item, party) for item in imposed for party in ("office", "owner"))
    with office.acting(snapshot=True) as work:
        assert audit.audit(work).problems == []
    assert (webs[1].poll(), workers[1].poll()) == (None, None)
    assert [line for line in machines.logs().splitlines() if "error" in line.lower()] == []
