"""Each vessel's events: append-only, chained by hash, and placed in one order for the feed and the checkpoints."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, select, text

from shipsurvey.domain import events as ev
from shipsurvey.errors import Unavailable
from shipsurvey.persistence import bulk, settings
from shipsurvey.persistence.querying import among
from shipsurvey.persistence.tables import events, vessels

# A position is a transaction's number. A restored register adds an offset, since a new server counts afresh.
_OFFSET = "coalesce((SELECT value::bigint FROM settings WHERE name = 'position_offset'), 0)"
_LAST = "greatest((SELECT max(position) FROM events), (SELECT max(position) FROM checkpoints), 0)"


class StoredEvent(NamedTuple):
    """A row of `events`, column for column."""

    vessel_id: int
    sequence: int
    type: str
    effective_on: date
    recorded_at: datetime
    author: str
    version: int
    data: str
    hash: bytes
    position: int

    def follows(self, previous: bytes) -> bool:
        """Whether its hash is that of its content, chained to the hash before."""
        return link(previous, *self[:-2]) == self.hash


@dataclass
class History:
    vessel_id: int
    entries: list[ev.Recorded] = field(default_factory=list)
    head: bytes = b""
    position: int = 0

    def append(self, event: ev.Event, author: str, at: datetime, position: int) -> bulk.Row:
        """Gives the row to store."""
        sequence, data = len(self.entries) + 1, ev.dump(event)
        fields = (self.vessel_id, sequence, event.type, event.on, at, author, ev.FORMAT_VERSION, data)
        # Never before the vessel's last, so that the feed gives each vessel's events in order.
        self.head, self.position = link(self.head, *fields), max(position, self.position)
        self.entries.append(ev.Recorded(sequence, event, author, at))
        return (*fields, self.head, self.position)

    def suppose(self, event: ev.Event, author: str, at: datetime) -> None:
        """For a trial run. The event is not chained, so this history must not be stored afterwards."""
        self.entries.append(ev.Recorded(len(self.entries) + 1, event, author, at))


def link(
    previous: bytes,
    vessel_id: int,
    sequence: int,
    kind: str,
    on: date,
    at: datetime,
    author: str,
    version: int,
    data: str,
) -> bytes:
    """The stored format of the chain: it can never change."""
    instant = at.astimezone(UTC).isoformat(timespec="microseconds")
    return hashlib.sha256(
        previous + f"{vessel_id}\0{sequence}\0{kind}\0{on}\0{instant}\0{author}\0{version}\0{data}".encode()
    ).digest()


def position(connection: Connection) -> int:
    return int(connection.execute(text(f"SELECT pg_current_xact_id()::text::bigint + {_OFFSET}")).scalar_one())


def horizon(connection: Connection) -> int:
    """No transaction that is still open can add an event before this position."""
    query = f"SELECT pg_snapshot_xmin(pg_current_snapshot())::text::bigint + {_OFFSET}"
    return int(connection.execute(text(query)).scalar_one())


def positions_fell_behind(connection: Connection) -> bool:
    """True of a register that other tools have copied to a younger server."""
    following = f"pg_snapshot_xmax(pg_current_snapshot())::text::bigint + {_OFFSET}"
    return bool(connection.scalar(text(f"SELECT {_LAST} > {following}")))


def resume_positions(connection: Connection) -> None:
    offset = connection.scalar(text(f"SELECT {_LAST} + 1 - pg_snapshot_xmin(pg_current_snapshot())::text::bigint"))
    settings.put(connection, "position_offset", offset)


def lock(connection: Connection, vessel_ids: Sequence[int]) -> None:
    """Writers of one vessel take turns. No one waits for any other vessel."""
    query = select(vessels.c.id).where(among(vessels.c.id, vessel_ids)).order_by(vessels.c.id)
    connection.execute(query.with_for_update(key_share=True))


def load(connection: Connection, vessel_ids: Sequence[int]) -> dict[int, History]:
    if not vessel_ids:
        return {}
    query = select(events).where(among(events.c.vessel_id, vessel_ids))
    return from_rows(connection.execute(query.order_by(events.c.vessel_id, events.c.sequence)).all())


def from_rows(found: Iterable[Sequence[Any]]) -> dict[int, History]:
    """Each row is laid out as a `StoredEvent`."""
    histories: dict[int, History] = {}
    for vessel_id, sequence, kind, _, at, author, version, data, digest, place in found:
        if version > ev.FORMAT_VERSION:
            raise Unavailable(
                "该记录由较新的版本写入，请升级", "a later release wrote this history; upgrade shipsurvey"
            )
        history = histories.get(vessel_id) or histories.setdefault(vessel_id, History(vessel_id))
        history.entries.append(ev.Recorded(sequence, ev.load(kind, data), author, at))
        history.head, history.position = digest, place
    return histories
