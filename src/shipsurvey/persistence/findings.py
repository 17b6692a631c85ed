"""What an upgrade found, until the office has looked into it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, func, insert, select, update

from shipsurvey.domain.standing import IN_FORCE
from shipsurvey.persistence.querying import among, every
from shipsurvey.persistence.tables import cycles, spells, vessels
from shipsurvey.persistence.tables import upgrade_findings as findings

Kind = Literal["standing", "certificate"]


@dataclass(frozen=True)
class Prospect:
    """A certificate's standing on a day, as the tables of current state have it."""

    status: str
    valid_until: date | None
    ceases_on: date | None
    """The first day to come on which it is out of force, if nothing more is recorded."""


class NewFinding(NamedTuple):
    vessel_id: int
    rulebook: str
    office_id: int
    kind: Kind
    found_on: date
    about: dict[str, Any]
    reasons: list[list[str]]
    """Each in Chinese and in English."""


class FindingRow(NamedTuple):
    id: int
    vessel_id: int
    registration_no: str
    name: str
    rulebook: str
    kind: Kind
    found_on: date
    about: dict[str, Any]
    reasons: list[list[str]]
    settled_on: date | None
    settled_by: str
    note: str


def prospects(connection: Connection, vessel_ids: Sequence[int], day: date) -> dict[tuple[int, str], Prospect]:
    s = spells.c
    query = (
        select(
            s.vessel_id,
            s.rulebook,
            func.min(s.status).filter(s.starts <= day),
            cycles.c.valid_until,
            func.min(s.starts).filter(s.starts > day, s.status.not_in(IN_FORCE)),
        )
        .join(cycles, (cycles.c.vessel_id == s.vessel_id) & (cycles.c.rulebook == s.rulebook))
        .where(among(s.vessel_id, vessel_ids), s.ends > day)
        .group_by(s.vessel_id, s.rulebook, cycles.c.valid_until)
    )
    return {
        (vessel_id, rulebook): Prospect(status, valid_until, ceases_on if status in IN_FORCE else None)
        for vessel_id, rulebook, status, valid_until, ceases_on in connection.execute(query)
    }


def add(connection: Connection, rows: list[NewFinding]) -> None:
    if rows:
        connection.execute(insert(findings), [row._asdict() for row in rows])


def papers_listed(connection: Connection, vessel_ids: list[int]) -> set[tuple[int, int]]:
    """The vessel and the entry of each certificate that an earlier upgrade has found fault with."""
    query = select(findings.c.vessel_id, findings.c.about).where(findings.c.kind == "certificate")
    found = connection.execute(query.where(among(findings.c.vessel_id, vessel_ids)))
    return {(vessel_id, about["entry"]) for vessel_id, about in found}


def listed(connection: Connection, office_ids: list[int], after: int, limit: int, *, settled: bool) -> list[FindingRow]:
    """In the order found. With `settled`, those that have been looked into come too."""
    query = select(findings, vessels.c.name, vessels.c.registration_no).join(vessels)
    query = query.where(findings.c.office_id.in_(office_ids), findings.c.id > after)
    if not settled:
        query = query.where(findings.c.settled_on.is_(None))
    return every(FindingRow, connection.execute(query.order_by(findings.c.id).limit(limit)))


def any_open(connection: Connection, vessel_id: int) -> bool:
    query = select(findings.c.id).where(findings.c.vessel_id == vessel_id, findings.c.settled_on.is_(None))
    return bool(connection.scalar(query.limit(1)))


def count_open(connection: Connection, office_ids: list[int]) -> int:
    query = select(func.count()).where(findings.c.office_id.in_(office_ids), findings.c.settled_on.is_(None))
    return connection.execute(query).scalar_one()


def settle(connection: Connection, office_ids: list[int], number: int, *, on: date, by: str, note: str) -> bool:
    """False if these offices have no such finding open."""
    waiting = (findings.c.id == number, findings.c.office_id.in_(office_ids), findings.c.settled_on.is_(None))
    settled = update(findings).where(*waiting).values(settled_on=on, settled_by=by, note=note)
    return bool(connection.execute(settled).rowcount)
