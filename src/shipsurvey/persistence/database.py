"""Where the register lives, and transactions on it."""

import os
import select
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psycopg
from sqlalchemy import Connection, create_engine, exc

from shipsurvey.errors import Refused, Unavailable
from shipsurvey.persistence import upgrade
from shipsurvey.persistence.bulk import driver
from shipsurvey.persistence.embedded import EmbeddedServer

__all__ = ["Connection", "Database", "default_home", "savepoint"]

OLDEST_SERVER = 15
POOL_SIZE = 20


def default_home() -> Path:
    if home := os.environ.get("SHIPSURVEY_HOME"):
        return Path(home).expanduser().absolute()
    from platformdirs import user_data_path

    return user_data_path("shipsurvey")


@contextmanager
def savepoint(connection: Connection, *, keep: bool = True) -> Iterator[None]:
    """What is written inside is undone if it raises, or if it is not to be kept. The transaction goes on."""
    with connection.begin_nested() as nested:
        yield
        if not keep:
            nested.rollback()


class Database:
    def __init__(self, home: Path, url: str | None = None, *, replica: bool = False) -> None:
        self.home, self.url, self.replica = home, url, replica
        self.embedded = None if url else EmbeddedServer(home)
        self.engine = create_engine("postgresql+psycopg://", creator=self._connect, pool_size=POOL_SIZE, max_overflow=0)
        self.rework: upgrade.Rework | None = None
        """Without it, a register whose state is outdated does not open."""
        self._ready = replica
        self._preparing = threading.Lock()

    @contextmanager
    def transaction(self, *, snapshot: bool = False) -> Iterator[Connection]:
        """With `snapshot`, every query sees one moment and none may write."""
        self._prepare()
        with self.unchecked() as connection:
            if snapshot:
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield connection

    @contextmanager
    def unchecked(self) -> Iterator[Connection]:
        """A transaction that neither creates nor upgrades the schema."""
        try:
            with self._alive() as connection, connection.begin():
                yield connection
        except (exc.IntegrityError, psycopg.IntegrityError) as error:
            if not isinstance(getattr(error, "orig", error), psycopg.errors.UniqueViolation):
                raise
            raise Refused(
                "有人同时登记了相同的内容，请重试", "someone recorded the same at that moment; try again"
            ) from error
        except (exc.OperationalError, exc.InterfaceError, exc.TimeoutError, psycopg.OperationalError) as error:
            cause = str(getattr(error, "orig", error)).strip().splitlines()[0]
            raise Unavailable(f"数据库不可用：{cause}", f"the database is unavailable: {cause}") from error

    def close(self) -> None:
        self.engine.dispose()

    def _alive(self) -> Connection:
        """A server that has gone leaves its last words on the socket, so a dead connection is known without a ping."""
        while True:
            connection = self.engine.connect()
            watch = select.poll()
            watch.register(driver(connection).fileno(), select.POLLIN)
            if not watch.poll(0):
                return connection
            connection.invalidate()
            connection.close()

    def _prepare(self) -> None:
        if not self._ready:
            with self._preparing:
                if not self._ready:
                    upgrade.prepare(self.unchecked, self.home / "backups", self.rework)
                    self._ready = True

    def _connect(self) -> psycopg.Connection[Any]:
        if self.embedded:
            return self.embedded.connect()
        assert self.url
        scheme, separator, rest = self.url.partition("://")
        try:
            given = psycopg.conninfo.conninfo_to_dict(scheme.partition("+")[0] + "://" + rest if separator else scheme)
        except psycopg.ProgrammingError:  # Its message would repeat the password.
            raise Unavailable(
                "数据库地址应形如 postgresql://用户:密码@主机/库名",
                "the database URL must look like postgresql://user:password@host/name",
            ) from None
        options: dict[str, Any] = {"connect_timeout": 10, **given, "client_encoding": "UTF8"}
        connection = psycopg.connect(**options)
        major, encoding = connection.info.server_version // 10_000, connection.info.parameter_status("server_encoding")
        if major < OLDEST_SERVER or encoding != "UTF8":
            connection.close()
            raise Unavailable(
                f"需要 PostgreSQL {OLDEST_SERVER} 或更高版本和 UTF8 编码的数据库（现为 {major}，{encoding}）",
                f"PostgreSQL {OLDEST_SERVER} or later and a UTF8 database are needed (found {major}, {encoding})",
            )
        return connection
