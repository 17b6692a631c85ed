"""Backing the register up, on request and daily, and restoring it."""

from datetime import UTC, datetime
from pathlib import Path

from shipsurvey.persistence import backup, locks, upgrade
from shipsurvey.services import installation
from shipsurvey.services.work import Register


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
        upgrade.finish(connection, database.rework)
    register.close()  # Its connections have statements prepared for the tables that were dropped.
    return counts, saved


def back_up_daily(register: Register) -> Path | None:
    with register.work() as work:
        settings = installation.current(work)
        if not settings.backup_folder:
            return None
        folder = register.database.home / Path(settings.backup_folder).expanduser()
        path = folder / f"shipsurvey-{work.today}.zip"
        if not locks.take_if_free(work.connection, locks.DAILY_BACKUP) or path.exists():
            return None
        back_up(register, path)
        for old in sorted(folder.glob("shipsurvey-????-??-??.zip"))[: -settings.backups_kept]:
            old.unlink()
        return path
