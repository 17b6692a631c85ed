"""Loading a ledger, all or nothing."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import islice
from typing import Any

from shipsurvey.domain.events import Registered
from shipsurvey.domain.standing import standing
from shipsurvey.domain.vessels import replay
from shipsurvey.domain.words import STATUSES
from shipsurvey.errors import InputError
from shipsurvey.ledgers import limits
from shipsurvey.ledgers import writer as sheets
from shipsurvey.ledgers.columns import CONTACTS, EXTRA, HEADINGS
from shipsurvey.ledgers.reader import Ledger, open_ledger
from shipsurvey.ledgers.rows import Caution, LedgerRow, Rejected
from shipsurvey.persistence import history, locks, planner, vessels
from shipsurvey.persistence.database import savepoint
from shipsurvey.persistence.history import History
from shipsurvey.persistence.offices import Office
from shipsurvey.reading import identifiers
from shipsurvey.services.fleet.vessel_files import writer_for
from shipsurvey.services.people import offices, owners
from shipsurvey.services.spreadsheets import results
from shipsurvey.services.spreadsheets.misgivings import Misgivings
from shipsurvey.services.spreadsheets.owner_rows import OwnerRows, Placed
from shipsurvey.services.spreadsheets.row_entries import Entry
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

MAX_BYTES = limits.MAX_BYTES
BATCH = 2000
MAX_REJECTED = 100_000
MAX_WARNINGS = 10_000
MAX_SHOWN = 100
_STATUS_HEADINGS = (HEADINGS["status"].zh, HEADINGS["status"].en)
_OUT_OF_FORCE = {word for name in ("lapsed", "cancelled") for word in (STATUSES[name].zh, STATUSES[name].en)}
_DISPUTED = Text(
    "台账的状态为“{}”，但按其日期证书仍有效；如确已失效，请记录失效原因",
    'the ledger says "{}", but by its dates the certificate is in force; if it is not, record the ground',
)


@dataclass(frozen=True)
class Options:
    rulebook: str | None = None
    """For rows that name none."""
    as_of: date | None = None
    dry_run: bool = False
    mapping: dict[str, str] = field(default_factory=dict)
    save_mapping: bool = False
    day_first: bool | None = None
    office: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Change:
    row: LedgerRow
    fields: dict[str, tuple[object, object]]


@dataclass
class Result:
    ledger: Ledger
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    rejected: list[Rejected] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)
    warnings_left_out: int = 0
    additions: list[LedgerRow] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    """The first few of each, for a preview."""

    def warn(self, caution: Caution) -> None:
        if len(self.warnings) < MAX_WARNINGS:
            self.warnings.append(caution)
        else:
            self.warnings_left_out += 1

    def reject(self, row: Rejected) -> None:
        self.rejected.append(row)
        if len(self.rejected) > MAX_REJECTED:
            first = self.rejected[0]
            raise InputError(
                f"超过 {MAX_REJECTED} 行无法使用，未导入任何内容。第 {first.row} 行：{first.reason.zh}",
                f"over {MAX_REJECTED} rows are unusable, so nothing was imported. Row {first.row}: {first.reason.en}",
            )

    def result(self) -> results.Imported:
        warnings = [results.Remark.of(caution, reason=caution.text) for caution in self.warnings]
        return results.Imported.of(self, warnings=warnings)

    def rejected_workbook(self, lang: Lang) -> bytes:
        # A row that was read well and then refused no longer has its cells, so they are fetched again.
        wanted = {(row.sheet, row.row) for row in self.rejected if not row.cells}
        cells = {
            (layout.grid.title, number): tuple(line)
            for layout in (self.ledger.layouts if wanted else ())
            for numbers, lines, _ in layout.batches()
            for number, line in zip(numbers, lines, strict=True)
            if (layout.grid.title, number) in wanted
        }
        rows = [row if row.cells else replace(row, cells=cells[row.sheet, row.row]) for row in self.rejected]
        return sheets.rejected_workbook(self.ledger, rows, lang)


def run(
    work: Work, data: bytes, name: str, options: Options, progress: Callable[[int, int], None] = lambda *_: None
) -> Result:
    work.actor.require("clerk")
    with savepoint(work.connection, keep=not options.dry_run):
        office = offices.acting_office(work, options.office)
        mapping = {**dict.fromkeys(_STATUS_HEADINGS, EXTRA), **office.mapping, **options.mapping}
        ledger = open_ledger(data, name, mapping=mapping, day_first=options.day_first, encoding=options.encoding)
        if options.rulebook:
            work.edition(options.rulebook.strip().lower())
        elif all(column.field != "rulebook" for column in ledger.columns):
            raise InputError("请指明台账适用的规则", "rulebook: say which rulebook the ledger's vessels are under")
        if options.save_mapping:
            offices.save_mapping(work, office, options.mapping)
        result = _Import(work, office, options, Result(ledger)).run(progress)
    if options.dry_run:
        work.forget()
    return result


class _Import:
    def __init__(self, work: Work, office: Office, options: Options, result: Result) -> None:
        self.work, self.office, self.options, self.result = work, office, options, result
        self.as_of, self.writer = options.as_of or work.today, writer_for(work)
        self.position = history.position(work.connection)
        self.owner_rows = OwnerRows(work, office.id, self.as_of)
        self.misgivings = Misgivings(work, office.id)
        self.has_contacts = any(column.field in CONTACTS for column in result.ledger.columns)

    def run(self, progress: Callable[[int, int], None]) -> Result:
        connection, result = self.work.connection, self.result
        if not self.options.dry_run:  # Two imports at once would each take a new vessel for theirs to add.
            locks.wait_for(connection, locks.IMPORT)
        planner.expect_growth(connection)
        if self.as_of > self.work.today:
            result.warn(
                Caution(None, "", Text("台账日期 {} 晚于今天", "the as-of day, {}, is after today").format(self.as_of))
            )
        rows, done = self._usable(), 0
        while batch := list(islice(rows, BATCH)):
            self._take(batch)
            progress(done := done + len(batch), result.ledger.estimated_rows)
        self.writer.close()
        for caution in (*self.owner_rows.doubts(), *self.misgivings.cautions()):
            result.warn(caution)
        if result.added + result.updated >= BATCH and not self.options.dry_run:
            planner.catch_up(connection)
        result.rejected.sort(key=lambda row: (row.sheet, row.row))
        result.warnings.sort(key=lambda caution: (caution.sheet, caution.row or 0))
        return result

    def _usable(self) -> Iterator[LedgerRow]:
        for item in self.result.ledger.rows():
            if isinstance(item, LedgerRow):
                yield item
            elif isinstance(item, Rejected):
                self.result.reject(item)
            elif isinstance(item, Caution):
                self.result.warn(item)

    def _take(self, batch: list[LedgerRow]) -> None:
        work, connection = self.work, self.work.connection
        keys = [identifiers.key(row.registration_no) for row in batch]
        known = vessels.with_keys(connection, keys)
        if known and not self.options.dry_run:
            history.lock(connection, [row.id for row in known])
        loaded = history.load(connection, [row.id for row in known])
        pasts = {row.key: loaded[row.id] for row in known}
        fresh = list(dict.fromkeys(key for key in keys if key not in pasts))
        pasts |= {key: History(new) for key, new in zip(fresh, vessels.new_ids(connection, len(fresh)), strict=True)}
        holders = {row.key: row.owner_id for row in known}
        named = self.owner_rows.whose(batch, [holders.get(key) for key in keys])

        written: dict[str, list[Any]] = {}
        taken: list[tuple[Entry, History, Placed]] = []
        for key, row, owner_id in zip(keys, batch, named, strict=True):
            try:
                entry = self._entry(row, pasts[key], owner_id)
            except InputError as error:
                self.result.reject(Rejected(row.row, row.sheet, error.text, ()))
                continue
            if not pasts[key].entries or "owner_id" in entry.changes:
                holders[key] = owner_id
            for event in entry.events:
                written.setdefault(key, []).append(pasts[key].append(event, work.actor.login, work.now, self.position))
            # A buyer's number must not reach the seller's record while the register still has the seller.
            holder = holders[key] if owner_id in (None, holders[key]) else None
            taken.append((entry, pasts[key], Placed(row, pasts[key].vessel_id, holder)))
        if not self.options.dry_run:
            for key, events in written.items():
                self.writer.add(pasts[key], replay(pasts[key].entries, work.regime), events)
            self.writer.flush()
        if self.has_contacts:
            self.owner_rows.take([placed for _, _, placed in taken])
        for entry, past, placed in taken:
            entry.changes |= placed.changes
            entry.cautions += placed.cautions
            self._count(entry, past)
            self.misgivings.note(entry.row, entry.events, past)

    def _entry(self, row: LedgerRow, past: History, owner_id: int | None) -> Entry:
        if not (edition := row.rulebook or self.options.rulebook):
            raise InputError("“适用规则”列为空", 'column "Rulebook" is blank')
        regime = self.work.regime(edition.strip().lower(), self.office.id)
        said = [row.extra.pop(heading) for heading in _STATUS_HEADINGS if heading in row.extra]
        entry = Entry(row, regime, self.as_of, self.work.today, said_status=said[0] if said else "")
        if not past.entries:
            entry.add(self.office.id, owner_id)
            return entry
        vessel = replay(past.entries, self.work.regime)
        if vessel.details.office_id != self.office.id:
            raise InputError(
                f"登记号 {row.registration_no} 属于另一机构的船舶", f"{row.registration_no} is another office's vessel"
            )
        entry.update(vessel, past.entries, self.work.regime, owner_id)
        return entry

    def _count(self, entry: Entry, past: History) -> None:
        result, row = self.result, entry.row
        if entry.events and isinstance(entry.events[0], Registered):
            result.added += 1
            result.additions += [row] if result.added <= MAX_SHOWN else []
        elif entry.events or entry.changes:
            result.updated += 1
            result.changes += [Change(row, self._worded(entry.changes))] if result.updated <= MAX_SHOWN else []
        else:
            result.unchanged += 1
        if entry.said_status in _OUT_OF_FORCE:
            cycle = replay(past.entries, self.work.regime).cycle(entry.regime.rulebook)
            if standing(cycle, self.work.today).in_force:
                entry.cautions.append(_DISPUTED.format(entry.said_status))
        for text in entry.cautions:
            result.warn(Caution(row.row, row.sheet, text))

    def _worded(self, changes: dict[str, Any]) -> dict[str, Any]:
        if pair := changes.pop("owner_id", None):
            names = owners.names_of(self.work, pair)
            changes["owner"] = (names.get(pair[0]), names.get(pair[1]))
        return changes
