"""For the audit: what the tables hold of a vessel, set against what its history implies."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby
from typing import Any

from sqlalchemy import Connection, Row, Table, select
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

from shipsurvey.domain.obligations import Calendars
from shipsurvey.domain.vessels import Vessel
from shipsurvey.persistence import bulk, projection
from shipsurvey.persistence import tables as t
from shipsurvey.persistence.history import History, StoredEvent
from shipsurvey.persistence.querying import among

_COMPARED = (t.vessels, *(table for table in projection.DERIVED if table is not t.alarms))
"""Not the alarms, which a sweep uses up."""
_Rows = list[Row[*tuple[Any, ...]]]


@dataclass(frozen=True)
class StoredVessel:
    id: int
    registration_no: str
    sequence: int
    """How many events it should have."""
    events: list[StoredEvent]
    _rows: dict[Table, _Rows]

    def tables_that_differ(self, history: History, vessel: Vessel, calendars: Calendars, today: date) -> list[str]:
        implied: projection.Rows = defaultdict(list)
        projection.project(implied, history, vessel, calendars, today)
        names = [
            table.name
            for table in _COMPARED
            if _comparable(table, implied[table]) != _comparable(table, self._rows[table])
        ]
        return names if self._alarms_agree(implied[t.alarms], today) else [*names, t.alarms.name]

    def _alarms_agree(self, implied: list[bulk.Row], today: date) -> bool:
        """No other alarm waits, and each of these waits or has become a notice. Six columns identify a notice."""
        waiting = {tuple(row) for row in self._rows[t.alarms] if row.ends > today}
        raised = {tuple(row)[1:7] for row in self._rows[t.notices]}
        return waiting <= set(implied) and all(alarm in waiting or alarm[:6] in raised for alarm in implied)


def read(connection: Connection, vessel_ids: list[int]) -> Iterator[StoredVessel]:
    held = {table: _by_vessel(connection, table, vessel_ids) for table in (*_COMPARED, t.events, t.alarms, t.notices)}
    for vessel_id in vessel_ids:
        own = {table: rows[vessel_id] for table, rows in held.items()}
        head = own[t.vessels][0]
        events = sorted(map(StoredEvent._make, own[t.events]), key=lambda event: event.sequence)
        yield StoredVessel(vessel_id, head.registration_no, head.sequence, events, own)


def _by_vessel(connection: Connection, table: Table, vessel_ids: list[int]) -> dict[int, _Rows]:
    key = table.c.id if table is t.vessels else table.c.vessel_id
    rows = connection.execute(select(table).where(among(key, vessel_ids)).order_by(key))
    return defaultdict(list, {vessel: list(own) for vessel, own in groupby(rows, lambda row: getattr(row, key.name))})


def _comparable(table: Table, rows: Iterable[Sequence[Any]]) -> Counter[tuple[Any, ...]]:
    def plain(cell: Any, kind: object) -> Any:
        if isinstance(cell, str) or not isinstance(kind, JSONB | ARRAY):
            return cell
        return json.dumps(cell, sort_keys=True) if isinstance(kind, JSONB) else bulk.array(cell)

    kinds = [column.type for column in table.c]
    is_plain = not any(isinstance(kind, JSONB | ARRAY) for kind in kinds)
    return Counter(tuple(row) if is_plain else tuple(map(plain, row, kinds)) for row in rows)
