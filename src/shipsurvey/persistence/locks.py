"""Advisory locks, for work that has no row to take turns on. Each is held until the transaction ends."""

from sqlalchemy import Connection, func, select

# Each spells four letters, so that no other program is likely to choose it.
SCHEMA = 0x5348_4950
FIRST_OFFICE = 0x4F46_4649
IMPORT = 0x494D_504F
DAILY_BACKUP = 0x4241_434B


def wait_for(connection: Connection, lock: int) -> None:
    connection.execute(select(func.pg_advisory_xact_lock(lock)))


def take_if_free(connection: Connection, lock: int) -> bool:
    return bool(connection.scalar(select(func.pg_try_advisory_xact_lock(lock))))
