"""The rows of current state that a vessel's history implies, and writing them."""

import json
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from sqlalchemy import Connection, Table, bindparam, delete, select, update

from shipsurvey.domain import certificates, likeness
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import DAY
from shipsurvey.domain.details import FIELDS
from shipsurvey.domain.homes import Homes
from shipsurvey.domain.obligations import Calendars
from shipsurvey.domain.outlook import FOREVER, Outlook, outlook
from shipsurvey.domain.results import Status
from shipsurvey.domain.surveys import Survey
from shipsurvey.domain.vessels import Vessel, former_offices
from shipsurvey.persistence import bulk, counted, search, vessels
from shipsurvey.persistence import tables as t
from shipsurvey.persistence.history import History
from shipsurvey.persistence.querying import among
from shipsurvey.persistence.tallies import WINDOW_CLOSES
from shipsurvey.reading import identifiers

DERIVED = (
    t.cycles,
    t.spells,
    t.obligations,
    t.surveys,
    t.papers,
    t.former_homes,
    t.former_numbers,
    t.traits,
    t.window_fates,
    t.survey_facts,
    t.alarms,
)
_SEARCHED = [name for name, about in FIELDS.items() if about.searched]
Rows = defaultdict[Table, list[bulk.Row]]
Statuses = dict[tuple[int, str], Status]
"""By vessel and rulebook."""
Tallies = Counter[tuple[int, str, date]]


def project(into: Rows, history: History, vessel: Vessel, calendars: Calendars, today: date) -> None:
    """Only the alarms depend on `today`: those that can no longer be raised are left out."""
    key, details = history.vessel_id, vessel.details
    into[t.papers] += (_paper(key, issued) for issued in certificates.issued(history.entries, vessel))
    into[t.former_homes] += ((key, *left) for left in former_offices(history.entries).items())
    if vessel.withdrawn:
        into[t.vessels].append(_withdrawn_vessel(history, details))
        if vessel.withdrawn.merged_into:  # Its surveys were real work, though on a vessel that has another record.
            _project_surveys(into, key, vessel, Homes(history.entries), calendars)
        return
    into[t.vessels].append(_vessel(history, details, vessel.former_numbers))
    into[t.former_numbers] += ((number, key) for number in set(map(identifiers.key, vessel.former_numbers)))
    into[t.traits].append(likeness.traits(key, details))
    for rulebook, cycle in vessel.cycles.items():
        ahead = outlook(cycle, vessel.last_day, calendars)
        window, paper = ahead.now.next_survey, cycle.certificate
        into[t.cycles].append(
            (
                *(key, rulebook, details.office_id, ahead.now.valid_until),
                *((window.kind, window.opens, window.closes) if window else (None, None, None)),
                paper.number if paper else cycle.ledger and cycle.ledger.certificate_no,
                cycle.regime.edition,
            )
        )
        into[t.spells] += (
            (key, rulebook, spell.starts if number else date.min, spell.ends, details.office_id, spell.status)
            for number, spell in enumerate(ahead.spells)
        )
        into[t.obligations] += _obligations(key, rulebook, details.office_id, ahead)
        into[t.alarms] += (
            (
                *(key, rulebook, alarm.subject, alarm.number, alarm.stage, alarm.day),
                *((alarm.office_id, None) if alarm.office_id else (details.office_id, details.owner_id)),
                *(alarm.starts, alarm.ends),
            )
            for alarm in ahead.alarms
            if alarm.ends > today
        )
    homes = Homes(history.entries)
    into[t.window_fates] += counted.window_rows(key, vessel, homes)
    _project_surveys(into, key, vessel, homes, calendars)


def _project_surveys(into: Rows, key: int, vessel: Vessel, homes: Homes, calendars: Calendars) -> None:
    for cycle in vessel.cycles.values():
        into[t.surveys] += (_survey(key, cycle, survey, calendars) for survey in cycle.surveys.values())
    into[t.survey_facts] += counted.survey_rows(key, vessel, homes, calendars)


def _vessel(history: History, details: ev.Details, former_numbers: list[str]) -> bulk.Row:
    words = (*(getattr(details, name) for name in _SEARCHED), *former_numbers)
    return (
        *(history.vessel_id, identifiers.key(details.registration_no), details.registration_no, details.name),
        *(details.office_id, details.owner_id, details.home_port, details.vessel_type, details.length_m),
        *(search.document(words), len(history.entries), False),
    )


def _withdrawn_vessel(history: History, details: ev.Details) -> bulk.Row:
    """With no owner, port or words to be found by, and under a key that leaves its number free."""
    key = vessels.withdrawn_key(identifiers.key(details.registration_no), history.vessel_id)
    return (
        *(history.vessel_id, key, details.registration_no, details.name, details.office_id),
        *(None, None, None, None, "", len(history.entries), True),
    )


