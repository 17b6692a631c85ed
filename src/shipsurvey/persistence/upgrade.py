"""Making a register ready for its first transaction: created if it is new, and upgraded if it is old."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection

from shipsurvey.errors import Unavailable
from shipsurvey.persistence import history, locks, schema, settings

Transaction = Callable[[], AbstractContextManager[Connection]]
Rework = Callable[[Connection], None]
"""Writes the current state afresh. That needs the rules, so it is handed down from the services."""

_OUTDATED = "state_outdated"


def prepare(transaction: Transaction, backups: Path, rework: Rework | None) -> None:
    with transaction() as connection:
        if schema.revision(connection) != schema.REVISIONS[-1]:
            _migrate(connection, transaction, backups)
        elif history.positions_fell_behind(connection):
            locks.wait_for(connection, locks.SCHEMA)
            history.resume_positions(connection)
        finish(connection, rework)


def finish(connection: Connection, rework: Rework | None) -> None:
    """Does what a migration has left to the rules, or raises. So no transaction commits with its state outdated."""
    if not _is_outdated(connection):
        return
    if rework is None:
        raise Unavailable(
            "该登记簿的升级尚未完成，须先按现行规则重算",
            "this register's upgrade is unfinished: its standings must first be worked afresh",
        )
    locks.wait_for(connection, locks.SCHEMA)
    if _is_outdated(connection):  # Another process may have done it during the wait.
        rework(connection)
        settings.put(connection, _OUTDATED, None)


def _is_outdated(connection: Connection) -> bool:
    return bool(settings.every(connection).get(_OUTDATED))


def _migrate(connection: Connection, transaction: Transaction, backups: Path) -> None:
    locks.wait_for(connection, locks.SCHEMA)
    found = schema.revision(connection)
    if found == schema.REVISIONS[-1]:  # Another process did it during the wait.
        return
    if found:
        from shipsurvey.persistence import backup

        schema.require_known(found)
        with transaction() as reader:
            backup.write(reader, backups / f"before-upgrade-{found}-{datetime.now(UTC):%Y%m%d-%H%M%S}.zip")
    schema.migrate(connection, schema.REVISIONS[-1])
