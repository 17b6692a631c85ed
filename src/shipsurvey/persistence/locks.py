"""Advisory locks, for work that has no row to take turns on. Each is held until the transaction ends."""

from sqlalchemy import Connection, func, select

# Each spells four letters, so that no other program is likely to choose it.
SCHEMA = 0x5348_4950
FIRST_OFFICE = 0x4F46_4649
CAMPAIGN = 0x4341_4D50
IMPORT = 0x494D_504F
DAILY_BACKUP = 0x4241_434B
SIGNING = 0x5349_474E


def of_one(lock: int, row_id: int) -> int:
    """A lock of that kind for one row, such as an office."""
    return lock << 32 | row_id


def wait_for(connection: Connection, lock: int) -> None:
    connection.execute(select(func.pg_advisory_xact_lock(lock)))


def take_if_free(connection: Connection, lock: int) -> bool:
    return bool(connection.scalar(select(func.pg_try_advisory_xact_lock(lock))))
