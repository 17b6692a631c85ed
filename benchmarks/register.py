"""The register at national scale. Each line is ours, its yardstick, their ratio and the ratio to reach.

python benchmarks/register.py [--vessels 1000000]

The fleets are a hundredth, a tenth and the whole of that number. It takes about 20 GB of disk.
"""

import argparse
import asyncio
import io
import os
import random
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from datetime import timedelta
from pathlib import Path

import httpx
from fleet import (
    RARE,
    RULEBOOK,
    command,
    environment,
    in_turn,
    new_register,
    number_of,
    settle,
    show,
    timed,
    write_ledger,
)
from psycopg import sql
from sqlalchemy import text

from shipsurvey.documents import typesetting
from shipsurvey.persistence import bulk, projection
from shipsurvey.persistence import tables as t
from shipsurvey.persistence.notices import ABOUT
from shipsurvey.services.certificates import keys
from shipsurvey.services.people import accounts, tokens
from shipsurvey.services.reminders import notices
from shipsurvey.services.surveys import steps

IMPORTED = (t.owners, t.vessels, t.events, *projection.DERIVED, t.tallies)
CONNECTIONS, LOAD_SECONDS = 16, 3


def imported(folder, size, stack):
    """Gives the register, and the whole process's seconds."""
    register = opened(folder / str(size), stack)
    write_ledger(ledger := folder / f"{size}.csv", size, register.now().date())
    began = time.perf_counter()
    process = subprocess.Popen(
        command("import", ledger, "--rulebook", RULEBOOK, "--json"),
        env=environment(register),
        stdout=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - began
    assert status == 0
    print(f"Imported {size:,} in {seconds:.1f} s, at a peak of {usage.ru_maxrss / 1024:.0f} MB", flush=True)
    settle(register)
    return register, seconds


def opened(home, stack):
    register = new_register(home)
    stack.callback(register.database.embedded.stop)
    stack.callback(register.close)
    return register


def copying(source, folder):
    """The same rows into the same tables, indexes and constraints, in one transaction."""
    with source.database.embedded.connect() as connection:
        for table in IMPORTED:
            with (
                (folder / table.name).open("wb") as file,
                connection.cursor().copy(bulk.copy_statement(table.name, table.c.keys(), "out")) as rows,
            ):
                file.writelines(rows)
    with ExitStack() as stack:
        target, began = opened(folder / "copy", stack), time.perf_counter()
        with target.database.embedded.connect() as connection:
            for table in IMPORTED:
                with (
                    (folder / table.name).open("rb") as file,
                    connection.cursor().copy(bulk.copy_statement(table.name, table.c.keys(), "in")) as into,
                ):
                    while chunk := file.read(2**20):
                        into.write(chunk)
                (folder / table.name).unlink()
        return time.perf_counter() - began


class Sweeps:
    """The fleet's own due events are raised first. Each round then makes the same number due, spread over it."""

    def __init__(self, register, size, due):
        self.register, self.size, self.due, self.rounds = register, size, due, 0
        notices.sweep(register)
        notices.file_in_inboxes(register)

    def _prepare(self):
        self.rounds += 1
        notices.file_in_inboxes(self.register)
        with self.register.work() as work:
            work.connection.execute(
                text("""INSERT INTO alarms SELECT id, :book, 'condition', :round, 'days_7', :ends, office_id, owner_id,
                        :today, :ends FROM vessels WHERE (id + :round) % :every = 0"""),
                {"book": RULEBOOK, "round": self.rounds, "every": self.size // self.due}
                | {"today": work.today, "ends": work.today + timedelta(days=7)},
            )
        settle(self.register)

    def ours(self):
        self._prepare()
        return timed(lambda: expect(notices.sweep(self.register), self.due))

    def one_statement(self):
        self._prepare()
        now = self.register.now()
        statement = sql.SQL("""
            WITH taken AS (DELETE FROM alarms WHERE starts <= {today} RETURNING *),
            raised AS (
                INSERT INTO notices ({about}, raised_on) SELECT {about}, {today} FROM taken RETURNING *)
            INSERT INTO outbox (notice_id, channel, party, party_id, queued_at, next_attempt_at)
            SELECT id, 'inbox', 'office', office_id, now(), now() FROM raised
            UNION ALL SELECT id, 'inbox', 'owner', owner_id, now(), now() FROM raised""").format(
            today=now.date(), about=sql.SQL(ABOUT)
        )
        with self.register.database.embedded.connect() as connection:
            connection.autocommit = True
            return timed(lambda: expect(connection.execute(statement).rowcount, 2 * self.due))


def expect(found, wanted):
    assert found == wanted, (found, wanted)


@contextmanager
def served(register, *arguments):
    arguments = arguments or command("serve", "--port", 0, "--no-scheduler")
    process = subprocess.Popen(arguments, env=environment(register), stdout=subprocess.PIPE, text=True)
    try:
        yield process.stdout.readline().split()[-1]
    finally:
        process.terminate()
        process.wait()


def acting(register, login):
    with register.work() as work:
        actor = accounts.actor_named(work, login)
    return register.work(actor)


def pages(fleets):
    chance = random.Random(1)
    wanted = {
        "Desk": lambda size: "/",
        "Name search, ten matches": lambda size: f"/fleet?q={RARE}",
        "Name search, a twelfth of the fleet": lambda size: "/fleet?q=湘",
        "Name search, by county": lambda size: "/fleet?q=湘安渔",
        "Number search": lambda size: f"/fleet?q={number_of(chance.randrange(size))[-7:]}",
        "Fleet by status": lambda size: "/fleet?status=lapsed",
        "Due list": lambda size: "/due",
        "Vessel page": lambda size: f"/vessels/{chance.randrange(size) + 1}",
    }
    with ExitStack() as stack:
        clients = {}
        for size, register in fleets.items():
            with acting(register, "clerk") as work:
                cookies = {"shipsurvey_session": tokens.issue(work, "session")}
            clients[size] = httpx.Client(
                base_url=stack.enter_context(served(register)), cookies=cookies, trust_env=False, timeout=60
            )
        for name, url in wanted.items():
            runs = [
                lambda c=c, s=s, url=url: timed(lambda: c.get(url(s)).raise_for_status()) for s, c in clients.items()
            ]
            show(name, *in_turn(*runs, 30), 3, "ms")


def certificate(register):
    """A whole issuing transaction, against only typesetting and signing the same two files. Gives a code."""
    with register.work() as work:
        valid = "SELECT vessel_id FROM spells WHERE status = 'valid' AND starts <= :day AND ends > :day LIMIT 30"
        vessels = list(work.connection.scalars(text(valid), {"day": work.today}))
        key = keys.current(work, work.offices[1])
    sources, issued, typeset = [], [], typesetting.typeset

    def take(vessel, name, **fields):
        with acting(register, next(role for role in steps.STEPS[name].roles if role != "owner")) as work:
            return steps.take(work, vessel, steps.STEPS[name](**fields))

    def ours():
        vessel = vessels.pop()
        for name, fields in {
            "apply": {"kind": "renewal", "documents": {"all": []}},
            "accept": {},
            "arrive": {},
            "start": {},
            "answer": {"rest": "pass"},
            "pass": {},
            "approve": {},
        }.items():
            take(vessel, name, **fields)
        sources.clear()
        typesetting.typeset = lambda source, fonts: sources.append(source) or typeset(source, fonts)
        seconds = timed(lambda: issued.append(take(vessel, "issue").paper.token))
        typesetting.typeset = typeset
        return seconds

    def alone():
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import PdfSignatureMetadata, sign_pdf

        # Typst remembers what it has just set, so it is given the same document for another vessel.
        fresh = [
            source.replace(issued[-1], issued[-1][::-1])
            .replace("BENCH-", "BENCK-")
            .replace("渔", "鱼", 1)
            .replace("Y0", "X0")
            for source in sources
        ]
        return timed(
            lambda: [
                sign_pdf(IncrementalPdfFileWriter(io.BytesIO(typeset(source))), PdfSignatureMetadata("A"), key._signer)
                for source in fresh
            ]
        )

    show("A signed certificate", *in_turn(ours, alone, 20), 1.5, "ms")
    return issued[-1]


def requests_a_second(address, token):
    host, port = address.removeprefix("http://").split(":")

    async def client(until):
        (reader, writer), count = await asyncio.open_connection(host, port), 0
        while time.perf_counter() < until:
            writer.write(f"GET /v/{token} HTTP/1.1\r\nHost: {host}\r\n\r\n".encode())
            head = await reader.readuntil(b"\r\n\r\n")
            assert head.startswith(b"HTTP/1.1 200")
            await reader.readexactly(int(head.partition(b"content-length: ")[2].split()[0]))
            count += 1
        writer.close()
        return count

    async def load():
        until = time.perf_counter() + LOAD_SECONDS
        return sum(await asyncio.gather(*(client(until) for _ in range(CONNECTIONS)))) / LOAD_SECONDS

    return asyncio.run(load())


def verification(register, token):
    with served(register) as ours, served(register, sys.executable, Path(__file__).with_name("bare.py")) as bare:
        rates = in_turn(lambda: requests_a_second(ours, token), lambda: requests_a_second(bare, token), 3)
    show("Public verification under load", *rates, 0.5, "/s")


def status(register):
    def run(arguments):
        return timed(
            lambda: (
                subprocess.run(arguments, env=environment(register), capture_output=True).stderr == b""
                or sys.exit(arguments)
            )
        )

    bare = [sys.executable, "-c", "import sqlalchemy, psycopg"]
    show(
        "status, whole process", *in_turn(lambda: run(command("status", number_of(5))), lambda: run(bare), 15), 2, "ms"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vessels", type=int, default=1_000_000)
    size = parser.parse_args().vessels
    with tempfile.TemporaryDirectory() as place, ExitStack() as stack:
        folder = Path(place)
        small, middling = (imported(folder, size // part, stack)[0] for part in (100, 10))
        large, seconds = imported(folder, size, stack)
        show("Import", seconds, copying(large, folder), 8)
        many, fewer = Sweeps(large, size, size // 100), Sweeps(middling, size // 10, size // 100)
        show("Sweep, against a tenth of the fleet", *in_turn(many.ours, fewer.ours, 5), 1.5, "ms")
        show("Sweep, against one statement", *in_turn(many.ours, many.one_statement, 3), 5, "ms")
        Sweeps(small, 0, 0)
        pages({size: large, size // 100: small})
        verification(large, certificate(large))
        status(large)


if __name__ == "__main__":
    main()
