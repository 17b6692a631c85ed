"""Loading a ledger, all or nothing."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from typing import Any

from shipsurvey.domain.events import Registered
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.results import Status
from shipsurvey.domain.standing import IN_FORCE, status_of
from shipsurvey.domain.vessels import replay
from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells, limits
from shipsurvey.ledgers.columns import EXTRA
from shipsurvey.ledgers.reader import Ledger, open_ledger
from shipsurvey.ledgers.rows import Caution, Column, LedgerRow, PassedOver, Rejected
from shipsurvey.persistence import bulk, history, locks, planner, projection, vessels
from shipsurvey.persistence.database import savepoint
from shipsurvey.persistence.history import History
from shipsurvey.persistence.offices import Office
from shipsurvey.persistence.projection import Statuses
from shipsurvey.reading import identifiers
from shipsurvey.reading.dates import Years, may_be_republican
from shipsurvey.services.fleet.vessel_files import writer_for
from shipsurvey.services.mending import imports
from shipsurvey.services.mending.imports import Counts
from shipsurvey.services.people import offices, owners
from shipsurvey.services.spreadsheets import merged_rows, objections, privacy
from shipsurvey.services.spreadsheets.misgivings import Misgivings
from shipsurvey.services.spreadsheets.objections import Objection, Objections
from shipsurvey.services.spreadsheets.outcomes import MAX_SHOWN
from shipsurvey.services.spreadsheets.owner_rows import OwnerRows, Placed
from shipsurvey.services.spreadsheets.privacy import Privacy
from shipsurvey.services.spreadsheets.report import Change, Result
from shipsurvey.services.spreadsheets.row_entries import Entry
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_BYTES = limits.MAX_BYTES
BATCH = 2000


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
    years: Years | None = None
    sheets: Sequence[str] = ()
    """None chosen means every visible sheet of vessels."""
    take_flagged: bool = False
    """Take rows that the ledger marks as cancelled, stopped or failed, or hides or strikes out."""


class WhichYears(InputError):
    """The dates have years such as 113, so the user must be asked."""

    def __init__(self, column: Column) -> None:
        super().__init__(
            f"“{column.heading}”列的日期（如 {column.sample}）像是民国纪年，请指明（命令行用 --years roc 或 western）",
            f'the dates in column "{column.heading}", such as {column.sample}, look like Republic-of-China years; '
            "say whether they are, with --years roc or --years western",
        )
        self.column = column


def run(
    work: Work, data: bytes, name: str, options: Options, progress: Callable[[int, int], None] = lambda *_: None
) -> Result:
    work.actor.require("clerk")
    with savepoint(work.connection, keep=not options.dry_run):
        office = offices.acting_office(work, options.office)
        ledger = _opened(data, name, office, options, options.as_of or work.today)
        if options.rulebook:
            work.edition(options.rulebook.strip().lower())
        elif all(column.field != "rulebook" for column in ledger.columns):
            raise InputError("请指明台账适用的规则", "rulebook: say which rulebook the ledger's vessels are under")
        if options.save_mapping:
            offices.save_mapping(work, office, options.mapping)
        result = Result(ledger, Privacy(ledger.columns), warnings=objections.to_the_file(name))
        loading = _Import(work, office, options, result)
        loading.run(progress)
        if not options.dry_run and (result.added or result.updated):
            counts = Counts(result.added, result.updated, result.unchanged, len(result.rejected))
            result.import_id = imports.record(work, office, name, counts, loading.writer.written)
    if options.dry_run:
        work.forget()
    return result


def _opened(data: bytes, name: str, office: Office, options: Options, as_of: date) -> Ledger:
    try:
        ledger = open_ledger(
            data,
            name,
            mapping={**dict.fromkeys(objections.STATUS_HEADINGS, EXTRA), **office.mapping, **options.mapping},
            day_first=options.day_first,
            years=options.years,
            encoding=options.encoding,
            sheets=options.sheets or None,
            as_of=as_of,
        )
    except InputError as error:
        error.text = privacy.masked(error.text)
        raise
    dated = (column for column in ledger.columns if column.field in cells.DATES and not options.years)
    if column := next((each for each in dated if may_be_republican(cells.last_day(each.sample))), None):
        raise WhichYears(column)
    return ledger


class _Import:
    def __init__(self, work: Work, office: Office, options: Options, result: Result) -> None:
        self.work, self.office, self.options, self.result = work, office, options, result
        self.as_of, self.writer = options.as_of or work.today, writer_for(work)
        self.position = history.position(work.connection)
        self.owner_rows = OwnerRows(work, office.id, self.as_of)
        self.misgivings = Misgivings(work, office.id)
        self.objections = Objections(result.ledger.columns, work.today)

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
        self._alert_to_unusable()
        for caution in (*self.owner_rows.doubts(), *self.misgivings.cautions()):
            result.warn(caution)
        if result.added + result.updated >= BATCH and not self.options.dry_run:
            planner.catch_up(connection)
        result.rejected.sort(key=lambda row: (row.sheet, row.row))
        result.passed_over.sort(key=lambda row: (row.sheet, row.row))
        result.warnings.sort(key=lambda caution: (caution.sheet, caution.row or 0))
        return result

    def _usable(self) -> Iterator[LedgerRow]:
        for item in self.result.ledger.rows():
            if isinstance(item, LedgerRow):
                yield item
            elif isinstance(item, Rejected):
                self.result.reject(item)
            elif isinstance(item, PassedOver):
                self.result.pass_over(item)
            else:
                self.result.warn(item)

    def _take(self, batch: list[LedgerRow]) -> None:
        work, connection = self.work, self.work.connection
        batch = self._without_merged(self._without_personal(batch))
        known = vessels.with_keys(connection, [identifiers.key(row.registration_no) for row in batch])
        batch, against = self._judged(batch, {row.key for row in known})
        keys = [identifiers.key(row.registration_no) for row in batch]
        if known and not self.options.dry_run:
            history.lock(connection, [row.id for row in known])
        loaded = history.load(connection, [row.id for row in known])
        before = projection.stored_statuses(connection, loaded, work.today) if known else {}
        pasts = {row.key: loaded[row.id] for row in known}
        fresh = list(dict.fromkeys(key for key in keys if key not in pasts))
        pasts |= {key: History(new) for key, new in zip(fresh, vessels.new_ids(connection, len(fresh)), strict=True)}
        holders = {row.key: row.owner_id for row in known}
        named = self.owner_rows.whose(batch, [holders.get(key) for key in keys])

        written: dict[str, list[bulk.Row]] = {}
        taken: list[tuple[Entry, History, Placed]] = []
        for key, row, owner_id, objection in zip(keys, batch, named, against, strict=True):
            try:
                entry = self._entry(row, pasts[key], owner_id, objection)
            except InputError as error:
                self.result.reject(row.rejected(error.text))
                continue
            if objection and not self._survives(objection, entry, pasts[key], before):
                continue
            if not pasts[key].entries or "owner_id" in entry.changes:
                holders[key] = owner_id
            if stored := self._append(entry, pasts[key]):
                written.setdefault(key, []).extend(stored)
            # A buyer's number must not reach the seller's record while the register still has the seller.
            holder = holders[key] if owner_id in (None, holders[key]) else None
            taken.append((entry, pasts[key], Placed(row, pasts[key].vessel_id, holder)))
        after: Statuses = {}
        if not self.options.dry_run:
            for key, events in written.items():
                self.writer.add(pasts[key], replay(pasts[key].entries, work.regime), events)
            after = self.writer.statuses()
            self.writer.flush()
        if self.result.privacy.has_contacts:
            self.owner_rows.take([placed for _, _, placed in taken])
        for entry, past, placed in taken:
            entry.changes |= placed.changes
            entry.cautions += placed.cautions
            self.misgivings.note(entry.row, entry.events, past)
            self._count(entry)
            self._count_standing(entry, past, before, after)

    def _append(self, entry: Entry, past: History) -> list[bulk.Row]:
        """Gives the rows to store, which a preview is spared making."""
        author, now = self.work.actor.login, self.work.now
        if not self.options.dry_run:
            return [past.append(event, author, now, self.position) for event in entry.events]
        for event in entry.events:
            past.suppose(event, author, now)
        return []

    def _without_personal(self, batch: list[LedgerRow]) -> list[LedgerRow]:
        self.result.privacy.clean(batch)
        nameless = Text("船名或登记号是身份证号或电话号码", "its name or registration number is a person's number")
        for row in batch:
            if not (row.registration_no and row.name):
                self.result.reject(row.rejected(nameless))
        return [row for row in batch if row.registration_no and row.name]

    def _without_merged(self, batch: list[LedgerRow]) -> list[LedgerRow]:
        others, cautions = merged_rows.under_old_numbers(self.work, self.office.id, batch)
        self.result.unchanged += len(cautions)
        for caution in cautions:
            self.result.warn(caution)
        return others

    def _judged(self, batch: list[LedgerRow], known: set[str]) -> tuple[list[LedgerRow], list[Objection | None]]:
        """A vessel that has left the fleet is not registered, whatever its dates, and nor is its owner."""
        rows, against = [], []
        self.objections.look_over(batch)
        for row in batch:
            objection, cautions = self.objections.to(row)
            is_unwanted = objection and "gone" in objection.verdicts and not self.options.take_flagged
            if objection and is_unwanted and identifiers.key(row.registration_no) not in known:
                self._hold_back(row, objection)
                continue
            for caution in cautions:
                self.result.warn(caution)
            rows.append(row)
            against.append(objection)
        return rows, against

    def _survives(self, objection: Objection, entry: Entry, past: History, before: Statuses) -> bool:
        """Unless the clerk chooses, such a row may only change a vessel that it leaves out of force."""
        row, today = entry.row, self.work.today
        status, _ = status_of(Owed(entry.cycle_after(past.entries, self.work.regime, today), today))
        was_in_force = before.get((past.vessel_id, entry.regime.rulebook)) in IN_FORCE
        if was_in_force and status in IN_FORCE:
            self.result.alert(Caution(row.row, row.sheet, objection.still_in_force(row)))
        if entry.events and status in IN_FORCE and not self.options.take_flagged:
            self._hold_back(row, objection)
            return False
        entry.cautions += objection.cautions(status, was_in_force)
        return True

    def _alert_to_unusable(self) -> None:
        """A row that could not be read may still say that a vessel on the register is gone."""
        connection, result = self.work.connection, self.result
        rows = filter(None, (objections.as_far_as_read(row, result.ledger) for row in result.rejected))
        against = {
            identifiers.key(row.registration_no): (row, objection)
            for row in rows
            if (objection := self.objections.to(row)[0])
        }
        if not against:
            return
        keys = {each.id: each.key for each in vessels.with_keys(connection, against)}
        statuses = projection.stored_statuses(connection, keys, self.work.today)
        for vessel_id in sorted({vessel_id for (vessel_id, _), status in statuses.items() if status in IN_FORCE}):
            row, objection = against[keys[vessel_id]]
            result.alert(Caution(row.row, row.sheet, objection.still_in_force(row)))

    def _hold_back(self, row: LedgerRow, objection: Objection) -> None:
        self.result.hold_back(row.rejected(objection.held_back))

    def _entry(self, row: LedgerRow, past: History, owner_id: int | None, objection: Objection | None) -> Entry:
        if not (edition := row.rulebook or self.options.rulebook):
            raise InputError("“适用规则”列为空", 'column "Rulebook" is blank')
        regime = self.work.regime(edition.strip().lower(), self.office.id)
        if objection and "failed" in objection.verdicts:
            objections.discount_survey(row, regime)
        entry = Entry(row, regime, self.as_of, self.work.today)
        entry.leave_out_intermediate()
        if not past.entries:
            entry.add(self.office.id, owner_id)
            return entry
        vessel = replay(past.entries, self.work.regime)
        if vessel.details.office_id != self.office.id:
            raise InputError(
                f"登记号 {row.registration_no} 属于另一机构的船舶", f"{row.registration_no} is another office's vessel"
            )
        if outdated := merged_rows.with_old_dates(row, regime.rulebook, vessel, past.entries):
            entry.cautions.append(outdated)
        else:
            entry.update(vessel, past.entries, self.work.regime, owner_id)
        return entry

    def _count(self, entry: Entry) -> None:
        result, row = self.result, entry.row
        if entry.events and isinstance(entry.events[0], Registered):
            result.added += 1
            result.additions += [row] if result.added <= MAX_SHOWN else []
        elif entry.events or entry.changes:
            result.updated += 1
            result.changes += [Change(row, self._worded(entry.changes))] if result.updated <= MAX_SHOWN else []
        else:
            result.unchanged += 1
        for text in entry.cautions:
            result.warn(Caution(row.row, row.sheet, text))

    def _count_standing(self, entry: Entry, past: History, before: Statuses, after: Statuses) -> None:
        """Only a preview has to work the status out. An import has just done so, to store it."""
        rulebook, today = entry.regime.rulebook, self.work.today

        def worked_out() -> tuple[Status, Text]:
            status, reasons = status_of(Owed(replay(past.entries, self.work.regime, today).cycle(rulebook), today))
            return status, reasons[0].text

        key = past.vessel_id, rulebook
        status = (after if entry.events else before).get(key) or worked_out()[0]
        self.result.outcomes.add(entry.row, rulebook, before.get(key), status, lambda: worked_out()[1])

    def _worded(self, changes: dict[str, Any]) -> dict[str, Any]:
        if pair := changes.pop("owner_id", None):
            names = owners.names_of(self.work, pair)
            changes["owner"] = (names.get(pair[0]), names.get(pair[1]))
        return changes
