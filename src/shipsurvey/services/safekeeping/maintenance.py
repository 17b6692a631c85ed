"""Backups, daily housekeeping, and the figures that monitoring reads."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

from sqlalchemy import delete, func, select

from shipsurvey.persistence import backup, projection, schema
from shipsurvey.persistence import tables as t
from shipsurvey.services import installation
from shipsurvey.services.work import Register, Work

REQUESTS_KEPT = timedelta(days=7)
_BACKUP_LOCK = 0x4241_434B


def back_up(register: Register, path: Path) -> dict[str, int]:
    with register.database.transaction() as connection:
        return backup.write(connection, path)


def restore(register: Register, path: Path, *, replace: bool = False) -> tuple[dict[str, int], Path | None]:
    """Gives the rows restored, and where whatever it replaced was saved."""
    database, saved = register.database, None
    with database.unchecked() as connection:
        occupied = backup.holds_a_register(connection)
    if occupied and replace:
        saved = database.home / "backups" / f"before-restore-{datetime.now(UTC):%Y%m%d-%H%M%S-%f}.zip"
        with database.unchecked() as connection:
            backup.write(connection, saved)
    with database.unchecked() as connection:
        counts = backup.restore(connection, path, replace=saved is not None)
        register.editions.clear()
        database.finish_upgrade(connection)
    register.close()  # Its connections have statements prepared for the tables that were dropped.
    return counts, saved


def back_up_daily(register: Register) -> Path | None:
    with register.work() as work:
        settings = installation.current(work)
        if not settings.backup_folder:
            return None
        folder = register.database.home / Path(settings.backup_folder).expanduser()
        path = folder / f"shipsurvey-{work.today}.zip"
        if not work.connection.scalar(select(func.pg_try_advisory_xact_lock(_BACKUP_LOCK))) or path.exists():
            return None
        back_up(register, path)
        for old in sorted(folder.glob("shipsurvey-????-??-??.zip"))[: -settings.backups_kept]:
            old.unlink()
        return path


def tidy(work: Work) -> None:
    work.connection.execute(delete(t.tokens).where(t.tokens.c.expires_at < work.now))
    work.connection.execute(delete(t.throttles).where(t.throttles.c.until < work.now))
    work.connection.execute(delete(t.requests).where(t.requests.c.created_at < work.now - REQUESTS_KEPT))
    work.connection.execute(delete(t.uploads).where(t.uploads.c.created_at < work.now - timedelta(days=1)))
    projection.compact_tallies(work.connection)


def require_ready(work: Work) -> None:
    """Another process may have upgraded the schema since this one started."""
    schema.require_known(schema.revision(work.connection) or "")


def gauges(work: Work) -> dict[str, tuple[str, float]]:
    """Each with its help text. None says anything of a vessel or a person."""
    o, connection = t.outbox.c, work.connection
    counted = (func.count(), func.min(o.queued_at), func.count().filter(o.next_attempt_at.is_(None)))
    waiting, oldest, given_up = connection.execute(select(*counted)).one()
    swept_at, first_due = work.settings.get("swept_at"), connection.scalar(select(func.min(t.alarms.c.starts)))
    lag = (work.now - datetime.fromisoformat(swept_at)).total_seconds() if swept_at else float("inf")
    return {
        "sweep_lag_seconds": ("Time since a sweep last finished.", lag),
        "sweep_pending": ("1 while a due event awaits a sweep.", bool(first_due and first_due <= work.today)),
        "outbox_age_seconds": (
            "Age of the oldest undelivered notice.",
            (work.now - oldest).total_seconds() if oldest else 0,
        ),
        "outbox_waiting": ("Notices not yet delivered.", waiting),
        "outbox_given_up": ("Notices that will not be tried again unasked.", given_up),
    }
