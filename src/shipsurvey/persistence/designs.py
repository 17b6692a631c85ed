"""An office's approved designs. Nothing of one changes but that it is withdrawn."""

from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, select, update
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.querying import every, first
from shipsurvey.persistence.tables import designs


class Design(NamedTuple):
    """`particulars` and the values of `files` are digests of blobs."""

    office_id: int
    rulebook: str
    name: str
    approval: str
    particulars: str
    files: dict[str, str]
    verdict: str
    added_on: date
    added_by: str
    id: int = 0
    withdrawn_on: date | None = None
    withdrawn_because: str = ""


def add(connection: Connection, design: Design) -> int | None:
    """None if the office has one of that name in force."""
    values = {name: item for name, item in design._asdict().items() if name != "id"}
    added: int | None = connection.scalar(
        insert(designs).values(values).on_conflict_do_nothing().returning(designs.c.id)
    )
    return added


def get(connection: Connection, design_id: int) -> Design | None:
    return first(Design, connection.execute(select(designs).filter_by(id=design_id)))


def of_offices(connection: Connection, office_ids: list[int]) -> list[Design]:
    """Those in force first, by name."""
    order = (designs.c.withdrawn_on.is_not(None), designs.c.name, designs.c.id)
    return every(
        Design, connection.execute(select(designs).where(designs.c.office_id.in_(office_ids)).order_by(*order))
    )


def withdraw(connection: Connection, design_id: int, on: date, because: str) -> bool:
    """False if it had been withdrawn already."""
    in_force = update(designs).filter_by(id=design_id, withdrawn_on=None)
    return bool(connection.execute(in_force.values(withdrawn_on=on, withdrawn_because=because)).rowcount)