def _obligations(key: int, rulebook: str, home_office_id: int, ahead: Outlook) -> Iterable[bulk.Row]:
    dead = next((spell.starts for spell in ahead.spells if spell.status in ("lapsed", "expired")), FOREVER)
    for item in ahead.obligations:
        # One that was missed stays on the due list for as long as doing it would still help.
        if item.office_id:
            ends = FOREVER
        elif item.kind == "temporary":
            ends = item.due + DAY
        else:
            ends = max(item.due + DAY, dead)
        yield (
            *(key, rulebook, item.kind, item.number, item.office_id or home_office_id, item.party),
            *(item.opens, item.due, ends, item.clause, item.detail, item.provisional),
        )


def _survey(key: int, cycle: Cycle, survey: Survey, calendars: Calendars) -> bulk.Row:
    application, booking = survey.application, survey.booking
    deadlines = survey.deadlines(cycle.regime, calendars(application.office_id))
    return (
        *(key, survey.number, cycle.rulebook, application.office_id, survey.kind, survey.stage),
        *(survey.is_open or survey.awaits_transfer, application.on, survey.last_day),
        *((booking.day, booking.surveyor.id) if booking else (None, None)),
        survey.place,
        _json([{"kind": item.kind, "due": item.due, "met_on": item.met_on} for item in deadlines]),
    )


def _paper(key: int, issued: certificates.Issued) -> bulk.Row:
    paper = issued.paper
    return (
        *(paper.token, paper.number, paper.version, paper.kind, key, None, issued.rulebook, paper.office_id),
        *(issued.on, issued.state, _json(issued.public), paper.files["zh"], paper.files["en"]),
    )


def _json(content: object) -> str:
    return json.dumps(content, default=str, sort_keys=True)


def tally(tallies: Tallies, spells: Iterable[Sequence[Any]], cycles: Iterable[Sequence[Any]], sign: int) -> None:
    for _, _, starts, ends, office_id, status in spells:
        tallies[office_id, status, starts] += sign
        if ends != FOREVER:
            tallies[office_id, status, ends] -= sign
    for _, _, office_id, _, _, _, closes, *_ in cycles:
        if closes:
            tallies[office_id, WINDOW_CLOSES, closes] += sign


def stored_statuses(connection: Connection, vessel_ids: Iterable[int], day: date) -> Statuses:
    spells = t.spells.c
    query = select(spells.vessel_id, spells.rulebook, spells.status).where(among(spells.vessel_id, vessel_ids))
    found = connection.execute(query.where(spells.starts <= day, spells.ends > day))
    return {(vessel_id, rulebook): status for vessel_id, rulebook, status in found}


class Writer:
    """Stores events together with the state that they lead to. The caller holds the locks of existing vessels."""

    def __init__(self, connection: Connection, calendars: Calendars, today: date) -> None:
        self.connection, self.calendars, self.today = connection, calendars, today
        self._rows: Rows = defaultdict(list)
        self._existing: set[int] = set()
        self._tallies: Tallies = Counter()
        self.written = array("q")
        """Three numbers for each vessel that was given events: its id, and its first and last new entry."""

    def add(self, history: History, vessel: Vessel, events: Sequence[bulk.Row]) -> None:
        if len(events) < len(history.entries):
            self._existing.add(history.vessel_id)
        if events:
            self.written.extend((history.vessel_id, len(history.entries) - len(events) + 1, len(history.entries)))
        self._rows[t.events] += events
        project(self._rows, history, vessel, self.calendars, self.today)

    def statuses(self) -> Statuses:
        """Today's, of what has been added and not yet flushed."""
        spells: Iterable[Sequence[Any]] = self._rows[t.spells]
        return {(key, book): status for key, book, starts, ends, _, status in spells if starts <= self.today < ends}

    def flush(self) -> None:
        rows, existing = self._rows, self._existing
        self._rows, self._existing = defaultdict(list), set()
        if existing:
            self._remove(existing)
            names = [f"new_{name}" for name in t.vessels.c.keys()]  # noqa: SIM118
            values: dict[Any, Any] = {
                column: bindparam(f"new_{column.name}") for column in t.vessels.c if column.name != "id"
            }
            changed = [dict(zip(names, row, strict=True)) for row in rows[t.vessels] if row[0] in existing]
            self.connection.execute(
                update(t.vessels).where(t.vessels.c.id == bindparam("new_id")).values(values), changed
            )
        bulk.copy(self.connection, t.vessels, [row for row in rows[t.vessels] if row[0] not in existing])
        for table in (t.events, *DERIVED):
            bulk.copy(self.connection, table, rows[table])
        tally(self._tallies, rows[t.spells], rows[t.cycles], +1)

    def close(self) -> None:
        self.flush()
        bulk.copy(self.connection, t.tallies, [(*key, change) for key, change in self._tallies.items() if change])
        self._tallies.clear()

    def _remove(self, vessel_ids: set[int]) -> None:
        gone = {}
        for table in DERIVED:
            statement = delete(table).where(among(table.c.vessel_id, vessel_ids))
            if table in (t.spells, t.cycles):
                gone[table] = self.connection.execute(statement.returning(table)).all()
            else:
                self.connection.execute(statement)
        tally(self._tallies, gone[t.spells], gone[t.cycles], -1)
