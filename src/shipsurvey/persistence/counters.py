"""The serial numbers of each office's certificates, by year."""

from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.tables import counters


def next_serial(connection: Connection, office_id: int, year: int) -> int:
    """The row stays locked until the transaction ends, and a rollback gives the number back."""
    row = insert(counters).values(office_id=office_id, year=year, last=1)
    counted = row.on_conflict_do_update(index_elements=["office_id", "year"], set_={"last": counters.c.last + 1})
    return int(connection.execute(counted.returning(counters.c.last)).scalar_one())


def last_serial(connection: Connection, office_id: int, year: int) -> int:
    """It locks nothing, so another may take the next at any moment."""
    query = select(counters.c.last).where(counters.c.office_id == office_id, counters.c.year == year)
    return int(connection.scalar(query) or 0)


def any_used(connection: Connection, office_id: int) -> bool:
    return bool(connection.scalar(select(counters.c.last).where(counters.c.office_id == office_id).limit(1)))
