"""Real PostgreSQL for the tests. SHIPSURVEY_TEST_PROGRAMS names another server's programs, such as Debian's 15."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path
from urllib.parse import quote

from sqlalchemy.util import LRUCache

from shipsurvey.persistence.database import Database
from shipsurvey.persistence.embedded import ROLE, EmbeddedServer


def server_in(home):
    server = EmbeddedServer(home)
    if programs := os.environ.get("SHIPSURVEY_TEST_PROGRAMS"):
        server.programs = Path(programs)
        version = subprocess.run([server.programs / "postgres", "-V"], capture_output=True, text=True).stdout
        server.major = version.split()[2].split(".")[0]
    return server


def url_of(server, name):
    return f"postgresql://{ROLE}@/{name}?host={quote(server.socket_folder())}"


def in_memory():
    """A folder in memory, where there is one with room to spare. Databases are copied much faster there."""
    folder = Path("/dev/shm")
    return folder if os.access(folder, os.W_OK) and shutil.disk_usage(folder).free > 4 * 2**30 else None


class Cluster:
    """One server, from which each test takes a database of its own."""

    def __init__(self, home):
        self.home, self.server, self._numbers = home, server_in(home), count(1)
        self.admin = self.server.connect()
        self.admin.autocommit = True
        for setting in ("fsync", "full_page_writes", "autovacuum"):
            self.admin.execute(f"ALTER SYSTEM SET {setting} = off")
        self.admin.execute("SELECT pg_reload_conf()")
        self._dialect, self._compiled = None, LRUCache(5000)
        with self.template("template0") as (self.migrated, database), database.transaction():
            pass

    @contextmanager
    def template(self, start):
        """The name of a new database, and the database itself, to fill once for many tests to copy."""
        name = self.create(start)
        with closing(self.open(name)) as database:
            yield name, database

    def create(self, template):
        name = f"test_{next(self._numbers)}"
        self.admin.execute(f"CREATE DATABASE {name} TEMPLATE {template} STRATEGY FILE_COPY")
        return name

    def open(self, name, home=None):
        database = Database(home or self.home, url_of(self.server, name))
        # SQLAlchemy keeps compiled statements by engine and dialect, so each test would compile them all again.
        self._dialect = database.engine.dialect = self._dialect or database.engine.dialect
        database.engine.update_execution_options(compiled_cache=self._compiled)
        return database

    def drop(self, name):
        self.admin.execute(f"DROP DATABASE {name} WITH (FORCE)")

    def close(self):
        self.admin.close()
        self.server.stop()


def environment(home, url=None, **more):
    kept = {name: value for name, value in os.environ.items() if not name.startswith("SHIPSURVEY_")}
    return kept | {"SHIPSURVEY_HOME": str(home), **({"SHIPSURVEY_DATABASE_URL": url} if url else {}), **more}


def spawn(env, *arguments, **more):
    command = [sys.executable, "-m", "shipsurvey", *map(str, arguments)]
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, env=env, text=True, **(streams | more))


def eventually(condition, seconds=60):
    """Waits on another process. The limit only stops a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return found
